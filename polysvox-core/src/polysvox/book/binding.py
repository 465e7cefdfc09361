"""Makes one M4B file of a book's tracks, or a folder of tagged files with a playlist."""

import base64
import filecmp
import re
import shutil
import struct
from collections.abc import Sequence
from pathlib import Path
from typing import BinaryIO

from polysvox._util.files import atomic_file
from polysvox.book.codecs import CODECS, Labels, Tool
from polysvox.book.parts import chapter_titles
from polysvox.book.tracks import Track
from polysvox.text.document import Document

_ADTS_RATES = (96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000)
_FRAME = 1024  # samples in a frame of AAC
_FRONT_COVER = 3  # among FLAC's kinds of picture
_LONGEST_NAME = 60  # characters of a title in a file's name


def picture_type(cover: bytes) -> str:
    return "image/png" if cover.startswith(b"\x89PNG") else "image/jpeg"


def _tags(book: Document, **more: str) -> dict[str, str]:
    tags = {"title": book.title, "album": book.title, "genre": "Audiobook"}
    tags |= {"artist": book.author, "album_artist": book.author, **more}
    return {key: value for key, value in tags.items() if value}


def write_m4b(book: Document, tracks: Sequence[Track], tool: Tool, target: Path) -> None:
    joined, marks, now = tracks[0].path.with_name("unfinished.aac"), [], 0.0
    try:
        with joined.open("wb") as file:
            for track in tracks:
                start, now = now, now + _copy_frames(track.path, file)
                marks.append((track.chapter.title, round(start * 1000), round(now * 1000)))
        labels = Labels(_tags(book, media_type="2"), book.cover, marks)  # 2 is an audiobook
        _label(joined, labels, tool, target)
    finally:
        joined.unlink(missing_ok=True)


def _copy_frames(source: Path, target: BinaryIO) -> float:
    """Their length in seconds. It is more than the speech's, by the encoder's padding."""
    frames, rate = 0, 1
    with source.open("rb") as file:
        while header := file.read(6):
            size = (int.from_bytes(header[3:]) >> 5) & 0x1FFF
            frames, rate = frames + 1, _ADTS_RATES[(header[2] >> 2) & 0xF]
            target.write(header + file.read(size - len(header)))
    return frames * _FRAME / rate


def write_folder(book: Document, tracks: Sequence[Track], tool: Tool, target: Path) -> None:
    """The playlist also has the chapters that earlier runs have written."""
    target.mkdir(parents=True, exist_ok=True)
    titles, ending = chapter_titles(book), tracks[0].path.suffix
    width = max(len(str(len(titles))), 2)
    names = [f"{n:0{width}} {_file_name(title)}{ending}" for n, title in enumerate(titles, 1)]
    for track in tracks:
        number = track.chapter.number
        tags = _tags(book, title=track.chapter.title, track=f"{number}/{len(titles)}")
        labels = Labels(tags, book.cover)
        if ending == ".opus" and book.cover:
            labels = Labels(tags | {"METADATA_BLOCK_PICTURE": _picture_block(book.cover)})
        _label(track.path, labels, tool, target / names[number - 1])
    seconds = {track.chapter.number: round(track.seconds) for track in tracks}
    lines = ["#EXTM3U", f"#PLAYLIST:{book.title}"]
    for number, (title, name) in enumerate(zip(titles, names, strict=True), 1):
        if (target / name).exists():
            lines += [f"#EXTINF:{seconds.get(number, -1)},{title}", name]
    with atomic_file(target / f"{_file_name(book.title)}.m3u8") as file:
        file.write(
            "".join(f"{' '.join(line.split())}\n" for line in lines).encode(errors="replace")
        )


def _label(source: Path, labels: Labels, tool: Tool, target: Path) -> None:
    """A file that would be the same is left alone, so that players and backups see no change."""
    labelled = source.with_name("unfinished")
    try:
        tool.label(source, labels, CODECS[source.suffix[1:]], labelled)
        if not (target.is_file() and filecmp.cmp(labelled, target, shallow=False)):
            with labelled.open("rb") as content, atomic_file(target) as file:
                shutil.copyfileobj(content, file)
    finally:
        labelled.unlink(missing_ok=True)


def _picture_block(cover: bytes) -> str:
    kind = picture_type(cover).encode()
    head = struct.pack(">II", _FRONT_COVER, len(kind)) + kind
    return base64.b64encode(head + struct.pack(">6I", 0, 0, 0, 0, 0, len(cover)) + cover).decode()


def _file_name(title: str) -> str:
    words = re.sub(r"[^\w,()'’-]", " ", title)[:_LONGEST_NAME].split()
    return " ".join(words) or "-"

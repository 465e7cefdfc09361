"""From a document to a finished audiobook."""

import os
import re
import threading
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from polysvox._util.files import check_writable
from polysvox.batch.items import Item
from polysvox.batch.manifest import Record
from polysvox.batch.runner import Batch
from polysvox.batch.worker import Settings, fingerprint, synthesizer_for
from polysvox.book.binding import write_folder, write_m4b
from polysvox.book.codecs import find_tool
from polysvox.book.overlay import write_epub
from polysvox.book.parts import Chapter, cut_book
from polysvox.book.rendering import render
from polysvox.book.tracks import Press, Track
from polysvox.errors import PolysvoxError
from polysvox.text.document import Document

FORMATS = {"m4b": "aac", "epub": "mp3", "mp3": "mp3", "opus": "opus"}  # with their codecs
_ONE_FILE = {".m4b": "m4b", ".m4a": "m4b", ".epub": "epub"}
_NO_FOLDER = (".mp3", ".opus", ".ogg", ".wav", ".flac", ".aac", ".mp4")
_KEPT = re.compile(r"part-[0-9a-f]{20}\.flac|track-[0-9a-f]{20}\.\w+")
Progress = Callable[[str, int, int], None]  # the step, and its characters done and in all


class Made(NamedTuple):
    chapters: int
    seconds: float
    parts: int
    rendered: int  # parts; the others were kept from an earlier run
    unspoken: list[str]


def part_settings(settings: Settings) -> Settings:
    """The volume is set when parts are joined."""
    return replace(settings, format="flac", ssml=False, volume=1.0, timings=(), hurry=None)


def format_for(output: Path, format: str | None) -> str:
    if format is None and output.suffix.lower() in _NO_FOLDER:
        raise PolysvoxError(f"{output}: a book is a .m4b or .epub file, or a folder (see --format)")
    format = format or _ONE_FILE.get(output.suffix.lower(), "mp3")
    if format not in FORMATS:
        raise PolysvoxError(f"the format '{format}' is not one of {', '.join(FORMATS)}")
    if format in _ONE_FILE.values():
        check_writable(output)
    elif output.exists() and not output.is_dir():
        raise PolysvoxError(f"{output} is a file, but {format} chapters need a folder")
    return format


def make_book(
    document: Document,
    output: str | os.PathLike[str],
    settings: Settings | None = None,
    executor: Executor | None = None,
    *,
    format: str | None = None,
    chapters: Collection[int] | None = None,
    parts_folder: str | os.PathLike[str] | None = None,
    in_flight: int = 32,
    threads: int = 1,
    progress: Progress = lambda step, done, total: None,
) -> Made:
    """`format` is m4b, epub, or mp3 or opus for a folder. `threads` compress the chapters."""
    target, settings = Path(os.path.abspath(output)), settings or Settings()  # noqa: PTH100
    format, tool = format_for(target, format), find_tool()
    if not 0 <= settings.volume <= 4:
        raise PolysvoxError("the volume must be from 0 to 4")
    folder = Path(parts_folder or target.parent / f"{target.stem}.parts")
    volume, settings = settings.volume, part_settings(settings)
    book = replace(document, title=document.title or target.stem)
    whole = list(cut_book(book, synthesizer_for(settings, fingerprint(settings)).passages(book)))
    if beyond := [number for number in chapters or () if not 1 <= number <= len(whole)]:
        raise PolysvoxError(f"there is no chapter {beyond[0]}: the book has {len(whole)}")
    chosen = [each for each in whole if each.parts and (not chapters or each.number in chapters)]
    if not chosen:
        raise PolysvoxError("the book has no text to read")
    records, rendered = _render(chosen, folder, settings, executor, in_flight, progress)
    press = Press(folder, records, tool, FORMATS[format], volume, threading.Event())
    tracks = _press(chosen, press, threads, progress)
    if format == "epub":
        write_epub(replace(book, language=_language(book, whole, settings)), tracks, target)
    else:
        (write_m4b if format == "m4b" else write_folder)(book, tracks, tool, target)
    if len(chosen) == len(whole):
        _remove_outdated(folder, tracks)
    unspoken = [text for record in records.values() for text in record["unspoken"]]
    return Made(len(tracks), sum(each.seconds for each in tracks), len(records), rendered, unspoken)


def _render(
    chapters: Sequence[Chapter],
    folder: Path,
    settings: Settings,
    executor: Executor | None,
    in_flight: int,
    progress: Progress,
) -> tuple[dict[str, Record], int]:
    parts = {part.id: part for chapter in chapters for part in chapter.parts}
    done, total = 0, sum(part.length for part in parts.values())

    def report(record: Record) -> None:
        nonlocal done, total
        part = parts[record["id"]]
        if "error" in record:
            opening = part.passages[0].text[:40]
            raise PolysvoxError(f"the part that starts with {opening!r} failed: {record['error']}")
        # What was kept took no time, and must not shorten the time that is left.
        done += part.length * (part.id in batch.written)
        total -= part.length * (part.id not in batch.written)
        progress("speaking", done, total)

    batch = Batch(folder, settings, render, report)
    progress("speaking", done, total)
    records = batch.run((Item(p.id, p.passages) for p in parts.values()), executor, in_flight)
    return {record["id"]: record for record in records}, len(batch.written)


def _press(
    chapters: Sequence[Chapter], press: Press, threads: int, progress: Progress
) -> list[Track]:
    lengths = [sum(part.length for part in chapter.parts) for chapter in chapters]
    tracks: list[Track] = []
    with ThreadPoolExecutor(threads) as pool:
        try:
            progress("compressing", 0, sum(lengths))
            for track in pool.map(press.track, chapters):
                tracks.append(track)
                progress("compressing", sum(lengths[: len(tracks)]), sum(lengths))
        finally:
            press.stopped.set()
    return tracks


def _language(book: Document, chapters: Sequence[Chapter], settings: Settings) -> str | None:
    """The one that most of the book was read in."""
    counts: Counter[str | None] = Counter()
    for part in (part for chapter in chapters for part in chapter.parts):
        counts[settings.base or part.passages[0].hint or book.language] += part.length
    return max(counts, key=counts.__getitem__)


def _remove_outdated(folder: Path, tracks: Sequence[Track]) -> None:
    current = {record["file"] for track in tracks for record in track.records}
    current |= {track.path.name for track in tracks}
    for path in folder.iterdir():
        is_ours = _KEPT.fullmatch(path.name) and path.suffix in (".flac", tracks[0].path.suffix)
        if is_ours and path.name not in current:
            path.unlink()

"""Compresses audio and tags it, with PyAV or else with an installed ffmpeg."""

import contextlib
import importlib.util
import io
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from polysvox.errors import PolysvoxError
from polysvox.readers.formats import INSTALL_LINE


class Codec(NamedTuple):
    encoder: str
    bare: str  # FFmpeg's name for the container of a chapter as it is kept
    tagged: str  # and for that of a finished file
    bit_rate: int
    sample_rates: tuple[int, ...]
    options: tuple[tuple[str, str], ...] = ()


_USUAL_RATES = (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000)
CODECS = {
    "aac": Codec("aac", "adts", "mp4", 64_000, _USUAL_RATES, (("aac_coder", "fast"),)),
    "mp3": Codec("libmp3lame", "mp3", "mp3", 64_000, _USUAL_RATES),
    "opus": Codec("libopus", "ogg", "ogg", 32_000, (8000, 12000, 16000, 24000, 48000)),
}
_OPTIONS = {
    "mp4": {"movflags": "+faststart", "brand": "M4B "},
    "mp3": {"id3v2_version": "3"},  # Windows reads no later one
    "ogg": {},
}


class Labels(NamedTuple):
    tags: Mapping[str, str]
    cover: bytes = b""
    chapters: Sequence[tuple[str, int, int]] = ()  # title, and start and end in milliseconds


class Tool(Protocol):
    def encode(
        self, pcm: Iterable[bytes], sample_rate: int, codec: Codec, target: Path
    ) -> None: ...

    def label(self, source: Path, labels: Labels, codec: Codec, target: Path) -> None:
        """Copies the audio as it is."""


def find_tool() -> Tool:
    if importlib.util.find_spec("av"):
        return _Library()
    if program := shutil.which("ffmpeg"):
        return _Program(program)
    raise PolysvoxError(f"a book needs ffmpeg, or the extra 'documents': {INSTALL_LINE}")


def _rate_for(codec: Codec, sample_rate: int) -> int:
    return next((rate for rate in codec.sample_rates if rate >= sample_rate), 48000)


class _Library:
    def encode(self, pcm: Iterable[bytes], sample_rate: int, codec: Codec, target: Path) -> None:
        import av

        with self._writing(target, codec.bare, {}) as container:
            stream = container.add_stream(
                codec.encoder, _rate_for(codec, sample_rate), layout="mono"
            )
            stream.options = dict(codec.options)
            stream.bit_rate, written = codec.bit_rate, 0
            for block in pcm:
                frame = av.AudioFrame("s16", "mono", len(block) // 2, align=1)
                frame.planes[0].update(block)
                frame.sample_rate, frame.pts = sample_rate, written
                written += frame.samples
                container.mux(stream.encode(frame))
            container.mux(stream.encode(None))

    def label(self, source: Path, labels: Labels, codec: Codec, target: Path) -> None:
        import av

        with (
            self._writing(target, codec.tagged, _OPTIONS[codec.tagged]) as container,
            av.open(f"file:{source}") as audio,
        ):
            container.metadata.update(labels.tags)
            stream = container.add_stream_from_template(audio.streams.audio[0], opaque=True)
            marks = [
                {"id": n, "start": start, "end": end, "time_base": Fraction(1, 1000)}
                | {"metadata": {"title": title}}
                for n, (title, start, end) in enumerate(labels.chapters)
            ]
            container.set_chapters(marks)
            if labels.cover:
                self._add_cover(container, labels.cover)
            for packet in audio.demux(audio=0):
                if packet.size:
                    packet.stream = stream
                    container.mux(packet)

    def _add_cover(self, container: Any, cover: bytes) -> None:
        import av

        kind = "png_pipe" if cover.startswith(b"\x89PNG") else "jpeg_pipe"
        with av.open(io.BytesIO(cover), "r", kind) as picture:
            stream = container.add_stream_from_template(picture.streams.video[0], opaque=True)
            stream.disposition = av.stream.Disposition.attached_pic
            stream.metadata["comment"] = "Cover (front)"
        packet = av.Packet(cover)
        packet.stream, packet.pts, packet.dts, packet.time_base = stream, 0, 0, Fraction(1, 1000)
        container.mux(packet)

    @contextlib.contextmanager
    def _writing(self, target: Path, kind: str, options: Mapping[str, str]) -> Iterator[Any]:
        import av

        try:
            with av.open(
                f"file:{target}", "w", kind, {"fflags": "+bitexact", **options}
            ) as container:
                yield container
        except av.FFmpegError as error:
            raise PolysvoxError(f"cannot write {target}: {error.strerror}") from error


class _Program:
    def __init__(self, path: str) -> None:
        self._path = path

    def encode(self, pcm: Iterable[bytes], sample_rate: int, codec: Codec, target: Path) -> None:
        source = ["-f", "s16le", "-ar", sample_rate, "-ac", 1, "-i", "pipe:0"]
        coding = [
            "-c:a",
            codec.encoder,
            "-b:a",
            codec.bit_rate,
            "-ar",
            _rate_for(codec, sample_rate),
        ]
        coding += [part for option, value in codec.options for part in (f"-{option}", value)]
        self._run([*source, *coding, "-f", codec.bare], pcm, target)

    def label(self, source: Path, labels: Labels, codec: Codec, target: Path) -> None:
        def line(key: str, value: str) -> str:
            return key + "=" + re.sub(r"[=;#\\\n]", r"\\\g<0>", value)

        lines = [";FFMETADATA1", *(line(*tag) for tag in labels.tags.items())]
        for title, start, end in labels.chapters:
            lines += ["[CHAPTER]", "TIMEBASE=1/1000", f"START={start}", f"END={end}"]
            lines.append(line("title", title))
        inputs = ["-i", f"file:{source}", "-f", "ffmetadata", "-i", "pipe:0"]
        outputs = ["-map", "0:a", "-map_metadata", "1", "-map_chapters", "1", "-c", "copy"]
        for option, value in _OPTIONS[codec.tagged].items():
            outputs += [f"-{option}", value]
        with tempfile.TemporaryDirectory() as folder:
            if labels.cover:
                Path(folder, "cover").write_bytes(labels.cover)
                inputs += ["-i", f"file:{folder}/cover"]
                outputs += ["-map", "2:v", "-disposition:v", "attached_pic"]
                outputs += ["-metadata:s:v", "comment=Cover (front)"]
            facts = "\n".join([*lines, ""]).encode(errors="replace")
            self._run([*inputs, *outputs, "-f", codec.tagged], [facts], target)

    def _run(self, arguments: Sequence[object], feed: Iterable[bytes], target: Path) -> None:
        command = [self._path, "-v", "error", "-y", *map(str, arguments)]
        command += ["-fflags", "+bitexact", f"file:{target}"]
        with tempfile.TemporaryFile() as errors:
            with (
                contextlib.suppress(BrokenPipeError),
                subprocess.Popen(command, stdin=subprocess.PIPE, stderr=errors) as ffmpeg,
            ):
                assert ffmpeg.stdin
                ffmpeg.stdin.writelines(feed)
            if ffmpeg.wait():
                errors.seek(0)
                cause = errors.readline().decode(errors="replace").strip()
                raise PolysvoxError(f"ffmpeg cannot write {target}: {cause}")

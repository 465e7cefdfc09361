"""Speech as the bytes of an answer, a chunk at a time, so that none is held whole."""

import gc
import io
import itertools
import tempfile
from collections.abc import Iterator
from typing import Any, Literal, Protocol, cast

from polysvox.results.audio import Audio
from polysvox.results.audio_files import write_wav

Format = Literal["mp3", "opus", "aac", "flac", "wav", "pcm"]
SAMPLE_RATE = 24_000  # what clients assume of raw PCM
MEDIA_TYPES = {
    "mp3": "audio/mpeg",
    "opus": "audio/ogg",
    "aac": "audio/aac",
    "flac": "audio/flac",
    "wav": "audio/wav",
    "pcm": "audio/pcm",
}
# Container, codec and bits a second.
_CODECS = {
    "mp3": ("mp3", "libmp3lame", 64_000),
    "opus": ("ogg", "libopus", 40_000),
    "aac": ("adts", "aac", 64_000),
    "flac": ("flac", "flac", 0),
}
# Clients join MP3 answers, and players would stop at the length that the first one declares.
_BARE_FRAMES = {"write_xing": "0", "id3v2_version": "0"}
_BLOCK = 1 << 16
# PyAV leaves each encoder's filter graph in a cycle. That is a dozen objects, too few to start the
# garbage collector, but they hold over 100 kB of FFmpeg's memory.
_ENCODERS_PER_COLLECTION = 100
_encoders = itertools.count(1)


class Encoder(Protocol):
    def encode(self, chunk: Audio) -> bytes: ...

    def finish(self) -> Iterator[bytes]: ...


def encoder_for(kind: Format) -> Encoder:
    return _Compressed(kind) if kind in _CODECS else _Plain(with_header=kind == "wav")


class _Pipe(io.BytesIO):
    """What is written here cannot be mended later, so a header leaves the length open."""

    def seekable(self) -> bool:
        return False

    def take(self) -> bytes:
        written = self.getvalue()
        self.seek(0)
        self.truncate()
        return written


class _Plain:
    def __init__(self, with_header: bool) -> None:
        self._start = _Pipe()
        if with_header:
            write_wav([], SAMPLE_RATE, self._start)

    def encode(self, chunk: Audio) -> bytes:
        return self._start.take() + chunk.pcm()

    def finish(self) -> Iterator[bytes]:
        return iter(())


class _Compressed:
    def __init__(self, kind: str) -> None:
        import av

        if next(_encoders) % _ENCODERS_PER_COLLECTION == 0:
            gc.collect()
        container, codec, bit_rate = _CODECS[kind]
        # Many readers of FLAC need the length in its header, so it waits on disk for its end.
        self._file: Any = tempfile.TemporaryFile() if kind == "flac" else _Pipe()  # noqa: SIM115
        options = _BARE_FRAMES if kind == "mp3" else {}
        self._container = av.open(self._file, "w", container, options=options)
        stream: Any = self._container.add_stream(codec, SAMPLE_RATE, layout="mono")
        stream.bit_rate = bit_rate
        self._stream = cast(av.AudioStream, stream)
        self._written = 0

    def encode(self, chunk: Audio) -> bytes:
        import av

        frame = av.AudioFrame("s16", "mono", len(chunk.samples), align=1)
        frame.planes[0].update(chunk.pcm())
        frame.sample_rate, frame.pts = SAMPLE_RATE, self._written
        self._written += len(chunk.samples)
        self._container.mux(self._stream.encode(frame))
        return self._file.take() if isinstance(self._file, _Pipe) else b""

    def finish(self) -> Iterator[bytes]:
        self._container.mux(self._stream.encode(None))
        self._container.close()
        with self._file as file:
            file.seek(0)
            yield from iter(lambda: file.read(_BLOCK), b"")

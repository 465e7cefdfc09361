"""Speech as samples, and as files."""

import base64
import io
import os
import shutil
import struct
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np
from numpy.typing import NDArray

from polysvox.errors import PolysvoxError
from polysvox.files import atomic_file
from polysvox.results import Unspoken
from polysvox.timings import Timeline, Timings

_ENCODINGS = {
    "flac": ("FLAC", None),
    "ogg": ("OGG", None),
    "opus": ("OGG", "OPUS"),
    "mp3": ("MP3", None),
}
AUDIO_FORMATS = ("wav", *_ENCODINGS, "pcm")
_LONGEST_WAV = 2**32 - 38  # bytes of samples; also what a stream of unknown length declares


class Mark(NamedTuple):
    """Where an SSML <mark> fell."""

    name: str
    seconds: float


@dataclass(frozen=True, eq=False)
class Audio:
    samples: NDArray[np.float32]  # mono, from -1 to 1
    sample_rate: int
    unspoken: tuple[Unspoken, ...] = ()
    marks: tuple[Mark, ...] = ()
    timings: Timings = field(default_factory=Timings, repr=False)

    @property
    def seconds(self) -> float:
        return len(self.samples) / self.sample_rate

    def pcm(self) -> bytes:
        """16-bit little-endian samples."""
        return np.round(np.clip(self.samples, -1, 1) * 32767).astype("<i2").tobytes()

    def save(self, path: str | os.PathLike[str]) -> None:
        """The name's ending picks the format: wav, flac, ogg, opus, mp3 or pcm."""
        save_audio([self], self.sample_rate, Path(path))

    def save_timings(self, path: str | os.PathLike[str]) -> None:
        """The name's ending picks the format: json, srt, vtt, TextGrid or pho."""
        from polysvox.export.timing_files import save_timings

        save_timings(self.timings, self.seconds, Path(path))

    def _repr_html_(self) -> str:
        """Jupyter shows a player."""
        file = io.BytesIO()
        write_wav([self], self.sample_rate, file)
        encoded = base64.b64encode(file.getvalue()).decode()
        return f'<audio controls src="data:audio/wav;base64,{encoded}"></audio>'


def resample(audio: Audio, sample_rate: int) -> Audio:
    """Through the spectrum, which is exact for a sentence since it starts and ends in silence."""
    count = len(audio.samples)
    if sample_rate == audio.sample_rate or not count:
        return replace(audio, sample_rate=sample_rate)
    # Whole seconds keep the ratio exact and the transforms quick.
    seconds = count // audio.sample_rate + 1
    spectrum = np.fft.rfft(audio.samples, seconds * audio.sample_rate)
    samples = np.fft.irfft(spectrum, seconds * sample_rate) * (sample_rate / audio.sample_rate)
    samples = np.clip(samples[: round(count * sample_rate / audio.sample_rate)], -1, 1)
    return replace(audio, samples=samples.astype(np.float32), sample_rate=sample_rate)


def join_audio(chunks: Iterable[Audio], sample_rate: int) -> Audio:
    parts, timeline = [np.zeros(0, np.float32)], Timeline()
    unspoken: list[Unspoken] = []
    marks: list[Mark] = []
    for chunk in chunks:
        parts.append(chunk.samples)
        unspoken += chunk.unspoken
        marks += [Mark(name, timeline.seconds + seconds) for name, seconds in chunk.marks]
        timeline.add(chunk.timings, chunk.seconds)
    samples = np.concatenate(parts)
    return Audio(samples, sample_rate, tuple(unspoken), tuple(marks), timeline.timings())


def save_audio(
    chunks: Iterable[Audio], sample_rate: int, path: Path, kind: str | None = None
) -> None:
    kind = kind or path.suffix.lower()[1:].replace("raw", "pcm") or "wav"
    if kind not in AUDIO_FORMATS:
        raise PolysvoxError(f"{path}: the name must end in one of .{', .'.join(AUDIO_FORMATS)}")
    with atomic_file(path) as file:
        write_audio(chunks, sample_rate, file, kind)


def write_audio(chunks: Iterable[Audio], sample_rate: int, file: BinaryIO, kind: str) -> None:
    if kind == "wav":
        write_wav(chunks, sample_rate, file)
    elif kind == "pcm":
        for chunk in chunks:
            file.write(chunk.pcm())
            file.flush()
    else:
        # The encoders go back to mend their headers, and swallow the errors of Python's files.
        with tempfile.TemporaryFile() as encoded:
            _encode(chunks, sample_rate, encoded.fileno(), kind)
            encoded.seek(0)
            shutil.copyfileobj(encoded, file)


def _encode(chunks: Iterable[Audio], sample_rate: int, descriptor: int, kind: str) -> None:
    import soundfile

    container, codec = _ENCODINGS[kind]
    try:
        with soundfile.SoundFile(
            descriptor, "w", sample_rate, 1, codec, None, container, False
        ) as sound:
            for chunk in chunks:
                # libsndfile's Vorbis encoder overflows its stack on long writes.
                for start in range(0, len(chunk.samples), sample_rate):
                    sound.write(chunk.samples[start : start + sample_rate])
    except soundfile.LibsndfileError as error:
        raise PolysvoxError(
            f"cannot write {kind} at {sample_rate} Hz: {error.error_string}"
        ) from None


def write_wav(chunks: Iterable[Audio], sample_rate: int, file: BinaryIO) -> None:
    """Writes each chunk as it comes. The header gets the true length if the file can seek."""
    can_mend = file.seekable() and "a" not in getattr(file, "mode", "")
    start = file.tell() if can_mend else 0
    file.write(_wav_header(sample_rate, _LONGEST_WAV))
    size = 0
    for chunk in chunks:
        size += file.write(chunk.pcm())
        file.flush()
        if can_mend and size > _LONGEST_WAV:
            raise PolysvoxError("a WAV file holds at most 4 GB: write .flac, or split the text")
    if can_mend:
        file.seek(start)
        file.write(_wav_header(sample_rate, size))
        file.seek(0, os.SEEK_END)


def _wav_header(sample_rate: int, size: int) -> bytes:
    pcm_format = struct.pack("<HHIIHH", 1, 1, sample_rate, 2 * sample_rate, 2, 16)
    riff = struct.pack("<4sI8sI", b"RIFF", 36 + size, b"WAVEfmt ", len(pcm_format))
    return riff + pcm_format + struct.pack("<4sI", b"data", size)

"""Speech as samples, and as files."""

import os
import struct
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np
from numpy.typing import NDArray

from polysvox.errors import PolysvoxError
from polysvox.files import atomic_file
from polysvox.results import Unspoken

AUDIO_FORMATS = ("wav", "flac", "ogg", "mp3")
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

    @property
    def seconds(self) -> float:
        return len(self.samples) / self.sample_rate

    def pcm(self) -> bytes:
        """16-bit little-endian samples."""
        return np.round(np.clip(self.samples, -1, 1) * 32767).astype("<i2").tobytes()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes WAV, or FLAC, Ogg Vorbis or MP3 if the name ends that way."""
        save_audio([self], self.sample_rate, Path(path))


def join_audio(chunks: Iterable[Audio], sample_rate: int) -> Audio:
    parts, now = [np.zeros(0, np.float32)], 0.0
    unspoken: list[Unspoken] = []
    marks: list[Mark] = []
    for chunk in chunks:
        parts.append(chunk.samples)
        unspoken += chunk.unspoken
        marks += [Mark(name, now + seconds) for name, seconds in chunk.marks]
        now += chunk.seconds
    return Audio(np.concatenate(parts), sample_rate, tuple(unspoken), tuple(marks))


def save_audio(chunks: Iterable[Audio], sample_rate: int, path: Path) -> None:
    kind = path.suffix.lower()[1:]
    with atomic_file(path) as file:
        write_audio(chunks, sample_rate, file, kind if kind in AUDIO_FORMATS else "wav")


def write_audio(chunks: Iterable[Audio], sample_rate: int, file: BinaryIO, kind: str) -> None:
    if kind == "wav":
        write_wav(chunks, sample_rate, file)
        return
    import soundfile

    with soundfile.SoundFile(file, "w", sample_rate, 1, format=kind.upper()) as sound:
        for chunk in chunks:
            # libsndfile's Vorbis encoder overflows its stack on long writes.
            for start in range(0, len(chunk.samples), sample_rate):
                sound.write(chunk.samples[start : start + sample_rate])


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

"""Speech as samples."""

import base64
import io
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from polysvox.results.audio_files import save_audio, write_wav
from polysvox.results.paragraph import Unspoken
from polysvox.results.timing_files import save_timings
from polysvox.results.timings import Timeline, Timings

_LONGEST_SILENCE = 15  # seconds in one chunk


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
        save_timings(self.timings, self.seconds, Path(path))

    def _repr_html_(self) -> str:
        """Jupyter shows a player."""
        file = io.BytesIO()
        write_wav([self], self.sample_rate, file)
        encoded = base64.b64encode(file.getvalue()).decode()
        return f'<audio controls src="data:audio/wav;base64,{encoded}"></audio>'


def resample(audio: Audio, sample_rate: int) -> Audio:
    if sample_rate == audio.sample_rate or not len(audio.samples):
        return replace(audio, sample_rate=sample_rate)
    import soxr

    samples = np.clip(soxr.resample(audio.samples, audio.sample_rate, sample_rate), -1, 1)
    return replace(audio, samples=samples.astype(np.float32), sample_rate=sample_rate)


def silence(seconds: float, sample_rate: int, marks: Iterable[str] = ()) -> Audio:
    samples = np.zeros(round(seconds * sample_rate), np.float32)
    return Audio(samples, sample_rate, marks=tuple(Mark(name, seconds) for name in marks))


def silences(seconds: float, sample_rate: int, marks: Iterable[str]) -> Iterator[Audio]:
    """A pause of any length, in chunks. The marks stand at its end."""
    whole, rest = divmod(seconds, _LONGEST_SILENCE)
    yield from (silence(_LONGEST_SILENCE, sample_rate) for _ in range(int(whole)))
    yield silence(rest, sample_rate, marks)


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

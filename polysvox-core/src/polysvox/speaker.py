"""The voice-dependent half of the pipeline: phonological representation to audio."""

import bisect
from collections.abc import Mapping, Sequence

import numpy as np

from polysvox.audio import Audio, Mark
from polysvox.lingware.language import Language
from polysvox.phonology.component import resolve_optional
from polysvox.phonology.representation import Utterance
from polysvox.prosody.delivery import Manner, deliver, phone_manners
from polysvox.prosody.model import Prosody
from polysvox.prosody.timing import TimedUtterance
from polysvox.synthesis.engines import Engine

_FADE = 0.005  # seconds over which the volume changes


class Speaker:
    def __init__(self, languages: Mapping[str, Language], engine: Engine, style: str) -> None:
        self._prosody, self._engine, self._style = Prosody(languages), engine, style
        self.sample_rate = engine.sample_rate

    def say(
        self,
        utterance: Utterance,
        manners: Sequence[Manner] = (),
        pauses: Mapping[int, float] | None = None,
        marks: Sequence[tuple[int, str]] = (),
    ) -> Audio:
        """`manners` go by word. Pauses and marks stand before the word with their index."""
        if not utterance.phrases:
            return self.silence(sum((pauses or {}).values()), [name for _, name in marks])
        timed = self._prosody.time(resolve_optional(utterance, self._style))
        if pauses or any(manner != Manner() for manner in manners):
            timed = deliver(timed, manners, pauses or {})
        samples = self._engine.render(timed)
        # An engine may keep a pace of its own.
        ends = np.cumsum([phone.duration for phone in timed.phones])
        ends *= len(samples) / self.sample_rate / ends[-1]
        if any(manner.gain != 1 for manner in manners):
            samples = self._amplify(samples, ends, phone_manners(timed.phones, manners))
        return Audio(samples, self.sample_rate, marks=_place_marks(marks, timed, ends))

    def silence(self, seconds: float = 0.0, marks: Sequence[str] = ()) -> Audio:
        samples = np.zeros(round(seconds * self.sample_rate), np.float32)
        return Audio(samples, self.sample_rate, marks=tuple(Mark(name, seconds) for name in marks))

    def _amplify(self, samples: np.ndarray, ends: np.ndarray, manners: list[Manner]) -> np.ndarray:
        times = np.stack([np.append(0, ends[:-1]) + _FADE, ends - _FADE], axis=1).ravel()
        gains = np.repeat([manner.gain for manner in manners], 2)
        clock = np.arange(len(samples)) / self.sample_rate
        louder = samples * np.interp(clock, np.maximum.accumulate(times), gains)
        # Peaks bend instead of clipping.
        knee, size = 0.8, np.abs(louder)
        bent = np.sign(louder) * (knee + 0.19 * np.tanh((size - knee) / 0.19))
        return np.where(size > knee, bent, louder).astype(np.float32)


def _place_marks(
    marks: Sequence[tuple[int, str]], timed: TimedUtterance, ends: np.ndarray
) -> tuple[Mark, ...]:
    if not marks:
        return ()
    spoken = [index for index, phone in enumerate(timed.phones) if phone.word >= 0]
    words = [timed.phones[index].word for index in spoken]
    times = [float(ends[index - 1]) if index else 0.0 for index in (*spoken, spoken[-1] + 1)]
    return tuple(Mark(name, times[bisect.bisect_left(words, word)]) for word, name in marks)

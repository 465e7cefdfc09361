"""Prosody control. Takes a phonological representation, gives timed phones and a melody."""

from collections.abc import Mapping
from functools import cache

import numpy as np

from polysvox.lingware.language import Language
from polysvox.phonology.representation import Accent, Utterance
from polysvox.prosody.layout import PUNCTUATION, Layout
from polysvox.prosody.lenders import FOLDER, prosody_lender
from polysvox.prosody.mixing import mixed_melody
from polysvox.prosody.rules import RuleModel
from polysvox.prosody.timing import PAUSE, PitchPoint, TimedPhone, TimedUtterance
from polysvox.prosody.tones import add_tones
from polysvox.prosody.weights import WEIGHTS_FILE, TrainedModel, read_model

_LEADING_PAUSE = 0.05
# Seconds, by boundary. Weaker boundaries have no pause.
_PAUSE_BOUNDS = {0: (0.4, 0.4), PUNCTUATION: (0.22, 0.32), PUNCTUATION + 1: (0.0, 0.12)}
_SHORTEST_PAUSE = 0.07  # a shorter one would be heard as a plosive
_EMPHATIC_STRETCH = 1.25
_STEP = 0.01  # seconds between the samples in which F0 is smoothed
_SMOOTHING = np.hanning(11) / 5

_ACCENTS = tuple(Accent)


class Prosody:
    """Weights load when a language is first spoken. Threads may share an instance."""

    def __init__(self, languages: Mapping[str, Language]) -> None:
        self._languages = languages
        self._model = cache(self._load)

    def time(self, utterance: Utterance) -> TimedUtterance:
        phones = [TimedPhone(PAUSE, utterance.language, _LEADING_PAUSE)]
        if not utterance.phrases:
            return TimedUtterance(tuple(phones), ())
        layout = Layout(utterance, self._languages)
        durations, pauses = self._durations(layout), self._pauses(layout)
        accents = layout.accents[layout.syllable_of].tolist()
        for phone, accent, seconds, pause in zip(
            layout.phones, accents, durations.tolist(), pauses.tolist(), strict=True
        ):
            place = _ACCENTS[accent], phone.word, phone.starts_word
            phones.append(TimedPhone(phone.symbol, phone.language, seconds, *place))
            if pause:
                phones.append(TimedPhone(PAUSE, utterance.language, pause))
        ends = _LEADING_PAUSE + np.cumsum(durations + pauses) - pauses
        melody = mixed_melody(layout, lambda code: self._model(code).melody(layout))
        times = layout.point_times(ends - durations, ends)
        return TimedUtterance(tuple(phones), _smooth(times, add_tones(layout, melody)))

    def _load(self, code: str) -> TrainedModel | RuleModel:
        lender = prosody_lender(self._languages[code], self._languages.values())
        return read_model(lender.path(f"{FOLDER}/{WEIGHTS_FILE}").parent) if lender else RuleModel()

    def _durations(self, layout: Layout) -> np.ndarray:
        """Each phone is timed by its own language, so that an inclusion keeps its rhythm."""
        codes = np.array([phone.language for phone in layout.phones])
        seconds = np.zeros(len(codes))
        for code in set(codes.tolist()):
            seconds[codes == code] = self._model(code).durations(layout)[codes == code]
        seconds[layout.accents[layout.syllable_of] == Accent.EMPHATIC] *= _EMPHATIC_STRETCH
        return seconds

    def _pauses(self, layout: Layout) -> np.ndarray:
        """The seconds of silence after each phone."""
        bounds = np.array([_PAUSE_BOUNDS.get(phrase.boundary, (0, 0)) for phrase in layout.phrases])
        seconds = np.clip(self._model(layout.language).pauses(layout), bounds[:, 0], bounds[:, 1])
        pauses = np.zeros(len(layout.phones))
        pauses[layout.last_phones] = np.where(seconds >= _SHORTEST_PAUSE, seconds, 0)
        return pauses


def _smooth(times: np.ndarray, semitones: np.ndarray) -> tuple[PitchPoint, ...]:
    """Points that coincide become one, and no step is left between syllables or languages."""
    moments, groups = np.unique(times.ravel().round(4), return_inverse=True)
    means = np.bincount(groups, semitones.ravel()) / np.bincount(groups)
    margin = len(_SMOOTHING) * _STEP
    clock = np.arange(moments[0] - margin, moments[-1] + margin, _STEP)
    curve = np.convolve(np.interp(clock, moments, means), _SMOOTHING, "same")
    return tuple(map(PitchPoint, moments.tolist(), np.interp(moments, clock, curve).tolist()))

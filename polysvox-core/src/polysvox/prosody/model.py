"""Prosody control. Takes a phonological representation, gives timed phones and a melody."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple, Protocol

import numpy as np

from polysvox.lingware.language import Language
from polysvox.phonology.representation import Accent, Utterance
from polysvox.prosody.layout import PUNCTUATION, Layout
from polysvox.prosody.lenders import FOLDER, prosody_lender
from polysvox.prosody.mixing import mixed_melody
from polysvox.prosody.rules import RuleModel
from polysvox.prosody.timing import PAUSE, PitchPoint, TimedPhone, TimedUtterance
from polysvox.prosody.tones import TONES_FILE, add_tones, read_tones
from polysvox.prosody.weights import WEIGHTS_FILE, TrainedModel, read_model

_LEADING_PAUSE = 0.05
# Seconds, by boundary. Weaker boundaries have no pause.
_PAUSE_BOUNDS = {0: (0.4, 0.4), PUNCTUATION: (0.22, 0.32), PUNCTUATION + 1: (0.0, 0.12)}
_SHORTEST_PAUSE = 0.07  # a shorter one would be heard as a plosive
_EMPHATIC_STRETCH = 1.25
_STEP = 0.01  # seconds between the samples in which F0 is smoothed
_SMOOTHING = np.hanning(11) / 5


class Plan(NamedTuple):
    durations: np.ndarray  # seconds, for each phone
    pauses: np.ndarray  # seconds, after each phrase
    melody: np.ndarray  # semitones, at the five points of each syllable


class VoiceProsody(Protocol):
    """What a voice has learnt of its own speaker's timing and melody."""

    def blend(self, layout: Layout, by_languages: Callable[[Layout], Plan]) -> Plan: ...


class Prosody:
    """Weights load when a language is first spoken. Threads may share an instance."""

    def __init__(
        self, languages: Mapping[str, Language], voice: VoiceProsody | None = None
    ) -> None:
        self._languages, self._voice = languages, voice
        self._model = cache(self._load)
        self._tones = cache(lambda code: read_tones(languages[code].path(f"{FOLDER}/{TONES_FILE}")))

    def time(self, utterance: Utterance) -> TimedUtterance:
        silence = TimedPhone(PAUSE, utterance.language, _LEADING_PAUSE)
        if not utterance.phrases:
            return TimedUtterance((silence,), ())
        layout = Layout(utterance, self._languages)
        plan = self._voice.blend(layout, self._plan) if self._voice else self._plan(layout)
        is_emphatic = layout.accents[layout.syllable_of] == Accent.EMPHATIC
        durations = plan.durations * np.where(is_emphatic, _EMPHATIC_STRETCH, 1)
        pauses = _bounded_pauses(layout, plan.pauses)
        ends = _LEADING_PAUSE + np.cumsum(durations + pauses) - pauses
        melody = add_tones(layout, plan.melody, self._tones(layout.language))
        pitch = _smooth(layout.point_times(ends - durations, ends), melody)
        return TimedUtterance((silence, *layout.timed(durations, pauses)), pitch)

    def _plan(self, layout: Layout) -> Plan:
        """Each phone is timed by its own language, so that an inclusion keeps its rhythm."""
        codes = np.array([phone.language for phone in layout.phones])
        seconds = np.zeros(len(codes))
        for code in set(codes.tolist()):
            seconds[codes == code] = self._model(code).durations(layout)[codes == code]
        melody = mixed_melody(layout, lambda code: self._model(code).melody(layout))
        return Plan(seconds, self._model(layout.language).pauses(layout), melody)

    def _load(self, code: str) -> TrainedModel | RuleModel:
        lender = prosody_lender(self._languages[code], self._languages.values())
        return read_model(lender.path(f"{FOLDER}/{WEIGHTS_FILE}").parent) if lender else RuleModel()


def _bounded_pauses(layout: Layout, seconds: np.ndarray) -> np.ndarray:
    """The seconds of silence after each phone."""
    bounds = np.array([_PAUSE_BOUNDS.get(phrase.boundary, (0, 0)) for phrase in layout.phrases])
    seconds = np.clip(seconds, bounds[:, 0], bounds[:, 1])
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

"""The timing and melody that a voice learnt from its corpus, blended with each language's."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from polysvox.lingware.language import Language
from polysvox.lingware.phonetics import Sound
from polysvox.prosody.layout import POINTS, Layout
from polysvox.prosody.model import Plan
from polysvox.synthesis.natural.inputs import LANGUAGE, prosody_inputs
from polysvox.synthesis.natural.network import Weights
from polysvox.synthesis.natural.voice import OTHER_LANGUAGES, NaturalVoice

# The network's columns, each with the value of its 1. A syllable's melody is at its nucleus.
DURATION, PAUSE_AFTER, MELODY = 0, 1, slice(2, 2 + POINTS)
USUAL_SECONDS, DURATION_UNIT, PAUSE_UNIT, MELODY_UNIT = 0.08, 0.4, 0.2, 3.0
_FEWEST_SECONDS, _MOST_SECONDS = 0.03, 0.3
_SHARE_IF_LEARNT, _SHARE_IF_NEW = 0.75, 0.5  # for a language that the manifest does not list


class OwnProsody:
    def __init__(
        self,
        voice: NaturalVoice,
        weights: Weights,
        languages: Mapping[str, Language],
        speakable: Callable[[Sound], Sound],
    ) -> None:
        self._voice, self._weights, self._speakable = voice, weights, speakable
        self._languages = languages

    def blend(self, layout: Layout, by_languages: Callable[[Layout], Plan]) -> Plan:
        own = self._plan(layout)
        timing = self._shares(self._voice.durations, [phone.language for phone in layout.phones])
        (melody,) = self._shares(self._voice.melody, [layout.language])
        if min(timing.min(), melody) == 1:
            return own
        other, pausing = by_languages(layout), timing[layout.last_phones]
        return Plan(
            own.durations**timing * other.durations ** (1 - timing),
            own.pauses * pausing + other.pauses * (1 - pausing),
            own.melody * melody + other.melody * (1 - melody),
        )

    def _plan(self, layout: Layout) -> Plan:
        inputs = prosody_inputs(layout, list(map(self._speakable, layout.sounds)), self._languages)
        rows = self._weights.prosody(self._voice.speaker, *inputs).astype(float)
        seconds = USUAL_SECONDS / self._voice.tempo * np.exp(DURATION_UNIT * rows[:, DURATION])
        return Plan(
            np.clip(seconds, _FEWEST_SECONDS, _MOST_SECONDS),
            PAUSE_UNIT * rows[layout.last_phones, PAUSE_AFTER],
            MELODY_UNIT * rows[layout.nucleus_starts, MELODY],
        )

    def _shares(self, listed: Mapping[str, float], codes: Sequence[str]) -> np.ndarray:
        def share(code: str) -> float:
            usual = _SHARE_IF_LEARNT if LANGUAGE + code in self._weights.tags else _SHARE_IF_NEW
            return listed.get(code, listed.get(OTHER_LANGUAGES, usual))

        return np.array(list(map(share, codes)))

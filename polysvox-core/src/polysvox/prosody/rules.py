"""Prosody by plain rules, for when no loaded language has trained weights."""

from functools import cache

import numpy as np

from polysvox.prosody.layout import PUNCTUATION, Layout

# Seconds, by the first of these features that a phone has.
_SECONDS = {
    "glottal": 0.055, "reduced": 0.06, "long": 0.115, "nasalised": 0.105, "to-front": 0.125,
    "to-central": 0.125, "to-back": 0.125, "vowel": 0.078, "aspirated": 0.11, "affricate": 0.125,
    "rhotic": 0.06, "plosive": 0.09, "fricative": 0.105, "nasal": 0.07, "lateral": 0.062,
    "trill": 0.06, "approximant": 0.06,
}  # fmt: skip
_VOICED_OBSTRUENT, _CLUSTER, _PHRASE_FINAL = 0.78, 0.88, 1.35
# For each level of Accent: how much longer its vowel is, and its peak in semitones.
_STRETCHES = np.array([1.0, 1.3, 1.3, 1.2, 1.12, 1.3])
_PEAKS = np.array([0.0, 3.0, 2.5, 1.5, 0.7, 3.0])
_CONSONANT_SHARE = 0.3  # of the stretch, as an exponent
_TOP_LINE, _BASE_LINE = 0.5, -2.0
_PAUSES = {PUNCTUATION: 0.22, PUNCTUATION + 1: 0.08}
ACCENT_SHAPE = np.array([0.15, 0.6, 1.0, 0.85, 0.4])  # at the five points of a syllable


@cache
def intrinsic_seconds(sound: frozenset[str]) -> float:
    seconds = next(_SECONDS[feature] for feature in _SECONDS if feature in sound)
    is_obstruent = bool(sound & {"plosive", "fricative"}) and "rhotic" not in sound
    return seconds * _VOICED_OBSTRUENT if is_obstruent and "voiced" in sound else seconds


class RuleModel:
    def durations(self, layout: Layout) -> np.ndarray:
        is_vowel = np.array(["vowel" in sound for sound in layout.sounds])
        stretches = _STRETCHES[layout.accents[layout.syllable_of]]
        seconds = np.array(list(map(intrinsic_seconds, layout.sounds)))
        seconds *= np.where(is_vowel, stretches, stretches**_CONSONANT_SHARE)
        seconds[1:][~is_vowel[1:] & ~is_vowel[:-1]] *= _CLUSTER
        for last in layout.phrase_ends - 1:
            seconds[layout.nucleus_starts[last] : layout.syllable_ends[last]] *= _PHRASE_FINAL
        return seconds

    def pauses(self, layout: Layout) -> np.ndarray:
        return np.array([_PAUSES.get(phrase.boundary, 0.0) for phrase in layout.phrases])

    def melody(self, layout: Layout) -> np.ndarray:
        """Accent peaks on a line that declines through each phrase."""
        lengths = layout.phrase_ends - layout.phrase_starts
        line = np.concatenate([np.linspace(_TOP_LINE, _BASE_LINE, length) for length in lengths])

        return np.asarray(line[:, None] + _PEAKS[layout.accents, None] * ACCENT_SHAPE)

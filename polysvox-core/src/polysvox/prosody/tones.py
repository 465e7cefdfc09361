"""Tones that carry meaning. Read speech has too few questions, lists and emphases to teach them."""

import numpy as np

from polysvox.phonology.representation import Accent, PhraseType
from polysvox.prosody.layout import (
    FALLING,
    NUCLEUS_END,
    NUCLEUS_MIDDLE,
    NUCLEUS_START,
    POINTS,
    PUNCTUATION,
    Layout,
)
from polysvox.prosody.rules import ACCENT_SHAPE

# All in semitones from the voice's median.
_LOWEST, _HIGHEST = -5.0, 8.0
_FINAL_LOW, _INNER_LOW, _LEAST_FALL = -4.0, -2.5, 3.0
_QUESTION_DIP, _QUESTION_HIGH = -1.5, 7.0
_EARLY_RISE = 0.7  # an exponent: the voice fades before the last vowel ends
_CONTINUATION_HIGH, _LEAST_RISE = 1.5, 2.0
_EMPHATIC_PEAK, _LEAST_EMPHASIS, _AFTER_EMPHASIS = 6.0, 3.0, 1.5
_TONE_SYLLABLES = 3  # a closing tone starts at the main accent, but no earlier than this
_LISTED = (PhraseType.LIST_INITIAL, PhraseType.LIST_MIDDLE)


def add_tones(layout: Layout, melody: np.ndarray) -> np.ndarray:
    """Moves the melody only as far as it falls short of a tone, except in a yes/no question."""
    melody = np.clip(melody, _LOWEST, _HIGHEST)
    for syllable in np.flatnonzero(layout.accents == Accent.EMPHATIC):
        _emphasise(melody[syllable : layout.phrase_ends[layout.phrase_of[syllable]]])
    for phrase, first, accent, end in zip(
        layout.phrases, layout.phrase_starts, layout.main_accents, layout.phrase_ends, strict=True
    ):
        start = max(accent, end - _TONE_SYLLABLES)
        # An emphatic peak stays where it is, and the tone follows it.
        is_emphatic = layout.accents[start] == Accent.EMPHATIC
        tail = melody[start:end].reshape(-1)
        progress = _progress(len(tail), NUCLEUS_MIDDLE if is_emphatic else NUCLEUS_START)
        if phrase.type is PhraseType.RISING_QUESTION:
            if start > first:  # a high beginning would leave no room for the rise
                melody[first:start] -= max(0, np.median(melody[first:start]))
            _ask(tail, progress, is_emphatic)
        elif phrase.type in FALLING:
            _fall(tail, progress, _INNER_LOW if phrase.boundary else _FINAL_LOW)
        elif phrase.type in _LISTED or phrase.boundary <= PUNCTUATION:
            _rise(tail, progress, is_emphatic)
    return np.asarray(np.clip(melody, _LOWEST, _HIGHEST))


def _progress(points: int, first: int) -> np.ndarray:
    """From 0 to 1 at the end of the last vowel, since a coda may have no voice."""
    return np.interp(np.arange(points), [first, points - POINTS + NUCLEUS_END], [0, 1])


def _emphasise(syllables: np.ndarray) -> None:
    """A peak on the first, and the rest of the phrase held down."""
    lift = max(_EMPHATIC_PEAK - syllables[0, NUCLEUS_MIDDLE], _LEAST_EMPHASIS)
    syllables[0] += lift * ACCENT_SHAPE
    syllables[1:] = np.minimum(syllables[1:], _AFTER_EMPHASIS) - 1


def _ask(tail: np.ndarray, progress: np.ndarray, is_emphatic: bool) -> None:
    rise = _QUESTION_DIP + (_QUESTION_HIGH - _QUESTION_DIP) * progress**_EARLY_RISE
    tail[1:] = np.maximum(tail, rise)[1:] if is_emphatic else rise[1:]


def _fall(tail: np.ndarray, progress: np.ndarray, low: float) -> None:
    tail[:POINTS] += max(0, low + _LEAST_FALL - tail[NUCLEUS_START]) * (1 - progress[:POINTS])
    tail -= max(0, tail[NUCLEUS_END - POINTS] - low) * progress
    tail[-1] = min(tail[-2:])


def _rise(tail: np.ndarray, progress: np.ndarray, is_emphatic: bool) -> None:
    trough = _LOWEST if is_emphatic else tail[NUCLEUS_START:-2].min()
    high = max(_CONTINUATION_HIGH, trough + _LEAST_RISE)
    tail += max(0, high - tail[NUCLEUS_END - POINTS]) * progress
    tail[-1] = max(tail[-2:])

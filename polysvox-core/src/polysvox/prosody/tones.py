"""Tones that carry meaning. Read speech has too few questions, lists and emphases to teach them."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from polysvox.lingware.settings import read_numbers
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

TONES_FILE = "tones.toml"
_LOWEST, _HIGHEST = -5.0, 8.0  # semitones from the voice's median
_EARLY_RISE = 0.7  # an exponent: the voice fades before the last vowel ends
_TONE_SYLLABLES = 3  # a closing tone starts at the main accent, but no earlier than this
_LISTED = (PhraseType.LIST_INITIAL, PhraseType.LIST_MIDDLE)


class Tones(NamedTuple):
    """In semitones. The file of defaults says what each means."""

    final_low: float
    inner_low: float
    least_fall: float
    question_dip: float
    question_high: float
    continuation_high: float
    least_rise: float
    emphatic_peak: float
    least_emphasis: float
    after_emphasis: float


def read_tones(*own: Path) -> Tones:
    """A language's file need only hold what differs from the defaults."""
    tones: dict[str, float] = {}
    for path in filter(Path.exists, (Path(__file__).with_name(TONES_FILE), *own)):
        tones |= read_numbers(path, dict.fromkeys(Tones._fields, (_LOWEST, _HIGHEST)))
    return Tones(**tones)


def add_tones(layout: Layout, melody: np.ndarray, tones: Tones) -> np.ndarray:
    """Moves the melody only as far as it falls short of a tone, except in a yes/no question."""
    melody = np.clip(melody, _LOWEST, _HIGHEST)
    # A rise must end above its sentence, even one that is spoken high.
    high = tones.continuation_high + max(0, float(np.median(melody)))
    tones = tones._replace(continuation_high=high)
    for syllable in np.flatnonzero(layout.accents == Accent.EMPHATIC):
        _emphasise(melody[syllable : layout.phrase_ends[layout.phrase_of[syllable]]], tones)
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
            _ask(tail, progress, is_emphatic, tones)
        elif phrase.type in FALLING:
            _fall(tail, progress, tones.inner_low if phrase.boundary else tones.final_low, tones)
        elif phrase.type in _LISTED or phrase.boundary <= PUNCTUATION:
            _rise(tail, progress, is_emphatic, tones)
    return np.asarray(np.clip(melody, _LOWEST, _HIGHEST))


def _progress(points: int, first: int) -> np.ndarray:
    """From 0 to 1 at the end of the last vowel, since a coda may have no voice."""
    return np.interp(np.arange(points), [first, points - POINTS + NUCLEUS_END], [0, 1])


def _emphasise(syllables: np.ndarray, tones: Tones) -> None:
    """A peak on the first, and the rest of the phrase held down."""
    lift = max(tones.emphatic_peak - syllables[0, NUCLEUS_MIDDLE], tones.least_emphasis)
    syllables[0] += lift * ACCENT_SHAPE
    syllables[1:] = np.minimum(syllables[1:], tones.after_emphasis) - 1


def _ask(tail: np.ndarray, progress: np.ndarray, is_emphatic: bool, tones: Tones) -> None:
    rise = tones.question_dip + (tones.question_high - tones.question_dip) * progress**_EARLY_RISE
    tail[1:] = np.maximum(tail, rise)[1:] if is_emphatic else rise[1:]


def _fall(tail: np.ndarray, progress: np.ndarray, low: float, tones: Tones) -> None:
    tail[:POINTS] += max(0, low + tones.least_fall - tail[NUCLEUS_START]) * (1 - progress[:POINTS])
    tail -= max(0, tail[NUCLEUS_END - POINTS] - low) * progress
    tail[-1] = min(tail[-2:])


def _rise(tail: np.ndarray, progress: np.ndarray, is_emphatic: bool, tones: Tones) -> None:
    trough = _LOWEST if is_emphatic else tail[NUCLEUS_START:-2].min()
    high = max(tones.continuation_high, trough + tones.least_rise)
    tail += max(0, high - tail[NUCLEUS_END - POINTS]) * progress
    tail[-1] = max(tail[-2:])

"""What the networks see. Sounds enter as phonetic features, so any language fits any model.

Trained weights depend on every column here: a change needs a new `weights.FORMAT`.
"""

from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np

from polysvox.phonology.representation import Accent, PhraseType
from polysvox.prosody.layout import FALLING, PUNCTUATION, Layout

_BROAD = "vowel plosive affricate fricative nasal lateral trill approximant voiced"
_FINE = """long reduced nasalised rounded rhotic aspirated close near-close close-mid mid open-mid
    near-open open front central back to-front to-central to-back bilabial labiodental dental
    alveolar postalveolar palatal velar uvular glottal"""
_FEATURES = (*_BROAD.split(), *_FINE.split())
_BROAD_COUNT = len(_BROAD.split())
_SYLLABLES_BACK, _SYLLABLES_AHEAD = 3, 6
# Two bits for each level of Accent. Both are zero only beyond the ends of the sentence.
_STRESS_BITS = np.array([[0, 1], [1, 1], [1, 0], [1, 0], [0, 1], [1, 1]])
_PLAIN_ACCENTS = np.array([Accent.MAIN if each is Accent.EMPHATIC else each for each in Accent])
_TYPES = list(PhraseType)
_BOUNDARY_KINDS = 4  # the weaker ones count as the last of these
_shared = lru_cache(maxsize=1)  # among the networks, for the sentence in hand


def paper_pitch_inputs(layout: Layout) -> np.ndarray:
    """A row for each syllable, with the two streams of the 2005 paper, Section 4.2."""
    after_boundary = np.diff(layout.phrase_of, prepend=-1)
    stream = np.column_stack([_STRESS_BITS[layout.accents], after_boundary])
    context = _window(stream, range(-_SYLLABLES_BACK, _SYLLABLES_AHEAD + 1))
    onset, nucleus, coda = _syllable_sounds(layout)
    sounds = [
        _any(nucleus, "long", "to-front", "to-central", "to-back"),
        _any(nucleus, "close", "near-close", "close-mid"),
        _any(onset, "plosive"),
        _any(coda, "plosive"),
    ]
    types = np.eye(len(_TYPES))[[_TYPES.index(phrase.type) for phrase in layout.phrases]]
    return _columns(context, *sounds, types[layout.phrase_of], _syllable_roles(layout))


def pitch_inputs(layout: Layout) -> np.ndarray:
    """The paper's inputs, then the syllable's place in phrase and sentence, and its voicing."""
    onset, _, coda = _syllable_sounds(layout)
    roles = _window(_syllable_roles(layout), (-1, 1))
    classes = [part[:, 1:_BROAD_COUNT] for part in (onset, coda)]
    return _columns(paper_pitch_inputs(layout), _syllable_places(layout), roles, *classes)


def duration_inputs(layout: Layout) -> np.ndarray:
    """A row for each phone: its sound and its neighbours', and its place in syllable and word."""
    sounds, syllable = _sounds(layout), layout.syllable_of
    number = np.arange(len(sounds))
    in_onset = number < layout.nucleus_starts[syllable]
    in_coda = number >= layout.nucleus_ends[syllable]
    before_pause = np.zeros(len(sounds), bool)
    before_pause[layout.last_phones[layout.boundaries <= PUNCTUATION]] = True
    after_pause = np.roll(before_pause, 1)
    before = np.roll(sounds, 1, axis=0) * ~after_pause[:, None]
    after = np.roll(sounds, -1, axis=0) * ~before_pause[:, None]
    word_lengths = np.bincount(layout.word_of)[layout.word_of]
    roles = _syllable_roles(layout)
    of_syllable = _columns(
        roles,
        _window(roles[:, : len(Accent) - 1], (-1, 1)),
        _syllable_places(layout),
        (layout.nucleus_starts - layout.syllable_starts) / 2,
        (layout.syllable_ends - layout.nucleus_ends) / 2,
    )
    return _columns(
        *(sounds, before, after, _window(sounds[:, :_BROAD_COUNT], (-2, 2))),
        *((sounds == before).all(axis=1), (sounds == after).all(axis=1)),
        *(in_onset, in_coda, before_pause, after_pause),
        *(layout.starts_word, np.roll(layout.starts_word, -1), 2 / (1 + word_lengths)),
        of_syllable[syllable],
    )


def pause_inputs(layout: Layout) -> np.ndarray:
    """A row for the boundary after each phrase."""
    lengths = np.log(layout.phrase_ends - layout.phrase_starts)[:, None] / 2
    return _columns(_phrase_kinds(layout), _window(lengths, (-1, 0, 1)))


@_shared
def _sounds(layout: Layout) -> np.ndarray:
    return np.array(list(map(_sound_vector, layout.sounds)))


@cache
def _sound_vector(sound: frozenset[str]) -> np.ndarray:
    return np.array([feature in sound for feature in _FEATURES], np.float32)


def _any(sounds: np.ndarray, *features: str) -> np.ndarray:
    return np.asarray(sounds[:, list(map(_FEATURES.index, features))].any(axis=1))


@_shared
def _syllable_sounds(layout: Layout) -> np.ndarray:
    """The features found in each onset, in each nucleus and in each coda."""
    sums = np.vstack([np.zeros(len(_FEATURES)), np.cumsum(_sounds(layout), axis=0)])
    edges = layout.syllable_starts, layout.nucleus_starts, layout.nucleus_ends, layout.syllable_ends
    return np.asarray(np.diff(sums[np.array(edges)], axis=0) > 0)


@_shared
def _syllable_roles(layout: Layout) -> np.ndarray:
    """The stress level, and whether the syllable is first or last in its word and its phrase."""
    levels = np.eye(len(Accent) - 1)[_PLAIN_ACCENTS[layout.accents]]
    edges = []
    for groups in (layout.word_of[layout.nucleus_starts], layout.phrase_of):
        first = np.diff(groups, prepend=-1) > 0
        edges += [first, np.roll(first, -1)]
    return _columns(levels, *edges)


@_shared
def _syllable_places(layout: Layout) -> np.ndarray:
    """Distances enter through saturating curves, so that a long sentence is nothing new."""
    phrase = layout.phrase_of
    number = np.arange(len(phrase))
    behind, ahead = number - layout.phrase_starts[phrase], layout.phrase_ends[phrase] - 1 - number
    past_accent = number - layout.main_accents[phrase]
    words = layout.word_of[layout.nucleus_starts]
    kinds = _phrase_kinds(layout)
    return _columns(
        *(np.exp(-steps / scale) for steps in (behind, ahead) for scale in (1.5, 6)),
        *(np.exp(-steps / 10) for steps in (number, number[::-1])),
        *(number / len(number), behind / (behind + ahead + 1), phrase == 0),
        *(past_accent > 0, past_accent == 0, 1 / np.bincount(words)[words]),
        kinds[phrase],
        kinds[phrase] * np.exp(-ahead / 1.5)[:, None],
        np.roll(kinds, 1, axis=0)[phrase, :_BOUNDARY_KINDS] * np.exp(-behind / 3)[:, None],
    )


@_shared
def _phrase_kinds(layout: Layout) -> np.ndarray:
    strengths = np.eye(_BOUNDARY_KINDS)[np.minimum(layout.boundaries, _BOUNDARY_KINDS - 1)]
    return _columns(strengths, np.array([phrase.type in FALLING for phrase in layout.phrases]))


def _window(rows: np.ndarray, offsets: Sequence[int]) -> np.ndarray:
    """For each row, the rows at these offsets from it; zeros beyond the ends."""
    margin = np.zeros((max(map(abs, offsets)), rows.shape[1]), rows.dtype)
    padded = np.vstack([margin, rows, margin])
    places = np.arange(len(rows))[:, None] + len(margin) + np.array(offsets)
    return np.asarray(padded[places].reshape(len(rows), -1))


def _columns(*parts: np.ndarray) -> np.ndarray:
    return np.column_stack(parts).astype(np.float32)

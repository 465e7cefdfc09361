"""Syllables: each vowel takes the longest onset that its language allows (2005, Section 3)."""

from collections.abc import Mapping, Sequence, Set
from functools import lru_cache
from itertools import pairwise

from polysvox.lingware.automata import Automaton, Expression, backwards
from polysvox.lingware.phones import STEM_BREAK, SYLLABLE_BREAK
from polysvox.phonology.symbols import (
    BLANK,
    MAIN,
    SECONDARY,
    Sounds,
    Symbol,
    boundary,
    feature_name,
)

_SYLLABLE = frozenset({SYLLABLE_BREAK})
_GLIDE = feature_name("approximant")


class Syllabifier:
    def __init__(self, onsets: Mapping[str, Expression], spanning: Set[str]) -> None:
        """In the `spanning` languages, syllables run on across stems and words."""
        self._onsets = {code: Automaton(backwards(onset)) for code, onset in onsets.items()}
        self._spanning = spanning
        self._cut = lru_cache(maxsize=1 << 12)(self._find_cut)
        self.marked = lru_cache(maxsize=1 << 12)(self._mark)
        self.ipa = lru_cache(maxsize=1 << 12)(self._write_ipa)

    def split(self, sounds: Sounds) -> list[Sounds]:
        """The syllables of a word, or of words parted by BLANK. No symbol is lost."""
        vowels = [at for at, symbol in enumerate(sounds) if symbol.is_vowel]
        cuts = [left + self._cut(sounds[left : right + 1]) for left, right in pairwise(vowels)]
        return [sounds[start:end] for start, end in pairwise((0, *cuts, len(sounds)))]

    def _find_cut(self, stretch: Sounds) -> int:
        """Where the second syllable starts, in a stretch from one vowel to the next."""
        vowel = stretch[-1]
        state, spans = self._onsets[vowel.language].start, vowel.language in self._spanning
        phones = [at for at, symbol in enumerate(stretch) if symbol.is_phone]
        onset = phones[-1]
        for before, after in reversed(list(pairwise(phones))):
            between = stretch[before + 1 : after]
            # A spanning language also runs on into a foreign word that starts with its vowel.
            open_word = stretch[after].is_vowel and BLANK in between
            joined = (spans or open_word) and stretch[before].language in self._spanning
            if any(s.forced or (not joined and STEM_BREAK in s.names) for s in between):
                return before + 1
        for before, after in reversed(list(pairwise(phones))[1:]):
            between = stretch[before + 1 : after]
            # A morph keeps the consonant it starts with, and in spanning languages a word does.
            closed = BLANK in between if spans else any(symbol.seam for symbol in between)
            if closed and not stretch[after].is_vowel and _GLIDE not in stretch[after].names:
                break
            state = state[stretch[before]]
            if state.accepts:
                onset = before
        return phones[phones.index(onset) - 1] + 1

    def _mark(self, sounds: Sounds) -> Sounds:
        """A word with its syllable boundaries as symbols, in place of any earlier ones."""
        plain = [
            boundary(s.names - _SYLLABLE, s.seam, False) if s.is_boundary and not s.forced else s
            for s in sounds
            if s.forced or s.text != SYLLABLE_BREAK
        ]
        first, *others = self.split(tuple(plain))
        marked = list(first)
        for syllable in others:
            marked += _opened(syllable)
        return tuple(marked)

    def _write_ipa(self, sounds: Sounds, with_optional: bool) -> str:
        """A word in plain IPA, with each stress mark before its syllable."""
        sounds = sounds if with_optional else without_optional(sounds)
        return "".join(
            "".join(stress.text for stress in (MAIN, SECONDARY) if stress in syllable)
            + "".join(symbol.text for symbol in syllable if symbol.is_phone)
            for syllable in self.split(sounds)
        )


def without_optional(sounds: Sounds) -> Sounds:
    followed = zip(sounds, (*sounds[1:], BLANK), strict=True)
    return tuple(
        symbol
        for symbol, following in followed
        if not (following if symbol in (MAIN, SECONDARY) else symbol).optional
    )


def _opened(syllable: Sequence[Symbol]) -> list[Symbol]:
    """Mark a syllable's start: on the boundary that is already there, if there is one."""
    for at, symbol in enumerate(syllable):
        if symbol.is_boundary:
            merged = boundary(symbol.names | _SYLLABLE, symbol.seam, symbol.forced)
            return [*syllable[:at], merged, *syllable[at + 1 :]]
        if symbol.is_phone:
            break
    return [boundary(_SYLLABLE, False, False), *syllable]

"""From the morphs of a word in the tree to the words that are spoken."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import Language
from polysvox.lingware.phones import PROSODIC_MARKS, STEM_BREAK, SYLLABLE_BREAK, WORD_BREAK
from polysvox.phonology.stress import place_marks, with_main_stress
from polysvox.phonology.symbols import (
    MORPH_BREAK,
    STRESSES,
    Sounds,
    Symbol,
    boundary,
    symbols_of,
)

_MARKS = "".join(PROSODIC_MARKS)
_BOUNDARY_NAMES = {STEM_BREAK: {STEM_BREAK, MORPH_BREAK}, SYLLABLE_BREAK: {SYLLABLE_BREAK}}

# A leaf's language, sounds and spoken text, and whether it starts a stem.
Morph = tuple[str, str, str, bool]


class WordForm(NamedTuple):
    text: str
    sounds: Sounds
    languages: tuple[str, ...]  # of each morph; a seam in `sounds` leads to the next
    syllables: int


@lru_cache(maxsize=1 << 12)
def width(sounds: str) -> int:
    """How many spoken words a morph has a part in."""
    return sum(bool(part.strip(_MARKS)) for part in sounds.split(WORD_BREAK))


class WordBuilder:
    def __init__(self, languages: Mapping[str, Language]) -> None:
        self._languages = languages
        self.symbols = {code: symbols_of(code, own.phones) for code, own in languages.items()}
        self.forms = lru_cache(maxsize=1 << 12)(self._build)

    def _build(self, language: str, morphs: tuple[Morph, ...]) -> list[WordForm]:
        words: list[tuple[list[Symbol], list[str]]] = [([], [])]
        waiting: set[str] = set()  # the boundaries since the last phone
        for code, sounds, _, starts_stem in morphs:
            waiting |= _BOUNDARY_NAMES[STEM_BREAK] if starts_stem else set()
            for number, part in enumerate(sounds.split(WORD_BREAK)):
                if number:
                    words.append(([], []))
                symbols = self._symbols(code, part)
                if starts_stem and code != language and STRESSES.keys().isdisjoint(part):
                    symbols = with_main_stress(symbols, self._languages[code].word_stress)
                _append(*words[-1], code, symbols, waiting)
        spoken = [(place_marks(sounds), tuple(codes)) for sounds, codes in words if codes]
        texts = _texts("".join(morph[2] for morph in morphs).lower(), len(spoken))
        return [
            WordForm(text, sounds, codes, sum(symbol.is_vowel for symbol in sounds))
            for text, (sounds, codes) in zip(texts, spoken, strict=True)
        ]

    def _symbols(self, code: str, sounds: str) -> Sounds:
        try:
            parts = self._languages[code].phones.split(sounds)
        except ValueError as error:
            raise PolysvoxError(f"{error} of '{code}'") from None
        known = self.symbols[code]
        return tuple(
            known.get(part) or boundary(frozenset(_BOUNDARY_NAMES[part]), False, False)
            for part in parts
        )


def _append(
    word: list[Symbol], codes: list[str], code: str, morph: Sounds, waiting: set[str]
) -> None:
    """Add a morph to a word, with one symbol for all the boundaries that meet in one place."""
    seam = True
    for symbol in morph:
        if symbol.is_boundary:
            waiting |= symbol.names
            continue
        if symbol.language:
            if codes and (seam or waiting):
                names = frozenset(waiting | {MORPH_BREAK} if seam else waiting)
                word.append(boundary(names, seam, SYLLABLE_BREAK in names))
            codes += [code] * seam
            waiting.clear()
            seam = False
        word.append(symbol)


def _texts(text: str, count: int) -> Sequence[str]:
    """Share a word's text out among its spoken words. Rules mostly ask for the first and last."""
    if count < 2:
        return [text.strip()] * count
    parts = text.split()
    if len(parts) != count:
        parts = re.findall(r"[^\s-]+", text) or [""]
    return [*(parts + [""] * count)[: count - 1], parts[-1]]

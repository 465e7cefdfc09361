"""The symbols that multi-context rules work on: letters, phones, marks and boundaries."""

from dataclasses import dataclass
from functools import cache

from polysvox.lingware.automata import ANY
from polysvox.lingware.phones import (
    MAIN_STRESS,
    SECONDARY_STRESS,
    STEM_BREAK,
    SYLLABLE_BREAK,
    WORD_BREAK,
    PhoneSet,
)

MORPH_BREAK, PHRASE_BREAK = "+", "|"
VOWEL, CONSONANT, SOUND, LETTER = "%V", "%C", "%P", "%L"


@dataclass(frozen=True, slots=True, eq=False)
class Symbol:
    """Symbols are interned, so they compare and hash by identity."""

    text: str
    names: frozenset[str]  # all that it answers to in a rule
    language: str = ""  # of a phone or silent mark
    is_phone: bool = False
    is_vowel: bool = False
    optional: bool = False
    hidden: bool = False  # from rules that do not name it
    is_boundary: bool = False
    seam: bool = False  # a boundary that parts two morphs of the tree
    forced: bool = False  # a syllable boundary that the lexicon gives


Sounds = tuple[Symbol, ...]


def feature_name(feature: str) -> str:
    return f"<{feature}>"


@cache
def letter(character: str) -> Symbol:
    return Symbol(character, frozenset({ANY, LETTER, character}))


@cache
def bracket(text: str, *names: str) -> Symbol:
    return Symbol(text, frozenset({ANY, text, *names}))


@cache
def boundary(names: frozenset[str], seam: bool, forced: bool) -> Symbol:
    ranked = (WORD_BREAK, STEM_BREAK, MORPH_BREAK, SYLLABLE_BREAK)
    text = next(name for name in ranked if name in names)
    return Symbol(text, names | {ANY}, hidden=True, is_boundary=True, seam=seam, forced=forced)


MAIN = Symbol(MAIN_STRESS, frozenset({ANY, MAIN_STRESS}), hidden=True)
SECONDARY = Symbol(SECONDARY_STRESS, frozenset({ANY, SECONDARY_STRESS}), hidden=True)
STRESSES = {MAIN_STRESS: MAIN, SECONDARY_STRESS: SECONDARY}
WORD_EDGE = (MORPH_BREAK, STEM_BREAK, SYLLABLE_BREAK)
BLANK = boundary(frozenset({WORD_BREAK, *WORD_EDGE}), False, False)


def symbols_of(language: str, phones: PhoneSet) -> dict[str, Symbol]:
    """A language's phones, plain and optional, its silent marks and the stress marks."""
    symbols = dict(STRESSES)
    for mark in phones.marks:
        symbols[mark] = Symbol(mark, frozenset({ANY, SOUND, mark}), language)
    for phone, features in phones.features.items():
        is_vowel = phone in phones.vowels
        names = {ANY, SOUND, VOWEL if is_vowel else CONSONANT, phone, *map(feature_name, features)}
        for written in (phone, f"({phone})"):
            symbols[written] = Symbol(
                phone, frozenset({*names, written}), language, True, is_vowel, written != phone
            )
    return symbols


def written(sounds: Sounds) -> str:
    """Sounds as a rule's trace shows them."""
    shown = (symbol for symbol in sounds if symbol.text != SYLLABLE_BREAK)
    return "".join(f"({symbol.text})" if symbol.optional else symbol.text for symbol in shown)

"""Stress within one spoken word."""

from collections.abc import Iterable
from functools import lru_cache

from polysvox.lingware.phones import STEM_BREAK
from polysvox.phonology.symbols import MAIN, SECONDARY, Sounds, Symbol, feature_name

_REDUCED = feature_name("reduced")


def place_marks(sounds: Iterable[Symbol]) -> Sounds:
    """Move each stress mark directly before its vowel. Of two marks, the stronger stays."""
    placed: list[Symbol] = []
    waiting = None
    for symbol in sounds:
        if symbol is MAIN or symbol is SECONDARY:
            waiting = MAIN if waiting is MAIN else symbol
            continue
        if waiting and symbol.is_vowel:
            placed.append(waiting)
            waiting = None
        placed.append(symbol)
    return tuple(placed)


def with_main_stress(sounds: Sounds, side: str) -> Sounds:
    """Give the sounds a main stress, if they lack one, as near to `side` as is natural."""
    if MAIN in sounds:
        return sounds
    vowels = [at for at, symbol in enumerate(sounds) if symbol.is_vowel]
    full = [at for at in vowels if _REDUCED not in sounds[at].names and not sounds[at].optional]
    marked = [at for at in vowels if at and sounds[at - 1] is SECONDARY]
    if not vowels:
        return sounds
    at = (marked or full or vowels)[0 if side == "first" else -1]
    return place_marks((*sounds[:at], MAIN, *sounds[at:]))


@lru_cache(maxsize=1 << 12)
def settle(sounds: Sounds, side: str, accented: bool) -> Sounds:
    """Keep the main stress on `side`. Each other stem keeps one as a secondary stress."""
    if sounds.count(MAIN) < 2:
        return with_main_stress(sounds, side) if accented else sounds
    step = 1 if side == "first" else -1
    settled: list[Symbol] = []
    in_word = in_stem = False
    for symbol in sounds[::step]:
        if symbol is not MAIN:
            settled.append(symbol)
            in_stem = in_stem and STEM_BREAK not in symbol.names
        elif not in_stem:
            settled.append(SECONDARY if in_word else MAIN)
            in_word = in_stem = True
    return tuple(settled[::step])

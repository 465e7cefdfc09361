"""Lexicon entries made ready for the chart, and their conditions on the text around them."""

import functools
import re
from collections.abc import Iterator
from typing import NamedTuple

from polysvox.lingware.lexicon import Lexicon
from polysvox.lingware.signature import Signature, Symbol
from polysvox.lingware.statements import Entry

_SMALL_FOR_CAPITAL = 40
_CACHED_SPELLINGS = 20_000


class Condition(NamedTuple):
    after: re.Pattern[str] | None
    before: re.Pattern[str] | None

    def holds(self, text: str, start: int, end: int) -> bool:
        return (self.before is None or self.before.match(text, end) is not None) and (
            self.after is None or self.after.search(text, 0, start) is not None
        )


@functools.cache
def compile_condition(after: str, before: str) -> Condition | None:
    if not (after or before):
        return None
    return Condition(
        re.compile(rf"(?:{after})\Z") if after else None, re.compile(before) if before else None
    )


class Lexeme:
    __slots__ = ("bit", "condition", "entry", "has_capitals", "language", "symbol")

    def __init__(self, entry: Entry, symbol: Symbol, language: str) -> None:
        self.entry, self.symbol, self.language = entry, symbol, language
        self.bit = symbol.category.bit
        self.condition = compile_condition(entry.after, entry.before)
        self.has_capitals = entry.spelling != entry.spelling.lower()

    def case_penalty(self, written: str) -> int:
        pairs = zip(self.entry.spelling, written, strict=False)
        return _SMALL_FOR_CAPITAL * sum(own.isupper() and other.islower() for own, other in pairs)


class UnknownStem(NamedTuple):
    language: str
    letters: str


class Homographs(NamedTuple):
    """The lexemes of one spelling."""

    bits: int
    lexemes: tuple[Lexeme, ...]


class LexemeStore:
    def __init__(self, lexicon: Lexicon, language: str, signature: Signature) -> None:
        self.lexicon, self._language = lexicon, language
        self._symbols = [signature.symbol(constituent) for constituent in lexicon.constituents]
        self.prefixes = lexicon.trie.prefixes
        self.homographs = functools.lru_cache(_CACHED_SPELLINGS)(self._unpack)

    def _unpack(self, spelling: str) -> Homographs:
        lexemes = tuple(self._lexemes(spelling))
        return Homographs(sum({lexeme.bit for lexeme in lexemes}), lexemes)

    def _lexemes(self, spelling: str) -> Iterator[Lexeme]:
        for index, entry in self.lexicon.entries(spelling):
            yield Lexeme(entry, self._symbols[index], self._language)

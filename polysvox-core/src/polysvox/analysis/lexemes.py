"""Lexicon entries made ready for the chart, and their conditions on the text around them."""

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from polysvox.lingware.lexicon import Lexicon
from polysvox.lingware.signature import Signature, Symbol
from polysvox.lingware.statements import Entry

_SMALL_FOR_CAPITAL = 40
_CACHED_SPELLINGS = 20_000


@dataclass(frozen=True, eq=False, slots=True)
class Condition:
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

    def cost(self, text: str, start: int, end: int) -> int | None:
        """None if the lexeme cannot stand there."""
        if self.condition is not None and not self.condition.holds(text, start, end):
            return None
        if not self.has_capitals:
            return self.entry.penalty
        return self.entry.penalty + _case_penalty(self.entry.spelling, text[start:end])


@functools.lru_cache(4096)
def _case_penalty(spelling: str, written: str) -> int:
    pairs = zip(spelling, written, strict=False)
    return _SMALL_FOR_CAPITAL * sum(own.isupper() and other.islower() for own, other in pairs)


class UnknownStem(NamedTuple):
    language: str
    letters: str


Group = tuple[Lexeme, ...]  # the lexemes of one spelling and category


class Homographs(NamedTuple):
    """The lexemes of one spelling: each category's bit, lowest cost and lexemes.

    The cost is None where it depends on the text around the lexeme or on its case.
    """

    bits: int
    groups: tuple[tuple[int, int | None, Group], ...]

    def lexemes(self) -> Iterator[Lexeme]:
        return (lexeme for _, _, group in self.groups for lexeme in group)


class LexemeStore:
    def __init__(self, lexicon: Lexicon, language: str, signature: Signature) -> None:
        self.lexicon, self._language = lexicon, language
        self._symbols = [signature.symbol(constituent) for constituent in lexicon.constituents]
        self.prefixes = lexicon.trie.prefixes
        self.homographs = functools.lru_cache(_CACHED_SPELLINGS)(self._unpack)

    def _unpack(self, spelling: str) -> Homographs:
        groups: dict[int, list[Lexeme]] = {}
        for index, entry in self.lexicon.entries(spelling):
            lexeme = Lexeme(entry, self._symbols[index], self._language)
            groups.setdefault(lexeme.bit, []).append(lexeme)
        priced = ((bit, _fixed_cost(group), tuple(group)) for bit, group in groups.items())
        return Homographs(sum(groups), tuple(priced))


def _fixed_cost(group: list[Lexeme]) -> int | None:
    if any(lexeme.condition or lexeme.has_capitals for lexeme in group):
        return None
    return min(lexeme.entry.penalty for lexeme in group)

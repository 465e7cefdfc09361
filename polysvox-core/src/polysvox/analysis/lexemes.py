"""Lexicon entries made ready for the chart."""

import functools
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import marisa_trie

from polysvox.analysis.conditions import compile_condition
from polysvox.lingware.lexicon import AFFIX_PENALTY, Lexicon
from polysvox.lingware.signature import Signature, Symbol
from polysvox.lingware.statements import Entry

_SMALL_FOR_CAPITAL = 40
_CACHED_SPELLINGS = 2_500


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


# The lexemes of one spelling and category: its index and bit, the least that they can cost,
# whether they cost just that in any text, and the lexemes.
Group = tuple[int, int, int, bool, Any]
Groups = tuple[Group, ...]


class Homographs(NamedTuple):
    """The lexemes of one spelling."""

    bits: int
    groups: Groups
    groups_if_small: Groups  # the same, for text without capitals

    def lexemes(self) -> Iterator[Lexeme]:
        return (lexeme for *_, group in self.groups for lexeme in group)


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
            groups.setdefault(lexeme.symbol.category.index, []).append(lexeme)
        small: list[Group] = []
        anyhow: list[Group] = []
        for index, group in groups.items():
            bit, lexemes = group[0].bit, tuple(group)
            lowest = min([lexeme.entry.penalty for lexeme in group])
            is_free = not any(lexeme.condition for lexeme in group)
            has_capitals = any(lexeme.has_capitals for lexeme in group)
            anyhow.append((index, bit, lowest, is_free and not has_capitals, lexemes))
            if is_free and has_capitals:
                lowest = min([lexeme.cost(spelling, 0, len(spelling)) or 0 for lexeme in group])
                small.append((index, bit, lowest, True, lexemes))
            else:
                small.append(anyhow[-1])
        return Homographs(sum(group[1] for group in small), tuple(anyhow), tuple(small))


class Affixes:
    """The cheap lexemes of several stores, merged so that one lookup finds them."""

    def __init__(self, stores: Sequence[LexemeStore], characters: int) -> None:
        self.characters = characters  # the categories of letters and digits that are spelled out
        self._stores: dict[str, list[LexemeStore]] = {}
        for store in stores:
            for spelling in store.lexicon.cheap_spellings:
                self._stores.setdefault(spelling, []).append(store)
        self.prefixes = marisa_trie.Trie(self._stores).prefixes
        self.find = functools.cache(self._merge)

    def _merge(self, spelling: str) -> tuple[int, Groups]:
        groups = tuple(
            group
            for store in self._stores[spelling]
            for group in store.homographs(spelling).groups_if_small
            if any(x.entry.penalty <= AFFIX_PENALTY and not x.has_capitals for x in group[-1])
        )
        return sum({group[1] for group in groups}), groups

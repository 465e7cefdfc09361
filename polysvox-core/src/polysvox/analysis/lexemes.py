"""Lexicon entries made ready for the chart, and their conditions on the text around them."""

import functools
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import marisa_trie

from polysvox.lingware.lexicon import AFFIX_PENALTY, Lexicon
from polysvox.lingware.signature import Signature, Symbol
from polysvox.lingware.statements import Entry

_SMALL_FOR_CAPITAL = 40
_CACHED_SPELLINGS = 2_500


class Condition:
    """Most conditions are never asked, so each compiles its patterns on first use."""

    def __init__(self, after: str, before: str) -> None:
        self._after, self._before = after, before

    @functools.cached_property
    def _matches_before(self) -> Callable[[str, int], object]:
        return re.compile(self._before).match

    @functools.cached_property
    def _matches_after(self) -> Callable[[str, int, int], object]:
        return re.compile(rf"(?:{self._after})\Z").search

    @functools.cached_property
    def _find_before(self) -> Callable[[str], Iterator[re.Match[str]]]:
        return re.compile(f"(?={self._before})").finditer

    def places(self, text: str) -> list[int]:
        """Where an empty lexeme with this condition can stand."""
        places = [match.start() for match in self._find_before(text)]
        if not (places and self._after):
            return places
        return [place for place in places if self._matches_after(text, 0, place)]

    def holds(self, text: str, start: int, end: int) -> bool:
        if self._before and not self._matches_before(text, end):
            return False
        return not self._after or bool(self._matches_after(text, 0, start))


@functools.cache
def compile_condition(after: str, before: str) -> Condition | None:
    return Condition(after, before) if after or before else None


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


Groups = tuple[tuple[int, int, int | None, Group], ...]


class Homographs(NamedTuple):
    """The lexemes of one spelling: each category's index and bit, lowest cost and lexemes.

    The cost is None where it depends on the text.
    """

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
        small: list[tuple[int, int, int | None, Group]] = []
        anyhow = small.copy()
        for index, group in groups.items():
            bit = group[0].bit
            is_fixed = not any(lexeme.condition for lexeme in group)
            cost = (
                min(lexeme.cost(spelling, 0, len(spelling)) or 0 for lexeme in group)
                if is_fixed
                else None
            )
            small.append((index, bit, cost, tuple(group)))
            has_capitals = any(lexeme.has_capitals for lexeme in group)
            anyhow.append((index, bit, None, small[-1][-1]) if has_capitals else small[-1])
        return Homographs(sum(group[1] for group in small), tuple(anyhow), tuple(small))


class Affixes:
    """The cheap lexemes of several stores, merged so that one lookup finds them."""

    def __init__(self, stores: Sequence[LexemeStore]) -> None:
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

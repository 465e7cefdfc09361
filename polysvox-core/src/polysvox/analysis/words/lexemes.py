"""Lexicon entries made ready for the chart."""

import functools
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import marisa_trie

from polysvox._util.memo import Memo
from polysvox.analysis.parser.edges import UNLIMITED
from polysvox.analysis.words.conditions import compile_condition
from polysvox.errors import Location
from polysvox.lingware.lexicon import AFFIX_PENALTY, Lexicon, Record
from polysvox.lingware.signature import Category, Signature, Symbol
from polysvox.lingware.statements import Entry

_SMALL_FOR_CAPITAL = 40
_CACHED_SPELLINGS = 2_500


class Lexeme:
    __slots__ = ("_entry", "_lexicon", "_record", "condition", "language", "penalty", "symbol")

    def __init__(self, lexicon: Lexicon, record: Record, symbol: Symbol, language: str) -> None:
        self._lexicon, self._record, self.symbol, self.language = lexicon, record, symbol, language
        _, self.penalty, _, after, before = record[:5]
        self.condition = compile_condition(after, before) if after or before else None
        self._entry: Entry | None = None

    @property
    def entry(self) -> Entry:
        """Unpacked on demand, since few lexemes ever win."""
        if self._entry is None:
            self._entry = self._lexicon.entry(self._record)
        return self._entry

    def cost(self, text: str, start: int, end: int) -> int | None:
        """None if the lexeme cannot stand there."""
        if self.condition is not None and not self.condition.holds(text, start, end):
            return None
        spelling = self._record[2]
        if spelling.islower():
            return self.penalty
        return self.penalty + _case_penalty(spelling, text[start:end])


@functools.lru_cache(4096)
def _case_penalty(spelling: str, written: str) -> int:
    pairs = zip(spelling, written, strict=False)
    return _SMALL_FOR_CAPITAL * sum(own.isupper() and other.islower() for own, other in pairs)


class UnknownStem(NamedTuple):
    language: str
    letters: str
    sounds: str = ""  # of a foreign name, by the spelling rules at `where`
    where: Location | None = None


# The lexemes of one spelling and category: its index and bit, the least that they can cost,
# whether they cost just that in any text, and the lexemes.
Group = tuple[int, int, int, bool, Any]
Groups = Sequence[Group]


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
        self._symbols = Memo[int, Symbol](lambda at: signature.symbol(lexicon.constituents[at]))
        self.prefixes = lexicon.trie.prefixes
        self.homographs = functools.lru_cache(_CACHED_SPELLINGS)(self._unpack)

    def _unpack(self, spelling: str) -> Homographs:
        by_category: dict[Category, list[Lexeme]] = {}
        cased = set()
        for record in self.lexicon.records(spelling):
            symbol = self._symbols[record[0]]
            lexeme = Lexeme(self.lexicon, record, symbol, self._language)
            by_category.setdefault(symbol.category, []).append(lexeme)
            if record[2] != spelling:
                cased.add(symbol.category)
        bits = 0
        small: list[Group] = []
        anyhow: list[Group] = []
        for category, lexemes in by_category.items():
            bits |= category.bit
            lowest, is_free = UNLIMITED, True
            for lexeme in lexemes:
                lowest, is_free = min(lowest, lexeme.penalty), is_free and not lexeme.condition
            group = category.index, category.bit, lowest, is_free and category not in cased, lexemes
            anyhow.append(group)
            if is_free and category in cased:
                lowest = min([lexeme.cost(spelling, 0, len(spelling)) or 0 for lexeme in lexemes])
                group = category.index, category.bit, lowest, True, lexemes
            small.append(group)
        return Homographs(bits, anyhow, small if cased else anyhow)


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
            if any(x.penalty <= AFFIX_PENALTY and x.entry.spelling == spelling for x in group[-1])
        )
        return sum({group[1] for group in groups}), groups

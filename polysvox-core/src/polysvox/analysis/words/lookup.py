"""Lexicon lookup (2007, Sections 4 and 5): the terminal edges over one chunk of the stream."""

import functools
import re
import unicodedata
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from polysvox.analysis.parser.edges import UNLIMITED, Edge
from polysvox.analysis.unknown.stems import LetterModel
from polysvox.analysis.words.conditions import Condition
from polysvox.analysis.words.figures import Figure, Placed
from polysvox.analysis.words.lexemes import Affixes, Groups, Lexeme, LexemeStore, UnknownStem
from polysvox.lingware.language_set import CompiledLanguage
from polysvox.lingware.signature import Signature, Symbol
from polysvox.lingware.twolevel import LexicalForm

# The condition of costly empty lexemes, which would otherwise split every word at every letter.
THOROUGH = "thorough"
_TRIPLE_CAPITAL = re.compile(r"\b([A-Z])\1\1\b")  # AAA is an acronym, and no drawn-out word
_LETTER_RUN = re.compile(r"[^\W\d_]+")
# An unknown stem starts its run of letters, or else reaches to within an ending of its end.
_SHORTEST_PART, _SHORTEST_LAST_PART, _LONGEST_ENDING = 3, 4, 3
_LONGEST_SPELLED = 3  # in small letters, where the word is also in the lexicon
# The letter model has seen the words of the lexicon, so it must not compete with them.
_KNOWN_ALREADY = 70
# What a mark and a letter are taken to cost.
_MARK, _PER_LETTER = 45, 22


class LanguageLookup:
    """All that lookup needs of one language."""

    def __init__(self, compiled: CompiledLanguage, signature: Signature) -> None:
        self._language = compiled.language
        self.code = compiled.language.code
        self.spelling = compiled.spelling
        self.stores = [LexemeStore(lexicon, self.code, signature) for lexicon in compiled.lexica]
        self.stem_symbols = [signature.symbol(c) for c in signature.role(self.code, "unknown_stem")]
        self.alphabet = frozenset().union(*(lexicon.alphabet for lexicon in compiled.lexica))

    @functools.cached_property
    def letters(self) -> LetterModel:
        return LetterModel(self._language)

    def can_spell(self, letters: str) -> bool:
        bare = (unicodedata.normalize("NFD", letter)[0] for letter in set(letters) - self.alphabet)
        return all(letter in self.alphabet or letter in self.letters.alphabet for letter in bare)


class UnknownStems(NamedTuple):
    """Stands in for a group of lexemes."""

    symbol: Symbol
    cost: int
    language: str
    letters: str


# The end, the penalty of two-level rules, and the fields of Homographs.
Match = tuple[int, int, int, Groups]


class ChunkLookup:
    def __init__(
        self,
        text: str,
        languages: Sequence[LanguageLookup],
        affixes: Affixes | None = None,
        figures: Sequence[Placed] = (),
    ) -> None:
        """With `affixes`, stems are sought only at a word's start and after prefixes."""
        self.size = len(text)
        self.thorough = False  # with unknown stems and costly empty lexemes
        self.known: set[tuple[str, int, int]] = set()  # language and span of the words found
        self.text, self._lower = text, text.lower()
        self._forms = [(each, each.spelling.lexical_forms(self._lower)) for each in languages]
        if _TRIPLE_CAPITAL.search(text):
            self._forms = [
                (each, [form for form in forms if len(form.text) >= self.size] or forms)
                for each, forms in self._forms
            ]
        self._plain: list[LexemeStore] = []
        self._respelt: list[tuple[list[LexemeStore], list[LexicalForm]]] = []
        for language, forms in self._forms:
            if len(forms) == 1 and forms[0].text == self._lower:
                self._plain += language.stores
            else:
                self._respelt.append((language.stores, forms))
        self._affixes, self._figures = affixes, figures
        self._matches: dict[int, list[Match]] = {}
        self._places: dict[Hashable, list[int]] = {}

    def widen(self) -> None:
        """Seeks stems everywhere, as compounds need."""
        self._affixes = None

    @functools.cached_property
    def marks(self) -> int:
        """What the characters other than letters are taken to cost."""
        return _MARK * sum(not (character.isalpha() or character == " ") for character in self.text)

    def may_start_stem(self, vertex: int, after_prefix: bool) -> bool:
        text = self.text
        if not (self._affixes and vertex):
            return True
        if vertex >= self.size - 1:
            return False
        return after_prefix or not (text[vertex].islower() and text[vertex - 1].isalpha())

    def excluded(self) -> dict[int, int]:
        """By vertex, the categories not worth trying: a frequent word is not spelled out."""
        if not self._affixes:
            return {}
        runs = (run for run in _LETTER_RUN.finditer(self.text) if run[0][1:].islower())
        long = (range(*run.span()) for run in runs if len(run[0]) > _LONGEST_SPELLED)
        return {vertex: self._affixes.characters for run in long for vertex in run}

    def matches(self, vertex: int, stems: bool = True) -> list[Match]:
        if self._affixes and not stems:
            find = self._affixes.find
            spellings = self._affixes.prefixes(self._lower[vertex:])
            return [(vertex + len(each), 0, *find(each)) for each in spellings]
        if vertex not in self._matches:
            self._matches[vertex] = self._look_up(vertex)
        if self.thorough:
            return self._matches[vertex] + self._unknown_stems.get(vertex, [])
        return self._matches[vertex]

    def price(self, group: Sequence[Lexeme], start: int, end: int) -> int | None:
        """The lowest cost among the lexemes that can stand there."""
        lowest = None
        for lexeme in group:
            cost = lexeme.cost(self.text, start, end)
            if lowest is None or (cost is not None and cost < lowest):
                lowest = cost
        return lowest

    def edges(
        self, group: Sequence[Lexeme] | UnknownStems, start: int, end: int, penalty: int, limit: int
    ) -> list[Edge]:
        if isinstance(group, UnknownStems):
            stem = UnknownStem(group.language, group.letters)
            return [Edge(group.symbol, start, end, group.cost, leaf=stem)]
        return [
            Edge(lexeme.symbol, start, end, cost + penalty, leaf=lexeme)
            for lexeme in group
            if (cost := lexeme.cost(self.text, start, end)) is not None and cost + penalty <= limit
        ]

    def all_edges(self) -> list[Edge]:
        return [
            edge
            for start in range(self.size)
            for end, penalty, _, groups in self.matches(start)
            for *_, group in groups
            for edge in self.edges(group, start, end, penalty, UNLIMITED)
        ]

    def holds(self, condition: Hashable, vertex: int) -> bool:
        """Whether an empty lexeme with the condition can stand at the vertex."""
        if condition in self._places:
            return vertex in self._places[condition]
        if isinstance(condition, Condition):
            return condition.holds(self.text, vertex, vertex)
        return self.thorough

    def places(self, condition: Hashable) -> Sequence[int]:
        """All the vertices where `holds` is true."""
        if not isinstance(condition, Condition):
            return range(self.size + 1 if self.thorough else 0)
        if condition not in self._places:
            self._places[condition] = condition.places(self.text)
        return self._places[condition]

    def guess_cost(self) -> int:
        """A generous estimate for the chunk, from the lexemes that start it."""
        return (
            min(
                (
                    cost + _PER_LETTER * (self.size - end)
                    for end, _, _, groups in self.matches(0)
                    for _, _, cost, is_exact, _ in groups
                    if is_exact
                ),
                default=UNLIMITED,
            )
            + self.marks
            + _MARK
        )

    @functools.cached_property
    def cheapest_spelling(self) -> int:
        """What the chunk costs as unknown stems, in the language that its letters suit best."""
        totals: dict[str, int] = {}
        for language, _, _, costs in self._letter_runs:
            totals[language.code] = totals.get(language.code, 0) + costs[-1]
        return min(totals.values(), default=UNLIMITED) + self.marks

    def _look_up(self, vertex: int) -> list[Match]:
        rest = self._lower[vertex:]
        which = 2 if self.text.endswith(rest) else 1
        matches: list[Match] = [
            (vertex + len(spelling), 0, (found := store.homographs(spelling))[0], found[which])  # type: ignore[misc]
            for store in self._plain
            for spelling in store.prefixes(rest)
            if spelling
        ]
        for stores, forms in self._respelt:
            matches += self._look_up_forms(vertex, stores, forms)
        for start, end, source, match in self._figures:
            if start == vertex:
                figure, category = Figure(source, match), source.symbol.category
                group = category.index, category.bit, figure.penalty, True, [figure]
                matches.append((end, 0, category.bit, (group,)))
        return matches

    def _look_up_forms(
        self, vertex: int, stores: list[LexemeStore], forms: list[LexicalForm]
    ) -> Iterator[Match]:
        seen = set()
        for text, offsets, penalty in forms:
            if vertex not in offsets:
                continue
            position = offsets.index(vertex)
            for store in stores:
                for spelling in store.prefixes(text[position:]):
                    end = offsets[position + len(spelling)]
                    if end > vertex and (store, spelling, end) not in seen:
                        seen.add((store, spelling, end))
                        changed = spelling != self._lower[vertex:end]
                        yield end, penalty if changed else 0, *store.homographs(spelling)[:2]

    @functools.cached_property
    def _letter_runs(self) -> list[tuple[LanguageLookup, str, Sequence[int], list[int]]]:
        """Each run of letters in each language, with its vertices and its running costs."""
        runs = []
        for language, forms in self._forms:
            if not language.stem_symbols:
                continue
            text: str = self._lower
            offsets: Sequence[int] = range(self.size + 1)
            if "\n" in text and forms:
                text, offsets, _ = min(forms, key=lambda form: (len(form.text), form.penalty))
            for run in _LETTER_RUN.finditer(text):
                if language.can_spell(run[0]):
                    vertices = offsets[run.start() : run.end() + 1]
                    runs.append(
                        (language, run[0], vertices, language.letters.running_costs(run[0]))
                    )
        return runs

    @functools.cached_property
    def _unknown_stems(self) -> dict[int, list[Match]]:
        stems: dict[int, list[Match]] = {}
        for language, letters, vertices, costs in self._letter_runs:
            length = len(letters)
            own = (span for code, *span in self.known if code == language.code)
            is_known = any(start <= vertices[0] and vertices[-1] <= end for start, end in own)
            spans = [(0, end) for end in range(min(_SHORTEST_PART, length), length + 1)]
            spans += [
                (start, end)
                for start in range(2, length)
                for end in range(
                    max(start + _SHORTEST_LAST_PART, length - _LONGEST_ENDING), length + 1
                )
            ]
            for start, end in spans:
                # Each stem pays for a word's end, or parts would cost less than the whole.
                cost = costs[end] - costs[start] + costs[-1] - costs[-2] + is_known * _KNOWN_ALREADY
                for symbol in language.stem_symbols:
                    bit = symbol.category.bit
                    stem = UnknownStems(symbol, cost, language.code, letters[start:end])
                    match = vertices[end], 0, bit, ((symbol.category.index, bit, cost, True, stem),)
                    stems.setdefault(vertices[start], []).append(match)
        return stems

"""Lexicon lookup (2007, Sections 4 and 5): the terminal edges over one chunk of the stream."""

import functools
import re
import unicodedata
from collections.abc import Iterator, Sequence

from polysvox.analysis.edges import Edge
from polysvox.analysis.lexemes import Condition, Homographs, LexemeStore, UnknownStem
from polysvox.analysis.stems import LetterModel
from polysvox.lingware.language_set import CompiledLanguage
from polysvox.lingware.signature import Signature
from polysvox.lingware.twolevel import LexicalForm

# The condition of costly empty lexemes, which would otherwise split every word at every letter.
THOROUGH = "thorough"
_LETTER_RUN = re.compile(r"[^\W\d_]+")
# An unknown stem starts its run of letters, or else reaches to within an ending of its end.
_SHORTEST_PART, _SHORTEST_LAST_PART, _LONGEST_ENDING = 3, 4, 3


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


class ChunkLookup:
    """Looks up only the vertices that the chart reaches."""

    def __init__(self, text: str, languages: Sequence[LanguageLookup]) -> None:
        self.size = len(text)
        self.thorough = False  # with unknown stems and costly empty lexemes
        self._text, self._lower = text, text.lower()
        self._forms = [(each, each.spelling.lexical_forms(self._lower)) for each in languages]
        self._plain: list[LexemeStore] = []
        self._respelt: list[tuple[list[LexemeStore], list[LexicalForm]]] = []
        for language, forms in self._forms:
            if len(forms) == 1 and forms[0].text == self._lower:
                self._plain += language.stores
            else:
                self._respelt.append((language.stores, forms))
        self._matches: dict[int, list[tuple[int, int, Homographs]]] = {}
        self._ahead: dict[int, int] = {}
        self._held: dict[tuple[Condition, int], bool] = {}

    def ahead(self, vertex: int) -> int:
        if vertex not in self._ahead:
            bits = 0
            for _, _, homographs in self._look_up(vertex):
                bits |= homographs.bits
            self._ahead[vertex] = bits
        bits = self._ahead[vertex]
        if self.thorough:
            for edge in self._unknown_stems.get(vertex, ()):
                bits |= edge.label.category.bit
        return bits

    def starting(self, vertex: int, wanted: int) -> list[Edge]:
        edges, text = [], self._text
        for end, penalty, (bits, lexemes) in self._look_up(vertex):
            if not bits & wanted:
                continue
            for lexeme in lexemes:
                if lexeme.bit & wanted and (
                    lexeme.condition is None or lexeme.condition.holds(text, vertex, end)
                ):
                    cost = penalty + lexeme.entry.penalty
                    if lexeme.has_capitals:
                        cost += lexeme.case_penalty(text[vertex:end])
                    edges.append(Edge(lexeme.symbol, vertex, end, cost, leaf=lexeme))
        if self.thorough:
            stems = self._unknown_stems.get(vertex, ())
            edges += [edge for edge in stems if edge.label.category.bit & wanted]
        return edges

    def holds(self, condition: Condition | str, vertex: int) -> bool:
        if isinstance(condition, str):
            return self.thorough
        held = self._held.get((condition, vertex))
        if held is None:
            held = self._held[condition, vertex] = condition.holds(self._text, vertex, vertex)
        return held

    def cheapest_spelling(self) -> int | None:
        """What the letters cost as unknown stems, in the language that they suit best."""
        totals: dict[str, int] = {}
        for language, _, _, costs in self._letter_runs:
            totals[language.code] = totals.get(language.code, 0) + costs[-1]
        return min(totals.values(), default=None)

    def _look_up(self, vertex: int) -> list[tuple[int, int, Homographs]]:
        matches = self._matches.get(vertex)
        if matches is None:
            rest = self._lower[vertex:]
            matches = self._matches[vertex] = [
                (vertex + len(spelling), 0, store.homographs(spelling))
                for store in self._plain
                for spelling in store.prefixes(rest)
                if spelling
            ]
            for stores, forms in self._respelt:
                matches += self._look_up_forms(vertex, stores, forms)
        return matches

    def _look_up_forms(
        self, vertex: int, stores: list[LexemeStore], forms: list[LexicalForm]
    ) -> Iterator[tuple[int, int, Homographs]]:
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
                        yield end, penalty if changed else 0, store.homographs(spelling)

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
    def _unknown_stems(self) -> dict[int, list[Edge]]:
        stems: dict[int, list[Edge]] = {}
        for language, letters, vertices, costs in self._letter_runs:
            length = len(letters)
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
                cost = costs[end] - costs[start] + costs[-1] - costs[-2]
                leaf = UnknownStem(language.code, letters[start:end])
                stems.setdefault(vertices[start], []).extend(
                    Edge(symbol, vertices[start], vertices[end], cost, leaf=leaf)
                    for symbol in language.stem_symbols
                )
        return stems

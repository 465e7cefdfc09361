"""Word analysis: a chunk of the stream becomes a small lattice of words of all languages."""

import copy
import functools
from collections.abc import Iterator, Sequence

from polysvox.analysis.costs import Costs, Shape
from polysvox.analysis.parser.chart import Chart
from polysvox.analysis.parser.edges import NOWHERE, UNLIMITED, Edge
from polysvox.analysis.parser.rule_index import Empty, RuleIndex
from polysvox.analysis.words.choices import (
    Choice,
    by_base,
    level_languages,
    shape_of,
    share_classes,
)
from polysvox.analysis.words.figures import Figure, FigureFinder, Placed
from polysvox.analysis.words.lexeme_beam import BeamTerminals, LexemeBeam, unpruned
from polysvox.analysis.words.lexemes import Affixes, Lexeme, LexemeStore, UnknownStem
from polysvox.analysis.words.lookup import THOROUGH, ChunkLookup, LanguageLookup
from polysvox.analysis.words.neighbours import Neighbours
from polysvox.lingware.language_set import LanguageSet
from polysvox.lingware.lexicon import compile_lexicon
from polysvox.lingware.statements import Entry, Statements

_CACHED_CHUNKS = 4_000
_SPAN_BEAM = 150
_READING_BEAM, _NARROWEST_BEAM, _USUAL_RULES = 95, 50, 5
_GUESS_MARGIN = 150  # a search that falls short has to be made again
_EDGES_PER_LETTER = 400
_COSTLY_EMPTY = 100
# Unknown stems are tried unless known words cost clearly less than the bare letters would.
_SURELY_KNOWN, _UNKNOWN_MARGIN = 135, 10
_SIMPLE_WORD = 165  # no compound could rival a word that costs less
_RAREST_WORD = 245  # a dearer reading is more likely a chance compound than a word
_GAP = 400


class WordAnalyser:
    def __init__(self, lingware: LanguageSet, costs: Costs) -> None:
        self._lingware, self._costs = lingware, costs
        signature = lingware.signature
        self.lookups = {
            code: LanguageLookup(c, signature) for code, c in lingware.languages.items()
        }
        productions = lingware.productions("word")
        self._rules = RuleIndex(productions, self._empty_lexemes())
        words = [category for category in signature.categories.values() if category.pos]
        self._goals = {
            code: sum(word.bit for word in words if not code or word.language in (code, ""))
            for code in ("", *lingware.languages)
        }
        self._neighbours = Neighbours(productions, self._rules, self._goals[""])
        self._rules.look_ahead(self._neighbours.follows.__getitem__)
        self._affixes = Affixes(
            [store for each in self.lookups.values() for store in each.stores],
            sum({signature.role_mask(code, "character") for code in lingware.languages}),
        )
        self.figures = FigureFinder(lingware)
        self._has_user_words = lingware.has_user_words
        self.analyse = functools.lru_cache(_CACHED_CHUNKS)(self._analyse)

    def _empty_lexemes(self) -> Iterator[Empty]:
        for lookup in self.lookups.values():
            for lexeme in (x for store in lookup.stores for x in store.homographs("").lexemes()):
                penalty = lexeme.penalty
                condition = lexeme.condition or (THOROUGH if penalty >= _COSTLY_EMPTY else None)
                edge = Edge(lexeme.symbol, NOWHERE, NOWHERE, penalty, leaf=lexeme)
                yield Empty(edge, frozenset([condition] if condition else []))

    def _analyse(
        self, text: str, language: str = "", figures: tuple[Placed, ...] | None = None
    ) -> Sequence[Choice]:
        """The words on the cheap paths through the chunk, ordered by their start.

        Without `figures`, they are sought in the chunk alone.
        """
        if figures is None:
            figures = self._figures_within(text, language)
        lookups = [self.lookups[language]] if language else list(self.lookups.values())
        common = [figure for figure in figures if not figure.source.entry.base]
        choices = self._read(text, language, lookups, common)
        own = {
            base: self._read(text, language, lookups, [*common, *_of_base(figures, base)])
            for base in sorted({figure.source.entry.base for figure in figures} - {""})
        }
        return by_base(choices, own, self._costs.codes) if own else choices

    def as_written(self, text: str, language: str) -> Sequence[Choice]:
        """Without the user's respellings, which must not rewrite each other."""
        figures = [f for f in self._figures_within(text, language) if not f.source.entry.respelt]
        lookup = copy.copy(self.lookups[language])
        lookup.stores = [store for store in lookup.stores if not store.lexicon.is_respelt]
        return self._read(text, language, [lookup], figures)

    def _figures_within(self, text: str, language: str) -> tuple[Placed, ...]:
        """A word of letters is none without its context: "a" is not always a lone letter."""
        return () if text.strip().isalpha() else tuple(self.figures.find(text, language))

    def _read(
        self, text: str, language: str, lookups: list[LanguageLookup], figures: Sequence[Placed]
    ) -> list[Choice]:
        lookup = ChunkLookup(text, lookups, None if language else self._affixes, figures)
        goal, size = self._goals[language], len(text)
        words: list[Edge] = []
        cheapest, simple = UNLIMITED, _SIMPLE_WORD + lookup.marks
        beam = LexemeBeam(lookup, self._neighbours, simple + _READING_BEAM)
        if beam.cheapest <= simple:
            words, cheapest = self._parse_beam(beam, goal, attempts=2)
        if cheapest > simple:
            lookup.widen()
            beam = self._beam(lookup)
            if not _may_be_unknown(lookup, beam.cheapest - _READING_BEAM):
                words, cheapest = self._parse_beam(beam, goal, attempts=2)
        if _may_be_unknown(lookup, cheapest):
            lookup.widen()
            lookup.thorough = True
            lookup.known = {
                (word.label.category.language, word.start, word.end)
                for word in words
                if word.cost <= _RAREST_WORD and not word.label.switched
            }
            words, cheapest = self._parse_beam(self._beam(lookup), goal, attempts=2)
        if cheapest == UNLIMITED:
            beam = LexemeBeam(lookup, self._neighbours, UNLIMITED)
            words, cheapest = self._parse_beam(beam, goal, attempts=4)
        if cheapest == UNLIMITED:
            lexemes = unpruned(lookup.all_edges(), lookup, self._neighbours)
            words = self._parse(lexemes, [goal] * size, goal)
            words += [Edge(None, start, start + 1, _GAP) for start in range(size)]
        if self._has_user_words:
            words = _prefer_user_words(words, size)
        return self._choices(text, _on_cheap_paths(words, size), lookups)

    def impose(self, text: str, language: str, sounds: str, spoken: str | None) -> Sequence[Choice]:
        """The whole chunk as one name with the given sounds."""
        signature, size = self._lingware.signature, len(text)
        stems = signature.role(language, "name_stem") or signature.role(language, "unknown_stem")
        lookups = [self.lookups[language]]
        lookup = ChunkLookup(text, lookups)
        edges = [edge for edge in lookup.all_edges() if edge.start == size - 1]
        entries = [Entry(stem, text[:-1].lower(), sounds, spoken=spoken) for stem in stems]
        lexicon = compile_lexicon(
            [Statements(entries=entries)], self._lingware.languages[language].language
        )
        for lexeme in (
            LexemeStore(lexicon, language, signature).homographs(text[:-1].lower()).lexemes()
        ):
            edges.append(Edge(lexeme.symbol, 0, size - 1, 0, leaf=lexeme))
        goal = self._goals[language]
        lexemes = unpruned(edges, lookup, self._neighbours)
        words = [word for word in self._parse(lexemes, [goal], goal) if word.end == size]
        return self._choices(text, words, lookups) if words else self.analyse(text, language)

    def name(self, text: str, start: int, end: int, stem: UnknownStem, cost: int) -> list[Choice]:
        """The chunk in the stem's language, with the stem as a name; none if that is no word."""
        signature, size = self._lingware.signature, len(text)
        code, goal = stem.language, self._goals[stem.language]
        lookup = ChunkLookup(text, [self.lookups[code]])
        edges = [edge for edge in lookup.all_edges() if edge.end <= start or edge.start >= end]
        for name in signature.role(code, "name_stem"):
            edges.append(Edge(signature.symbol(name), start, end, cost, leaf=stem))
        words = self._parse(unpruned(edges, lookup, self._neighbours), [goal] * size, goal)
        if _forward(words, size)[size] == UNLIMITED:
            return []
        return self._choices(text, _on_cheap_paths(words, size), [self.lookups[code]])

    def _beam(self, lookup: ChunkLookup) -> LexemeBeam:
        beam = LexemeBeam(lookup, self._neighbours, lookup.guess_cost() + _GUESS_MARGIN)
        if beam.cheapest + _READING_BEAM <= beam.bound:
            return beam
        return LexemeBeam(lookup, self._neighbours, beam.cheapest + 2 * _READING_BEAM)

    def _parse_beam(self, beam: LexemeBeam, goal: int, attempts: int) -> tuple[list[Edge], int]:
        """Widens the beam where the rules cost much more than the lexemes alone."""
        words: list[Edge] = []
        width = _USUAL_RULES + _READING_BEAM
        cheapest, limit = UNLIMITED, beam.cheapest + width
        for _ in range(attempts if beam.cheapest < UNLIMITED else 0):
            terminals = beam.within(limit)
            words = self._parse(terminals, [goal], goal)
            cheapest = _forward(words, terminals.size)[-1]
            if cheapest + _NARROWEST_BEAM <= limit:
                break
            width *= 2
            limit = cheapest + _READING_BEAM if cheapest < UNLIMITED else beam.cheapest + width
        return words, cheapest

    def _parse(self, lexemes: BeamTerminals, goals: list[int], words: int) -> list[Edge]:
        chart = Chart(
            self._rules,
            lexemes,
            goals,
            chain=words,
            beam=_SPAN_BEAM,
            edges_per_vertex=_EDGES_PER_LETTER,
        )
        edges = (edge for ending in chart.passive for edge in ending)
        return [edge for edge in edges if edge.left and edge.label.category.bit & words]

    def _choices(self, text: str, words: list[Edge], lookups: list[LanguageLookup]) -> list[Choice]:
        choices: dict[tuple[int, int, int], Choice] = {}
        for word in sorted(words, key=lambda word: (word.start, word.cost)):
            start, end, symbol = word.start, word.end, word.label
            if symbol is None:
                for tag in (self._costs.tag(lookup.code, "X") for lookup in lookups):
                    gap = Choice(start, end, tag, False, Shape.NONE, word.cost, [])
                    choices.setdefault((start, end, tag), gap)
                continue
            word_class = "STOP" if symbol.ends else symbol.category.pos
            tag = self._costs.tag(symbol.category.language, word_class)
            if (start, end, tag) not in choices:
                shape = shape_of(text[start:end])
                choices[start, end, tag] = Choice(
                    start, end, tag, bool(symbol.ends), shape, word.cost, []
                )
            choices[start, end, tag].readings.append((word.cost, word))
        self._adjust(text, list(choices.values()))
        return list(choices.values())

    def _adjust(self, text: str, choices: list[Choice]) -> None:
        rivals: dict[tuple[int, int], dict[str, list[Choice]]] = {}
        for choice in choices:
            code, _ = self._costs.tags[choice.tag]
            rivals.setdefault((choice.start, choice.end), {}).setdefault(code, []).append(choice)
        for (start, end), by_language in rivals.items():
            written = text[start:end].strip().lower()
            if not any(map(str.isalpha, written)):
                level_languages(list(by_language.values()))
                continue
            for code, rivals_in_code in by_language.items():
                # A treebank's counts of "I" or "a" know nothing of the cue that a form has seen.
                group = [choice for choice in rivals_in_code if not _is_figure(choice)]
                counts = self._lingware.languages[code].classes.words.get(written)
                if counts and len(group) > 1:
                    share_classes(group, [counts.get(self._costs.tags[c.tag][1], 0) for c in group])


def _is_figure(choice: Choice) -> bool:
    terminals = choice.readings[0][1].terminals() if choice.readings else []
    return any(isinstance(edge.leaf, Figure) for edge in terminals)


def _of_base(figures: Sequence[Placed], base: str) -> list[Placed]:
    return [figure for figure in figures if figure.source.entry.base == base]


def _may_be_unknown(lookup: ChunkLookup, cost: int) -> bool:
    return cost > _SURELY_KNOWN and cost > min(
        lookup.cheapest_spelling + _UNKNOWN_MARGIN, UNLIMITED // 2
    )


def _prefer_user_words(words: list[Edge], size: int) -> list[Edge]:
    def claimed(word: Edge) -> set[tuple[int, int]]:
        lexemes = (edge for edge in word.terminals() if isinstance(edge.leaf, Lexeme))
        # A penalty above the entry's own means that its capitals were not written.
        return {
            (e.start, e.end) for e in lexemes if e.leaf.entry.overrides and e.cost == e.leaf.penalty
        }

    claims = {word: claimed(word) for word in _on_cheap_paths(words, size)}
    spans = set().union(*claims.values())
    kept = [
        word
        for word in words
        if claims.get(word)
        or any(word.start == end for _, end in spans)
        or not any(word.start < end and start < word.end for start, end in spans)
    ]
    return kept if _forward(kept, size)[size] < UNLIMITED else words


def _forward(words: list[Edge], size: int) -> list[int]:
    costs = [0] + [UNLIMITED] * size
    for word in sorted(words, key=lambda word: word.end):
        costs[word.end] = min(costs[word.end], costs[word.start] + word.cost)
    return costs


def _on_cheap_paths(words: list[Edge], size: int) -> list[Edge]:
    before, after = _forward(words, size), [UNLIMITED] * size + [0]
    for word in sorted(words, key=lambda word: -word.start):
        after[word.start] = min(after[word.start], after[word.end] + word.cost)
    limit = before[size] + _READING_BEAM
    return [word for word in words if before[word.start] + word.cost + after[word.end] <= limit]

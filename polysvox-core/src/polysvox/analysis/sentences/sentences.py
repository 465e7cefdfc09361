"""Sentence analysis: a word lattice becomes candidate sentences, parsed or made of fragments."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from polysvox.analysis.costs import Costs
from polysvox.analysis.mixing.segments import Bases
from polysvox.analysis.parser.chart import Chart
from polysvox.analysis.parser.edges import Edge, ListedTerminals
from polysvox.analysis.parser.rule_index import RuleIndex
from polysvox.analysis.sentences.lattice import BEAM, START, Arc, Lattice
from polysvox.lingware.language_set import LanguageSet
from polysvox.lingware.signature import INCLUSION_ROLES, Category

_SPAN_BEAM = 60
_EDGES_PER_WORD = 500
# Agreement may ask for a rarer form of a word than the beam would keep.
_FORM_BEAM = 15
GAP = Category("GAP", "", -1, 0).symbol(())


class PlacedWord(NamedTuple):
    """The leaf of a terminal edge at the sentence level."""

    arc: Arc
    word: Edge | None  # None for a gap


class Candidate(NamedTuple):
    start: int  # vertices of the lattice
    end: int
    language: str
    cost: int
    parsed: bool
    parts: tuple[Edge, ...]  # the sentence, or its fragments

    def words(self) -> list[PlacedWord]:
        return [edge.leaf for part in self.parts for edge in part.terminals()]


class SentenceAnalyser:
    def __init__(self, lingware: LanguageSet, costs: Costs) -> None:
        self._costs = costs
        self.rules = RuleIndex(lingware.productions("sentence"))
        role_mask = lingware.signature.role_mask
        self._sentences = [role_mask(code, "sentence") for code in costs.codes]
        self._phrases = sum(role_mask(code, "fragment", *INCLUSION_ROLES) for code in costs.codes)

    def analyse(self, lattice: Lattice, bases: Bases) -> list[Candidate]:
        candidates: list[Candidate] = []
        for base, arcs in lattice.survivors(bases).items():
            words = [word for arc, excess in arcs for word in _word_edges(arc, base, excess)]
            goals = [self._phrases] * (lattice.size + 1)
            for vertex in lattice.boundaries:
                goals[vertex] |= self._sentences[base]
            chart = Chart(
                self.rules,
                ListedTerminals(words, lattice.size),
                goals,
                base=self._costs.codes[base],
                barriers=frozenset(lattice.boundaries),
                transitions=self._costs.joined[base],
                beam=_SPAN_BEAM,
                edges_per_vertex=_EDGES_PER_WORD,
            )
            built = [edge for ending in chart.passive for edge in ending if edge.left]
            candidates += self._full_parses(built, lattice, base)
            phrases = [edge for edge in built if edge.label.category.bit & self._phrases]
            fragments = sorted(words + phrases, key=lambda edge: edge.start)
            for start in sorted(lattice.boundaries & {word.start for word in words}):
                candidates += self._fragment_paths(fragments, start, lattice, base)
        expected = {self._costs.codes[base]: cost for base, cost in bases.items()}
        return [
            each if each.start else each._replace(cost=each.cost + expected[each.language])
            for each in candidates
        ]

    def _full_parses(self, built: list[Edge], lattice: Lattice, base: int) -> Iterator[Candidate]:
        opening = self._costs.joined[base][START]
        for edge in built:
            is_sentence = edge.label.category.bit & self._sentences[base]
            if is_sentence and edge.start in lattice.boundaries and edge.end in lattice.boundaries:
                cost = edge.cost + opening[edge.first]
                yield Candidate(edge.start, edge.end, self._costs.codes[base], cost, True, (edge,))

    def _fragment_paths(
        self, fragments: list[Edge], start: int, lattice: Lattice, base: int
    ) -> Iterator[Candidate]:
        """The cheapest path from `start` to each end of a sentence (2007, Section 3.4)."""
        code, joined, loose = (
            self._costs.codes[base],
            self._costs.joined[base],
            self._costs.loose[base],
        )
        penalties = self._costs.fragments[base]
        # vertex -> tag of the last word -> cost, last fragment and the tag before that
        paths: dict[int, dict[int, tuple[int, Edge, int]]] = {}
        sources = {START: penalties["no_parse"]}
        vertex = start
        for edge in fragments:
            if edge.start < start:
                continue
            if edge.start != vertex:
                vertex = edge.start
                arrived = {} if vertex in lattice.boundaries else paths.get(vertex, {})
                sources = {tag: path[0] for tag, path in arrived.items()}
            if not sources:
                continue
            # A phrase of the base language has paid for its inclusions by rule.
            table = joined if edge.left and edge.label.category.language == code else loose
            first = edge.first
            cost, previous = min([(cost + table[tag][first], tag) for tag, cost in sources.items()])
            cost += edge.cost + penalties["each"]
            ending = paths.setdefault(edge.end, {})
            if edge.last not in ending or cost < ending[edge.last][0]:
                ending[edge.last] = cost, edge, previous
        for end in sorted(lattice.boundaries & paths.keys()):
            cost, edge, previous = min(paths[end].values(), key=lambda path: path[0])
            parts = [edge]
            while edge.start != start:
                _, edge, previous = paths[edge.start][previous]
                parts.append(edge)
            yield Candidate(start, end, code, cost, False, tuple(reversed(parts)))


def _word_edges(arc: Arc, base: int, excess: int) -> Iterator[Edge]:
    choice, extra = arc.choice, arc.extra[base]
    limit = choice.cost + BEAM - excess + _FORM_BEAM
    readings: Sequence[tuple[int, Edge | None]] = choice.readings
    for cost, word in readings or [(choice.cost, None)]:
        if cost <= limit:
            symbol, leaf = word.label if word else GAP, PlacedWord(arc, word)
            yield Edge(symbol, arc.start, arc.end, cost + extra, choice.tag, choice.tag, leaf=leaf)

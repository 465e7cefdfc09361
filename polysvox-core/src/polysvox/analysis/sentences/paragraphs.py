"""Paragraph analysis: picks the row of candidate sentences that costs least (2007, Section 5)."""

from collections.abc import Sequence

from polysvox.analysis.parser.chart import Chart
from polysvox.analysis.parser.edges import Edge, ListedTerminals
from polysvox.analysis.parser.rule_index import RuleIndex
from polysvox.analysis.sentences.sentences import Candidate, SentenceAnalyser
from polysvox.analysis.words.words import WordAnalyser
from polysvox.lingware.language_set import LanguageSet
from polysvox.lingware.signature import Symbol
from polysvox.lingware.statements import PARA_END, PARAGRAPH_END


class ParagraphAnalyser:
    def __init__(self, lingware: LanguageSet, words: WordAnalyser, sentences: SentenceAnalyser):
        self._signature = lingware.signature
        self._rules = RuleIndex(lingware.productions("paragraph"))
        self._goal = sum(
            self._signature.role_mask(code, "paragraph") for code in lingware.languages
        )
        self._terminators = _terminators(words, sentences)

    def choose(self, segments: Sequence[Sequence[Candidate]]) -> list[Candidate]:
        """Each segment's candidates count their vertices from 0."""
        edges: list[Edge] = []
        size = 0
        for candidates in segments:
            vertices = sorted({v for each in candidates for v in (each.start, each.end)})
            number = {vertex: size + index for index, vertex in enumerate(vertices)}
            edges += [
                Edge(self._symbol(each), number[each.start], number[each.end], each.cost, leaf=each)
                for each in candidates
            ]
            size += len(vertices) - 1
        closing = [Edge(symbol, size, size + 1, 0) for symbol in self._terminators]
        chart = Chart(self._rules, ListedTerminals(edges + closing, size + 1), [self._goal])
        wholes = [
            edge
            for edge in chart.passive[size + 1] + chart.passive[size]
            if edge.start == 0 and edge.label.category.bit & self._goal
        ]
        if not wholes:
            return _cheapest_row(edges, size)
        return [edge.leaf for edge in min(wholes, key=lambda e: e.cost).terminals() if edge.leaf]

    def _symbol(self, candidate: Candidate) -> Symbol:
        """A sentence may be included in a paragraph whatever it includes itself."""
        if not candidate.parsed:
            return self._signature.symbol(self._signature.role(candidate.language, "sentence")[0])
        symbol: Symbol = candidate.parts[0].label
        return symbol.category.symbol(symbol.features)


def ends_paragraph(candidates: Sequence[Candidate]) -> bool:
    end = max(candidate.end for candidate in candidates)
    last = [each for each in candidates if each.end == end and each.parsed]
    return bool(last) and all(each.parts[0].label.ends == PARA_END for each in last)


def _terminators(words: WordAnalyser, sentences: SentenceAnalyser) -> list[Symbol]:
    """What the word and sentence grammars make of <PB>."""
    readings = [word for choice in words.analyse(PARAGRAPH_END) for _, word in choice.readings]
    edges = [Edge(word.label, 0, 1, 0) for word in readings]
    goal = sum({word.label.category.bit for word in readings})
    chart = Chart(sentences.rules, ListedTerminals(edges, 1), [goal])
    return [edge.label for edge in chart.passive[1] if edge.label.ends == PARA_END]


def _cheapest_row(edges: list[Edge], size: int) -> list[Candidate]:
    rows: dict[int, tuple[int, list[Candidate]]] = {0: (0, [])}
    for edge in sorted(edges, key=lambda edge: edge.start):
        if edge.start in rows:
            cost, row = rows[edge.start]
            if edge.end not in rows or cost + edge.cost < rows[edge.end][0]:
                rows[edge.end] = cost + edge.cost, [*row, edge.leaf]
    return rows[size][1]

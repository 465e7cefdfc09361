"""The lattices of the training lines as one graph, so that fitting need not parse again.

A node is an arc in one base language, with its default cost and its features. Inclusion rules
are stood in for by the costs of fragments, less a rebate for names: with that, the parser itself
makes the fewest errors on the labelled corpus.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from polysvox.analysis.analyser import Analyser
from polysvox.analysis.costs import Costs
from polysvox.analysis.mixing.readings import FIGURE, MARK, Verdict
from polysvox.analysis.scanner import Stream
from polysvox.analysis.sentences.lattice import START, Arc, Lattice
from polysvox.authoring.evaluation import MIXED, UNSCORED
from polysvox.lingware.classes import group_of
from polysvox.training.mixing.generation import OR_LOAN, Line

_BEAM = 110
_NAME_REBATE = 10


@dataclass
class Graph:
    names: dict[str, int] = field(default_factory=lambda: {"": 0})  # of the features
    weights: list[float] = field(default_factory=list)  # of the lines
    # Line, base, first vertex, cost, whether it fits the labels, and whether it ends the line.
    nodes: list[tuple[int, int, int, int, bool, bool]] = field(default_factory=list)
    features: list[tuple[int, int, float]] = field(default_factory=list)  # node, feature, value
    # From a node (-1: the start), to a node, the cost and two features.
    steps: list[tuple[int, int, int, int, int]] = field(default_factory=list)

    def feature(self, name: str) -> int:
        return self.names.setdefault(name, len(self.names))


def build_graph(analyser: Analyser, lines: Iterable[Line]) -> Graph:
    """The analyser must have no weights yet."""
    graph, costs = Graph(), analyser.costs
    for line in lines:
        stream = analyser.scanner.scan(line.text)
        before = {index for index, code in enumerate(costs.codes) if code in line.before}
        for segment in analyser.segments(stream, ()):
            every = dict.fromkeys(range(len(costs.codes)), 0)
            chunks, bases = analyser.scorer.weigh(segment, stream, every, before)
            lattice = Lattice(chunks, stream, costs)
            for base, arcs in lattice.survivors(bases, _BEAM).items():
                _add(graph, [arc for arc, _ in arcs], lattice, base, line, stream, costs)
            graph.weights.append(line.weight)
    return graph


def _add(
    graph: Graph,
    arcs: list[Arc],
    lattice: Lattice,
    base: int,
    line: Line,
    stream: Stream,
    costs: Costs,
) -> None:
    arriving = defaultdict[int, list[tuple[int, int]]](list, {0: [(-1, START)]})
    for arc in arcs:
        node, tag, verdict = len(graph.nodes), arc.choice.tag, arc.verdict(base)
        fits = costs.codes[base] == line.base and _fits(arc, verdict, line, stream, costs)
        cost = arc.choice.cost + arc.extra[base]
        graph.nodes.append(
            (len(graph.weights), base, arc.start, cost, fits, arc.end == lattice.size)
        )
        features = verdict.features.items() if verdict else ()
        graph.features += [(node, graph.feature(name), value) for name, value in features if value]
        graph.steps += [
            (earlier, node, *_step(graph, costs, base, last, tag))
            for earlier, last in arriving[arc.start]
        ]
        arriving[arc.end].append((node, START if arc.end in lattice.boundaries else tag))


def _step(graph: Graph, costs: Costs, base: int, last: int, tag: int) -> tuple[int, int, int]:
    (before, last_class), (language, word_class) = costs.tags[last], costs.tags[tag]
    if language == (costs.codes[base] if last == START else before):
        return costs.joined[base][last][tag], 0, 0
    names = graph.feature("names_differ") if last_class == word_class == "PROPN" else 0
    if language == costs.codes[base]:
        return costs.joined[base][last][tag], 0, names
    entrance = graph.feature(f"enter.{group_of(word_class)}")
    return costs.loose[base][last][tag] - _NAME_REBATE * (word_class == "PROPN"), entrance, names


def _fits(arc: Arc, verdict: Verdict | None, line: Line, stream: Stream, costs: Costs) -> bool:
    if verdict is None or verdict.reading.kind in (FIGURE, MARK):
        return True
    reading, start = verdict.reading, arc.chunk.start
    places = range(start + arc.choice.start, min(start + arc.choice.end, arc.chunk.end))
    labels = {line.labels[stream.starts[at]] for at in places if stream.text[at].isalpha()}
    if UNSCORED in labels or not labels:
        return True
    label = labels.pop()
    if labels or label == MIXED:
        return reading.mixed
    code = label.lstrip(OR_LOAN)
    if label != code and costs.codes[reading.language] == code and not arc.choice.is_mixed:
        return True
    return costs.codes[reading.heard] == code and not reading.mixed

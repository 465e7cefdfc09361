"""The word lattice of a segment, and its beam: the readings worth parsing in each base language.

A vertex is a place in the text, and whether a sentence has just ended there. So an ambiguous full
stop gives two vertices, and the word after it is priced once as a sentence's first and once not.
"""

import math
import operator
from collections.abc import Sequence
from dataclasses import dataclass

from polysvox.analysis.costs import Costs, Shape
from polysvox.analysis.mixing.readings import Verdict
from polysvox.analysis.mixing.segments import Bases, Chunk, case_tells, quoted_positions
from polysvox.analysis.scanner import Stream
from polysvox.analysis.words.choices import Choice

START = 0
BEAM = 45
_SEARCH_BEAM = 260
# A few words in lower case may be careless or just right, so a missing capital costs a little.
_LABEL, _CARELESS = 3, 20
# After other marks, such as quotes and colons, a capital may just start a sentence.
_INNER_MARKS = ",.'-%"

Paths = list[list[dict[int, int]]]  # [vertex][base][tag] -> cost


@dataclass(slots=True, eq=False)
class Arc:
    start: int
    end: int
    choice: Choice
    chunk: Chunk
    extra: Sequence[int]  # by base language, on top of the choice's own cost

    def verdict(self, base: int) -> Verdict | None:
        verdicts = self.chunk.verdicts.get(base, ())
        return next((each for each in verdicts if each.reading.choice is self.choice), None)


class Lattice:
    def __init__(self, chunks: Sequence[Chunk], stream: Stream, costs: Costs) -> None:
        self._costs = costs
        self.arcs: list[Arc] = []  # ordered by their start
        self.boundaries = {0}  # the vertices between sentences
        self.size = 0
        self._case_tells = case_tells(chunks, stream)
        text = stream.text[chunks[0].start : chunks[-1].end]
        self._lone_word = len(chunks) == 1 and text.strip().isalpha()
        self._is_small_label = len(chunks) <= _LABEL and not self._case_tells and text.islower()
        self._quoted = quoted_positions(chunks, stream, costs)
        entrances = [0]
        for chunk in chunks:
            entrances = self._add(chunk, entrances, stream, last=chunk is chunks[-1])

    def _add(self, chunk: Chunk, entrances: list[int], stream: Stream, last: bool) -> list[int]:
        length = max(choice.end for choice in chunk.choices)
        line_end = self._costs.sentences["no_stop"] if last else stream.line_ends.get(chunk.end)

        def exits(choice: Choice) -> list[tuple[bool, int]]:
            """Whether the sentence ends after the word, and what that costs."""
            if choice.ends_sentence or choice.end < length or line_end is None:
                return [(choice.ends_sentence, 0)]
            cost = line_end + self._costs.before_stop[choice.tag]
            return [(True, cost)] if last else [(False, 0), (True, cost)]

        places = sorted(
            {(choice.end, ends) for choice in chunk.choices for ends, _ in exits(choice)}
        )
        vertices = {place: self.size + 1 + index for index, place in enumerate(places)}
        self.size += len(places)
        starting = {0: entrances}
        for (position, ends), vertex in vertices.items():
            starting.setdefault(position, []).append(vertex)
            if ends:
                self.boundaries.add(vertex)
        arcs = []
        for choice, surcharge in chunk.surcharges(len(self._costs.codes)).items():
            if choice.is_mixed:
                own = self._costs.tags[choice.tag][0]
                nesting = zip(surcharge, self._costs.codes, self._costs.foreign, strict=True)
                surcharge = [cost + each["mixed"] * (code != own) for cost, code, each in nesting]
            is_quoted = chunk.start + choice.start in self._quoted
            by_shape = (self._costs.quoted_word if is_quoted else self._costs.word)[choice.tag]
            if self._is_small_label and choice.shape is Shape.LOWER:
                cases = zip(surcharge, by_shape[Shape.LOWER], by_shape[Shape.NONE], strict=True)
                surcharge = [cost + min(lower - none, _CARELESS) for cost, lower, none in cases]
            for start in starting.get(choice.start, ()):
                shape, cost = self._case(choice, start, stream.text, chunk.start + choice.start)
                for ends, exit_cost in exits(choice):
                    extra = list(map(operator.add, by_shape[shape], surcharge))
                    if cost or exit_cost:
                        extra = [each + cost + exit_cost for each in extra]
                    arcs.append(Arc(start, vertices[choice.end, ends], choice, chunk, extra))
        self.arcs += sorted(arcs, key=lambda arc: arc.start)
        return starting[length]

    def _case(self, choice: Choice, vertex: int, text: str, position: int) -> tuple[Shape, int]:
        """The word's case as evidence of its class, and the cost of starting a sentence small."""
        if choice.shape is Shape.FIGURE:
            return Shape.FIGURE, 0
        if not self._case_tells:
            return Shape.NONE, 0
        initial = vertex in self.boundaries and not self._lone_word
        if choice.shape is Shape.LOWER:
            return Shape.LOWER, self._costs.sentences["lower_case_start"] * bool(initial and vertex)
        before = text[max(0, position - 2) : position].rstrip()[-1:]
        after_mark = before and not (before.isalnum() or before in _INNER_MARKS)
        if choice.shape is Shape.CAPITALISED and (initial or after_mark):
            return Shape.NONE, 0
        return choice.shape, 0

    def survivors(self, bases: Bases, beam: int = BEAM) -> dict[int, list[tuple[Arc, int]]]:
        """By base language: the arcs on nearly cheapest paths, with how much dearer they are."""
        ends, totals = self._forward(bases)
        limit = min(ends[self.size].values()) + beam
        count = len(self._costs.codes)
        # [vertex][base][tag of the next word] -> cost from there to the end
        onward: Paths = [[{} for _ in range(count)] for _ in range(self.size + 1)]
        found: dict[int, list[tuple[Arc, int]]] = {}
        for arc, base, cost in reversed(totals):
            tag = arc.choice.tag
            rest = self._rest(onward, arc.end, base, tag)
            if cost + rest <= limit:
                found.setdefault(base, []).append((arc, int(cost + rest - limit + beam)))
                own = int(rest) + arc.choice.cost + arc.extra[base]
                if own < onward[arc.start][base].get(tag, math.inf):
                    onward[arc.start][base][tag] = own
        return {base: arcs[::-1] for base, arcs in sorted(found.items())}

    def _rest(self, onward: Paths, vertex: int, base: int, tag: int) -> float:
        if vertex == self.size:
            return 0
        cheapest = math.inf
        if vertex not in self.boundaries:
            row = self._costs.loose[base][tag]
            for following, cost in onward[vertex][base].items():
                if cost + row[following] < cheapest:
                    cheapest = cost + row[following]
            return cheapest
        for other, paths in enumerate(onward[vertex]):
            row = self._costs.loose[other][START]
            change = 0 if other == base else self._costs.sentences["base_change"]
            for following, cost in paths.items():
                cheapest = min(cheapest, cost + row[following] + change)
        return cheapest

    def _forward(
        self, bases: Bases
    ) -> tuple[dict[int, dict[int, int]], list[tuple[Arc, int, int]]]:
        count = len(self._costs.codes)
        arrivals: Paths = [[{} for _ in range(count)] for _ in range(self.size + 1)]
        ends: dict[int, dict[int, int]] = {0: dict(bases)}
        totals = []
        vertex, live = -1, []
        for arc in self.arcs:
            if arc.start != vertex:
                vertex = arc.start
                live = self._live(vertex, bases, arrivals[vertex], ends.get(vertex))
            tag, own = arc.choice.tag, arc.choice.cost
            for base, paths in live:
                column = self._costs.loose_into[base][tag]
                cost = (
                    min([so_far + column[last] for last, so_far in paths]) + own + arc.extra[base]
                )
                totals.append((arc, base, cost))
                if arc.end in self.boundaries:
                    ended = ends.setdefault(arc.end, {})
                    ended[base] = min(cost, ended.get(base, cost))
                elif cost < arrivals[arc.end][base].get(tag, math.inf):
                    arrivals[arc.end][base][tag] = cost
        return ends, totals

    def _live(
        self,
        vertex: int,
        bases: Bases,
        arrived: list[dict[int, int]],
        ended: dict[int, int] | None,
    ) -> list[tuple[int, list[tuple[int, int]]]]:
        """The paths that go on from a vertex, by base language."""
        if vertex == 0:
            return [(base, [(START, cost)]) for base, cost in bases.items()]
        if ended:
            changed = min(ended.values()) + self._costs.sentences["base_change"]
            return [(base, [(START, min(changed, ended.get(base, changed)))]) for base in bases]
        cheapest = {base: min(arrived[base].values()) for base in bases if arrived[base]}
        limit = min(cheapest.values(), default=0) + _SEARCH_BEAM
        return [(base, list(arrived[base].items())) for base in cheapest if cheapest[base] <= limit]

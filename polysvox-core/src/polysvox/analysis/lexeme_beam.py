"""The beam over a chunk's lexemes: only those on nearly cheapest paths go into the chart.

A path here need only join lexemes whose categories can be neighbours, and pays for no rule. So its
cost is a lower bound on that of any parse, and far quicker to find.
"""

from collections.abc import Hashable
from typing import Any

from polysvox.analysis.edges import UNLIMITED, Edge, ListedTerminals
from polysvox.analysis.lookup import ChunkLookup
from polysvox.analysis.neighbours import Neighbours


class LexemeBeam:
    def __init__(self, lookup: ChunkLookup, neighbours: Neighbours, word_starts: int) -> None:
        self._lookup, self._neighbours, self._word_starts = lookup, neighbours, word_starts
        size = lookup.size
        # By vertex: the lexeme groups that lead to the end, each with its cost from there on.
        self._onward: list[list[tuple[int, int, int, Any]]] = [[] for _ in range(size + 1)]
        self._breaks: dict[int, tuple[int, int]] = {}
        self.to_end = [UNLIMITED] * size + [0]
        self.cheapest = self._backward()

    def _word_break(self, vertex: int) -> tuple[int, int]:
        """The cost of ending a word here by an empty lexeme, and what may come before that."""
        for cost, condition in self._neighbours.word_breaks:
            if self._lookup.holds(condition, vertex):
                return cost, self._neighbours.possible_ends
        return 0, 0

    def _backward(self) -> int:
        lookup, neighbours, word_starts = self._lookup, self._neighbours, self._word_starts
        predecessors, size = neighbours.predecessors, lookup.size
        # By vertex, cheapest first: the cost to the end, and the categories that may lead into it.
        exits: list[list[tuple[int, int]]] = [[] for _ in range(size + 1)]
        open_to = [0] * (size + 1)
        as_word = 0
        for vertex in range(size, -1, -1):
            here, onward = exits[vertex], self._onward[vertex]
            if vertex < size:
                as_word = UNLIMITED
            for end, penalty, bits, groups in lookup.matches(vertex):
                allowed = open_to[end]
                if not bits & allowed:
                    continue
                for bit, cost, group in groups:
                    if not bit & allowed:
                        continue
                    if cost is None and (cost := lookup.price(group, vertex, end)) is None:
                        continue
                    for rest, mask in exits[end]:  # noqa: B007
                        if mask & bit:
                            break
                    total = cost + penalty + rest
                    onward.append((total, rest, end, (bit, penalty, group)))
                    before = predecessors.get(bit)
                    if before is None:
                        before = neighbours.find_predecessors(bit)
                    here.append((total, before))
                    if bit & word_starts and total < as_word:
                        as_word = total
            if as_word < UNLIMITED and vertex:
                cost, before = self._breaks[vertex] = self._word_break(vertex)
                here += [(as_word, neighbours.sure_ends), (as_word + cost, before)]
            if here:
                here.sort()
                self.to_end[vertex] = here[0][0]
                bits = 0
                for _, mask in here:
                    bits |= mask
                open_to[vertex] = bits
        return as_word

    def within(self, limit: int) -> "BeamTerminals":
        """The lexemes on the paths that cost at most `limit`."""
        neighbours, size = self._neighbours, self._lookup.size
        arrivals: list[list[tuple[int, int]]] = [[] for _ in range(size + 1)]
        from_start = [0] + [UNLIMITED] * size
        edges: list[Edge] = []
        for vertex, here in enumerate(arrivals):
            if vertex and not here:
                continue
            here.sort()
            as_word = UNLIMITED if vertex else 0
            break_cost, before_break = self._breaks.get(vertex, (0, 0))
            for cost, bit in here:
                from_start[vertex] = here[0][0]
                if bit & neighbours.sure_ends:
                    as_word = min(as_word, cost)
                elif bit & before_break:
                    as_word = min(as_word, cost + break_cost)
            room = limit - from_start[vertex]
            for total, rest, end, (bit, penalty, group) in self._onward[vertex]:
                if total > room:
                    continue
                before = neighbours.predecessors[bit]
                so_far = next((cost for cost, last in here if last & before), UNLIMITED)
                if bit & self._word_starts:
                    so_far = min(so_far, as_word)
                if so_far + total <= limit:
                    arrivals[end].append((so_far + total - rest, bit))
                    edges += self._lookup.edges(group, vertex, end, penalty, limit - so_far - rest)
        return BeamTerminals(edges, self._lookup, limit, from_start, self.to_end)


class BeamTerminals(ListedTerminals):
    def __init__(
        self,
        edges: list[Edge],
        lookup: ChunkLookup,
        limit: int,
        before: list[int],
        after: list[int],
    ) -> None:
        super().__init__(edges, lookup.size)
        self._lookup, self._limit, self._before, self._after = lookup, limit, before, after

    def holds(self, condition: Hashable, vertex: int) -> bool:
        return self._lookup.holds(condition, vertex)

    def ceiling(self, start: int, end: int) -> int:
        return self._limit - self._before[start] - self._after[end]


def unpruned(edges: list[Edge], lookup: ChunkLookup) -> BeamTerminals:
    free = [0] * (lookup.size + 1)
    return BeamTerminals(edges, lookup, UNLIMITED, free, free)

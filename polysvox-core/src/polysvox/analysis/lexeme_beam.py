"""The beam over a chunk's lexemes: only those on nearly cheapest paths go into the chart.

A path here need only join lexemes whose categories can be neighbours, and pays only for the rules
it cannot avoid. So its cost is a lower bound on that of any parse, and far quicker to find.
"""

import functools
import operator
from collections.abc import Hashable
from heapq import heapify, heappop, heappush
from itertools import chain
from typing import Any

from polysvox.analysis.edges import UNLIMITED, Edge, ListedTerminals
from polysvox.analysis.lookup import ChunkLookup
from polysvox.analysis.neighbours import Neighbours

# A lexeme group on a way to the end: the cost from its start and from its end, its end and its
# category, and the penalty of two-level rules.
Step = tuple[int, int, int, int, int, Any]


class LexemeBeam:
    def __init__(self, lookup: ChunkLookup, neighbours: Neighbours, bound: int) -> None:
        """Paths that cost more than `bound` are not followed."""
        self._lookup, self._neighbours, self.bound = lookup, neighbours, bound
        vertices = range(lookup.size + 1)
        self._steps: list[list[Step]] = [[] for _ in vertices]
        self._empty_steps: list[list[Step]] = [[] for _ in vertices]
        # By vertex, cheapest first: the cost to the end, and the categories that may lead into it.
        self._exits: list[list[tuple[int, int]]] = [[] for _ in vertices]
        self._empties: dict[int, dict[int, int]] = {}
        self._search_backwards()
        opening = (cost for cost, before in self._exits[0] if before & neighbours.word_break)
        self.cheapest = next(opening, UNLIMITED)

    def _search_backwards(self) -> None:
        lookup, neighbours, exits = self._lookup, self._neighbours, self._exits
        known_tiers, bound = neighbours.tiers, self.bound
        matches = [lookup.matches(vertex) for vertex in range(lookup.size + 1)]
        arriving = [0] * len(matches)
        for end, _, bits, _ in chain.from_iterable(matches):
            arriving[end] |= bits
        self._add_word_breaks(arriving)
        for vertex in range(lookup.size, -1, -1):
            if not arriving[vertex]:
                continue
            found = [(0, neighbours.word_break)] if vertex == lookup.size else []
            steps = self._steps[vertex]
            for end, penalty, bits, groups in matches[vertex]:
                ways = exits[end]
                if not (ways and bits & ways[-1][1]):
                    continue
                for index, bit, cost, group in groups:
                    for rest, before in ways:  # noqa: B007
                        if before & bit:
                            break
                    else:
                        continue
                    if cost is None and (cost := lookup.price(group, vertex, end)) is None:
                        continue
                    total = cost + penalty + rest
                    if total > bound:
                        continue
                    steps.append((total, rest, end, index, penalty, group))
                    for extra, before in known_tiers.get(index) or neighbours.find_tiers(index):
                        found.append((total + extra, before))
            if found:
                self._settle(vertex, found, arriving[vertex])

    def _add_word_breaks(self, arriving: list[int]) -> None:
        neighbours, anywhere = self._neighbours, functools.reduce(operator.or_, arriving)
        for index, before in neighbours.terminators:
            if before & anywhere:
                for vertex in self._empty_costs(index):
                    arriving[vertex] |= 1 << index if arriving[vertex] else 0
        for vertex, bits in enumerate(arriving):
            if bits & neighbours.word_ends or not vertex:
                arriving[vertex] |= neighbours.word_break

    def _empty_costs(self, index: int) -> dict[int, int]:
        """By vertex, what an empty lexeme of the category costs there."""
        costs = self._empties.get(index)
        if costs is None:
            costs = self._empties[index] = {}
            for cost, condition in reversed(self._neighbours.conditional[index]):
                for vertex in self._lookup.places(condition):
                    costs[vertex] = cost
        return costs

    def _settle(self, vertex: int, found: list[tuple[int, int]], arriving: int) -> None:
        """Adds the ways through empty lexemes, and keeps each way that lets in a new category."""
        neighbours, allowed = self._neighbours, 0
        zero_width = neighbours.empty_bits | (arriving & neighbours.word_break)
        reachable = arriving | (neighbours.empty_bits & ~neighbours.word_ends)
        heapify(found)
        while found:
            rest, before = heappop(found)
            if rest > self.bound:
                break
            new = before & ~allowed
            if not new:
                continue
            allowed |= new
            self._exits[vertex].append((rest, allowed))
            new &= zero_width
            while new:
                index = new.bit_length() - 1
                new ^= 1 << index
                tiers = neighbours.tiers.get(index) or neighbours.find_tiers(index)
                if not (tiers and tiers[-1][1] & reachable):
                    continue
                cost = (
                    0 if index == neighbours.break_index else self._empty_costs(index).get(vertex)
                )
                if cost is not None:
                    self._empty_steps[vertex].append((rest + cost, rest, vertex, index, 0, None))
                    for extra, earlier in tiers:
                        heappush(found, (rest + cost + extra, earlier))

    def within(self, limit: int) -> "BeamTerminals":
        """The lexemes on the paths that cost at most `limit`."""
        size = self._lookup.size
        # By vertex: the lowest cost of getting there, for each category of the last lexeme.
        arrivals: list[dict[int, int]] = [{} for _ in range(size + 1)]
        arrivals[0][self._neighbours.break_index] = 0
        from_start = [UNLIMITED] * (size + 1)
        edges: list[Edge] = []
        for vertex, here in enumerate(arrivals):
            if not here:
                continue
            from_start[vertex] = min(here.values())
            room = limit - from_start[vertex]
            empty_steps = [step for step in reversed(self._empty_steps[vertex]) if step[0] <= room]
            while empty_steps and self._arrive(empty_steps, here, arrivals, limit, None):
                pass
            steps = [step for step in self._steps[vertex] if step[0] <= room]
            taken: list[tuple[Step, int]] = []
            self._arrive(steps, here, arrivals, limit, taken)
            for (_, rest, end, _, penalty, group), so_far in taken:
                edges += self._lookup.edges(group, vertex, end, penalty, limit - so_far - rest)
        to_end = [ways[0][0] if ways else UNLIMITED for ways in self._exits]
        return BeamTerminals(edges, self._lookup, limit, from_start, to_end)

    def _arrive(
        self,
        steps: list[Step],
        here: dict[int, int],
        arrivals: list[dict[int, int]],
        limit: int,
        taken: list[tuple[Step, int]] | None,
    ) -> bool:
        """Takes the steps that stay within the limit. True if any improved an arrival."""
        improved = False
        for step in steps:
            total, rest, end, index, _, _ = step
            so_far = UNLIMITED
            for extra, before in self._neighbours.tiers[index]:
                if total + extra > limit:
                    break
                for last, cost in here.items():
                    if cost + extra < so_far and before >> last & 1:
                        so_far = cost + extra
            if so_far + total <= limit:
                if taken is not None:
                    taken.append((step, so_far))
                if so_far + total - rest < arrivals[end].get(index, UNLIMITED):
                    arrivals[end][index] = so_far + total - rest
                    improved = True
        return improved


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

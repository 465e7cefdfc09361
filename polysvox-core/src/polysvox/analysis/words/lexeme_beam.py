"""The beam over a chunk's lexemes: only those on nearly cheapest paths go into the chart.

A path here need only join lexemes whose categories can be neighbours, and pays only for the rules
it cannot avoid. So its cost is a lower bound on that of any parse, and far quicker to find.
"""

from collections.abc import Hashable
from heapq import heapify, heappop, heappush
from typing import Any

from polysvox.analysis.parser.edges import UNLIMITED, Edge, ListedTerminals
from polysvox.analysis.words.lexemes import Group
from polysvox.analysis.words.lookup import ChunkLookup
from polysvox.analysis.words.neighbours import Neighbours
from polysvox.lingware.lexicon import AFFIX_PENALTY
from polysvox.lingware.signature import BREAK, BREAK_INDEX, bit_indexes

# A lexeme group on a way to the end: the cost from its start and from its end, its end and its
# category, and the penalty of two-level rules.
Step = tuple[int, int, int, int, int, Any]
# A vertex that paths reach: the least that they cost, the categories that can come last on them,
# and the lexeme groups that can go on, each with its end and its penalty.
Visit = tuple[int, int, int, list[tuple[int, int, Group]]]


class LexemeBeam:
    def __init__(self, lookup: ChunkLookup, neighbours: Neighbours, bound: int) -> None:
        """Paths that cost more than `bound` are not followed."""
        self._lookup, self._neighbours, self.bound = lookup, neighbours, bound
        self._steps: dict[int, list[Step]] = {}
        self._empty_steps: dict[int, list[Step]] = {}
        # By vertex, cheapest first: the cost to the end, and the categories that may lead into it.
        self._exits: list[list[tuple[int, int]]] = [[]] * (lookup.size + 1)
        for visit in reversed(self._sweep_forwards()):
            self._step_back(*visit)
        self.cheapest = next((cost for cost, last in self._exits[0] if last & BREAK), UNLIMITED)

    def _sweep_forwards(self) -> list[Visit]:
        """A rough pass, which spares the exact one most lexemes and the lexicon most lookups."""
        lookup, neighbours, bound = self._lookup, self._neighbours, self.bound
        onward, vertices = neighbours.onward, lookup.size + 1
        # By vertex: the least cost, the categories that end there, and those that may follow them.
        costs, arriving, allowed = [UNLIMITED] * vertices, [0] * vertices, [0] * vertices
        costs[0], allowed[0] = 0, BREAK
        inner_empties = neighbours.empty_bits & ~neighbours.terminators
        # A terminator's conditions are tried only once some lexeme could come before it.
        unplaced, endings = neighbours.terminators, [BREAK] * vertices
        visits: list[Visit] = []
        prefix_ends: set[int] = set()
        excluded = lookup.excluded()
        for vertex, following in enumerate(allowed):
            if not following:
                continue
            ended = 0  # the terminators and the break that stand here
            while True:
                if new := following & unplaced:
                    unplaced ^= new
                    self._place_terminators(new, endings)
                if not (new := following & endings[vertex] & ~ended):
                    break
                ended |= new
                for index in bit_indexes(new):
                    following |= onward[index]
            so_far, leaving = costs[vertex], []
            if vertex in excluded:
                following &= ~excluded[vertex]
            stems = lookup.may_start_stem(vertex, vertex in prefix_ends)
            for end, penalty, bits, groups in lookup.matches(vertex, stems):
                for group in groups if bits & following else ():
                    index, bit, lowest, _, _ = group
                    if bit & following and (cost := so_far + penalty + lowest) <= bound:
                        leaving.append((end, penalty, group))
                        arriving[end] |= bit
                        allowed[end] |= onward[index]
                        if cost < costs[end]:
                            costs[end] = cost
                        if stems and lowest <= AFFIX_PENALTY and end > vertex + 1:
                            prefix_ends.add(end)
            last = arriving[vertex] | ended | following & inner_empties
            visits.append((vertex, so_far, last, leaving))
        return visits

    def _place_terminators(self, categories: int, endings: list[int]) -> None:
        """Adds each category's bit at the vertices where one of its empty lexemes can stand."""
        lookup = self._lookup
        for users, group in self._neighbours.word_endings:
            if (users := users & categories) and (lookup.thorough or group.may_hold(lookup.text)):
                for condition in group.conditions:
                    for vertex in lookup.places(condition):
                        endings[vertex] |= users

    def _step_back(
        self, vertex: int, so_far: int, last: int, leaving: list[tuple[int, int, Group]]
    ) -> None:
        exits, tiers, room = self._exits, self._neighbours.tiers, self.bound - so_far
        found = [(0, BREAK)] if vertex == self._lookup.size else []
        steps = self._steps[vertex] = []
        for end, penalty, (index, bit, lowest, is_exact, lexemes) in leaving:
            ways = exits[end]
            if not (ways and ways[-1][1] & bit):
                continue
            for rest, before in ways:  # noqa: B007
                if before & bit:
                    break
            cost = lowest if is_exact else self._lookup.price(lexemes, vertex, end)
            if cost is not None and (total := cost + penalty + rest) <= room:
                steps.append((total, rest, end, index, penalty, lexemes))
                for extra, before in tiers[index]:
                    if before := before & last:
                        found.append((total + extra, before))
        if found:
            self._settle(vertex, found, last, room)

    def _settle(self, vertex: int, found: list[tuple[int, int]], last: int, room: int) -> None:
        """Adds the ways through empty lexemes, and keeps each way that lets in a new category."""
        tiers, zero_width = self._neighbours.tiers, self._neighbours.empty_bits | BREAK
        exits = self._exits[vertex] = []
        steps = self._empty_steps[vertex] = []
        allowed = 0
        heapify(found)
        while found and allowed != last:
            rest, before = heappop(found)
            if rest > room:
                break
            if (before := before & last | allowed) == allowed:
                continue
            new, allowed = (before ^ allowed) & zero_width, before
            exits.append((rest, allowed))
            while new:
                index = new.bit_length() - 1
                new ^= 1 << index
                if (cost := self._empty_cost(index, vertex)) is not None:
                    steps.append((rest + cost, rest, vertex, index, 0, None))
                    for extra, earlier in tiers[index]:
                        heappush(found, (rest + cost + extra, earlier))

    def _empty_cost(self, index: int, vertex: int) -> int | None:
        if index == BREAK_INDEX:
            return 0
        for cost, condition in self._neighbours.conditional[index]:
            if self._lookup.holds(condition, vertex):
                return cost
        return None

    def within(self, limit: int) -> "BeamTerminals":
        """The lexemes on the paths that cost at most `limit`."""
        lookup, vertices = self._lookup, self._lookup.size + 1
        # By vertex: the lowest cost of getting there, for each category of the last lexeme.
        arrivals: list[dict[int, int]] = [{} for _ in range(vertices)]
        arrivals[0][BREAK_INDEX] = 0
        from_start, unwritten = [UNLIMITED] * vertices, [BREAK] * vertices
        edges: list[Edge] = []
        for vertex, here in enumerate(arrivals):
            if not here:
                continue
            from_start[vertex] = min(here.values())
            room = limit - from_start[vertex]
            empties = [step for step in self._empty_steps.get(vertex, ()) if step[0] <= room]
            if empties:
                unwritten[vertex] |= self._pass_empties(empties[::-1], here, limit)
            for total, rest, end, index, penalty, group in self._steps.get(vertex, ()):
                if total <= room and (so_far := self._enter(index, here)) + total <= limit:
                    edges += lookup.edges(group, vertex, end, penalty, limit - so_far - rest)
                    if so_far + total - rest < arrivals[end].get(index, UNLIMITED):
                        arrivals[end][index] = so_far + total - rest
        to_end = [ways[0][0] if ways else UNLIMITED for ways in self._exits]
        return BeamTerminals(edges, lookup, unwritten, limit, from_start, to_end)

    def _pass_empties(self, steps: list[Step], here: dict[int, int], limit: int) -> int:
        """Adds the arrivals through empty lexemes, and gives their categories."""
        taken, improved = 0, True
        while improved:
            improved = False
            for total, rest, _, index, _, _ in steps:
                cost = self._enter(index, here) + total - rest
                if cost + rest <= limit:
                    taken |= 1 << index
                    if cost < here.get(index, UNLIMITED):
                        here[index], improved = cost, len(steps) > 1
        return taken

    def _enter(self, index: int, here: dict[int, int]) -> int:
        """The lowest cost of coming to a lexeme of the category, given the arrivals."""
        lowest = UNLIMITED
        for extra, before in self._neighbours.tiers[index]:
            for last, cost in here.items():
                if cost + extra < lowest and before >> last & 1:
                    lowest = cost + extra
        return lowest


class BeamTerminals(ListedTerminals):
    def __init__(
        self,
        edges: list[Edge],
        lookup: ChunkLookup,
        unwritten: list[int],
        limit: int,
        before: list[int],
        after: list[int],
    ) -> None:
        super().__init__(edges, lookup.size)
        self._lookup, self._limit, self._before, self._after = lookup, limit, before, after
        self._unwritten = unwritten

    def unwritten(self, vertex: int) -> int:
        return self._unwritten[vertex]

    def holds(self, condition: Hashable, vertex: int) -> bool:
        return self._lookup.holds(condition, vertex)

    def ceiling(self, start: int, end: int) -> int:
        return self._limit - self._before[start] - self._after[end]


def unpruned(edges: list[Edge], lookup: ChunkLookup, neighbours: Neighbours) -> BeamTerminals:
    free, unwritten = [0] * (lookup.size + 1), [neighbours.empty_bits | BREAK] * (lookup.size + 1)
    return BeamTerminals(edges, lookup, unwritten, UNLIMITED, free, free)

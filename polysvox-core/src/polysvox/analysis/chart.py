"""The bottom-up chart parser for penalty-extended DCGs (2007, Section 3.2.1).

The word, sentence and paragraph levels and the stem grammar all run on it. It works from left to
right, keeps only the cheapest of equal edges, and drops an edge that nothing to its left could
use or that nothing to its right could continue.
"""

from collections.abc import Sequence
from heapq import heapify, heappop, heappush
from typing import Any

from polysvox.analysis.edges import UNLIMITED, Edge, ListedTerminals
from polysvox.analysis.rule_index import RuleIndex
from polysvox.lingware.grammar import Item
from polysvox.lingware.signature import Category

Transitions = Sequence[Sequence[int]]
_NO_TRANSITIONS = ((0,),)
# Once a chart has used up its edges, it builds only constituents this long.
_SHORT_SPAN = 8


class Chart:
    """Parses on construction. `passive[vertex]` then holds the constituents that end there.

    `goals[vertex]` are the bits of the categories wanted from that vertex on. The categories in
    `chain` are also wanted wherever one of them ends. Nothing spans a vertex in `barriers`.
    `transitions[a][b]` is the cost of word class b after a. An edge is dropped if it costs `beam`
    more than the cheapest over the same span.
    """

    def __init__(
        self,
        rules: RuleIndex,
        terminals: ListedTerminals,
        goals: Sequence[int],
        *,
        chain: int = 0,
        base: str = "",
        barriers: frozenset[int] = frozenset(),
        transitions: Transitions = _NO_TRANSITIONS,
        beam: int = UNLIMITED,
        edges_per_vertex: int = UNLIMITED,
    ) -> None:
        self._rules, self._terminals, self._base = rules, terminals, base
        self._transitions, self._beam = transitions, beam
        vertices = range(terminals.size + 1)
        self._wanted = [rules.corners(goals[v]) if v < len(goals) else 0 for v in vertices]
        self._waiting: list[dict[Category, list[Edge]]] = [{} for _ in vertices]
        self.passive: list[list[Edge]] = [[] for _ in vertices]
        self._empties: dict[Category, list[Edge]] = {}  # at the vertex being closed
        self._edge_count = 0
        arriving: list[list[Edge]] = [[] for _ in vertices]
        for vertex in vertices:
            if arriving[vertex]:
                spent = self._edge_count > edges_per_vertex * (vertex + _SHORT_SPAN)
                ahead = 0 if vertex in barriers else terminals.ahead[vertex]
                self._close(vertex, arriving[vertex], ahead, vertex - _SHORT_SPAN if spent else 0)
                if chain and any(e.label.category.bit & chain for e in self.passive[vertex]):
                    self._wanted[vertex] |= rules.corners(chain)
            for edge in terminals.starting[vertex]:
                if edge.label.category.bit & self._wanted[vertex]:
                    arriving[edge.end].append(edge)

    def _close(self, end: int, arriving: list[Edge], ahead: int, earliest: int) -> None:
        """Builds every edge that ends at `end`: short spans first, and in each the cheap first."""
        spans: dict[int, dict[Any, Edge]] = {}
        self._empties = {}
        for edge in arriving:
            # A terminal is its own key: a rule may derive its symbol again, as PCT ==> PCT does.
            spans.setdefault(edge.start, {})[edge] = edge
        while spans:
            start = max(spans)
            self._close_span(start, end, spans, ahead, earliest)
            del spans[start]

    def _usable_empties(self, category: Category, vertex: int) -> list[Edge]:
        cheapest: dict[Any, Edge] = {}
        for edge, conditions in self._rules.empties[category]:
            if edge.label not in cheapest or edge.cost < cheapest[edge.label].cost:
                for condition in conditions:
                    if not self._terminals.holds(condition, vertex):
                        break
                else:
                    cheapest[edge.label] = edge
        return list(cheapest.values())

    def _close_span(
        self, start: int, end: int, spans: dict[int, dict[Any, Edge]], ahead: int, earliest: int
    ) -> None:
        # The parser spends its time here, hence the local names and the inlined steps.
        rules, holds, transitions = self._rules, self._terminals.holds, self._transitions
        known_starts, wanted = rules.known_starts(self._base), self._wanted[start]
        waiting_before, waiting_after = self._waiting[start], self._waiting[end]
        span, empties = spans[start], self._empties
        agenda = [(edge.cost, n, key, edge) for n, (key, edge) in enumerate(span.items())]
        heapify(agenda)
        limit = min(agenda[0][0] + self._beam, self._terminals.ceiling(start, end))
        count, corners = len(agenda), 0

        def offer(label: Any, cost: int, model: Edge, left: Edge, right: Edge | None) -> None:
            nonlocal count
            rival = span.get(label)
            if cost <= limit and (rival is None or cost < rival.cost):
                span[label] = new = Edge(
                    label, start, end, cost, model.first, model.last, left, right
                )
                count += 1
                heappush(agenda, (cost, count, label, new))

        while agenda:
            cost, _, key, edge = heappop(agenda)
            if span[key] is not edge or (cost > limit and key is not edge):
                continue
            label = edge.label
            if type(label) is Item:
                place = label.place
                if label.result is not None:
                    offer(label.result, cost + place.production.penalty, edge, edge, None)
                if place.corners & ahead:
                    corners |= place.corners
                    for category in place.expected:
                        if category in waiting_after:
                            waiting_after[category].append(edge)
                        else:
                            waiting_after[category] = [edge]
                for category in place.skips:
                    usable = empties.get(category)
                    if usable is None:
                        usable = empties[category] = self._usable_empties(category, end)
                    for empty in usable:
                        items = label.moves.get(empty.label)
                        if items is None:
                            items = label.advance(empty.label)
                        for item in items:
                            offer(item, cost + empty.cost, edge, edge, empty)
                continue

            self.passive[end].append(edge)
            starts = known_starts.get(label)
            if starts is None:
                starts = rules.starts(label, self._base)
            for head_bit, item, prefix, conditions in starts:
                if head_bit & wanted:
                    place = item.place
                    if (place.corners & ahead or place.complete or place.skips) and (
                        not conditions or all(holds(c, start) for c in conditions)
                    ):
                        offer(item, cost + prefix.cost, edge, prefix, edge)
            first, last = edge.first, edge.last
            for active in waiting_before.get(label.category, ()):
                items = active.label.moves.get(label)
                if items is None:
                    items = active.label.advance(label)
                for item in items:
                    place, origin = item.place, active.start
                    if origin < earliest or not (
                        place.corners & ahead or place.complete or place.skips
                    ):
                        continue
                    total = active.cost + cost + transitions[active.last][first]
                    longer = spans.get(origin)
                    if longer is None:
                        longer = spans[origin] = {}
                    rival = longer.get(item)
                    if rival is None or total < rival.cost:
                        longer[item] = Edge(
                            item, origin, end, total, active.first, last, active, edge
                        )
        self._wanted[end] |= corners
        self._edge_count += count

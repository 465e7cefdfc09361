"""The bottom-up chart parser for penalty-extended DCGs (2007, Section 3.2.1).

The word, sentence and paragraph levels and the stem grammar all run on it. It works from left to
right, keeps only the cheapest of equal edges, and drops an edge that nothing to its left could
use or that nothing to its right could continue.
"""

from collections.abc import Sequence
from heapq import heappop, heappush
from typing import Any

from polysvox.analysis.parser.edges import UNLIMITED, Edge, ListedTerminals
from polysvox.analysis.parser.rule_index import RuleIndex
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

    def _usable_empties(self, category: Category, vertex: int, near: int) -> Sequence[Edge]:
        rules = self._rules
        if not (category in rules.always_empty or rules.left_corners[category] & near):
            return ()
        cheapest: dict[Any, Edge] = {}
        for edge, conditions in rules.empties[category]:
            if edge.label not in cheapest or edge.cost < cheapest[edge.label].cost:
                for condition in conditions:
                    if not self._terminals.holds(condition, vertex):
                        break
                else:
                    cheapest[edge.label] = edge
        return list(cheapest.values())

    def _close(self, end: int, arriving: list[Edge], ahead: int, earliest: int) -> None:
        """Builds every edge that ends at `end`: short spans first, and in each the cheap first."""
        # The parser spends its time here, hence the local names and the inlined steps.
        rules, terminals, transitions = self._rules, self._terminals, self._transitions
        known_starts, holds = rules.known_starts(self._base), terminals.holds
        passive, waiting_after = self.passive[end], self._waiting[end]
        near = ahead | terminals.unwritten(end)
        empties: dict[Category, Sequence[Edge]] = {}
        count = corners = 0
        spans: dict[int, dict[Any, Edge]] = {}  # by start and label
        for edge in arriving:
            # A terminal is its own key: a rule may derive its symbol again, as PCT ==> PCT does.
            spans.setdefault(edge.start, {})[edge] = edge
        while spans:
            start = max(spans)
            span = spans.pop(start)
            wanted, waiting_before = self._wanted[start], self._waiting[start]
            cheapest = min([edge.cost for edge in span.values()])
            limit = min(cheapest + self._beam, terminals.ceiling(start, end))
            agenda: list[tuple[int, int, Edge]] = []  # passive edges
            actives: list[Edge] = []
            for edge in span.values():
                if edge.left is None:
                    count += 1
                    heappush(agenda, (edge.cost, count, edge))
                elif edge.cost <= limit:
                    actives.append(edge)
            done = 0
            while True:
                # Complete the new active edges, and move them over empty constituents.
                while done < len(actives):
                    edge = actives[done]
                    done += 1
                    item = edge.label
                    place, result = item.place, item.result
                    if result is not None and place.follow & near:
                        cost = edge.cost + place.production.penalty
                        if cost <= limit and (result not in span or cost < span[result].cost):
                            new = Edge(result, start, end, cost, edge.first, edge.last, edge)
                            span[result] = new
                            count += 1
                            heappush(agenda, (cost, count, new))
                    for category in place.skips:
                        if category not in empties:
                            empties[category] = self._usable_empties(category, end, near)
                        for empty in empties[category]:
                            cost = edge.cost + empty.cost
                            for moved in item.moves[empty.label] if cost <= limit else ():
                                if moved.place.lookahead & near and (
                                    moved not in span or cost < span[moved].cost
                                ):
                                    span[moved] = new = Edge(
                                        moved, start, end, cost, edge.first, edge.last, edge, empty
                                    )
                                    actives.append(new)
                if not agenda:
                    break

                # Let the cheapest passive edge begin rules, and continue those that wait for it.
                cost, _, edge = heappop(agenda)
                symbol, first, last = edge.label, edge.first, edge.last
                if edge.left is not None and span[symbol] is not edge:
                    continue
                passive.append(edge)
                starts = known_starts.get(symbol)
                if starts is None:
                    starts = rules.starts(symbol, self._base)
                for head_bit, lookahead, item, prefix, conditions in starts:
                    if lookahead & near and head_bit & wanted:
                        total = cost + prefix.cost
                        if total > limit or (item in span and span[item].cost <= total):
                            continue
                        for condition in conditions:
                            if not holds(condition, start):
                                break
                        else:
                            new = Edge(item, start, end, total, first, last, prefix, edge)
                            span[item] = new
                            actives.append(new)
                for active in waiting_before.get(symbol.category, ()):
                    for item in active.label.moves[symbol]:
                        origin = active.start
                        if item.place.lookahead & near and origin >= earliest:
                            total = active.cost + cost + transitions[active.last][first]
                            longer = spans.get(origin)
                            if longer is None:
                                longer = spans[origin] = {}
                            if item not in longer or total < longer[item].cost:
                                longer[item] = Edge(
                                    item, origin, end, total, active.first, last, active, edge
                                )

            for edge in actives:
                place = edge.label.place
                if place.corners & ahead and span[edge.label] is edge:
                    corners |= place.corners
                    for category in place.expected:
                        if category in waiting_after:
                            waiting_after[category].append(edge)
                        else:
                            waiting_after[category] = [edge]
            count += done
        self._wanted[end] |= corners
        self._edge_count += count

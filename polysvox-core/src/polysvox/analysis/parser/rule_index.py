"""What the chart parser knows about a grammar beforehand: left corners and empty derivations."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple

from polysvox._util.memo import Memo
from polysvox.analysis.parser.edges import NOWHERE, Edge
from polysvox.lingware.grammar import Item, Place, Production
from polysvox.lingware.signature import Category, Symbol, bit_indexes

_ANYTHING = -1


class Empty(NamedTuple):
    """An edge over no text, which may only be used where its conditions hold."""

    edge: Edge
    conditions: frozenset[Hashable] = frozenset()


class Start(NamedTuple):
    """A rule begun by a symbol, possibly after empty constituents."""

    head_bit: int
    lookahead: int
    item: Item
    prefix: Edge
    conditions: frozenset[Hashable]


def closure(categories: int, parts: Mapping[int, int]) -> int:
    """The categories, their parts (given by index), the parts of those, and so on."""
    found = new = categories
    while new:
        reached = 0
        for index in bit_indexes(new):
            reached |= parts.get(index, 0)
        new = reached & ~found
        found |= new
    return found


def _unbegun(production: Production) -> Empty:
    return Empty(Edge(production.first_item(), NOWHERE, NOWHERE, 0))


class RuleIndex:
    def __init__(self, productions: Sequence[Production], empty_lexemes: Iterable[Empty] = ()):
        self.empties: dict[Category, list[Empty]] = {}
        self._openings: dict[Category, list[Production]] = {}
        # The active edges over no text. Most rules have just one, made when it is first needed.
        self._prefixes = Memo[Production, list[Empty]](lambda rule: [_unbegun(rule)])
        self._corners: dict[int, int] = {}
        self.left_corners: Memo[Category, int] = Memo(lambda of: closure(of.bit, self._corners))
        self._closures: dict[int, int] = {}
        self._starts: dict[str, dict[Symbol, list[Start]]] = {}
        for empty in empty_lexemes:
            self.empties.setdefault(empty.edge.label.category, []).append(empty)
        self._find_openings(productions)
        self.always_empty = {
            category
            for category, empties in self.empties.items()
            if not all(empty.conditions for empty in empties)
        }
        self._productions = productions
        self.look_ahead(lambda _: _ANYTHING)

    def look_ahead(self, follows: Callable[[int], int]) -> None:
        """Lets a rule end only before the categories that `follows` gives for its head's index."""
        self._follows = follows
        for production in self._productions:
            production.prepare = self._prepare
            for matched in sorted(production.places.keys() - {-1}, reverse=True):
                self._prepare(production.places[matched])

    def corners(self, categories: int) -> int:
        """The categories, and all that can stand at their left edge."""
        found = self._closures.get(categories)
        if found is None:
            found = self._closures[categories] = closure(categories, self._corners)
        return found

    def known_starts(self, base: str) -> dict[Symbol, list[Start]]:
        return self._starts.setdefault(base, {})

    def starts(self, symbol: Symbol, base: str) -> list[Start]:
        """The rules that `symbol` begins. With a base language, only it takes inclusions."""
        starts = []
        for production in self._openings.get(symbol.category, ()):
            if not (base and production.is_inclusion and production.language != base):
                starts += [
                    Start(production.head.category.bit, item.place.lookahead, item, *prefix)
                    for prefix in self._prefixes[production]
                    for item in prefix.edge.label.moves[symbol]
                ]
        self.known_starts(base)[symbol] = starts
        return starts

    def _prepare(self, place: Place) -> None:
        production = place.production
        for category in place.expected:
            place.corners |= self.left_corners[category]
        place.skips = tuple([category for category in place.expected if category in self.empties])
        place.follow = self._follows(production.head.category.index) if place.complete else 0
        place.lookahead = place.corners | place.follow
        for category in self.always_empty.intersection(place.skips):
            for index in place.expected[category]:
                if index > place.matched:
                    place.lookahead |= production.place(index).lookahead

    def _find_openings(self, productions: Sequence[Production]) -> None:
        firsts = {production: production.first_categories() for production in productions}
        emptiable, size = set(self.empties), -1
        while size != len(emptiable):
            size = len(emptiable)
            emptiable.update(
                each.head.category for each in productions if each.is_made_of(emptiable)
            )
        unsure = [
            each
            for each in productions
            if each.head.category in emptiable or not emptiable.isdisjoint(firsts[each])
        ]
        for prefix in self._derive_empties(unsure):
            place = prefix.edge.label.place
            self._prefixes.setdefault(place.production, []).append(prefix)
            firsts[place.production] += place.expected
        for production, categories in firsts.items():
            head = production.head.category.index
            for category in dict.fromkeys(categories):
                self._openings.setdefault(category, []).append(production)
                self._corners[head] = self._corners.get(head, 0) | category.bit

    def _derive_empties(self, productions: Sequence[Production]) -> list[Empty]:
        """Adds the constituents that can be empty, and returns the active edges over no text."""
        cheapest: dict[tuple[object, frozenset[Hashable]], Empty] = {}
        waiting: dict[Category, list[Empty]] = {}
        agenda = list(map(_unbegun, reversed(productions)))

        def extend(active: Empty, passive: Empty) -> None:
            cost = active.edge.cost + passive.edge.cost
            for item in active.edge.label.moves[passive.edge.label]:
                edge = Edge(item, NOWHERE, NOWHERE, cost, left=active.edge, right=passive.edge)
                agenda.append(Empty(edge, active.conditions | passive.conditions))

        while agenda:
            empty = agenda.pop()
            edge, conditions = empty
            rival = cheapest.get((edge.label, conditions))
            if rival is not None and rival.edge.cost <= edge.cost:
                continue
            cheapest[edge.label, conditions] = empty
            if isinstance(edge.label, Symbol):
                self.empties.setdefault(edge.label.category, []).append(empty)
                for active in waiting.get(edge.label.category, ()):
                    extend(active, empty)
                continue
            if edge.label.result is not None:
                cost = edge.cost + edge.label.place.production.penalty
                result = Edge(edge.label.result, NOWHERE, NOWHERE, cost, left=edge)
                agenda.append(Empty(result, conditions))
            for category in edge.label.place.expected:
                waiting.setdefault(category, []).append(empty)
                for passive in self.empties.get(category, ()):
                    extend(empty, passive)
        return [empty for empty in cheapest.values() if isinstance(empty.edge.label, Item)]

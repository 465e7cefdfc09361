"""Penalty-extended DCG rules, compiled to dotted items that remember each unification."""

from __future__ import annotations

from collections.abc import Callable, Container, Sequence
from typing import NamedTuple

from polysvox._util.memo import Memo
from polysvox.errors import Location
from polysvox.lingware.signature import Category, Features, Pattern, Signature, Symbol
from polysvox.lingware.statements import Rule

_ANY = -1


class Slot(NamedTuple):
    """A constituent in a compiled rule."""

    category: Category
    values: Features
    variables: tuple[tuple[int, int], ...]  # (feature index, variable index)
    optional: bool = False
    repeats: bool = False
    foreign: bool = False

    def bind(self, features: Features, bindings: list[int]) -> bool:
        """Unifies, narrowing `bindings`. False if the features do not fit."""
        values = self.values
        for value, allowed in zip(features, values, strict=True):
            if not value & allowed:
                return False
        for feature, variable in self.variables:
            bindings[variable] = narrowed = bindings[variable] & features[feature] & values[feature]
            if not narrowed:
                return False
        return True

    def instantiate(self, features: Features, bindings: Sequence[int]) -> Features:
        result = [value & allowed for value, allowed in zip(features, self.values, strict=True)]
        for feature, variable in self.variables:
            result[feature] &= bindings[variable]
        return tuple(result)


class Production:
    """A rule with its names resolved."""

    def __init__(self, rule: Rule, signature: Signature) -> None:
        variables: dict[str, int] = {}
        head = signature.resolve(rule.head)
        self.language = head.category.language

        def slot(pattern: Pattern, optional: bool = False, repeats: bool = False) -> Slot:
            bound = tuple(
                [
                    (index, variables.setdefault(name, len(variables)))
                    for index, name in pattern.variables
                ]
            )
            foreign = bool(self.language) and pattern.category.language not in ("", self.language)
            return Slot(pattern.category, pattern.values, bound, optional, repeats, foreign)

        self.head = slot(head)
        self.body = tuple(
            slot(signature.resolve(part.constituent), part.optional, part.repeats)
            for part in rule.body
        )
        self.is_inclusion = any(part.foreign for part in self.body)
        self.penalty, self.invisible, self.ends = rule.penalty, rule.invisible, rule.ends
        self.where: Location = rule.head.where
        self.variable_count = len(variables)
        self.places: dict[int, Place] = {}  # made when the parser first gets there
        self.prepare: Callable[[Place], None] | None = None  # the parser's work on a new place

    def place(self, matched: int) -> Place:
        """Where the dot stands once the body's part `matched` is found; -1 at the start."""
        if matched not in self.places:
            place = Place(self, matched)
            if self.prepare:
                self.prepare(place)
            self.places.setdefault(matched, place)
        return self.places[matched]

    def first_categories(self) -> list[Category]:
        """Those of the parts up to the first that is not optional."""
        categories = []
        for slot in self.body:
            categories.append(slot.category)
            if not slot.optional:
                break
        return categories

    def is_made_of(self, categories: Container[Category]) -> bool:
        """Whether they suffice for the body, features aside."""
        for slot in self.body:  # noqa: SIM110 (a generator would take three times as long)
            if not (slot.optional or slot.category in categories):
                return False
        return True

    def first_item(self) -> Item:
        return self.place(-1).item([_ANY] * self.variable_count, False)

    def narrow(self, features: Features, *children: tuple[int, Symbol]) -> list[Features]:
        """Each child's features, given those that the context leaves to the head."""
        bindings = [_ANY] * self.variable_count
        self.head.bind(features, bindings)
        slots = [(self.body[index], symbol.features) for index, symbol in children]
        fits = all(slot.bind(own, bindings) for slot, own in slots)
        return [slot.instantiate(own, bindings) if fits else own for slot, own in slots]


class Place:
    """A dot in a production, with what may follow it."""

    __slots__ = (
        "_dead",
        "_items",
        "complete",
        "corners",
        "expected",
        "follow",
        "lookahead",
        "matched",
        "production",
        "skips",
    )

    def __init__(self, production: Production, matched: int) -> None:
        self.production, self.matched = production, matched
        body = production.body
        dot = matched if matched >= 0 and body[matched].repeats else matched + 1
        self.expected: dict[Category, list[int]] = {}
        self.complete = True
        for index in range(dot, len(body)):
            self.expected.setdefault(body[index].category, []).append(index)
            if not body[index].optional:
                self.complete = False
                break
        # Forgetting variables that are not needed any more makes more items equal.
        live = {index for slot in (production.head, *body[dot:]) for _, index in slot.variables}
        self._dead = [index for index in range(production.variable_count) if index not in live]
        self._items: dict[tuple[Features, bool], Item] = {}
        # The parser fills these in, as sets of categories:
        self.corners = 0  # those that can begin the next part
        self.follow = 0  # those that can come after the whole, if it is complete here
        self.lookahead = 0  # all that can come next, even beyond empty parts
        self.skips: tuple[Category, ...] = ()  # the next parts that may be empty

    def item(self, bindings: list[int], switched: bool) -> Item:
        for index in self._dead:
            bindings[index] = _ANY
        key = tuple(bindings), switched
        return self._items.get(key) or self._items.setdefault(key, Item(self, *key))


class Item:
    """A dotted rule with its variables bound so far. Interned."""

    __slots__ = ("_bindings", "_switched", "moves", "place", "result")

    def __init__(self, place: Place, bindings: Features, switched: bool) -> None:
        self.place, self._bindings, self._switched = place, bindings, switched
        self.moves = Memo(self._advance)  # by symbol: the items after it
        self.result: Symbol | None = None
        if place.complete:
            head = place.production.head
            features = head.instantiate(head.values, bindings)
            if all(features):
                self.result = head.category.symbol(features, switched, place.production.ends)

    def _advance(self, symbol: Symbol) -> tuple[Item, ...]:
        production = self.place.production
        items = []
        for index in self.place.expected.get(symbol.category, ()):
            slot = production.body[index]
            bindings = list(self._bindings)
            if not (slot.foreign and symbol.switched) and slot.bind(symbol.features, bindings):
                switched = self._switched or symbol.switched or slot.foreign
                items.append(production.place(index).item(bindings, switched))
        return tuple(items)

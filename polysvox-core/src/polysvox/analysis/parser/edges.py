"""The edges of a chart, and where a parser gets its terminal edges from."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

from polysvox.lingware.grammar import Item, Production
from polysvox.lingware.signature import BREAK, Symbol

UNLIMITED = 10**9
NOWHERE = -1  # the vertices of an empty edge, which serves at every place


class Edge:
    """Passive if its label is a Symbol, active if it is an Item.

    An active edge is `left` extended by the passive edge `right`. A passive edge completes the
    active edge `left`, or else is a terminal that carries a `leaf` of the level below.
    `first` and `last` are the classes of the words at its ends.
    """

    __slots__ = ("cost", "end", "first", "label", "last", "leaf", "left", "right", "start")

    def __init__(
        self,
        label: Any,
        start: int,
        end: int,
        cost: int,
        first: int = 0,
        last: int = 0,
        left: Edge | None = None,
        right: Edge | None = None,
        leaf: Any = None,
    ) -> None:
        self.label = label
        self.start = start
        self.end = end
        self.cost = cost
        self.first = first
        self.last = last
        self.left = left
        self.right = right
        self.leaf = leaf

    def derivation(self) -> tuple[Production, list[tuple[int, Edge]]]:
        """The rule of a passive edge, and its children with their places in the rule's body."""
        assert self.left is not None
        item: Item = self.left.label
        children = []
        step: Edge | None = self.left
        while step is not None and step.right is not None:
            children.append((step.label.place.matched, step.right))
            step = step.left
        return item.place.production, children[::-1]

    def terminals(self) -> list[Edge]:
        found, stack = [], [self]
        while stack:
            edge = stack.pop()
            if edge.right is not None:
                stack.append(edge.right)
            if edge.left is not None:
                stack.append(edge.left)
            elif type(edge.label) is Symbol:
                found.append(edge)
        return found


class ListedTerminals:
    """The terminal edges of a chart whose last vertex is `size`."""

    def __init__(self, edges: Sequence[Edge], size: int) -> None:
        self.size = size
        self.starting: list[list[Edge]] = [[] for _ in range(size + 1)]
        self.ahead = [0] * (size + 1)  # the bits of the categories that start at each vertex
        for edge in edges:
            self.starting[edge.start].append(edge)
            self.ahead[edge.start] |= edge.label.category.bit

    def unwritten(self, vertex: int) -> int:
        """The categories that can stand at the vertex without taking up text."""
        return BREAK

    def holds(self, condition: Hashable, vertex: int) -> bool:
        """Whether an empty lexeme's condition is met at the vertex."""
        return True

    def ceiling(self, start: int, end: int) -> int:
        """The most that an edge over the span may cost and still be of use."""
        return UNLIMITED

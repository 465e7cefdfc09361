"""The syntax tree: what text analysis gives to phonology."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from polysvox.errors import Location


class Terminal(NamedTuple):
    """What a leaf is written as, and what it sounds like before any phonological rule."""

    spelling: str  # in lower case
    sounds: str  # IPA in the phone set of the leaf's language
    spoken: str  # in ordinary spelling; "three " for the lexeme "3"
    known: bool = True  # false for a stem read through the submorphemic lexicon


class Node(NamedTuple):
    """A constituent. `start` and `end` count the code points of the paragraph as it was given."""

    category: str
    language: str
    start: int
    end: int
    features: Mapping[str, frozenset[str]] = {}
    children: tuple[Node, ...] = ()
    terminal: Terminal | None = None  # on leaves
    pos: str | None = None  # the Universal Dependencies tag, on words; words do not nest
    penalty: int = 0  # of this node's own rule or lexicon entry
    origin: Location | None = None  # where that rule or entry stands

    def leaves(self) -> Iterator[Node]:
        return (node for node in self.walk() if node.terminal is not None)

    def words(self) -> Iterator[Node]:
        stack = [self]
        while stack:
            node = stack.pop()
            if node.pos is None:
                stack += node.children[::-1]
            else:
                yield node

    def walk(self) -> Iterator[Node]:
        """This node and all below it, in the order of the text."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += node.children[::-1]


class SentenceTree(NamedTuple):
    """A sentence. Where `parsed` is false, the root's children are the cheapest fragments."""

    root: Node
    parsed: bool
    penalty: int = 0

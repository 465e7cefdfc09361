"""A multi-context rule's change of sounds, compiled to automata (2004, Section 4)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from polysvox.errors import Location
from polysvox.lingware.automata import (
    ANY,
    Automaton,
    Choice,
    Context,
    Series,
    State,
    Symbol,
    SymbolSet,
    backwards,
    names_in,
)
from polysvox.lingware.phones import SYLLABLE_BREAK
from polysvox.phonology.patterns import Pattern

SAME, SAME_OPTIONAL = "=", "(=)"


class Change(NamedTuple):
    old: tuple[SymbolSet, ...]  # none: an insertion
    new: tuple[str, ...]


class Site(NamedTuple):
    """Where a change applies: the symbols it replaces, or the one it inserts after."""

    change: Change
    places: Sequence[int]


@dataclass(frozen=True, eq=False)
class Rule:
    pattern: Pattern
    changes: tuple[Change, ...]
    contexts: tuple[Context, ...]
    exceptions: tuple[Context, ...]
    origin: Location

    @cached_property
    def _names(self) -> frozenset[str]:
        sides = [side for context in self.contexts + self.exceptions for side in context]
        sides += [symbols for change in self.changes for symbols in change.old]
        return frozenset(names_in(Series(tuple(sides)))) - {ANY}

    @cached_property
    def sees_syllables(self) -> bool:
        return SYLLABLE_BREAK in self._names

    def _ignores(self, symbol: Symbol) -> bool:
        return getattr(symbol, "hidden", False) and self._names.isdisjoint(symbol.names)

    @cached_property
    def _anywhere(self) -> State:
        old = Choice(tuple(Series(change.old) for change in self.changes))
        wholes = (Series((left, old, right)) for left, right in self.contexts)
        return Automaton(*wholes, floating=True, ignores=self._ignores).start

    @cached_property
    def _sides(self) -> tuple[State, State, State]:
        """The automata of the left contexts, the changes, and the right contexts backwards."""
        contexts = self.contexts + self.exceptions
        return (
            Automaton(*(context.left for context in contexts), floating=True).start,
            Automaton(*(Series(change.old) for change in self.changes)).start,
            Automaton(*(backwards(context.right) for context in contexts), floating=True).start,
        )

    def may_apply(self, tape: Sequence[Symbol]) -> bool:
        """One quick pass, which spares most tapes the search for sites."""
        state = self._anywhere
        for symbol in tape:
            state = state[symbol]
            if state.accepts:
                return True
        return False

    def sites(self, tape: Sequence[Symbol]) -> Iterator[Site]:
        """All places on the tape where a change has its context, from left to right."""
        places = [at for at, symbol in enumerate(tape) if not self._ignores(symbol)]
        seen = [tape[at] for at in places]
        left, old, right = self._sides
        lefts = list(accumulate(seen, State.__getitem__, initial=left))
        rights = list(accumulate(reversed(seen), State.__getitem__, initial=right))[::-1]
        for start in range(1, len(seen)):
            if not lefts[start].accepts:
                continue
            found, state, end = {}, old, start
            while state.positions:
                holding = lefts[start].accepts & rights[end].accepts
                if state.accepts and holding and not holding >> len(self.contexts):
                    first = (state.accepts & -state.accepts).bit_length() - 1
                    found[first] = places[start:end] or places[start - 1 : start]
                if end == len(seen):
                    break
                state, end = state[seen[end]], end + 1
            if found:
                yield Site(self.changes[min(found)], found[min(found)])

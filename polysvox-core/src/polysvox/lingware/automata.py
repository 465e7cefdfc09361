"""Regular contexts and their automata: the compiler of two-level and multi-context rules alike.

A symbol is the set of the names it answers to, so the alphabet is open. Automata are therefore
determinised as they run, from the positions of the expression (Glushkov's construction).
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Set
from dataclasses import dataclass
from typing import NamedTuple, Protocol

ANY = "any symbol"


@dataclass(frozen=True)
class SymbolSet:
    """The symbols that have one of `names` or are in one of `union`, and are in no `without`."""

    names: frozenset[str] = frozenset()
    union: tuple[SymbolSet, ...] = ()
    without: tuple[SymbolSet, ...] = ()

    def holds(self, names: Set[str]) -> bool:
        found = not self.names.isdisjoint(names) or any(part.holds(names) for part in self.union)
        return found and not any(part.holds(names) for part in self.without)

    def __sub__(self, other: SymbolSet) -> SymbolSet:
        return SymbolSet(self.names, self.union, (*self.without, other))

    def __invert__(self) -> SymbolSet:
        return named(ANY) - self

    def __and__(self, other: SymbolSet) -> SymbolSet:
        return self - ~other


@dataclass(frozen=True)
class Series:
    parts: tuple[Expression, ...] = ()


@dataclass(frozen=True)
class Choice:
    parts: tuple[Expression, ...]


@dataclass(frozen=True)
class Repeat:
    part: Expression


Expression = SymbolSet | Series | Choice | Repeat


class Context(NamedTuple):
    left: Expression
    right: Expression


class Symbol(Protocol):
    @property
    def names(self) -> Set[str]: ...


def named(*names: str) -> SymbolSet:
    return SymbolSet(frozenset(names))


def parts_of(expression: Expression) -> tuple[Expression, ...]:
    if isinstance(expression, SymbolSet):
        return expression.union + expression.without
    return (expression.part,) if isinstance(expression, Repeat) else expression.parts


def names_in(expression: Expression) -> Iterator[str]:
    if isinstance(expression, SymbolSet):
        yield from expression.names
    for part in parts_of(expression):
        yield from names_in(part)


def backwards(expression: Expression) -> Expression:
    match expression:
        case Series(parts):
            return Series(tuple(map(backwards, reversed(parts))))
        case Choice(parts):
            return Choice(tuple(map(backwards, parts)))
        case Repeat(part):
            return Repeat(backwards(part))
    return expression


class State(dict[Symbol, "State"]):
    """A deterministic state: `state[symbol]` is the next. Bit n of `accepts` is expression n."""

    __slots__ = ("accepts", "automaton", "positions")

    def __init__(self, automaton: Automaton, positions: frozenset[int], accepts: int) -> None:
        self.automaton, self.positions, self.accepts = automaton, positions, accepts

    def __missing__(self, symbol: Symbol) -> State:
        following = self[symbol] = self.automaton.step(self, symbol)
        return following

    # States are unique within their automaton, whatever transitions they have learnt so far.
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__


class Automaton:
    """Accepts any of several expressions; if `floating`, after any prefix as well."""

    def __init__(
        self,
        *expressions: Expression,
        floating: bool = False,
        ignores: Callable[[Symbol], bool] | None = None,
    ) -> None:
        self._floating, self._ignores = floating, ignores
        self._sets = [SymbolSet()]  # position 0 is the start, which no symbol leads to
        self._follow: list[set[int]] = [set()]
        self._accepts = [0]
        for number, expression in enumerate(expressions):
            for position in self._append(expression, {0}):
                self._accepts[position] |= 1 << number
        self._states: dict[frozenset[int], State] = {}
        self.start = self._state(frozenset({0}))

    def step(self, state: State, symbol: Symbol) -> State:
        if self._ignores and self._ignores(symbol):
            return state
        reachable = set().union(*(self._follow[position] for position in state.positions))
        positions = {position for position in reachable if self._sets[position].holds(symbol.names)}
        return self._state(frozenset(positions | {0} if self._floating else positions))

    def _state(self, positions: frozenset[int]) -> State:
        accepts = 0
        for position in positions:
            accepts |= self._accepts[position]
        return self._states.setdefault(positions, State(self, positions, accepts))

    def _append(self, expression: Expression, ends: set[int]) -> set[int]:
        """Let `expression` follow the positions `ends`, and return where it may end."""
        match expression:
            case Series(parts):
                for part in parts:
                    ends = self._append(part, ends)
                return ends
            case Choice(parts):
                return set().union(*(self._append(part, ends) for part in parts))
            case Repeat(part):
                entry = self._position(SymbolSet())
                last = self._append(part, {entry})
                for position in ends | last:
                    self._follow[position] |= self._follow[entry]
                return ends | (last - {entry})
        position = self._position(expression)
        for end in ends:
            self._follow[end].add(position)
        return {position}

    def _position(self, symbols: SymbolSet) -> int:
        self._sets.append(symbols)
        self._follow.append(set())
        self._accepts.append(0)
        return len(self._sets) - 1

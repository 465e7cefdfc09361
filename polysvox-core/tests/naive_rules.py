"""Random rule contexts as text with their meaning, for interpreters that use no automaton."""

import random
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

Atom = tuple[str, Callable[[Any], bool]]


class Naive(NamedTuple):
    text: str
    ends: Callable[[Sequence[Any], int], set[int]]  # where a match from a position can end


def random_expression(chance: random.Random, atoms: Sequence[Atom], depth: int = 2) -> Naive:
    form = chance.choice(["atom", "atom", "atom", "series", "choice", "option", "repeat"])
    if form == "atom" or not depth:
        text, fits = chance.choice(atoms)
        return Naive(text, lambda s, at: {at + 1} if at < len(s) and fits(s[at]) else set())
    a, b = (random_expression(chance, atoms, depth - 1) for _ in range(2))

    def repeated(symbols: Sequence[Any], at: int) -> set[int]:
        reached = {at}
        for position in range(at, len(symbols)):
            if position in reached:
                reached |= a.ends(symbols, position)
        return reached

    def both(symbols: Sequence[Any], at: int) -> set[int]:
        return {end for middle in a.ends(symbols, at) for end in b.ends(symbols, middle)}

    return {
        "series": Naive(f"{a.text} {b.text}", both),
        "choice": Naive(f"({a.text} | {b.text})", lambda s, at: a.ends(s, at) | b.ends(s, at)),
        "option": Naive(f"[{a.text}]", lambda s, at: {at} | a.ends(s, at)),
        "repeat": Naive(f"{{{a.text}}}", repeated),
    }[form]


class NaiveContext(NamedTuple):
    left: Naive
    right: Naive

    def __str__(self) -> str:
        return f"{self.left.text} _ {self.right.text}"

    def holds(self, symbols: Sequence[Any], start: int, end: int) -> bool:
        before = any(start in self.left.ends(symbols, at) for at in range(start + 1))
        return before and bool(self.right.ends(symbols, end))


def random_contexts(chance: random.Random, atoms: Sequence[Atom]) -> list[NaiveContext]:
    def side() -> Naive:
        empty = Naive("", lambda _, at: {at})
        return random_expression(chance, atoms) if chance.random() < 0.7 else empty

    return [NaiveContext(side(), side()) for _ in range(chance.choice([1, 1, 2]))]


def mutations(source: str, count: int) -> Iterator[str]:
    """Damaged copies of a rule file: tokens are dropped, doubled, swapped in or made up."""
    chance = random.Random(count)
    tokens = re.findall(r"'[^']+'|<=>|=>|%?\w+|\s+|.", source)
    strays = [*tokens, *"'\"\\\0é{}[]()<>@=*?", "9" * 5000]
    for _ in range(count):
        damaged = list(tokens)
        for _ in range(chance.randint(1, 2)):
            at = chance.randrange(len(damaged))
            damaged[at : at + chance.randint(0, 1)] = chance.sample(strays, chance.randint(0, 1))
        yield "".join(damaged)

"""Faults of a grammar as a whole: constituents that nothing makes or uses, and circles of rules."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from polysvox.errors import Location
from polysvox.lingware.statements import Rule


class Problem(NamedTuple):
    where: Location
    message: str
    is_error: bool = True  # else a warning: the lingware works all the same
    is_about_voice: bool = False

    def __str__(self) -> str:
        return f"{self.where}: {'error' if self.is_error else 'warning'}: {self.message}"


def undefined(
    rules: Sequence[Rule], given: Collection[str], declared: Collection[str]
) -> Iterator[Problem]:
    """A declared constituent may be there for inclusion grammars to make."""
    made = {rule.head.category for rule in rules} | set(given)
    for part in (part for rule in rules for part in rule.body):
        name, _, where = part.constituent
        if name not in made:
            made.add(name)
            yield Problem(
                where, f"no rule or entry at this level makes {name}", name not in declared
            )


def unreachable(
    rules: Sequence[Rule], entries: Mapping[str, Location], goals: Collection[str]
) -> Iterator[Problem]:
    parts: dict[str, set[str]] = {}
    for rule in rules:
        parts.setdefault(rule.head.category, set()).update(
            p.constituent.category for p in rule.body
        )
    reached, agenda = set(goals), list(goals)
    while agenda:
        new = parts.get(agenda.pop(), set()) - reached
        reached |= new
        agenda += new
    places = {rule.head.category: rule.head.where for rule in reversed(rules)} | dict(entries)
    for name, where in places.items():
        if name not in reached:
            yield Problem(where, f"{name} is unreachable: no word or role can hold it", False)


def cycles(rules: Sequence[Rule], empty: Collection[str]) -> Iterator[Problem]:
    """Rules by which a constituent is made of itself alone."""
    nullable = set(empty)
    while (
        more := {
            rule.head.category
            for rule in rules
            if all(part.optional or part.constituent.category in nullable for part in rule.body)
        }
        - nullable
    ):
        nullable |= more
    steps: dict[str, list[tuple[str, Rule]]] = {}
    for rule in rules:
        needed = [p for p in rule.body if not (p.optional or p.constituent.category in nullable)]
        # A rule that only marks an end, as PCT ==> PCT does in the papers, is no circle.
        if len(needed) <= 1 and not rule.ends:
            for part in needed or rule.body:
                steps.setdefault(rule.head.category, []).append((part.constituent.category, rule))
    reported: set[str] = set()
    for name in steps:
        circle = [] if name in reported else _circle(name, steps)
        if circle:
            names = [rule.head.category for rule in circle]
            reported.update(names)
            # The chart leaves a circle that costs anything; a free one makes the tree arbitrary.
            is_free = not any(rule.penalty for rule in circle)
            yield Problem(
                circle[0].head.where, f"a cycle of rules: {' ==> '.join([*names, name])}", is_free
            )


def _circle(start: str, steps: Mapping[str, list[tuple[str, Rule]]]) -> list[Rule]:
    agenda: list[tuple[str, list[Rule]]] = [(start, [])]
    seen: set[str] = set()
    for name, path in agenda:
        for part, rule in steps.get(name, ()):
            if part == start:
                return [*path, rule]
            if part not in seen:
                seen.add(part)
                agenda.append((part, [*path, rule]))
    return []

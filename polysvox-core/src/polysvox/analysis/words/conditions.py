"""The conditions of lexemes on the text around them."""

import functools
import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import Generic, TypeVar

# These would mean something else inside a larger pattern.
_SELF_REFERENCE = re.compile(r"\\[1-9]|\(\?(P|\(|[a-zA-Z]+\))")
# And these see the end of the text, where the pattern for what comes earlier is matched alone.
_LOOKS_AHEAD = re.compile(r"\\[bBZ]|\$|\(\?[=!>]|[*+?}]\+")
# Nothing, or any character of a class such as \w.
_LENIENT = re.compile(r"(\\[wSD]|\.)?")

Value = TypeVar("Value")


class Condition:
    """Most conditions are never asked, so each compiles its patterns on first use."""

    def __init__(self, after: str, before: str) -> None:
        self.after, self.before = after, before

    @functools.cached_property
    def _matches_before(self) -> Callable[[str, int], object]:
        return re.compile(self.before).match

    @functools.cached_property
    def _matches_after(self) -> Callable[[str, int, int], object]:
        return re.compile(rf"(?:{self.after})\Z").search

    @functools.cached_property
    def _find_before(self) -> Callable[[str], Iterator[re.Match[str]]]:
        return re.compile(f"(?={self.before})").finditer

    def places(self, text: str) -> list[int]:
        """Where an empty lexeme with this condition can stand."""
        places = [match.start() for match in self._find_before(text)]
        if not (places and self.after):
            return places
        return [place for place in places if self._matches_after(text, 0, place)]

    def holds(self, text: str, start: int, end: int) -> bool:
        if self.before and not self._matches_before(text, end):
            return False
        return not self.after or bool(self._matches_after(text, 0, start))


@functools.cache
def compile_condition(after: str, before: str) -> Condition | None:
    return Condition(after, before) if after or before else None


class AnyOf:
    """Conditions of empty lexemes, among which may be some that are not about the text."""

    def __init__(self, conditions: Sequence[Hashable]) -> None:
        self.conditions = conditions

    @functools.cached_property
    def may_hold(self) -> Callable[[str], object]:
        """One search that fails only on texts in which no `Condition` of these has a place."""
        patterns = []
        for condition in self.conditions:
            if isinstance(condition, Condition):
                after, before = condition.after, condition.before
                if _SELF_REFERENCE.search(after + before):
                    return bool
                patterns.append(f"(?:{'' if _LOOKS_AHEAD.search(after) else after})(?={before})")
        return re.compile("|".join(patterns) or "(?!)").search


class Conditioned(Generic[Value]):
    """Values with a condition each. One match rules out most of them at once."""

    def __init__(self, values: Sequence[tuple[Condition | None, Value]]) -> None:
        self._all = values
        patterns = {condition.before for condition, _ in values if condition}
        screened = {p for p in patterns if not (_LENIENT.fullmatch(p) or _SELF_REFERENCE.search(p))}
        self._pattern = "|".join(f"(?:{each})" for each in sorted(screened)) or "(?!)"
        self._others = [pair for pair in values if not (pair[0] and pair[0].before in screened)]

    @functools.cached_property
    def _screen(self) -> Callable[[str, int], object]:
        return re.compile(self._pattern).match

    def holding(self, text: str, start: int, end: int) -> list[Value]:
        values = self._all if self._screen(text, end) else self._others
        return [value for each, value in values if each is None or each.holds(text, start, end)]

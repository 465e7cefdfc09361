"""Whole numbers in words, by rule sets in the notation of Unicode TR 35, Part 3 (RBNF)."""

import bisect
import re
from collections.abc import Iterator
from typing import NamedTuple

from polysvox.errors import LingwareError, Location

_RULE = re.compile(r"\s*(?:%%?([\w-]+):\s*)?(\d[\d,]*)(?:/(\d+))?(>*): *'?([^;\n]*);")
_SUBSTITUTION = re.compile(r"([<>=])(?:%%?([\w-]+))?\1")
_OPTION = re.compile(r"\[([^]|]*)\|?([^]]*)\]")
_DEEPEST = 60


class Rule(NamedTuple):
    base: int
    divisor: int
    text: str


RuleSets = dict[str, list[Rule]]


def read_rules(source: str, file: str) -> Iterator[tuple[str, Rule, Location]]:
    """Each rule with the name of its set."""
    source = re.sub(r"(?m)^\s*#.*", lambda comment: "\n" * comment[0].count("\n"), source).rstrip()
    position, name = 0, ""
    while position < len(source):
        found = _RULE.match(source, position)
        place = found.end() if found else len(source) - len(source[position:].lstrip())
        where = Location(file, source.count("\n", 0, place) + 1)
        if found is None or not (name := found[1] or name):
            raise LingwareError(where, "expected a rule such as '%name: 20: twenty[->>];'")
        base, radix = int(found[2].replace(",", "")), max(int(found[3] or 10), 2)
        divisor = 1
        while divisor * radix <= base:
            divisor *= radix
        yield name, Rule(base, max(divisor // radix ** len(found[4]), 1), found[5]), where
        position = found.end()


def named_sets(rule: Rule) -> list[str]:
    return [name for _, name in _SUBSTITUTION.findall(rule.text) if name]


def spell_out(sets: RuleSets, name: str, number: int, depth: int = 0) -> str | None:
    """None if no rule covers the number."""
    rules = sets[name]
    index = bisect.bisect_right(rules, number, key=lambda rule: rule.base) - 1
    if index < 0 or depth > _DEEPEST:
        return None
    _, divisor, text = rules[index]
    values = {"<": number // divisor, ">": number % divisor, "=": number}
    words, *rest = _SUBSTITUTION.split(_OPTION.sub(r"\1" if values[">"] else r"\2", text))
    for kind, other, after in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        said = spell_out(sets, other or name, values[kind], depth + 1)
        if said is None:
            return None
        words += said + after
    return None if "=" in words else words  # CLDR falls back on digits by "=#,##0="

"""What word analysis offers to sentence analysis, and the corrections to its costs."""

import itertools
import math
import re
from dataclasses import dataclass

from polysvox.analysis.costs import Shape
from polysvox.analysis.parser.edges import Edge

# How many sightings in a treebank the lexicon's own estimate of a word's class is worth.
_LEXICON_WEIGHT = 2.0
# Beyond this, a difference means that the format is foreign to a language, as 1,000.5 may be.
_LEVELLED = 60
_FIGURE = re.compile(r"\W*\d")
_ROMAN = re.compile(r"(?=[IVX]{2})X{0,3}(IX|IV|V?I{0,3})\W*")


@dataclass(slots=True, eq=False)
class Choice:
    """The readings of one stretch of a chunk that share language and word class."""

    start: int
    end: int
    tag: int
    ends_sentence: bool
    shape: Shape
    cost: int  # of the cheapest reading
    readings: list[tuple[int, Edge]]  # cheapest first; none for a gap that no word covers
    barred: tuple[int, ...] = ()  # the base languages, by index, in whose sentences it cannot stand
    loans: bool = True  # false: a loan among them keeps its native sounds

    @property
    def is_mixed(self) -> bool:
        """Whether the cheapest reading holds an inclusion."""
        return bool(self.readings) and self.readings[0][1].label.switched

    def shift(self, change: int) -> None:
        self.cost += change
        self.readings = [(cost + change, word) for cost, word in self.readings]


def by_base(common: list[Choice], own: dict[str, list[Choice]], codes: list[str]) -> list[Choice]:
    """Some base languages have choices of their own. That makes none of them likelier."""
    for choice in common:
        choice.barred = tuple(index for index, code in enumerate(codes) if code in own)
    for base, choices in own.items():
        saving = _cheapest_path(common) - _cheapest_path(choices)
        for choice in choices:
            choice.barred = tuple(index for index, code in enumerate(codes) if code != base)
            choice.shift(0 if choice.start else saving)
    return sorted(itertools.chain(common, *own.values()), key=lambda choice: choice.start)


def _cheapest_path(choices: list[Choice]) -> int:
    costs = {0: 0}
    for choice in choices:
        if choice.start in costs:
            cost = costs[choice.start] + choice.cost
            costs[choice.end] = min(cost, costs.get(choice.end, cost))
    return costs[max(costs)]


def share_classes(rivals: list[Choice], counts: list[int]) -> None:
    """Shares a word's probability among its classes as a treebank does; the sum stays."""
    cheapest = min(choice.cost for choice in rivals)
    weights = [math.exp((cheapest - choice.cost) / 10) for choice in rivals]
    for choice, weight, count in zip(rivals, weights, counts, strict=True):
        prior = max(weight / sum(weights), 1e-9)
        share = (count + _LEXICON_WEIGHT * prior) / (sum(counts) + _LEXICON_WEIGHT)
        choice.shift(round(10 * math.log(prior / share)))


def level_languages(by_language: list[list[Choice]]) -> None:
    """Digits and symbols tell nothing of their language, however its grammar prices them."""
    costs = [min(choice.cost for choice in group) for group in by_language]
    for group, cost in zip(by_language, costs, strict=True):
        if change := min(cost - min(costs), _LEVELLED):
            for choice in group:
                choice.shift(-change)


def shape_of(written: str) -> Shape:
    if _FIGURE.match(written):
        return Shape.FIGURE
    if not written[0].isalpha() or written.lower() == written.upper():
        return Shape.NONE
    if written[0].islower():
        return Shape.LOWER
    if _ROMAN.fullmatch(written):
        return Shape.ROMAN
    if written.isupper():
        return Shape.CAPITALS if sum(map(str.isalpha, written)) > 1 else Shape.NONE
    return Shape.CAPITALISED

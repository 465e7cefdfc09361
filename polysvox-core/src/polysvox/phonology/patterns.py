"""Subtree patterns, matched by dominance and neighbourhood (2004, Section 3.2)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from polysvox.phonology.sentence import ANY_CONSTITUENT, MORPH, ROOT, Constituent, Sentence


class Condition(NamedTuple):
    feature: str
    values: frozenset[str]
    wanted: bool = True


class Alternative(NamedTuple):
    """One name in an element, such as `N_F<NR=pl>`."""

    key: str
    conditions: tuple[Condition, ...] = ()

    def allows(self, sentence: Sentence, item: Constituent) -> bool:
        for feature, values, wanted in self.conditions:
            if values.isdisjoint(sentence.values(item, feature)) == wanted:
                return False
        return True


@dataclass(frozen=True, eq=False)
class Element:
    alternatives: tuple[Alternative, ...]
    letters: bool = False  # {}
    sounds: bool = False  # []
    inside: Pattern | None = None
    after_gap: bool = False  # a * stands before it
    place: str = ""  # "before" or "after", if the _ of a phrase pattern stands there

    @cached_property
    def needs(self) -> frozenset[str] | None:
        """Keys and words of which a sentence must hold one, if there are such."""
        needed: set[str] = set()
        for key, conditions in self.alternatives:
            if key == ANY_CONSTITUENT or key.startswith(f"{MORPH}@"):
                return None
            texts = [each.values for each in conditions if each.feature == "TEXT" and each.wanted]
            needed.update(texts[0] if texts and "@" in key else [key])
        return frozenset(needed)


class Pattern(NamedTuple):
    elements: tuple[Element, ...]
    open_end: bool = True

    def walk(self) -> Iterable[Element]:
        for element in self.elements:
            yield element
            yield from element.inside.walk() if element.inside else ()


# The constituents that a match selects or marks, in the order of the pattern.
Match = tuple[tuple[Element, Constituent], ...]
_ByStart = dict[int, list[Constituent]]


def find_matches(pattern: Pattern, sentence: Sentence) -> Iterable[Match]:
    candidates: dict[Element, _ByStart] = {}
    if not _gather(pattern, sentence, candidates):
        return ()
    return _match(pattern, sentence.named(ROOT)[0], -1, candidates, sentence.barriers)


def _gather(pattern: Pattern, sentence: Sentence, candidates: dict[Element, _ByStart]) -> bool:
    """Find what each element could match. Most patterns fail here, for want of any."""
    for element in pattern.elements:
        if element.needs is not None and element.needs.isdisjoint(sentence.contents):
            return False
    for element in pattern.elements:
        by_start: _ByStart = {}
        for alternative in element.alternatives:
            for item in sentence.named(alternative.key):
                if not alternative.conditions or alternative.allows(sentence, item):
                    by_start.setdefault(item.start, []).append(item)
        if not by_start or (element.inside and not _gather(element.inside, sentence, candidates)):
            return False
        candidates[element] = by_start
    return True


def _match(
    pattern: Pattern,
    parent: Constituent,
    above: int,
    candidates: dict[Element, _ByStart],
    barriers: set[int],
) -> Iterable[Match]:
    """Match within `parent`, among the constituents whose order is past `above`."""
    partial: Iterable[tuple[Constituent | None, Match]] = [(None, ())]
    for element in pattern.elements:
        by_start = candidates[element]
        longer: dict[tuple[Constituent | None, Match], None] = {}  # an ordered set
        kept = element.letters or element.sounds or element.place
        for previous, match in partial:
            position = previous.end if previous else parent.start
            items: Iterable[Constituent] = by_start.get(position, ())
            if element.after_gap:
                starts = by_start if above < 0 else range(position, parent.end + 1)
                items = [item for at in starts if at >= position for item in by_start.get(at, ())]
            for item in items:
                if not (above < item.order < parent.last and item.end <= parent.end):
                    continue
                if previous and (previous.start == previous.end or item.start == item.end):
                    # Positions do not tell the order of silent things, but the tree does.
                    if item.order < previous.last:
                        continue
                elif previous and position in barriers and not element.after_gap:
                    continue
                own = (*match, (element, item)) if kept else match
                if not element.inside:
                    longer[item, own] = None
                    continue
                for inner in _match(element.inside, item, item.order, candidates, barriers):
                    longer[item, own + inner] = None
        partial = longer
    return {
        match: None
        for last, match in partial
        if pattern.open_end or (last.end if last else parent.start) == parent.end
    }

"""Lexicon entries as the recipe builds them, and the hand-written endings that inflect them."""

import math
import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from fr_recipes import PACKAGE

ENTRY = re.compile(r'^(\w+) \(([^)]*)\) +"([^"]*)" +"([^"]*)" +(\d+)', re.MULTILINE)
SPELLING = re.compile(r'^(\w+) \([^)]*\) +"([^"]*)"', re.MULTILINE)
INFLECTION = ("PLURAL_END_F", "AE_F", "VE_F", "PART_E_F", "SUFFIX_F")
ENDINGS_OF = {"NS_F": ("PLURAL_END_F",), "AS_F": ("AE_F",), "VS_F": ("VE_F", "PART_E_F")}
# The classes whose bare stem is a form, with the penalty that word/inflection.gram gives it.
BARE = {
    "NS_F": {"s": 3, "x": 3, "same": 0, "singular": 0, "plural": 0},
    "AS_F": {"fixed": 0, "same": 4}
    | dict.fromkeys(("e", "te", "de", "se", "sse", "lle", "tte"), 9),
    "VS_F": {"sg_d": 16, "part_e": 17, "part_s": 17, "part_t": 17},
}


class Ending(NamedTuple):
    spelling: str
    sounds: str
    features: str
    penalty: int

    @property
    def share(self) -> float:
        return math.exp(-self.penalty / 10)


class Entry(NamedTuple):
    constituent: str
    features: tuple[str, ...]  # of a stem, the first is its inflection classes
    spelling: str
    sounds: str  # without stress
    lemma: str
    category: str  # Lexique's

    def inflected(self) -> Iterator[tuple[str, Ending]]:
        """Each form's spelling, with the ending that makes it."""
        for ending in endings(self.constituent, self.features[0] if self.features else ""):
            yield self.spelling + ending.spelling, ending


@cache
def endings(constituent: str, classes: str) -> tuple[Ending, ...]:
    if constituent not in ENDINGS_OF:
        return (Ending("", "", "", 0),)
    wanted = set(classes.split("|"))
    found = [Ending("", "", "", cost) for name, cost in BARE[constituent].items() if name in wanted]
    for name, features, spelling, sounds, penalty in _hand_written_entries():
        accepted, _, rest = features.partition(", ")
        fits = name in ENDINGS_OF[constituent] and wanted.intersection(accepted.split("|"))
        if fits and spelling.islower():
            found.append(Ending(spelling, sounds, rest, int(penalty)))
    return tuple(found)


@cache
def _hand_written_entries() -> list[tuple[str, str, str, str, str]]:
    """Constituent, features, spelling, sounds and penalty of the entries that no recipe writes."""
    return ENTRY.findall("".join(path.read_text("utf-8") for path in PACKAGE.hand_written()))


def hand_written_words() -> set[str]:
    """The spellings of closed classes, prefixes and abbreviations."""
    text = "".join(path.read_text("utf-8") for path in PACKAGE.hand_written())
    return {spelling for name, spelling in SPELLING.findall(text) if name not in INFLECTION}


def bare_sounds(sounds: str) -> str:
    """Without stress and marks."""
    return re.sub("[ˈᶻᵗⁿᴺʳᵖˣʰ]", "", sounds)


def without_ending(sounds: str, ending: str) -> str | None:
    """What precedes an ending, however open its mid vowels are; None if the sounds lack it."""
    closed = str.maketrans("ɛɔœ", "eoø")
    ending = bare_sounds(ending)
    if sounds.translate(closed).endswith(ending.translate(closed)):
        return sounds[: len(sounds) - len(ending)]
    return None

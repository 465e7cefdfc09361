"""Lemmas, their stems, and the forms that lexicon/endings.lex gives them."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

LEXICON = Path(__file__).parent.parent / "src" / "polysvox_lang_it" / "lexicon"
_ENTRY = re.compile(r'^(\w+) \((.*?)\) +"(.*?)" +"(.*?)" +(\d+)', re.MULTILINE)
_ENDING_OF = {"NS_I": "NE_I", "AS_I": "AE_I", "VS_I": "VE_I"}


class Entry(NamedTuple):
    constituent: str
    features: list[str]
    spelling: str
    probability: float


class Stem(NamedTuple):
    constituent: str
    spelling: str
    sounds: str
    inflection: str = ""  # the CLASS or CONJ
    values: tuple[str, ...] = ()  # a noun's genders or a verb's slots

    @property
    def features(self) -> str:
        return ",".join(filter(None, (self.inflection, "|".join(self.values))))

    def forms(self) -> Iterator[tuple[str, float]]:
        """Each form with its probability, given the stem."""
        for ending, probability in _endings(self.constituent, self.inflection, self.values):
            yield self.spelling + ending, probability


@dataclass(eq=False)
class Lemma:
    word: str
    tag: str  # of Universal Dependencies
    stems: list[Stem]
    is_listed: bool = True  # in a dictionary, not inferred from the frequency list


def read_entries(path: Path) -> Iterator[Entry]:
    """The entries of a lexicon that have sounds and a penalty."""
    for name, features, spelling, _, cost in _ENTRY.findall(path.read_text(encoding="utf-8")):
        yield Entry(name, features.split(","), spelling, math.exp(-int(cost) / 10))


@cache
def _endings(stem: str, inflection: str, values: tuple[str, ...]) -> list[tuple[str, float]]:
    if stem not in _ENDING_OF:
        return [("", 1.0)]
    found: dict[str, float] = defaultdict(float)
    for name, features, spelling, probability in _all_endings():
        wanted = {"NE_I": features[-1], "VE_I": features[1]}.get(name, "?")
        fits = features[0] == "?" or inflection in features[0].split("|")
        if name != _ENDING_OF[stem] or not fits or wanted not in ("?", *values):
            continue
        if name == "VE_I" and features[2] == "part":
            for agreement, share in _endings("AS_I", "o", ()):
                found[spelling + agreement] += probability * share
        elif name == "VE_I" and features[2] == "cut":
            for clitic, share in (("si", 0.4), ("lo", 0.15), ("ne", 0.1), ("mi", 0.1)):
                found[spelling + clitic] += probability * share
        else:
            found[spelling] += probability
    return list(found.items())


@cache
def _all_endings() -> list[Entry]:
    return list(read_entries(LEXICON / "endings.lex"))

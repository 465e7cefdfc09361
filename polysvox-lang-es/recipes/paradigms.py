"""Lemmas and their stems. The forms of a stem come from the package's own `endings.lex`."""

import math
from collections import defaultdict
from functools import cache
from typing import NamedTuple

from sources import PACKAGE

from polysvox.lingware.reader import read_lingware
from polysvox.lingware.statements import Entry

_ENDING_OF = {"NS_X": "NE_S", "AS_X": "AE_S", "VS_X": "VE_S"}


class Stem(NamedTuple):
    category: str
    features: tuple[str, ...]  # as an entry writes them
    spelling: str
    sounds: str


class Lemma(NamedTuple):
    word: str
    tag: str
    stems: tuple[Stem, ...]
    belief: float = 1.0  # lower where the class is only inferred

    def forms(self) -> dict[str, float]:
        """Each form with its share of the lemma."""
        forms: dict[str, float] = defaultdict(float)
        for stem in self.stems:
            key = stem.features if stem.category == "VS_X" else stem.features[:1]
            for ending, share in _endings(stem.category, key).items():
                forms[stem.spelling + ending] += share
        return forms


@cache
def entries(name: str) -> list[Entry]:
    return read_lingware(PACKAGE / "lexicon" / f"{name}.lex", "S").entries


def probability(entry: Entry) -> float:
    return math.exp(-entry.penalty / 10)


@cache
def _endings(category: str, features: tuple[str, ...]) -> dict[str, float]:
    endings: dict[str, float] = defaultdict(float)
    for entry in entries("endings"):
        name, terms, _ = entry.constituent
        if name != _ENDING_OF[category] or entry.before:
            continue
        pairs = zip(features, terms, strict=False)
        if all(not term.values or set(own.split("|")) & set(term.values) for own, term in pairs):
            is_participle = category == "VS_X" and terms[2].values == ("part",)
            agreement = _endings("AS_X", ("o",)) if is_participle else {"": 1.0}
            for more, share in agreement.items():
                endings[entry.spelling + more] += probability(entry) * share
    return endings

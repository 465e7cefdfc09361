"""Lemmas, their stems, and the forms that a language's own table of endings gives them."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from polysvox.lingware.reader import read_lingware
from polysvox.lingware.statements import Entry
from polysvox.training.lexicon.recipe import LanguagePackage

Shares = Mapping[str, float]


class Stem(NamedTuple):
    category: str
    features: tuple[str, ...]  # as an entry writes them; the first is its inflection class
    spelling: str
    sounds: str


@dataclass(eq=False)
class Lemma:
    word: str
    tag: str  # of Universal Dependencies
    stems: Sequence[Stem]
    belief: float = 1.0  # lower where it is only inferred


def probability(entry: Entry) -> float:
    return math.exp(-entry.penalty / 10)


@cache
def entries(package: LanguagePackage, topic: str) -> list[Entry]:
    """Those of one hand-written lexicon."""
    return read_lingware(package.lexicon / f"{topic}.lex", package.language.suffix).entries


class Endings:
    """Those of `lexicon/endings.lex`.

    `takes` names for each category of stem that of its endings, and for each feature of the stem
    the place of the ending's feature that must agree with it. `then` gives what may follow one.
    """

    def __init__(
        self,
        package: LanguagePackage,
        takes: Mapping[str, tuple[str, tuple[int, ...]]],
        then: Callable[[Entry], Shares | None],
    ) -> None:
        self._package, self._takes, self._then = package, takes, then
        self.after = cache(self._after)

    def of_stem(self, stem: Stem) -> dict[str, float]:
        """Each form with its probability, given the stem."""
        endings = self.after(stem.category, stem.features)
        return {stem.spelling + ending: share for ending, share in endings.items()}

    def of_lemma(self, lemma: Lemma) -> dict[str, float]:
        forms: dict[str, float] = defaultdict(float)
        for stem in lemma.stems:
            for form, share in self.of_stem(stem).items():
                forms[form] += share
        return forms

    def _after(self, category: str, features: tuple[str, ...]) -> Shares:
        if category not in self._takes:
            return {"": 1.0}
        wanted, places = self._takes[category]
        endings: dict[str, float] = defaultdict(float)
        for entry in entries(self._package, "endings"):
            name, terms, _ = entry.constituent
            pairs = ((own, terms[at].values) for own, at in zip(features, places, strict=False))
            fitting = (not values or set(own.split("|")) & set(values) for own, values in pairs)
            if name == wanted and not entry.before and all(fitting):
                for more, share in (self._then(entry) or {"": 1.0}).items():
                    endings[entry.spelling + more] += probability(entry) * share
        return endings

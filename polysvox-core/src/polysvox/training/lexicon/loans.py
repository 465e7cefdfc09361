"""Tell the loans in a dictionary from its native words.

Every dictionary lists loans as its own. Imported as native stems they would defeat the inclusion
grammars (Romsdorfer and Pfister 2007, Section 6.4, error 2).
"""

import math
from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from rapidfuzz.distance.Levenshtein import distance as edit_distance

from polysvox.training.lexicon.loans_evidence import (
    LetterModel,
    RegularSpelling,
    without_accents,
)
from polysvox.training.lexicon.sources import Loan

FLOOR = 1e-8  # the frequency of a word that no list holds
SHORTEST_PART = 3
AT_HOME = 3  # times as frequent as in the borrowing language

# The evidence is summed as log odds.
PRIOR = -3.0
PER_IRREGULAR_SOUND = 2.0
PER_SOUND_UNLIKE_SOURCE = -1.0
PER_NAT_OF_LETTERS = 0.35
PER_NAT_OF_FREQUENCY = 0.6
FOREIGN_INFLECTION = 1.5


@dataclass
class Vocabulary:
    """What is known of one language. Words are in lower case, and sounds are in a coarse
    alphabet that all the compared languages share, one character for each phone."""

    code: str
    lemmas: Set[str]
    sounds: Mapping[str, Sequence[str]]  # of any word forms
    frequencies: Mapping[str, float]
    spelling: RegularSpelling
    uninflected: Set[str] = field(default_factory=frozenset)  # or inflected as loans are

    def frequency(self, word: str) -> float:
        return self.frequencies.get(word.casefold(), FLOOR)

    @cached_property
    def _by_skeleton(self) -> dict[str, str]:
        rising = sorted(self.lemmas, key=lambda word: (self.frequency(word), word))
        return {_skeleton(word): word for word in rising}

    def spelled_like(self, word: str) -> str | None:
        """The lemma that differs at most in accents and hyphens."""
        return word if word in self.lemmas else self._by_skeleton.get(_skeleton(word))


class Candidate(NamedTuple):
    odds: float  # positive for a loan
    loan: Loan


class LoanFinder:
    def __init__(self, vocabularies: Sequence[Vocabulary]) -> None:
        self.vocabularies = {vocabulary.code: vocabulary for vocabulary in vocabularies}
        self._letters = {
            own.code: LetterModel(_exclusive(own, vocabularies)) for own in vocabularies
        }

    def candidates(self, code: str, priors: Mapping[str, float]) -> dict[str, Candidate]:
        """The likeliest source of each lemma that another language has too.

        `priors` holds the possible sources, each with what it adds to the log odds.
        """
        found = {}
        for word in sorted(self.vocabularies[code].lemmas):
            rivals = [
                Candidate(
                    prior + self.odds(code, word, source, model),
                    Loan(source, "" if model == word else model),
                )
                for source, prior in priors.items()
                if (model := self._model(code, word, source))
            ]
            if rivals and len(word) >= SHORTEST_PART:
                found[word] = max(rivals)
        return found

    def _model(self, code: str, word: str, source: str) -> str | None:
        """The word in the source's dictionary, or else in its text if it is at home there."""
        own, other = self.vocabularies[code], self.vocabularies[source]
        at_home = other.frequency(word) > AT_HOME * own.frequency(word)
        return other.spelled_like(word) or (word if at_home else None)

    def odds(self, code: str, word: str, source: str, model: str) -> float:
        """The log odds that `word` is `model` of the language `source`, borrowed."""
        own, other = self.vocabularies[code], self.vocabularies[source]
        letters = self._letters[code].surprise(word) - self._letters[source].surprise(word)
        ratio = math.log(other.frequency(model) / own.frequency(word))
        odds = PRIOR + PER_NAT_OF_LETTERS * _clip(letters, 12)
        odds += PER_NAT_OF_FREQUENCY * _clip(ratio - 0.7, 3)
        odds += FOREIGN_INFLECTION * (word in own.uninflected)
        if listed := own.sounds.get(word):
            irregular = min(own.spelling.distance(word, sounds) for sounds in listed)
            unlike = min(_distance_to(other, model, sounds) for sounds in listed)
            odds += PER_IRREGULAR_SOUND * min(irregular, 2)
            odds += PER_SOUND_UNLIKE_SOURCE * max(0, unlike - len(word) / 4)
        return odds


def mixed_words(
    own: Vocabulary, loans: Set[str], prefixes: Set[str], suffixes: Set[str], links: Sequence[str]
) -> Iterator[str]:
    """The lemmas that are a loan joined to another word or to an affix, and sound like it."""

    def is_first(part: str) -> bool:
        stems = (part.removesuffix(link) for link in ("", *links))
        return part in prefixes or any(is_word(stem) for stem in stems)

    def is_word(part: str) -> bool:
        return len(part) >= SHORTEST_PART and (part in own.lemmas or part in loans)

    def heard(part: str, word: str, at_start: bool) -> bool:
        if word not in own.sounds or part not in own.sounds:
            return len(part) > SHORTEST_PART + 1
        return any(
            edit_distance(whole[: len(sounds)] if at_start else whole[-len(sounds) :], sounds)
            <= len(sounds) // 5
            for whole in own.sounds[word]
            for sounds in own.sounds[part]
        )

    affixes = prefixes | suffixes
    for word in sorted(own.lemmas - loans):
        borrowed, native = [], []
        for cut in range(2, len(word) - 1):
            first, last = word[:cut].rstrip("-"), word[cut:]
            if not (is_word(last) or last in suffixes) or not is_first(first):
                continue
            if (first in loans and heard(first, word, True)) or (
                last in loans and heard(last, word, False)
            ):
                borrowed.append(_credibility(own, first, last, affixes))
            elif is_word(last):
                native.append(_credibility(own, first, last, affixes))
        if borrowed and max(borrowed) >= max(native, default=0):
            yield word


def _credibility(own: Vocabulary, first: str, last: str, affixes: Set[str]) -> float:
    """How believable a split is: as frequent as its rarer part."""
    return min(1.0 if part in affixes else own.frequency(part) for part in (first, last))


def _distance_to(source: Vocabulary, word: str, sounds: str) -> int:
    if word in source.sounds:
        return min(edit_distance(sounds, listed) for listed in source.sounds[word])
    return source.spelling.distance(word, sounds)


def _exclusive(own: Vocabulary, everyone: Sequence[Vocabulary]) -> Iterator[str]:
    """Attested lemmas that are most at home in this language, to learn its letters from."""
    for word in sorted(own.lemmas):
        rivals = (other.frequency(word) for other in everyone if other is not own)
        if own.frequency(word) > 3 * max(rivals, default=FLOOR):
            yield word


def _skeleton(word: str) -> str:
    return without_accents(word).replace("-", "")


def _clip(value: float, limit: float) -> float:
    return max(-limit, min(limit, value))

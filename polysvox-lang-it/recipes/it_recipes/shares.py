"""Shares the frequency of each written form among the stems that can give it."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np

from it_recipes.paradigms import ENDINGS
from it_recipes.vocabulary import NEIGHBOURS
from polysvox.training.lexicon.frequency import frequencies, native_frequency
from polysvox.training.lexicon.paradigms import Lemma, Stem
from polysvox.training.lexicon.shares import Claims
from polysvox.training.lexicon.treebank import TagCounts

ROUNDS = 12
# What each reading of a form keeps, however well the others explain it.
LEAST_SHARE = 0.02
# How much of a stem's frequency is that of its whole lemma: evens out chance among verb stems.
LEMMA_WEIGHT = 0.15
ADJECTIVE_AS_NOUN = 0.85  # the weight of a noun that is also an adjective
_ELIDED = re.compile(r"(?:\w*ll|un|quest)'(.+)")


def stem_frequencies(
    lemmas: Sequence[Lemma], closed: Mapping[str, float], tags: TagCounts
) -> dict[tuple[Lemma, Stem], float]:
    """Expectation maximisation, with the endings' probabilities fixed.

    `closed` is the frequency that the hand-written lexica already claim for a form.
    """
    stems = [(lemma, stem) for lemma in lemmas for stem in lemma.stems]
    adjectives = {lemma.word for lemma in lemmas if lemma.tag == "ADJ" and lemma.belief == 1}
    frequency = _open_frequency(closed)
    paradigms = [ENDINGS.of_stem(stem) for _, stem in stems]

    def weighed(lemma: Lemma, forms: Mapping[str, float]) -> Iterator[tuple[str, float, float]]:
        for form, probability in forms.items():
            if form in frequencies("it"):
                seen = tags[form][lemma.tag] if form in tags else 0
                evidence = (seen + 0.3) * lemma.belief
                if lemma.tag == "NOUN" and lemma.word in adjectives and not seen:
                    evidence *= ADJECTIVE_AS_NOUN
                yield form, probability * evidence, frequency(form)

    owned = [(lemma, forms) for (lemma, _), forms in zip(stems, paradigms, strict=True)]
    claims = Claims([weighed(*each) for each in owned])
    served = np.array([sum(forms.values()) for forms in paradigms])
    owners = {lemma: number for number, lemma in enumerate(lemmas)}
    lemma_of = np.array([owners[lemma] for lemma, _ in stems])
    estimate: np.ndarray = np.ones(len(lemmas))
    for _ in range(ROUNDS):
        found = claims.shared(estimate[lemma_of])
        estimate = np.bincount(lemma_of, found) / np.bincount(lemma_of, served)
    # Only a form that the lemma is listed under vouches for it.
    least = [
        LEAST_SHARE * frequency(lemma.word) if lemma.word in forms else 0 for lemma, forms in owned
    ]
    mixed = (1 - LEMMA_WEIGHT) * found / served + LEMMA_WEIGHT * estimate[lemma_of]
    return dict(zip(stems, np.maximum(mixed, least).tolist(), strict=True))


def _open_frequency(closed: Mapping[str, float]) -> Callable[[str], float]:
    """What the hand-written lexica leave of a listed form, with its uses after an elision."""
    after_elision: dict[str, float] = defaultdict(float)
    for word, share in frequencies("it").items():
        if "'" in word and (match := _ELIDED.fullmatch(word)):
            after_elision[match[1]] += share

    def frequency(form: str) -> float:
        if form not in frequencies("it"):
            return 0.0
        native = native_frequency(form, "it", NEIGHBOURS) + after_elision.get(form, 0)
        return max(native - closed.get(form, 0), native * 0.005)

    return frequency

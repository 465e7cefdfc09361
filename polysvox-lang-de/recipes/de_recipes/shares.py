"""Shares the frequency of each word form among the stems that can give it."""

import gzip
import math
import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

import numpy as np

from de_recipes import PACKAGE
from de_recipes.paradigms import Morpheme
from polysvox.training.lexicon.frequency import frequency, native_frequency
from polysvox.training.lexicon.shares import Claims

UNSEEN = 2e-9  # the frequency assumed for a form that is not listed
ROUNDS = 3
MOST_GAIN = 10
# If function words leave less of a form's frequency than this, the rest is only noise.
LEAST_REST = 0.25
# A name has no other forms to tell it from a noun that is spelled alike.
NAME_PRIOR = 0.05
CAPITALISED = ("NS_G", "NPRS_G", "NADJ_STEM_G")
# How often a form must be seen for its letter case to count, and what is added to either count.
LEAST_CASED = 4
SMOOTHING = 0.2
INNER_WORD = re.compile(r"(?<=[\w,] )[^\W\d_]+")


def capital_shares(sentences: Path) -> dict[str, float]:
    """How often each word has a capital inside a sentence, which wordfreq does not tell."""
    with gzip.open(sentences, "rt", encoding="utf-8") as file:
        words = INNER_WORD.findall(file.read())
    seen = Counter(word.casefold() for word in words)
    capital = Counter(word.casefold() for word in words if word[0].isupper())
    return {
        word: (capital[word] + SMOOTHING) / (count + 2 * SMOOTHING)
        for word, count in seen.items()
        if count >= LEAST_CASED
    }


def estimate_frequencies(
    morphemes: Sequence[Morpheme],
    taken: Mapping[str, float],
    capitals: Mapping[str, float],
    loans: Collection[str],
) -> None:
    """Set each morpheme's frequency by expectation maximisation.

    `taken` is the frequency that hand-written entries claim of each form.
    """

    def observe(form: str, morpheme: Morpheme) -> tuple[str, float] | None:
        """The pool that a form draws on, and its frequency."""
        others = () if morpheme.lemma in loans else PACKAGE.neighbours
        whole = native_frequency(form, "de", others)
        if morpheme.category in CAPITALISED and form in capitals:
            return form.capitalize(), whole * capitals[form]
        small = whole * (1 - capitals.get(form, 0.0))
        left = small - taken.get(form, 0.0)
        # Subtracting other languages may leave nothing of a real word: Hut, Lob, rot.
        left = left or (0.0 if form in taken else frequency(form, "de") / 50)
        return (form, left) if left >= LEAST_REST * small else None

    evidence = [
        [
            (found[0], math.exp(-cost / 10), found[1])
            for form, cost in morpheme.forms.items()
            if (found := observe(form.casefold(), morpheme))
        ]
        for morpheme in morphemes
    ]
    shares = [sum(share for _, share, _ in forms) or 1.0 for forms in evidence]
    # A geometric mean starts low for a stem that only one frequent homograph speaks for.
    weights = [
        math.exp(sum(s * math.log((seen + UNSEEN * s) / s) for _, s, seen in forms) / total)
        * (NAME_PRIOR if morpheme.category == "NPRS_G" else 1.0)
        for morpheme, forms, total in zip(morphemes, evidence, shares, strict=True)
    ]
    # A verb has many forms. If most are unseen, the others belong to homographs.
    limits = [
        weight * MOST_GAIN if morpheme.category == "VS_G" else 1.0
        for morpheme, weight in zip(morphemes, weights, strict=True)
    ]
    claims = Claims(evidence)
    estimates = np.array(weights)
    for _ in range(ROUNDS):
        estimates = np.minimum(claims.shared(estimates) / shares, limits)
    for morpheme, weight in zip(morphemes, estimates.tolist(), strict=True):
        morpheme.frequency = weight

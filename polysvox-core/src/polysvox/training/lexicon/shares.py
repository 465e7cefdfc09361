"""Shares the frequency of each written form among the lemmas that can give it."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

_ROUNDS = 15


def lemma_frequencies(
    paradigms: Sequence[Mapping[str, float]], frequency: Callable[[str], float]
) -> list[float]:
    """Each lemma's share of running text, by expectation maximisation.

    A paradigm weighs each form of one lemma: its share of the lemma, times any other evidence.
    The results add up to the frequency of all forms, so no form is counted twice.
    """
    numbers: dict[str, int] = {}
    links = [
        (lemma, numbers.setdefault(form, len(numbers)), weight)
        for lemma, forms in enumerate(paradigms)
        for form, weight in forms.items()
        if weight > 0
    ]
    if not links:
        return [0.0] * len(paradigms)
    lemma_of, form_of, weights = (np.array(column) for column in zip(*links, strict=True))
    counts = np.array([frequency(form) for form in numbers])[form_of]
    found: np.ndarray = np.ones(len(paradigms))
    for _ in range(_ROUNDS):
        claims = found[lemma_of] * weights + 1e-30
        shares = claims / np.bincount(form_of, claims)[form_of]
        found = np.bincount(lemma_of, shares * counts, len(paradigms))
    return [float(share) for share in found]

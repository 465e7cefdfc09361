"""Shares the frequency of each written form among the stems that can give it."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

Amounts = NDArray[np.float64]
_ROUNDS = 15


class Claims:
    """The forms that each owner, a stem or a lemma, can give.

    Each form has a weight: its share of its owner, times any other evidence.
    """

    def __init__(
        self, owners: Sequence[Iterable[tuple[str, float]]], frequency: Callable[[str], float]
    ) -> None:
        numbers: dict[str, int] = {}
        links = [
            (owner, numbers.setdefault(form, len(numbers)), weight)
            for owner, forms in enumerate(owners)
            for form, weight in forms
            if weight > 0
        ]
        table = np.array(links).reshape(-1, 3)
        self._size, self._weights = len(owners), table[:, 2]
        self._owners, self._forms = table[:, 0].astype(int), table[:, 1].astype(int)
        self._counts = np.array([frequency(form) for form in numbers])[self._forms]

    def shared(self, estimates: Amounts) -> Amounts:
        """What each owner gets of its forms, given how frequent the owners are thought to be.

        This is one round of expectation maximisation. No form is counted twice.
        """
        claims = estimates[self._owners] * self._weights + 1e-30
        shares = claims / np.bincount(self._forms, claims)[self._forms]
        return np.bincount(self._owners, shares * self._counts, self._size).astype(np.float64)


def lemma_frequencies(
    paradigms: Sequence[Mapping[str, float]], frequency: Callable[[str], float]
) -> list[float]:
    """Each lemma's share of running text, from the weights of its forms."""
    claims = Claims([forms.items() for forms in paradigms], frequency)
    found = np.ones(len(paradigms))
    for _ in range(_ROUNDS):
        found = claims.shared(found)
    return [float(share) for share in found]


def with_tagged_text(
    shares: Sequence[float], tags: Sequence[str], seen: Counter[str], prior_tokens: float
) -> list[float]:
    """The tokens that each homograph is due, if its share counts as `prior_tokens` of a treebank.

    What the treebank has `seen` of a tag is split among the homographs that have this tag.
    """
    by_tag = dict.fromkeys(tags, 0.0)
    for tag, share in zip(tags, shares, strict=True):
        by_tag[tag] += share
    return [
        share * (prior_tokens + seen[tag] / by_tag[tag]) if share else 0.0
        for tag, share in zip(tags, shares, strict=True)
    ]

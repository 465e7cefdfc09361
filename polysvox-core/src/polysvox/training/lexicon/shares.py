"""Shares the frequency of each written form among the stems that can give it."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

Amounts = NDArray[np.float64]
_ROUNDS = 15


class Claims:
    """The forms that each owner, a stem or a lemma, can give.

    A claim is a form, its weight (its share of its owner, times any other evidence) and how much
    of its frequency is open to this owner.
    """

    def __init__(self, owners: Sequence[Iterable[tuple[str, float, float]]]) -> None:
        numbers: dict[str, int] = {}
        links = [
            (owner, numbers.setdefault(form, len(numbers)), weight, frequency)
            for owner, claims in enumerate(owners)
            for form, weight, frequency in claims
            if weight > 0
        ]
        owner_of, form_of, self._weights, self._counts = np.array(links).reshape(-1, 4).T
        self._size = len(owners)
        self._owners, self._forms = owner_of.astype(int), form_of.astype(int)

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
    claims = Claims(
        [[(form, weight, frequency(form)) for form, weight in forms.items()] for forms in paradigms]
    )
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

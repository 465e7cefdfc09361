"""Fits a pruned back-off n-gram with modified Kneser-Ney smoothing (Chen and Goodman 1998)."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

import marisa_trie
import numpy as np

from polysvox.analysis.unknown.ngram import EDGE, Arrays


def fit_ngram(words: Sequence[str], order: int, least_gain: float) -> Arrays:
    """The arrays of an NGram. An n-gram is kept if it saves `least_gain` nats over all words."""
    counts = _count(words, order)
    probabilities = _smooth(counts)
    kept = set(counts[0])
    for level in reversed(counts[1:]):
        for gram, count in level.items():
            gain = count * math.log(probabilities[gram] / probabilities[gram[1:]])
            if gain >= least_gain or gram in kept:
                kept.update((gram, gram[:-1], gram[1:]))

    # What the kept n-grams leave over is shared by the others, as the shorter context shares it.
    left: dict[str, float] = defaultdict(lambda: 1.0)
    left_below: dict[str, float] = defaultdict(lambda: 1.0)
    grams = [gram for gram in probabilities if gram in kept]
    for gram in grams:
        if context := gram[:-1]:
            left[context] -= probabilities[gram]
            left_below[context] -= probabilities[gram[1:]]
    trie = marisa_trie.Trie(grams)
    values = np.ones((2, len(grams)))
    numbers = [trie[gram] for gram in grams]
    values[0, numbers] = [probabilities[gram] for gram in grams]
    values[1, numbers] = [
        max(left.get(g, 1), 1e-9) / max(left_below.get(g, 1), 1e-9) for g in grams
    ]
    penalties, backoffs = np.rint(-10 * np.log(values))
    return {
        "order": np.array(order),
        "ngrams": np.frombuffer(trie.tobytes(), np.uint8),
        "penalties": penalties.clip(0, 255).astype(np.uint8),
        "backoffs": backoffs.clip(-128, 127).astype(np.int8),
    }


def _count(words: Sequence[str], order: int) -> list[Counter[str]]:
    """Counts by length. Those of shorter n-grams are numbers of distinct left neighbours."""
    padded = [EDGE + word + EDGE for word in words]
    counts = [Counter(w[i : i + order] for w in padded for i in range(len(w) - order + 1))]
    for length in range(order - 1, 0, -1):
        level = Counter(gram[1:] for gram in counts[0])
        if length > 1:
            level.update(word[:length] for word in padded if len(word) >= length)
        counts.insert(0, level)
    return counts


def _smooth(counts: list[Counter[str]]) -> dict[str, float]:
    probabilities = {"": 1 / len(counts[0])}
    for level in counts:
        discounts = _discounts(level)
        totals: dict[str, int] = defaultdict(int)
        spare: dict[str, float] = defaultdict(float)
        for gram, count in level.items():
            totals[gram[:-1]] += count
            spare[gram[:-1]] += discounts[min(count, 3)]
        for gram, count in level.items():
            share = count - discounts[min(count, 3)] + spare[gram[:-1]] * probabilities[gram[1:]]
            probabilities[gram] = share / totals[gram[:-1]]
    return probabilities


def _discounts(level: Counter[str]) -> list[float]:
    """What is taken from counts of 0, 1, 2 and more. Few words give no estimate, hence bounds."""
    times = Counter(level.values())
    ratio = (times[1] + 1) / (times[1] + 2 * times[2] + 2)
    estimates = (n - (n + 1) * ratio * times[n + 1] / (times[n] + 1) for n in (1, 2, 3))
    return [0.0, *(min(max(value, 0.3), n - 0.05) for n, value in enumerate(estimates, 1))]

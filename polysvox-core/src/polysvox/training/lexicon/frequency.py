"""Word frequencies from `wordfreq`, and the penalties that they give."""

import math
import statistics
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import islice

import wordfreq

UNATTESTED = 210  # well beyond the rarest listed word, which costs 184
PROBE_WORDS = 60
# Words of titles and quotations leak several times as much as the median word does.
LEAK_MARGIN = 5


def penalty(probability: float) -> int:
    """10 times the negative natural logarithm, and at most UNATTESTED."""
    return min(UNATTESTED, round(-10 * math.log(probability))) if probability > 0 else UNATTESTED


@cache
def frequencies(code: str) -> Mapping[str, float]:
    """Every listed word of a language, case-folded, the most frequent first."""
    listed: dict[str, float] = wordfreq.get_frequency_dict(code)
    return listed


def frequency(word: str, code: str) -> float:
    """The share of a single word in running text, whatever its case; 0 if it is not listed."""
    return frequencies(code).get(_folded(word), 0.0)


def native_frequency(word: str, code: str, others: Iterable[str]) -> float:
    """The frequency less what quoted text in the other languages explains; it may be 0.

    Established loans and international names keep their frequency.
    """
    word = _folded(word)
    found = frequencies(code).get(word, 0.0)
    for other in others:
        if found > 0 and other != code:
            found -= _leak(code, other) * frequencies(other).get(word, 0.0)
    return max(found, 0.0)


def _folded(word: str) -> str:
    return unicodedata.normalize("NFC", word.casefold())


@cache
def _leak(code: str, other: str) -> float:
    """An upper estimate of the share of `other` text in the corpus of `code`."""
    own, foreign = frequencies(code), frequencies(other)
    probes = islice((word for word in foreign if len(word) > 2 and word.isalpha()), PROBE_WORDS)
    return LEAK_MARGIN * statistics.median(own.get(word, 0.0) / foreign[word] for word in probes)

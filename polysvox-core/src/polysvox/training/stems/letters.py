"""Fits the letter model, in the same way for every language so that their costs compare."""

from collections import Counter
from collections.abc import Container, Iterable, Sequence
from itertools import islice

import numpy as np

from polysvox.analysis.unknown.ngram import Arrays
from polysvox.training.lexicon.frequency import frequencies
from polysvox.training.stems.ngram import fit_ngram

ORDER = 5
TYPES = 90_000
LEAST_GAIN = 2.0
LEAD = 1.5  # how much more frequent a word must be here than in any other language
RAREST_LETTER = 1e-4  # by word; rarer ones come from foreign names


def native_words(code: str, others: Iterable[str], loans: Container[str]) -> list[str]:
    """The most frequent words and names that are more at home here than in the other languages."""
    rivals = [frequencies(other) for other in others if other != code]
    native = (
        word
        for word, share in frequencies(code).items()
        if len(word) > 2 and word.isalpha() and word not in loans
        if all(share >= LEAD * rival.get(word, 0) for rival in rivals)
    )
    return list(islice(native, TYPES))


def fit_letters(words: Sequence[str], dictionary: Sequence[str]) -> Arrays:
    """The arrays of a LetterModel of `words`. The dictionary's spellings add to its alphabet."""
    alphabet = _usual_letters(words) | _usual_letters(dictionary)
    ngram = fit_ngram([word for word in words if alphabet.issuperset(word)], ORDER, LEAST_GAIN)
    return {**ngram, "alphabet": np.array(sorted(alphabet))}


def _usual_letters(words: Sequence[str]) -> set[str]:
    counts = Counter("".join(words))
    return {letter for letter, count in counts.items() if count >= RAREST_LETTER * len(words)}

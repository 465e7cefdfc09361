"""Measures of how well a word fits a language: by its letters, and by its listed sound."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

ORDER = 4  # of the letter model
BACKOFF = 3.0  # the weight of a shorter context, in observations


class LetterModel:
    """An interpolated letter n-gram model of a list of words."""

    def __init__(self, words: Iterable[str]) -> None:
        self._counts: Counter[str] = Counter()
        for word in words:
            padded = _pad(word)
            self._counts.update(
                padded[end - size : end]
                for end in range(ORDER, len(padded) + 1)
                for size in range(1, ORDER + 1)
            )
        self._contexts: Counter[str] = Counter()
        for gram, count in self._counts.items():
            self._contexts[gram[:-1]] += count

    def surprise(self, word: str) -> float:
        """The negative natural logarithm of the word's probability."""
        padded, total = _pad(word), 0.0
        for end in range(ORDER, len(padded) + 1):
            probability = 0.01
            for size in range(1, ORDER + 1):
                gram = padded[end - size : end]
                seen = self._counts[gram] + BACKOFF * probability
                probability = seen / (self._contexts[gram[:-1]] + BACKOFF)
            total -= math.log(probability)
        return total


def _pad(word: str) -> str:
    return "^" * (ORDER - 1) + word + "$"


class RegularSpelling:
    """The readings that a language's own spelling allows.

    `rules` maps a regular expression over letters to its sounds, parted by blanks; `-` is
    silence. Sounds are one character for each phone.
    """

    def __init__(self, rules: Mapping[str, str]) -> None:
        self._rules = [
            (re.compile(letters), [sound.strip("-") for sound in sounds.split()])
            for letters, sounds in rules.items()
        ]

    def distance(self, word: str, sounds: str) -> int:
        """The fewest edits that turn some regular reading of `word` into `sounds`."""
        rows = {0: list(range(len(sounds) + 1))}
        for start in range(len(word)):
            if start not in rows:
                continue
            steps = [
                (match.end(), reading)
                for letters, readings in self._rules
                if (match := letters.match(word, start))
                for reading in readings
            ]
            for end, reading in steps or [(start + 1, word[start])]:
                row = _extend(rows[start], reading, sounds)
                rows[end] = list(map(min, rows.get(end, row), row))
        return rows[len(word)][-1]


def _extend(costs: Sequence[int], more: str, target: str) -> list[int]:
    """Given the cost of reaching each prefix of `target`, the costs after reading `more`."""
    row = list(costs)
    for symbol in more:
        diagonal, row[0] = row[0], row[0] + 1
        for index, wanted in enumerate(target, 1):
            cheapest = min(row[index] + 1, row[index - 1] + 1, diagonal + (symbol != wanted))
            diagonal, row[index] = row[index], cheapest
    return row


def without_accents(word: str) -> str:
    letters = unicodedata.normalize("NFD", word)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))

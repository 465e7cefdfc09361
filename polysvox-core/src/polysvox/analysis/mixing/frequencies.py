"""How often a language's text has each word, whatever its case and however it is read."""

import re

import marisa_trie

from polysvox.analysis.unknown.ngram import Arrays

FREQUENCIES_FILE = "mixing/frequencies.npz"
UNLISTED = 172  # the rarest word of a table costs 161
_PART = re.compile(r"[^\W\d_]+")


class Frequencies:
    def __init__(self, arrays: Arrays) -> None:
        self._index = marisa_trie.Trie().frombytes(arrays["words"].tobytes()).get
        self._penalties = arrays["penalties"].data

    def penalty(self, word: str) -> int:
        """Of a case-folded word; of one with marks inside, that of its rarest part."""
        found = self._index(word)
        if found is not None:
            return int(self._penalties[found])
        parts = (part for part in _PART.findall(word) if part != word)
        return max(map(self.penalty, parts), default=UNLISTED)

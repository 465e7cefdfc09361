"""Joins lines, and tells a hyphen that breaks a word from one that belongs to it."""

import re
from collections.abc import Iterable

_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")
_BROKEN = re.compile(r"([^\W\d_]+)-$")
_AFTER_OPEN_HYPHEN = re.compile(r"[^\W\d_]- ([^\W\d_]+)")  # the "und" of "Ein- und Ausgang"
_OPEN_ADDRESS = re.compile(r"(?:https?:|www\.|/\w+/)\S*$")


class Hyphens:
    """The evidence is how the rest of the document writes the same words."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._words: set[str] = set()
        self._conjunctions: set[str] = set()
        count = broken = 0
        follows_break = False
        for line in lines:
            words = _WORD.findall(line.lower())
            is_broken = bool(_BROKEN.search(line[-2:]))
            self._words.update(words[follows_break : len(words) - is_broken])
            self._conjunctions.update(_AFTER_OPEN_HYPHEN.findall(line))
            count, broken, follows_break = count + 1, broken + is_broken, is_broken
        self._breaks_words = broken > 0.03 * count

    def join(self, text: str, line: str) -> str:
        tail = text[-200:]
        if _OPEN_ADDRESS.search(tail) and _goes_on_with_address(tail, line.split()[0]):
            return text + line
        if not re.search(r"\w-$", tail):
            return text + line if re.search(r"\w[—/]$", tail) else f"{text} {line}"
        first, second = _BROKEN.search(tail), re.match(r"[^\W\d_]+", line)
        if not (first and second):
            return text + line
        start, end = first[1].lower(), second[0].lower()
        if start + end in self._words:
            return text[:-1] + line
        if second[0] in self._conjunctions:
            return f"{text} {line}"
        is_compound = (
            f"{start}-{end}" in self._words
            or (second[0][0].isupper() and not first[1].isupper())
            or (first[1].isupper() and len(start) > 1 and second[0].islower())
            or (start in self._words and end in self._words and len(start) > 3 and len(end) > 3)
            or (start in self._words and not self._breaks_words and len(start) > 3)
        )
        return text + line if is_compound else text[:-1] + line


def _goes_on_with_address(text: str, word: str) -> bool:
    looks_like_path = bool(re.search(r"\w[/=_]|\w\.\w|^/", word))
    is_cut = text.endswith(".") and word[0].islower()
    return is_cut or text.endswith(("-", "_", "=", ":", "//")) or looks_like_path

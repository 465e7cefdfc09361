"""The scanner: a paragraph as it was given becomes a well-defined stream of characters."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

_APOSTROPHES = "’‘ʼ´′"
_HYPHENS = "\u2010\u2011"
_LINE_BREAKS = "\n\r\x0b\x0c\x85\u2028\u2029"
_BASE_LETTER = re.compile(r"LATIN (SMALL|CAPITAL) (?:LETTER|LIGATURE) (?:\w+ )*?([A-Z]{1,2})\b")


class Span(NamedTuple):
    start: int
    end: int


@dataclass(frozen=True)
class Stream:
    """Letters keep their case. A run of spaces is one blank or line feed; a blank ends all."""

    text: str
    starts: Sequence[int]  # where each character comes from in the paragraph
    ends: Sequence[int]
    unreadable: tuple[Span, ...] = ()  # what no loaded language has letters for
    line_ends: Mapping[int, int] = field(
        default_factory=dict
    )  # vertex -> cost of ending a sentence


class Scanner:
    def __init__(self, alphabet: frozenset[str]) -> None:
        self._alphabet = alphabet

    def scan(self, paragraph: str) -> Stream:
        characters: list[str] = []
        starts: list[int] = []
        ends: list[int] = []
        unreadable: list[Span] = []
        for start, end in _clusters(paragraph):
            read = self._read(paragraph[start:end])
            if read is None:
                joined = unreadable and unreadable[-1].end == start
                unreadable.append(Span(unreadable.pop().start if joined else start, end))
                read = " "
            for character in read:
                if character in " \n" and (not characters or characters[-1] in " \n"):
                    if characters and character == "\n":
                        characters[-1] = character
                    continue
                characters.append(character)
                starts.append(start)
                ends.append(end)
        if characters and characters[-1] in " \n":
            characters[-1] = " "
        elif characters:
            characters.append(" ")
            starts.append(ends[-1])
            ends.append(ends[-1])
        return Stream("".join(characters), starts, ends, tuple(unreadable))

    def _read(self, cluster: str) -> str | None:
        """A character with its accents, in the letters of the loaded languages."""
        first = cluster[0]
        if first.isspace():
            return "\n" if first in _LINE_BREAKS else " "
        if first in _APOSTROPHES:
            return "'"
        if first in _HYPHENS:
            return "-"
        if self._has(cluster):
            return cluster
        if unicodedata.category(first) in ("Cf", "Cc"):
            return ""
        decomposed = unicodedata.normalize("NFKD", cluster)
        bare = "".join(c for c in decomposed if not unicodedata.combining(c))
        forms = (unicodedata.normalize("NFKC", cluster), bare, bare.casefold(), _base_letter(first))
        return next((form for form in forms if self._has(form)), None)

    def _has(self, text: str) -> bool:
        lower = text.lower()
        return bool(text) and len(lower) == len(text) and self._alphabet.issuperset(lower)


def _clusters(text: str) -> list[Span]:
    starts = [i for i, c in enumerate(text) if i == 0 or not unicodedata.combining(c)]
    return [Span(*span) for span in zip(starts, [*starts[1:], len(text)], strict=False)]


def _base_letter(character: str) -> str:
    """For letters that Unicode does not decompose: Ł is named L WITH STROKE."""
    match = _BASE_LETTER.match(unicodedata.name(character, ""))
    if match is None:
        return ""
    return match[2].capitalize() if match[1] == "CAPITAL" else match[2].lower()

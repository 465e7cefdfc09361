"""The scanner: a paragraph as it was given becomes a well-defined stream of characters."""

import bisect
import functools
import itertools
import re
import unicodedata
from array import array
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from polysvox.text.lines import line_ends
from polysvox.text.markdown import read_markup

_SAME_MARKS = dict.fromkeys("’‘ʼ´", "'") | dict.fromkeys("\u2010\u2011", "-")
# For what no loaded lexicon has as it is written.
_SIMILAR_MARKS = {"−": "-", "‒": "–", "―": "—", "′": "'", "″": '"', "‛": "'", "‟": '"', "⁄": "/"}
_TERMINAL_CODE = re.compile(r"\x1b\[[0-9;?]{0,32}[A-Za-z]")
_SKIN_TONES = "\U0001f3fb\U0001f3fc\U0001f3fd\U0001f3fe\U0001f3ff"
_LINE_BREAKS = "\n\r\x0b\x0c\x85\u2028\u2029"
_NEAR_LETTERS = {"þ": "th", "ð": "d", "ə": "e", "ǝ": "e", "ŋ": "ng"}  # their names hold no letter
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
    given: str = ""  # the paragraph


class Scanner:
    def __init__(self, alphabet: frozenset[str]) -> None:
        self._alphabet = alphabet
        self._read = functools.lru_cache(4096)(self._read_cluster)

    def scan(self, paragraph: str, given: Container[int] = ()) -> Stream:
        """The characters at the `given` positions have their sounds already, so they all stay."""
        characters: list[str] = []
        starts, ends = array("l"), array("l")  # a book may be one paragraph
        unreadable: list[Span] = []
        markup = read_markup(paragraph)
        codes = {i for code in _TERMINAL_CODE.finditer(paragraph) for i in range(*code.span())}
        for start, end in _clusters(paragraph):
            read = "" if start in markup.marks else self._read(paragraph[start:end])
            if start in codes:
                read = None
            if not read and start in given:
                read = "\ufffd"
            elif read is None:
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
        vertices: dict[int, int] = {}
        for position, cost in line_ends(paragraph, markup.fresh_lines).items():
            vertex = bisect.bisect_left(starts, position)
            vertices[vertex] = min(cost, vertices.get(vertex, cost))
        return Stream("".join(characters), starts, ends, tuple(unreadable), vertices, paragraph)

    def _read_cluster(self, cluster: str) -> str | None:
        """A character with its accents, in the letters of the loaded languages."""
        first = cluster[0]
        if first.isspace():
            return "\n" if first in _LINE_BREAKS else " "
        if first in _SAME_MARKS:
            return _SAME_MARKS[first]
        if self._has(cluster):
            return cluster
        if first in _SIMILAR_MARKS:
            return _SIMILAR_MARKS[first]
        if unicodedata.category(first) in ("Cf", "Cc", "Mn") or first in _SKIN_TONES:
            return ""
        decomposed = unicodedata.normalize("NFKD", cluster).replace("⁄", "/")
        bare = "".join(c for c in decomposed if not unicodedata.combining(c))
        forms = (unicodedata.normalize("NFKC", cluster), bare, bare.casefold(), _base_letter(first))
        read = next((form for form in forms if self._has(form) and form.strip()), None)
        # 1½ must not become 11/2, nor 10² become 102.
        return f" {read}" if read and unicodedata.category(first) == "No" else read

    def _has(self, text: str) -> bool:
        lower = text.lower()
        return bool(text) and len(lower) == len(text) and self._alphabet.issuperset(lower)


def _clusters(text: str) -> Iterator[tuple[int, int]]:
    starts = (i for i, c in enumerate(text) if i == 0 or not unicodedata.combining(c))
    return itertools.pairwise(itertools.chain(starts, [len(text)]))


def _base_letter(character: str) -> str:
    """For letters that Unicode does not decompose: Ł is named L WITH STROKE."""
    if near := _NEAR_LETTERS.get(character.lower()):
        return near if character.islower() else near.capitalize()
    match = _BASE_LETTER.match(unicodedata.name(character, ""))
    if match is None:
        return ""
    return match[2].capitalize() if match[1] == "CAPITAL" else match[2].lower()

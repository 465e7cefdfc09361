"""What a choice of word analysis is, as far as languages go: who is heard, and in what word."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from polysvox.analysis.costs import Costs, Shape
from polysvox.analysis.parser.edges import Edge
from polysvox.analysis.words.choices import Choice
from polysvox.analysis.words.lexemes import Lexeme
from polysvox.lingware.classes import group_of
from polysvox.lingware.language_set import LanguageSet

# Beside the groups of word classes: what has digits or is a symbol; letters, a unit or an
# abbreviation; punctuation. None of them has a language of its own.
FIGURE, CODE, MARK = "figure", "code", "mark"
_LONGEST_CODE = 5
_DIGIT = re.compile(r"\d")
_WORD = re.compile(r"[^\W_](?:.*[^\W_])?", re.DOTALL)

Features = dict[str, float]


@dataclass(slots=True, eq=False)
class Reading:
    """Languages are indexes. A loan and a mixed word are heard in another than their own."""

    choice: Choice
    word: str  # case-folded, without the marks around it
    kind: str
    language: int
    heard: int
    mixed: bool = False
    known: bool = True
    stems: int = 1  # lexemes of more than an ending's length

    @property
    def is_neutral(self) -> bool:
        return self.kind in (FIGURE, CODE)


class Verdict(NamedTuple):
    """On one reading in one base language."""

    reading: Reading
    features: Features
    cost: int


class ReadingDescriber:
    def __init__(self, lingware: LanguageSet, costs: Costs) -> None:
        self._indexes = {code: index for index, code in enumerate(costs.codes)}
        self._tags = [(self._indexes[code], name, group_of(name)) for code, name in costs.tags]
        self._characters = sum({lingware.signature.role_mask(c, "character") for c in costs.codes})
        self._phones = {code: each.language.phones for code, each in lingware.languages.items()}

    def describe(self, choice: Choice, text: str) -> Iterator[Reading]:
        """Two, if the letters are one language's word and also a mixed one of the same class."""
        if len({word.label.switched for _, word in choice.readings}) < 2:
            yield self._describe(choice, text)
            return
        for switched in (choice.is_mixed, not choice.is_mixed):
            readings = [each for each in choice.readings if each[1].label.switched == switched]
            yield self._describe(replace(choice, cost=readings[0][0], readings=readings), text)

    def _describe(self, choice: Choice, text: str) -> Reading:
        language, word_class, kind = self._tags[choice.tag]
        found = _WORD.search(text, choice.start, choice.end)
        word = found[0].casefold() if found else ""
        if word_class == "PROPN" and not word.isalpha() and _is_listed_whole(choice, word):
            return Reading(choice, word, kind, language, language)
        if word_class == "SYM" or (not word.isalpha() and _DIGIT.search(word)):
            return Reading(choice, word, FIGURE, language, language)
        if not (word and choice.readings):
            return Reading(choice, "", MARK, language, language)
        morphs = [
            edge
            for edge in choice.readings[0][1].terminals()
            if edge.end > edge.start and _WORD.search(text, edge.start, edge.end)
        ]
        is_letter = len(word) == 1 and word_class in ("PROPN", "NOUN", "X", "NUM")
        if is_letter or choice.shape is Shape.ROMAN or all(map(self._is_code, morphs)):
            kind = CODE
        heard = {self._heard(edge) for edge in morphs if edge is morphs[0] or not _joins(edge)}
        foreign = min(heard - {language}, default=language)
        known = all(isinstance(edge.leaf, Lexeme) for edge in morphs)
        stems = sum(edge.end - edge.start > 2 for edge in morphs)
        return Reading(choice, word, kind, language, foreign, len(heard) > 1, known, stems)

    def _heard(self, morph: Edge) -> int:
        own = self._indexes[morph.leaf.language]
        loan = morph.leaf.entry.loan if isinstance(morph.leaf, Lexeme) else ""
        return self._indexes.get(loan, own)

    def _is_code(self, morph: Edge) -> bool:
        """Whether it is spelled out, or stands for other words."""
        if morph.label.category.bit & self._characters:
            return True
        if not isinstance(morph.leaf, Lexeme):
            return False
        entry = morph.leaf.entry
        letters = len(entry.spelling)
        if entry.form:
            return entry.sounds is None
        if entry.spoken is not None:
            return len(entry.spoken.strip()) > letters + 1
        if not 1 < letters <= _LONGEST_CODE or len(entry.sounds or "") < 2 * letters:
            return False
        phones = self._phones[morph.leaf.language]
        return sum(phone in phones.vowels for phone in phones.split(entry.sounds or "")) >= letters


def _is_listed_whole(choice: Choice, word: str) -> bool:
    """A name such as UB40 or AC/DC, which a lexicon lists as a loan from its own language."""
    leaf = choice.readings[0][1].terminals()[0].leaf
    is_marked = isinstance(leaf, Lexeme) and leaf.entry.loan == leaf.language
    return is_marked and leaf.entry.spelling.casefold() == word


def _joins(morph: Edge) -> bool:
    return isinstance(morph.leaf, Lexeme) and morph.leaf.entry.joins_loan

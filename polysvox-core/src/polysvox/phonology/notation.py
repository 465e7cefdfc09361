"""The phonological representation as text (2005, Table 2)."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import replace

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import Language
from polysvox.phonology.representation import (
    Accent,
    Phone,
    Phrase,
    PhraseType,
    Syllable,
    Utterance,
)

_ACCENTS = {"E" if accent is Accent.EMPHATIC else str(accent.value): accent for accent in Accent}
_ACCENT_MARKS = {accent: f"[{name}]" if accent else "" for name, accent in _ACCENTS.items()}
_TYPES = {kind.value: kind for kind in PhraseType}
_APART = "+"  # between phones that would otherwise be read as one
_TOKEN = re.compile(
    r"""(?P<blank>\s+) | \#\{(?P<boundary>[0-9]{1,3})\} | \((?P<type>[A-Z]+)\)
    | \\(?P<language>\w+)\\ | \[(?P<accent>\w+)\] | (?P<syllable>-) | (?P<apart>\+)
    | (?P<phones>(?:[^\s\#()\\\[\]+-]|\([^\sA-Z()]+\))+)""",
    re.VERBOSE,
)


def format_utterance(utterance: Utterance, languages: Mapping[str, Language]) -> str:
    """One line. A blank starts a word, even inside a syllable."""
    parts, language = ["#{0}"], utterance.language
    if utterance.phrases and utterance.phrases[0].syllables[0].phones[0].language == language:
        language = ""
    elif utterance.phrases:
        parts.append(f" \\{languages[language].suffix}\\")
    for phrase in utterance.phrases:
        parts.append(f" ({phrase.type.value}) ")
        for number, syllable in enumerate(phrase.syllables):
            run: list[str] = []  # the phones since the last mark of any kind
            for at, phone in enumerate(syllable.phones):
                marks = "-" * (number > 0 and not at)
                marks += " " * (phone.starts_word and number + at > 0)
                if phone.language != language:
                    language = phone.language
                    marks += f"\\{languages[language].suffix}\\"
                marks += "" if at else _ACCENT_MARKS[syllable.accent]
                text = f"({phone.symbol})" if phone.optional else phone.symbol
                run = [text] if marks else [*run, text]
                if len(run) > 1 and languages[language].phones.split("".join(run)) != run:
                    marks, run = _APART, [text]
                parts.append(marks + text)
        parts.append(f" #{{{phrase.boundary}}}")
    return "".join(parts)


def parse_utterances(text: str, languages: Mapping[str, Language]) -> list[Utterance]:
    """The sentences of a text in this notation. Words are numbered as they come."""
    text = unicodedata.normalize("NFC", text)
    reader, position = _Reader(languages), 0
    try:
        while position < len(text):
            token = _TOKEN.match(text, position)
            if not token or not token.lastgroup:
                raise ValueError(f"{text[position]!r} starts no mark of the notation")
            reader.take(token.lastgroup, token[token.lastgroup])
            position = token.end()
        reader.end_phrase(0)
    except ValueError as error:
        line, column = text.count("\n", 0, position) + 1, position - text.rfind("\n", 0, position)
        raise PolysvoxError(f"phonology, line {line}, column {column}: {error}") from None
    return reader.utterances


class _Reader:
    def __init__(self, languages: Mapping[str, Language]) -> None:
        self.utterances: list[Utterance] = []
        self._by_suffix = {language.suffix: language for language in languages.values()}
        self._language = next(iter(languages.values())) if len(languages) == 1 else None
        self._base: str | None = None
        self._phrases: list[Phrase] = []
        self._syllables: list[Syllable] = []
        self._phones: list[Phone] = []
        self._type: PhraseType | None = None
        self._accent: Accent | None = None
        self._optional = False
        self._word, self._starts_word = -1, True

    def take(self, kind: str, value: str) -> None:
        match kind:
            case "blank":
                self._starts_word = True
            case "boundary":
                self.end_phrase(int(value))
            case "syllable":
                self._end_syllable()
            case "phones":
                self._add_phones(value)
            case "type":
                if self._type or self._syllables or self._phones:
                    raise ValueError(f"({value}) must follow a boundary such as #{{1}}")
                self._type = _TYPES[_one_of(_TYPES, value, "phrase type")]
            case "accent":
                if self._accent is not None:
                    raise ValueError("a syllable has one stress level; is a '-' missing?")
                self._accent = _ACCENTS[_one_of(_ACCENTS, value, "stress level")]
            case "language":
                self._language = self._by_suffix[_one_of(self._by_suffix, value, "loaded language")]
                self._base = self._base or (None if self._word >= 0 else self._language.code)

    def _add_phones(self, sounds: str) -> None:
        if not self._language:
            switches = " or ".join(f"\\{suffix}\\" for suffix in self._by_suffix)
            raise ValueError(f"name the language first: {switches}")
        phones, code = self._language.phones, self._language.code
        self._base = self._base or code
        for written in phones.split(sounds):
            symbol = written.strip("()")
            if symbol not in phones.features:
                raise ValueError(f"'{written}' is not a phone; write stress as [1], syllables as -")
            self._word += self._starts_word
            self._phones.append(
                Phone(symbol, code, self._word, self._starts_word, symbol != written)
            )
            self._starts_word = False
            self._optional |= symbol != written and symbol in phones.vowels

    def _end_syllable(self) -> None:
        if self._phones:
            accent = self._accent or Accent.NONE
            self._syllables.append(Syllable(tuple(self._phones), accent, self._optional))
        elif self._accent is not None:
            raise ValueError("a stress level needs a syllable after it")
        self._phones, self._accent, self._optional = [], None, False

    def end_phrase(self, boundary: int) -> None:
        self._end_syllable()
        if self._syllables:
            kind = self._type or (PhraseType.PROGREDIENT if boundary else PhraseType.TERMINAL)
            self._phrases.append(Phrase(kind, tuple(self._syllables), boundary))
        elif self._type:
            raise ValueError(f"the phrase ({self._type.value}) has no phones")
        self._syllables, self._type, self._starts_word = [], None, True
        if not boundary and self._phrases and self._base:
            phrases = (*self._phrases[:-1], replace(self._phrases[-1], boundary=0))
            self.utterances.append(Utterance(self._base, phrases))
            self._phrases, self._base, self._word = [], None, -1


def _one_of(known: Mapping[str, object], value: str, what: str) -> str:
    if value not in known:
        raise ValueError(f"'{value}' is no {what}; there are {', '.join(known)}")
    return value

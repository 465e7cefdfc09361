"""Users' own words, from TSV or W3C PLS files, as lexicon entries."""

import csv
import re
import unicodedata
import warnings
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from polysvox.errors import LingwareError, Location, PolysvoxError, PolysvoxWarning
from polysvox.lingware.ipa import fit_ipa, looks_like_ipa
from polysvox.lingware.language import Language
from polysvox.lingware.signature import STEM_ROLES, Signature
from polysvox.lingware.statements import Entry
from polysvox.text.decoding import read_file
from polysvox.text.language_tags import language_code
from polysvox.text.xml import parse_xml

_FORMAT = re.compile(r"#\s*format\s*[:=]?\s*(\d+)")
_READING_COLUMNS = ("pronunciation", "ipa", "respelling")
_WHOLE_WORD = 30
# As a stem the word also meets chance matches inside other words, the more so the shorter it is.
_STEM, _SHORT_STEM, _SHORT = 70, 110, 4


class UserWord(NamedTuple):
    spelling: str
    reading: str
    is_ipa: bool
    language: str
    word_class: str
    where: Location


def read_user_lexicon(path: Path) -> list[UserWord]:
    text = unicodedata.normalize("NFC", read_file(path))
    return list((_read_pls if text.lstrip().startswith("<") else _read_table)(text, str(path)))


def _read_table(text: str, file: str) -> Iterator[UserWord]:
    # Spreadsheets save with commas or semicolons unless told otherwise.
    delimiter = next((mark for mark in "\t;," if mark in re.sub("(?m)^#.*", "", text)), "\t")
    columns: list[int] = []  # where a header puts word, pronunciation, language and class
    for number, line in enumerate(text.split("\n"), 1):
        where = Location(file, number)
        if (version := _FORMAT.match(line)) and version[1] != "1":
            raise LingwareError(where, f"this polysvox-core reads format 1, not {version[1]}")
        try:
            fields = [
                " ".join(f.split()) for f in next(csv.reader([line], delimiter=delimiter), [])
            ]
        except csv.Error as error:
            raise LingwareError(where, str(error)) from None
        while fields and not fields[-1]:
            fields.pop()
        if not fields or re.match(r"#(?!\w)|#[^\t;,]*$", line):
            continue
        names = [field.lower() for field in fields]
        if "word" in names and "language" in names:
            columns = _header_columns(names, where)
            continue
        if columns:
            fields = [fields[column] for column in columns if column < len(fields)]
            fields = fields[:3] if fields[3:] == [""] else fields
        if len(fields) not in (3, 4) or not all(fields):
            problem = "expected word, IPA or respelling, language and perhaps a class, between tabs"
            raise LingwareError(where, problem)
        spelling, reading, language, word_class = [*fields, ""][:4]
        is_ipa = looks_like_ipa(reading)
        yield UserWord(spelling, reading, is_ipa, language, word_class.lower(), where)


def _header_columns(names: list[str], where: Location) -> list[int]:
    readings = [index for index, name in enumerate(names) if name.startswith(_READING_COLUMNS)]
    if not readings:
        raise LingwareError(where, "the header needs a column named 'pronunciation'")
    word_class = [names.index("class")] if "class" in names else []
    return [names.index("word"), readings[0], names.index("language"), *word_class]


def _read_pls(text: str, file: str) -> Iterator[UserWord]:
    root = parse_xml(text, file)
    if root.name != "lexicon" or "xml:lang" not in root.attributes:
        raise root.error("a PLS file starts with <lexicon>, which needs an xml:lang")
    for lexeme in root.children("lexeme"):
        readings = [*lexeme.children("phoneme"), *lexeme.children("alias")]
        spellings = [" ".join(each.text().split()) for each in lexeme.children("grapheme")]
        if not readings or not spellings or not all(spellings):
            raise lexeme.error("a <lexeme> needs a <grapheme>, and a <phoneme> or an <alias>")
        reading = min(
            readings, key=lambda each: (each.attributes.get("prefer") != "true", each.where)
        )
        alphabet = reading.attributes.get("alphabet") or root.attributes.get("alphabet", "ipa")
        is_ipa = reading.name == "phoneme"
        if is_ipa and alphabet != "ipa":
            raise reading.error(f"the alphabet '{alphabet}' is not read; use 'ipa'")
        language = lexeme.attributes.get("xml:lang") or root.attributes["xml:lang"]
        roles = (
            role.rpartition(":")[2].lower() for role in lexeme.attributes.get("role", "").split()
        )
        word_class = next((role for role in roles if f"{role}_stem" in STEM_ROLES), "")
        for spelling in spellings:
            said = " ".join(reading.text().split())
            yield UserWord(spelling, said, is_ipa, language, word_class, reading.where)


def user_entries(
    words: Sequence[UserWord], languages: Mapping[str, Language], signature: Signature
) -> dict[str, list[Entry]]:
    """By language. Of two lines for one word and class, the later wins."""
    entries: dict[str, list[Entry]] = {}
    words = [word._replace(language=language_code(word.language, languages)) for word in words]
    latest = {(word.spelling, word.language, word.word_class): word for word in words}
    absent: dict[str, Location] = {}
    for word in latest.values():
        if word.language in languages:
            entries.setdefault(word.language, []).extend(
                word_entries(word, languages[word.language], signature)
            )
        else:
            absent.setdefault(word.language, word.where)
    for code, where in absent.items():
        message = f"{where}: the language '{code}' is not loaded, so its words are left out"
        warnings.warn(message, PolysvoxWarning, stacklevel=2)
    return entries


def word_entries(word: UserWord, language: Language, signature: Signature) -> list[Entry]:
    if word.word_class and f"{word.word_class}_stem" not in STEM_ROLES:
        classes = ", ".join(role.removesuffix("_stem") for role in STEM_ROLES)
        raise LingwareError(word.where, f"the class '{word.word_class}' is not one of {classes}")
    if not word.reading.strip():
        raise LingwareError(word.where, f"'{word.spelling}' has no pronunciation")
    try:
        sounds = fit_ipa(word.reading, language.phones) if word.is_ipa else None
    except ValueError as error:
        raise LingwareError(word.where, str(error)) from None
    spelling = word.spelling.replace("’", "'")
    if len(spelling.lower()) != len(spelling) or sum(map(str.isupper, spelling)) < 2:
        spelling = spelling.lower()  # only an acronym's capitals tell it from a word

    def entries(role: str, penalty: int, **more: Any) -> list[Entry]:
        stems = signature.role(language.code, role) or signature.role(language.code, "unknown_stem")
        if not stems:
            raise PolysvoxError(f"{word.where}: {language.name} declares no role '{role}'")
        spoken = None if word.is_ipa else word.reading
        entry = Entry(stems[0], spelling, sounds, penalty, spoken)._replace(**more)
        return [entry._replace(constituent=stem._replace(where=word.where)) for stem in stems]

    role = f"{word.word_class or 'name'}_stem"
    after = r"(?<![^\W_])" if spelling[0].isalnum() else ""
    before = r"(?![^\W_])" if spelling[-1].isalnum() else ""
    whole = entries(role, _WHOLE_WORD, after=after, before=before, overrides=True)
    if not word.word_class:
        return whole
    return whole + entries(role, _SHORT_STEM if len(spelling) <= _SHORT else _STEM)

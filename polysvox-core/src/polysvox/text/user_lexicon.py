"""Users' own words, from TSV or W3C PLS files, as they are written there."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from polysvox.errors import LingwareError, Location
from polysvox.lingware.ipa import looks_like_ipa
from polysvox.lingware.signature import STEM_ROLES
from polysvox.text.decoding import read_file
from polysvox.text.xml import parse_xml

_FORMAT = re.compile(r"#\s*format\s*[:=]?\s*(\d+)")
_READING_COLUMNS = ("pronunciation", "ipa", "respelling")
PLACEHOLDER = re.compile(r"\{([nw])\}")


class UserWord(NamedTuple):
    spelling: str
    reading: str  # empty: as its language reads it
    is_ipa: bool
    language: str
    word_class: str
    where: Location
    base: str = ""  # it holds only in sentences of this language
    preferred: bool = False  # over a later line for the same word
    is_pattern: bool = False


def read_user_lexicon(path: Path) -> list[UserWord]:
    text = unicodedata.normalize("NFC", read_file(path))
    return list((_read_pls if text.lstrip().startswith("<") else _read_table)(text, str(path)))


def _read_table(text: str, file: str) -> Iterator[UserWord]:
    # Spreadsheets save with commas or semicolons unless told otherwise.
    delimiter = next((mark for mark in "\t;," if mark in re.sub("(?m)^#.*", "", text)), "\t")
    columns: list[int | None] = []  # where a header puts the fields
    is_first_format = False
    for number, line in enumerate(text.split("\n"), 1):
        where = Location(file, number)
        if version := _FORMAT.match(line):
            if version[1] not in ("1", "2"):
                problem = f"this polysvox-core reads formats 1 and 2, not {version[1]}"
                raise LingwareError(where, problem)
            is_first_format = version[1] == "1"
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
            columns = _header_columns(names, is_first_format, where)
            continue
        if columns:
            fields = ["" if at is None or at >= len(fields) else fields[at] for at in columns]
        spelling, reading, language, word_class, base = [*fields, "", "", "", ""][:5]
        if len(fields) > 5 or not (spelling and language):
            lack = "has too many cells" if spelling and language else "has no language"
            problem = (
                "expected word, pronunciation, language and perhaps class and base, between tabs"
            )
            if not (reading or language):
                lack += ". If it is a title, start it with '# '"
            raise LingwareError(where, f"{problem}; this row {lack if spelling else 'has no word'}")
        is_pattern = not is_first_format and bool(PLACEHOLDER.search(spelling))
        is_ipa = looks_like_ipa(reading)
        yield UserWord(
            spelling, reading, is_ipa, language, word_class.lower(), where, base, False, is_pattern
        )


def _header_columns(names: list[str], is_first_format: bool, where: Location) -> list[int | None]:
    def place(*starts: str) -> int | None:
        return next((index for index, name in enumerate(names) if name.startswith(starts)), None)

    reading = place(*_READING_COLUMNS)
    if reading is None and set(names) - {"word", "language", "class", "base"}:
        raise LingwareError(where, "the header needs a column named 'pronunciation'")
    optional = [
        names.index(name) if name in names else None
        for name in ("class", None if is_first_format else "base")
    ]
    return [names.index("word"), reading, names.index("language"), *optional]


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
            if not said:
                raise LingwareError(reading.where, f"'{spelling}' has no pronunciation")
            preferred = reading.attributes.get("prefer") == "true"
            yield UserWord(
                spelling, said, is_ipa, language, word_class, reading.where, "", preferred
            )

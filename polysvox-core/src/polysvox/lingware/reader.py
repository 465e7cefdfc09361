"""Reads `.lex`, `.gram` and `.def` files into statements."""

import re
import unicodedata
from pathlib import Path

from polysvox.errors import Location
from polysvox.lingware.cache import cached
from polysvox.lingware.settings import read_source
from polysvox.lingware.statements import Constituent, Entry, Statements

# Imported lexica have 100,000 lines of this one shape, which would take lark a minute.
_PLAIN_ENTRY = re.compile(
    r'([A-Z]\w* *\([\w,|?= ]*\))[ \t]+"([^"\\<+]*)"[ \t]+"([^"\\<+]*)"'
    r'(?:[ \t]+([0-9]{1,9}))?(?:[ \t]+:LOAN ([a-z]+)(?: "([^"\\<+]*)")?)?[ \t]*'
)


def read_lingware(path: Path, suffix: str, foreign_suffix: str = "Y") -> Statements:
    """A small file's statements, cached. The suffixes replace `_X` and `_Y`."""
    return cached(
        [path],
        lambda: parse_lingware(read_source(path), str(path), suffix, foreign_suffix),
        f"{suffix} {foreign_suffix}",
    )


def parse_lingware(text: str, file: str, suffix: str, foreign_suffix: str = "Y") -> Statements:
    from polysvox.lingware.notation import parse_notation  # lark is slow to import

    suffixes = {"X": suffix, "Y": foreign_suffix}
    lines = unicodedata.normalize("NFC", text).split("\n")
    constituents: dict[str, Constituent] = {}
    plain = []
    for index, line in enumerate(lines):
        if match := _PLAIN_ENTRY.fullmatch(line):
            written, spelling, sounds, penalty, loan, loan_spelling = match.groups("")
            if written not in constituents:
                example = parse_notation(f'{written} "" ""', file, suffixes, index)
                constituents[written] = example.entries[0].constituent
            category, terms, _ = constituents[written]
            constituent = Constituent(category, terms, Location(file, index + 1))
            plain.append(
                Entry(constituent, spelling, sounds, int(penalty or 1), None, loan, loan_spelling)
            )
            lines[index] = ""
    statements = parse_notation("\n".join(lines), file, suffixes)
    statements.entries = sorted(statements.entries + plain, key=lambda e: e.constituent.where)
    return statements

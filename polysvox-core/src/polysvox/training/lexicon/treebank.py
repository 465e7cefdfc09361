"""Reads Universal Dependencies treebanks (CoNLL-U) as sentences of written words."""

import gzip
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple


class Token(NamedTuple):
    text: str
    pos: str
    blank_after: bool


def read_treebanks(paths: Iterable[Path]) -> Iterator[list[Token]]:
    for path in paths:
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        for block in content.decode("utf-8").split("\n\n"):
            rows = [line.split("\t") for line in block.split("\n") if line[:1].isdigit()]
            if rows:
                yield list(_tokens(rows))


def _tokens(rows: list[list[str]]) -> Iterator[Token]:
    covered = 0
    for index, row in enumerate(rows):
        first, _, last = row[0].partition("-")
        if first.isdigit() and int(first) > covered:
            covered = int(last or first)
            # A contraction has the class of its first part.
            pos = rows[index + 1][3] if last else row[3]
            if row[7] == "compound:prt":  # treebanks waver between ADP and ADV for verb particles
                pos = "ADP"
            yield Token(row[1], pos, "SpaceAfter=No" not in row[9])

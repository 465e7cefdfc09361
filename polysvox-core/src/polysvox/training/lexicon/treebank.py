"""Reads Universal Dependencies treebanks (CoNLL-U) as sentences of written words."""

import gzip
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

import conllu

TagCounts = Mapping[str, Counter[str]]  # by form
# Features and enhanced dependencies are never read, and parsing them would double the time.
_UNPARSED = dict.fromkeys(("feats", "deps"), lambda *_: None)


class Token(NamedTuple):
    text: str
    pos: str
    blank_after: bool


def read_treebanks(paths: Iterable[Path]) -> Iterator[list[Token]]:
    return (list(_tokens(sentence)) for sentence in _sentences(paths))


def treebank_files(folder: Path) -> list[Path]:
    return sorted(folder.glob("*.conllu*"))


def tag_counts(
    folder: Path, tags: Mapping[str, str] | None = None, fold: Callable[[str], str] = str.lower
) -> TagCounts:
    """How often each syntactic word of a folder's treebanks has each tag, renamed by `tags`."""
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for sentence in _sentences(treebank_files(folder)):
        for word in sentence:
            if isinstance(word["id"], int):
                counts[fold(word["form"])][(tags or {}).get(word["upos"], word["upos"])] += 1
    return dict(counts)


def _sentences(paths: Iterable[Path]) -> Iterator[conllu.TokenList]:
    for path in paths:
        with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as file:
            yield from filter(None, conllu.parse_incr(file, field_parsers=_UNPARSED))


def _tokens(sentence: conllu.TokenList) -> Iterator[Token]:
    covered = 0
    for index, word in enumerate(sentence):
        first, kind, last = (word["id"], "", word["id"]) if type(word["id"]) is int else word["id"]
        if kind != "." and first > covered:
            covered = last
            # A contraction has the class of its first part.
            pos = sentence[index + 1]["upos"] if kind else word["upos"]
            if word["deprel"] == "compound:prt":  # treebanks waver between ADP and ADV for these
                pos = "ADP"
            yield Token(word["form"], pos, (word["misc"] or {}).get("SpaceAfter") != "No")

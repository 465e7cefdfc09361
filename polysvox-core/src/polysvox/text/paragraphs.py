"""Splits a text into paragraphs, also while it is still arriving."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from polysvox.errors import PolysvoxError

LONGEST_PARAGRAPH = 2_000_000  # code points
_LINE_END = re.compile(r"\r\n|\r|\n")
_BLANK_LINES = re.compile(r"(?:\r\n|\r(?!\n)|\n)\s*[\r\n]|\u2029|\x0c")
_MARK_AND_MORE = re.compile(r"[^\w\s]\s+\S")


class Stretch(NamedTuple):
    offset: int
    text: str
    goes_on: bool = False  # its paragraph began in the stretch before


def split_paragraphs(text: str, lines: bool = False) -> list[str]:
    """Blank lines part paragraphs. With `lines`, each line is one, even an empty line."""
    if lines:
        found = _LINE_END.split(text)
        found = found[:-1] if found[-1] == "" else found
    else:
        found = [part.strip("\r\n") for part in _BLANK_LINES.split(text) if part.strip()]
    return [check_length(paragraph) for paragraph in found]


def check_length(paragraph: str) -> str:
    if len(paragraph) > LONGEST_PARAGRAPH:
        raise PolysvoxError(
            f"a paragraph has {len(paragraph):,} characters, and the limit is "
            f"{LONGEST_PARAGRAPH:,}: part it with blank lines"
        )
    return paragraph


def placed_paragraphs(text: str, offset: int = 0, goes_on: bool = False) -> list[Stretch]:
    """Each paragraph with the place where it starts."""
    placed, done = list[Stretch](), 0
    for paragraph in split_paragraphs(text):
        start = text.index(paragraph, done)
        placed.append(Stretch(offset + start, paragraph, goes_on and not placed))
        done = start + len(paragraph)
    return placed


def arriving_paragraphs(
    fragments: Iterable[str], settled: Callable[[str], int]
) -> Iterator[Stretch]:
    """Gives each stretch of text as soon as no later fragment can change its sentences.

    `settled` tells how much of an unfinished paragraph is whole sentences.
    """
    pending, offset, goes_on = "", 0, False
    for fragment in fragments:
        searched = max(0, len(pending.rstrip()) - 1)
        pending = check_length(pending) + fragment
        cut = max((gap.end() for gap in _BLANK_LINES.finditer(pending, searched)), default=0)
        whole = settled(pending[cut:]) if _MARK_AND_MORE.search(pending, max(searched, cut)) else 0
        if cut := cut + whole:
            yield from placed_paragraphs(pending[:cut], offset, goes_on)
            pending, offset, goes_on = pending[cut:], offset + cut, bool(whole)
    yield from placed_paragraphs(pending, offset, goes_on)

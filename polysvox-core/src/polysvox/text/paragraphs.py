"""Splits a text into paragraphs, also while it is still arriving."""

import re
from collections.abc import Callable, Iterable, Iterator

from polysvox.errors import PolysvoxError

LONGEST_PARAGRAPH = 2_000_000  # code points
_LINE_END = re.compile(r"\r\n|\r|\n")
_BLANK_LINES = re.compile(r"(?:\r\n|\r(?!\n)|\n)\s*[\r\n]|\u2029|\x0c")
_MARK_AND_MORE = re.compile(r"[^\w\s]\s+\S")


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


def arriving_paragraphs(fragments: Iterable[str], settled: Callable[[str], int]) -> Iterator[str]:
    """Gives each stretch of text as soon as no later fragment can change its sentences.

    `settled` tells how much of an unfinished paragraph is whole sentences.
    """
    pending = ""
    for fragment in fragments:
        searched = max(0, len(pending.rstrip()) - 1)
        *whole, pending = _BLANK_LINES.split(check_length(pending) + fragment)
        yield from (paragraph for part in whole for paragraph in split_paragraphs(part))
        if _MARK_AND_MORE.search(pending, 0 if whole else searched) and (cut := settled(pending)):
            yield pending[:cut]
            pending = pending[cut:]
    yield from split_paragraphs(pending)

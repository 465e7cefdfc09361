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


def placed_paragraphs(text: str, offset: int = 0) -> list[tuple[int, str]]:
    """Each paragraph with the place where it starts."""
    placed, done = [], 0
    for paragraph in split_paragraphs(text):
        start = text.index(paragraph, done)
        placed.append((offset + start, paragraph))
        done = start + len(paragraph)
    return placed


def arriving_paragraphs(
    fragments: Iterable[str], settled: Callable[[str], int]
) -> Iterator[tuple[int, str]]:
    """Gives each stretch of text as soon as no later fragment can change its sentences.

    `settled` tells how much of an unfinished paragraph is whole sentences.
    """
    pending, offset = "", 0
    for fragment in fragments:
        searched = max(0, len(pending.rstrip()) - 1)
        pending = check_length(pending) + fragment
        cut = max((gap.end() for gap in _BLANK_LINES.finditer(pending, searched)), default=0)
        if _MARK_AND_MORE.search(pending, max(searched, cut)):
            cut += settled(pending[cut:])
        yield from placed_paragraphs(pending[:cut], offset)
        pending, offset = pending[cut:], offset + cut
    yield from placed_paragraphs(pending, offset)

"""Running heads and feet, page numbers and line numbers."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from polysvox.readers.pdf.lines import RAISED, Line, rows

_MARGIN = 0.2  # of the page's height, at its top and at its bottom
_MOST_ROWS = 3  # in a margin
_OPENING = 16  # characters; a head often goes on with the name of the section
_PAGE_NUMBER = re.compile(r"[-–—\[(| ]*(?:\d{1,4}|[ivxl]{1,6})(?: ?/ ?\d+)?[-–—\])| ]*")
_PAGE_OF = re.compile(r"[^\W\d]{1,8}\.? \d{1,4}(?: ?(?:/|[^\W\d]{2,3}) ?\d{1,4})?")
_OUTER_NUMBER = re.compile(r"^\d{1,4}\b|\b\d{1,4}(?=(?: ?/ ?\d+)?$)")


class Page(NamedTuple):
    lines: list[Line]
    height: float


class _Row(NamedTuple):
    """A row in a margin."""

    page: int
    lines: list[Line]
    depth: int  # how many rows are nearer to the edge
    is_apart: bool  # from the next row towards the middle
    is_foot: bool
    is_prominent: bool  # it may be a heading, such as "Chapter 2"

    @property
    def place(self) -> int:
        return round(self.lines[0].y / 3)

    @property
    def wording(self) -> str:
        text = "".join(line.text for line in self.lines)
        return text if self.is_prominent else re.sub(r"\d+|\s", "", text)

    def clues(self) -> set[str | int]:
        """What it may share with the same row of other pages: words, or the count of pages."""
        if self.is_prominent:
            return {self.wording}
        numbers = (n for line in self.lines for n in _OUTER_NUMBER.findall(line.text))
        opening = self.wording[:_OPENING] if self.depth == 0 and self.is_apart else self.wording
        return {self.wording, opening, *(int(number) - self.page for number in numbers)}

    @property
    def is_page_number(self) -> bool:
        is_alone = len(self.lines) == 1 and _PAGE_NUMBER.fullmatch(self.lines[0].text)
        is_worded = self.is_foot and _PAGE_OF.fullmatch(self.lines[-1].text)
        return self.depth == 0 and not self.is_prominent and bool(is_alone or is_worded)


def remove_furniture(pages: list[Page], body_size: float) -> None:
    candidates = [row for n, page in enumerate(pages) for row in _margins(n, page, body_size)]
    shared = Counter((row.place, clue) for row in candidates for clue in row.clues())
    enough = 2 if len(pages) < 8 else 3

    def is_furniture(row: _Row) -> bool:
        near = range(row.place - 1, row.place + 2)
        repeats = any(sum(shared[y, clue] for y in near) >= enough for clue in row.clues())
        return repeats or row.is_page_number or all(line.is_artifact for line in row.lines)

    sure = {id(row) for row in candidates if is_furniture(row)}
    # Heads that name the section differ from page to page, but stand where the others do.
    places = Counter(row.place for row in candidates if id(row) in sure)
    everything = Counter(round(row[0].y / 3) for page in pages for row in rows(page.lines))
    outer: list[Line] = []
    dropped: set[int] = set()
    is_open = False
    for row in candidates:
        if row.depth == 0:
            outer, is_open = [], True
        is_usual = places[row.place] >= max(enough, everything[row.place] / 2)
        is_open = is_open and (id(row) in sure or is_usual)
        outer += row.lines
        if is_open and (row.is_apart or (places[row.place] > 4 and is_usual and id(row) in sure)):
            dropped.update(map(id, outer))
    for page in pages:
        page.lines[:] = [line for line in page.lines if id(line) not in dropped]
        _remove_line_numbers(page.lines)


def _margins(number: int, page: Page, body_size: float) -> Iterator[_Row]:
    found = rows(page.lines)
    for is_foot, inwards in ((False, found), (True, found[::-1])):
        for depth, row in enumerate(inwards[:_MOST_ROWS]):
            y, size = row[0].y, max(line.size for line in row)
            from_edge = (page.height - y if is_foot else y) / page.height
            is_number = depth == 0 and is_foot and _PAGE_NUMBER.fullmatch(row[0].text)
            if from_edge > _MARGIN * (1.6 if is_number else 1):
                break
            if is_foot and row[0].text.startswith(RAISED):  # a note
                break
            gap = abs(inwards[depth + 1][0].y - y) if depth + 1 < len(inwards) else page.height
            is_prominent = not is_foot and any(
                line.size > (0.99 if line.is_bold else 1.1) * body_size for line in row
            )
            is_prominent &= not any(line.is_artifact or line.text.isdecimal() for line in row)
            yield _Row(number, row, depth, gap > 1.6 * size, is_foot, is_prominent)


def _remove_line_numbers(lines: list[Line]) -> None:
    """They rise by even steps, beside all the text."""
    words = [line for line in lines if not line.text.isdecimal()]
    left = min((line.left for line in words), default=0)
    right = max((line.right for line in words), default=0)
    beside = [
        line
        for line in lines
        if line.text.isdecimal() and len(line.text) < 6 and not left <= line.right <= right
    ]
    numbers = sorted(int(line.text) for line in beside)
    steps = {b - a for a, b in pairwise(numbers)}
    is_prose = sum(len(line.text) > 40 for line in words) > len(words) / 2
    if len(beside) >= 4 and is_prose and (steps == {5} or (steps == {1} and len(beside) > 14)):
        lines[:] = [line for line in lines if line not in beside]

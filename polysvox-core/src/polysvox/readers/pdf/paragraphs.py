"""Puts lines together into paragraphs, across columns and pages."""

import re
import statistics
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from polysvox.readers.pdf.lines import LOWERED, RAISED, Line
from polysvox.readers.pdf.rows import whole_lines
from polysvox.text.document import CELL_END, Kind

BULLET = re.compile(r"[•◦▪‣●■□∙·○➢►✓\ue000-\uf8ff]\s*|[-–*] ")
NOTE_LABEL = re.compile(
    rf"{RAISED}([^{LOWERED}]{{1,4}}){LOWERED} ?|(\d{{1,3}}|[*∗†‡]+|[⁰¹²³⁴-⁹]+)[.)]? ?(?=\D)"
)
_NUMBER = re.compile(r"\(?(?:\d{1,2}|[a-z])[.)] ")
_ENDS_SENTENCE = re.compile(
    rf"[.!?:…][\s\"'»«”“’)\]]*(?:{RAISED}[^{LOWERED}]*{LOWERED}|(?<=\D\.)\d\d?)?$"
)
_LONGEST_HEADING = 200  # characters
_FLOATS = 40  # paragraphs and rows that may stand inside a paragraph


@dataclass
class Paragraph:
    lines: list[Line]
    page: int
    kind: Kind = Kind.PARAGRAPH
    is_full: bool = False  # its last line reaches the margin
    is_indented: bool = False
    notes: list["Paragraph"] = field(default_factory=list)

    @property
    def size(self) -> float:
        return self.lines[-1].size


class Sizes(NamedTuple):
    """Of the body's type. Some documents change it halfway."""

    smallest: float
    usual: float
    largest: float


def body_sizes(lines: Iterable[Line]) -> Sizes:
    counts: Counter[float] = Counter()
    for line in lines:
        counts[line.size] += len(line.text)
    usual, total = max(counts, key=counts.__getitem__, default=10), counts.total()
    larger = [size for size, count in counts.items() if count > max(total / 10, 600)]
    return Sizes(0.95 * usual, usual, max([usual, *larger]))


def paragraphs(pages: list[list[list[Line]]], body: Sizes) -> list[Paragraph]:
    """From the columns of each page."""
    merged = [[whole_lines(column) for column in page] for page in pages]
    steps = Counter(
        round((b.y - a.y) / a.size, 1)
        for page in merged
        for column in page
        for a, b in pairwise(column)
        if a.size == b.size == body.usual and len(a.text) > 25 and b.text[0].islower()
    )
    leading = max(steps, key=steps.__getitem__, default=1.25)
    found: list[Paragraph] = []
    for number, page in enumerate(merged):
        notes: list[Paragraph] = []
        first = len(found)
        heights = [line.y for column in page for line in column if line.size >= body.smallest]
        for column in filter(None, page):
            own = list(_split(column, number, leading))
            above = [line.y for line in column if line.size >= body.smallest] or heights
            notes += _take_notes(own, body, max(above)) if above else []
            for index, paragraph in enumerate(own):
                paragraph.kind = _kind(paragraph, body)
                _append(found, paragraph, starts_column=index == 0)
        _attach(notes, found, first)
    return found


def _split(column: list[Line], page: int, leading: float) -> Iterator[Paragraph]:
    margin = sorted(line.right for line in column)[len(column) * 9 // 10]
    edge = statistics.median_low(line.left for line in column)
    current: Paragraph | None = None
    for index, line in enumerate(column):
        neighbours = sum(each.is_row for each in column[max(index - 1, 0) : index + 2]) - 1
        if line.is_row and not neighbours and not line.text[-1].isdigit():  # no table has one row
            line = replace(line, text=line.text.replace(CELL_END, " "), is_row=False)
        if current and not line.is_row and _goes_on(current, line, margin, leading):
            current.lines.append(line)
        else:
            if current:
                yield current
            kind = Kind.TABLE_ROW if line.is_row else Kind.PARAGRAPH
            current = Paragraph([line], page, kind, is_indented=line.left > edge + line.size / 2)
        current.is_full = margin - line.right < 0.15 * (margin - edge) and len(line.text) > 15
    if current:
        yield current


def _goes_on(paragraph: Paragraph, line: Line, margin: float, leading: float) -> bool:
    last = paragraph.lines[-1]
    has_ended = bool(_ENDS_SENTENCE.search(last.text))
    runs_on = line.text[0].islower() and not has_ended
    if abs(line.size - last.size) > 0.08 * last.size and not (runs_on and paragraph.is_full):
        return False
    if line.y - last.y > (max(leading, 1.2) + (0.9 if runs_on else 0.25)) * last.size:
        return False
    is_note = NOTE_LABEL.match(line.text) and NOTE_LABEL.match(paragraph.lines[0].text)
    if paragraph.kind == Kind.TABLE_ROW or (is_note and (has_ended or not paragraph.is_full)):
        return False
    is_item = BULLET.match(line.text) or _NUMBER.match(line.text)
    is_list = BULLET.match(paragraph.lines[0].text) or _NUMBER.match(paragraph.lines[0].text)
    is_sure_item = is_item and not re.match(r"[-–\w(]", line.text)
    if is_sure_item or (is_item and (is_list or has_ended or not paragraph.is_full)):
        return False
    if runs_on or last.text.endswith("-"):
        return True
    if line.is_bold != last.is_bold and (has_ended or not paragraph.is_full):
        return False
    first_word = len(line.text.split()[0]) * (line.right - line.left) / len(line.text)
    if margin - last.right > first_word + 1.5 * line.size:  # it would have fitted
        shift = line.left - last.left
        is_centred = abs(shift + line.right - last.right) < 4 < abs(shift)
        return not has_ended and (is_centred or last.text.endswith(",") or paragraph.is_full)
    is_hanging = is_list and len(paragraph.lines) == 1
    is_indented = line.left > last.left + line.size / 2 and not is_hanging
    return not (has_ended and (is_indented or line.text.startswith(("— ", "– "))))


def _take_notes(column: list[Paragraph], body: Sizes, lowest: float) -> list[Paragraph]:
    """They stand at the foot, in small type, and the first has a mark."""
    start = len(column)
    while start and (
        column[start - 1].size < body.smallest or column[start - 1].lines[0].text[0] == RAISED
    ):
        start -= 1
    for index in range(start, len(column)):
        first = column[index].lines[0]
        label = NOTE_LABEL.match(first.text)
        if label and (label[1] or (first.y > lowest and not first.is_row)):
            notes = [replace(each, kind=Kind.NOTE) for each in column[index:]]
            del column[index:]
            return notes
    return []


def _kind(paragraph: Paragraph, body: Sizes) -> Kind:
    lines = paragraph.lines
    text = " ".join(line.text for line in lines)
    is_bold = all(line.is_bold for line in lines) and paragraph.size > body.smallest
    is_large = paragraph.size > 1.12 * body.largest
    if paragraph.kind == Kind.TABLE_ROW:
        return Kind.TABLE_ROW
    if BULLET.match(text):
        return Kind.LIST_ITEM
    if len(text) < _LONGEST_HEADING and len(lines) < 4 and (is_large or is_bold):
        is_sentence = re.search(r"[.:,][\"”»]?$", text) and len(text.split()) > 3
        if not is_sentence and not text[0].islower():
            return Kind.HEADING
    return Kind.LIST_ITEM if _NUMBER.match(text) else Kind.PARAGRAPH


def _append(found: list[Paragraph], paragraph: Paragraph, *, starts_column: bool) -> None:
    """A paragraph goes on after the end of a column, and after a figure or table set into it."""
    is_lower = paragraph.lines[0].text[0].islower()
    if paragraph.kind == Kind.PARAGRAPH and (starts_column or is_lower):
        for distance, earlier in enumerate(reversed(found[-_FLOATS:])):
            is_alike = abs(earlier.size - paragraph.lines[0].size) < 0.04 * earlier.size
            is_prose = is_alike and earlier.kind in (Kind.PARAGRAPH, Kind.LIST_ITEM)
            is_open = is_prose and not _ENDS_SENTENCE.search(earlier.lines[-1].text)
            is_next = distance == 0 and starts_column
            if is_open and (
                (earlier.is_full and (is_lower or not paragraph.is_indented))
                or (is_next and is_lower)
            ):
                earlier.lines += paragraph.lines
                earlier.is_full = paragraph.is_full
                return
            is_float = not is_alike or (is_lower and (not is_prose or len(earlier.lines) < 5))
            if not is_float or (earlier.kind == Kind.HEADING and not is_lower):
                break
    found.append(paragraph)


def _attach(notes: list[Paragraph], found: list[Paragraph], first: int) -> None:
    """Each goes to the paragraph of its page that has its mark."""
    page = found[max(first - 1, 0) :]
    citing = page[-1] if page else None
    for note in notes:
        if label := NOTE_LABEL.match(note.lines[0].text):
            citing = _citing(page, label[1] or label[2]) or (page[-1] if page else None)
        (citing.notes if citing else found).append(note)


def _citing(page: list[Paragraph], label: str) -> Paragraph | None:
    """It loses the mark. A font's own small figures are neither raised nor smaller."""
    mark = re.escape(label)
    after_mark = r"(?<=\D[.,;:!?”»)])"
    attached = rf"(?:(?<=[^\W\d]{{3}})|{after_mark}){mark}(?!\w)"
    for pattern in (f"{RAISED}{mark}{LOWERED}", attached, f"{after_mark} {mark}$"):
        for paragraph in reversed(page):
            for line in paragraph.lines:
                if (bare := re.sub(pattern, "", line.text, count=1)) != line.text and bare.strip():
                    line.text = bare
                    return paragraph
    return None

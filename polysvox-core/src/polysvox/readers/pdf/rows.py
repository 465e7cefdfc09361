"""Makes one line of all that stands side by side in a column: cells, labels and initials."""

import re
from dataclasses import replace
from itertools import pairwise

from polysvox.readers.pdf.lines import LOWERED, RAISED, Line, rows
from polysvox.text.document import CELL_END

_LEADERS = re.compile(r"(?:[.·] ?){4,}\W*(?:\d+|[ivxl]+)$")  # of a table of contents
_CELL_GAP = 1.8  # times the size; justified text may have narrower ones


def whole_lines(column: list[Line]) -> list[Line]:
    """A line feed in a text is where a table's cell wraps."""
    found = rows(_with_initials(column))
    by_turn = {line.turn: line for row in found for line in row}
    folded: set[int] = set()
    lines = []
    for index, row in enumerate(found):
        if not (row := [line for line in row if line.turn not in folded]):
            continue
        near = [line for other in found[max(index - 2, 0) : index + 3] for line in other[1:]]
        parts = [_parts_cells(row, n, near) and not _is_loose(row) for n in range(1, len(row))]
        if any(parts):
            row = [_with_wrapped(cell, row, by_turn, folded) for cell in row]
        line = _joined(row, parts)
        lines += [] if _LEADERS.search(line.text) else [line]
    return lines


def _is_loose(row: list[Line]) -> bool:
    """A justified line of few words has wide blanks, all alike."""
    gaps = [line.left - before.right for before, line in pairwise(row)]
    are_words = not any(" " in line.text or line.text[0].isdigit() for line in row)
    return len(gaps) > 1 and are_words and max(gaps) - min(gaps) < 1


def _parts_cells(row: list[Line], index: int, near: list[Line]) -> bool:
    before, line = row[index - 1], row[index]
    is_label = len(row) == 2 and len(before.text) < 8 and not before.text.isalpha()
    gap = (line.left - before.right) / line.size
    is_aligned = any(abs(other.left - line.left) < 1 for other in near if other.y != line.y)
    is_wide = gap > _CELL_GAP or (gap > 0.9 and is_aligned)
    return is_wide and not is_label and not (line.is_fixed and before.is_fixed)


def _with_wrapped(cell: Line, row: list[Line], by_turn: dict[int, Line], folded: set[int]) -> Line:
    """A cell's further lines are drawn right after it, below it and below no other cell."""

    def overlap(one: Line, other: Line) -> bool:
        return one.left < other.right and other.left < one.right

    last = cell
    while (below := by_turn.get(last.turn + 1)) and 0.5 < (below.y - last.y) / last.size < 1.6:
        if not overlap(below, cell) or sum(overlap(below, other) for other in row) > 1:
            break
        folded.add(below.turn)
        last = replace(below, text=f"{last.text}\n{below.text}")
    return replace(cell, text=last.text)


def _joined(row: list[Line], parts_cells: list[bool]) -> Line:
    main, text = max(row, key=lambda line: len(line.text)), row[0].text
    if row[0].size < 0.87 * main.size and row[0].y < main.y - 1:
        text = f"{RAISED}{text}{LOWERED}"
    for (before, line), is_cell in zip(pairwise(row), parts_cells, strict=True):
        is_echo = line.text == before.text and line.left - before.left < 1  # for boldness
        blank = " " * (line.left - before.right > 0.15 * main.size)
        text += "" if is_echo else (CELL_END if is_cell else blank) + line.text
    return replace(main, text=text, left=row[0].left, right=row[-1].right, is_row=any(parts_cells))


def _with_initials(column: list[Line]) -> list[Line]:
    """A large first letter goes to the highest line beside it."""
    kept = list(column)
    for initial in (line for line in column if re.fullmatch(r"\W?[^\W\d]['’]?", line.text)):
        beside = [
            line
            for line in kept
            if line.size < initial.size / 1.8
            and initial.y - initial.size < line.y < initial.y + 2
            and -3 < line.left - initial.right < 2 * line.size
        ]
        if beside:
            top = min(beside, key=lambda line: line.y)
            top.text = initial.text + top.text
            for line in beside:
                line.left = initial.left
            kept.remove(initial)
    return kept

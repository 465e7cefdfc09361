"""Tables of ids and texts, as spreadsheets save them and as scripts write them."""

import csv
import itertools
import re
from collections.abc import Iterator

_DELIMITERS = "\t;,|"
_ID_NAMES = ("id", "name", "key", "file", "filename")
_TITLE_ROWS = 10  # that may stand above the header
_Row = tuple[int, list[str]]  # with the number of its first line


def read_table(content: str, is_csv: bool) -> Iterator[tuple[int, str, str | None]]:
    """Each row's line, id and text. A row with no second cell has no text."""
    lines = content.split("\n")
    if declared := re.fullmatch(r'"?sep=(.)"?\s*', lines[0]):  # Excel's own line
        lines[0] = ""
    candidates = declared[1] if declared else _DELIMITERS
    for delimiter in candidates:
        rows = _rows(lines, delimiter)
        for _, cells in itertools.islice(rows, _TITLE_ROWS):
            if header := _header(cells):
                yield from (_by_header(row, header, delimiter) for row in rows)
                return
            if sum(map(bool, cells)) > 1:
                break
    first = next((line for line in lines if line.strip()), "")
    has_choice = declared or (is_csv and "\t" not in first)
    delimiter = next((c for c in first if c in candidates), "\t") if has_choice else "\t"
    yield from (_by_header(row, (0, 1, 2), delimiter) for row in _rows(lines, delimiter))


def _header(cells: list[str]) -> tuple[int, int, int] | None:
    """The columns of the id and of the text, and how many there are."""
    names = [cell.strip().lower() for cell in cells]
    name = next((name for name in _ID_NAMES if name in names), None)
    return (
        (names.index(name), names.index("text"), len(names)) if name and "text" in names else None
    )


def _by_header(
    row: _Row, header: tuple[int, int, int], delimiter: str
) -> tuple[int, str, str | None]:
    (line, cells), (name, text, width) = row, header
    if max(name, text) >= len(cells):
        return line, "", None
    # A delimiter in the last column's text needs no quotes.
    own = cells[text:] if text == width - 1 else [cells[text]]
    while own and not own[-1]:
        own.pop()
    return line, cells[name].strip(), delimiter.join(own).strip()


def _rows(lines: list[str], delimiter: str) -> Iterator[_Row]:
    """A row whose quotes are not those of a quoted cell is taken as it is written."""
    start = 0
    while start < len(lines):
        rest = (f"{lines[number]}\n" for number in range(start, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, strict=True)
        try:
            cells, count = next(reader), reader.line_num
            is_sound = not any(re.search("\n.*\t", cell) for cell in cells)
        except csv.Error:
            is_sound = False
        if not is_sound:
            cells, count = lines[start].split(delimiter), 1
        if any(cell.strip() for cell in cells):
            yield start + 1, cells
        start += count

"""The order in which a page is read."""

import bisect
import itertools
import statistics
from collections import Counter
from collections.abc import Iterator

from polysvox.readers.pdf.lines import Line, rows

_SHORTEST_PROSE = 16  # characters in a line
_MOST_GUTTERS = 8  # that are tried


def columns(lines: list[Line]) -> list[list[Line]]:
    """The stretches that are each read from top to bottom, in their order."""
    starts = Counter(
        round(line.left / 2) * 2 for line in lines if len(line.text) >= _SHORTEST_PROSE
    )
    gutters = [start - 3 for start, _ in starts.most_common(_MOST_GUTTERS)]
    best = max((list(_bands(lines, x)) for x in gutters), key=_lines_in_columns, default=[])
    if not _lines_in_columns(best):
        return [lines] if lines else []
    found: list[list[Line]] = []
    for is_whole, bands in itertools.groupby(best, key=lambda band: len(band) == 1):
        parts = [part for band in bands for part in band]
        for part in [list(itertools.chain(*parts))] if is_whole else parts:
            found += columns(part)
    return found


def _lines_in_columns(bands: list[list[list[Line]]]) -> int:
    return sum(len(part) for band in bands if len(band) > 1 for part in band)


def _bands(lines: list[Line], gutter: float) -> Iterator[list[list[Line]]]:
    """The page is cut at each row that crosses the gutter. A band is one part, or two columns."""

    def crosses(row: list[Line]) -> bool:
        return any(line.left < gutter < line.right for line in row)

    for is_crossed, group in itertools.groupby(rows(lines), key=crosses):
        for band in [list(group)] if is_crossed else _at_wide_gaps(list(group)):
            whole = list(itertools.chain(*band))
            left = [line for line in whole if line.left < gutter]
            right = [line for line in whole if line.left >= gutter]
            yield [left, right] if not is_crossed and _are_columns(left, right) else [whole]


def _at_wide_gaps(band: list[list[Line]]) -> Iterator[list[list[Line]]]:
    """A short title above the columns, or a heading below them, crosses no gutter."""
    turns = [[line.turn for line in row] for row in band]
    latest = list(itertools.accumulate(map(max, turns), max))
    earliest = list(itertools.accumulate(map(min, reversed(turns)), min))[::-1]
    start = 0
    for index in range(1, len(band)):
        above, below = band[index - 1][0], band[index][0]
        is_drawn_first = latest[index - 1] < earliest[index]
        is_alone = len(band[index]) == 1 or len(band[index - 1]) == 1
        if is_drawn_first and is_alone and below.y - above.y > 1.8 * min(above.size, below.size):
            yield band[start:index]
            start = index
    yield band[start:]


def _are_columns(left: list[Line], right: list[Line]) -> bool:
    """Rather than the cells of a table, which are short, ragged and drawn row by row."""
    if len(left) < 2 or not right:
        return False
    edge = min(line.left for line in right)
    gaps = [edge - line.right for line in left]
    sides = [line.left >= edge for line in sorted(left + right, key=lambda line: line.turn)]
    changes = sum(one != other for one, other in itertools.pairwise(sides))
    if changes <= max(1, min(len(left), len(right)) // 2):
        lengths = [max(len(line.text) for line in side) for side in (left, right)]
        return min(lengths) >= _SHORTEST_PROSE and _is_prose(left + right, 0.4)
    width = edge - min(line.left for line in left)
    is_filled = bisect.bisect(sorted(gaps), 0.3 * width) > 0.7 * len(left)
    runs_on = statistics.mean(line.text[0].islower() for line in left + right) > 0.4
    return len(right) > 3 and is_filled and runs_on and _is_prose(left + right, 0.75)


def _is_prose(lines: list[Line], share: float) -> bool:
    long = sum(len(line.text) for line in lines if len(line.text) >= _SHORTEST_PROSE)
    is_long = sum(len(line.text) >= _SHORTEST_PROSE for line in lines) >= share * len(lines)
    return is_long or (share < 0.5 and long > 0.75 * sum(len(line.text) for line in lines))

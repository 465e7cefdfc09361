"""What the lines of a paragraph tell about where its sentences end."""

import re
from collections.abc import Container

FORCED_END = -(10**6)  # in place of a cost: the line is a heading or an item of a list
_SHORT_LINE_END, _FULL_LINE_END = -45, 40
_NARROWEST_COLUMN, _NARROWEST_PAGE = 24, 50

_LINE = re.compile(r"[^\r\n\x0b\x0c\x85\u2028]+")
_NUMBERED = re.compile(r"[ \t]*(?:\d{1,2}|[a-z])[.)][ \t]")


def line_ends(paragraph: str, fresh_lines: Container[int]) -> dict[int, int]:
    """Where each line starts that may start a sentence, with the cost of ending one before it."""
    lines = list(_LINE.finditer(paragraph))
    lengths = [len(line[0].rstrip()) for line in lines]
    width = max(lengths, default=0)
    full = [length >= 0.7 * width for length in lengths[:-1]]
    narrowest = (
        _NARROWEST_COLUMN if len(lines) > 3 and sum(full) > 0.7 * len(full) else _NARROWEST_PAGE
    )
    is_numbered_list = sum(bool(_NUMBERED.match(line[0])) for line in lines) > 1
    ends = {}
    for index, is_full in enumerate(full):
        line, following, start = lines[index][0], lines[index + 1][0], lines[index + 1].start()
        first = next((character for character in following if character.isalnum()), "")
        if start in fresh_lines or (is_numbered_list and _NUMBERED.match(following)):
            ends[start] = FORCED_END
        elif not (first.islower() or line.rstrip().endswith((",", "-"))):
            wrapped = is_full and width >= narrowest
            ends[start] = _FULL_LINE_END if wrapped else _SHORT_LINE_END
    return ends

"""What the layout of a paragraph tells: Markdown marks, and the lines that may end a sentence."""

import re

FORCED_END = -(10**6)  # in place of a cost: the line is a heading or an item of a list
_SHORT_LINE_END, _FULL_LINE_END = -45, 40
_NARROWEST_COLUMN, _NARROWEST_PAGE = 24, 50

_LINE = re.compile(r"[^\r\n\x0b\x0c\x85\u2028]+")
_HEADING = re.compile(r"[ \t]{0,3}#{1,6}[ \t]+")
_BULLET = re.compile(r"[ \t]*(?:[-*+•◦▪‣●■□☐·][ \t]+)(?:\[[ xX]\][ \t]+)?")
_NUMBERED = re.compile(r"[ \t]*(?:\d{1,2}|[a-z])[.)][ \t]")
_QUOTED = re.compile(r"[ \t]*(?:>[ \t]?)+(?![\d=])")
_RULE = re.compile(r"[ \t]*(?:[-=*_~`|][-=*_~`|: \t]{2,})$")
_TABLE_ROW = re.compile(r"[ \t]*\|")
_EMPHASIS = re.compile(
    r"(?<![\w*`~])(\*{1,3}|_{1,3}|~~|`{1,3})(?=[^\s*_~`])(.{0,400}?\S)\1(?![\w*])", re.S
)


def markup_positions(paragraph: str) -> set[int]:
    """Where the marks stand that only format the text."""
    positions: set[int] = set()
    for line in _LINE.finditer(paragraph):
        start = line.start()
        for pattern in (_RULE, _QUOTED, _HEADING, _BULLET):
            if mark := pattern.match(paragraph, start, line.end()):
                positions.update(i for i in range(*mark.span()) if not paragraph[i].isalpha())
                start = mark.end()
        if _HEADING.match(line[0]):
            positions.update(range(line.start() + len(line[0].rstrip("# ")), line.end()))
    for emphasis in _EMPHASIS.finditer(paragraph):
        positions.update(range(emphasis.start(), emphasis.start(2)))
        positions.update(range(emphasis.end(2), emphasis.end()))
    return {position for position in positions if not paragraph[position].isspace()}


def line_ends(paragraph: str) -> dict[int, int]:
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
        line, following = lines[index][0], lines[index + 1][0]
        first = next((character for character in following if character.isalnum()), "")
        stands_alone = any(each.match(line) for each in (_HEADING, _RULE, _TABLE_ROW))
        starts_item = any(each.match(following) for each in (_HEADING, _RULE, _BULLET))
        if stands_alone or starts_item or (is_numbered_list and _NUMBERED.match(following)):
            ends[lines[index + 1].start()] = FORCED_END
        elif not (first.islower() or line.rstrip().endswith((",", "-"))):
            wrapped = is_full and width >= narrowest
            ends[lines[index + 1].start()] = _FULL_LINE_END if wrapped else _SHORT_LINE_END
    return ends

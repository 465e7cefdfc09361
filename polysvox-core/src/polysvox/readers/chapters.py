"""Parts a document's blocks into chapters."""

from collections.abc import Sequence
from typing import NamedTuple

from polysvox.readers.builder import one_line
from polysvox.text.document import Block, Kind, Section

LONG_CHAPTER = 60_000  # characters, about an hour: a longer one is parted at its own headings


class Entry(NamedTuple):
    """A line of a table of contents."""

    block: int
    level: int
    title: str


def chapters(blocks: Sequence[Block], contents: Sequence[Entry] = ()) -> tuple[Section, ...]:
    """By the table of contents, or else by the headings."""
    headings = [
        Entry(index, block.level, one_line(block.text))
        for index, block in enumerate(blocks)
        if block.kind == Kind.HEADING
    ]
    entries = sorted(contents, key=lambda entry: entry[:2]) or headings
    sections: list[Section] = []
    for title, part in _parts(blocks, 0, len(blocks), "", entries):
        # A heading with nothing under it, such as that of a book's part, opens the next chapter.
        if part and sections and all(block.kind == Kind.HEADING for block in sections[-1].blocks):
            part = [*sections.pop().blocks, *part]
        if kept := _without_spare_breaks(part):
            sections.append(Section(title, kept))
    return tuple(sections)


def _parts(
    blocks: Sequence[Block], start: int, end: int, title: str, entries: Sequence[Entry]
) -> list[tuple[str, Sequence[Block]]]:
    if not entries:
        return [(title, blocks[start:end])]
    top = min(entry.level for entry in entries)
    firsts = [Entry(start, top, title), *(entry for entry in entries if entry.level == top)]
    parts = []
    for first, stop in zip(firsts, [*(entry.block for entry in firsts[1:]), end], strict=True):
        inner = [
            entry for entry in entries if entry.level > top and first.block <= entry.block < stop
        ]
        is_whole = len(firsts) == 2 and end - start == len(blocks)  # its heading is the title
        is_long = sum(len(block.text) for block in blocks[first.block : stop]) > LONG_CHAPTER
        parts += _parts(
            blocks, first.block, stop, first.title, inner if is_whole or is_long else ()
        )
    return parts


def _without_spare_breaks(blocks: Sequence[Block]) -> tuple[Block, ...]:
    kept: list[Block] = []
    for block in blocks:
        if block.text or (kept and kept[-1].kind not in (Kind.BREAK, Kind.HEADING)):
            kept.append(block)
    return tuple(kept[:-1] if kept and not kept[-1].text else kept)

"""A document: what is to be read of a file, in order, without its markup and furniture."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

CELL_END = "; "  # in a table's row
PICTURES = (b"\xff\xd8\xff", b"\x89PNG")  # how a cover may start


class Kind(StrEnum):
    HEADING = "heading"
    PARAGRAPH = "paragraph"
    LIST_ITEM = "list item"
    QUOTATION = "quotation"
    TABLE_ROW = "table row"
    NOTE = "note"
    CODE = "code"
    BREAK = "break"  # between scenes; it has no text


class Run(NamedTuple):
    """A stretch of a block that the file declares to be in another language than the rest."""

    start: int
    end: int
    language: str


@dataclass(frozen=True, slots=True)
class Block:
    """One passage. A line feed in its text is a line break that the author meant."""

    text: str
    kind: Kind = Kind.PARAGRAPH
    level: int = 0  # of a heading, from 1
    language: str | None = None  # as the file declares it, where that is not the document's
    runs: tuple[Run, ...] = ()
    # Where each character stands in the file, if that is text that users read themselves.
    origins: Sequence[int] = field(default=(), repr=False, compare=False)


class Section(NamedTuple):
    """A chapter."""

    title: str
    blocks: tuple[Block, ...]


class Cue(NamedTuple):
    """A subtitle, shown from `begin` to `finish` seconds."""

    begin: float
    finish: float
    text: str


@dataclass(frozen=True)
class Document:
    sections: tuple[Section, ...]
    title: str = ""
    author: str = ""
    language: str | None = None
    cover: bytes = field(default=b"", repr=False)  # JPEG or PNG
    cues: tuple[Cue, ...] = field(default=(), repr=False)

    def blocks(self) -> Iterator[Block]:
        return (block for section in self.sections for block in section.blocks)

    @property
    def text(self) -> str:
        """All that is read, with a blank line between blocks."""
        return "\n\n".join(block.text for block in self.blocks() if block.text)


class Ssml(str):
    """A text that is known to be SSML, such as that of a `.ssml` file."""

    __slots__ = ()

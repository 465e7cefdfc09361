"""What a reader is, and what it is given."""

from collections.abc import Callable
from dataclasses import dataclass, field

from polysvox.errors import PolysvoxError
from polysvox.text.decoding import decode, is_text
from polysvox.text.document import Document


@dataclass(frozen=True)
class Source:
    """A file's bytes. It has no path, since nothing in it may lead to another file."""

    name: str  # for messages
    content: bytes = field(repr=False)
    encoding: str | None = None  # as the user gave it

    @property
    def is_text(self) -> bool:
        return is_text(self.content)

    def text(self) -> str:
        return decode(self.content, self.name, self.encoding)

    def error(self, problem: str) -> PolysvoxError:
        """`problem` goes on from the name, as "is encrypted" does."""
        return PolysvoxError(f"{self.name} {problem}")


@dataclass(frozen=True)
class Reader:
    """`read` puts each note after the block that cites it. `recognises` must be quick and sure."""

    read: Callable[[Source], Document]
    suffixes: tuple[str, ...] = ()
    recognises: Callable[[bytes], bool] = lambda content: False

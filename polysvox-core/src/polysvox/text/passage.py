"""A paragraph with what its markup asks for. Positions count the code points of its text."""

import bisect
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from polysvox.lingware.language import Language
from polysvox.text.context import Context
from polysvox.text.directives import Directive
from polysvox.text.document import Run
from polysvox.text.manner import Manner

# The loaded languages by code, in the varieties that some tags ask for.
Varied = Callable[[Sequence[str]], Mapping[str, Language]]


class Styled(NamedTuple):
    start: int
    end: int
    manner: Manner


class Pause(NamedTuple):
    position: int
    seconds: float


class Marker(NamedTuple):
    position: int
    name: str


@dataclass(frozen=True)
class Passage:
    text: str
    base: str | None = None
    directives: tuple[Directive, ...] = ()  # in order, and not overlapping
    styles: tuple[Styled, ...] = ()  # likewise
    pauses: tuple[Pause, ...] = ()
    markers: tuple[Marker, ...] = ()
    offset: int = 0  # of the passage in the whole text
    hint: str | None = None  # a declared language: evidence, where `base` is an order
    runs: tuple[Run, ...] = ()  # likewise, for stretches of it
    context: Context | None = field(default=None, compare=False, repr=False)
    varieties: tuple[str, ...] = ()  # tags with a region; the last for each language holds
    lead: float = 0.0  # seconds of silence before it, at the usual rate
    origins: Sequence[int] = field(default=(), repr=False)  # if marks were cut out of the text

    def span_in_whole(self, start: int, end: int) -> tuple[int, int]:
        if not self.origins:
            return start + self.offset, end + self.offset
        first = self.origins[min(start, len(self.origins) - 1)]
        return first, self.origins[min(end, len(self.origins)) - 1] + 1 if end > start else first

    def manner_at(self, position: int) -> Manner:
        index = bisect.bisect_right(self.styles, position, key=lambda styled: styled.start) - 1
        return (
            self.styles[index].manner
            if index >= 0 and position < self.styles[index].end
            else Manner()
        )


def in_context(passages: Iterable[Passage]) -> Iterator[Passage]:
    """The passages as one text, so that each knows the languages of those analysed before it."""
    context, hint = Context(), None
    for passage in passages:
        context = passage.context or context.following(
            passage.hint if passage.hint != hint else None
        )
        hint = passage.hint
        yield replace(passage, context=context)

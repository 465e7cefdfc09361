"""A segment is a row of chunks up to a sure end of a sentence."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from polysvox.analysis.costs import Costs
from polysvox.analysis.mixing.readings import Verdict
from polysvox.analysis.scanner import Stream
from polysvox.analysis.words.choices import Choice
from polysvox.analysis.words.figures import Placed

_BARRED = 100_000  # a reading that holds only in other base languages

Bases = Mapping[int, int]  # the base languages to try, and what each costs at the start


class Chunk(NamedTuple):
    start: int  # in the stream
    end: int
    choices: Sequence[Choice]
    fixed: bool = False  # markup gave its language, so even a loan keeps its native sounds
    text: str = ""  # as word analysis had it, if no markup has a say in it
    figures: tuple[Placed, ...] | None = None
    verdicts: Mapping[int, Sequence[Verdict]] = {}  # by base language, once it has been weighed

    def surcharges(self, count: int) -> dict[Choice, list[int]]:
        """What the verdicts add to each choice in each of `count` base languages."""
        costs = {choice: [_BARRED if self.verdicts else 0] * count for choice in self.choices}
        for base, verdicts in self.verdicts.items():
            for reading, _, cost in verdicts:
                costs[reading.choice][base] = cost
        for choice in self.choices:
            for base in choice.barred:
                costs[choice][base] = _BARRED
        return costs

    def last_choices(self) -> list[Choice]:
        length = max(choice.end for choice in self.choices)
        return [choice for choice in self.choices if choice.end == length]


def case_tells(chunks: Sequence[Chunk], stream: Stream) -> bool:
    text = stream.text[chunks[0].start : chunks[-1].end]
    return len(chunks) == 1 or not (text.islower() or text.isupper())


def quoted_positions(chunks: Sequence[Chunk], stream: Stream, costs: Costs) -> set[int]:
    """Those inside quotation marks, unless the quotation is all that there is."""
    text = stream.text[chunks[0].start : chunks[-1].end]
    quotations = list(costs.quotation.finditer(text))
    if quotations and not any(map(str.isalpha, costs.quotation.sub("", text))):
        return set()
    return {
        chunks[0].start + position
        for quotation in quotations
        for position in range(quotation.start() + 1, quotation.end() - 1)
    }

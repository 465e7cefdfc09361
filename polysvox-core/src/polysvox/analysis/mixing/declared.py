"""The language that a document declares for a run of words is evidence on each of them."""

import bisect
from collections.abc import Sequence

from polysvox.analysis.costs import Costs
from polysvox.analysis.mixing.readings import MARK, Verdict
from polysvox.analysis.mixing.segments import Chunk
from polysvox.analysis.scanner import Stream
from polysvox.text.document import Run


def weigh_runs(chunk: Chunk, runs: Sequence[Run], stream: Stream, costs: Costs) -> Chunk:
    """A word that is heard in another language than its run's costs more."""

    def weighed(verdict: Verdict) -> Verdict:
        reading = verdict.reading
        last = stream.starts[min(chunk.start + reading.choice.end, chunk.end) - 1]
        index = bisect.bisect_left(runs, last, key=lambda run: run.start) - 1
        is_inside = (
            index >= 0 and stream.starts[chunk.start + reading.choice.start] < runs[index].end
        )
        if reading.kind == MARK or not is_inside or runs[index].language not in costs.codes:
            return verdict
        is_against = costs.codes[reading.heard] != runs[index].language
        return verdict._replace(cost=verdict.cost + costs.sentences["undeclared_word"] * is_against)

    verdicts = {base: list(map(weighed, own)) for base, own in chunk.verdicts.items()}
    return chunk._replace(verdicts=verdicts)

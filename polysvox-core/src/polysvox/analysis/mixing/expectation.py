"""What each base language costs before a paragraph is read."""

import math
from collections.abc import Mapping, Sequence

from polysvox.lingware.penalties import default_penalties

_UNSEEN_WORDS = 0.1  # of a language that the text has not had


def expected_costs(
    codes: Sequence[str], before: Mapping[str, float], hint: str | None, prefer: Sequence[str]
) -> list[int]:
    """The text before decides, and the user's preference only where there is none."""
    penalties = default_penalties()["sentences"]
    seen = [before.get(code, 0) + _UNSEEN_WORDS for code in codes]
    if max(seen) > _UNSEEN_WORDS:
        costs = [
            min(penalties["unlike_before"], round(10 * math.log(max(seen) / own)))
            + penalties["undeclared"] * (code != hint)
            for code, own in zip(codes, seen, strict=True)
        ]
    else:
        step, most = penalties["less_preferred"], penalties["unpreferred"]
        ranks = {code: min(rank * step, most - step) for rank, code in enumerate(prefer)}
        costs = [ranks.get(code, most) for code in codes]
    return [cost - min(costs) for cost in costs]

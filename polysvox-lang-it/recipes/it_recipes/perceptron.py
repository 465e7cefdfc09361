"""An averaged perceptron that chooses among candidates described by string features."""

import random
from collections import defaultdict
from collections.abc import Sequence

Candidates = Sequence[Sequence[str]]
Example = tuple[Candidates, int]  # with the index of the right one
EPOCHS = 6


class Perceptron:
    def __init__(self, examples: Sequence[Example]) -> None:
        self._weights: dict[str, float] = defaultdict(float)
        totals: dict[str, float] = defaultdict(float)
        order, shuffler, step = list(examples), random.Random(0), 1
        for _ in range(EPOCHS):
            shuffler.shuffle(order)
            for candidates, right in order:
                scores = self.scores(candidates)
                # Winning by less than a margin counts as losing, which generalises better.
                scores[right] -= len(candidates[right])
                chosen = scores.index(max(scores))
                if chosen != right:
                    for index, change in ((right, 1), (chosen, -1)):
                        for feature in candidates[index]:
                            self._weights[feature] += change
                            totals[feature] += change * step
                step += 1
        for feature, total in totals.items():
            self._weights[feature] -= total / step

    def scores(self, candidates: Candidates) -> list[float]:
        weight = self._weights.get
        return [sum(weight(feature, 0.0) for feature in features) for features in candidates]

    def choose(self, candidates: Candidates) -> int:
        scores = self.scores(candidates)
        return scores.index(max(scores))

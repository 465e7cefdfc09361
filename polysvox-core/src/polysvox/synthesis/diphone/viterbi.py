"""The Viterbi search through a lattice with the same number of candidates at each step."""

import numpy as np


def cheapest_path(costs: np.ndarray, changes: np.ndarray) -> np.ndarray:
    """`costs[t, k]` is for candidate k, `changes[t, k, m]` for going from k at t to m at t + 1."""
    totals = costs.copy()
    for step in range(1, len(costs)):
        totals[step] += (totals[step - 1, :, None] + changes[step - 1]).min(axis=0)
    path = [totals[-1].argmin()]
    for step in range(len(costs) - 2, -1, -1):
        path.append((totals[step] + changes[step, :, path[-1]]).argmin())
    return np.array(path[::-1])

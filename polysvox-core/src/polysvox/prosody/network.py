"""The network of the 2005 paper, Figure 8: two hidden layers, the second fed back to the first."""

from typing import NamedTuple

import numpy as np


class Network(NamedTuple):
    """A committee of such networks. The first axis of each array is the member."""

    first: np.ndarray
    first_bias: np.ndarray
    feedback: np.ndarray
    second: np.ndarray
    second_bias: np.ndarray
    output: np.ndarray
    output_bias: np.ndarray

    def activations(self, inputs: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Takes (step, sequence, input); gives each layer as (step, member, sequence, node)."""
        lower = inputs[:, None] @ self.first + self.first_bias
        upper = np.empty((*lower.shape[:3], self.second.shape[-1]), lower.dtype)
        fed_back = np.zeros_like(upper[0])
        for step in range(len(inputs)):
            lower[step] = np.tanh(lower[step] + fed_back @ self.feedback)
            upper[step] = fed_back = np.tanh(lower[step] @ self.second + self.second_bias)
        return lower, upper, upper @ self.output + self.output_bias

    def run(self, rows: np.ndarray) -> np.ndarray:
        """The outputs for rows that follow each other in time."""
        return np.asarray(self.activations(rows[:, None])[-1].mean(axis=1)[:, 0])

    def apply(self, rows: np.ndarray) -> np.ndarray:
        """The first output for each row on its own, without feedback."""
        return np.asarray(self.activations(rows[None])[-1].mean(axis=1)[0, :, 0])

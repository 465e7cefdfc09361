"""A small network that predicts each letter's sounds from the whole word and the sounds after it.

A bidirectional LSTM reads the letters. One hidden layer joins its states with a `History`.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from polysvox.analysis.unknown.ngram import Arrays

Floats = NDArray[np.float32]
Integers = NDArray[np.int64]
WEIGHTS = ("letter_in", "recurrent", "state_in", "history_in", "out")
COUNTED_VOWELS = 6


class Unit(NamedTuple):
    """One letter with the sounds that it stands for; often one phone, or none."""

    letter: str
    sounds: str
    label: int  # the same for all units with these sounds; 0 is no label
    vowel: bool
    stressed: bool


class History(NamedTuple):
    """What has been said right of a letter: words are read from their end, which sets stress."""

    nearest: int = 0
    second: int = 0
    nearest_vowel: int = 0
    second_vowel: int = 0
    vowels: int = 0
    stressed: bool = False

    def after(self, unit: Unit) -> "History":
        if not unit.vowel:
            return History(unit.label, self.nearest, *self[2:])
        vowels = min(self.vowels + 1, COUNTED_VOWELS)
        stressed = self.stressed or unit.stressed
        return History(unit.label, self.nearest, unit.label, self.nearest_vowel, vowels, stressed)


def history_offsets(labels: int) -> Integers:
    """Where each field of a History starts among the rows of `history_in`."""
    return np.cumsum([0, labels, labels, labels, labels, COUNTED_VOWELS + 1])


def run_lstm(weights: Arrays, letters: Integers) -> tuple[Floats, Floats, Floats]:
    """Gates, cells and states for letters of shape (length, words).

    Each has the shape (step, direction, word, width). Cells and states start with a step of zeros.
    """
    table, recurrent = weights["letter_in"], weights["recurrent"]
    width = recurrent.shape[1]
    gates = np.stack([table[0][letters], table[1][letters[::-1]]], axis=1)
    cells = np.zeros((len(letters) + 1, 2, letters.shape[1], width), np.float32)
    states = np.zeros_like(cells)
    for step, gate in enumerate(gates):
        gate += states[step] @ recurrent
        np.tanh(gate, out=gate)
        # A tanh moved to between 0 and 1 is a sigmoid, so that one call serves all gates.
        opened = gate[..., width:] * 0.5 + 0.5
        cells[step + 1] = cells[step] * opened[..., :width]
        cells[step + 1] += gate[..., :width] * opened[..., width : 2 * width]
        states[step + 1] = np.tanh(cells[step + 1]) * opened[..., 2 * width :]
    return gates, cells, states


def both_directions(states: Floats) -> Floats:
    """One row for each letter of each word."""
    joined = np.concatenate([states[1:, 0], states[:0:-1, 1]], axis=-1)
    return joined.reshape(-1, joined.shape[-1])


class Network:
    def __init__(self, arrays: Arrays) -> None:
        self._weights = {name: arrays[name].astype(np.float32) for name in WEIGHTS}
        self._offsets = history_offsets(len(self._weights["out"]))

    def read(self, letters: Sequence[int]) -> Floats:
        """One row of evidence for each letter."""
        states = run_lstm(self._weights, np.array(letters)[:, None])[2]
        evidence: Floats = both_directions(states) @ self._weights["state_in"]
        return evidence

    def penalties(self, evidence: Floats, histories: Sequence[History], labels: Integers) -> Floats:
        """For each history, the penalty of each label that the letter can have."""
        rows = np.array(list(map(tuple, histories))) + self._offsets
        hidden = np.maximum(evidence + self._weights["history_in"][rows].sum(axis=1), 0)
        scores = hidden @ self._weights["out"][labels].T
        penalties: Floats = 10 * (np.logaddexp.reduce(scores, axis=1, keepdims=True) - scores)
        return penalties

"""Fits the network of the context model: back-propagation and Adam, in numpy."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csc_array
from tqdm import tqdm

from polysvox.analysis.unknown.network import (
    Floats,
    History,
    Integers,
    Unit,
    both_directions,
    history_offsets,
    run_lstm,
)
from polysvox.analysis.unknown.ngram import Arrays

BATCH = 48
LEARNING_RATE = 0.008
WEIGHT_DECAY = 0.05
DROPOUT = 0.1

Weights = dict[str, Floats]


class Batch(NamedTuple):
    """Words of one length; each array starts with the axes (letter, word)."""

    letters: Integers
    labels: Integers
    histories: Integers  # rows of `history_in`


def fit_network(words: Sequence[Sequence[Unit]], width: int, epochs: int) -> Arrays:
    """The arrays of a Network whose LSTM has `width` cells in each direction."""
    random = np.random.default_rng(0)
    units = {unit for word in words for unit in word}
    numbers = {letter: n for n, letter in enumerate(sorted({unit.letter for unit in units}))}
    labels = 1 + max(unit.label for unit in units)
    barred = np.full((len(numbers), labels), -40, np.float32)
    for unit in units:
        barred[numbers[unit.letter], unit.label] = 0
    groups = _by_length(words, numbers, labels)
    weights = initial_weights(len(numbers), labels, width, random)
    optimiser = _Adam(weights)
    plan = []
    for _ in range(epochs):
        parts = [
            (group, part)
            for group in groups
            for order in [random.permutation(group.letters.shape[1])]
            for part in np.array_split(order, math.ceil(len(order) / BATCH))
        ]
        plan += [parts[number] for number in random.permutation(len(parts))]
    for step, (group, part) in enumerate(tqdm(plan, "network", disable=None), 1):
        batch = Batch(*(array[:, part] for array in group))
        kept = random.random((batch.letters.size, 2 * width), np.float32) >= DROPOUT
        _, slopes = gradients(weights, batch, barred, kept * np.float32(1 / (1 - DROPOUT)))
        progress = step / (len(plan) + 1)
        optimiser.step(slopes, LEARNING_RATE * min(30 * progress, 1, 1.4 * (1 - progress)))
    return {name: array.astype(np.float16) for name, array in weights.items()}


def initial_weights(letters: int, labels: int, width: int, random: np.random.Generator) -> Weights:
    def drawn(spread: float, *shape: int) -> Floats:
        return (spread * random.standard_normal(shape)).astype(np.float32)

    return {
        "letter_in": drawn(0.4, 2, letters, 4 * width),
        "recurrent": drawn(0.5 / width**0.5, 2, width, 4 * width),
        "state_in": drawn(1 / width**0.5, 2 * width, 2 * width),
        "history_in": drawn(0.05, int(history_offsets(labels)[-1]) + 2, 2 * width),
        "out": drawn(0.5 / width**0.5, labels, 2 * width),
    }


def _by_length(
    words: Sequence[Sequence[Unit]], numbers: dict[str, int], labels: int
) -> list[Batch]:
    rows = defaultdict(list)
    for word in words:
        history, row = History(), []
        for unit in reversed(word):
            row.append((numbers[unit.letter], unit.label, *history))
            history = history.after(unit)
        rows[len(word)].append(row[::-1])
    tables = (np.array(group).swapaxes(0, 1) for group in rows.values())
    return [Batch(t[..., 0], t[..., 1], t[..., 2:] + history_offsets(labels)) for t in tables]


def gradients(
    weights: Weights, batch: Batch, barred: Floats, kept: Floats
) -> tuple[float, Weights]:
    """The batch's loss in nats, and its slope for each weight. `kept` is the dropout mask."""
    gates, cells, states = run_lstm(weights, batch.letters)
    joined = both_directions(states) * kept
    histories = _indicator(batch.histories.reshape(len(joined), -1), len(weights["history_in"]))
    hidden = np.maximum(joined @ weights["state_in"] + histories.T @ weights["history_in"], 0)
    scores = hidden @ weights["out"].T
    scores += barred[batch.letters.ravel()]
    # The floor keeps out denormal numbers, which are very slow.
    error = np.exp(np.maximum(scores - scores.max(axis=1, keepdims=True), -25))
    error /= error.sum(axis=1, keepdims=True)
    wanted = np.arange(len(error)), batch.labels.ravel()
    loss = -float(np.log(error[wanted]).sum())
    error[wanted] -= 1

    at_hidden = (error @ weights["out"]) * (hidden > 0)
    at_joined = ((at_hidden @ weights["state_in"].T) * kept).reshape(*batch.letters.shape, 2, -1)
    at_states = np.stack([at_joined[:, :, 0], at_joined[::-1, :, 1]], axis=1)
    at_gates = _back_through_time(weights["recurrent"], gates, cells, at_states)
    by_letter, by_state = [], []
    for direction, letters in enumerate((batch.letters, batch.letters[::-1])):
        rows = at_gates[direction].reshape(len(joined), -1)
        by_letter.append(_indicator(letters.reshape(-1, 1), len(barred)) @ rows)
        by_state.append(states[:-1, direction].reshape(len(joined), -1).T @ rows)
    return loss, {
        "letter_in": np.stack(by_letter),
        "recurrent": np.stack(by_state),
        "state_in": joined.T @ at_hidden,
        "history_in": histories @ at_hidden,
        "out": error.T @ hidden,
    }


def _back_through_time(recurrent: Floats, gates: Floats, cells: Floats, slopes: Floats) -> Floats:
    """From the slopes at the states to those at the gates, as (direction, step, word, gate)."""
    width = cells.shape[-1]
    backwards = np.ascontiguousarray(recurrent.swapaxes(1, 2))
    at_gates = np.empty((2, len(gates), *gates.shape[2:]), gates.dtype)
    at_cell, carried = np.zeros_like(cells[0]), np.zeros_like(cells[0])
    for step in reversed(range(len(gates))):
        gate, squashed = gates[step], np.tanh(cells[step + 1])
        new, keep, write, show = (gate[..., n * width : (n + 1) * width] for n in range(4))
        at_state = (slopes[step] + carried) * 0.5
        at_cell = (at_cell + at_state * (show + 1) * (1 - squashed * squashed)) * 0.5
        parts = [at_cell * (write + 1), at_cell * cells[step], at_cell * new, at_state * squashed]
        np.multiply(np.concatenate(parts, axis=-1), 1 - gate * gate, out=at_gates[:, step])
        at_cell *= keep + 1
        carried = at_gates[:, step] @ backwards
    return at_gates


def _indicator(rows: Integers, size: int) -> csc_array:
    """A matrix with a column for each sample, and ones in the rows that the sample names."""
    starts = np.arange(0, rows.size + 1, rows.shape[1])
    return csc_array((np.ones(rows.size, np.float32), rows.ravel(), starts), (size, len(rows)))


class _Adam:
    """Adam with decoupled weight decay. The warm-up stands in for its bias correction."""

    def __init__(self, weights: Weights) -> None:
        self._weights = weights
        self._means = {name: np.zeros_like(array) for name, array in weights.items()}
        self._squares = {name: np.zeros_like(array) for name, array in weights.items()}

    def step(self, slopes: Weights, rate: float) -> None:
        for name, slope in slopes.items():
            weight, mean, square = self._weights[name], self._means[name], self._squares[name]
            slope += 1e-12  # the means of unused rows would decay into denormal numbers
            mean += 0.1 * (slope - mean)
            square += 0.01 * (slope * slope - square)
            weight *= 1 - rate * WEIGHT_DECAY
            weight -= rate * mean / (np.sqrt(square) + 1e-4)

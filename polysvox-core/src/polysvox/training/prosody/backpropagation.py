"""Fits a committee of networks by backpropagation through time, with Adam."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from polysvox.prosody.network import Network

_RATE, _MOMENTUM, _MEMORY = 0.006, 0.9, 0.99
_OUTLIER = 1.5  # a larger error pulls no harder: it is mostly the aligner's or the pitch tracker's


class Plan(NamedTuple):
    members: int
    hidden: tuple[int, int]
    epochs: int
    batch: int  # sequences
    decay: float
    dropout: float  # the share of inputs hidden at each step


class Sequences(NamedTuple):
    """Arrays of (step, sequence, column). A target is NaN where there is none."""

    inputs: np.ndarray
    targets: np.ndarray

    @classmethod
    def padded(cls, inputs: Sequence[np.ndarray], targets: Sequence[np.ndarray]) -> "Sequences":
        shape = max(map(len, inputs)), len(inputs)
        padded = cls(
            np.zeros((*shape, inputs[0].shape[1]), np.float32),
            np.full((*shape, targets[0].shape[1]), np.nan, np.float32),
        )
        for number, (rows, wanted) in enumerate(zip(inputs, targets, strict=True)):
            padded.inputs[: len(rows), number], padded.targets[: len(rows), number] = rows, wanted
        return padded

    @classmethod
    def single(cls, inputs: np.ndarray, targets: np.ndarray) -> "Sequences":
        """Each row is a sequence of one step, so the feedback plays no part."""
        return cls(inputs[None], targets[None, :, None].astype(np.float32))


def fit_network(data: Sequences, plan: Plan, random: np.random.Generator) -> Network:
    network = initial_network(data, plan, random)
    means = [np.zeros_like(array) for array in network]
    squares = [np.zeros_like(array) for array in network]
    count = data.inputs.shape[1]
    batches = math.ceil(count / plan.batch)
    step = 0
    for _ in range(plan.epochs if count else 0):
        for batch in np.array_split(random.permutation(count), batches):
            step += 1
            rate = _RATE * (1 - (step - 1) / (plan.epochs * batches))
            rate *= math.sqrt(1 - _MEMORY**step) / (1 - _MOMENTUM**step)
            slopes = gradient(network, _sample(data, batch, plan.dropout, random))
            for array, slope, mean, square in zip(network, slopes, means, squares, strict=True):
                mean += (1 - _MOMENTUM) * (slope - mean)
                square += (1 - _MEMORY) * (slope**2 - square)
                array -= rate * (mean / (np.sqrt(square) + 1e-6) + plan.decay * array)
    return network


def initial_network(data: Sequences, plan: Plan, random: np.random.Generator) -> Network:
    def layer(inputs: int, nodes: int) -> np.ndarray:
        weights = random.normal(0, 1 / math.sqrt(inputs), (plan.members, inputs, nodes))
        return weights.astype(np.float32)

    def zeros(inputs: int, nodes: int) -> np.ndarray:
        return np.zeros((plan.members, inputs, nodes), np.float32)

    (lower, upper), outputs = plan.hidden, data.targets.shape[-1]
    # An input that the corpus never shows, such as a foreign sound's feature, must do nothing.
    first = layer(data.inputs.shape[-1], lower) * np.reshape(data.inputs.any(axis=(0, 1)), (-1, 1))
    return Network(
        *(first, zeros(1, lower), zeros(upper, lower)),
        *(layer(lower, upper), zeros(1, upper)),
        *(layer(upper, outputs), zeros(1, outputs)),
    )


def _sample(
    data: Sequences, batch: np.ndarray, dropout: float, random: np.random.Generator
) -> Sequences:
    targets = data.targets[:, batch]
    steps = 1 + np.flatnonzero(np.isfinite(targets).any(axis=(1, 2))).max(initial=0)
    inputs = data.inputs[:steps, batch]
    kept = random.random(inputs.shape, np.float32) >= dropout
    return Sequences(inputs * kept / (1 - dropout), targets[:steps])


def gradient(network: Network, data: Sequences) -> Network:
    """Of each member's mean Huber loss."""
    lower, upper, outputs = network.activations(data.inputs)
    errors = np.clip(np.nan_to_num(outputs - data.targets[:, None]), -_OUTLIER, _OUTLIER)
    errors /= max(int(np.isfinite(data.targets).sum()), 1)
    into_upper, into_lower = errors @ _transposed(network.output), np.zeros_like(lower)
    for step in reversed(range(len(lower))):
        if step + 1 < len(lower):
            into_upper[step] += into_lower[step + 1] @ _transposed(network.feedback)
        into_upper[step] *= 1 - upper[step] ** 2
        into_lower[step] = into_upper[step] @ _transposed(network.second) * (1 - lower[step] ** 2)

    def weights(sources: np.ndarray, slopes: np.ndarray) -> np.ndarray:
        return np.asarray((_transposed(sources) @ slopes).sum(axis=0))

    def bias(slopes: np.ndarray) -> np.ndarray:
        return np.asarray(slopes.sum(axis=(0, 2))[:, None])

    return Network(
        *(weights(data.inputs[:, None], into_lower), bias(into_lower)),
        weights(upper[:-1], into_lower[1:]),
        *(weights(lower, into_upper), bias(into_upper)),
        *(weights(upper, errors), bias(errors)),
    )


def _transposed(matrices: np.ndarray) -> np.ndarray:
    return matrices.swapaxes(-1, -2)

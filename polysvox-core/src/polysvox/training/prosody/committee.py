"""Fits a committee of networks through time, with torch."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import torch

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
    arrays = [torch.tensor(each, requires_grad=True) for each in _initial(data, plan, random)]
    optimiser = torch.optim.AdamW(arrays, _RATE, (_MOMENTUM, _MEMORY), 1e-6, plan.decay)
    count = data.inputs.shape[1]
    batches = math.ceil(count / plan.batch)
    steps = plan.epochs * batches
    schedule = torch.optim.lr_scheduler.LinearLR(optimiser, 1.0, 0.0, max(steps, 1))
    for _ in range(plan.epochs if count else 0):
        for batch in np.array_split(random.permutation(count), batches):
            optimiser.zero_grad()
            _loss(arrays, _sample(data, batch, plan.dropout, random)).backward()  # type: ignore[no-untyped-call]
            optimiser.step()
            schedule.step()
    return Network(*(array.detach().numpy() for array in arrays))


def _initial(data: Sequences, plan: Plan, random: np.random.Generator) -> Network:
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


def _loss(arrays: Sequence[torch.Tensor], data: Sequences) -> torch.Tensor:
    """The sum of the members' mean Huber losses, by the steps of `Network.activations`."""
    first, first_bias, feedback, second, second_bias, output, output_bias = arrays
    inputs, targets = (torch.tensor(each, dtype=torch.float32)[:, None] for each in data)
    uppers = [torch.zeros(len(first), inputs.shape[2], second.shape[-1])]
    for lower in inputs @ first + first_bias:
        uppers.append(torch.tanh(torch.tanh(lower + uppers[-1] @ feedback) @ second + second_bias))
    outputs = torch.stack(uppers[1:]) @ output + output_bias
    known = torch.isfinite(targets).expand_as(outputs)
    wanted = targets.expand_as(outputs)[known]
    total = torch.nn.functional.huber_loss(outputs[known], wanted, "sum", _OUTLIER)
    return total / max(int(np.isfinite(data.targets).sum()), 1)

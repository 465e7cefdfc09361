"""Fits the network of the context model with torch, and stores it for the numpy reader."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from tqdm import tqdm

from polysvox.analysis.unknown.network import History, Integers, Unit, history_offsets
from polysvox.analysis.unknown.ngram import Arrays

BATCH = 48
LEARNING_RATE = 0.008
WEIGHT_DECAY = 0.05
DROPOUT = 0.1
BARRED = -40.0  # added to the score of sounds that a letter never has


class Batch(NamedTuple):
    """Words of one length; each array starts with the axes (letter, word)."""

    letters: Integers
    labels: Integers
    histories: Integers  # rows of `history_in`


class TrainedNetwork(nn.Module):
    """What `polysvox.analysis.unknown.network.Network` computes, for many words at once."""

    def __init__(self, letters: int, labels: int, width: int) -> None:
        super().__init__()
        self.lstm = nn.LSTM(letters, width, bias=False, bidirectional=True)
        self.dropout = nn.Dropout(DROPOUT)
        self.state_in = nn.Linear(2 * width, 2 * width, bias=False)
        rows = int(history_offsets(labels)[-1]) + 2
        self.history_in = nn.EmbeddingBag(rows, 2 * width, mode="sum")
        self.out = nn.Linear(2 * width, labels, bias=False)
        for name, weight in self.lstm.named_parameters():
            nn.init.normal_(weight, std=0.7 if name.startswith("weight_ih") else width**-0.5)
        nn.init.normal_(self.history_in.weight, std=0.05)

    def forward(self, letters: Tensor, histories: Tensor) -> Tensor:
        """A row of scores for each letter of each word."""
        states, _ = self.lstm(nn.functional.one_hot(letters, self.lstm.input_size).float())
        evidence = self.state_in(self.dropout(states.flatten(0, 1)))
        scores: Tensor = self.out((evidence + self.history_in(histories.flatten(0, 1))).relu())
        return scores

    def arrays(self) -> Arrays:
        def gates(name: str) -> Tensor:
            # The reader orders the gates in its own way, and takes a sigmoid as a halved tanh.
            write, keep, new, show = self.lstm.get_parameter(name).T.chunk(4, dim=1)
            return torch.cat([new, keep / 2, write / 2, show / 2], dim=1)

        weights = {
            "letter_in": torch.stack([gates("weight_ih_l0"), gates("weight_ih_l0_reverse")]),
            "recurrent": torch.stack([gates("weight_hh_l0"), gates("weight_hh_l0_reverse")]),
            "state_in": self.state_in.weight.T.contiguous(),
            "history_in": self.history_in.weight,
            "out": self.out.weight,
        }
        return {name: weight.detach().half().numpy() for name, weight in weights.items()}


def fit_network(words: Sequence[Sequence[Unit]], width: int, epochs: int) -> Arrays:
    """The arrays of a Network whose LSTM has `width` cells in each direction."""
    torch.manual_seed(0)
    torch.set_flush_denormal(True)  # such numbers are very slow
    units = {unit for word in words for unit in word}
    numbers = {letter: n for n, letter in enumerate(sorted({unit.letter for unit in units}))}
    labels = 1 + max(unit.label for unit in units)
    barred = torch.full((len(numbers), labels), BARRED)
    for unit in units:
        barred[numbers[unit.letter], unit.label] = 0
    network = TrainedNetwork(len(numbers), labels, width)
    optimiser = torch.optim.AdamW(
        network.parameters(), betas=(0.9, 0.99), eps=1e-4, weight_decay=WEIGHT_DECAY, fused=True
    )
    plan = _plan(_by_length(words, numbers, labels), epochs)
    for step, (group, part) in enumerate(tqdm(plan, "network", disable=None), 1):
        letters, wanted, histories = (torch.from_numpy(array[:, part]) for array in group)
        scores = network(letters, histories) + barred[letters.flatten()]
        progress = step / (len(plan) + 1)
        rate = LEARNING_RATE * min(30 * progress, 1, 1.4 * (1 - progress))
        optimiser.param_groups[0]["lr"] = rate
        optimiser.zero_grad()
        loss = nn.functional.cross_entropy(scores, wanted.flatten(), reduction="sum")
        torch.autograd.backward(loss)
        optimiser.step()
    torch.set_flush_denormal(False)
    return network.arrays()


def _plan(groups: Sequence[Batch], epochs: int) -> list[tuple[Batch, Integers]]:
    """Each step's words, by their numbers in a group."""
    random, plan = np.random.default_rng(0), []
    for _ in range(epochs):
        parts = [
            (group, part)
            for group in groups
            for order in [random.permutation(group.letters.shape[1])]
            for part in np.array_split(order, math.ceil(len(order) / BATCH))
        ]
        plan += [parts[number] for number in random.permutation(len(parts))]
    return plan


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

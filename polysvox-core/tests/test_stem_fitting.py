"""The algorithms that fit unknown stems, each against what it must mathematically give."""

import math
import random

import numpy as np
import pytest
import torch

from polysvox.analysis.unknown.network import History, Network, history_offsets
from polysvox.analysis.unknown.ngram import EDGE, NGram
from polysvox.training.stems.alignment import align
from polysvox.training.stems.network import TrainedNetwork
from polysvox.training.stems.ngram import fit_ngram


@pytest.mark.parametrize("least_gain", [0.0, 2.0])
def test_ngram_probabilities_sum_to_one(least_gain: float) -> None:
    chance = random.Random(0)
    words = ["".join(chance.choices(["ab", "c", "dda", "b"], k=3)) for _ in range(200)]
    model = NGram(fit_ngram(words, 4, least_gain))
    for context in (EDGE, " a", "abc", "dda", "cad", "zz"):
        total = sum(math.exp(-model.step(context, letter)[0] / 10) for letter in "abcd" + EDGE)
        assert total == pytest.approx(1, abs=0.08)  # penalties are rounded
    assert model.step("cdd", "a")[0] < 3 < model.step("cdd", "b")[0]


def test_alignment_finds_silent_letters_and_double_sounds() -> None:
    words = [
        ("taxi", "t ˈa k s i"),
        ("tati", "t ˈa t i"),
        ("axa", "a k s ˈa"),
        ("hita", "ˈi t a"),
        ("tah", "t ˈa"),
        ("atti", "ˈa t i"),
        ("t", "t i t a"),
    ]
    aligned = align([(spelling, sounds.split()) for spelling, sounds in words])
    assert aligned[0] == ("t", "ˈa", "ks", "i")
    assert aligned[3] == ("", "ˈi", "t", "a")
    assert aligned[5] == ("ˈa", "t", "", "i")
    assert aligned[6] is None


def test_the_numpy_reader_computes_what_torch_trained() -> None:
    torch.manual_seed(0)
    trained = TrainedNetwork(letters=3, labels=4, width=5).eval()
    letters, history = [0, 2, 1, 1, 0], History(1, 2, 3, 0, 2, True)
    rows = torch.tensor(history + history_offsets(4)).expand(len(letters), 1, -1)
    expected = -10 * trained(torch.tensor(letters)[:, None], rows).log_softmax(1).detach().numpy()
    reader = Network(trained.arrays())
    found = [reader.penalties(row, [history], np.arange(4))[0] for row in reader.read(letters)]
    assert np.ptp(expected, axis=0).min() > 0.2
    assert np.array(found) == pytest.approx(expected, abs=0.02)

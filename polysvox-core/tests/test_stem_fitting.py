"""The algorithms that fit unknown stems, each against what it must mathematically give."""

import math
import random

import numpy as np
import pytest

from polysvox.analysis.unknown.network import history_offsets
from polysvox.analysis.unknown.ngram import EDGE, NGram
from polysvox.training.stems.alignment import align
from polysvox.training.stems.network import Batch, gradients, initial_weights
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


def test_gradients_match_finite_differences() -> None:
    chance = np.random.default_rng(0)
    weights = initial_weights(letters=3, labels=4, width=5, random=chance)
    histories = chance.integers(2, size=(4, 2, 6)) + history_offsets(4)
    batch = Batch(chance.integers(3, size=(4, 2)), chance.integers(4, size=(4, 2)), histories)
    barred, kept = np.zeros((3, 4), np.float32), chance.random((8, 10), np.float32) * 2
    for name, slope in gradients(weights, batch, barred, kept)[1].items():
        nudge = 1e-3 * chance.standard_normal(slope.shape, np.float32)
        above, below = (
            gradients({**weights, name: weights[name] + step}, batch, barred, kept)[0]
            for step in (nudge, -nudge)
        )
        assert (above - below) / 2 == pytest.approx((slope * nudge).sum(), rel=0.03), name

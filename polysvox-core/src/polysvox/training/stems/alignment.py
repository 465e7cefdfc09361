"""Shares a word's sounds out among its letters, none to three each, by expectation maximisation."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from polysvox.analysis.unknown.network import Integers
from polysvox.lingware.phones import MAIN_STRESS, SECONDARY_STRESS

ROUNDS = 6
SAMPLE_A_SHAPE = 300
PRIOR = np.array([0.3, 1, 0.02, 0.0005])  # by number of symbols; without it, chunks grow
IMPOSSIBLE = 10**6

Table = NDArray[np.float64]


class _Shape(NamedTuple):
    """All words with the same numbers of letters and of symbols."""

    members: list[int]
    letters: Integers  # (word, letter)
    chunks: list[Integers]  # for each size: (word, first symbol)


def align(words: Sequence[tuple[str, Sequence[str]]]) -> list[tuple[str, ...] | None]:
    """The sounds of each letter of each word; None where there are too many.

    A word is its spelling and its symbols, with each stress mark joined to its vowel.
    """
    shapes, letters, chunks = _shapes(words)
    table = np.ones((letters, chunks))
    for _ in range(ROUNDS):
        counts = np.full(table.shape, 1e-9)
        for shape in shapes:
            _add_expected_counts(shape, table, counts)
        table = counts / counts.sum(axis=1, keepdims=True)
    aligned: list[tuple[str, ...] | None] = [None] * len(words)
    for shape in shapes:
        for member, cuts in zip(shape.members, _best_cuts(shape, table).tolist(), strict=True):
            symbols = words[member][1]
            aligned[member] = tuple(map("".join, (symbols[s] for s in map(slice, cuts, cuts[1:]))))
    return aligned


def _shapes(words: Sequence[tuple[str, Sequence[str]]]) -> tuple[list[_Shape], int, int]:
    letter_numbers: dict[str, int] = defaultdict(lambda: len(letter_numbers))
    symbol_numbers: dict[str, int] = defaultdict(lambda: len(symbol_numbers) + 1)
    chunk_numbers: dict[int, int] = defaultdict(lambda: len(chunk_numbers))
    groups = defaultdict(list)
    for member, (spelling, symbols) in enumerate(words):
        if 0 < len(symbols) <= 2 * len(spelling):
            groups[len(spelling), len(symbols)].append(member)
    shapes = []
    stresses = MAIN_STRESS + SECONDARY_STRESS
    for members in groups.values():
        letters = np.array([[letter_numbers[c] for c in words[m][0]] for m in members])
        said = np.array(
            [[symbol_numbers[s.lstrip(stresses)] for s in words[m][1]] for m in members]
        )
        codes, chunks = np.zeros((len(members), said.shape[1] + 1), np.int64), []
        for size in range(min(len(PRIOR), said.shape[1] + 1)):
            if size:
                codes = codes[:, :-1] << 16 | said[:, size - 1 :]
            distinct, places = np.unique(codes, return_inverse=True)
            numbers = np.array([chunk_numbers[code] for code in distinct.tolist()])
            chunks.append(numbers[places].reshape(codes.shape))
        shapes.append(_Shape(members, letters, chunks))
    return shapes, len(letter_numbers), len(chunk_numbers)


def _add_expected_counts(shape: _Shape, table: Table, counts: Table) -> None:
    sample = slice(None, None, 1 + len(shape.members) // SAMPLE_A_SHAPE)
    letters = shape.letters[sample].T[:, :, None]
    steps = [table[letters, c[sample]] * PRIOR[size] for size, c in enumerate(shape.chunks)]
    forward = np.zeros((len(letters) + 1, *steps[0].shape[1:]))
    backward = np.zeros_like(forward)
    forward[0, :, 0] = backward[-1, :, -1] = 1
    for place in range(len(letters)):
        for size, step in enumerate(steps):
            starts = step.shape[2]
            forward[place + 1, :, size:] += forward[place, :, :starts] * step[place]
            backward[-place - 2, :, :starts] += backward[-place - 1, :, size:] * step[-place - 1]
    total = forward[-1, :, -1:] + 1e-300
    for size, step in enumerate(steps):
        share = forward[:-1, :, : step.shape[2]] * step * backward[1:, :, size:] / total
        pairs = letters * table.shape[1] + shape.chunks[size][sample]
        np.add.at(counts.reshape(-1), pairs.ravel(), share.ravel() * sample.step)


def _best_cuts(shape: _Shape, table: Table) -> Integers:
    """Where each letter's symbols start. Whole-number costs make doubled letters tie exactly."""
    count, length = shape.letters.shape
    best = np.full(shape.chunks[0].shape, IMPOSSIBLE)
    best[:, 0] = 0
    choices = []
    for letters in shape.letters.T:
        options = np.full((len(shape.chunks), *best.shape), IMPOSSIBLE)
        for size, chunks in enumerate(shape.chunks):
            costs = -100 * np.log(table[letters[:, None], chunks] * PRIOR[size])
            options[size, :, size:] = best[:, : chunks.shape[1]] + costs.astype(np.int64)
        choices.append(options.argmin(axis=0))
        best = options.min(axis=0)
    cuts = np.full((count, length + 1), shape.chunks[0].shape[1] - 1)
    for place in reversed(range(length)):
        cuts[:, place] = cuts[:, place + 1] - choices[place][np.arange(count), cuts[:, place + 1]]
    return cuts

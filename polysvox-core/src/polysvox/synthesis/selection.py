"""Picks a diphone for each pair of phones: the cheapest path by target costs and join costs.

Each candidate is two half-phones. As a rule they are the halves of one stored diphone; where a
pair is rare, missing or spans two languages, they come from two, picked by phonetic features.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from polysvox.synthesis.inventory import SPECTRUM_SIZE, Inventory
from polysvox.synthesis.lattice import cheapest_path
from polysvox.synthesis.phonetics import SILENCE, Sound, beginning, distance, ending

CANDIDATES = 20
_HALVES = 4  # of each side, to be paired with each other

_WRONG_SOUND = 3.0
_WRONG_NEIGHBOUR = 0.8  # for a half-phone that was cut from beside another sound
_SPLIT = 1.0
_POOR = 2.5  # with a candidate this dear, joined halves may be better
_OUTER_CONTEXT = 0.12
_FLAW = 1.0
_STRESS, _WORD_BOUNDARY = 0.35, 0.3
_STRETCH, _SQUEEZE = 1.0, 0.5  # per doubling of a duration
_PITCH = 0.04  # per semitone
_JOIN, _JOIN_SPECTRUM, _JOIN_LEVEL = 0.15, 0.1, 0.04


class Target(NamedTuple):
    """A phone to be spoken."""

    sound: Sound
    voice: int  # index of its inventory
    duration: float
    stressed: bool
    starts_word: bool


# One half of a phone. `edge` is its cut in the middle of the phone.
HALF = np.dtype(
    [
        ("voice", "i4"),
        ("start", "i4"),
        ("end", "i4"),
        ("edge", "f4", SPECTRUM_SIZE),
        ("outer", "i4"),  # the sound beyond its phone
        ("duration", "f4"),
        ("pitch", "f4"),
        ("stressed", "?"),
        ("spans_words", "?"),
        ("cost", "f4"),
    ]
)


class Selector:
    def __init__(self, inventories: Sequence[Inventory]) -> None:
        self._inventories = inventories
        self._sounds = [sound for inventory in inventories for sound in inventory.sounds]
        self._first_sounds = np.cumsum([0, *(len(each.sounds) for each in inventories)])
        self._candidates = lru_cache(maxsize=8192)(self._find_candidates)
        self._columns = cache(self._read_columns)
        self._context_costs = cache(self._find_context_costs)

    def select(self, targets: Sequence[Target], pitches: np.ndarray) -> np.ndarray:
        """A row of two HALF for each pair of neighbours. `pitches` has a value for each target."""
        rows = b"".join(self._candidates(a[:2], b[:2]) for a, b in pairwise(targets))
        lattice = np.frombuffer(rows, HALF).reshape(-1, CANDIDATES, 2)
        costs = self._target_costs(lattice, targets, pitches)
        path = cheapest_path(costs, _join_costs(lattice[:-1, :, 1], lattice[1:, :, 0]))
        return np.asarray(lattice[np.arange(len(path)), path])

    def _target_costs(
        self, lattice: np.ndarray, targets: Sequence[Target], pitches: np.ndarray
    ) -> np.ndarray:
        def per_half(values: Sequence[float] | np.ndarray) -> np.ndarray:
            return np.column_stack([values[:-1], values[1:]])[:, None, :]

        sounds = [SILENCE, *(target.sound for target in targets), SILENCE]
        spoken = per_half([bool(target.sound) for target in targets])
        vowel = per_half(["vowel" in target.sound for target in targets])
        stretch = np.log2(per_half([t.duration + 1e-3 for t in targets]) / lattice["duration"])
        fit = np.maximum(_STRETCH * stretch, -_SQUEEZE * stretch)
        fit += _PITCH * vowel * np.abs(lattice["pitch"] - per_half(pitches))
        fit += _STRESS * vowel * (lattice["stressed"] != per_half([t.stressed for t in targets]))
        steps = np.arange(len(lattice))[:, None]
        before = np.array([self._context_costs(sound, 0) for sound in sounds[:-3]])
        after = np.array([self._context_costs(sound, 1) for sound in sounds[3:]])
        fit[..., 0] += before[steps, lattice["outer"][..., 0]]
        fit[..., 1] += after[steps, lattice["outer"][..., 1]]
        spans_words = np.array([target.starts_word for target in targets[1:]])[:, None, None]
        fit += _WORD_BOUNDARY / 2 * (lattice["spans_words"] != spans_words)
        return np.asarray((lattice["cost"] + spoken * fit).sum(axis=2), np.float32)

    def _find_context_costs(self, sound: Sound, side: int) -> np.ndarray:
        return np.asarray(_OUTER_CONTEXT * _facing_distances(sound, tuple(self._sounds), side))

    def _find_candidates(self, left: tuple[Sound, int], right: tuple[Sound, int]) -> bytes:
        options = [self._whole(left[0], right[0], voice) for voice in sorted({left[1], right[1]})]
        if np.concatenate(options)["cost"].sum(axis=1).max() > _POOR:
            options.append(self._split(left, right))
        pairs = np.concatenate(options)
        best = np.argsort(pairs["cost"].sum(axis=1), kind="stable")
        return pairs[np.resize(best, CANDIDATES)].tobytes()

    def _whole(self, left: Sound, right: Sound, voice: int) -> np.ndarray:
        costs = [self._own_costs(left, voice, 0), self._own_costs(right, voice, 1)]
        best = _cheapest(costs[0] + costs[1], CANDIDATES)
        return np.column_stack([self._halves(voice, best, side, costs[side]) for side in (0, 1)])

    def _split(self, *phones: tuple[Sound, int]) -> np.ndarray:
        halves, inner_spectra = [], []
        for side, (sound, voice) in enumerate(phones):
            inventory, other = self._inventories[voice], 1 - side
            neighbours = _facing_distances(phones[other][0], inventory.sounds, other)
            costs = self._own_costs(sound, voice, side) + _SPLIT / 2
            costs += _WRONG_NEIGHBOUR * neighbours[self._columns(voice, other)[0]]
            best = _cheapest(costs, _HALVES)
            halves.append(self._halves(voice, best, side, costs))
            inner_spectra.append(inventory.diphones["spectra"][best, 1].astype(np.float32))
        joins = _spectral_costs(inner_spectra[0][None], inner_spectra[1][None])[0]
        lefts, rights = np.indices(joins.shape).reshape(2, -1)
        pairs = np.column_stack([halves[0][lefts], halves[1][rights]])
        pairs["cost"][:, 0] += joins.ravel()
        return pairs

    def _read_columns(self, voice: int, side: int) -> tuple[np.ndarray, np.ndarray]:
        diphones = self._inventories[voice].diphones
        flaws = _FLAW * diphones["flaws"][:, side].astype(np.float32)
        return diphones["sounds"][:, 1 + side].astype(np.intp), flaws

    def _own_costs(self, sound: Sound, voice: int, side: int) -> np.ndarray:
        sounds, flaws = self._columns(voice, side)
        distances = _own_distances(sound, self._inventories[voice].sounds, side)
        return np.asarray(distances[sounds] + flaws)

    def _halves(self, voice: int, numbers: np.ndarray, side: int, costs: np.ndarray) -> np.ndarray:
        diphones = self._inventories[voice].diphones[numbers]
        halves = np.zeros(len(numbers), HALF)
        halves["voice"], halves["cost"] = voice, costs[numbers]
        halves["start"], halves["end"] = diphones["cuts"][:, side : side + 2].T
        halves["edge"] = diphones["spectra"][:, 2 * side]
        halves["outer"] = diphones["sounds"][:, 3 * side] + self._first_sounds[voice]
        halves["duration"] = diphones["durations"][:, side]
        halves["pitch"] = diphones["pitches"][:, side]
        halves["stressed"] = diphones["stressed"][:, side]
        halves["spans_words"] = diphones["spans_words"]
        return halves


@lru_cache(maxsize=4096)
def _facing_distances(sound: Sound, others: tuple[Sound, ...], side: int) -> np.ndarray:
    """Of a left sound (side 0) only the end is compared, of a right one the beginning."""
    part = (ending, beginning)[side]
    return np.array([distance(part(sound), part(other)) for other in others], np.float32)


@lru_cache(maxsize=4096)
def _own_distances(sound: Sound, others: tuple[Sound, ...], side: int) -> np.ndarray:
    whole = np.array([distance(sound, other) for other in others], np.float32)
    distances = (whole + _facing_distances(sound, others, side)) / 2
    distances -= distances.min()
    return np.asarray(_WRONG_SOUND * distances * (1 + 3 * distances))


def _cheapest(costs: np.ndarray, count: int) -> np.ndarray:
    """Ties go to the earlier diphone, on every machine."""
    limit = np.partition(costs, min(count, len(costs)) - 1)[:count].max()
    within = np.flatnonzero(costs <= limit)
    return within[np.argsort(costs[within], kind="stable")[:count]]


def _spectral_costs(ends: np.ndarray, starts: np.ndarray) -> np.ndarray:
    weights = np.array([_JOIN_LEVEL] + [_JOIN_SPECTRUM] * (SPECTRUM_SIZE - 1), np.float32)
    ends, starts = ends * weights, starts * weights
    squares = (ends**2).sum(axis=2)[:, :, None] + (starts**2).sum(axis=2)[:, None, :]
    return np.asarray(np.sqrt(np.maximum(squares - 2 * ends @ starts.transpose(0, 2, 1), 0)))


def _join_costs(ends: np.ndarray, starts: np.ndarray) -> np.ndarray:
    apart = ends["end"][:, :, None] != starts["start"][:, None, :]
    return np.asarray(apart * (_JOIN + _spectral_costs(ends["edge"], starts["edge"])))

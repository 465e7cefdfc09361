"""Picks a diphone for each pair of phones: the cheapest path by target costs and join costs.

Each candidate is two half-phones. As a rule they are the halves of one stored diphone; where a
pair is rare, missing or spans two languages, they come from two, picked by phonetic features.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from polysvox.lingware.phonetics import FAR, SILENCE, Sound, beginning, distance, ending
from polysvox.synthesis.diphone.inventory import SPECTRUM_SIZE, Inventory
from polysvox.synthesis.diphone.viterbi import cheapest_path

CANDIDATES = 20
_RANKS = np.arange(CANDIDATES)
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
# For each candidate, the numbers of the diphones that its two halves come from, and their costs.
_Pairs = tuple[np.ndarray, np.ndarray]


class Selector:
    def __init__(self, inventories: Sequence[Inventory]) -> None:
        self._inventories = inventories
        self._first_sounds = np.cumsum([0, *(len(each.sounds) for each in inventories)])
        # Diphones are numbered through all the inventories.
        self._firsts = np.cumsum([0, *(len(each.diphones) for each in inventories)]).tolist()
        self._all_halves = np.zeros((self._firsts[-1], 2), HALF)
        self._load = cache(self._fill_halves)
        self._candidates = lru_cache(maxsize=16384)(self._find_candidates)
        self._columns = cache(self._read_columns)
        self._own_costs = lru_cache(maxsize=256)(self._find_own_costs)
        self._near_halves = lru_cache(maxsize=1024)(self._find_near_halves)
        self._context_costs = lru_cache(maxsize=2048)(self._find_context_costs)

    def select(self, targets: Sequence[Target], pitches: np.ndarray) -> np.ndarray:
        """A row of two HALF for each pair of neighbours. `pitches` has a value for each target."""
        for voice in {target.voice for target in targets}:
            self._load(voice)
        candidates = [self._candidates(a[:2], b[:2]) for a, b in pairwise(targets)]
        lattice = self._halves(*map(np.array, zip(*candidates, strict=True)))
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
        voices = frozenset(target.voice for target in targets)
        before = np.array([self._context_costs(sound, 0, voices) for sound in sounds[:-3]])
        after = np.array([self._context_costs(sound, 1, voices) for sound in sounds[3:]])
        fit[..., 0] += before[steps, lattice["outer"][..., 0]]
        fit[..., 1] += after[steps, lattice["outer"][..., 1]]
        spans_words = np.array([target.starts_word for target in targets[1:]])[:, None, None]
        fit += _WORD_BOUNDARY / 2 * (lattice["spans_words"] != spans_words)
        return np.asarray((lattice["cost"] + spoken * fit).sum(axis=2), np.float32)

    def _find_context_costs(self, sound: Sound, side: int, voices: frozenset[int]) -> np.ndarray:
        """By sound of all inventories, though only those of the `voices` are worked out."""
        distances = [
            _facing_distances(sound, each.sounds, side)
            if voice in voices
            else np.zeros(len(each.sounds), np.float32)
            for voice, each in enumerate(self._inventories)
        ]
        return np.asarray(_OUTER_CONTEXT * np.concatenate(distances))

    def _find_candidates(self, left: tuple[Sound, int], right: tuple[Sound, int]) -> _Pairs:
        options = [self._whole(left[0], right[0], voice) for voice in sorted({left[1], right[1]})]
        if max(costs.sum(axis=1).max() for _, costs in options) > _POOR:
            options.append(self._split(left, right))
        numbers, costs = map(np.concatenate, zip(*options, strict=True))
        best = costs.sum(axis=1).argsort(kind="stable").take(_RANKS, mode="wrap")
        return numbers[best].astype(np.int32), costs[best]

    def _whole(self, left: Sound, right: Sound, voice: int) -> _Pairs:
        first, second = self._own_costs(left, voice, 0), self._own_costs(right, voice, 1)
        best = _cheapest(first + second, CANDIDATES)
        numbers = best + self._firsts[voice]
        return np.array([numbers, numbers]).T, np.array([first[best], second[best]]).T

    def _split(self, *phones: tuple[Sound, int]) -> _Pairs:
        numbers, costs, spectra = [], [], []
        for side, (sound, voice) in enumerate(phones):
            inventory, other = self._inventories[voice], 1 - side
            near, own, neighbours = self._near_halves(sound, voice, side)
            distances = _facing_distances(phones[other][0], inventory.sounds, other)
            totals = own + _WRONG_NEIGHBOUR * distances[neighbours]
            best = totals.argsort(kind="stable")[:_HALVES]
            numbers.append(near[best] + self._firsts[voice])
            costs.append(totals[best])
            spectra.append(inventory.diphones["spectra"][near[best], 1].astype(np.float32))
        joins = _spectral_costs(spectra[0][None], spectra[1][None])[0]
        lefts, rights = np.divmod(np.arange(joins.size), joins.shape[1])
        return (
            np.array([numbers[0][lefts], numbers[1][rights]]).T,
            np.array([costs[0][lefts] + joins.ravel(), costs[1][rights]]).T,
        )

    def _find_near_halves(self, sound: Sound, voice: int, side: int) -> tuple[np.ndarray, ...]:
        """The diphones that can give the best halves beside any sound; costs; other phones."""
        costs = self._own_costs(sound, voice, side) + _SPLIT / 2
        limit = costs[_cheapest(costs, _HALVES)[-1]] + _WRONG_NEIGHBOUR * FAR
        near = np.flatnonzero(costs <= limit)
        return near, costs[near], self._columns(voice, 1 - side)[0][near]

    def _read_columns(self, voice: int, side: int) -> tuple[np.ndarray, np.ndarray]:
        diphones = self._inventories[voice].diphones
        flaws = _FLAW * diphones["flaws"][:, side].astype(np.float32)
        return diphones["sounds"][:, 1 + side].astype(np.intp), flaws

    def _find_own_costs(self, sound: Sound, voice: int, side: int) -> np.ndarray:
        sounds, flaws = self._columns(voice, side)
        distances = _own_distances(sound, self._inventories[voice].sounds, side)
        return np.asarray(distances[sounds] + flaws)

    def _halves(self, numbers: np.ndarray, costs: np.ndarray) -> np.ndarray:
        halves = self._all_halves.take(2 * numbers + (0, 1))
        halves["cost"] = costs
        return np.asarray(halves)

    def _fill_halves(self, voice: int) -> None:
        diphones = self._inventories[voice].diphones
        halves = self._all_halves[self._firsts[voice] : self._firsts[voice + 1]]
        halves["voice"] = voice
        halves["start"], halves["end"] = diphones["cuts"][:, :2], diphones["cuts"][:, 1:]
        halves["edge"] = diphones["spectra"][:, ::2]
        halves["outer"] = diphones["sounds"][:, ::3] + self._first_sounds[voice]
        halves["duration"], halves["pitch"] = diphones["durations"], diphones["pitches"]
        halves["stressed"] = diphones["stressed"]
        halves["spans_words"] = diphones["spans_words"][:, None]


@lru_cache(maxsize=4096)
def _facing_distances(sound: Sound, others: tuple[Sound, ...], side: int) -> np.ndarray:
    """Of a left sound (side 0) only the end is compared, of a right one the beginning."""
    part = (ending, beginning)[side]
    own = part(sound)
    return np.array([distance(own, other) for other in map(part, others)], np.float32)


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

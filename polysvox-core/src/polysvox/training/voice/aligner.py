"""Forced alignment: three-state hidden Markov models, trained on the corpus that they align.

No model is needed beforehand. Training starts from broad classes of sounds, whose order in an
utterance is hard to mistake, and then gives each phone its own model.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np

from polysvox.prosody.timing import PAUSE
from polysvox.training.voice.acoustics import FRAME_SECONDS

_STATES = 3
_STRIDE = 2  # frames to a step of the models: a phone lasts at least 30 ms
_CLASS_ROUNDS, _PHONE_ROUNDS = 5, 6
ROUNDS = _CLASS_ROUNDS + _PHONE_ROUNDS
_PRIOR_FRAMES = 8.0  # a rare phone leans on its class with this weight
_SHARED_VARIANCE = 0.5  # tied in part, or one broad state swallows its neighbours
_OPTIONAL_COST, _PAUSE_COST = 8.0, 25.0  # or they would be found in any transition
_LONGEST_CLOSURE = 0.125  # seconds
_UNREACHED = -1e30


class Slot(NamedTuple):
    """A phone to find, or PAUSE."""

    symbol: str
    features: frozenset[str] = frozenset()  # from its phone set; none for a pause
    optional: bool = False


class Segment(NamedTuple):
    slot: int  # its index; an optional slot that was not spoken has no segment
    start: float  # seconds
    end: float
    misfit: float  # about 1 for a typical instance of the phone, more for an odd one


@dataclass(frozen=True)
class _Models:
    rows: dict[str, int]  # the row of each model's first state
    means: np.ndarray
    variances: np.ndarray


def align(
    corpus: Sequence[tuple[np.ndarray, Sequence[Slot]]], rounds: Iterable[int] = range(ROUNDS)
) -> list[list[Segment]]:
    """The segments of each utterance, given as `acoustics.cepstra` and slots, of one speaker.

    An utterance too short for its phones gets none. Wrap `rounds` to show progress.
    """
    usable = [
        number
        for number, (cepstra, slots) in enumerate(corpus)
        if len(cepstra) // _STRIDE >= _STATES * len(slots) > 0
    ]
    aligned: list[list[Segment]] = [[] for _ in corpus]
    if not usable:
        return aligned
    observed = [_observations(corpus[number][0]) for number in usable]
    scripts = [corpus[number][1] for number in usable]
    paths = list(map(_even_path, observed, scripts))
    for round_number in rounds:
        by_phone = round_number >= _CLASS_ROUNDS
        classes = [[_broad_class(slot) for slot in slots] for slots in scripts]
        names = [[slot.symbol for slot in slots] for slots in scripts] if by_phone else classes
        models = _estimate(observed, paths, names, classes)
        paths = [_viterbi(models, *each) for each in zip(observed, scripts, names, strict=True)]
    for number, rows, path, line in zip(usable, observed, paths, names, strict=True):
        aligned[number] = _with_closures(_segments(models, rows, path, line), corpus[number][1])
    return aligned


def _broad_class(slot: Slot) -> str:
    features = slot.features
    if slot.symbol == PAUSE:
        return PAUSE
    if "vowel" in features:
        return "high vowel" if features & {"close", "near-close", "close-mid"} else "low vowel"
    if "glottal" in features or not features & {"plosive", "affricate", "fricative"}:
        return "weak consonant"
    if "plosive" in features:
        return "voiced stop" if "voiced" in features else "stop"
    return "sibilant" if features & {"alveolar", "postalveolar"} else "weak fricative"


def _observations(cepstra: np.ndarray) -> np.ndarray:
    padded = np.pad(cepstra, ((3, 3), (0, 0)), mode="edge")
    slopes = padded[5:-1] - padded[1:-5]
    bends = padded[6:] + padded[:-6] - 2 * cepstra
    rows = np.hstack([cepstra - cepstra.mean(axis=0), slopes, bends[:, :4]])
    steps = len(rows) // _STRIDE
    return np.asarray(rows[: steps * _STRIDE].reshape(steps, _STRIDE, -1).mean(axis=1), float)


def _even_path(observed: np.ndarray, slots: Sequence[Slot]) -> np.ndarray:
    """A first guess: pauses where it is quiet for long, and the phones evenly over the rest."""
    level = np.convolve(observed[:, 0], np.ones(9) / 9, "same")
    quietest, loudest = np.percentile(level, [3, 90])
    loud = level > quietest + 0.2 * (loudest - quietest)
    spoken = [n for n, slot in enumerate(slots) if slot.features and not slot.optional] or [0]
    states = (_STATES * np.array(spoken)[:, None] + np.arange(_STATES)).ravel()
    path = states[np.maximum(np.cumsum(loud) - 1, 0) * len(states) // max(loud.sum(), 1)]
    pauses = [n for n, slot in enumerate(slots) if slot.symbol == PAUSE]
    if pauses:
        path[~loud] = _STATES * pauses[0] + np.arange((~loud).sum()) % _STATES
    return np.asarray(path)


def _state_rows(rows: dict[str, int], names: Sequence[str]) -> np.ndarray:
    return np.ravel(np.add.outer([rows[name] for name in names], np.arange(_STATES)))


def _estimate(
    observed: list[np.ndarray],
    paths: list[np.ndarray],
    names: list[list[str]],
    classes: list[list[str]],
) -> _Models:
    data = np.vstack(observed)

    def gather(labels: list[list[str]]) -> tuple[dict[str, int], np.ndarray]:
        every = sorted({label for line in labels for label in line})
        rows = {label: _STATES * number for number, label in enumerate(every)}
        lines = zip(labels, paths, strict=True)
        return rows, np.concatenate([_state_rows(rows, line)[path] for line, path in lines])

    def average(owners: np.ndarray, values: np.ndarray, prior: np.ndarray) -> np.ndarray:
        sums = np.column_stack([np.bincount(owners, column, len(prior)) for column in values.T])
        counts = np.bincount(owners, minlength=len(prior))[:, None]
        return np.asarray((sums + _PRIOR_FRAMES * prior) / (counts + _PRIOR_FRAMES))

    class_rows, class_owners = gather(classes)
    overall = np.tile(data.mean(axis=0), (_STATES * len(class_rows), 1))
    class_means = average(class_owners, data, overall)
    rows, owners = gather(names)
    class_of = dict(zip(chain(*names), chain(*classes), strict=True))
    priors = class_means[_state_rows(class_rows, [class_of[name] for name in rows])]
    means = average(owners, data, priors)
    squares = (data - means[owners]) ** 2
    shared = np.tile(squares.mean(axis=0) + 1e-6, (len(means), 1))
    own = average(owners, squares, shared)
    return _Models(rows, means, _SHARED_VARIANCE * shared + (1 - _SHARED_VARIANCE) * own)


def _viterbi(
    models: _Models, observed: np.ndarray, slots: Sequence[Slot], names: Sequence[str]
) -> np.ndarray:
    """The state at each step; slot n has the states from 3n."""
    precisions = 1 / models.variances
    constants = (models.means**2 * precisions + np.log(models.variances)).sum(axis=1)
    fits = observed @ (models.means * precisions).T - 0.5 * (observed**2 @ precisions.T + constants)
    scores = fits[:, _state_rows(models.rows, names)]
    count = scores.shape[1]
    entries = [_entries(slots, number) for number in range(len(slots) + 1)]
    # Row 0 stays, row 1 moves on, the others skip slots. Column `count` is the start, then a void.
    sources = np.full((1 + max(map(len, entries)), count), count + 1)
    sources[0], sources[1] = np.arange(count), np.arange(count) - 1
    costs = np.zeros(sources.shape)
    for number, slot in enumerate(slots):
        sources[1 : 1 + len(entries[number]), _STATES * number] = entries[number]
        if slot.optional:
            costs[1:, _STATES * number] = _OPTIONAL_COST if slot.features else _PAUSE_COST
    totals = np.full((len(scores) + 1, count + 2), _UNREACHED)
    totals[0, count] = 0
    for step, row in enumerate(scores):
        totals[step + 1, :count] = (totals[step][sources] - costs).max(axis=0) + row
    path = [max(entries[-1], key=lambda state: totals[-1, state])]
    for step in range(len(scores) - 1, 0, -1):
        options = sources[:, path[-1]]
        path.append(options[(totals[step, options] - costs[:, path[-1]]).argmax()])
    return np.array(path[::-1])


def _entries(slots: Sequence[Slot], number: int) -> list[int]:
    """The last states from which a slot is reached, over any optional slots before it."""
    entries = []
    for before in range(number - 1, -1, -1):
        entries.append(_STATES * before + _STATES - 1)
        if not slots[before].optional:
            return entries
    return [*entries, _STATES * len(slots)]


def _segments(
    models: _Models, observed: np.ndarray, path: np.ndarray, names: Sequence[str]
) -> list[Segment]:
    rows = _state_rows(models.rows, names)[path]
    misfits = ((observed - models.means[rows]) ** 2 / models.variances[rows]).mean(axis=1)
    slots, starts = np.unique(path // _STATES, return_index=True)
    seconds = _STRIDE * FRAME_SECONDS
    return [
        Segment(int(slot), start * seconds, end * seconds, float(misfits[start:end].mean()))
        for slot, (start, end) in zip(slots, pairwise([*starts.tolist(), len(path)]), strict=True)
    ]


def _with_closures(segments: list[Segment], slots: Sequence[Slot]) -> list[Segment]:
    """A short optional pause between a sound and a stop is the closure of the stop."""
    merged = segments[:1]
    for segment in segments[1:]:
        last = merged[-1]
        is_gap = slots[last.slot] == Slot(PAUSE, optional=True) and len(merged) > 1
        is_stop = slots[segment.slot].features & {"plosive", "affricate"}
        if is_gap and is_stop and last.end - last.start < _LONGEST_CLOSURE:
            merged[-1] = segment._replace(start=last.start)
        else:
            merged.append(segment)
    return merged

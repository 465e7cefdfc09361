"""How poor an example of its sound each phone of a corpus is: 0 is good, 1 is poor."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import logsumexp

from polysvox.lingware.phonetics import Sound, distance, is_stop

_RIVAL_DISTANCE = 0.3  # nearer sounds differ only in length or the like
_DOUBT, _MOST_DOUBT = 0.25, 4.0


class Measures(NamedTuple):
    misfit: float  # from the aligner
    log_length: float
    level: float  # decibels
    voicing: float  # the voiced share of its core


def find_flaws(
    sounds: Sequence[Sound], measures: Sequence[Measures], spectra: np.ndarray
) -> np.ndarray:
    """Each argument has an entry for each phone."""
    kinds = sorted(set(sounds), key=sorted)
    labels = np.array([kinds.index(sound) for sound in sounds])
    table = np.array(measures)
    flaws = _DOUBT * np.minimum(_doubts(kinds, labels, spectra), _MOST_DOUBT)
    for label, sound in enumerate(kinds):
        own = labels == label
        flaws[own] = flaws[own] + _oddities(sound, table[own]) if sound else 0
    return np.asarray(flaws)


def _oddities(sound: Sound, measures: np.ndarray) -> np.ndarray:
    typical = np.median(measures, axis=0)
    if not sound & {"vowel", "voiced"}:
        typical[-1] = 0  # however often the speaker voices it
    misfit, length, level, voicing = (measures - typical).T
    return np.asarray(
        np.maximum(0, misfit + 0.1)
        + np.maximum(0, np.abs(length) - 0.5)
        + np.maximum(0, np.abs(level) - 4) / (30 if is_stop(sound) else 8)
        + 1.5 * np.maximum(0, np.abs(voicing) - 0.2)
    )


def _doubts(kinds: list[Sound], labels: np.ndarray, spectra: np.ndarray) -> np.ndarray:
    """How much a linear discriminant takes each phone for a rival sound, as a log probability.

    This favours clear speech over typical speech.
    """
    means = np.array([spectra[labels == label].mean(axis=0) for label in range(len(kinds))])
    scatter = np.cov((spectra - means[labels]).T) + 1e-2 * np.eye(spectra.shape[1])
    weights = np.linalg.solve(scatter, means.T)
    scores = spectra @ weights - 0.5 * (means * weights.T).sum(axis=1)
    scores += 0.5 * np.log(np.bincount(labels))
    alike = np.array([[distance(a, b) < _RIVAL_DISTANCE for b in kinds] for a in kinds])
    own = logsumexp(np.where(alike[labels], scores, -np.inf), axis=1)
    return np.asarray(logsumexp(scores, axis=1) - own)

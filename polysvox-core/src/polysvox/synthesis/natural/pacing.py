"""The network speaks at a pace that it knows. Its frames are then stretched to the pace asked."""

from collections.abc import Sequence

import numpy as np

from polysvox.lingware.phonetics import Sound, is_stop

_KNOWN_MEANS = 0.06, 0.13  # seconds of a sentence's mean phone
_SHORTEST, _LONGEST = 0.025, 0.3
# Seconds at its start and end that keep their pace when a sound is drawn out.
_PAUSE_EDGES, _STOP_EDGES, _EDGES = (0.12, 0.1), (0.01, 0.05), (0.01, 0.01)
_DECAY, _ONSET = (0.05, 0.12), (0.02, 0.05)  # seconds into a pause, and before its end


class Pacing:
    def __init__(self, seconds: np.ndarray, sounds: Sequence[Sound]) -> None:
        is_pause = np.array([not sound for sound in sounds])
        mean = seconds[~is_pause].mean()
        self.durations = np.clip(seconds * np.clip(mean, *_KNOWN_MEANS) / mean, _SHORTEST, _LONGEST)
        edges = np.array([_edges(sound) for sound in sounds])
        room = 0.9 * np.minimum(seconds, self.durations)
        edges *= np.minimum(room / edges.sum(axis=1), 1)[:, None]
        self._heard, self._inner = _knots(seconds, edges), _knots(self.durations, edges)
        self._seconds, self._ends, self._is_pause = seconds, np.cumsum(seconds), is_pause

    def inner(self, times: np.ndarray) -> np.ndarray:
        """The network's times for those at which the speech is heard."""
        return np.asarray(np.interp(times, self._heard, self._inner))

    def heard(self, times: np.ndarray) -> np.ndarray:
        return np.asarray(np.interp(times, self._inner, self._heard))

    def audibility(self, times: np.ndarray) -> np.ndarray:
        """1 in speech and at the edges of a pause, and 0 in its middle."""
        owners = np.minimum(np.searchsorted(self._ends, times), len(self._ends) - 1)
        left = self._ends[owners] - times
        decay = np.interp(self._seconds[owners] - left, _DECAY, (1, 0)) * (owners > 0)
        onset = np.interp(left, _ONSET, (1, 0)) * (owners < len(self._ends) - 1)
        return np.where(self._is_pause[owners], np.maximum(decay, onset), 1)


def _edges(sound: Sound) -> tuple[float, float]:
    return _STOP_EDGES if is_stop(sound) else _EDGES if sound else _PAUSE_EDGES


def _knots(durations: np.ndarray, edges: np.ndarray) -> np.ndarray:
    ends = np.cumsum(durations)
    return np.append(0, np.column_stack([ends - durations + edges[:, 0], ends - edges[:, 1], ends]))

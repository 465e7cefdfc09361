"""TD-PSOLA (Moulines and Charpentier 1990): windowed periods, laid out at a new pitch and pace."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from polysvox.synthesis.diphone.inventory import SAMPLE_RATE

# A stretch of the tape, to be played in `duration` samples while the gain runs straight.
PIECE = np.dtype([(name, "f8") for name in ("duration", "start", "length", "gain", "last_gain")])

_GRID = SAMPLE_RATE // 1000
_UNVOICED_HERTZ = 250.0
_LONGEST_PERIOD = SAMPLE_RATE // 55
_FADE = SAMPLE_RATE // 65  # on either side of a join; it reads into the margins of the diphones
_GOLDEN_RATIO = 0.6180339887
_WINDOW_STEPS = 1024
_HALF_WINDOW = np.cos(np.linspace(0, np.pi / 2, _WINDOW_STEPS + 1), dtype=np.float32) ** 2


class Tape(NamedTuple):
    samples: np.ndarray
    marks: np.ndarray  # one in each voiced period


class _Periods:
    def __init__(self, marks: np.ndarray) -> None:
        self._marks = np.concatenate([[-(10**9)], marks, [10**9]])
        gaps = np.diff(self._marks)
        before, after = np.append(gaps[0], gaps), np.append(gaps, gaps[-1])
        shorter, longer = np.minimum(before, after), np.maximum(before, after)
        lengths = np.where(longer < 1.5 * shorter, longer, shorter)
        self._lengths = np.where(shorter <= _LONGEST_PERIOD, lengths, 0)
        self._middles = (self._marks[:-1] + self._marks[1:]) / 2

    def at(self, positions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The nearest mark and the length of its period, which is 0 in an unvoiced part."""
        nearest = self._middles.searchsorted(positions)
        marks, lengths = self._marks[nearest], self._lengths[nearest]
        return marks, lengths * (np.abs(marks - positions) <= 0.6 * lengths)


def overlap_add(tape: Tape, pieces: np.ndarray, times: np.ndarray, hertz: np.ndarray) -> np.ndarray:
    """Plays the pieces with an F0 that runs through `hertz` at `times`, given in samples."""
    ends = np.cumsum(pieces["duration"])
    begins, speeds = ends - pieces["duration"], pieces["length"] / pieces["duration"]
    periods = _Periods(tape.marks)

    def locate(moments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        piece = np.minimum(ends.searchsorted(moments), len(ends) - 1)
        return piece, pieces["start"][piece] + (moments - begins[piece]) * speeds[piece]

    grid = np.arange(0, ends[-1] + _GRID, _GRID)
    voiced = periods.at(locate(grid)[1])[1] > 0
    rates = np.where(voiced, np.interp(grid, times, hertz), _UNVOICED_HERTZ)
    cycles = np.cumsum(rates) * _GRID / SAMPLE_RATE
    pulses = np.interp(np.arange(int(cycles[-1]) + 1), cycles, grid).round().astype(np.int32)
    piece, positions = locate(pulses)
    since, until = pulses - begins[piece], ends[piece] - pulses
    gains = pieces["gain"][piece]
    gains += (pieces["last_gain"][piece] - gains) * since / pieces["duration"][piece]

    # Near a join, the piece on its other side runs on and fades, which blends the two spectra.
    stops = pieces["start"] + pieces["length"]
    neighbour = np.clip(np.where(since < until, piece - 1, piece + 1), 0, len(pieces) - 1)
    earlier, later = np.minimum(piece, neighbour), np.maximum(piece, neighbour)
    jumps = pieces["start"][later] - stops[earlier]
    joined = (earlier != later) & (np.abs(jumps) > 1) & (speeds[neighbour] > 0)
    reach = np.minimum(
        _FADE, np.minimum(pieces["duration"][earlier], pieces["duration"][later]) / 2
    )
    shares = joined * np.maximum(0, 0.5 - 0.5 * np.minimum(since, until) / reach)
    beyond = np.where(since < until, stops[neighbour] + since, pieces["start"][neighbour] - until)
    other_gains = np.where(since < until, pieces["last_gain"][neighbour], pieces["gain"][neighbour])

    weights = np.concatenate([gains * (1 - shares), other_gains * shares])
    heard = np.flatnonzero(weights > 0)
    pulse, positions = heard % len(pulses), np.concatenate([positions, beyond])[heard]
    marks, lengths = periods.at(positions)
    # Noise that is repeated at a steady lag turns into a tone, so the lag is scattered.
    scatter = (pulse**2 * _GOLDEN_RATIO % 1 - 0.5) * np.maximum(0, 1 - speeds[piece[pulse]])
    centres = np.where(lengths > 0, marks, positions + scatter * SAMPLE_RATE / _UNVOICED_HERTZ)
    widest = np.where(lengths > 0, lengths, _LONGEST_PERIOD)
    grains = _Grains(pulse, centres.astype(np.int32), weights[heard].astype(np.float32), widest)
    samples = _add(tape.samples, pulses, grains, int(heard.searchsorted(len(pulses))))
    return np.pad(samples, (0, max(0, round(ends[-1]) - len(samples))))[: round(ends[-1])]


class _Grains(NamedTuple):
    pulses: np.ndarray  # the number of the pulse where each goes
    centres: np.ndarray  # where it comes from
    weights: np.ndarray
    widest: np.ndarray  # how far its window may reach on either side


def _add(source: np.ndarray, pulses: np.ndarray, grains: _Grains, fading: int) -> np.ndarray:
    """The grains before `fading` have a pulse each to themselves, and so have those from there on.

    A window reaches no further than the next pulse. So each gap between pulses is a row, to which
    whole rows of the source are added: far quicker than sample by sample.
    """
    gaps = np.diff(pulses, prepend=0, append=pulses[-1] + 1)
    width = int(gaps.max())
    stretches = sliding_window_view(np.pad(source, width, "edge"), width)
    rows = np.zeros((len(gaps), width), np.float32)
    for gap, offsets in ((grains.pulses, -gaps[grains.pulses]), (grains.pulses + 1, 0)):
        sides, kinds = np.unique(np.clip(gaps[gap], 1, grains.widest), return_inverse=True)
        steps = np.abs(np.arange(-width, width)) * (_WINDOW_STEPS / sides[:, None])
        windows = _HALF_WINDOW.take(steps.astype(np.intp), mode="clip")
        values = sliding_window_view(windows, width, axis=1)[kinds, offsets + width]
        values *= grains.weights[:, None]
        values *= stretches[np.clip(grains.centres + offsets + width, 0, len(stretches) - 1)]
        rows[gap[:fading]] += values[:fading]
        rows[gap[fading:]] += values[fading:]
    return np.asarray(rows[np.arange(width, dtype=gaps.dtype) < gaps[:, None]])

"""F0 by normalised autocorrelation and dynamic programming, and a mark in each pitch period."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from scipy.fft import irfft, rfft
from scipy.signal import butter, sosfiltfilt

from polysvox.errors import PolysvoxError
from polysvox.synthesis.diphone.viterbi import cheapest_path
from polysvox.training.voice.acoustics import FRAME_SECONDS, frames, read_audio, resample

_RATE = 8000
_WINDOW_SECONDS = 0.04
_CANDIDATES = 5
# As in Boersma (1993): the strength of the unvoiced candidate, and what a change costs.
_VOICING, _SILENCE = 0.45, 0.03
_OCTAVE_COST, _JUMP_COST, _SWITCH_COST = 0.02, 0.8, 0.3
_RANGE_PROBES = 30  # recordings from which the speaker's range of F0 is judged
_LOWEST, _HIGHEST = 0.58, 2.1  # times the speaker's median F0
# A lively speaker falls further: this many times as far as from the median to the lower quartile.
_FALL, _FLOOR_HERTZ = 4, 60.0


def pitch_range(files: Sequence[Path]) -> tuple[float, float]:
    """The lowest and highest F0 to look for in a speaker's recordings."""
    probes = files[:: max(1, len(files) // _RANGE_PROBES)]
    hertz = np.concatenate([[], *(track_pitch(*read_audio(path)) for path in probes)])
    if not hertz.any():
        raise PolysvoxError("the recordings hold no voiced speech")
    quartile, median = np.percentile(hertz[hertz > 0], [25, 50]).tolist()
    deepest = max(median * (quartile / median) ** _FALL, _FLOOR_HERTZ)
    return min(_LOWEST * median, deepest), _HIGHEST * median


def track_pitch(
    samples: np.ndarray, rate: int, lowest: float = 65.0, highest: float = 450.0
) -> np.ndarray:
    """F0 in hertz for each frame of FRAME_SECONDS; 0 where there is no voice."""
    width = round(_WINDOW_SECONDS * _RATE)
    rows = frames(resample(samples, rate, _RATE), _RATE, width)
    if not len(rows):
        return np.zeros(0)
    rows = rows - rows.mean(axis=1, keepdims=True)
    window = np.hanning(width).astype(np.float32)
    first, last = int(_RATE / highest), int(_RATE / lowest)
    curve = _autocorrelation(rows * window)[:, : last + 2] / _autocorrelation(window)[: last + 2]
    before, here, after = (curve[:, first + shift : last + 1 + shift] for shift in (-1, 0, 1))
    is_peak = (here > before) & (here >= after)
    offsets = 0.5 * (before - after) / np.where(is_peak, before - 2 * here + after - 1e-9, np.inf)
    hertz = _RATE / (np.arange(first, last + 1) + offsets)
    heights = np.minimum(here - 0.25 * (before - after) * offsets, 1)
    strengths = np.where(is_peak, heights + _OCTAVE_COST * np.log2(hertz / highest), -1)
    best = np.argsort(-strengths, axis=1)[:, :_CANDIDATES]
    levels = np.abs(rows[:, width // 4 : -width // 4]).max(axis=1)
    quiet = np.maximum(0, 1 - levels / (_SILENCE * levels.max() + 1e-9))
    return _best_path(
        np.column_stack([np.zeros(len(rows)), np.take_along_axis(hertz, best, axis=1)]),
        np.column_stack([_VOICING + quiet, np.take_along_axis(strengths, best, axis=1)]),
    )


def _autocorrelation(rows: np.ndarray) -> np.ndarray:
    raw = irfft(np.abs(rfft(rows, 512)) ** 2)
    return np.asarray(raw / (raw[..., :1] + 1e-12))


def _best_path(hertz: np.ndarray, strengths: np.ndarray) -> np.ndarray:
    """Column 0 is the unvoiced candidate."""
    octaves = np.log2(np.maximum(hertz, 1))
    changes = _JUMP_COST * np.abs(octaves[:-1, :, None] - octaves[1:, None, :])
    changes[:, 0, 1:] = changes[:, 1:, 0] = _SWITCH_COST
    path = cheapest_path(-strengths, changes)
    return np.asarray(hertz[np.arange(len(path)), path])


def interpolate_pitch(hertz: np.ndarray) -> np.ndarray:
    """The track with straight lines, in log F0, through its unvoiced parts."""
    voiced = np.flatnonzero(hertz)
    if not len(voiced):
        return hertz
    return np.asarray(np.exp(np.interp(np.arange(len(hertz)), voiced, np.log(hertz[voiced]))))


def mark_periods(samples: np.ndarray, rate: int, hertz: np.ndarray) -> np.ndarray:
    """A sample position in each period of the voiced parts.

    The marks follow the phase of the first harmonic, so that they lie alike in all periods and
    units join in phase. That phase is set to where the periods have most of their energy.
    """
    if not hertz.any():
        return np.zeros(0, int)
    times = np.arange(len(samples)) / rate / FRAME_SECONDS - 0.5
    track = np.interp(times, np.arange(len(hertz)), interpolate_pitch(hertz))
    is_voiced = hertz[np.clip(np.round(times).astype(int), 0, len(hertz) - 1)] > 0
    carrier = 2 * np.pi * np.cumsum(track) / rate
    smoothing = butter(2, 0.25 * np.median(track), fs=rate, output="sos")
    harmonic = sosfiltfilt(smoothing, samples * np.exp(-1j * carrier))
    phase = carrier + np.unwrap(np.angle(harmonic))
    pulses = np.append(0, np.diff(samples)) ** 2 * is_voiced
    cycles = np.floor((phase - np.angle(np.sum(pulses * np.exp(1j * phase)))) / (2 * np.pi))
    return np.flatnonzero(np.diff(np.maximum.accumulate(cycles)) * is_voiced[1:]) + 1

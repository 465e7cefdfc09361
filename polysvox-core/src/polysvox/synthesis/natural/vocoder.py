"""The source-filter vocoder. Takes frames and F0; gives glottal pulses and noise, both filtered."""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from polysvox.synthesis.natural.frames import (
    APERIODICITY,
    BAND_HERTZ,
    ENVELOPE,
    HOP,
    NOISE_HERTZ,
    SAMPLE_RATE,
    VOICING,
    between,
    spreading,
)

_PULSE_SIZE, _NOISE_SIZE = 1024, 600
_PULSE_LEAD, _NOISE_LEAD = 256, 64  # samples of a response that lie before its moment
_LEAST_NOISE = np.log(0.001)  # at 0 Hz; at the highest frequency a voiced sound is all noise
# A minimum-phase pulse alone is sharper than a glottis makes it, which is heard as a buzz. An
# all-pass with its corner at this harmonic spreads it.
_GLOTTAL_CORNER = 1.2
_LOW_BINS = 48  # hold any fundamental, below which the pulses fade out
_UNVOICED, _INAUDIBLE = 0.02, np.log(1e-6)
_LOOP = 1024  # frames after which the noise repeats: too long to be heard
_WINDOW = np.hanning(2 * HOP + 1)[:-1].astype(np.float32)


class _Filter:
    """Both a log spectrum and its minimum phase are linear in the envelope."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.angles = (2 * np.pi * np.fft.rfftfreq(size)).astype(np.float32)
        self._levels = spreading(BAND_HERTZ, size)
        cepstra = np.fft.irfft(self._levels)
        cepstra[:, 1 : size // 2] *= 2
        cepstra[:, size // 2 + 1 :] = 0
        self._phases = np.fft.rfft(cepstra).imag.astype(np.float32)
        noise = spreading(np.array([0, *NOISE_HERTZ, SAMPLE_RATE / 2]), size)
        self._least_noise, self._noise = np.float32(_LEAST_NOISE) * noise[0], noise[1:-1]

    def noise_shares(self, frames: np.ndarray) -> np.ndarray:
        """Of the power of a voiced sound."""
        logarithms = np.minimum(frames[:, APERIODICITY], 0) @ self._noise + self._least_noise
        return np.asarray(np.exp(2 * logarithms))

    def spectra(self, frames: np.ndarray, powers: np.ndarray, lags: np.ndarray) -> np.ndarray:
        amplitudes = np.exp(frames[:, ENVELOPE] @ self._levels) * np.sqrt(np.maximum(powers, 0))
        phases = frames[:, ENVELOPE] @ self._phases - lags
        spectra = np.empty(phases.shape, np.complex64)
        spectra.real, spectra.imag = amplitudes * np.cos(phases), amplitudes * np.sin(phases)
        return spectra


_PULSES, _NOISE = _Filter(_PULSE_SIZE), _Filter(_NOISE_SIZE)


@cache
def _white_noise() -> np.ndarray:
    """The spectra of the frames of a seamless loop."""
    white = np.random.default_rng(0).standard_normal(_LOOP * HOP, np.float32)
    frames = sliding_window_view(np.append(white, white[:HOP]), 2 * HOP)[::HOP]
    return np.fft.rfft(frames * _WINDOW, _NOISE.size).astype(np.complex64)


class Vocoder:
    """Sounds one utterance, a block of frames at a time, so that its work takes little memory."""

    def __init__(self, length: int) -> None:
        self._length = length
        self._samples = np.zeros(_PULSE_LEAD + length + 4 * HOP + _PULSE_SIZE, np.float32)
        self._done, self._cycle = 0, 0.0

    def add(self, frames: np.ndarray, hertz: np.ndarray) -> None:
        """A block's last frame is the first of the next."""
        self._add_pulses(frames, hertz)
        self._add_noise(frames[:-1])
        self._done += (len(frames) - 1) * HOP

    def samples(self) -> np.ndarray:
        return self._samples[_PULSE_LEAD + HOP :][: self._length]

    def _add_pulses(self, frames: np.ndarray, hertz: np.ndarray) -> None:
        steps = (hertz[:-1] + hertz[1:]) * (HOP / 2 / SAMPLE_RATE)
        cycles = self._cycle + np.append(0, np.cumsum(steps))
        self._cycle = cycles[-1]
        clock = np.arange(len(frames))
        places = np.interp(np.arange(np.ceil(cycles[0]), cycles[-1]), cycles, clock)
        places = places[np.interp(places, clock, frames[:, VOICING]) > _UNVOICED]
        pulses = between(frames, places)
        periods = (SAMPLE_RATE / np.interp(places, clock, hertz)).astype(np.float32)[:, None]
        harmonics = _PULSES.angles * (periods / (2 * np.pi))
        powers = (1 - _PULSES.noise_shares(pulses)) * (periods * pulses[:, VOICING, None])
        powers[:, :_LOW_BINS] *= np.sin(np.minimum(harmonics[:, :_LOW_BINS], 1) * (np.pi / 2)) ** 4
        fractions, starts = np.modf(places * HOP)
        lags = _PULSES.angles * (_PULSE_LEAD + fractions[:, None]).astype(np.float32)
        lags += 2 * np.arctan(harmonics / _GLOTTAL_CORNER)
        self._overlap(_PULSES.spectra(pulses, powers, lags), HOP + starts.astype(int))

    def _add_noise(self, frames: np.ndarray) -> None:
        places = np.flatnonzero(frames[:, ENVELOPE].max(axis=1) > _INAUDIBLE)
        frames, sources = frames[places], _white_noise()[(self._done // HOP + places) % _LOOP]
        powers = 1 - frames[:, VOICING, None] * (1 - _NOISE.noise_shares(frames))
        spectra = sources * _NOISE.spectra(frames, powers, _NOISE.angles * _NOISE_LEAD)
        self._overlap(spectra, _PULSE_LEAD - _NOISE_LEAD + HOP * places)

    def _overlap(self, spectra: np.ndarray, starts: np.ndarray) -> None:
        for start, response in zip(
            (self._done + starts).tolist(), np.fft.irfft(spectra), strict=True
        ):
            self._samples[start : start + len(response)] += response

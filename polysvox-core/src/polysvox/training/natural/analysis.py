"""A recording as the vocoder's frames, by the WORLD analysis (Morise and others, 2016)."""

import hashlib
import io
import warnings
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile
from scipy.ndimage import median_filter
from scipy.signal import butter, sosfiltfilt

from polysvox.synthesis.loudness import speech_gain
from polysvox.synthesis.natural import frames as columns
from polysvox.synthesis.natural.frames import FRAME_SECONDS, HOP, SAMPLE_RATE
from polysvox.training.lexicon.sources import write_atomically
from polysvox.training.voice.acoustics import cepstra, read_audio
from polysvox.training.voice.pitch import interpolate_pitch

with warnings.catch_warnings(action="ignore"):  # it warns of how it finds its own version
    import pyworld

_VERSION = 1
_SIZE = 1024
_RUMBLE_HERTZ = 45
_FLOOR = 1e-9  # of power, 70 dB under speech: differences below it are not worth learning
_SILENCE, _MARGIN = 0.003, SAMPLE_RATE // 8
_USUAL_FRAMES, _STRAY_OCTAVES = 31, 0.4
_SMOOTHING = np.hanning(17) / 8  # as prosody smooths the melody that it gives
_WIDEST_RIPPLE = 1.5


class Analysis(NamedTuple):
    frames: np.ndarray
    hertz: np.ndarray  # the smoothed melody at each frame, also where there is no voice; or all 0
    cepstra: np.ndarray  # for the aligner
    bandwidth: np.ndarray  # hertz


def analyse(audio: Path, pitches: tuple[float, float], cache: Path) -> Analysis:
    """Kept in `cache`, so that an interrupted training resumes."""
    key = hashlib.sha256(f"{_VERSION} {pitches}".encode() + audio.read_bytes()).hexdigest()[:24]
    path = cache / f"{key}.npz"
    if not path.exists():
        samples = _prepared(read_audio(audio, SAMPLE_RATE)[0])
        frames, hertz = _frames(samples, pitches)
        bandwidth = np.array(soundfile.info(audio).samplerate / 2)
        spectra = cepstra(samples.astype(np.float32), SAMPLE_RATE)
        file = io.BytesIO()
        np.savez(file, **Analysis(frames.astype(np.float16), hertz, spectra, bandwidth)._asdict())
        write_atomically(path, file.getvalue())
    with np.load(path) as stored:
        return Analysis(**stored)


def _prepared(samples: np.ndarray) -> np.ndarray:
    """At the level of all voices, without rumble, and with little silence at either end."""
    highpass = butter(2, _RUMBLE_HERTZ, "highpass", fs=SAMPLE_RATE, output="sos")
    samples = sosfiltfilt(highpass, np.pad(samples, _MARGIN))
    samples *= speech_gain(samples)
    audible = np.flatnonzero(np.abs(samples) > _SILENCE)
    if len(audible):
        samples = samples[max(audible[0] - _MARGIN, 0) : audible[-1] + _MARGIN]
    return np.ascontiguousarray(samples[: len(samples) // HOP * HOP])


def _frames(samples: np.ndarray, pitches: tuple[float, float]) -> tuple[np.ndarray, np.ndarray]:
    hertz, times = pyworld.dio(
        samples, SAMPLE_RATE, *pitches, frame_period=1000 * FRAME_SECONDS, allowed_range=0.2
    )
    hertz = _without_strays(pyworld.stonemask(samples, hertz, times, SAMPLE_RATE))
    powers = pyworld.cheaptrick(samples, hertz, times, SAMPLE_RATE, fft_size=_SIZE)
    noise = pyworld.d4c(samples, hertz, times, SAMPLE_RATE, fft_size=_SIZE)
    frames = np.zeros((len(hertz), columns.COLUMNS))
    frames[:, columns.ENVELOPE] = 0.5 * np.log(powers + _FLOOR) @ _fitting()
    bins = [each * _SIZE // SAMPLE_RATE for each in columns.NOISE_HERTZ]
    frames[:, columns.APERIODICITY] = np.log(noise[:, bins])
    frames[:, columns.VOICING] = is_voiced = noise[:, 0] < 0.5
    if not is_voiced.any():
        return frames, np.zeros_like(hertz)
    octaves = np.log2(interpolate_pitch(hertz * is_voiced))
    melody = np.convolve(np.pad(octaves, len(_SMOOTHING) // 2, "edge"), _SMOOTHING, "valid")
    frames[:, columns.RIPPLE] = np.clip(12 * (octaves - melody), -_WIDEST_RIPPLE, _WIDEST_RIPPLE)
    return frames, 2**melody


def _without_strays(hertz: np.ndarray) -> np.ndarray:
    voiced = np.flatnonzero(hertz)
    if len(voiced):
        octaves = np.log2(hertz[voiced])
        usual = median_filter(octaves, _USUAL_FRAMES, mode="nearest")
        hertz[voiced[np.abs(octaves - usual) > _STRAY_OCTAVES]] = 0
    return hertz


@cache
def _fitting() -> np.ndarray:
    """From a log spectrum to the envelope that comes nearest to it."""
    return np.linalg.pinv(columns.spreading(columns.BAND_HERTZ, _SIZE).astype(float))

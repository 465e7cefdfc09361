"""Recordings and their short-time spectra."""

from pathlib import Path

import numpy as np
import soundfile
import soxr
from numpy.lib.stride_tricks import sliding_window_view
from scipy.fft import dct, rfft

from polysvox.errors import PolysvoxError

FRAME_SECONDS = 0.005
CEPSTRA = 13
_WINDOW_SECONDS = 0.02
_BANDS, _LOWEST, _HIGHEST = 26, 60.0, 7600.0
_FLOOR = 1e-4  # of the mean band energy, so that digital silence is no sound of its own


def read_audio(path: Path, sample_rate: int | None = None) -> tuple[np.ndarray, int]:
    """Mono samples and their rate, resampled if a rate is given."""
    try:
        channels, rate = soundfile.read(path, dtype="float32", always_2d=True)
    except (soundfile.LibsndfileError, OSError) as error:
        raise PolysvoxError(f"{path}: cannot be read as audio") from error
    samples = channels.mean(axis=1)
    return resample(samples, rate, sample_rate or rate), sample_rate or rate


def resample(samples: np.ndarray, rate: int, new_rate: int) -> np.ndarray:
    return np.asarray(soxr.resample(np.asarray(samples, np.float32), rate, new_rate))


def frames(samples: np.ndarray, rate: int, width: int) -> np.ndarray:
    """Row n is the `width` samples around the time (n + 1/2) * FRAME_SECONDS."""
    count = int(len(samples) / rate / FRAME_SECONDS)
    centres = ((np.arange(count) + 0.5) * FRAME_SECONDS * rate).astype(int)
    return np.asarray(sliding_window_view(np.pad(samples, (width // 2, width)), width)[centres])


def cepstra(samples: np.ndarray, rate: int) -> np.ndarray:
    """Mel cepstra, a row for each frame. The first column is the level."""
    width = round(_WINDOW_SECONDS * rate)
    emphasised = np.append(samples[:1], samples[1:] - 0.95 * samples[:-1])
    size = 1 << width.bit_length()
    windowed = frames(emphasised, rate, width) * np.hanning(width).astype(np.float32)
    bands = np.abs(rfft(windowed, size)) ** 2 @ _mel_filters(size, rate)
    floor = _FLOOR * bands.sum() / max(bands.size, 1) + 1e-12
    return np.asarray(dct(np.log(bands + floor), norm="ortho")[:, :CEPSTRA], np.float32)


def _mel_filters(size: int, rate: int) -> np.ndarray:
    mels = np.log1p(np.fft.rfftfreq(size, 1 / rate) / 700)
    lowest, highest = np.log1p(np.array([_LOWEST, min(_HIGHEST, rate / 2)]) / 700)
    centres, step = np.linspace(lowest, highest, _BANDS + 2, retstep=True)
    return np.asarray(np.maximum(0, 1 - np.abs(mels[:, None] - centres[1:-1]) / step), np.float32)

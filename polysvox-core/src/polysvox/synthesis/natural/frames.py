"""Speech as frames: what the network predicts and the vocoder sounds. A frame is a row."""

import numpy as np

SAMPLE_RATE = 24000
HOP = 150  # samples from one frame to the next
FRAME_SECONDS = HOP / SAMPLE_RATE
BANDS = 96
NOISE_HERTZ = (3000, 6000, 9000)

ENVELOPE = slice(0, BANDS)  # natural logarithms of amplitudes, at mel-spaced points
APERIODICITY = slice(BANDS, BANDS + len(NOISE_HERTZ))  # the same of the noise's share
RIPPLE = APERIODICITY.stop  # semitones by which the sounds themselves bend the melody
VOICING = RIPPLE + 1  # from 0 to 1
COLUMNS = VOICING + 1

_MEL_CORNER = 700.0
BAND_HERTZ = _MEL_CORNER * np.expm1(np.linspace(0, np.log1p(SAMPLE_RATE / 2 / _MEL_CORNER), BANDS))


def spreading(points: np.ndarray, size: int) -> np.ndarray:
    """The matrix that takes values at these frequencies to the bins of an FFT."""
    bins = np.fft.rfftfreq(size, 1 / SAMPLE_RATE)
    return np.array([np.interp(bins, points, unit) for unit in np.eye(len(points))], np.float32)


def between(rows: np.ndarray, positions: np.ndarray) -> np.ndarray:
    """The rows at fractional positions."""
    positions = np.clip(positions, 0, len(rows) - 1)
    before = positions.astype(int)
    share = (positions - before).astype(np.float32)[:, None]
    return np.asarray(
        rows[before] * (1 - share) + rows[np.minimum(before + 1, len(rows) - 1)] * share
    )

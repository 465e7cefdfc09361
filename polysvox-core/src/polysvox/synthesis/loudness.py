"""One level for all voices and engines."""

from collections.abc import Sequence

import numpy as np

SPEECH_LEVEL = 0.11  # root mean square of the sounding parts
_KNEE, _CEILING = 0.75, 0.98
_BLOCK = 480
_FADE = 0.005  # seconds over which the volume changes


def speech_gain(samples: np.ndarray) -> float:
    """The factor that brings speech to SPEECH_LEVEL, however much of it is pauses."""
    blocks = samples[: len(samples) // _BLOCK * _BLOCK].reshape(-1, _BLOCK)
    powers = (blocks.astype(float) ** 2).mean(axis=1)
    if not powers.any():
        return 1.0
    return float(SPEECH_LEVEL / np.sqrt(powers[powers > 0.05 * powers.mean()].mean()))


def limit(samples: np.ndarray) -> np.ndarray:
    """Rounds off the rare peak that would clip, in place."""
    peaks = np.flatnonzero(np.abs(samples) > _KNEE)
    room = _CEILING - _KNEE
    excess = np.abs(samples[peaks]) - _KNEE
    samples[peaks] = np.sign(samples[peaks]) * (_KNEE + room * np.tanh(excess / room))
    return samples


def amplify(
    samples: np.ndarray, sample_rate: int, ends: np.ndarray, gains: Sequence[float]
) -> np.ndarray:
    """Each gain holds up to its end, in seconds."""
    times = np.stack([np.append(0, ends[:-1]) + _FADE, ends - _FADE], axis=1).ravel()
    clock = np.arange(len(samples)) / sample_rate
    louder = samples * np.interp(clock, np.maximum.accumulate(times), np.repeat(gains, 2))
    return limit(louder).astype(np.float32)

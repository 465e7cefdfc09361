"""A network predicts the mean of many ways to say a sound, which is duller than any of them."""

import numpy as np

from polysvox.synthesis.natural.frames import BAND_HERTZ, BANDS, ENVELOPE, VOICING

# How much of the detail is added again, and how fine it is: in bands, and in frames.
_FORMANTS, _FORMANT_WIDTH = 0.5, 8.0
_TRANSITIONS, _TRANSITION_WIDTH = 0.7, 1.0
_DOUBTFUL_VOICING = 0.55, 0.8  # half-voiced frames would be heard as a rasp
# Added to the envelope of noise. The mean of a noisy logarithm is too low; and the analysis
# spreads a fading voice over the lowest frequencies, where it would become a rumble.
_NOISE_HERTZ, _NOISE_GAINS = (0, 300, 800), (-1.7, -0.5, 0.6)
_REACH = 4  # frames


def sharpen(frames: np.ndarray) -> np.ndarray:
    """In place."""
    frames[:, VOICING] = np.interp(frames[:, VOICING], _DOUBTFUL_VOICING, (0, 1))
    envelopes = _with_transitions(_with_formants(frames[:, ENVELOPE]))
    gains = np.interp(BAND_HERTZ, _NOISE_HERTZ, _NOISE_GAINS).astype(np.float32)
    frames[:, ENVELOPE] = envelopes + (1 - frames[:, VOICING, None]) * gains
    return frames


def _bell(distances: np.ndarray, width: float) -> np.ndarray:
    bell = np.exp(-0.5 * (distances / width) ** 2)
    return np.asarray(bell / bell.sum(axis=0), np.float32)


def _with_formants(dull: np.ndarray) -> np.ndarray:
    """Each frame keeps its power."""
    bands, widths = np.arange(BANDS), np.gradient(BAND_HERTZ).astype(np.float32)
    sharp = dull + _FORMANTS * (dull - dull @ _bell(bands[:, None] - bands, _FORMANT_WIDTH))
    gains = np.exp(2 * dull) @ widths / (np.exp(2 * sharp) @ widths)
    return np.asarray(sharp + 0.5 * np.log(gains)[:, None])


def _with_transitions(dull: np.ndarray) -> np.ndarray:
    padded = np.pad(dull, ((_REACH, _REACH), (0, 0)), "edge")
    bell = _bell(np.arange(-_REACH, _REACH + 1), _TRANSITION_WIDTH)
    blurred = sum(share * padded[n : n + len(dull)] for n, share in enumerate(bell))
    return np.asarray(dull + _TRANSITIONS * (dull - blurred))

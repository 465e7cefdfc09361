"""The engine `neural` with the real network (330 MB), which core's tests replace by a toy."""

import numpy as np
import pytest

from polysvox import PolysvoxError, Synthesizer
from polysvox.training.voice.pitch import track_pitch

TEXT = "Die Software läuft wieder."


def test_kokoro_speaks_our_phones_at_the_rate_asked_for():
    tts = Synthesizer(["de", "en"], engine="neural")
    try:
        usual = tts.speak(TEXT)
    except PolysvoxError as error:
        if error.__cause__ is None:
            raise
        pytest.skip(str(error))  # the hub cannot be reached
    assert 1 < usual.seconds < 4
    assert tts.speak(TEXT, rate=1.6).seconds < 0.85 * usual.seconds
    hertz = track_pitch(usual.samples, usual.sample_rate)
    assert np.mean(hertz > 0) > 0.3
    assert 140 < np.median(hertz[hertz > 0]) < 280

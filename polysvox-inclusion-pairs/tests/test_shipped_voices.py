"""The shipped voices are one speaker, so that they can meet inside a word."""

import numpy as np
import pytest

from polysvox.lingware.phonetics import distance
from polysvox.plugins.discovery import Plugins
from polysvox.prosody.timing import TimedPhone, TimedUtterance
from polysvox.synthesis.diphone.engine import DiphoneEngine
from polysvox.synthesis.diphone.inventory import read_inventory
from polysvox.synthesis.loudness import speech_gain

SHIPPED = ("de", "en", "es", "fr", "it")
LANGUAGES = {each.code: each for each in Plugins().installed().languages if each.code in SHIPPED}
CODES = sorted(LANGUAGES)


@pytest.mark.parametrize("code", CODES)
def test_a_voice_is_small_and_has_its_languages_sounds(code):
    folder = LANGUAGES[code].folder / "voice"
    assert sum(path.stat().st_size for path in folder.iterdir()) <= 20_000_000
    inventory = read_inventory(folder)
    pitches = [read_inventory(each.folder / "voice").pitch for each in LANGUAGES.values()]
    assert inventory.pitch == pytest.approx(np.median(pitches), rel=0.04)
    for phone, sound in LANGUAGES[code].phones.features.items():
        assert min(distance(sound, own) for own in inventory.sounds) < 0.5, phone


@pytest.mark.parametrize("base", CODES)
def test_any_two_languages_join_at_one_level(base):
    engine, random = DiphoneEngine(LANGUAGES), np.random.default_rng(0)
    vowels = sorted(LANGUAGES[base].phones.vowels)
    for code, language in LANGUAGES.items():
        phones = []
        for consonant in sorted(set(language.phones.features) - language.phones.vowels):
            vowel = str(random.choice(vowels))
            phones += [TimedPhone(consonant, code, 0.08), TimedPhone(vowel, base, 0.1)]
        samples = engine.render(TimedUtterance(tuple(phones), ()))
        assert np.abs(samples).max() < 1
        assert 20 * np.log10(speech_gain(samples)) == pytest.approx(0, abs=3)

"""Intonation as it reaches the listener: F0 and silence are measured in the written WAV."""

import functools

import numpy as np
import pytest
import soundfile

from polysvox import Synthesizer
from polysvox.training.voice.acoustics import FRAME_SECONDS, frames
from polysvox.training.voice.pitch import track_pitch

STATEMENTS = {
    "de": "Wir fahren morgen nach Bremen",
    "en": "You will be home in the morning",
    "fr": "Vous venez demain à la maison",
    "it": "Domani andiamo a Milano",
    "es": "Mañana volvemos a Granada",
}
# Each has two commas.
LISTS = {
    "de": "Wir wollen Bananen, Melonen, Rosinen und Mandeln.",
    "en": "We need lemons, melons, onions and almonds.",
    "fr": "Nous voulons du melon, du raisin, du jambon et du vin.",
    "it": "Vogliamo limoni, meloni, banane e mele.",
    "es": "Queremos limones, melones, manzanas y moras.",
}
CLAUSES = {
    "de": "Wenn wir wollen, gehen wir morgen baden.",
    "en": "When the rain is over, we will go home.",
    "fr": "Quand nous voulons, nous allons au marché.",
    "it": "Quando vogliamo, andiamo al mare.",
    "es": "Cuando no llueve, vamos a la montaña.",
}
LANGUAGES = pytest.mark.parametrize("code", STATEMENTS)


@functools.cache
def synthesizer(*codes):
    return Synthesizer(codes)


@pytest.fixture
def hear(tmp_path):
    def hear(text, *codes, ssml=False):
        """Semitones from the median by frame, NaN without voice; and which frames are silent."""
        synthesizer(*codes).speak(text, ssml=ssml).save(tmp_path / "speech.wav")
        samples, rate = soundfile.read(tmp_path / "speech.wav", dtype="float32")
        hertz = track_pitch(samples, rate, lowest=130)
        hertz[hertz == 0] = np.nan
        silent = np.abs(frames(samples, rate, rate // 100)).max(axis=1) < 0.003
        return 12 * np.log2(hertz / np.nanmedian(hertz)), silent

    return hear


def ending(semitones):
    """F0 in the last 60 ms of voice."""
    return np.median(semitones[np.isfinite(semitones)][-12:])


def inner_pauses(silent):
    """The first frame of each silence of 150 ms or more between sounds."""
    edges = np.flatnonzero(np.diff(silent))[1:-1].reshape(-1, 2)
    return [start for start, end in edges if (end - start) * FRAME_SECONDS >= 0.15]


@LANGUAGES
def test_a_statement_falls_and_the_same_words_as_a_question_rise(hear, code):
    assert ending(hear(STATEMENTS[code] + ".", code)[0]) < -2
    assert ending(hear(STATEMENTS[code] + "?", code)[0]) > 3.5


@LANGUAGES
@pytest.mark.parametrize("texts", [LISTS, CLAUSES], ids=["list", "clause"])
def test_at_a_comma_the_voice_stays_up_and_pauses(hear, code, texts):
    semitones, silent = hear(texts[code], code)
    pauses = inner_pauses(silent)
    assert len(pauses) == texts[code].count(",")
    for pause in pauses:
        assert ending(semitones[:pause]) > max(0, ending(semitones) + 3)


@LANGUAGES
def test_emphasis_makes_a_peak(hear, code):
    start, _, word = STATEMENTS[code].rpartition(" ")
    plain, _ = hear(f"{start} {word}.", code)
    stressed, _ = hear(f"<speak>{start} <emphasis>{word}</emphasis>.</speak>", code, ssml=True)
    late = len(plain) // 2
    assert np.nanpercentile(stressed[late:], 95) > np.nanpercentile(plain[late:], 95) + 2


def test_the_voice_does_not_jump_at_a_switch(hear):
    text = "Nun wollen wir all you need is love in einer Online Lounge lernen."
    (sentence,) = synthesizer("de", "en").analyze(text)[0].sentences
    assert [word.language for word in sentence.words[2:9]] == ["de", *["en"] * 5, "de"]
    steps = np.abs(np.diff(hear(text, "de", "en")[0]))
    # A voiced fricative alone makes the tracker step by nearly 2 semitones.
    assert np.nanmax(steps) < 2.5

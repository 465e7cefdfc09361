import random
from dataclasses import replace

import numpy as np
import pytest
from toy_prosody import ToyProsody, vowel_pitches

from polysvox.errors import LingwareError
from polysvox.lingware.phones import PhoneSet
from polysvox.phonology.representation import (
    Accent,
    Phone,
    Phrase,
    PhraseType,
    Syllable,
    Utterance,
)
from polysvox.prosody import weights
from polysvox.prosody.lenders import prosody_lender
from polysvox.prosody.model import Prosody
from polysvox.prosody.timing import PAUSE

WORDS = "ta- [2]pu-ma- [1]sa-na"


@pytest.fixture
def toy(tmp_path):
    return ToyProsody(tmp_path)


@pytest.fixture(params=["rules", "level weights"])
def any_model(request, toy):
    if request.param != "rules":
        toy.give_weights("qaa")
    return toy


def spoken(timed):
    return [phone.duration for phone in timed.phones if phone.symbol != PAUSE]


@pytest.mark.parametrize("words", [WORDS, "ta- [1]san"])
@pytest.mark.parametrize(
    ("kind", "lowest", "highest"), [("T", -5, -2.5), ("W", -5, -2.5), ("LF", -5, -2.5), ("Y", 5, 8)]
)
def test_the_phrase_type_decides_how_a_sentence_ends(any_model, words, kind, lowest, highest):
    assert lowest <= vowel_pitches(any_model.time(f"({kind}) {words}"), 1)[-1] <= highest


@pytest.mark.parametrize("kind", ["P", "LI", "LM"])
def test_a_comma_has_a_rise_and_a_pause(any_model, kind):
    timed = any_model.time(f"({kind}) {WORDS} #{{1}} (T) {WORDS}")
    assert vowel_pitches(timed, 1)[4] > 1.2
    assert timed.phones[11].symbol == PAUSE
    assert 0.15 < timed.phones[11].duration < timed.phones[-1].duration


@pytest.mark.parametrize("kind", ["T", "Y", "P"])
def test_an_emphatic_accent_is_higher_and_longer(any_model, kind):
    plain, emphatic = (any_model.time(f"({kind}) ta- [{level}]pu-ma") for level in "1E")
    assert vowel_pitches(emphatic)[1] > vowel_pitches(plain)[1] + 2
    assert spoken(emphatic)[3] > 1.2 * spoken(plain)[3]


def test_a_short_inclusion_keeps_its_stress_and_rhythm_in_the_base_melody(toy):
    toy.give_weights("qaa", semitones=-2, seconds=0.08)
    toy.give_weights("qab", semitones=4, seconds=0.12)
    timed = toy.time(f"ta- ta- <ki-[2]ta-ni- >{WORDS}")
    assert vowel_pitches(timed)[2:5] == pytest.approx([-2, -1, -2], abs=0.2)
    assert spoken(timed)[2:12] == pytest.approx([0.08] * 2 + [0.12] * 6 + [0.08] * 2)


def test_a_long_inclusion_takes_its_own_melody_without_a_jump(toy):
    toy.give_weights("qaa", semitones=-2)
    toy.give_weights("qab", semitones=4)
    timed = toy.time(f"ta- ta- ta- <ki-ta- mo-no- pu-ma- >{WORDS}")
    assert vowel_pitches(timed)[[0, 5, 6, 11]] == pytest.approx([-2, 4, 4, -2], abs=0.1)
    times, semitones = np.array([(point.time, point.semitones) for point in timed.pitch]).T
    assert np.abs(np.diff(semitones) / np.diff(times)).max() < 40


def test_a_language_without_weights_borrows_from_the_most_similar(toy):
    first, second = toy.languages.values()
    assert prosody_lender(first, [first, second]) is None
    toy.give_weights("qab", seconds=0.123)
    assert spoken(toy.time("ta")) == pytest.approx([0.123] * 2)
    unlike = replace(second, code="qa", phones=PhoneSet({"y": frozenset({"vowel", "rounded"})}))
    assert prosody_lender(first, [first, unlike, second]) is second
    assert prosody_lender(unlike, [first, second, unlike]) is unlike


@pytest.mark.parametrize(("departure", "seconds"), [(-50, 0.068), (50, 0.2)])
def test_durations_stay_intelligible_whatever_the_network_says(toy, departure, seconds):
    toy.give_weights("qaa", departure=departure, pause=departure)
    timed = toy.time("ta #{1} ta #{3} ta")
    assert spoken(timed) == pytest.approx([seconds] * 6)
    _, comma, _ = (phone.duration for phone in timed.phones if phone.symbol == PAUSE)
    assert 0.15 < comma < 0.35


def test_the_speaker_file_sets_the_tempo(toy):
    toy.give_weights("qaa")
    (toy.folder("qaa") / "speaker.toml").write_text("format = 1\ntempo = 1.25")
    assert spoken(toy.time("ta")) == pytest.approx([0.08] * 2)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("weights.npz", "", "cannot be read"),
        ("weights.npz", "PK\3\4 cut short", "cannot be read"),
        ("speaker.toml", "format = 1\ntempo = 0", "from 0.5 to 2"),
        ("speaker.toml", "format = 1\nspeed = 1", "'speed' is not one of"),
    ],
)
def test_a_broken_file_is_named(toy, name, content, message):
    toy.give_weights("qaa")
    (toy.folder("qaa") / name).write_text(content)
    with pytest.raises(LingwareError, match=f"{name}.*{message}"):
        toy.time("ta")


def test_weights_of_another_format_are_refused(toy, monkeypatch):
    toy.give_weights("qaa")
    monkeypatch.setattr(weights, "FORMAT", 99)
    with pytest.raises(LingwareError, match="not 99"):
        toy.time("ta")


def test_any_representation_keeps_its_phones_and_gets_an_orderly_melody(any_model):
    prosody, draw = Prosody(any_model.languages), random.Random(0)

    def syllable():
        code, symbols = draw.choice(["qaa", "qab"]), draw.choices("aistm", k=draw.randint(1, 4))
        phones = tuple(Phone(symbol, code, 0, draw.random() < 0.3) for symbol in symbols)
        return Syllable(phones, draw.choice(list(Accent)))

    def phrase(boundary):
        syllables = tuple(syllable() for _ in range(draw.randint(1, 6)))
        return Phrase(draw.choice(list(PhraseType)), syllables, boundary)

    for _ in range(60):
        phrases = (*(phrase(draw.randint(1, 6)) for _ in range(draw.randint(0, 3))), phrase(0))
        timed = prosody.time(Utterance("qaa", phrases))
        given = [phone.symbol for p in phrases for each in p.syllables for phone in each.phones]
        assert [phone.symbol for phone in timed.phones if phone.symbol != PAUSE] == given
        times = [0, *(point.time for point in timed.pitch), sum(p.duration for p in timed.phones)]
        assert np.diff(times).min() > 0
        assert all(-5.01 < point.semitones < 8.01 for point in timed.pitch)

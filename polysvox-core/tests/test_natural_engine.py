"""The natural engine with the shipped voices, on languages that they never met."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from toy_languages import TOY, install_plugin

from polysvox import PolysvoxError, PolysvoxWarning, Synthesizer
from polysvox.cli.main import main
from polysvox.lingware.language import read_language
from polysvox.lingware.phones import PhoneSet
from polysvox.prosody.timing import PitchPoint, TimedPhone, TimedUtterance
from polysvox.synthesis.loudness import speech_gain
from polysvox.synthesis.natural import network
from polysvox.synthesis.natural.engine import NaturalEngine
from polysvox.synthesis.natural.frames import SAMPLE_RATE
from polysvox.synthesis.voices import SHIPPED, shipped_voices
from polysvox.training.voice.pitch import track_pitch

LANGUAGES = {code: read_language(TOY / code) for code in ("qaa", "qab")}
DIPHONES = TOY.parent / "released" / "format-1" / "qaa" / "voice"


@pytest.fixture(scope="module", params=shipped_voices())
def engine(request):
    return NaturalEngine(LANGUAGES, shipped_voices()[request.param])


@pytest.fixture
def users_voices(toy_site, tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_data_path", lambda name: tmp_path / "data")
    return tmp_path / "data" / "voices"


def utterance(phones, seconds=0.12, semitones=0.0):
    timed = tuple(TimedPhone(phone, "qab", seconds) for phone in phones)
    return TimedUtterance(timed, (PitchPoint(0, semitones),))


def middle(samples, number, seconds=0.12):
    start, end = (round((number + share) * seconds * SAMPLE_RATE) for share in (0.3, 0.7))
    return samples[start:end]


def share_between(samples, lowest, highest):
    powers = np.abs(np.fft.rfft(samples * np.hanning(len(samples)), SAMPLE_RATE)) ** 2
    return powers[lowest:highest].sum() / powers.sum()


def pitch_of(audio):
    track = track_pitch(audio.samples, audio.sample_rate)
    return np.median(track[track > 0])


@pytest.mark.parametrize("semitones", [-7, 0, 11])
@pytest.mark.parametrize("seconds", [0.04, 0.12, 0.6])
def test_it_follows_the_durations_and_the_pitch(engine, semitones, seconds):
    samples = engine.render(utterance("_mamalama_", seconds, semitones))
    assert len(samples) == round(10 * seconds * SAMPLE_RATE)
    track = track_pitch(samples, SAMPLE_RATE)
    wanted = engine.median_pitch * 2 ** (semitones / 12)
    assert np.median(track[track > 0]) == pytest.approx(wanted, rel=0.03)


def test_a_new_languages_sounds_come_from_their_features_and_on_time(engine):
    samples = engine.render(utterance("_masi_"))
    a, s, i = (middle(samples, number) for number in (2, 3, 4))
    assert share_between(s, 3500, 12000) > 0.8
    assert share_between(a, 550, 1500) > 0.1 > 3 * share_between(i, 550, 1500)
    assert 20 * np.log10(speech_gain(samples)) == pytest.approx(0, abs=5)


def test_a_sound_with_a_feature_that_no_corpus_had_is_said_as_its_nearest():
    phones = {**LANGUAGES["qab"].phones.features, "ʂ": frozenset({"fricative", "retroflex"})}
    languages = {"qab": replace(LANGUAGES["qab"], phones=PhoneSet(phones))}
    samples = NaturalEngine(languages, SHIPPED / "woman").render(utterance("_aʂa_"))
    assert share_between(middle(samples, 2), 2000, 12000) > 0.5


def test_a_long_pause_is_silent_and_the_edges_do_not_click(engine):
    phones = utterance("ma_ma").phones
    samples = engine.render(
        TimedUtterance((*phones[:2], replace(phones[2], duration=1.5), *phones[3:]), ())
    )
    assert np.abs(samples[SAMPLE_RATE // 2 : 3 * SAMPLE_RATE // 2]).max() < 1e-5
    assert samples[0] == samples[-1] == 0
    assert middle(samples, 1).std() > 0.02


@pytest.mark.parametrize("seed", range(12))
def test_any_timed_phones_give_finite_samples_of_their_length(engine, seed):
    random = np.random.default_rng(seed)
    symbols = random.choice([*LANGUAGES["qab"].phones.features, "_", "_"], random.integers(0, 9))
    seconds = random.choice([0, 1e-5, 0.004, 0.08, 1.1], len(symbols))
    phones = tuple(map(TimedPhone, symbols.tolist(), ["qab"] * len(symbols), seconds.tolist()))
    samples = engine.render(TimedUtterance(phones, (PitchPoint(0, random.uniform(-40, 40)),)))
    assert abs(len(samples) - seconds.sum() * SAMPLE_RATE) <= 0.5
    assert samples.dtype == np.float32
    assert (np.abs(samples) < 1).all()


def test_the_samples_are_the_same_each_time_and_in_any_thread(engine):
    first = engine.render(utterance("_sumali_"))
    with ThreadPoolExecutor(3) as pool:
        for again in pool.map(engine.render, [utterance("_sumali_")] * 3):
            assert np.array_equal(again, first)


def test_the_networks_windows_leave_no_seam(engine, monkeypatch):
    whole = engine.render(utterance("_" + "masulino" * 4 + "_", 0.08))
    monkeypatch.setattr(network, "_WINDOW", 13)
    parted = engine.render(utterance("_" + "masulino" * 4 + "_", 0.08))
    assert np.abs(parted - whole).max() < 2e-3


def test_the_shipped_voices_are_small():
    assert sum(path.stat().st_size for path in SHIPPED.rglob("*")) < 20_000_000


def test_the_woman_speaks_by_default_and_a_call_may_ask_for_the_man(users_voices):
    tts = Synthesizer()
    assert tts.voices == ("woman", "man")
    woman, man = tts.speak("Puma sana."), tts.speak("Puma sana.", voice="man")
    assert np.array_equal(woman.samples, tts.speak("Puma sana.", voice="woman").samples)
    assert pitch_of(man) < 0.8 * pitch_of(woman)


@pytest.mark.parametrize("name", ["anna", "man"])
def test_a_voice_of_diphones_needs_no_engine_and_keeps_its_name(users_voices, name):
    shutil.copytree(DIPHONES, users_voices / name / "qaa")
    wanted = Synthesizer(engine="diphone", voice=str(DIPHONES)).speak("Puma sana.").samples
    for voice in (name, str(DIPHONES)):
        assert np.array_equal(Synthesizer(voice=voice).speak("Puma sana.").samples, wanted)


def test_a_package_registers_a_voice_with_settings_of_its_own(users_voices, toy_site, capsys):
    folder = toy_site / "slow"
    folder.mkdir()
    (folder / "voice.toml").write_text(
        f"format = 1\nengine = 'natural'\nspeaker = 'man'\nweights = '{SHIPPED / 'weights.npz'}'\n"
        "tempo = 0.6\n[durations]\nother = 1\n"
    )
    source = f"def register_voices(): return {{'slow': {str(folder)!r}}}"
    install_plugin(
        toy_site, "polysvox-voice-slow", f"import polysvox\n@polysvox.hookimpl\n{source}"
    )
    tts = Synthesizer()
    slow, usual = (tts.speak("Puma sana.", voice=voice).seconds for voice in ("slow", "man"))
    assert slow > 1.2 * usual
    assert main(["voice", "list"]) == 0
    assert ["slow", "natural"] in [line.split()[:2] for line in capsys.readouterr().out.split("\n")]


def test_a_plugin_that_gives_no_voices_by_name_is_named(toy_site):
    source = "import polysvox\n@polysvox.hookimpl\ndef register_voices(): return [7]"
    install_plugin(toy_site, "polysvox-voice-odd", source)
    with pytest.warns(PolysvoxWarning, match="polysvox-voice-odd"):
        assert Synthesizer().voices[:2] == ("woman", "man")


@pytest.mark.parametrize(
    ("manifest", "problem"),
    [
        ("format = 2\nengine = 'natural'", "'format' is 2"),
        ("format = 1\nengine = 'natural'", "'speaker' must be given"),
        ("format = 1\nengine = 'natural'\nspeaker = 'man'\ntempo = 9", "from 0.5 to 2"),
        (
            "format = 1\nengine = 'natural'\nspeaker = 'man'\nweights = 'voice.toml'",
            "cannot be read",
        ),
        (
            f"format = 1\nengine = 'natural'\nspeaker = 'x'\nweights = '{SHIPPED}/weights.npz'",
            "no sp",
        ),
        ("format = 1\nengine = 'organ'", "needs the engine 'organ'"),
    ],
)
def test_a_faulty_voice_gets_a_clear_error(users_voices, tmp_path, manifest, problem):
    (tmp_path / "voice.toml").write_text(manifest)
    with pytest.raises(PolysvoxError, match=problem):
        Synthesizer(voice=str(tmp_path)).speak("Puma.")


@pytest.mark.parametrize(
    ("options", "problem"),
    [
        ({"voice": "nobody"}, r"nor an installed voice \(woman, man"),
        ({"voice": "man", "engine": "diphone"}, "is for the engine 'natural'"),
        ({"voice": str(SHIPPED)}, "holds several voices"),
    ],
)
def test_a_wrong_choice_of_voice_says_what_there_is(users_voices, options, problem):
    with pytest.raises(PolysvoxError, match=problem):
        Synthesizer(**options).speak("Puma.")

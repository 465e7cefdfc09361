import shutil
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from toy_languages import TOY
from toy_speech import FORMANTS, HERTZ, write_corpus

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import read_language
from polysvox.lingware.phonetics import distance, is_geminate
from polysvox.prosody.timing import PitchPoint, TimedPhone, TimedUtterance
from polysvox.synthesis.diphone.engine import DiphoneEngine
from polysvox.synthesis.diphone.inventory import DECODED, SAMPLE_RATE, encode, undo_emphasis
from polysvox.synthesis.loudness import limit
from polysvox.training.voice.builder import build_voice
from polysvox.training.voice.corpus import read_corpus
from polysvox.training.voice.pitch import track_pitch


@pytest.fixture(scope="module")
def languages(tmp_path_factory):
    """qaa has a voice; qab has none."""
    folder = tmp_path_factory.mktemp("qaa")
    qaa = replace(read_language(TOY / "qaa"), folder=folder)
    recordings = read_corpus(write_corpus(folder / "corpus"), str)
    build_voice(recordings, qaa.phones, folder / "cache").save(folder / "voice")
    return {"qaa": qaa, "qab": read_language(TOY / "qab")}


@pytest.fixture(scope="module")
def engine(languages):
    return DiphoneEngine(languages)


def utterance(phones, seconds=0.12, semitones=0.0, language="qaa"):
    timed = tuple(TimedPhone(phone, language, seconds) for phone in phones)
    return TimedUtterance(timed, (PitchPoint(0, semitones),))


def middle(samples, number, seconds=0.12):
    start, end = (round((number + share) * seconds * SAMPLE_RATE) for share in (0.25, 0.75))
    return samples[start:end]


def strongest_hertz(samples):
    spectrum = np.abs(np.fft.rfft(samples * np.hanning(len(samples)), SAMPLE_RATE))
    return int(spectrum.argmax())


@pytest.mark.parametrize("semitones", [-6, 0, 7])
@pytest.mark.parametrize("seconds", [0.07, 0.3])
def test_pitch_and_duration_change_but_the_vowel_stays(engine, semitones, seconds):
    samples = engine.render(utterance("_mamama_", seconds, semitones))
    assert len(samples) == round(8 * seconds * SAMPLE_RATE)
    track = track_pitch(samples, SAMPLE_RATE)
    assert np.median(track[track > 0]) == pytest.approx(HERTZ * 2 ** (semitones / 12), rel=0.02)
    assert strongest_hertz(middle(samples, 4, seconds)) == pytest.approx(800, abs=130)


@pytest.mark.parametrize("language", ["qaa", "qab"])
@pytest.mark.parametrize(("vowel", "heard"), [("u", "u"), ("o", "u"), ("a", "a")])
def test_a_missing_diphone_phone_or_voice_falls_back_by_features(engine, language, vowel, heard):
    samples = engine.render(utterance(f"_s{vowel}_", language=language))
    assert strongest_hertz(middle(samples, 1)) > 4500
    assert strongest_hertz(middle(samples, 2)) == pytest.approx(FORMANTS[heard][0], abs=130)


def test_pauses_are_silent_and_joins_keep_the_level(engine):
    samples = engine.render(utterance("_ma_sa_", 0.3))
    assert np.abs(middle(samples, 3, 0.3)).max() < 1e-3
    periods = middle(samples, 2, 0.3)[: 10 * 320].reshape(10, -1).std(axis=1)
    assert periods.min() > 0.7 * periods.max()


def test_any_phone_string_gives_clean_samples_of_the_right_length(engine, languages):
    random = np.random.default_rng(3)
    symbols = [*languages["qaa"].phones.features, "_"]
    for count in [0, 1, 1, 2, 2, 3, 400, *random.integers(4, 30, 40)]:
        phones = tuple(
            TimedPhone(
                str(random.choice(symbols)),
                str(random.choice(list(languages))),
                float(random.choice([0, 1e-5, 0.004, 0.05, 0.1, 0.7])),
            )
            for _ in range(count)
        )
        times = np.sort(random.uniform(0, 2, random.integers(4)))
        pitch = tuple(PitchPoint(time, random.uniform(-40, 40)) for time in times)
        samples = engine.render(TimedUtterance(phones, pitch))
        assert samples.dtype == np.float32
        assert np.all(np.abs(samples) < 1)
        assert len(samples) == pytest.approx(sum(p.duration for p in phones) * SAMPLE_RATE, abs=3)


def test_speech_without_any_pause_is_rendered_in_parts(engine, monkeypatch):
    sizes, select = [], engine._selector.select
    monkeypatch.setattr(
        engine._selector, "select", lambda *given: sizes.append(len(given[0])) or select(*given)
    )
    phones = tuple(TimedPhone(p, "qaa", 0.05, starts_word=p == "m") for p in "ma" * 500)
    samples = engine.render(TimedUtterance(phones, ()))
    assert len(samples) == pytest.approx(50 * SAMPLE_RATE, abs=2)
    assert len(sizes) == 2 and max(sizes) < 700


def test_threads_and_fresh_engines_give_the_same_samples(engine, languages):
    utterances = [utterance(phones) for phones in ("_mati_", "_sukas_", "_tumi_")] * 4
    with ThreadPoolExecutor(4) as pool:
        rendered = list(pool.map(DiphoneEngine(languages).render, utterances))
    assert all(map(np.array_equal, rendered, map(engine.render, utterances)))


def test_a_voice_is_a_language_a_folder_or_an_installed_name(
    engine, languages, tmp_path, monkeypatch
):
    monkeypatch.setattr("platformdirs.user_data_path", lambda name: tmp_path)
    own = languages["qaa"].folder / "voice"
    shutil.copytree(own, tmp_path / "voices" / "anna" / "qaa")
    expected = engine.render(utterance("_ma_"))
    for voice in ("default", "qaa", "anna", str(own)):
        assert np.array_equal(DiphoneEngine(languages, voice).render(utterance("_ma_")), expected)
    with pytest.raises(PolysvoxError, match="default, qaa, anna"):
        DiphoneEngine(languages, "berta")
    with pytest.raises(PolysvoxError, match="no voice comes with qab"):
        DiphoneEngine({"qab": languages["qab"]})


@pytest.mark.parametrize("name", ["voice.toml", "diphones.npy", "samples.npy", "marks.npy"])
def test_a_damaged_voice_names_its_file(languages, tmp_path, name):
    folder = shutil.copytree(languages["qaa"].folder / "voice", tmp_path / "voice")
    (folder / name).write_bytes((folder / name).read_bytes()[:-40])
    with pytest.raises(PolysvoxError, match=name):
        DiphoneEngine(languages, str(folder))


def test_coding_noise_is_35_decibels_down():
    tone = 0.2 * np.sin(np.arange(4000) * 0.1)
    assert (undo_emphasis(DECODED[encode(tone)]) - tone).std() < tone.std() / 56


def test_the_limiter_bends_only_peaks():
    limited = limit(np.array([0.5, -0.9, 0.95, 30.0]))
    assert limited[0] == 0.5
    assert 0.8 < -limited[1] < limited[2] < limited[3] < 1


def test_features_rank_substitutes_and_find_geminates(languages):
    sounds = languages["qaa"].phones.features
    for phone, near, far in ("oui", "mnl", "tks", "lns", "iak"):
        assert distance(sounds[phone], sounds[near]) < distance(sounds[phone], sounds[far])
    assert is_geminate(sounds["t"], frozenset({"affricate", "postalveolar"}))
    assert not is_geminate(sounds["k"], sounds["t"])
    assert not is_geminate(sounds["a"], sounds["a"])

import shutil

import numpy as np
import pytest
import soundfile
from toy_languages import TOY
from toy_speech import RATE, random_utterance, say, write_corpus

from polysvox.cli.main import main
from polysvox.errors import PolysvoxError
from polysvox.lingware.language import read_language
from polysvox.synthesis.diphone.inventory import read_inventory
from polysvox.training.voice import builder as voice
from polysvox.training.voice import cutting
from polysvox.training.voice.acoustics import cepstra
from polysvox.training.voice.aligner import Slot, align
from polysvox.training.voice.corpus import read_corpus
from polysvox.training.voice.pitch import interpolate_pitch, mark_periods, track_pitch
from polysvox.training.voice.prompts import choose_prompts

PHONES = read_language(TOY / "qaa").phones


@pytest.fixture(autouse=True)
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setattr("platformdirs.user_cache_path", lambda name: tmp_path / "cache")


@pytest.mark.parametrize("hertz", [85, 150, 310])
def test_pitch_is_tracked_and_each_period_marked(hertz):
    samples = say("_asa_", [0.1, 0.3, 0.2, 0.3, 0.1], np.random.default_rng(0), hertz)
    track = track_pitch(samples, RATE)
    assert track[30:70] == pytest.approx(hertz, rel=0.02)
    assert not track[90:110].any()
    assert interpolate_pitch(track)[100] == pytest.approx(hertz, rel=0.1)
    marks = mark_periods(samples, RATE, track)
    steady = marks[(marks > 0.15 * RATE) & (marks < 0.35 * RATE)]
    assert np.diff(steady) == pytest.approx(RATE / hertz, rel=0.05)


def test_the_aligner_finds_boundaries_and_which_optional_sounds_were_spoken():
    random = np.random.default_rng(1)
    corpus, truths = [], []
    for _ in range(14):
        words, phones, durations = random_utterance(random)
        slots = [Slot("_", optional=True)]
        for word in words:
            slots += [Slot(phone, PHONES.features[phone]) for phone in word]
            slots.append(Slot("_", optional=True))
        slots.insert(-1, Slot("s", PHONES.features["s"], optional=True))
        corpus.append((cepstra(say(phones, durations, random), RATE), slots))
        truths.append((phones, np.cumsum(durations)))
    too_short = (corpus[0][0][:10], corpus[0][1])
    *alignments, nothing = align([*corpus, too_short])
    assert nothing == []
    errors = []
    for (_, slots), (phones, ends), segments in zip(corpus, truths, alignments, strict=True):
        assert "".join(slots[segment.slot].symbol for segment in segments) == phones
        errors += [abs(segment.end - end) for segment, end in zip(segments, ends, strict=True)]
    assert np.mean(errors) < 0.015


def test_prompts_reach_rare_diphones_and_add_to_earlier_ones():
    words = {"tˈata": 1000.0, "mˈimi": 1.0, "sˈuku": 1.0}
    assert set(next(choose_prompts(words, PHONES)).split()) == {*words, "|"}
    later = next(choose_prompts(words, PHONES, ["tˈata mˈimi " * 200]))
    assert later.count("sˈuku") > later.count("mˈimi")
    with pytest.raises(PolysvoxError, match="no word"):
        next(choose_prompts({"st": 1.0}, PHONES))


def test_prompts_are_added_from_the_frequent_known_words(toy_site, tmp_path, monkeypatch):
    listed = {"ta": 0.5, "puma": 0.1, "pm": 0.1, "nusulo": 0.1, "sana": 0.1}
    monkeypatch.setattr("wordfreq.available_languages", lambda: ["qaa"])
    monkeypatch.setattr("polysvox.training.lexicon.frequency.frequencies", lambda code: listed)
    path = tmp_path / "prompts.txt"
    path.write_text("mi\n")
    assert main(["voice", "prompts", str(path), "--language", "qaa", "--count", "2"]) == 0
    first, *added = path.read_text(encoding="utf-8").splitlines()
    assert (first, len(added)) == ("mi", 2)
    assert set(added[0].split()) == {"ta", "ˈpuma", "ˈsana", "|"}


def test_a_second_build_resumes_from_the_cache_and_gives_the_same_voice(tmp_path, monkeypatch):
    recordings = read_corpus(write_corpus(tmp_path / "corpus", 4), str)
    first = voice.build_voice(recordings, PHONES, tmp_path / "cache")
    monkeypatch.setattr(voice, "track_pitch", None)
    second = voice.build_voice(recordings, PHONES, tmp_path / "cache")
    assert first.diphones.tobytes() == second.diphones.tobytes()


def test_a_size_limit_drops_candidates_before_it_drops_kinds(tmp_path, monkeypatch):
    recordings = read_corpus(write_corpus(tmp_path / "corpus"), str)
    full = voice.build_voice(recordings, PHONES, tmp_path / "cache")
    limit = len(full.samples) // 2
    monkeypatch.setattr(voice, "cut_diphones", lambda takes: cutting.cut_diphones(takes, limit))
    small = voice.build_voice(recordings, PHONES, tmp_path / "cache")
    assert len(small.samples) <= limit
    kinds = [np.unique(each.diphones["sounds"][:, 1:3], axis=0) for each in (full, small)]
    assert np.array_equal(*kinds)


def test_recordings_with_text_become_a_voice_that_speaks(toy_site, tmp_path, capsys):
    corpus, built, wav = tmp_path / "corpus", tmp_path / "anna", tmp_path / "out.wav"
    (corpus / "wavs").mkdir(parents=True)
    random = np.random.default_rng(2)
    for number in range(4):
        samples = say("_tatita_", random.uniform(0.08, 0.2, 8), random)
        soundfile.write(corpus / "wavs" / f"{number}.flac", np.column_stack([samples] * 2), RATE)
    soundfile.write(corpus / "wavs" / "4.wav", np.zeros(100), RATE)
    (corpus / "metadata.csv").write_text("".join(f"{n}|Ta kita.\n" for n in range(5)))
    assert main(["voice", "build", str(corpus), "--language", "qaa", "-o", str(built)]) == 0
    assert "4.wav is left out" in capsys.readouterr().err
    assert read_inventory(built).pitch == pytest.approx(150, rel=0.02)
    assert main(["speak", "Ta kita sana.", "--voice", str(built), "-o", str(wav)]) == 0
    assert soundfile.read(wav)[0].std() > 0.02


@pytest.mark.parametrize(
    ("listing", "message"),
    [
        (None, "neither metadata.csv"),
        ("0|ta\nlost|ta\n", "transcriptions.csv:2:1: there is no audio file named lost"),
        ("0\n", "expected name|text"),
        ("0|tax\n", "'x' in"),
        ("noise|ta\n", "cannot be read as audio"),
        ("", "no recording"),
    ],
)
def test_a_bad_corpus_gets_one_clear_line(toy_site, tmp_path, capsys, listing, message):
    corpus = write_corpus(tmp_path / "corpus", 1)
    shutil.move(corpus / "transcriptions.csv", corpus / "noise.wav")
    if listing is not None:
        (corpus / "transcriptions.csv").write_text(listing)
    assert main(["voice", "build", str(corpus), "--language", "qaa", "-o", str(tmp_path)]) == 1
    error = capsys.readouterr().err
    assert message in error
    assert error.count("\n") == 1

import base64
import io
import json
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
import soundfile
import srt
import webvtt
from praatio import textgrid
from toy_languages import toy

from polysvox import Audio, PolysvoxError, PolysvoxWarning
from polysvox.cli.main import main
from polysvox.output.ssml import write_ssml
from polysvox.results.audio import resample
from polysvox.testing import KINDS

TEXT = f'Ta pm. "sana" <kita> --> & kosu.\n\nTa {"liki " * 30}puma sana!'
SPEAK = ["speak", "--engine", "recording"]


@pytest.fixture(scope="module")
def audio():
    return toy().speak(TEXT)


def test_words_point_into_the_whole_text_and_at_their_sound(audio):
    words = audio.timings.words
    assert [TEXT[word.start : word.end] for word in words] == [word.text for word in words]
    assert [(w.text, w.spoken) for w in words[:2]] == [("Ta", "Ta"), ("pm.", "puma")]
    assert (words[4].text, words[4].language, words[-1].end) == ("kosu", "qab", len(TEXT) - 1)
    for word in words:
        assert audio.samples[round((word.begin + word.finish) / 2 * audio.sample_rate)] > 0
    assert not audio.samples[round(words[-1].finish * audio.sample_rate) + 30 :].any()


def test_fragments_keep_their_place_in_the_whole_text(audio):
    chunks = toy().stream(TEXT[start : start + 3] for start in range(0, len(TEXT), 3))
    places = [word[2:] for chunk in chunks for word in chunk.timings.words]
    assert places == [word[2:] for word in audio.timings.words]


def test_subtitles_hold_the_text_as_written(audio, tmp_path):
    audio.save_timings(tmp_path / "a.srt")
    audio.save_timings(tmp_path / "a.vtt")
    cues = list(srt.parse((tmp_path / "a.srt").read_text(encoding="utf-8")))
    captions = webvtt.read(str(tmp_path / "a.vtt"))
    assert " ".join(cue.content for cue in cues).replace("\u2060", "").split() == TEXT.split()
    assert "&lt;kita&gt; --&gt; &amp;" in captions[0].raw_text
    assert len(cues) == len(captions) > 2
    assert all(cue.start < cue.end and cue.content.count("\n") <= 1 for cue in cues)
    assert cues[-1].end.total_seconds() == pytest.approx(audio.timings.words[-1].finish, abs=0.001)


def cues_of(text, path):
    toy().speak(text).save_timings(path / "a.srt")
    return [cue.content for cue in srt.parse((path / "a.srt").read_text(encoding="utf-8"))]


def test_subtitles_leave_markdown_out(tmp_path):
    text = "Ta **puma** [sana](http://example.org/a) ta. Ta *puma sana. Ta kosu* sana."
    assert cues_of(text, tmp_path) == ["Ta puma sana ta.", "Ta puma sana.", "Ta kosu sana."]


def test_a_subtitle_has_two_lines_at_most(tmp_path):
    text = " ".join("puma" * count for count in (6, 6, 6, 1, 7, 5, 6, 2, 6, 6))
    cues = cues_of(text, tmp_path)
    assert " ".join(cues).split() == text.split()
    assert max(cue.count("\n") for cue in cues) == 1


def test_timings_of_nothing_are_valid_files(tmp_path):
    assert len(cues_of("東", tmp_path)) == 1
    toy().speak("東").save_timings(tmp_path / "a.TextGrid")
    grid = textgrid.openTextgrid(str(tmp_path / "a.TextGrid"), includeEmptyIntervals=True)
    assert [len(tier.entries) for tier in grid.tiers] == [1, 1, 1]


def test_the_text_grid_opens_in_praatio(audio, tmp_path):
    audio.save_timings(tmp_path / "a.TextGrid")
    grid = textgrid.openTextgrid(str(tmp_path / "a.TextGrid"), False, "error")
    assert [each.label for each in grid.getTier("words").entries][:2] == ["Ta", "pm."]
    assert '"sana"' in grid.getTier("sentences").entries[0].label
    assert len(grid.getTier("phones").entries) == len(audio.timings.phones)
    assert grid.maxTimestamp == pytest.approx(audio.seconds)


def test_the_pho_file_lasts_as_long_as_the_audio(audio, tmp_path):
    audio.save_timings(tmp_path / "a.pho")
    rows = [line.split() for line in (tmp_path / "a.pho").read_text().splitlines()]
    assert [row[0] for row in rows[:4]] == ["_", "t", "a", "p"]
    assert sum(int(row[1]) for row in rows) == round(1000 * audio.seconds)
    places = [int(number) for row in rows for number in row[2::2]]
    assert places and all(0 <= place <= 100 for place in places)


def test_rate_pitch_and_volume():
    plain, changed = (
        toy().speak("Puma sana."),
        toy().speak("Puma sana.", rate=2, pitch=12, volume=2),
    )
    assert changed.seconds == pytest.approx(plain.seconds / 2, abs=0.01)
    assert changed.timings.pitch[1].hertz == pytest.approx(2 * plain.timings.pitch[1].hertz)
    assert changed.samples.max() == pytest.approx(2 * plain.samples.max())
    with pytest.raises(PolysvoxError, match=r"rate must be from 0\.25 to 4"):
        toy().speak("Puma", rate=float("nan"))


@pytest.mark.parametrize("rate", [8000, 44100])
def test_resampling_keeps_a_tone(rate):
    def tone(sample_rate):
        time = np.arange(int(0.7 * sample_rate)) / sample_rate
        return (0.5 * np.sin(np.pi * time / 0.7) ** 2 * np.sin(2 * np.pi * 440 * time)).astype("f")

    assert resample(Audio(tone(24000), 24000), rate).samples[:5000] == pytest.approx(
        tone(rate)[:5000], abs=1e-3
    )


@pytest.mark.parametrize("kind", ["wav", "flac", "ogg", "opus", "mp3"])
def test_the_ending_picks_the_format(toy_site, tmp_path, kind):
    path, timings = tmp_path / f"a.{kind}", tmp_path / "a.json"
    options = ["-o", str(path), "--sample-rate", "16000", "--timings", str(timings)]
    assert main([*SPEAK, "Puma sana.", *options]) == 0
    info = soundfile.info(path)
    assert (info.format.lower(), info.samplerate) == (kind.replace("opus", "ogg"), 16000)
    assert info.duration == pytest.approx(json.loads(timings.read_text())["seconds"], abs=0.1)


def test_an_unknown_ending_is_refused(toy_site, tmp_path, capsys):
    assert main([*SPEAK, "Puma", "-o", str(tmp_path / "a.m4a")]) == 1
    assert "must end in one of .wav" in capsys.readouterr().err


def test_raw_samples_go_to_standard_output(toy_site, capsysbinary):
    assert main([*SPEAK, "Puma sana.", "-o", "-", "--format", "pcm"]) == 0
    assert capsysbinary.readouterr().out == toy(pairs=False).speak("Puma sana.").pcm()


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in player is a shell script")
def test_without_an_output_it_plays_or_says_how(toy_site, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert main([*SPEAK, "Puma sana."]) == 1
    assert "-o speech.wav" in capsys.readouterr().err
    (tmp_path / "aplay").write_text(f'#!/bin/sh\n/bin/cat > "{tmp_path}/heard"\n')
    (tmp_path / "aplay").chmod(0o755)
    assert main([*SPEAK, "Puma sana."]) == 0
    assert (tmp_path / "heard").read_bytes() == toy(pairs=False).speak("Puma sana.").pcm()


def test_phonemize():
    assert toy().phonemize("Puma sana.\n\nKosu.") == "ˈpuma ˈsana\nkoˈsu"
    with pytest.warns(PolysvoxWarning, match="猫"):
        toy().phonemize("Puma 猫")


def test_ssml_marks_the_languages_and_keeps_all_text():
    text = "猫 Ta kosu nomo <sana> & kita. Lo kosu tulo."
    document = write_ssml(toy().analyze(text))
    assert '<lang xml:lang="qab">kosu nomo</lang> &lt;sana&gt;' in document
    assert "".join(ElementTree.fromstring(document).itertext()).split() == text.split()
    again = toy().analyze(document, ssml=True)
    assert KINDS["languages"](again[-1]) == "qab: Lo kosu tulo."


def test_jupyter_shows_trees_and_audio(audio):
    picture = ElementTree.fromstring(toy().analyze("Ta kosu <sana>.")[0]._repr_svg_())
    labels = {each.text: each.get("fill") for each in picture.findall(".//{*}text")}
    assert {"S_A", "NS_B", "kosu", "kosˈu", "<"} <= labels.keys()
    assert labels["NS_B"] != labels["S_A"]
    embedded = base64.b64decode(audio._repr_html_().split("base64,")[1].split('"')[0])
    assert soundfile.info(io.BytesIO(embedded)).frames == len(audio.samples)

import json

import pytest
import soundfile

from polysvox.cli.main import main

FLAGS = ["--languages", "qaa,qab", "--engine", "recording"]
LINE = "Ta liki liki puma sana."


@pytest.fixture
def speak(toy_site, tmp_path, capsys):
    def speak(cues, *more):
        text = "".join(f"00:{a:06.3f} --> 00:{b:06.3f}\n{LINE}\n\n" for a, b in cues)
        (tmp_path / "a.vtt").write_text(f"WEBVTT\n\n{text}")
        files = ["-i", "a.vtt", "-o", "a.wav", "--timings", "a.json"]
        files[1::2] = [str(tmp_path / name) for name in files[1::2]]
        assert main(["speak", "--fit-cues", *files, *FLAGS, *more]) == 0
        sentences = json.loads((tmp_path / "a.json").read_text())["sentences"]
        return [(each["begin"], each["finish"]) for each in sentences], capsys.readouterr().err

    return speak


def test_cues_start_on_time_and_are_hurried_only_as_needed(speak, tmp_path):
    [(begin, finish)], _ = speak([(20, 30)])
    natural = finish - begin
    assert begin == pytest.approx(20, abs=0.05)
    assert soundfile.info(tmp_path / "a.wav").duration == pytest.approx(30, abs=0.01)
    [(_, finish), (begin, _)], report = speak([(1, 1 + natural / 1.2), (9, 19)])
    assert (finish, begin) == pytest.approx((1 + natural / 1.2, 9), abs=0.06)
    assert "does not fit" not in report


def test_a_cue_that_does_not_fit_is_reported_and_delays_the_next(speak):
    [first, second], report = speak([(1, 1.2), (1.2, 20)], "--hurry", "1.25")
    assert (second[1] - second[0]) / (first[1] - first[0]) == pytest.approx(1.25, abs=0.01)
    assert first[1] < second[0] < first[1] + 0.1
    assert "cue 1 at 0:01.0 does not fit" in report and "cue 2" not in report


def test_only_subtitles_have_cues(toy_site, capsys):
    assert main(["speak", LINE, "--fit-cues", "-o", "-", *FLAGS]) == 1
    printed = capsys.readouterr()
    assert "only subtitles" in printed.err and not printed.out

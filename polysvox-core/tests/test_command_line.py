import io
import json
import sys

import pytest
import soundfile
from toy_languages import RecordingEngine, toy

from polysvox.cli.main import main


@pytest.fixture
def run(toy_site, capsys, monkeypatch):
    def run(*arguments, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        try:
            status = main(arguments)
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


def test_json_follows_the_contract(run):
    status, out, _ = run("analyze", "--format", "json", "Ta sopun sanin.")
    (sentence,) = json.loads(out)["sentences"]
    assert status == 0
    assert {key: sentence[key] for key in ("start", "end", "language", "parsed")} == {
        "start": 0,
        "end": 15,
        "language": "qaa",
        "parsed": True,
    }
    assert sentence["phonology"].startswith("#{0} (")
    assert sentence["words"][1] == {
        "start": 3,
        "end": 8,
        "text": "sopun",
        "language": "qaa",
        "pos": "NOUN",
        "known": True,
        "spoken": "sopun",
        "ipa": "soˈpun",
        "morphs": [
            {"start": 3, "end": 7, "text": "sopu", "language": "qab"},
            {"start": 7, "end": 8, "text": "n", "language": "qaa"},
        ],
    }
    assert sentence["words"][-1]["spoken"] == ""


def test_each_line_gives_one_object(run):
    _, out, _ = run("analyze", "--format", "json", "--lines", stdin="puma\r\n\nkita\u2028puma\n")
    assert [json.loads(line)["text"] for line in out.splitlines()] == ["puma", "", "kita\u2028puma"]


def test_blank_lines_part_paragraphs(run):
    _, out, _ = run("analyze", "--format", "json", stdin="puma\nsana\r\n \r\n\r\nkita\n")
    assert [json.loads(line)["text"] for line in out.splitlines()] == ["puma\nsana", "kita"]


@pytest.mark.parametrize(
    ("form", "shown"),
    [
        ("text", "qaa\tTa [qab kosu] sana.\n"),
        ("tree", '        NS_B "kosu" [kosˈu]\n'),
        ("ipa", "koˈsu ˈsana\n"),
        ("phonology", "\\B\\"),
    ],
)
def test_formats(run, form, shown):
    assert shown in run("analyze", "--format", form, "--base", "qaa", "Ta kosu sana.")[1]


def test_languages_are_listed_with_their_packages(run):
    languages = json.loads(run("languages", "--format", "json")[1])
    assert [(each["code"], each["package"], each["version"]) for each in languages] == [
        ("qaa", "polysvox-lang-qaa", "1.2"),
        ("qab", "polysvox-lang-qab", "1.2"),
    ]
    assert "Alpha" in run("languages")[1]


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["analyze", "--languages", "xx", "puma"], 1, "install the package polysvox-lang-xx"),
        (["analyze", "-i", "missing.txt"], 1, "missing.txt"),
        (["analyze", "--formt", "json"], 2, "--formt"),
        (["analyze", "puma", "-i", "file.txt"], 2, "not allowed with"),
        ([], 2, "COMMAND"),
    ],
)
def test_errors_are_one_line(run, arguments, status, message):
    found, out, error = run(*arguments)
    assert (found, out, error.count("\n")) == (status, "", 1)
    assert message in error


def test_what_cannot_be_said_is_reported_once(run):
    status, _, error = run("analyze", "--lines", stdin="puma 猫\nkita 猫\n")
    assert (status, error.count("猫")) == (0, 1)


def test_explain_names_entries_inclusions_and_the_runner_up(run):
    _, out, _ = run("explain", "Ta mono nomo sana.")
    assert 'NS_B "mono" [monˈo] +75  qab/lexicon/morphemes.lex:5' in out.replace("\\", "/")
    assert "included by NOM_A +50" in out
    assert "runner-up: NOUN qaa:mono [mˈana], -5 before context" in out
    assert out.strip() == toy(pairs=False).explain("Ta mono nomo sana.").strip()


@pytest.mark.parametrize("name", ["out.wav", "out.flac"])
def test_speak_writes_what_a_plugins_engine_renders(run, tmp_path, name):
    assert (
        run("speak", "--engine", "recording", "-o", str(tmp_path / name), stdin="Puma sana.")[0]
        == 0
    )
    samples, rate = soundfile.read(tmp_path / name)
    assert (rate, len(samples)) == (1000, len(toy(pairs=False).speak("Puma sana.").samples))
    assert samples.max() == pytest.approx(0.25, abs=0.001)


def test_the_phonological_representation_is_all_that_speech_needs(run, tmp_path):
    text, speak = "Ta kosu nomo sana. Puma kita?", ("speak", "--engine", "recording", "-o")
    notation = run("analyze", "--format", "phonology", text)[1]
    run(*speak, str(tmp_path / "a.wav"), text)
    run(*speak, str(tmp_path / "b.wav"), "--phonology", notation)
    assert (tmp_path / "a.wav").read_bytes() == (tmp_path / "b.wav").read_bytes()


def test_empty_input_gives_an_empty_sound(run, tmp_path):
    assert run("speak", "--engine", "recording", "-o", str(tmp_path / "out.wav"))[0] == 0
    assert soundfile.info(tmp_path / "out.wav").frames == 0
    assert run("analyze") == (0, "", "")


@pytest.mark.parametrize(("failure", "status"), [(KeyboardInterrupt, 130), (OSError, 1)])
def test_a_failure_leaves_the_existing_file(run, tmp_path, monkeypatch, failure, status):
    def fail(*_):
        raise failure

    monkeypatch.setattr(RecordingEngine, "render", fail)
    folder = tmp_path / "out"
    folder.mkdir()
    (folder / "old.wav").write_bytes(b"old")
    assert run("speak", "--engine", "recording", "-o", str(folder / "old.wav"), "puma")[0] == status
    assert [path.read_bytes() for path in folder.iterdir()] == [b"old"]

"""A sentence that could be in either language: the text before, a declaration, a preference."""

import pytest
from toy_languages import copy_of_toy, installed, toy

from polysvox import PolysvoxError, Synthesizer
from polysvox.text.context import locale_languages
from polysvox.text.passage import Passage

EITHER, QAA, QAB = "Mono mipa.", "Ta puma sana.", "Lo kosu tulo."


def languages(text, tts=None):
    return [sentence.language for sentence in (tts or toy()).sentences(text)]


def test_a_paragraph_without_evidence_follows_the_one_before():
    assert languages(EITHER) == ["qaa"]
    assert languages(f"{QAB}\n\n{EITHER}\n\n{QAA}\n\n{EITHER}") == ["qab", "qab", "qaa", "qaa"]


def test_lines_stand_alone():
    lines = toy().passages(f"{QAB}\n{EITHER}", lines=True)
    assert [languages(line) for line in lines] == [["qab"], ["qaa"]]


def test_passages_read_the_same_a_second_time():
    passages = list(toy().passages(f"{EITHER}\n\n{QAB}"))
    assert languages(passages) == languages(passages) == ["qaa", "qab"]


def test_a_declared_language_is_evidence_and_no_order():
    declared = [Passage(QAA), Passage(EITHER, hint="qab"), Passage(QAA, hint="qab")]
    assert languages(declared) == ["qaa", "qab", "qaa"]


def test_a_preference_yields_to_evidence_and_to_the_text_before():
    tts = toy(prefer=("qab",))
    assert languages(EITHER, tts) == ["qab"]
    assert languages(f"{QAA}\n\n{EITHER}", tts) == ["qaa", "qaa"]


def test_a_preference_must_be_loaded():
    with pytest.raises(PolysvoxError, match="not among those loaded"):
        toy("qaa", prefer=("qab",))


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({}, []),
        ({"LANG": "C.UTF-8", "LANGUAGE": "fr"}, []),
        ({"LANG": "de_CH.UTF-8", "LC_ALL": "POSIX"}, []),
        ({"LANG": "de_CH.UTF-8", "LANGUAGE": "fr_CH:fr:it"}, ["fr", "it", "de"]),
        ({"LANG": "de_DE@euro", "LC_MESSAGES": "ca_ES"}, ["ca"]),
    ],
)
def test_the_locale_names_languages(monkeypatch, variables, expected):
    for name in ("LC_ALL", "LC_MESSAGES", "LANG", "LANGUAGE"):
        monkeypatch.delenv(name, raising=False)
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert locale_languages() == expected


def test_the_locale_is_the_default_preference(monkeypatch):
    monkeypatch.setenv("LC_MESSAGES", "qab_XX.UTF-8")
    assert languages(EITHER, Synthesizer(_installed=installed())) == ["qab"]
    assert languages(EITHER, Synthesizer(prefer=(), _installed=installed())) == ["qaa"]
    assert languages(EITHER, Synthesizer(["qaa"], _installed=installed())) == ["qaa"]


def test_a_language_restates_its_costs(tmp_path):
    root = copy_of_toy(tmp_path)
    (root / "qaa/costs.toml").write_text("format = 1\n[fragments]\nno_parse = -500\n")
    assert next(toy().sentences(QAA)).parsed
    assert not next(Synthesizer(_installed=installed(root)).sentences(QAA)).parsed
    (root / "qaa/costs.toml").write_text("format = 1\n[foreign]\nnoun = 900\n")
    with pytest.raises(PolysvoxError, match="no penalty named 'noun'"):
        Synthesizer(["qaa"], _installed=installed(root))

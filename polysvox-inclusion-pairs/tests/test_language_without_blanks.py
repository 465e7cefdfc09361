"""A third party's language beside English, with the examples of the 2007 paper, Section 5.5."""

from pathlib import Path

import pytest

from polysvox import PolysvoxWarning, Synthesizer
from polysvox.lingware.language import read_language
from polysvox.plugins.discovery import Plugins
from polysvox.testing import KINDS, check_plugin

CHINESE = Path(__file__).parent / "chinese"


@pytest.fixture(scope="module")
def tts():
    installed = Plugins().installed()
    installed.languages.append(read_language(CHINESE))
    return Synthesizer(["zh", "en"], _installed=installed)


@pytest.mark.parametrize(
    ("text", "words", "languages"),
    [
        ("研究生一般年龄大。", "研究生 一般 年龄 大 。", "zh: 研究生一般年龄大。"),
        ("他在研究生命起源。", "他 在 研究 生命 起源 。", "zh: 他在研究生命起源。"),
        (
            "他在研究software起源。",
            "他 在 研究 software 起源 。",
            "zh: 他在研究[en software]起源。",
        ),
    ],
)
def test_syntax_finds_the_words(tts, text, words, languages):
    paragraph = tts.analyze_paragraph(text)
    assert [KINDS[kind](paragraph) for kind in ("morphs", "languages", "parsed")] == [
        words,
        languages,
        "yes",
    ]


def test_it_speaks_with_a_borrowed_voice(tts):
    with pytest.warns(PolysvoxWarning, match="Chinese has no (voice|prosody)"):
        assert abs(tts.speak("研究生一般年龄大。").samples).max() > 0.1


def test_check_finds_no_error():
    assert not any(problem.is_error for problem in check_plugin(CHINESE))

"""Phones for other programs, on the invented languages."""

import pytest
from toy_languages import toy

from polysvox import PolysvoxError
from polysvox.cli.main import main

TEXT = "Ta puma, ta kosu sana? (Liki) mipa!"


@pytest.mark.parametrize(
    ("notation", "expected"),
    [
        ({}, "ta ˈpuma, ta koˈsu ˈsana?\n(ˈliki) ˈmipa!"),
        ({"keep_punctuation": False, "sentence_separator": " | "}, "ta ˈpuma ta koˈsu ˈsana | ˈl"),
        ({"symbols": "espeak"}, "ta pˈuma, ta kosˈu sˈana?\nlˈiki mˈipa!"),
        ({"symbols": "sampa"}, 'ta "puma, ta ko"su "sana<?>\n'),
        ({"stress": "none", "syllable_separator": "."}, "ta pu.ma, ta ko.su sa.na?"),
        ({"phone_separator": " ", "word_separator": " / "}, "t a / ˈp u m a, / t a / k o ˈs u /"),
        ({"language_marks": True}, "(qaa)ta ˈpuma, ta (qab)koˈsu (qaa)ˈsana?\n((qaa)ˈliki)"),
    ],
)
def test_notations(notation, expected):
    assert toy(base="qaa").transcribe(TEXT, **notation).startswith(expected)


def test_many_texts_give_one_result_each():
    assert toy("qaa").transcribe(iter(["puma", "", "liki."])) == ["ˈpuma", "", "ˈliki."]


@pytest.mark.parametrize("method", ["phonemize", "analyze", "speak", "explain"])
def test_a_list_is_no_text(method):
    with pytest.raises(PolysvoxError, match=rf"{method}\(\) takes one text"):
        getattr(toy("qaa"), method)(["pu", "ma"])


def test_a_symbol_set_of_one_s_own(tmp_path):
    path = tmp_path / "own.toml"
    phones = '"# p" = "P"\n"ˈ u" = ["ˈU", "W"]\n'
    path.write_text(f'format = 1\n[characters]\n"ˈ" = "1"\n[phones]\n{phones}', encoding="utf-8")
    found = toy("qaa").transcribe("puma mipa.", symbols=str(path), phone_separator="-")
    assert found == "P-1U-W-m-a m-1i-p-a"


@pytest.mark.parametrize("notation", [{"symbols": "arpa"}, {"symbols": "no.toml"}, {"stress": "x"}])
def test_a_bad_notation_is_one_clear_error(notation):
    with pytest.raises(PolysvoxError, match=next(iter(notation.values()))):
        toy("qaa").transcribe("puma", **notation)


def test_the_command_gives_a_line_for_each_line(toy_site, capsys):
    text = "Puma sana. Liki mipa.\n\nTa puma"
    assert main(["phonemize", "--base", "qaa", "--lines", "--stress", "none", text]) == 0
    assert capsys.readouterr().out == "puma sana. liki mipa.\n\nta puma\n"

import os
import subprocess
import sys
import threading

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toy_languages import TOY, toy

from polysvox import PolysvoxError
from polysvox.testing import KINDS
from polysvox.text.decoding import decode, read_arriving
from polysvox.text.paragraphs import LONGEST_PARAGRAPH

TEXT = "Grüße aus Genève, à bientôt!\nÉté im Öltank.\n"
ENCODINGS = [
    "utf-8",
    "utf-8-sig",
    "utf-16",
    "utf-16-le",
    "utf-16-be",
    "utf-32",
    "cp1252",
    "latin-1",
]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_every_way_of_saving_gives_the_same_text(encoding, line_end):
    assert decode(TEXT.replace("\n", line_end).encode(encoding), "file") == TEXT


@pytest.mark.parametrize(
    ("content", "encoding", "message"),
    [
        (bytes(range(256)) * 4, None, "binary file"),
        (b"%PDF-1.7 text", None, "PDF file"),
        (TEXT.encode("mac-roman"), None, "line 1.*--encoding"),
        (TEXT.encode("cp850"), None, "line 1.*--encoding"),
        (TEXT.encode() + b"\xe9 ", None, "line 3: not valid utf-8"),
        (TEXT.encode("latin-1"), "utf-8", "line 1: not valid utf-8"),
        (b"text", "rot13", "not a known encoding"),
    ],
)
def test_what_cannot_be_decoded_surely_is_refused(content, encoding, message):
    with pytest.raises(PolysvoxError, match=message):
        decode(content, "file", encoding)


def test_a_named_encoding_overrides():
    assert decode(TEXT.encode("mac-roman"), "file", "mac-roman") == TEXT


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_a_pipe_is_read_as_it_arrives(encoding):
    content, (outlet, inlet) = TEXT.encode(encoding), os.pipe()
    os.write(inlet, content[:21])
    with os.fdopen(outlet, "rb") as pipe:
        fragments = read_arriving(pipe, "pipe", None, lambda start: False)
        first = next(fragments)
        os.write(inlet, content[21:])
        os.close(inlet)
        assert first.startswith("Grüße")
        assert first + "".join(fragments) == TEXT


def test_speech_starts_before_the_text_has_ended():
    given = []

    def fragments():
        for fragment in ["Ta pm", ". sa", "na.", " Ki", "ta ", "sana.\n", "\nPuma"]:
            given.append(fragment)
            yield fragment

    chunks = [(len(given), chunk.seconds) for chunk in toy().stream(fragments())]
    assert [count for count, _ in chunks] == [4, 7, 7]
    assert [seconds for _, seconds in chunks] == [c.seconds for c in toy().stream("".join(given))]


@pytest.mark.parametrize(
    ("text", "sentences"),
    [
        ("# Puma\nkita sana.", "Puma | kita sana."),
        ("Puma sana:\n- kita\n- liki puma\n* kita", "Puma sana: | kita | liki puma | kita"),
        ("Puma\nMono\nPuma", "Puma | Mono | Puma"),
        ("Ta liki\npuma sana\nkita.", "Ta liki\npuma sana\nkita."),
        (f"Ta {'liki ' * 10}\nPuma sana.", f"Ta {'liki ' * 10}\nPuma sana."),
        ("> Puma\n> sana.\n\n---", "Puma\n> sana."),
    ],
)
def test_layout_ends_sentences(text, sentences):
    assert KINDS["sentences"](toy().analyze_paragraph(text)) == sentences


@pytest.mark.parametrize(
    "text",
    [
        "Ta **liki** `puma` _sana_.",
        "TA LIKI PUMA SANA.",
        "Ta\u00a0li\u200bki\u2009pu\u00adma\u202fsana.",
        "Ta łiki púmä sa\u0301ňa.",
        "\ufeffＴａ liki puma sana\ufe0f.",
    ],
)
def test_typography_does_not_change_the_reading(text):
    paragraph = toy().analyze_paragraph(text)
    assert KINDS["ipa"](paragraph) == KINDS["ipa"](toy().analyze_paragraph("Ta liki puma sana."))
    assert (KINDS["parsed"](paragraph), paragraph.unspoken) == ("yes", ())


def test_limits_are_refused_before_any_work():
    with pytest.raises(PolysvoxError, match="limit is 2,000,000"):
        toy().analyze("a" * (LONGEST_PARAGRAPH + 1))
    with pytest.raises(PolysvoxError, match="use stream"):
        toy().speak("puma " * 30_000)


def test_threads_share_one_synthesizer():
    texts = [f"Ta {'liki ' * count}pumakosun tulin. Lo kosu tulo." for count in range(8)]
    found = {}
    shared = toy(style="casual")
    threads = [
        threading.Thread(target=lambda t=text: found.update({t: shared.analyze(t)}))
        for text in texts
    ]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert found == {text: toy().analyze(text) for text in texts}


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.binary(max_size=30))
def test_any_bytes_give_text_or_a_clear_error(content):
    try:
        assert "\r" not in decode(content, "file")
    except PolysvoxError as error:
        assert str(error).startswith("file")


def test_colour_codes_are_reported_and_not_read():
    paragraph = toy().analyze_paragraph("\x1b[1;32mPuma\x1b[0m sana.")
    assert (KINDS["spoken"](paragraph), len(paragraph.unspoken)) == ("Puma sana", 2)


def test_the_locale_does_not_matter(toy_site):
    ascii_only = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    path = os.pathsep.join([str(toy_site), str(TOY.parent)])
    command = [sys.executable, "-m", "polysvox", "analyze", "--languages", "qaa", "--format", "ipa"]
    environment = os.environ | ascii_only | {"PYTHONPATH": path}
    assert (
        subprocess.check_output([*command, "Púma".encode()], env=environment).decode() == "ˈpuma\n"
    )

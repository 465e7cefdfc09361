"""Documents through the API and the commands: pauses, manners, offsets and languages."""

import io
import json
import sys
from itertools import pairwise

import pytest
from toy_documents import docx, read
from toy_languages import install_plugin

from polysvox import PolysvoxError, Synthesizer
from polysvox.cli.main import main
from polysvox.documents import Block, Document, Section, read_document
from polysvox.text.markdown import read_markup

FLAGS = ["--languages", "qaa,qab"]
STORY = "# Puma\n\nPuma sana. Puma sana.\n\nPuma sana.\n\n* * *\n\n- Puma\n\n- Puma\n\n> Puma sana."
WORD_FILE = docx("<w:p><w:r><w:t>Puma sana.</w:t></w:r></w:p>")


@pytest.fixture
def tts(toy_site):
    return Synthesizer(["qaa", "qab"], engine="recording")


@pytest.mark.filterwarnings("ignore::polysvox.PolysvoxWarning")
@pytest.mark.parametrize(
    "form", [str, lambda text: read("a.md", text), iter], ids=["text", "document", "fragments"]
)
def test_each_kind_has_its_pause_and_manner(tts, form):
    chunks = list(tts.stream(form(STORY)))
    spoken = [chunk for chunk in chunks if chunk.timings.sentences]
    heading, sentence, paragraph, scene, item, _ = (
        a.seconds - a.timings.sentences[-1].finish + b.timings.sentences[0].begin
        for a, b in pairwise(spoken)
    )
    assert sentence + 0.2 < item + 0.01 < paragraph < heading < scene
    title, plain, *_, listed, quoted = (max(p.hertz for p in c.timings.pitch) for c in spoken)
    assert title > 1.05 * listed and quoted < 0.95 * plain


def test_timings_of_a_markdown_file_count_its_characters(tts, tmp_path):
    text = "---\ntitle: x\n---\n> Ta **liki**\n> [puma](a.b/c) sana."
    (tmp_path / "a.md").write_text(text)
    words = tts.speak(tmp_path / "a.md").timings.words
    assert [text[word.start : word.end] for word in words] == ["Ta", "liki", "puma", "sana"]


def test_timings_of_other_documents_count_their_text(tts):
    document = read("a.html", "<h1>Kita</h1><hr><p>Puma <b>sana</b>.")
    words = tts.speak(document).timings.words
    assert [document.text[word.start : word.end] for word in words] == ["Kita", "Puma", "sana"]


@pytest.mark.parametrize(("declared", "hint"), [("qaa", "qaa"), ("qab", "qaa"), ("nl", "qaa")])
def test_a_declared_language_is_tested_on_the_text(tts, declared, hint):
    body = Block("Ta liki puma sana. " * 4)
    document = Document(
        (Section("", (Block("1"), body, Block("2", language="qab"))),), language=declared
    )
    hints = [passage.hint for passage in tts.passages(document)]
    assert hints == [hint, hint, hint if declared == "qab" else "qab"]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("See [the *guide*](https://a.org/b_c) and ![a barn](b.png).", "See the guide and a barn."),
        ("True.[1] A man[^1] and a[1].", "True. A man and a[1]."),
        ("## A ##\r\n- [x] b\n  • `c_d`", " A \r\n  b\n   c_d"),
        ("```sh\nls\n```", "\nls\n"),
        *((text, text) for text in ("2*3*4", "[Ann]: Hello.", "[sic](!)", r"C:\.x [a]:", ">5 <b>")),
    ],
)
def test_markdown_in_plain_text(text, shown):
    marks = read_markup(text).marks
    assert "".join(each for place, each in enumerate(text) if place not in marks) == shown


def analysed(capsys, *arguments):
    assert main(["analyze", "--format", "json", *FLAGS, *map(str, arguments)]) == 0
    return [json.loads(line)["text"] for line in capsys.readouterr().out.splitlines()]


def test_the_kind_comes_from_content_name_or_flag(toy_site, tmp_path, capsys, monkeypatch):
    (tmp_path / "a.md").write_text("*Puma*\nsana.")
    (tmp_path / "wrong.html").write_bytes(WORD_FILE)
    assert analysed(capsys, "-i", tmp_path / "a.md") == ["Puma sana."]
    assert analysed(capsys, "-i", tmp_path / "a.md", "--lines") == ["*Puma*", "sana."]
    assert analysed(capsys, "-i", tmp_path / "a.md", "--input-format", "text") == ["*Puma*\nsana."]
    assert analysed(capsys, "-i", tmp_path / "wrong.html") == ["Puma sana."]
    assert analysed(capsys, "<p>Puma</p>", "--input-format", "html") == ["Puma"]
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(WORD_FILE)))
    assert analysed(capsys) == ["Puma sana."]


def test_text_prints_markdown_and_tells_of_skipped_notes(tmp_path, capsys):
    (tmp_path / "a.html").write_text('<h2>A</h2><p>B *<span class="footnote">C</span>')
    assert main(["text", str(tmp_path / "a.html")]) == 0
    printed = capsys.readouterr()
    assert printed.out == '---\ntitle: "A"\n---\n\n## A\n\nB \\*\n' and "--notes" in printed.err


def test_without_the_extra_the_error_names_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "pysubs2", None)
    monkeypatch.delitem(sys.modules, "polysvox.readers.subtitles", raising=False)
    with pytest.raises(PolysvoxError, match=r"pip install .*\[documents\]"):
        read("a.vtt", "WEBVTT\n")


def test_a_plugin_adds_a_reader(site, tmp_path):
    plugin = """
from polysvox import hookimpl
from polysvox.documents import Block, Document, Reader, Section

def read(source):
    return Document((Section("", (Block(source.text()[::-1]),)),))

@hookimpl
def register_readers(): return {"backwards": Reader(read, (".back",))}
"""
    install_plugin(site, "polysvox-backwards", plugin)
    (tmp_path / "a.back").write_text("amuP")
    assert read_document(tmp_path / "a.back").text == "Puma"

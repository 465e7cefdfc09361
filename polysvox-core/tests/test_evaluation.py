"""The bracketed corpus, and the figures that are drawn from it."""

import json
import random
from pathlib import Path

import pytest

from polysvox.analysis.tree import Node
from polysvox.authoring.evaluation import Evaluation, Miss, read_corpus
from polysvox.cli.main import main
from polysvox.errors import PolysvoxError
from polysvox.results.paragraph import Morph, Paragraph, Sentence, Word

Capture = pytest.CaptureFixture[str]


def analysis(line: str) -> Paragraph:
    """What an analyser would say that agreed with `line`. Words in capitals are unknown."""
    ((_, base, text, labels),) = read_corpus(line, "found")
    words, start = [], 0
    for written in text.split(" "):
        end = start + len(written)
        morphs = tuple(Morph(i, i + 1, text[i], labels[i]) for i in range(start, end))
        words.append(Word(start, end, written, base, "X", not written.isupper(), "", "", morphs))
        start = end + 1
    root = Node("S", base, 0, len(text))
    return Paragraph(text, (Sentence(0, len(text), base, True, "", tuple(words), root),))


def evaluate(*pairs: tuple[str, str]) -> Evaluation:
    evaluation = Evaluation()
    for labelled, found in pairs:
        evaluation.add(read_corpus(labelled, "labelled")[0], analysis(found))
    return evaluation


def test_confusion_precision_and_recall() -> None:
    figures = evaluate(
        ("aa\tone two [bb three four] [* five] 6", "aa\tone [bb two three] [cc four five] 6"),
        ("bb\tseven [aa eight]", "aa\t[bb seven] eight"),
    ).to_dict()
    assert figures["sentence_language"] == {"count": 2, "right": 1, "percent": 50.0}
    assert figures["confusion"] == {
        "aa": {"aa": {"aa": 1, "bb": 1}, "bb": {"bb": 1, "cc": 1}},
        "bb": {"aa": {"aa": 1}, "bb": {"bb": 1}},
    }
    assert figures["scores"]["aa"]["foreign"] == {
        "words": 2,
        "precision": 33.3,
        "recall": 50.0,
        "f": 40.0,
    }
    assert figures["scores"]["aa"]["cc"] == {"words": 0, "precision": 0.0, "recall": None, "f": 0.0}
    assert figures["total"]["base"] == {"words": 3, "precision": 100.0, "recall": 66.7, "f": 80.0}


def test_a_mixed_word_needs_every_letter_unless_no_boundary_is_given() -> None:
    evaluation = evaluate(
        (
            "aa\t[bb ab]cd [bb ab]-cd [mixed abcd] [mixed ab]",
            "aa\t[bb abc]d [bb ab-]cd a[bb bcd] [bb ab]",
        )
    )
    assert evaluation.to_dict()["mixed_words"] == {"count": 4, "right": 2, "percent": 50.0}
    assert evaluation.misses[0] == Miss(1, "abcd", "[bb ab][aa cd]", "[bb abc][aa d]")


def test_unknown_words_are_counted_by_kind() -> None:
    figures = evaluate(("aa\tAB cd [bb EF GH] [bb I]J", "aa\tAB cd [bb EF] GH IJ")).to_dict()
    found = {kind: (row["right"], row["count"]) for kind, row in figures["unknown_words"].items()}
    assert found == {"base": (1, 1), "foreign": (1, 2), "mixed": (0, 1), "total": (2, 4)}


def test_other_brackets_are_text_and_comments_are_skipped() -> None:
    (example,) = read_corpus("# note\r\n\r\naa\t[1] [bb x]\r\n", "corpus.tsv")
    assert (example.line, example.text, example.labels[-2:]) == (3, "[1] x", ("aa", "bb"))


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("# only this", "corpus.tsv: there are no sentences"),
        ("aa\tfine\nno tab here", "corpus.tsv:2:1: expected a language code"),
        ("aa\t ", "corpus.tsv:1:1: expected a language code"),
        ("aa\tx [bb open", r"corpus.tsv:1:6: '\[bb' is not closed"),
        ("aa\t[bb x [cc y]]", "do not nest"),
    ],
)
def test_a_fault_names_its_place(source: str, message: str) -> None:
    with pytest.raises(PolysvoxError, match=message):
        read_corpus(source, "corpus.tsv")


def test_brackets_give_back_the_labels_that_they_were_written_from() -> None:
    generator = random.Random(2)
    for _ in range(200):
        parts = [
            (generator.choice(["aa", "bb", "*"]), "".join(generator.choices("xé -.", k=4)) + "y")
            for _ in range(generator.randrange(1, 6))
        ]
        marked = "".join(text if code == "aa" else f"[{code} {text}]" for code, text in parts)
        (example,) = read_corpus(f"aa\t{marked}", "corpus.tsv")
        assert example.text == "".join(text for _, text in parts)
        assert example.labels == tuple(code for code, text in parts for _ in text)


def test_the_command_prints_the_tables(toy_site: Path, tmp_path: Path, capsys: Capture) -> None:
    corpus = tmp_path / "corpus.tsv"
    corpus.write_text("qaa\tTa [qab kosu] sana.\nqaa\tTa [qab puma] sana.\n", encoding="utf-8")
    assert main(["evaluate", str(corpus), "--misses"]) == 0
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    assert ["qab", "1", "1"] in lines
    assert ["foreign", "2", "100.0", "50.0", "66.7"] in lines
    assert " ".join(lines[-1]) == "line 2: puma: qaa instead of qab"

    assert main(["evaluate", str(corpus), "--format", "json", "--languages", "qaa"]) == 0
    output = capsys.readouterr()
    assert json.loads(output.out)["total"]["foreign"]["recall"] == 0
    assert "not loaded: qab" in output.err


@pytest.mark.parametrize("content", [None, b"\xff\xfe"])
def test_an_unreadable_corpus_is_one_line(
    content: bytes | None, tmp_path: Path, capsys: Capture
) -> None:
    corpus = tmp_path / "corpus.tsv"
    if content:
        corpus.write_bytes(content)
    assert main(["evaluate", str(corpus)]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert "corpus.tsv" in line

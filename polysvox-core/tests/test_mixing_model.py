"""The fitted costs of languages, the names of other languages, and the review of a text."""

import io

import marisa_trie
import numpy as np
import pytest
from toy_languages import copy_of_toy, installed, toy

from polysvox import PolysvoxError, Synthesizer
from polysvox.authoring.evaluation import read_corpus
from polysvox.plugins.assembly import assemble
from polysvox.testing import KINDS
from polysvox.training.mixing.fitting import fit
from polysvox.training.mixing.generation import Line
from polysvox.training.mixing.paths import build_graph
from polysvox.training.mixing.recipe import unweighted, write_weights

HOMOGRAPH = "Ta mono sana."
ORIGIN = 'format = 1\ncodes = ["{}"]\nstress = "last"\ncues = ["akit"]\n[rules]\n"k" = "m"\n'


def show(kind, text, root, **options):
    tts = Synthesizer(_installed=installed(root), **options)
    return KINDS[kind](tts.analyze_paragraph(text))


def give_model(folder, weights=""):
    (folder / "mixing").mkdir(exist_ok=True)
    words, file = marisa_trie.Trie(["ta"]), io.BytesIO()
    trie = np.frombuffer(words.tobytes(), np.uint8)
    np.savez(file, format=1, words=trie, penalties=np.array([30], np.uint8))
    (folder / "mixing/frequencies.npz").write_bytes(file.getvalue())
    (folder / "mixing/weights.toml").write_text(f"format = 1\n[weights]\nmixed = 0\n{weights}")


@pytest.fixture
def root(tmp_path):
    return copy_of_toy(tmp_path)


def test_weights_count_only_between_languages_with_a_model(root):
    give_model(root / "qaa", '"foreign.content" = -70')
    assert show("languages", HOMOGRAPH, root) == "qaa: Ta mono sana."
    give_model(root / "qab")
    assert show("languages", HOMOGRAPH, root) == "qaa: Ta [qab mono] sana."
    explained = Synthesizer(_installed=installed(root)).explain(HOMOGRAPH)
    assert "language evidence -70: foreign.content -70" in explained


@pytest.mark.parametrize(
    ("content", "problem"),
    [("format = 2", "'format' is 2"), ("format = 1\n[weights]\nmixed = nan", "must be a number")],
)
def test_faulty_weights_are_refused(root, content, problem):
    give_model(root / "qaa")
    (root / "qaa/mixing/weights.toml").write_text(content)
    with pytest.raises(PolysvoxError, match=problem):
        Synthesizer(["qaa"], _installed=installed(root))


def test_fitting_learns_what_the_default_costs_get_wrong(root):
    for code in ("qaa", "qab"):
        give_model(root / code)
    lingware = assemble(installed(root))
    corpus = read_corpus("qaa\tTa [qab mono] sana.\nqaa\tTa puma sana.", "corpus")
    lines = [Line(each.base, each.text, each.labels, weight=100) for each in corpus]
    graph = build_graph(unweighted(lingware), lines)
    found = fit(graph, 2)
    assert found.right_before < 0.6 < 0.9 < found.right_after
    for each, weights in zip(lingware.languages.values(), found.weights, strict=True):
        write_weights(each.language, dict(zip(graph.names, weights, strict=True)))
    assert show("languages", HOMOGRAPH, root) == "qaa: Ta [qab mono] sana."


def test_a_plugin_gives_and_extends_the_spelling_of_foreign_names(root):
    def write(code, content):
        (root / code / "origins").mkdir(exist_ok=True)
        (root / code / "origins/far.toml").write_text(content, encoding="utf-8")

    write("qaa", ORIGIN.format("qzz"))
    assert show("ipa", "Ta Pumakitamono sana.", root) == "ta pumamitamoˈno ˈsana"
    write("qab", 'format = 1\n[rules]\n"k" = "p"')
    assert show("ipa", "Ta Pumakitamono sana.", root) == "ta pumapitamoˈno ˈsana"
    write("qaa", ORIGIN.format("qab"))
    assert "pumapita" not in show("ipa", "Ta Pumakitamono sana.", root)
    write("qaa", ORIGIN.format("qzz").replace('["akit"]', '["("]'))
    with pytest.raises(PolysvoxError, match="no regular expression"):
        show("ipa", "Ta Pumakitamono sana.", root)


def test_a_review_lists_each_word_once_and_is_a_user_lexicon(tmp_path):
    text = "Ta pumakosun tulin.\n\nTa kosu sana. Ta kosu sana puma."
    review = toy().review(text)
    rows = [line.split("\t") for line in review.splitlines()[4:]]
    assert rows[0] == ["kosu", "/koˈsu/", "qab", "noun", "switched", "2"]
    assert {row[0]: row[4].split(",")[0] for row in rows[1:]} == {
        "# pumakosun": "mixed",
        "# tulin": "mixed",
    }
    path = tmp_path / "words.tsv"
    path.write_text(review, encoding="utf-8")
    assert toy(lexicons=(path,)).phonemize(text) == toy().phonemize(text)
    corrected = tmp_path / "corrected.tsv"
    corrected.write_text(review.replace("/koˈsu/\tqab", "/ˈkasu/\tqaa"), encoding="utf-8")
    assert "ˈkasu" in toy(lexicons=(corrected,)).phonemize(text)

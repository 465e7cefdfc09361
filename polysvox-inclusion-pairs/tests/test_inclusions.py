"""Language identification with all four languages, and with some of them."""

import itertools
from pathlib import Path

import pytest

from polysvox.testing import KINDS, Case, check_case, read_cases, synthesizer

CODES = ("de", "en", "fr", "it")


@pytest.mark.parametrize(
    "case", read_cases(Path(__file__).parent.glob("inclusions-*.tsv")), ids=str
)
def test_table(case: Case) -> None:
    check_case(case, CODES)


@pytest.mark.parametrize(
    "case", read_cases(Path(__file__).parent.glob("spanish-english.tsv")), ids=str
)
def test_spanish_with_english(case: Case) -> None:
    check_case(case, ["en", "es"])


def test_every_ordered_pair_has_a_rule_that_wins_in_the_tables() -> None:
    cases = read_cases(Path(__file__).parent.glob("inclusions-*.tsv"))
    sentences = (each for case in cases for each in synthesizer(*CODES).sentences(case.text))
    used = {
        (node.language, child.language)
        for sentence in sentences
        for node in sentence.tree.walk()
        if node.origin and "polysvox_inclusion_pairs" in node.origin.file
        for child in node.children
    }
    assert set(itertools.permutations(CODES, 2)) - used == set()


def german_noun_phrases(text: str) -> set[str]:
    (sentence,) = synthesizer(*CODES).analyze_paragraph(text).sentences
    return {text[node.start : node.end] for node in sentence.tree.walk() if node.category == "NP_G"}


def test_french_word_order_is_not_lent_to_german_words() -> None:
    assert "der Film noir" in german_noun_phrases("Heute läuft der Film noir.")
    assert "der Film schwarze" not in german_noun_phrases("Heute läuft der Film schwarze.")


@pytest.mark.parametrize(
    ("codes", "expected"),
    [
        (("de",), "de: Die Femme fatale leitet das Meeting."),
        (("de", "en"), "[en Meeting]."),
        (("de", "fr"), "de: Die [fr Femme fatale] leitet das Meeting."),
    ],
)
def test_only_loaded_languages_are_heard(codes: tuple[str, ...], expected: str) -> None:
    paragraph = synthesizer(*codes).analyze_paragraph("Die Femme fatale leitet das Meeting.")
    assert KINDS["languages"](paragraph).endswith(expected)
    assert "miːt" in paragraph.sentences[0].words[-2].ipa


@pytest.mark.parametrize("case", read_cases(Path(__file__).parent.glob("everyday.tsv")), ids=str)
def test_everyday_lines(case: Case) -> None:
    check_case(case, [*CODES, "es"])


def test_a_review_keeps_a_phrase_whole_and_says_why() -> None:
    review = synthesizer(*CODES).review("Frau Brumsknölz singt «Let It Be» im Garten.")
    rows = [line.split("\t") for line in review.splitlines()[4:]]
    assert [(row[0], row[2], row[4]) for row in rows] == [
        ("Brumsknölz", "de", "unknown"),
        ("Let It Be", "en", "switched"),
    ]

"""Rebuild lexicon/imported-*.lex from Morph-it, gruut, wordfreq and the lists in data/."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from it_recipes import PACKAGE
from it_recipes.conjugation import REGULAR
from it_recipes.declension import without_accent
from it_recipes.loan_sounds import english_sounds
from it_recipes.shares import stem_frequencies
from it_recipes.vocabulary import Inference, listed_lemmas, written_lemmas
from polysvox.training.lexicon.frequency import UNATTESTED, penalty
from polysvox.training.lexicon.paradigms import Lemma, Stem, probability
from polysvox.training.lexicon.paradigms import entries as hand_written
from polysvox.training.lexicon.recipe import Corpora, Generated
from polysvox.training.lexicon.sources import Loan, quoted
from polysvox.training.lexicon.treebank import tag_counts

FILES = {
    "NOUN": "nouns",
    "ADJ": "adjectives",
    "VERB": "verbs",
    "ADV": "adverbs",
    "PROPN": "names",
}
WHOLE_WORDS = ("function-words", "adverbs", "irregular", "number-words")
HEADER = """Italian {}.
From Morph-it (CC BY-SA 2.0), gruut-lang-it and wordfreq (CC BY-SA 4.0): see CREDITS.md."""
MISSING_ACCENT = 45
# Food, music and Ticino are commoner in mixed Swiss text than in the Italian corpus.
WRITTEN_LIMIT = 145
# A rare stem this short is found by chance inside other words.
SHORT_STEM, SHORT_STEM_LIMIT = 2, 150


def closed_frequencies() -> dict[str, float]:
    """The frequency that the hand-written lexica give each whole word."""
    claimed: dict[str, float] = defaultdict(float)
    for name in WHOLE_WORDS:
        for entry in hand_written(PACKAGE, name):
            for ending in "oaie" if entry.constituent.category == "AS_I" else [""]:
                claimed[entry.spelling + ending] += probability(entry)
    return claimed


def entries(lemma: Lemma, stem: Stem, cost: int, loan: Loan | None) -> Iterator[str]:
    if len(stem.spelling) <= SHORT_STEM and cost > SHORT_STEM_LIMIT:
        return
    features = "are,?" if stem.features == ("are", "|".join(REGULAR)) else ",".join(stem.features)
    # A loan that declines has become Italian.
    is_loan = stem.spelling.removesuffix("s") == lemma.word.removesuffix("s") or lemma.tag == "VERB"
    keyword = f" {loan.keyword}" if loan and is_loan else ""
    if loan and loan.source == "en" and lemma.tag == "VERB":
        stem = stem._replace(sounds=english_sounds(stem.spelling))
    variants = [(stem, cost)]
    if without_accent(stem) != stem and len(stem.spelling) > 4 and not loan:
        variants.append((without_accent(stem), cost + MISSING_ACCENT))
    for variant, price in variants:
        text = f"{quoted(variant.spelling)} {quoted(variant.sounds)}"
        yield f"{stem.category} ({features}) {text} {min(price, UNATTESTED)}{keyword}"


def build(loans: Mapping[str, Loan], treebank: Path) -> dict[str, list[str]]:
    """The entries of each tag."""
    closed = closed_frequencies()
    lemmas = list(listed_lemmas())
    lemmas += Inference(lemmas, closed).lemmas()
    written = {lemma.word for lemma in written_lemmas() if lemma.tag != "VERB"}
    found: dict[str, list[str]] = defaultdict(list)
    frequencies = stem_frequencies(lemmas, closed, tag_counts(treebank, {"AUX": "VERB"}))
    for (lemma, stem), frequency in frequencies.items():
        loan = loans.get(lemma.word)
        if not (loan and loan.dropped):
            cost = min(penalty(frequency), WRITTEN_LIMIT if lemma.word in written else UNATTESTED)
            found[lemma.tag] += entries(lemma, stem, cost, loan)
    return found


def lexica(corpora: Corpora) -> Iterator[Generated]:
    for tag, lines in build(PACKAGE.loans(), corpora / "treebanks/UD_Italian-MarkIT").items():
        ordered = sorted(set(lines), key=lambda line: (line.split('"')[1], line))
        yield PACKAGE.imported(FILES[tag], HEADER.format(FILES[tag]), ordered)

"""Rebuild lexicon/imported-*.lex from Morph-it, gruut, wordfreq and the lists beside this file."""

import argparse
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from conjugation import REGULAR
from declension import without_accent
from loan_sounds import english_sounds
from paradigms import LEXICON, Lemma, Stem, read_entries
from shares import read_tags, stem_frequencies
from vocabulary import Inference, listed_lemmas, written_lemmas

from polysvox.training.lexicon.frequency import UNATTESTED, penalty
from polysvox.training.lexicon.sources import Loan, quoted, read_loans, write_lexicon

FILES = {
    "NOUN": "nouns",
    "ADJ": "adjectives",
    "VERB": "verbs",
    "ADV": "adverbs",
    "PROPN": "names",
}
WHOLE_WORDS = ("function-words", "adverbs", "irregular-verbs", "number-words")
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
        for entry in read_entries(LEXICON / f"{name}.lex"):
            for ending in "oaie" if entry.constituent == "AS_I" else [""]:
                claimed[entry.spelling + ending] += entry.probability
    return claimed


def entries(lemma: Lemma, stem: Stem, cost: int, loan: Loan | None) -> Iterator[str]:
    if len(stem.spelling) <= SHORT_STEM and cost > SHORT_STEM_LIMIT:
        return
    features = "are,?" if stem.values == REGULAR and stem.inflection == "are" else stem.features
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
        yield f"{stem.constituent} ({features}) {text} {min(price, UNATTESTED)}{keyword}"


def build(loans: Mapping[str, Loan], treebank: Path | None) -> dict[str, list[str]]:
    """The entries of each tag."""
    closed = closed_frequencies()
    lemmas = list(listed_lemmas())
    lemmas += Inference(lemmas, closed).lemmas()
    written = {lemma.word for lemma in written_lemmas() if lemma.tag != "VERB"}
    found: dict[str, list[str]] = defaultdict(list)
    frequencies = stem_frequencies(lemmas, closed, read_tags(treebank) if treebank else {})
    for (lemma, stem), frequency in frequencies.items():
        loan = loans.get(lemma.word)
        if not (loan and loan.dropped):
            cost = min(penalty(frequency), WRITTEN_LIMIT if lemma.word in written else UNATTESTED)
            found[lemma.tag] += entries(lemma, stem, cost, loan)
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--treebank", type=Path, help="a folder of Italian CoNLL-U files")
    loans = read_loans(Path(__file__).with_name("loans.tsv"))
    for tag, lines in build(loans, parser.parse_args().treebank).items():
        ordered = sorted(set(lines), key=lambda line: (line.split('"')[1], line))
        path = LEXICON / f"imported-{FILES[tag]}.lex"
        print(path.name, write_lexicon(path, HEADER.format(FILES[tag]), ordered))


if __name__ == "__main__":
    main()

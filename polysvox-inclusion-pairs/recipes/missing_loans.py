"""Write each language's lexicon/loans.lex: the loans that its own recipe could not import.

    python polysvox-inclusion-pairs/recipes/missing_loans.py

These are the loans that its dictionary lacks, and the twins of native words, such as German
"Post". Run it after the languages' own recipes.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from lexicon_writer import LexiconWriter
from word_lists import READERS

from polysvox.lingware.settings import read_settings
from polysvox.training.lexicon.frequency import frequency, penalty
from polysvox.training.lexicon.sources import Loan, quoted, read_loans

HEADER = """
Loans that the imported lexica lack. Their sounds serve where the source language is not loaded.
By polysvox-inclusion-pairs/recipes/missing_loans.py, from model-labelled lists and the
frequencies of wordfreq (CC BY-SA 4.0).
"""
RAREST = 1e-7


def lines(code: str, writer: LexiconWriter, facts: Mapping[str, Any]) -> Iterator[str]:
    def line(kind: str, word: str, loan: Loan, share: float) -> str:
        entry = f"{facts['constituents'][kind]} {quoted(word)} {quoted(writer.sounds(word))}"
        return f"{entry} {penalty(max(share, RAREST))} {loan.keyword}"

    imported = {word.lower() for kind, word, _ in writer.entries("loans.lex") if kind != "NPRS"}
    reviewed = {word for words in facts["review"].values() for word in words.split()}
    adjectives = facts.get("adjectives", "").split()
    for word, loan in read_loans(writer.recipes / "loans.tsv").items():
        if word in reviewed and word not in imported and not loan.dropped:
            kind = "adjective" if word in adjectives else "noun"
            yield line(kind, word, loan, frequency(word, code))
    for kind, twins in facts.get("twins", {}).items():
        for word, (source, spelling, per_million) in twins.items():
            yield line(kind, word, Loan(source, spelling), per_million / 1e6)


def main() -> None:
    for code in READERS:
        writer = LexiconWriter(code)
        facts = read_settings(Path(__file__).parent / "loans" / f"{code}.toml")
        writer.write("loans.lex", HEADER, lines(code, writer, facts))


if __name__ == "__main__":
    main()

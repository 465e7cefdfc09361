"""The command line that each language's `xx_recipes.stems` runs: fit, then measure."""

import argparse
import json
import zlib
from collections.abc import Callable, Container, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from polysvox.analysis.unknown.stems import StemReader
from polysvox.lingware.language import Language, read_language, read_variety, with_variety
from polysvox.lingware.phones import MAIN_STRESS, SECONDARY_STRESS
from polysvox.training.lexicon.recipe import LanguagePackage
from polysvox.training.lexicon.sources import read_loans
from polysvox.training.stems.fitting import Word, symbols, write_letter_model, write_readings
from polysvox.training.stems.letters import native_words

HELD_OUT = 1500  # words, roughly
STEPS = ("letters", "readings", "measure")


@dataclass(frozen=True)
class StemRecipe:
    folder: Path  # of the language
    dictionary: Callable[[], Iterable[Word]]
    credit: str
    loans: Path  # a loans.tsv
    rivals: tuple[str, ...]  # languages whose words the letter model should not learn
    width: int = 96
    epochs: int = 4
    variety: Path | None = None  # its folder; it keeps the language's letter model

    @classmethod
    def of(
        cls,
        package: LanguagePackage,
        dictionary: Callable[[], Iterable[Word]],
        credit: str,
        width: int,
        epochs: int,
    ) -> Self:
        loans = package.data / "loans.tsv"
        return cls(package.folder, dictionary, credit, loans, package.neighbours, width, epochs)

    def run(self, arguments: Sequence[str] | None = None) -> None:
        parser = argparse.ArgumentParser(description="Fit the reading of unknown stems.")
        parser.add_argument("--only", choices=STEPS, action="append", help="default: all steps")
        parser.add_argument("--misses", action="store_true", help="list misread held-out words")
        options = parser.parse_args(arguments)
        steps = options.only or STEPS
        language, loans = read_language(self.folder), read_loans(self.loans)
        if self.variety:
            language = with_variety(language, read_variety(self.variety))
        fitted, held_out = split(self.dictionary(), loans)
        if "letters" in steps and not self.variety:
            native = native_words(language.code, self.rivals, loans)
            write_letter_model(language, native, [word.spelling for word in fitted])
        if "readings" in steps:
            write_readings(language, fitted, self.credit, self.width, self.epochs)
        if "measure" in steps:
            print(
                json.dumps({"fitted": len(fitted), **measure(language, held_out, options.misses)})
            )


def split(dictionary: Iterable[Word], loans: Container[str]) -> tuple[list[Word], list[Word]]:
    """Native words with one main stress: those to fit on, and those of other lemmas to hold out."""
    usable: dict[str, Word] = {}
    for word in dictionary:
        native = word.spelling not in loans and word.lemma not in loans
        if native and word.spelling.isalpha() and word.sounds.count(MAIN_STRESS) == 1:
            usable.setdefault(word.spelling, word)
    # A bound on the hash keeps the same lemmas out when the dictionary changes a little.
    bound = 2**32 * min(0.1, HELD_OUT / max(1, len(usable)))
    parts: tuple[list[Word], list[Word]] = [], []
    for word in sorted(usable.values()):
        parts[zlib.crc32(word.lemma.encode()) < bound].append(word)
    return parts


def measure(language: Language, words: Sequence[Word], list_misses: bool) -> dict[str, float]:
    """Percentages of words with a wrong phone, and with the main stress on the right syllable."""
    reader, vowels = StemReader(language), language.phones.vowels

    def phones_and_stress(sounds: str) -> tuple[str, list[int]]:
        said = symbols(sounds, language.phones)
        plain = [symbol.lstrip(MAIN_STRESS + SECONDARY_STRESS) for symbol in said]
        nuclei = [symbol for symbol, phone in zip(said, plain, strict=True) if phone in vowels]
        return "".join(plain), [n for n, nucleus in enumerate(nuclei) if MAIN_STRESS in nucleus]

    wrong = stressed = 0
    for word in words:
        sounds = reader.read(word.spelling)
        got, wanted = phones_and_stress(sounds), phones_and_stress(word.sounds)
        wrong += got[0] != wanted[0]
        stressed += got[1] == wanted[1]
        if list_misses and got != wanted:
            print(word.spelling, sounds, word.sounds, sep="\t")
    return {
        "held_out": len(words),
        "word_error": round(100 * wrong / max(1, len(words)), 1),
        "stress_accuracy": round(100 * stressed / max(1, len(words)), 1),
    }

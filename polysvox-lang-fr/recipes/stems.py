"""Fits `stems/`, the reading of unknown French words. Run: python recipes/stems.py"""

import zlib
from collections.abc import Iterator
from pathlib import Path

from lexicon import all_entries, pronunciations
from lexique import transcription

from polysvox.lingware.phones import MAIN_STRESS
from polysvox.training.stems.fitting import Word
from polysvox.training.stems.recipe import StemRecipe

RECIPES = Path(__file__).resolve().parent
ONE_FORM_IN = 10  # a share of the inflected forms teaches the endings, rare tenses too


def dictionary() -> Iterator[Word]:
    sounds = dict(pronunciations())
    for entry in all_entries():
        for spelling, _ in entry.inflected():
            sampled = zlib.crc32(spelling.encode()) % ONE_FORM_IN == 0
            if spelling in sounds and (sampled or spelling == entry.lemma):
                unstressed = sounds[spelling].replace(MAIN_STRESS, "")
                yield Word(spelling.lower(), transcription(entry.lemma, unstressed), entry.lemma)


RECIPE = StemRecipe(
    folder=RECIPES.parent / "src" / "polysvox_lang_fr",
    dictionary=dictionary,
    credit="From Lexique 3.83 (CC BY-SA 4.0).",
    loans=RECIPES / "loans.tsv",
    rivals=("de", "en", "it"),
    width=64,
    epochs=3,
)

if __name__ == "__main__":
    RECIPE.run()

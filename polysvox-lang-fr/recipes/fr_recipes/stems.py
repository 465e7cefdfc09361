"""Fits `stems/`, the reading of unknown French words. Run: python -m fr_recipes.stems"""

import zlib
from collections.abc import Iterator

from fr_recipes import PACKAGE
from fr_recipes.lexicon import all_entries, pronunciations
from fr_recipes.sources import transcription
from polysvox.lingware.phones import MAIN_STRESS
from polysvox.training.stems.fitting import Word
from polysvox.training.stems.recipe import StemRecipe

ONE_FORM_IN = 10  # a share of the inflected forms teaches the endings, rare tenses too


def dictionary() -> Iterator[Word]:
    sounds = dict(pronunciations())
    for entry in all_entries():
        for spelling, _ in entry.inflected():
            sampled = zlib.crc32(spelling.encode()) % ONE_FORM_IN == 0
            if spelling in sounds and (sampled or spelling == entry.lemma):
                unstressed = sounds[spelling].replace(MAIN_STRESS, "")
                yield Word(spelling.lower(), transcription(entry.lemma, unstressed), entry.lemma)


RECIPE = StemRecipe.of(
    PACKAGE,
    dictionary=dictionary,
    credit="From Lexique 3.83 (CC BY-SA 4.0).",
    width=64,
    epochs=3,
)

if __name__ == "__main__":
    RECIPE.run()

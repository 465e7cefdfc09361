"""Fits `stems/`, the reading of unknown English words. Run: python recipes/stems.py"""

import re
from collections.abc import Iterator
from pathlib import Path

from english_sounds import pronunciations

from polysvox.training.stems.fitting import Word
from polysvox.training.stems.recipe import StemRecipe

RECIPES = Path(__file__).resolve().parent
INFLECTION = re.compile("(?<=...)(?:e|y|i)?(?:s|e?d|ing|e?r|e?st|ly|ness)*$")


def dictionary() -> Iterator[Word]:
    for word, sounds in pronunciations():
        yield Word(word, sounds, lemma(word))


def lemma(word: str) -> str:
    """The dictionary names no lemmas, so all that may be inflection is cut off."""
    return re.sub(r"(.)\1$", r"\1", INFLECTION.sub("", word)).replace("iz", "is")


RECIPE = StemRecipe(
    folder=RECIPES.parent / "src" / "polysvox_lang_en",
    dictionary=dictionary,
    credit="From misaki's British dictionary (Apache-2.0).",
    loans=RECIPES / "loans.tsv",
    rivals=("de", "fr", "it"),
    width=128,
    epochs=6,
)

if __name__ == "__main__":
    RECIPE.run()

"""Fits `stems/`, the reading of unknown Italian words. Run: python recipes/stems.py"""

import re
from collections.abc import Iterator
from pathlib import Path

from pronounce import pronunciations

from polysvox.training.stems.fitting import Word
from polysvox.training.stems.recipe import StemRecipe

RECIPES = Path(__file__).resolve().parent
INFLECTION = re.compile(
    "(?<=...)h?i?(?:[aei]r(?:e|si|ono|[àò]|ebbe)|[aiu]t.|[ae]ndo|[aei]v(?:a|ano)|[ao]no|amo|.)$"
)


def dictionary() -> Iterator[Word]:
    """The lists name no lemmas, so all that may be inflection is cut off."""
    for word, sounds in pronunciations().items():
        yield Word(word, sounds, INFLECTION.sub("", word))


RECIPE = StemRecipe(
    folder=RECIPES.parent / "src" / "polysvox_lang_it",
    dictionary=dictionary,
    credit="From gruut-lang-it (MIT; its words are from Wiktionary) and model-written lists.",
    loans=RECIPES / "loans.tsv",
    rivals=("de", "en", "fr"),
    width=64,
    epochs=8,
)

if __name__ == "__main__":
    RECIPE.run()

"""Fits `stems/`, the reading of unknown German words. Run: python -m de_recipes.stems"""

import re
from collections.abc import Iterator

from de_recipes import PACKAGE
from de_recipes.sounds import glosses, readings, transcriptions
from polysvox.training.stems.fitting import Word
from polysvox.training.stems.recipe import StemRecipe

LONGEST = 13  # longer words are compounds, which the word grammar takes apart
ONE_FORM_IN = 20  # a few inflected forms teach the endings
INFLECTION = re.compile("(?<=...)(?:e?nd|e?s?t|er|[eoiu])*(?:e[mnrs]?|[nst])?$")
NO_UMLAUT = str.maketrans("äöü", "aou")


def dictionary() -> Iterator[Word]:
    headwords = glosses()
    for number, word in enumerate(transcriptions()):
        wanted = word in headwords or number % ONE_FORM_IN == 0
        if wanted and 2 < len(word) <= LONGEST and word[1:].islower():
            for sounds in readings(word)[:1]:
                yield Word(word.lower(), sounds, lemma(word.lower()))


def lemma(word: str) -> str:
    """The dictionary names no lemmas, so all that may be inflection is cut off."""
    stem = INFLECTION.sub("", word)
    return re.sub("(?:ge|zu)(?=...)", "", stem).translate(NO_UMLAUT)


RECIPE = StemRecipe.of(
    PACKAGE,
    dictionary=dictionary,
    credit="From German Wiktionary (CC BY-SA 4.0).",
    width=96,
    epochs=3,
)

if __name__ == "__main__":
    RECIPE.run()

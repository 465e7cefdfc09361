"""Fits `stems/`, the reading of unknown English words. Run: python -m en_recipes.stems"""

import re
from collections.abc import Iterator

from en_recipes import PACKAGE
from en_recipes.sounds import cmudict, pronunciations
from polysvox.training.lexicon.frequency import frequency
from polysvox.training.stems.fitting import Word
from polysvox.training.stems.recipe import StemRecipe

RAREST_NAME = 1e-7
INFLECTION = re.compile("(?<=...)(?:e|y|i)?(?:s|e?d|ing|e?r|e?st|ly|ness)*$")


def dictionary() -> Iterator[Word]:
    british = [Word(word, sounds, lemma(word)) for word, sounds in pronunciations()]
    yield from british
    # Most unknown words of a text are names, of which the British dictionary has few.
    lemmas = {word.lemma for word in british}
    for word, sounds in cmudict().items():
        if len(word) > 3 and lemma(word) not in lemmas and frequency(word, "en") > RAREST_NAME:
            yield Word(word, sounds, lemma(word))


def lemma(word: str) -> str:
    """The dictionary names no lemmas, so all that may be inflection is cut off."""
    return re.sub(r"(.)\1$", r"\1", INFLECTION.sub("", word)).replace("iz", "is")


RECIPE = StemRecipe.of(
    PACKAGE,
    dictionary=dictionary,
    credit="From misaki's British dictionary (Apache-2.0) and CMUdict (BSD-2-Clause).",
    width=96,
    epochs=4,
)

if __name__ == "__main__":
    RECIPE.run()

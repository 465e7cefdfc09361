"""Fits `stems/`, the reading of unknown French words. Run: python recipes/stems.py"""

from collections.abc import Iterator
from pathlib import Path

from lexique import forms, transcription

from polysvox.training.stems.fitting import Word
from polysvox.training.stems.recipe import StemRecipe

RECIPES = Path(__file__).resolve().parent
ONE_FORM_IN = 5  # a few inflected forms teach the endings
OPEN_CLASSES = ("NOM", "ADJ", "VER", "ADV")


def dictionary() -> Iterator[Word]:
    for number, form in enumerate(forms()):
        wanted = form.spelling == form.lemma or number % ONE_FORM_IN == 0
        if wanted and form.category in OPEN_CLASSES:
            yield Word(form.spelling, transcription(form.lemma, form.sounds), form.lemma)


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

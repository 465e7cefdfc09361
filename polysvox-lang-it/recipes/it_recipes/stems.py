"""Fits `stems/`, the reading of unknown Italian words. Run: python -m it_recipes.stems"""

import re
from collections.abc import Iterator

from it_recipes import PACKAGE
from it_recipes.conjugation import stressed_root
from it_recipes.declension import looks_foreign
from it_recipes.respelling import plain, sounds, stress_of
from it_recipes.sounds import pronouncer, pronunciations
from it_recipes.sources import LETTERS, morph_it
from polysvox.training.stems.fitting import Word
from polysvox.training.stems.recipe import StemRecipe

PRESENT = {"are": ("o", "ano", "i", "ino"), "ere": ("a", "ano", "e", "ono")}
INFLECTION = re.compile(
    "(?<=...)h?i?(?:[aei]r(?:e|si|ono|[àò]|ebbe)|[aiu]t.|[ae]ndo|[aei]v(?:a|ano)|[ao]no|amo|.)$"
)


def dictionary() -> Iterator[Word]:
    """The lists name no lemmas, so all that may be inflection is cut off."""
    for word, phones in pronunciations().items():
        yield Word(word, phones, INFLECTION.sub("", word))
    # The lists have few verb forms, so they would not teach that àbitano is stressed as àbita.
    for number, infinitive in enumerate(sorted(morph_it("verbs"))):
        endings = PRESENT.get(infinitive[-3:], ())
        if endings and stress_of(root := stressed_root(infinitive)) >= 0:
            for turn in (number, number + 1):
                form = _joined(root, endings[turn % len(endings)], infinitive.endswith("are"))
                yield Word(plain(form), sounds(form), INFLECTION.sub("", infinitive))


def guess(word: str) -> str | None:
    """For names that look Italian: the analogy stresses them better than the fitted reader."""
    native = LETTERS.fullmatch(word) and not looks_foreign(word)
    return pronouncer().sounds(word) if native else None


def _joined(root: str, ending: str, keeps_sound: bool) -> str:
    """A respelled verb form: cérch-ino, màng-ino."""
    if keeps_sound and ending.startswith("i"):
        root = root + "h" if root.endswith(("c", "g")) else root.rstrip("iï")
    return root + ending


RECIPE = StemRecipe.of(
    PACKAGE,
    dictionary=dictionary,
    credit="From gruut-lang-it, Morph-it and model-written lists: see CREDITS.md.",
    width=64,
    epochs=5,
)

if __name__ == "__main__":
    RECIPE.run()

"""Fits the reading of unknown American words. Run: python -m en_recipes.american_stems"""

from collections.abc import Iterator
from dataclasses import replace

from en_recipes.american import FOLDER, cmudict, misaki
from en_recipes.sounds import DEFAULT
from en_recipes.stems import RAREST_NAME, RECIPE, lemma
from polysvox.training.lexicon.frequency import frequency
from polysvox.training.stems.fitting import Word

CREDIT = "From misaki's American dictionary (Apache-2.0) and CMUdict (BSD-2-Clause)."


def dictionary() -> Iterator[Word]:
    checked = [
        Word(word.lower(), readings[DEFAULT], lemma(word.lower()))
        for word, readings in misaki("us_gold").items()
        if word.isalpha() and word[1:].islower()
    ]
    yield from checked
    lemmas = {word.lemma for word in checked}
    for word, readings in cmudict().items():
        if len(word) > 3 and lemma(word) not in lemmas and frequency(word, "en") > RAREST_NAME:
            yield Word(word, readings[0], lemma(word))


if __name__ == "__main__":
    replace(RECIPE, dictionary=dictionary, credit=CREDIT, variety=FOLDER).run()

"""What the surveys of loans and names know of Italian."""

import json
import sqlite3

from it_recipes import PACKAGE
from it_recipes.sources import GRUUT, morph_it_text
from it_recipes.stems import dictionary, guess
from polysvox.training.lexicon.borrowing import Borrowing
from polysvox.training.lexicon.loan_survey import WORD, WordList, coarse
from polysvox.training.lexicon.name_lists import NameLists, Place


def word_list() -> WordList:
    found = WordList()
    nouns, adjectives = morph_it_text("words"), morph_it_text("adjectives")
    found.lemmas.update(json.loads(nouns), json.loads(adjectives))
    for table in (nouns, adjectives, morph_it_text("verbs")):
        found.forms.update(filter(str.islower, WORD.findall(table)))
    database = sqlite3.connect(":memory:")
    database.deserialize(GRUUT.read("gruut_lang_it-2.0.1/gruut_lang_it/lexicon.db"))
    for word, sounds in database.execute("SELECT word, phonemes FROM word_phonemes"):
        found.lemmas.add(word)
        found.sounds[word].append(coarse(sounds))
    database.close()
    found.uninflected = {word for word in found.lemmas if word[-1] not in "aeiouàèéìòù"}
    return found


def in_italian_switzerland(place: Place) -> bool:
    """Ticino, and the southern valleys of Grisons."""
    canton = place["admin1code"] if place["countrycode"] == "CH" else ""
    return canton == "TI" or (canton == "GR" and place["latitude"] < 46.41)


NAME_LISTS = NameLists(
    people=("it_IT",),
    country_names="it_IT",
    countries={"IT": 9_000, "SM": 0},
    region=in_italian_switzerland,
)

BORROWING = Borrowing(PACKAGE, word_list, NAME_LISTS, dictionary, guess)

"""What the surveys of loans and names know of English."""

import json
from collections.abc import Iterator

from en_recipes import PACKAGE
from en_recipes.name_sounds import as_a_name
from en_recipes.sounds import MISAKI
from en_recipes.stems import dictionary
from polysvox.training.lexicon.borrowing import Borrowing
from polysvox.training.lexicon.loan_survey import WordList, coarse
from polysvox.training.lexicon.name_lists import NameLists

MISAKI_SYMBOLS = str.maketrans(
    {"A": "e", "I": "ai", "W": "au", "Y": "oi", "Q": "o", "a": "e", "ᵊ": "ə", "ʧ": "tʃ", "ʤ": "dʒ"}
)


def word_list() -> WordList:
    found = WordList()
    for word, listed in json.loads(MISAKI.text("gb_gold.json")).items():
        if word.islower():
            found.lemmas.add(word)
            found.forms.update((word, word + "s"))
            readings = listed.values() if isinstance(listed, dict) else [listed]
            found.sounds[word] += (coarse(r.translate(MISAKI_SYMBOLS)) for r in readings if r)
    return found


def capitalised_words() -> Iterator[str]:
    for part in ("gb_gold", "gb_silver"):
        for word in json.loads(MISAKI.text(f"{part}.json")):
            if word.istitle() and word.isalpha():
                yield word


NAME_LISTS = NameLists(
    people=("en_US", "en_GB"),
    country_names="en",
    countries={"GB": 5_000, "IE": 5_000, "US": 60_000, "AU": 60_000, "NZ": 60_000, "CA": 100_000},
    of_unknown_origin=capitalised_words,
)

BORROWING = Borrowing(PACKAGE, word_list, NAME_LISTS, dictionary, as_a_name=as_a_name)

"""The pinned packages and the hand-written lists that the lexica are made from."""

import gzip
import json
import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import cache
from itertools import takewhile

from es_recipes import PACKAGE
from es_recipes.sounds import SPANISH_LETTERS, unaccented
from polysvox.training.lexicon.frequency import frequencies, native_frequency
from polysvox.training.lexicon.name_lists import faker_strings
from polysvox.training.lexicon.sources import Source

LEAD, RAREST_NEW, RAREST_SHARED = 3, 3e-8, 1e-7

GRUUT = Source(
    "pypi",
    "gruut-lang-es",
    "2.0.1",
    "f872b373c512865097a89a8308c4ef99b958ae5bb9b006471bf00342f94182f3",
)
SPACY = Source(
    "pypi",
    "spacy-lookups-data",
    "1.0.5",
    "466f21f087e4144bc93800679437ec5a17be7d0888734b1ba880b3ecb0978bc6",
)
_NAME_LISTS = {
    ("person", "es_ES"): ("first_names", "last_names"),
    ("person", "es_MX"): ("first_names", "last_names"),
    ("address", "es"): ("countries",),
    ("address", "es_ES"): ("states", "regions"),
}
# A word that ends so is no name, though it may have no plural.
_DERIVED = re.compile("...(?:ción|ismo|dad|oide|[ael]mente)$")


@cache
def word_forms() -> frozenset[str]:
    """About 600,000 inflected forms, without their lemmas or classes."""
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(GRUUT.read("gruut_lang_es/lexicon.db"))
        rows = database.execute("SELECT word FROM word_phonemes")
        forms = {word for (word,) in rows if SPANISH_LETTERS.fullmatch(word)}
    named = listed("classes")["noun"], listed("classes")["adj"], *listed("genders").values()
    return frozenset(forms.union(_newer_forms(forms), *named))


@cache
def text_forms() -> frozenset[str]:
    """The words of Spanish running text, misspelt ones among them."""
    common = takewhile(lambda item: item[1] >= RAREST_NEW, frequencies("es").items())
    return frozenset(w for w, _ in common if SPANISH_LETTERS.fullmatch(w) and is_native(w))


def is_native(word: str) -> bool:
    """Whether it is far commoner in Spanish text than in that of the neighbours."""
    abroad = max(frequencies(code).get(word, 0) for code in PACKAGE.neighbours)
    return frequencies("es").get(word, 0) >= LEAD * abroad


def is_at_home(word: str) -> bool:
    """Whether it is used in Spanish text, not just quoted, and far less in English text."""
    share = frequencies("es").get(word, 0)
    is_english = frequencies("en").get(word, 0) > share / LEAD
    return not is_english and native_frequency(word, "es", PACKAGE.neighbours) > share / 2


def _newer_forms(forms: set[str]) -> Iterator[str]:
    """Words that the dictionary lacks. Their plurals or suffixes show that they are no names."""
    shares, misspelt = frequencies("es"), set(map(unaccented, forms))
    for word, share in takewhile(lambda item: item[1] >= RAREST_NEW, shares.items()):
        if len(word) > 4 and word not in misspelt and SPANISH_LETTERS.fullmatch(word):
            plural = word + "s" if word[-1] in "aeo" else word.replace("ión", "ion") + "es"
            ratio = shares.get(plural, 0) / share
            # Italian has many of the singulars too, but none of the plurals.
            is_shared = word[-1] in "aeo" and ratio < 2 and is_native(plural) and is_at_home(word)
            if ratio > 0.1 and (is_native(word) or (is_shared and share >= RAREST_SHARED)):
                yield from (word, plural)
            elif _DERIVED.search(word) and is_at_home(word):
                yield word


def people_and_places() -> Iterator[str]:
    """The words of Faker's names, in small letters."""
    for (provider, locale), lists in _NAME_LISTS.items():
        for name in faker_strings(provider, locale, lists):
            yield from name.lower().split()


@cache
def lemmas_by_class() -> dict[str, frozenset[str]]:
    """The commoner lemmas under `noun`, `adj` and `verb`."""
    index = json.loads(gzip.decompress(SPACY.read("es_lemma_index.json.gz")))
    mends = listed("classes")
    return {
        name: frozenset(lemmas).union(mends.get(name, ())).difference(mends.get(f"no {name}", ()))
        for name, lemmas in index.items()
    }


@cache
def listed(name: str) -> dict[str, list[str]]:
    """The items of a file in `lists/`, under each `[heading]`. An underscore is a blank."""
    text = re.sub("#.*", "", (PACKAGE.data / f"{name}.txt").read_text(encoding="utf-8"))
    _, *parts = re.split(r"\[(.*?)\]", text)
    return {
        heading: [item.replace("_", " ") for item in items.split()]
        for heading, items in zip(parts[::2], parts[1::2], strict=True)
    }

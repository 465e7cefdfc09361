"""The pinned packages and the hand-written lists that the lexica are made from."""

import gzip
import json
import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import cache
from itertools import takewhile
from pathlib import Path

from orthography import SPANISH_LETTERS, unaccented

from polysvox.training.frequency import frequencies
from polysvox.training.sources import Source

RECIPES = Path(__file__).resolve().parent
PACKAGE = RECIPES.parent / "src" / "polysvox_lang_es"
NEIGHBOURS = ("de", "en", "fr", "it")
LEAD, RAREST_NEW = 3, 3e-8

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


@cache
def word_forms() -> frozenset[str]:
    """About 600,000 inflected forms, without their lemmas or classes."""
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(GRUUT.read("gruut_lang_es/lexicon.db"))
        rows = database.execute("SELECT word FROM word_phonemes")
        forms = {word for (word,) in rows if SPANISH_LETTERS.fullmatch(word)}
    return frozenset(forms.union(_newer_forms(forms)))


def is_native(word: str) -> bool:
    """Whether it is far commoner in Spanish text than in that of the neighbours."""
    abroad = max(frequencies(code).get(word, 0) for code in NEIGHBOURS)
    return frequencies("es").get(word, 0) >= LEAD * abroad


def _newer_forms(forms: set[str]) -> Iterator[str]:
    """Words that the dictionary lacks. Their plurals show that they are no names."""
    shares, misspelt = frequencies("es"), set(map(unaccented, forms))
    for word, share in takewhile(lambda item: item[1] >= RAREST_NEW, shares.items()):
        if len(word) > 4 and word not in misspelt and SPANISH_LETTERS.fullmatch(word):
            plural = word + "s" if word[-1] in "aeo" else word.replace("ión", "ion") + "es"
            if shares.get(plural, 0) > share / 10 and is_native(word):
                yield from (word, plural)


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
    text = re.sub("#.*", "", (RECIPES / "lists" / f"{name}.txt").read_text(encoding="utf-8"))
    _, *parts = re.split(r"\[(.*?)\]", text)
    return {
        heading: [item.replace("_", " ") for item in items.split()]
        for heading, items in zip(parts[::2], parts[1::2], strict=True)
    }

"""The sounds of names. Lexique has none, and they break its rules: Lille, Caen, Marc, Reims."""

import re
import sqlite3
from collections import defaultdict
from contextlib import closing
from functools import cache

from rapidfuzz.distance import Levenshtein

from fr_recipes import PACKAGE
from polysvox.lingware.ipa import fit_ipa
from polysvox.training.lexicon.loans_evidence import without_accents
from polysvox.training.lexicon.sources import Source

GRUUT = Source(
    "pypi",
    "gruut-lang-fr",
    "2.0.2",
    "d2de9fc2f92ede277cb6dfe72afdba1b902d329b3cc1f1c706e66b31f0d436bd",
)
_LAST_VOWEL = re.compile("(?=[iyueøoɛœɔaɑ][^iyueøoɛœɔaɑ]*$)")


@cache
def _listed() -> dict[str, list[str]]:
    """Wiktionary's, by way of gruut. A name without its accents sounds as it does with them."""
    found = defaultdict(list)
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(GRUUT.read(f"gruut_lang_fr-{GRUUT.version}/gruut_lang_fr/lexicon.db"))
        for word, phones in database.execute("SELECT word, phonemes FROM word_phonemes"):
            found[word].append(phones.replace(" ", ""))
    return {without_accents(word[0]) + word[1:]: each for word, each in found.items()} | found


def as_a_name(spelling: str, guessed: str) -> str:
    """Of several listed readings, the nearest to the guess. A long name goes part by part."""
    if spelling in _listed():
        nearest = min(_listed()[spelling], key=lambda each: Levenshtein.distance(each, guessed))
        sounds = fit_ipa(nearest, PACKAGE.language).replace("ˈ", "")
        return "ʰ" * guessed.startswith("ʰ") + _LAST_VOWEL.sub("ˈ", sounds, count=1)
    parts, said = re.split("[ -]", spelling), re.split("([ #])", guessed)
    if len(parts) > 1 and len(said) == 2 * len(parts) - 1:
        # A short part is a word such as "les" or "sur", which keeps its own sounds.
        said[::2] = [
            as_a_name(part, own) if len(part) > 3 and part != "saint" else own
            for part, own in zip(parts, said[::2], strict=True)
        ]
    return "".join(said)

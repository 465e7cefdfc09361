"""How Italians say a foreign word; heard only when its own language is not loaded."""

import re

from it_recipes.respelling import sounds, stress_of
from it_recipes.sounds import pronouncer
from it_recipes.sources import transcriptions

_OUR_PHONES = re.compile("[^ˈ]*ˈ[aeiouɛɔ][^ˈ]*")
_STRANGE_PHONE = re.compile("[^ˈaeiouɛɔpbtdkɡfvszʃmnɲlʎrjw](?<!dʒ)")
_ENGLISH = re.compile("[kwy]|oo|ee|ea|sh|th|^h|ch$|ing$|tion$|[aeiou][^aeiou]+er$")
# English spellings, and the Italian ones that come nearest; C is the c of cena.
_RESPELLINGS = (
    ("tion$", "scion"),
    ("t?ch(?![lr])", "C"),
    ("ph", "f"),
    ("th", "t"),
    ("igh", "ai"),
    ("ee|ea", "i"),
    ("oo", "u"),
    ("^z", "ż"),
    ("oa|ow$", "o"),
    ("ou|ow", "au"),
    ("a[iy]", "ei"),
    ("^([^aeiou]*)a([^aeiou])e$", r"\1ei\2"),
    ("^([^aeiou]*)i([^aeiou])e$", r"\1ai\2"),
    ("(?<=[aeiou][^aeiou])e$", ""),
    ("^([^aeiou]+)u(?=[^aeiou]{2})", r"\1a"),
    ("j", "gi"),
)
_STRESSED = dict(zip("aeiouy", "àèìòùì", strict=True))


def loan_sounds(word: str) -> str:
    listed = transcriptions().get(word, "")
    if word not in pronouncer().known and _is_usable(listed):
        return listed
    if word in pronouncer().known or not _ENGLISH.search(word):
        return _stressed(pronouncer().respell(word))
    return english_sounds(word)


def english_sounds(word: str) -> str:
    for pattern, replacement in _RESPELLINGS:
        word = re.sub(pattern, replacement, word)
    return _stressed(word).replace("C", "tʃ")


def _is_usable(phones: str) -> bool:
    return bool(_OUR_PHONES.fullmatch(phones)) and not _STRANGE_PHONE.search(phones)


def _stressed(respelled: str) -> str:
    if stress_of(respelled) < 0:
        first = "[aeo]|[iuy](?![aeou])"
        respelled = re.sub(first, lambda match: _STRESSED[match[0]], respelled, count=1)
    return sounds(respelled)

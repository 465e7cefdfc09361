"""The stems of nouns and adjectives, and of words that do not inflect."""

import re

from it_recipes.loan_sounds import loan_sounds
from it_recipes.paradigms import DOUBT
from it_recipes.respelling import plain, stress_of
from it_recipes.sounds import pronouncer
from polysvox.training.lexicon.paradigms import Lemma, Stem

# The class, and the singular and plural endings that tell it.
_NOUN_CLASSES = (
    ("ico", "co", "ci"),
    ("ogo", "go", "gi"),
    ("io", "io", "i"),
    ("cia", "ia", "e"),
    ("co", "o", "hi"),
    ("ca", "a", "he"),
    ("rca", "a", "hi"),
    ("o", "o", "i"),
    ("a", "a", "e"),
    ("ma", "a", "i"),
    ("e", "e", "i"),
)
_FOREIGN = re.compile("[kwxy]|[^aeiouàèéìòù]$|[^cg]h|^h|oo|eau|ou")


def looks_foreign(word: str) -> bool:
    return bool(_FOREIGN.search(word))


def _features(inflection: str, genders: str) -> tuple[str, ...]:
    return tuple(filter(None, (inflection, "|".join(genders))))


def whole(constituent: str, word: str, inflection: str = "", genders: str = "") -> Stem:
    phones = loan_sounds(word) if looks_foreign(word) else pronouncer().sounds(word)
    return Stem(constituent, _features(inflection, genders), word, phones)


def _cut(constituent: str, word: str, ending: str, inflection: str, genders: str = "") -> Stem:
    respelled, length = pronouncer().respell(word), len(word) - len(ending)
    if stress_of(respelled) >= length:  # zì-o keeps its i
        length, inflection = len(word) - 1, "a" if word.endswith("a") else "o"
    phones = pronouncer().stem_sounds(word, length)
    return Stem(constituent, _features(inflection, genders), word[:length], phones)


def plural_of(word: str, gender: str) -> str:
    """The plural that the rules of thumb give."""
    rules = [("(?<=[^aeiou][cg])ia$", "e"), ("(?<=[cg])a$", "he"), ("a$", "e")]
    if gender == "m":
        rules = [("(?<=[cg])a$", "hi"), ("a$", "i")]
    rules += [("(?<=..ic)o$|(?<=olog)o$", "i"), ("(?<=[cg])o$", "hi"), ("i?[oe]$", "i")]
    for pattern, ending in rules:
        if re.search(pattern, word):
            return re.sub(pattern, ending, word)
    return word


def noun(word: str, plural: str, genders: str) -> Lemma:
    if word.endswith(("ista", "cida", "iatra")) and plural != word and len(word) > 6:
        plural, genders = word[:-1] + "i", "mf"
    if plural == word:
        return Lemma(word, "NOUN", [whole("NS_I", word, "null", genders)])
    for inflection, one, many in _NOUN_CLASSES:
        is_possible = "m" in genders or inflection not in ("ma", "rca")
        if is_possible and word.endswith(one) and plural == word[: -len(one)] + many:
            return Lemma(word, "NOUN", [_cut("NS_I", word, one, inflection, genders)])
    stems = [whole("NS_I", word, "one", genders), whole("NS_I", plural, "many", genders)]
    return Lemma(word, "NOUN", stems)


def adjective(word: str, plural: str) -> Lemma:
    """From the masculine singular and plural."""
    for inflection, one, many in _NOUN_CLASSES:
        if word.endswith(one) and plural == word[: -len(one)] + many:
            if re.search("[^aeiou][cg]io$", word):
                inflection = "cia"  # lisce, but grigie
            if inflection in ("o", "co", "ico", "ogo", "io", "cia", "e", "ma"):
                return Lemma(word, "ADJ", [_cut("AS_I", word, one, inflection)])
    return Lemma(word, "ADJ", [whole("AS_I", word, "null")])


def adverb(word: str) -> Lemma:
    return Lemma(word, "ADV", [whole("ADV_STEM_I", word)])


def name(word: str) -> Lemma:
    return Lemma(word, "PROPN", [whole("NPRS_I", word)], DOUBT)


def without_accent(stem: Stem) -> Stem:
    """The stem as it is typed by those who leave accents out: citta."""
    return stem._replace(spelling=plain(stem.spelling))

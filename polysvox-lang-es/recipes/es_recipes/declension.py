"""Finds nouns, adjectives and adverbs among the word forms, by their plurals and suffixes."""

import re
from collections.abc import Container, Iterator

from es_recipes.sounds import ACUTE, sounds, stem_sounds, unaccented
from es_recipes.sources import lemmas_by_class, listed, word_forms
from polysvox.training.lexicon.frequency import frequencies
from polysvox.training.lexicon.paradigms import Lemma, Stem

# Letters that only loans have. Those that Spanish has adopted are listed.
FOREIGN = re.compile(
    "w|sh|th|ph|ck|^s[^aeiouáéíóú]|([^aeiourlcn])\\1|y[^aeiouáéíóú]|[^aeou]y$|[^aeiouáéíóú]{2}$"
    "|[bcfghkmpqtv]$"
)
_NOUN_SUFFIX = re.compile(
    "(?:[cs]ión|dad|tud|ismo|miento|ncia|ía|eza|ez|aje|ura|itis|sis|azo|anza|umbre)$"
)
_ADJECTIVE_SUFFIX = re.compile(
    "(?:[ai]ble|al|ar|il|nte|ense|ista|í|oide|forme|ico|oso|ivo|ano|eño|[ao]rio|ísimo)$"
)
_FEMININE = re.compile("(?:[csxgn]ión|stión|ciones|[dt]ad|tud|umbre|itis|sis|triz|[^ij]ez|cie|a)$")
_OF_PERSONS = re.compile("(?:...ista|icida|crata|iatra|nauta|peuta)$")
_EITHER = re.compile("(?:[aezíd]|[ai]s)$")
_WITH_CLITICS = re.compile("(.*(?:[aeiáéí]r|ndo)|.*[áéíóú].*?[ae]n?)(?:[mts]e|n?os|l[aeo]s?)+")
_MASCULINE = re.compile("(?:aje|ete|ote|que|grama|[^r]ema|oma|drama|orama|clima|plasma)$")


def _gender(noun: str) -> str:
    for gender, nouns in listed("genders").items():
        if noun in nouns:
            return gender
    if _MASCULINE.search(noun):
        return "m"
    if _FEMININE.search(noun) and not _OF_PERSONS.search(noun):
        return "f"
    return "?" if _EITHER.search(noun) else "m"


def _long_stem(word: str) -> str:
    """The spelling before -es: cancion, luc, jóven, but país."""
    stem = re.sub("z$", "c", word)
    stem = re.sub("(?<![aeo])[íú](?=[ns]$)|[áéó](?=[ns]$)", lambda v: unaccented(v[0]), stem)
    if stem == word and word.endswith("n") and word == unaccented(word):
        return re.sub("[aeiou](?=[^aeiou]+[aeiou]n$)", lambda vowel: ACUTE[vowel[0]], word)
    return {"carácter": "caracter", "régimen": "regímen"}.get(word, stem)


def _stems(category: str, word: str, *gender: str) -> tuple[Stem, ...]:
    """The stems of a word with one form for both genders."""

    def stem(declension: str, spelling: str, ending: str = "") -> Stem:
        said = stem_sounds(spelling, ending) if ending else sounds(spelling)
        return Stem(category, (declension, *gender), spelling, said)

    if category == "NS_X" and word.endswith(("o", "a")) and len(word) > 3:
        return (stem(word[-1], word[:-1], word[-1]),)
    if word.endswith(tuple("aeiouáéó")):
        return (stem("s", word),)
    long = _long_stem(word)
    # crisis, gafas: no plural ending follows an unstressed -s
    is_weak = word == unaccented(word) and re.search("[aeiou][^aeiou]+[aeiou]s$", word)
    if is_weak or (word.endswith(("s", "x")) and long + "es" not in word_forms()):
        return (stem("null", word),)
    if long == word and not word.endswith("y"):
        return (stem("es", word),)
    return stem("one", word), stem("many", long, "es")


def _adjective(word: str) -> tuple[Stem, ...]:
    long = _long_stem(word)
    if word.endswith("o"):
        return (Stem("AS_X", ("o",), word[:-1], stem_sounds(word[:-1], "o")),)
    if re.search("(?:[dts]or|ol|és|ón|án|ín)$", word) and long + "as" in word_forms():
        if long == word:
            return (Stem("AS_X", ("or",), word, sounds(word)),)
        return tuple(
            Stem("AS_X", (declension,), spelling, sounds(word))
            for declension, spelling in (("one", word), ("more", long))
        )
    return _stems("AS_X", word)


def has_clitics(word: str, verb_forms: Container[str]) -> bool:
    found = _WITH_CLITICS.fullmatch(word)
    return bool(found and unaccented(found[1]) in verb_forms)


def nominals(verb_forms: Container[str]) -> Iterator[Lemma]:
    forms, known = word_forms(), lemmas_by_class()
    attested = frequencies("es")
    nouns = known["noun"].union(*listed("genders").values())
    for word in sorted(forms | (known["adj"] | nouns)):
        is_listed = word in nouns or word in known["adj"]
        if not (is_listed or word in attested) or len(word) < 2 or not word.isalpha():
            continue
        if not is_listed and has_clitics(word, verb_forms):
            continue
        if word.endswith("mente") and len(word) > 8 and word not in verb_forms:
            said = f"{sounds(word[:-5])}#mˈente"
            yield Lemma(word, "ADV", (Stem("ADV_STEM_X", (), word, said),))
            continue
        has_plural = word + "s" in forms or _long_stem(word) + "es" in forms
        if word not in forms and not has_plural:
            continue
        in_both_genders = word.endswith("o") and word[:-1] + "as" in forms
        is_verb = word in verb_forms and (word + "s" in verb_forms or not has_plural)
        is_plural = word.endswith("s") and (word[:-1] in forms or word[:-2] in forms)
        is_feminine = word.endswith("a") and {word[:-1] + "os", word[:-1] + "es"} & forms
        inferred = not (is_listed or is_verb or is_plural)
        looks_adjectival = bool(_ADJECTIVE_SUFFIX.search(word) or word.endswith(("dor", "és")))
        may_agree = in_both_genders or not word.endswith(("o", "a")) or word.endswith("ista")

        if word in known["adj"] and not (is_feminine and not word.endswith("ista")):
            yield Lemma(word, "ADJ", _adjective(word))
        elif inferred and has_plural and may_agree and (in_both_genders or looks_adjectival):
            yield Lemma(word, "ADJ", _adjective(word), 0.6)
        elif word in nouns and has_plural and may_agree and looks_adjectival:
            yield Lemma(word, "ADJ", _adjective(word), 0.15)

        belief = 0.0
        if word in nouns:
            belief = 0.0 if word.endswith(("os", "as")) and word[:-1] in nouns else 1.0
        elif _NOUN_SUFFIX.search(word) and not is_verb:
            belief = 0.8
        elif inferred and has_plural:
            belief = 0.15 if is_feminine or (may_agree and looks_adjectival) else 0.6
        elif word in known["adj"] and has_plural and not is_verb:
            belief = 0.1
        elif is_verb and has_plural and word.endswith(("a", "e")) and not is_listed:
            belief = 0.05
        if belief:
            yield Lemma(word, "NOUN", _stems("NS_X", word, _gender(word)), belief)

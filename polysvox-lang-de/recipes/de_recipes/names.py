"""Names that German speakers say in a German way. The others belong to their own language."""

import re
from collections.abc import Iterator

from de_recipes.nouns import CAPITALISED, listed_names
from de_recipes.paradigms import Morpheme
from de_recipes.sounds import glosses, lemma_readings, readings, transcriptions, underlying
from de_recipes.spelling import sounds_german
from polysvox.training.lexicon.frequency import frequency

NAME_GLOSS = re.compile(
    r"^[^|]{0,45}\b(Familienname|Nachname|Vorname|Ortsteil|Stadtteil|Hauptstadt|Nebenfluss"
    r"|(Stadt|Gemeinde|Dorf|Ort|Fluss|Insel|Staat|Berg|Bundesstaat|Kanton|Region) (in|im|der))\b"
)
ACRONYM = re.compile("[A-ZÄÖÜ]{2,6}|[A-Z]{1,2}[a-z]{1,2}[A-Z]{1,2}")
WORDLIKE = re.compile("(?=.*[AEIOUÄÖÜY])...")
ABROAD = {
    "en": re.compile(r"englisch|England|USA|US-|Vereinigte[ns] [SK]|Großbritannien|Australien"),
    "fr": re.compile(r"französisch|Frankreich|Waadt|Wallis"),
    "it": re.compile(r"italienisch|Italien|Tessin"),
}
# A place this frequent in German text has a German reading: Paris, London.
AT_HOME = 3e-5


def all_names() -> set[str]:
    return listed_names() | {word for word, gloss in glosses().items() if NAME_GLOSS.search(gloss)}


def name_stems(names: set[str]) -> Iterator[Morpheme]:
    for name in sorted(names):
        if CAPITALISED.fullmatch(name) and lemma_readings(name) and not _is_foreign(name):
            stem = name.lower()
            sounds = underlying(stem, lemma_readings(name)[0])
            yield Morpheme("NPRS_G", (), stem, sounds, stem, {stem: 0})


def acronyms() -> Iterator[Morpheme]:
    """NATO is read and SPD is spelled. One that cannot be a word needs no capitals."""
    for word in glosses():
        if ACRONYM.fullmatch(word) and readings(word) and frequency(word, "de") > 0:
            small = word.lower()
            ours = all(frequency(word, code) < frequency(word, "de") / 3 for code in ABROAD)
            spelling = word if len(word) < 3 or (WORDLIKE.fullmatch(word) and not ours) else small
            if small not in transcriptions() and word.capitalize() not in glosses():
                yield Morpheme("NPRS_G", (), spelling, readings(word)[0], small, {small: 0})


def _is_foreign(name: str) -> bool:
    here = frequency(name, "de")
    likelier = [code for code in ABROAD if frequency(name, code) > here]
    gloss = glosses().get(name, "").partition("|")[0]
    if here >= AT_HOME and "Hauptstadt" in gloss:
        return False
    if not sounds_german(name, lemma_readings(name)[0]):
        return any(frequency(name, code) > here / 2 for code in ABROAD)
    return here < AT_HOME and any(ABROAD[code].search(gloss) for code in likelier)

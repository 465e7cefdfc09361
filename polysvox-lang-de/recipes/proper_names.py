"""Names that German speakers say in a German way. The others belong to their own language."""

import re
from collections.abc import Iterator

from morphemes import Morpheme
from nouns import CAPITALISED, listed_names
from wiktionary import glosses, plain, readings, transcriptions, underlying

from polysvox.training.frequency import frequency

NAME_GLOSS = re.compile(
    r"^[^|]{0,45}\b(Familienname|Nachname|Vorname|Ortsteil|Stadtteil|Hauptstadt|Nebenfluss"
    r"|(Stadt|Gemeinde|Dorf|Ort|Fluss|Insel|Staat|Berg|Bundesstaat|Kanton|Region) (in|im|der))\b"
)
ACRONYM = re.compile("[A-ZÄÖÜ]{2,6}|[A-Z]{1,2}[a-z]{1,2}[A-Z]{1,2}")
WORDLIKE = re.compile("..|(?=.*[AEIOUÄÖÜY])...")
ABROAD = {
    "en": re.compile(r"englisch|England|USA|US-|Vereinigte[ns] [SK]|Großbritannien|Australien"),
    "fr": re.compile(r"französisch|Frankreich|Waadt|Wallis"),
    "it": re.compile(r"italienisch|Italien|Tessin"),
}
# A capital this frequent in German text has a German reading: Paris, London.
AT_HOME = 3e-5
# What the letters may stand for in a German word, in plain sounds.
GERMAN_LETTERS = {
    **{"sch": "ʃ|sç", "ch": "[çxk]", "ck": "k", "ph": "p?[fh]", "th": "th?", "qu": "kv"},
    **{"ng": "ŋ[ɡk]?|n[ɡk]", "tz": "ts", "dt": "t+", "ie": "[iɪj][eɛə]?", "ei": "aɪ|[eə][iɪ]"},
    **{"ai": "a[ɪi]", "ey": "aɪ", "ay": "aɪ", "eu": "ɔʏ|e[uʊ]", "äu": "ɔʏ|ɛ[uʊ]", "au": "aʊ"},
    **{"oe": "[øœ]|o[eɛə]?", "ae": "ɛ|a[eɛə]?", "ue": "[yʏ]|u[eɛə]?"},
    **{"a": "a", "e": "[eɛə]", "i": "[iɪj]", "o": "[oɔ]", "u": "[uʊ]\u032f?", "y": "[yʏiɪj]"},
    **{"ä": "ɛ", "ö": "[øœ]", "ü": "[yʏ]", "b": "[bp]", "c": "k|ts", "d": "[dt]", "g": "[ɡkç]"},
    **{"h": "h?", "n": "[nŋ]", "s": "[szʃ]", "ß": "s", "t": "ts?", "v": "[fv]", "w": "[vf]?"},
    **{"x": "ks", "z": "ts"},
}
GRAPHEME = re.compile("|".join(GERMAN_LETTERS) + "|.")


def all_names() -> set[str]:
    return listed_names() | {word for word, gloss in glosses().items() if NAME_GLOSS.search(gloss)}


def name_stems(names: set[str]) -> Iterator[Morpheme]:
    for name in sorted(names):
        if CAPITALISED.fullmatch(name) and readings(name) and not _is_foreign(name):
            stem = name.lower()
            sounds = underlying(stem, readings(name)[0])
            yield Morpheme("NPRS_G", (), stem, sounds, stem, {stem: 0})


def acronyms() -> Iterator[Morpheme]:
    """NATO is read and SPD is spelled. One that cannot be a word needs no capitals."""
    for word in glosses():
        if ACRONYM.fullmatch(word) and readings(word) and frequency(word, "de") > 0:
            small = word.lower()
            spelling = word if WORDLIKE.fullmatch(word) else small
            if small not in transcriptions() and word.capitalize() not in glosses():
                yield Morpheme("NPRS_G", (), spelling, readings(word)[0], small, {small: 0})


def _is_foreign(name: str) -> bool:
    here = frequency(name, "de")
    likelier = [code for code in ABROAD if frequency(name, code) > here]
    gloss = glosses().get(name, "").partition("|")[0]
    if here >= AT_HOME and "Hauptstadt" in gloss:
        return False
    if not sounds_german(name, readings(name)[0]):
        return any(frequency(name, code) > here / 2 for code in ABROAD)
    return any(ABROAD[code].search(gloss) for code in likelier)


def sounds_german(word: str, sounds: str) -> bool:
    """Whether German spelling rules can give these sounds."""
    letters = re.sub(r"(.)\1", r"\1", word.lower().replace("-", ""))
    pattern = "".join(f"(?:{GERMAN_LETTERS.get(g, g)})" for g in GRAPHEME.findall(letters))
    return re.fullmatch(pattern, re.sub(r"(.)\1", r"\1", plain(sounds))) is not None

"""Tells a German word from a borrowed one by how its letters sound."""

import re

from de_recipes.paradigms import Morpheme
from de_recipes.sounds import plain
from polysvox.training.lexicon.frequency import frequency

# What the letters may stand for in a German word, in plain sounds.
GERMAN_LETTERS = {
    **{"sch": "ʃ|sç", "ch": "[çxk]", "ck": "k", "ph": "p?[fh]", "th": "th?", "qu": "kv"},
    **{"ng": "ŋ[ɡk]?|n[ɡk]", "tz": "t?ts", "dt": "t+", "ie": "[iɪj][eɛə]?", "ei": "aɪ|[eə][iɪ]"},
    **{"ai": "a[ɪi]", "ey": "aɪ", "ay": "aɪ", "eu": "ɔʏ|[eə][uʊ]", "äu": "ɔʏ|ɛ[uʊ]", "au": "aʊ"},
    **{"oe": "[øœ]|o[eɛə]?", "ae": "ɛ|a[eɛə]?", "ue": "[yʏ]|u[eɛə]?"},
    **{"a": "a", "e": "[eɛə]", "i": "[iɪj]", "o": "[oɔ]", "u": "[uʊ]\u032f?", "y": "[yʏiɪj]"},
    **{"ä": "ɛ", "ö": "[øœ]", "ü": "[yʏ]", "b": "[bp]", "c": "k|ts", "d": "[dt]", "g": "[ɡkç]"},
    **{"h": "h?", "n": "[nŋ]", "s": "[szʃ]", "ß": "s", "t": "ts?", "v": "[fv]", "w": "[vf]?"},
    **{"x": "ks", "z": "ts"},
}
GRAPHEME = re.compile("|".join(GERMAN_LETTERS) + "|.")
# In English, such a stem before -ing has lost an e: dat-ing, tim-ing.
OPEN_SYLLABLE = re.compile("[^aeiou]*[aeiou][^aeiouwxy]")


def sounds_german(word: str, sounds: str) -> bool:
    """Whether German spelling rules can give these sounds."""
    pattern = previous = ""
    for grapheme in GRAPHEME.findall(word.lower().replace("-", "")):
        doubled = grapheme == previous
        pattern += f"(?:{GERMAN_LETTERS.get(grapheme, grapheme)})" + ("?" if doubled else "")
        previous = grapheme
    return re.fullmatch(pattern, plain(sounds)) is not None


def english_source(verb: Morpheme) -> str | None:
    """The English verb behind a weak verb that does not sound German: "date" for "daten"."""
    stem = verb.spelling
    if "weak" not in verb.features[0].split("|") or sounds_german(stem, verb.sounds):
        return None
    swapped = re.sub("el$", "l", stem)  # googeln
    if not any(frequency(root + "ing", "en") for root in (stem, swapped, stem + stem[-1])):
        return None
    if OPEN_SYLLABLE.fullmatch(stem) and frequency(stem + "ing", "en"):
        return stem + "e"
    spellings = [stem, stem + "e", swapped + "e", re.sub(r"(.)\1$", r"\1", stem)]
    return max(spellings, key=lambda word: frequency(word, "en"))

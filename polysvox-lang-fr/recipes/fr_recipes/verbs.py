"""Verb stems: by rule for the first group, by the models of conjugations.txt for the others."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache

from fr_recipes import PACKAGE
from fr_recipes.paradigms import Entry, endings, without_ending
from fr_recipes.sources import FULL_VOWEL, Form, phones_of

Stem = tuple[str, str, str]  # spelling, sounds, classes
ALLER: list[Stem] = [
    ("all", "al", "er_full"),
    ("aill", "aj", "subjunctive"),
    ("i", "i", "future"),
    ("v", "v", "ont"),
]
# Before a mute e a final glide is a vowel again: étudi-er, étudi-e.
VOWEL_OF_GLIDE = {"i": ("i?j", "i"), "ou": ("u?w", "u"), "u": ("ɥ", "y")}
OPENING = (("a[iî]|ei|[eê]", "e", "ɛ"), ("(?<!o)o(?!s$)", "o", "ɔ"), ("eu(?![st]|gl)|ue", "ø", "œ"))
LAST_E = re.compile(r"(.*)([eé])((?:[^aeiouyéèêâîôû]+|gu|qu))$")


def verb_entries(lemma: str, forms: list[Form]) -> Iterator[Entry]:
    for spelling, sounds, classes in _stems(lemma, forms):
        yield Entry("VS_F", (classes,), spelling, sounds, lemma, "VER")


def _stems(lemma: str, forms: list[Form]) -> list[Stem]:
    if lemma == "aller":
        return ALLER
    model = max((name for name in _models() if lemma.endswith(name)), key=len, default=None)
    if model is None:
        sounds = _agreed_stem(lemma[:-2], "er_full", forms) if lemma.endswith("er") else None
        return _first_group(lemma[:-2], sounds) if sounds else []
    if _models()[model][0] == "=":
        model = _models()[model][1]
    if model == "-":
        return []
    model_sounds, *stems = _models()[model]
    prefix = lemma.removesuffix(model)
    if infinitive := next((form.sounds for form in forms if form.spelling == lemma), None):
        prefix_sounds = "".join(phones_of(infinitive)[: -len(phones_of(model_sounds))])
    elif not (model == "ir" and (prefix_sounds := _agreed_stem(prefix, "past_i", forms))):
        return []
    parts = (stem.split(":") for stem in stems)
    return [(prefix + letters, prefix_sounds + said, classes) for letters, said, classes in parts]


def _agreed_stem(stem: str, classes: str, forms: list[Form]) -> str:
    """The stem's sounds in most of the listed forms, which outvotes a slip in one of them."""
    votes: Counter[str] = Counter()
    sounds_of = {ending.spelling: ending.sounds for ending in endings("VS_F", classes)}
    for form in forms:
        ending = re.sub("^e(?=[aâo])", "", form.spelling[len(stem) :])
        if ending in sounds_of and ending not in ("ions", "iez"):
            sounds = without_ending(form.sounds, sounds_of[ending])
            votes[sounds or ""] += 2 if ending == "er" else 1
    del votes[""]
    return max(votes, key=lambda sounds: votes[sounds], default="")


def _first_group(stem: str, sounds: str) -> list[Stem]:
    sounds = _with_open_vowel(stem, sounds)
    mute = _before_mute_e(stem, sounds)
    if stem.endswith(("c", "g")) and not sounds.endswith(("k", "ɡ")):
        back = stem[:-1] + "ç" if stem.endswith("c") else stem + "e"
        front = "er_front" if mute else "er_front|er_mute"
        return [(stem, sounds, front), (back, sounds, "er_back"), *mute]
    return [(stem, sounds, "er_full"), *mute] if mute else [(stem, sounds, "er")]


def _with_open_vowel(stem: str, sounds: str) -> str:
    """The vowel of "il aime" and "il pleure", which the infinitive may close, for all forms."""
    for letters, closed, opened in OPENING:
        if re.search(f"(?:{letters})(?:[^aeiouyéèêâîôû]+|gu|qu|ill)$", stem):
            sounds = re.sub(f"{closed}(?=[^{FULL_VOWEL}ə]+$)", opened, sounds)
    return sounds


def _before_mute_e(stem: str, sounds: str) -> list[Stem]:
    """The stems of "il mène" and "il mènera", if they differ from that of the infinitive."""
    if stem.endswith(("ay", "oy", "uy")) and sounds.endswith("j"):
        sounds = re.sub("ej$", "ɛj", sounds)
        both_spellings = [(stem, sounds, "er_mute")] if stem.endswith("ay") else []
        return [(stem[:-1] + "i", sounds[:-1], "er_mute"), *both_spellings]
    for letters, (glide, vowel) in VOWEL_OF_GLIDE.items():
        if stem.endswith(letters) and re.search(f"{glide}$", sounds):
            return [(stem, re.sub(f"{glide}$", vowel, sounds), "er_mute")]
    return _with_open_e(stem, sounds)


def _with_open_e(stem: str, sounds: str) -> list[Stem]:
    """mèn-e, cèd-e, appell-e; and the reformed spellings cèd-era and ruissèl-e."""
    match = LAST_E.fullmatch(stem)
    if not match:
        return []
    start, vowel, coda = match.groups()
    if vowel == "e" and coda not in ("c", "l", "m", "n", "p", "r", "s", "t", "v", "vr"):
        return []
    coda_phones = 2 if re.fullmatch("[^lr][lr]", coda) else 1
    phones = phones_of(sounds)
    before = re.sub("[əeɛø]$", "", "".join(phones[:-coda_phones]))
    opened = before + "ɛ" + "".join(phones[-coda_phones:])
    stems = [(f"{start}è{coda}", opened, "er_mute")]
    if vowel == "é":
        stems.append((stem, sounds, "er_future"))
    elif coda in "lt":
        stems.append((stem + coda, opened, "er_mute"))
    return stems


@cache
def _models() -> dict[str, list[str]]:
    lines = (PACKAGE.data / "conjugations.txt").read_text("utf-8").splitlines()
    return {line.split()[0]: line.split()[1:] for line in lines if not line.startswith("#")}

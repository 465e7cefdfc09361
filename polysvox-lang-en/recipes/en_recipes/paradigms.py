"""A lexeme's forms, each as a variant of its stem and an ending."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from en_recipes.classes import ADJ, ADV, NAME, NOUN, VERB, inflections, usual_classes
from en_recipes.sounds import VOWELS, listed_sounds, with_ending
from polysvox.training.lexicon.frequency import frequency

PAST, PARTICIPLE = "first|other|third", "part"
HOMOGRAPH_PASTS = {"wound": "wˈaʊnd", "dove": "dˈəʊv"}
# houses, baths: the plural voices the last consonant of these and their compounds.
VOICING_NOUNS = ("house", "bath", "path", "mouth", "youth", "truth", "oath", "wreath", "sheath")


class Slot(NamedTuple):
    penalty: int  # of its ending in lexicon/endings.lex
    sounds: str


SLOTS = {
    NOUN: {"sg": Slot(3, ""), "pl": Slot(13, "z")},
    VERB: {"bare": Slot(10, ""), "s": Slot(23, "z"), "ing": Slot(17, "ɪŋ"), "ed": Slot(10, "d")},
    ADJ: {"bare": Slot(0, ""), "comp": Slot(25, "əɹ"), "sup": Slot(28, "ɪst")},
    ADV: {"bare": Slot(0, "")},
    NAME: {"bare": Slot(0, "")},
}


@dataclass(eq=False)
class Form:
    spelling: str
    slot: str
    stem: str
    endings: str = "plain"  # the value of CLASS
    own_sounds: str = ""  # of an irregular form, whose CLASS is fixed
    tense: str = ""  # the value of FORM, for an irregular verb
    frequency: float = 0.0


@dataclass(eq=False)
class Lexeme:
    lemma: str
    kind: str
    sounds: str
    weight: float  # how likely this class is, in WordNet's counts
    owner: str = ""  # the language of a foreign name
    forms: list[Form] = field(init=False)

    def __post_init__(self) -> None:
        paradigm = {NOUN: _noun_forms, VERB: _verb_forms, ADJ: _adjective_forms}.get(self.kind)
        bare = [Form(self.lemma, "bare", self.lemma)]
        self.forms = list(paradigm(self.lemma, self.sounds)) if paradigm else bare

    @property
    def frequency(self) -> float:
        return sum(form.frequency for form in self.forms)

    def sounds_of(self, form: Form) -> str:
        ending = SLOTS[self.kind][form.slot].sounds
        return form.own_sounds or (with_ending(self.sounds, ending) if ending else self.sounds)


def _before_s(lemma: str, sounds: str) -> list[tuple[str, str]]:
    """The stems and classes with which a word takes -s: dog-s, bus-es, citi-es, hero-es."""
    if re.search("([^aeiou]|qu)y$", lemma):
        return [(lemma[:-1] + "i", "hiss")]
    if re.search("([sxz]|[cs]h)$", lemma) and sounds[-1] in "szʃʒ":
        doubled = lemma + lemma[-1]
        return [(doubled if lemma in ("quiz", "fez", "whiz") else lemma, "hiss")]
    if lemma.endswith("o"):
        counts = {"plain": frequency(lemma + "s", "en"), "hiss": frequency(lemma + "es", "en")}
        return [(lemma, name) for name, n in counts.items() if n >= max(counts.values()) / 10]
    return [(lemma, "plain")]


def _s_forms(lemma: str, sounds: str, slot: str) -> Iterator[Form]:
    for stem, endings in _before_s(lemma, sounds):
        yield Form(stem + ("es" if endings == "hiss" else "s"), slot, stem, endings)


def _before_vowel(lemma: str, sounds: str, endings: tuple[str, ...]) -> list[str]:
    """chat gives chatt; travel gives both the British and the American spelling."""
    if lemma.endswith("ic"):
        return [lemma + "k"]
    if not re.search("(^|[^aeiou]|qu)[aeiou][bdfgklmnprstvz]$|[iu][ae]l$", lemma):
        return [lemma]
    doubled = lemma + lemma[-1]
    stressed = re.search(f"[ˈˌ][{VOWELS}]+ː?[^{VOWELS}]*$", sounds)
    if stressed:
        return [doubled]
    counts = {s: sum(frequency(s + end, "en") for end in endings) for s in (lemma, doubled)}
    if not any(counts.values()):
        return [doubled, lemma] if lemma.endswith("l") else [lemma]
    return [stem for stem, count in counts.items() if count >= max(counts.values()) / 20]


def _irregular(spelling: str, slot: str, tense: str = "") -> Iterator[Form]:
    if sounds := (tense and HOMOGRAPH_PASTS.get(spelling)) or listed_sounds(spelling):
        yield Form(spelling, slot, spelling, "fixed", sounds, tense)


def _noun_forms(lemma: str, sounds: str) -> Iterator[Form]:
    regular = list(_s_forms(lemma, sounds, "pl"))
    yield Form(lemma, "sg", lemma, regular[0].endings if regular[0].stem == lemma else "plain")
    listed = inflections().get((lemma, NOUN), [[]])[0]
    if not listed and lemma.endswith("man") and frequency(lemma[:-2] + "en", "en"):
        listed = [lemma[:-2] + "en"]
    others = [w for w in listed if w not in (lemma, lemma + "s", *(f.spelling for f in regular))]
    if lemma.endswith(("sis", "xis")) and sounds.endswith("ɪs"):
        plural = lemma[:-2] + "es"
        yield Form(plural, "pl", plural, "fixed", sounds[:-2] + "iːz")
        return
    for spelling in others:
        yield from _irregular(spelling, "pl")
    if others and others == listed:
        return
    for form in regular:
        if lemma.endswith(VOICING_NOUNS) and sounds.endswith(("aʊs", "ːθ", "ʊθ")):
            plural = sounds[:-1] + ("ðz" if sounds[-1] == "θ" else "zɪz")
            yield Form(form.spelling, "pl", form.spelling, "fixed", plural)
        elif not lemma.endswith("s") or lemma.endswith(("ss", "us")) or form.spelling in listed:
            yield form


def _regular_verb_forms(lemma: str, sounds: str) -> Iterator[Form]:
    if re.search("([^aeioy]|[aeiou]y)e$", lemma) and lemma != "dye" and sounds[-1] != "ɪ":
        for slot, ending in (("bare", "e"), ("s", "es"), ("ing", "ing"), ("ed", "ed")):
            yield Form(lemma[:-1] + ending, slot, lemma[:-1], "mute")
        if frequency(lemma + "ing", "en") > frequency(lemma[:-1] + "ing", "en") / 10:
            yield Form(lemma + "ing", "ing", lemma)  # ageing
        return
    s_forms = list(_s_forms(lemma, sounds, "s"))
    endings = s_forms[0].endings if s_forms[0].stem == lemma else "plain"
    yield Form(lemma, "bare", lemma, endings)
    yield from s_forms
    if lemma.endswith("e"):  # agree, die
        stem = lemma[:-2] + "y" if lemma.endswith("ie") else lemma
        yield Form(stem + "ing", "ing", stem)
        yield Form(lemma + "d", "ed", lemma[:-1], "mute")
    elif s_forms[0].stem == lemma[:-1] + "i" != lemma:
        yield Form(lemma + "ing", "ing", lemma)
        yield Form(lemma[:-1] + "ied", "ed", lemma[:-1] + "i", "hiss")
    else:
        for stem in _before_vowel(lemma, sounds, ("ed", "ing")):
            yield Form(stem + "ing", "ing", stem, endings)
            yield Form(stem + "ed", "ed", stem, endings)


def _verb_forms(lemma: str, sounds: str) -> Iterator[Form]:
    pasts, participles, *_ = inflections().get((lemma, VERB), [[], []])
    participles = participles or pasts
    listed = list(dict.fromkeys(pasts + participles))
    irregular = [w for w in listed if not (w.endswith("ed") and len(w) > len(lemma))]
    for form in _regular_verb_forms(lemma, sounds):
        if form.spelling == "says":
            yield from _irregular(form.spelling, "s", "third")
        elif form.slot != "ed" or not irregular or irregular != listed:
            yield form
    for spelling in irregular:
        tenses = [PAST] * (spelling in pasts) + [PARTICIPLE] * (spelling in participles)
        if spelling == lemma and not lemma.endswith("read"):
            yield Form(lemma, "ed", lemma, "fixed", sounds, "|".join(tenses))
        elif spelling == lemma:
            yield Form(lemma, "ed", lemma, "fixed", sounds.replace("iːd", "ɛd"), "|".join(tenses))
        else:
            yield from _irregular(spelling, "ed", "|".join(tenses))


def _adjective_forms(lemma: str, sounds: str) -> Iterator[Form]:
    yield Form(lemma, "bare", lemma)
    if re.search("[^aeiou]e?y$", lemma):
        stems = [re.sub("e?y$", "i", lemma)]
    elif lemma.endswith("e"):
        stems = [lemma[:-1]]
    else:
        stems = _before_vowel(lemma, sounds, ("er", "est"))
    listed = [word for column in inflections().get((lemma, ADJ), []) for word in column]
    for stem in stems:
        superlative = stem + "est"
        attested = frequency(superlative, "en") and superlative not in usual_classes()
        if superlative in listed or (attested and len(stem) > 3):
            yield Form(stem + "er", "comp", stem)
            yield Form(superlative, "sup", stem)

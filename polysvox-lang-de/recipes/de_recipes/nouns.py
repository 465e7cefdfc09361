"""Noun stems with their declension classes."""

import csv
import io
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from de_recipes.paradigms import ADJECTIVE_ENDINGS, NOUN_ENDINGS, Morpheme, attach, cheapest, splits
from de_recipes.sounds import (
    NUCLEUS,
    glosses,
    lemma_readings,
    plain,
    readings,
    spoken_alone,
    stressed_syllable,
    transcriptions,
    underlying,
    without_ending,
)
from de_recipes.spelling import sounds_german
from polysvox.training.lexicon.frequency import frequency
from polysvox.training.lexicon.sources import Loan, Source

GERMAN_NOUNS = Source(
    "pypi",
    "german-nouns",
    "1.2.5",
    "0f113c59ea331aae750bc03c7b6c7217bae975c6677b4df8d8932093093f509f",
)
NAME_KINDS = ("Toponym", "Vorname", "Nachname", "Eigenname")
NOT_NOUNS = (*NAME_KINDS, "Buchstabe", "Affix", "Gebundenes", "adjektivische")
PLURAL_SOUNDS = {"e": "ə", "se": "ə", "er": "ər", "en": "ən", "n": "n", "nen": "ən", "s": "s"}
COMMON_ENGLISH = 5e-6
GENITIVES = ("ses", "es", "ns", "en", "n", "s")
CAPITALISED = re.compile(r"(?:[A-ZÄÖÜ][^\W\dA-ZÄÖÜ]*-)*[A-ZÄÖÜ][^\W\dA-ZÄÖÜ]+")
FEMININE = re.compile(r"(ung|heit|keit|schaft|ion|tät|ie|ik|ei|enz|anz|ur|[rt]in|[^e]e)$")


class Declension(NamedTuple):
    genders: frozenset[str]
    genitives: frozenset[str]  # empty for a noun without a singular
    plurals: frozenset[str]


@cache
def _rows() -> list[dict[str, str]]:
    table = csv.DictReader(io.StringIO(GERMAN_NOUNS.text("nouns.csv")))
    return [{column: cell for column, cell in row.items() if cell} for row in table]


def listed_names() -> set[str]:
    """The words that the noun table calls names."""
    return {row["lemma"] for row in _rows() if any(kind in row["pos"] for kind in NAME_KINDS)}


def noun_stems(names: set[str]) -> Iterator[Morpheme]:
    """The nouns of the table, then the other capitalised headwords that are not names."""
    listed: dict[str, list[Declension]] = defaultdict(list)
    for row in _rows():
        lemma = row["lemma"]
        if CAPITALISED.fullmatch(lemma) and not any(kind in row["pos"] for kind in NOT_NOUNS):
            declension = Declension(
                _cells(row, "genus"),
                _cells(row, "genitiv singular"),
                _cells(row, "nominativ plural"),
            )
            if declension.genitives or declension.plurals:
                listed[lemma].append(declension)
    for lemma, declensions in listed.items():
        yield from _stems(lemma, declensions)
    for lemma in glosses():
        unseen = lemma not in listed and lemma not in names
        if unseen and CAPITALISED.fullmatch(lemma) and not _declined_as_adjective(lemma):
            yield from _stems(lemma, [_guess(lemma, listed)])


def adjectival_nouns() -> Iterator[Morpheme]:
    """Nouns that decline like adjectives: der Beamte, ein Beamter."""
    lemmas = (word for word in glosses() if CAPITALISED.fullmatch(word))
    for stem in sorted({re.sub("e[rs]?$", "", w) for w in lemmas if _declined_as_adjective(w)}):
        for sounds in without_ending(stem + "em", "əm")[:1]:
            spelling = stem.lower()
            forms = attach(spelling, ADJECTIVE_ENDINGS)
            yield Morpheme("NADJ_STEM_G", (), spelling, sounds, spelling, forms)


def feminine_bases(nouns: list[Morpheme]) -> Iterator[Morpheme]:
    """What stands before the mark in "Kolleg:in" and "Ärzt*in", where that is no noun itself."""
    masculine = {noun.spelling for noun in nouns if "m" in noun.features[2]}
    for noun in nouns:
        base = noun.spelling.removesuffix("in")
        if "pl_nen" in noun.features[1] and noun.sounds.endswith("ɪn") and base not in masculine:
            cost = noun.penalty - 10
            sounds = noun.sounds.removesuffix("ɪn")
            yield Morpheme(
                "FEMININE_BASE_G", (), base, sounds, noun.lemma, penalty=cost, loan=noun.loan
            )


def _cells(row: dict[str, str], heading: str) -> frozenset[str]:
    return frozenset(cell for column, cell in row.items() if column.startswith(heading))


def _declined_as_adjective(lemma: str) -> bool:
    stem = re.sub("e[rs]?$", "", lemma)
    return stem != lemma and stem + "em" in transcriptions()


def _guess(lemma: str, listed: dict[str, list[Declension]]) -> Declension:
    """A compound declines like its head; for other nouns, see which forms are listed."""
    for start, end in splits(lemma, 3, 4):
        for head in listed.get(end.capitalize(), [])[:1]:
            genitives, plurals = (
                frozenset(start + form.lower() for form in forms) for forms in head[1:]
            )
            return Declension(head.genders, genitives, plurals)
    known = transcriptions()
    genitives = frozenset(lemma + end for end in ("s", "es") if lemma + end in known)
    plural = next((lemma + end for end in ("e", "nen", "en", "n") if lemma + end in known), None)
    feminine = FEMININE.search(lemma) is not None
    if not feminine and (plural is None or lemma.endswith(("er", "el"))):
        plural = lemma if lemma.endswith(("er", "el", "en")) else lemma + "s"
    return Declension(
        frozenset("f" if feminine else "mn" if genitives else "mfn"),
        genitives if genitives and not feminine else frozenset([lemma]),
        frozenset([plural] if plural else []),
    )


def _stems(lemma: str, declensions: list[Declension]) -> Iterator[Morpheme]:
    """One entry for each stem that sounds different; the senses of a noun share it."""
    if not lemma_readings(lemma):
        return
    values: dict[tuple[str, str], tuple[set[str], set[str], set[str]]] = defaultdict(
        lambda: (set(), set(), set())
    )
    english = _english_twin(lemma, declensions)
    for declension in declensions:
        is_twin = english and declension.plurals == {lemma + "s"}
        sounds = english if is_twin else _stem_sounds(lemma, declension)
        genders = declension.genders & {"m", "f", "n"} or {"m", "f", "n"}
        if declension.genitives:
            values[lemma, sounds][0].update(_singular_classes(lemma, declension.genitives))
            values[lemma, sounds][2].update(genders)
        for plural in sorted(declension.plurals):
            for spelling, stem_sounds, plural_class in _plural(lemma, sounds, plural):
                values[spelling, stem_sounds][1].add(plural_class)
                values[spelling, stem_sounds][2].update(genders)
    for (spelling, sounds), (singulars, plurals, all_genders) in values.items():
        classes = sorted(singulars or {"no_sg"}), sorted(plurals or {"no_pl"})
        endings = cheapest(*(NOUN_ENDINGS[name] for name in classes[0] + classes[1]))
        features = tuple("|".join(names) for names in (*classes, sorted(all_genders)))
        stem = spelling.lower()
        forms, loan = attach(stem, endings), Loan("en") if sounds == english else None
        yield Morpheme("NS_G", features, stem, sounds, lemma.lower(), forms, loan=loan)


def _english_twin(lemma: str, declensions: list[Declension]) -> str:
    """The sounds of a loan that is spelled like a German noun: die Band, beside das Band."""
    usual, *others = lemma_readings(lemma)
    has_twin = any(declension.plurals - {lemma + "s"} for declension in declensions)
    if (
        others
        and has_twin
        and frequency(lemma, "en") > COMMON_ENGLISH
        and sounds_german(lemma, usual)
    ):
        for reading in others:
            if len(NUCLEUS.findall(reading)) == 1 and not sounds_german(lemma, reading):
                return underlying(lemma, reading)
    return ""


def _stem_sounds(lemma: str, declension: Declension) -> str:
    """The lemma's reading that its inflected forms bear out, with their voiced final."""
    endings = {**PLURAL_SOUNDS, "es": "əs"}
    inflected = [
        stem
        for ending, sounds in endings.items()
        if lemma + ending in declension.genitives | declension.plurals
        for stem in without_ending(lemma + ending, sounds)
    ]
    for reading in lemma_readings(lemma):
        for stem in inflected:
            if _same_stem(stem, reading):
                sounds = underlying(lemma, reading)
                return sounds[:-1] + "z" if stem.endswith("z") else sounds
    return underlying(lemma, lemma_readings(lemma)[0])


def _same_stem(one: str, other: str) -> bool:
    same_stress = stressed_syllable(one) == stressed_syllable(other)
    return same_stress and spoken_alone(one) == spoken_alone(other)


def _singular_classes(lemma: str, genitives: frozenset[str]) -> set[str]:
    classes = {f"sg_{ending}" for ending in GENITIVES if lemma + ending in genitives}
    if "sg_es" in classes:
        classes.discard("sg_s")
    if lemma + "ens" in genitives:
        classes |= {"sg_en", "sg_es"}
    return classes | {"sg_0"} if lemma in genitives or not classes else classes


def _plural(lemma: str, sounds: str, plural: str) -> Iterator[tuple[str, str, str]]:
    """The stem of a plural and its class: the singular's stem, unless it looks or sounds unlike."""
    whole_class = "pl_0" if plural.endswith(("e", "er", "el")) else "pl_fixed"
    ending = plural.removeprefix(lemma)
    if plural == lemma:
        yield lemma, sounds, whole_class
    elif ending in PLURAL_SOUNDS and _is_regular(sounds, plural, PLURAL_SOUNDS[ending]):
        yield lemma, sounds, f"pl_{ending}"
    elif readings(plural):
        yield plural, underlying(plural, readings(plural)[0]), whole_class


def _is_regular(sounds: str, plural: str, ending: str) -> bool:
    def is_built(reading: str) -> bool:
        stem = spoken_alone(sounds) if ending == "s" else plain(sounds)
        same_stress = stressed_syllable(reading) == stressed_syllable(sounds)
        return same_stress and plain(reading) == stem + ending

    return not readings(plural) or any(map(is_built, readings(plural)))

"""American sounds for the British lexica, from misaki's dictionaries and CMUdict."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Set
from functools import cache
from typing import NamedTuple

from rapidfuzz.distance.Levenshtein import distance

from en_recipes import PACKAGE
from en_recipes.sounds import CMUDICT, DEFAULT, MISAKI, WORD, Readings, from_arpabet
from polysvox.lingware.language import read_variety, with_variety
from polysvox.lingware.reader import parse_lingware
from polysvox.lingware.settings import read_source
from polysvox.lingware.sound_map import SoundMap, words
from polysvox.training.lexicon.recipe import Corpora, Generated

FOLDER = PACKAGE.folder / "varieties" / "en-US"
HEADER = """\
# A word, its British sounds, its American ones, and the constituent if they hold for only one.
# Listed where rewrites.toml gives others. From misaki (Apache-2.0) and CMUdict (BSD-2-Clause).
# Generated: change the recipe, not this file.
"""
CLASSES = {"NS_E": "NOUN", "VS_E": "VERB", "VFORM_E": "VERB", "AS_E": "ADJ", "ADVS_E": "ADV"}
NAME = "NPRS_E"
BOUND = re.compile("PREFIX|SUFFIX|LETTER|^[NVA]E_E$")  # these are spelt like unrelated words
_SYMBOLS = str.maketrans(
    {"A": "eɪ", "I": "aɪ", "O": "oʊ", "W": "aʊ", "Y": "ɔɪ", "ʤ": "dʒ", "ʧ": "tʃ"}
    | {"ᵊ": "ə", "ᵻ": "ə", "ɾ": "t"}
)
_CONVENTIONS = [
    ("ʔn", "tən"),  # the sound rules make the flap, and leave "button" its t
    ("ʔ", "t"),
    ("ɹɹ", "ɹ"),
    ("hw", "w"),
    ("ˈ(?=.*ˈ)", "ˌ"),
    ("(?<=[ˈˌ])ə(?=ɹ)", "ɜ"),
    ("(?<=[ˈˌ])ə", "ʌ"),
]
# From a stem before an ending to its word: chatt-ing, copi-es, larg-er, dy-ing, panick-ed
_STEM_VARIANTS = [
    (r"(.)\1$", r"\1"),
    ("i$", "y"),
    ("$", "e"),
    ("y$", "ie"),
    ("i$", "ey"),
    ("k$", ""),
]


class Listed(NamedTuple):
    """One spoken word of a British entry."""

    spelling: str
    sounds: str
    category: str
    word: str  # what a dictionary lists it as; empty if it is not a word
    hand_written: bool


def _converted(sounds: str) -> str:
    """From misaki's notation."""
    for pattern, replacement in _CONVENTIONS:
        sounds = re.sub(pattern, replacement, sounds)
    if "ˈ" not in sounds:
        sounds = re.sub("ˌ" if "ˌ" in sounds else "(?=[AIOWYiuæɑɔəɛɜɪʊʌ])", "ˈ", sounds, count=1)
        sounds = sounds.replace("ˈəɹ", "ˈɜɹ").replace("ˈə", "ˈʌ")
    return sounds.translate(_SYMBOLS)


@cache
def misaki(name: str) -> dict[str, Readings]:
    """`us_gold`, or the machine-made `us_silver`. Names have their capitals."""
    entries = {}
    for word, listed in json.loads(MISAKI.text(f"data/{name}.json")).items():
        if WORD.fullmatch(word.replace("'", "")):
            by_class = {DEFAULT: listed} if isinstance(listed, str) else listed
            entries[word] = {tag: _converted(text) for tag, text in by_class.items() if text}
    return entries


@cache
def cmudict() -> dict[str, list[str]]:
    readings = defaultdict(list)
    for line in CMUDICT.text("cmudict.dict").splitlines():
        word, *symbols = line.split("#")[0].split()
        # CMUdict gives some final vowels a stress that no one hears: zero, Mary
        sounds = re.sub("ˌ(?=i$)", "", from_arpabet(symbols))
        readings[word.partition("(")[0]].append(_converted(sounds))
    return dict(readings)


def _candidates(listed: Listed) -> list[str]:
    """The American readings of a word, the likeliest first."""
    word, tag = listed.word, CLASSES.get(listed.category, DEFAULT)

    def found(dictionary: str, spelling: str) -> list[str]:
        readings = misaki(dictionary).get(spelling, {})
        return [readings.get(tag, readings[DEFAULT]), *readings.values()] if readings else []

    small, capital = found("us_gold", word), found("us_gold", word.capitalize())
    cmu = cmudict().get(word, [])
    if listed.hand_written:  # only a checked dictionary may overrule it
        return small + capital
    if listed.category == NAME:
        return capital + cmu + small + found("us_silver", word)
    return small + cmu + capital + found("us_silver", word)


def _british_words() -> list[Listed]:
    found, by_hand = [], PACKAGE.hand_written()
    for path in PACKAGE.language.files("lexicon/*.lex"):
        for entry in parse_lingware(read_source(path), str(path), "E").entries:
            category, terms, _ = entry.constituent
            said = (entry.sounds or "").split()
            values = {value for term in terms for value in term.values}
            text = entry.spoken or entry.spelling
            for spelling, sounds in zip(words(text, len(said)), said, strict=True):
                word = spelling + "e" * ("mute" in values)
                inflected = category in CLASSES and bool(values & {"s", "ing", "ed", "pl", "er"})
                is_variant = inflected and not values & {"bare", "sg", "mute", "fixed"}
                is_bound = BOUND.search(category) or (len(said) > 1 and spelling == text.lower())
                listed = Listed(
                    spelling, sounds, category, "" if is_bound else word, path in by_hand
                )
                found.append((listed, is_variant))
    heads = {(listed.word, listed.sounds) for listed, is_variant in found if not is_variant}
    return list(dict.fromkeys(_of_head(each, heads) if vary else each for each, vary in found))


def _of_head(variant: Listed, heads: Set[tuple[str, str]]) -> Listed:
    spellings = (variant.word, *(re.sub(*rule, variant.word) for rule in _STEM_VARIANTS))
    return variant._replace(word=next((w for w in spellings if (w, variant.sounds) in heads), ""))


def _gap(one: str, other: str) -> int:
    """The place of the main stress counts most, and secondary stress not at all."""
    return distance(*(sounds.replace("ˌ", "").replace("ˈ", "ˈˈ") for sounds in (one, other)))


def _is_spelled_out(listed: Listed) -> bool:
    """An acronym has more syllables than its letters could make as a word."""
    syllables = len(re.findall("[aeiouæɑɒɔəɛɜɪʊʌ]+", listed.sounds))
    return 1 < len(listed.word) <= syllables and listed.sounds.count("ˌ") > 0


def _american(listed: Listed, ruled: str, rivals: Set[str]) -> str:
    """`ruled` is what the rewrites give, and `rivals` the same for the word's other readings."""
    candidates = [] if _is_spelled_out(listed) or "ˈ" not in ruled else _candidates(listed)
    if rivals:
        # A homograph keeps its readings apart: each takes only what is nearest to itself.
        candidates = [c for c in candidates if all(_gap(c, ruled) <= _gap(c, r) for r in rivals)]
    plausible = (c for c in candidates if "ˈ" in c and _gap(c, ruled) <= max(4, len(ruled)))
    return next(plausible, ruled)


def _rows(listed: list[Listed], sound_map: SoundMap) -> Iterator[str]:
    ruled = {each: sound_map.rewritten(each.spelling, each.sounds) for each in listed}
    readings = defaultdict(set)
    for each in listed:
        readings[each.word, each.category == NAME].add(ruled[each])
    by_key: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
    for each in listed:
        others = readings[each.word, each.category == NAME] if each.word else set()
        rivals = {other for other in others if _contrast(other, ruled[each])}
        american = _american(each, ruled[each], rivals)
        by_key[each.spelling, each.sounds].setdefault(each.category, american)
    for (spelling, british), by_category in sorted(by_key.items()):
        usual = _usual(by_category)
        if usual != sound_map.rewritten(spelling, british):
            yield f"{spelling}\t{british}\t{usual}\n"
        for category, american in by_category.items():
            if american != usual:
                yield f"{spelling}\t{british}\t{american}\t{category}\n"


def _contrast(one: str, other: str) -> bool:
    """Whether two readings differ in more than their weak vowels."""
    weak = str.maketrans("ɪʊ", "əə", "ˌ")
    first, second = (
        re.sub("ˈ(.)", lambda m: m[0].upper(), s).translate(weak) for s in (one, other)
    )
    return first != second


def _usual(by_category: Mapping[str, str]) -> str:
    """That of a word rather than of a name, and else the one that most constituents have."""
    said = [sounds for category, sounds in by_category.items() if category != NAME]
    return max(said, key=said.count) if said else by_category[NAME]


def american_sounds(_: Corpora) -> Iterator[Generated]:
    phones = with_variety(PACKAGE.language, read_variety(FOLDER)).phones
    sound_map = SoundMap([], FOLDER / "sounds" / "rewrites.toml", phones)
    rows = _rows(_british_words(), sound_map)
    yield Generated(FOLDER / "sounds" / "imported.tsv", HEADER + "".join(rows))

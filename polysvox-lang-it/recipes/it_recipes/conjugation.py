"""The stems of a verb, and the parts of the conjugation that each serves."""

import re
from functools import cache

from it_recipes.respelling import VOWELS, plain, sounds, stress_of, unstressed
from it_recipes.sounds import pronouncer
from it_recipes.sources import list_lines, list_words
from polysvox.training.lexicon.paradigms import Lemma, Stem

REGULAR = ("back", "front", "iamo", "weak", "inf", "fut", "past", "part")
_REPLACES = {"rfut": "fut", "strong": "past", "spart": "part", "short": "inf"}
# Roots like abit-, regol- and indic- leave their last syllable unstressed.
_LIGHT_END = re.compile("(?:[^aeiou]|[qg]u)(ol|ul|er|ic|it|in|ig|im|id|ip|up|il|(?<![qg])u)$")
_NUCLEUS = re.compile("[aeo]|[iu](?![aeiou])")


@cache
def _irregular() -> dict[str, list[str]]:
    table: dict[str, list[str]] = {}
    for base, *changes in list_lines("irregular-verbs.txt"):
        if base.startswith("+"):
            prefixes = ["", *changes.pop().removeprefix("with=").split(",")]
            table |= {f"^{prefix}{plain(base[1:])}": [base[1:], *changes] for prefix in prefixes}
        else:
            table[plain(base)] = [base.removeprefix("^"), *changes]
    return table


@cache
def _listed_roots() -> dict[str, str]:
    return {plain(form[:-1]): form[:-1].removeprefix("-") for form in list_words("verb-roots.txt")}


def _irregularity(infinitive: str) -> list[str]:
    keys = (f"^{infinitive}", *(infinitive[start:] for start in range(len(infinitive))))
    return next((_irregular()[key] for key in keys if key in _irregular()), [])


def stressed_root(infinitive: str) -> str:
    """The respelled root of a regular verb as the singular of the present has it: àbit-."""
    root = infinitive[:-3]
    marked = unstressed(pronouncer().respell(infinitive))[:-3]
    for key in (root, *(f"-{root[start:]}" for start in range(len(root)))):
        if listed := _listed_roots().get(key):
            return marked[: len(root) - len(listed)] + listed
    nuclei = [match.start() for match in _NUCLEUS.finditer(root + "o")][:-1]
    if infinitive.endswith("are") and (light := _LIGHT_END.search(root)):
        nuclei = [i for i in nuclei if i < light.start(1)] or nuclei
    if not nuclei:
        return marked
    at = nuclei[-1]
    if root[at] == "u" and at > 0 and root[at - 1] in "aeo":
        at -= 1  # càuso
    return marked[:at] + _stressed_vowel(root, at) + marked[at + 1 :]


def _stressed_vowel(root: str, at: int) -> str:
    """As in the noun or adjective that the verb is made from: al-lègr-o, ad-destr-o."""
    for start in range(min(at, max(len(root) - 3, 1), 5)):
        for ending in "oae":
            related = pronouncer().known.get(root[start:] + ending, "")
            if related and stress_of(related) == at - start:
                return related[at - start]
    return pronouncer().stressed_at(root + "o", at)[at]


def verb(infinitive: str) -> Lemma:
    """A verb with all its stems."""
    conjugation = infinitive[-3:]
    base, *changes = _irregularity(infinitive) or [""]
    prefix = unstressed(pronouncer().respell(infinitive))[: len(infinitive) - len(base)]
    if any(change.startswith("short") for change in changes):
        conjugation = "ere"
    is_base_root = 0 <= stress_of(base) < len(base) - 3
    root = prefix + base[:-3] if is_base_root else stressed_root(infinitive)
    named = [re.split("([=+])", change) for change in changes]
    root = next((prefix + stem for slot, _, stem in named if slot == "root"), root)
    stems = {slot: [_variant(root, conjugation, slot)] for slot in REGULAR}
    if conjugation == "ire":
        stems["isc"] = [] if any(slot == "back" for slot, _, _ in named) else [root]
        stems["back"] = stems["front"] = []
    for slot, sign, stem in named:
        if sign == "=":
            stems[_REPLACES.get(slot, slot)] = []
        if stem and slot != "root":
            stems[slot] = [*stems.get(slot, []), prefix + stem]
    if conjugation == "ere" and stress_of(base) == len(base) - 3:
        stems["long"] = stems.pop("inf")
    return Lemma(infinitive, "VERB", _merged(conjugation, stems))


def _variant(root: str, conjugation: str, slot: str) -> str:
    """The spelling of a regular root before the endings of a slot: cerch-i, cominc-erò."""
    if conjugation != "are" or slot not in ("front", "iamo", "fut"):
        return root
    if root[-1] in "cg":
        return root + "h"
    if root[-1] == "ì":
        return root[:-1] if slot == "iamo" else root
    if root[-1] in "iï" and (slot != "fut" or root[-2] in "cg"):
        return root[:-1]
    return root


def _merged(conjugation: str, stems: dict[str, list[str]]) -> list[Stem]:
    slots: dict[tuple[str, str], list[str]] = {}
    for slot, variants in stems.items():
        is_hard = slot in ("back", "part", "spart") or (
            conjugation == "are" and slot in ("weak", "inf", "past")
        )
        if conjugation == "ire" and slot == "part":
            is_hard = False
        for stem in variants:
            following = "r" if slot == "short" else "o" if is_hard else "i"
            if stem[-1] in VOWELS and not is_hard and slot != "short":
                following = "e"
            slots.setdefault((plain(stem), sounds(stem + following, len(stem))), []).append(slot)
    return [Stem("VS_I", (conjugation, "|".join(served)), *stem) for stem, served in slots.items()]

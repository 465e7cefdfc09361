"""Finds the verbs among the word forms, and for each part of a conjugation its stem.

Every stem that a Spanish verb could have is proposed, and the forms say which ones it has. Where
the dictionary lacks a verb or some of its forms, those of running text stand in.
"""

import re
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from functools import cache

from es_recipes.sounds import ACUTE, sounds, stem_sounds, unaccented
from es_recipes.sources import text_forms, word_forms
from polysvox.training.lexicon.frequency import frequency
from polysvox.training.lexicon.paradigms import Lemma, Stem

HAND_WRITTEN = {"ser", "estar", "haber", "ir", "dar", "ver"}
# For each slot, endings that show it.
_AR = {
    "first": "o a as an", "present": "a as an", "subj": "e es en", "wesubj": "emos éis",
    "part": "ado", "weak": "ar aba amos", "fut": "ará arán",
}  # fmt: skip
_ER = {
    "first": "o a as an", "present": "e es en", "subj": "a as an", "wesubj": "amos áis",
    "part": "ido", "weak": "ía íamos", "we": "er emos", "past": "í iste isteis",
    "third": "ió ieron iera", "ger": "iendo", "fut": "erá erán",
}  # fmt: skip
_IR = {**_ER, "we": "ir imos", "fut": "irá irán"}
_PROBES = {"ar": _AR, "er": _ER, "ir": _IR}
# A verb that has the first of these slots needs no stem for the second.
_REPLACES = {
    "strong": "past", "hiatus": "past", "they": "third", "jthey": "third", "yhe": "ger",
    "ger": "ger", "rfut": "fut", "spart": "part",
}  # fmt: skip

_LAST = "(?=(?:[^aeiou]|[gq]u)*$)"  # after the last vowel of a root
_ALTERNATIONS = (
    (f"[ei]{_LAST}", "ie"), (f"(?<=.)[ou]{_LAST}", "ue"), (f"^o{_LAST}", "hue"),
    (f"^e{_LAST}", "ye"), (f"go{_LAST}", "güe"),
)  # fmt: skip
_BEFORE_BACK_VOWEL = (
    ("(?<=[aeiou])c$", "zc"), ("(?<=[nl])$", "g"), ("(?<=[ao])$", "ig"), ("(?<=[a-z]a)c$", "g"),
    ("dec$", "dig"), ("^cab$", "quep"), ("^sab$", "sep"), ("(?<=.)v$", "ve"), ("^as$", "asg"),
)  # fmt: skip
# The end of an infinitive, and the stems that replace it: strong preterite, future, participle.
_STRONG = {
    "tener": "tuv tendr -", "venir": "vin vendr -", "poner": "pus pondr puest",
    "hacer": "hic har hech", "facer": "fic far fech", "decir": "dij dir dich",
    "traer": "traj - -", "ducir": "duj - -", "poder": "pud podr -", "querer": "quis querr -",
    "saber": "sup sabr -", "caber": "cup cabr -", "andar": "anduv - -", "valer": "- valdr -",
    "salir": "- saldr -", "brir": "- - biert", "scribir": "- - scrit", "olver": "- - uelt",
    "morir": "- - muert", "romper": "- - rot", "imprimir": "- - impres", "freír": "- - frit",
    "ver": "- - vist",
}  # fmt: skip


def verbs() -> Iterator[Lemma]:
    forms, used = word_forms(), text_forms()
    for word in sorted(word for word in (forms | used) - HAND_WRITTEN if word.endswith("r")):
        root, conjugation = word[:-2], word[-2:].replace("í", "i")
        if conjugation in _PROBES and re.search("[aeiou]", root):
            signs = ("aban", "ando", "ado") if conjugation == "ar" else ("ían", "iendo", "ido")
            imperfect, gerund, participle = (root + ending for ending in signs)
            is_listed = word in forms and (imperfect in forms or gerund in forms)
            is_used = len(root) > 2 and {word, gerund, participle} <= used
            if is_listed or (is_used and not _is_misspelt(word)):
                yield Lemma(word, "VERB", _stems(word, root, conjugation))


def _is_misspelt(infinitive: str) -> bool:
    """It sounds like a word of the dictionary, or is in the wrong conjugation: hechar, perdir."""
    others = {infinitive[:-2] + conjugation for conjugation in _PROBES} - {infinitive}
    if infinitive not in word_forms():
        others.add(infinitive)
    return any(sounds(word) in _sounds_in_r() for word in others)


@cache
def _sounds_in_r() -> set[str]:
    return {sounds(word) for word in word_forms() if word.endswith("r")}


def _stems(infinitive: str, root: str, conjugation: str) -> tuple[Stem, ...]:
    slots: dict[tuple[str, str], list[str]] = defaultdict(list)
    special = list(_strong_slots(infinitive))
    if conjugation != "ar":
        special += _slots_after_vowel(root)
    replaced = {_REPLACES.get(slot) for slot, _, _ in special}
    for slot, spelling, vowel in (*_weak_slots(root, conjugation, replaced), *special):
        slots[spelling, stem_sounds(spelling, vowel)].append(slot)
    return tuple(
        Stem("VS_X", (conjugation, "|".join(dict.fromkeys(names))), spelling, said)
        for (spelling, said), names in slots.items()
    )


def _weak_slots(
    root: str, conjugation: str, replaced: Container[str | None]
) -> Iterator[tuple[str, str, str]]:
    # pid-o, durm-ió: only the third conjugation raises its vowel
    raised = root
    if conjugation == "ir":
        raised = re.sub(f"[eo]{_LAST}", lambda vowel: "i" if vowel[0] == "e" else "u", root)
    roots = [root, raised, *(re.sub(old, new, root) for old, new in _ALTERNATIONS)]
    # enví-o, continú-o, aísl-o, prohíb-o, rí-o; construy-o
    roots += [
        re.sub(f"[iu]{_LAST}", lambda vowel: ACUTE[vowel[0]], each) for each in (root, raised)
    ]
    roots += [root.replace("ü", "u") + "y"] if root.endswith(tuple("uüo")) else []
    before = {
        front: [_respelled(each, conjugation, front) for each in dict.fromkeys(roots)]
        for front in (False, True)
    }
    if conjugation != "ar":
        before[False] += [re.sub(old, new, root) for old, new in _BEFORE_BACK_VOWEL]
    for slot, probes in _PROBES[conjugation].items():
        endings = probes.split()
        front = endings[0][0] in "eéií"
        spellings = before[front]
        if slot in ("weak", "we", "past", "fut", "part"):
            spellings = spellings[:1]
        found = _best_shown(spellings, endings, word_forms())
        if slot not in replaced and _is_patchy(found, endings):
            found = _best_shown(spellings, endings, text_forms()) or found
            is_regular = conjugation == "ar" or slot in ("weak", "past", "fut")
            found = found or spellings[:is_regular]
        found += [each for each in spellings if each not in found and _has_accent(each, endings)]
        yield from ((slot, each, "e" if front else "a") for each in found)


def _has_accent(stem: str, endings: Sequence[str]) -> bool:
    """Whether text prefers an accent that the dictionary lacks: reún-e, prohíb-e."""

    def share(spelling: str) -> float:
        return sum(frequency(spelling + ending, "es") for ending in endings)

    return stem + endings[-1] in text_forms() and share(stem) > share(unaccented(stem))


def _best_shown(stems: Sequence[str], endings: Sequence[str], forms: Container[str]) -> list[str]:
    """The stems that the most forms show."""
    hits = {stem: sum(stem + ending in forms for ending in endings) for stem in stems}
    return [stem for stem in hits if hits[stem] == max(hits.values()) > 0]


def _is_patchy(stems: Sequence[str], endings: Sequence[str]) -> bool:
    """A few forms may be another word's: ola and olas are not from oler."""
    return not any(all(stem + ending in word_forms() for ending in endings) for stem in stems)


def _respelled(root: str, conjugation: str, front: bool) -> str:
    """The same last sound before the other kind of vowel: busqu-e, coj-o."""
    changes = {}
    if conjugation == "ar" and front:
        changes = {"c": "qu", "g": "gu", "z": "c", "gu": "gü"}
    elif conjugation != "ar" and not front:
        changes = {"c": "z", "g": "j", "gu": "g", "qu": "c"}
    return re.sub("(?:[gq]u|.)$", lambda last: changes.get(last[0], last[0]), root)


def _slots_after_vowel(root: str) -> Iterator[tuple[str, str, str]]:
    """ley-ó, ley-eron and le-ído; riñ-ó"""
    forms = word_forms()
    raised = re.sub(f"e{_LAST}", "i", root)
    for spelling in dict.fromkeys((root.replace("ü", "u") + "y", root, raised)):
        if spelling.endswith(("y", "ñ", "ll", "i")) and spelling + "endo" in forms:
            yield from ((slot, spelling, "e") for slot in ("yhe", "jthey"))
    if root.endswith(tuple("aeo")):
        yield "hiatus", root, "a"


def _strong_slots(infinitive: str) -> Iterator[tuple[str, str, str]]:
    forms = word_forms()
    for end, stems in _STRONG.items():
        if infinitive.endswith(end):
            past, future, participle = (infinitive.removesuffix(end) + s for s in stems.split())
            if past + "iste" in forms:
                yield "strong", past, "e"
                yield "he", re.sub("c$", "z", past), "a"
                yield "jthey" if past.endswith("j") else "they", past, "e"
            if past + "iendo" in forms:
                yield "ger", past, "e"
            if future + "án" in forms:
                yield "rfut", future, "a"
            if participle + "o" in forms:
                yield "spart", participle, "a"

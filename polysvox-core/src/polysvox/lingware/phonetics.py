"""Sounds as sets of phonetic features, which mean the same in every language."""

from functools import cache

from polysvox.lingware.phones import BACKNESSES, GLIDES, HEIGHTS, MANNERS, PLACES

Sound = frozenset[str]
SILENCE: Sound = frozenset()

FAR = 4.0
_MANNER_DISTANCES = {
    frozenset(manners.split()): distance
    for manners, distance in {
        "plosive affricate": 1.0, "affricate fricative": 0.7, "plosive fricative": 1.3,
        "trill fricative": 0.4, "trill approximant": 0.5, "lateral approximant": 0.7,
        "lateral trill": 0.9, "fricative approximant": 1.0, "nasal lateral": 1.2,
        "nasal plosive": 1.4,
    }.items()
}  # fmt: skip
_QUALITY_DISTANCES = {
    "voiced": 0.7, "aspirated": 0.1, "rhotic": 1.2, "rounded": 0.7, "long": 0.25,
    "nasalised": 0.8, "reduced": 0.2,
}  # fmt: skip
_GLIDE_TARGETS = {
    "to-front": {"near-close", "front"},
    "to-central": {"mid", "central"},
    "to-back": {"near-close", "back", "rounded"},
}
_SEMIVOWELS = {"palatal": {"close", "front"}, "velar": {"close", "back"}}


def is_stop(sound: Sound) -> bool:
    """Whether it has a closure and a release."""
    return "plosive" in sound or "affricate" in sound


def is_glottal_stop(sound: Sound) -> bool:
    return {"plosive", "glottal"} <= sound


def is_geminate(first: Sound, second: Sound) -> bool:
    """Whether two consonants in a row are spoken as one long one, as `t t` and `t tʃ` are."""
    if "affricate" in second and {"plosive", "alveolar"} <= first:
        coronal = bool(second & {"alveolar", "postalveolar"})
        return coronal and ("voiced" in first) == ("voiced" in second)
    plain = first - {"aspirated"} == second - {"aspirated"}
    return bool(first) and plain and not first & {"vowel", "affricate"}


@cache
def distance(one: Sound, other: Sound) -> float:
    """0 for the same sound, about 1 for sounds that listeners confuse, 4 at most."""
    if one == other:
        return 0.0
    if SILENCE in (one, other):
        return 0.3 if is_glottal_stop(one | other) else FAR
    differing = one ^ other
    total = _quality_distance(differing.intersection(_QUALITY_DISTANCES))
    vocoids = _as_vowel(one), _as_vowel(other)
    if all(vocoids):
        if "vowel" in differing:
            return min(FAR, 0.6 + distance(*vocoids))
        total += 0.35 * _steps(HEIGHTS, *vocoids) + 0.6 * _steps(BACKNESSES, *vocoids)
        return min(FAR, total + 1.5 * bool(differing.intersection(GLIDES)))
    if "vowel" in differing:
        return FAR
    if manners := differing.intersection(MANNERS):
        total += _MANNER_DISTANCES.get(manners, 2.0)
    if places := _steps(PLACES, one, other):
        total += 0.4 + 0.2 * places
    return min(FAR, total)


@cache
def _quality_distance(differing: frozenset[str]) -> float:
    return sum(step for quality, step in _QUALITY_DISTANCES.items() if quality in differing)


@cache
def ending(sound: Sound) -> Sound:
    """What the end of a sound is like: a diphthong's second vowel, an affricate's fricative."""
    for glide, target in _GLIDE_TARGETS.items():
        if glide in sound:
            return frozenset({"vowel", *target})
    if "affricate" in sound:
        return sound - {"affricate", "long"} | {"fricative"}
    return sound - {"long"}


@cache
def beginning(sound: Sound) -> Sound:
    if "affricate" in sound:
        return sound - {"affricate", "long"} | {"plosive"}
    return sound.difference(GLIDES, {"long", "aspirated"})


@cache
def _as_vowel(sound: Sound) -> Sound:
    """A vowel itself, the vowel of a semivowel, and nothing for other consonants."""
    if "vowel" in sound:
        return sound
    if "approximant" not in sound or "rhotic" in sound:
        return SILENCE
    quality = sound.intersection(HEIGHTS + BACKNESSES).union(
        *(features for place, features in _SEMIVOWELS.items() if place in sound)
    )
    return quality | sound & {"rounded"} | {"vowel"} if quality else SILENCE


def _steps(scale: tuple[str, ...], one: Sound, other: Sound) -> int:
    return abs(_step(scale, one) - _step(scale, other))


@cache
def _step(scale: tuple[str, ...], sound: Sound) -> int:
    return next((step for step, name in enumerate(scale) if name in sound), len(scale) // 2)

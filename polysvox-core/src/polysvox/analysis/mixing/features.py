"""The features of a reading in a base language. The model gives each a weight, as a penalty.

A feature is a flag, or a difference of penalties in tens. `docs/mixing.md` lists them.
"""

from collections.abc import Container, Sequence

from polysvox.analysis.mixing.frequencies import UNLISTED
from polysvox.analysis.mixing.profiles import Profile, Profiler
from polysvox.analysis.mixing.readings import Features, Reading
from polysvox.analysis.mixing.surroundings import CLEAR_LEAN, Surroundings

_COMMON, _RARE = 140, 125
_AT_HOME = 30  # a word that is this much rarer than elsewhere is only quoted here
_SHORT = 3
TITLE, _STRONG = "foreign.small_word_of_title", 8  # it has much to outweigh


def _tens(penalty: float, lowest: int, highest: int) -> float:
    return max(lowest, min(highest, penalty)) / 10


def native_features(
    profile: Profile, natives: Sequence[Reading], base: int, profiler: Profiler
) -> Features:
    """The same for all native readings of the main word, so that they choose no word class."""
    cheapest = min(natives, key=lambda each: each.choice.cost)
    kind = "code" if cheapest.is_neutral else "name" if profile.is_name else "word"
    rarities = profiler.rarities(cheapest.word)
    rarer = rarities[base] - min(rarities)
    features = {f"native.{kind}.rarer_here": _tens(rarer, 0, 60)}
    if rarities[base] < UNLISTED and kind != "code":
        at_home = max(0, 1 - rarer / _AT_HOME)
        dearer = _tens(cheapest.choice.cost - rarities[base], -20, 100)
        features[f"native.{kind}.dearer_than_counted"] = at_home * dearer
    if not cheapest.known:
        features[f"native.{kind}.unknown"] = 1
    elif kind == "name" and all(each.kind != "name" for each in natives):
        features["native.name.common_word"] = max(0, 1 - rarer / _AT_HOME)
    return features


def foreign_features(
    reading: Reading, natives: Sequence[Reading], base: int, code: str, profiler: Profiler
) -> Features:
    """Of a word that is heard, at least in part, in the language `code`."""
    rarities, word = profiler.rarities(reading.word), reading.word
    here, there = rarities[base], rarities[reading.heard]
    known_here = any(each.known and each.stems <= 1 and each.word == word for each in natives)
    if reading.mixed:
        return {
            "mixed": 1,
            f"mixed.from.{code}": 1,
            "mixed.counted_here": _tens(UNLISTED - here, 0, 40),
            "mixed.counted_there": _tens(UNLISTED - there, 0, 40),
            "mixed.known_here": known_here,
            "mixed.unknown": not reading.known,
        }
    name = _prefix(reading, base)
    features = {
        name: 1,
        f"{name}.rarer_here": _tens(here - there, -30, 50),
        f"{name}.known_here": known_here,
    }
    if reading.language != base:
        features[f"{name}.from.{code}"] = 1
        features[f"{name}.common_here"] = _tens(_COMMON - here, 0, 60)
        features[f"{name}.rarer_there"] = _tens(there - min(rarities), 0, 40)
        features[f"{name}.unknown"] = not reading.known
        features[f"{name}.short"] = len(word) <= _SHORT
        features["foreign.twice_borrowed"] = reading.heard != reading.language
    if reading.kind == "name" or (there > _RARE and reading.kind == "content"):
        spelling = profiler.spelling_cost(word, base) - profiler.spelling_cost(word, reading.heard)
        features[f"{name}.odd_letters_here"] = _tens(spelling, -40, 60)
    return features


def context_features(
    reading: Reading, index: int, base: int, around: Surroundings, before: Container[int]
) -> Features:
    """Of the same word in its place. `before` are the languages of the last sentences."""
    name, language = _prefix(reading, base), reading.heard
    is_alone = around.is_alone(index, base, language)
    features = {
        f"{name}.neighbour": _tens(around.neighbours(index, base, language), -60, 60),
        f"{name}.alone": is_alone,
        "foreign.heard_before": is_alone and language in before,
    }
    if index in around.quoted:
        features["foreign.quoted"] = 1
    if is_capital := around.is_capital_inside(index):
        features[f"{name}.capital"] = 1
    if is_capital or reading.kind == "name":
        rest = sum(around.lean(at, base, language) for at in around.capitals(index))
        features[f"{name}.rest_of_name"] = _tens(rest, -80, 80)
        profile = around.profiles[index]
        if is_capital and rest >= CLEAR_LEAN and profile and profile.main.kind == "function":
            features[TITLE] = _STRONG
    return features


def _prefix(reading: Reading, base: int) -> str:
    if reading.language == base:
        return "loan.name" if reading.kind == "name" else "loan.word"
    return f"foreign.{reading.kind}"

"""The readings that a chunk offers to one base language, and what the model adds to each."""

from collections.abc import Sequence
from typing import NamedTuple

from polysvox.analysis.costs import Costs, Shape
from polysvox.analysis.mixing.features import foreign_features, native_features
from polysvox.analysis.mixing.profiles import Profile, Profiler, path_cost
from polysvox.analysis.mixing.readings import FIGURE, MARK, Features, Reading
from polysvox.analysis.parser.edges import UNLIMITED

_AS_OFTEN, _USUAL = 14, 135  # a quarter as often as abroad, and once in 700,000 words
_NAME_AS_OFTEN, _NAME_USUAL = 3, 160


class Offer(NamedTuple):
    reading: Reading
    features: Features  # those that need no context
    cost: float  # their weighted sum
    is_modelled: bool = False  # the features of its context count too
    is_homograph: bool = False  # the base language has the word, and about as often
    is_name_here: bool = False  # a foreign name that the base language's text has as often


class Offers(NamedTuple):
    each: list[Offer]
    # What the base language's reading of a figure or code is let off, where it has no other.
    relief: int
    is_plain: bool  # no offer depends on the context


def weighted(features: Features, costs: Costs, base: int) -> float:
    weights = costs.weights[base]
    return sum([value * weights.get(name, 0) for name, value in features.items() if value])


def make_offers(profile: Profile, base: int, profiler: Profiler, costs: Costs) -> Offers:
    readings = sorted(
        profile.readings + profiler.native_readings(profile, base), key=lambda x: x.choice.start
    )
    if profile.is_users or profile.main.kind == MARK:
        return Offers([Offer(each, {}, 0) for each in readings], 0, True)
    own = [each for each in profile.at_anchor(readings) if each.language == base]
    natives = [each for each in own if each.heard == base and each.choice.loans]
    has_model = base in profiler.counted and profile.main.kind != FIGURE
    shared = native_features(profile, own, base, profiler) if own and has_model else {}
    shared_cost = weighted(shared, costs, base)
    offers = []
    for each in readings:
        is_own = each in own
        features, cost = (shared, shared_cost) if is_own else ({}, 0)
        is_foreign = each.heard != base and each.kind not in (FIGURE, MARK)
        is_foreign = is_foreign and not (each.is_neutral and each.language == base)
        # The grammars decide on inflected foreign verbs and on Roman numerals.
        is_verb = each.mixed and costs.tags[each.choice.tag][1] == "VERB"
        is_foreign = is_foreign and not (is_verb or each.choice.shape is Shape.ROMAN)
        is_modelled = is_foreign and {base, each.heard} <= profiler.counted
        if is_modelled:
            code = costs.codes[each.heard]
            features = features | foreign_features(each, natives, base, code, profiler)
        elif not each.choice.loans:
            features = features | {"native.name.listed_as_loan": 1}
            cost += costs.foreign[base]["loan_as_native"]
        if features is not shared:
            cost += weighted(features, costs, base) - shared_cost * is_own
        is_homograph = is_modelled and _is_homograph(each, own, base, profiler)
        is_name_here = is_modelled and bool(own) and _is_name_here(each, base, profiler)
        is_modelled = is_modelled and not each.mixed
        offers.append(Offer(each, features, cost, is_modelled, is_homograph, is_name_here))
    is_plain = all(each.language == each.heard == base for each in readings)
    relief = _relief(profile, readings, base, costs)
    return Offers(offers, relief, is_plain and not relief)


def _is_homograph(reading: Reading, own: Sequence[Reading], base: int, profiler: Profiler) -> bool:
    if reading.language == base:  # a listed loan yields only as a name, and to a common word
        own = [x for x in own if reading.kind == "name" != x.kind and x.heard == base]
    rarities = profiler.rarities(reading.word)
    is_known = any(each.known and each.stems <= 1 and each.word == reading.word for each in own)
    return is_known and rarities[base] <= min(rarities[reading.heard] + _AS_OFTEN, _USUAL)


def _is_name_here(reading: Reading, base: int, profiler: Profiler) -> bool:
    """Name lists have gaps, so the base language's text may vouch for a name."""
    if reading.language == base or reading.kind != "name":
        return False
    rarities = profiler.rarities(reading.word)
    return rarities[base] <= min(rarities[reading.heard] + _NAME_AS_OFTEN, _NAME_USUAL)


def _relief(profile: Profile, readings: Sequence[Reading], base: int, costs: Costs) -> int:
    """That a language lacks a unit or an abbreviation tells little against it."""
    own = path_cost(readings, len(profile.text), base) if profile.main.is_neutral else UNLIMITED
    if own == UNLIMITED:
        return 0
    return max(0, own - profile.cheapest - costs.sentences[f"unread_{profile.main.kind}"])

"""Decide which languages a name belongs to, and what it costs in each."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

RAREST = 1e-8
ATTESTED = 2e-7  # from here on, frequencies say more than letters do
SHARED = 0.3  # a name is native wherever it is listed and has this part of its top frequency
DOMINANT = 2.5  # elsewhere it is a loan, if it is this much more frequent at home
LETTER_MARGIN = 25  # a penalty
WORTH_A_LOAN = 1 / 25  # a name that is rarer abroad is as cheap through an inclusion rule
FAMOUS = 5e-7
SUSPECT = 2e-5  # a name of unknown origin that is this frequent is some other word as well


class Claim(Enum):
    """What a list says about a name's language."""

    OWN = auto()  # it belongs here, however frequent it is elsewhere
    ALSO = auto()  # it has a reading here, as countries and capitals have everywhere
    LIKELY = auto()  # lists of people by country hold the immigrants too


class Listing(NamedTuple):
    name: str  # in lower case
    home: str  # a language code; empty if the list does not tell
    share: float  # the least part of running text that the name has at home
    claim: Claim = Claim.LIKELY


@dataclass(frozen=True)
class Usage:
    """What is known of one language's text."""

    frequencies: Mapping[str, float]
    ordinary: Set[str]  # word forms that are no names
    letter_cost: Callable[[str], int]


class Name(NamedTuple):
    spelling: str
    share: float
    source: str = ""  # the language that reads it, if it is a loan


def assign_names(listings: Iterable[Listing], usages: Mapping[str, Usage]) -> dict[str, list[Name]]:
    """Each language's own names, and the foreign ones that are frequent in its text."""
    grouped: defaultdict[str, list[Listing]] = defaultdict(list)
    for listing in listings:
        grouped[listing.name].append(listing)
    names: dict[str, list[Name]] = {code: [] for code in usages}
    for spelling in sorted(grouped):
        for code, name in _entries(spelling, grouped[spelling], usages):
            names[code].append(name)
    return names


def _entries(
    spelling: str, listings: Sequence[Listing], usages: Mapping[str, Usage]
) -> Iterator[tuple[str, Name]]:
    ordinary = {code for code, usage in usages.items() if spelling in usage.ordinary}
    seen = {code: usage.frequencies.get(spelling.casefold(), 0.0) for code, usage in usages.items()}
    users: set[str] = set()
    if ordinary:
        owners = {item.home for item in listings if item.claim is Claim.OWN}
        users = _users(listings, seen)
        seen = _as_a_name(seen, ordinary, owners | users, len(users) > 1)
    homes = sorted({*users, *_homes(spelling, listings, seen, usages, bool(ordinary))})
    for code in homes:
        least = max((item.share for item in listings if item.home == code), default=0.0)
        yield code, Name(spelling, max(seen[code], least, RAREST))
    if not homes or ordinary:
        return
    source = max(homes, key=lambda code: seen[code])
    owned = any(item.claim is Claim.OWN and item.home == source for item in listings)
    for code, found in seen.items():
        frequent = code not in homes and found >= max(FAMOUS, WORTH_A_LOAN * seen[source])
        if frequent and (owned or seen[source] >= DOMINANT * found):
            yield code, Name(spelling, found, source)


def _users(listings: Sequence[Listing], seen: Mapping[str, float]) -> set[str]:
    """The languages that list a name and whose text has it about as often as any."""
    least = max(ATTESTED, SHARED * max(seen.values()))
    return {item.home for item in listings if seen.get(item.home, 0) >= least}


def _as_a_name(
    seen: Mapping[str, float], ordinary: Set[str], owners: Set[str], is_shared: bool
) -> dict[str, float]:
    """Frequency lists ignore case, so only a language that lacks the word counts the name alone,
    and even there the word of another language is quoted."""
    abroad = min(seen.values()) if len(ordinary) < len(seen) or is_shared else 0.0
    unquoted = min(abroad, max(seen.values()) / 100)
    shares = {}
    for code, found in seen.items():
        if code in ordinary:
            shares[code] = min(found / 2, 3 * abroad)
        else:
            shares[code] = found if code in owners else unquoted
    return shares


def _homes(
    spelling: str,
    listings: Sequence[Listing],
    seen: Mapping[str, float],
    usages: Mapping[str, Usage],
    ordinary: bool,
) -> list[str]:
    claims = {claim: {item.home for item in listings if item.claim is claim} for claim in Claim}
    sure, likely = claims[Claim.OWN] | claims[Claim.ALSO], claims[Claim.LIKELY] - {""}
    top = max(seen.values())
    if not (sure or likely) and (ordinary or not FAMOUS <= top < SUSPECT):
        return []
    if top >= ATTESTED and not ordinary:
        fitting = {code for code, found in seen.items() if found >= SHARED * top}
        if claims[Claim.OWN] or (likely & fitting and not sure):
            return sorted(sure | (likely & fitting))
        return sorted(sure | fitting)
    costs = {code: usage.letter_cost(spelling) for code, usage in usages.items()}
    limit = min(costs[code] for code in sure | likely) + LETTER_MARGIN
    if len(likely) == 1 and not sure:
        limit = min(costs.values()) + 2 * LETTER_MARGIN
    return sorted(sure | {code for code in likely if costs[code] <= limit})

"""The diphones that a language's lexica need and its voice lacks."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product

from polysvox.authoring.grammar_check import Problem
from polysvox.errors import Location
from polysvox.lingware.language import Language
from polysvox.lingware.phonetics import Sound, is_geminate
from polysvox.phonology.rules import Rule
from polysvox.synthesis.diphone.inventory import read_inventory

_LISTED = 10


def missing_diphones(
    language: Language, entries: Iterable[tuple[Location, Sequence[str]]], rules: Sequence[Rule]
) -> Iterator[Problem]:
    """`entries` are split into symbols. A recording of what a rule makes of a phone counts too."""
    features = language.phones.features
    counts: Counter[tuple[str, str]] = Counter()
    first: dict[tuple[str, str], Location] = {}
    for where, symbols in entries:
        for diphone in pairwise(each for each in symbols if each in features):
            counts[diphone] += 1
            first.setdefault(diphone, where)
    voice, variants = read_inventory(language.folder / "voice"), _variants(language, rules)
    recorded = {
        (voice.sounds[left], voice.sounds[right])
        for left, right in voice.diphones["sounds"][:, 1:3].tolist()
    }
    missing = [
        (left, right)
        for (left, right), _ in counts.most_common()
        if recorded.isdisjoint(product(variants[left], variants[right]))
        and not is_geminate(features[left], features[right])
    ]
    for diphone in missing[:_LISTED]:
        lack = f"the voice lacks the diphone {'-'.join(diphone)}"
        message = f"{lack} ({counts[diphone]} times in the lexica) and joins halves"
        yield Problem(first[diphone], message, False, is_about_voice=True)
    if len(missing) > _LISTED:
        message = f"the voice lacks {len(missing) - _LISTED} rarer diphones too"
        yield Problem(
            Location(str(language.folder / "language.toml")), message, False, is_about_voice=True
        )


def _variants(language: Language, rules: Sequence[Rule]) -> dict[str, set[Sound]]:
    """The sounds that each phone may be spoken as: its own, and those that rules change it to."""
    features = language.phones.features
    variants = {phone: {sound} for phone, sound in features.items()}
    for old, new in (change for rule in rules for change in rule.changes):
        if len(old) == 1:
            for phone in features.keys() & old[0].names:
                variants[phone].update(features[each] for each in new if each in features)
    for phone in features.keys() - language.phones.vowels:  # a geminate is cut as one long sound
        variants[phone] |= {sound | {"long"} for sound in variants[phone]}
    return variants

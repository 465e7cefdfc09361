"""Share each spelling's frequency among the forms that are spelled so."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Set
from pathlib import Path

from en_recipes.classes import ADV, NAME, NOUN, usual_classes
from en_recipes.lexemes import NEIGHBOURS
from en_recipes.paradigms import SLOTS, Form, Lexeme
from polysvox.training.lexicon.frequency import native_frequency
from polysvox.training.lexicon.shares import with_tagged_text

Homonyms = list[tuple[Lexeme, Form]]

ROUNDS = 3
USUAL_CLASS_BOOST = 3.0
PRIOR_TOKENS = 4.0  # how many treebank tokens the other evidence is worth
WORDNET_TOKENS = 1e6  # the length of text that WordNet's counts stand for
_HAND_WRITTEN = re.compile(r'(\w+) \(.*?\) +"([^"]+)".*  (\d+)$')


def hand_written(paths: Iterable[Path]) -> dict[str, dict[str, float]]:
    """The frequency that hand-written entries claim, by spelling and constituent."""
    claimed: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for path in paths:
        for line in path.read_text(encoding="utf-8").splitlines():
            if (entry := _HAND_WRITTEN.match(line)) and entry[1] != "PREF_E":
                claimed[entry[2]][entry[1]] += math.exp(-int(entry[3]) / 10)
    return dict(claimed)


def by_spelling(lexemes: Iterable[Lexeme]) -> dict[str, Homonyms]:
    groups = defaultdict(list)
    for lexeme in lexemes:
        for form in lexeme.forms:
            groups[form.spelling].append((lexeme, form))
    return dict(groups)


def slot_share(lexeme: Lexeme, form: Form) -> float:
    return math.exp(-SLOTS[lexeme.kind][form.slot].penalty / 10)


def normalised(weights: list[float]) -> list[float]:
    total = sum(weights)
    return [weight / total if total else 1 / len(weights) for weight in weights]


def share_frequencies(
    groups: Mapping[str, Homonyms],
    claimed: Mapping[str, Mapping[str, float]],
    loans: Set[str],
    treebank: Mapping[str, Counter[str]],
) -> None:
    """Start from WordNet's counts, then let each lexeme's other forms speak for it."""
    totals = {
        spelling: native_frequency(spelling, "en", () if spelling in loans else NEIGHBOURS)
        for spelling in groups
    }
    for round_number in range(ROUNDS + 1):
        masses = {lexeme: lexeme.frequency for group in groups.values() for lexeme, _ in group}
        for spelling, group in groups.items():
            shares = [1.0]
            if len(group) > 1:
                shares = normalised([lx.weight * slot_share(lx, form) for lx, form in group])
                if round_number:
                    found = normalised([masses[lx] * slot_share(lx, form) for lx, form in group])
                    shares = [(old + 2 * new) / 3 for old, new in zip(shares, found, strict=True)]
                shares = _with_usual_class(spelling, group, shares, treebank)
            for (_, form), share in zip(group, shares, strict=True):
                form.frequency = totals[spelling] * share
            if spelling in claimed:
                _leave_to_hand_written(group, totals[spelling], claimed[spelling])


def _with_usual_class(
    spelling: str, group: Homonyms, shares: list[float], treebank: Mapping[str, Counter[str]]
) -> list[float]:
    usual = usual_classes().get(spelling) or usual_classes().get(spelling.title())
    kinds = [lexeme.kind for lexeme, _ in group]
    shares = normalised(
        [s * (USUAL_CLASS_BOOST if k == usual else 1) for k, s in zip(kinds, shares, strict=True)]
    )
    counts = Counter(treebank.get(spelling, {}))
    if NAME not in kinds:
        counts[NOUN] += counts[NAME]
    return normalised(with_tagged_text(shares, kinds, counts, PRIOR_TOKENS))


def _leave_to_hand_written(group: Homonyms, total: float, claimed: Mapping[str, float]) -> None:
    """The noun "will" gets what the auxiliary leaves, or else what WordNet has counted."""
    left = 1 - sum(claimed.values()) / total if total else 0.0
    rivals = [(lx, form) for lx, form in group if lx.kind != ADV or "ADVS_E" not in claimed]
    shares = normalised([form.frequency for _, form in rivals])
    for _, form in group:
        form.frequency = 0.0
    for (lexeme, form), share in zip(rivals, shares, strict=True):
        counted = int(lexeme.weight) * slot_share(lexeme, form) / WORDNET_TOKENS
        if left > 0.15:
            form.frequency = min(total * left * share, 20 * counted + total / 100)
        else:
            form.frequency = min(counted, total * share / 20)

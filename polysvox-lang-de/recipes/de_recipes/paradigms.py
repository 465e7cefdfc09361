"""A lexicon entry in the making, and the word forms that the grammar builds from it."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from polysvox.training.lexicon.frequency import UNATTESTED
from polysvox.training.lexicon.sources import Loan

# Endings with about the penalties that the word grammar gives them.
Endings = dict[str, int]

NOUN_ENDINGS: dict[str, Endings] = {
    "sg_0": {"": 3},
    "sg_s": {"": 3, "s": 26},
    "sg_es": {"": 3, "s": 26, "es": 28, "e": 50},
    "sg_ses": {"": 3, "ses": 28},
    "sg_en": {"": 6, "en": 10},
    "sg_n": {"": 6, "n": 10},
    "sg_ns": {"": 6, "n": 10, "ns": 28},
    "no_sg": {},
    "pl_0": {"": 12, "n": 22},
    "pl_fixed": {"": 12},
    "pl_e": {"e": 14, "en": 22},
    "pl_se": {"se": 14, "sen": 22},
    "pl_er": {"er": 14, "ern": 22},
    "pl_en": {"en": 12},
    "pl_n": {"n": 12},
    "pl_nen": {"nen": 12},
    "pl_s": {"s": 14},
    "no_pl": {},
}
ADJECTIVE_ENDINGS: Endings = {"e": 14, "en": 14, "er": 26, "es": 30, "em": 40}


@dataclass(eq=False)
class Morpheme:
    category: str
    features: tuple[str, ...]
    spelling: str
    sounds: str
    lemma: str
    forms: dict[str, int] = field(default_factory=dict)  # each with the penalty of its affixes
    frequency: float = 0.0
    penalty: int = UNATTESTED
    loan: Loan | None = None


def attach(stem: str, endings: Endings, extra: int = 0) -> dict[str, int]:
    return {stem + ending: cost + extra for ending, cost in endings.items()}


def cheapest(*tables: dict[str, int]) -> dict[str, int]:
    """The forms of all tables, each at its lowest penalty."""
    merged: dict[str, int] = {}
    for table in tables:
        for form, cost in table.items():
            merged[form] = min(cost, merged.get(form, cost))
    return merged


def splits(word: str, shortest_start: int, shortest_end: int) -> Iterator[tuple[str, str]]:
    """Every way to cut a word in two, the longest end first."""
    for cut in range(shortest_start, len(word) - shortest_end + 1):
        yield word[:cut], word[cut:]

"""A language's phone set: its IPA symbols with their phonetic features."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path

from polysvox.errors import LingwareError
from polysvox.lingware.settings import read_settings, setting

MAIN_STRESS, SECONDARY_STRESS = "ˈ", "ˌ"
SYLLABLE_BREAK, STEM_BREAK, WORD_BREAK = ".", "#", " "
PROSODIC_MARKS = (MAIN_STRESS, SECONDARY_STRESS, SYLLABLE_BREAK, STEM_BREAK, WORD_BREAK)

MANNERS = ("plosive", "affricate", "fricative", "nasal", "lateral", "trill", "approximant", "vowel")
PLACES = (
    "bilabial", "labiodental", "dental", "alveolar", "postalveolar", "retroflex", "palatal",
    "velar", "uvular", "pharyngeal", "glottal",
)  # fmt: skip
HEIGHTS = ("close", "near-close", "close-mid", "mid", "open-mid", "near-open", "open")
BACKNESSES = ("front", "central", "back")
GLIDES = ("to-front", "to-central", "to-back")
QUALITIES = ("voiced", "aspirated", "rhotic", "rounded", "long", "nasalised", "reduced")
FEATURES = frozenset(MANNERS + PLACES + HEIGHTS + BACKNESSES + GLIDES + QUALITIES)


class PhoneSet:
    """Phones, and the silent marks that only phonological rules see."""

    def __init__(self, features: Mapping[str, frozenset[str]], marks: tuple[str, ...] = ()) -> None:
        self.features = dict(features)
        self.marks = marks
        self.vowels = frozenset(phone for phone in features if "vowel" in features[phone])

    @cached_property
    def _symbol(self) -> re.Pattern[str]:
        phone = "|".join(map(re.escape, sorted(self.features, key=len, reverse=True)))
        mark = "|".join(map(re.escape, (*self.marks, *PROSODIC_MARKS)))
        return re.compile(rf"{phone}|\((?:{phone})\)|{mark}")

    @cached_property
    def spells(self) -> Callable[[str], object]:
        """Tells whether `split` would accept a transcription, and is quicker."""
        return re.compile(f"(?:{self._symbol.pattern})*+").fullmatch

    def split(self, sounds: str) -> list[str]:
        """The phones, optional phones such as `(z)` and marks of a transcription.

        The longest symbol wins. Raises ValueError for one that is not in the set.
        """
        symbols: list[str] = self._symbol.findall(sounds)
        if sum(map(len, symbols)) != len(sounds):
            stray = self._symbol.sub("", sounds)[0]
            raise ValueError(f"'{stray}' in \"{sounds}\" is not in the phone set")
        return symbols


def read_phone_set(path: Path, parent: PhoneSet | None = None) -> PhoneSet:
    """A variety's file adds to the `parent` set, less the phones that it lists as `without`."""
    settings = read_settings(path)
    dropped = setting(path, settings, "without", list, [])
    inherited = parent.features if parent else {}
    features = {phone: named for phone, named in inherited.items() if phone not in dropped}
    for symbol, description in setting(path, settings, "phones", dict).items():
        named = frozenset(str(description).split())
        if named - FEATURES:
            raise LingwareError(path, f"'{symbol}' has no known feature '{min(named - FEATURES)}'")
        if len(named.intersection(MANNERS)) != 1:
            raise LingwareError(path, f"'{symbol}' needs one of: {', '.join(MANNERS)}")
        features[unicodedata.normalize("NFC", symbol)] = named
    if not features or "" in features:
        raise LingwareError(path, "[phones] needs at least one phone, and each needs a symbol")
    marks = (*(parent.marks if parent else ()), *setting(path, settings, "marks", dict, {}))
    return PhoneSet(features, tuple(dict.fromkeys(marks)))

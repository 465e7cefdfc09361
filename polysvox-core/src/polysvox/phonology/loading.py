"""Loads the `phonology/` folder of a language or a pair, through the cache."""

from collections.abc import Sequence
from pathlib import Path

from polysvox.lingware.cache import cached
from polysvox.lingware.language import Language, Pair
from polysvox.phonology.rule_set import PhonologicalLingware

DEFAULT_PATTERNS = Path(__file__).with_name("defaults.patterns")


def read_phonology(owner: Language | Pair, languages: Sequence[Language]) -> PhonologicalLingware:
    """`languages` holds the owner itself, or the base and the foreign language of a pair."""
    rules, patterns = owner.files("phonology/*.rules"), owner.files("phonology/*.patterns")
    if isinstance(owner, Language):
        patterns.insert(0, DEFAULT_PATTERNS)
    if not rules and not patterns:
        return PhonologicalLingware()

    def build() -> PhonologicalLingware:
        from polysvox.phonology.reader import read_files  # lark is slow to import

        return read_files(rules, patterns, owner.folder, languages)

    described = [
        (each.code, each.suffix, list(each.phones.features), each.phones.marks)
        for each in languages
    ]
    return cached([*rules, *patterns], build, repr(described))

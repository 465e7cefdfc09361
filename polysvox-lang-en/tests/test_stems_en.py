"""The shipped models read English words that no dictionary has."""

from pathlib import Path

import pytest

import polysvox_lang_en
from polysvox.analysis.unknown.stems import LetterModel, StemReader
from polysvox.lingware.language import read_language

LANGUAGE = read_language(Path(polysvox_lang_en.__file__).parent)


@pytest.mark.parametrize(
    ("stem", "following", "following_sounds", "sounds"),
    [
        ("blick", "", "", "blˈɪk"),
        ("snafe", "", "", "snˈeɪf"),
        ("pommé", "", "", "pˈɒmeɪ"),
    ],
)
def test_reading(stem: str, following: str, following_sounds: str, sounds: str) -> None:
    assert StemReader(LANGUAGE).read(stem, following, following_sounds) == sounds


def test_a_possible_word_costs_less_than_its_mirror_image() -> None:
    word, costs = "thwicking", LetterModel(LANGUAGE).running_costs
    assert costs(word)[-1] + 50 < costs(word[::-1])[-1]

"""The shipped models read French words that no dictionary has."""

from pathlib import Path

import pytest

import polysvox_lang_fr
from polysvox.analysis.unknown.stems import LetterModel, StemReader
from polysvox.lingware.language import read_language

LANGUAGE = read_language(Path(polysvox_lang_fr.__file__).parent)


@pytest.mark.parametrize(
    ("stem", "following", "following_sounds", "sounds"),
    [
        ("plouteau", "", "", "plutˈo"),
        ("chavinç", "ons", "ˈɔ̃", "ʃavɛ̃s"),
    ],
)
def test_reading(stem: str, following: str, following_sounds: str, sounds: str) -> None:
    assert StemReader(LANGUAGE).read(stem, following, following_sounds) == sounds


def test_a_possible_word_costs_less_than_its_mirror_image() -> None:
    word, costs = "plouteaux", LetterModel(LANGUAGE).running_costs
    assert costs(word)[-1] + 50 < costs(word[::-1])[-1]

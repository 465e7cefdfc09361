"""The notation in which the recipe and its lists write sounds."""

import pytest

from it_recipes import PACKAGE, respelling

CASES = [
    ("gnòcchi", "ɲˈɔkki"),
    ("fìglio", "fˈiʎʎo"),
    ("ĝlìcine", "ɡlˈitʃine"),
    ("làscia", "lˈaʃʃa"),
    ("mèżżo", "mˈɛddzo"),
    ("azióne", "attsjˈone"),
    ("àcqua", "ˈakkwa"),
    ("maggióre", "maddʒˈore"),
    ("sbàglio", "zbˈaʎʎo"),
    ("antişemìta", "antisemˈita"),
    ("rïàrmo", "riˈarmo"),
    ("farmacìa", "farmatʃˈia"),
]


@pytest.mark.parametrize(("respelled", "phones"), CASES)
def test_respelling_and_phones_give_each_other(respelled: str, phones: str) -> None:
    assert respelling.sounds(respelled) == phones
    assert respelling.respell(respelling.plain(respelled), phones) == respelled


def test_a_foreign_reading_has_no_respelling() -> None:
    assert respelling.respell("computer", "kompjˈuter") is None


@pytest.mark.parametrize("name", ["pronunciations.txt", "verb-roots.txt", "endings.txt"])
def test_each_listed_word_has_one_stress(name: str) -> None:
    lines = (PACKAGE.data / name).read_text(encoding="utf-8").splitlines()
    words = [word for line in lines for word in line.partition("#")[0].split()]
    assert len(words) > 100
    assert [word for word in words if respelling.sounds(word).count("ˈ") != 1] == []

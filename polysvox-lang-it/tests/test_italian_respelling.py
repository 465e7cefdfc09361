"""The notation in which the recipe and its lists write sounds."""

import importlib.util
from pathlib import Path
from types import ModuleType

import pytest

RECIPES = Path(__file__).parent.parent / "recipes"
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


@pytest.fixture(scope="module")
def respelling() -> ModuleType:
    spec = importlib.util.spec_from_file_location("italian_respelling", RECIPES / "respelling.py")
    assert spec and spec.loader
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.mark.parametrize(("respelled", "phones"), CASES)
def test_respelling_and_phones_give_each_other(
    respelling: ModuleType, respelled: str, phones: str
) -> None:
    assert respelling.sounds(respelled) == phones
    assert respelling.respell(respelling.plain(respelled), phones) == respelled


def test_a_foreign_reading_has_no_respelling(respelling: ModuleType) -> None:
    assert respelling.respell("computer", "kompjˈuter") is None


@pytest.mark.parametrize("name", ["pronunciations.txt", "verb-roots.txt", "endings.txt"])
def test_each_listed_word_has_one_stress(respelling: ModuleType, name: str) -> None:
    lines = (RECIPES / "lists" / name).read_text(encoding="utf-8").splitlines()
    words = [word for line in lines for word in line.partition("#")[0].split()]
    assert len(words) > 100
    assert [word for word in words if respelling.sounds(word).count("ˈ") != 1] == []

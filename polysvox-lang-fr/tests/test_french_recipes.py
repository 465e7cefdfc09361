"""The parts of the lexicon recipe that need no source archive."""

import importlib
import sys
from collections.abc import Iterator
from pathlib import Path
from types import SimpleNamespace

import pytest

RECIPES = Path(__file__).parents[1] / "recipes"
MODULES = ("entries", "lexique", "nominals", "verbs")


@pytest.fixture
def recipe(monkeypatch: pytest.MonkeyPatch) -> Iterator[SimpleNamespace]:
    """The modules, which leave again because other languages' recipes have the same names."""
    monkeypatch.syspath_prepend(RECIPES)
    for name in MODULES:
        monkeypatch.delitem(sys.modules, name, raising=False)
    yield SimpleNamespace(**{name: importlib.import_module(name) for name in MODULES})
    for name in MODULES:
        del sys.modules[name]


@pytest.mark.parametrize(
    ("infinitive", "sounds", "form", "expected"),
    [
        ("aimer", "eme", "aime", "ɛm"),
        ("placer", "plase", "plaçons", "plasɔ̃"),
        ("protéger", "pʁɔteʒe", "protège", "pʁɔtɛʒ"),
        ("protéger", "pʁɔteʒe", "protégeait", "pʁɔteʒɛ"),
        ("jeter", "ʒəte", "jetterai", "ʒɛtəʁe"),
        ("essuyer", "esɥije", "essuient", "esɥi"),
        ("jouer", "ʒwe", "joue", "ʒu"),
        ("rougir", "ʁuʒiʁ", "rougissions", "ʁuʒisjɔ̃"),
        ("répartir", "ʁepaʁtiʁ", "répartissent", "ʁepaʁtis"),
        ("repartir", "ʁəpaʁtiʁ", "repartent", "ʁəpaʁt"),
        ("obtenir", "ɔptəniʁ", "obtînmes", "ɔptɛ̃m"),
        ("défaire", "defɛʁ", "défaisons", "defəzɔ̃"),
    ],
)
def test_an_infinitive_gives_the_conjugation(
    recipe: SimpleNamespace, infinitive: str, sounds: str, form: str, expected: str
) -> None:
    listed = recipe.lexique.Form(infinitive, sounds, infinitive, "VER", "", "", 0.0)
    found = {
        recipe.entries.bare_sounds(entry.sounds + ending.sounds)
        for entry in recipe.verbs.verb_entries(infinitive, [listed])
        for spelling, ending in entry.inflected()
        if spelling == form
    }
    assert found == {expected}


@pytest.mark.parametrize(
    ("masculine", "feminine", "entry_count"),
    [
        (("petit", "pəti"), ("petite", "pətit"), 1),
        (("ancien", "ɑ̃sjɛ̃"), ("ancienne", "ɑ̃sjɛn"), 1),
        (("fier", "fjɛʁ"), ("fière", "fjɛʁ"), 2),
        (("idiot", "idjo"), ("idiote", "idjɔt"), 2),
    ],
)
def test_an_adjective_has_a_full_form_only_where_its_class_would_sound_wrong(
    recipe: SimpleNamespace, masculine: tuple[str, str], feminine: tuple[str, str], entry_count: int
) -> None:
    forms = [
        recipe.lexique.Form(*form, masculine[0], "ADJ", gender, "s", 0.0)
        for form, gender in ((masculine, "m"), (feminine, "f"))
    ]
    entries = list(recipe.nominals.adjective_entries(masculine[0], forms))
    built = {
        spelling: recipe.entries.bare_sounds(entry.sounds + ending.sounds)
        for entry in entries
        for spelling, ending in entry.inflected()
    }
    assert len(entries) == entry_count
    assert {masculine, feminine} <= set(built.items())

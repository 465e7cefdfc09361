"""The parts of the lexicon recipe that need no source archive."""

import pytest

from fr_recipes.nominals import adjective_entries
from fr_recipes.paradigms import bare_sounds
from fr_recipes.sources import Form
from fr_recipes.verbs import verb_entries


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
    infinitive: str, sounds: str, form: str, expected: str
) -> None:
    listed = Form(infinitive, sounds, infinitive, "VER", "", "", 0.0)
    found = {
        bare_sounds(entry.sounds + ending.sounds)
        for entry in verb_entries(infinitive, [listed])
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
    masculine: tuple[str, str], feminine: tuple[str, str], entry_count: int
) -> None:
    forms = [
        Form(*form, masculine[0], "ADJ", gender, "s", 0.0)
        for form, gender in ((masculine, "m"), (feminine, "f"))
    ]
    entries = list(adjective_entries(masculine[0], forms))
    built = {
        spelling: bare_sounds(entry.sounds + ending.sounds)
        for entry in entries
        for spelling, ending in entry.inflected()
    }
    assert len(entries) == entry_count
    assert {masculine, feminine} <= set(built.items())

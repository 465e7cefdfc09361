"""Loans and names are told apart on two invented languages."""

import random

import pytest
from rapidfuzz.distance import Levenshtein

from polysvox.training.lexicon.loans import LoanFinder, Vocabulary, mixed_words
from polysvox.training.lexicon.loans_evidence import LetterModel, RegularSpelling
from polysvox.training.lexicon.names import Claim, Listing, Name, Usage, assign_names
from polysvox.training.lexicon.sources import Loan


def vocabulary(code: str, words: dict[str, tuple[str, float]], rules: dict[str, str]) -> Vocabulary:
    sounds = {word: [sound] for word, (sound, _) in words.items()}
    frequencies = {word: share for word, (_, share) in words.items()}
    return Vocabulary(code, words.keys(), sounds, frequencies, RegularSpelling(rules))


# In aa every letter is its own sound. In bb "ee" is i and "sh" is x.
OWN = ["tana", "mata", "nama", "tamana", "keema"]
AA = vocabulary(
    "aa",
    {word: (word, 1e-4) for word in OWN}
    | {"sheek": ("xik", 1e-6), "tanasheek": ("tanaxik", 1e-7), "tanamata": ("tanamata", 1e-7)}
    | {"sheekama": ("sheekama", 1e-7), "ama": ("ama", 1e-5)},
    {},
)
BB = vocabulary(
    "bb",
    {
        "shéek": ("xik", 1e-4),
        "sheel": ("xil", 1e-4),
        "leesh": ("lix", 1e-4),
        "keema": ("kima", 1e-4),
    },
    {"ee": "i", "sh": "x"},
)


def test_a_loan_sounds_as_its_source_does_and_a_shared_spelling_does_not() -> None:
    found = LoanFinder([AA, BB]).candidates("aa", {"bb": 0.0})
    assert found.keys() == {"sheek", "keema"}
    assert found["sheek"].loan == Loan("bb", "shéek")
    assert found["sheek"].odds > 0 > found["keema"].odds


def test_a_mixed_word_must_sound_like_its_loan() -> None:
    assert list(mixed_words(AA, {"sheek"}, set(), set(), [])) == ["tanasheek"]


def test_regular_spelling_takes_the_best_of_its_readings() -> None:
    spelling = RegularSpelling({"c(?=e)": "s", "c": "k", "e": "e -"})
    distances = [spelling.distance("cace", sounds) for sounds in ("kas", "kase", "kake", "sase")]
    assert distances == [0, 0, 0, 1]


def test_without_rules_the_distance_is_the_edit_distance() -> None:
    generator = random.Random(1)
    for _ in range(200):
        first, second = ("".join(generator.choices("abc", k=generator.randrange(7))) for _ in "12")
        assert RegularSpelling({}).distance(first, second) == Levenshtein.distance(second, first)


def test_the_letter_model_prefers_words_like_its_own() -> None:
    model = LetterModel(OWN)
    assert model.surprise("manata") < model.surprise("aatnma") < model.surprise("sheesh")


def assigned(
    listings: list[Listing], in_aa: float, in_bb: float, ordinary: str = ""
) -> dict[str, list[Name]]:
    usages = {
        "aa": Usage({"tano": in_aa}, {ordinary}, lambda word: 100),
        "bb": Usage({"tano": in_bb}, set(), lambda word: 200),
    }
    return assign_names(listings, usages)


def test_a_famous_name_is_a_loan_abroad() -> None:
    assert assigned([Listing("tano", "aa", 0, Claim.OWN)], 1e-5, 9e-6) == {
        "aa": [Name("tano", 1e-5)],
        "bb": [Name("tano", 9e-6, "aa")],
    }


def test_a_name_of_the_whole_world_is_native_everywhere() -> None:
    assert assigned([Listing("tano", "", 0)], 1e-5, 9e-6)["bb"] == [Name("tano", 9e-6)]


@pytest.mark.parametrize("in_aa", [1e-5, 0])
def test_an_immigrant_name_stays_with_its_own_language(in_aa: float) -> None:
    names = assigned([Listing("tano", code, 1e-7) for code in ("aa", "bb")], in_aa, 0)
    assert names == {"aa": [Name("tano", max(in_aa, 1e-7))], "bb": []}


def test_a_name_does_not_take_the_frequency_of_an_ordinary_word() -> None:
    (name,) = assigned([Listing("tano", "aa", 0)], 1e-3, 1e-7, ordinary="tano")["aa"]
    assert name.share == pytest.approx(3e-7)

"""Unknown stems of an invented language, with hand-written lingware and with fitted models."""

import random
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from polysvox.analysis.unknown.stems import LetterModel, StemReader, approximate
from polysvox.errors import LingwareError
from polysvox.lingware.language import Language, read_language
from polysvox.training.stems.fitting import Word, write_letter_model, write_readings
from polysvox.training.stems.recipe import measure, split

PHONES = """format = 1
[phones]
a = "vowel open central"
i = "vowel close front"
u = "vowel close back"
k = "plosive velar"
t = "plosive alveolar"
s = "fricative alveolar"
"ʃ" = "fricative postalveolar"
n = "nasal alveolar"
"""
GRAMMAR = """
feature STRESS = main weak ;
constituent NUCLEUS_X (STRESS) ;
constituent SYLLABLE_X (STRESS) ;
constituent SUFFIX_X (STRESS) ;
SYLLABLE_X (?S) ==> [ONSET_X ()] NUCLEUS_X (?S) [CODA_X ()] * 0
STEM_X () ==> {SYLLABLE_X (weak)} SYLLABLE_X (main) SYLLABLE_X (weak) * 0
STEM_X () ==> {SYLLABLE_X (weak)} SYLLABLE_X (main) * 5
WEAK_STEM_X () ==> SYLLABLE_X (weak) {SYLLABLE_X (weak)} * 0
"""
CLUSTERS = """
ONSET_X () "c" "k" 5
ONSET_X () "c" "s" 1 :BEFORE "i"
ONSET_X () "sh" "ʃ"
ONSET_X () "t" "t"
ONSET_X () "n" "n"
ONSET_X () "tn" "n" :AFTER "^"
CODA_X () "t" "t"
CODA_X () "c" "k" 5
CODA_X () "c" "s" 1 :BEFORE "i"
CODA_X () "h" ""
NUCLEUS_X (main) "a" "ˈa" 2
NUCLEUS_X (weak) "a" "a"
NUCLEUS_X (main) "i" "ˈi" 2
NUCLEUS_X (weak) "i" "i"
"""


def make_language(folder: Path, **stem_files: str) -> Language:
    (folder / "stems").mkdir(exist_ok=True)
    manifest = 'format = 1\ncode = "zz"\nname = "Zed"\nsuffix = "Z"\n'
    (folder / "language.toml").write_text(manifest, encoding="utf-8")
    (folder / "phones.toml").write_text(PHONES, encoding="utf-8")
    for kind, text in stem_files.items():
        (folder / "stems" / f"own.{kind}").write_text(text, encoding="utf-8")
    return read_language(folder)


def invented_words() -> list[Word]:
    """A c is s before i. Stress is on the last syllable but one, or on a final -un."""
    chance, words = random.Random(1), []
    for _ in range(700):
        syllables = [
            chance.choice(["c", "t", "sh", "n", "x"]) + chance.choice("aiu")
            for _ in range(chance.randint(2, 4))
        ]
        spelling = "".join(syllables) + chance.choice(["", "n"])
        stressed = -1 if spelling.endswith("un") else -2
        sounds = [re.sub("c(?=i)", "s", syllable) for syllable in syllables]
        sounds[stressed] = sounds[stressed][:-1] + "ˈ" + sounds[stressed][-1]
        said = "".join(sounds).replace("c", "k").replace("sh", "ʃ").replace("x", "ks")
        words.append(Word(spelling, said + "n" * spelling.endswith("n"), "".join(syllables)))
    return words


FITTED_ON, HELD_OUT = split(invented_words(), loans=())


@pytest.fixture(scope="module")
def by_hand(tmp_path_factory: pytest.TempPathFactory) -> Language:
    return make_language(tmp_path_factory.mktemp("by-hand"), gram=GRAMMAR, lex=CLUSTERS)


@pytest.fixture(scope="module")
def fitted(tmp_path_factory: pytest.TempPathFactory) -> Language:
    language = make_language(tmp_path_factory.mktemp("fitted"), gram=GRAMMAR)
    spellings = [word.spelling for word in FITTED_ON]
    write_letter_model(language, spellings, spellings)
    write_readings(language, FITTED_ON, "Invented.", width=16, epochs=20)
    return language


@pytest.fixture(scope="module")
def readers(by_hand: Language, fitted: Language) -> list[StemReader]:
    return [StemReader(by_hand), StemReader(fitted)]


@pytest.fixture
def copied(fitted: Language, tmp_path: Path) -> Language:
    return read_language(shutil.copytree(fitted.folder, tmp_path / "copy"))


@pytest.mark.parametrize(
    ("letters", "following", "following_sounds", "sounds"),
    [
        ("shatani", "", "", "ʃatˈani"),
        ("tat", "", "", "tˈat"),
        ("caci", "", "", "kˈasi"),
        ("tnatna", "", "", "nˈatna"),
        ("tac", "i", "i", "tˈas"),
        ("tac", "a", "ˈa", "tak"),
        ("çàţa", "", "", "kˈata"),
        ("tsht", "", "", "tʃt"),
        ("h", "", "", "a"),
        ("", "a", "a", ""),
    ],
)
def test_hand_written_lingware(
    by_hand: Language, letters: str, following: str, following_sounds: str, sounds: str
) -> None:
    assert StemReader(by_hand).read(letters, following, following_sounds) == sounds


def test_fitting_learns_sounds_and_stress_of_other_lemmas(fitted: Language) -> None:
    assert not {word.lemma for word in FITTED_ON} & {word.lemma for word in HELD_OUT}
    figures = measure(fitted, HELD_OUT, list_misses=False)
    assert figures["held_out"] > 30
    assert (figures["word_error"], figures["stress_accuracy"]) == (0, 100)


def test_measure_counts_wrong_phones_and_stress_apart(by_hand: Language) -> None:
    words = [Word("tata", sounds, "") for sounds in ("tˈata", "tatˈa", "tˈati", "tˈa.tu")]
    figures = measure(by_hand, words, list_misses=False)
    assert (figures["word_error"], figures["stress_accuracy"]) == (50, 75)


def test_following_lexemes_are_context_for_the_fitted_model(fitted: Language) -> None:
    reader = StemReader(fitted)
    assert reader.read("tanic", "i", "i") == "tanˈis"
    assert reader.read("tanic", "un", "ˈun") == "tanik"
    assert reader.read("tanicu", "n", "") == "tanˈiku"
    assert reader.read("tanic", "un", "un").count("ˈ") == 1


def test_a_consonant_at_the_boundary_is_said_once(fitted: Language) -> None:
    reader = StemReader(fitted)
    assert reader.read("tas", "ha", "ʃa") + "ʃa" == "tˈaʃa"
    assert reader.read("ta", "xa", "sa") + "sa" == "tˈaksa"


def test_a_hand_written_cluster_overrules_the_model(copied: Language) -> None:
    assert StemReader(copied).read("taxa") == "tˈaksa"
    make_language(copied.folder, lex='ONSET_X () "x" "ʃ"\nONSET_X () "þ" "s"')
    assert StemReader(copied).read("taxa") == "tˈaʃa"
    assert StemReader(copied).read("þata") == "sˈata"


def test_the_grammar_overrules_the_model(copied: Language) -> None:
    make_language(copied.folder, gram=GRAMMAR.replace("(main) SYLLABLE_X (weak)", "(main)"))
    assert StemReader(copied).read("tanata") == "tanatˈa"


@settings(max_examples=40, derandomize=True, deadline=None)
@given(
    st.text(st.sampled_from("acihnstux") | st.characters(categories=["Ll", "Lo"]), min_size=1),
    st.text(max_size=4),
)
def test_any_letters_give_phones(
    by_hand: Language, readers: list[StemReader], letters: str, following: str
) -> None:
    for reader in readers:
        assert set(by_hand.phones.split(reader.read(letters, following))) - {"ˈ"}


def test_a_very_long_stem_loses_no_syllable(readers: list[StemReader]) -> None:
    for reader in readers:
        assert reader.read("tani" * 100).replace("ˈ", "") == "tani" * 100


@pytest.mark.parametrize(
    ("letters", "nearest"), [("łódź", "lodz"), ("ßæ", "ssae"), ("α", "alpha"), ("a\u0301中", "a")]
)
def test_approximation(letters: str, nearest: str) -> None:
    assert approximate(letters, "abcdefghijklmnopqrstuvwxyz") == nearest


def test_native_letters_cost_less(fitted: Language) -> None:
    model = LetterModel(fitted)
    native, odd, foreign = map(model.running_costs, ("shatun", "hsuant", "shaqun"))
    assert model.alphabet == frozenset("acihnstux")
    assert (len(native), native[0], native) == (8, 0, sorted(native))
    assert native[:4] == foreign[:4]
    assert native[-1] + 100 < min(odd[-1], foreign[-1])


def test_letters_cost_alike_without_a_fitted_model(by_hand: Language) -> None:
    model = LetterModel(by_hand)
    assert model.alphabet == frozenset("acihnst")
    assert model.running_costs("hta") == [0, 21, 42, 63, 84]


def test_a_language_without_clusters_still_says_something(tmp_path: Path) -> None:
    assert StemReader(make_language(tmp_path)).read("tuk") == "tuk"


@pytest.mark.parametrize(
    ("grammar", "clusters", "message"),
    [
        (GRAMMAR, '\nONSET_X () "b" "b"', r"own.lex:2:1: 'b' .* not in the phone set"),
        (GRAMMAR, 'ONSET_X () "" "t"', "needs a spelling"),
        (GRAMMAR, 'NUCLEUS_X (loud) "a" "a"', "'loud' is no value of STRESS"),
        ("", 'ONSET_X () "t" "t"', "no grammar has a rule for STEM_Z"),
    ],
)
def test_faults_in_lingware(tmp_path: Path, grammar: str, clusters: str, message: str) -> None:
    with pytest.raises(LingwareError, match=message):
        StemReader(make_language(tmp_path, gram=grammar, lex=clusters)).read("ta")


def test_damaged_and_newer_models_are_reported(copied: Language) -> None:
    context = copied.folder / "stems" / "context.npz"
    context.write_bytes(context.read_bytes()[:5000])
    with pytest.raises(LingwareError, match=r"context\.npz: is damaged"):
        StemReader(copied).read("ta")
    np.savez(copied.folder / "stems" / "letters.npz", format=2)
    with pytest.raises(LingwareError, match="'format' is 2"):
        LetterModel(copied)

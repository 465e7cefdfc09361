"""Stress, syllables, accents and phrases, and the notation that shows them."""

import random
import re

import pytest
from naive_rules import mutations
from tiny_phonology import languages_in, phonology_in, tree

from polysvox.errors import PolysvoxError
from polysvox.phonology.notation import format_utterance, parse_utterances
from polysvox.phonology.phrasing import LONGEST_PHRASE
from polysvox.phonology.transcription import resolve_optional

FILES = {
    "aa_patterns": "NOUN _ VERB : break 2 ; ROOT ( WORD<TEXT=ki> * %question _ ) : type W ;",
    "bb_patterns": "syllables span words ; nucleus last ; NOUN _ ADJ : break 6 ;",
    "aa_stress": "WORD ( MORPH [] MORPH<TEXT=ˈi> ) : 'ˈ'/@ <=> _ ;",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("languages")


@pytest.fixture(scope="module")
def languages(folder):
    return languages_in(folder, **FILES)


@pytest.fixture(scope="module")
def phonology(folder):
    return phonology_in(folder, **FILES)


@pytest.fixture
def show(phonology, languages):
    return lambda text, **options: format_utterance(
        phonology.transcribe(tree(text), **options).utterance, languages
    )


@pytest.mark.parametrize(
    ("text", "ipa"),
    [
        ("N_A=tatrˈa", "taˈtra"),
        ("N_A( NS_A=tˈana NS_A=kˈi )", "ˈtanaˌki"),
        ("N_B( NS_B=tˈana NS_B=kˈi )", "ˌtanaˈki"),
        ("N_B( NS_B=tˈan E_B=ˈa )", "taˈna"),
        ("N_A( NS_A=tˈan E_A=ˈi )", "taˈni"),
        ("N_A=kətana", "kəˈtana"),
        ("N_B=katanə", "kaˈtanə"),
        ("N_A( NS_B=katan NS_A=kˈi )", "kaˈtanˌki"),
        ("DET_A=ta N_A=tˈa~kˈi .", "ta|ˈta ˈki|"),
    ],
)
def test_word_stress(phonology, text, ipa):
    assert "|".join(phonology.transcribe(tree(text)).word_ipa) == ipa


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("DET_A=tas N_A=ani .", r"(T) \A\tas- [1]a-ni"),
        ("DET_B=tas N_B=ani .", r"\A\ (T) \B\ta-s a-[1]ni"),
        ("DET_B=tas N_A=ani .", r"\A\ (T) \B\ta-[1]s \A\a-ni"),
        ("DET_B=t N_B=ani .", r"\A\ (T) \B\t a-[1]ni"),
        ("N_A=ta V_A=ki", r"(T) \A\[1]ta- [3]ki"),
        ("N_B=ta V_B=ki", r"\A\ (T) \B\[2]ta- [1]ki"),
        ("DET_A=ta DET_A=ki", r"(T) \A\ta- [1]ki"),
        ("N_A( NS_A=tˈat NS_A=i ) N_A=ka", r"(T) \A\[2]tat-i- [1]ka"),
        ("N_A( NS_A=tˈa NS_A=kˈi )", r"(T) \A\[1]ta-[4]ki"),
        ("N_A( NS_A=tat E_A=s )", r"(T) \A\[1]tat+s"),
        ("N_A=ta , N_A=ki ; N_A=na ?", r"(P) \A\[1]ta #{1} (S) [1]ki #{1} (Y) [1]na"),
        ("DET_A=ki N_A=na ?", r"(W) \A\ki- [1]na"),
    ],
)
def test_syllables_accents_and_phrase_types(show, text, expected):
    assert show(text) == f"#{{0}} {expected} #{{0}}"


def test_an_emphatic_accent_takes_the_place_of_the_main_one(show):
    assert r"[2]na- [E]ta- [3]ki" in show("N_A=na DET_A=ta N_A=ki", emphasised=[1])


def test_a_possible_break_is_taken_only_between_long_parts(show):
    assert "#{2}" not in show("N_A=tana V_A=kina N_A=tanaki")
    assert "#{2}" in show("ADJ_A=tana N_A=tanaki V_A=kina N_A=tanakina")


@pytest.mark.parametrize(
    ("text", "types"),
    [
        ("N_A=ta , N_A=ki , N_A=na CONJ_A=i N_A=ka , V_A=ta .", "LI LM LM LF T"),
        ("V_A=ta N_A=ta , N_A=na CONJ_A=i N_A=ka .", "LI LM LF"),
        ("N_A=ta , N_A=na , CONJ_A=i N_A=ka ?", "LI LM Y"),
        ("N_A=ta , N_A=na , V_A=ka .", "P P T"),
    ],
)
def test_enumerations(show, text, types):
    assert re.findall(r"\(([A-Z]+)\)", show(text)) == types.split()


def test_phrases_are_bounded_where_nothing_suggests_a_break(phonology):
    phrases = phonology.transcribe(tree("N_B=tana ADJ_B=kina " * 500)).utterance.phrases
    assert sum(len(phrase.syllables) for phrase in phrases) == 2000
    assert max(len(phrase.syllables) for phrase in phrases) <= LONGEST_PHRASE
    assert all(phrase.syllables[0].phones[0].word % 2 == 0 for phrase in phrases)


def test_punctuation_alone_has_no_phrase(phonology):
    transcription = phonology.transcribe(tree(", ."))
    assert (transcription.utterance.phrases, transcription.word_ipa) == ((), ("", ""))


@pytest.mark.parametrize(
    ("style", "ipa", "expected"),
    [
        ("formal", ("sanəˈdiz", "əˈta"), r"sa-nə-[2]di-z ə-[1]ta"),
        ("casual", ("sanˈdi", "ˈta"), r"san-[2]di- [1]ta"),
    ],
)
def test_the_style_decides_on_optional_phones(folder, languages, style, ipa, expected):
    transcription = phonology_in(folder, style).transcribe(tree("N_B=san(ə)dˈi(z) N_B=(ə)tˈa"))
    assert transcription.word_ipa == ipa
    assert "n(ə)-[2]di-(z) (ə)" in format_utterance(transcription.utterance, languages)
    assert expected in format_utterance(resolve_optional(transcription.utterance, style), languages)


def test_an_unknown_style_is_refused(folder):
    with pytest.raises(PolysvoxError, match="choose formal or casual"):
        phonology_in(folder, "shouted")


def test_the_notation_is_read_back_as_it_was_written(phonology, languages):
    chance = random.Random(3)
    sounds = [*"aaiətsskn.#ˈˌ", "ts", "(z)", "(ə)"]

    def word():
        leaves = (
            f"{chance.choice(['NS', 'E'])}_{chance.choice('AB')}="
            + "".join(chance.choices(sounds, k=chance.randint(0, 4)))
            + chance.choice("aitn")
            for _ in range(chance.randint(1, 3))
        )
        return f"{chance.choice(['N', 'V', 'DET'])}_{chance.choice('AB')}( {' '.join(leaves)} )"

    sentences = (" ".join(word() for _ in range(chance.randint(1, 12))) for _ in range(200))
    utterances = [phonology.transcribe(tree(text)).utterance for text in sentences]
    text = "\n".join(format_utterance(utterance, languages) for utterance in utterances)
    assert parse_utterances(text, languages) == utterances


def test_boundaries_and_types_may_be_left_out(languages):
    (utterance,) = parse_utterances(r"\A\[1]ta- #{2} [0]ki", languages)
    assert format_utterance(utterance, languages) == r"#{0} (P) \A\[1]ta #{2} (T) ki #{0}"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ta", "line 1, column 1: name the language first"),
        ("\\A\\ta\n\\Z\\ta", "line 2, column 1: 'Z' is no loaded language; there are A, B"),
        (r"\A\tox", "'o' in \"tox\" is not in the phone set"),
        (r"\A\tˈa", "write stress as [1]"),
        (r"\A\[7]ta", "'7' is no stress level"),
        (r"\A\[1]ta [2]ka", "is a '-' missing?"),
        (r"\A\ta (T) ka", "must follow a boundary"),
        (r"(Q) \A\ta", "'Q' is no phrase type"),
        (r"#{0} (T) #{0}", "has no phones"),
        (r"#{x}", "'#' starts no mark"),
    ],
)
def test_errors_in_the_notation(languages, text, message):
    with pytest.raises(PolysvoxError) as error:
        parse_utterances(text, languages)
    assert message in str(error.value)


def test_damaged_notation_is_read_or_refused(languages):
    refused = 0
    for text in mutations(r"#{0} (P) \B\[2]ʔa-[1](z) a-ni- #{2} (T) \A\[E]tat+s #{0}", 1000):
        try:
            utterances = parse_utterances(text, languages)
        except PolysvoxError:
            refused += 1
            continue
        for utterance in utterances:
            assert parse_utterances(format_utterance(utterance, languages), languages) == [
                utterance
            ]
    assert 100 < refused < 1000

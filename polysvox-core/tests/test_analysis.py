import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toy_languages import toy

from polysvox.testing import KINDS


def show(kind, text, tts=None):
    return KINDS[kind]((tts or toy()).analyze_paragraph(text))


@pytest.mark.parametrize(
    ("kind", "text", "expected"),
    [
        ("tree", "Ta puma sana.", "(S_A (DET_A Ta) (NOM_A (N_A puma)) (V_A sana) (PCT_A .))"),
        ("parsed", "Puman sanin.", "yes"),
        ("parsed", "Puman sana.", "no"),
        ("pos", "Kita kita kita.", "NOUN VERB NOUN PUNCT"),
        ("morphs", "Pumakitan", "Puma+kita+n"),
        # Inclusions, and the language of a homograph
        ("languages", "Ta kosu sana.", "qaa: Ta [qab kosu] sana."),
        ("languages", "Ta mono nomo sana mono.", "qaa: Ta [qab mono nomo] sana mono."),
        ("languages", "Ta pumakosun tulin.", "qaa: Ta puma[qab kosu]n [qab tul]in."),
        ("languages", "Lo puma tulo.", "qab: Lo [qaa puma] tulo."),
        ("parsed", "Ta kosu nomo sana.", "yes"),
        # The switching flag: qab's word order cannot be lent to two qaa words.
        ("parsed", "Ta puma liki sana.", "no"),
        # Loans
        ("ipa", "Ta sopun sanin.", "ta sopˈun sˈanin"),
        ("languages", "Ta sopus sanin.", "qaa: Ta [qab sopus] sanin."),
        # The paragraph settles a sentence that could be either language.
        ("languages", "Mono mipa.", "qaa: Mono mipa."),
        ("languages", "Lo kosu tulo. Mono mipa.", "qab: Lo kosu tulo. qab: Mono mipa."),
        ("languages", "Lo kosu tulo. Ta puma sana.", "qab: Lo kosu tulo. qaa: Ta puma sana."),
        # Word and sentence boundaries
        ("morphs", "Ta kita sana", "Ta kita san+a"),
        ("morphs", "tapumasana.", "ta puma san+a ."),
        ("sentences", "Ta pm. sana.", "Ta pm. sana."),
        ("sentences", "Puma sana pm. Kosu tulo.", "Puma sana pm. | Kosu tulo."),
        ("sentences", '"Puma sana!" Kosu tulo?!', '"Puma sana!" | Kosu tulo?!'),
        ("spoken", "Ta pm. sana.", "Ta puma sana"),
        ("ipa", "pm.", "pˈuma"),
        ("morphs", "pu-\nma", "pu-\nma"),
        ("spoken", "pu-\nma", "puma"),
        ("spoken", "puma\nsana", "puma sana"),
        ("pos", "puma-\nkita", "NOUN"),
    ],
)
def test_reading(kind, text, expected):
    assert show(kind, text).replace("ˈ", "") == expected.replace("ˈ", "")


def test_default_rules_include_words_but_only_a_pair_mixes_them():
    tts = toy(pairs=False)
    assert show("parsed", "Ta kosu nomo sana.", tts) == "yes"
    assert show("morphs", "kosun", toy()) == "kosu+n"
    assert [each.text for each in tts.analyze_paragraph("kosun").unspoken] == ["n"]


def test_a_loan_keeps_its_native_sound_without_its_source_language():
    assert show("ipa", "sopu", toy("qaa")).replace("ˈ", "") == "sapa"


def test_base_fixes_the_language_of_the_sentence():
    assert show("languages", "Mono mipa.", toy(base="qab")) == "qab: Mono mipa."


def test_context_narrows_the_features_of_a_word():
    root = toy().analyze_paragraph("Puman sanin.").sentences[0].tree
    assert next(root.words()).features == {"NR": {"pl"}}


def test_offsets_count_the_text_as_given():
    text = "  Ta \u00a0 pu\u00adma\u0301\tsana ."
    words = toy().analyze_paragraph(text).sentences[0].words
    assert [text[word.start : word.end] for word in words] == [
        "Ta",
        "pu\u00adma\u0301",
        "sana",
        ".",
    ]


def test_what_cannot_be_said_is_reported():
    paragraph = toy().analyze_paragraph("Puma 猫猫 sana.")
    assert [(each.start, each.text) for each in paragraph.unspoken] == [(5, "猫猫")]
    assert KINDS["parsed"](paragraph) == "yes"


@pytest.mark.parametrize("joint", [" ", "", ". ", "? "])
def test_long_text_keeps_every_letter(joint):
    text = joint.join(["puma", "sana"] * 150)
    paragraph = toy().analyze_paragraph(text)
    said = "".join(word.spoken for each in paragraph.sentences for word in each.words)
    assert said == "pumasana" * 150


PIECES = ["ta", "puma", "pm", "kosu", "sopu", "s", "n", "PK", " ", " ", "\n", "-", ".", "?", '"']


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=2), max_size=12).map("".join))
def test_every_letter_is_in_one_word_or_reported(text):
    paragraph = toy().analyze_paragraph(text)
    words = [word for sentence in paragraph.sentences for word in sentence.words]
    spans = [*words, *paragraph.unspoken]
    for index, character in enumerate(text):
        assert not character.isalnum() or any(each.start <= index < each.end for each in spans)
    assert [word.start for word in words] == sorted(word.start for word in words)
    assert all(word.text == text[word.start : word.end] for word in words)

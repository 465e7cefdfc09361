import random

import pytest
from toy_languages import installed

from polysvox import PolysvoxError, PolysvoxWarning, Synthesizer
from polysvox.testing import KINDS

TABLE = """# format 1
word\tpronunciation\tlanguage\tclass
Tiko\t/ˈteɡo/\tqaa
kita\tpuma\tqaa
lomi\t[loˈmi]\tqab-CH\tnoun
nuk\t/nuk/\tqaa\tverb
SANA\t/i/\tqaa
"""
REORDERED = """Language,Note,Class,IPA,Word
qaa,a name,,/ˈteɡo/,Tiko
qaa,,,puma,kita
qab,,noun,[loˈmi],lomi
qaa,,verb,/nuk/,nuk
"""
PLS = """<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon"
         alphabet="ipa" xml:lang="qaa">
  <lexeme><grapheme>Tiko</grapheme><grapheme>Tikko</grapheme>
    <phoneme>pa</phoneme><phoneme prefer="true">ˈteɡo</phoneme></lexeme>
  <lexeme><grapheme>kita</grapheme><alias>puma</alias></lexeme>
  <lexeme xml:lang="qab" role="pos:noun"><grapheme>lomi</grapheme><phoneme>loˈmi</phoneme></lexeme>
  <lexeme role="verb"><grapheme>nuk</grapheme><phoneme>nuk</phoneme></lexeme>
</lexicon>"""


def load(tmp_path, content, encoding="utf-8"):
    path = tmp_path / "words"
    path.write_text(content, encoding=encoding)
    return Synthesizer(lexicons=[path], _installed=installed())


@pytest.mark.parametrize(
    ("content", "encoding"),
    [(TABLE, "utf-8"), (TABLE.replace("\t", ";"), "utf-16"), (PLS, "utf-8"), (REORDERED, "utf-8")],
    ids=["tsv", "spreadsheet", "pls", "reordered"],
)
def test_user_words_override_inflect_and_compound(tmp_path, content, encoding):
    tts = load(tmp_path, content, encoding)

    def show(kind, text):
        return KINDS[kind](tts.analyze_paragraph(text))

    assert show("ipa", "TIKO sana.") == "ˈtiko ˈsana"
    assert show("spoken", "Puma kita kita.") == "Puma puma puma"
    assert show("languages", "Ta pumalomin nukin.") == "qaa: Ta puma[qab lomi]n nukin."
    assert show("parsed", "Ta pumalomin nukin.") == "yes"
    assert show("ipa", "pumakita") == "ˈpumaˌkita"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("# note\npuma\t/a/", "words:2:1: expected word, pronunciation, language"),
        ("puma\t/a7/\tqaa", "words:1:1: '7' is not an IPA symbol"),
        ("puma\t/a/\tqaa\tthing", "the class 'thing' is not one of noun"),
        ("# format 3\n", "reads formats 1 and 2"),
        (PLS.replace('"ipa"', '"x-sampa"'), "words:5:26: the alphabet 'x-sampa' is not read"),
        (PLS.replace("</lexicon>", ""), "bad XML"),
        ('<!DOCTYPE a [<!ENTITY e "x">]><lexicon>&e;</lexicon>', "the entity 'e' is not expanded"),
    ],
)
def test_errors_name_the_line(tmp_path, content, message):
    with pytest.raises(PolysvoxError) as caught:
        load(tmp_path, content)
    assert message in str(caught.value)


def test_words_of_a_language_that_is_not_loaded_are_reported(tmp_path):
    with pytest.warns(PolysvoxWarning, match="words:1:1: the language 'xx' is not loaded"):
        load(tmp_path, "puma\t/a/\txx")


@pytest.mark.filterwarnings("ignore::polysvox.PolysvoxWarning")
@pytest.mark.parametrize("seed", range(60))
def test_a_damaged_lexicon_ends_only_in_a_clear_error(tmp_path, seed):
    rng = random.Random(seed)
    characters = list(rng.choice([TABLE, PLS]))
    for _ in range(2):
        characters[rng.randrange(len(characters))] = rng.choice(["", *'<>"/\t\n &ː\u0303(İ'])
    try:
        assert load(tmp_path, "".join(characters)).analyze("Tiko kita lomi nuka.")[0].sentences
    except PolysvoxError as error:
        assert str(error).startswith(str(tmp_path))

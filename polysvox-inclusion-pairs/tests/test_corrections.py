"""User lexica and SSML with the installed languages."""

import pytest

from polysvox import PolysvoxError, Synthesizer
from polysvox.lingware.ipa import fit_ipa
from polysvox.testing import KINDS, synthesizer

TABLE = """word\tpronunciation\tlanguage\tbase
{n}:{n}\t{n} gegen {n}\tde\tde
{n} vs {w}\t{2} gegen {1}\tde
ppm\tTeile pro Million\tde\tde
70\tseptante\tfr\tfr
Tunnel\t\tfr\tde
YB\tI Be\tde
z.H.\tzu Handen\tde
"""
PLS = """<lexicon version="1.0" alphabet="ipa" xml:lang="de">
<lexeme><grapheme>Weg</grapheme><phoneme prefer="true">vɛk</phoneme></lexeme>
<lexeme><grapheme>Weg</grapheme><phoneme>veːk</phoneme></lexeme>
<lexeme><grapheme>Rex</grapheme><alias>Rex der Hund</alias></lexeme>
</lexicon>"""


def load(folder, *texts):
    paths = [folder / str(index) for index in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text, encoding="utf-8")
    return Synthesizer(["de", "fr"], lexicons=paths)


@pytest.fixture(scope="module")
def corrected(tmp_path_factory):
    return load(tmp_path_factory.mktemp("words"), TABLE, PLS)


@pytest.mark.parametrize(
    ("kind", "text", "expected"),
    [
        ("spoken", "Es steht 12:1.", "Es steht zwölf gegen eins"),
        ("spoken", "Es ist 10:12:13.", "Es ist zehn Uhr zwölf und dreizehn Sekunden"),
        ("spoken", "Le score est 4:1.", "Le score est quatre à un"),
        ("spoken", "Heute spielt 3 vs Bern.", "Heute spielt Bern gegen drei"),
        ("spoken", "Wir messen 9 ppm.", "Wir messen neun Teile pro Million"),
        ("spoken", "Nous mesurons 9 ppm.", "Nous mesurons neuf P P M"),
        ("spoken", "Elle a 70 ans.", "Elle a septante ans"),
        ("spoken", "Sie ist 70 Jahre alt.", "Sie ist siebzig Jahre alt"),
        ("languages", "Der Tunnel ist lang.", "de: Der [fr Tunnel] ist lang."),
        ("ipa", "YB", "ˈʔiː ˈbeː"),
        ("sentences", "Es ging z.H. Dann kam es zurück.", "Es ging z.H. | Dann kam es zurück."),
        ("ipa", "Weg", "ˈvɛkʰ"),
        ("spoken", "Rex", "Rex der Hund"),
    ],
)
def test_corrections(corrected, kind, text, expected):
    assert KINDS[kind](corrected.analyze_paragraph(text)) == expected


def test_an_alias_is_not_rewritten_by_itself(corrected):
    assert len(corrected.phonemize("Rex").split()) == 3


def test_format_1_knows_no_base_and_no_pattern(tmp_path):
    old = load(tmp_path, "# format 1\n" + TABLE)
    assert KINDS["spoken"](old.analyze_paragraph("Es steht 4:1.")) == "Es steht vier zu eins"
    assert "Teile" in KINDS["spoken"](old.analyze_paragraph("Nous mesurons 9 ppm."))


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("{n}:{n}\t{n} zu null\tde", r"leaves out \{2\}"),
        ("{n}x\t{3} mal\tde", r"nothing for this \{3\}"),
        ("{n}x\t/mal/\tde", "needs a respelling"),
        ("\tleer\tde", "has no word"),
        ("My words", "If it is a title, start it with '# '"),
    ],
)
def test_a_bad_row_says_why(tmp_path, row, problem):
    with pytest.raises(PolysvoxError, match=problem):
        load(tmp_path, row)


@pytest.mark.parametrize(
    ("code", "printed", "fitted"),
    [
        ("en", "/ˈbedruːm/", "ˈbɛdɹuːm"),
        ("en", "/ɡoʊt/", "ˈɡəʊt"),
        ("en", "/heə(r)/", "ˈhɛəɹ"),
        ("en", "/prʌɪs/", "ˈpɹaɪs"),
        ("de", "[ˈʁɔɪ̯bɐ]", "ˈrɔʏbɐ"),
        ("de", "[ˈlaʊ̯fn̩]", "ˈlaʊfən"),
        ("fr", "[pari]", "paʁˈi"),
        ("it", "/ˈɡatːo/", "ˈɡatto"),
        ("es", "[ˈɟʝu.β̞ja]", "ˈʝu.βja"),
    ],
)
def test_ipa_as_dictionaries_print_it(code, printed, fitted):
    assert fit_ipa(printed, synthesizer(code).language(code)) == fitted


@pytest.mark.parametrize(
    ("kind", "order", "text", "expected"),
    [
        ("date", "ymd", "1971-02-03", "the third of February nineteen seventy one"),
        ("date", "ydm", "1971-02-03", "the second of March nineteen seventy one"),
        ("date", "md", "4/5", "the fifth of April"),
        ("date", "my", "04/2030", "April twenty thirty"),
        ("duration", "", "2:15", "two hours fifteen minutes"),
        ("duration", "ms", "2:15", "two minutes fifteen seconds"),
        ("duration", "", "PT1H5S", "one hour five seconds"),
        ("cardinal", "", "1200", "one thousand two hundred"),
        ("telephone", "", "+1 (2) 3-4", "plus one two three four"),
    ],
)
def test_say_as(kind, order, text, expected):
    ssml = f'<speak><say-as interpret-as="{kind}" format="{order}">{text}</say-as></speak>'
    assert KINDS["spoken"](synthesizer("en").analyze(ssml, ssml=True)[0]) == expected

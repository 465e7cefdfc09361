import random

import pytest
from toy_languages import copy_of_toy, installed

from polysvox import Synthesizer
from polysvox.errors import LingwareError
from polysvox.lingware.forms.definitions import Terms
from polysvox.lingware.forms.matching import Matcher
from polysvox.lingware.forms.reader import read_forms
from polysvox.lingware.forms.readings import say, say_text
from polysvox.lingware.forms.templates import parse_spoken, parse_written
from polysvox.testing import KINDS

FORMS = r"""
pattern digits = "\d+" ;
pattern few = "[1-3](?!\d)" ;
list unit = "k" "kk" = "kita", "P" = "puma" 7 :BEFORE "!" ;
list cue = "ta" ;
form pair = "{a:few}/{b:few}[ {unit}]" ;
form chain = "{first:few}{more:link}+" ;
form link = "-{n:few}" ;
say few = "<numeral>" ;
say pair (NR=pl) = "{b} {a}[ {unit}n]" ;
say pair (a=few, unit) = "{b} {a} {unit}" ;
say pair = "{b} {a}" ;
list character += "," = "liki", "(" = "mono" ;
list emoji += "☂" = "puma kita" ;
"""
NUMERALS = "%numeral: 0: ta; 1: puma; 2: kita; 3: mono; 4: liki[ >>]; 8/4: << liki[ >>];"
ENTRIES = """
NS_X () <pair> 20
NE_X (sg|pl) <"§{pair}"> = "<pair>"
NS_X () <"{e:emoji}{=e}"> 20
NS_X () <"mono"> "mˈini" 10 :AFTER "{cue} liki "
NS_X () "pk" "pˈiki" 10 :BEFORE "-{cue}"
"""


def forms_of(tmp_path, **files):
    for name, text in files.items():
        (tmp_path / name.replace("_", ".")).write_text(text, encoding="utf-8")
    return read_forms([tmp_path / name.replace("_", ".") for name in files])


def said(forms, name, text, **features):
    match = Matcher(forms, text).whole(parse_written(f"{{{name}}}"))
    return match and say(forms, parse_spoken(f"<{name}>"), match, features)


@pytest.mark.parametrize(
    ("name", "text", "features", "expected"),
    [
        ("pair", "1/2", {}, "kita puma"),
        ("pair", "1/2 KK", {}, "kita puma kita"),
        ("pair", "1/2 k", {"NR": "pl"}, "kita puma kitan"),
        ("pair", "1/2", {"NR": "pl"}, "kita puma"),
        ("pair", "1/2 K", {}, None),  # a single letter needs its case
        ("pair", "1/2 P", {}, None),  # its condition fails
        ("pair", "1/24", {}, None),
        ("chain", "3-1-2", {}, "mono puma kita"),
    ],
)
def test_a_reading_reorders_its_slots(tmp_path, name, text, features, expected):
    forms = forms_of(tmp_path, a_forms=FORMS, b_rbnf=NUMERALS)
    assert said(forms, name, text, **features) == expected


def test_a_later_file_overrides(tmp_path):
    later = """list unit -= "k" ; list unit += "kk" = "mono" ; form pair += "{b:few}:{a:few}" ;
               say few "2" = "ta" ;"""
    table = "# a comment\nspelling\tunit\tunit NR=pl\nm\tpuma\tliki\n"
    files = {"a_forms": FORMS, "b_rbnf": NUMERALS, "c_forms": later, "d_tsv": table}
    forms = forms_of(tmp_path, **files, e_rbnf="%numeral: 1: san;")
    assert said(forms, "pair", "1/2 k") is None
    assert said(forms, "pair", "1/2 kk") == "ta san mono"
    assert said(forms, "pair", "3:1") == "mono san"
    assert said(forms, "pair", "3/3 m", NR="pl") == "mono mono likin"


def test_rule_sets_keep_the_value(tmp_path):
    """In base ten with every digit's word, whatever the number."""
    words = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j"]
    rules = "%n: " + " ".join(f"{digit}: {word};" for digit, word in enumerate(words))
    rules += " 10: << *10[ + >>]; 100: << *100[ + >>]; 1000: (<<) *1000[ + >>];"
    forms, draw = forms_of(tmp_path, a_rbnf=rules), random.Random(1)
    for number in (draw.randrange(10 ** draw.randint(1, 6)) for _ in range(200)):
        sum_of_words = say_text(forms, "n", str(number))
        assert eval(sum_of_words, dict(zip(words, range(10), strict=True))) == number


def test_conditions_see_the_text_around(tmp_path):
    forms = forms_of(tmp_path, a_forms=FORMS, b_rbnf=NUMERALS)
    ends = Matcher(forms, "ta 1/2 P!").ends(parse_written("{pair}"), 3, Terms(1, after="ta "))
    assert sorted((end, match.penalty) for end, match in ends) == [(6, 1), (8, 8)]


@pytest.mark.parametrize(
    ("file", "text", "problem"),
    [
        ("a_forms", 'form a = "{b}" ;', r":1:10: no pattern, list or form is named 'b'"),
        ("a_forms", 'form a = "{a}x" ;', "starts with itself"),
        ("a_forms", 'pattern a = "{a}" ;', "holds itself"),
        ("a_forms", 'pattern a = "(" ;', "bad regular expression"),
        ("a_forms", 'say a = "<b>" ;', "no reading is named 'b'"),
        ("a_forms", 'say a = "[x" ;', "a ']' is missing"),
        ("a_forms", 'pattern a = "x" ; list a += "y" ;', "cannot change it"),
        ("a_forms", 'list a "x" ;', r":1:8: found"),
        ("a_tsv", "spelling\ta\nx\ty\tz", ":2:1: expected a spelling"),
        ("a_rbnf", "%a: 0: =%b=;", "no rule set is named 'b'"),
        ("a_rbnf", "%a: 0: x;\nzero", ":2:1: expected a rule"),
    ],
)
def test_faults_name_their_place(tmp_path, file, text, problem):
    with pytest.raises(LingwareError, match=problem):
        forms_of(tmp_path, **{file: text})


@pytest.fixture(scope="module")
def toy_with_forms(tmp_path_factory):
    root = copy_of_toy(tmp_path_factory.mktemp("forms"))
    (root / "qaa/forms").mkdir()
    forms_of(root / "qaa/forms", a_forms=FORMS, b_rbnf=NUMERALS)
    (root / "qaa/lexicon/forms.lex").write_text(ENTRIES, encoding="utf-8")
    with (root / "qaa/language.toml").open("a") as manifest:
        manifest.write("interface = 2\n")
    return lambda **options: Synthesizer(["qaa"], **options, _installed=installed(root))


@pytest.mark.parametrize(
    ("kind", "text", "expected"),
    [
        ("spoken", "ta 1/2 k sana.", "ta kita puma kita sana"),
        ("ipa", "1/2", "ˈkita ˈpuma"),
        ("spoken", "ta puma§1/2 k sana.", "ta pumakita puma kita sana"),
        ("spoken", "ta puma§1/2 k sanin.", "ta pumakita puma kitan sanin"),  # the verb is plural
        ("ipa", "ta liki mono", "ta ˈliki ˈmini"),
        ("ipa", "liki mono", "ˈliki ˈmana"),
        ("spoken", "ta ☂☂ ☂ sana", "ta puma kita sana"),
    ],
)
def test_forms_are_lexemes(toy_with_forms, kind, text, expected):
    assert KINDS[kind](toy_with_forms().analyze_paragraph(text)) == expected


def test_a_plain_entry_may_name_a_list(toy_with_forms):
    assert toy_with_forms().phonemize("pk-ta").startswith("ˈpiki")
    assert not toy_with_forms().phonemize("pk-puma").startswith("ˈpiki")


def test_what_is_not_said_is_reported(toy_with_forms):
    paragraph = toy_with_forms(emoji="skip").analyze_paragraph("puma ☂ sana ~ kita, (puma)")
    assert [each.text for each in paragraph.unspoken] == ["☂", "~"]


@pytest.mark.parametrize(
    ("level", "expected"),
    [("none", "puma kita"), ("some", "puma mono kita"), ("all", "puma liki mono kita")],
)
def test_punctuation_by_name(toy_with_forms, level, expected):
    paragraph = toy_with_forms(punctuation=level).analyze_paragraph("puma, (kita")
    assert KINDS["spoken"](paragraph) == expected


def test_braces_stand_for_themselves_in_interface_1(tmp_path):
    root = copy_of_toy(tmp_path)
    (root / "qaa/lexicon/old.lex").write_text('NS_X () "pk" "pˈiki" 10 :BEFORE "{ta}"', "utf-8")
    assert Synthesizer(["qaa"], _installed=installed(root)).phonemize("pk{ta}") == "ˈpiki ˈta"

"""Two-level rules: the paper's table, a naive interpreter, and damaged files."""

import itertools
import pickle
import random

import pytest
from naive_rules import mutations, random_contexts

from polysvox.errors import LingwareError
from polysvox.lingware.language import SHARED_FOLDER
from polysvox.lingware.twolevel import LexicalForm, Transducer, read_spelling_rules
from polysvox.lingware.twolevel_reader import read_rules

LINE_BREAKS = SHARED_FOLDER / "line-breaks/spelling/line-breaks.twol"
RULES = """
%vowel = 'a' | 'e' | 'u' ;
'c':'k' => %vowel _ @:'-' @:<LF> 'k' ;
'ä':'a', 'ü':'u' => (<EDGE> | !%vowel) _ @:'e' * 20 ;  # Maenner
@:'e' => ('ä':'a' | 'ü':'u') _ ;
"""


@pytest.fixture
def compiled(tmp_path):
    def compile_rules(source):
        path = tmp_path / "test.twol"
        path.write_text(source, encoding="utf-8")
        return Transducer(read_rules([path]))

    return compile_rules


@pytest.fixture
def transducer(compiled):
    return compiled(LINE_BREAKS.read_text(encoding="utf-8") + RULES)


@pytest.mark.parametrize(
    ("surface", "texts"),
    [
        ("in-\nput", {"input", "in-put", "in- put"}),
        ("one\ntwo", {"one two"}),
        ("zuk-\nker", {"zucker", "zukker", "zuk-ker", "zuk- ker"}),
        ("-\n", {"-", "- "}),
        ("plain", {"plain"}),
        ("", {""}),
    ],
)
def test_line_breaks(transducer, surface, texts):
    assert {form.text for form in transducer.lexical_forms(surface)} == texts


def test_forms_come_cheapest_first_with_their_offsets(transducer):
    assert transducer.lexical_forms("baer") == [
        LexicalForm("baer", (0, 1, 2, 3, 4), 0),
        LexicalForm("bär", (0, 1, 3, 4), 20),
    ]


def test_exponentially_many_readings_give_the_cheapest_sixteen(transducer):
    forms = transducer.lexical_forms("bae" * 200)
    assert [form.penalty for form in forms] == [0] + [20] * 15
    assert len({form.text for form in forms}) == 16


def test_a_transducer_survives_the_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("POLYSVOX_CACHE", str(tmp_path))
    transducer = pickle.loads(pickle.dumps(read_spelling_rules([LINE_BREAKS])))
    assert [form.text for form in transducer.lexical_forms("a\nb")] == ["a b"]


EDGE = ("edge", "edge")
CHANGES = [("a", "b"), ("c", "b"), ("", "a"), ("c", "")]
ATOMS = [
    ("'a'", lambda pair: pair == ("a", "a")),
    ("'b'", lambda pair: pair == ("b", "b")),
    ("?", lambda pair: pair != EDGE),
    ("?:'b'", lambda pair: pair[1] == "b"),
    ("'c':?", lambda pair: pair[0] == "c"),
    ("@:?", lambda pair: not pair[0]),
    ("%set:'b'", lambda pair: pair in (("a", "b"), ("c", "b"))),
    ("!'a'", lambda pair: pair not in (("a", "a"), EDGE)),
    ("<EDGE>", lambda pair: pair == EDGE),
]


def naive_penalty(rules, pairs):
    """The penalty of a string of pairs by the definition of the operators; None if forbidden."""
    pairs, total = [EDGE, *pairs, EDGE], 0
    for at, pair in enumerate(pairs[1:], 1):
        licences, prices, restricted = [], [], False
        for centre, operator, contexts, penalty in rules:
            here = any(context.holds(pairs, at, at + 1) for context in contexts)
            if pair == centre and operator == "/<=":
                if here:
                    return None
            elif pair == centre:
                prices.append(penalty)
                restricted |= operator != "<="
                licences += [penalty] * (here and operator != "<=")
            elif operator in ("<=", "<=>"):
                meet = any(context.holds(pairs, at, at) for context in contexts)
                left_out = not centre[0] and meet and pairs[at - 1] != centre
                if left_out or (here and pair[0] == centre[0]):
                    return None
        if restricted and not licences:
            return None
        total += min(licences or prices or [0])
    return total


def naive_forms(rules, surface):
    changes = {centre for centre, operator, _, _ in rules if operator != "/<="}
    gap = [[("c", "")] * count for count in range(3 if ("c", "") in changes else 1)]
    slots = [gap]
    for letter in surface:
        slots += [[[(letter, letter)], *([pair] for pair in changes if pair[1] == letter)], gap]
    forms = {}
    for choice in itertools.product(*slots):
        pairs = [pair for slot in choice for pair in slot]
        text, penalty = "".join(pair[0] for pair in pairs), naive_penalty(rules, pairs)
        if text and penalty is not None:
            forms[text] = min(penalty, forms.get(text, penalty))
    return forms or {surface: 0}


def test_the_compiler_agrees_with_a_naive_interpreter(compiled):
    chance, changed = random.Random(1), 0
    for _ in range(250):
        rules, source = [], "%set = 'a' | 'c' ;\n"
        for _ in range(chance.randint(1, 3)):
            centre, operator = chance.choice(CHANGES), chance.choice(["=>", "<=", "<=>", "/<="])
            contexts = random_contexts(chance, ATOMS)
            penalty = 0 if operator == "/<=" else chance.randrange(3)
            rules.append((centre, operator, contexts, penalty))
            pair = ":".join(f"'{side}'" if side else "@" for side in centre)
            source += f"{pair} {operator} {', '.join(map(str, contexts))}"
            source += f" * {penalty} ;\n" if penalty else " ;\n"
        transducer = compiled(source)
        longest = 2 if any(rule[0] == ("c", "") for rule in rules) else 5
        for _ in range(5):
            surface = "".join(chance.choices("aabbcx", k=chance.randint(1, longest)))
            forms, expected = transducer.lexical_forms(surface), naive_forms(rules, surface)
            assert [f.penalty for f in forms] == sorted(expected.values())[:16], (source, surface)
            assert len({form.text for form in forms}) == len(forms)
            for text, offsets, penalty in forms:
                assert expected.get(text) == penalty, (source, surface)
                assert list(offsets) == sorted(offsets) and len(offsets) == len(text) + 1
                assert (offsets[0], offsets[-1]) == (0, len(surface))
            changed += list(expected) != [surface]
    assert changed > 300


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("'a':'b' => _ %x ;", "1:14: %x is not defined"),
        ("\n'ab':'b' => _ ;", "2:1: 'ab' is several characters"),
        ("@:@ => _ ;", "1:2: a pair needs a character"),
        ("'a':'b' => _ 'c'", "is a ';' missing"),
        ("'a':'b' /<= _ * 3 ;", "1:17: only a rule that allows a change"),
        ("'a':'b' => _ !('a' 'b') ;", "1:14: '!' needs a set of single symbols"),
        ("%a = 'a' ;" + "%a = %a %a ;" * 40, "more than 5000 parts"),
        ("%a = " + "{" * 3000 + "'a'" + "}" * 3000 + ";", "nested too deeply"),
    ],
    ids=lambda value: value[:20],
)
def test_errors_name_their_place(compiled, source, message):
    with pytest.raises(LingwareError) as error:
        compiled(source)
    assert message in str(error.value)


def test_damaged_files_work_or_give_a_lingware_error(compiled):
    refused = 0
    for source in mutations(RULES, 600):
        try:
            assert compiled(source).lexical_forms("baek-\nke")
        except LingwareError as error:
            assert "test.twol:" in str(error) and "\n" not in str(error)
            refused += 1
    assert 100 < refused < 600

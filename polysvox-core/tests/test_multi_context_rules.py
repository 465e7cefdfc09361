"""Multi-context rules on invented languages: the notation, and a naive interpreter."""

import itertools
import random

import pytest
from naive_rules import mutations, random_contexts
from tiny_phonology import languages_in, phonology_in, tree

from polysvox.errors import LingwareError
from polysvox.phonology.transcription import Phonology

LIAISON = "NP_A ( * ADJ_A {}[] N_A [] * ) : @/'z' <=> 's' '}' '[' {%P} %V _ ']' '[' %V ;"
PLURAL = "NP_A ( * N_A <NR=PL> { } [ ] ADJ_A [ ] * ) : @/'(z)' <=> _ ']' '[' %V ;"
FIRST = "S_A ( * NP_A ( ? [] * ) * ) : @/'ʔ' <=> '[' _ %V ;"
LINK = "WORD {}[] WORD [] : @/'r' <=> 'r' '}' '[' {%P} _ ']' '[' %V ;"
DEVOICE = "WORD [] : 'd'/'t' <=> _ {%C} '.' ;"

CASES = [
    # Dominance and neighbours, at any depth
    (LIAISON, "NP_A( ADJ_A=tas/ta N_A=ani )", "taz ani"),
    (LIAISON, "NP_A( X_A( DET_A=ti ADJ_A=tas/ta ) X_A( N_A=ani V_A=ta ) )", "ti taz ani ta"),
    (LIAISON, 'NP_A( ADJ_A=tas/ta " N_A=ani )', "taz  ani"),
    (LIAISON, "NP_A( ADJ_A=tas/ta ) N_A=ani", "ta ani"),
    (LIAISON, "NP_A( ADJ_A=tas/ta DET_A=ti N_A=ani )", "ta ti ani"),
    (LIAISON, "NP_A( ADJ_A=tas/ta , N_A=ani )", "ta  ani"),
    (LIAISON, "NP_A( ADJ_A=ta N_A=ani )", "ta ani"),
    (LIAISON, "NP_A( ADJ_A=tas/ta N_A=ʰani )", "ta ani"),
    (LIAISON, "NP_A( ADJ_A( AS_A=ta E_A=s/ ) N_A=ani )", "taz ani"),
    (PLURAL, "NP_A( N_A<NR=pl>=ti ADJ_A=ani ) NP_A( N_A<NR=sg>=ti ADJ_A=ani )", "tiz ani ti ani"),
    (FIRST, "V_A=a NP_A( X_A( N_A=a N_A=i ) N_A=a )", "a ʔa i a"),
    ("NP_A ( * N_A [] ) : 'a'/'i' <=> _ ;", "NP_A( N_A=ta N_A=ta ) N_A=ta", "ta ti ta"),
    ("DET [] * VERB : 'a'/'i' <=> _ ;", "DET_A=ta N_A=ta V_A=ta DET_A=ta", "ti ta ta ta"),
    ("N_A ( N_A [] ) : 'a'/'i' <=> _ ;", "N_A=ta", "ta"),
    # Spoken words, classes and features
    (LINK, "V_A=tar/ta N_A=ani V_A=tar/ta N_A=ti", "tar ani ta ti"),
    (LINK, "N_A=tar~ar/ta~a N_A=i", "tar ar i"),
    (LINK, "V_A=tar/ta N_B=ani", "ta ani"),
    ("NOUN|DET<TEXT!=ta> [] : 'a'/'i' <=> _ ;", "DET_A=ta DET_A=ka N_A=ta V_A=ka", "ta ki ti ka"),
    ("WORD<ACCENT=0> [] : 'a'/'ə' <=> _ except _ '|' ;", "DET_A=ta N_A=ta DET_A=ta", "tə ta ta"),
    ("NOUN<NR=pl> [] : 'a'/'i' <=> _ ;", "N_A<NR=pl>=ta N_A<NR=sg>=ta N_A<NR=pl>=ta", "ti ta ti"),
    ("WORD<STYLE=casual> [] : 'a'/'i' <=> _ ;", "N_A=ta", "ta"),
    ("N_A [] : @/'n' <=> _ ' ' ;", "N_A=ta~ki", "tan ki"),
    # Boundaries
    (DEVOICE, "N_A=ada N_A=adna N_A=adra N_A=ad.ra N_A=ad", "ada atna adra atra at"),
    (DEVOICE, "N_A( NS_A=tad NS_A=ani ) N_A( NS_A=tad E_A=i )", "tatani tadi"),
    ("WORD [] : @/'ʔ' <=> '#' _ %V ;", "N_A( NS_A=ˈa NS_A=i E_A=a )", "ʔaʔia"),
    ("WORD [] : @/'ə' <=> 's' '+' _ 'z' ;", "N_A( NS_A=tas E_A=z ) N_A=asza", "tasəz asza"),
    ("WORD [] : 't'/'d' <=> _ 'ˈ' ;", "N_A=taˈtata", "tadata"),
    ("N_A ( * NS_A [] E_A ) : 'a'/'i' <=> _ ']' ;", "N_A( NS_A=ta NS_A=tata E_A=ka )", "tatatika"),
    ("NP_A [] : 'a'/'i' <=> _ 'k' ;", "NP_A( N_A=ta N_A=ka , N_A=ka )", "ti ka  ka"),
    # Changes
    ("WORD [] : 'ə' 'r'/'a', 'ə'/'i' 'n' <=> _ ;", "N_A=tərtə", "tatin"),
    ("WORD [] : 'ts'/'t' 'ts', %C/= = <=> %V _ ;", "N_A=atsaka", "attsakka"),
    ("WORD [] : <plosive -voiced>/@ <=> _ ;", "N_A=tadaksa", "adasa"),
    ("WORD [] : 'a'/'i' <=> 'a' 't' _ ;", "N_A=tatata", "tatiti"),
    ("WORD [] : 'a'/'i' <=> _ ; WORD [] : 'i'/'ə' <=> _ ;", "N_A=ta", "tə"),
    # A language changes only its own morphs
    (DEVOICE, "N_A( NS_B=tad NS_A=nad )", "tadnat"),
]


def said(phonology, text):
    ipa = " ".join(phonology.transcribe(tree(text)).word_ipa)
    return ipa.replace("ˈ", "").replace("ˌ", "")


@pytest.mark.parametrize(("rules", "text", "expected"), CASES)
def test_rules(tmp_path, rules, text, expected):
    phonology = phonology_in(tmp_path, aa_rules=rules)
    assert said(phonology, text) == expected
    assert said(phonology, text) == expected, "the second time, from remembered words"


def test_a_pair_changes_foreign_morphs_with_phones_of_either_language(tmp_path):
    rules = "WORD ( * MORPH@bb [] MORPH * ) : 'ʁ'/'r', 'a'/'i' <=> _ {%P} ']' ;"
    transcription = phonology_in(tmp_path, pair_rules=rules).transcribe(
        tree("N_A( NS_B=taʁ NS_A=ka ) N_B=taʁ")
    )
    syllables = transcription.utterance.phrases[0].syllables
    assert transcription.word_ipa == ("ˈtirka", "ˈtaʁ")
    assert [phone.language for phone in syllables[0].phones] == ["bb", "bb", "aa"]


def test_the_trace_names_the_rule_and_the_word_even_for_a_remembered_one(tmp_path):
    phonology = phonology_in(tmp_path, aa_rules=f"{LINK}\n\n{DEVOICE}")
    sentence = tree("V_A=ta , N_A=tad")
    assert phonology.transcribe(sentence).applied == ()
    (applied,) = phonology.transcribe(sentence, trace=True).applied
    assert (applied.word, applied.origin.line) == (2, 3)
    assert (applied.before, applied.after) == ("tˈad", "tˈat")


def test_cached_rules_load_without_the_parser(tmp_path):
    phonology_in(tmp_path, aa_rules=f"{LIAISON} {PLURAL} {FIRST} {DEVOICE} stems NS_A ;")
    cached = [path.read_bytes() for path in (tmp_path / "cache").rglob("*") if path.is_file()]
    assert cached and not any(b"lark" in content for content in cached)


ATOMS = [
    ("'a'", lambda symbol: symbol == "a"),
    ("'k'", lambda symbol: symbol == "k"),
    ("%V", lambda symbol: symbol in "ai"),
    ("(%C - 'k')", lambda symbol: symbol == "n"),
    ("!<nasal>", lambda symbol: symbol != "n"),
    ("?", lambda symbol: True),
    ("'['", lambda symbol: symbol == "["),
    ("']'", lambda symbol: symbol == "]"),
]


def naive_rewrite(word, old, new, contexts, exceptions):
    tape, result, done = f"[{word}]", "", 0
    for at in range(1, len(tape)):
        end = at + len(old)
        holds = [
            any(each.holds(tape, at, end) for each in group) for group in (contexts, exceptions)
        ]
        if at >= done and tape[at:end] == old and holds == [True, False]:
            result, done = result + new, end
        result += tape[at] * (at >= done)
    return result[:-1]


def test_the_compiler_agrees_with_a_naive_interpreter(tmp_path):
    chance, changed = random.Random(2), 0
    for _ in range(80):
        rules, source = [], ""
        for _ in range(chance.randint(1, 3)):
            old, new = chance.choice([("a", "i"), ("", "n"), ("k", ""), ("aa", "k"), ("n", "ka")])
            contexts, exceptions = (random_contexts(chance, ATOMS) for _ in range(2))
            exceptions *= chance.random() < 0.3
            rules.append((old, new, contexts, exceptions))
            sides = (" ".join(f"'{phone}'" for phone in side) or "@" for side in (old, new))
            source += f"{chance.choice(['WORD', 'DET_A'])} [] : {'/'.join(sides)} <=> "
            groups = (", ".join(map(str, group)) for group in (contexts, exceptions) if group)
            source += " except ".join(groups) + " ;\n"
        phonology = phonology_in(tmp_path, aa_rules=source)
        for _ in range(10):
            word = expected = "".join(chance.choices("aaikn", k=chance.randint(1, 7)))
            for rule in rules:
                expected = naive_rewrite(expected, *rule)
            assert said(phonology, f"DET_A={word}") == expected, (source, word)
            changed += expected != word
    assert changed > 300


def random_tree(chance, count, depth=0):
    """A constituent as text, and the category, span and descendants of each node in it."""
    if depth == 3 or (depth and chance.random() < 0.4):
        category, start = chance.choice(["N_A", "V_A"]), next(count)
        return f"{category}=ta", [(category, start, start + 1, [])]
    category = chance.choice(["X_A", "Y_A"])
    children = [random_tree(chance, count, depth + 1) for _ in range(chance.randint(1, 2))]
    below = [node for _, nodes in children for node in nodes]
    text = f"{category}( {' '.join(text for text, _ in children)} )"
    return text, [(category, below[0][1], below[-1][2], below), *below]


def test_patterns_agree_with_the_definition_of_dominance_and_neighbours(tmp_path):
    chance, selected = random.Random(4), 0
    for _ in range(25):
        left, right = chance.choices(["N_A", "V_A", "X_A", "Y_A", "?"], k=2)
        before, between, after = chance.choices(["*", ""], k=3)
        rule = f"X_A ( {before} {left} [] {between} {right} {after} ) : 'a'/'i' <=> _ ;"
        phonology = phonology_in(tmp_path, aa_rules=rule)
        for _ in range(20):
            text, nodes = random_tree(chance, itertools.count())
            expected = {
                word
                for category, start, end, below in nodes
                for a, b in itertools.product(below, below)
                if category == "X_A" and left in ("?", a[0]) and right in ("?", b[0])
                if (before or a[1] == start) and (after or b[2] == end)
                if a[2] == b[1] or (between and a[2] < b[1])
                for word in range(a[1], a[2])
            }
            words = said(phonology, text).split()
            assert {at for at, word in enumerate(words) if word == "ti"} == expected, (rule, text)
            selected += bool(expected)
    assert selected > 50


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("WORD [] : 'g'/'k' <=> _ ;", "1:14: 'g' is not one phone or mark"),
        ("WORD [] : 'a'/'an' <=> _ ;", "1:14: 'an' is not one phone or mark"),
        ("\nWORD : 'a'/'i' <=> _ ;", "2:1: the pattern selects no sounds"),
        ("NUON [] : 'a'/'i' <=> _ ;", "1:1: NUON is no constituent"),
        ("WORD [] : 'a'/'i' <=> _ <loud> ;", "1:26: 'loud' is not a phonetic feature"),
        ("WORD [] : @/= <=> _ ;", "an insertion needs a phone"),
        ("%none [] : accent 2 ;", "%none is not defined"),
        ("NOUN [] : accent 7 ;", "'accent' takes one of: 0, 1, 2, 3, 4"),
        ("NOUN : break 2 ;", "put _ in the pattern"),
        ("* : break 2 ;", "at least one constituent"),
        ("N_A (" * 500 + "N_A []" + ")" * 500 + ": accent 2 ;", "more than 40 parts"),
    ],
    ids=lambda value: value[:30],
)
def test_errors_name_their_place(tmp_path, source, message):
    with pytest.raises(LingwareError) as error:
        phonology_in(tmp_path, aa_rules=source)
    assert message in str(error.value)


def test_damaged_files_work_or_give_a_lingware_error(tmp_path, monkeypatch):
    monkeypatch.setenv("POLYSVOX_CACHE", str(tmp_path / "cache"))
    source = f"""%x = <plosive -voiced> | 'a' ; pattern %y = DET|N_X<TEXT="ta"|ka, NR!=sg> ;
        {LIAISON} {FIRST} %y [] : %x 'ˈ'/= 'ʰ', 'i'/(=) <=> _ ['+'] except !'.' _ ;
        %y _ * ADJ [] : break 1, type Y, accent 3 ; stems NS_X ; onsets %C ; nucleus last ;"""
    sentence = tree("NP_A( DET_A=ta ADJ_A=tas/ta N_A( NS_A=ˈani NS_B=taˈk(ə) ) ) , V_A=d .")
    languages, path = languages_in(tmp_path, aa_rules=""), tmp_path / "aa/phonology/test.rules"
    refused = 0
    for damaged in mutations(source, 300):
        path.write_text(damaged, encoding="utf-8")
        try:
            assert len(Phonology(languages, []).transcribe(sentence).word_ipa) == 6
        except LingwareError as error:
            assert "test.rules:" in str(error) and "\n" not in str(error)
            refused += 1
    assert 100 < refused < 280

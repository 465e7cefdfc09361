"""What spares word analysis its work must not change its result."""

import random

import pytest
from toy_languages import installed, toy

from polysvox.analysis.costs import Costs
from polysvox.analysis.parser.chart import Chart
from polysvox.analysis.parser.edges import UNLIMITED
from polysvox.analysis.words.conditions import AnyOf, Conditioned, compile_condition
from polysvox.analysis.words.lexeme_beam import LexemeBeam, unpruned
from polysvox.analysis.words.lookup import ChunkLookup
from polysvox.analysis.words.words import WordAnalyser
from polysvox.plugins.assembly import assemble

ATOMS = [
    "a",
    "b",
    "1",
    " ",
    r"\w",
    r"\d",
    "a+",
    "b*+",
    "(?:a|b1)",
    r"\b",
    "^",
    "$",
    "(?!a)",
    "(?<=b)",
]
ATOMS += [r"(?:(a)\1)", "(?i:A)", "(?=1)", "a|1"]
MORPHS = ["puma", "kita", "kosu", "san", "tul", "ta", "pm", "n", "s", "a", "in", "o", "-", ".", ","]


def random_conditions(rng):
    def pattern():
        return "".join(rng.choices(ATOMS, k=rng.randrange(3)))

    return [compile_condition(pattern(), pattern()) for _ in range(rng.randint(1, 3))]


@pytest.mark.parametrize("seed", range(10))
def test_screens_let_through_every_condition_that_holds(seed):
    rng = random.Random(seed)
    for _ in range(60):
        conditions = random_conditions(rng)
        group, values = AnyOf(conditions), Conditioned([(each, each) for each in conditions])
        for text in ("".join(rng.choices("ab1 ", k=4)) for _ in range(10)):
            if any(each.places(text) for each in conditions if each):
                assert group.may_hold(text)
            holding = [each for each in conditions if not each or each.holds(text, 1, 2)]
            assert values.holding(text, 1, 2) == holding


def analyser():
    lingware = assemble(installed())
    return WordAnalyser(lingware, Costs(lingware))


def whole_words(words, text, pruned):
    lookup, goal = ChunkLookup(text, list(words.lookups.values())), words._goals[""]
    if pruned:
        lexemes = LexemeBeam(lookup, words._neighbours, 10_000).within(10_000)
    else:
        lexemes = unpruned(lookup.all_edges(), lookup, words._neighbours)
    return {
        (edge.label.category.name, edge.label.features, edge.start, edge.cost)
        for edge in Chart(words._rules, lexemes, [goal], chain=goal, beam=UNLIMITED).passive[-1]
        if edge.label.category.bit & goal
    }


def test_the_beam_and_the_lookahead_lose_no_word():
    quick, plain, rng = analyser(), analyser(), random.Random(0)
    plain._rules.look_ahead(lambda _: -1)
    plain._rules._starts.clear()
    found = 0
    for text in ("".join(rng.choices(MORPHS, k=rng.randint(1, 3))) + " " for _ in range(500)):
        expected = whole_words(plain, text, pruned=False)
        assert whole_words(quick, text, pruned=True) == expected, text
        found += bool(expected)
    assert found > 50


def test_a_word_before_a_comma_is_analysed_only_once():
    tts = toy(style="casual")
    words = tts._transcriber.analyser.words
    tts.analyze("kita , sana")
    before = words.analyse.cache_info().misses
    (sentence,) = tts.analyze_paragraph("kita, sana").sentences
    assert words.analyse.cache_info().misses == before
    assert [(word.text, word.start) for word in sentence.words] == [
        ("kita", 0),
        (",", 4),
        ("sana", 6),
    ]


def test_a_lexeme_keeps_the_mark_that_it_ends_in(tmp_path):
    lexicon = tmp_path / "words.tsv"
    lexicon.write_text("kita!\t/pumˈa/\tqaa\n", encoding="utf-8")
    (sentence,) = toy(lexicons=(lexicon,)).analyze_paragraph("Puma kita! sana").sentences
    assert [word.text for word in sentence.words] == ["Puma", "kita!", "sana"]

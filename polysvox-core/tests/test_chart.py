"""The chart parser against a naive one that tries every value of every variable."""

import itertools
import random

import pytest

from polysvox.analysis.parser.chart import Chart
from polysvox.analysis.parser.edges import Edge, ListedTerminals
from polysvox.analysis.parser.rule_index import RuleIndex
from polysvox.lingware.grammar import Production
from polysvox.lingware.reader import parse_lingware
from polysvox.lingware.signature import Signature

CATEGORIES, VALUES, VARIABLES = "ABCD", "uv", ("?P", "?Q")


def random_rule(rng):
    def constituent():
        return rng.choice(CATEGORIES), rng.choice([*VALUES, *VARIABLES])

    brackets = ["  ", "  ", "  ", "[]", "{}"]
    body = [(rng.choice(brackets), *constituent()) for _ in range(rng.choice([0, 1, 2, 2, 3]))]
    return constituent(), body, rng.randrange(4)


def written(rules):
    lines = ["feature F = u v ;", *(f"constituent {name}_T (F) ;" for name in CATEGORIES)]
    for (head, value), body, penalty in rules:
        parts = " ".join(f"{pair[0]}{name}_T ({term}){pair[1]}" for pair, name, term in body)
        lines.append(f"{head}_T ({value}) ==> {parts} * {penalty}")
    return "\n".join(lines)


def naive_costs(rules, words):
    costs = {(name, value, i, i + 1): cost for i, (name, value, cost) in enumerate(words)}
    vertices = range(len(words) + 1)

    def step(reached, name, value):
        steps = {}
        for (start, cost), end in itertools.product(reached.items(), vertices):
            if (name, value, start, end) in costs:
                steps[end] = min(cost + costs[name, value, start, end], steps.get(end, 999))
        return steps

    def cheaper(a, b):
        return {end: min(a.get(end, 999), b.get(end, 999)) for end in {*a, *b}}

    while True:
        before = dict(costs)
        groundings = itertools.product(rules, itertools.product(VALUES, repeat=2), vertices)
        for ((head, term), body, penalty), values, start in groundings:
            ground = dict(zip(VARIABLES, values, strict=True)) | {v: v for v in VALUES}
            reached = {start: penalty}
            for pair, name, value in body:
                for _ in range(len(words) if pair == "{}" else 1):
                    steps = step(reached, name, ground[value])
                    reached = steps if pair == "  " else cheaper(reached, steps)
            for end, cost in reached.items():
                key = head, ground[term], start, end
                costs[key] = min(cost, costs.get(key, cost))
        if costs == before:
            return costs


@pytest.mark.parametrize("seed", range(150))
def test_the_chart_finds_the_cheapest_parse(seed):
    rng = random.Random(seed)
    rules = [random_rule(rng) for _ in range(7)]
    words = [
        (rng.choice(CATEGORIES), rng.choice(VALUES), rng.randrange(4))
        for _ in range(rng.randint(1, 4))
    ]
    entries = "".join(f'\n{name}_T ({value}) "" ""' for name, value, _ in words)
    statements = parse_lingware(written(rules) + entries, "random.gram", "T")
    signature = Signature({"T": "t"})
    signature.declare("t", statements.declarations)
    index = RuleIndex([Production(rule, signature) for rule in statements.rules])
    edges = [
        Edge(signature.symbol(entry.constituent), i, i + 1, words[i][2])
        for i, entry in enumerate(statements.entries)
    ]
    expected, size = naive_costs(rules, words), len(words)
    for name, value in itertools.product(CATEGORIES, VALUES):
        goal = signature.category(f"{name}_T")
        chart = Chart(index, ListedTerminals(edges, size), [goal.bit])
        found = [
            edge.cost
            for edge in chart.passive[size]
            if edge.start == 0
            and edge.label.category is goal
            and value in signature.name_features(goal, edge.label.features)["F"]
        ]
        assert min(found, default=None) == expected.get((name, value, 0, size))

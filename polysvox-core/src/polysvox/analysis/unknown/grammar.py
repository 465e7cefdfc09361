"""The submorphemic lexicon and the stem grammar (2007, Appendix A.1.2 and rules R12 to R24)."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from polysvox.analysis.parser.chart import Chart
from polysvox.analysis.parser.edges import Edge, ListedTerminals
from polysvox.analysis.parser.rule_index import RuleIndex
from polysvox.analysis.unknown.context import Proposal
from polysvox.errors import LingwareError
from polysvox.lingware.cache import cached
from polysvox.lingware.grammar import Production
from polysvox.lingware.language import Language
from polysvox.lingware.reader import parse_lingware
from polysvox.lingware.settings import read_source
from polysvox.lingware.signature import Signature
from polysvox.lingware.statements import Constituent, Entry, Statements

FITTED_CLUSTERS = "fitted.lex"
PROPOSED = 10  # a letter, in the best proposal; a cheaper hand-written cluster overrules it
NOT_PROPOSED = 100
RIVAL_WIDTH = 25


class Cluster(NamedTuple):
    spelling: str
    sounds: str
    penalty: int
    kind: int  # the number of its constituent
    fitted: bool
    after: str
    before: str

    def fits(self, word: str, start: int, end: int) -> bool:
        if self.after and not re.search(rf"(?:{self.after})\Z", word[:start]):
            return False
        return not self.before or bool(re.match(self.before, word[end:]))


class Clusters(NamedTuple):
    entries: list[Cluster]
    kinds: list[Constituent]
    grammar: Statements


def read_clusters(language: Language) -> Clusters:
    """The checked contents of a language's `stems/` folder."""
    paths = [path for kind in ("def", "gram", "lex") for path in language.files(f"stems/*.{kind}")]
    sources = [*paths, *language.files("phones.toml")]
    return cached(sources, lambda: _compile(language, paths), language.suffix)


def _compile(language: Language, paths: list[Path]) -> Clusters:
    clusters = Clusters([], [], Statements())
    numbers: dict[object, int] = {}
    for path in paths:
        statements = parse_lingware(read_source(path), str(path), language.suffix)
        clusters.grammar.declarations += statements.declarations
        clusters.grammar.rules += statements.rules
        for entry in statements.entries:
            kind = numbers.setdefault(entry.constituent[:2], len(numbers))
            if kind == len(clusters.kinds):
                clusters.kinds.append(entry.constituent)
            clusters.entries.append(_cluster(language, entry, kind, path.name == FITTED_CLUSTERS))
    goal = f"STEM_{language.suffix}"
    if clusters.entries and all(rule.head.category != goal for rule in clusters.grammar.rules):
        raise LingwareError(language.folder / "stems", f"no grammar has a rule for {goal}")
    return clusters


def _cluster(language: Language, entry: Entry, kind: int, fitted: bool) -> Cluster:
    if not entry.spelling or entry.sounds is None:
        raise LingwareError(entry.constituent.where, "a cluster needs a spelling and sounds")
    try:
        language.phones.split(entry.sounds)
        re.compile(rf"(?:{entry.after})\Z")
        re.compile(entry.before)
    except (ValueError, re.error) as error:
        raise LingwareError(entry.constituent.where, str(error)) from error
    spelling = entry.spelling.lower()
    return Cluster(spelling, entry.sounds, entry.penalty, kind, fitted, entry.after, entry.before)


class StemGrammar:
    def __init__(self, language: Language) -> None:
        entries, kinds, grammar = read_clusters(language)
        signature = Signature({language.suffix: language.code})
        signature.declare(language.code, grammar.declarations)
        self._rules = RuleIndex([Production(rule, signature) for rule in grammar.rules])
        self._symbols = [signature.symbol(kind) for kind in kinds]
        self._stem = signature.category(f"STEM_{language.suffix}").bit
        self._weak_stem = signature.category(f"WEAK_STEM_{language.suffix}").bit
        self._clusters: dict[str, list[Cluster]] = {}
        for cluster in entries:
            self._clusters.setdefault(cluster.spelling, []).append(cluster)
        self._longest = max(map(len, self._clusters), default=0)
        self.alphabet = frozenset("".join(self._clusters))

    def read(
        self, stem: str, following: str, proposals: Sequence[Proposal], may_be_weak: bool
    ) -> str:
        """The sounds of the cheapest well-formed sequence of clusters.

        A fitted cluster costs what the best proposal that holds it loses to the best of all.
        """
        rivals = [p for p in proposals if p.penalty < proposals[0].penalty + RIVAL_WIDTH]
        likely, unlikely = [], []
        for start, end, clusters in self._matches(stem):
            losses = {
                "".join(rival.sounds[start:end]): round(rival.penalty - rivals[0].penalty)
                for rival in reversed(rivals)
            }
            for cluster in clusters:
                if not (rivals and cluster.fitted):
                    likely.append((start, end, cluster.penalty, cluster))
                elif cluster.sounds in losses:
                    cost = losses[cluster.sounds] + PROPOSED * (end - start)
                    likely.append((start, end, cost, cluster))
                else:
                    unlikely.append((start, end, cluster.penalty + NOT_PROPOSED, cluster))

        goals = self._stem | (self._weak_stem if may_be_weak else 0)
        edges: list[Edge] = []
        for offer in filter(None, (likely, unlikely)):
            edges += [
                Edge(self._symbols[cluster.kind], start, end, cost, leaf=cluster)
                for start, end, cost, cluster in offer
                if cluster.fits(stem + following, start, end)
            ]
            ending = Chart(self._rules, ListedTerminals(edges, len(stem)), [goals]).passive[-1]
            if stems := [e for e in ending if e.start == 0 and e.label.category.bit & goals]:
                best = min(stems, key=lambda edge: edge.cost)
                return "".join(edge.leaf.sounds for edge in best.terminals())
        return _cheapest_sequence(edges, len(stem))

    def _matches(self, stem: str) -> Iterator[tuple[int, int, list[Cluster]]]:
        for start in range(len(stem)):
            for end in range(start + 1, min(start + self._longest, len(stem)) + 1):
                if clusters := self._clusters.get(stem[start:end]):
                    yield start, end, clusters


def _cheapest_sequence(edges: list[Edge], size: int) -> str:
    """For letters that are no stem, such as those without a vowel."""
    best = [(0, "")]
    for end in range(1, size + 1):
        skipped = (best[-1][0] + 10 * NOT_PROPOSED, best[-1][1])
        read = (
            (best[edge.start][0] + edge.cost, best[edge.start][1] + edge.leaf.sounds)
            for edge in edges
            if edge.end == end
        )
        best.append(min([skipped, *read]))
    return best[-1][1]

"""Tune the penalties of the pairs' sentence rules on bracketed corpora, and write them back.

    python polysvox-inclusion-pairs/recipes/tune.py [CORPUS ...]      default: recipes/corpus/

One round of coordinate descent. A rule that several pairs share keeps one penalty, so the
penalties stay harmonised, and it moves only for a clear gain, so the corpus is not learnt by heart.
"""

import re
import sys
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from polysvox.analysis.analyser import Analyser
from polysvox.analysis.tree import SentenceTree
from polysvox.authoring.evaluation import Evaluation, Example, read_corpus
from polysvox.errors import Location
from polysvox.lingware.grammar import Production
from polysvox.plugins.assembly import assemble
from polysvox.plugins.discovery import Plugins
from polysvox.results.paragraph import Paragraph, describe_sentence
from polysvox.text.passage import Passage

STEPS = (-10, 10)
CLEAR_GAIN = 3  # misses


def misses(analyser: Analyser, examples: Sequence[Example]) -> int:
    evaluation = Evaluation()
    for example in examples:
        trees = (t for t in analyser.analyse(Passage(example.text)) if isinstance(t, SentenceTree))
        sentences = (
            describe_sentence(example.text, tree, ["" for _ in tree.root.words()], "")
            for tree in trees
        )
        evaluation.add(example, Paragraph(example.text, tuple(sentences)))
    return len(evaluation.misses)


def write_penalty(where: Location, penalty: int) -> None:
    path = Path(where.file)
    lines = path.read_text(encoding="utf-8").split("\n")
    lines[where.line - 1] = re.sub(r"\* \d+", f"* {penalty}", lines[where.line - 1])
    path.write_text("\n".join(lines), encoding="utf-8")


def main() -> None:
    paths = [*map(Path, sys.argv[1:])] or sorted(Path(__file__).parent.glob("corpus/*.tsv"))
    examples = [e for path in paths for e in read_corpus(path.read_text("utf-8"), str(path))]
    lingware = assemble(Plugins().installed())
    analyser = Analyser(lingware)
    rules: defaultdict[Location, list[Production]] = defaultdict(list)
    for grammars in lingware.pairs.values():
        for production in grammars["sentence"]:
            rules[production.where].append(production)

    def set_penalty(where: Location, penalty: int) -> None:
        for production in rules[where]:
            production.penalty = penalty

    best = misses(analyser, examples)
    print(f"{best} misses in {len(examples)} sentences", flush=True)
    for where in sorted(rules):
        kept = rules[where][0].penalty
        for penalty in [kept + step for step in STEPS if kept + step > 0]:
            set_penalty(where, penalty)
            found = misses(analyser, examples)
            print(f"{where}: {found} misses at {penalty} instead of {kept}", flush=True)
            if found <= best - CLEAR_GAIN:
                best, kept = found, penalty
                write_penalty(where, penalty)
                break
        set_penalty(where, kept)


if __name__ == "__main__":
    main()

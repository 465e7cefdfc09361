"""Fits a language's `classes.toml` on treebanks.

python -m polysvox.training.classes path/to/classes.toml train.conllu dev.conllu.gz
"""

import argparse
import json
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

from polysvox._util.files import atomic_file
from polysvox.lingware.classes import CLASSES, SHAPES, ClassStatistics, Table
from polysvox.lingware.settings import FORMAT
from polysvox.training.lexicon.treebank import Token, read_treebanks

# Sparse rows lean on the overall shares, by this many made-up sightings.
_SMOOTHING = 60
# People write more carelessly than treebanks do.
_DEAREST_CASE = 45
_FEWEST_SIGHTINGS = 2


def fit_classes(sentences: Iterable[list[Token]]) -> ClassStatistics:
    bigrams: dict[str, Counter[str]] = defaultdict(Counter)
    shapes: dict[str, Counter[str]] = defaultdict(Counter)
    words: dict[str, Counter[str]] = defaultdict(Counter)
    for tokens in sentences:
        previous = "START"
        for index, (text, pos, _) in enumerate(tokens):
            if pos == "PUNCT" and index == len(tokens) - 1:
                pos = "STOP"
            bigrams[previous][pos] += 1
            if any(map(str.isalpha, text)):
                words[text.lower().replace("’", "'")][pos] += 1
            if text[0].isalpha() and previous not in ("START", "PUNCT"):
                capitals = text.isupper() and len(text) > 1
                shapes[pos][SHAPES[2 if capitals else text[0].isupper()]] += 1
            previous = pos
    overall = sum(bigrams.values(), Counter(CLASSES[1:]))
    return ClassStatistics(
        transitions={name: _association(bigrams[name], overall) for name in sorted(bigrams)},
        shapes={name: _case_penalties(shapes[name]) for name in sorted(shapes)},
        words={
            word: dict(counts.most_common())
            for word, counts in sorted(words.items())
            if counts.total() >= _FEWEST_SIGHTINGS
        },
    )


def _association(following: Counter[str], overall: Counter[str]) -> dict[str, int]:
    """A word's own penalty already holds its class's share, so only the change to it counts."""
    penalties = {}
    for name in CLASSES[1:]:
        share = overall[name] / overall.total()
        here = (following[name] + _SMOOTHING * share) / (following.total() + _SMOOTHING)
        penalties[name] = round(10 * math.log(share / here))
    return penalties


def _case_penalties(counts: Counter[str]) -> dict[str, int]:
    total = counts.total() + 1
    return {
        shape: min(_DEAREST_CASE, round(10 * math.log(total / (counts[shape] + 0.3))))
        for shape in SHAPES
    }


def format_classes(statistics: ClassStatistics) -> str:
    def row(numbers: Mapping[str, int]) -> str:
        return ", ".join(f"{name} = {number}" for name, number in numbers.items())

    def section(name: str, table: Table) -> str:
        rows = (
            f"{json.dumps(key, ensure_ascii=False)} = {{ {row(table[key])} }}\n" for key in table
        )
        return f"\n[{name}]\n{''.join(rows)}"

    header = (
        f"# Written by polysvox.training.classes; see CREDITS.md for the data.\nformat = {FORMAT}\n"
    )
    return header + "".join(section(name, table) for name, table in vars(statistics).items())


def main() -> None:
    parser = argparse.ArgumentParser(description="Fit the penalties of word classes on treebanks.")
    parser.add_argument("output", type=Path)
    parser.add_argument("treebanks", type=Path, nargs="+", help="CoNLL-U files, plain or .gz")
    options = parser.parse_args()
    text = format_classes(fit_classes(read_treebanks(options.treebanks)))
    with atomic_file(options.output) as file:
        file.write(text.encode())


if __name__ == "__main__":
    main()

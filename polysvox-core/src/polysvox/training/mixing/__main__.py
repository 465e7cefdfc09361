"""python -m polysvox.training.mixing RECIPE --corpora FOLDER [--only CODE ...]"""

import argparse
import sys
from pathlib import Path

from polysvox.errors import PolysvoxError
from polysvox.lingware.settings import read_settings
from polysvox.plugins.assembly import assemble
from polysvox.plugins.discovery import Plugins
from polysvox.training.lexicon.recipe import Corpora
from polysvox.training.mixing.fitting import fit
from polysvox.training.mixing.paths import build_graph
from polysvox.training.mixing.recipe import (
    training_lines,
    unweighted,
    write_frequencies,
    write_weights,
)


def main() -> None:
    parser = argparse.ArgumentParser(description="Fit the mixing model of a recipe's languages.")
    parser.add_argument("recipe", type=Path)
    parser.add_argument("--corpora", type=Path, metavar="FOLDER", help="treebanks and sentences")
    parser.add_argument("--only", nargs="+", metavar="CODE", help="write no other language's files")
    options = parser.parse_args()
    lingware = assemble(Plugins().installed(), list(read_settings(options.recipe)["languages"]))
    languages = [each.language for each in lingware.languages.values()]
    written = [each for each in languages if not options.only or each.code in options.only]
    lines = list(training_lines(options.recipe, Corpora(options.corpora)))
    for language in written:
        write_frequencies(language)
    graph = build_graph(unweighted(lingware), lines)
    found = fit(graph, len(languages))
    for language in written:
        weights = found.weights[languages.index(language)]
        write_weights(language, dict(zip(graph.names, weights, strict=True)))
    before, after = found.right_before, found.right_after
    print(
        f"{len(lines)} lines; their labels' mean probability rose from {before:.2f} to {after:.2f}"
    )


if __name__ == "__main__":
    try:
        main()
    except PolysvoxError as error:
        sys.exit(f"error: {error}")

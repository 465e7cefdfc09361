"""`polysvox evaluate`: how well the languages of a bracketed corpus are identified."""

import argparse
import json
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from polysvox.errors import PolysvoxWarning

_CORPUS = """Each line of FILE is a base language, a tab and a sentence:
  de<TAB>Das [fr Café] wurde [en up]ge[en dat]et.
[* text] is not scored, and [mixed word] is any word of two languages."""


def add_commands(commands: Any) -> None:
    parser = commands.add_parser(
        "evaluate", help="score language identification on a bracketed corpus", epilog=_CORPUS
    )
    parser.add_argument("corpus", type=Path, metavar="FILE")
    parser.add_argument(
        "--languages",
        type=lambda codes: [code.strip() for code in codes.split(",") if code.strip()],
        metavar="CODES",
        help="load only these, such as de,fr (default: all installed)",
    )
    parser.add_argument("--format", choices=("text", "json"), default="text")
    parser.add_argument("--misses", action="store_true", help="also list what was wrong")
    parser.set_defaults(run=_evaluate)


def _evaluate(options: argparse.Namespace) -> None:
    from polysvox.authoring.evaluation import MIXED, UNSCORED, Evaluation, read_corpus
    from polysvox.lingware.settings import read_source
    from polysvox.synthesizer import Synthesizer

    examples = read_corpus(read_source(options.corpus), str(options.corpus))
    tts = Synthesizer(options.languages, prefer=())
    labels = {label for example in examples for label in (example.base, *example.labels)}
    if absent := sorted(labels - {MIXED, UNSCORED, *tts.languages}):
        problem = f"the corpus names languages that are not loaded: {', '.join(absent)}"
        warnings.warn(problem, PolysvoxWarning, stacklevel=1)
    evaluation = Evaluation()
    for example in examples:
        evaluation.add(example, tts.analyze_paragraph(example.text))
    figures = evaluation.to_dict()
    if options.misses:
        figures["misses"] = [miss._asdict() for miss in evaluation.misses]
    if options.format == "json":
        print(json.dumps(figures, ensure_ascii=False))
    else:
        print("\n\n".join(_report(figures)))


def _report(figures: Mapping[str, Any]) -> Iterator[str]:
    share = ("count", "right", "percent")
    overall = {
        "sentence language": figures["sentence_language"],
        "mixed words": figures["mixed_words"],
    }
    yield _table("Overall", share, overall)
    for base, matrix in figures["confusion"].items():
        found = sorted({*matrix, *(code for row in matrix.values() for code in row)})
        cells = {code: dict.fromkeys(found, 0) | row for code, row in matrix.items()}
        yield _table(
            f"Words in {base} sentences: labelled (rows) and found (columns)", found, cells
        )
    scores = ("words", "precision", "recall", "f")
    for base, rows in figures["scores"].items():
        yield _table(f"Precision and recall in {base} sentences, %", scores, rows)
    yield _table("Precision and recall in all sentences, %", scores, figures["total"])
    yield _table("Unknown words", share, figures["unknown_words"])
    if figures.get("misses"):
        line = "line {line}: {text}: {found} instead of {expected}"
        yield "\n".join(["Misses", *(line.format(**miss) for miss in figures["misses"])])


def _table(title: str, columns: Sequence[str], rows: Mapping[str, Mapping[str, Any]]) -> str:
    def line(label: str, cells: Iterable[Any]) -> str:
        return f"  {label:<18}" + "".join(f"{'-' if cell is None else cell:>10}" for cell in cells)

    body = (line(label, (row[column] for column in columns)) for label, row in rows.items())
    return "\n".join([title, line("", columns), *body])

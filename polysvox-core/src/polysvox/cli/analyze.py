"""`polysvox analyze`: text to words, languages, trees and sounds."""

from __future__ import annotations

import argparse
import sys
from typing import TYPE_CHECKING, Any

from polysvox.cli.options import (
    add_ssml_option,
    add_text_options,
    load_synthesizer,
    report_unspoken,
)
from polysvox.cli.sources import read_text

if TYPE_CHECKING:
    from polysvox.results.paragraph import Paragraph

_EXAMPLES = """examples:
  polysvox analyze "Die Femme fatale hat das System upgedatet."
  polysvox analyze --format json --lines -i sentences.txt
  polysvox analyze --format review -i script.txt > words.tsv
  polysvox analyze --format svg "It's in St. Mary's St." > tree.svg"""


def add_commands(commands: Any) -> None:
    parser = commands.add_parser(
        "analyze", help="show the words, languages and sounds of a text", epilog=_EXAMPLES
    )
    add_text_options(parser)
    parser.add_argument(
        "--format",
        choices=("text", "json", "tree", "ipa", "phonology", "ssml", "svg", "review"),
        default="text",
    )
    layout = parser.add_mutually_exclusive_group()
    add_ssml_option(layout)
    layout.add_argument("--lines", action="store_true", help="each line is a paragraph of its own")
    parser.set_defaults(run=_analyze)


def _analyze(options: argparse.Namespace) -> None:
    from polysvox.output.formats import format_paragraph
    from polysvox.results.paragraph import Unspoken

    text = read_text(options)
    tts = load_synthesizer(options)
    passages = tts.passages(text, ssml=options.ssml, lines=options.lines)
    everything_unspoken: list[Unspoken] = []
    if options.format == "review":
        sys.stdout.write(tts.review(passages))
    elif options.format in ("ssml", "svg"):
        paragraphs = tts.analyze(passages)
        everything_unspoken += [each for paragraph in paragraphs for each in paragraph.unspoken]
        print(_document(options.format, paragraphs))
    else:
        for passage in passages:
            unspoken: list[Unspoken] = []
            sentences = tts.sentences(passage, unspoken=unspoken)
            sys.stdout.writelines(
                format_paragraph(options.format, passage.text, sentences, unspoken)
            )
            everything_unspoken += unspoken
    report_unspoken(everything_unspoken)


def _document(form: str, paragraphs: list[Paragraph]) -> str:
    from polysvox.output.ssml import write_ssml
    from polysvox.results.tree_picture import draw_trees

    if form == "ssml":
        return write_ssml(paragraphs)
    return draw_trees(sentence.tree for each in paragraphs for sentence in each.sentences)

"""`polysvox analyze`: text to words, languages, trees and sounds."""

import argparse
from typing import Any

from polysvox.cli.options import add_text_options, load_synthesizer, read_text, report_unspoken


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("analyze", help="show the words, languages and sounds of a text")
    add_text_options(parser)
    parser.add_argument(
        "--format", choices=("text", "json", "tree", "ipa", "phonology"), default="text"
    )
    parser.add_argument("--lines", action="store_true", help="each line is a paragraph of its own")
    parser.set_defaults(run=_analyze)


def _analyze(options: argparse.Namespace) -> None:
    from polysvox.formats import FORMATS
    from polysvox.results import Unspoken
    from polysvox.text.paragraphs import split_paragraphs

    text = read_text(options)
    tts = load_synthesizer(options)
    unspoken: list[Unspoken] = []
    for source in split_paragraphs(text, options.lines):
        paragraph = tts.analyze_paragraph(source)
        unspoken.extend(paragraph.unspoken)
        print(FORMATS[options.format](paragraph))
    report_unspoken(unspoken)

"""`polysvox analyze`: text to words, languages, trees and sounds."""

import argparse
import sys
from typing import Any

from polysvox.cli.options import (
    add_ssml_option,
    add_text_options,
    load_synthesizer,
    read_text,
    report_unspoken,
)


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("analyze", help="show the words, languages and sounds of a text")
    add_text_options(parser)
    parser.add_argument(
        "--format", choices=("text", "json", "tree", "ipa", "phonology"), default="text"
    )
    layout = parser.add_mutually_exclusive_group()
    add_ssml_option(layout)
    layout.add_argument("--lines", action="store_true", help="each line is a paragraph of its own")
    parser.set_defaults(run=_analyze)


def _analyze(options: argparse.Namespace) -> None:
    from polysvox.formats import format_paragraph
    from polysvox.results import Unspoken

    text = read_text(options)
    tts = load_synthesizer(options)
    everything_unspoken: list[Unspoken] = []
    for passage in tts._passages(text, options.ssml, options.lines):
        unspoken: list[Unspoken] = []
        sentences = tts._sentences(passage, unspoken)
        sys.stdout.writelines(format_paragraph(options.format, passage.text, sentences, unspoken))
        everything_unspoken += unspoken
    report_unspoken(everything_unspoken)

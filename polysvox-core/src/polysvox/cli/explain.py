"""`polysvox explain`: why each word sounds as it does."""

import argparse
from typing import Any

from polysvox.cli.options import add_text_options, load_synthesizer
from polysvox.cli.sources import read_text


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("explain", help="show the entries and rules behind each word")
    add_text_options(parser)
    parser.set_defaults(run=_explain)


def _explain(options: argparse.Namespace) -> None:
    text = read_text(options)
    print(load_synthesizer(options).explain(text))

"""`polysvox text`: what will be read of a file."""

import argparse
import sys
from pathlib import Path
from typing import Any

from polysvox.cli.sources import add_document_options, read_document

_EXAMPLES = """examples:
  polysvox text report.pdf > report.md    # mend it, then: polysvox book report.md -o report.m4b"""


def add_commands(commands: Any) -> None:
    parser = commands.add_parser(
        "text", help="print what will be read of a document, as Markdown", epilog=_EXAMPLES
    )
    parser.add_argument("input", type=Path, metavar="FILE", help="or - for standard input")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: print it")
    parser.add_argument("--encoding", metavar="NAME", help="of the input (default: detect)")
    add_document_options(parser)
    parser.set_defaults(run=_text)


def _text(options: argparse.Namespace) -> None:
    from polysvox._util.files import atomic_file
    from polysvox.output.markdown import write_markdown

    markdown = write_markdown(read_document(options))
    if options.output in (None, Path("-")):
        sys.stdout.write(markdown)
    else:
        with atomic_file(options.output) as file:
            file.write(markdown.encode(errors="replace"))

"""The options that the commands which read text have in common."""

from __future__ import annotations

import argparse
import sys
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from polysvox.errors import PolysvoxError, PolysvoxWarning

if TYPE_CHECKING:
    from polysvox.results import Unspoken
    from polysvox.synthesizer import Synthesizer

_LISTED_UNSPOKEN = 10


def add_text_options(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group()
    source.add_argument("text", nargs="?", metavar="TEXT", help="default: standard input")
    source.add_argument(
        "-i", "--input", type=Path, metavar="FILE", help="read the text from a file"
    )
    parser.add_argument(
        "--languages",
        type=lambda codes: [code.strip() for code in codes.split(",") if code.strip()],
        metavar="CODES",
        help="load only these, such as de,fr (default: all installed)",
    )
    parser.add_argument("--base", metavar="CODE", help="the sentences' language (default: detect)")
    parser.add_argument(
        "--style", choices=("formal", "casual"), default="formal", help="decides optional sounds"
    )


def read_text(options: argparse.Namespace) -> str:
    if options.text is not None:
        return str(options.text)
    try:
        content = options.input.read_bytes() if options.input else sys.stdin.buffer.read()
        return str(content.decode("utf-8-sig"))
    except UnicodeDecodeError as error:
        raise PolysvoxError(f"{options.input or 'the input'} is not UTF-8") from error


def load_synthesizer(options: argparse.Namespace, **more: Any) -> Synthesizer:
    from polysvox.synthesizer import Synthesizer

    return Synthesizer(options.languages, base=options.base, style=options.style, **more)


def report_unspoken(unspoken: Iterable[Unspoken]) -> None:
    texts = list(dict.fromkeys(each.text for each in unspoken))
    if texts:
        listed = ", ".join(repr(text[:40]) for text in texts[:_LISTED_UNSPOKEN])
        more = f" and {len(texts) - _LISTED_UNSPOKEN} more" if len(texts) > _LISTED_UNSPOKEN else ""
        warnings.warn(f"no loaded language can say {listed}{more}", PolysvoxWarning, stacklevel=1)

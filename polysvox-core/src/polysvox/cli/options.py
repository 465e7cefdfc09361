"""The options that the commands which read text have in common."""

from __future__ import annotations

import argparse
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from polysvox.cli.garbage import lasting_objects
from polysvox.cli.sources import add_document_options
from polysvox.errors import PolysvoxWarning

if TYPE_CHECKING:
    from polysvox.results.paragraph import Unspoken
    from polysvox.synthesizer import Synthesizer

_LISTED_UNSPOKEN = 10


def add_text_options(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group()
    source.add_argument("text", nargs="?", metavar="TEXT", help="default: standard input")
    source.add_argument(
        "-i", "--input", type=Path, metavar="FILE", help="a text file or a document"
    )
    add_document_options(parser)
    add_reading_options(parser)


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", metavar="NAME", help="of the input (default: detect)")
    parser.add_argument(
        "--lexicon", action="append", default=[], metavar="FILE", help="your own words, TSV or PLS"
    )
    parser.add_argument(
        "--languages",
        type=_codes,
        metavar="CODES",
        help="load only these, such as de,fr (default: all installed)",
    )
    parser.add_argument("--base", metavar="CODE", help="the sentences' language (default: detect)")
    parser.add_argument(
        "--prefer",
        type=_codes,
        metavar="CODES",
        help="for text that could be in several languages, such as de,en (default: your locale's)",
    )
    parser.add_argument(
        "--style", choices=("formal", "casual"), default="formal", help="decides optional sounds"
    )
    parser.add_argument(
        "--emoji", choices=("speak", "skip"), default="speak", help="default: speak their names"
    )
    parser.add_argument(
        "--punctuation",
        choices=("none", "some", "all"),
        default="none",
        help="the marks that are named (default: none)",
    )


def _codes(listed: str) -> list[str]:
    return [code.strip() for code in listed.split(",") if code.strip()]


def add_voice_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--engine", default="natural", help="natural (default), diphone, neural or a plugin's"
    )
    parser.add_argument("--voice", metavar="VOICE", help="an installed voice or a voice's folder")


def add_delivery_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rate", type=float, default=1.0, help="a factor from 0.25 to 4")
    parser.add_argument("--pitch", type=float, default=0.0, help="semitones from -12 to 12")
    parser.add_argument("--volume", type=float, default=1.0, help="a factor from 0 to 4")
    parser.add_argument("--sample-rate", type=int, metavar="HZ", help="from 8000 to 96000")


def add_cue_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--fit-cues", action="store_true", help="speak subtitles on their cues' times"
    )
    parser.add_argument(
        "--hurry",
        type=float,
        metavar="FACTOR",
        help="with --fit-cues: how much faster a cue may be spoken (default: 1.5)",
    )


def hurry_of(options: argparse.Namespace) -> float | None:
    """None unless cues are to be fitted."""
    from polysvox.cues import USUAL_HURRY

    return USUAL_HURRY if options.fit_cues and options.hurry is None else options.hurry


def add_ssml_option(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--ssml", action="store_true", help="the text is SSML 1.1")


def load_synthesizer(options: argparse.Namespace, **more: Any) -> Synthesizer:
    with lasting_objects():
        from polysvox.synthesizer import Synthesizer

        base, style, lexicons = options.base, options.style, options.lexicon
        return Synthesizer(
            options.languages,
            base=base,
            prefer=options.prefer,
            style=style,
            emoji=options.emoji,
            punctuation=options.punctuation,
            lexicons=lexicons,
            **more,
        )


def report_unspoken(unspoken: Iterable[Unspoken | str]) -> None:
    texts = list(dict.fromkeys(each if isinstance(each, str) else each.text for each in unspoken))
    if texts:
        listed = ", ".join(repr(text[:40]) for text in texts[:_LISTED_UNSPOKEN])
        more = f" and {len(texts) - _LISTED_UNSPOKEN} more" if len(texts) > _LISTED_UNSPOKEN else ""
        warnings.warn(f"no loaded language can say {listed}{more}", PolysvoxWarning, stacklevel=1)

"""Where a command's text comes from: its argument, a file or standard input, of whatever kind."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from polysvox.readers.reader import Source
    from polysvox.text.document import Document

_STANDARD_INPUT = "standard input"


def add_document_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--input-format",
        metavar="NAME",
        help="text, markdown, html, epub, docx, odt, pdf, srt, vtt, ass or a plugin's "
        "(default: by content and name)",
    )
    parser.add_argument(
        "--notes",
        choices=("skip", "inline", "end"),
        help="skip a document's notes (default), or read them after their paragraph or chapter",
    )


def read_text(options: argparse.Namespace, source: Source | None = None) -> str | Document:
    if options.text is not None and not options.input_format:
        return _argument(options)
    from polysvox.documents import Readers

    source = source or _source(options)
    # These flags say that the input is text, whatever its name.
    is_text = any(getattr(options, flag, False) for flag in ("ssml", "lines", "phonology"))
    if is_text and not options.input_format and (source.is_text or not hasattr(options, "lines")):
        return source.text()
    return Readers().read(source, options.input_format, options.notes)


def read_arriving_text(options: argparse.Namespace) -> str | Document | Iterable[str]:
    if not _reads_standard_input(options) or options.input_format not in (None, "text"):
        return read_text(options)
    from polysvox.documents import Readers, Source
    from polysvox.text.decoding import read_arriving

    def is_document(start: bytes) -> bool:
        source = Source(_STANDARD_INPUT, start)
        return not (
            options.input_format or (source.is_text and Readers().format_of(source) == "text")
        )

    found = read_arriving(sys.stdin.buffer, _STANDARD_INPUT, options.encoding, is_document)
    if isinstance(found, bytes):
        return read_text(options, Source(_STANDARD_INPUT, found, options.encoding))
    return found


def read_document(options: argparse.Namespace) -> Document:
    from polysvox.documents import Readers

    return Readers().document(_source(options), options.input_format, options.notes)


def _source(options: argparse.Namespace) -> Source:
    from polysvox.documents import Source, open_source
    from polysvox.text.decoding import read_all

    if getattr(options, "text", None) is not None:
        return Source("the text", _argument(options).encode(errors="replace"), "utf-8")
    if _reads_standard_input(options):
        return Source(
            _STANDARD_INPUT, read_all(sys.stdin.buffer, _STANDARD_INPUT), options.encoding
        )
    return open_source(options.input, options.encoding)


def _argument(options: argparse.Namespace) -> str:
    from polysvox.text.decoding import decode

    # In a locale that is not UTF-8, Python hands on the bytes that it cannot decode.
    is_undecoded = any("\udc80" <= character <= "\udcff" for character in options.text)
    raw = os.fsencode(options.text) if is_undecoded else b""
    return decode(raw, "the text", options.encoding) if raw else str(options.text)


def _reads_standard_input(options: argparse.Namespace) -> bool:
    return getattr(options, "text", None) is None and options.input in (None, Path("-"))

"""`polysvox book`: a document as an audiobook."""

from __future__ import annotations

import argparse
import os
import re
import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING, Any

from polysvox.cli.options import (
    add_delivery_options,
    add_reading_options,
    add_voice_options,
    report_unspoken,
)
from polysvox.cli.sources import add_document_options, read_document
from polysvox.cli.workers import add_worker_options, settings_of, workers
from polysvox.errors import PolysvoxError

if TYPE_CHECKING:
    from polysvox.text.document import Document

_EXAMPLES = """examples:
  polysvox book novel.epub --list
  polysvox book novel.epub -o novel.m4b
  polysvox book novel.epub -o novel/ --format opus --chapters 3-7
  polysvox book report.docx -o report.epub"""
_WORDS_A_MINUTE = 150
_LOG_EVERY = 10  # seconds between lines of progress, where no terminal shows a bar


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("book", help="make an audiobook of a document", epilog=_EXAMPLES)
    parser.add_argument("input", type=Path, metavar="FILE", help="a document or a text")
    task = parser.add_mutually_exclusive_group(required=True)
    task.add_argument("-o", "--output", type=Path, help="a .m4b or .epub file, or a folder")
    task.add_argument("--list", action="store_true", help="only show the chapters")
    parser.add_argument(
        "--format",
        choices=("m4b", "epub", "mp3", "opus"),
        help="default: as the name ends, or a folder of mp3 files",
    )
    parser.add_argument("--chapters", type=_ranges, metavar="NUMBERS", help="such as 1,3-7,9-")
    parser.add_argument("--title", help="in place of the document's")
    parser.add_argument("--author", help="in place of the document's")
    parser.add_argument("--cover", type=Path, metavar="FILE", help="a JPEG or PNG picture")
    parser.add_argument(
        "--parts", type=Path, metavar="FOLDER", help="keeps what is spoken (default: OUTPUT.parts)"
    )
    add_delivery_options(parser)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    add_worker_options(parser, cores or 1)
    add_document_options(parser)
    add_reading_options(parser)
    add_voice_options(parser)
    parser.set_defaults(run=_book)


def _ranges(text: str) -> list[tuple[int, int | None]]:
    ranges = []
    for part in text.replace(" ", "").split(","):
        found = re.fullmatch(r"([1-9]\d{0,4})(?:(-)(\d{1,5})?)?", part)
        if not found or int(found[3] or found[1]) < int(found[1]):
            raise argparse.ArgumentTypeError(
                f"'{part}' is neither a number nor a range such as 3-7"
            )
        is_open = found[2] and not found[3]
        ranges.append((int(found[1]), None if is_open else int(found[3] or found[1])))
    return ranges


def _book(options: argparse.Namespace) -> None:
    from polysvox.book.making import format_for, make_book, part_settings

    book = _with_facts(read_document(options), options)
    count = len(book.sections)
    spans = (
        range(first, (last or max(count, first)) + 1) for first, last in options.chapters or ()
    )
    chapters = sorted({number for span in spans for number in span})
    if options.list:
        _list(book, chapters, options.rate)
        return
    if (
        options.output.exists()
        and options.input.exists()
        and options.output.samefile(options.input)
    ):
        raise PolysvoxError(f"{options.output} is the book itself: give the output another name")
    format_for(options.output, options.format)
    settings = settings_of(options)
    with (
        workers(options, part_settings(settings)) as (executor, in_flight),
        _Progress() as progress,
    ):
        made = make_book(
            book,
            options.output,
            settings,
            executor,
            format=options.format,
            chapters=chapters,
            parts_folder=options.parts,
            in_flight=in_flight,
            threads=options.jobs,
            progress=progress.show,
        )
    report_unspoken(made.unspoken)
    print(
        f"{options.output}: {_clock(made.seconds)}, {made.chapters} of {count} chapters; "
        f"rendered {made.rendered} of {made.parts} parts",
        file=sys.stderr,
    )


def _with_facts(book: Document, options: argparse.Namespace) -> Document:
    from dataclasses import replace

    from polysvox.text.decoding import read_bytes
    from polysvox.text.document import PICTURES

    cover = read_bytes(options.cover) if options.cover else book.cover
    if options.cover and not cover.startswith(PICTURES):
        raise PolysvoxError(f"{options.cover} is neither a JPEG nor a PNG picture")
    title = options.title or book.title or options.input.stem
    return replace(book, title=title, author=options.author or book.author, cover=cover)


def _list(book: Document, chapters: list[int], rate: float) -> None:
    from polysvox.book.parts import chapter_titles

    print(" – ".join(filter(None, (book.title, book.author))))
    for number, title in enumerate(chapter_titles(book), 1):
        words = sum(len(block.text.split()) for block in book.sections[number - 1].blocks)
        if not chapters or number in chapters:
            length = _clock(60 * words / _WORDS_A_MINUTE / max(rate, 0.25))
            print(f"{number:4}  {words:7} words  about {length}  {title}")


def _clock(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{rest:02}"


class _Progress:
    """One line that is redrawn on a terminal, and a line now and then in a log."""

    def __init__(self) -> None:
        self._is_terminal = sys.stderr.isatty()
        self._step, self._began, self._shown = "", 0.0, 0.0

    def __enter__(self) -> _Progress:
        return self

    def __exit__(self, *_: object) -> None:
        if self._is_terminal:
            print(f"\r{'':50}\r", end="", file=sys.stderr)

    def show(self, step: str, done: int, total: int) -> None:
        now = time.monotonic()
        if step != self._step:
            self._step, self._began, self._shown = step, now, 0.0
        if done and (self._is_terminal or not self._shown or now - self._shown > _LOG_EVERY):
            left = (now - self._began) * (total - done) / done
            line, self._shown = f"{step}: {done / total:.0%}, {_clock(left)} left", now
            print(
                f"\r{line:50}" if self._is_terminal else f"{line}\n",
                end="",
                file=sys.stderr,
                flush=True,
            )

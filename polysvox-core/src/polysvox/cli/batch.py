"""`polysvox batch`: many texts, over many cores or a cluster."""

import argparse
import sys
from pathlib import Path
from typing import Any

from polysvox.cli.options import (
    add_cue_options,
    add_delivery_options,
    add_reading_options,
    add_ssml_option,
    add_voice_options,
    hurry_of,
)
from polysvox.cli.sources import add_document_options
from polysvox.cli.workers import add_worker_options, settings_of, workers
from polysvox.errors import PolysvoxError


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("batch", help="speak or analyse many texts")
    parser.add_argument(
        "input",
        type=Path,
        help="a folder of texts and documents, or a .tsv, .csv or .jsonl file of ids and texts",
    )
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")
    parser.add_argument(
        "--format",
        default="wav",
        choices=("wav", "flac", "ogg", "opus", "mp3", "pcm", "json"),
        help="json: analyses",
    )
    add_delivery_options(parser)
    parser.add_argument(
        "--timings",
        action="append",
        default=[],
        metavar="KIND",
        help="also write each item's timings: json, srt, vtt, TextGrid or pho",
    )
    add_cue_options(parser)
    add_worker_options(parser, 1)
    add_document_options(parser)
    add_reading_options(parser)
    add_voice_options(parser)
    add_ssml_option(parser)
    parser.set_defaults(run=_batch)


def _batch(options: argparse.Namespace) -> int:
    from tqdm import tqdm

    from polysvox.batch import read_items, run_batch

    items = read_items(
        options.input,
        options.encoding,
        format=options.input_format or ("ssml" if options.ssml else None),
        notes=options.notes,
        ignore=options.output,
    )
    if not items:
        raise PolysvoxError(f"{options.input} holds no texts (text files, documents or lines)")
    timings = tuple(kind.rpartition(".")[2] for kind in options.timings)
    settings = settings_of(
        options, format=options.format, ssml=options.ssml, timings=timings, hurry=hurry_of(options)
    )
    with (
        workers(options, settings) as (executor, in_flight),
        tqdm(total=len(items), disable=None) as bar,
    ):

        def report(record: dict[str, Any]) -> None:
            bar.update()
            if "error" in record:
                bar.write(f"polysvox: {record['id']!r}: {record['error']}", file=sys.stderr)

        records = run_batch(
            items, options.output, settings, executor, in_flight=in_flight, report=report
        )
    for field, fault in (("unspoken", "unspoken parts"), ("misfits", "cues that do not fit")):
        if count := sum(bool(record.get(field)) for record in records):
            print(f"polysvox: {count} texts have {fault}: see the manifest", file=sys.stderr)
    return int(any("error" in record for record in records))

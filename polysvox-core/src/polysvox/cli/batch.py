"""`polysvox batch`: many texts, over many cores or a cluster."""

from __future__ import annotations

import argparse
import contextlib
import os
import sys
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from polysvox.cli.garbage import lasting_objects
from polysvox.cli.options import add_reading_options, add_ssml_option, add_voice_options
from polysvox.errors import PolysvoxError

if TYPE_CHECKING:
    from concurrent.futures import Executor

_ITEMS_PER_WORKER = 4
_CONNECT_SECONDS = 10


def add_commands(commands: Any) -> None:
    parser = commands.add_parser("batch", help="speak or analyse many texts")
    parser.add_argument(
        "input", type=Path, help="a folder of texts, or a .tsv or .jsonl file of ids and texts"
    )
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")
    parser.add_argument(
        "--format",
        default="wav",
        choices=("wav", "flac", "ogg", "opus", "mp3", "pcm", "json"),
        help="json: analyses",
    )
    workers = parser.add_mutually_exclusive_group()
    workers.add_argument(
        "--jobs", type=_count, default=1, metavar="N", help="processes (default: 1)"
    )
    workers.add_argument("--scheduler", metavar="ADDRESS", help="run on Dask (extra 'cluster')")
    add_reading_options(parser)
    add_voice_options(parser)
    add_ssml_option(parser)
    parser.set_defaults(run=_batch)


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"'{text}' is not a number from 1 up")
    return int(text)


def _batch(options: argparse.Namespace) -> int:
    from tqdm import tqdm

    from polysvox.batch import Settings, read_items, run_batch
    from polysvox.batch.runner import fingerprint
    from polysvox.batch.worker import process

    items = read_items(options.input, options.encoding)
    if not items:
        raise PolysvoxError(f"{options.input} holds no texts (.txt, .md or .ssml files, or lines)")
    settings = Settings(
        format=options.format,
        ssml=options.ssml,
        languages=None if options.languages is None else tuple(options.languages),
        base=options.base,
        prefer=None if options.prefer is None else tuple(options.prefer),
        style=options.style,
        emoji=options.emoji,
        punctuation=options.punctuation,
        lexicons=tuple(str(Path(path).resolve()) for path in options.lexicon),
        engine=options.engine,
        voice=options.voice,
    )
    if not options.scheduler:
        # Bad settings fail once, here, and forked workers start with everything loaded.
        with lasting_objects():
            process(settings, fingerprint(settings), "<speak/>" if options.ssml else "")
    tqdm.monitor_interval = 0  # its thread would be forked too
    with _executor(options) as (executor, workers), tqdm(total=len(items), disable=None) as bar:

        def report(record: dict[str, Any]) -> None:
            bar.update()
            if "error" in record:
                bar.write(f"polysvox: {record['id']!r}: {record['error']}", file=sys.stderr)

        in_flight = workers * _ITEMS_PER_WORKER
        records = run_batch(
            items, options.output, settings, executor, in_flight=in_flight, report=report
        )
    if incomplete := sum(bool(record.get("unspoken")) for record in records):
        print(
            f"polysvox: {incomplete} texts have unspoken parts: see the manifest", file=sys.stderr
        )
    return int(any("error" in record for record in records))


@contextlib.contextmanager
def _executor(options: argparse.Namespace) -> Iterator[tuple[Executor | None, int]]:
    from concurrent.futures import ProcessPoolExecutor

    if options.scheduler:
        with _connect(options.scheduler) as client:
            yield client.get_executor(pure=False), max(sum(client.nthreads().values()), 2)
    elif options.jobs > 1:
        with ProcessPoolExecutor(options.jobs, initializer=_follow_parent) as pool:
            yield pool, options.jobs
    else:
        yield None, 1


def _follow_parent() -> None:
    """A worker leaves Ctrl-C to its parent, and ends if the parent is killed."""
    import multiprocessing
    import signal

    def wait_and_exit(parent: Any) -> None:
        parent.join()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()
    threading.Thread(target=wait_and_exit, args=[parent], daemon=True).start()


def _connect(address: str) -> Any:
    try:
        import distributed
    except ImportError:
        raise PolysvoxError("--scheduler needs the extra 'cluster' of polysvox-core") from None
    client: Any = distributed.Client
    try:
        return client(address, timeout=_CONNECT_SECONDS)
    except (OSError, ValueError) as error:
        raise PolysvoxError(f"no Dask scheduler answers at {address}") from error

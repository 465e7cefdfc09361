"""The processes or the cluster that `batch` and `book` hand their work to."""

from __future__ import annotations

import argparse
import contextlib
import os
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from polysvox.cli.garbage import lasting_objects

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from polysvox.batch import Settings

_ITEMS_PER_WORKER = 4
_ITEMS_ON_A_CLUSTER = 1024  # whatever its size at the start, since it may grow


def add_worker_options(parser: argparse.ArgumentParser, jobs: int) -> None:
    workers = parser.add_mutually_exclusive_group()
    workers.add_argument(
        "--jobs", type=_count, default=jobs, metavar="N", help=f"processes (default: {jobs})"
    )
    workers.add_argument("--scheduler", metavar="ADDRESS", help="run on Dask (extra 'cluster')")


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"'{text}' is not a number from 1 up")
    return int(text)


def settings_of(options: argparse.Namespace, **more: Any) -> Settings:
    from polysvox.batch import Settings

    same = ("base", "style", "emoji", "punctuation", "engine", "voice")
    delivery = ("rate", "pitch", "volume", "sample_rate")
    return Settings(
        languages=None if options.languages is None else tuple(options.languages),
        prefer=None if options.prefer is None else tuple(options.prefer),
        lexicons=tuple(str(Path(path).resolve()) for path in options.lexicon),
        **{name: getattr(options, name) for name in (*same, *delivery)},
        **more,
    )


@contextlib.contextmanager
def workers(
    options: argparse.Namespace, settings: Settings
) -> Iterator[tuple[Executor | None, int]]:
    """The executor, and how many items it should have at once."""
    from concurrent.futures import ProcessPoolExecutor

    from tqdm import tqdm

    from polysvox.batch.worker import prepare

    tqdm.monitor_interval = 0  # its thread would be forked too
    if options.scheduler:
        from polysvox.cli.cluster import cluster

        with cluster(options.scheduler) as executor:
            yield executor, _ITEMS_ON_A_CLUSTER
        return
    # Bad settings fail once, here, and forked workers start with everything loaded.
    with lasting_objects():
        prepare(settings)
    if options.jobs == 1:
        yield None, 1
        return
    with ProcessPoolExecutor(options.jobs, initializer=_follow_parent) as pool:
        yield pool, options.jobs * _ITEMS_PER_WORKER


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

"""A Dask cluster as an executor that says when it has no workers, or has lost its scheduler."""

import contextlib
import logging
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, InvalidStateError
from typing import Any

from polysvox.errors import PolysvoxError

_CONNECT_SECONDS = 10
_LOOK_SECONDS = 2


class _SchedulerLost(BrokenExecutor):
    """Ends the batch, where any other error fails one item."""


@contextlib.contextmanager
def cluster(address: str) -> Iterator[Executor]:
    done = threading.Event()
    with _quiet(), _connect(address) as client:
        threading.Thread(target=_watch, args=(client, address, done), daemon=True).start()
        try:
            yield _Cluster(client)
        except PolysvoxError as error:
            if not isinstance(error.__cause__, _SchedulerLost):
                raise
            raise PolysvoxError(
                f"the Dask scheduler at {address} is gone: start it, and run this again to go on"
            ) from error
        finally:
            done.set()


@contextlib.contextmanager
def _quiet() -> Iterator[None]:
    """Dask would log a traceback for each broken connection."""
    logging.disable(logging.ERROR)
    try:
        yield
    finally:
        logging.disable(logging.NOTSET)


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


def _watch(client: Any, address: str, done: threading.Event) -> None:
    had_workers = True
    with contextlib.suppress(Exception):  # the items report a lost scheduler
        while not done.is_set():
            has_workers = bool(client.nthreads())
            if had_workers and not has_workers:
                advice = f"waiting for one (dask worker {address})"
                print(f"polysvox: the Dask scheduler has no workers: {advice}", file=sys.stderr)
            had_workers = has_workers
            done.wait(_LOOK_SECONDS)


class _Cluster(Executor):
    """Dask's own executor shows a lost scheduler only by cancelling each item."""

    def __init__(self, client: Any) -> None:
        self._client, self._executor = client, client.get_executor(pure=False)

    def submit(self, work: Callable[..., Any], /, *arguments: Any, **options: Any) -> Future[Any]:
        try:
            remote = self._executor.submit(work, *arguments, **options)
        except Exception as error:
            if self._client.status == "running":
                raise
            raise _SchedulerLost from error
        own: Future[Any] = Future()

        def settle(_: object) -> None:
            with contextlib.suppress(InvalidStateError):  # it was cancelled here
                if remote.cancelled() or (remote.exception() and self._client.status != "running"):
                    own.set_exception(_SchedulerLost())
                elif error := remote.exception():
                    own.set_exception(error)
                else:
                    own.set_result(remote.result())

        remote.add_done_callback(settle)
        return own

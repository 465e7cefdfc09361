"""Hands the items of a batch to an executor, and writes what comes back."""

import hashlib
import os
import re
from collections.abc import Callable, Iterable
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from functools import partial
from pathlib import Path

from polysvox._util.files import atomic_file
from polysvox.batch.items import Item
from polysvox.batch.manifest import FORMAT, Manifest, Record
from polysvox.batch.worker import Product, Settings, process
from polysvox.errors import PolysvoxError
from polysvox.results.audio_files import AUDIO_FORMATS
from polysvox.text.decoding import read_file
from polysvox.version import __version__

_LONGEST_NAME = 200  # bytes
_UNSAFE = re.compile(r"[^\w .,()+=@'-]|^[. ]|[. ]$")


def run_batch(
    items: Iterable[Item],
    folder: str | os.PathLike[str],
    settings: Settings,
    executor: Executor | None = None,
    *,
    in_flight: int = 32,
    report: Callable[[Record], None] = lambda record: None,
) -> list[Record]:
    """Writes a file for each item and a manifest, and returns the manifest's records in order.

    Items that an earlier run finished are skipped. A failed item's record has an `error`.
    At most `in_flight` items are with the executor at once; without one, all runs in this thread.
    """
    if settings.format not in ("json", *AUDIO_FORMATS):
        raise PolysvoxError(
            f"the format '{settings.format}' is not json or {', '.join(AUDIO_FORMATS)}"
        )
    batch = _Batch(Path(folder), settings, report)
    running: dict[Future[Product], Record] = {}

    def collect() -> None:
        for future in wait(running, return_when=FIRST_COMPLETED).done:
            batch.finish(running.pop(future), future.result)

    try:
        for item in items:
            record = batch.begin(item)
            if record is None:
                continue
            if executor is None:
                batch.finish(record, partial(process, settings, batch.fingerprint, item.text))
                continue
            running[executor.submit(process, settings, batch.fingerprint, item.text)] = record
            if len(running) >= in_flight:
                collect()
        while running:
            collect()
    except BrokenExecutor as error:
        raise PolysvoxError("a worker was killed: run the batch again to go on") from error
    finally:
        for future in running:
            future.cancel()
    batch.manifest.close(batch.records)
    return batch.records


def fingerprint(settings: Settings) -> str:
    """Changes with all that decides the output, apart from the text and the installed lingware."""
    lexicons = [read_file(Path(path)) for path in settings.lexicons]
    return _digest(repr((__version__, settings, lexicons)))


class _Batch:
    def __init__(self, folder: Path, settings: Settings, report: Callable[[Record], None]) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._folder, self._format, self._report = folder, settings.format, report
        self.fingerprint = fingerprint(settings)
        self.manifest = Manifest(folder)
        self.records: list[Record] = []
        self._taken: set[str] = set()

    def begin(self, item: Item) -> Record | None:
        """The item's record, or None if there is no work to do on it."""
        file = f"{_file_name(item.id)}.{self._format}"
        key = _digest(self.fingerprint + item.text)
        record: Record = {"format": FORMAT, "id": item.id}
        self.records.append(record)
        # Some file systems do not tell capitals from small letters.
        is_taken = file.casefold() in self._taken
        self._taken.add(file.casefold())
        if item.error or is_taken:
            record["error"] = item.error or "another item has this id"
        elif earlier := self.manifest.finished(item.id, key):
            record.update(earlier)
        else:
            record.update(file=file, key=key)
            return record
        self._report(record)
        return None

    def finish(self, record: Record, result: Callable[[], Product]) -> None:
        try:
            content, seconds, unspoken = result()
            path = self._folder / record["file"]
            path.parent.mkdir(parents=True, exist_ok=True)
            with atomic_file(path) as file:
                file.write(content)
            record.update({} if seconds is None else {"seconds": seconds}, unspoken=unspoken)
        except BrokenExecutor:
            raise
        except Exception as error:  # one item's failure, whatever it is, must not stop the rest
            del record["file"], record["key"]
            record["error"] = str(error) if isinstance(error, PolysvoxError) else repr(error)
        self.manifest.add(record)
        self._report(record)


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "surrogatepass")).hexdigest()[:32]


def _file_name(name: str) -> str:
    """A path that stays inside the folder, whatever the id holds."""

    def safe(part: str) -> str:
        escaped = _UNSAFE.sub(lambda match: f"%{ord(match[0]):02X}", part) or "%"
        return (
            escaped if len(escaped.encode()) <= _LONGEST_NAME else f"{escaped[:40]}-{_digest(part)}"
        )

    return "/".join(map(safe, name.split("/")))

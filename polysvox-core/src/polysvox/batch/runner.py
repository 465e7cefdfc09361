"""Hands the items of a batch to an executor, and writes what comes back."""

import os
import re
from collections.abc import Callable, Iterable
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from functools import partial
from pathlib import Path

from polysvox._util.files import atomic_file
from polysvox.batch.items import Item, Text
from polysvox.batch.manifest import FORMAT, Manifest, Record
from polysvox.batch.worker import Product, Settings, digest, fingerprint, process
from polysvox.errors import PolysvoxError
from polysvox.text.document import Document

Work = Callable[[Settings, str, Text, Record | None], Product]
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
    return Batch(Path(folder), settings, process, report).run(items, executor, in_flight)


class Batch:
    """`work` is also given the item's record from an earlier run, if its files are still there."""

    def __init__(
        self, folder: Path, settings: Settings, work: Work, report: Callable[[Record], None]
    ) -> None:
        settings.check()
        self._fingerprint = fingerprint(settings)
        folder.mkdir(parents=True, exist_ok=True)
        self._folder, self._settings, self._work, self._report = folder, settings, work, report
        self._manifest = Manifest(folder)
        self._records: list[Record] = []
        self._taken: set[str] = set()
        self.written: set[str] = set()  # the ids of the items that got new files

    def run(self, items: Iterable[Item], executor: Executor | None, in_flight: int) -> list[Record]:
        running: dict[Future[Product], Record] = {}

        def collect() -> None:
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                self._finish(running.pop(future), future.result)

        try:
            for item in items:
                record = self._begin(item)
                if record is None:
                    continue
                task = self._settings, self._fingerprint, item.text, self._earlier(item.id)
                if executor is None:
                    self._finish(record, partial(self._work, *task))
                    continue
                running[executor.submit(self._work, *task)] = record
                if len(running) >= in_flight:
                    collect()
            while running:
                collect()
        except BrokenExecutor as error:
            raise PolysvoxError("a worker was killed: run the batch again to go on") from error
        finally:
            for future in running:
                future.cancel()
        self._manifest.close(self._records)
        return self._records

    def _path(self, name: str, ending: str) -> Path:
        return self._folder / f"{_file_name(name)}.{ending}"

    def _earlier(self, name: str) -> Record | None:
        endings = (self._settings.format, *self._settings.timings)
        paths = (self._path(name, ending) for ending in endings)
        is_there = all(path.is_file() and path.stat().st_size for path in paths)
        return self._manifest.earlier(name) if is_there else None

    def _begin(self, item: Item) -> Record | None:
        """The item's record, or None if there is no work to do on it."""
        file = f"{_file_name(item.id)}.{self._settings.format}"
        key = digest(self._fingerprint + _identity(item.text))
        record: Record = {"format": FORMAT, "id": item.id}
        self._records.append(record)
        # Some file systems do not tell capitals from small letters.
        is_taken = file.casefold() in self._taken
        self._taken.add(file.casefold())
        if item.error or is_taken:
            record["error"] = item.error or "another item has this id"
        elif (earlier := self._earlier(item.id)) and earlier.get("key") == key:
            record.update(earlier)
        else:
            record.update(file=file, key=key)
            return record
        self._report(record)
        return None

    def _finish(self, record: Record, result: Callable[[], Product]) -> None:
        try:
            files, facts = result()
            for ending, content in files.items():
                path = self._path(record["id"], ending)
                path.parent.mkdir(parents=True, exist_ok=True)
                with atomic_file(path) as file:
                    file.write(content)
                self.written.add(record["id"])
            record.update(facts)
        except BrokenExecutor:
            raise
        except Exception as error:  # one item's failure, whatever it is, must not stop the rest
            del record["file"], record["key"]
            record["error"] = str(error) if isinstance(error, PolysvoxError) else repr(error)
        self._manifest.add(record)
        self._report(record)


def _identity(text: Text) -> str:
    if isinstance(text, Document):
        return repr((text, text.cues, [block.origins for block in text.blocks()]))
    return repr((type(text).__name__, text))


def _file_name(name: str) -> str:
    """A path that stays inside the folder, whatever the id holds."""

    def safe(part: str) -> str:
        escaped = _UNSAFE.sub(lambda match: f"%{ord(match[0]):02X}", part) or "%"
        return (
            escaped if len(escaped.encode()) <= _LONGEST_NAME else f"{escaped[:40]}-{digest(part)}"
        )

    return "/".join(map(safe, name.split("/")))

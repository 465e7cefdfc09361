"""The manifest of a batch: one JSON line for each item, written as soon as the item is done."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from polysvox._util.files import atomic_file
from polysvox.errors import PolysvoxError

FORMAT = 1
NAME = "manifest.jsonl"
Record = dict[str, Any]


class Manifest:
    def __init__(self, folder: Path) -> None:
        self._path = folder / NAME
        self._records: dict[str, Record] = {}
        lines = self._path.read_bytes().split(b"\n") if self._path.exists() else []
        for line in lines[:-1]:  # the last is empty, or was cut short by a kill
            record = _parse(line)
            if record is None or record.get("format") != FORMAT:
                raise PolysvoxError(f"{self._path} is no manifest of format {FORMAT}: move it away")
            name = str(record.get("id"))
            # An item that failed, or had another's id, left the earlier file as it was.
            if "error" not in record or name not in self._records:
                self._records[name] = record
        self._rewrite(self._records.values())

    def earlier(self, name: str) -> Record | None:
        return self._records.get(name)

    def add(self, record: Record) -> None:
        with self._path.open("ab") as file:
            file.write(_line(record))

    def close(self, records: list[Record]) -> None:
        """Puts this run's records in order, after those of items that it did not have."""
        names = {record["id"] for record in records}
        others = [record for name, record in self._records.items() if name not in names]
        self._rewrite([*others, *records])

    def _rewrite(self, records: Iterable[Record]) -> None:
        with atomic_file(self._path) as file:
            file.writelines(map(_line, records))


def _parse(line: bytes) -> Record | None:
    try:
        record = json.loads(line)
    except ValueError:
        return None
    return record if isinstance(record, dict) else None


def _line(record: Record) -> bytes:
    return json.dumps(record, ensure_ascii=False).encode("utf-8", "backslashreplace") + b"\n"

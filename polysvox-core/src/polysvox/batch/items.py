"""The texts of a batch: a folder of files, a table, or JSON Lines."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from polysvox.errors import PolysvoxError
from polysvox.text.decoding import read_file

_TEXT_SUFFIXES = (".txt", ".md", ".ssml")


class Item(NamedTuple):
    id: str
    text: str
    error: str = ""  # why the text could not be read


def read_items(source: Path, encoding: str | None = None) -> list[Item]:
    """A bad line or file becomes an item with an error, so that the others go on."""
    if source.is_dir():
        return list(_folder_items(source, encoding))
    lines = enumerate(read_file(source, encoding).split("\n"), 1)
    read = _json_item if source.suffix.lower() in (".jsonl", ".ndjson", ".json") else _table_item
    items = [read(line, f"line {number}") for number, line in lines if line.strip()]
    has_header = items and (items[0].id.lower(), items[0].text.lower()) == ("id", "text")
    return items[1:] if has_header else items


def _folder_items(folder: Path, encoding: str | None) -> Iterator[Item]:
    for path in sorted(folder.rglob("*")):
        relative = path.relative_to(folder)
        is_hidden = any(part.startswith(".") for part in relative.parts)
        if path.suffix.lower() in _TEXT_SUFFIXES and not is_hidden:
            name = relative.with_suffix("").as_posix()
            try:
                yield Item(name, read_file(path, encoding))
            except PolysvoxError as error:
                yield Item(name, "", str(error))


def _table_item(line: str, place: str) -> Item:
    name, tab, text = line.partition("\t")
    if not (tab and name.strip()):
        return Item(place, "", "expected an id, a tab and a text")
    return Item(name.strip(), text.strip())


def _json_item(line: str, place: str) -> Item:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError) as error:
        return Item(place, "", f"bad JSON: {error}")
    match record:
        case {"id": str() | int() as name, "text": str(text)} if name != "":
            return Item(str(name), text)
    return Item(place, "", 'expected an object with "id" and "text"')

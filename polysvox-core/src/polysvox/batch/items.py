"""The texts of a batch: a folder of files, a table, or JSON Lines."""

import json
import os
import warnings
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from polysvox.batch.tables import read_table
from polysvox.documents import Readers, open_source
from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.text.decoding import read_file
from polysvox.text.document import Document
from polysvox.text.passage import Passage

Text = str | Document | tuple[Passage, ...]
_TEXT_SUFFIXES = (".txt", ".md", ".ssml")


class Item(NamedTuple):
    id: str
    text: Text
    error: str = ""  # why the text could not be read


def read_items(
    source: Path,
    encoding: str | None = None,
    *,
    format: str | None = None,
    notes: str | None = None,
    ignore: Path | None = None,
) -> list[Item]:
    """A bad line or file becomes an item with an error, so that the others go on.

    `format` and `notes` are those of documents. The folder `ignore` is not looked into.
    """
    readers = Readers()

    def file_item(name: str, path: Path) -> Item:
        try:
            return Item(name, readers.read(open_source(path, encoding), format, notes))
        except PolysvoxError as error:
            return Item(name, "", str(error))

    suffix = source.suffix.lower()
    if source.is_dir():
        files = list(_files(source, lambda path: path.suffix.lower() in readers.suffixes, ignore))
        return list(map(file_item, _names(files, source), files))
    if suffix in readers.suffixes and suffix != ".txt":
        return [file_item(source.stem, source)]
    content = read_file(source, encoding)
    if suffix in (".jsonl", ".ndjson", ".json"):
        lines = enumerate(content.split("\n"), 1)
        return [_json_item(line, f"line {number}") for number, line in lines if line.strip()]
    return [
        Item(name, text)
        if name and text is not None
        else Item(f"line {line}", "", "expected an id, a tab and a text")
        for line, name, text in read_table(content, suffix == ".csv")
    ]


def _files(folder: Path, is_known: Callable[[Path], bool], ignore: Path | None) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        if ignore and os.path.realpath(path) == os.path.realpath(ignore):
            continue
        if path.name.startswith((".", "~$")):  # the second is Word's mark of an open file
            cause = "it is hidden"
        elif path.is_dir() and not path.is_symlink():
            yield from _files(path, is_known, ignore)
            continue
        elif is_known(path) and not path.is_dir():
            yield path
            continue
        else:
            cause = "it is a link to a folder" if path.is_dir() else "no reader takes its ending"
        warnings.warn(f"{path} is skipped: {cause}", PolysvoxWarning, stacklevel=2)


def _names(files: list[Path], folder: Path) -> Iterator[str]:
    """Without the ending, unless a document shares its name with another file."""
    paths = [path.relative_to(folder) for path in files]
    counts = Counter(path.with_suffix("").as_posix().casefold() for path in paths)
    for path in paths:
        name = path.with_suffix("").as_posix()
        is_clear = counts[name.casefold()] == 1 or path.suffix.lower() in _TEXT_SUFFIXES
        yield name if is_clear else path.as_posix()


def _json_item(line: str, place: str) -> Item:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError) as error:
        return Item(place, "", f"bad JSON: {error}")
    match record:
        case {"id": str() | int() as name, "text": str(text)} if name != "":
            return Item(str(name), text)
    return Item(place, "", 'expected an object with "id" and "text"')

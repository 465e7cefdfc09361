"""A language's fitted statistics of word classes (`classes.toml`)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from polysvox.errors import LingwareError
from polysvox.lingware.cache import cached
from polysvox.lingware.settings import read_settings, setting
from polysvox.lingware.signature import UNIVERSAL_TAGS

# START stands before a sentence, and STOP is the mark that ends one.
CLASSES = ("START", "STOP", *UNIVERSAL_TAGS)
SHAPES = ("lower", "capitalised", "capitals")
Table = Mapping[str, Mapping[str, int]]
_GROUPS = {"PROPN": "name"} | dict.fromkeys(("NOUN", "ADJ", "VERB", "ADV", "INTJ", "X"), "content")


def group_of(word_class: str) -> str:
    """Languages mix by three groups of words: name, content and function."""
    return _GROUPS.get(word_class, "function")


@dataclass(frozen=True)
class ClassStatistics:
    transitions: Table = field(default_factory=dict)  # class -> next class -> penalty
    shapes: Table = field(default_factory=dict)  # class -> letter case -> penalty
    words: Table = field(default_factory=dict)  # word -> class -> count


def read_classes(path: Path) -> ClassStatistics:
    """All penalties are zero for a language without the file."""
    return cached([path], lambda: _parse(path)) if path.exists() else ClassStatistics()


def _parse(path: Path) -> ClassStatistics:
    settings = read_settings(path)

    def table(name: str, columns: tuple[str, ...]) -> Table:
        rows = setting(path, settings, name, dict, {})
        for key, row in rows.items():
            if not isinstance(row, dict) or not all(
                column in columns and isinstance(number, int) for column, number in row.items()
            ):
                problem = f"[{name}] '{key}' must give whole numbers for {', '.join(columns)}"
                raise LingwareError(path, problem)
        return rows

    return ClassStatistics(
        table("transitions", CLASSES), table("shapes", SHAPES), table("words", CLASSES)
    )

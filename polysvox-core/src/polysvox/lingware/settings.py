"""Versioned TOML files: manifests, phone sets and tables of penalties."""

import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeVar

from polysvox.errors import LingwareError

FORMAT = 1
Value = TypeVar("Value")


def read_source(path: Path) -> str:
    """The text of a lingware file."""
    try:
        return path.read_text(encoding="utf-8-sig")
    except OSError as error:
        raise LingwareError(path, error.strerror or "cannot be read") from error
    except UnicodeDecodeError as error:
        raise LingwareError(path, f"byte {error.start} is not UTF-8") from error


def read_settings(path: Path) -> dict[str, Any]:
    try:
        settings = tomllib.loads(read_source(path))
    except tomllib.TOMLDecodeError as error:
        raise LingwareError(path, str(error)) from error
    if settings.get("format") != FORMAT:
        found = settings.get("format", "missing")
        raise LingwareError(path, f"'format' is {found}, but this polysvox-core reads {FORMAT}")
    return settings


def setting(
    path: Path, settings: dict[str, Any], key: str, kind: type[Value], default: Value | None = None
) -> Value:
    value = settings.get(key, default)
    if not isinstance(value, kind):
        raise LingwareError(path, f"'{key}' must be given, as a {kind.__name__}")
    return value


def read_numbers(path: Path, ranges: Mapping[str, tuple[float, float]]) -> dict[str, float]:
    """A file of named numbers, each with its lowest and highest value."""
    settings = read_settings(path)
    del settings["format"]
    for name, value in settings.items():
        if name not in ranges:
            raise LingwareError(path, f"'{name}' is not one of {', '.join(ranges)}")
        lowest, highest = ranges[name]
        if not (isinstance(value, int | float) and lowest <= value <= highest):
            raise LingwareError(path, f"'{name}' must be a number from {lowest} to {highest}")
    return settings

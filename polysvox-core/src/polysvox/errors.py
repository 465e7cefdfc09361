"""The errors that polySVOX reports to its users."""

from pathlib import Path
from typing import NamedTuple


class Location(NamedTuple):
    """A place in a lingware file. Lines and columns count from 1."""

    file: str
    line: int = 1
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


class PolysvoxError(Exception):
    """Bad input, lingware or set-up. The message is one line, meant for the user."""


class LingwareError(PolysvoxError):
    """A fault in a file of a language or of a pair."""

    def __init__(self, where: Location | Path, problem: str) -> None:
        super().__init__(where, problem)
        self.where = where
        self.problem = problem

    def __str__(self) -> str:
        return f"{self.where}: {self.problem}"


class PolysvoxWarning(UserWarning):
    """Something was left out, such as a broken plugin, and the rest goes on."""

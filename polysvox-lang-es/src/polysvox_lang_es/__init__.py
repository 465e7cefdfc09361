"""Spanish for polySVOX."""

from pathlib import Path

from polysvox import hookimpl


@hookimpl
def register_languages() -> list[Path]:
    return [Path(__file__).parent]

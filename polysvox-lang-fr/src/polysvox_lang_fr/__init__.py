"""French for polySVOX."""

from pathlib import Path

from polysvox import hookimpl


@hookimpl
def register_languages() -> list[Path]:
    return [Path(__file__).parent]


@hookimpl
def register_varieties() -> list[Path]:
    return sorted(path.parent for path in Path(__file__).parent.glob("varieties/*/variety.toml"))

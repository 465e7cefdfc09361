"""Inclusion grammars for polySVOX, one folder for each ordered pair of languages."""

from pathlib import Path

from polysvox import hookimpl


@hookimpl
def register_pairs() -> list[Path]:
    return sorted(manifest.parent for manifest in Path(__file__).parent.glob("*/pair.toml"))

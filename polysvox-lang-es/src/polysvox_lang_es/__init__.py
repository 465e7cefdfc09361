"""Spanish for polySVOX, with its inclusion grammars for English."""

from pathlib import Path

from polysvox import hookimpl

_FOLDER = Path(__file__).parent


@hookimpl
def register_languages() -> list[Path]:
    return [_FOLDER]


@hookimpl
def register_pairs() -> list[Path]:
    return [_FOLDER / "pairs" / "es-en", _FOLDER / "pairs" / "en-es"]

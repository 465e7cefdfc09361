"""The penalties of switches and fragments (`costs.toml`), and the fitted weights beside them."""

import functools
from collections.abc import Mapping
from pathlib import Path

from polysvox.errors import LingwareError
from polysvox.lingware.classes import CLASSES
from polysvox.lingware.settings import read_settings, setting

FILE, WEIGHTS_FILE = "costs.toml", "mixing/weights.toml"
Penalties = Mapping[str, Mapping[str, int]]  # by table and key

_BY_CLASS = ("switch", "foreign")
_OF_NO_LANGUAGE = "sentences"


@functools.cache
def default_penalties() -> Penalties:
    tables = read_settings(Path(__file__).with_name(FILE))
    del tables["format"]
    return tables


def read_penalties(folder: Path) -> Penalties:
    """The defaults, with what the language's own file restates."""
    path, defaults = folder / FILE, default_penalties()
    if not path.exists():
        return defaults
    settings = read_settings(path)
    tables = [name for name in defaults if name != _OF_NO_LANGUAGE]
    if stray := settings.keys() - {"format", *tables}:
        raise LingwareError(path, f"[{min(stray)}] is not one of {', '.join(tables)}")
    penalties = dict(defaults)
    for name in tables:
        own = setting(path, settings, name, dict, {})
        for key, number in own.items():
            if key not in defaults[name] and not (name in _BY_CLASS and key in CLASSES):
                raise LingwareError(path, f"[{name}] has no penalty named '{key}'")
            if not isinstance(number, int):
                raise LingwareError(path, f"[{name}] '{key}' must be a whole number")
        penalties[name] = {**defaults[name], **own}
    return penalties


def read_weights(folder: Path) -> Mapping[str, float]:
    """By the name of a feature; none for a language without the file."""
    path = folder / WEIGHTS_FILE
    weights = setting(path, read_settings(path), "weights", dict) if path.exists() else {}
    for name, weight in weights.items():
        if not isinstance(weight, int | float) or not abs(weight) < 1000:
            raise LingwareError(path, f"[weights] '{name}' must be a number under 1000")
    return weights

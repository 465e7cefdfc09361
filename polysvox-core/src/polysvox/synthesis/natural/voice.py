"""A natural voice as it is stored: a manifest that names one speaker in a file of weights."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from polysvox.errors import LingwareError
from polysvox.lingware.settings import FORMAT, read_settings, setting
from polysvox.synthesis.engine import MANIFEST, NATURAL

WEIGHTS_FILE = "weights.npz"
OTHER_LANGUAGES = "other"


@dataclass(frozen=True)
class NaturalVoice:
    weights: Path
    speaker: str
    tempo: float = 1.0  # of the voice's own durations
    # By language: how much the voice's own model counts beside the language's, from 0 to 1.
    durations: Mapping[str, float] = field(default_factory=dict)
    melody: Mapping[str, float] = field(default_factory=dict)


def read_voice(folder: Path) -> NaturalVoice:
    path = folder / MANIFEST
    settings = read_settings(path)

    def number(name: str, value: Any, lowest: float, highest: float) -> float:
        if not (isinstance(value, int | float) and lowest <= value <= highest):
            raise LingwareError(path, f"'{name}' must be a number from {lowest} to {highest}")
        return float(value)

    def shares(name: str) -> dict[str, float]:
        table = setting(path, settings, name, dict, {})
        return {code: number(f"{name}.{code}", share, 0, 1) for code, share in table.items()}

    return NaturalVoice(
        folder / setting(path, settings, "weights", str, WEIGHTS_FILE),
        setting(path, settings, "speaker", str),
        number("tempo", settings.get("tempo", 1), 0.5, 2),
        shares("durations"),
        shares("melody"),
    )


def manifest_text(speaker: str, weights: str) -> str:
    values = {"format": FORMAT, "engine": NATURAL, "speaker": speaker, "weights": weights}
    return "".join(f"{k} = {json.dumps(v, ensure_ascii=False)}\n" for k, v in values.items())

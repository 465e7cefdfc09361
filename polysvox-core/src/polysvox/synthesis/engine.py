"""Synthesis takes timed phones and gives samples."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

import platformdirs

from polysvox.errors import LingwareError
from polysvox.lingware.language import Language
from polysvox.lingware.settings import read_settings
from polysvox.prosody.timing import TimedUtterance

if TYPE_CHECKING:
    import numpy as np

    from polysvox.prosody.model import VoiceProsody

NATURAL, DIPHONE, NEURAL = "natural", "diphone", "neural"
DEFAULT_ENGINE, DEFAULT_VOICE = NATURAL, "default"
MANIFEST = "voice.toml"  # of a stored voice, whatever its engine


class Engine(Protocol):
    @property
    def sample_rate(self) -> int: ...

    def render(self, utterance: TimedUtterance) -> "np.ndarray":
        """One sentence as mono float32 samples between -1 and 1. Several threads may call it."""


class Intoning:
    """An engine whose voice has learnt a prosody of its own."""

    prosody: "VoiceProsody"


EngineFactory = Callable[[Mapping[str, Language], str | None], Engine]


def engine_of(folder: Path) -> str:
    """A manifest that names none is of diphones. So is a damaged one: their reader says why."""
    try:
        return str(read_settings(folder / MANIFEST).get("engine", DIPHONE))
    except LingwareError:
        return DIPHONE


def user_voices_folder() -> Path:
    return platformdirs.user_data_path("polysvox") / "voices"

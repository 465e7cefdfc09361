"""Synthesis takes timed phones and gives samples."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Protocol

from polysvox.lingware.language import Language
from polysvox.prosody.timing import TimedUtterance

if TYPE_CHECKING:
    import numpy as np

DEFAULT_ENGINE = "diphone"


class Engine(Protocol):
    @property
    def sample_rate(self) -> int: ...

    def render(self, utterance: TimedUtterance) -> "np.ndarray":
        """One sentence as mono float32 samples between -1 and 1. Several threads may call it."""


EngineFactory = Callable[[Mapping[str, Language], str | None], Engine]

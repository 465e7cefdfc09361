"""Synthesis takes timed phones and gives samples. The built-in engines are a plugin like any."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Protocol

from polysvox.lingware.language import Language
from polysvox.plugins.hooks import hookimpl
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


def _diphone_engine(languages: Mapping[str, Language], voice: str | None) -> Engine:
    from polysvox.synthesis.diphones import DiphoneEngine

    return DiphoneEngine(languages, voice)


def _neural_engine(languages: Mapping[str, Language], voice: str | None) -> Engine:
    from polysvox.synthesis.neural import NeuralEngine

    return NeuralEngine(languages, voice)


@hookimpl
def register_engines() -> dict[str, EngineFactory]:
    return {DEFAULT_ENGINE: _diphone_engine, "neural": _neural_engine}

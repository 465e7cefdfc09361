"""What core itself registers. It is a plugin like any other."""

from collections.abc import Mapping

from polysvox.lingware.language import Language
from polysvox.plugins.hooks import hookimpl
from polysvox.readers.reader import Reader
from polysvox.synthesis.engine import DEFAULT_ENGINE, Engine, EngineFactory


def _diphone_engine(languages: Mapping[str, Language], voice: str | None) -> Engine:
    from polysvox.synthesis.diphone.engine import DiphoneEngine

    return DiphoneEngine(languages, voice)


def _neural_engine(languages: Mapping[str, Language], voice: str | None) -> Engine:
    from polysvox.synthesis.kokoro.engine import NeuralEngine

    return NeuralEngine(languages, voice)


@hookimpl
def register_engines() -> dict[str, EngineFactory]:
    return {DEFAULT_ENGINE: _diphone_engine, "neural": _neural_engine}


@hookimpl
def register_readers() -> dict[str, Reader]:
    from polysvox.readers.formats import built_in_readers

    return built_in_readers()

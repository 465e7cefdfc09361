"""What core itself registers. It is a plugin like any other."""

from collections.abc import Mapping
from pathlib import Path

from polysvox.lingware.language import Language
from polysvox.plugins.hooks import hookimpl
from polysvox.readers.reader import Reader
from polysvox.synthesis.engine import DIPHONE, NATURAL, NEURAL, Engine, EngineFactory
from polysvox.synthesis.voices import FIRST_VOICE, shipped_voices


def _natural_engine(languages: Mapping[str, Language], voice: str | None) -> Engine:
    from polysvox.synthesis.natural.engine import NaturalEngine

    return NaturalEngine(languages, Path(voice) if voice else shipped_voices()[FIRST_VOICE])


def _diphone_engine(languages: Mapping[str, Language], voice: str | None) -> Engine:
    from polysvox.synthesis.diphone.engine import DiphoneEngine

    return DiphoneEngine(languages, voice)


def _neural_engine(languages: Mapping[str, Language], voice: str | None) -> Engine:
    from polysvox.synthesis.kokoro.engine import NeuralEngine

    return NeuralEngine(languages, voice)


@hookimpl
def register_engines() -> dict[str, EngineFactory]:
    return {NATURAL: _natural_engine, DIPHONE: _diphone_engine, NEURAL: _neural_engine}


@hookimpl
def register_voices() -> dict[str, Path]:
    return shipped_voices()


@hookimpl
def register_readers() -> dict[str, Reader]:
    from polysvox.readers.formats import built_in_readers

    return built_in_readers()

"""The types that the author of an engine needs."""

from polysvox.lingware.language import Language
from polysvox.phonology.representation import Accent, PhraseType
from polysvox.prosody.timing import PAUSE, PitchPoint, TimedPhone, TimedUtterance
from polysvox.synthesis.engine import Engine, EngineFactory

__all__ = [
    "PAUSE",
    "Accent",
    "Engine",
    "EngineFactory",
    "Language",
    "PhraseType",
    "PitchPoint",
    "TimedPhone",
    "TimedUtterance",
]

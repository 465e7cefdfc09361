"""Polyglot text-to-speech: mixed-language text in one voice."""

import importlib
from typing import TYPE_CHECKING, Any

from polysvox.errors import LingwareError, PolysvoxError, PolysvoxWarning
from polysvox.version import __version__

if TYPE_CHECKING:
    from polysvox.plugins.hooks import hookimpl
    from polysvox.results.audio import Audio
    from polysvox.results.paragraph import Paragraph, Sentence, Unspoken, Word
    from polysvox.synthesizer import Synthesizer
    from polysvox.text.passage import Passage

__all__ = [
    "Audio",
    "LingwareError",
    "Paragraph",
    "Passage",
    "PolysvoxError",
    "PolysvoxWarning",
    "Sentence",
    "Synthesizer",
    "Unspoken",
    "Word",
    "__version__",
    "hookimpl",
]

# Imported on first use, so that plugins and `--help` load at once.
_HOMES = {
    "hookimpl": "polysvox.plugins.hooks",
    "Audio": "polysvox.results.audio",
    "Passage": "polysvox.text.passage",
    "Synthesizer": "polysvox.synthesizer",
    **dict.fromkeys(("Paragraph", "Sentence", "Unspoken", "Word"), "polysvox.results.paragraph"),
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'polysvox' has no attribute '{name}'")
    return getattr(importlib.import_module(_HOMES[name]), name)

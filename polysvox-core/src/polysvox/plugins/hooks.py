"""The hooks that a plugin implements. A plugin is a module in the entry point group `polysvox`."""

from pathlib import Path
from typing import TYPE_CHECKING

import pluggy

if TYPE_CHECKING:
    from polysvox.readers.reader import Reader
    from polysvox.synthesis.engine import EngineFactory

hookspec = pluggy.HookspecMarker("polysvox")
hookimpl = pluggy.HookimplMarker("polysvox")


class Hooks:
    @hookspec
    def register_languages(self) -> list[Path]:
        """Folders that each hold a `language.toml` with its lingware."""
        raise NotImplementedError

    @hookspec
    def register_varieties(self) -> list[Path]:
        """Folders that each hold a `variety.toml` with an overlay on a language."""
        raise NotImplementedError

    @hookspec
    def register_pairs(self) -> list[Path]:
        """Folders that each hold a `pair.toml` with an inclusion grammar."""
        raise NotImplementedError

    @hookspec
    def register_engines(self) -> dict[str, "EngineFactory"]:
        """Engines by name. Each is made from the loaded languages and the voice asked for."""
        raise NotImplementedError

    @hookspec
    def register_voices(self) -> dict[str, Path]:
        """By the name that `--voice` takes, folders that each hold a `voice.toml`."""
        raise NotImplementedError

    @hookspec
    def register_readers(self) -> dict[str, "Reader"]:
        """Readers of documents, by the name that `--input-format` takes."""
        raise NotImplementedError

"""The hooks that a plugin implements. A plugin is a module in the entry point group `polysvox`."""

from pathlib import Path

import pluggy

hookspec = pluggy.HookspecMarker("polysvox")
hookimpl = pluggy.HookimplMarker("polysvox")


class Hooks:
    @hookspec
    def register_languages(self) -> list[Path]:
        """Folders that each hold a `language.toml` with its lingware."""
        raise NotImplementedError

    @hookspec
    def register_pairs(self) -> list[Path]:
        """Folders that each hold a `pair.toml` with an inclusion grammar."""
        raise NotImplementedError

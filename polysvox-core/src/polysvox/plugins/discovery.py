"""Finds the installed languages and pairs through entry points and pluggy hooks."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import importlib_metadata
import pluggy

from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.lingware.language import (
    Language,
    Pair,
    Variety,
    read_language,
    read_pair,
    read_variety,
)
from polysvox.plugins import builtin
from polysvox.plugins.hooks import Hooks
from polysvox.readers.reader import Reader
from polysvox.synthesis.engine import EngineFactory


class Package:
    """Reads its metadata only when asked, since that would delay every start."""

    def __init__(self, fallback: str, distribution: importlib_metadata.Distribution | None) -> None:
        self._fallback, self._distribution = fallback, distribution

    @property
    def name(self) -> str:
        return self._distribution.name if self._distribution else self._fallback

    @property
    def version(self) -> str:
        return self._distribution.version if self._distribution else ""


@dataclass
class Installed:
    languages: list[Language] = field(default_factory=list)
    pairs: list[Pair] = field(default_factory=list)
    packages: dict[Path, Package] = field(default_factory=dict)  # by lingware folder
    engines: dict[str, EngineFactory] = field(default_factory=dict)
    varieties: list[Variety] = field(default_factory=list)
    voices: dict[str, Path] = field(default_factory=dict)


_CORE = Package("polysvox-core", None)


def _name(item: Any) -> str:
    """Of a folder, or of an item of a dict."""
    return str(item[0] if isinstance(item, tuple) else item)


def warn_broken(package: str, error: Exception) -> None:
    cause = error if isinstance(error, PolysvoxError) else f"{type(error).__name__}: {error}"
    warnings.warn(f"plugin {package} is left out: {cause}", PolysvoxWarning, stacklevel=2)


class Plugins:
    """The plugins of this environment. A broken one is named in a warning and left out."""

    def __init__(self) -> None:
        self._manager = pluggy.PluginManager("polysvox")
        self._manager.add_hookspecs(Hooks)
        self._manager.register(builtin, "built-in")
        self._packages = {"built-in": _CORE}
        points = importlib_metadata.entry_points(group="polysvox")
        for point in sorted(points, key=lambda point: point.name):
            package = Package(point.name, point.dist)
            is_new = not self._manager.has_plugin(point.name)
            try:
                self._manager.register(point.load(), point.name)
                self._manager.check_pending()  # finds a misspelt hook
                self._packages[point.name] = package
            except Exception as error:  # third-party code may fail in any way
                if is_new:
                    self._manager.unregister(name=point.name)
                warn_broken(package.name, error)

    def call(self, hook: str) -> list[tuple[Package, Any]]:
        """Each item that the plugins register through a hook, with its package.

        pluggy tells neither whose result is whose nor who failed, so each is first tried alone.
        """
        owners: dict[str, Package] = {}
        sound = []
        for each in getattr(self._manager.hook, hook).get_hookimpls():
            package = self._packages[each.plugin_name]
            try:
                owners |= {_name(item): package for item in self._items(hook, [each])}
                sound.append(each)
            except Exception as error:
                warn_broken(package.name, error)
        try:
            items = self._items(hook, sound)
        except Exception as error:
            wrappers = [each for each in sound if each.wrapper or each.hookwrapper]
            warn_broken(", ".join(self._packages[e.plugin_name].name for e in wrappers), error)
            items = self._items(hook, [each for each in sound if each not in wrappers])
        return [(owners.get(_name(item), _CORE), item) for item in items]

    def _items(self, hook: str, chosen: Sequence[pluggy.HookImpl]) -> list[Any]:
        """What pluggy calls first comes last, so that it overrides the rest."""
        others = self._manager.get_plugins() - {each.plugin for each in chosen}
        results = self._manager.subset_hook_caller(hook, others)()
        return [
            item
            for result in reversed(results)
            for item in (result.items() if isinstance(result, dict) else result)
        ]

    def readers(self) -> dict[str, Reader]:
        readers = {}
        for package, item in self.call("register_readers"):
            if isinstance(item, tuple) and isinstance(item[1], Reader):
                readers[item[0]] = item[1]
            else:
                warn_broken(package.name, PolysvoxError(f"{_name(item)} is no Reader"))
        return readers

    def installed(self) -> Installed:
        installed = Installed()
        kinds: list[tuple[str, Any, list[Any]]] = [
            ("register_languages", read_language, installed.languages),
            ("register_varieties", read_variety, installed.varieties),
            ("register_pairs", read_pair, installed.pairs),
        ]
        for hook, read, found in kinds:
            for package, folder in self.call(hook):
                try:
                    found.append(read(Path(folder)))
                    installed.packages[Path(folder)] = package
                except (PolysvoxError, TypeError) as error:
                    warn_broken(package.name, error)
        for _, (name, factory) in self.call("register_engines"):
            installed.engines[name] = factory
        for package, item in self.call("register_voices"):
            try:
                name, folder = item
                installed.voices[str(name)] = Path(folder)
            except (TypeError, ValueError):
                warn_broken(
                    package.name, PolysvoxError("register_voices must give folders by name")
                )
        return installed

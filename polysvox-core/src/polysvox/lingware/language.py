"""The manifests of languages and of pairs: what a folder of lingware holds."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from polysvox.errors import LingwareError
from polysvox.lingware.forms.definitions import Forms
from polysvox.lingware.forms.reader import SUFFIXES, read_forms
from polysvox.lingware.phones import PhoneSet, read_phone_set
from polysvox.lingware.settings import read_settings, setting

INTERFACE = 2  # of hooks, roles and shared lingware; it grows when they gain something
SHARED_FOLDER = Path(__file__).parent / "shared"


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    name: str
    suffix: str  # "G" for constituents named like N_G
    folder: Path
    phones: PhoneSet
    word_stress: str = "first"  # which of several main stresses in a word is kept
    shared: tuple[str, ...] = ()
    interface: int = 1

    @cached_property
    def forms(self) -> Forms:
        return read_forms(self.form_files())

    def form_files(self) -> list[Path]:
        """In each folder, what a recipe wrote comes first, so that the rest corrects it."""
        found = [path for path in self.files("forms/*") if path.suffix in SUFFIXES]
        folders = list(dict.fromkeys(path.parent for path in found))
        return sorted(found, key=lambda p: (folders.index(p.parent), "imported-" not in p.name))

    def has(self, part: str) -> bool:
        """Whether the language ships its own `voice` or `prosody`."""
        return any(self.folder.glob(f"{part}/*.np[yz]"))

    def files(self, pattern: str) -> list[Path]:
        """The shared files that the language opted into, then its own."""
        folders = [*(SHARED_FOLDER / name for name in self.shared), self.folder]
        return [path for folder in folders for path in sorted(folder.glob(pattern))]


@dataclass(frozen=True)
class Pair:
    """The rules for inclusions of `foreign` in text of `base`."""

    base: str
    foreign: str
    folder: Path
    switch: int = 0  # added to the cost of every entry into the foreign language
    include: tuple[str, ...] = ()  # folders, relative to this one, whose files count as its own

    def files(self, pattern: str) -> list[Path]:
        return [path for folder in self._folders for path in sorted(folder.glob(pattern))]

    @cached_property
    def _folders(self) -> list[Path]:
        return [*((self.folder / name).resolve() for name in self.include), self.folder]


def _read_manifest(path: Path) -> dict[str, Any]:
    settings = read_settings(path)
    needed = setting(path, settings, "interface", int, 1)
    if not 1 <= needed <= INTERFACE:
        raise LingwareError(
            path, f"'interface' is {needed}, but this polysvox-core offers {INTERFACE}"
        )
    return settings


def read_language(folder: Path) -> Language:
    path = folder / "language.toml"
    settings = _read_manifest(path)
    language = Language(
        code=setting(path, settings, "code", str),
        name=setting(path, settings, "name", str),
        suffix=setting(path, settings, "suffix", str),
        folder=folder,
        phones=read_phone_set(folder / "phones.toml"),
        word_stress=setting(path, settings, "word_stress", str, "first"),
        shared=tuple(map(str, setting(path, settings, "shared", list, []))),
        interface=setting(path, settings, "interface", int, 1),
    )
    if "spelled" in language.shared and "figures" not in language.shared:
        at = language.shared.index("spelled") + 1
        shared = (*language.shared[:at], "digits", *language.shared[at:])
        language = replace(language, shared=tuple(dict.fromkeys(shared)))
    if not re.fullmatch("[A-Z]+", language.suffix) or language.suffix == "X":
        raise LingwareError(path, "'suffix' must be capital letters, and not X")
    if language.word_stress not in ("first", "last"):
        raise LingwareError(path, '\'word_stress\' must be "first" or "last"')
    for name in language.shared:
        if not (SHARED_FOLDER / name).is_dir():
            raise LingwareError(path, f"there is no shared lingware named '{name}'")
    return language


def read_pair(folder: Path) -> Pair:
    path = folder / "pair.toml"
    settings = _read_manifest(path)
    return Pair(
        base=setting(path, settings, "base", str),
        foreign=setting(path, settings, "foreign", str),
        folder=folder,
        switch=setting(path, settings, "switch", int, 0),
        include=tuple(map(str, setting(path, settings, "include", list, []))),
    )

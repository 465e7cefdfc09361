"""The manifests of languages, varieties and pairs: what a folder of lingware holds."""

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
from polysvox.lingware.sound_map import SoundMap

INTERFACE = 2  # of hooks, roles and shared lingware; it grows when they gain something
REGION = "[A-Z]{2}|[0-9]{3}"
VARIETY_TAG = f"[a-z]{{2,3}}-(?:{REGION})"
SHARED_FOLDER = Path(__file__).parent / "shared"


@dataclass(frozen=True, eq=False)
class Variety:
    """An overlay on a language: a folder whose files replace or add to the language's."""

    tag: str  # of BCP 47; it starts with the language's code
    name: str
    folder: Path
    regions: tuple[str, ...] = ()  # that it also serves
    without: tuple[str, ...] = ()  # files of the language, as paths in its folder

    @property
    def code(self) -> str:
        return self.tag.partition("-")[0]


@dataclass(frozen=True, eq=False)
class Language:
    """A language, or one of its varieties. Both have the same code, and so mix alike."""

    code: str
    name: str
    suffix: str  # "G" for constituents named like N_G
    folder: Path
    phones: PhoneSet
    word_stress: str = "first"  # which of several main stresses in a word is kept
    shared: tuple[str, ...] = ()
    interface: int = 1
    regions: tuple[str, ...] = ()  # where it is said as it is, without a variety
    variety: Variety | None = None
    parent: "Language | None" = None  # under the variety

    @property
    def tag(self) -> str:
        return self.variety.tag if self.variety else self.code

    @cached_property
    def forms(self) -> Forms:
        return read_forms(self.form_files())

    @cached_property
    def sound_map(self) -> SoundMap | None:
        """How a variety says what its language lists."""
        if not (self.variety and self.files("sounds/*")):
            return None
        paths = self.files("sounds/*.tsv"), self.path("sounds/rewrites.toml")
        return SoundMap(*paths, self.phones)

    def form_files(self) -> list[Path]:
        """In each folder, what a recipe wrote comes first, so that the rest corrects it."""
        found = [path for path in self.files("forms/*") if path.suffix in SUFFIXES]
        folders = list(dict.fromkeys(path.parent for path in found))
        return sorted(found, key=lambda p: (folders.index(p.parent), "imported-" not in p.name))

    def has(self, part: str) -> bool:
        """Whether the language ships its own `voice` or `prosody`."""
        return bool(self.files(f"{part}/*.np[yz]"))

    def path(self, name: str) -> Path:
        """That of one file: the variety's if it has one."""
        if self.variety and (self.variety.folder / name).exists():
            return self.variety.folder / name
        return self.folder / name

    def files(self, pattern: str) -> list[Path]:
        """The shared files that the language opted into, then its own, then its variety's.

        A file of the variety takes the place of the language's file of the same name.
        """
        shared = [
            path for name in self.shared for path in sorted((SHARED_FOLDER / name).glob(pattern))
        ]
        own = {path.relative_to(self.folder): path for path in sorted(self.folder.glob(pattern))}
        if variety := self.variety:
            own = {
                name: path for name, path in own.items() if name.as_posix() not in variety.without
            }
            for path in sorted(variety.folder.glob(pattern)):
                own[path.relative_to(variety.folder)] = path
        return [*shared, *own.values()]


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
        regions=_regions(path, settings),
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


def _regions(path: Path, settings: dict[str, Any]) -> tuple[str, ...]:
    regions = tuple(map(str, setting(path, settings, "regions", list, [])))
    if not all(re.fullmatch(REGION, region) for region in regions):
        raise LingwareError(path, "each of 'regions' must be two capitals or three digits")
    return regions


def read_variety(folder: Path) -> Variety:
    path = folder / "variety.toml"
    settings = _read_manifest(path)
    variety = Variety(
        tag=setting(path, settings, "tag", str),
        name=setting(path, settings, "name", str),
        folder=folder,
        regions=_regions(path, settings),
        without=tuple(map(str, setting(path, settings, "without", list, []))),
    )
    if not re.fullmatch(VARIETY_TAG, variety.tag):
        raise LingwareError(path, "'tag' must be a language's code and a region, such as xx-YY")
    return variety


def with_variety(language: Language, variety: Variety) -> Language:
    for name in variety.without:
        if not (language.folder / name).is_file():
            problem = f"'without' names {name}, which {language.name} does not have"
            raise LingwareError(variety.folder / "variety.toml", problem)
    path = variety.folder / "phones.toml"
    phones = read_phone_set(path, language.phones) if path.exists() else language.phones
    return replace(language, name=variety.name, phones=phones, variety=variety, parent=language)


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

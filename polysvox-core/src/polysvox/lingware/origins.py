"""The spelling rules of languages that are not loaded, for their names (`origins/*.toml`)."""

import re
from collections.abc import Container, Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from polysvox.errors import LingwareError, Location
from polysvox.lingware.phones import MAIN_STRESS
from polysvox.lingware.settings import read_settings, setting

_STRESSES = {"first": 0, "penultimate": -2, "last": -1}
_NUCLEUS = re.compile("[aeiouyæɑɒɐɔəɛɜɨɪɯʊʌœøʏ]+")


class Origin:
    """Of several files with one name, the later one's rules come first."""

    def __init__(self, paths: Sequence[Path]) -> None:
        self.where = Location(str(paths[0]), 1)
        self._files = [(path, read_settings(path)) for path in reversed(paths)]
        path, settings = self._files[-1]
        self.codes = setting(path, settings, "codes", list, [])
        self.native_in = setting(path, settings, "native_in", list, [])
        stress = setting(path, settings, "stress", str)
        if stress not in _STRESSES:
            raise LingwareError(path, f"'stress' must be one of {', '.join(_STRESSES)}")
        self._stress = _STRESSES[stress]
        self.can_spell = _pattern(path, setting(path, settings, "letters", str, ".+")).fullmatch
        self._cues = self._any_of("cues")
        self._weak_cues = self._any_of("weak_cues")

    def cue(self, letters: str, is_listed: bool) -> int:
        """How many of a name's letters give it away; weak cues count if no lexicon lists it."""
        found = self._cues.search(letters) or (not is_listed and self._weak_cues.search(letters))
        return len(found[0]) if found and self.can_spell(letters) else 0

    def read(self, letters: str) -> str:
        """IPA, from left to right by the first rule that fits. Other letters are as they look."""
        sounds, at = "", 0
        while at < len(letters):
            matches = ((pattern.match(letters, at), said) for pattern, said in self._rules)
            found, said = next(((m, s) for m, s in matches if m and m.end() > at), (None, ""))
            sounds += said if found else letters[at]
            at = found.end() if found else at + 1
        nuclei = [nucleus.start() for nucleus in _NUCLEUS.finditer(sounds)]
        if MAIN_STRESS in sounds:  # the last one that a rule gave
            before, mark, after = sounds.rpartition(MAIN_STRESS)
            return before.replace(MAIN_STRESS, "") + mark + after
        at = nuclei[max(self._stress, -len(nuclei))] if nuclei else 0
        return sounds[:at] + MAIN_STRESS + sounds[at:]

    def _any_of(self, key: str) -> re.Pattern[str]:
        patterns = [
            _pattern(path, cue).pattern
            for path, settings in self._files
            for cue in setting(path, settings, key, list, [])
        ]
        return re.compile("|".join(patterns) or "(?!)")

    @cached_property
    def _rules(self) -> list[tuple[re.Pattern[str], str]]:
        return [
            (_pattern(path, spelling), str(sounds))
            for path, settings in self._files
            for spelling, sounds in setting(path, settings, "rules", dict, {}).items()
        ]


class Origins:
    """Those of the languages that are not `loaded`. They are read when the first name is met."""

    def __init__(self, paths: Iterable[Path], loaded: Container[str]) -> None:
        self._loaded = loaded
        self._paths: dict[str, list[Path]] = {}
        for path in dict.fromkeys(paths):
            self._paths.setdefault(path.name, []).append(path)

    def __bool__(self) -> bool:
        return bool(self._paths)

    @cached_property
    def all(self) -> list[Origin]:
        origins = (Origin(self._paths[name]) for name in sorted(self._paths))
        return [each for each in origins if not any(code in self._loaded for code in each.codes)]

    def tell(self, letters: str, is_listed: bool = False) -> Origin | None:
        """The one with the longest cue."""
        best = max(self.all, key=lambda each: each.cue(letters, is_listed), default=None)
        return best if best and best.cue(letters, is_listed) else None


def _pattern(path: Path, source: Any) -> re.Pattern[str]:
    try:
        return re.compile(f"(?:{source})")
    except re.error as error:
        raise LingwareError(path, f"'{source}' is no regular expression: {error.msg}") from None

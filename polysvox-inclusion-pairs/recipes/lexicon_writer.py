"""Writes entries into a language's lexicon, with sounds from that language's own recipes."""

import importlib
import re
import sys
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from types import ModuleType

from polysvox.analysis.unknown.stems import StemReader
from polysvox.lingware.language import read_language
from polysvox.training.lexicon.sources import write_lexicon

REPOSITORY = Path(__file__).resolve().parents[2]
ENTRY = re.compile(r'^(\w+)_[A-Z]+\s*\([^)]*\)\s+"([^"+]+)(.*)$', re.MULTILINE)


class LexiconWriter:
    def __init__(self, code: str) -> None:
        self.recipes = REPOSITORY / f"polysvox-lang-{code}" / "recipes"
        self.language = read_language(self.recipes.parent / "src" / f"polysvox_lang_{code}")
        self._reader = StemReader(self.language)

    def entries(self, *but: str) -> Iterator[tuple[str, str, str]]:
        """Constituent without suffix, spelling and the rest of the line, from the other files."""
        for path in self.language.files("lexicon/*.lex"):
            if path.name not in but:
                yield from ENTRY.findall(path.read_text(encoding="utf-8"))

    def sounds(self, spelling: str) -> str:
        """Listed, guessed by the recipe, or read as an unknown stem; a long name part by part."""
        if spelling in self.dictionary:
            return self.dictionary[spelling]
        if " " in spelling:
            return " ".join(map(self.sounds, spelling.split()))
        if "-" in spelling:
            return "#".join(map(self.sounds, spelling.split("-")))
        guess = getattr(self._stems, "guess", None)
        return (guess and guess(spelling)) or self._reader.read(spelling)

    def write(self, file: str, header: str, entries: Iterable[str]) -> None:
        path = self.language.folder / "lexicon" / file
        print(f"{path}: {write_lexicon(path, header, entries)} entries")

    @cached_property
    def dictionary(self) -> dict[str, str]:
        return {word[0].lower(): word[1] for word in reversed(list(self._stems.dictionary()))}

    @cached_property
    def _stems(self) -> ModuleType:
        # The languages' recipes share module names, so each is imported and then forgotten.
        sys.path.insert(0, str(self.recipes))
        try:
            return importlib.import_module("stems")
        finally:
            sys.path.pop(0)
            for name, module in list(sys.modules.items()):
                if Path(getattr(module, "__file__", None) or "").parent == self.recipes:
                    del sys.modules[name]

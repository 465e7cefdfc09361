"""The command that rebuilds one language's generated files, or checks them against their recipes.

A step gives files and writes nothing, and the command writes only inside the language's package.
"""

import argparse
import difflib
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import Language, read_language
from polysvox.training.lexicon.sources import Loan, lexicon_text, read_loans, write_atomically

GENERATED = "imported-"  # starts the name of each lexicon that a recipe writes
SHOWN_CHANGES = 6


class Generated(NamedTuple):
    path: Path
    text: str


@dataclass(frozen=True)
class LanguagePackage:
    """Where one language's recipes read and write."""

    folder: Path  # of the lingware
    data: Path  # of the recipes' own lists
    neighbours: tuple[str, ...] = ()  # the languages whose words its text is likely to quote

    @cached_property
    def language(self) -> Language:
        return read_language(self.folder)

    @property
    def lexicon(self) -> Path:
        return self.folder / "lexicon"

    def hand_written(self) -> list[Path]:
        paths = sorted(self.lexicon.glob("*.lex"))
        return [path for path in paths if not path.name.startswith(GENERATED)]

    def loans(self) -> dict[str, Loan]:
        return read_loans(self.data / "loans.tsv")

    def imported(self, topic: str, header: str, entries: Iterable[str]) -> Generated:
        return Generated(self.lexicon / f"{GENERATED}{topic}.lex", lexicon_text(header, entries))


@dataclass(frozen=True)
class Corpora:
    """A folder of the public corpora that no registry serves."""

    folder: Path | None

    def __truediv__(self, name: str) -> Path:
        if self.folder is None:
            raise PolysvoxError(f"this step reads {name}: give its folder with --corpora")
        if not (self.folder / name).exists():
            raise PolysvoxError(f"{self.folder / name} does not exist")
        return self.folder / name


Step = Callable[[Corpora], Iterable[Generated]]


def run_recipes(
    steps: Mapping[str, Step],
    on_request: Mapping[str, Step] | None = None,
    arguments: Sequence[str] | None = None,
) -> int:
    """Runs the steps that the command line names, or else all `steps`. Returns the exit status."""
    known = {**steps, **(on_request or {})}
    parser = argparse.ArgumentParser(description="Rebuild a language's generated files.")
    listed = f"of {', '.join(known)}; default: {' '.join(steps)}"
    parser.add_argument("steps", nargs="*", metavar="STEP", help=listed)
    parser.add_argument("--corpora", type=Path, metavar="FOLDER", help="treebanks and sentences")
    parser.add_argument("--check", action="store_true", help="write nothing; fail on a difference")
    options = parser.parse_args(arguments)
    if unknown := [name for name in options.steps if name not in known]:
        parser.error(f"there is no step '{unknown[0]}'; the steps are {', '.join(known)}")
    stale = False
    try:
        for name in options.steps or steps:
            for generated in known[name](Corpora(options.corpora)):
                stale |= _update(generated, options.check)
    except PolysvoxError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    return int(stale and options.check)


def _update(generated: Generated, only_check: bool) -> bool:
    """Whether the file on disk differed."""
    path, text = generated
    old = path.read_text(encoding="utf-8") if path.exists() else ""
    if old == text:
        print(f"{path.name}: up to date", flush=True)
    elif only_check:
        differences = difflib.unified_diff(old.splitlines(), text.splitlines(), n=0, lineterm="")
        changes = [line for line in list(differences)[2:] if not line.startswith("@@")]
        print(f"{path.name}: {len(changes)} lines differ", *changes[:SHOWN_CHANGES], sep="\n  ")
    else:
        write_atomically(path, text.encode())
        print(f"{path.name}: written", flush=True)
    return old != text

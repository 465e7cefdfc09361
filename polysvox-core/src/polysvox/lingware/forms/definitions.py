"""What the files in a language's `forms/` define, merged."""

from __future__ import annotations

import re
import string
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from polysvox.errors import Location
from polysvox.lingware.forms.spellout import RuleSets
from polysvox.lingware.forms.templates import Call, Option, Slot, Template, flattened

# Forms start, and the words of lists are looked up, at a run of letters or digits or at a mark.
ATOM = re.compile(r"[^\W\d_²³¹¼-¾⁰-⁹⅐-⅞]+|\d+|\S")
NAMED_PATTERN = re.compile(r"(?<!\\)(?<!\\N)\{([a-z_]+)\}")

# A feature with its values; or a slot with the names of what it may be, or with none.
Guards = tuple[tuple[str, tuple[str, ...]], ...]


class Terms(NamedTuple):
    """What a way of writing costs, and the regular expressions for the text around it."""

    penalty: int = 0
    after: str = ""
    before: str = ""


class Written(NamedTuple):
    template: Template
    terms: Terms
    where: Location


class Case(NamedTuple):
    """One case of a reading."""

    written: Template | None
    guards: Guards
    spoken: Template
    where: Location


@dataclass
class WordList:
    # By spelling: the readings, each with its guards. The last that fits is said.
    words: dict[str, tuple[tuple[Guards, str], ...]] = field(default_factory=dict)
    terms: dict[str, Terms] = field(default_factory=dict)
    by_atom: dict[str, list[str]] = field(default_factory=dict)

    def index(self) -> None:
        for spelling in self.words:
            first = ATOM.match(spelling)
            self.by_atom.setdefault(first[0].lower() if first else "", []).append(spelling)

    def said(self, spelling: str, features: Mapping[str, str]) -> str | None:
        for guards, spoken in reversed(self.words.get(spelling, ())):
            if all(features.get(name) in values for name, values in guards):
                return spoken
        return None


@dataclass(eq=False)
class Forms:
    patterns: dict[str, str] = field(default_factory=dict)
    lists: dict[str, WordList] = field(default_factory=dict)
    forms: dict[str, list[Written]] = field(default_factory=dict)
    readings: dict[str, list[Case]] = field(default_factory=dict)
    rule_sets: RuleSets = field(default_factory=dict)

    def is_written(self, name: str) -> bool:
        return name in self.patterns or name in self.lists or name in self.forms

    def expand(self, regex: str, within: tuple[str, ...] = ()) -> str:
        """With the patterns and lists that it names. Raises ValueError, as the checks do."""

        def replace(named: re.Match[str]) -> str:
            name = named[1]
            if name in within:
                raise ValueError(f"the pattern '{name}' holds itself")
            if name in self.patterns:
                return f"(?:{self.expand(self.patterns[name], (*within, name))})"
            if name not in self.lists:
                raise ValueError(f"no pattern or list is named '{name}'")
            words = sorted(self.lists[name].words, key=len, reverse=True)
            small = "|".join(re.escape(word) for word in words if word.islower())
            exact = [re.escape(word) for word in words if not word.islower()]
            return f"(?:{'|'.join([*exact, *([f'(?i:{small})'] if small else [])]) or '(?!)'})"

        return NAMED_PATTERN.sub(replace, regex)

    def check(self, template: Template) -> None:
        for part in flattened(template):
            if isinstance(part, Slot) and not self.is_written(part.name):
                raise ValueError(f"no pattern, list or form is named '{part.name}'")
            for name in part.readings if isinstance(part, Call) else ():
                # CLDR's rule sets differ among languages, so a case may name one that is missing.
                is_known = self.is_written(name) or name in self.readings or name in self.rule_sets
                if not (is_known or name.startswith("spellout-")):
                    raise ValueError(f"no reading is named '{name}'")

    def leads(self, template: Template, within: tuple[str, ...] = ()) -> Iterator[Slot | str]:
        """The patterns, lists and literal texts that a template can start with."""
        for part in template:
            if isinstance(part, Option):
                yield from self.leads(part.parts, within)
                continue
            if isinstance(part, Slot) and part.name in self.forms:
                if part.name in within:
                    raise ValueError(f"the form '{part.name}' starts with itself")
                for written in self.forms[part.name]:
                    yield from self.leads(written.template, (*within, part.name))
            elif isinstance(part, Slot | str):
                yield part
            if not (isinstance(part, Slot) and part.repeat == "*"):
                return

    def characters(self, templates: Iterable[Template], without: str = "") -> set[str]:
        """Those that the templates spell out, apart from the list `without`."""
        found: set[str] = set()
        agenda, seen = list(templates), {without}
        while agenda:
            for part in flattened(agenda.pop()):
                if isinstance(part, str):
                    found.update(part)
                elif isinstance(part, Slot) and part.name not in seen:
                    seen.add(part.name)
                    agenda += [written.template for written in self.forms.get(part.name, ())]
                    if part.name in self.lists:
                        found.update(*self.lists[part.name].words)
                    regex = self.patterns.get(part.name, "")
                    found.update(character for character in regex if not character.isascii())
                    found.update(string.digits if "\\d" in regex else "")
        return found

"""What the files in a language's `forms/` define, merged."""

from __future__ import annotations

import re
import secrets
import string
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from xxhash import xxh3_64_intdigest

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
    first: str = ""  # the name in its first slot, if it starts with one that must be there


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
    # By name: a number that is the same in all languages in which the name matches the same.
    identities: dict[str, int] = field(default_factory=dict)
    _leads: dict[str, set[Slot | str]] = field(default_factory=dict)

    def identify(self, name: str) -> int:
        if name not in self.identities:
            self.identities[name] = secrets.randbits(
                64
            )  # a form that holds itself is like no other
            if name in self.lists:
                own = self.lists[name]
                content: object = list(own.words), own.terms
            elif name in self.forms:
                ways = [written[:2] for written in self.forms[name]]
                parts = (part for template, _ in ways for part in flattened(template))
                content = ways, [self.identify(x.name) for x in parts if isinstance(x, Slot)]
            else:
                content = self.patterns[name]
            self.identities[name] = xxh3_64_intdigest(ascii((name, content)).encode())
        return self.identities[name]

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

    def leads(self, template: Template, within: tuple[str, ...] = ()) -> set[Slot | str]:
        """The patterns, lists and literal texts that a template can start with."""
        found: set[Slot | str] = set()
        for part in template:
            if isinstance(part, Option):
                found |= self.leads(part.parts, within)
                continue
            if isinstance(part, Slot):
                found |= self._leads_of(part.name, within)
            elif isinstance(part, str):
                found.add(part)
            if not (isinstance(part, Slot) and part.repeat == "*"):
                break
        return found

    def _leads_of(self, name: str, within: tuple[str, ...]) -> set[Slot | str]:
        if name not in self.forms:
            return {Slot("", name)}
        if name in within:
            raise ValueError(f"the form '{name}' starts with itself")
        if name not in self._leads:
            each = [self.leads(written.template, (*within, name)) for written in self.forms[name]]
            self._leads[name] = set().union(*each)
        return self._leads[name]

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

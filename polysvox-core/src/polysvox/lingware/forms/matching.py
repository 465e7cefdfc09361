"""Finds where a written template ends, by recursive descent with a memo (packrat parsing)."""

from __future__ import annotations

import functools
import re
from typing import NamedTuple

from polysvox.lingware.forms.definitions import ATOM, Forms, Terms, WordList
from polysvox.lingware.forms.templates import Echo, Option, Slot, Template

_LOOK_BACK = 60  # characters that a condition sees
_OTHER_CASE = 20  # kwh for kWh
_MOST_REPEATS = 100

compiled = functools.cache(re.compile)


class Match(NamedTuple):
    name: str  # of the pattern, list or form; empty for a template or plain text
    text: str  # of a list's word, as the list spells it
    penalty: int = 0
    slots: Slots = ()

    def slot(self, label: str) -> Match | None:
        for own, match in self.slots:
            if (own or match.name) == label:
                return match
        for own, match in self.slots:
            if not own and (found := match.slot(label)):
                return found
        return None


Slots = tuple[tuple[str, Match], ...]
Path = tuple[int, int, Slots]  # the end, the penalty and the slots so far
Memo = dict[int, list[tuple[int, Match]]]  # by the sum of a name's identity and a start
REPEATS = "+"  # the name of a match whose slots are the repetitions


class Matcher:
    """Of one language's forms in one text."""

    def __init__(self, forms: Forms, text: str, memo: Memo | None = None) -> None:
        """The matchers of several languages may share the memo of one text."""
        self._forms, self._text, self._identities = forms, text, forms.identities
        self._memo = {} if memo is None else memo

    def ends(self, template: Template, start: int, terms: Terms) -> list[tuple[int, Match]]:
        """For each end, the cheapest match."""
        found: dict[int, Match] = {}
        self._collect("", template, start, terms, found)
        return list(found.items())

    def whole(self, template: Template) -> Match | None:
        return dict(self.ends(template, 0, Terms())).get(len(self._text))

    def _collect(
        self, name: str, template: Template, start: int, terms: Terms, found: dict[int, Match]
    ) -> None:
        for end, penalty, slots in self._extend([(start, terms.penalty, ())], template):
            if (end not in found or penalty < found[end].penalty) and self._fits(terms, start, end):
                found[end] = Match(name, self._text[start:end], penalty, slots)

    def _fits(self, terms: Terms, start: int, end: int) -> bool:
        _, after, before = terms
        if before and not compiled(before).match(self._text, end):
            return False
        earliest = max(0, start - _LOOK_BACK)
        return not after or bool(compiled(rf"(?:{after})\Z").search(self._text, earliest, start))

    def _extend(self, paths: list[Path], template: Template) -> list[Path]:
        text = self._text
        for part in template:
            if type(part) is str:
                size = len(part)
                paths = [
                    (end + size, penalty, slots)
                    for end, penalty, slots in paths
                    if (own := text[end : end + size]) == part or own.lower() == part
                ]
            elif type(part) is Slot:
                # Most of the time goes here, and a comprehension would double it.
                label, name, repeat = part
                find = self._repeated if repeat else self._named
                longer = []
                for end, penalty, slots in paths:
                    for later, match in find(name, end):
                        longer.append((later, penalty + match.penalty, (*slots, (label, match))))
                paths = longer + paths if repeat == "*" else longer
            elif type(part) is Option:
                paths = self._extend(paths, part.parts) + paths
            elif type(part) is Echo:
                paths = [self._echoed(path, part.label) for path in paths]
            if not paths:
                break
        return paths

    def _echoed(self, path: Path, label: str) -> Path:
        end, penalty, slots = path
        held = Match("", "", 0, slots).slot(label)
        while held and held.text:
            after_blank = end + self._text.startswith(" ", end)
            if not self._text.startswith(held.text, after_blank):
                break
            end = after_blank + len(held.text)
        return end, penalty, slots

    def _repeated(self, name: str, start: int) -> list[tuple[int, Match]]:
        """As often as it can, and each time as far."""
        end, slots = start, list[tuple[str, Match]]()
        while len(slots) < _MOST_REPEATS and (found := self._named(name, end)):
            later, match = max(found, key=lambda each: each[0])
            if later == end:
                break
            end = later
            slots.append((REPEATS, match))
        penalty = sum(match.penalty for _, match in slots)
        return [(end, Match(name, self._text[start:end], penalty, tuple(slots)))] if slots else []

    def _named(self, name: str, start: int) -> list[tuple[int, Match]]:
        key = self._identities[name] + start
        known = self._memo.get(key)
        if known is not None:
            return known
        forms, found = self._forms, dict[int, Match]()
        if name in forms.patterns:
            if match := compiled(forms.patterns[name]).match(self._text, start):
                found[match.end()] = Match(name, match[0])
        elif name in forms.lists:
            self._listed(name, forms.lists[name], start, found)
        else:
            for template, terms, _, first in forms.forms[name]:
                if not first or self._named(first, start):
                    self._collect(name, template, start, terms, found)
        known = self._memo[key] = list(found.items())
        return known

    def _listed(self, name: str, own: WordList, start: int, found: dict[int, Match]) -> None:
        text = self._text
        atom = ATOM.match(text, start)
        for spelling in own.by_atom.get(atom[0].lower() if atom else "", ()):
            end = start + len(spelling)
            written, terms = text[start:end], own.terms.get(spelling)
            penalty = terms.penalty if terms else 0
            if written != spelling:
                if written.lower() != spelling.lower() or sum(map(str.isalpha, spelling)) < 2:
                    continue
                penalty += 1 if spelling.islower() else _OTHER_CASE
            seam = text[max(end - 1, 0) : end + 1]
            if len(seam) == 2 and (seam.isalpha() or seam.isdecimal()):
                continue
            is_cheapest = end not in found or penalty < found[end].penalty
            if is_cheapest and (terms is None or self._fits(terms, start, end)):
                found[end] = Match(name, spelling, penalty)

"""Lexemes whose spelling is a written form, such as a date or a price.

They are sought in the whole stream before it is cut, so their conditions see beyond their chunk.
Each is one more terminal edge: the chart decides whether it is used, and with which features.
"""

import functools
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from polysvox.analysis.words.lexemes import Lexeme
from polysvox.lingware.forms.definitions import ATOM, Forms, Terms
from polysvox.lingware.forms.matching import Match, Matcher, Memo, compiled
from polysvox.lingware.forms.readings import say
from polysvox.lingware.forms.templates import Template, parse_spoken, parse_written
from polysvox.lingware.language_set import LanguageSet
from polysvox.lingware.signature import Symbol
from polysvox.lingware.statements import Entry

_DIGIT = 23  # each is one of ten


class FormEntry:
    def __init__(self, entry: Entry, symbol: Symbol, language: str, forms: Forms) -> None:
        self.entry, self.symbol, self.language, self.forms = entry, symbol, language, forms
        self.written = parse_written(entry.form)
        self.terms = Terms(entry.penalty, entry.after, entry.before)

    @functools.cached_property
    def spoken(self) -> Template | None:
        return None if self.entry.spoken is None else parse_spoken(self.entry.spoken)


class Placed(NamedTuple):
    start: int
    end: int
    source: FormEntry
    match: Match


class Figure(Lexeme):
    """A form entry where it matches."""

    __slots__ = ("_match", "_source")

    def __init__(self, source: FormEntry, match: Match) -> None:
        self._source, self._match = source, match
        self.symbol, self.language, self.condition = source.symbol, source.language, None
        self._entry = source.entry._replace(spelling=match.text)
        digits = 0 if source.entry.overrides else sum(map(str.isdecimal, match.text))
        self.penalty = match.penalty + _DIGIT * digits

    def cost(self, text: str, start: int, end: int) -> int:
        return self.penalty

    def said(self, allowed: Mapping[str, frozenset[str]]) -> str | None:
        """Of the values that syntax leaves to a feature, the entry's first is taken."""
        names, terms = self.symbol.category.feature_names, self.entry.constituent.terms
        listed = {term.feature or names[index]: term.values for index, term in enumerate(terms)}
        features = {
            name: next((value for value in listed.get(name, ()) if value in values), min(values))
            for name, values in allowed.items()
        }
        return say(self._source.forms, self._source.spoken, self._match, features)


class FigureFinder:
    def __init__(self, lingware: LanguageSet) -> None:
        self.entries = [
            FormEntry(entry, lingware.signature.symbol(entry.constituent), code, own.language.forms)
            for code, own in lingware.languages.items()
            for lexicon in own.lexica
            for entry in lexicon.form_entries
        ]
        # The entries, as bits, by the word or the regular expression that they can start with.
        self._by_atom: dict[str, int] = {}
        self._by_pattern: dict[str, int] = {}
        leads: dict[tuple[Forms, str, bool], int] = {}
        for index, source in enumerate(self.entries):
            for lead in source.forms.leads(source.written):
                is_text = isinstance(lead, str)
                key = source.forms, lead if isinstance(lead, str) else lead.name, is_text
                leads[key] = leads.get(key, 0) | 1 << index
        for (forms, lead, is_text), bits in leads.items():
            table, keys = self._by_atom, [atom.lower() for atom in ATOM.findall(lead)[:1]]
            if not is_text and lead in forms.patterns:
                table, keys = self._by_pattern, [forms.patterns[lead]]
            elif not is_text:
                keys = list(forms.lists[lead].by_atom)
            for each in keys:
                table[each] = table.get(each, 0) | bits

    @functools.cached_property
    def _any_pattern(self) -> re.Pattern[str]:
        return re.compile("|".join(f"(?:{each})" for each in self._by_pattern) or "(?!)")

    def characters(self, without: str = "") -> frozenset[str]:
        """Those of the forms, in small letters, apart from those of one list."""
        templates: dict[Forms, list[Template]] = {}
        for source in self.entries:
            templates.setdefault(source.forms, []).append(source.written)
        found = (forms.characters(own, without) for forms, own in templates.items())
        return frozenset("".join(set().union(*found)).lower()) - {" "}

    def find(self, text: str, language: str = "") -> Iterator[Placed]:
        """Ordered by their start."""
        by_atom, may_start = self._by_atom, self._any_pattern.match
        for atom in ATOM.finditer(text) if self.entries else ():
            start, bits = atom.start(), by_atom.get(atom[0].lower(), 0)
            if may_start(text, start):
                for pattern, users in self._by_pattern.items():
                    if users & ~bits and compiled(pattern).match(text, start):
                        bits |= users
            if bits:
                yield from self._at(text, start, bits, language)

    def _at(self, text: str, start: int, bits: int, language: str) -> Sequence[Placed]:
        matchers: dict[Forms, Matcher] = {}
        memo: Memo = {}
        found = []
        while bits:
            lowest = bits & -bits
            bits ^= lowest
            source = self.entries[lowest.bit_length() - 1]
            if language in ("", source.language):
                if source.forms not in matchers:
                    matchers[source.forms] = Matcher(source.forms, text, memo)
                for end, match in matchers[source.forms].ends(source.written, start, source.terms):
                    found += [Placed(start, end, source, match)] if end > start else []
        return found

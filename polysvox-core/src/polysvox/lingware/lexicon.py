"""A morpheme lexicon, compiled to a trie whose entries are unpacked only when text needs them."""

from __future__ import annotations

import marshal
from array import array
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from pathlib import Path
from pickle import PickleBuffer
from typing import Any

import marisa_trie
from xxhash import xxh3_128

from polysvox._util.progress import compiling
from polysvox.errors import LingwareError, Location
from polysvox.lingware.cache import cached
from polysvox.lingware.forms.definitions import NAMED_PATTERN
from polysvox.lingware.forms.reader import DEFAULTS, located
from polysvox.lingware.forms.templates import parse_spoken, parse_written
from polysvox.lingware.language import Language
from polysvox.lingware.phones import PhoneSet
from polysvox.lingware.reader import parse_lingware, read_lingware
from polysvox.lingware.settings import read_source
from polysvox.lingware.sound_map import SoundMap
from polysvox.lingware.statements import Constituent, Declaration, Entry, Statements

# Files above this size are compiled apart, so that editing a small one stays quick.
_LARGE_FILE = 200_000
# Endings, other affixes and the commonest words cost no more than this.
AFFIX_PENALTY = 75
_DEFAULTS = tuple(Entry._field_defaults.values())[1:]  # of the fields after the penalty
_LOOKALIKES = str.maketrans({"g": "ɡ", "'": "ˈ", ":": "ː", "\u0361": None})


# An entry that goes on over a blank, or ends in one without ending a word: its spelling in lower
# case, its two conditions, and whether it ends a word.
Joiner = tuple[str, str, str, bool]
# A packed entry. What the parser needs comes first: the index of its constituent, its penalty, its
# spelling and its two conditions.
Record = tuple[int, int, str, str, str, int, int, str | None, tuple[Any, ...]]


@dataclass(frozen=True)
class Lexicon:
    size: int
    alphabet: frozenset[str]
    declarations: tuple[Declaration, ...]
    constituents: tuple[Constituent, ...]  # each distinct one, where it first stands
    grammar_key: bytes  # changes with the declarations and constituents
    joiners: tuple[Joiner, ...]
    form_entries: tuple[Entry, ...]  # they are not in the trie
    is_respelt: bool  # it holds a user's respellings
    cheap_spellings: tuple[str, ...]  # those with an entry of at most AFFIX_PENALTY
    trie: marisa_trie.Trie  # of spellings in lower case
    _offsets: array[int]
    _records: PickleBuffer | memoryview  # the cache maps them into memory
    _files: tuple[str, ...]
    # Under a variety: its own lexicon, whose entries replace their twins here, and its sounds.
    _overlay: Lexicon | None = None
    _sound_map: SoundMap | None = None

    def records(self, spelling: str) -> list[Record]:
        """Those of a lower-case spelling."""
        key = self.trie.get(spelling)
        if key is None:
            return []
        packed = memoryview(self._records)[self._offsets[key] : self._offsets[key + 1]]
        records: list[Record] = marshal.loads(packed)
        if (overlay := self._overlay) and (rivals := overlay.records(spelling)):
            replaced = {overlay._identity(record) for record in rivals}
            return [record for record in records if self._identity(record) not in replaced]
        return records

    def under(self, overlay: Lexicon | None, sound_map: SoundMap | None) -> Lexicon:
        """As a variety has it."""

        def identity(entry: Entry) -> object:
            return entry.constituent[:2], entry.form, entry.after, entry.before

        replaced = set(map(identity, overlay.form_entries if overlay else ()))
        kept = (_mapped(e, sound_map) for e in self.form_entries if identity(e) not in replaced)
        return replace(self, form_entries=tuple(kept), _overlay=overlay, _sound_map=sound_map)

    def _identity(self, record: Record) -> object:
        return self.constituents[record[0]][:2], *record[2:5]

    def entry(self, record: Record) -> Entry:
        index, penalty, spelling, _, _, file, line, sounds, rest = record
        category, terms, _ = self.constituents[index]
        constituent = Constituent(category, terms, Location(self._files[file], line))
        return _mapped(Entry(constituent, spelling, sounds, penalty, *rest), self._sound_map)


def _mapped(entry: Entry, sound_map: SoundMap | None) -> Entry:
    if not (sound_map and entry.sounds):
        return entry
    text = entry.spoken or entry.spelling
    return entry._replace(sounds=sound_map(text, entry.sounds, entry.constituent.category))


def read_lexica(language: Language) -> list[Lexicon]:
    """A variety shares the compiled lexica of its language."""
    paths = language.files("lexicon/*.lex")
    if not (language.parent and language.variety):
        return _read_grouped(paths, language, language)
    own = [path for path in paths if path.is_relative_to(language.variety.folder)]
    # Those entries are written in the language's phones, but may name the variety's patterns.
    inherited = [path for path in paths if path not in own]
    lexica = _read_grouped(inherited, language, language.parent)
    overlay = next(iter(_read_grouped(own, language, language, split=False)), None)
    lexica = [lexicon.under(overlay, language.sound_map) for lexicon in lexica]
    return [*lexica, overlay] if overlay else lexica


def _read_grouped(
    paths: Sequence[Path], language: Language, sounding: Language, split: bool = True
) -> list[Lexicon]:
    """The sounds are in the phones of `sounding`."""
    large = [path for path in paths if split and path.stat().st_size > _LARGE_FILE]
    small = [path for path in paths if path not in large]

    def read(path: Path) -> Statements:
        if path in small:
            return read_lingware(path, language.suffix)
        return parse_lingware(read_source(path), str(path), language.suffix)

    def build(group: list[Path]) -> Lexicon:
        if group is large:
            compiling(f"the {language.name} lexicon")
        return compile_lexicon(
            [read(path) for path in group], replace(language, phones=sounding.phones)
        )

    def load(group: list[Path]) -> Lexicon:
        sources = [sounding.path("phones.toml"), *group]
        sources += [] if group is large else [DEFAULTS, *language.form_files()]
        return cached(sources, lambda: build(group), language.suffix)

    return [load(group) for group in (small, large) if group]


def lookalikes(phones: PhoneSet) -> dict[int, str | None]:
    """Keyboard characters that stand for IPA, unless the phone set uses them itself."""
    own = "".join((*phones.features, *phones.marks))
    return {code: letter for code, letter in _LOOKALIKES.items() if chr(code) not in own}


def _resolved(entry: Entry, language: Language) -> Entry:
    """With its templates checked, and the patterns that its conditions name written out."""
    # Before interface 2, braces around a word stood for themselves.
    has_names = language.interface > 1 and NAMED_PATTERN.search(entry.after + entry.before)
    if not (entry.form or has_names):
        return entry
    forms = language.forms
    with located(entry.constituent.where):
        if entry.form:
            forms.check(parse_written(entry.form) + parse_spoken(entry.spoken or ""))
        return entry._replace(after=forms.expand(entry.after), before=forms.expand(entry.before))


def compile_lexicon(files: Sequence[Statements], language: Language) -> Lexicon:
    constituents: dict[object, tuple[int, Constituent]] = {}
    file_names: dict[str, int] = {}
    records: dict[str, list[Record]] = {}
    plain = lookalikes(language.phones)
    entries = [_resolved(entry, language) for statements in files for entry in statements.entries]
    form_entries = []
    joiners = {
        (entry.spelling.lower(), entry.after, entry.before, entry.word_end)
        for entry in entries
        if " " in (entry.spelling[:-1] if entry.word_end else entry.spelling)
    }
    cheap = {entry.spelling for entry in entries if entry.penalty <= AFFIX_PENALTY}
    for statements in files:
        if statements.rules:
            raise LingwareError(statements.rules[0].head.where, "a lexicon cannot hold rules")
    for entry in entries:
        constituent, spelling, sounds = entry[:3]
        file, line, _ = where = constituent.where
        if sounds and not language.phones.spells(sounds):
            sounds = sounds.translate(plain)
            try:
                language.phones.split(sounds)
            except ValueError as error:
                raise LingwareError(where, str(error)) from None
        index, _ = constituents.setdefault(constituent[:2], (len(constituents), constituent))
        if entry.form:
            form_entries.append(entry._replace(sounds=sounds))
            continue
        number = file_names.setdefault(file, len(file_names))
        rest = entry[4:] if entry[4:] != _DEFAULTS else ()  # they would double the size
        record = (
            index,
            entry.penalty,
            spelling,
            entry.after,
            entry.before,
            number,
            line,
            sounds,
            rest,
        )
        records.setdefault(spelling.lower(), []).append(record)
    trie = marisa_trie.Trie(records)
    packed = [b""] * len(records)
    for spelling, key in trie.items():
        packed[key] = marshal.dumps(records[spelling])
    declarations = tuple(each for statements in files for each in statements.declarations)
    distinct = tuple(constituent for _, constituent in constituents.values())
    return Lexicon(
        size=len(entries),
        alphabet=frozenset("".join(records)),
        declarations=declarations,
        constituents=distinct,
        grammar_key=xxh3_128(ascii((declarations, distinct)).encode()).digest(),
        joiners=tuple(sorted(joiners)),
        form_entries=tuple(form_entries),
        is_respelt=any(entry.respelt for entry in entries),
        cheap_spellings=tuple(sorted(cheap - {""})),
        trie=trie,
        _offsets=array("I", accumulate(map(len, packed), initial=0)),
        _records=PickleBuffer(b"".join(packed)),
        _files=tuple(file_names),
    )

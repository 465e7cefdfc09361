"""How a variety says the entries of its language: by its tables, or else by its rewrites."""

import itertools
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import marisa_trie

from polysvox.errors import LingwareError, Location
from polysvox.lingware.cache import cached
from polysvox.lingware.phones import PhoneSet
from polysvox.lingware.settings import read_settings, read_source, setting

ANY_SOUNDS = "*"


class Row(NamedTuple):
    word: str
    theirs: str
    ours: str
    category: str
    where: Location


class Rewrite(NamedTuple):
    sounds: re.Pattern[str]
    replacement: str
    spelling: re.Pattern[str]  # to be found in the word


class SoundMap:
    def __init__(self, tables: Sequence[Path], rewrites: Path, phones: PhoneSet) -> None:
        self._phones, self._source = phones, rewrites
        self._rewrites = _read_rewrites(rewrites) if rewrites.exists() else []
        symbols = repr([*phones.features, *phones.marks]).encode()
        self._table = cached(tables, lambda: _compile(tables, phones), more=symbols)

    def __call__(self, text: str, sounds: str, category: str = "") -> str:
        """The variety's sounds for the language's `sounds` of a text, word by word."""
        said = sounds.split()
        spelt = iter(words(text, len(said)))
        return re.sub(r"\S+", lambda word: self._word(next(spelt), word[0], category), sounds)

    def rewritten(self, word: str, sounds: str) -> str:
        for pattern, replacement, spelling in self._rewrites:
            if spelling.search(word):
                sounds = pattern.sub(replacement, sounds)
        return sounds

    def _word(self, word: str, sounds: str, category: str) -> str:
        for theirs, kind in itertools.product((ANY_SOUNDS, sounds), (category, "")):
            key = f"{word}\t{theirs}\t{kind}\t"
            for row in self._table.keys(key):
                return str(row[len(key) :])
        rewritten = self.rewritten(word, sounds)
        try:
            self._phones.split(rewritten)
        except ValueError as error:
            raise LingwareError(self._source, f"for '{word}', {error}") from None
        return rewritten


def words(text: str, count: int) -> list[str]:
    """The spelling that goes with each of `count` spoken words: its own, or else the whole."""
    spelt = text.lower().split()
    return spelt if len(spelt) == count else [" ".join(spelt)] * count


def _read_rewrites(path: Path) -> list[Rewrite]:
    rewrites = []
    for rule in setting(path, read_settings(path), "rewrites", list):
        try:
            sounds, replacement, spelling = rule if len(rule) == 3 else (*rule, "")
            rewrites.append(Rewrite(re.compile(sounds), replacement, re.compile(spelling)))
            rewrites[-1].sounds.sub(replacement, "")
        except (ValueError, TypeError, IndexError, re.error) as error:
            problem = f"{rule} is not a pattern, its replacement and at most a spelling: {error}"
            raise LingwareError(path, problem) from None
    return rewrites


def read_rows(path: Path) -> Iterator[Row]:
    for number, line in enumerate(read_source(path).splitlines(), 1):
        if line.strip() and not line.startswith("#"):
            word, theirs, ours, category, extra = (*line.split("\t"), "", "", "", "")[:5]
            where = Location(str(path), number)
            if not ours or extra:
                problem = "expected a word, its old and new sounds, and at most a constituent"
                raise LingwareError(where, f"{problem}, between tabs")
            yield Row(word.lower(), theirs, ours, category, where)


def _compile(tables: Sequence[Path], phones: PhoneSet) -> marisa_trie.Trie:
    """A later row replaces an earlier one."""
    rows = {}
    for row in itertools.chain(*map(read_rows, tables)):
        if not phones.spells(row.ours):
            raise LingwareError(
                row.where, f'"{row.ours}" has a symbol that is not in the phone set'
            )
        rows[f"{row.word}\t{row.theirs}\t{row.category}\t"] = row.ours
    return marisa_trie.Trie(key + ours for key, ours in rows.items())

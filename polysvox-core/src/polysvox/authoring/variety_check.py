"""Finds the faults of a variety: in its own files, and in how it says its language's entries."""

from collections.abc import Iterator

from polysvox.analysis.unknown.grammar import read_clusters
from polysvox.authoring.grammar_check import Problem
from polysvox.errors import LingwareError, Location
from polysvox.lingware.language import Language, Variety, with_variety
from polysvox.lingware.language_set import compile_language
from polysvox.lingware.lexicon import read_lexica
from polysvox.lingware.signature import Signature
from polysvox.lingware.sound_map import ANY_SOUNDS, read_rows, words
from polysvox.lingware.statements import Entry
from polysvox.phonology.loading import read_phonology

_SHOWN = 10  # of the entries that it cannot say


def check_variety(variety: Variety, parent: Language) -> Iterator[Problem]:
    """Raises LingwareError for a file that cannot be read."""
    language = with_variety(parent, variety)
    compile_language(language, Signature({language.suffix: language.code}))
    read_phonology(language, [language])
    read_clusters(language)
    listed: set[tuple[str, str]] = set()
    unsayable = []
    for entry in _entries(parent):
        text, sounds = entry.spoken or entry.spelling, entry.sounds or ""
        said = sounds.split()
        listed.update(zip(words(text, len(said)), said, strict=True))
        try:
            if language.sound_map:
                sounds = language.sound_map(text, sounds, entry.constituent.category)
            language.phones.split(sounds)
        except (LingwareError, ValueError):
            unsayable.append(text)
    if unsayable:
        message = f"sounds/ leaves {len(unsayable):,} entries with phones that the variety lacks"
        where = Location(str(variety.folder / "variety.toml"))
        yield Problem(where, f"{message}: {', '.join(unsayable[:_SHOWN])}")
    listed |= {(word, ANY_SOUNDS) for word, _ in listed}
    # A generated table is as new as its recipe's last run, and its spare rows do no harm.
    for path in (path for path in language.files("sounds/*.tsv") if "imported" not in path.name):
        for row in (row for row in read_rows(path) if row[:2] not in listed):
            yield Problem(row.where, f"{parent.name} lists no '{row.word}' as {row.theirs}", False)


def _entries(language: Language) -> Iterator[Entry]:
    for lexicon in read_lexica(language):
        yield from lexicon.form_entries
        for spelling in lexicon.trie:
            yield from map(lexicon.entry, lexicon.records(spelling))

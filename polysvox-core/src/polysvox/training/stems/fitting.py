"""From a pronouncing dictionary to the fitted files of `stems/`."""

import io
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from polysvox.analysis.unknown.context import unit_character
from polysvox.analysis.unknown.grammar import FITTED_CLUSTERS
from polysvox.analysis.unknown.network import Unit
from polysvox.analysis.unknown.ngram import FORMAT, Arrays
from polysvox.analysis.unknown.stems import CONTEXT_FILE, LETTERS_FILE
from polysvox.errors import PolysvoxError
from polysvox.lingware.language import Language
from polysvox.lingware.phones import MAIN_STRESS, PROSODIC_MARKS, SECONDARY_STRESS, PhoneSet
from polysvox.training.lexicon.sources import write_atomically, write_lexicon
from polysvox.training.stems.alignment import align
from polysvox.training.stems.clusters import Units, cluster_entries
from polysvox.training.stems.letters import fit_letters
from polysvox.training.stems.ngram import fit_ngram

ORDER = 7
LEAST_GAIN = 0.5
# Rarer readings of a letter come from loans, abbreviations and slips in the dictionary.
LEAST_UNIT_COUNT = 6


class Word(NamedTuple):
    spelling: str  # in lower case
    sounds: str  # in the language's phone set
    lemma: str  # words that share it are held out together


def write_letter_model(language: Language, words: Sequence[str], dictionary: Sequence[str]) -> None:
    _save(_folder(language) / LETTERS_FILE, fit_letters(words, dictionary))


def write_readings(
    language: Language, words: Sequence[Word], credit: str, width: int, epochs: int
) -> None:
    """Writes the submorphemic lexicon and its context model."""
    # Every recipe imports this module, and torch takes seconds to load.
    from polysvox.training.stems.network import fit_network

    aligned = aligned_units(words, language.phones)
    if not aligned:
        raise PolysvoxError(f"too few words of {language.name} to fit the reading of stems")
    units = [unit for unit, _ in Counter(unit for word in aligned for unit in word).most_common()]
    characters = {unit: unit_character(number) for number, unit in enumerate(units)}
    backwards = ["".join(characters[unit] for unit in reversed(word)) for word in aligned]
    columns = zip(Unit._fields, zip(*units, strict=True), strict=True)
    arrays = {
        **{f"unit_{field}": np.array(column) for field, column in columns},
        **fit_ngram(backwards, ORDER, LEAST_GAIN),
        **fit_network(aligned, width, epochs),
    }
    header = f"The submorphemic lexicon: clusters of {len(aligned):,} words.\n{credit}"
    write_lexicon(_folder(language) / "stems" / FITTED_CLUSTERS, header, cluster_entries(aligned))
    _save(_folder(language) / CONTEXT_FILE, arrays)


def aligned_units(words: Sequence[Word], phones: PhoneSet) -> list[Units]:
    """The words whose letters all have usual readings."""
    alignments = align([(word.spelling, symbols(word.sounds, phones)) for word in words])
    pairs = [
        list(zip(word.spelling, sounds, strict=True))
        for word, sounds in zip(words, alignments, strict=True)
        if sounds
    ]
    counts = Counter(pair for word in pairs for pair in word)
    labels: dict[str, int] = {}
    units = {}
    for (letter, said), count in counts.most_common():
        if count >= LEAST_UNIT_COUNT:
            label = labels.setdefault(said, len(labels) + 1)
            vowel = not phones.vowels.isdisjoint(phones.split(said))
            units[letter, said] = Unit(letter, said, label, vowel, MAIN_STRESS in said)
    return [tuple(units[pair] for pair in word) for word in pairs if units.keys() >= set(word)]


def symbols(sounds: str, phones: PhoneSet) -> list[str]:
    """Phones and silent marks, with stress joined to its vowel and without boundaries."""
    joined, stress = [], ""
    for symbol in phones.split(sounds):
        if symbol in (MAIN_STRESS, SECONDARY_STRESS):
            stress = symbol
        elif symbol in phones.vowels:
            joined.append(stress + symbol)
            stress = ""
        elif symbol not in PROSODIC_MARKS:
            joined.append(symbol)
    return joined


def _folder(language: Language) -> Path:
    return (language.variety or language).folder


def _save(path: Path, arrays: Arrays) -> None:
    content = io.BytesIO()
    named: dict[str, Any] = {"format": FORMAT, **arrays}
    np.savez(content, **named)
    write_atomically(path, content.getvalue())

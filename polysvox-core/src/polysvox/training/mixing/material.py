"""What one language brings to the fit: sentences, names and labelled words."""

import gzip
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from polysvox.lingware.settings import read_settings
from polysvox.training.lexicon.frequency import frequency
from polysvox.training.lexicon.name_lists import NameLists, faker_strings, places, written_names
from polysvox.training.lexicon.names import Claim
from polysvox.training.lexicon.recipe import Corpora
from polysvox.training.lexicon.treebank import Token, read_treebanks, treebank_files

_FLOOR = 3e-8
_LONGEST_NAME = 3  # words


class Names(NamedTuple):
    first: list[str]
    last: list[str]
    places: list[str]
    famous: list[str]  # those that keep their sounds abroad


@dataclass(frozen=True)
class Material:
    code: str
    sentences: list[list[Token]]
    prompts: list[list[Token]]  # everyday sentences, without word classes
    names: Names
    verdicts: Mapping[str, str]  # the language of each word that the loan survey had reviewed

    @cached_property
    def listed_names(self) -> frozenset[str]:
        return frozenset().union(*self.names)


def read_material(code: str, recipe: Mapping[str, Any], root: Path, corpora: Corpora) -> Material:
    data = root / recipe["data"] if "data" in recipe else None
    review = read_settings(data / "loans.toml")["review"] if data else {}
    verdicts = {
        word: code if source == "native" else source
        for source, words in review.items()
        for word in words.split()
    }
    with gzip.open(corpora / recipe["prompts"], "rt", encoding="utf-8") as file:
        prompts = [list(_untagged(line)) for line in file if line.strip()]
    sentences = list(read_treebanks(treebank_files(corpora / recipe["treebank"])))
    return Material(code, sentences, prompts, _names(code, recipe, data), verdicts)


def share(word: str, code: str) -> float:
    return max(frequency(word, code), _FLOOR)


def lead(word: str, code: str, others: Iterable[str]) -> float:
    """How many times commoner a word is in a language than in any other."""
    return share(word, code) / max(share(word, other) for other in others if other != code)


def _untagged(line: str) -> Iterator[Token]:
    for found in re.finditer(r"(\w+(?:-\w+)*|\S)(\s?)", line):
        yield Token(found[1], "", bool(found[2]))


def _names(code: str, recipe: Mapping[str, Any], data: Path | None) -> Names:
    def people(kind: str) -> list[str]:
        found = (x for each in recipe["people"] for x in faker_strings("person", each, (kind,)))
        return sorted({name for name in found if name.isalpha() and name.istitle()})

    lists = NameLists((), recipe["country_names"], recipe["countries"])
    found = {place.name for place in places({code: lists}) if place.home}
    found.update(faker_strings("address", lists.country_names, ("countries",)))
    written = written_names(data) if data else ()
    famous = [name.title() for name, _, claim in written if claim is Claim.OWN]
    plain = re.compile(rf"[^\W\d]+([ -][^\W\d]+){{0,{_LONGEST_NAME - 1}}}")
    return Names(
        people("first_names"), people("last_names"), sorted(filter(plain.fullmatch, found)), famous
    )

"""Names from languages that are not loaded: told by their letters, and read by their own rules."""

import functools
import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from polysvox.analysis.mixing.profiles import Profile, Profiler
from polysvox.analysis.mixing.readings import Reading
from polysvox.analysis.mixing.segments import Chunk
from polysvox.analysis.mixing.surroundings import Surroundings
from polysvox.analysis.scanner import Stream
from polysvox.analysis.words.lexemes import UnknownStem
from polysvox.analysis.words.words import WordAnalyser
from polysvox.lingware.ipa import fit_ipa
from polysvox.lingware.language_set import LanguageSet
from polysvox.lingware.origins import Origin, Origins

_CACHED = 1_000
_LETTERS = re.compile(r"[^\W\d_]+")
_WELL_KNOWN = 120  # a first name that is commoner somewhere does not follow its surname
_LONGEST_BY_CHANCE = 9  # letters; a longer word of known stems is a true compound
_CHANCE_COMPOUND = 190  # a dearer word of several stems is no sign of a loaded language


class Spelt(NamedTuple):
    """A name in its chunk."""

    origin: Origin
    start: int
    end: int
    letters: str  # in lower case, with the accents that the scanner may have dropped


class ForeignNames:
    def __init__(self, lingware: LanguageSet, words: WordAnalyser, profiler: Profiler) -> None:
        self._languages = [each.language for each in lingware.languages.values()]
        self._origins = Origins(lingware.origins, lingware.languages)
        self._words, self._profiler = words, profiler
        self._tell = functools.lru_cache(_CACHED)(self._origins.tell)
        self.read = functools.lru_cache(_CACHED)(self._read)

    def __bool__(self) -> bool:
        return bool(self._origins)

    def origins(
        self, segment: Sequence[Chunk], stream: Stream, around: Surroundings
    ) -> dict[int, Spelt]:
        """By the index of the chunk. A rare name beside one of them agrees with it."""
        names = {
            index: _letters(profile, segment[index], stream)
            for index, profile in enumerate(around.profiles)
            if profile and self._origins and _may_be_name(profile)
        }
        found = {}
        for index, name in names.items():
            profile = around.profiles[index]
            if name and profile and (origin := self._tell(name[2], _is_listed(profile.main))):
                found[index] = Spelt(origin, *name)
        for index, told in list(found.items()):
            for at in around.capitals(index):
                name, profile = names.get(at), around.profiles[at]
                if name and profile and abs(at - index) == 1:
                    is_rare = min(self._profiler.rarities(profile.main.word)) > _WELL_KNOWN
                    if is_rare and told.origin.can_spell(name[2]):
                        found.setdefault(at, Spelt(told.origin, *name))
        return found

    def _read(self, profile: Profile, name: Spelt, base: int) -> list[Reading]:
        """The chunk in the base language, with the name in its nearest phones."""
        language = self._languages[base]
        if language.code in name.origin.native_in and base not in profile.lacking:
            return []
        try:
            sounds = fit_ipa(name.origin.read(name.letters), language)
        except ValueError:  # a letter that no rule reads
            return []
        stem = UnknownStem(language.code, name.letters, sounds, name.origin.where)
        choices = self._words.name(
            profile.text, name.start, name.end, stem, profile.main.choice.cost
        )
        return self._profiler.describe(choices, profile.text)


def _is_listed(reading: Reading) -> bool:
    is_word = reading.stems <= 1 or len(reading.word) > _LONGEST_BY_CHANCE
    return reading.known and is_word and not reading.is_neutral


def _may_be_name(profile: Profile) -> bool:
    main = profile.main
    if profile.is_users or not profile.is_capital or not main.word[1:].isalpha():
        return False
    is_guessed = not main.known or (main.stems > 1 and main.choice.cost > _CHANCE_COMPOUND)
    return main.kind == "name" or is_guessed or (main.is_neutral and not profile.text.isupper())


def _letters(profile: Profile, chunk: Chunk, stream: Stream) -> tuple[int, int, str] | None:
    choice = profile.main.choice
    run = _LETTERS.search(profile.text, choice.start, choice.end)
    if run is None or not run[0].istitle():
        return None
    start, end = stream.starts[chunk.start + run.start()], stream.ends[chunk.start + run.end() - 1]
    return *run.span(), unicodedata.normalize("NFC", stream.given[start:end].lower())

"""The sounds of a text that is already what is said: a figure's reading, or a user's respelling.

Its words are taken as they stand. None is an abbreviation, a numeral or a string of letters.
"""

import functools
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from polysvox.analysis.words.chunks import Chunker
from polysvox.lingware.language_set import LanguageSet
from polysvox.lingware.phones import STEM_BREAK
from polysvox.lingware.statements import Entry

SOFT_HYPHEN = "\xad"  # parts a long numeral into words that the lexicon has
_CACHED_WORDS = 2_000


class Piece(NamedTuple):
    """A morph with its sounds."""

    category: str
    language: str
    spelling: str
    sounds: str
    known: bool = True
    entry: Entry | None = None


class SpokenWords:
    def __init__(
        self,
        lingware: LanguageSet,
        chunker: Chunker,
        read_word: Callable[[str, str, str, bool], Sequence[Piece]],
    ) -> None:
        """`read_word` takes a word, its language, its likely class, and whether loans count."""
        self._languages, self._chunker = lingware.languages, chunker
        self._read_word = functools.lru_cache(_CACHED_WORDS)(read_word)

    def pieces(self, text: str, language: str, pos: str, loans: bool = False) -> list[Piece]:
        """A blank in the sounds ends each word, and stands at an end if the text has one there."""
        pieces: list[Piece] = []
        for _, _, words, _ in self._chunker.chunks(" ".join(text.split()) + " "):
            if own := list(self._word(words.strip(), language, pos, loans)):
                pieces += [*own[:-1], own[-1]._replace(sounds=own[-1].sounds.rstrip() + " ")]
        if pieces and not text.endswith(" "):
            pieces[-1] = pieces[-1]._replace(sounds=pieces[-1].sounds.rstrip())
        if pieces and text.startswith(" "):
            pieces[0] = pieces[0]._replace(sounds=" " + pieces[0].sounds)
        return pieces

    def _word(self, word: str, language: str, pos: str, loans: bool) -> Iterator[Piece]:
        speaking = self._languages[language].language
        listed, sound_map = speaking.forms.lists["sounds"], speaking.sound_map
        parts = re.findall(f"[^{SOFT_HYPHEN}]+", word)
        for part in parts:
            sounds = listed.said(part, {})
            sounds = sound_map(part, sounds) if sound_map and sounds else sounds
            own = [Piece("", language, part, sounds)] if sounds else None
            for index, piece in enumerate(own or self._read_word(part, language, pos, loans)):
                if len(parts) > 1:
                    piece = piece._replace(sounds=STEM_BREAK * (not index) + piece.sounds.rstrip())
                yield piece

"""The sounds of the lexemes that have none of their own: loans, respellings and unknown stems.

They are worked out only for the reading that wins.
"""

import functools
import itertools
import re
from collections.abc import Sequence
from typing import NamedTuple

from polysvox.analysis.parser.edges import Edge
from polysvox.analysis.unknown.stems import StemReader
from polysvox.analysis.words.lexemes import Lexeme, UnknownStem
from polysvox.analysis.words.words import WordAnalyser
from polysvox.lingware.language_set import LanguageSet
from polysvox.lingware.statements import Entry

_CACHED_READINGS = 2_000
# A respelling may name an abbreviation, which names a word; beyond that it must be a circle.
_DEEPEST_RESPELLING = 3
_OTHER_CLASS = 30


class Piece(NamedTuple):
    """A morph with its sounds."""

    category: str
    language: str
    spelling: str
    sounds: str
    known: bool = True
    entry: Entry | None = None


class SoundFinder:
    def __init__(self, lingware: LanguageSet, words: WordAnalyser) -> None:
        self._lingware, self._words = lingware, words
        self._readers: dict[str, StemReader] = {}
        self._read = functools.lru_cache(_CACHED_READINGS)(self._read_text)
        self._read_stem = functools.lru_cache(_CACHED_READINGS)(self._read_unknown)

    def pieces(self, word: Edge, depth: int = 0, loans: bool = True) -> list[Sequence[Piece]]:
        """For each terminal edge of the word, the morphs that are heard."""
        terminals = word.terminals()
        pos = word.label.category.pos
        found: list[Sequence[Piece]] = [
            self._lexeme(edge.leaf, pos, depth, loans) if isinstance(edge.leaf, Lexeme) else ()
            for edge in terminals
        ]
        for index in reversed(range(len(terminals))):
            stem = terminals[index].leaf
            if isinstance(stem, UnknownStem):
                following = _adjoining(
                    [piece for later in found[index + 1 :] for piece in later], stem
                )
                sounds = self._read_stem(stem, *following)
                name = terminals[index].label.category.name
                found[index] = [Piece(name, stem.language, stem.letters, sounds, known=False)]
        self._join_endings(terminals, found, pos, depth)
        return found

    def spell(self, text: str, language: str) -> tuple[str, str]:
        """The sounds and the spoken form of a text read character by character."""
        named = self._lingware.signature.role_mask(language, "character")
        sounds, spoken = [], []
        for character in "".join(text.split()):
            stores = self._words.lookups[language].stores
            lexemes = (x for store in stores for x in store.homographs(character.lower()).lexemes())
            lexeme = min(
                (x for x in lexemes if x.symbol.category.bit & named), key=_penalty, default=None
            )
            if lexeme is None:
                pieces = self._read(character, language, "", 1, False)
            else:
                pieces = self._lexeme(lexeme, "", 0, False)
            if said := "".join(piece.sounds for piece in pieces).strip():
                sounds.append(said)
                spoken.append((lexeme and lexeme.entry.spoken) or character)
        return " ".join(sounds), " ".join(spoken)

    def _lexeme(self, lexeme: Lexeme, pos: str, depth: int, loans: bool) -> Sequence[Piece]:
        entry, name = lexeme.entry, lexeme.symbol.category.name
        spelling = entry.spelling.lower()
        if loans and entry.loan in self._lingware.languages:
            text = entry.loan_spelling or entry.spoken or entry.spelling
            if pieces := self._read(text, entry.loan, pos, depth + 1, False):
                return pieces
        if entry.sounds is not None:
            return [Piece(name, lexeme.language, spelling, entry.sounds, entry=entry)]
        text = entry.spoken or ""
        pieces = self._read(text, lexeme.language, pos, depth + 1, loans)
        silence = Piece(name, lexeme.language, spelling, "", entry=entry)
        return pieces or [silence]

    def _join_endings(
        self, terminals: list[Edge], found: list[Sequence[Piece]], pos: str, depth: int
    ) -> None:
        """Fan + s is read as one foreign word, if its language knows that word."""
        written = [index for index, edge in enumerate(terminals) if edge.end > edge.start]
        for stem, ending in itertools.pairwise(written):
            lexeme = terminals[ending].leaf
            if not (isinstance(lexeme, Lexeme) and lexeme.entry.joins_loan and found[stem]):
                continue
            source = found[stem][-1].language
            if source != lexeme.language:
                text = "".join(piece.spelling for piece in found[stem]) + lexeme.entry.spelling
                whole = self._read(text, source, pos, depth + 1, False)
                was_known = all(piece.known for piece in found[stem])
                if whole and (not was_known or all(piece.known for piece in whole)):
                    found[stem], found[ending] = whole, ()

    def _read_text(
        self, text: str, language: str, pos: str, depth: int, loans: bool
    ) -> Sequence[Piece]:
        """The cheapest reading of a text in one language. A blank in the sounds ends each word."""
        if not text.strip():
            return ()
        if depth > _DEEPEST_RESPELLING:
            stem = UnknownStem(language, re.sub(r"[\W\d_]", "", text.lower()))
            return [Piece("", language, stem.letters, self._read_stem(stem, "", ""), known=False)]
        chunk = text.strip() + " "
        paths: dict[int, tuple[int, list[Edge]]] = {0: (0, [])}
        for choice in self._words.analyse(chunk, language):
            if choice.start not in paths:
                continue
            cost, words = paths[choice.start]
            cost += choice.cost
            if choice.readings:
                word = choice.readings[0][1]
                cost += _OTHER_CLASS * (word.label.category.pos != pos)
                words = [*words, word]
            if choice.end not in paths or cost < paths[choice.end][0]:
                paths[choice.end] = cost, words
        pieces: list[Piece] = []
        for word in paths[len(chunk)][1]:
            own = [
                p
                for each in self.pieces(word, depth, loans)
                for p in each
                if p.sounds or p.spelling.strip()
            ]
            if own:
                pieces += [*own[:-1], own[-1]._replace(sounds=own[-1].sounds.rstrip() + " ")]
        if pieces and not text.endswith(" "):
            pieces[-1] = pieces[-1]._replace(sounds=pieces[-1].sounds.rstrip())
        if pieces and text.startswith(" "):
            pieces[0] = pieces[0]._replace(sounds=" " + pieces[0].sounds)
        return pieces

    def _read_unknown(self, stem: UnknownStem, following: str, following_sounds: str) -> str:
        if stem.language not in self._readers:
            self._readers[stem.language] = StemReader(
                self._lingware.languages[stem.language].language
            )
        return self._readers[stem.language].read(stem.letters, following, following_sounds)


def _penalty(lexeme: Lexeme) -> int:
    return lexeme.penalty


def _adjoining(pieces: list[Piece], stem: UnknownStem) -> tuple[str, str]:
    """The letters and sounds that follow a stem in its own language and without a break."""
    letters = sounds = ""
    for piece in pieces:
        if piece.language != stem.language or not (piece.spelling.isalpha() or not piece.spelling):
            break
        letters, sounds = letters + piece.spelling, sounds + piece.sounds
    return letters, sounds

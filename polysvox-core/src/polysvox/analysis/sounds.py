"""The sounds of the lexemes that have none of their own: loans, respellings and unknown stems.

They are worked out only for the reading that wins.
"""

import functools
import itertools
import re
from collections.abc import Mapping, Sequence

from polysvox.analysis.parser.edges import Edge
from polysvox.analysis.spoken_words import SOFT_HYPHEN, Piece, SpokenWords
from polysvox.analysis.unknown.stems import StemReader
from polysvox.analysis.words.choices import Choice
from polysvox.analysis.words.chunks import Chunker
from polysvox.analysis.words.figures import Figure
from polysvox.analysis.words.lexemes import Lexeme, UnknownStem
from polysvox.analysis.words.words import WordAnalyser
from polysvox.lingware.forms.readings import say_text
from polysvox.lingware.language_set import LanguageSet

_CACHED_READINGS = 2_000
# A respelling may name an abbreviation, which names a word; beyond that it must be a circle.
_DEEPEST_RESPELLING = 3
_OTHER_CLASS = 30
_PLAIN_WORD = re.compile(r"[^\W\d_]+([ '-][^\W\d_]+)*")


class SoundFinder:
    def __init__(
        self, lingware: LanguageSet, words: WordAnalyser, chunker: Chunker, punctuation: str
    ) -> None:
        self._lingware, self._words, self._punctuation = lingware, words, punctuation
        self._spoken = SpokenWords(lingware, chunker, self._read_as_written)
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
                sounds = stem.sounds or self._read_stem(stem, *following)
                name = terminals[index].label.category.name
                found[index] = [Piece(name, stem.language, stem.letters, sounds, known=False)]
        self._join_endings(terminals, found, pos, depth)
        return found

    def figure(
        self, figure: Figure, features: Mapping[str, frozenset[str]], pos: str
    ) -> tuple[str, Sequence[Piece]]:
        """What is said for a form, with the features that syntax leaves it."""
        entry, language = figure.entry, figure.language
        name, said = figure.symbol.category.name, figure.said(features)
        if said is None:  # no case of its reading applies, and yet nothing may be lost
            sounds, said = self.spell(entry.spelling, language) if entry.spelling[1:] else ("", "")
            return said, [Piece(name, language, entry.spelling, sounds)]
        may_borrow = entry.respelt and said.lower() != entry.spelling.lower()
        heard = self._spoken.pieces(said, language, pos, may_borrow)
        pieces = [piece._replace(known=True) for piece in heard]
        silence = Piece(name, language, entry.spelling, "")
        return said.replace(SOFT_HYPHEN, ""), pieces or [silence]

    def mark(self, mark: str, language: str) -> tuple[str, Sequence[Piece]] | None:
        """The name of a punctuation mark, if the user wants it said."""
        forms = self._lingware.languages[language].language.forms
        is_telling = mark in forms.lists["telling_mark"].words
        if self._punctuation == "none" or not (is_telling or self._punctuation == "all"):
            return None
        names = [say_text(forms, "character", mark)]
        names = names if names[0] else [say_text(forms, "character", each) for each in mark]
        said = "".join(f"{name} " for name in names if name)
        return (said, self._spoken.pieces(said, language, "NOUN")) if said else None

    def is_sign(self, mark: str, language: str) -> bool:
        return mark in self._lingware.languages[language].language.forms.lists["sign_mark"].words

    def spell(self, text: str, language: str) -> tuple[str, str]:
        """The sounds and the spoken form of a text read character by character."""
        forms = self._lingware.languages[language].language.forms
        sounds, spoken = [], []
        for character in "".join(text.split()):
            pieces: Sequence[Piece]
            if lexeme := self._letter(character, language):
                name, pieces = lexeme.entry.spoken, self._lexeme(lexeme, "", 0, False)
            elif name := say_text(forms, "character", character):
                pieces = self._spoken.pieces(name, language, "NUM")
            else:
                pieces = self._read(character, language, "", 1, False)
            if said := "".join(piece.sounds for piece in pieces).strip():
                sounds.append(said)
                spoken.append(name or character)
        return " ".join(sounds), " ".join(spoken)

    def _letter(self, character: str, language: str) -> Lexeme | None:
        named = self._lingware.signature.role_mask(language, "character")
        stores = self._words.lookups[language].stores
        lexemes = (x for store in stores for x in store.homographs(character.lower()).lexemes())
        return min(
            (x for x in lexemes if x.symbol.category.bit & named), key=_penalty, default=None
        )

    def _read_as_written(self, word: str, language: str, pos: str, loans: bool) -> Sequence[Piece]:
        """A lone capital is a letter. Capitals, digits and a full stop are read as in any text."""
        if len(word) == 1 and word.isupper() and (letter := self._letter(word, language)):
            return self._lexeme(letter, "", 0, False)
        is_plain = bool(_PLAIN_WORD.fullmatch(word)) and not word.isupper()
        choices = self._words.as_written(word + " ", language)
        if words := _cheapest_words(choices, len(word) + 1, pos, is_plain):
            return self._word_pieces(words, 1, loans)
        stem = UnknownStem(language, re.sub(r"[\W\d_]", "", word.lower()))
        sounds = self._read_stem(stem, "", "") if stem.letters else ""
        return [Piece("", language, stem.letters, sounds, known=False)]

    def _lexeme(self, lexeme: Lexeme, pos: str, depth: int, loans: bool) -> Sequence[Piece]:
        entry, name = lexeme.entry, lexeme.symbol.category.name
        spelling = entry.spelling.lower()
        if loans and entry.loan != lexeme.language and entry.loan in self._lingware.languages:
            text = entry.loan_spelling or entry.spoken or entry.spelling
            if pieces := self._read(text, entry.loan, pos, depth + 1, False):
                return pieces
        if entry.sounds is not None:
            return [Piece(name, lexeme.language, spelling, entry.sounds, entry=entry)]
        if isinstance(lexeme, Figure):
            features = self._lingware.signature.name_features(
                lexeme.symbol.category, lexeme.symbol.features
            )
            return self.figure(lexeme, features, pos)[1]
        text = entry.spoken or ""
        if entry.respelt:
            pieces = self._spoken.pieces(text, lexeme.language, pos, text.lower() != spelling)
        else:
            pieces = list(self._read(text, lexeme.language, pos, depth + 1, loans))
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
        words = _cheapest_words(self._words.analyse(chunk, language), len(chunk), pos)
        pieces = self._word_pieces(words, depth, loans)
        if pieces and not text.endswith(" "):
            pieces[-1] = pieces[-1]._replace(sounds=pieces[-1].sounds.rstrip())
        if pieces and text.startswith(" "):
            pieces[0] = pieces[0]._replace(sounds=" " + pieces[0].sounds)
        return pieces

    def _word_pieces(self, words: list[Edge], depth: int, loans: bool) -> list[Piece]:
        pieces: list[Piece] = []
        for word in words:
            found = itertools.chain(*self.pieces(word, depth, loans))
            if own := [piece for piece in found if piece.sounds or piece.spelling.strip()]:
                pieces += [*own[:-1], own[-1]._replace(sounds=own[-1].sounds.rstrip() + " ")]
        return pieces

    def _read_unknown(self, stem: UnknownStem, following: str, following_sounds: str) -> str:
        if stem.language not in self._readers:
            self._readers[stem.language] = StemReader(
                self._lingware.languages[stem.language].language
            )
        return self._readers[stem.language].read(stem.letters, following, following_sounds)


def _cheapest_words(
    choices: Sequence[Choice], size: int, pos: str, is_plain: bool = False
) -> list[Edge]:
    """With `is_plain`, only words that are said as they are written."""
    paths: dict[int, tuple[int, list[Edge]]] = {0: (0, [])}
    for choice in choices:
        readings = (each for each in choice.readings if not is_plain or _is_as_written(each[1]))
        cost, word = next(readings, (choice.cost, None))
        if choice.start not in paths or (is_plain and word is None):
            continue
        so_far, words = paths[choice.start]
        if word:
            cost += _OTHER_CLASS * (word.label.category.pos != pos)
            words = [*words, word]
        if choice.end not in paths or so_far + cost < paths[choice.end][0]:
            paths[choice.end] = so_far + cost, words
    return paths.get(size, (0, []))[1]


def _is_as_written(word: Edge) -> bool:
    entries = (edge.leaf.entry for edge in word.terminals() if isinstance(edge.leaf, Lexeme))
    # A letter's name is said as "B ", which is longer than its spelling.
    return not any(
        (
            entry.spelling.isalpha()
            and (entry.spoken or entry.spelling).lower() != entry.spelling.lower()
        )
        or (entry.form and entry.sounds is None)
        for entry in entries
    )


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

"""Unknown stems (2007, Section 4): what their letters cost in a language, and how they sound.

Takes lower-case letters. Gives penalties to the word parser, and sounds for the stem that wins.
"""

import math
import re
import unicodedata
from collections.abc import Container
from functools import cached_property

from polysvox.analysis.unknown.context import ContextModel
from polysvox.analysis.unknown.grammar import StemGrammar, read_clusters
from polysvox.analysis.unknown.ngram import EDGE, UNSEEN, Arrays, NGram, load_fitted
from polysvox.lingware.language import Language
from polysvox.lingware.phones import MAIN_STRESS

LETTERS_FILE, CONTEXT_FILE = "stems/letters.npz", "stems/context.npz"
LONGEST_PIECE = 24  # longer stems are read in pieces, which keeps the time linear


class LetterModel:
    """How much a string of letters looks like a word of the language."""

    def __init__(self, language: Language) -> None:
        fitted = load_fitted(language.path(LETTERS_FILE), _letter_ngram)
        if fitted:
            self.alphabet, self._step = fitted[0], fitted[1].step
        else:
            spellings = "".join(cluster.spelling for cluster in read_clusters(language).entries)
            self.alphabet, self._step = frozenset(spellings), self._uniform_step

    def running_costs(self, letters: str) -> list[int]:
        """The penalty of each prefix, from the empty one on, and lastly of the finished word."""
        step, context, total, costs = self._step, EDGE, 0, [0]
        for letter in letters + EDGE:
            # The frequency lists that the model is fitted on are case-folded.
            for character in letter.casefold():
                penalty, context = step(context, character)
                total += penalty
            costs.append(total)
        return costs

    def _uniform_step(self, context: str, character: str) -> tuple[int, str]:
        known = character in self.alphabet or character == EDGE
        return round(10 * math.log(len(self.alphabet) + 1)) if known else UNSEEN, context


def _letter_ngram(arrays: Arrays) -> tuple[frozenset[str], NGram]:
    return frozenset(arrays["alphabet"].tolist()), NGram(arrays)


class StemReader:
    """Reads a stem through the submorphemic lexicon and the stem grammar. Loads on first use."""

    def __init__(self, language: Language) -> None:
        self._language = language

    def read(self, letters: str, following: str = "", following_sounds: str = "") -> str:
        """The sounds of a stem, given the letters and sounds of the known lexemes after it.

        A well-formed stem has one main stress, unless it leaves that to the following sounds.
        """
        alphabet = self._grammar.alphabet
        stem = approximate(letters, alphabet)
        following = approximate(re.split(r"[\W\d_]", following)[0], alphabet)[:LONGEST_PIECE]
        sounds = ""
        while len(stem) > LONGEST_PIECE:
            sounds += self._read_piece(stem[: LONGEST_PIECE // 2], "", "")
            stem = stem[LONGEST_PIECE // 2 :]
        if stem:
            sounds += self._read_piece(stem, following, following_sounds if following else "")
        if letters and self._is_silent(sounds):
            return self._audible(stem or letters)
        return sounds

    @cached_property
    def _grammar(self) -> StemGrammar:
        return StemGrammar(self._language)

    @cached_property
    def _context(self) -> ContextModel | None:
        return load_fitted(self._language.path(CONTEXT_FILE), ContextModel)

    def _read_piece(self, stem: str, following: str, following_sounds: str) -> str:
        proposals = []
        if model := self._context:
            # The model would let consonants that are known to be silent colour the last vowel.
            if self._is_silent(following_sounds) and model.consonant_letters.issuperset(following):
                following = following_sounds = ""
            # Hand-written clusters may bring letters that the model was not fitted on.
            known = "".join(
                approximate(letter, model.alphabet)[:1] or min(model.alphabet)
                for letter in stem + following
            )
            proposals = model.propose(known[: len(stem)], known[len(stem) :], following_sounds)
        sounds = self._grammar.read(stem, following, proposals, MAIN_STRESS in following_sounds)
        if proposals and following_sounds:
            return self._share(sounds, "".join(proposals[0].sounds[len(stem) :]), following_sounds)
        return sounds

    def _share(self, stem: str, proposed: str, known: str) -> str:
        """Moves consonants over the boundary, where the model read two letters as one phone."""
        if not (stem + proposed).endswith(known):
            return stem
        share, phones = (stem + proposed).removesuffix(known), self._language.phones
        try:
            moved = set(phones.split(stem[len(share) :] + share[len(stem) :]))
            phones.split(share)
        except ValueError:
            return stem
        return share if moved <= phones.features.keys() - phones.vowels else stem

    def _is_silent(self, sounds: str) -> bool:
        return not any(phone in sounds for phone in self._language.phones.features)

    def _audible(self, letters: str) -> str:
        """Silence would lose the word: letters stand for the phones they look like, or a vowel."""
        phones = self._language.phones
        alike = "".join(letter for letter in letters if letter in phones.features)
        reduced = [phone for phone, features in phones.features.items() if "reduced" in features]
        return alike or min(reduced or phones.vowels or phones.features)


def approximate(letters: str, alphabet: Container[str]) -> str:
    """The nearest spelling in an alphabet, by what Unicode says of each letter."""
    return "".join(
        letter if letter in alphabet else _nearest(letter, alphabet) for letter in letters
    )


def _nearest(letter: str, alphabet: Container[str]) -> str:
    decomposed = unicodedata.normalize("NFKD", letter).casefold()
    if kept := "".join(part for part in decomposed if part in alphabet):
        return kept
    if not decomposed[0].isalpha():
        return ""
    # LATIN SMALL LETTER L WITH STROKE, LATIN SMALL LIGATURE OE, GREEK SMALL LETTER ALPHA
    name = unicodedata.name(decomposed[0], "").partition(" WITH ")[0].rpartition(" ")[2]
    return "".join(part for part in name.lower() if part in alphabet) if name.isalpha() else ""

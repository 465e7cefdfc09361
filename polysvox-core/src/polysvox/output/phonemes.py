"""A sentence as a string of phones, for other synthesizers and for training them."""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypedDict

from polysvox.analysis.tree import Node
from polysvox.errors import PolysvoxError
from polysvox.lingware.language import Language
from polysvox.output.symbol_sets import EDGE, SymbolSet
from polysvox.phonology.representation import Accent
from polysvox.phonology.symbols import MAIN, SECONDARY, Symbol
from polysvox.phonology.transcription import Phonology, SaidWord

STRESSES = ("sentence", "dictionary", "none")
_STRESS_MARK = re.compile(f"[{MAIN.text}{SECONDARY.text}]")
_CLOSING, _OPENING, _FINAL = ",.;:!?…)", "(¿¡", ".!?…"
_APOSTROPHES = {"'", "’"}


class Notation(TypedDict, total=False):
    symbols: str
    stress: str
    keep_punctuation: bool
    language_marks: bool
    phone_separator: str
    syllable_separator: str
    word_separator: str
    sentence_separator: str


class _Sound(NamedTuple):
    symbol: Symbol  # a phone, or the stress mark before one
    language: str
    syllable: int
    shown: str  # for a stress mark, what it is in this sentence


@dataclass
class _Token:
    """A word, with the punctuation that clings to it."""

    said: list[SaidWord]
    before: str = ""
    after: str = ""


@dataclass
class PhonemeWriter:
    symbols: SymbolSet
    stress: str = "sentence"
    keep_punctuation: bool = True
    language_marks: bool = False
    phone_separator: str = ""
    syllable_separator: str = ""
    word_separator: str = " "
    sentence_separator: str = "\n"

    def __post_init__(self) -> None:
        if self.stress not in STRESSES:
            raise PolysvoxError(f"the stress '{self.stress}' is not one of {', '.join(STRESSES)}")

    def sentence(
        self,
        text: str,
        root: Node,
        said: Sequence[SaidWord],
        phonology: Phonology,
        languages: Mapping[str, Language],
    ) -> str:
        written, language = [], ""
        for token in self._tokens(text, root, said):
            sounds = list(self._sounds(token.said, phonology))
            spelt = "".join(each.text for each in token.said)
            word = self._word(self._spellings(spelt, sounds, languages), sounds, language)
            language = sounds[-1].language if sounds else language
            written.append(token.before + word + token.after)
        return self.word_separator.join(filter(None, written))

    def _tokens(self, text: str, root: Node, said: Sequence[SaidWord]) -> list[_Token]:
        by_word = {at: list(own) for at, own in itertools.groupby(said, lambda each: each.word)}
        tokens: list[_Token] = []
        opened, last = "", None
        for index, word in enumerate(root.words()):
            if own := by_word.get(index):
                if last and tokens and _is_elided(text, last, word, tokens[-1].said[-1], own[0]):
                    tokens[-1].said.append(own.pop(0))
                for each in own:
                    tokens.append(_Token([each], opened))
                    opened = ""
                last = word
            elif marks := self._marks(text[word.start : word.end]):
                side = "closes" if marks in _CLOSING else _side(text, word)
                if side == "opens" or (opened and side == "closes"):
                    opened += marks
                elif side == "alone":
                    tokens.append(_Token([], marks))
                    last = None
                elif tokens and not tokens[-1].after.endswith(marks):  # two marks may give one
                    tokens[-1].after += marks
        # The full stop of an abbreviation may end the sentence too.
        if last and tokens and last.end == root.end and text[last.end - 1 : last.end] in _FINAL:
            tokens[-1].after += self._marks(text[last.end - 1 : last.end])
        return tokens if said else []

    def _marks(self, text: str) -> str:
        table = self.symbols.punctuation if self.keep_punctuation else {}
        return table.get(text.strip()) or "".join(table.get(mark, "") for mark in text)

    def _sounds(self, words: Sequence[SaidWord], phonology: Phonology) -> Iterator[_Sound]:
        shown = iter([mark for word in words for mark in self._stress_marks(word, phonology)])
        joined = tuple(symbol for word in words for symbol in word.sounds)
        for number, syllable in enumerate(phonology.syllables(joined) if joined else ()):
            vowel = next((symbol for symbol in syllable if symbol.is_vowel), None)
            for symbol in syllable:
                if symbol.is_phone:
                    yield _Sound(symbol, symbol.language, number, "")
                elif symbol in (MAIN, SECONDARY) and vowel:
                    yield _Sound(symbol, vowel.language, number, next(shown, ""))

    def _stress_marks(self, word: SaidWord, phonology: Phonology) -> list[str]:
        """What becomes of each of the word's own. A longer function word is weak, but not flat."""
        syllables = phonology.syllables(word.sounds)
        marks = [each for syllable in syllables for each in syllable if each in (MAIN, SECONDARY)]
        if self.stress == "dictionary" or (
            self.stress == "sentence" and word.accent != Accent.NONE
        ):
            return [mark.text for mark in marks]
        is_weak = self.stress == "sentence" and len(syllables) > 1
        return [SECONDARY.text if is_weak and mark is MAIN else "" for mark in marks]

    def _word(
        self, spellings: Iterator[tuple[_Sound, str]], sounds: Sequence[_Sound], said: str
    ) -> str:
        """`said` is the language of the phone before."""
        stress = {sound.syllable: sound.shown for sound in sounds if sound.shown}
        syllables: dict[int, list[str]] = {}
        waiting = ""  # a stress mark, which is written with the next phone
        for sound, spelling in spellings:
            phones = syllables.setdefault(sound.syllable, [])
            mark = self.symbols.stress(stress.get(sound.syllable, ""))
            if self.symbols.stress_starts_syllable:
                waiting, spelling = "" if phones else mark, _STRESS_MARK.sub("", spelling)
            body = spelling.rstrip(MAIN.text + SECONDARY.text)
            if body:
                switch = self.language_marks and sound.language != said
                written = waiting + mark.join(_STRESS_MARK.split(body))
                phones.append(f"({sound.language})" * switch + written)
                said, waiting = sound.language, ""
            waiting = mark if body != spelling else waiting
        parts = (self.phone_separator.join(phones) for phones in syllables.values() if phones)
        return (self.syllable_separator or self.phone_separator).join(parts).strip()

    def _spellings(
        self, word: str, sounds: Sequence[_Sound], languages: Mapping[str, Language]
    ) -> Iterator[tuple[_Sound, str]]:
        """Each stretch of one language by that language's table."""
        padded = [*sounds[:1], *sounds, *sounds[-1:]]
        texts = [EDGE, *(sound.symbol.text for sound in sounds), EDGE]
        for code, group in itertools.groupby(range(len(padded)), lambda at: padded[at].language):
            places = list(group)
            symbols = [texts[at] for at in places]
            for at, spelling in self.symbols.spell(symbols, languages[code], word):
                yield padded[places[at]], spelling


def _side(text: str, mark: Node) -> str:
    """Whether a mark opens the next word, closes the last, or stands alone as a dash does."""
    first = text[mark.start]
    follows_blank = not text[max(0, mark.start - 1) : mark.start].strip()
    precedes_blank = not text[mark.end : mark.end + 1].strip()
    if first in _OPENING or first in _CLOSING:
        return "opens" if first in _OPENING else "closes"
    if follows_blank and precedes_blank:
        return {"«": "opens", "»": "closes"}.get(first, "alone")
    return "opens" if follows_blank else "closes"


def _is_elided(text: str, first: Node, second: Node, left: SaidWord, right: SaidWord) -> bool:
    """Whether two words are said as one: l'homme, it's."""
    seam = set(text[max(0, first.end - 1) : second.start + 1])
    whole = all(any(symbol.is_vowel for symbol in word.sounds) for word in (left, right))
    return first.end == second.start and (not whole or bool(seam & _APOSTROPHES))

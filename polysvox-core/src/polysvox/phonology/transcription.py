"""The phonological component (2005, Figure 2): a syntax tree in, its representation out."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from polysvox.analysis.tree import SentenceTree
from polysvox.lingware.language import Language, Pair
from polysvox.phonology.loading import read_phonology
from polysvox.phonology.phrasing import ProsodicPattern, WordGroup, make_phrases
from polysvox.phonology.representation import Accent, Phone, Phrase, Syllable, Utterance
from polysvox.phonology.rewriting import AppliedRule, RuleSet
from polysvox.phonology.rule_set import PhonologicalLingware
from polysvox.phonology.rules import Rule
from polysvox.phonology.sentence import Sentence
from polysvox.phonology.stress import settle
from polysvox.phonology.styles import resolve_optional, says_optional
from polysvox.phonology.syllables import Syllabifier, without_optional
from polysvox.phonology.symbols import BLANK, MAIN, SECONDARY, Sounds, Symbol
from polysvox.phonology.words import WordBuilder

__all__ = ["AppliedRule", "Phonology", "Transcription", "resolve_optional"]


class SaidWord(NamedTuple):
    word: int  # its index among the words of the tree, each of which may be several
    text: str  # what is said, in small letters
    sounds: Sounds
    accent: Accent


@dataclass(frozen=True, slots=True)
class Transcription:
    utterance: Utterance  # optional phones are still marked
    word_ipa: tuple[str, ...]  # for each word of the tree, in the chosen style
    applied: tuple[AppliedRule, ...] = ()
    words: tuple[SaidWord, ...] = ()


class Phonology:
    def __init__(
        self, languages: Mapping[str, Language], pairs: Sequence[Pair], style: str = "formal"
    ) -> None:
        self._languages, self._style, self._says_optional = languages, style, says_optional(style)
        self._builder = WordBuilder(languages)
        own = {code: read_phonology(language, [language]) for code, language in languages.items()}
        self._syllabifier = Syllabifier(
            {code: lingware.onsets for code, lingware in own.items()},
            {code for code, lingware in own.items() if lingware.syllables_span_words},
        )
        self._nucleus_last = {code for code, lingware in own.items() if lingware.nucleus_last}
        # By their owners: the code of a language, or the two of a pair.
        self._lingware: dict[tuple[str, ...], PhonologicalLingware] = {
            (code,): lingware for code, lingware in own.items()
        }
        for pair in pairs:
            if pair.base in languages and pair.foreign in languages:
                both = [languages[pair.base], languages[pair.foreign]]
                self._lingware[pair.base, pair.foreign] = read_phonology(pair, both)
        self._stems = {stem for lingware in self._lingware.values() for stem in lingware.stems}
        self._rules = {
            owners: [self._rule_set(rules, owners) for rules in (each.stress_rules, each.rules)]
            for owners, each in self._lingware.items()
        }

    def _rule_set(self, rules: Sequence[Rule], owners: Sequence[str]) -> RuleSet:
        return RuleSet(rules, owners, self._builder.symbols, self._syllabifier)

    def transcribe(
        self, sentence: SentenceTree, emphasised: Collection[int] = (), trace: bool = False
    ) -> Transcription:
        """`emphasised` holds indexes into the tree's words. `trace` lists the rules that fired."""
        indexed = Sentence(sentence.root, self._builder, self._stems, self._style)
        # The sentence's language goes first, so that an inclusion's own has the last word.
        owners = sorted(
            (codes for codes in self._lingware if indexed.languages.issuperset(codes)),
            key=lambda codes: (len(codes), codes[0] != indexed.language, codes),
        )
        groups = make_phrases(indexed, self._patterns(owners), self._nucleus_last, emphasised)
        applied: list[AppliedRule] = []
        for codes in owners:
            self._rules[codes][0].apply(indexed, applied if trace else None)
        for word in indexed.words:
            side = self._languages[word.language].word_stress
            word.sounds = settle(word.sounds, side, bool(word.accent))
        for codes in owners:
            self._rules[codes][1].apply(indexed, applied if trace else None)
        utterance = Utterance(indexed.language, self._phrases(groups))
        words = tuple(
            SaidWord(word.index, word.text, word.sounds, word.accent) for word in indexed.words
        )
        return Transcription(utterance, self._word_ipa(indexed), tuple(applied), words)

    def syllables(self, sounds: Sounds) -> list[Sounds]:
        """Those of a word, as the style has it."""
        return self._syllabifier.split(sounds if self._says_optional else without_optional(sounds))

    def _patterns(self, owners: Sequence[tuple[str, ...]]) -> list[ProsodicPattern]:
        lingware = [self._lingware[codes] for codes in owners]
        general = [pattern for each in lingware for pattern in each.general_patterns]
        return general + [pattern for each in lingware for pattern in each.patterns]

    def _word_ipa(self, sentence: Sentence) -> tuple[str, ...]:
        ipa = [""] * sentence.word_count
        for word in sentence.words:
            spoken = self._syllabifier.ipa(word.sounds, self._says_optional)
            ipa[word.index] = f"{ipa[word.index]} {spoken}".strip()
        return tuple(ipa)

    def _phrases(self, groups: Sequence[WordGroup]) -> tuple[Phrase, ...]:
        phrases = []
        for group in groups:
            syllables = self._syllables(group)
            if syllables:
                phrases.append(Phrase(group.type, syllables, group.boundary))
            elif phrases and not group.boundary:
                phrases[-1] = Phrase(group.type, phrases[-1].syllables)
        return tuple(phrases)

    def _syllables(self, group: WordGroup) -> tuple[Syllable, ...]:
        sounds = tuple([symbol for word in group.words for symbol in (BLANK, *word.sounds)])
        words, word, starts_word = iter(group.words), group.words[0], True
        syllables = []
        for symbols in self._syllabifier.split(sounds):
            phones, accent, optional = [], Accent.NONE, False
            for symbol in symbols:
                if symbol.is_phone:
                    phones.append(_phone(symbol, word.index, starts_word))
                    starts_word = False
                    optional = optional or (symbol.optional and symbol.is_vowel)
                elif symbol is BLANK:
                    word, starts_word = next(words), True
                elif symbol is MAIN:
                    # A longer function word has no accent, but is not flat either.
                    accent = word.accent or (Accent.FOURTH if word.syllables > 1 else Accent.NONE)
                elif symbol is SECONDARY and word.accent:
                    accent = Accent.FOURTH
            if phones:
                syllables.append(Syllable(tuple(phones), accent, optional))
        return tuple(syllables)


@lru_cache(maxsize=1 << 12)
def _phone(symbol: Symbol, word: int, starts_word: bool) -> Phone:
    return Phone(symbol.text, symbol.language, word, starts_word, symbol.optional)

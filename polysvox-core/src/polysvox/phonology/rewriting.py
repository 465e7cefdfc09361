"""Applying multi-context rules to a sentence (2004, Section 4)."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from polysvox.errors import Location
from polysvox.phonology.patterns import Match, find_matches
from polysvox.phonology.rules import SAME, SAME_OPTIONAL, Rule
from polysvox.phonology.sentence import MORPH, Sentence, SpokenWord
from polysvox.phonology.stress import place_marks
from polysvox.phonology.syllables import Syllabifier
from polysvox.phonology.symbols import (
    BLANK,
    PHRASE_BREAK,
    WORD_EDGE,
    Sounds,
    Symbol,
    bracket,
    letter,
    written,
)

_REMEMBERED_WORDS = 1 << 12
_REMEMBERED_RESULTS = 1 << 13
# One table for all languages and pairs: a table each would go on filling for hours.
_results: dict[object, Sounds] = {}
_OPEN = (bracket("[", *WORD_EDGE), bracket("[", *WORD_EDGE, PHRASE_BREAK))
_CLOSE = (bracket("]", *WORD_EDGE), bracket("]", *WORD_EDGE, PHRASE_BREAK))


class AppliedRule(NamedTuple):
    word: int  # its index among the words of the tree
    origin: Location
    before: str  # the spoken word's sounds
    after: str


class _Stretch(NamedTuple):
    """Part of a word's sounds, and where on the tape it starts."""

    at: int
    word: SpokenWord
    start: int
    end: int


_Tape = tuple[list[Symbol], list[_Stretch]]
# For each word: what replaces the symbol at an index, and what is inserted after it.
_Edits = dict[SpokenWord, tuple[dict[int, Sounds], dict[int, Sounds]]]


class RuleSet:
    """Rules in their order. `owners` is their language, or the two of their pair."""

    def __init__(
        self,
        rules: Sequence[Rule],
        owners: Sequence[str],
        symbols: Mapping[str, Mapping[str, Symbol]],
        syllabifier: Syllabifier,
    ) -> None:
        self._owners, self._symbols, self._syllabifier = owners, symbols, syllabifier
        self._steps: list[Rule | _WordRules] = []
        for on_one_word, run in groupby(rules, _is_on_one_word):
            together = list(run)
            self._steps += [_WordRules(together)] if on_one_word else together

    def apply(self, sentence: Sentence, trace: list[AppliedRule] | None) -> None:
        for step in self._steps:
            if isinstance(step, Rule):
                matches = find_matches(step.pattern, sentence)
                if matches:
                    self._rewrite(step, self._tapes(step, sentence, matches), trace)
                continue
            for word in sentence.words:
                if step.keys.isdisjoint(word.keys):
                    continue
                key = step.key(sentence, word)
                if trace is None and (known := _results.get(key)):
                    word.sounds = known
                    continue
                for rule in step.matching(sentence, word):
                    if rule.sees_syllables:
                        word.sounds = self._syllabifier.marked(word.sounds)
                    tape = _word_tape(word, rule.pattern.elements[0].letters)
                    if rule.may_apply(tape[0]):
                        self._rewrite(rule, [tape], trace)
                _remember(key, word.sounds)

    def _tapes(self, rule: Rule, sentence: Sentence, matches: Iterable[Match]) -> Iterator[_Tape]:
        if rule.sees_syllables:
            for word in sentence.words:
                word.sounds = self._syllabifier.marked(word.sounds)
        for match in matches:
            items = (item for _, item in match)
            words = (word for item in items for word in sentence.word_at[item.start : item.end])
            for phrase in dict.fromkeys(word.phrase for word in words):
                tape = _tape(sentence, match, phrase)
                if rule.may_apply(tape[0]):
                    yield tape

    def _rewrite(self, rule: Rule, tapes: Iterable[_Tape], trace: list[AppliedRule] | None) -> None:
        edits: _Edits = {}
        for tape in tapes:
            self._collect(rule, tape, edits)
        for word, (replaced, inserted) in edits.items():
            sounds = list(inserted.get(-1, ()))
            for index, symbol in enumerate(word.sounds):
                sounds += replaced.get(index, (symbol,))
                sounds += inserted.get(index, ())
            before, word.sounds = word.sounds, place_marks(sounds)
            if trace is not None and before != word.sounds:
                trace.append(
                    AppliedRule(word.index, rule.origin, written(before), written(word.sounds))
                )

    def _collect(self, rule: Rule, tape: _Tape, edits: _Edits) -> None:
        symbols, stretches = tape
        # The symbol before a stretch has a place too: a rule may insert after it.
        places = {
            at + index - start: (word, index)
            for at, word, start, end in stretches
            for index in range(start - 1, end)
        }
        for change, found in rule.sites(symbols):
            targets = [places[at] for at in found if at in places]
            if len(targets) < len(found):
                continue
            languages = [_language_at(*target) for target in targets]
            if len(self._owners) == 1 and set(languages) != set(self._owners):
                continue
            word, index = targets[0]
            old = symbols[found[0]] if change.old else None
            new = tuple(self._symbol(text, languages[0], old) for text in change.new)
            if not old:
                edits.setdefault(word, ({}, {}))[1].setdefault(index, new)
            elif all(_is_changeable(symbols[at]) for at in found) and not any(
                word in edits and index in edits[word][0] for word, index in targets
            ):
                for number, (word, index) in enumerate(targets):
                    edits.setdefault(word, ({}, {}))[0][index] = () if number else new

    def _symbol(self, text: str, language: str, old: Symbol | None) -> Symbol:
        """A new phone is of its morph's language if that has it. It stays optional if it was."""
        optional = text == SAME_OPTIONAL or (old is not None and old.optional)
        if old and text in (SAME, SAME_OPTIONAL):
            if not old.is_phone:
                return old
            text, language = old.text, old.language
        sets = (self._symbols[code] for code in (language, *self._owners))
        symbols = next(symbols for symbols in sets if text in symbols)
        return symbols.get(f"({text})", symbols[text]) if optional else symbols[text]


class _WordRules:
    """Consecutive rules that each see one spoken word."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self._rules = [(rule, rule.pattern.elements[0].alternatives) for rule in rules]
        alternatives = [each for _, alternatives in self._rules for each in alternatives]
        self.keys = {each.key for each in alternatives}
        tested = {condition.feature for each in alternatives for condition in each.conditions}
        self._features = sorted(tested - {"TEXT", "STYLE"})

    def key(self, sentence: Sentence, word: SpokenWord) -> object:
        """These rules, and all that they can see of a word."""
        values = [sentence.values(word, feature) for feature in self._features]
        edges = word.opens_phrase, word.closes_phrase
        return self, word.sounds, word.text, word.keys, word.languages, edges, *values

    def matching(self, sentence: Sentence, word: SpokenWord) -> Iterator[Rule]:
        for rule, alternatives in self._rules:
            for each in alternatives:
                if each.key in word.keys and (not each.conditions or each.allows(sentence, word)):
                    yield rule
                    break


def _remember(key: object, sounds: Sounds) -> None:
    if len(_results) >= _REMEMBERED_RESULTS:
        _results.clear()
    _results[key] = sounds


def _is_on_one_word(rule: Rule) -> bool:
    first, *others = rule.pattern.walk()
    keys = (each.key for each in first.alternatives)
    return not others and all("@" in key and not key.startswith(f"{MORPH}@") for key in keys)


def _is_changeable(symbol: Symbol) -> bool:
    return bool(symbol.language) or (symbol.hidden and not symbol.is_boundary)


def _language_at(word: SpokenWord, index: int) -> str:
    if len(word.languages) == 1:
        return word.language
    return word.languages[sum(symbol.seam for symbol in word.sounds[: index + 1])]


@lru_cache(maxsize=_REMEMBERED_WORDS)
def _letters(text: str) -> Sounds:
    return (bracket("{"), *map(letter, text), bracket("}"))


def _word_tape(word: SpokenWord, with_letters: bool) -> _Tape:
    letters = _letters(word.text) if with_letters else ()
    tape = [*letters, _OPEN[word.opens_phrase], *word.sounds, _CLOSE[word.closes_phrase]]
    return tape, [_Stretch(len(letters) + 1, word, 0, len(word.sounds))]


def _tape(sentence: Sentence, match: Match, phrase: range) -> _Tape:
    """What a match selects within one phrase, as in `{amis}[ami][ɑ̃sjɛ̃]`."""
    tape: list[Symbol] = []
    stretches: list[_Stretch] = []
    for element, item in match:
        start, end = max(item.start, phrase.start), min(item.end, phrase.stop)
        if start >= end and (item.start < item.end or not phrase.start <= start <= phrase.stop):
            continue
        if element.letters:
            tape += _letters(sentence.text(item))
        if not element.sounds or start >= end:
            continue
        for word in sentence.words_in(start, end):
            first, last = 0, len(word.sounds)
            opening, closing = _OPEN[word.opens_phrase], _CLOSE[word.closes_phrase]
            if start > word.start or end < word.end:
                seams = [index for index, symbol in enumerate(word.sounds) if symbol.seam]
                if start > word.start:
                    first = seams[start - word.start - 1] + 1
                    opening = bracket("[", *sorted(word.sounds[first - 1].names))
                if end < word.end:
                    last = seams[end - word.start - 1]
                    closing = bracket("]", *sorted(word.sounds[last].names))
            tape.append(BLANK if word.start > start else opening)
            stretches.append(_Stretch(len(tape), word, first, last))
            tape += word.sounds[first:last]
        tape.append(closing)
    return tape, stretches

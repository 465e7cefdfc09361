"""What is known of a chunk's language without its context, and its readings in each base.

Word analysis keeps only the cheap readings, so a name or a unit that the base language lacks
would have to be foreign. Here the base language gets a reading of its own for those.
"""

import functools
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from polysvox.analysis.costs import Costs, Shape
from polysvox.analysis.mixing.frequencies import FREQUENCIES_FILE, UNLISTED, Frequencies
from polysvox.analysis.mixing.readings import MARK, Reading, ReadingDescriber
from polysvox.analysis.parser.edges import UNLIMITED
from polysvox.analysis.unknown.ngram import load_fitted
from polysvox.analysis.words.choices import Choice
from polysvox.analysis.words.figures import Placed
from polysvox.analysis.words.lexemes import Lexeme
from polysvox.analysis.words.words import WordAnalyser
from polysvox.lingware.language_set import LanguageSet

_CACHED = 4_000
_WITHOUT_READING = 100  # what a language is taken to cost more, where word analysis dropped it
# How much rarer than abroad a name, and another word, may be and still get a native reading.
_NAME_ABROAD, _WORD_ABROAD = 35, 20
_NAME_RIVAL = 30
_LETTERS = re.compile(r"[^\W\d_]+")


@dataclass(slots=True, eq=False)
class Profile:
    text: str
    figures: tuple[Placed, ...] | None
    readings: list[Reading]
    main: Reading  # the cheapest reading of the chunk's longest word
    costs: list[int]  # of the whole chunk by language, over the cheapest
    lacking: set[int]  # the languages that cannot read all of it
    cheapest: int
    is_capital: bool
    is_name: bool
    is_users: bool  # a user's lexicon has settled it
    offers: dict[object, object] = field(default_factory=dict)  # the scorer's cache

    @property
    def is_ordinary(self) -> bool:
        """Whether it is a listed word that shows a sentence's language, as names do not."""
        main = self.main
        return main.known and not (self.is_name or main.is_neutral or main.kind == MARK)

    @property
    def anchor(self) -> int:
        """A place inside the main word, which each path through the chunk passes once."""
        choice = self.main.choice
        return choice.start + len(self.text[choice.start : choice.end].rstrip()) // 2

    def at_anchor(self, readings: Sequence[Reading]) -> list[Reading]:
        anchor = self.anchor
        return [each for each in readings if each.choice.start <= anchor < each.choice.end]


class Profiler:
    def __init__(self, lingware: LanguageSet, costs: Costs, words: WordAnalyser) -> None:
        self._codes, self._words = costs.codes, words
        self._has_user_words = lingware.has_user_words
        self._describer = ReadingDescriber(lingware, costs)
        self._tables = [
            load_fitted(each.language.folder / FREQUENCIES_FILE, Frequencies)
            for each in lingware.languages.values()
        ]
        self.counted = {index for index, table in enumerate(self._tables) if table}
        self.profile = functools.lru_cache(_CACHED)(self._profile)
        self.rarities = functools.lru_cache(_CACHED)(self._rarities)
        self.spelling_cost = functools.lru_cache(_CACHED)(self._spelling_cost)

    def describe(self, choices: Sequence[Choice], text: str) -> list[Reading]:
        return [each for choice in choices for each in self._describer.describe(choice, text)]

    def native_readings(self, profile: Profile, base: int) -> list[Reading]:
        """Those that the base language needs besides the profile's own."""
        if profile.is_users:
            return []
        added = [
            replace(each, choice=replace(each.choice, loans=False), heard=base)
            for each in profile.readings
            if each.kind == "name" and each.language == base != each.heard
            if not (each.mixed or each.choice.is_mixed)
        ]
        if base in profile.lacking and self._may_be_native(profile, base):
            code, figures = self._codes[base], profile.figures
            own = figures and tuple(each for each in figures if each.source.language == code)
            choices = self._words.analyse(profile.text, code, own)
            if all(choice.readings for choice in choices):
                added += self.describe(choices, profile.text)
        return added

    def _may_be_native(self, profile: Profile, base: int) -> bool:
        if any(each.is_neutral for each in profile.readings if each.language != base):
            return True
        if base not in self.counted:
            return False
        rarities = self.rarities(profile.main.word)
        rarer = rarities[base] - min(rarities)
        if profile.is_name:
            return rarer <= _NAME_ABROAD
        return rarities[base] < UNLISTED and rarer <= _WORD_ABROAD

    def _profile(
        self, text: str, choices: Sequence[Choice], figures: tuple[Placed, ...] | None
    ) -> Profile:
        readings = self.describe(choices, text)
        main = min(readings, key=lambda each: (-len(each.word), each.choice.cost))
        costs = [path_cost(readings, len(text), index) for index in range(len(self._codes))]
        cheapest = min(*costs, path_cost(readings, len(text)))
        is_capital = main.choice.shape in (Shape.CAPITALISED, Shape.CAPITALS)
        names = (each for each in readings if each.kind == "name" and each.word == main.word)
        return Profile(
            text,
            figures,
            readings,
            main,
            [min(cost - cheapest, _WITHOUT_READING) for cost in costs],
            {index for index, cost in enumerate(costs) if cost == UNLIMITED},
            cheapest,
            is_capital,
            is_capital and any(x.choice.cost <= main.choice.cost + _NAME_RIVAL for x in names),
            self._has_user_words and _is_users(main.choice) and not any(x.barred for x in choices),
        )

    def _rarities(self, word: str) -> list[int]:
        """The word's penalty in each language's text."""
        return [table.penalty(word) if table else UNLISTED for table in self._tables]

    def _spelling_cost(self, word: str, language: int) -> int:
        letters = self._words.lookups[self._codes[language]].letters
        return sum(letters.running_costs(run)[-1] for run in _LETTERS.findall(word))


def path_cost(readings: Sequence[Reading], size: int, language: int | None = None) -> int:
    """Of the cheapest way through a chunk, in one language or in any."""
    costs = {0: 0}
    for each in readings:
        choice = each.choice
        if language in (None, each.language) and choice.start in costs:
            cost = costs[choice.start] + choice.cost
            if cost < costs.get(choice.end, UNLIMITED):
                costs[choice.end] = cost
    return costs.get(size, UNLIMITED)


def _is_users(choice: Choice) -> bool:
    leaves = (edge.leaf for _, word in choice.readings[:1] for edge in word.terminals())
    return any(isinstance(leaf, Lexeme) and leaf.entry.overrides for leaf in leaves)

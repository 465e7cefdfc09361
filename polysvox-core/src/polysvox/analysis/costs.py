"""The penalties that no rule states: word classes in a row, letter case, switches and fragments.

All are 10 times a negative natural logarithm, like the penalties in lingware.
"""

from enum import IntEnum

import numpy as np

from polysvox.lingware.classes import CLASSES, SHAPES, ClassStatistics
from polysvox.lingware.language_set import LanguageSet

# Entering another language where no inclusion rule does it, by the class of the first word.
SWITCH = {"PROPN": 40, "NOUN": 55, "ADJ": 65, "INTJ": 60, "PUNCT": 80, "STOP": 80}
OTHER_SWITCH = 75
SWITCH_AT_MARK = -15  # languages change more readily at punctuation
SWITCH_BACK = 5
# Figures and symbols belong to no language, so they start no inclusion, with a rule or without.
SWITCH_AT_FIGURE = 45
# Each foreign word: function words and verbs show the base language best.
FOREIGN_WORD = {
    "PROPN": 1,
    "NOUN": 3,
    "ADJ": 4,
    "NUM": 4,
    "PUNCT": 2,
    "STOP": 2,
    "DET": 10,
    "ADP": 8,
}
OTHER_FOREIGN_WORD = 14
FOREIGN_CAPITAL = 8  # titles and names capitalise words of any class
FOREIGN_LOWER_CASE = 6  # so that an inclusion does not swallow the homograph beside it
FOREIGN_MEASURE = 75  # 16 GB, 4K, Charles III: no unit, letter or name takes its number abroad
FOREIGN_MIXED_WORD = 35  # an inclusion within an inclusion, which only fragments can hold

FRAGMENT = 10
NO_PARSE = 30
NO_STOP = 45  # a sentence that ends with its paragraph, without a mark
LOWER_CASE_START = 45
BASE_CHANGE = 20  # between sentences, until paragraph analysis has its say


class Shape(IntEnum):
    LOWER = 0
    CAPITALISED = 1
    CAPITALS = 2
    NONE = 3  # no letters, or their case tells nothing
    FIGURE = 4  # a digit stands before any letter
    ROMAN = 5  # capitals that spell a small Roman numeral


class Costs:
    """Tables by base language and tag. A tag stands for a word's language and class; 0 is START."""

    def __init__(self, lingware: LanguageSet) -> None:
        self.codes = list(lingware.languages)
        self._statistics = {code: each.classes for code, each in lingware.languages.items()}
        self._pair_switch = {(pair.base, pair.foreign): pair.switch for pair in lingware.pairs}
        self.tags = [(code, name) for code in self.codes for name in CLASSES]
        self._indexes = {tag: index for index, tag in enumerate(self.tags)}
        bases = self.codes
        # [base][previous][next]: inside a constituent, and between fragments.
        self.joined: list[list[list[int]]] = []
        self.loose: list[list[list[int]]] = []
        for base in bases:
            joined, loose = self._transitions(base)
            self.joined.append(joined.tolist())
            self.loose.append(loose.tolist())
        self.loose_into = [list(zip(*table, strict=True)) for table in self.loose]
        # By tag, for a sentence that ends without a mark.
        self.before_stop = [
            self._statistics[code].transitions.get(name, {}).get("STOP", 0)
            for code, name in self.tags
        ]
        # [tag][shape][base]
        self.word = [
            [[self._word(base, *tag, shape) for base in bases] for shape in Shape]
            for tag in self.tags
        ]
        # [tag][shape][base]: a quoted word tells nothing of the language around the quotation.
        self.quoted_word = [[[min(costs)] * len(bases) for costs in row] for row in self.word]

    def tag(self, language: str, word_class: str) -> int:
        return self._indexes[language or self.codes[0], word_class]

    def _transitions(self, base: str) -> tuple[np.ndarray, np.ndarray]:
        bigrams = {
            code: np.array(
                [[each.transitions.get(a, {}).get(b, 0) for b in CLASSES] for a in CLASSES]
            )
            for code, each in self._statistics.items()
        }
        languages = np.array([code for code, _ in self.tags])
        previous = np.array([base if name == "START" else code for code, name in self.tags])
        changes = previous[:, None] != languages
        count = len(self.codes)
        within = np.tile(np.hstack([bigrams[code] for code in self.codes]), (count, 1))
        entering = np.tile(bigrams[base], (count, count))
        entering += [self._entrance(base, *tag) for tag in self.tags]
        switches = [
            [self._switch(base, at_mark, *tag) for tag in self.tags] for at_mark in (False, True)
        ]
        switching = np.array(switches)[[int(name == "PUNCT") for _, name in self.tags]]
        return np.where(changes, entering, within), np.where(changes, entering + switching, within)

    def _entrance(self, base: str, language: str, word_class: str) -> int:
        """What entering a foreign language costs, whether or not a rule includes it."""
        if language == base:
            return 0
        figure = SWITCH_AT_FIGURE if word_class in ("NUM", "SYM") else 0
        return figure + self._pair_switch.get((base, language), 0)

    def _switch(self, base: str, at_mark: bool, language: str, word_class: str) -> int:
        if language == base:
            return 0 if at_mark or word_class in ("PUNCT", "STOP") else SWITCH_BACK
        cost = SWITCH.get(word_class, OTHER_SWITCH)
        return cost + (SWITCH_AT_MARK if at_mark else 0)

    def _word(self, base: str, language: str, word_class: str, shape: Shape) -> int:
        cost = _case(self._statistics[language], word_class, shape)
        if language == base:
            return cost
        # A foreign word may be written as either language would.
        cost = min(cost, _case(self._statistics[base], word_class, shape))
        if shape is Shape.CAPITALISED:
            cost = min(cost, FOREIGN_CAPITAL)
        elif shape is Shape.LOWER:
            cost += FOREIGN_LOWER_CASE
        elif shape in (Shape.FIGURE, Shape.ROMAN) and word_class in ("NOUN", "PROPN"):
            cost += FOREIGN_MEASURE
        return cost + FOREIGN_WORD.get(word_class, OTHER_FOREIGN_WORD)


def _case(statistics: ClassStatistics, word_class: str, shape: Shape) -> int:
    if shape is Shape.ROMAN:
        shape = Shape.CAPITALS
    return 0 if shape >= Shape.NONE else statistics.shapes.get(word_class, {}).get(SHAPES[shape], 0)

"""The penalties that no rule states: word classes in a row, letter case, switches and fragments.

They come from `classes.toml` and `costs.toml`, and are laid out here as the parser reads them.
"""

import re
from enum import IntEnum

import numpy as np

from polysvox.lingware.classes import CLASSES, SHAPES, ClassStatistics, group_of
from polysvox.lingware.language_set import LanguageSet
from polysvox.lingware.penalties import default_penalties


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
        quotations = (x.language.forms.patterns["quotation"] for x in lingware.languages.values())
        self.quotation = re.compile("|".join(dict.fromkeys(quotations)))
        self._statistics = {code: each.classes for code, each in lingware.languages.items()}
        self._penalties = {code: each.penalties for code, each in lingware.languages.items()}
        self.sentences = default_penalties()["sentences"]
        self.fragments = [each["fragments"] for each in self._penalties.values()]
        self.foreign = [each["foreign"] for each in self._penalties.values()]
        self.weights = [each.weights for each in lingware.languages.values()]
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
        names = np.array([name == "PROPN" for _, name in self.tags])
        entering += np.outer(names, names) * self._weight(base, base, "names_differ")
        switches = [
            [self._switch(base, at_mark, *tag) for tag in self.tags] for at_mark in (False, True)
        ]
        switching = np.array(switches)[[int(name == "PUNCT") for _, name in self.tags]]
        return np.where(changes, entering, within), np.where(changes, entering + switching, within)

    def _entrance(self, base: str, language: str, word_class: str) -> int:
        """What entering a foreign language costs, whether or not a rule includes it."""
        if language == base:
            return 0
        figure = self._penalties[base]["switch"]["at_figure"] if word_class in ("NUM", "SYM") else 0
        fitted = self._weight(base, language, f"enter.{group_of(word_class)}")
        return figure + fitted + self._pair_switch.get((base, language), 0)

    def _weight(self, base: str, language: str, feature: str) -> int:
        """A language without a model mixes by the default costs."""
        own, other = (self.weights[self.codes.index(code)] for code in (base, language))
        return round(own.get(feature, 0)) if other else 0

    def _switch(self, base: str, at_mark: bool, language: str, word_class: str) -> int:
        switch = self._penalties[base]["switch"]
        if language == base:
            return 0 if at_mark or word_class in ("PUNCT", "STOP") else switch["back"]
        cost = switch.get(word_class, switch["other"])
        return cost + (switch["at_mark"] if at_mark else 0)

    def _word(self, base: str, language: str, word_class: str, shape: Shape) -> int:
        cost = _case(self._statistics[language], word_class, shape)
        if language == base:
            return cost
        foreign = self._penalties[base]["foreign"]
        # A foreign word may be written as either language would.
        cost = min(cost, _case(self._statistics[base], word_class, shape))
        if shape is Shape.CAPITALISED:
            cost = min(cost, foreign["capital"])
        elif shape is Shape.LOWER:
            cost += foreign["lower_case"]
        elif shape in (Shape.FIGURE, Shape.ROMAN) and word_class in ("NOUN", "PROPN"):
            cost += foreign["measure"]
        return cost + foreign.get(word_class, foreign["other"])


def _case(statistics: ClassStatistics, word_class: str, shape: Shape) -> int:
    if shape is Shape.ROMAN:
        shape = Shape.CAPITALS
    return 0 if shape >= Shape.NONE else statistics.shapes.get(word_class, {}).get(SHAPES[shape], 0)

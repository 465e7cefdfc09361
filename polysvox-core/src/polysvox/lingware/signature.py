"""Declared features and constituents. Each value is a bit, so unification is a bitwise and."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from polysvox.errors import LingwareError
from polysvox.lingware.statements import (
    CategoryDeclaration,
    Constituent,
    Declaration,
    FeatureDeclaration,
    RoleDeclaration,
    Term,
)

UNIVERSAL_TAGS = (
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN",
    "PUNCT", "SCONJ", "SYM", "VERB", "X",
)  # fmt: skip
INCLUSION_ROLES = (
    "noun", "name", "adjective", "adverb", "interjection", "nominal", "noun_phrase",
    "prepositional_phrase", "clause",
)  # fmt: skip
STEM_ROLES = ("noun_stem", "name_stem", "adjective_stem", "verb_stem")
ROLES = (
    "sentence", "paragraph", "unknown_stem", "fragment", "character", *STEM_ROLES, *INCLUSION_ROLES,
)  # fmt: skip

Features = tuple[int, ...]
# No category has this index and bit. They stand for the end of what is being parsed.
BREAK_INDEX, BREAK = 0, 1


@dataclass(eq=False, slots=True)
class Category:
    name: str
    language: str  # empty for a constituent without a suffix
    index: int
    bit: int  # 1 << index. Never a key of a dict: powers of two have only 61 hashes
    feature_names: tuple[str, ...] = ()
    domains: Features = ()
    pos: str | None = None
    _symbols: dict[tuple[Features, bool, int], Symbol] = field(default_factory=dict, repr=False)

    def symbol(self, features: Features, switched: bool = False, ends: int = 0) -> Symbol:
        key = features, switched, ends
        return self._symbols.get(key) or self._symbols.setdefault(key, Symbol(self, *key))


@dataclass(eq=False, slots=True)
class Symbol:
    """A category with its feature values. Interned, so equal symbols are the same object."""

    category: Category
    features: Features
    switched: bool  # the language switching flag (2007, Section 3.2.3)
    ends: int


class Pattern(NamedTuple):
    """A constituent as a rule or an entry writes it."""

    category: Category
    values: Features
    variables: tuple[tuple[int, str], ...]  # each with the index of its feature


class Signature:
    """The constituents of a set of languages, given as a map from suffix to code."""

    def __init__(self, codes: Mapping[str, str]) -> None:
        self._codes = dict(codes)
        self._bits: dict[str, int] = {}
        self._features: dict[tuple[str, str], int] = {}
        self._names: dict[tuple[Category, Features], Mapping[str, frozenset[str]]] = {}
        self._patterns: dict[tuple[str, tuple[Term, ...]], Pattern] = {}
        self._roles: dict[tuple[str, str], list[Constituent]] = {}
        self.categories: dict[str, Category] = {}

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "_patterns": {}}  # few are needed again

    def declare(self, language: str, declarations: Iterable[Declaration]) -> None:
        """Takes all the declarations of a language at once, so that their order is free."""
        declarations = list(declarations)
        for feature in declarations:
            if isinstance(feature, FeatureDeclaration):
                mask = sum({self._bit(value) for value in feature.values})
                if self._features.setdefault((language, feature.name), mask) != mask:
                    problem = f"feature {feature.name} is already declared with other values"
                    raise LingwareError(feature.where, problem)
        for category in declarations:
            if isinstance(category, CategoryDeclaration):
                self._declare_category(language, category)
        for role in declarations:
            if isinstance(role, RoleDeclaration):
                if role.role not in ROLES:
                    problem = f"'{role.role}' is no role; use one of {', '.join(ROLES)}"
                    raise LingwareError(role.constituent.where, problem)
                self.resolve(role.constituent)
                self._roles.setdefault((language, role.role), []).append(role.constituent)

    def role(self, language: str, role: str) -> list[Constituent]:
        return self._roles.get((language, role), [])

    def role_mask(self, language: str, *roles: str) -> int:
        named = (constituent for role in roles for constituent in self.role(language, role))
        return sum({self.category(constituent.category).bit for constituent in named})

    def category(self, name: str) -> Category:
        if name not in self.categories:
            index = len(self.categories) + 1
            _, joint, suffix = name.rpartition("_")
            language = self._codes.get(suffix, "") if joint else ""
            self.categories[name] = Category(name, language, index, 1 << index)
        return self.categories[name]

    def resolve(self, constituent: Constituent) -> Pattern:
        written = constituent.category, constituent.terms
        return self._patterns.get(written) or self._patterns.setdefault(
            written, self._resolve(constituent)
        )

    def _resolve(self, constituent: Constituent) -> Pattern:
        category = self.category(constituent.category)
        names, terms = category.feature_names, constituent.terms
        values, variables = list(category.domains), [""] * len(names)
        by_position = [term for term in terms if not term.feature]
        if by_position and not len(by_position) == len(terms) == len(names):
            problem = f"{category.name} has the features ({', '.join(names)})"
            advice = "give all in order, or some by name" if names else "declare some first"
            raise LingwareError(constituent.where, f"{problem}: {advice}")
        for index, term in enumerate(terms):
            if term.feature:
                if term.feature not in names:
                    problem = f"{category.name} has no feature {term.feature}"
                    raise LingwareError(constituent.where, problem)
                index = names.index(term.feature)
            for value in term.values:
                if not self._bits.get(value, 0) & category.domains[index]:
                    problem = f"'{value}' is no value of {names[index]} in {category.name}"
                    raise LingwareError(constituent.where, problem)
            if term.values:
                values[index] = sum({self._bits[value] for value in term.values})
            variables[index] = term.variable
        named = [(index, variable) for index, variable in enumerate(variables) if variable]
        return Pattern(category, tuple(values), tuple(named))

    def symbol(self, constituent: Constituent) -> Symbol:
        pattern = self.resolve(constituent)
        return pattern.category.symbol(pattern.values)

    def name_features(self, category: Category, features: Features) -> Mapping[str, frozenset[str]]:
        named = self._names.get((category, features))
        if named is None:
            values = list(self._bits)
            named = self._names[category, features] = {
                name: frozenset(values[index] for index in bit_indexes(mask))
                for name, mask in zip(category.feature_names, features, strict=True)
            }
        return named

    def _bit(self, value: str) -> int:
        return self._bits.setdefault(value, 1 << len(self._bits))

    def _declare_category(self, language: str, declaration: CategoryDeclaration) -> None:
        name, features, pos, where = declaration
        if pos is not None and pos not in UNIVERSAL_TAGS:
            raise LingwareError(where, f"'{pos}' is not one of {', '.join(UNIVERSAL_TAGS)}")
        for feature in features:
            if (language, feature) not in self._features:
                raise LingwareError(where, f"feature {feature} is not declared")
        known = name in self.categories
        category = self.category(name)
        if known and (category.feature_names, category.pos) != (features, pos):
            raise LingwareError(where, f"{name} is already declared in another way")
        category.feature_names, category.pos = features, pos
        category.domains = tuple(self._features[language, feature] for feature in features)


def bit_indexes(mask: int) -> Iterable[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest

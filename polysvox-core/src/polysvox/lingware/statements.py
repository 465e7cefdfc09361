"""What lexicon, grammar and declaration files say, before any name is resolved."""

from dataclasses import dataclass, field
from typing import NamedTuple

from polysvox.errors import Location

PARAGRAPH_END = "\u2029"  # <PB>
SENT_END, PARA_END = 1, 2


class Term(NamedTuple):
    feature: str = ""  # empty where the term is given by position
    variable: str = ""
    values: tuple[str, ...] = ()  # empty: any


class Constituent(NamedTuple):
    category: str
    terms: tuple[Term, ...]
    where: Location


class Part(NamedTuple):
    constituent: Constituent
    optional: bool = False
    repeats: bool = False


class Rule(NamedTuple):
    head: Constituent
    body: tuple[Part, ...]
    penalty: int = 1
    invisible: bool = False
    ends: int = 0  # SENT_END, PARA_END or neither


class Entry(NamedTuple):
    constituent: Constituent
    spelling: str
    sounds: str | None  # None: those of `spoken`
    penalty: int = 1
    spoken: str | None = None
    loan: str = ""  # the code of the source language
    loan_spelling: str = ""
    word_end: bool = False
    joins_loan: bool = False
    after: str = ""
    before: str = ""
    overrides: bool = False  # a user's word, which rules out all other readings of its letters
    form: str = ""  # a written template, in place of the spelling; `spoken` is then a template too
    respelt: bool = False  # `spoken` is a user's, and its words are taken as they stand
    base: str = ""  # a user's form that holds only in sentences of this language


class FeatureDeclaration(NamedTuple):
    name: str
    values: tuple[str, ...]
    where: Location


class CategoryDeclaration(NamedTuple):
    category: str
    features: tuple[str, ...]
    pos: str | None  # on words
    where: Location


class RoleDeclaration(NamedTuple):
    role: str
    constituent: Constituent


Declaration = FeatureDeclaration | CategoryDeclaration | RoleDeclaration


@dataclass
class Statements:
    declarations: list[Declaration] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)

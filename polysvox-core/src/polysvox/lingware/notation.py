"""Turns the syntax tree of a lexicon or a grammar into statements."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from lark import Token, Transformer, v_args
from lark.exceptions import VisitError

from polysvox.errors import LingwareError, Location
from polysvox.lingware.statements import (
    PARA_END,
    PARAGRAPH_END,
    SENT_END,
    CategoryDeclaration,
    Constituent,
    Entry,
    FeatureDeclaration,
    Part,
    RoleDeclaration,
    Rule,
    Statements,
    Term,
)
from polysvox.lingware.syntax import parse_tree

Keywords = dict[str, tuple[Token, Token | None, Token | None]]


def parse_notation(
    text: str, file: str, suffixes: Mapping[str, str], lines_before: int = 0
) -> Statements:
    tree = parse_tree(Path(__file__).with_suffix(".lark"), text, file, lines_before)
    try:
        statements: Statements = _Builder(file, suffixes, lines_before).transform(tree)
    except VisitError as error:
        raise error.orig_exc from None
    return statements


def _text(token: str) -> str:
    text = re.sub(r'\\(["\\])', r"\1", token[1:-1])
    return text.replace("<PB>", PARAGRAPH_END)


def _morph(token: Token) -> str:
    """The papers end a stem with `+`; here the lexeme's own end says as much."""
    return re.sub(r"(?<=[\w)\u0300-\u036f])\+$", "", _text(token))


@v_args(inline=True)
class _Builder(Transformer[Token, Any]):
    def __init__(self, file: str, suffixes: Mapping[str, str], lines_before: int) -> None:
        super().__init__()
        self._file, self._suffixes, self._lines_before = file, suffixes, lines_before

    def locate(self, token: Token) -> Location:
        return Location(self._file, (token.line or 1) + self._lines_before, token.column or 1)

    def _category(self, name: Token) -> str:
        stem, joint, suffix = name.rpartition("_")
        return stem + joint + self._suffixes.get(suffix, suffix) if joint else str(name)

    def _penalty(self, token: Token | None) -> int:
        if token is not None and len(token) > 9:
            raise LingwareError(self.locate(token), "this penalty is too large")
        return 1 if token is None else int(token)

    def _allow(self, keywords: Keywords, *allowed: str) -> None:
        for name, (token, _, _) in keywords.items():
            if name not in allowed:
                problem = f"{name} cannot stand here; use {', '.join(allowed)}"
                raise LingwareError(self.locate(token), problem)

    def _condition(self, keywords: Keywords, name: str) -> str:
        if name not in keywords:
            return ""
        token, pattern, _ = keywords[name]
        if pattern is None:
            raise LingwareError(self.locate(token), f"{name} needs a regular expression in quotes")
        try:
            re.compile(f"(?:{pattern[1:-1]})")
        except (re.error, OverflowError) as error:
            raise LingwareError(self.locate(pattern), f"bad regular expression: {error}") from None
        return pattern[1:-1]

    def start(self, *items: Any) -> Statements:
        return Statements(
            declarations=[item for item in items if not isinstance(item, Rule | Entry)],
            rules=[item for item in items if isinstance(item, Rule)],
            entries=[item for item in items if isinstance(item, Entry)],
        )

    def feature(self, name: Token, *values: Token) -> FeatureDeclaration:
        return FeatureDeclaration(str(name), tuple(map(str, values)), self.locate(name))

    def category(self, name: Token, features: tuple[str, ...]) -> CategoryDeclaration:
        return CategoryDeclaration(self._category(name), features, None, self.locate(name))

    def word(self, name: Token, features: tuple[str, ...], pos: Token) -> CategoryDeclaration:
        return CategoryDeclaration(self._category(name), features, str(pos), self.locate(name))

    def role(self, role: Token, name: Token, terms: tuple[Term, ...] | None) -> RoleDeclaration:
        return RoleDeclaration(str(role), self.constituent(name, terms or ()))

    def feature_names(self, *names: Token) -> tuple[str, ...]:
        return tuple(map(str, names))

    values = feature_names

    def rule(
        self, head: Constituent, body: tuple[Part, ...], penalty: Token | None, keywords: Keywords
    ) -> Rule:
        self._allow(keywords, ":INV", ":SENT_END", ":PARA_END")
        ends = PARA_END if ":PARA_END" in keywords else SENT_END if ":SENT_END" in keywords else 0
        return Rule(head, body, self._penalty(penalty), ":INV" in keywords, ends)

    def body(self, *parts: Part) -> tuple[Part, ...]:
        return parts

    def required(self, constituent: Constituent) -> Part:
        return Part(constituent)

    def optional(self, constituent: Constituent) -> Part:
        return Part(constituent, optional=True)

    def repeated(self, constituent: Constituent) -> Part:
        return Part(constituent, optional=True, repeats=True)

    def entry(
        self,
        constituent: Constituent,
        spelling: Token,
        sounds: Token | None,
        spoken: Token | None,
        penalty: Token | None,
        keywords: Keywords,
    ) -> Entry:
        self._allow(keywords, ":WORD_END", ":AFTER", ":BEFORE", ":LOAN", ":JOINS_LOAN")
        form = ""
        if spelling.type == "FORM":
            form = _text(spelling[1:-1]) if spelling[1] == '"' else f"{{{spelling[1:-1]}}}"
        elif sounds is None and spoken is None:
            problem = 'after the spelling, give the sounds in quotes or = "what is said"'
            raise LingwareError(self.locate(spelling), problem)
        _, loan, loan_spelling = keywords.get(":LOAN", (None, None, None))
        return Entry(
            constituent,
            spelling="" if form else _morph(spelling),
            sounds=None if sounds is None else _morph(sounds),
            penalty=self._penalty(penalty),
            spoken=None if spoken is None else _text(spoken),
            loan=str(loan or ""),
            loan_spelling=_text(loan_spelling) if loan_spelling else "",
            word_end=":WORD_END" in keywords,
            joins_loan=":JOINS_LOAN" in keywords,
            after=self._condition(keywords, ":AFTER"),
            before=self._condition(keywords, ":BEFORE"),
            form=form,
        )

    def keywords(self, *keywords: tuple[Token, Token | None, Token | None]) -> Keywords:
        return {str(keyword[0]): keyword for keyword in keywords}

    def keyword(
        self, name: Token, first: Token | None, second: Token | None = None
    ) -> tuple[Token, Token | None, Token | None]:
        return name, first, second

    def constituent(self, name: Token, terms: tuple[Term, ...]) -> Constituent:
        return Constituent(self._category(name), terms, self.locate(name))

    def terms(self, *terms: Term) -> tuple[Term, ...]:
        return terms

    def term(self, feature: Token | None, first: Any, values: Any = None) -> Term:
        if isinstance(first, Token):
            return Term(str(feature or ""), first[1:], values or ())
        return Term(str(feature or ""), "", first)

"""Reading rule files with lark: sets, regular contexts, and errors that name their place."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, UnexpectedCharacters, UnexpectedToken, v_args
from lark.exceptions import VisitError
from lark.visitors import Transformer_NonRecursive

from polysvox.errors import LingwareError, Location
from polysvox.lingware.automata import (
    Choice,
    Context,
    Expression,
    Repeat,
    Series,
    SymbolSet,
    named,
    parts_of,
)
from polysvox.lingware.settings import read_source

MOST_PARTS, DEEPEST = 5000, 40
_TERMINALS = {
    "SYMBOL": "a symbol in single quotes",
    "LETTERS": "letters in double quotes",
    "SET": "a %name",
    "$END": "the end of the file",
}


@cache
def _parser(grammar: Path) -> Lark:
    shared = Path(__file__).with_suffix(".lark")
    return Lark(read_source(grammar) + read_source(shared), parser="lalr")


def unquote(token: str) -> str:
    return re.sub(r"\\(.)", r"\1", token[1:-1])


@v_args(inline=True)
class ContextReader(Transformer_NonRecursive[Token, Any]):
    """The base of a reader of one notation. Its methods are named after the grammar's rules."""

    grammar: Path

    def __init__(self) -> None:
        super().__init__()
        self.sets: dict[str, Expression] = {}
        self.file = ""

    def read(self, paths: Iterable[Path]) -> None:
        for path in paths:
            self.file = str(path)
            source = unicodedata.normalize("NFC", read_source(path))
            try:
                self.transform(_parser(self.grammar).parse(source))
            except UnexpectedCharacters as error:
                where = Location(self.file, error.line, error.column)
                raise LingwareError(where, f"{error.char!r} is not expected here") from None
            except UnexpectedToken as error:
                raise self.error(error.token, self._expected(error)) from None
            except VisitError as error:
                raise error.orig_exc from None

    def _expected(self, error: UnexpectedToken) -> str:
        def describe(name: str) -> str:
            if name in _TERMINALS:
                return _TERMINALS[name]
            pattern = _parser(self.grammar).get_terminal(name).pattern
            return f"'{pattern.value}'" if pattern.type == "str" else name.lower().replace("_", " ")

        found = _TERMINALS["$END"] if error.token.type == "$END" else repr(str(error.token))
        expected = error.accepts or error.expected
        if "SEMICOLON" in expected:
            return f"{found} is not expected here; is a ';' missing before it?"
        return f"found {found}, but expected {', '.join(sorted(map(describe, expected)))}"

    def place(self, token: Token) -> Location:
        return Location(self.file, token.line or 1, token.column or 1)

    def error(self, token: Token, problem: str) -> LingwareError:
        return LingwareError(self.place(token), problem)

    def check_size(self, token: Token, *expressions: Expression) -> None:
        """Definitions that use each other could otherwise grow without bound."""
        level, count = list(expressions), 0
        for _ in range(DEEPEST):
            count += len(level)
            if count > MOST_PARTS:
                raise self.error(token, f"this has more than {MOST_PARTS} parts")
            level = [part for expression in level for part in parts_of(expression)]
        if level:
            raise self.error(token, "this is nested too deeply")

    def one_symbol(self, token: Token, expression: Expression) -> SymbolSet:
        if not isinstance(expression, SymbolSet):
            raise self.error(token, f"'{token}' needs a set of single symbols here")
        self.check_size(token, expression)
        return expression

    def defined(self, name: Token) -> Expression:
        if name not in self.sets:
            raise self.error(name, f"{name} is not defined; write '{name} = ... ;' before this")
        return self.sets[name]

    def definition(self, name: Token, expression: Expression) -> None:
        self.check_size(name, expression)
        self.sets[str(name)] = expression

    def contexts(self, *contexts: Context) -> tuple[Context, ...]:
        return contexts

    def context(self, left: Expression, right: Expression) -> Context:
        return Context(left, right)

    def side(self, *parts: Expression) -> Expression:
        return Series(parts)

    series = side

    def choice(self, *parts: Expression) -> Expression:
        sets = [part for part in parts if isinstance(part, SymbolSet)]
        if len(sets) < len(parts):
            return Choice(parts)
        if any(part.union or part.without for part in sets):
            return SymbolSet(union=tuple(sets))
        return named(*(name for part in sets for name in part.names))

    def difference(self, whole: Expression, minus: Token, part: Expression) -> SymbolSet:
        return self.one_symbol(minus, whole) - self.one_symbol(minus, part)

    def complement(self, mark: Token, part: Expression) -> SymbolSet:
        return ~self.one_symbol(mark, part)

    def option(self, part: Expression) -> Expression:
        return Choice((part, Series()))

    def repeat(self, part: Expression) -> Expression:
        return Repeat(part)

    def letters(self, token: Token) -> Expression:
        parts = tuple(map(named, unquote(token)))
        return parts[0] if len(parts) == 1 else Series(parts)

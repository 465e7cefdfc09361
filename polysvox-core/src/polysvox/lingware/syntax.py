"""Runs lark on a file of lingware, and words its complaints."""

import functools
from pathlib import Path

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken

from polysvox.errors import LingwareError, Location

_DESCRIPTIONS = {
    "NAME": "a name",
    "STRING": "a text in quotes",
    "PENALTY": "a penalty",
    "VARIABLE": "a variable",
    "KEYWORD": "a keyword",
    "LOAN": "a keyword",
    "FORM": "a form",
    "CHANGE": "'=', '+=' or '-='",
    "CONDITION": "a keyword",
    "$END": "the end of the file",
}


@functools.cache
def _parser(grammar: Path) -> Lark:
    return Lark(grammar.read_text(encoding="utf-8"), parser="lalr", maybe_placeholders=True)


def parse_tree(grammar: Path, text: str, file: str, lines_before: int = 0) -> Tree[Token]:
    parser = _parser(grammar)

    def describe(terminal: str) -> str:
        return _DESCRIPTIONS.get(terminal) or f"'{parser.get_terminal(terminal).pattern.value}'"

    try:
        return parser.parse(text)
    except UnexpectedCharacters as error:
        where = Location(file, error.line + lines_before, error.column)
        problem = "this text has no closing quote" if error.char == '"' else f"stray {error.char!r}"
        raise LingwareError(where, problem) from None
    except UnexpectedToken as error:
        token = error.token
        found = _DESCRIPTIONS["$END"] if token.type == "$END" else repr(str(token))
        expected = " or ".join(sorted(set(map(describe, error.expected))))
        where = Location(file, (token.line or 1) + lines_before, token.column or 1)
        raise LingwareError(where, f"found {found}, expected {expected}") from None

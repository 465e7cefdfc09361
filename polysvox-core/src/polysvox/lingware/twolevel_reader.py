"""Reading `*.twol` files."""

from collections.abc import Sequence
from pathlib import Path

from lark import Token, v_args

from polysvox.lingware.automata import ANY, Context, Expression, SymbolSet, named
from polysvox.lingware.contexts import ContextReader, unquote
from polysvox.lingware.twolevel_rule import EDGE, LEXICAL, SURFACE, SpellingRule


def read_rules(paths: Sequence[Path]) -> list[SpellingRule]:
    reader = _Reader()
    reader.read(paths)
    return reader.rules


@v_args(inline=True)
class _Reader(ContextReader):
    grammar = Path(__file__).with_name("twolevel.lark")

    def __init__(self) -> None:
        super().__init__()
        self.rules: list[SpellingRule] = []

    def rule(
        self,
        pairs: tuple[tuple[str, str], ...],
        operator: Token,
        contexts: tuple[Context, ...],
        penalty: Token | None,
    ) -> None:
        self.check_size(operator, *(side for context in contexts for side in context))
        if penalty and (operator == "/<=" or any(pair[0] == pair[1] for pair in pairs)):
            raise self.error(penalty, "only a rule that allows a change can have a penalty")
        for lexical, surface in pairs:
            rule = SpellingRule(lexical, surface, str(operator), contexts, int(penalty or 0))
            self.rules.append(rule)

    def pairs(self, *pairs: tuple[str, str]) -> tuple[tuple[str, str], ...]:
        return pairs

    def pair(self, lexical: str, colon: Token, surface: str) -> tuple[str, str]:
        if not lexical and not surface:
            raise self.error(colon, "a pair needs a character on at least one side")
        return lexical, surface

    def character(self, token: Token) -> str:
        text = {"@": "", "<LF>": "\n"}.get(token, unquote(token))
        if len(text) > 1:
            raise self.error(token, f"{token} is several characters; give each a pair of its own")
        return text

    def edge(self) -> SymbolSet:
        return named(EDGE)

    def same(self, level: str) -> Expression:
        if not isinstance(level, Token):
            return named(level)
        return named(ANY) if level == "?" else self.defined(level)

    def pair_set(self, lexical: str, colon: Token, surface: str) -> SymbolSet:
        sides = [
            _on_level(prefix, self.one_symbol(colon, self.same(level)))
            for prefix, level in ((SURFACE, surface), (LEXICAL, lexical))
        ]
        return sides[0] & sides[1]


def _on_level(prefix: str, characters: SymbolSet) -> SymbolSet:
    return SymbolSet(
        frozenset(prefix + name if len(name) < 2 else name for name in characters.names),
        tuple(_on_level(prefix, part) for part in characters.union),
        tuple(_on_level(prefix, part) for part in characters.without),
    )

"""A two-level rule, as its reader gives it to the transducer."""

from typing import NamedTuple

from polysvox.lingware.automata import Context

EDGE, LEXICAL, SURFACE = "<EDGE>", "lexical ", "surface "


class SpellingRule(NamedTuple):
    lexical: str  # "" is nothing
    surface: str
    operator: str
    contexts: tuple[Context, ...]
    penalty: int = 0

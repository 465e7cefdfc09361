"""Markdown's tokens, by markdown-it-py, with the places in the source that it does not keep."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from markdown_it import MarkdownIt, rules_inline
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

_Rule = Callable[[StateInline, bool], bool]
_FILE_NAME = re.compile(r"\S+\.\w{3,4}")


class Piece(NamedTuple):
    """What a token shows, and where that starts in the content of its inline token."""

    start: int
    text: str
    token: Token


def markdown_parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": 100}).enable("strikethrough")
    parser.disable("text_join")  # it would hide where escapes and entities stood
    for name in ("link", "image", "autolink", "html_inline", "entity", "escape"):
        parser.inline.ruler.at(name, placing(getattr(rules_inline, name)))
    parser.inline.ruler.at("backticks", placing(rules_inline.backtick))
    return parser


def placing(rule: _Rule) -> _Rule:
    """The rule, noting where the last token that it makes starts and ends."""

    def placed(state: StateInline, silent: bool) -> bool:
        start, count = state.pos, len(state.tokens)
        matches = rule(state, silent)
        if matches and len(state.tokens) > count:
            state.tokens[-1].meta["span"] = start, state.pos
        return matches

    return placed


def pieces(content: str, tokens: Sequence[Token], base: int = 0) -> Iterator[Piece]:
    """A link gives its text and an image its description. Marks give pieces without text."""
    done = 0
    literal: list[bool] = []  # for each open emphasis
    for token in tokens:
        start, end = token.meta.get("span", (done, done))
        if token.type == "image":
            if not _FILE_NAME.fullmatch(token.content):
                yield from pieces(token.content, token.children or (), base + start + 2)
        elif token.type == "code_inline":
            start, end = start + len(token.markup), end - len(token.markup)
            yield Piece(base + start, content[start:end], token)
            end += len(token.markup)
        elif token.type == "text_special":
            yield Piece(base + (end - 1 if token.info == "escape" else start), token.content, token)
        elif "span" in token.meta:
            yield Piece(base + start, "", token)
        else:
            written = _written(token)
            start = max(content.find(written, done), done)
            end = start + len(written)
            is_shown = token.type == "text"
            if token.tag in ("em", "strong", "s"):
                if token.nesting > 0:
                    literal.append(_is_part_of_word(content[start - 1 : start], written))
                is_shown = literal[-1] if token.nesting > 0 else literal.pop()
            yield Piece(base + start, written if is_shown else "", token)
        done = end


def _written(token: Token) -> str:
    match token.type:
        case "text":
            return token.content
        case "link_open":
            return "<" if token.markup == "autolink" else "["
        case "softbreak" | "hardbreak":
            return "\n"
        case "footnote_ref":
            return f"[^{token.meta['label']}]"
    return token.markup


def _is_part_of_word(before: str, mark: str) -> bool:
    """The stars of 2*3*4 and of Leser*innen und Hörer*innen are no emphasis."""
    return before.isdigit() or (before.isalpha() and mark == "*")


class Places:
    """Finds in the source the content of tokens, whose lines have lost their leading marks."""

    def __init__(self, source: str) -> None:
        self._source = source
        self.line_starts = [0, *accumulate(len(line) + 1 for line in source.split("\n"))]
        self._done = 0

    def of(self, content: str, first_line: int, *, is_cell: bool = False) -> list[int]:
        """The position of each character. Tokens must be asked for in order."""
        positions: list[int] = []
        for number, line in enumerate(content.split("\n"), first_line):
            start, end = self.line_starts[number], self.line_starts[number + 1] - 1
            start = max(start, self._done) if is_cell else start
            bare = line.lstrip()
            find = self._source.find if is_cell else self._source.rfind
            found = max(find(bare, start, end), start)
            self._done = found + len(bare)
            positions += [found] * (len(line) - len(bare))
            positions += [*range(found, self._done), end]
        return positions[:-1]

"""Markdown files: CommonMark with tables, notes and front matter."""

import html
import re
from dataclasses import replace

from markdown_it.common.html_blocks import block_names
from markdown_it.token import Token
from mdit_py_plugins.footnote import footnote_plugin
from mdit_py_plugins.footnote.index import footnote_inline

from polysvox.readers.builder import Builder, declared_language
from polysvox.readers.chapters import Entry, chapters
from polysvox.readers.markdown_dialects import as_commonmark, split_facts
from polysvox.readers.reader import Source
from polysvox.text.document import Block, Document, Kind
from polysvox.text.markdown_tokens import Piece, Places, markdown_parser, pieces, placing

_TAG = re.compile(r"<(/?)([A-Za-z][\w-]*)")
_LANGUAGE = re.compile(r"""\blang=["']?([\w-]+)""")
_CHAPTER = re.compile(r"<!-- *chapter:? *(.*?) *-->")
_TASK_BOX = re.compile(r"\[[ xX]\] ")
_INLINE_TAGS = re.compile(
    "a|abbr|audio|b|big|br|cite|code|del|em|font|i|img|ins|kbd|mark|picture|pre|q|s|samp|script"
    "|small|span|strong|style|sub|sup|svg|time|tt|u|var|video|wbr"
)
_UNREAD_TAGS = ("script", "style", "svg", "del", "nav")
_KINDS = {"blockquote": Kind.QUOTATION, "list_item": Kind.LIST_ITEM, "tr": Kind.TABLE_ROW}


def read(source: Source) -> Document:
    facts, text = split_facts(source.text().replace("\0", " "))
    walker = _Walker(as_commonmark(text))
    return replace(facts, sections=chapters(walker.walk(), walker.contents))


class _Walker:
    def __init__(self, text: str) -> None:
        self._parser = markdown_parser().enable("table")
        self._parser.use(footnote_plugin, move_to_end=False, always_match_refs=True)
        self._parser.inline.ruler.at("footnote_inline", placing(footnote_inline))
        self._text, self._places = text, Places(text)
        self._builder = Builder()
        self._open: list[tuple[str, str | None]] = []  # HTML elements, with their languages
        self._notes: dict[str, list[Block]] = {}
        self.contents: list[Entry] = []

    def walk(self) -> list[Block]:
        body: list[Token] = []
        notes: dict[str, list[Token]] = {}
        target = body
        for token in self._parser.parse(self._text):
            if token.type == "footnote_reference_open":
                target = notes.setdefault(token.meta["label"], [])
            elif token.type == "footnote_reference_close":
                target = body
            else:
                target.append(token)
        self._notes = {label: self._blocks(tokens) for label, tokens in notes.items()}
        self._blocks(body)
        for uncited in self._notes.values():
            self._builder.cite(uncited)
        self._builder.end()
        return self._builder.blocks

    def _blocks(self, tokens: list[Token]) -> list[Block]:
        builder = self._builder = Builder()
        self._places = Places(self._text)
        kinds, line = [Kind.PARAGRAPH], 0
        for before, token in zip([Token("", "", 0), *tokens], tokens, strict=False):
            name, line = token.type.rpartition("_")[0], token.map[0] if token.map else line
            if name in _KINDS and token.nesting > 0:
                kinds.append(_KINDS[name])
                if token.info:
                    start = self._text.find(token.info, self._places.line_starts[line])
                    number = f"{token.info}{token.markup} "
                    builder.add(number, None, range(start, start + len(number)))
            elif name in _KINDS:
                builder.end(kinds.pop())
            elif token.type == "inline" and before.tag in ("td", "th"):
                self._inline(token, self._places.of(token.content, line, is_cell=True))
                builder.end_cell()
            elif token.type == "inline" and not (kinds[-1] == Kind.LIST_ITEM and _is_anchor(token)):
                self._inline(token, self._places.of(token.content, line))
                if before.type == "heading_open":
                    builder.end(Kind.HEADING, int(before.tag[1]))
                builder.end(kinds[-1])
            elif token.type == "inline":
                builder.discard()
            elif token.type == "html_block":
                self._html(token.content.rstrip("\n"), line)
                builder.end(kinds[-1])
            elif token.type in ("fence", "code_block"):
                self._code(token.content.rstrip("\n"), line + (token.type == "fence"))
            elif token.type == "hr":
                builder.end(Kind.BREAK)
        return builder.blocks

    def _code(self, content: str, first_line: int) -> None:
        for number, line in enumerate(content.split("\n") if content else (), first_line):
            self._builder.add(line, None, self._places.of(line, number))
            self._builder.break_line()
        self._builder.end(Kind.CODE)

    def _html(self, content: str, line: int) -> None:
        if chapter := _CHAPTER.match(content):
            self.contents.append(Entry(len(self._builder.blocks), 1, html.unescape(chapter[1])))
        self._inline(self._parser.parseInline(content)[0], self._places.of(content, line))

    def _inline(self, token: Token, positions: list[int]) -> None:
        content, builder = token.content, self._builder
        box = _TASK_BOX.match(content)
        for piece in pieces(content, token.children or ()):
            start, text, kind = piece.start, piece.text, piece.token.type
            if box and start == 0:
                start, text = box.end(), text[box.end() :]
            if kind == "html_inline":
                text = self._tag(piece)
            names = [name for name, _ in self._open]
            language = next((code for _, code in reversed(self._open) if code), None)
            if kind == "footnote_ref" and "span" in piece.token.meta:  # ^[written in place]
                builder.cite(self._note(content[start + 2 : piece.token.meta["span"][1] - 1]))
            elif kind == "footnote_ref":
                builder.cite(self._notes.pop(piece.token.meta["label"], ()))
            elif kind == "hardbreak" or (kind == "softbreak" and content[start - 1] == "-"):
                builder.break_line()
            elif kind == "softbreak":
                builder.add(" ", language, positions[start : start + 1])
            elif text and "sup" in names:
                builder.add_raised(text, language)
            elif not any(name in _UNREAD_TAGS for name in names):
                builder.add(text, language, positions[start : start + len(text)])
        self._open.clear()

    def _note(self, content: str) -> list[Block]:
        shown = pieces(content, self._parser.parseInline(content)[0].children or ())
        note = Builder()
        note.add("".join(" " if each.token.tag == "br" else each.text for each in shown))
        note.end()
        return note.blocks

    def _tag(self, piece: Piece) -> str:
        """Follows an HTML tag. What only looks like one, such as <Enter>, is given back."""
        written = piece.token.content
        if not (tag := _TAG.match(written)):
            return ""
        name = tag[2].lower()
        if name == "br":
            self._builder.break_line()
        elif name in ("td", "th"):
            self._builder.end_cell()
        elif name in block_names:
            is_heading = tag[1] and re.fullmatch("h[1-6]", name)
            kind = {"tr": Kind.TABLE_ROW, "li": Kind.LIST_ITEM}.get(name, Kind.PARAGRAPH)
            self._builder.end(*((Kind.HEADING, int(name[1])) if is_heading else (kind, 0)))
        elif not (_INLINE_TAGS.fullmatch(name) or re.search("[/=]", written)):
            return written
        if tag[1]:
            names = [each for each, _ in self._open]
            if name in names:
                del self._open[-1 - names[::-1].index(name) :]
        elif not written.endswith("/>"):
            language = _LANGUAGE.search(written)
            self._open.append((name, declared_language(language[1]) if language else None))
        return ""


def _is_anchor(token: Token) -> bool:
    """A line of a table of contents."""
    return bool(re.fullmatch(r"\[[^\]]*\]\(#[^)]*\)", token.content))

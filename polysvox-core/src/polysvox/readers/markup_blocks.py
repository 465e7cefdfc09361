"""Walks HTML pages, of the web or of a book, and gives their blocks."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from polysvox.readers.archive import Element, attribute
from polysvox.readers.builder import LONGEST_CELL, Builder, declared_language
from polysvox.readers.markup import BLOCKS, HEADINGS, is_unread, roles, text_of
from polysvox.readers.markup_notes import find_notes, is_note
from polysvox.text.document import Block, Kind

_KINDS = {
    "blockquote": Kind.QUOTATION,
    "li": Kind.LIST_ITEM,
    "dt": Kind.LIST_ITEM,
    "pre": Kind.CODE,
    **dict.fromkeys(HEADINGS, Kind.HEADING),
}
_FEWEST_ENTRIES = 3  # of a table of contents that does not say it is one
_NO_LETTER = re.compile(r"[\W\d]")


class _Context(NamedTuple):
    kind: Kind = Kind.PARAGRAPH
    level: int = 0
    language: str | None = None


_Step = Callable[[], object]


class Walker:
    def __init__(self, pages: Mapping[str, Element]) -> None:
        self._marks = find_notes(pages)
        self._cited = {note for note in self._marks.values() if note is not None}
        self._told: set[Element] = set()
        self._builder = Builder()
        self._steps: list[_Step] = []
        self._page = ""
        self._numbers: dict[Element, int] = {}
        self._anchors: dict[tuple[str, str], int] = {}  # the block at each page and id

    @property
    def blocks(self) -> list[Block]:
        return self._builder.blocks

    def read(self, page: str, root: Element) -> None:
        self._page = page.casefold()
        self._anchors[self._page, ""] = len(self.blocks)
        self._walk(partial(self._enter, root, _Context()))

    def block_at(self, page: str, fragment: str) -> int | None:
        """Where a link leads, if its page was read."""
        page = page.casefold()
        return self._anchors.get((page, fragment), self._anchors.get((page, "")))

    def _walk(self, first: _Step) -> None:
        """With a stack of its own, since unclosed tags nest deeper than Python's may."""
        outer, self._steps = self._steps, [first]
        while self._steps:
            self._steps.pop()()
        self._builder.end()
        self._steps = outer

    def _enter(self, element: Element, outer: _Context) -> None:
        builder, tag = self._builder, element.tag
        if tag in BLOCKS and outer.kind == Kind.TABLE_ROW:
            builder.add(" ")
        elif tag in BLOCKS:
            builder.end(outer.kind, outer.level)
        for name in filter(None, (element.get("id"), element.get("name"))):
            self._anchors.setdefault((self._page, name), len(self.blocks))
        if element in self._marks:
            self._cite(self._marks[element], outer)
        elif element in self._cited or is_unread(element) or _is_contents(element):
            return
        elif tag == "hr":
            builder.end(Kind.BREAK)
        elif tag == "br" and builder.ends_line and outer.kind == Kind.PARAGRAPH:
            builder.end()
        elif tag == "br":
            builder.break_line()
        elif tag == "sup" and not any(link in self._marks for link in element.iter("a")):
            builder.add_raised("".join(element.itertext()), outer.language)
        elif tag == "img" and builder.is_empty and re.fullmatch(r"\w", element.get("alt", "")):
            builder.add(element.get("alt", ""), outer.language)  # a drawn initial
        elif tag not in BLOCKS and outer.kind != Kind.NOTE and is_note(element):
            self._cite(element, outer)
        else:
            self._descend(element, outer)

    def _descend(self, element: Element, outer: _Context) -> None:
        builder, inner = self._builder, _inner_context(element, outer)
        if element.tag == "li" and inner.kind == Kind.LIST_ITEM:
            builder.number = self._number(element)
        if element.tag in ("td", "th") and inner.kind == Kind.TABLE_ROW:
            self._steps.append(builder.end_cell)
        elif element.tag in BLOCKS and outer.kind != Kind.TABLE_ROW:
            self._steps.append(partial(builder.end, inner.kind, inner.level))
        for each in reversed(element):
            self._steps.append(partial(self._add, each.tail, inner))
            self._steps.append(partial(self._enter, each, inner))
        self._add(element.text, inner)

    def _add(self, text: str | None, context: _Context) -> None:
        lines = (text or "").split("\n") if context.kind == Kind.CODE else [text or ""]
        for number, line in enumerate(lines):
            if number:
                self._builder.break_line()
            self._builder.add(line, context.language)

    def _cite(self, note: Element | None, outer: _Context) -> None:
        if note is None or note in self._told:
            return
        self._told.add(note)
        citing, self._builder = self._builder, Builder()
        self._walk(partial(self._descend, note, _Context(Kind.NOTE, 0, outer.language)))
        citing.cite(self.blocks)
        self._builder = citing

    def _number(self, item: Element) -> str:
        parent = item.getparent()
        is_bare = "none" in parent.get("style", "") or parent.get("type", "1") != "1"
        if parent.tag != "ol" or is_bare:
            return ""
        given = item.get("value") or ("" if parent in self._numbers else parent.get("start", ""))
        is_given = re.fullmatch(r"\d{1,6}", given)
        self._numbers[parent] = int(given) if is_given else self._numbers.get(parent, 0) + 1
        return f"{self._numbers[parent]}."


def _inner_context(element: Element, outer: _Context) -> _Context:
    language = declared_language(attribute(element, "lang") or element.get("xml:lang"))
    kind, level = _KINDS.get(element.tag, outer.kind), outer.level
    if outer.kind in (Kind.NOTE, Kind.TABLE_ROW):
        kind = outer.kind
    elif is_note(element):
        kind = Kind.NOTE
    elif element.tag == "tr" and _holds_data(element):
        kind = Kind.TABLE_ROW
    elif element.tag in HEADINGS:
        level = int(element.tag[1])
    elif element.tag in BLOCKS and "epigraph" in roles(element):
        kind = Kind.QUOTATION
    return _Context(kind, level, language or outer.language)


def _holds_data(row: Element) -> bool:
    if next(row.iter("table", "pre", *HEADINGS), None) is not None:
        return False
    return len(row) > 1 and all(len(text_of(cell)) <= LONGEST_CELL for cell in row)


def _is_contents(element: Element) -> bool:
    """Nothing but links to other places of the same work, and perhaps a heading."""
    if element.tag not in ("ul", "ol", "dl", "table", "div", "section", "p", "body"):
        return False
    links = element.xpath(".//a[@href]")
    if len(links) < _FEWEST_ENTRIES or any("//" in link.get("href") for link in links):
        return False
    linked = sum(len(_NO_LETTER.sub("", text_of(link))) for link in links)
    rest = element.xpath(".//text()[not(ancestor::a[@href] | ancestor::h1 | ancestor::h2)]")
    return linked > max(9 * len(_NO_LETTER.sub("", "".join(rest))), 20)

"""OpenDocument texts, as they read once all tracked changes are accepted."""

import re
from collections.abc import Iterator

from lxml import etree

from polysvox.readers.archive import Archive, Element, attribute, child, name_of, parse_xml, texts
from polysvox.readers.builder import LONGEST_CELL, Builder, declared_language
from polysvox.readers.chapters import chapters
from polysvox.readers.numbering import small_number, spell_number
from polysvox.readers.reader import Source
from polysvox.text.document import Document, Kind

_UNREAD = frozenset(
    {"tracked-changes", "annotation", "forms", "script", "number", "ruby-text", "hidden-text"}
    | {"table-of-content", "illustration-index", "table-index", "alphabetical-index"}
    | {"page-number", "page-count", "note-ref", "covered-table-cell", "binary-data", "object"}
)
_QUOTATION_STYLE = re.compile("quot|epigraph", re.I)


def read(source: Source) -> Document:
    if source.content.lstrip().startswith(b"<"):  # the flat form, one XML file
        try:
            content = shared = facts = parse_xml(source.content)
        except etree.XMLSyntaxError as error:
            raise source.error(f"is damaged: line {error.lineno}: bad XML") from error
    else:
        archive = Archive(source, "ODT")
        if archive.optional_xml("META-INF/manifest.xml").find(".//{*}encryption-data") is not None:
            raise source.error("is encrypted: save a copy without the password")
        content = archive.xml("content.xml")
        shared, facts = archive.optional_xml("styles.xml"), archive.optional_xml("meta.xml")
    body, meta = child(content, "body", "text"), child(facts, "meta")
    if body is None:
        raise source.error("is an office document, but not a text: save it as ODT or plain text")
    walker = _Walker([shared, content])
    walker.walk(body)
    known = {name: [] if meta is None else texts(meta, name) for name in ("title", "creator")}
    authors = [] if meta is None else texts(meta, "initial-creator")
    defaults = shared.iterfind(".//{*}default-style/{*}text-properties")
    return Document(
        chapters(walker.builder.blocks),
        next(iter(known["title"]), ""),
        ", ".join(authors or known["creator"]),
        declared_language(next((attribute(each, "language") for each in defaults), None)),
    )


class _Walker:
    def __init__(self, roots: list[Element]) -> None:
        def named(kind: str) -> dict[str | None, Element]:
            return {attribute(e, "name"): e for root in roots for e in root.iter(f"{{*}}{kind}")}

        self._styles, self._lists = named("style"), named("list-style")
        self._counts: dict[tuple[str | None, int], int] = {}  # by list style and depth
        self._frames: list[Element] = []  # they wait for the end of their paragraph
        self.builder = Builder()

    def _lineage(self, element: Element) -> Iterator[Element]:
        name = attribute(element, "style-name")
        for _ in range(20):  # styles may inherit from each other in a ring
            if name is None or name not in self._styles:
                return
            yield self._styles[name]
            name = attribute(self._styles[name], "parent-style-name")

    def _setting(self, element: Element, name: str) -> str | None:
        values = (attribute(child(s, "text-properties"), name) for s in self._lineage(element))
        return next(filter(None, values), None)

    def walk(self, parent: Element, kind: Kind = Kind.PARAGRAPH) -> None:
        for element in parent:
            name = name_of(element)
            if name in _UNREAD or attribute(element, "display") == "none":
                continue
            if name in ("p", "h"):
                self._paragraph(element, kind)
            elif name == "table-row":
                self._row(element)
            elif name == "list-item":
                self.builder.number = self._number(element)
                self.walk(element, kind if kind == Kind.TABLE_ROW else Kind.LIST_ITEM)
                self.builder.number = ""
            else:
                self.walk(element, kind)

    def _end(self, kind: Kind, level: int = 0) -> None:
        self.builder.end(kind, level)
        frames, self._frames = self._frames, []
        for frame in frames:
            self.walk(frame)

    def _row(self, row: Element) -> None:
        cells = row.findall("{*}table-cell")
        is_short = all(sum(map(len, cell.itertext())) <= LONGEST_CELL for cell in cells)
        holds_data = len(cells) > 1 and is_short and row.find(".//{*}table") is None
        for cell in cells:
            self.walk(cell, Kind.TABLE_ROW if holds_data else Kind.PARAGRAPH)
            self.builder.end_cell()
        self._end(Kind.TABLE_ROW)

    def _number(self, item: Element) -> str:
        lists = list(item.iterancestors("{*}list"))
        name = next(filter(None, (attribute(each, "style-name") for each in lists)), None)
        levels = (
            self._lists[name].findall("{*}list-level-style-number") if name in self._lists else []
        )
        level = next((each for each in levels if attribute(each, "level") == str(len(lists))), None)
        if not (style := attribute(level, "num-format")):
            return ""
        goes_on = attribute(lists[0], "continue-numbering") == "true"
        goes_on |= bool(attribute(lists[0], "continue-list")) or item.getprevious() is not None
        key = name, len(lists)
        first = small_number(attribute(level, "start-value"), 1)
        number = self._counts[key] + 1 if goes_on and key in self._counts else first
        self._counts[key] = small_number(attribute(item, "start-value"), number)
        prefix, suffix = (attribute(level, part) or "" for part in ("num-prefix", "num-suffix"))
        return f"{prefix}{spell_number(self._counts[key], style)}{suffix}"

    def _paragraph(self, paragraph: Element, kind: Kind) -> None:
        self._inline(paragraph, None)
        names = [attribute(paragraph, "style-name") or ""]
        names += [attribute(each, "parent-style-name") or "" for each in self._lineage(paragraph)]
        if kind == Kind.TABLE_ROW:
            self.builder.add(" ")
        elif name_of(paragraph) == "h" or "Title" in names[:2]:
            self._end(Kind.HEADING, small_number(attribute(paragraph, "outline-level"), 1))
        elif any(map(_QUOTATION_STYLE.search, names)):
            self._end(Kind.QUOTATION)
        else:
            self._end(Kind.CODE if "Preformatted_20_Text" in names else kind)

    def _inline(self, element: Element, language: str | None) -> None:
        if self._setting(element, "display") == "none":
            return
        language = declared_language(self._setting(element, "language")) or language
        is_raised = re.match(r"super|[1-9]", self._setting(element, "text-position") or "")
        if element.text:
            (self.builder.add_raised if is_raised else self.builder.add)(element.text, language)
        for part in element:
            name = name_of(part)
            if name in ("s", "tab"):
                self.builder.add(" ")
            elif name == "line-break":
                self.builder.break_line()
            elif name == "note":
                self._cite(part)
            elif ":drawing:" in part.tag:
                self._frames.append(part)
            elif name not in _UNREAD:
                self._inline(part, language)
            self.builder.add(part.tail or "", language)

    def _cite(self, note: Element) -> None:
        citing, frames = self.builder, self._frames
        self.builder, self._frames = Builder(), []
        self.walk(note)
        citing.cite(self.builder.blocks)
        self.builder, self._frames = citing, frames

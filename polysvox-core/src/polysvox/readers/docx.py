"""Word's DOCX, as it reads once all tracked changes are accepted."""

import posixpath
import re
import warnings
from collections.abc import Iterator

from polysvox.errors import PolysvoxWarning
from polysvox.readers.archive import Archive, Element, attribute, child, name_of, resolve, texts
from polysvox.readers.builder import LONGEST_CELL, Builder, declared_language
from polysvox.readers.chapters import chapters
from polysvox.readers.docx_styles import Numbering, Styles, setting, style_names, value
from polysvox.readers.numbering import small_number
from polysvox.readers.reader import Source
from polysvox.text.document import Document, Kind

_UNREAD = {"del", "moveFrom", "pPr", "rPr", "sdtPr", "tblPr", "trPr", "tcPr", "sectPr", "rt"}
_UNREAD_FIELDS = re.compile(r"\s*(?:TOC|INDEX|PAGE|NUMPAGES|NOTEREF)\b", re.I)
_CONTENTS_STYLE = re.compile(r"(?:toc|contents|index) ?(?:\d|heading)|table of figures")
_QUOTATION_STYLE = re.compile(r"quot|block ?text|epigraph")
_CODE_STYLE = re.compile(r"source ?code|preformatted")
_CHARACTERS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-"}
_OFF = (None, "0", "false", "off")


def read(source: Source) -> Document:
    archive = Archive(source, "DOCX")
    package = _related(archive, "")
    main = package.get("officeDocument", "word/document.xml")
    body = child(archive.xml(main), "body")
    if body is None:
        raise source.error("is an office document, but not a text: save it as DOCX or plain text")
    if child(body, "altChunk") is not None:
        message = f"{source.name} embeds other files, which are not read: open it and save it again"
        warnings.warn(message, PolysvoxWarning, stacklevel=2)
    related = _related(archive, main)
    parts = {
        name: archive.optional_xml(related.get(name, f"word/{name}.xml"))
        for name in ("styles", "numbering", "footnotes", "endnotes")
    }
    walker = _Walker(parts)
    walker.walk(body)
    facts = archive.optional_xml(package.get("core-properties", "docProps/core.xml"))
    return Document(
        chapters(walker.builder.blocks),
        next(iter(texts(facts, "title")), walker.title),
        ", ".join(texts(facts, "creator")),
        declared_language(walker.styles.language),
    )


def _related(archive: Archive, part: str) -> dict[str, str]:
    """The parts that a part refers to, by their kind."""
    folder, name = posixpath.split(part)
    links = archive.optional_xml(posixpath.join(folder, "_rels", f"{name}.rels"))
    return {
        link.get("Type", "").rpartition("/")[2]: resolve(link.get("Target", ""), part)[0]
        for link in links
        if link.get("TargetMode") != "External"
    }


def _shown(element: Element) -> Iterator[Element]:
    """Its children, without those that Word would not show."""
    if name_of(element) == "AlternateContent":  # the same thing, for new and for old programs
        yield from element[:1]
        return
    for each in element:
        name = name_of(each)
        if name == "sdt":
            gallery = value(each, "sdtPr", "docPartObj", "docPartGallery") or ""
            if "Contents" in gallery or child(each, "sdtPr", "showingPlcHdr") is not None:
                continue
        if name == "fldSimple" and _UNREAD_FIELDS.match(attribute(each, "instr") or ""):
            continue
        if name not in _UNREAD and not (name == "tr" and child(each, "trPr", "del") is not None):
            yield each


def _find(element: Element, name: str) -> Iterator[Element]:
    """The outermost shown descendants of that name."""
    for each in _shown(element):
        yield from [each] if name_of(each) == name else _find(each, name)


class _Walker:
    def __init__(self, parts: dict[str, Element]) -> None:
        self.styles, self._numbering = Styles(parts["styles"]), Numbering(parts["numbering"])
        self._notes = {
            (f"{name_of(note)}Reference", attribute(note, "id")): note
            for note in (*parts["footnotes"], *parts["endnotes"])
        }
        self.builder, self.title = Builder(), ""
        self._fields: list[str] = []  # the instructions of those that are open
        self._boxes: list[Element] = []  # text boxes wait for the end of their paragraph

    def walk(self, parent: Element, in_row: bool = False) -> None:
        for element in _shown(parent):
            if name_of(element) == "p":
                self._paragraph(element, in_row)
            elif name_of(element) == "tr":
                self._row(element)
            else:
                self.walk(element, in_row)
        if name_of(parent) in ("body", "txbxContent"):
            self._end(Kind.PARAGRAPH)

    def _end(self, kind: Kind, level: int = 0) -> None:
        self.builder.number = ""
        self.builder.end(kind, level)
        boxes, self._boxes = self._boxes, []
        for box in boxes:
            self.walk(box)

    def _row(self, row: Element) -> None:
        cells = list(_find(row, "tc"))
        lengths = [sum(map(len, texts(cell, "t"))) for cell in cells]
        is_nested = row.find(".//{*}tbl") is not None
        holds_data = len(cells) > 1 and max(lengths) <= LONGEST_CELL and not is_nested
        for cell in cells:
            self.walk(cell, holds_data)
            self.builder.end_cell()
        self._end(Kind.TABLE_ROW)

    def _paragraph(self, paragraph: Element, in_row: bool) -> None:
        lineage = self.styles.of_paragraph(paragraph)
        names = style_names(lineage)
        is_merged = any(child(paragraph, "pPr", "rPr", e) is not None for e in ("del", "moveFrom"))
        number = None if is_merged else self._numbering.next(lineage)
        self.builder.number = (number or "") if self.builder.is_empty or in_row else ""
        for run in _find(paragraph, "r"):
            self._run(run, self.styles.of_run(run, lineage))
        kind, level = _kind(lineage, names, number is not None)
        if is_merged or attribute(child(paragraph, "pPr", "framePr"), "dropCap") in (
            "drop",
            "margin",
        ):
            return
        if in_row:
            self.builder.add(" ")
            return
        if any(map(_CONTENTS_STYLE.fullmatch, names[:1])):
            self.builder.discard()
        count = len(self.builder.blocks)
        self._end(kind, level)
        if names[:1] == ["title"] and self.builder.blocks[count:] and not self.title:
            self.title = " ".join(self.builder.blocks[count].text.split())

    def _run(self, run: Element, lineage: list[Element]) -> None:
        is_hidden = setting(lineage, "rPr", "vanish") not in _OFF
        is_raised = setting(lineage, "rPr", "vertAlign") == "superscript"
        language = declared_language(setting(lineage, "rPr", "lang"))
        for part in _shown(run):
            name = name_of(part)
            if name == "fldChar":
                self._follow_field(attribute(part, "fldCharType"))
            elif name == "instrText" and self._fields:
                self._fields[-1] += part.text or ""
            elif is_hidden or any(map(_UNREAD_FIELDS.match, self._fields)):
                continue
            elif name == "t" and part.text:
                (self.builder.add_raised if is_raised else self.builder.add)(part.text, language)
            elif name in ("br", "cr"):
                self.builder.break_line()
            elif name in _CHARACTERS:
                self.builder.add(_CHARACTERS[name], language)
            elif name == "ruby":
                self.builder.add("".join(t.text or "" for t in _find(part, "t")), language)
            elif (note := self._notes.pop((name, attribute(part, "id")), None)) is not None:
                self._cite(note)
            else:
                self._boxes += _find(part, "txbxContent")

    def _follow_field(self, step: str | None) -> None:
        if step == "begin":
            self._fields.append("")
        elif step == "end" and self._fields:
            self._fields.pop()

    def _cite(self, note: Element) -> None:
        citing, boxes = self.builder, self._boxes
        self.builder, self._boxes = Builder(), []
        self.walk(note)
        citing.cite(self.builder.blocks)
        self.builder, self._boxes = citing, boxes


def _kind(paragraph: list[Element], names: list[str], is_listed: bool) -> tuple[Kind, int]:
    outline = small_number(setting(paragraph, "pPr", "outlineLvl"), 9)
    numbered = (re.fullmatch(r"heading ?(\d)", name) for name in names)
    level = outline + 1 if outline < 9 else next((int(each[1]) for each in numbered if each), 0)
    if level or names[:1] == ["title"]:
        return Kind.HEADING, level or 1
    if is_listed or any(name.startswith(("list bullet", "list number")) for name in names):
        return Kind.LIST_ITEM, 0
    if any(map(_QUOTATION_STYLE.search, names)):
        return Kind.QUOTATION, 0
    return Kind.CODE if any(map(_CODE_STYLE.search, names)) else Kind.PARAGRAPH, 0

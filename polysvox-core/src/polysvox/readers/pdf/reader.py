"""PDF files that hold text."""

import re
import warnings
from dataclasses import replace

import pypdfium2
import pypdfium2.raw as pdfium

from polysvox.errors import PolysvoxWarning
from polysvox.readers.builder import Builder, declared_language, one_line
from polysvox.readers.chapters import Entry, chapters
from polysvox.readers.pdf.columns import columns
from polysvox.readers.pdf.furniture import Page, remove_furniture
from polysvox.readers.pdf.hyphens import Hyphens
from polysvox.readers.pdf.lines import LOWERED, RAISED, read_lines
from polysvox.readers.pdf.paragraphs import BULLET, NOTE_LABEL, Paragraph, body_sizes, paragraphs
from polysvox.readers.reader import Source
from polysvox.text.document import Document, Kind

_LANGUAGE = re.compile(rb"/Lang ?\(([\w-]+)\)")
_NO_TITLE = re.compile(r"untitled|unspecified|anonymous|Microsoft Word - |\.\w{3,4}$", re.I)
_Bookmark = tuple[int, int, str]  # page, level and title


def read(source: Source) -> Document:
    try:
        with pypdfium2.PdfDocument(source.content) as pdf:
            pages, scans = _pages(pdf)
            facts = {key: one_line(pdf.get_metadata_value(key)) for key in ("Title", "Author")}
            bookmarks = _bookmarks(pdf)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            raise source.error("is encrypted: save a copy without the password") from error
        raise source.error("is damaged, or is no PDF file") from error
    lines = [line for page in pages for line in page.lines]
    if 2 * sum(line.is_bold for line in lines) > len(lines):  # then it marks no heading
        for line in lines:
            line.is_bold = False
    body = body_sizes(lines)
    remove_furniture(pages, body.largest)
    _check_text(source, pages, scans)
    found = _without_contents(paragraphs([columns(page.lines) for page in pages], body))
    builder, contents = _build(found, bookmarks)
    language = _LANGUAGE.search(source.content)
    title, author = ("" if _NO_TITLE.search(fact) else fact for fact in facts.values())
    code = declared_language(language[1].decode()) if language else None
    return Document(chapters(builder.blocks, contents), title, author, code)


def _pages(pdf: pypdfium2.PdfDocument) -> tuple[list[Page], int]:
    """With the number of those that are a picture and no text."""
    pages, scans = [], 0
    for page in pdf:
        pages.append(Page(*read_lines(page)))
        if not pages[-1].lines:
            scans += any(page.get_objects([pdfium.FPDF_PAGEOBJ_IMAGE]))
        page.close()
    return pages, scans


def _check_text(source: Source, pages: list[Page], scans: int) -> None:
    text = "".join(line.text for page in pages for line in page.lines).replace(" ", "")
    if not text:
        raise source.error("has no text, and may be a scan: recognise it first, as OCRmyPDF does")
    if sum(map(str.isalnum, text)) < 0.4 * len(text):
        raise source.error("has fonts that do not name their letters: recognise it as a scan")
    if scans > 1:
        message = f"{source.name} has {scans} pages that are pictures without text"
        warnings.warn(message, PolysvoxWarning, stacklevel=2)


def _without_contents(found: list[Paragraph]) -> list[Paragraph]:
    """Rows that are a heading and its page's number."""

    def letters(paragraph: Paragraph) -> str:
        return re.sub(r"[\W\d]", "", "".join(line.text for line in paragraph.lines)).casefold()

    headings = {letters(each) for each in found if each.kind == Kind.HEADING} - {""}
    return [
        each
        for each in found
        if not (re.search(r"; \d+$", each.lines[-1].text) and letters(each) in headings)
    ]


def _bookmarks(pdf: pypdfium2.PdfDocument) -> list[_Bookmark]:
    found = []
    for bookmark in pdf.get_toc():
        target = bookmark.get_dest()
        if target and (page := target.get_index()) is not None:
            found.append((page, bookmark.level + 1, one_line(bookmark.get_title())))
    return found


def _build(found: list[Paragraph], bookmarks: list[_Bookmark]) -> tuple[Builder, list[Entry]]:
    everything = [each for paragraph in found for each in (paragraph, *paragraph.notes)]
    hyphens = Hyphens(line.text for paragraph in everything for line in paragraph.lines)
    sizes = sorted({round(each.size) for each in found if each.kind == Kind.HEADING}, reverse=True)
    builder = Builder()
    pages: dict[int, list[int]] = {}  # the blocks that start on each
    for paragraph in found:
        pages.setdefault(paragraph.page, []).append(len(builder.blocks))
        _add(builder, paragraph, hyphens)
        for note in paragraph.notes:
            inner = Builder()
            _add(inner, note, hyphens)
            inner.end()
            builder.cite(inner.blocks)
        is_heading = paragraph.kind == Kind.HEADING
        builder.end(paragraph.kind, sizes.index(round(paragraph.size)) + 1 if is_heading else 0)
    contents, blocks = list[Entry](), builder.blocks
    for page, level, title in bookmarks:
        starts = [index for index in pages.get(page, []) if index < len(blocks)]
        named = [i for i in starts if _is_titled(blocks[i].text, title)]
        for index in named[:1]:
            blocks[index] = replace(blocks[index], kind=Kind.HEADING, level=level)
            # "Chapter 3" above the title is the chapter's too.
            is_second = index - 1 in starts and blocks[index - 1].kind == Kind.HEADING
            named[0] -= is_second and all(entry.block != index - 1 for entry in contents)
        contents += [Entry(index, level, title) for index in (named or starts)[:1]]
    return builder, contents if len(contents) > 1 else []


def _is_titled(text: str, title: str) -> bool:
    """Either may have a number before it."""
    bare = (re.sub(r"\W", "", each).casefold() for each in (text, title))
    shorter, longer = sorted(bare, key=len)
    return len(shorter) > max(len(longer) - 12, 0) and longer.endswith(shorter)


def _add(builder: Builder, paragraph: Paragraph, hyphens: Hyphens) -> None:
    text, *lines = "\n".join(line.text for line in paragraph.lines).split("\n")
    if mark := (NOTE_LABEL if paragraph.kind == Kind.NOTE else BULLET).match(text):
        text = text[mark.end() :] if re.search(r"\w", text) else text
    for line in lines:
        text = hyphens.join(text, line)
    for index, part in enumerate(re.split(f"[{RAISED}{LOWERED}]", text)):
        if part:
            (builder.add_raised if index % 2 else builder.add)(part)

"""Plain text as a document, for books: its paragraphs, and the lines that look like headings."""

import re

from polysvox.readers.builder import Builder
from polysvox.readers.chapters import chapters
from polysvox.readers.reader import Source
from polysvox.text.document import Document, Kind
from polysvox.text.markdown import read_markup
from polysvox.text.paragraphs import placed_paragraphs

# "Chapter 3", "IV." or "Part II: The Sea", in whatever language.
_NUMBERED_HEADING = re.compile(r"(?:[^\W\d]+\.? )?(?:\d{1,3}|[IVXLC]+)(?:\.?|[.:] .*[^.,;:!?])")
_LONGEST_HEADING = 70


def read(source: Source) -> Document:
    builder = Builder()
    for offset, paragraph, _ in placed_paragraphs(source.text()):
        marks, _, kind = read_markup(paragraph)
        for line in re.finditer(".+", paragraph):
            kept = [i for i in range(*line.span()) if i not in marks]
            builder.add("".join(paragraph[i] for i in kept), None, [offset + i for i in kept])
            builder.break_line()
        if _is_heading(paragraph.strip()):
            kind = Kind.HEADING
        builder.end(kind, max(len(paragraph) - len(paragraph.lstrip("#")), 1))
    return Document(chapters(builder.blocks))


def _is_heading(text: str) -> bool:
    """A title may follow on a second line."""
    first, *more = (line.strip() for line in text.split("\n"))
    if len(more) > 1 or len(text) > _LONGEST_HEADING or re.match(r"\d+\. ", text):
        return False
    is_in_capitals = text.isupper() and text[0].isalpha() and text[-1].isalnum()
    return is_in_capitals or bool(_NUMBERED_HEADING.fullmatch(first))

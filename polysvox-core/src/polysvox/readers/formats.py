"""The built-in formats, and how each is known. A reader is imported only for a file of its own."""

import importlib
import re
import warnings
from collections.abc import Callable

from polysvox.readers.reader import Reader, Source
from polysvox.text.document import Document

INSTALL_LINE = 'pip install "polysvox-core[documents]"'
_HEAD = 2048  # bytes


def _reader(module: str, suffixes: str, recognises: Callable[[bytes], bool]) -> Reader:
    def read(source: Source) -> Document:
        try:
            with warnings.catch_warnings(
                action="ignore"
            ):  # of libraries that we fetch nothing with
                implementation = importlib.import_module(f"polysvox.readers.{module}")
        except ImportError as error:
            raise source.error(f"needs the extra 'documents': {INSTALL_LINE}") from error
        document: Document = implementation.read(source)
        return document

    return Reader(read, tuple(suffixes.split()), recognises)


def _starts(pattern: bytes) -> Callable[[bytes], bool]:
    """In any Unicode form."""
    return lambda content: bool(
        re.match(
            pattern, content[:_HEAD].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff \t\r\n")
        )
    )


def _archive_with(part: bytes) -> Callable[[bytes], bool]:
    return lambda content: content.startswith(b"PK\x03\x04") and part in content


def built_in_readers() -> dict[str, Reader]:
    page = rb"(?is)(?:<\?xml[^>]*>\s*|<!--.*?-->\s*)*<(?:!doctype\s+html|html[\s>])"
    front_matter = rb"---\r?\n(?:[\w.-]+:.*\n)(?:.*\n)*?---\r?\n"
    return {
        "text": _reader("plain", "", lambda content: False),
        "markdown": _reader("markdown", ".md .markdown .mdown .mkd", _starts(front_matter)),
        "html": _reader("web_page", ".html .htm .xhtml", _starts(page)),
        "epub": _reader("epub", ".epub", _archive_with(b"META-INF/container.xml")),
        "docx": _reader("docx", ".docx .docm .dotx", _archive_with(b"word/document")),
        "odt": _reader("odt", ".odt .ott .fodt", _archive_with(b"vnd.oasis.opendocument.text")),
        "pdf": _reader("pdf.reader", ".pdf", _starts(rb"%PDF-\d")),
        "srt": _reader("subtitles", ".srt", _starts(rb"\d+\s+[\d:]{7,8}[,.]\d+ *--> *\d")),
        "vtt": _reader("subtitles", ".vtt", _starts(rb"WEBVTT\s")),
        "ass": _reader("subtitles", ".ass .ssa", _starts(rb"\[Script Info\]")),
    }

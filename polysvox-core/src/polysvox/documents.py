"""Reads files of any kind that a reader is registered for."""

import os
import warnings
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.output.markdown import write_markdown
from polysvox.plugins.discovery import Plugins
from polysvox.readers.reader import Reader, Source
from polysvox.text.decoding import read_bytes
from polysvox.text.document import Block, Cue, Document, Kind, Run, Section, Ssml

__all__ = [
    "Block",
    "Cue",
    "Document",
    "Kind",
    "Reader",
    "Run",
    "Section",
    "Source",
    "read_document",
    "write_markdown",
]

_NOTES = ("skip", "inline", "end")
_PLAIN, _SSML = "text", "ssml"


def read_document(
    file: str | os.PathLike[str] | Source,
    *,
    format: str | None = None,
    notes: str = "skip",
    encoding: str | None = None,
) -> Document:
    """`format` is a reader's name (default: by content and name). `notes`: skip, inline or end."""
    source = file if isinstance(file, Source) else open_source(Path(file), encoding)
    return Readers().document(source, format, notes)


def open_source(path: Path, encoding: str | None = None) -> Source:
    return Source(str(path), read_bytes(path), encoding)


class Readers:
    """Those of all plugins. Without a word on notes, they are skipped with a warning."""

    def __init__(self) -> None:
        self._readers: Mapping[str, Reader] = Plugins().readers()

    @property
    def suffixes(self) -> set[str]:
        return {".txt", ".ssml", *(s for reader in self._readers.values() for s in reader.suffixes)}

    def format_of(self, source: Source) -> str:
        """A name decides between kinds of text, but the content of a binary file prevails."""
        suffix = Path(source.name).suffix.lower()
        readers = list(self._readers.items())[::-1]  # plugins before the built-in ones
        named = [name for name, reader in readers if suffix in reader.suffixes]
        known = [name for name, reader in readers if reader.recognises(source.content)]
        if known and not (named and source.is_text):
            return next((name for name in named if name in known), known[0])
        return next(iter(named), _SSML if suffix == ".ssml" else _PLAIN)

    def read(
        self, source: Source, format: str | None = None, notes: str | None = None
    ) -> str | Document:
        """Plain text and SSML stay as they are."""
        format = format or self.format_of(source)
        if format in (_PLAIN, _SSML):
            return Ssml(source.text()) if format == _SSML else source.text()
        return self.document(source, format, notes)

    def document(
        self, source: Source, format: str | None = None, notes: str | None = None
    ) -> Document:
        format = format or self.format_of(source)
        if format == _SSML:
            raise source.error("is SSML, not a document: use speak, analyze or batch")
        if format not in self._readers:
            raise PolysvoxError(f"the format '{format}' is not one of {', '.join(self._readers)}")
        if notes not in (None, *_NOTES):
            raise PolysvoxError(f"notes must be skip, inline or end, not '{notes}'")
        try:
            document = self._readers[format].read(source)
        except RecursionError:
            raise source.error("nests too deeply to be read") from None
        except PolysvoxError:
            raise
        except Exception as error:  # a damaged file can make a parser fail in any way
            raise source.error(f"cannot be read as {format}: {error!r}") from error
        if not (document.sections or format in (_PLAIN, "markdown")):
            raise source.error("has no text to read: it may hold only pictures or scripts")
        if notes is None and any(block.kind == Kind.NOTE for block in document.blocks()):
            message = f"the notes of {source.name} are left out: see --notes"
            warnings.warn(message, PolysvoxWarning, stacklevel=2)
        return _place_notes(_in_main_language(document), notes or "skip")


def _in_main_language(document: Document) -> Document:
    """The document's language is that declared for most of its text, and only other blocks say."""
    lengths: Counter[str | None] = Counter()
    for block in document.blocks():
        lengths[block.language or document.language] += len(block.text)
    main = max(lengths, key=lengths.__getitem__, default=document.language)

    def settled(block: Block) -> Block:
        language = block.language or document.language
        return replace(block, language=None if language == main else language)

    sections = (Section(title, tuple(map(settled, blocks))) for title, blocks in document.sections)
    return replace(document, sections=tuple(sections), language=main)


def _place_notes(document: Document, notes: str) -> Document:
    """Readers put them inline."""
    if notes == "inline":
        return document
    sections = []
    for title, blocks in document.sections:
        body = [block for block in blocks if block.kind != Kind.NOTE]
        last = [block for block in blocks if block.kind == Kind.NOTE and notes == "end"]
        sections.append(Section(title, (*body, *last)))
    return replace(document, sections=tuple(section for section in sections if section.blocks))

"""The zip archives that EPUB, DOCX and ODT files are. Nothing is unpacked to disk."""

import io
import posixpath
import unicodedata
import zipfile
import zlib
from typing import TypeAlias
from urllib.parse import unquote

from lxml import etree

from polysvox.readers.reader import Source

LARGEST_UNPACKED = 200_000_000  # bytes, of the parts that are read
_ENCRYPTED = 0x1  # a flag of the zip format
Element: TypeAlias = etree._Element


class Archive:
    def __init__(self, source: Source, kind: str) -> None:
        self.source, self._unpacked = source, 0
        if "EncryptedPackage".encode("utf-16-le") in source.content:
            raise source.error("is encrypted: save a copy without the password")
        if not source.content.startswith(b"PK"):
            raise source.error(f"is no {kind} file, since it is no zip archive")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(source.content))
        except (zipfile.BadZipFile, ValueError, NotImplementedError) as error:
            raise source.error("is a damaged archive: its list of parts is unreadable") from error
        self._parts = {_key(part.filename): part for part in self._zip.infolist()}

    def __contains__(self, name: str) -> bool:
        return _key(name) in self._parts

    def read(self, name: str) -> bytes:
        if name not in self:
            raise self.source.error(f"is a damaged archive: it lacks {name}")
        part = self._parts[_key(name)]
        if part.flag_bits & _ENCRYPTED:
            raise self.source.error("is encrypted: save a copy without the password")
        self._unpacked += part.file_size
        if self._unpacked > LARGEST_UNPACKED:
            raise self.source.error(f"unpacks to more than {LARGEST_UNPACKED // 10**6} MB")
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self.source.error(f"packs {name} in a way that its format does not allow")
        try:
            with self._zip.open(part) as file:
                return file.read(part.file_size + 1)  # the size may be a lie
        except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError) as error:
            raise self.source.error(f"is a damaged archive: {name} does not unpack") from error

    def xml(self, name: str) -> Element:
        try:
            return parse_xml(self.read(name))
        except etree.XMLSyntaxError as error:
            raise self.source.error(f"is damaged: {name}, line {error.lineno}: bad XML") from error

    def optional_xml(self, name: str) -> Element:
        return self.xml(name) if name in self else etree.Element("missing")


def _key(name: str) -> str:
    """Programs differ in case, slashes and accents between a link and the part that it names."""
    return unicodedata.normalize("NFC", name).replace("\\", "/").lstrip("/").casefold()


def resolve(link: str, base: str) -> tuple[str, str]:
    """The part and the fragment that a link in the part `base` names."""
    path, _, fragment = link.strip().partition("#")
    name = posixpath.normpath(posixpath.join(posixpath.dirname(base), unquote(path)))
    return (name.lstrip("/") if path else base), unquote(fragment)


def parse_xml(content: bytes) -> Element:
    """Entities are not expanded and nothing is fetched."""
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True
    )
    root = etree.fromstring(content.lstrip(), parser)
    etree.strip_elements(root, etree.Entity, with_tail=False)
    return root


def name_of(element: Element) -> str:
    """Without the namespace, which differs between a format's versions."""
    return str(element.tag).rpartition("}")[2]


def attribute(element: Element | None, name: str) -> str | None:
    """In whatever namespace."""
    items = () if element is None else element.items()
    return next((str(value) for key, value in items if key.rpartition("}")[2] == name), None)


def child(element: Element | None, *path: str) -> Element | None:
    return None if element is None else element.find("/".join(f"{{*}}{name}" for name in path))


def texts(element: Element, name: str) -> list[str]:
    """Of each descendant with that name."""
    found = (" ".join("".join(each.itertext()).split()) for each in element.iter(f"{{*}}{name}"))
    return [text for text in found if text]

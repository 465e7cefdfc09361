"""EPUB 2 and 3."""

from collections.abc import Iterator

from polysvox.readers.archive import Archive, Element, attribute, child, name_of, resolve, texts
from polysvox.readers.builder import declared_language
from polysvox.readers.chapters import Entry, chapters
from polysvox.readers.markup import decode_markup, parse_markup, roles, text_of
from polysvox.readers.markup_blocks import Walker
from polysvox.readers.reader import Source
from polysvox.text.document import PICTURES, Document

_Link = tuple[tuple[str, str], int, str]  # the page and fragment, the level and the title


def read(source: Source) -> Document:
    book = _Book(Archive(source, "EPUB"))
    spine = list(book.spine())
    pages = {name: book.page(name) for name, _ in spine}
    walker = Walker(pages)
    for name, is_linear in spine:
        if is_linear:
            walker.read(name, pages[name])
    contents = [
        Entry(block, level, title)
        for (page, fragment), level, title in book.contents()
        if (block := walker.block_at(page, fragment)) is not None
    ]
    package = book.package
    creators = [each for each in package.iter("{*}creator") if each.text]
    authors = [each for each in creators if attribute(each, "role") in (None, "aut")]
    return Document(
        chapters(walker.blocks, contents if len(contents) > 1 else ()),
        next(iter(texts(package, "title")), ""),
        ", ".join(map(text_of, authors or creators)),
        declared_language(next(iter(texts(package, "language")), None)),
        book.cover(),
    )


class _Book:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        root = child(archive.xml("META-INF/container.xml"), "rootfiles", "rootfile")
        self._path = resolve(attribute(root, "full-path") or "a package file", "")[0]
        self.package = archive.xml(self._path)
        self._items = {item.get("id"): item for item in self.package.iter("{*}item")}
        # Fonts alone are often scrambled, and that hides no text.
        locks = archive.optional_xml("META-INF/encryption.xml").iter("{*}CipherReference")
        self._locked = {resolve(lock.get("URI", ""), "")[0] for lock in locks}

    def _name(self, item: Element) -> str:
        return resolve(item.get("href", ""), self._path)[0]

    def _having(self, feature: str) -> list[str]:
        items = self._items.values()
        return [self._name(item) for item in items if feature in item.get("properties", "").split()]

    def spine(self) -> Iterator[tuple[str, bool]]:
        """Each page, and whether it is read in its turn rather than only linked to."""
        references = list(self.package.iter("{*}itemref"))
        has_linear = any(each.get("linear") != "no" for each in references)
        for reference in references:
            item = self._items.get(reference.get("idref"))
            if item is not None and not item.get("media-type", "").startswith("image/"):
                is_linear = reference.get("linear") != "no" or not has_linear
                yield self._name(item), is_linear

    def page(self, name: str) -> Element:
        source = self._archive.source
        if name in self._locked:
            raise source.error("is encrypted (DRM): only its seller's program can read it")
        part = Source(f"{source.name}: {name}", self._archive.read(name))
        return parse_markup(decode_markup(part), is_xml=True)

    def contents(self) -> Iterator[_Link]:
        for name in filter(self._archive.__contains__, self._having("nav")):
            for nav in self.page(name).iter("nav"):
                if "toc" in roles(nav):
                    for link in nav.iter("a"):
                        level = sum(1 for _ in link.iterancestors("li"))
                        yield resolve(link.get("href", ""), name), level, text_of(link)
                    return
        for item in self._items.values():
            if "dtbncx" in item.get("media-type", ""):
                name = self._name(item)
                for point in self._archive.optional_xml(name).iter("{*}navPoint"):
                    link = attribute(child(point, "content"), "src") or ""
                    level = sum(name_of(each) == "navPoint" for each in point.iterancestors())
                    yield resolve(link, name), level + 1, next(iter(texts(point, "text")), "")

    def cover(self) -> bytes:
        metas = self.package.iter("{*}meta")
        ids = [meta.get("content") for meta in metas if meta.get("name") == "cover"]
        ids += [name for name in self._items if "cover" in (name or "").lower()]
        items = [self._items[name] for name in ids if name in self._items]
        pictures = [item for item in items if item.get("media-type", "").startswith("image/")]
        for name in [*self._having("cover-image"), *map(self._name, pictures)]:
            if name in self._archive and (data := self._archive.read(name)).startswith(PICTURES):
                return data
        return b""

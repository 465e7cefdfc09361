"""EPUB 3 with media overlays: a reader app lights each sentence while it is spoken."""

import bisect
import itertools
import re
import uuid
import zipfile
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from html import escape
from pathlib import Path
from typing import NamedTuple

from polysvox._util.files import atomic_file
from polysvox.book.binding import picture_type
from polysvox.book.tracks import Track
from polysvox.text.document import Block, Document, Kind

_XML = '<?xml version="1.0" encoding="utf-8"?>\n'
_CONTAINER = """<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<rootfiles>
<rootfile full-path="package.opf" media-type="application/oebps-package+xml"/>
</rootfiles></container>"""
_ACTIVE = "-epub-media-overlay-active"
_STYLE = f""".{_ACTIVE} {{ background-color: #ffe680; color: black; }}
ul {{ list-style: none; }}
aside {{ font-size: smaller; }}
"""
_ELEMENTS = {
    Kind.QUOTATION: "<blockquote{}><p>{}</p></blockquote>",
    Kind.LIST_ITEM: "<li{}>{}</li>",
    Kind.TABLE_ROW: "<li{}>{}</li>",
    Kind.NOTE: "<aside{}><p>{}</p></aside>",
    Kind.CODE: "<pre{}>{}</pre>",
    Kind.BREAK: "<hr{}/>{}",
}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_EARLY = 0.1  # seconds by which a clip starts before its first sound


class _Clip(NamedTuple):
    number: int
    block: int
    start: int
    end: int
    begin: float


def write_epub(book: Document, tracks: Sequence[Track], target: Path) -> None:
    language = book.language or "und"
    clips = {track.chapter.number: list(_clips(track)) for track in tracks}
    spoken = [track for track in tracks if clips[track.chapter.number]]
    with atomic_file(target) as file, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:

        def add(name: str, xml: str) -> None:
            archive.writestr(name, _XML + _NOT_IN_XML.sub(" ", xml))

        archive.writestr("mimetype", "application/epub+zip", zipfile.ZIP_STORED)
        add("META-INF/container.xml", _CONTAINER)
        add("package.opf", _package(book, tracks, spoken))
        add("nav.xhtml", _page(book.title, language, _contents(tracks)))
        archive.writestr("style.css", _STYLE)
        if book.cover:
            archive.writestr(_cover_name(book), book.cover, zipfile.ZIP_STORED)
        for track in tracks:
            number, title, blocks, _ = track.chapter
            add(f"c{number}.xhtml", _page(title, language, _body(blocks, clips[number])))
        for track in spoken:
            number = track.chapter.number
            add(f"c{number}.smil", _overlay(track, clips[number]))
            archive.write(track.path, f"c{number}.mp3", zipfile.ZIP_STORED)


def _clips(track: Track) -> Iterator[_Clip]:
    now, numbers = 0.0, itertools.count(1)
    for part, record in zip(track.chapter.parts, track.records, strict=True):
        offsets = [passage.offset for passage in part.passages]
        for begin, start, end in record["sentences"]:
            index = bisect.bisect_right(offsets, start) - 1
            place = part.places[index]
            shift = place.start - offsets[index]
            yield _Clip(
                next(numbers), place.block, start + shift, end + shift, now + begin - _EARLY
            )
        now += record["seconds"]


def _overlay(track: Track, clips: Sequence[_Clip]) -> str:
    """Each clip lasts until the next, so that the pauses are played too."""
    name = f"c{track.chapter.number}"
    times = [0.0, *(clip.begin for clip in clips[1:]), track.seconds]
    pairs = (
        f'<par><text src="{name}.xhtml#s{clip.number}"/>'
        f'<audio src="{name}.mp3" clipBegin="{begin:.3f}s" clipEnd="{end:.3f}s"/></par>\n'
        for clip, (begin, end) in zip(clips, itertools.pairwise(times), strict=True)
    )
    body = f"<body>\n{''.join(pairs)}</body>"
    return f'<smil xmlns="http://www.w3.org/ns/SMIL" version="3.0">{body}</smil>'


def _body(blocks: Sequence[Block], clips: Sequence[_Clip]) -> str:
    by_block = {index: list(own) for index, own in itertools.groupby(clips, lambda c: c.block)}
    elements = [_element(block, by_block.get(index, [])) for index, block in enumerate(blocks)]
    groups = itertools.groupby(elements, lambda element: element.startswith("<li"))
    return "\n".join(
        ("<ul>{}</ul>" if is_list else "{}").format("\n".join(own)) for is_list, own in groups
    )


def _element(block: Block, clips: Sequence[_Clip]) -> str:
    parts, done = [], 0
    for clip in clips:
        start = max(clip.start, done)
        parts.append(escape(block.text[done:start]))
        parts.append(f'<span id="s{clip.number}">{escape(block.text[start : clip.end])}</span>')
        done = max(clip.end, start)
    content = "".join([*parts, escape(block.text[done:])]).replace("\n", "<br/>")
    tag = f"h{min(max(block.level, 1), 6)}" if block.kind == Kind.HEADING else "p"
    language = f' xml:lang="{escape(block.language)}"' if block.language else ""
    return _ELEMENTS.get(block.kind, f"<{tag}{{}}>{{}}</{tag}>").format(language, content)


def _page(title: str, language: str, body: str) -> str:
    return f"""<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"
 xml:lang="{escape(language)}" lang="{escape(language)}">
<head><title>{escape(title)}</title><link rel="stylesheet" href="style.css"/></head>
<body>
{body}
</body></html>"""


def _contents(tracks: Sequence[Track]) -> str:
    chapters = (track.chapter for track in tracks)
    links = (f'<li><a href="c{c.number}.xhtml">{escape(c.title)}</a></li>\n' for c in chapters)
    return f'<nav epub:type="toc"><ol>\n{"".join(links)}</ol></nav>'


def _cover_name(book: Document) -> str:
    return picture_type(book.cover).replace("image/", "cover.")


def _package(book: Document, tracks: Sequence[Track], spoken: Sequence[Track]) -> str:
    def item(name: str, kind: str, more: str = "") -> str:
        return f'<item id="{name}" href="{name}" media-type="{kind}" {more}/>'

    def duration(seconds: float, more: str = "") -> str:
        return f'<meta property="media:duration" {more}>{seconds:.3f}s</meta>'

    identifier = uuid.uuid5(uuid.NAMESPACE_OID, ascii([track.path.name for track in tracks]))
    facts = [
        f'<dc:identifier id="id">{identifier.urn}</dc:identifier>',
        f"<dc:title>{escape(book.title)}</dc:title>",
        f"<dc:creator>{escape(book.author)}</dc:creator>" if book.author else "",
        f"<dc:language>{escape(book.language or 'und')}</dc:language>",
        f'<meta property="dcterms:modified">{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ}</meta>',
        f'<meta property="media:active-class">{_ACTIVE}</meta>',
        '<meta property="media:narrator">polySVOX</meta>',
        duration(sum(track.seconds for track in spoken)),
    ]
    page = "application/xhtml+xml"
    items = [item("nav.xhtml", page, 'properties="nav"'), item("style.css", "text/css")]
    if book.cover:
        items.append(item(_cover_name(book), picture_type(book.cover), 'properties="cover-image"'))
    spine = []
    numbers = {track.chapter.number for track in spoken}
    for track in tracks:
        name, overlay = f"c{track.chapter.number}", ""
        if track.chapter.number in numbers:
            overlay = f'media-overlay="{name}.smil"'
            items += [
                item(f"{name}.smil", "application/smil+xml"),
                item(f"{name}.mp3", "audio/mpeg"),
            ]
            facts.append(duration(track.seconds, f'refines="#{name}.smil"'))
        items.append(item(f"{name}.xhtml", page, overlay))
        spine.append(f'<itemref idref="{name}.xhtml"/>')
    return "\n".join(
        [
            '<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">',
            *('<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">', *facts, "</metadata>"),
            *("<manifest>", *items, "</manifest>"),
            *("<spine>", *spine, "</spine>"),
            "</package>",
        ]
    )

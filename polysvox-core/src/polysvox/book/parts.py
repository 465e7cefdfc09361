"""Cuts a book into parts of a minute or two, each of which is rendered and kept on its own."""

import re
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from polysvox.batch.worker import digest
from polysvox.text.document import Block, Document, Run
from polysvox.text.passage import Passage

_SHORTEST, _LONGEST = 600, 3000  # characters
_TELLING = 100  # characters: a passage that long needs none before it to show its language
_OPENING = 0.5  # seconds before a chapter's first word
_PLACES_TO_CUT = (r"[^\W\dA-Z]{4}[.!?…][\"'»«”“]?\s+", r"[.!?…;:,]\s+", r"\s+")
_TITLE_WORDS = 6


class Place(NamedTuple):
    """Where a passage comes from."""

    block: int  # among the chapter's
    start: int


class Part(NamedTuple):
    id: str  # follows from the content alone, so that it outlasts changes elsewhere
    passages: tuple[Passage, ...]  # their offsets count from the part's start
    places: tuple[Place, ...]

    @property
    def length(self) -> int:
        return sum(len(passage.text) for passage in self.passages)


class Chapter(NamedTuple):
    number: int
    title: str
    blocks: tuple[Block, ...]
    parts: tuple[Part, ...]


def chapter_titles(document: Document) -> list[str]:
    """One without a title has the book's if it comes first, and else its first words."""
    titles: list[str] = []
    for title, blocks in document.sections:
        words = next((block.text for block in blocks if block.text), "").split()
        opening = " ".join(words[:_TITLE_WORDS]) + " …" * (len(words) > _TITLE_WORDS)
        titles.append(title or (not titles and document.title) or opening)
    return titles


def cut_book(document: Document, passages: Iterator[Passage]) -> Iterator[Chapter]:
    """`passages` has one for each block with text."""
    titles = chapter_titles(document)
    for number, (title, section) in enumerate(zip(titles, document.sections, strict=True), 1):
        pieces = [
            (Place(index, start), piece)
            for index, block in enumerate(section.blocks)
            if block.text
            for start, piece in _pieces(next(passages))
        ]
        pieces[:1] = [(place, replace(piece, lead=_OPENING)) for place, piece in pieces[:1]]
        yield Chapter(number, title, section.blocks, tuple(map(_part, _groups(pieces))))


def _pieces(passage: Passage) -> Iterator[tuple[int, Passage]]:
    """A whole book may be one paragraph."""
    text, start = passage.text, 0
    while start < len(text):
        end = len(text)
        if end - start > _LONGEST:
            window = start + _LONGEST // 2, start + _LONGEST
            cuts = (re.compile(pattern).search(text, *window) for pattern in _PLACES_TO_CUT)
            end = next((cut.end() for cut in cuts if cut), window[1])
        lead = 0.0 if start else passage.lead
        runs = tuple(Run(first - start, last - start, code) for first, last, code in passage.runs)
        piece = replace(passage, text=text[start:end], runs=runs, lead=lead)
        yield start, replace(piece, origins=(), context=None)
        start = end


def _groups(pieces: Iterable[tuple[Place, Passage]]) -> Iterator[list[tuple[Place, Passage]]]:
    """A passage's own text decides whether it opens a part, so an edit moves few of the cuts."""
    group: list[tuple[Place, Passage]] = []
    length = 0
    for place, passage in pieces:
        text = passage.text
        opens = len(text) >= _TELLING and zlib.crc32(text.encode(errors="replace")) % 2
        if group and length >= _SHORTEST and (opens or length + len(text) > _LONGEST):
            yield group
            group, length = [], 0
        group.append((place, passage))
        length += len(text)
    if group:
        yield group


def _part(group: list[tuple[Place, Passage]]) -> Part:
    passages, offset = [], 0
    for _, passage in group:
        passages.append(replace(passage, offset=offset))
        offset += len(passage.text) + 1
    name = f"part-{digest(repr(passages))[:20]}"
    return Part(name, tuple(passages), tuple(place for place, _ in group))

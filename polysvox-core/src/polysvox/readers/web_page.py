"""Web pages. Trafilatura says which text is the article's; our own walk keeps its structure."""

import bisect
import itertools
import logging
import re
from collections import Counter

import trafilatura
from lxml import etree

from polysvox.readers.archive import Element
from polysvox.readers.builder import declared_language, one_line
from polysvox.readers.chapters import chapters
from polysvox.readers.markup import (
    BLOCKS,
    HEADINGS,
    decode_markup,
    is_unread,
    parse_markup,
    remove,
    roles,
    text_of,
)
from polysvox.readers.markup_blocks import Walker
from polysvox.readers.markup_notes import is_note
from polysvox.readers.reader import Source
from polysvox.text.document import Document, Kind

_FRAME_ROLES = {"banner", "contentinfo", "complementary", "search", "menu", "menubar", "dialog"}
_FRAME_NAMES = re.compile(
    r"(?<![a-z])(?:nav(?:bar|igation)?|menu|breadcrumbs?|side-?bar|footer|share|sharing|social"
    r"|sharedaddy|related(?:posts)?|comments?|respond|newsletter|subscribe|cookies?|consent|ads?"
    r"|advert\w*|promo|pagination|pager|tags|widget|skip|popup|modal)(?![a-z])",
    re.I,
)
_PROSE = frozenset({*HEADINGS, "p", "ul", "ol", "dl", "table", "pre", "blockquote", "hr", "figure"})
_PARTS = ("tr", "td", "th", "li", "dt", "dd")
_WORD = re.compile(r"\w+")
_PHRASE = 4  # words in a row that identify a text
_SHORTEST_LEAD, _LONG_PARAGRAPH = 80, 200  # characters

logging.getLogger("trafilatura").addHandler(logging.NullHandler())


def read(source: Source) -> Document:
    root = parse_markup(decode_markup(source))
    titles = [*root.xpath("//meta[@property='og:title']/@content"), *root.xpath("//title/text()")]
    authors = root.xpath("//meta[@name='author']/@content")
    _remove_frame(root)
    _Article(root, " ".join(titles[:1])).prune()
    walker = Walker({"": root})
    walker.read("", root)
    # A page's title often has the site's name too.
    title = one_line(next(iter(titles), ""))
    headline = next((one_line(b.text) for b in walker.blocks[:3] if b.kind == Kind.HEADING), "")
    return Document(
        chapters(walker.blocks),
        headline if headline and (headline in title or not title) else title,
        ", ".join(map(one_line, authors)),
        declared_language(root.get("lang") or root.get("xml:lang")),
    )


def _remove_frame(root: Element) -> None:
    """What the page itself calls navigation and surroundings."""
    prose = _prose(root)
    for element in list(root.iter()):
        if element.tag in ("aside", "footer") and not is_note(element):
            is_frame = not element.xpath("ancestor::blockquote | ancestor::figure")
            is_frame &= not any(map(is_note, element))
        else:
            is_frame = is_unread(element) or bool(roles(element) & _FRAME_ROLES)
        # The article may be in an element that was never closed, or that a script will show.
        if is_frame and (
            element.find(".//main") is not None or _prose(element) > 0.8 * prose > 500
        ):
            element.attrib.clear()
            element.tag = "div"
        elif is_frame:
            remove(element)


def _prose(element: Element) -> int:
    return sum(len(text_of(paragraph)) for paragraph in element.iter("p"))


class _Article:
    def __init__(self, root: Element, title: str) -> None:
        self._root = root
        markup = etree.tostring(root, method="html", encoding="unicode")
        found = trafilatura.extract(markup, include_comments=False) or ""
        self._phrases = _phrases(found)
        self._weights: Counter[Element] = Counter()  # how much of the article each element holds
        order = list(root.iter())
        for element in order:
            for text in (element.text, *(each.tail for each in element)):
                phrases = _phrases(text or "")
                if 2 * len(phrases & self._phrases) > len(phrases):
                    self._weights[element] += len(phrases)
        self._add_long_paragraphs()
        self._add_headline(order, title)
        for element in reversed(order[1:]):
            self._weights[element.getparent()] += self._weights[element]

    def _add_headline(self, order: list[Element], title: str) -> None:
        """It often stands apart from the body, and so does the lead after it."""
        seen = itertools.accumulate(self._weights[element] for element in order)
        end = bisect.bisect(list(seen), self._weights.total() / 10)
        headings = {i: text_of(e) for i, e in enumerate(order[: end + 1]) if e.tag in HEADINGS[:3]}
        words = set(_WORD.findall(title))

        def fitness(index: int) -> tuple[int, bool, int]:
            own = set(_WORD.findall(headings[index]))
            return (
                len(own) * (3 * len(own) > len(words) and own <= words),
                order[index].tag == "h1",
                index,
            )

        start = max(filter(headings.get, headings), key=fitness, default=None)
        if self._weights.total() and start is not None and any(fitness(start)[:2]):
            self._weights[order[start]] += 1
            for element in order[start:end]:
                if element.tag in ("p", "h2") and len(text_of(element)) > _SHORTEST_LEAD:
                    self._weights[element] += not _is_links(element)

    def _add_long_paragraphs(self) -> None:
        """Trafilatura may stop at a picture or an advertisement in the middle of an article."""
        for article in self._root.iter("article"):
            if 2 * sum(self._weights[each] for each in article.iter()) > self._weights.total():
                for paragraph in article.iter("p"):
                    if len(text_of(paragraph)) > _LONG_PARAGRAPH and not _is_links(paragraph):
                        self._weights[paragraph] += 1

    def prune(self) -> None:
        total = self._weights[self._root]
        frames = {
            e for e in self._root.iter() if self._weights[e] < total / 5 and _is_named_frame(e)
        }
        outermost = (each for each in frames if frames.isdisjoint(each.iterancestors()))
        if sum(self._weights[each] for each in outermost) > total / 3:  # all is a "widget" here
            frames = {each for each in frames if not self._weights[each]}
        pending = [self._root] if total else []
        while pending:
            parent = pending.pop()
            held = [index for index, each in enumerate(parent) if self._weights[each]]
            looks = {_look(parent[index]) for index in held}
            for index, element in enumerate(parent):
                if is_note(element):
                    continue
                if element in frames:
                    remove(element)
                elif self._weights[element]:
                    pending.append(element)
                elif element.tag in BLOCKS and not _belongs(element, index, held, looks):
                    remove(element)


def _look(element: Element) -> tuple[str, str]:
    return element.tag, element.get("class", "")


def _belongs(element: Element, index: int, held: list[int], looks: set[tuple[str, str]]) -> bool:
    """Whether an element of which Trafilatura gave nothing is the article's, as `held` ones are."""
    precedes = not held or index < held[-1]
    if element.tag in HEADINGS:
        return precedes or (element.getnext() is not None and element.getnext().tag == "p")
    if _is_links(element, 3 if element.tag in _PARTS else 1):
        return False
    if not held or element.tag in _PARTS:
        return True
    is_between = precedes and held[0] < index
    is_among_prose = any(tag in _PROSE for tag, _ in looks)
    if element.tag in _PROSE:
        return is_among_prose or is_between or element.getparent().tag in _PARTS
    is_simple = element.tag == "section" or not any(each.tag in BLOCKS for each in element)
    is_alike = _look(element) in looks and (is_between or (is_simple and len(held) > 1))
    return is_alike or (is_among_prose and is_between)


def _phrases(text: str) -> set[tuple[str, ...]]:
    words = _WORD.findall(text)
    return set(zip(*(words[start:] for start in range(_PHRASE)), strict=False))


def _is_named_frame(element: Element) -> bool:
    """An id may be made from a heading, and the spans of code have classes such as "comment"."""
    if element.tag not in BLOCKS or element.tag in HEADINGS:
        return False
    name = element.get("id", "")
    heading = next((text_of(each) for each in element if each.tag in HEADINGS), "")
    is_from_heading = _WORD.findall(heading.lower())[-1:] == _WORD.findall(name.lower())[-1:]
    return bool(
        _FRAME_NAMES.search(f"{element.get('class', '')} {'' if is_from_heading else name}")
    )


def _is_links(element: Element, fewest: int = 1) -> bool:
    links = [text_of(link) for link in element.iter("a") if link.get("href")]
    return len(links) >= fewest and sum(map(len, links)) > 0.6 * len(text_of(element))

"""HTML as a tree, and what its elements say about themselves."""

import codecs
import html.entities
import re

from lxml import etree

from polysvox.readers.archive import Element, name_of, parse_xml
from polysvox.readers.reader import Source

HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
BLOCKS = frozenset(
    {*HEADINGS, "address", "article", "aside", "blockquote", "body", "caption", "center", "dd"}
    | {"details", "div", "dl", "dt", "fieldset", "figcaption", "figure", "footer", "form"}
    | {"header", "hgroup", "hr", "legend", "li", "main", "nav", "ol", "p", "pre", "section"}
    | {"summary", "table", "td", "th", "tr", "ul"}
)
_UNREAD_TAGS = frozenset(
    {"head", "title", "script", "style", "template", "noscript", "svg", "iframe", "object"}
    | {"audio", "video", "canvas", "map", "nav", "del", "rt", "rp", "annotation", "annotation-xml"}
    | {"button", "select", "textarea", "dialog"}
)
_UNREAD_ROLES = frozenset(
    {"navigation", "toc", "landmarks", "page-list", "pagelist", "pagebreak", "backlink", "index"}
)
_UNREAD_CLASSES = re.compile(
    r"toc|page-?(?:num(?:ber)?|no)|line-?(?:num(?:ber)?|no)s?|headerlink|mw-editsection|noprint"
    r"|sr-only|visually-?hidden|screen-reader-text|pg-boilerplate|(?:footnote-|fn-)back(?:ref)?"
    r"|nav(?:header|footer)",
    re.I,
)
_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*hidden", re.I)
_DECLARED_ENCODING = re.compile(rb"""(?:charset|<\?xml[^>]*encoding)\s*=\s*["']?([\w-]+)""", re.I)
_ENTITY = re.compile(r"&([A-Za-z]\w*;)")
# The parser would stop at these, while browsers read on.
_FALSE_ENDS = re.compile(r"^\s*<\?xml[^>]*>|</(?:body|html)\s*>", re.I)


def decode_markup(source: Source) -> str:
    """A declared encoding counts only where the bytes are not UTF-8, since it is often stale."""
    declared = _DECLARED_ENCODING.search(source.content[:4096])
    if source.encoding or not declared:
        return source.text()
    try:
        return source.content.decode("utf-8-sig")
    except UnicodeError:
        try:
            encoding = codecs.lookup(declared[1].decode()).name
            is_western = encoding in ("iso8859-1", "ascii", "cp1252", "utf-8", "utf-16")
            return source.text() if is_western else source.content.decode(encoding)
        except (LookupError, UnicodeError):
            return source.text()


def parse_markup(text: str, *, is_xml: bool = False) -> Element:
    """Tags lose their namespaces. Ill-formed XHTML is read as a browser reads HTML."""
    text = _FALSE_ENDS.sub(lambda end: end[0] if is_xml and "?" not in end[0] else "", text)
    try:
        root = parse_xml(_ENTITY.sub(_numeric, text).encode()) if is_xml else None
    except etree.XMLSyntaxError:
        root, text = None, re.sub(r"<(title|script|style)\b[^>]*/>", "", text)
    if root is None:
        parser = etree.HTMLParser(
            encoding="utf-8", remove_comments=True, remove_pis=True, huge_tree=True
        )
        root = etree.fromstring(f"{text}<p></p>".encode(errors="replace"), parser)
    for element in root.iter(etree.Element):
        if "}" in element.tag:
            element.tag = re.sub(r"\W", "-", name_of(element).lower())
    return root


def _numeric(entity: re.Match[str]) -> str:
    characters = html.entities.html5.get(entity[1])
    return "".join(f"&#{ord(each)};" for each in characters) if characters else entity[0]


def roles(element: Element) -> set[str]:
    """Its ARIA roles and EPUB types, without their prefixes."""
    declared = (
        value for key, value in element.items() if key in ("role", "epub:type") or "}type" in key
    )
    return {re.sub(r"^doc-|^\w+:", "", role) for value in declared for role in value.split()}


def classes(element: Element) -> list[str]:
    return str(element.get("class", "")).split()


def text_of(element: Element) -> str:
    return " ".join("".join(element.itertext()).split())


def is_unread(element: Element) -> bool:
    if element.tag in ("html", "body"):  # scripts show a hidden page once it has loaded
        return bool(roles(element) & _UNREAD_ROLES)
    names = [*classes(element), element.get("id", "") if element.tag in ("div", "table") else ""]
    return bool(
        element.tag in _UNREAD_TAGS
        or element.get("hidden") not in (None, "until-found")
        or (element.get("aria-hidden") == "true" and len(text_of(element)) < 200)
        or _HIDDEN.search(element.get("style", ""))
        or (roles(element) & _UNREAD_ROLES and _is_only_a_mark(element))
        or any(map(_UNREAD_CLASSES.fullmatch, names))
    )


def _is_only_a_mark(element: Element) -> bool:
    """A page break that was not closed holds the rest of its paragraph."""
    return "pagebreak" not in roles(element) or len(text_of(element)) < 20


def remove(element: Element) -> None:
    """Empties it. The text after it stays."""
    element.clear(keep_tail=True)
    element.tag = "div" if element.tag in BLOCKS else "span"

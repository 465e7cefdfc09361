"""Reads and escapes XML. Entities are never expanded and nothing is fetched."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from polysvox.errors import Location, PolysvoxError

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

DEEPEST_NESTING = 100


@dataclass
class Element:
    name: str  # without a namespace prefix
    attributes: dict[str, str]
    where: Location
    content: list[Element | str] = field(default_factory=list)

    def children(self, name: str) -> Iterator[Element]:
        return (each for each in self.content if isinstance(each, Element) and each.name == name)

    def text(self) -> str:
        return "".join(each if isinstance(each, str) else each.text() for each in self.content)

    def error(self, problem: str) -> PolysvoxError:
        return PolysvoxError(f"{self.where}: {problem}")


def parse_xml(document: str, source: str) -> Element:
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    stack = [Element("", {}, Location(source))]

    def here() -> Location:
        return Location(source, parser.CurrentLineNumber, parser.CurrentColumnNumber + 1)

    def start(name: str, attributes: dict[str, str]) -> None:
        if len(stack) > DEEPEST_NESTING:
            raise PolysvoxError(f"{here()}: elements nest deeper than {DEEPEST_NESTING} levels")
        element = Element(name.rpartition(":")[2], attributes, here())
        stack[-1].content.append(element)
        stack.append(element)

    def refuse_entity(name: str, *_: object) -> None:
        raise PolysvoxError(f"{here()}: the entity '{name}' is not expanded; write its text out")

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: stack.pop()
    parser.CharacterDataHandler = lambda text: stack[-1].content.append(text)
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    try:
        parser.Parse(document.lstrip("\ufeff \t").encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        where = f"{source}:{error.lineno}:{error.offset + 1}"
        raise PolysvoxError(f"{where}: bad XML: {expat.ErrorString(error.code)}") from None
    return next(each for each in stack[0].content if isinstance(each, Element))


def escape(text: str) -> str:
    return html.escape(_NOT_XML.sub(" ", text), quote=False)

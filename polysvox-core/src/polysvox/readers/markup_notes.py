"""Finds the notes of HTML pages, and the marks that cite them."""

import re
from collections.abc import Mapping

from polysvox.readers.archive import Element, resolve
from polysvox.readers.builder import NOTE_MARK
from polysvox.readers.markup import BLOCKS, HEADINGS, classes, roles, text_of

_NOTE_NAMES = re.compile(r"(?:foot|end|rear|side|margin)-?notes?", re.I)
_MARK_NAMES = re.compile(r"(?:foot|end)?note-?(?:ref(?:erence)?|anc(?:hor)?)|fnanchor", re.I)
_LONGEST_NOTE = 5000  # characters, where only a link says that it is one


def is_note(element: Element) -> bool:
    """Whether it calls itself a note, or a list of them."""
    names = [*roles(element), *classes(element)]
    return element.tag != "a" and any(map(_NOTE_NAMES.fullmatch, names))


def find_notes(pages: Mapping[str, Element]) -> dict[Element, Element | None]:
    """Each mark, with its note if that is in these pages. A note's link back is a mark too."""
    targets: dict[tuple[str, str], Element] = {}
    order: dict[Element, int] = {}
    links = []
    for page, root in pages.items():
        for element in root.iter():
            for name in (element.get("id"), element.get("name")):
                if name:
                    targets.setdefault((page.casefold(), name), element)
                    order[element] = len(order)
            if element.tag == "a" and "#" in element.get("href", ""):
                links.append((page, element, len(order)))
    marks: dict[Element, Element | None] = {}
    for page, link, place in links:
        name, fragment = resolve(link.get("href", ""), page)
        target = targets.get((name.casefold(), fragment))
        is_declared = any(map(_MARK_NAMES.fullmatch, [*roles(link), *classes(link)]))
        if not (is_declared or _looks_like_mark(link)):
            continue
        note = None if target is None else _note_around(target)
        if target is not None and order[target] < place and not is_declared:
            marks[link] = None
        elif note is not None and note not in link.iterancestors():
            marks[link] = note
        elif is_declared or _is_set_off(link):
            marks[link] = None
    return marks


def _looks_like_mark(link: Element) -> bool:
    """The 3 of "see section 3" is a link too, but stands after a blank."""
    text = text_of(link)
    if re.fullmatch(r"[↩↑^][\ufe0e\ufe0f]?", text):
        return True
    if _is_set_off(link):
        return bool(NOTE_MARK.fullmatch(text) or re.fullmatch(r"[a-z]|[ivx]+|\[\w+ \d+\]", text))
    previous, parent = link.getprevious(), link.getparent()
    before = (parent.text if previous is None else previous.tail) or ""
    return bool(NOTE_MARK.fullmatch(text)) and not (before.strip() and before[-1] in " \xa0\n(")


def _is_set_off(link: Element) -> bool:
    raised = link.getparent().tag == "sup" or link.find(".//sup") is not None
    return raised or text_of(link).startswith("[")


def _note_around(target: Element) -> Element | None:
    block = next((e for e in (target, *target.iterancestors()) if e.tag in BLOCKS), None)
    if block is None or block.tag in (*HEADINGS, "body", "section"):
        return None
    parent = block.getparent()
    is_alone = parent is not None and len(parent.findall(".//*[@id]")) <= 1
    if block.tag == "p" and is_alone and (is_note(parent) or parent.tag in ("li", "aside")):
        return parent
    is_plain = next(block.iter(*HEADINGS), None) is None and len(text_of(block)) < _LONGEST_NOTE
    starts_with_target = text_of(block).lstrip("[(").startswith(text_of(target).lstrip("[("))
    return block if is_note(block) or (is_plain and starts_with_target) else None

"""What the styles and the numbering of a DOCX file say about a paragraph or a run."""

import re
from collections.abc import Iterator

from polysvox.readers.archive import Element, attribute, child
from polysvox.readers.numbering import small_number, spell_number

_NUMBER_STYLES = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}


def value(element: Element | None, *path: str) -> str | None:
    return attribute(child(element, *path), "val")


class Styles:
    def __init__(self, root: Element) -> None:
        self._styles = {attribute(each, "styleId"): each for each in root.iter("{*}style")}
        defaults = (each for each in self._styles.values() if attribute(each, "default") == "1")
        self._default = next((s for s in defaults if attribute(s, "type") == "paragraph"), None)
        self.language = value(root, "docDefaults", "rPrDefault", "rPr", "lang")

    def _lineage(self, style: Element | None) -> Iterator[Element]:
        for _ in range(20):  # styles may be based on each other in a ring
            if style is None:
                return
            yield style
            style = self._styles.get(value(style, "basedOn") or "")

    def of_paragraph(self, paragraph: Element) -> list[Element]:
        """The paragraph and its styles, the one that prevails first."""
        style = self._styles.get(value(paragraph, "pPr", "pStyle") or "", self._default)
        return [paragraph, *self._lineage(style)]

    def of_run(self, run: Element, paragraph: list[Element]) -> list[Element]:
        style = self._styles.get(value(run, "rPr", "rStyle") or "")
        return [run, *self._lineage(style), *paragraph[1:]]


def setting(lineage: list[Element], *path: str) -> str | None:
    """An element without a value switches something on."""
    found = next((e for each in lineage if (e := child(each, *path)) is not None), None)
    return None if found is None else attribute(found, "val") or "on"


def style_names(paragraph: list[Element]) -> list[str]:
    """Built-in styles have English names in every edition of Word, but ids in its language."""
    names = [value(style, "name") for style in paragraph[1:]]
    return [name.lower() for name in (*names, value(paragraph[0], "pPr", "pStyle")) if name]


class Numbering:
    def __init__(self, root: Element) -> None:
        self._lists = {attribute(each, "numId"): each for each in root.iter("{*}num")}
        self._kinds = {
            attribute(each, "abstractNumId"): each for each in root.iter("{*}abstractNum")
        }
        self._counts: dict[str | None, dict[int, int]] = {}
        self._begun: set[str | None] = set()

    def next(self, paragraph: list[Element]) -> str | None:
        """The paragraph's number; empty for a bullet, and None outside a list."""
        name = setting(paragraph, "pPr", "numPr", "numId")
        if name in (None, "0"):
            return None
        depth = small_number(setting(paragraph, "pPr", "numPr", "ilvl"), 0)
        own = self._lists.get(name)
        kind = value(own, "abstractNumId")
        if own is None or kind not in self._kinds:
            return ""
        found = [*self._kinds[kind].iter("{*}lvl"), *own.iter("{*}lvl")]
        levels = {small_number(attribute(each, "ilvl"), 0): each for each in found}
        counts = self._counts.setdefault(kind, {})
        if name not in self._begun:
            self._begun.add(name)
            for override in own.iter("{*}lvlOverride"):
                if start := value(override, "startOverride"):
                    counts[small_number(attribute(override, "ilvl"), 0)] = (
                        small_number(start, 1) - 1
                    )

        def first(level: int) -> int:
            return small_number(value(levels.get(level), "start"), 1)

        def spelt(field: re.Match[str]) -> str:
            level = int(field[1]) - 1
            style = _NUMBER_STYLES.get(value(levels.get(level), "numFmt") or "", "1")
            return spell_number(counts.get(level, first(level)), style)

        counts[depth] = counts.get(depth, first(depth) - 1) + 1
        for deeper in [level for level in counts if level > depth]:
            del counts[deeper]
        if value(levels.get(depth), "numFmt") in (None, "bullet", "none"):
            return ""
        return re.sub(r"%(\d)", spelt, value(levels.get(depth), "lvlText") or "")

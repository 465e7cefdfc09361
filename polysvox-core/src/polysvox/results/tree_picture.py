"""Syntax trees as a picture, with each language in a colour of its own."""

import itertools
from collections.abc import Iterable, Sequence

from polysvox.analysis.tree import Node
from polysvox.text.xml import escape

# From the colour-blind-safe set of Okabe and Ito, darkened to read on white.
_COLOURS = ("#00588a", "#b34700", "#00714f", "#9c3f76", "#7a6000", "#444444")
_LETTER, _ROW, _GAP, _MARGIN = 8, 42, 14, 12


def draw_trees(roots: Iterable[Node], languages: Sequence[str] = ()) -> str:
    """The colours go to `languages` in their order, and then to others as they are met."""
    drawing = _Drawing(languages)
    for root in roots:
        drawing.add(root)
    width, height = drawing.width + _MARGIN, drawing.top
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 {width} {height}" '
        f'width="{width}" height="{height}" font-family="monospace" font-size="13" '
        'text-anchor="middle"><title>Syntax tree</title>'
        f'<rect width="100%" height="100%" fill="white"/>{"".join(drawing.shapes)}</svg>'
    )


def _shown(node: Node) -> list[Node]:
    def is_empty(child: Node) -> bool:
        terminals = (leaf.terminal for leaf in child.leaves())
        return not any(each and (each.spelling.strip() or each.sounds) for each in terminals)

    return [child for child in node.children if not is_empty(child)]


def _height(node: Node) -> int:
    return 1 + max(map(_height, _shown(node)), default=-1)


class _Drawing:
    def __init__(self, languages: Sequence[str]) -> None:
        self.shapes: list[str] = []
        self.width = self.top = self._left = _MARGIN
        self._colours = dict(zip(languages, itertools.cycle(_COLOURS)))

    def add(self, root: Node) -> None:
        floor = self.top + _MARGIN + _ROW * _height(root)
        self._left = _MARGIN
        self._place(root, floor)
        self.width, self.top = max(self.width, self._left), floor + 70

    def _place(self, node: Node, floor: int) -> tuple[float, int]:
        """Draws the node above its children, and returns where its label stands."""
        colour = self._colours.setdefault(
            node.language, _COLOURS[len(self._colours) % len(_COLOURS)]
        )
        start = self._left
        children = [self._place(child, floor) for child in _shown(node)]
        labels = [node.category]
        if node.terminal:
            labels += [node.terminal.spelling, node.terminal.sounds, node.language]
        self._left = max(self._left, start + _LETTER * max(map(len, labels)) + _GAP)
        x = (children[0][0] + children[-1][0] if children else start + self._left) / 2
        y = min((child_y for _, child_y in children), default=floor + _ROW) - _ROW
        for child_x, child_y in children:
            # Slanting only within one row keeps a line clear of the labels below.
            line = f"M{x} {y + 5}L{child_x} {y + _ROW - 13}V{child_y - 13}"
            self.shapes.append(f'<path d="{line}" stroke="#999" fill="none"/>')
        for row, label in enumerate(labels):
            weight = ' font-weight="bold"' if row == 1 else ""
            self.shapes.append(
                f'<text x="{x}" y="{y + 17 * row}" fill="{colour}"{weight}>{escape(label)}</text>'
            )
        return x, y

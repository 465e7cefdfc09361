"""The lines of a page, from PDFium's characters. Lengths are points, and y grows downwards."""

import ctypes
import itertools
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

RAISED, LOWERED = "\x01", "\x02"  # in a line's text, around a superscript
_GAP = 1.0  # times the size: a wider blank may part columns or cells
_BOLD_FONT = re.compile(rb"bold|black|heavy|demi|-medi|bx\d|cmb\d", re.I)
_FIXED_FONT = re.compile(rb"mono|courier|consol|tt\d|nimbusmon", re.I)
# TeX's fonts without a map to Unicode keep their ligatures and quotes among the control codes.
_LIGATURES = dict(zip("\x0b\x0c\x0e\x0f", ("ff", "fi", "ffi", "ffl"), strict=True))
_LIGATURES |= dict(zip("\x1b\x1c\x1d\x1e\x1f", ("ff", "fi", "fl", "ffi", "ffl"), strict=True))
_LIGATURES |= dict(zip("\x10\x11\x12\x13\x14\x15\x16", "“”„«»–—", strict=True))
_LIGATURES |= {
    chr(code): unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)
}
_LIGATURES |= dict.fromkeys("\x02\ufffe\xad\u2010", "-")  # PDFium's marks for a line's last hyphen
_ACCENTS = dict(zip("´`¨ˆ˜¸˚ˇ", "\u0301\u0300\u0308\u0302\u0303\u0327\u030a\u030c", strict=True))
_Box = tuple[float, float, float, float]  # left, right, top and bottom


@dataclass(slots=True)
class Line:
    """Characters on one baseline with no wide blank between them."""

    text: str
    left: float
    right: float
    y: float
    size: float
    is_bold: bool = False
    is_fixed: bool = False
    is_artifact: bool = False  # a tagged file says that it is furniture
    is_row: bool = False  # of a table
    turn: int = 0  # its place in the order of drawing


class _Style(NamedTuple):
    size: float
    angle: int  # degrees
    is_bold: bool
    is_fixed: bool
    is_artifact: bool


class _Glyph(NamedTuple):
    text: str
    left: float
    right: float
    y: float
    style: _Style
    follows_blank: bool


def read_lines(page: pypdfium2.PdfPage) -> tuple[list[Line], float]:
    """The lines, and the page's height. Text at another angle, such as a stamp, is left out."""
    text_page = page.get_textpage()
    try:
        glyphs = list(_glyphs(text_page.raw))
    finally:
        text_page.close()
    angles = Counter(glyph.style.angle for glyph in glyphs)
    angle = max(angles, key=angles.__getitem__, default=0)
    left, bottom, right, top = page.get_bbox()
    corners = [_turned(x, y, angle)[1] for x in (left, right) for y in (bottom, top)]
    lines: list[Line] = []
    for run in _runs([glyph for glyph in glyphs if abs(glyph.style.angle - angle) < 4]):
        line = _line(run)
        line.y, line.turn = line.y - min(corners), len(lines)
        lines += [line] if line.text.strip() else []
    links = (
        [] if angle else [(a, b, y - min(corners), z - min(corners)) for a, b, y, z in _links(page)]
    )
    return _without_contents(lines, links), max(corners) - min(corners)


def _links(page: pypdfium2.PdfPage) -> Iterator[_Box]:
    """Those that lead to another place in the file."""
    place, link, box = ctypes.c_int(), pdfium.FPDF_LINK(), pdfium.FS_RECTF()
    while pdfium.FPDFLink_Enumerate(page, place, link):
        if pdfium.FPDFLink_GetDest(page.pdf, link) and pdfium.FPDFLink_GetAnnotRect(link, box):
            yield box.left, box.right, -max(box.top, box.bottom), -min(box.top, box.bottom)


def _without_contents(lines: list[Line], links: list[_Box]) -> list[Line]:
    """A table of contents is row upon row of links."""

    def is_link(row: list[Line]) -> bool:
        line = max(row, key=lambda line: sum(map(str.isalpha, line.text)))
        level = ((left, right) for left, right, top, bottom in links if top <= line.y <= bottom + 1)
        widths = (min(right, line.right) - max(left, line.left) for left, right in level)
        return max(widths, default=0) > 0.8 * (line.right - line.left)

    groups = [(key, list(group)) for key, group in itertools.groupby(rows(lines), is_link)]
    contents = (row for is_linked, group in groups if is_linked and len(group) > 3 for row in group)
    dropped = {line.turn for row in contents for line in row}
    return [line for line in lines if line.turn not in dropped]


def _turned(x: float, y: float, angle: int) -> tuple[float, float]:
    if not angle:
        return x, -y
    cosine, sine = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return x * cosine + y * sine, x * sine - y * cosine


def _glyphs(page: Any) -> Iterator[_Glyph]:
    box, x, y = pdfium.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    styles: dict[int, _Style] = {}
    follows_blank = False
    for index in range(pdfium.FPDFText_CountChars(page)):
        code = pdfium.FPDFText_GetUnicode(page, index)
        character = chr(code) if code < 0xD800 or 0xE000 <= code < 0x110000 else "\ufffd"
        if character not in _LIGATURES and (character.isspace() or code < 32):
            follows_blank |= character not in "\r\n"
            continue
        drawn = pdfium.FPDFText_GetTextObject(page, index)
        key = ctypes.addressof(drawn.contents) if drawn else 0
        style = styles.get(key) or styles.setdefault(key, _style(page, index, drawn))
        pdfium.FPDFText_GetLooseCharBox(page, index, box)
        pdfium.FPDFText_GetCharOrigin(page, index, x, y)
        start, baseline = _turned(x.value, y.value, style.angle)
        one = _turned(box.left, box.top, style.angle)[0]
        other = _turned(box.right, box.bottom, style.angle)[0]
        text = _LIGATURES.get(character, character)
        yield _Glyph(text, start, max(one, other), baseline, style, follows_blank)
        follows_blank = False


def _style(page: Any, index: int, drawn: Any) -> _Style:
    matrix, font = pdfium.FS_MATRIX(), ctypes.create_string_buffer(128)
    pdfium.FPDFText_GetMatrix(page, index, matrix)
    pdfium.FPDFText_GetFontInfo(page, index, font, len(font), None)
    scale = abs(matrix.a * matrix.d - matrix.b * matrix.c) / (math.hypot(matrix.a, matrix.b) or 1)
    size = abs(pdfium.FPDFText_GetFontSize(page, index)) * scale
    if not 3 < size < 500:  # fonts of bitmaps have no true size
        box = pdfium.FS_RECTF()
        pdfium.FPDFText_GetLooseCharBox(page, index, box)
        size = box.top - box.bottom if 3 < box.top - box.bottom < 500 else 10
    angle = math.degrees(math.atan2(matrix.b, matrix.a))
    is_bold, is_fixed = bool(_BOLD_FONT.search(font.value)), bool(_FIXED_FONT.search(font.value))
    degrees = round(angle) if math.isfinite(angle) else 0
    return _Style(round(size, 1), degrees, is_bold, is_fixed, bool(drawn) and _is_artifact(drawn))


def _is_artifact(drawn: Any) -> bool:
    name, length = (ctypes.c_ushort * 32)(), ctypes.c_ulong()
    for index in range(pdfium.FPDFPageObj_CountMarks(drawn)):
        mark = pdfium.FPDFPageObj_GetMark(drawn, index)
        pdfium.FPDFPageObjMark_GetName(mark, name, ctypes.sizeof(name), length)
        if bytes(name)[: length.value] == "Artifact\0".encode("utf-16-le"):
            return True
    return False


def _runs(glyphs: list[_Glyph]) -> Iterator[list[_Glyph]]:
    run: list[_Glyph] = []
    for glyph in glyphs:
        if run:
            last = run[-1]
            small, large = sorted((glyph.style.size, last.style.size))
            is_level = abs(glyph.y - last.y) < 0.6 * large and large < 2.2 * small
            if not (is_level and -1.5 * large < glyph.left - last.right < _GAP * large):
                yield run
                run = []
        run.append(glyph)
    if run:
        yield run


def _line(run: list[_Glyph]) -> Line:
    size = Counter(glyph.style.size for glyph in run).most_common(1)[0][0]
    if len(run) < 8:
        size = max(glyph.style.size for glyph in run)
    usual = [glyph for glyph in run if glyph.style.size == size]
    y = usual[len(usual) // 2].y
    parts, was_raised, last = [], False, run[0]
    for glyph in run:
        is_raised = glyph.style.size < 0.87 * size and glyph.y < y - 0.15 * size
        blank = glyph is not last and (glyph.follows_blank or glyph.left - last.right > 0.22 * size)
        parts.append(
            LOWERED * (was_raised > is_raised) + " " * blank + RAISED * (is_raised > was_raised)
        )
        overlaps = glyph is not last and glyph.left < (last.left + last.right) / 2
        if overlaps and last.text in _ACCENTS and glyph.text.isalpha():  # TeX draws them apart
            parts[-2:] = [glyph.text.replace("ı", "i") + _ACCENTS[last.text]]
        elif overlaps and glyph.text in _ACCENTS and last.text.isalpha():
            parts[-1] = _ACCENTS[glyph.text]
        else:
            parts.append(glyph.text)
        was_raised, last = is_raised, glyph
    return Line(
        unicodedata.normalize("NFC", "".join(parts) + LOWERED * was_raised),
        run[0].left,
        max(glyph.right for glyph in run),
        y,
        size,
        sum(glyph.style.is_bold for glyph in run) > 0.9 * len(run),
        all(glyph.style.is_fixed for glyph in run),
        all(glyph.style.is_artifact for glyph in run),
    )


def rows(lines: list[Line]) -> list[list[Line]]:
    """The lines that stand side by side, from the top and from the left."""
    found: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: line.y):
        if found and line.y - found[-1][0].y < 0.5 * min(line.size, found[-1][0].size) + 1:
            found[-1].append(line)
        else:
            found.append([line])
    return [sorted(row, key=lambda line: line.left) for row in found]

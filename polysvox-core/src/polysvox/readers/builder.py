"""Gathers a reader's scraps of text into clean blocks."""

import itertools
import re
from array import array
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from polysvox.text.document import CELL_END, Block, Kind, Run

LONGEST_CELL = 600  # characters; a table with a longer one only lays out the page
NOTE_MARK = re.compile(
    r"[\[(]?(?:\d{1,3}(?: ?[,–-] ?\d{1,3})*|[*†‡§]{1,3})[\])]?|[\[(]\w{1,2}[\])]"
)
_ORNAMENT = re.compile(r"[\s*_=~#•·∗⁂✱✻❦❧◆◇§—–-]+")
_RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
_TAKES_EXPONENT = re.compile(r"(?:(?<![^\W\d])[^\W\d]{1,2}|(?<![\w.,])\d{1,2})$")
# Of an address in running text, the host is all that a listener can use.
_ADDRESS = re.compile(
    r"(?:\b(?:https?|ftp)://(?:www\.)?|(?=\bwww\.))([\w.-]*\w)([/:?#]\S*[\w/])?/?"
)
_SPARE_SPACE = re.compile(r"^\s+|\s+$|[ \n]{2,}")
_BLANKS = str.maketrans("\t\r\n\x0b\x0c\x85\u2028\u2029", " " * 8)
_TYPED_NOTE_MARK = re.compile(r"(?<=[^\W\d][.,;:!?»”\"])[⁰¹²³⁴-⁹]+")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1a\x1c-\x1f\xad\u200b\ufeff]")


def declared_language(tag: str | None) -> str | None:
    """`de` for `de-CH`; None for what names no language."""
    code = re.split(r"[-_\s,;]", (tag or "").strip().lower())[0]
    if not re.fullmatch("[a-z]{2,3}", code) or code in ("und", "zxx", "mul"):
        return None
    if len(code) == 3:
        import langcodes

        return str(langcodes.standardize_tag(code))
    return code


def one_line(text: str | None) -> str:
    return " ".join((text or "").split())


class Builder:
    def __init__(self) -> None:
        self.blocks: list[Block] = []
        self.number = ""  # of a list's item: it goes before the next text, if there is any
        self._scraps: list[tuple[str, str | None, Iterable[int]]] = []
        self._notes: list[Block] = []

    @property
    def is_empty(self) -> bool:
        """Whether the open block has no text yet."""
        return not any(text.strip() for text, _, _ in self._scraps)

    @property
    def ends_line(self) -> bool:
        return self._tail().rstrip(" ").endswith("\n")

    def add(self, text: str, language: str | None = None, origins: Iterable[int] = ()) -> None:
        if self.number and text.strip():
            self._scraps.append((f"{self.number} ", language, ()))
            self.number = ""
        if text:
            self._scraps.append((text.translate(_BLANKS), language, origins))

    def add_raised(self, text: str, language: str | None = None) -> None:
        """A superscript is an exponent (m²), a note's mark, or just letters (1er)."""
        bare = text.strip()
        if re.fullmatch(r"[-−+]?\d{1,2}", bare) and _TAKES_EXPONENT.search(self._tail()):
            self.add(text.translate(_RAISED), language)
        elif NOTE_MARK.fullmatch(bare) or bare == ",":
            self.add(" " if text[-1].isspace() else "")
        else:
            self.add(text, language)

    def break_line(self) -> None:
        self._scraps.append(("\n", None, ()))

    def end_cell(self) -> None:
        last = self._tail().rstrip()[-1:]
        while self._scraps and not self._scraps[-1][0].strip():
            self._scraps.pop()
        if last:
            text, language, origins = self._scraps.pop()
            self._scraps.append((text.rstrip(), language, origins))
            self.add(" " if last in ".,;:!?" else CELL_END)

    def cite(self, note: Iterable[Block]) -> None:
        """The note will follow the open block."""
        self._notes += [replace(each, kind=Kind.NOTE, level=0) for each in note if each.text]

    def discard(self) -> None:
        """Forgets the open block."""
        self._scraps = []

    def end(self, kind: Kind = Kind.PARAGRAPH, level: int = 0) -> None:
        if not (self._scraps or self._notes or kind == Kind.BREAK):
            return
        block = self._block(kind, level if kind == Kind.HEADING else 0)
        if kind == Kind.BREAK or _ORNAMENT.fullmatch(block.text):
            if kind not in (Kind.TABLE_ROW, Kind.CODE, Kind.NOTE, Kind.LIST_ITEM):
                self.blocks.append(Block("", Kind.BREAK))
        elif block.text:
            self.blocks.append(block)
        self.blocks += self._notes
        self._scraps, self._notes = [], []

    def _tail(self) -> str:
        return "".join(text for text, _, _ in self._scraps[-8:])[-40:]

    def _block(self, kind: Kind, level: int) -> Block:
        whole = "".join(text for text, _, _ in self._scraps)
        kept = list(range(len(whole)))
        for spare in (_silent, _spare_in_addresses, _spare_spaces):
            if dropped := set(spare("".join([whole[i] for i in kept]))):
                kept = [position for i, position in enumerate(kept) if i not in dropped]
        text = "".join([whole[i] for i in kept])
        if kind == Kind.TABLE_ROW:
            text = text.removesuffix(CELL_END.strip())
            del kept[len(text) :]
        languages = [language for scrap, language, _ in self._scraps for _ in scrap]
        main, runs = _runs(text, [languages[i] for i in kept])
        return Block(text, kind, level, main, runs, self._origins(kept))

    def _origins(self, kept: list[int]) -> "array[int]":
        """What a reader has added to the file's text stands where the text before it ends."""
        places: list[int | None] = []
        for text, _, origins in self._scraps:
            places += itertools.islice(itertools.chain(origins, itertools.repeat(None)), len(text))
        first = next((place for place in places if place is not None), None)
        if first is None:
            return array("i")
        filled = [first]
        for place in places:
            filled.append(filled[-1] if place is None else place)
        return array("i", [filled[i + 1] for i in kept])


def _silent(text: str) -> Iterable[int]:
    found = (*_INVISIBLE.finditer(text), *_TYPED_NOTE_MARK.finditer(text))
    return (position for each in found for position in range(*each.span()))


def _spare_in_addresses(text: str) -> Iterable[int]:
    for address in _ADDRESS.finditer(text):
        yield from range(address.start(), address.start(1))
        yield from range(address.end(1), address.end())


def _spare_spaces(text: str) -> Iterable[int]:
    for gap in _SPARE_SPACE.finditer(text):
        is_inside = gap.start() > 0 and gap.end() < len(text)
        stays = gap.start() + max(gap[0].find("\n"), 0) if is_inside else None
        yield from (i for i in range(*gap.span()) if i != stays)


def _runs(text: str, languages: list[str | None]) -> tuple[str | None, tuple[Run, ...]]:
    """The language of most letters, and the stretches in others."""
    if len(set(languages)) <= 1:
        return (languages[0] if languages else None), ()
    letters = [i for i, character in enumerate(text) if character.isalpha()]
    counts = Counter(languages[i] for i in letters)
    main = max(counts, key=counts.__getitem__, default=None)
    runs = []
    for language, group in itertools.groupby(letters, key=languages.__getitem__):
        if language and language != main:
            positions = list(group)
            runs.append(Run(positions[0], positions[-1] + 1, language))
    return main, tuple(runs)

"""Language identification measured on a bracketed corpus (2007, Tables 5, 6 and 8).

A line is a base language, a tab and a text. `[fr text]` marks a foreign part, `[* text]` one that
is not scored, and `[mixed word]` a word of two languages whose boundary is not given.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from polysvox.errors import Location, PolysvoxError
from polysvox.results.paragraph import Paragraph

UNSCORED, MIXED, UNREAD = "*", "mixed", "none"
KINDS = ("base", "foreign", MIXED)
_CODE = "[a-z]{2,3}(?:-[A-Za-z0-9]+)*"
_BRACKET = re.compile(rf"\[(\*|{MIXED}|{_CODE}) ([^\[\]]*)(\]?)")
_LETTER = r"(?:[^\W\d_][\u0300-\u036f]*)"
_WORD = re.compile(rf"{_LETTER}+(?:-{_LETTER}+)*")


class Example(NamedTuple):
    line: int
    base: str
    text: str
    labels: tuple[str, ...]  # one for each character


class Miss(NamedTuple):
    line: int
    text: str
    expected: str
    found: str


def read_corpus(source: str, file: str) -> list[Example]:
    """Skips empty lines and those that start with `#`."""
    examples = []
    for number, line in enumerate(re.split(r"\r\n?|\n", source), 1):
        if line.strip() and not line.startswith("#"):
            examples.append(_example(line, Location(file, number)))
    if not examples:
        raise PolysvoxError(f"{file}: there are no sentences in it")
    return examples


def _example(line: str, where: Location) -> Example:
    base, _, marked = line.partition("\t")
    if not re.fullmatch(_CODE, base) or not marked.strip():
        raise PolysvoxError(f"{where}: expected a language code, a tab and a sentence")
    text, labels, done = "", [], 0
    for bracket in _BRACKET.finditer(marked):
        if not bracket[3]:
            where = where._replace(column=len(base) + 2 + bracket.start())
            raise PolysvoxError(f"{where}: '[{bracket[1]}' is not closed; brackets do not nest")
        text += marked[done : bracket.start()] + bracket[2]
        labels += [base] * (bracket.start() - done) + [bracket[1]] * len(bracket[2])
        done = bracket.end()
    labels += [base] * (len(marked) - done)
    return Example(where.line, base, text + marked[done:], tuple(labels))


@dataclass
class Evaluation:
    sentences: int = 0
    right_sentences: int = 0
    # Words of one language: (base language, labelled language, found language or MIXED).
    confusion: Counter[tuple[str, str, str]] = field(default_factory=Counter)
    # All scored words: (one of KINDS, whether it is known, whether it is right).
    outcomes: Counter[tuple[str, bool, bool]] = field(default_factory=Counter)
    misses: list[Miss] = field(default_factory=list)

    def add(self, example: Example, paragraph: Paragraph) -> None:
        line, base, text, labels = example
        bases = sorted({sentence.language for sentence in paragraph.sentences})
        self.sentences += 1
        self.right_sentences += bases == [base]
        if bases != [base]:
            self.misses.append(Miss(line, text, base, "+".join(bases) or UNREAD))
        found, known = _by_character(paragraph)
        for word in _WORD.finditer(text):
            letters = [index for index in range(*word.span()) if text[index] != "-"]
            wanted, got = [labels[i] for i in letters], [found[i] for i in letters]
            if UNSCORED in wanted:
                continue
            right = len(set(got) - {UNREAD}) > 1 if MIXED in wanted else got == wanted
            if MIXED in wanted or len(set(wanted)) > 1:
                kind = MIXED
            else:
                kind = "base" if wanted[0] == base else "foreign"
                self.confusion[base, wanted[0], got[0] if len(set(got)) == 1 else MIXED] += 1
            self.outcomes[kind, all(known[i] for i in letters), right] += 1
            if not right:
                plain = [text[i] for i in letters]
                self.misses.append(Miss(line, word[0], _spell(plain, wanted), _spell(plain, got)))

    def to_dict(self) -> dict[str, Any]:
        """Every figure; shares are in percent, and None where nothing was counted."""
        confusion: dict[str, dict[str, dict[str, int]]] = {}
        for (base, wanted, found), count in sorted(self.confusion.items()):
            confusion.setdefault(base, {}).setdefault(wanted, {})[found] = count
        return {
            "sentence_language": _share(self.right_sentences, self.sentences),
            "confusion": confusion,
            "scores": {base: self._scores([base]) for base in confusion},
            "total": self._scores(confusion),
            "mixed_words": self._correct([MIXED], [True, False]),
            "unknown_words": {
                **{kind: self._correct([kind], [False]) for kind in KINDS},
                "total": self._correct(KINDS, [False]),
            },
        }

    def _scores(self, bases: Iterable[str]) -> dict[str, dict[str, float | None]]:
        labelled: Counter[str] = Counter()
        given: Counter[str] = Counter()
        right: Counter[str] = Counter()
        chosen = set(bases)
        for (base, wanted, found), count in self.confusion.items():
            if base in chosen:
                rows = (wanted, "base" if wanted == base else "foreign")
                labelled.update(dict.fromkeys(rows, count))
                right.update(dict.fromkeys(rows, count * (found == wanted)))
                given.update(dict.fromkeys((found, "base" if found == base else "foreign"), count))
        codes = sorted({*labelled, *given} - {*KINDS, UNREAD})
        return {
            row: {
                "words": labelled[row],
                "precision": _percent(right[row], given[row]),
                "recall": _percent(right[row], labelled[row]),
                "f": _percent(2 * right[row], labelled[row] + given[row]),
            }
            for row in (*codes, "base", "foreign")
        }

    def _correct(self, kinds: Iterable[str], knowns: list[bool]) -> dict[str, float | None]:
        cells = [(kind, known) for kind in kinds for known in knowns]
        right = sum(self.outcomes[*cell, True] for cell in cells)
        return _share(right, right + sum(self.outcomes[*cell, False] for cell in cells))


def _by_character(paragraph: Paragraph) -> tuple[list[str], list[bool]]:
    found, known = [UNREAD] * len(paragraph.text), [True] * len(paragraph.text)
    for sentence in paragraph.sentences:
        for word in sentence.words:
            known[word.start : word.end] = [word.known] * (word.end - word.start)
            for morph in word.morphs:
                found[morph.start : morph.end] = [morph.language] * (morph.end - morph.start)
    return found, known


def _spell(letters: list[str], labels: list[str]) -> str:
    return labels[0] if len(set(labels)) == 1 else "".join(_stretches(letters, labels))


def _stretches(letters: list[str], labels: list[str]) -> Iterator[str]:
    start = 0
    for end in range(1, len(labels) + 1):
        if end == len(labels) or labels[end] != labels[start]:
            yield f"[{labels[start]} {''.join(letters[start:end])}]"
            start = end


def _share(right: int, count: int) -> dict[str, float | None]:
    return {"count": count, "right": right, "percent": _percent(right, count)}


def _percent(part: int, whole: int) -> float | None:
    return round(100 * part / whole, 1) if whole else None

"""Tests of a language as tables, one case on each line: kind, text and expectation, between tabs.

    @pytest.mark.parametrize("case", read_cases(Path(__file__).parent.glob("*.tsv")), ids=str)
    def test_table(case):
        check_case(case, ["xx"])

In a text, `\\n` is a line feed and `\\uXXXX` that character. The kinds are the keys of `KINDS`,
and two that ask the first language's models of unknown words: `stem` reads `lend`, or `lend+s=s`
before an ending with known sounds, and `letters` finds a word `likely` or `unlikely`.
"""

import functools
import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from polysvox.analysis.tree import Node
from polysvox.analysis.unknown.stems import LetterModel, StemReader
from polysvox.authoring.check import check_plugin
from polysvox.errors import LingwareError, Location
from polysvox.lingware.language import Language
from polysvox.lingware.settings import read_source
from polysvox.output.formats import bracketed
from polysvox.plugins.assembly import find_language
from polysvox.plugins.discovery import Plugins
from polysvox.results.paragraph import Paragraph, Word
from polysvox.synthesizer import Synthesizer

__all__ = ["KINDS", "Case", "check_case", "check_plugin", "read_cases", "synthesizer"]


class Case(NamedTuple):
    kind: str
    text: str
    expected: str  # `...` stands for any text
    where: Location

    def __str__(self) -> str:
        return f"{Path(self.where.file).name}:{self.where.line}"


def _words(paragraph: Paragraph) -> list[Word]:
    return [word for sentence in paragraph.sentences for word in sentence.words]


def _skeleton(node: Node, text: str) -> str:
    if node.pos is not None:
        return f"({node.category} {text[node.start : node.end]})"
    return f"({node.category} {' '.join(_skeleton(child, text) for child in node.children)})"


KINDS: dict[str, Callable[[Paragraph], str]] = {
    "ipa": lambda p: " ".join(word.ipa for word in _words(p) if word.ipa),
    "spoken": lambda p: " ".join(word.spoken for word in _words(p) if word.spoken),
    "pos": lambda p: " ".join(word.pos for word in _words(p)),
    "morphs": lambda p: " ".join("+".join(m.text for m in word.morphs) for word in _words(p)),
    "sentences": lambda p: " | ".join(p.text[s.start : s.end] for s in p.sentences),
    "parsed": lambda p: " ".join("yes" if s.parsed else "no" for s in p.sentences),
    "languages": lambda p: " ".join(f"{s.language}: {bracketed(p.text, s)}" for s in p.sentences),
    "tree": lambda p: " ".join(_skeleton(s.tree, p.text) for s in p.sentences),
    "phonology": lambda p: " ".join(s.phonology for s in p.sentences),
}


def _stem(language: Language, text: str) -> str:
    stem, _, ending = text.partition("+")
    return StemReader(language).read(stem, *ending.partition("=")[::2])


def _letters(language: Language, word: str) -> str:
    costs = LetterModel(language).running_costs
    return "likely" if costs(word)[-1] + _MIRROR_MARGIN < costs(word[::-1])[-1] else "unlikely"


_MIRROR_MARGIN = 50  # by which a likely word is cheaper than its letters backwards
_MODEL_KINDS = {"stem": _stem, "letters": _letters}


def read_cases(paths: Iterable[Path]) -> list[Case]:
    cases = []
    for path in sorted(paths):
        for number, line in enumerate(read_source(path).split("\n"), 1):
            if line.strip() and not line.startswith("#"):
                where, fields = Location(str(path), number), line.split("\t")
                if len(fields) != 3 or fields[0] not in KINDS | _MODEL_KINDS:
                    problem = f"expected {' or '.join(KINDS)}, a text and a result, between tabs"
                    raise LingwareError(where, problem)
                text = re.sub(r"\\u([0-9a-fA-F]{4})", lambda code: chr(int(code[1], 16)), fields[1])
                cases.append(Case(fields[0], text.replace("\\n", "\n"), fields[2], where))
    return cases


@functools.cache
def synthesizer(*languages: str) -> Synthesizer:
    """One for each set of languages, shared by all tests. No language means all installed."""
    return Synthesizer(languages or None, prefer=())


def check_case(case: Case, languages: Sequence[str] = ()) -> None:
    if case.kind in _MODEL_KINDS:
        language = find_language(Plugins().installed(), languages[0])
        found = _MODEL_KINDS[case.kind](language, case.text)
    else:
        found = KINDS[case.kind](synthesizer(*sorted(languages)).analyze_paragraph(case.text))
    if not re.fullmatch(".*".join(map(re.escape, case.expected.split("..."))), found, re.DOTALL):
        raise AssertionError(f"{case}: {case.text}\nexpected: {case.expected}\n   found: {found}")

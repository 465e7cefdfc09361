"""What `Synthesizer.analyze` returns. Offsets count the code points of the paragraph."""

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from polysvox.analysis.tree import Node, SentenceTree
from polysvox.results.tree_picture import draw_trees

_LETTER = re.compile(r"[^\W_]")  # or digit


@dataclass(frozen=True, slots=True)
class Morph:
    start: int
    end: int
    text: str
    language: str


@dataclass(frozen=True, slots=True)
class Word:
    start: int
    end: int
    text: str
    language: str
    pos: str
    known: bool
    spoken: str
    ipa: str
    morphs: tuple[Morph, ...]


@dataclass(frozen=True, slots=True)
class Sentence:
    start: int
    end: int
    language: str
    parsed: bool
    phonology: str
    words: tuple[Word, ...]
    tree: Node = field(repr=False, compare=False)
    text: str = ""
    offset: int = field(default=0, compare=False)  # of its paragraph in the whole text

    def _repr_svg_(self) -> str:
        """Jupyter shows the tree."""
        return draw_trees([self.tree])


@dataclass(frozen=True, slots=True)
class Unspoken:
    """Text that no loaded language can say."""

    start: int
    end: int
    text: str


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: str
    sentences: tuple[Sentence, ...]
    unspoken: tuple[Unspoken, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """The object that `polysvox analyze --format json` prints."""
        return dict(plain(self))

    def _repr_svg_(self) -> str:
        return draw_trees(sentence.tree for sentence in self.sentences)


def foreign_stretches(sentence: Sentence) -> Iterator[tuple[int, int, str]]:
    """Start, end and language of each stretch that is not in the sentence's language."""
    morphs = (morph for word in sentence.words for morph in word.morphs)
    lettered = (morph for morph in morphs if any(map(str.isalnum, morph.text)))
    for language, group in itertools.groupby(lettered, key=lambda morph: morph.language):
        if language != sentence.language:
            run = list(group)
            yield run[0].start, run[-1].end, language


def fields_of(result: Any) -> dict[str, Any]:
    """What JSON shows of a result."""
    hidden = ("tree", "text", "offset") if isinstance(result, Sentence) else ()
    return {name: getattr(result, name) for name in result.__slots__ if name not in hidden}


def plain(value: Any) -> Any:
    """A result as lists and dicts."""
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    if isinstance(value, str | int):
        return value
    return {name: plain(field) for name, field in fields_of(value).items()}


def describe_sentence(
    text: str, sentence: SentenceTree, word_ipa: Sequence[str], phonology: str, offset: int = 0
) -> Sentence:
    root = sentence.root
    words = (_word(text, word, ipa) for word, ipa in zip(root.words(), word_ipa, strict=True))
    written = tuple(word for word in words if word.text or word.spoken)
    start, end, parsed = root.start, root.end, sentence.parsed
    own_text = text[start:end]
    return Sentence(start, end, root.language, parsed, phonology, written, root, own_text, offset)


def spoken_form(leaves: Iterable[Node]) -> str:
    return " ".join("".join([leaf.terminal.spoken for leaf in leaves if leaf.terminal]).split())


def word_language(text: str, word: Node) -> str:
    """A word whose letters are all of one language is of that language, whatever inflects it."""
    return _language(text, word, word.leaves())


def _language(text: str, word: Node, leaves: Iterable[Node]) -> str:
    languages = {leaf.language for leaf in leaves if _LETTER.search(text, leaf.start, leaf.end)}
    return languages.pop() if len(languages) == 1 else word.language


def _word(text: str, word: Node, ipa: str) -> Word:
    leaves = list(word.leaves())
    morphs = [
        Morph(leaf.start, leaf.end, text[leaf.start : leaf.end], leaf.language)
        for leaf in leaves
        if leaf.end > leaf.start
    ]
    return Word(
        word.start,
        word.end,
        text[word.start : word.end],
        _language(text, word, leaves),
        word.pos or "X",
        all(leaf.terminal.known for leaf in leaves if leaf.terminal),
        spoken_form(leaves),
        ipa,
        tuple(morphs),
    )

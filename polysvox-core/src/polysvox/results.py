"""What `Synthesizer.analyze` returns. Offsets count the code points of the paragraph."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from polysvox.analysis.tree import Node, SentenceTree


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


def plain(value: Any) -> Any:
    """A result as lists and dicts."""
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    if isinstance(value, str | int):
        return value
    return {name: plain(getattr(value, name)) for name in value.__slots__ if name != "tree"}


def describe_sentence(
    text: str, sentence: SentenceTree, word_ipa: Sequence[str], phonology: str
) -> Sentence:
    root = sentence.root
    words = (_word(text, word, ipa) for word, ipa in zip(root.words(), word_ipa, strict=True))
    written = tuple(word for word in words if word.text or word.spoken)
    return Sentence(root.start, root.end, root.language, sentence.parsed, phonology, written, root)


def _word(text: str, word: Node, ipa: str) -> Word:
    leaves = list(word.leaves())
    terminals = [leaf.terminal for leaf in leaves if leaf.terminal]
    morphs = tuple(
        Morph(leaf.start, leaf.end, text[leaf.start : leaf.end], leaf.language)
        for leaf in leaves
        if leaf.end > leaf.start
    )
    languages = {morph.language for morph in morphs if any(map(str.isalnum, morph.text))}
    return Word(
        word.start,
        word.end,
        text[word.start : word.end],
        languages.pop() if len(languages) == 1 else word.language,
        word.pos or "X",
        all(terminal.known for terminal in terminals),
        " ".join("".join(terminal.spoken for terminal in terminals).split()),
        ipa,
        morphs,
    )

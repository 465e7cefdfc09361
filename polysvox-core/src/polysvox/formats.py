"""An analysed paragraph as text, for people and for programs."""

import itertools
import json
from collections.abc import Callable, Iterator

from polysvox.analysis.tree import Node
from polysvox.results import Paragraph, Sentence

# Some readers of JSON Lines would take these for line ends.
_LINE_SEPARATORS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def bracketed(text: str, sentence: Sentence) -> str:
    """The sentence with its foreign parts marked: `Es ist [en up]ge[en dat]et.`"""
    morphs = (morph for word in sentence.words for morph in word.morphs)
    lettered = (morph for morph in morphs if any(map(str.isalnum, morph.text)))
    parts, done = [], sentence.start
    for language, group in itertools.groupby(lettered, key=lambda morph: morph.language):
        if language != sentence.language:
            run = list(group)
            start, end = run[0].start, run[-1].end
            parts += [text[done:start], f"[{language} {text[start:end]}]"]
            done = end
    return " ".join("".join([*parts, text[done : sentence.end]]).split())


def tree_lines(node: Node, depth: int = 0) -> Iterator[str]:
    terminal = node.terminal
    if terminal is not None and not (terminal.spelling.strip() or terminal.sounds):
        return
    features = ",".join("|".join(sorted(values)) for values in node.features.values())
    line = "  " * depth + node.category + (f" ({features})" if features else "")
    if terminal is not None:
        line += f' "{terminal.spelling}" [{terminal.sounds}]'
    yield line
    for child in node.children:
        yield from tree_lines(child, depth + 1)


def _text(paragraph: Paragraph) -> str:
    return "\n".join(f"{s.language}\t{bracketed(paragraph.text, s)}" for s in paragraph.sentences)


def _json(paragraph: Paragraph) -> str:
    return json.dumps(paragraph.to_dict(), ensure_ascii=False).translate(_LINE_SEPARATORS)


def _tree(paragraph: Paragraph) -> str:
    lines = []
    for sentence in paragraph.sentences:
        root, *rest = tree_lines(sentence.tree)
        lines += [root if sentence.parsed else f"{root}  # fragments", *rest]
    return "\n".join(lines)


def _ipa(paragraph: Paragraph) -> str:
    return " ".join(word.ipa for s in paragraph.sentences for word in s.words if word.ipa)


def _phonology(paragraph: Paragraph) -> str:
    return "\n".join(sentence.phonology for sentence in paragraph.sentences)


FORMATS: dict[str, Callable[[Paragraph], str]] = {
    "text": _text,
    "json": _json,
    "tree": _tree,
    "ipa": _ipa,
    "phonology": _phonology,
}

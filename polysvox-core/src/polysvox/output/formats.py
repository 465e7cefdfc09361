"""An analysed paragraph as text, for people and for programs."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence

from polysvox.analysis.tree import Node
from polysvox.results.paragraph import Sentence, Unspoken, fields_of, foreign_stretches

# Some readers of JSON Lines would take these for line ends.
_LINE_SEPARATORS = re.compile("[\x85\u2028\u2029]")


def format_paragraph(
    form: str, text: str, sentences: Iterable[Sentence], unspoken: Sequence[Unspoken]
) -> Iterator[str]:
    """The output in pieces, sentence by sentence. `unspoken` is read only after the last."""
    show, separator = _FORMATS[form]
    if form == "json":
        yield f'{{"text": {_json(text)}, "sentences": ['
    shown = filter(None, (show(text, sentence) for sentence in sentences))
    yield from (separator + each if index else each for index, each in enumerate(shown))
    if form == "json":
        yield f'], "unspoken": {_json(tuple(unspoken))}}}'
    yield "\n"


def bracketed(text: str, sentence: Sentence) -> str:
    """The sentence with its foreign parts marked: `Es ist [en up]ge[en dat]et.`"""
    parts, done = [], sentence.start
    for start, end, language in foreign_stretches(sentence):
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


def _json(value: object) -> str:
    written = json.dumps(value, ensure_ascii=False, default=fields_of)
    return _LINE_SEPARATORS.sub(lambda found: f"\\u{ord(found[0]):04x}", written)


def _tree(_: str, sentence: Sentence) -> str:
    root, *rest = tree_lines(sentence.tree)
    return "\n".join([root if sentence.parsed else f"{root}  # fragments", *rest])


# How each format shows a sentence, and what it puts between two.
_FORMATS: dict[str, tuple[Callable[[str, Sentence], str], str]] = {
    "text": (lambda text, sentence: f"{sentence.language}\t{bracketed(text, sentence)}", "\n"),
    "json": (lambda _, sentence: _json(sentence), ", "),
    "tree": (_tree, "\n"),
    "ipa": (lambda _, sentence: " ".join(word.ipa for word in sentence.words if word.ipa), " "),
    "phonology": (lambda _, sentence: sentence.phonology, "\n"),
}

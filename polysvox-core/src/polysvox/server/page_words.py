"""A sentence's words and morphs, as the page shows them."""

from collections.abc import Mapping
from typing import Any

from polysvox.analysis.tree import Node
from polysvox.lingware.language import Language
from polysvox.lingware.phones import STEM_BREAK
from polysvox.results.paragraph import Sentence

_UNREAD = "\u2060"  # takes a place, and is read as nothing


def describe_sentence(
    paragraph: str, sentence: Sentence, languages: Mapping[str, Language]
) -> dict[str, Any]:
    """`source` can be spoken alone: it lacks the markup, which may have begun before it."""
    read = {index for word in sentence.words for index in range(word.start, word.end)}
    source = (
        character if index in read or character.isspace() else _UNREAD
        for index, character in enumerate(sentence.text, sentence.start)
    )
    return {
        "start": sentence.offset + sentence.start,
        "end": sentence.offset + sentence.end,
        "source": "".join(source),
        "language": sentence.language,
        "words": describe_words(paragraph, sentence, languages, sentence.start),
    }


def describe_words(
    paragraph: str, sentence: Sentence, languages: Mapping[str, Language], origin: int = 0
) -> list[dict[str, Any]]:
    def written(node: Node) -> str:
        return paragraph[node.start : node.end].replace(_UNREAD, "").strip()

    def morph(leaf: Node) -> dict[str, str]:
        ipa = leaf.terminal.sounds if leaf.terminal else ""
        for silent in (*languages[leaf.language].phones.marks, STEM_BREAK):
            ipa = ipa.replace(silent, "")
        return {"text": written(leaf), "language": leaf.language, "ipa": ipa.strip()}

    said = {(word.start, word.end): word.ipa for word in sentence.words}
    return [
        {
            "start": word.start - origin,
            "end": word.end - origin,
            "text": written(word),
            "ipa": said.get((word.start, word.end)),
            "morphs": morphs,
        }
        for word in sentence.tree.words()
        if (morphs := [each for each in map(morph, word.leaves()) if each["text"] or each["ipa"]])
    ]

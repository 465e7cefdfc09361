"""Splits a text into paragraphs."""

import re

_LINE_END = re.compile(r"\r\n|\r|\n")
_BLANK_LINES = re.compile(r"(?:\r\n|\r(?!\n)|\n)\s*[\r\n]|\u2029|\x0c")


def split_paragraphs(text: str, lines: bool = False) -> list[str]:
    """Blank lines part paragraphs. With `lines`, each line is one, even an empty line."""
    if lines:
        found = _LINE_END.split(text)
        return found[:-1] if found[-1] == "" else found
    return [part.strip("\r\n") for part in _BLANK_LINES.split(text) if part.strip()]

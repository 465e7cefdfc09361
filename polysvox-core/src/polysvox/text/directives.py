"""What markup may fix about a stretch of text, instead of leaving it to the parser."""

from typing import NamedTuple


class Directive(NamedTuple):
    start: int
    end: int
    language: str
    sounds: str = ""  # in the language's phone set
    spelled: bool = False  # read character by character

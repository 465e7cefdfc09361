"""The two kinds of template: how something is written, and what is said for it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

_NAME = r"\w+(?:-\w+)*"
_WRITTEN_SLOT = re.compile(rf"\{{(=)?(?:(\w+):)?({_NAME})\}}([*+]?)")
_SOURCE = re.compile(rf"\{{(?:'((?:\\.|[^'])*)'|({_NAME}))((?::{_NAME})*)|<({_NAME}(?::{_NAME})*)")
_SETTING = re.compile(r" +([A-Z_]+)=(\w*)")


class Slot(NamedTuple):
    """`{label:name}`. Without a label, the slots within it count as the template's own."""

    label: str
    name: str
    repeat: str = ""  # "+" or "*"


class Echo(NamedTuple):
    """`{=label}`: what that slot holds, again and any number of times."""

    label: str


class Call(NamedTuple):
    """`{slot:reading FEATURE=value}`, `{'text':reading}`, or `<reading>` for the whole."""

    slot: str
    text: str | None
    readings: tuple[str, ...]
    settings: tuple[tuple[str, str | Call], ...]


class Option(NamedTuple):
    """`[...]`"""

    parts: Template


Template = tuple[str | Slot | Echo | Call | Option, ...]


def parse_written(text: str) -> Template:
    """Raises ValueError, as `parse_spoken` does."""
    return _Parser(text, "{").sequence()


def parse_spoken(text: str) -> Template:
    return _Parser(text, "{<").sequence()


def flattened(template: Template) -> Iterator[str | Slot | Echo | Call]:
    for part in template:
        if isinstance(part, Option):
            yield from flattened(part.parts)
            continue
        yield part
        if isinstance(part, Call):
            yield from flattened(tuple(value for _, value in part.settings))


class _Parser:
    def __init__(self, text: str, openers: str) -> None:
        self._text, self._openers, self._at = text, openers, 0

    def sequence(self, closer: str = "") -> Template:
        parts: list[str | Slot | Echo | Call | Option] = []
        while (character := self._text[self._at : self._at + 1]) != closer:
            if not character:
                raise ValueError(f"a '{closer}' is missing")
            if character in self._openers:
                parts.append(self._call() if "<" in self._openers else self._slot())
                continue
            self._at += 1
            if character == "[":
                parts.append(Option(self.sequence("]")))
                continue
            if character == "\\":
                character, self._at = self._text[self._at : self._at + 1], self._at + 1
            if parts and isinstance(last := parts[-1], str):
                parts[-1] = last + character
            else:
                parts.append(character)
        self._at += 1
        return tuple(parts)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str]:
        found = pattern.match(self._text, self._at)
        if found is None:
            rest = self._text[self._at :]
            raise ValueError(f"no slot starts at '{rest}'; for the mark itself, write \\{rest[0]}")
        self._at = found.end()
        return found

    def _slot(self) -> Slot | Echo:
        echo, label, name, repeat = self._take(_WRITTEN_SLOT).groups("")
        return Echo(name) if echo else Slot(label, name, repeat)

    def _call(self) -> Call:
        text, slot, chain, own = self._take(_SOURCE).groups()
        settings: list[tuple[str, str | Call]] = []
        while _SETTING.match(self._text, self._at):
            feature, value = self._take(_SETTING).groups()
            is_call = not value and self._text.startswith(("{", "<"), self._at)
            settings.append((feature, self._call() if is_call else value))
        closer = ">" if own else "}"
        if not self._text.startswith(closer, self._at):
            raise ValueError(f"a '{closer}' is missing")
        self._at += 1
        readings = tuple(filter(None, (own or chain).split(":")))
        return Call(slot or "", text and re.sub(r"\\(.)", r"\1", text), readings, tuple(settings))

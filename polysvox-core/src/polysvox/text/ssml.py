"""SSML 1.1 as passages: each <p> and <s> is one, with the wishes of the elements inside it."""

import re
import warnings
from collections.abc import Callable
from typing import NamedTuple

from polysvox.errors import PolysvoxWarning
from polysvox.lingware.ipa import fit_ipa
from polysvox.lingware.language import Language
from polysvox.text.directives import Directive
from polysvox.text.language_tags import language_code, split_tag
from polysvox.text.manner import Manner
from polysvox.text.paragraphs import check_length
from polysvox.text.passage import Marker, Passage, Pause, Styled, Varied
from polysvox.text.say_as import say_as
from polysvox.text.ssml_values import break_seconds, prosody_manner
from polysvox.text.xml import Element, parse_xml

_BLOCKS = ("speak", "p", "s")
_UNSPOKEN = ("desc", "meta", "metadata")
_TRANSPARENT = ("token", "w", "lookup", "lang")
_WORD_BOUNDS = ("token", "w", "audio")
_SPELLED = ("characters", "spell-out", "verbatim", "letters", "digits", "telephone")


class _Context(NamedTuple):
    base: str | None
    language: str | None = None  # fixed for every word
    manner: Manner = Manner()
    varieties: tuple[str, ...] = ()


def read_ssml(
    document: str, varied: Varied, base: str | None, detect: Callable[[str], str]
) -> list[Passage]:
    """`detect` names the language of a text, for elements that need one and are given none."""
    root = parse_xml(document, "SSML")
    if root.name != "speak":
        raise root.error(f"SSML starts with <speak>, not <{root.name}>")
    reader = _Reader(varied, lambda: detect(root.text()))
    reader.read(root, _Context(base))
    for message in reader.warnings:
        warnings.warn(message, PolysvoxWarning, stacklevel=2)
    return reader.passages


class _Reader:
    def __init__(self, varied: Varied, detect: Callable[[], str]) -> None:
        self._varied, self._languages, self._detect = varied, varied(()), detect
        self._detected, self._offset = "", 0
        self.passages: list[Passage] = []
        self.warnings: dict[str, None] = {}
        self._begin()

    def _begin(self) -> None:
        self._parts: list[str] = []
        self._length = 0
        self._parts_words = False  # an element stands between the last text and the next
        self._directives: list[Directive] = []
        self._styles: list[Styled] = []
        self._pauses: list[Pause] = []
        self._markers: list[Marker] = []
        self._varieties: dict[str, str] = {}  # by code; a passage has one for each language

    def _end(self, context: _Context) -> None:
        text = check_length("".join(self._parts))
        if text.strip() or self._pauses or self._markers:
            self.passages.append(
                Passage(
                    text,
                    context.base,
                    tuple(self._directives),
                    tuple(self._styles),
                    tuple(self._pauses),
                    tuple(self._markers),
                    self._offset,
                    varieties=tuple(self._varieties.values()),
                )
            )
        self._offset += len(text)
        self._begin()

    def read(self, element: Element, outer: _Context) -> None:
        name, context = element.name, self._context(element, outer)
        if _is_block(element):
            self._end(outer)
        self._parts_words |= name in _WORD_BOUNDS
        if name == "break":
            self._pauses.append(Pause(self._length, break_seconds(element)))
            self._write(" ", context)
        elif name == "mark":
            self._markers.append(Marker(self._length, _required(element, "name")))
        elif name not in (*_BLOCKS, *_UNSPOKEN, *_TRANSPARENT, *_HANDLED):
            self.warnings[f"SSML: <{name}> is not supported; only its text is spoken"] = None
        if name == "sub":
            self._write(_required(element, "alias"), context)
        elif name == "phoneme":
            self._phoneme(element, context)
        elif name == "say-as":
            self._say_as(element, context)
        elif name not in _UNSPOKEN:
            for part in element.content:
                if isinstance(part, str):
                    self._write(part, context)
                else:
                    self.read(part, context)
        self._parts_words |= name in _WORD_BOUNDS
        if _is_block(element):
            self._end(context)

    def _context(self, element: Element, context: _Context) -> _Context:
        if tag := element.attributes.get("xml:lang"):
            code = language_code(tag, self._languages)
            if code not in self._languages:
                self.warnings[f"SSML: the language '{tag}' is not loaded, so it is detected"] = None
            elif _is_block(element):
                context = context._replace(base=code, language=None)
            else:
                context = context._replace(language=code)
            if code in self._languages and (region := split_tag(tag)[1]):
                context = context._replace(varieties=(*context.varieties, f"{code}-{region}"))
        elif element.name in _BLOCKS and context.language:
            context = context._replace(base=context.language)
        if element.name == "prosody":
            for unsupported in {"contour", "duration"} & element.attributes.keys():
                self.warnings[f"SSML: the {unsupported} of <prosody> is not supported"] = None
            return context._replace(manner=prosody_manner(element, context.manner))
        if element.name == "emphasis":
            level, manner = element.attributes.get("level", "moderate"), context.manner
            if level not in _EMPHASIS:
                raise element.error(f"level={level!r} is not one of {', '.join(_EMPHASIS)}")
            emphatic, rate, gain = _EMPHASIS[level]
            manner = manner._replace(
                emphatic=emphatic, rate=manner.rate * rate, gain=manner.gain * gain
            )
            return context._replace(manner=manner)
        return context

    def _write(self, text: str, context: _Context, fixed: Directive | None = None) -> None:
        if self._parts_words and text[:1].isalnum() and "".join(self._parts[-1:])[-1:].isalnum():
            self._parts.append(" ")
            self._length += 1
        self._parts_words = False
        start = self._length
        # In XML a line break is only white space.
        self._parts.append(text.replace("\n", " "))
        self._length += len(text)
        if text.strip():
            self._note_varieties(context)
        if context.manner != Manner():
            self._styles.append(Styled(start, self._length, context.manner))
        fixed = fixed or (Directive(0, 0, context.language) if context.language else None)
        if fixed and text.strip():
            self._directives.append(fixed._replace(start=start, end=self._length))

    def _note_varieties(self, context: _Context) -> None:
        for code, tag in {split_tag(tag)[0]: tag for tag in context.varieties}.items():
            if (first := self._varieties.setdefault(code, tag)) != tag:
                message = f"SSML: {tag} is said as {first}; only a <p> or <s> can change a variety"
                self.warnings[message] = None

    def _language(self, context: _Context) -> Language:
        if not (context.language or context.base or self._detected):
            self._detected = self._detect()
        languages = self._varied([*context.varieties, *self._varieties.values()])
        return languages[context.language or context.base or self._detected]

    def _phoneme(self, element: Element, context: _Context) -> None:
        if (alphabet := element.attributes.get("alphabet", "ipa")) != "ipa":
            raise element.error(f"the alphabet '{alphabet}' is not read; use 'ipa'")
        language = self._language(context)
        try:
            sounds = fit_ipa(_required(element, "ph"), language)
        except ValueError as error:
            raise element.error(str(error)) from None
        self._write(element.text().strip() or "-", context, Directive(0, 0, language.code, sounds))

    def _say_as(self, element: Element, context: _Context) -> None:
        kind, language = _required(element, "interpret-as"), self._language(context)
        if kind in _SPELLED:
            text = element.text()
            text = re.sub(r"[()./-]", " ", text) if kind in ("digits", "telephone") else text
            self._write(text, context, Directive(0, 0, language.code, spelled=True))
        else:
            order = element.attributes.get("format", "")
            self._write(say_as(element.text().strip(), kind, order, language), context)


_HANDLED = ("break", "mark", "sub", "phoneme", "say-as", "prosody", "emphasis")
# Whether the level is an emphatic accent, and its factors of rate and volume.
_EMPHASIS = {
    "strong": (True, 0.85, 1.3),
    "moderate": (True, 0.95, 1.1),
    "none": (False, 1.0, 1.0),
    "reduced": (False, 1.1, 0.7),
}


def _is_block(element: Element) -> bool:
    return element.name in _BLOCKS or (element.name == "voice" and "xml:lang" in element.attributes)


def _required(element: Element, name: str) -> str:
    if name not in element.attributes:
        raise element.error(f"<{element.name}> needs the attribute '{name}'")
    return element.attributes[name]

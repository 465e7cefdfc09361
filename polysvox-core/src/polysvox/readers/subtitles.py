"""SubRip, WebVTT and SubStation subtitles."""

import html
import re
from collections.abc import Iterator

import pysubs2

from polysvox.readers.builder import Builder, declared_language, one_line
from polysvox.readers.chapters import chapters
from polysvox.readers.reader import Source
from polysvox.text.document import Cue, Document

_NEW_SPEAKER = "\u2063"  # stands for a dash or a voice's tag while the text is parsed
_TIMES = re.compile(r"^.*\d:\d\d.*-->.*\d:\d\d.*$", re.M)
_SHORT_TIME = re.compile(r"(?<![\d:])(\d+:)?(\d\d?:\d\d)(?:[.,:](\d{1,3}))?(?![\d:])")
_UNREAD = re.compile(r"<\d[\d:.]+>|<rt>.*?</rt>|[♪♫]")
_VOICE = re.compile(r"<v[ .][^>]*>")
_DASH = re.compile(r"^\s*(?:[-–—]|>>)\s*(?!\d)", re.M)
_ENDS_SENTENCE = re.compile(r"[.!?…][\"'»«”“)\]]*$")
_LONGEST_GAP = 2.0  # seconds, inside a sentence
_LONGEST_PARAGRAPH = 1000  # characters, of captions that have no punctuation


def read(source: Source) -> Document:
    text = source.text()
    builder, cues = Builder(), list[Cue]()
    length, shown = 0, list[str]()
    for event in sorted(_events(source, text), key=lambda event: event.start):
        begin, finish = event.start / 1000, max(event.start, event.end) / 1000
        lines = [
            one_line(line) for line in html.unescape(event.plaintext).split("\n") if line.strip()
        ]
        gap = begin - cues[-1].finish if cues else 0.0
        # Live captions roll: each cue repeats the last line of the one before.
        is_rolling = gap < 0.05 and lines[:1] == shown[-1:] and max(len(lines), len(shown)) > 1
        shown, lines = lines, lines[is_rolling:]
        turns = _DASH.sub(_NEW_SPEAKER, "\n".join(lines)).split(_NEW_SPEAKER)
        if not (said := one_line(" ".join(turns))):
            continue
        has_ended = cues and _ENDS_SENTENCE.search(cues[-1].text) and not said[0].islower()
        if has_ended or gap > _LONGEST_GAP or length > _LONGEST_PARAGRAPH:
            builder.end()
            length = 0
        for number, turn in enumerate(turns):
            if number and not turn.lstrip()[:1].islower():
                builder.end()
                length = 0
            builder.add(f"{turn} ")
            length += len(turn)
        cues.append(Cue(begin, finish, said))
    builder.end()
    language = re.search(r"\AWEBVTT.*\n(?:.+\n)*?Language: *(\S+)", text)
    code = declared_language(language[1]) if language else None
    return Document(chapters(builder.blocks), language=code, cues=tuple(cues))


def _events(source: Source, text: str) -> list[pysubs2.SSAEvent]:
    is_substation = "[Events]" in text and "-->" not in text
    if not (is_substation or _TIMES.search(text) or text.lstrip().startswith("WEBVTT")):
        raise source.error("has no subtitles' time codes: try --input-format text")
    try:
        if is_substation:
            return [event for event in pysubs2.SSAFile.from_string(text) if event.is_text]
        return list(pysubs2.SSAFile.from_string("".join(_as_subrip(text)), "srt"))
    except (pysubs2.Pysubs2Error, ValueError) as error:
        raise source.error(f"is damaged: {error}") from error


def _as_subrip(text: str) -> Iterator[str]:
    """pysubs2 would take WebVTT's comments and cue names for text, and miss loose time codes."""

    def full(time: re.Match[str]) -> str:
        return f"{time[1] or '00:'}{time[2]},{(time[3] or '').ljust(3, '0')}"

    is_webvtt = text.lstrip().startswith("WEBVTT")
    times = list(_TIMES.finditer(text))
    for found, end in zip(times, [*(each.start() for each in times[1:]), None], strict=False):
        said = text[found.end() : end]
        said = said.partition("\n\n")[0] if is_webvtt else said
        said = re.sub(r"\n\s*\d+\s*$", "", said) if end and not is_webvtt else said
        stamps = [full(time) for time in _SHORT_TIME.finditer(found[0])][:2]
        said = _VOICE.sub(_NEW_SPEAKER, _UNREAD.sub("", said)).strip()
        yield f"0\n{' --> '.join(stamps)}\n{said} {{}}\n\n"

"""Timings as JSON, subtitles, a Praat TextGrid or an MBROLA phone list."""

import bisect
import html
import json
import math
import textwrap
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from polysvox._util.files import atomic_file
from polysvox.errors import PolysvoxError
from polysvox.results.timings import TextTiming, Timings
from polysvox.text.markdown import read_markup

Interval = tuple[float, float, str]
_SHORTEST = 0.01  # seconds; readers refuse a file that has no length, or no cue
_LINE, _CUE = 42, 78  # characters of a subtitle
_SAMPA = str.maketrans(
    dict(
        zip(
            "ɪʏʊøɛœɜʌɔæɐɑɒəɡʔθðʃʒçʁɲŋʎɥːβɣɾχɨʉɯɤɱʀ",
            "IYU2E93VO{6AQ@g?TDSZCRJNLH:BG4X1}M7FR",
            strict=True,
        )
    )
    | {"ɹ": "r", "ʝ": "j", "\u0303": "~", "ʰ": "", "\u032f": ""}
)


def timing_format(path: Path) -> Callable[[Timings, float], str]:
    """What writes timings, with the length of their audio, for a file of that name."""
    if path.suffix.lower() not in _FORMATS:
        raise PolysvoxError(f"{path}: a file of timings ends in {', '.join(_FORMATS)}")
    return _FORMATS[path.suffix.lower()]


def save_timings(timings: Timings, seconds: float, path: Path) -> None:
    content = timing_format(path)(timings, seconds)
    with atomic_file(path) as file:
        file.write(content.encode("utf-8", "replace"))


def _cues(timings: Timings) -> Iterator[Interval]:
    """Each sentence as written but for its Markdown, in even parts that fit two lines."""
    begins = [word.begin for word in timings.words]
    for sentence in timings.sentences:
        first, last = (bisect.bisect_left(begins, time) for time in sentence[:2])
        yield from _sentence_cues(sentence, timings.words[first:last])


def _sentence_cues(sentence: TextTiming, words: Sequence[TextTiming]) -> Iterator[Interval]:
    text, marks = sentence.text, read_markup(sentence.text).marks
    spans = [(word.start - sentence.start, word.end - sentence.start) for word in words]
    heard = {index for span in spans for index in range(*span)}

    def shown(start: int, end: int) -> str:
        # An emphasis may have begun in another sentence.
        kept = (i for i in range(start, end) if i in heard or not (i in marks or text[i] in "*`"))
        return _wrap("".join(text[index] for index in kept))

    length = len(shown(0, len(text)))
    size = length / math.ceil(length / _CUE) if length else 0
    cuts = [text.rfind(" ", 0, start) + 1 for start, _ in spans]
    begin, done = sentence.begin, 0
    for word, cut, following in zip(words, cuts, [*cuts[1:], len(text)], strict=False):
        longer = shown(done, max(following, word.end - sentence.start))
        if cut > done and word.begin > begin and (len(longer) > size + 6 or longer.count("\n") > 1):
            yield begin, word.begin, shown(done, cut)
            begin, done = word.begin, cut
    yield begin, sentence.finish, shown(done, len(text))


def _wrap(text: str) -> str:
    return textwrap.fill(
        " ".join(text.split()), _LINE, break_long_words=False, break_on_hyphens=False
    )


def _clock(seconds: float, comma: str) -> str:
    whole, thousandths = divmod(round(seconds * 1000), 1000)
    return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}{comma}{thousandths:03}"


def _srt(timings: Timings, seconds: float) -> str:
    # SRT has no escapes: an invisible joiner keeps players from taking the text for markup.
    inert = str.maketrans({"<": "<\u2060", "{": "{\u2060", ">": "\u2060>"})
    cues = list(_cues(timings)) or [(0.0, _SHORTEST, "\u2060")]
    return "".join(
        f"{number}\n{_clock(begin, ',')} --> {_clock(finish, ',')}\n{text.translate(inert)}\n\n"
        for number, (begin, finish, text) in enumerate(cues, 1)
    )


def _webvtt(timings: Timings, seconds: float) -> str:
    return "WEBVTT\n\n" + "".join(
        f"{_clock(begin, '.')} --> {_clock(finish, '.')}\n{html.escape(text, quote=False)}\n\n"
        for begin, finish, text in _cues(timings)
    )


def _without_gaps(intervals: Sequence[Interval], seconds: float) -> Iterator[Interval]:
    now = 0.0
    for begin, finish, text in [*intervals, (seconds, seconds, "")]:
        begin, finish = round(begin, 4), round(finish, 4)
        if begin > now:
            yield now, begin, ""
        if finish > max(begin, now):
            yield max(begin, now), finish, text
        now = max(now, finish)


def _text_grid(timings: Timings, seconds: float) -> str:
    seconds = max(seconds, _SHORTEST)
    tiers = {
        "sentences": [(each.begin, each.finish, each.text) for each in timings.sentences],
        "words": [(each.begin, each.finish, each.text) for each in timings.words],
        "phones": [(each.begin, each.finish, each.symbol) for each in timings.phones],
    }
    extent = ["xmin = 0", f"xmax = {round(seconds, 4)}"]
    lines = ['File type = "ooTextFile"', 'Object class = "TextGrid"', "", *extent]
    lines += ["tiers? <exists>", f"size = {len(tiers)}", "item []:"]
    for number, (name, labelled) in enumerate(tiers.items(), 1):
        intervals = list(_without_gaps(labelled, seconds))
        lines += [f"item [{number}]:", 'class = "IntervalTier"', f'name = "{name}"', *extent]
        lines.append(f"intervals: size = {len(intervals)}")
        for index, (begin, finish, text) in enumerate(intervals, 1):
            label = " ".join(text.split()).replace('"', '""')
            lines += [f"intervals [{index}]:", f"xmin = {begin}", f"xmax = {finish}"]
            lines.append(f'text = "{label}"')
    return "\n".join(lines) + "\n"


def _pho(timings: Timings, seconds: float) -> str:
    """Each phone in SAMPA with its milliseconds, then pairs of a place in percent and F0."""
    phones = [(each.begin, each.finish, each.symbol) for each in timings.phones]
    times, lines = [point.begin for point in timings.pitch], []
    for begin, finish, symbol in _without_gaps(phones, max(seconds, _SHORTEST)):
        points = timings.pitch[bisect.bisect_left(times, begin) : bisect.bisect_left(times, finish)]
        melody = (
            f" {100 * (p.begin - begin) / (finish - begin):.0f} {p.hertz:.0f}" for p in points
        )
        length = round(1000 * finish) - round(1000 * begin)
        lines.append(f"{symbol.translate(_SAMPA) or '_'} {length}{''.join(melody)}\n")
    return "".join(lines)


def _json(timings: Timings, seconds: float) -> str:
    return (
        json.dumps({"seconds": round(seconds, 4), **timings.to_dict()}, ensure_ascii=False) + "\n"
    )


_FORMATS = {".json": _json, ".srt": _srt, ".vtt": _webvtt, ".textgrid": _text_grid, ".pho": _pho}

"""When the phones and words of a rendered sentence are heard."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from polysvox.analysis.tree import Node
from polysvox.prosody.timing import PAUSE, TimedUtterance
from polysvox.results.paragraph import spoken_form, word_language
from polysvox.results.timings import PhoneTiming, Pitch, TextTiming, Timings
from polysvox.text.passage import Passage

Heard = dict[int, tuple[float, float]]  # when each word begins and finishes, by its index


def phone_timings(
    timed: TimedUtterance, ends: Sequence[float], pace: float, median_pitch: float
) -> tuple[Timings, Heard]:
    """`ends` are those of the phones as rendered, which took `pace` times as long as planned."""
    phones, heard = [], Heard()
    for phone, (begin, finish) in zip(timed.phones, pairwise([0.0, *ends]), strict=True):
        if phone.symbol != PAUSE:
            phones.append(PhoneTiming(begin, finish, phone.symbol, phone.language))
            heard[phone.word] = heard.get(phone.word, (begin,))[0], finish
    pitch = (Pitch(p.time * pace, median_pitch * 2 ** (p.semitones / 12)) for p in timed.pitch)
    return Timings(phones=tuple(phones), pitch=tuple(pitch)), heard


def word_spans(parts: Sequence[TimedUtterance], count: int) -> list[range]:
    """Shares the `count` words of a sentence among its parts. Silent words go with those before."""
    spans, end = [], count
    firsts = [next((p.word for p in part.phones if p.symbol != PAUSE), None) for part in parts]
    opening = next((index for index, first in enumerate(firsts) if first is not None), 0)
    for index, first in reversed(list(enumerate(firsts))):
        start = 0 if index == opening else end if first is None else first
        spans.append(range(start, end))
        end = start
    return spans[::-1]


def time_before(word: int, heard: Heard) -> float:
    later = (begin for index, (begin, _) in heard.items() if index >= word)
    return next(later, max((finish for _, finish in heard.values()), default=0.0))


def text_timings(
    timings: Timings, heard: Heard, span: range, passage: Passage, root: Node, words: Sequence[Node]
) -> Timings:
    """`span` is that of a part of a long sentence, or else holds all the words."""
    if not heard:
        return timings

    def timing(node: Node, begin: float, finish: float, spoken: str) -> TextTiming:
        start, end = passage.span_in_whole(node.start, node.end)
        language = word_language(passage.text, node) if node.pos else node.language
        return TextTiming(
            begin, finish, start, end, passage.text[node.start : node.end], spoken, language
        )

    timed = tuple(
        timing(words[i], *times, spoken_form(words[i].leaves())) for i, times in heard.items()
    )
    if len(span) < len(words):
        last = max(span.stop - 1, *heard)
        root = root._replace(start=words[span.start].start, end=words[last].end)
    sentence = timing(root, timed[0].begin, timed[-1].finish, " ".join(w.spoken for w in timed))
    return replace(timings, sentences=(sentence,), words=timed)

"""Cuts a long sentence into parts, so that no engine has to hold more than a minute of sound."""

import bisect
import math
from collections.abc import Iterator
from dataclasses import replace

from polysvox.prosody.timing import PAUSE, PitchPoint, TimedPhone, TimedUtterance

# Seconds after which a part ends at a pause, before a word, and before any phone.
_AT_PAUSE, _AT_WORD, _AT_PHONE = 15, 30, 60
_LONG_PAUSE, _EDGE = 2.0, 0.2  # of a long pause, only the edges are rendered


def in_parts(utterance: TimedUtterance) -> Iterator[TimedUtterance]:
    """A part may be silence alone. A sentence of ordinary length is its only part."""
    if sum(phone.duration for phone in utterance.phones) <= _AT_WORD:
        yield utterance
        return
    times, start = [point.time for point in utterance.pitch], 0.0
    for phones in _cut(utterance.phones):
        end = start + sum(phone.duration for phone in phones)
        inside = utterance.pitch[bisect.bisect_right(times, start) : bisect.bisect_left(times, end)]
        edges = [_pitch_at(time, utterance.pitch, times) for time in (start, end) if times]
        points = (*edges[:1], *inside, *edges[1:])
        pitch = tuple(PitchPoint(point.time - start, point.semitones) for point in points)
        yield replace(utterance, phones=tuple(phones), pitch=pitch)
        start = end


def _cut(phones: tuple[TimedPhone, ...]) -> Iterator[list[TimedPhone]]:
    part: list[TimedPhone] = []
    seconds = 0.0
    for phone in phones:
        if phone.symbol == PAUSE and (phone.duration > _LONG_PAUSE or seconds > _AT_PAUSE):
            edge = replace(phone, duration=min(_EDGE, phone.duration / 2))
            yield [*part, edge]
            middle = phone.duration - 2 * edge.duration
            count = math.ceil(middle / _AT_PAUSE)
            yield from ([replace(phone, duration=middle / count)] for _ in range(count))
            part, seconds = [edge], edge.duration
            continue
        if seconds > (_AT_WORD if phone.starts_word else _AT_PHONE):
            yield part
            part, seconds = [], 0.0
        part.append(phone)
        seconds += phone.duration
    yield part


def _pitch_at(time: float, pitch: tuple[PitchPoint, ...], times: list[float]) -> PitchPoint:
    index = bisect.bisect_right(times, time)
    before, after = pitch[max(index - 1, 0)], pitch[min(index, len(pitch) - 1)]
    share = (time - before.time) / (after.time - before.time) if after.time > before.time else 0
    return PitchPoint(time, before.semitones + share * (after.semitones - before.semitones))

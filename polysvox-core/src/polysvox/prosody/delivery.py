"""Changes of rate, pitch and volume, and pauses, that the user or the markup asks for."""

import bisect
import itertools
from collections.abc import Mapping, Sequence
from dataclasses import replace

from polysvox.prosody.timing import PAUSE, PitchPoint, TimedPhone, TimedUtterance
from polysvox.text.manner import FASTEST, SLOWEST, WIDEST_SHIFT, Manner


def phone_manners(phones: Sequence[TimedPhone], manners: Sequence[Manner]) -> list[Manner]:
    """`manners` go by word. A pause goes with the word before it."""
    word, own = next((phone.word for phone in phones if phone.word >= 0), 0), []
    for phone in phones:
        word = phone.word if phone.word >= 0 else word
        own.append(manners[word])
    return own


def deliver(
    utterance: TimedUtterance, manners: Sequence[Manner], pauses: Mapping[int, float]
) -> TimedUtterance:
    """`pauses[n]` seconds take the place of whatever pause comes before word n."""
    phones: list[TimedPhone] = []
    stretches = []  # for each old phone: its new start and duration
    pending, now = sorted(pauses.items(), reverse=True), 0.0
    own = phone_manners(utterance.phones, manners)
    upcoming = _upcoming_words(utterance.phones, len(manners))
    for phone, manner, word in zip(utterance.phones, own, upcoming, strict=True):
        duration = phone.duration / min(max(manner.rate, SLOWEST), FASTEST)
        due = []
        while pending and pending[-1][0] <= word:
            due.append(pending.pop()[1])
        if due and phone.symbol == PAUSE:
            duration = sum(due)
        elif sum(due):
            phones.append(TimedPhone(PAUSE, phone.language, sum(due)))
            now += sum(due)
        stretches.append((now, duration))
        if duration:
            phones.append(replace(phone, duration=duration))
        now += duration
    if rest := sum(seconds for _, seconds in pending):
        phones.append(TimedPhone(PAUSE, phones[-1].language, rest))
    starts = [0.0, *itertools.accumulate(phone.duration for phone in utterance.phones)]

    def move(point: PitchPoint) -> PitchPoint:
        index = min(max(bisect.bisect_right(starts, point.time) - 1, 0), len(stretches) - 1)
        share = (point.time - starts[index]) / (utterance.phones[index].duration or 1)
        (start, duration), manner = stretches[index], own[index]
        shift = min(max(manner.semitones, -WIDEST_SHIFT), WIDEST_SHIFT)
        return PitchPoint(start + share * duration, point.semitones * manner.pitch_range + shift)

    return TimedUtterance(tuple(phones), tuple(map(move, utterance.pitch)))


def _upcoming_words(phones: Sequence[TimedPhone], end: int) -> list[int]:
    """For each phone its word, and for each pause the word after it."""
    backwards = (phone.word for phone in reversed(phones))
    words = itertools.accumulate(
        backwards, lambda nxt, word: word if word >= 0 else nxt, initial=end
    )
    return list(words)[:0:-1]

"""Copies the picked half-phones onto one tape, and fits them to the durations asked for."""

from collections.abc import Sequence

import numpy as np

from polysvox.lingware.phonetics import is_glottal_stop, is_stop
from polysvox.synthesis.diphone.inventory import DECODED, MARGIN, SAMPLE_RATE, Inventory
from polysvox.synthesis.diphone.psola import PIECE, Tape
from polysvox.synthesis.diphone.selection import Target

_MOST_GAIN = 4.0  # decibels, to even out the level at a join
_RELEASE_ELASTICITY = 0.3  # a stop's closure takes most of a change in duration
_GLOTTAL_DIP = 0.12
# A weak uvular r before a vowel is heard as an h, unless it gets one beat of a trill.
_TRILL_DIP, _TRILL_RISE = 0.15, 1.3


def splice(
    inventories: Sequence[Inventory], targets: Sequence[Target], picked: np.ndarray
) -> tuple[Tape, np.ndarray]:
    """The tape, and its PIECEs in order. The first and last target must be pauses."""
    halves = picked.ravel()
    tape, starts = _copy(inventories, halves)
    lengths = (halves["end"] - halves["start"]).tolist()
    levels = halves["edge"][:, 0].tolist()
    pieces: list[tuple[float, float, float, float, float]] = []
    for number, target in enumerate(targets):
        first, second = 2 * number - 1, 2 * number
        wanted = target.duration * SAMPLE_RATE
        if not target.sound:
            # The sound before dies away and the next one sets in, at their own speed.
            tail = min(lengths[first], wanted / 2) if number else 0
            head = min(lengths[second], wanted / 2) if second < len(halves) else 0
            if tail:
                pieces.append((tail, starts[first], tail, 1, 0))
            pieces.append((wanted - tail - head, 0, 0, 0, 0))
            if head:
                pieces.append((head, starts[second] + lengths[second] - head, head, 0, 1))
            continue
        stretch = wanted / (lengths[first] + lengths[second])
        late = lengths[second] * stretch
        step = min(max((levels[second] - levels[first]) / 2, -_MOST_GAIN), _MOST_GAIN)
        up, down = 10 ** (step / 20), 10 ** (-step / 20)
        outer = 1.0
        if is_glottal_stop(target.sound):
            up = down = _GLOTTAL_DIP
        elif {"uvular", "rhotic"} <= target.sound and "vowel" in targets[number + 1].sound:
            up, down, outer = up * _TRILL_DIP, down * _TRILL_DIP, _TRILL_RISE
        elif is_stop(target.sound):
            late = min(lengths[second] * stretch**_RELEASE_ELASTICITY, 0.75 * wanted)
            up = down = 1
        pieces.append((wanted - late, starts[first], lengths[first], outer, up))
        pieces.append((late, starts[second], lengths[second], down, outer))
    return tape, np.array([piece for piece in pieces if piece[0] > 0], PIECE)


def _copy(inventories: Sequence[Inventory], halves: np.ndarray) -> tuple[Tape, list[int]]:
    """Halves that were spoken in a row stay in a row. Also gives where each starts on the tape."""
    breaks = (halves["start"][1:] != halves["end"][:-1]) | (np.diff(halves["voice"]) != 0)
    opens, closes = np.append(True, breaks), np.append(breaks, True)
    firsts, lasts = halves["start"][opens] - MARGIN, halves["end"][closes] + MARGIN
    shifts = np.cumsum(lasts - firsts) - lasts
    codes, marks = [], []
    for voice, first, last, shift in zip(
        halves["voice"][opens], firsts, lasts, shifts, strict=True
    ):
        inventory = inventories[voice]
        codes.append(inventory.samples[first:last])
        low, high = inventory.marks.searchsorted(first), inventory.marks.searchsorted(last)
        marks.append(inventory.marks[low:high] + shift)
    starts = halves["start"] + shifts[np.cumsum(opens) - 1]
    return Tape(DECODED.take(np.concatenate(codes)), np.concatenate(marks)), starts.tolist()

"""Cuts aligned recordings into diphones, and keeps the best of each kind."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from polysvox.lingware.phonetics import SILENCE, Sound, is_stop
from polysvox.synthesis.diphone.inventory import DIPHONE, MARGIN, SAMPLE_RATE, Inventory, encode
from polysvox.synthesis.diphone.selection import CANDIDATES
from polysvox.training.voice.acoustics import FRAME_SECONDS, frames
from polysvox.training.voice.flaws import Measures, find_flaws
from polysvox.training.voice.pitch import interpolate_pitch

MOST_SAMPLES = 14_500_000
_FRAME = round(FRAME_SECONDS * SAMPLE_RATE)
_PAUSE_HEAD, _PAUSE_TAIL = 4, 10  # frames of a pause that stay with the sound after and before it
_OUTLIER = 3.0  # a flaw that bars a diphone, unless it is the only one of its kind
_SAME_CONTEXT = 0.3  # counts as a flaw in pruning, so that the kept diphones vary


class Signal(NamedTuple):
    samples: np.ndarray
    cepstra: np.ndarray
    hertz: np.ndarray
    marks: np.ndarray


class SpokenPhone(NamedTuple):
    sound: Sound
    stressed: bool
    starts_word: bool
    start: int  # frames
    end: int
    misfit: float


class Take(NamedTuple):
    signal: Signal
    phones: list[SpokenPhone]


def cut_diphones(takes: Sequence[Take], most_samples: int = MOST_SAMPLES) -> Inventory:
    sounds = sorted({SILENCE} | {p.sound for take in takes for p in take.phones}, key=sorted)
    hertz = np.concatenate([take.signal.hertz for take in takes])
    pitch = float(np.median(hertz[hertz > 0]))
    offsets = np.cumsum([MARGIN, *(len(take.signal.samples) for take in takes)])
    parts = []
    for take, flaws, offset in zip(takes, _flaws(takes), offsets, strict=False):
        parts.append(_diphones(take, flaws, sounds, pitch))
        parts[-1]["cuts"] += offset
    samples = np.pad(np.concatenate([take.signal.samples for take in takes]), MARGIN)
    marks = np.concatenate([t.signal.marks + at for t, at in zip(takes, offsets, strict=False)])
    ranked = _ranked(np.concatenate(parts))
    while (used := _used_samples(ranked, len(samples))).sum() > most_samples:
        ranked = ranked[: int(len(ranked) * 0.97)]
    new_positions = np.cumsum(used, dtype=np.int32) - 1
    diphones = ranked[np.argsort(ranked["cuts"][:, 0])]
    diphones["cuts"] = new_positions[diphones["cuts"]]
    kept_marks = new_positions[marks[used[marks]]]
    return Inventory(pitch, tuple(sounds), diphones, encode(samples)[used], kept_marks)


def _levels(signal: Signal) -> np.ndarray:
    """Decibels for each frame, with a floor below which differences are not heard."""
    window = np.hanning(3 * _FRAME).astype(np.float32)
    powers = frames(signal.samples**2, SAMPLE_RATE, len(window)) @ window / window.sum()
    return np.asarray(10 * np.log10(powers + 1e-6))


def _middle(phone: SpokenPhone, cepstra: np.ndarray) -> int:
    """The frame to cut at: a stop is cut in its closure, anything else half way."""
    if not is_stop(phone.sound):
        return (phone.start + phone.end) // 2
    first, last = phone.start + 1, phone.start + max(2, 3 * (phone.end - phone.start) // 4)
    return first + int(cepstra[first:last, 0].argmin())


def _diphones(take: Take, flaws: np.ndarray, sounds: list[Sound], pitch: float) -> np.ndarray:
    signal, phones = take
    spectra = np.column_stack([_levels(signal), signal.cepstra[:, 1:]])
    semitones = 12 * np.log2(interpolate_pitch(signal.hertz) / pitch)
    numbers = [sounds.index(sound) for sound in (SILENCE, *(p.sound for p in phones), SILENCE)]
    rows = []
    for number, (left, right) in enumerate(pairwise(phones)):
        start = _middle(left, signal.cepstra) if left.sound else left.end - _PAUSE_HEAD
        end = _middle(right, signal.cepstra) if right.sound else right.start + _PAUSE_TAIL
        cuts = np.array([max(start, left.start), right.start, min(end, right.end - 1)])
        at_cuts = spectra[cuts]
        at_cuts[[not left.sound, False, not right.sound]] = 0  # all pauses join alike
        rows.append(
            (
                numbers[number : number + 4],
                cuts * _FRAME,
                at_cuts,
                [(phone.end - phone.start) * FRAME_SECONDS for phone in (left, right)],
                semitones[cuts[::2]],
                [left.stressed, right.stressed],
                right.starts_word or not (left.sound and right.sound),
                flaws[number : number + 2],
            )
        )
    return np.array(rows, DIPHONE)


def _flaws(takes: Sequence[Take]) -> list[np.ndarray]:
    sounds, measures, spectra = [], [], []
    for signal, phones in takes:
        levels = _levels(signal)
        for phone in phones:
            length = phone.end - phone.start
            core = slice(phone.start + length // 4, phone.end - length // 4)
            voicing = float(np.mean(signal.hertz[core] > 0))
            thirds = np.array_split(signal.cepstra[phone.start : phone.end], 3)
            sounds.append(phone.sound)
            measures.append(Measures(phone.misfit, np.log(length), levels[core].mean(), voicing))
            spectra.append(np.hstack([*(third.mean(axis=0) for third in thirds), voicing]))
    flaws = find_flaws(sounds, measures, np.array(spectra))
    return np.split(flaws, np.cumsum([len(take.phones) for take in takes])[:-1])


def _ranked(diphones: np.ndarray) -> np.ndarray:
    """The best of every kind first, then the second best of every kind, and so on."""
    flaws = diphones["flaws"].astype(float).sum(axis=1)
    kinds: dict[bytes, list[tuple[float, int]]] = defaultdict(list)
    seen: dict[bytes, int] = defaultdict(int)
    for number in np.argsort(flaws, kind="stable"):
        diphone = diphones[number]
        context = diphone["sounds"].tobytes() + diphone["stressed"].tobytes()
        kind = kinds[diphone["sounds"][1:3].tobytes()]
        if not kind or flaws[number] < _OUTLIER:
            kind.append((flaws[number] + _SAME_CONTEXT * seen[context], number))
            seen[context] += 1
    order = sorted(
        (rank, number)
        for kind in kinds.values()
        for rank, (_, number) in enumerate(sorted(kind)[:CANDIDATES])
    )
    return diphones[[number for _, number in order]]


def _used_samples(diphones: np.ndarray, length: int) -> np.ndarray:
    changes = np.zeros(length + 1, np.int8)
    np.add.at(changes, diphones["cuts"][:, 0] - MARGIN, 1)
    np.add.at(changes, diphones["cuts"][:, 2] + MARGIN + 1, -1)
    return np.cumsum(changes[:-1], dtype=np.int8) > 0

"""Fits a language's three networks, and carries its durations over to our speaker."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from polysvox.lingware.phonetics import Sound
from polysvox.prosody.inputs import duration_inputs, pause_inputs, pitch_inputs
from polysvox.prosody.layout import Layout
from polysvox.prosody.network import Network
from polysvox.prosody.rules import intrinsic_seconds
from polysvox.prosody.weights import DURATION_UNIT, PAUSE_UNIT, TrainedModel
from polysvox.synthesis.diphone.inventory import Inventory
from polysvox.training.prosody.committee import Plan, Sequences, fit_network
from polysvox.training.prosody.examples import Example

DURATION_PLAN = Plan(members=3, hidden=(48, 16), epochs=16, batch=128, decay=0.1, dropout=0.1)
PAUSE_PLAN = Plan(members=3, hidden=(6, 3), epochs=200, batch=64, decay=0.3, dropout=0.0)
PITCH_PLAN = Plan(members=4, hidden=(32, 16), epochs=40, batch=16, decay=0.6, dropout=0.1)
MEAN_PHONE = 0.088  # seconds; the diphones lose clarity when they are hurried
_PRIOR_COUNT = 3  # a rare sound leans on its intrinsic duration with this weight


class Fit(NamedTuple):
    model: TrainedModel
    corpus_seconds: dict[Sound, float]  # the typical durations of the recorded speaker
    corpus_spread: float  # and the standard deviation of that speaker's F0, in semitones


def fit_model(examples: Sequence[Example], voice: Inventory | None, seed: int) -> Fit:
    random = np.random.default_rng(seed)
    typical = typical_seconds(spoken_phones(examples))
    spread = float(np.concatenate([example.semitones for example in examples]).std()) or 1.0
    pauses = Sequences.single(
        np.vstack([pause_inputs(example.layout)[:-1] for example in examples]),
        np.concatenate([example.pauses for example in examples]) / PAUSE_UNIT,
    )
    model = TrainedModel(
        fit_network(Sequences.single(*duration_data(examples, typical)), DURATION_PLAN, random),
        fit_network(pauses, PAUSE_PLAN, random),
        fit_pitch(examples, pitch_inputs, spread, PITCH_PLAN, random),
        _blend(typical, _voice_seconds(voice)),
    )
    mean = np.concatenate([model.durations(example.layout) for example in examples]).mean()
    paced = {sound: each * MEAN_PHONE / mean for sound, each in model.typical_seconds.items()}
    return Fit(replace(model, typical_seconds=paced), typical, spread)


def spoken_phones(examples: Sequence[Example]) -> list[tuple[Sound, float]]:
    return [
        (sound, seconds)
        for example in examples
        for sound, seconds in zip(example.layout.sounds, example.durations.tolist(), strict=True)
        if seconds > 0
    ]


def typical_seconds(phones: Iterable[tuple[Sound, float]]) -> dict[Sound, float]:
    """The geometric mean of each sound."""
    found: dict[Sound, list[float]] = defaultdict(list)
    for sound, seconds in phones:
        found[sound].append(seconds)
    return {
        sound: float(np.exp(np.log(each + [intrinsic_seconds(sound)] * _PRIOR_COUNT).mean()))
        for sound, each in found.items()
    }


def look_up(typical: Mapping[Sound, float], layout: Layout) -> np.ndarray:
    return np.array([typical.get(sound) or intrinsic_seconds(sound) for sound in layout.sounds])


def duration_data(
    examples: Sequence[Example], typical: Mapping[Sound, float]
) -> tuple[np.ndarray, np.ndarray]:
    """Inputs and targets. As ratios to the typical duration, the targets suit any speaker."""
    rows = np.vstack([duration_inputs(example.layout) for example in examples])
    ratios = np.concatenate([each.durations / look_up(typical, each.layout) for each in examples])
    spoken = np.isfinite(ratios)
    return rows[spoken], np.log(ratios[spoken]) / DURATION_UNIT


def fit_pitch(
    examples: Sequence[Example],
    inputs: Callable[[Layout], np.ndarray],
    spread: float,
    plan: Plan,
    random: np.random.Generator,
) -> Network:
    rows = [inputs(example.layout) for example in examples]
    targets = [example.semitones / spread for example in examples]
    return fit_network(Sequences.padded(rows, targets), plan, random)


def _voice_seconds(voice: Inventory | None) -> dict[Sound, float]:
    if voice is None:
        return {}
    sounds = [voice.sounds[number] for number in voice.diphones["sounds"][:, 1:3].ravel()]
    phones = zip(sounds, voice.diphones["durations"].ravel().tolist(), strict=True)
    return typical_seconds((sound, seconds) for sound, seconds in phones if sound and seconds > 0)


def _blend(corpus: Mapping[Sound, float], voice: Mapping[Sound, float]) -> dict[Sound, float]:
    """The mean of three opinions, since each aligner puts some sound's borders oddly."""
    return {
        sound: (seconds * voice.get(sound, intrinsic) * intrinsic) ** (1 / 3)
        for sound, seconds in corpus.items()
        for intrinsic in [intrinsic_seconds(sound)]
    }

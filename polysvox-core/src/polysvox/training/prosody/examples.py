"""Aligned sentences as what the models should say, parted for training and for testing."""

import hashlib
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.ndimage import median_filter

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import Language
from polysvox.prosody.layout import Layout
from polysvox.training.prosody.preparation import Aligned
from polysvox.training.voice.acoustics import FRAME_SECONDS
from polysvox.training.voice.pitch import interpolate_pitch

FEWEST_SENTENCES = 10
_MISFIT_LIMIT = 1.35  # times the corpus's median; above it, the text is not what was said
_FEWEST_VOICED = 10  # frames
_TRACKING_FRAMES, _TRACKING_ERROR = 61, 0.5  # octaves from the median of so many voiced frames
_GLIDE = 0.15  # octaves; the voice moves no further from one frame to the next
_OPENING_PHONES = 12


class Example(NamedTuple):
    recording: str
    layout: Layout
    durations: np.ndarray  # seconds; NaN for a phone that was not spoken
    pauses: np.ndarray  # seconds after each phrase but the last
    semitones: np.ndarray  # five for each syllable, from the speaker's median
    times: np.ndarray  # of those


def make_examples(sentences: Sequence[Aligned], language: Language) -> list[Example]:
    voiced = [each for each in sentences if np.count_nonzero(each.hertz) >= _FEWEST_VOICED]
    if len(voiced) < FEWEST_SENTENCES:
        raise PolysvoxError(
            f"training needs {FEWEST_SENTENCES} aligned sentences, and there are {len(voiced)}"
        )
    limit = _MISFIT_LIMIT * np.median([each.misfit for each in voiced])
    median = float(np.median(np.concatenate([each.hertz[each.hertz > 0] for each in voiced])))
    return [_example(each, language, median) for each in voiced if each.misfit <= limit]


def _example(sentence: Aligned, language: Language, median: float) -> Example:
    layout = Layout(sentence.utterance, {language.code: language})
    starts, ends = sentence.starts, sentence.ends
    last = layout.last_phones[:-1]
    times = layout.point_times(starts, ends)
    clock = (np.arange(len(sentence.hertz)) + 0.5) * FRAME_SECONDS
    track = 12 * np.log2(interpolate_pitch(_reliable_pitch(sentence, layout)) / median)
    durations = np.where(ends > starts, ends - starts, np.nan)
    spoken = np.flatnonzero(ends > starts)
    following = spoken[np.minimum(np.searchsorted(spoken, last + 1), len(spoken) - 1)]
    pauses = np.maximum(starts[following] - ends[last], 0)
    semitones = np.interp(times, clock, track)
    return Example(sentence.recording, layout, durations, pauses, semitones, times)


def _reliable_pitch(sentence: Aligned, layout: Layout) -> np.ndarray:
    """The track in vowels and sonorants alone, without jumps of an octave."""
    hertz = np.zeros_like(sentence.hertz)
    for sound, start, end in zip(layout.sounds, sentence.starts, sentence.ends, strict=True):
        if not sound & {"plosive", "affricate", "fricative"}:
            frames = slice(round(start / FRAME_SECONDS), round(end / FRAME_SECONDS))
            hertz[frames] = sentence.hertz[frames]
    voiced = np.flatnonzero(hertz)
    if len(voiced) < _FEWEST_VOICED:
        return sentence.hertz
    octaves = np.log2(hertz[voiced])
    usual = median_filter(octaves, _TRACKING_FRAMES, mode="mirror")
    # A steep fall is no error as long as it glides on from a usual value.
    breaks = (np.abs(np.diff(octaves)) > _GLIDE) | (np.diff(voiced) > 1)
    glides = np.append(0, np.cumsum(breaks))
    anchored = glides[np.abs(octaves - usual) <= _TRACKING_ERROR]
    hertz[voiced[~np.isin(glides, anchored)]] = 0
    return hertz if hertz.any() else sentence.hertz


def split(
    examples: Sequence[Example], share: float, seed: int
) -> tuple[list[Example], list[Example]]:
    """Those to train on and those held out. Sentences that open alike stay on one side."""

    def lot(example: Example) -> bytes:
        opening = "".join(phone.symbol for phone in example.layout.phones[:_OPENING_PHONES])
        return hashlib.sha256(f"{seed} {opening}".encode()).digest()

    lots = sorted(set(map(lot, examples)))
    if len(lots) < 2:
        raise PolysvoxError("all sentences open alike, so none can be held out")
    drawn = set(lots[: max(1, round(share * len(lots)))])
    held_out = [example for example in examples if lot(example) in drawn]
    return [example for example in examples if lot(example) not in drawn], held_out

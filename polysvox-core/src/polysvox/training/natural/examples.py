"""A speaker's recordings, analysed and aligned, as what the networks take and should give."""

import hashlib
import pickle
import warnings
from collections.abc import Mapping, Sequence
from itertools import compress, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.lingware.language import Language
from polysvox.lingware.phonetics import SILENCE, Sound
from polysvox.phonology.notation import parse_utterances
from polysvox.prosody.layout import Layout
from polysvox.prosody.timing import PAUSE, TimedPhone
from polysvox.synthesis.natural import inputs, prosody
from polysvox.synthesis.natural.frames import FRAME_SECONDS, VOICING
from polysvox.synthesis.natural.inputs import FRAMES_IN_STEP, Tags
from polysvox.training.lexicon.sources import write_atomically
from polysvox.training.natural.analysis import Analysis, analyse
from polysvox.training.natural.corpus import Take
from polysvox.training.voice.pitch import pitch_range
from polysvox.training.voice.sentences import Spoken, align_sentences

LONGEST_SECONDS = 30
_MISFIT_LIMIT = 1.45  # times the corpus's median; above it, the text is not what was said


class Sounded(NamedTuple):
    """A recording, for the network that predicts frames."""

    tags: list[Tags]
    numbers: np.ndarray
    owners: np.ndarray  # the phone of each step
    steps: np.ndarray
    frames: np.ndarray


class Intoned(NamedTuple):
    """A sentence, for the network that predicts durations and melody."""

    tags: list[Tags]
    numbers: np.ndarray
    targets: np.ndarray  # NaN where there is none


class Speaker(NamedTuple):
    name: str
    pitch: float  # the median, in hertz
    bandwidth: float
    sounds: set[Sound]
    recordings: list[Sounded]
    sentences: list[Intoned]


def prepare_speaker(name: str, recordings: Sequence[Take], cache: Path) -> Speaker:
    pitches = _round_range(recordings)
    analysed = [
        analyse(each.audio, pitches, cache) for each in tqdm(recordings, "Analysing", disable=None)
    ]
    aligned = _align(recordings, analysed, cache)
    misfits = [max(each.misfit for each in spoken) if spoken else np.inf for spoken in aligned]
    if np.isinf(np.median(misfits)):
        raise PolysvoxError(
            f"most recordings of '{name}' are silent, too long or not of their text"
        )
    is_kept = np.array(misfits) <= _MISFIT_LIMIT * np.median(misfits)
    if left_out := [r.audio.name for r, kept in zip(recordings, is_kept, strict=True) if not kept]:
        warnings.warn(
            f"left out as silent, over {LONGEST_SECONDS} s or not of their text: "
            + ", ".join(left_out),
            PolysvoxWarning,
            stacklevel=2,
        )
    takes = list(compress(analysed, is_kept))
    voiced = np.concatenate([each.hertz[each.frames[:, VOICING] > 0] for each in takes])
    bandwidth = min(float(each.bandwidth) for each in takes)
    speaker = Speaker(name, float(np.median(voiced)), bandwidth, set(), [], [])
    for number in compress(range(len(recordings)), is_kept):
        _add_take(speaker, analysed[number], aligned[number], recordings[number].languages)
    return speaker


def _round_range(recordings: Sequence[Take]) -> tuple[float, float]:
    """In round numbers, so that a few more recordings do not void the others' analyses."""
    lowest, highest = pitch_range([each.audio for each in recordings])
    return lowest // 20 * 20.0, round(highest / 100) * 100.0


def _align(
    recordings: Sequence[Take], analysed: Sequence[Analysis], cache: Path
) -> list[list[Spoken]]:
    key, corpus = hashlib.sha256(), []
    for recording, analysis in zip(recordings, analysed, strict=True):
        key.update(recording.phonology.encode() + analysis.cepstra.tobytes())
        try:
            sentences = parse_utterances(recording.phonology, recording.languages)
        except PolysvoxError as error:
            raise PolysvoxError(f"{recording.audio.name}: {error}") from error
        is_usable = analysis.hertz.any() and len(analysis.hertz) * FRAME_SECONDS < LONGEST_SECONDS
        said = [each for each in sentences if each.phrases and is_usable]
        corpus.append((analysis.cepstra, said, recording.languages))
    path = cache / f"{key.hexdigest()[:24]}.alignment"
    if not path.exists():
        write_atomically(path, pickle.dumps(align_sentences(corpus)))
    return list(pickle.loads(path.read_bytes()))


def _add_take(
    speaker: Speaker, analysis: Analysis, spoken: list[Spoken], languages: Mapping[str, Language]
) -> None:
    frames = analysis.frames[: len(analysis.frames) // FRAMES_IN_STEP * FRAMES_IN_STEP]
    clock = np.arange(len(frames)) * FRAME_SECONDS
    semitones = 12 * np.log2(analysis.hertz[: len(frames)] / speaker.pitch)
    starts, ends = (np.concatenate(each) for each in list(zip(*spoken, strict=True))[1:3])
    said = np.flatnonzero(ends > starts)
    pauses = np.zeros(len(starts))
    pauses[said] = (np.append(starts[said[1:]], clock[-1]) - ends[said]).clip(0).round(4)
    phones = [TimedPhone(PAUSE, "", float(starts[said[0]]))]
    borders = np.cumsum([0, *(len(each.starts) for each in spoken)])
    for sentence, (first, last) in zip(spoken, pairwise(borders), strict=True):
        layout = Layout(sentence.utterance, languages)
        phones += layout.timed(sentence.ends - sentence.starts, pauses[first:last])
        melody = np.interp(layout.point_times(sentence.starts, sentence.ends), clock, semitones)
        targets = _prosody_targets(layout, sentence, pauses[first:last], melody)
        speaker.sentences.append(
            Intoned(*inputs.prosody_inputs(layout, layout.sounds, languages), targets)
        )
    sounds = [
        SILENCE if each.symbol == PAUSE else languages[each.language].phones.features[each.symbol]
        for each in phones
    ]
    speaker.sounds.update(filter(None, sounds))
    durations = np.array([max(phone.duration, 1e-3) for phone in phones])
    times = inputs.step_times(clock[-1])
    steps = inputs.step_inputs(durations, times, np.interp(times, clock, semitones))
    tags, numbers = inputs.phone_tags(phones, sounds, languages), inputs.phone_numbers(durations)
    speaker.recordings.append(Sounded(tags, numbers, *steps, frames))


def _prosody_targets(
    layout: Layout, sentence: Spoken, pauses: np.ndarray, melody: np.ndarray
) -> np.ndarray:
    targets = np.full((len(layout.phones), prosody.MELODY.stop), np.nan, np.float32)
    seconds = np.where(sentence.ends > sentence.starts, sentence.ends - sentence.starts, np.nan)
    targets[:, prosody.DURATION] = np.log(seconds / prosody.USUAL_SECONDS) / prosody.DURATION_UNIT
    inner = layout.last_phones[:-1]
    targets[inner, prosody.PAUSE_AFTER] = pauses[inner] / prosody.PAUSE_UNIT
    targets[layout.nucleus_starts, prosody.MELODY] = melody / prosody.MELODY_UNIT
    return targets

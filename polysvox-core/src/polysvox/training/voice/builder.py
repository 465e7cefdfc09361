"""The voice builder. Takes recordings with their transcriptions, gives a diphone inventory."""

import hashlib
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.signal import butter, sosfiltfilt
from tqdm import tqdm

from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.lingware.phones import MAIN_STRESS, WORD_BREAK, PhoneSet
from polysvox.lingware.phonetics import is_geminate
from polysvox.prosody.timing import PAUSE
from polysvox.synthesis.diphone.inventory import SAMPLE_RATE, Inventory
from polysvox.synthesis.loudness import speech_gain
from polysvox.training.voice import aligner
from polysvox.training.voice.acoustics import FRAME_SECONDS, cepstra, read_audio
from polysvox.training.voice.aligner import Slot
from polysvox.training.voice.corpus import Recording
from polysvox.training.voice.cutting import Signal, SpokenPhone, Take, cut_diphones
from polysvox.training.voice.pitch import mark_periods, track_pitch
from polysvox.training.voice.prompts import PAUSE_MARK

_ANALYSIS_VERSION = b"1"
_RUMBLE_HERTZ = 55
_SHORTEST_SECONDS = 0.2


class _Expected(NamedTuple):
    slot: Slot
    stressed: bool = False
    starts_word: bool = True


def build_voice(recordings: Sequence[Recording], phones: PhoneSet, cache: Path) -> Inventory:
    """The analysis of each recording is kept in `cache`, so an interrupted build resumes."""
    scripts = [_script(recording, phones) for recording in recordings]
    signals = [_analyse(each.audio, cache) for each in tqdm(recordings, "Analysing", disable=None)]
    corpus = [
        (signal.cepstra, [expected.slot for expected in script] if signal.hertz.any() else [])
        for signal, script in zip(signals, scripts, strict=True)
    ]
    alignments = aligner.align(corpus, tqdm(range(aligner.ROUNDS), "Aligning", disable=None))
    takes = []
    for recording, signal, script, segments in zip(
        recordings, signals, scripts, alignments, strict=True
    ):
        if len(segments) > 1:
            takes.append(Take(signal, _spoken(script, segments)))
        else:
            message = f"{recording.audio} is left out: it is silent, or too short for its text"
            warnings.warn(message, PolysvoxWarning, stacklevel=2)
    if not takes:
        raise PolysvoxError("no recording could be aligned with its text")
    return cut_diphones(takes)


def _spoken(script: list[_Expected], segments: list[aligner.Segment]) -> list[SpokenPhone]:
    """Equal consonants that meet across words are one long sound, as they are to the engine."""
    phones: list[SpokenPhone] = []
    for segment in segments:
        slot, stressed, starts_word = script[segment.slot]
        start, end = round(segment.start / FRAME_SECONDS), round(segment.end / FRAME_SECONDS)
        if phones and is_geminate(phones[-1].sound, slot.features):
            phones[-1] = phones[-1]._replace(sound=slot.features | {"long"}, end=end)
        else:
            misfit = segment.misfit
            phones.append(SpokenPhone(slot.features, stressed, starts_word, start, end, misfit))
    return phones


def _script(recording: Recording, phones: PhoneSet) -> list[_Expected]:
    """The phones to find, with a pause that may or may not be there between any two words."""
    try:
        symbols = phones.split(recording.transcription.replace(PAUSE_MARK, WORD_BREAK))
    except ValueError as error:
        raise PolysvoxError(f"{recording.audio.name}: {error}") from error
    pause = _Expected(Slot(PAUSE, optional=True))
    script, stressed = [pause], False
    for symbol in (*symbols, WORD_BREAK):
        stressed |= symbol == MAIN_STRESS
        last, phone = script[-1], symbol.strip("()")
        if symbol == WORD_BREAK and last != pause:
            script.append(pause)
        elif sound := phones.features.get(phone):
            if is_geminate(last.slot.features, sound):
                script[-1] = last._replace(slot=Slot(phone + "ː", sound | {"long"}))
            else:
                slot = Slot(phone, sound, optional=phone != symbol)
                script.append(_Expected(slot, stressed and "vowel" in sound, last == pause))
                stressed &= "vowel" not in sound
    return script


def _analyse(audio: Path, cache: Path) -> Signal:
    samples, rate = read_audio(audio, SAMPLE_RATE)
    samples = np.pad(samples, (0, max(0, round(_SHORTEST_SECONDS * rate) - len(samples))))
    samples = sosfiltfilt(butter(2, _RUMBLE_HERTZ, "highpass", fs=rate, output="sos"), samples)
    samples = (samples * speech_gain(samples)).astype(np.float32)
    path = cache / f"{hashlib.sha256(_ANALYSIS_VERSION + audio.read_bytes()).hexdigest()[:24]}.npz"
    if not path.exists():
        hertz = track_pitch(samples, rate)
        marks = mark_periods(samples, rate, hertz)
        cache.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_name("unfinished.npz")
        np.savez(unfinished, cepstra=cepstra(samples, rate), hertz=hertz, marks=marks)
        unfinished.replace(path)
    with np.load(path) as stored:
        return Signal(samples, **stored)

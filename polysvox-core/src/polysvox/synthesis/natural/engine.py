"""The natural engine. Takes timed phones; a network predicts frames, and a vocoder sounds them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from polysvox.errors import LingwareError
from polysvox.lingware.language import Language
from polysvox.lingware.phonetics import SILENCE, Sound, distance
from polysvox.prosody.timing import PAUSE, TimedPhone, TimedUtterance
from polysvox.synthesis.engine import Intoning
from polysvox.synthesis.loudness import limit
from polysvox.synthesis.natural import inputs
from polysvox.synthesis.natural.contrast import sharpen
from polysvox.synthesis.natural.frames import (
    ENVELOPE,
    FRAME_SECONDS,
    HOP,
    RIPPLE,
    SAMPLE_RATE,
    between,
)
from polysvox.synthesis.natural.network import read_weights
from polysvox.synthesis.natural.pacing import Pacing
from polysvox.synthesis.natural.prosody import OwnProsody
from polysvox.synthesis.natural.vocoder import Vocoder
from polysvox.synthesis.natural.voice import read_voice

_BLOCK = 128  # frames
_KNOWN_SEMITONES = -7.0, 8.0  # the network is told no more; the vocoder follows any melody
_HERTZ = 40.0, 1000.0
_NEAR = 0.5  # a new sound this near to a learnt one is spoken as that
_FADE = SAMPLE_RATE // 200
_INAUDIBLE = 1e-6


class NaturalEngine(Intoning):
    sample_rate = SAMPLE_RATE

    def __init__(self, languages: Mapping[str, Language], folder: Path) -> None:
        voice = read_voice(folder)
        self._languages, self._speaker = languages, voice.speaker
        self._weights = read_weights(voice.weights)
        if voice.speaker not in self._weights.speakers:
            known = ", ".join(self._weights.speakers)
            raise LingwareError(voice.weights, f"has no speaker '{voice.speaker}', only {known}")
        self.median_pitch = self._weights.pitches[self._weights.speakers.index(voice.speaker)]
        self._speakable = cache(self._find_speakable)
        self.prosody = OwnProsody(voice, self._weights, languages, self._speakable)

    def render(self, utterance: TimedUtterance) -> np.ndarray:
        """The samples last as long as the phones' durations say."""
        phones = _between_pauses(utterance.phones)
        seconds = np.array([phone.duration for phone in phones])
        length = round(seconds.sum() * SAMPLE_RATE)
        if len(phones) == 1 or not length:
            return np.zeros(length, np.float32)
        points = [(point.time, point.semitones) for point in utterance.pitch] or [(0.0, 0.0)]
        melody = np.array(points).T
        sounds = list(map(self._sound, phones))
        pacing = Pacing(seconds, sounds)
        times = inputs.step_times(pacing.durations.sum())
        semitones = np.clip(np.interp(pacing.heard(times), *melody), *_KNOWN_SEMITONES)
        frames = self._weights.frames(
            self._speaker,
            (
                inputs.phone_tags(phones, sounds, self._languages),
                inputs.phone_numbers(pacing.durations),
            ),
            inputs.step_inputs(pacing.durations, times, semitones),
        )
        return limit(_faded(self._vocode(sharpen(frames), pacing, melody, length)))

    def _vocode(
        self, frames: np.ndarray, pacing: Pacing, melody: np.ndarray, length: int
    ) -> np.ndarray:
        vocoder, last = Vocoder(length), length // HOP + 2
        for first in range(0, last, _BLOCK):
            times = np.arange(first, min(first + _BLOCK, last) + 1) * FRAME_SECONDS
            block = between(frames, pacing.inner(times) / FRAME_SECONDS)
            block[:, ENVELOPE] += np.log(pacing.audibility(times) + _INAUDIBLE)[:, None]
            semitones = np.interp(times, *melody) + block[:, RIPPLE]
            vocoder.add(block, np.clip(self.median_pitch * 2 ** (semitones / 12), *_HERTZ))
        return vocoder.samples()

    def _sound(self, phone: TimedPhone) -> Sound:
        if phone.symbol == PAUSE:
            return SILENCE
        return self._speakable(self._languages[phone.language].phones.features[phone.symbol])

    def _find_speakable(self, sound: Sound) -> Sound:
        """The network composes a new sound from its features, if it has met them all."""
        if sound in self._weights.sounds:
            return sound
        nearest = min(self._weights.sounds, key=lambda known: distance(sound, known))
        is_composable = sound <= self._weights.tags.keys() and distance(sound, nearest) > _NEAR
        return sound if is_composable else nearest


def _between_pauses(phones: Sequence[TimedPhone]) -> list[TimedPhone]:
    """With a pause at either end, however short, and with pauses in a row made one."""
    edge = TimedPhone(PAUSE, "", 0.0)
    joined = [edge]
    for phone in (*(phone for phone in phones if phone.duration > 0), edge):
        if phone.symbol == joined[-1].symbol == PAUSE:
            joined[-1] = replace(phone, duration=joined[-1].duration + phone.duration)
        else:
            joined.append(phone)
    return joined


def _faded(samples: np.ndarray) -> np.ndarray:
    """No click where the speech begins or ends without a pause."""
    ramp = np.linspace(0, 1, min(_FADE, len(samples)), dtype=np.float32)
    samples[: len(ramp)] *= ramp
    samples[-len(ramp) :] *= ramp[::-1]
    return samples

"""The diphone engine. Takes timed phones; picks, splices and overlap-adds stored speech."""

from collections.abc import Iterator, Mapping
from functools import cache

import numpy as np

from polysvox.lingware.language import Language
from polysvox.lingware.phonetics import SILENCE, Sound, distance, is_geminate
from polysvox.phonology.representation import Accent
from polysvox.prosody.timing import PAUSE, TimedPhone, TimedUtterance
from polysvox.synthesis.diphone.inventory import SAMPLE_RATE, read_inventory, undo_emphasis
from polysvox.synthesis.diphone.psola import overlap_add
from polysvox.synthesis.diphone.selection import Selector, Target
from polysvox.synthesis.diphone.splicing import splice
from polysvox.synthesis.diphone.voices import find_voice
from polysvox.synthesis.loudness import limit

_LOWEST_HERTZ, _HIGHEST_HERTZ = 40.0, 1000.0
_BATCH = 120  # phones; a longer sentence is rendered from pause to pause, to bound the memory
_LONGEST_BATCH = 600  # without a pause, as in a page of digits, it is cut between two words


class DiphoneEngine:
    sample_rate = SAMPLE_RATE

    def __init__(self, languages: Mapping[str, Language], voice: str | None = None) -> None:
        folders = find_voice(languages, voice)
        self._languages = languages
        self._codes = list(folders)
        self._inventories = [read_inventory(folder) for folder in folders.values()]
        self.median_pitch = float(np.mean([each.pitch for each in self._inventories]))  # hertz
        self._selector = Selector(self._inventories)
        self._voice_for = cache(self._find_voice_for)

    def render(self, utterance: TimedUtterance) -> np.ndarray:
        """The samples last as long as the phones' durations say."""
        targets = self._targets(utterance.phones)
        times = np.array([point.time for point in utterance.pitch] or [0.0])
        semitones = np.array([point.semitones for point in utterance.pitch] or [0.0])
        parts, start = [np.zeros(0, np.float32)], 0.0
        for batch in _batches(targets):
            parts.append(self._render_batch(batch, times - start, semitones))
            start += len(parts[-1]) / SAMPLE_RATE
        return np.concatenate(parts)

    def _render_batch(
        self, targets: list[Target], times: np.ndarray, semitones: np.ndarray
    ) -> np.ndarray:
        durations = np.array([target.duration for target in targets])
        spoken = [target for target in targets if target.sound]
        if not spoken:
            return np.zeros(round(durations.sum() * SAMPLE_RATE), np.float32)
        middles = np.cumsum(durations) - durations / 2
        picked = self._selector.select(targets, np.interp(middles, times, semitones))
        tape, pieces = splice(self._inventories, targets, picked)
        median = np.mean([self._inventories[target.voice].pitch for target in spoken])
        hertz = np.clip(median * 2 ** (semitones / 12), _LOWEST_HERTZ, _HIGHEST_HERTZ)
        return limit(undo_emphasis(overlap_add(tape, pieces, times * SAMPLE_RATE, hertz)))

    def _targets(self, phones: tuple[TimedPhone, ...]) -> list[Target]:
        """With a pause at either end, and with pauses in a row and geminates made one."""
        targets = [Target(SILENCE, 0, 0.0, stressed=False, starts_word=True)]
        for phone in (*phones, TimedPhone(PAUSE, "", 0.0)):
            last = targets[-1]
            if phone.symbol == PAUSE:
                if last.sound:
                    targets.append(Target(SILENCE, last.voice, 0.0, False, starts_word=True))
                targets[-1] = targets[-1]._replace(duration=targets[-1].duration + phone.duration)
            elif phone.duration > 0:
                sound = self._languages[phone.language].phones.features[phone.symbol]
                duration, starts_word = phone.duration, phone.starts_word or not last.sound
                if is_geminate(last.sound, sound):
                    sound, duration = sound | {"long"}, duration + last.duration
                    starts_word = targets.pop().starts_word
                voice = self._voice_for(phone.language, sound)
                if len(targets) == 1:
                    targets[0] = targets[0]._replace(voice=voice)
                stressed = phone.accent is not Accent.NONE
                targets.append(Target(sound, voice, duration, stressed, starts_word))
        return targets

    def _find_voice_for(self, language: str, sound: Sound) -> int:
        """The language's own inventory, or else the one with the nearest sound."""
        if language in self._codes:
            return self._codes.index(language)
        nearest = [min(distance(sound, own) for own in each.sounds) for each in self._inventories]
        return nearest.index(min(nearest))


def _batches(targets: list[Target]) -> Iterator[list[Target]]:
    batch: list[Target] = []
    for target in targets[:-1]:
        if not target.sound and len(batch) >= _BATCH:
            half = target._replace(duration=target.duration / 2)
            yield [*batch, half]
            batch = [half]
        elif target.starts_word and len(batch) >= _LONGEST_BATCH:
            gap = Target(SILENCE, target.voice, 0.0, stressed=False, starts_word=True)
            yield [*batch, gap]
            batch = [gap, target]
        else:
            batch.append(target)
    yield [*batch, targets[-1]]

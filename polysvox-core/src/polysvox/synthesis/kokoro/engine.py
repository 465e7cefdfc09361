"""The neural engine. Gives our phones, stresses and pauses to Kokoro, which adds the melody."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from statistics import fmean

import numpy as np

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import Language
from polysvox.lingware.phones import MAIN_STRESS, WORD_BREAK
from polysvox.lingware.phonetics import distance
from polysvox.prosody.timing import PAUSE, TimedPhone, TimedUtterance
from polysvox.synthesis.engine import DEFAULT_VOICE
from polysvox.synthesis.kokoro.network import SAMPLE_RATE, Kokoro
from polysvox.synthesis.kokoro.tokens import STRESS_MARKS, read_token_table, tidy
from polysvox.synthesis.loudness import limit, speech_gain

_LONGEST_STRETCH = 220  # tokens; the model hurries through longer ones
_COMMA_SECONDS, _BREAK_SECONDS = 0.12, 0.5  # a longer pause is kept to the sample
_PHONE_SECONDS = 0.075  # the model's mean at speed 1
_SLOWEST, _FASTEST = 0.5, 2.0
_QUESTION_SEMITONES = 2.0
_AUDIBLE, _SPARE_SAMPLES = 0.004, SAMPLE_RATE // 50


class NeuralEngine:
    sample_rate = SAMPLE_RATE

    def __init__(self, languages: Mapping[str, Language], voice: str | None = None) -> None:
        """`voice` is a folder with the model."""
        self._languages = languages
        self._tables = {code: read_token_table(language) for code, language in languages.items()}
        self._model = Kokoro(Path(voice).expanduser() if voice and voice != DEFAULT_VOICE else None)
        self._known = {
            (code, symbol): features
            for code, language in languages.items()
            for symbol, features in language.phones.features.items()
            if set(self._tables[code].spell([symbol])) <= set(self._model.vocabulary)
        }
        if not self._known:
            raise PolysvoxError("Kokoro has a token for none of the phones; see docs/voice.md")

    def render(self, utterance: TimedUtterance) -> np.ndarray:
        phones = [self._speakable(phone) for phone in utterance.phones]
        stretches = list(self._stretches(phones))
        last = max((n for n, each in enumerate(stretches) if each[0].symbol != PAUSE), default=0)
        rises = bool(utterance.pitch) and utterance.pitch[-1].semitones > _QUESTION_SEMITONES
        parts = [np.zeros(0, np.float32)]
        for number, stretch in enumerate(stretches):
            if stretch[0].symbol == PAUSE:
                parts.append(np.zeros(round(stretch[0].duration * SAMPLE_RATE), np.float32))
            else:
                mark = "," if number < last else "?" if rises else "."
                parts.append(_trimmed(self._model.say(self._spell(stretch) + mark, _speed(phones))))
        samples = np.concatenate(parts)
        return limit(samples * np.float32(speech_gain(samples)))

    def _speakable(self, phone: TimedPhone) -> TimedPhone:
        """A phone without tokens gives way to the nearest one that has them."""
        if phone.symbol == PAUSE or (phone.language, phone.symbol) in self._known:
            return phone
        sound = self._languages[phone.language].phones.features[phone.symbol]
        language, symbol = min(self._known, key=lambda known: distance(sound, self._known[known]))
        return replace(phone, symbol=symbol, language=language)

    def _stretches(self, phones: Sequence[TimedPhone]) -> Iterator[Sequence[TimedPhone]]:
        """Single pauses, and runs that the model can say at once.

        A run is cut at its longest pause, or else between words, or else anywhere.
        """
        pending = [phones] if phones else []
        while pending:
            run = pending.pop()
            pauses = [n for n, phone in enumerate(run) if phone.symbol == PAUSE]
            kept = [n for n in pauses if n in (0, len(run) - 1) or run[n].duration > _BREAK_SECONDS]
            if len(run) == 1 or (not kept and len(self._spell(run)) <= _LONGEST_STRETCH):
                yield run
                continue
            cut = kept[0] if kept else _best_cut(run)
            pending += filter(None, (run[max(cut, 1) :], run[: max(cut, 1)]))

    def _spell(self, phones: Sequence[TimedPhone]) -> str:
        tokens = []
        for code, group in groupby(phones, lambda phone: phone.language):
            symbols = []
            for phone in group:
                if phone.symbol == PAUSE:
                    symbols.append("," * (phone.duration >= _COMMA_SECONDS) + WORD_BREAK)
                    continue
                symbols.append(WORD_BREAK * phone.starts_word)
                if phone.symbol in self._languages[code].phones.vowels:
                    symbols.append(STRESS_MARKS.get(phone.accent, MAIN_STRESS))
                symbols.append(phone.symbol)
            tokens.append(self._tables[code].spell(list(filter(None, symbols))))
        return tidy("".join(tokens))


def _best_cut(run: Sequence[TimedPhone]) -> int:
    def merit(number: int) -> tuple[float, bool, int]:
        phone = run[number]
        pause = phone.duration if phone.symbol == PAUSE else 0
        return pause, phone.starts_word, min(number, len(run) - number)

    return max(range(1, len(run)), key=merit)


def _speed(phones: Sequence[TimedPhone]) -> float:
    mean = fmean(phone.duration for phone in phones if phone.symbol != PAUSE)
    return min(max(_PHONE_SECONDS / max(mean, 1e-3), _SLOWEST), _FASTEST)


def _trimmed(samples: np.ndarray) -> np.ndarray:
    """Without the model's own silence at either end."""
    audible = np.flatnonzero(np.abs(samples) > _AUDIBLE)
    if not len(audible):
        return samples
    return samples[max(audible[0] - _SPARE_SAMPLES, 0) : audible[-1] + _SPARE_SAMPLES]

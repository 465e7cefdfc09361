"""The voice-dependent half of the pipeline: phonological representation to audio."""

import bisect
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from polysvox.analysis.tree import Node
from polysvox.audio import Audio, Mark
from polysvox.lingware.language import Language
from polysvox.phonology.component import resolve_optional
from polysvox.phonology.representation import Utterance
from polysvox.prosody.delivery import Manner, deliver, phone_manners
from polysvox.prosody.model import Prosody
from polysvox.prosody.timing import PAUSE
from polysvox.results import Unspoken, spoken_form, word_language
from polysvox.synthesis.engines import Engine
from polysvox.synthesis.loudness import limit
from polysvox.text.passage import Passage
from polysvox.timings import PhoneTiming, Pitch, TextTiming, Timings
from polysvox.transcriber import Analysed

_FADE = 0.005  # seconds over which the volume changes
_USUAL_PITCH = 200.0  # Hz, for an engine that does not tell its `median_pitch`
Heard = dict[int, tuple[float, float]]  # when each word begins and finishes, by its index


class Speaker:
    def __init__(self, languages: Mapping[str, Language], engine: Engine, style: str) -> None:
        self._prosody, self._engine, self._style = Prosody(languages), engine, style
        self.sample_rate = engine.sample_rate
        self._pitch: float = getattr(engine, "median_pitch", _USUAL_PITCH)

    def say_passage(
        self, passage: Passage, analysed: Iterable[Analysed | Unspoken], manner: Manner
    ) -> Iterator[Audio]:
        pauses, markers = deque(passage.pauses), deque(passage.markers)
        unspoken: list[Unspoken] = []
        for found in analysed:
            if isinstance(found, Unspoken):
                unspoken.append(found)
                continue
            root, words = found.tree.root, list(found.tree.root.words())
            starts = [word.start for word in words]
            seconds: dict[int, float] = {}
            # A pause directly after a sentence is still its own.
            while pauses and pauses[0].position <= root.end + 1:
                position, duration = pauses.popleft()
                word = bisect.bisect_left(starts, position)
                seconds[word] = seconds.get(word, 0) + duration
            marks = []
            while markers and markers[0].position < root.end:
                position, name = markers.popleft()
                marks.append((bisect.bisect_left(starts, position), name))
            manners = [passage.manner_at(start).within(manner) for start in starts]
            audio, heard = self._say(found.transcription.utterance, manners, seconds, marks)
            timings = _text_timings(audio.timings, heard, passage, root, words)
            yield replace(audio, unspoken=tuple(unspoken), timings=timings)
            unspoken = []
        if pauses or markers or unspoken:
            names = [marker.name for marker in markers]
            silence = self._silence(sum(pause.seconds for pause in pauses), names)
            yield replace(silence, unspoken=tuple(unspoken))

    def say_utterance(self, utterance: Utterance, manner: Manner) -> Audio:
        syllables = (syllable for phrase in utterance.phrases for syllable in phrase.syllables)
        last = max((phone.word for syllable in syllables for phone in syllable.phones), default=0)
        return self._say(utterance, [manner] * (last + 1), {}, [])[0]

    def _say(
        self,
        utterance: Utterance,
        manners: Sequence[Manner],
        pauses: Mapping[int, float],
        marks: Sequence[tuple[int, str]],
    ) -> tuple[Audio, Heard]:
        """`manners` go by word. Pauses and marks stand before the word with their index."""
        if not utterance.phrases:
            return self._silence(sum(pauses.values()), [name for _, name in marks]), {}
        timed = self._prosody.time(resolve_optional(utterance, self._style))
        if pauses or any(manner != Manner() for manner in manners):
            timed = deliver(timed, manners, pauses)
        samples = self._engine.render(timed)
        ends = np.cumsum([phone.duration for phone in timed.phones])
        pace = len(samples) / self.sample_rate / float(ends[-1])  # an engine may keep its own
        ends *= pace
        if any(manner.gain != 1 for manner in manners):
            samples = self._amplify(samples, ends, phone_manners(timed.phones, manners))
        phones, heard = [], Heard()
        for phone, (begin, finish) in zip(
            timed.phones, pairwise([0.0, *ends.tolist()]), strict=True
        ):
            if phone.symbol != PAUSE:
                phones.append(PhoneTiming(begin, finish, phone.symbol, phone.language))
                heard[phone.word] = heard.get(phone.word, (begin,))[0], finish
        pitch = (Pitch(p.time * pace, self._pitch * 2 ** (p.semitones / 12)) for p in timed.pitch)
        timings = Timings(phones=tuple(phones), pitch=tuple(pitch))
        placed = tuple(Mark(name, _time_before(word, heard)) for word, name in marks)
        return Audio(samples, self.sample_rate, (), placed, timings), heard

    def _silence(self, seconds: float, marks: Sequence[str]) -> Audio:
        samples = np.zeros(round(seconds * self.sample_rate), np.float32)
        return Audio(samples, self.sample_rate, marks=tuple(Mark(name, seconds) for name in marks))

    def _amplify(self, samples: np.ndarray, ends: np.ndarray, manners: list[Manner]) -> np.ndarray:
        times = np.stack([np.append(0, ends[:-1]) + _FADE, ends - _FADE], axis=1).ravel()
        gains = np.repeat([manner.gain for manner in manners], 2)
        clock = np.arange(len(samples)) / self.sample_rate
        louder = samples * np.interp(clock, np.maximum.accumulate(times), gains)
        return limit(louder).astype(np.float32)


def _time_before(word: int, heard: Heard) -> float:
    later = (begin for index, (begin, _) in heard.items() if index >= word)
    return next(later, max((finish for _, finish in heard.values()), default=0.0))


def _text_timings(
    timings: Timings, heard: Heard, passage: Passage, root: Node, words: Sequence[Node]
) -> Timings:
    if not heard:
        return timings

    def timing(node: Node, begin: float, finish: float, spoken: str) -> TextTiming:
        start, end = node.start + passage.offset, node.end + passage.offset
        language = word_language(passage.text, node) if node.pos else node.language
        return TextTiming(
            begin, finish, start, end, passage.text[node.start : node.end], spoken, language
        )

    timed = tuple(
        timing(words[i], *times, spoken_form(words[i].leaves())) for i, times in heard.items()
    )
    sentence = timing(root, timed[0].begin, timed[-1].finish, " ".join(w.spoken for w in timed))
    return replace(timings, sentences=(sentence,), words=timed)

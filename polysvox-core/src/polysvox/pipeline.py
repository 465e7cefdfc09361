"""The whole pipeline. Data flows down this table, and no stage imports a later one.

    stage       gives                                       by
    text        Passage: a paragraph and its markup         Transcriber.passages
    analysis    SentenceTree: words, languages, syntax      Analyser.analyse
    phonology   Utterance: phones, accents, phrases         Phonology.transcribe
    prosody     TimedUtterance: durations and F0            Prosody.time
    synthesis   samples                                     Engine.render

`Transcriber` runs the first three, which need no voice. `Speaker` runs the last two.
"""

import bisect
import itertools
from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from polysvox.analysis.analyser import Analyser
from polysvox.analysis.tree import SentenceTree
from polysvox.lingware.language import Language
from polysvox.lingware.language_set import LanguageSet
from polysvox.phonology.notation import format_utterance
from polysvox.phonology.representation import Utterance
from polysvox.phonology.transcription import Phonology, Transcription, resolve_optional
from polysvox.prosody.delivery import deliver, phone_manners
from polysvox.prosody.model import Prosody
from polysvox.prosody.parts import in_parts
from polysvox.prosody.timing import PAUSE, TimedUtterance
from polysvox.results.audio import Audio, Mark, join_audio, silence, silences
from polysvox.results.heard import Heard, phone_timings, text_timings, time_before, word_spans
from polysvox.results.paragraph import (
    Paragraph,
    Sentence,
    Unspoken,
    describe_sentence,
)
from polysvox.synthesis.engine import Engine, Intoning
from polysvox.synthesis.loudness import amplify
from polysvox.text.document import Document, Ssml
from polysvox.text.manner import Manner
from polysvox.text.narration import narrate, narrate_text
from polysvox.text.paragraphs import arriving_paragraphs, placed_paragraphs, split_paragraphs
from polysvox.text.passage import Passage, Varied

_USUAL_PITCH = 200.0  # Hz, for an engine that does not tell its `median_pitch`
# A whole text, or its fragments as they arrive, or what `passages` has made of one.
Text = str | Iterable[str] | Document | Passage | Iterable[Passage]


class Analysed(NamedTuple):
    tree: SentenceTree
    transcription: Transcription


class Transcriber:
    def __init__(
        self, lingware: LanguageSet, style: str, prefer: Sequence[str] = (), **marks: str
    ) -> None:
        self.languages = {code: each.language for code, each in lingware.languages.items()}
        self.analyser = Analyser(lingware, prefer, **marks)
        self.phonology = Phonology(self.languages, list(lingware.pairs), style)

    def passages(
        self, text: Text, base: str | None, ssml: bool, lines: bool, varied: Varied
    ) -> Iterable[Passage]:
        if isinstance(text, Passage):
            return self._from_parts([text], base, ssml, lines, varied)
        if isinstance(text, Document):
            return narrate(text, base, self.analyser.detect)
        if not isinstance(text, str):
            return self._from_parts(text, base, ssml, lines, varied)
        if ssml or isinstance(text, Ssml):
            from polysvox.text.ssml import read_ssml

            return read_ssml(text, varied, base, self.analyser.detect)
        if lines:
            return [Passage(line, base) for line in split_paragraphs(text, lines=True)]
        return narrate_text(placed_paragraphs(text), base)

    def _from_parts(
        self, parts: Iterable[Any], base: str | None, ssml: bool, lines: bool, varied: Varied
    ) -> Iterator[Passage]:
        parts = iter(parts)
        first = next(parts, "")
        parts = itertools.chain([first], parts)
        if isinstance(first, Passage):
            yield from (replace(passage, base=passage.base or base) for passage in parts)
        elif ssml or lines:
            yield from self.passages("".join(parts), base, ssml, lines, varied)
        else:
            yield from narrate_text(arriving_paragraphs(parts, self.analyser.settled), base)

    def transcribe(self, passage: Passage) -> Iterator[Analysed | Unspoken]:
        for found in self.analyser.analyse(passage):
            if isinstance(found, SentenceTree):
                words = enumerate(found.root.words() if passage.styles else ())
                emphasised = {
                    index for index, word in words if passage.manner_at(word.start).emphatic
                }
                yield Analysed(found, self.phonology.transcribe(found, emphasised))
            else:
                yield Unspoken(*found, passage.text[found.start : found.end])

    def sentences(self, passage: Passage, unspoken: list[Unspoken]) -> Iterator[Sentence]:
        """One at a time, so that a long paragraph's trees need not be held. Fills `unspoken`."""
        earlier = len(unspoken)
        for found in self.transcribe(passage):
            if isinstance(found, Unspoken):
                unspoken.append(found)
            else:
                tree, transcription = found
                notation = format_utterance(transcription.utterance, self.languages)
                yield describe_sentence(
                    passage.text, tree, transcription.word_ipa, notation, passage.offset
                )
        unspoken[earlier:] = sorted(unspoken[earlier:], key=lambda each: each.start)

    def paragraph(self, passage: Passage) -> Paragraph:
        unspoken: list[Unspoken] = []
        sentences = tuple(self.sentences(passage, unspoken))
        return Paragraph(passage.text, sentences, tuple(unspoken))


class Speaker:
    def __init__(self, languages: Mapping[str, Language], engine: Engine, style: str) -> None:
        self._prosody = Prosody(languages, engine.prosody if isinstance(engine, Intoning) else None)
        self._engine, self._style = engine, style
        self.sample_rate = engine.sample_rate
        self._pitch: float = getattr(engine, "median_pitch", _USUAL_PITCH)

    def say_passage(
        self, passage: Passage, analysed: Iterable[Analysed | Unspoken], manner: Manner
    ) -> Iterator[Audio]:
        pauses, markers = deque(passage.pauses), deque(passage.markers)
        unspoken: list[Unspoken] = []
        lead = passage.lead / manner.rate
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
            parts = self._say(found.transcription.utterance, manners, seconds, marks)
            for audio, heard, span in parts:
                timings = text_timings(audio.timings, heard, span, passage, root, words)
                audio = replace(audio, unspoken=tuple(unspoken), timings=timings)
                if lead and heard:
                    audio = join_audio([silence(lead, self.sample_rate), audio], self.sample_rate)
                    lead = 0
                yield audio
                unspoken = []
        if pauses or markers or unspoken:
            names = [marker.name for marker in markers]
            for rest in silences(sum(pause.seconds for pause in pauses), self.sample_rate, names):
                yield replace(rest, unspoken=tuple(unspoken))
                unspoken = []

    def say_utterance(self, utterance: Utterance, manner: Manner) -> Iterator[Audio]:
        syllables = (syllable for phrase in utterance.phrases for syllable in phrase.syllables)
        last = max((phone.word for syllable in syllables for phone in syllable.phones), default=0)
        return (audio for audio, *_ in self._say(utterance, [manner] * (last + 1), {}, []))

    def _say(
        self,
        utterance: Utterance,
        manners: Sequence[Manner],
        pauses: Mapping[int, float],
        marks: Sequence[tuple[int, str]],
    ) -> Iterator[tuple[Audio, Heard, range]]:
        """Each part of a sentence, with the indices of its words.

        `manners` go by word. Pauses and marks stand before the word with their index.
        """
        if not utterance.phrases:
            rests = silences(sum(pauses.values()), self.sample_rate, [name for _, name in marks])
            yield from ((rest, {}, range(0)) for rest in rests)
            return
        timed = self._prosody.time(resolve_optional(utterance, self._style))
        if pauses or any(manner != Manner() for manner in manners):
            timed = deliver(timed, manners, pauses)
        parts = list(in_parts(timed))
        for part, span in zip(parts, word_spans(parts, len(manners)), strict=True):
            audio, heard = self._render(part, manners)
            # A mark after the last word belongs to the last part that speaks.
            own = ((word, name) for word, name in marks if min(word, len(manners) - 1) in span)
            placed = tuple(Mark(name, time_before(word, heard)) for word, name in own)
            yield replace(audio, marks=placed), heard, span

    def _render(self, timed: TimedUtterance, manners: Sequence[Manner]) -> tuple[Audio, Heard]:
        if all(phone.symbol == PAUSE for phone in timed.phones):
            return silence(sum(phone.duration for phone in timed.phones), self.sample_rate), {}
        samples = self._engine.render(timed)
        ends = np.cumsum([phone.duration for phone in timed.phones])
        pace = len(samples) / self.sample_rate / float(ends[-1])  # an engine may keep its own
        ends *= pace
        if any(manner.gain != 1 for manner in manners):
            gains = [manner.gain for manner in phone_manners(timed.phones, manners)]
            samples = amplify(samples, self.sample_rate, ends, gains)
        timings, heard = phone_timings(timed, ends.tolist(), pace, self._pitch)
        return Audio(samples, self.sample_rate, timings=timings), heard

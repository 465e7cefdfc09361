"""The whole pipeline: text, syntax tree, phonological representation, timed phones, samples."""

from __future__ import annotations

import bisect
import functools
import os
import warnings
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from polysvox.analysis.analyser import Analyser
from polysvox.analysis.tree import SentenceTree
from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.phonology.component import Phonology, Transcription
from polysvox.phonology.notation import format_utterance, parse_utterances
from polysvox.phonology.styles import STYLES
from polysvox.plugins.assembly import assemble, missing_language
from polysvox.plugins.discovery import Installed, Plugins
from polysvox.prosody.delivery import Manner
from polysvox.results import Paragraph, Sentence, Unspoken, describe_sentence
from polysvox.synthesis.engines import DEFAULT_ENGINE
from polysvox.text.paragraphs import arriving_paragraphs, check_length, split_paragraphs
from polysvox.text.passage import Passage

if TYPE_CHECKING:
    from polysvox.audio import Audio
    from polysvox.speaker import Speaker

# `speak` holds all its samples in memory: about two hours of them at this length.
LONGEST_SPEECH = 100_000


class Synthesizer:
    """Reads text in any mixture of the loaded languages.

    `languages` are the codes to load (default: all installed). `base` fixes the language of the
    sentences, which is otherwise detected. `style` decides optional sounds. `lexicons` are the
    user's TSV or PLS files. `voice` is passed to the `engine`.
    """

    def __init__(
        self,
        languages: Sequence[str] | None = None,
        *,
        base: str | None = None,
        style: str = "formal",
        lexicons: Sequence[str | os.PathLike[str]] = (),
        engine: str = DEFAULT_ENGINE,
        voice: str | None = None,
        _installed: Installed | None = None,
    ) -> None:
        if style not in STYLES:
            raise PolysvoxError(f"the style must be {' or '.join(STYLES)}, not '{style}'")
        installed = _installed or Plugins().installed()
        if engine not in installed.engines:
            raise PolysvoxError(
                f"the engine '{engine}' is not one of {', '.join(installed.engines)}"
            )
        codes = [languages] if isinstance(languages, str) else languages
        paths = [lexicons] if isinstance(lexicons, str | os.PathLike) else lexicons
        lingware = assemble(installed, codes, [Path(path) for path in paths])
        self._languages = {code: each.language for code, each in lingware.languages.items()}
        if base is not None and base not in self._languages:
            if any(language.code == base for language in installed.languages):
                raise PolysvoxError(f"the base language '{base}' is not among those loaded")
            raise missing_language(base)
        self._base, self._style = base, style
        self._installed, self._engine, self._voice = installed, engine, voice
        self._analyser = Analyser(lingware)
        self._phonology = Phonology(self._languages, list(lingware.pairs), style)

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(self._languages)

    @property
    def sample_rate(self) -> int:
        return self._speaker.sample_rate

    def analyze(self, text: str, *, ssml: bool = False) -> list[Paragraph]:
        """The words, languages and sounds of each paragraph. Blank lines part paragraphs."""
        return [self._paragraph(passage) for passage in self._passages(text, ssml)]

    def analyze_paragraph(self, text: str) -> Paragraph:
        """Takes the text as one paragraph, so that offsets count from its start."""
        return self._paragraph(Passage(check_length(text), self._base))

    def explain(self, text: str) -> str:
        """Why each word sounds as it does. The wording is for people, and may change."""
        from polysvox.explanation import explain_paragraph

        return "\n".join(
            line
            for paragraph in split_paragraphs(text)
            for line in explain_paragraph(paragraph, self._analyser, self._phonology, self._base)
        )

    def speak(self, text: str, *, ssml: bool = False) -> Audio:
        from polysvox.audio import join_audio

        if len(text) > LONGEST_SPEECH:
            raise PolysvoxError(
                f"speak() takes {LONGEST_SPEECH:,} characters; use stream() for more"
            )
        return join_audio(self.stream(text, ssml=ssml), self.sample_rate)

    def stream(self, text: str | Iterable[str], *, ssml: bool = False) -> Iterator[Audio]:
        """The speech, sentence by sentence. The text may be fragments that are still arriving."""
        for passage in self._passages(text, ssml):
            yield from self._speak_passage(passage)

    def stream_phonology(self, notation: str) -> Iterator[Audio]:
        """Speaks phonological representations, such as `Sentence.phonology`."""
        return map(self._speaker.say, parse_utterances(notation, self._languages))

    def _passages(
        self, text: str | Iterable[str], ssml: bool, lines: bool = False
    ) -> Iterable[Passage]:
        if ssml:
            from polysvox.text.ssml import read_ssml

            return read_ssml("".join(text), self._languages, self._base, self._analyser.detect)
        if isinstance(text, str):
            return [Passage(paragraph, self._base) for paragraph in split_paragraphs(text, lines)]
        stretches = arriving_paragraphs(text, self._analyser.settled)
        return (Passage(stretch, self._base) for stretch in stretches)

    def _transcribe(
        self, passage: Passage
    ) -> Iterator[tuple[SentenceTree, Transcription, list[Manner]] | Unspoken]:
        for found in self._analyser.analyse(passage.text, passage.base, passage.directives):
            if isinstance(found, SentenceTree):
                manners = [passage.manner_at(word.start) for word in found.root.words()]
                emphasised = {index for index, manner in enumerate(manners) if manner.emphatic}
                yield found, self._phonology.transcribe(found, emphasised), manners
            else:
                yield Unspoken(*found, passage.text[found.start : found.end])

    def _sentences(self, passage: Passage, unspoken: list[Unspoken]) -> Iterator[Sentence]:
        """One at a time, so that the command line need not hold a long paragraph's trees."""
        for found in self._transcribe(passage):
            if isinstance(found, Unspoken):
                unspoken.append(found)
            else:
                tree, transcription, _ = found
                notation = format_utterance(transcription.utterance, self._languages)
                yield describe_sentence(passage.text, tree, transcription.word_ipa, notation)
        unspoken.sort(key=lambda each: each.start)

    def _paragraph(self, passage: Passage) -> Paragraph:
        unspoken: list[Unspoken] = []
        sentences = tuple(self._sentences(passage, unspoken))
        return Paragraph(passage.text, sentences, tuple(unspoken))

    def _speak_passage(self, passage: Passage) -> Iterator[Audio]:
        pauses, markers = deque(passage.pauses), deque(passage.markers)
        unspoken: list[Unspoken] = []
        for found in self._transcribe(passage):
            if isinstance(found, Unspoken):
                unspoken.append(found)
                continue
            tree, transcription, manners = found
            starts = [word.start for word in tree.root.words()]
            # What stands directly after a sentence is still its own.
            end = tree.root.end + 1
            seconds: dict[int, float] = {}
            while pauses and pauses[0].position <= end:
                position, duration = pauses.popleft()
                word = bisect.bisect_left(starts, position)
                seconds[word] = seconds.get(word, 0) + duration
            marks = []
            while markers and markers[0].position < tree.root.end:
                position, name = markers.popleft()
                marks.append((bisect.bisect_left(starts, position), name))
            audio = self._speaker.say(transcription.utterance, manners, seconds, marks)
            yield replace(audio, unspoken=tuple(unspoken))
            unspoken = []
        if pauses or markers or unspoken:
            names = [marker.name for marker in markers]
            silence = self._speaker.silence(sum(pause.seconds for pause in pauses), names)
            yield replace(silence, unspoken=tuple(unspoken))

    @functools.cached_property
    def _speaker(self) -> Speaker:
        """Analysis alone needs no voice, so it loads when the first sentence is spoken."""
        from polysvox.speaker import Speaker

        languages = dict(self._languages)
        needed = (
            ("voice", "prosody")
            if (self._engine, self._voice) == (DEFAULT_ENGINE, None)
            else ("prosody",)
        )
        for part in needed:
            lenders = {each.code: each for each in self._installed.languages if each.has(part)}
            borrowers = [each.name for each in self._languages.values() if not each.has(part)]
            if borrowers and lenders:
                languages = lenders | languages
                message = f"{', '.join(borrowers)} has no {part} and borrows another language's"
                warnings.warn(message, PolysvoxWarning, stacklevel=2)
        engine = self._installed.engines[self._engine](languages, self._voice)
        return Speaker(languages, engine, self._style)

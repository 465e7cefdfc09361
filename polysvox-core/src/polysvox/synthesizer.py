"""The whole pipeline: text, syntax tree, phonological representation, timed phones, samples."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from polysvox.analysis.analyser import Analyser
from polysvox.analysis.tree import SentenceTree
from polysvox.errors import PolysvoxError
from polysvox.phonology.component import Phonology, resolve_optional
from polysvox.phonology.notation import format_utterance, parse_utterances
from polysvox.phonology.representation import Utterance
from polysvox.phonology.styles import STYLES
from polysvox.plugins.assembly import assemble, missing_language
from polysvox.plugins.discovery import Installed, Plugins
from polysvox.results import Paragraph, Sentence, Unspoken, describe_sentence
from polysvox.text.paragraphs import split_paragraphs

if TYPE_CHECKING:
    from polysvox.audio import Audio
    from polysvox.prosody.model import Prosody
    from polysvox.synthesis.diphones import DiphoneEngine


class Synthesizer:
    """Reads text in any mixture of the loaded languages.

    `languages` are the codes to load (default: all installed). `base` fixes the language of the
    sentences, which is otherwise detected. `style` decides optional sounds.
    """

    def __init__(
        self,
        languages: Sequence[str] | None = None,
        *,
        base: str | None = None,
        style: str = "formal",
        voice: str | None = None,
        _installed: Installed | None = None,
    ) -> None:
        if style not in STYLES:
            raise PolysvoxError(f"the style must be {' or '.join(STYLES)}, not '{style}'")
        installed = _installed or Plugins().lingware()
        lingware = assemble(installed, [languages] if isinstance(languages, str) else languages)
        self._languages = {code: each.language for code, each in lingware.languages.items()}
        if base is not None and base not in self._languages:
            if any(language.code == base for language in installed.languages):
                raise PolysvoxError(f"the base language '{base}' is not among those loaded")
            raise missing_language(base)
        self._base, self._style, self._voice = base, style, voice
        self._analyser = Analyser(lingware)
        self._phonology = Phonology(self._languages, list(lingware.pairs), style)

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(self._languages)

    @property
    def sample_rate(self) -> int:
        return self._engine.sample_rate

    def analyze(self, text: str) -> list[Paragraph]:
        """The words, languages and sounds of each paragraph. Blank lines part paragraphs."""
        return [self.analyze_paragraph(paragraph) for paragraph in split_paragraphs(text)]

    def analyze_paragraph(self, text: str) -> Paragraph:
        sentences: list[Sentence] = []
        unspoken: list[Unspoken] = []
        for found in self._analyser.analyse(text, self._base):
            if isinstance(found, SentenceTree):
                transcription = self._phonology.transcribe(found)
                notation = format_utterance(transcription.utterance, self._languages)
                sentences.append(describe_sentence(text, found, transcription.word_ipa, notation))
            else:
                unspoken.append(Unspoken(*found, text[found.start : found.end]))
        return Paragraph(text, tuple(sentences), tuple(sorted(unspoken, key=lambda u: u.start)))

    def explain(self, text: str) -> str:
        """Why each word sounds as it does. The wording is for people, and may change."""
        from polysvox.explanation import explain_paragraph

        return "\n".join(
            line
            for paragraph in split_paragraphs(text)
            for line in explain_paragraph(paragraph, self._analyser, self._phonology, self._base)
        )

    def speak(self, text: str) -> Audio:
        return self._join(self.stream(text))

    def stream(self, text: str) -> Iterator[Audio]:
        """The speech, sentence by sentence."""
        for paragraph in split_paragraphs(text):
            unspoken: list[Unspoken] = []
            for found in self._analyser.analyse(paragraph, self._base):
                if isinstance(found, SentenceTree):
                    yield self._render(self._phonology.transcribe(found).utterance, unspoken)
                    unspoken = []
                else:
                    unspoken.append(Unspoken(*found, paragraph[found.start : found.end]))
            if unspoken:
                yield self._render(Utterance(self.languages[0], ()), unspoken)

    def stream_phonology(self, notation: str) -> Iterator[Audio]:
        """Speaks phonological representations, such as `Sentence.phonology`."""
        return map(self._render, parse_utterances(notation, self._languages))

    def _render(self, utterance: Utterance, unspoken: Sequence[Unspoken] = ()) -> Audio:
        import numpy as np

        from polysvox.audio import Audio

        samples = np.zeros(0, np.float32)
        if utterance.phrases:
            samples = self._engine.render(
                self._prosody.time(resolve_optional(utterance, self._style))
            )
        return Audio(samples, self.sample_rate, tuple(unspoken))

    def _join(self, chunks: Iterable[Audio]) -> Audio:
        import numpy as np

        from polysvox.audio import Audio

        parts = list(chunks)
        samples = np.concatenate([np.zeros(0, np.float32), *(part.samples for part in parts)])
        return Audio(samples, self.sample_rate, tuple(u for part in parts for u in part.unspoken))

    # Analysis alone needs neither, so they load when the first sentence is spoken.
    @functools.cached_property
    def _prosody(self) -> Prosody:
        from polysvox.prosody.model import Prosody

        return Prosody(self._languages)

    @functools.cached_property
    def _engine(self) -> DiphoneEngine:
        from polysvox.synthesis.diphones import DiphoneEngine

        return DiphoneEngine(self._languages, self._voice)

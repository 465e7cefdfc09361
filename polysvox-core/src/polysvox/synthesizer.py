"""The public face of the pipeline: it loads the languages and voices, and checks each call."""

import os
import threading
import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TypedDict, Unpack

from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.lingware.language import Language
from polysvox.phonology.notation import parse_utterances
from polysvox.phonology.styles import STYLES
from polysvox.pipeline import Speaker, Text, Transcriber
from polysvox.plugins.assembly import assemble, missing_language
from polysvox.plugins.discovery import Installed, Plugins
from polysvox.results.audio import Audio, join_audio, resample
from polysvox.results.paragraph import Paragraph, Sentence, Unspoken
from polysvox.synthesis.engine import DEFAULT_ENGINE
from polysvox.text.context import locale_languages
from polysvox.text.manner import FASTEST, SLOWEST, WIDEST_SHIFT, Manner
from polysvox.text.paragraphs import check_length
from polysvox.text.passage import Passage, in_context

# `speak` holds all its samples in memory: about two hours of them at this length.
LONGEST_SPEECH = 100_000
_RANGES = {
    "rate": (SLOWEST, FASTEST),
    "pitch": (-WIDEST_SHIFT, WIDEST_SHIFT),
    "volume": (0, 4),
    "sample_rate": (8000, 96000),
}


class Delivery(TypedDict, total=False):
    rate: float  # a factor
    pitch: float  # semitones
    volume: float  # a factor
    sample_rate: int | None


class Synthesizer:
    """Reads text in any mixture of the loaded languages.

    `languages` are the codes to load (default: all installed). `base` fixes the language of the
    sentences, which is otherwise detected. `prefer` lists the languages for a text that could be
    in several (default: the locale's). `style` decides optional sounds. `lexicons` are the
    user's TSV or PLS files. `voice` is passed to the `engine`. A call's own `base` or `voice` takes
    the place of these. `emoji` is speak or skip, and `punctuation` names none, some or all marks.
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
        prefer: Sequence[str] | None = None,
        emoji: str = "speak",
        punctuation: str = "none",
        _installed: Installed | None = None,
    ) -> None:
        if emoji not in ("speak", "skip"):
            raise PolysvoxError(f"emoji must be speak or skip, not '{emoji}'")
        if punctuation not in ("none", "some", "all"):
            raise PolysvoxError(f"punctuation must be none, some or all, not '{punctuation}'")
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
        self._style, self._installed, self._engine, self._voice = style, installed, engine, voice
        self._base = base if base is None else self.language(base).code
        if prefer is None:
            prefer = [code for code in locale_languages() if code in self._languages]
        preferred = [prefer] if isinstance(prefer, str) else prefer
        self._transcriber = Transcriber(
            lingware,
            style,
            [self.language(c).code for c in preferred],
            emoji=emoji,
            punctuation=punctuation,
        )
        self._speakers: dict[str | None, Speaker] = {}
        self._loading = threading.Lock()

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(self._languages)

    @property
    def sample_rate(self) -> int:
        return self._speaker(None).sample_rate

    def language(self, code: str) -> Language:
        if code in self._languages:
            return self._languages[code]
        if any(language.code == code for language in self._installed.languages):
            raise PolysvoxError(f"the language '{code}' is not among those loaded")
        raise missing_language(code)

    def passages(
        self, text: Text, *, ssml: bool = False, lines: bool = False, base: str | None = None
    ) -> Iterator[Passage]:
        """Paragraphs and their markup, not yet analysed. With `lines`, each line stands alone."""
        passages = self._transcriber.passages(text, self._base_for(base), ssml, lines)
        return iter(passages) if lines else in_context(passages)

    def sentences(
        self,
        text: Text,
        *,
        ssml: bool = False,
        base: str | None = None,
        unspoken: list[Unspoken] | None = None,
    ) -> Iterator[Sentence]:
        """Analyses each sentence when it is asked for. What cannot be said goes to `unspoken`."""
        skipped = [] if unspoken is None else unspoken
        return (
            sentence
            for passage in self.passages(text, ssml=ssml, base=base)
            for sentence in self._transcriber.sentences(passage, skipped)
        )

    def settled(self, unfinished: str) -> int:
        """How many characters of a paragraph are whole sentences, whatever may follow them."""
        return self._transcriber.analyser.settled(unfinished)

    def analyze(
        self, text: Text, *, ssml: bool = False, base: str | None = None
    ) -> list[Paragraph]:
        """The words, languages and sounds of each paragraph. Blank lines part paragraphs."""
        return list(map(self._transcriber.paragraph, self.passages(text, ssml=ssml, base=base)))

    def analyze_paragraph(self, text: str, *, base: str | None = None) -> Paragraph:
        """Takes the text as one paragraph, so that offsets count from its start."""
        return self._transcriber.paragraph(Passage(check_length(text), self._base_for(base)))

    def phonemize(self, text: str, *, ssml: bool = False, base: str | None = None) -> str:
        """IPA, with a blank between words and a line for each paragraph."""
        lines = []
        for paragraph in self.analyze(text, ssml=ssml, base=base):
            lines.append(
                " ".join(w.ipa for each in paragraph.sentences for w in each.words if w.ipa)
            )
            for each in paragraph.unspoken:
                warnings.warn(
                    f"no loaded language can say {each.text!r}", PolysvoxWarning, stacklevel=2
                )
        return "\n".join(lines)

    def explain(self, text: str, *, base: str | None = None) -> str:
        """Why each word sounds as it does. The wording is for people, and may change."""
        from polysvox.output.explanation import explain_paragraph

        stages = self._transcriber
        return "\n".join(
            line
            for passage in self.passages(text, base=base)
            for line in explain_paragraph(passage, stages.analyser, stages.phonology)
        )

    def speak(
        self,
        text: str,
        *,
        ssml: bool = False,
        base: str | None = None,
        voice: str | None = None,
        **delivery: Unpack[Delivery],
    ) -> Audio:
        """The whole speech at once. It takes the options of `stream`."""
        if len(text) > LONGEST_SPEECH:
            raise PolysvoxError(
                f"speak() takes {LONGEST_SPEECH:,} characters; use stream() for more"
            )
        chunks = self.stream(text, ssml=ssml, base=base, voice=voice, **delivery)
        return join_audio(chunks, delivery.get("sample_rate") or self._speaker(voice).sample_rate)

    def stream(
        self,
        text: Text,
        *,
        ssml: bool = False,
        base: str | None = None,
        voice: str | None = None,
        **delivery: Unpack[Delivery],
    ) -> Iterator[Audio]:
        """The speech, sentence by sentence. The text may be fragments that are still arriving."""
        manner, transcribe = _manner(delivery), self._transcriber.transcribe
        chunks = (
            chunk
            for passage in self.passages(text, ssml=ssml, base=base)
            for chunk in self._speaker(voice).say_passage(passage, transcribe(passage), manner)
        )
        return _resampled(chunks, delivery)

    def stream_phonology(
        self, notation: str, *, voice: str | None = None, **delivery: Unpack[Delivery]
    ) -> Iterator[Audio]:
        """Speaks phonological representations, such as `Sentence.phonology`."""
        manner, utterances = _manner(delivery), parse_utterances(notation, self._languages)
        chunks = (
            chunk
            for each in utterances
            for chunk in self._speaker(voice).say_utterance(each, manner)
        )
        return _resampled(chunks, delivery)

    def _base_for(self, base: str | None) -> str | None:
        return self._base if base is None else self.language(base).code

    def _speaker(self, voice: str | None) -> Speaker:
        """Analysis alone needs no voice, so each loads when it is first to speak."""
        voice = self._voice if voice is None else voice
        with self._loading:
            if voice not in self._speakers:
                self._speakers[voice] = self._load_speaker(voice)
            return self._speakers[voice]

    def _load_speaker(self, voice: str | None) -> Speaker:
        languages = dict(self._languages)
        needed = (
            ("voice", "prosody")
            if (self._engine, voice) == (DEFAULT_ENGINE, None)
            else ("prosody",)
        )
        for part in needed:
            lenders = {each.code: each for each in self._installed.languages if each.has(part)}
            borrowers = [each.name for each in self._languages.values() if not each.has(part)]
            if borrowers and lenders:
                languages = lenders | languages
                message = f"{', '.join(borrowers)} has no {part} and borrows another language's"
                warnings.warn(message, PolysvoxWarning, stacklevel=2)
        engine = self._installed.engines[self._engine](languages, voice)
        return Speaker(languages, engine, self._style)


def _manner(delivery: Delivery) -> Manner:
    for name, value in delivery.items():
        if name not in _RANGES:
            raise TypeError(f"unexpected keyword argument '{name}'")
        lowest, highest = _RANGES[name]
        if value is not None and not (
            isinstance(value, int | float) and lowest <= value <= highest
        ):
            raise PolysvoxError(
                f"the {name.replace('_', ' ')} must be from {lowest:g} to {highest:g}"
            )
    return Manner(
        delivery.get("rate", 1.0), delivery.get("pitch", 0.0), gain=delivery.get("volume", 1.0)
    )


def _resampled(chunks: Iterator[Audio], delivery: Delivery) -> Iterator[Audio]:
    sample_rate = delivery.get("sample_rate")
    return (resample(chunk, sample_rate) for chunk in chunks) if sample_rate else chunks

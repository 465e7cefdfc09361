"""The public face of the pipeline: it checks each call, and hands it to the stages."""

import functools
import os
import warnings
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, TypedDict, TypeVar, Unpack, overload

from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.lingware.language import Language
from polysvox.lingware.language_set import LanguageSet
from polysvox.output.phonemes import Notation, PhonemeWriter
from polysvox.output.symbol_sets import SymbolSet
from polysvox.phonology.notation import parse_utterances
from polysvox.phonology.styles import STYLES
from polysvox.pipeline import Text as Given
from polysvox.pipeline import Transcriber
from polysvox.plugins.assembly import missing_language
from polysvox.plugins.discovery import Installed, Plugins
from polysvox.results.audio import Audio, join_audio, resample
from polysvox.results.paragraph import Paragraph, Sentence, Unspoken
from polysvox.stages import Stages
from polysvox.synthesis.engine import DEFAULT_ENGINE
from polysvox.synthesis.voices import named_voices
from polysvox.text.context import locale_languages
from polysvox.text.document import Document
from polysvox.text.language_tags import split_tag
from polysvox.text.manner import FASTEST, SLOWEST, WIDEST_SHIFT, Manner
from polysvox.text.paragraphs import check_length
from polysvox.text.passage import Passage, in_context

Text = Given | os.PathLike[str]
_Other = TypeVar("_Other")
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
    user's TSV or PLS files. `voice` is a name or a folder. A call's own `base` or `voice` takes
    the place of these. `emoji` is speak or skip, and `punctuation` names none, some or all marks.
    A tag such as `xx-YY` in place of a code chooses a variety.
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
        tags = [languages] if isinstance(languages, str) else languages
        paths = [lexicons] if isinstance(lexicons, str | os.PathLike) else lexicons
        self._installed, self._engine = installed, engine

        def new_transcriber(lingware: LanguageSet) -> Transcriber:
            loaded = lingware.languages
            wished = [prefer] if isinstance(prefer, str) else prefer
            if wished is None:
                wished = [code for code in locale_languages() if code in loaded]
            codes = [_loaded_code(tag, loaded, installed) for tag in wished]
            return Transcriber(lingware, style, codes, emoji=emoji, punctuation=punctuation)

        self._stages = Stages(
            installed,
            tags,
            [Path(path) for path in paths],
            new_transcriber,
            base=base,
            style=style,
            engine=engine,
            voice=voice,
        )
        self._transcriber_for, self._speaker = self._stages.transcriber, self._stages.speaker
        self._transcriber, self._languages = self._stages.own, self._stages.own.languages
        self._base = base if base is None else self._code(base)
        self._symbol_set = functools.lru_cache(SymbolSet)

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(self._languages)

    @property
    def sample_rate(self) -> int:
        return self._speaker(None).sample_rate

    @property
    def varieties(self) -> dict[str, str]:
        """The names, by tag, of the varieties that a call may ask for."""
        installed = self._installed.varieties
        return {each.tag: each.name for each in installed if each.code in self._languages}

    @property
    def voices(self) -> tuple[str, ...]:
        """The names of the installed voices that a call may ask for."""
        return tuple(named_voices(self._engine, self._installed.voices))

    def language(self, code: str) -> Language:
        """A tag with a region gives that variety."""
        plain = self._code(code)
        return self._transcriber_for([code]).languages[plain]

    def passages(
        self, text: Text, *, ssml: bool = False, lines: bool = False, base: str | None = None
    ) -> Iterator[Passage]:
        """Paragraphs and their markup, not yet analysed. With `lines`, each line stands alone."""
        passages = self._transcriber.passages(
            _read(text, ssml),
            self._base_for(base),
            ssml,
            lines,
            lambda tags: self._transcriber_for([base or "", *tags]).languages,
        )
        if base:
            passages = (_in_variety(passage, base) for passage in passages)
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
            for sentence in self._transcriber_for(passage.varieties).sentences(passage, skipped)
        )

    def settled(self, unfinished: str) -> int:
        """How many characters of a paragraph are whole sentences, whatever may follow them."""
        return self._transcriber.analyser.settled(unfinished)

    def analyze(
        self, text: Text, *, ssml: bool = False, base: str | None = None
    ) -> list[Paragraph]:
        """The words, languages and sounds of each paragraph. Blank lines part paragraphs."""
        text = _one_text(text, "analyze")
        return list(map(self._paragraph, self.passages(text, ssml=ssml, base=base)))

    def analyze_paragraph(self, text: str, *, base: str | None = None) -> Paragraph:
        """Takes the text as one paragraph, so that offsets count from its start."""
        passage = Passage(check_length(text), self._base_for(base))
        return self._paragraph(_in_variety(passage, base or ""))

    def phonemize(self, text: Text, *, ssml: bool = False, base: str | None = None) -> str:
        """IPA, with a blank between words and a line for each paragraph."""
        lines = []
        for paragraph in self.analyze(_one_text(text, "phonemize"), ssml=ssml, base=base):
            lines.append(
                " ".join(w.ipa for each in paragraph.sentences for w in each.words if w.ipa)
            )
            for each in paragraph.unspoken:
                _warn_unspoken(each)
        return "\n".join(lines)

    @overload
    def transcribe(
        self,
        text: str | Document | os.PathLike[str],
        *,
        ssml: bool = ...,
        base: str | None = ...,
        **notation: Unpack[Notation],
    ) -> str: ...

    @overload
    def transcribe(
        self,
        text: list[str] | tuple[str, ...] | Iterator[str],
        *,
        ssml: bool = ...,
        base: str | None = ...,
        **notation: Unpack[Notation],
    ) -> list[str]: ...

    def transcribe(
        self,
        text: str | Document | os.PathLike[str] | Iterable[str],
        *,
        ssml: bool = False,
        base: str | None = None,
        **notation: Unpack[Notation],
    ) -> str | list[str]:
        """The phones of a text with its punctuation, a line for each sentence; or of many texts."""
        options: dict[str, Any] = {**notation}
        writer = PhonemeWriter(self._symbol_set(options.pop("symbols", "ipa")), **options)

        def write(one: Text) -> str:
            passages = self.passages(_one_text(one, "transcribe"), ssml=ssml, base=base)
            lines = (line for passage in passages for line in self._phonemes(passage, writer))
            return writer.sentence_separator.join(filter(None, lines))

        if isinstance(text, str | Document | os.PathLike):
            return write(text)
        return list(map(write, text))

    def explain(self, text: Text, *, base: str | None = None) -> str:
        """Why each word sounds as it does. The wording is for people, and may change."""
        from polysvox.output.explanation import explain_paragraph

        return "\n".join(
            line
            for passage in self.passages(_one_text(text, "explain"), base=base)
            for stages in [self._transcriber_for(passage.varieties)]
            for line in explain_paragraph(passage, stages.analyser, stages.phonology)
        )

    def review(self, text: Text, *, ssml: bool = False, base: str | None = None) -> str:
        """The switched, unknown and doubtful words, once each, as a user lexicon to correct."""
        from polysvox.output.review import findings, review_table

        return review_table(
            finding
            for passage in self.passages(_one_text(text, "review"), ssml=ssml, base=base)
            for stages in [self._transcriber_for(passage.varieties)]
            for finding in findings(passage, stages.analyser, stages.phonology)
        )

    def speak(
        self,
        text: str | Document | os.PathLike[str],
        *,
        ssml: bool = False,
        base: str | None = None,
        voice: str | None = None,
        **delivery: Unpack[Delivery],
    ) -> Audio:
        """The whole speech at once. It takes the options of `stream`."""
        given = _read(_one_text(text, "speak"), ssml)
        if len(given.text if isinstance(given, Document) else given) > LONGEST_SPEECH:
            raise PolysvoxError(
                f"speak() takes {LONGEST_SPEECH:,} characters; use stream() for more"
            )
        chunks = self.stream(given, ssml=ssml, base=base, voice=voice, **delivery)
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
        manner = _manner(delivery)
        chunks = (
            chunk
            for passage in self.passages(text, ssml=ssml, base=base)
            for stages in [self._transcriber_for(passage.varieties)]
            for chunk in self._speaker(voice, stages).say_passage(
                passage, stages.transcribe(passage), manner
            )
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

    def _phonemes(self, passage: Passage, writer: PhonemeWriter) -> Iterator[str]:
        stages = self._transcriber_for(passage.varieties)
        for found in stages.transcribe(passage):
            if isinstance(found, Unspoken):
                _warn_unspoken(found)
            else:
                root, said = found.tree.root, found.transcription.words
                yield writer.sentence(passage.text, root, said, stages.phonology, stages.languages)

    def _paragraph(self, passage: Passage) -> Paragraph:
        return self._transcriber_for(passage.varieties).paragraph(passage)

    def _base_for(self, base: str | None) -> str | None:
        return self._base if base is None else self._code(base)

    def _code(self, tag: str) -> str:
        return _loaded_code(tag, self._languages, self._installed)


def _loaded_code(tag: str, loaded: Container[str], installed: Installed) -> str:
    code = split_tag(tag)[0]
    if code in loaded:
        return code
    if any(language.code == code for language in installed.languages):
        raise PolysvoxError(f"the language '{code}' is not among those loaded")
    raise missing_language(code)


def _warn_unspoken(unspoken: Unspoken) -> None:
    warnings.warn(f"no loaded language can say {unspoken.text!r}", PolysvoxWarning, stacklevel=3)


def _one_text(text: _Other, method: str) -> _Other:
    """Only `stream` and `sentences` take a list of strings, as the fragments of one text."""
    if isinstance(text, list | tuple | set) and not all(isinstance(each, Passage) for each in text):
        raise PolysvoxError(
            f"{method}() takes one text, not a list: call it for each, or give them to transcribe()"
        )
    return text


def _in_variety(passage: Passage, base: str) -> Passage:
    """The passage's own tags come later, and so win."""
    return replace(passage, varieties=(base, *passage.varieties)) if split_tag(base)[1] else passage


def _read(text: _Other | os.PathLike[str], ssml: bool) -> _Other | str | Document:
    """A path stands for its file."""
    if not isinstance(text, os.PathLike):
        return text
    from polysvox.documents import Readers, open_source

    return Readers().read(open_source(Path(text)), "ssml" if ssml else None)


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

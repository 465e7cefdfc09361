"""The public face of the pipeline: it loads the languages and voices, and checks each call."""

import functools
import os
import threading
import warnings
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, TypedDict, TypeVar, Unpack, overload

from polysvox.errors import PolysvoxError, PolysvoxWarning
from polysvox.lingware.language import Language, Variety
from polysvox.output.phonemes import Notation, PhonemeWriter
from polysvox.output.symbol_sets import SymbolSet
from polysvox.phonology.notation import parse_utterances
from polysvox.phonology.styles import STYLES
from polysvox.pipeline import Speaker, Transcriber
from polysvox.pipeline import Text as Given
from polysvox.plugins.assembly import assemble, missing_language
from polysvox.plugins.discovery import Installed, Plugins
from polysvox.plugins.varieties import Varieties
from polysvox.results.audio import Audio, join_audio, resample
from polysvox.results.paragraph import Paragraph, Sentence, Unspoken
from polysvox.synthesis.engine import DEFAULT_ENGINE, DIPHONE
from polysvox.synthesis.voices import choose_voice, named_voices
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
_MOST_OTHER_VARIETIES = 4  # combinations that stay loaded beside the synthesizer's own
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
        codes = None if tags is None else [split_tag(tag)[0] for tag in tags]
        self._lexicons, self._varieties = [Path(path) for path in paths], Varieties(installed)
        self._chosen = self._varieties.choose([*(tags or ()), base or ""], only_one=True)
        lingware = assemble(installed, codes, self._lexicons, self._varieties_for(()))
        self._languages = {code: each.language for code, each in lingware.languages.items()}
        self._style, self._installed, self._engine, self._voice = style, installed, engine, voice
        self._base = base if base is None else self._code(base)
        if prefer is None:
            prefer = [code for code in locale_languages() if code in self._languages]
        preferred = [prefer] if isinstance(prefer, str) else prefer
        self._new_transcriber = functools.partial(
            Transcriber,
            style=style,
            prefer=[self._code(tag) for tag in preferred],
            emoji=emoji,
            punctuation=punctuation,
        )
        self._transcriber = self._new_transcriber(lingware)
        self._transcribers = {self._varieties_for(()): self._transcriber}
        self._speakers: dict[tuple[str | None, Transcriber], Speaker] = {}
        self._symbol_set = functools.lru_cache(SymbolSet)
        self._loading = threading.Lock()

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
        code = split_tag(tag)[0]
        if code in self._languages:
            return code
        if any(language.code == code for language in self._installed.languages):
            raise PolysvoxError(f"the language '{code}' is not among those loaded")
        raise missing_language(code)

    def _varieties_for(self, tags: Sequence[str]) -> frozenset[Variety]:
        return frozenset(filter(None, {**self._chosen, **self._varieties.choose(tags)}.values()))

    def _transcriber_for(self, tags: Sequence[str]) -> Transcriber:
        """Other varieties than the synthesizer's own load when a call or a text asks for them."""
        varieties = self._varieties_for(tags)
        if loaded := self._transcribers.get(varieties):
            return loaded  # and does not wait while another thread loads
        with self._loading:
            if varieties not in self._transcribers:
                self._make_room()
                codes = list(self._languages)
                lingware = assemble(self._installed, codes, self._lexicons, varieties)
                self._transcribers[varieties] = self._new_transcriber(lingware)
            return self._transcribers[varieties]

    def _make_room(self) -> None:
        """A server's clients could ask for every combination of varieties. The oldest goes."""
        others = [key for key, each in self._transcribers.items() if each is not self._transcriber]
        if len(others) >= _MOST_OTHER_VARIETIES:
            del self._transcribers[others[0]]
        kept = self._transcribers.values()
        self._speakers = {key: each for key, each in self._speakers.items() if key[1] in kept}

    def _speaker(self, voice: str | None, stages: Transcriber | None = None) -> Speaker:
        """Analysis alone needs no voice, so each loads when it is first to speak."""
        key = self._voice if voice is None else voice, stages or self._transcriber
        if loaded := self._speakers.get(key):
            return loaded
        with self._loading:
            if key not in self._speakers:
                self._speakers[key] = self._load_speaker(key[0], dict(key[1].languages))
            return self._speakers[key]

    def _load_speaker(self, voice: str | None, languages: dict[str, Language]) -> Speaker:
        name, voice = choose_voice(self._engine, voice, self._installed.voices, languages)
        if name not in self._installed.engines:
            raise PolysvoxError(f"the voice in {voice} needs the engine '{name}': install it")
        needed = ("voice", "prosody") if (name, voice) == (DIPHONE, None) else ("prosody",)
        for part in needed:
            lenders = {each.code: each for each in self._installed.languages if each.has(part)}
            borrowers = [each.name for each in self._languages.values() if not each.has(part)]
            if borrowers and lenders:
                languages = lenders | languages
                message = f"{', '.join(borrowers)} has no {part} and borrows another language's"
                warnings.warn(message, PolysvoxWarning, stacklevel=2)
        engine = self._installed.engines[name](languages, voice)
        return Speaker(languages, engine, self._style)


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

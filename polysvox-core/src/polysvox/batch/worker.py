"""What a worker does with one text. It returns bytes, so it needs no shared folder."""

import functools
import hashlib
import io
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, cast

from polysvox.batch.items import Text
from polysvox.batch.manifest import Record
from polysvox.cues import Misfit, speak_cues
from polysvox.errors import PolysvoxError
from polysvox.output.formats import format_paragraph
from polysvox.results.audio import Audio
from polysvox.results.audio_files import AUDIO_FORMATS, write_audio
from polysvox.results.timing_files import timing_format
from polysvox.results.timings import Timeline, Timings
from polysvox.synthesis.engine import DEFAULT_ENGINE
from polysvox.synthesizer import Delivery, Synthesizer
from polysvox.text.decoding import read_file
from polysvox.text.document import Document
from polysvox.version import __version__

_NOT_THE_SYNTHESIZERS = ("format", "ssml", "timings", "hurry", *Delivery.__annotations__)


@dataclass(frozen=True)
class Settings:
    """The arguments of Synthesizer and of its `stream`, and what to write: json or audio."""

    format: str = "wav"
    ssml: bool = False
    languages: tuple[str, ...] | None = None
    base: str | None = None
    style: str = "formal"
    lexicons: tuple[str, ...] = ()
    engine: str = DEFAULT_ENGINE
    voice: str | None = None
    prefer: tuple[str, ...] | None = None
    emoji: str = "speak"
    punctuation: str = "none"
    rate: float = 1.0
    pitch: float = 0.0
    volume: float = 1.0
    sample_rate: int | None = None
    timings: tuple[str, ...] = ()  # endings of files, such as srt
    hurry: float | None = None  # if given, subtitles are spoken on their cues' times

    @property
    def delivery(self) -> Delivery:
        return cast(Delivery, {name: getattr(self, name) for name in Delivery.__annotations__})

    def check(self) -> None:
        if self.format not in ("json", *AUDIO_FORMATS):
            raise PolysvoxError(
                f"the format '{self.format}' is not json or {', '.join(AUDIO_FORMATS)}"
            )
        if self.timings and self.format == "json":
            raise PolysvoxError("timings are those of audio: choose another format than json")
        for ending in self.timings:
            timing_format(Path(f"ID.{ending}"))


class Product(NamedTuple):
    files: Mapping[str, bytes]  # by their endings
    facts: Record  # for the manifest


def digest(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "surrogatepass")).hexdigest()[:32]


def fingerprint(settings: Settings) -> str:
    """Changes with all that decides the output, apart from the text and the installed lingware."""
    lexicons = [read_file(Path(path)) for path in settings.lexicons]
    return digest(repr((__version__, settings, lexicons)))


@functools.lru_cache(2)
def synthesizer_for(settings: Settings, fingerprint: str) -> Synthesizer:
    """`fingerprint` keeps a long-lived worker from using a user lexicon that has changed."""
    options = vars(settings).items()
    return Synthesizer(**{key: value for key, value in options if key not in _NOT_THE_SYNTHESIZERS})


def prepare(settings: Settings) -> None:
    """Loads all that the work needs, and fails where each item would."""
    settings.check()
    process(settings, fingerprint(settings), (), None)


def process(settings: Settings, fingerprint: str, text: Text, earlier: Record | None) -> Product:
    tts = synthesizer_for(settings, fingerprint)
    ssml = settings.ssml and isinstance(text, str)
    if settings.format == "json":
        paragraphs = tts.analyze(text, ssml=ssml)
        lines = (format_paragraph("json", p.text, p.sentences, p.unspoken) for p in paragraphs)
        content = "".join(map("".join, lines)).encode("utf-8", "backslashreplace")
        unspoken = [each.text for paragraph in paragraphs for each in paragraph.unspoken]
        return Product({"json": content}, {"unspoken": unspoken})
    file, timeline, unspoken, misfits = io.BytesIO(), Timeline(), [], list[Misfit]()
    if settings.hurry is not None and isinstance(text, Document) and text.cues:
        speech = speak_cues(tts, text, hurry=settings.hurry, misfits=misfits, **settings.delivery)
    else:
        speech = tts.stream(text, ssml=ssml, **settings.delivery)

    def chunks() -> Iterator[Audio]:
        for chunk in speech:
            unspoken.extend(each.text for each in chunk.unspoken)
            timeline.add(chunk.timings if settings.timings else Timings(), chunk.seconds)
            yield chunk

    write_audio(chunks(), settings.sample_rate or tts.sample_rate, file, settings.format)
    files = {settings.format: file.getvalue()}
    for ending in settings.timings:
        written = timing_format(Path(f"ID.{ending}"))(timeline.timings(), timeline.seconds)
        files[ending] = written.encode("utf-8", "replace")
    facts: Record = {"seconds": round(timeline.seconds, 3), "unspoken": unspoken}
    if misfits:
        facts["misfits"] = [
            {"number": n, **cue._asdict(), "over": over} for n, cue, over in misfits
        ]
    return Product(files, facts)

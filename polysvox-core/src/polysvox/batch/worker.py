"""What a worker does with one text. It returns bytes, so it needs no shared folder."""

import functools
import io
from dataclasses import dataclass
from typing import NamedTuple

from polysvox.output.formats import format_paragraph
from polysvox.results.audio import Audio
from polysvox.results.audio_files import write_audio
from polysvox.results.paragraph import Unspoken
from polysvox.synthesis.engine import DEFAULT_ENGINE
from polysvox.synthesizer import Synthesizer


@dataclass(frozen=True)
class Settings:
    """The arguments of Synthesizer, and what to write: json, wav, flac, ogg or mp3."""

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


class Product(NamedTuple):
    content: bytes
    seconds: float | None
    unspoken: list[str]


@functools.lru_cache(2)
def synthesizer_for(settings: Settings, fingerprint: str) -> Synthesizer:
    """`fingerprint` keeps a long-lived worker from using a user lexicon that has changed."""
    options = {key: value for key, value in vars(settings).items() if key not in ("format", "ssml")}
    return Synthesizer(**options)


def process(settings: Settings, fingerprint: str, text: str) -> Product:
    tts = synthesizer_for(settings, fingerprint)
    if settings.format == "json":
        paragraphs = tts.analyze(text, ssml=settings.ssml)
        lines = (format_paragraph("json", p.text, p.sentences, p.unspoken) for p in paragraphs)
        content = "".join(map("".join, lines)).encode("utf-8", "backslashreplace")
        return Product(content, None, [each.text for p in paragraphs for each in p.unspoken])
    file, unspoken, lengths = io.BytesIO(), list[Unspoken](), list[float]()

    def note(chunk: Audio) -> Audio:
        unspoken.extend(chunk.unspoken)
        lengths.append(chunk.seconds)
        return chunk

    chunks = map(note, tts.stream(text, ssml=settings.ssml))
    write_audio(chunks, tts.sample_rate, file, settings.format)
    return Product(file.getvalue(), round(sum(lengths), 3), [each.text for each in unspoken])

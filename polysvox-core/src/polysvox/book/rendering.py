"""What a worker does with one part of a book."""

import io
from dataclasses import replace

from polysvox.batch.items import Text
from polysvox.batch.manifest import Record
from polysvox.batch.worker import Product, Settings, digest, synthesizer_for
from polysvox.results.audio import Audio, join_audio
from polysvox.results.audio_files import write_audio
from polysvox.results.timings import Timings
from polysvox.synthesis.loudness import speech_gain
from polysvox.version import __version__

_FACTS = ("sound", "seconds", "gain", "sentences", "unspoken")


def render(settings: Settings, fingerprint: str, part: Text, earlier: Record | None) -> Product:
    """Analysis is far quicker than rendering, and tells whether a new lexicon changes this part."""
    tts = synthesizer_for(settings, fingerprint)
    sentences = [
        (each.offset, each.start, each.end, each.phonology) for each in tts.sentences(part)
    ]
    sound = digest(repr((__version__, replace(settings, lexicons=()), part, sentences)))
    if earlier and earlier.get("sound") == sound:
        return Product({}, {name: earlier[name] for name in _FACTS})
    sample_rate = settings.sample_rate or tts.sample_rate
    audio = join_audio(map(_lean, tts.stream(part, **settings.delivery)), sample_rate)
    file = io.BytesIO()
    write_audio([audio], sample_rate, file, settings.format)
    spans = [[round(s.begin, 3), s.start, s.end] for s in audio.timings.sentences]
    unspoken = [each.text for each in audio.unspoken]
    facts = sound, round(audio.seconds, 4), round(speech_gain(audio.samples), 3), spans, unspoken
    return Product({settings.format: file.getvalue()}, dict(zip(_FACTS, facts, strict=True)))


def _lean(chunk: Audio) -> Audio:
    return replace(chunk, timings=Timings(chunk.timings.sentences))

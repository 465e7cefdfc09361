"""What a worker does with one part of a book."""

import io
from dataclasses import replace

from polysvox.batch.items import Text
from polysvox.batch.manifest import Record
from polysvox.batch.worker import Product, Settings, digest, synthesizer_for
from polysvox.results.audio import Audio
from polysvox.results.audio_files import write_audio
from polysvox.synthesis.loudness import speech_gain
from polysvox.version import __version__


def render(settings: Settings, fingerprint: str, part: Text, earlier: Record | None) -> Product:
    """Analysis is far quicker than rendering, and tells whether a new lexicon changes this part."""
    tts = synthesizer_for(settings, fingerprint)
    sentences = [
        (each.offset, each.start, each.end, each.phonology) for each in tts.sentences(part)
    ]
    sound = digest(repr((__version__, replace(settings, lexicons=()), part, sentences)))
    if earlier and earlier.get("sound") == sound:
        return Product({}, {name: fact for name, fact in earlier.items() if name != "key"})
    facts: Record = {"sound": sound, "seconds": 0, "sentences": [], "unspoken": []}
    facts |= {"spoken": 0, "energy": 0}  # seconds of speech, and those times its relative power

    def note(chunk: Audio) -> Audio:
        for sentence in chunk.timings.sentences:
            begin = round(facts["seconds"] + sentence.begin, 3)
            facts["sentences"].append([begin, sentence.start, sentence.end])
            facts["spoken"] += sentence.finish - sentence.begin
            facts["energy"] += (sentence.finish - sentence.begin) / speech_gain(chunk.samples) ** 2
        facts["unspoken"] += [each.text for each in chunk.unspoken]
        facts["seconds"] += chunk.seconds
        return chunk

    file, chunks = io.BytesIO(), map(note, tts.stream(part, **settings.delivery))
    write_audio(chunks, settings.sample_rate or tts.sample_rate, file, settings.format)
    return Product({settings.format: file.getvalue()}, facts)

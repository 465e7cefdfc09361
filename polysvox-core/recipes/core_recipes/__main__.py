"""Rebuilds the natural voices: renders each speaker's corpus, then trains on them together."""

import argparse
import functools
import gzip
import itertools
from pathlib import Path

import platformdirs
from tqdm import tqdm

from core_recipes.listener import better_takes
from core_recipes.script import reading_script
from core_recipes.speakers import blend
from core_recipes.takes import SPEED, Say, render, transcribe, write_listing
from polysvox import Synthesizer
from polysvox.synthesis.kokoro.network import Kokoro
from polysvox.synthesis.natural.inputs import LANGUAGE, SPEAKER
from polysvox.synthesis.natural.network import Weights, read_weights
from polysvox.synthesis.natural.voice import WEIGHTS_FILE
from polysvox.synthesis.voices import SHIPPED
from polysvox.training.lexicon.sources import write_atomically
from polysvox.training.natural.training import train_voices

LINES = {
    "woman": {"de": 480, "en": 260, "en-US": 160, "es": 220, "fr": 260, "it": 220},
    "man": {"de": 110, "en": 100, "en-US": 50, "es": 90, "fr": 100, "it": 90},
}
UNTAUGHT = ("de",)  # Kokoro never learnt these, so their takes are listened to
RETAKE_SPEED = 0.8
# A native speaker's recordings, from which the network learns German articulation at the end.
NATIVE, NATIVE_STEPS, NATIVE_SHARE = "speech-de-kerstin", 1000, 0.5


def render_speaker(speaker: str, sentences: dict[str, list[str]], say: Say, corpus: Path) -> None:
    tts = Synthesizer(list(sentences))
    for tag, count in LINES[speaker].items():
        code, folder = tag.partition("-")[0], corpus / tag
        is_variety = tag != code
        lenders = {code: sentences[code]} if is_variety else sentences
        script = reading_script(code, lenders, f"{speaker} {tag}" if is_variety else speaker)
        lines = transcribe(itertools.islice(script, count), tag, tts)
        progress = tqdm(lines, f"Rendering {speaker} {tag}", disable=None)
        takes = {line: render(line, SPEED, say, folder) for line in progress}
        if code in UNTAUGHT:
            retake = functools.partial(render, speed=RETAKE_SPEED, say=say, folder=folder)
            takes = better_takes(takes, code, retake)
        write_listing(takes, folder)


def with_native_articulation(weights: Weights) -> Weights:
    """German phones move part of the way to the native speaker. Her own voice is not kept."""
    entry = weights.arrays["phones.entry"].copy()
    rows, tags = entry[-len(weights.tags) :], weights.tags
    towards = rows[tags[SPEAKER + NATIVE]] - rows[tags[SPEAKER + "woman"]]
    rows[tags[LANGUAGE + "de"]] += NATIVE_SHARE * towards
    own = {name: weights.arrays[name][: len(LINES)] for name in ("speakers", "pitches", "means")}
    return Weights(weights.arrays | own | {"phones.entry": entry})


def main() -> None:
    parser = argparse.ArgumentParser("python -m core_recipes", description=__doc__)
    parser.add_argument("--corpora", type=Path, required=True, help="see docs/voice.md")
    parser.add_argument("-o", "--output", type=Path, default=SHIPPED)
    options = parser.parse_args()
    files = {tag: options.corpora / "sentences" / f"{tag}.txt.gz" for tag in LINES["woman"]}
    sentences = {
        tag: gzip.decompress(path.read_bytes()).decode().splitlines()
        for tag, path in files.items()
        if "-" not in tag
    }
    kokoro, rendered = Kokoro(), platformdirs.user_cache_path("polysvox") / "rendered"
    for speaker in LINES:
        say = functools.partial(kokoro.say, styles=blend(speaker))
        render_speaker(speaker, sentences, say, rendered / speaker)
    corpora, first, second = [rendered / name for name in LINES], rendered / "1", rendered / "2"
    print(train_voices(corpora, None, first, None, None))
    start = read_weights(first / WEIGHTS_FILE)
    print(train_voices([*corpora, options.corpora / NATIVE], "de", second, start, NATIVE_STEPS))
    weights = with_native_articulation(read_weights(second / WEIGHTS_FILE))
    write_atomically(options.output / WEIGHTS_FILE, weights.to_bytes())


if __name__ == "__main__":
    main()

"""Speech corpora for the voice builder: a person's recordings, or prompts rendered by Kokoro."""

import hashlib
import io
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile
from tqdm import tqdm

from polysvox.errors import LingwareError, Location, PolysvoxError
from polysvox.lingware.language import Language
from polysvox.lingware.phones import MAIN_STRESS, SECONDARY_STRESS, WORD_BREAK, PhoneSet
from polysvox.lingware.settings import read_source
from polysvox.synthesis.kokoro.network import SAMPLE_RATE, Kokoro
from polysvox.synthesis.kokoro.tokens import read_token_table, tidy
from polysvox.training.lexicon.sources import write_atomically
from polysvox.training.voice.prompts import PAUSE_MARK

TEXTS, TRANSCRIPTIONS = "metadata.csv", "transcriptions.csv"
RENDERING_SPEED = 0.85
_AUDIO_SUFFIXES = (".wav", ".flac", ".ogg", ".mp3")


class Recording(NamedTuple):
    audio: Path
    transcription: str  # written like a prompt


def read_corpus(folder: Path, transcribe: Callable[[str], str]) -> list[Recording]:
    """A folder lists its audio files as `name|phones`, or as `name|text` to be transcribed."""
    listing = folder / TRANSCRIPTIONS if (folder / TRANSCRIPTIONS).exists() else folder / TEXTS
    if not listing.is_file():
        raise PolysvoxError(f"{folder} holds neither {TEXTS} nor {TRANSCRIPTIONS}")
    return read_texts(listing, transcribe) if listing.name == TEXTS else read_listing(listing)


def read_texts(listing: Path, transcribe: Callable[[str], str]) -> list[Recording]:
    """Some corpora add a column with the numbers written out, which is the better one."""
    texts = tqdm(read_listing(listing), "Transcribing", disable=None)
    return [Recording(audio, transcribe(text.rpartition("|")[2])) for audio, text in texts]


def read_listing(listing: Path) -> list[Recording]:
    """Lines of `name|content`, for audio files in the listing's folder or below it."""
    folder = listing.parent
    files = {p.stem: p for p in sorted(folder.rglob("*")) if p.suffix.lower() in _AUDIO_SUFFIXES}
    rows = []
    for number, line in enumerate(read_source(listing).splitlines(), 1):
        if line.strip():
            name, _, content = (part.strip() for part in line.partition("|"))
            audio = files.get(name) or files.get(Path(name).stem)
            if not (audio and content):
                problem = (
                    f"there is no audio file named {name}" if content else "expected name|text"
                )
                raise LingwareError(Location(str(listing), number), problem)
            rows.append(Recording(audio, content))
    return rows


def read_prompts(path: Path, language: Language) -> list[str]:
    prompts = []
    for number, line in enumerate(read_source(path).splitlines(), 1):
        if line.strip():
            try:
                language.phones.split(line.replace(PAUSE_MARK, ""))
            except ValueError as error:
                raise LingwareError(Location(str(path), number), str(error)) from error
            prompts.append(line.strip())
    return prompts


def render_corpus(
    prompts: Sequence[str], language: Language, folder: Path, model: Path | None = None
) -> None:
    """Files are named by their tokens, so only what is new or changed is rendered."""
    table, load = read_token_table(language), cache(Kokoro)
    lines = []
    for prompt in tqdm(prompts, "Rendering", disable=None):
        phrases = (language.phones.split(part.strip()) for part in prompt.split(PAUSE_MARK))
        spelt = (table.spell(_stress_on_vowels(phrase, language.phones)) for phrase in phrases)
        tokens = tidy(", ".join(spelt) + ".")
        path = folder / f"{hashlib.sha256(tokens.encode()).hexdigest()[:16]}.flac"
        if not path.exists():
            samples, audio = load(model).say(tokens, RENDERING_SPEED), io.BytesIO()
            soundfile.write(audio, np.clip(samples, -1, 1), SAMPLE_RATE, format="FLAC")
            write_atomically(path, audio.getvalue())
        lines.append(f"{path.stem}|{prompt}\n")
    write_atomically(folder / TRANSCRIPTIONS, "".join(lines).encode())


def _stress_on_vowels(symbols: Sequence[str], phones: PhoneSet) -> list[str]:
    """Phones and blanks, with each stress mark moved to its vowel, where the model expects it."""
    moved, stress = [], []
    for symbol in symbols:
        if symbol in (MAIN_STRESS, SECONDARY_STRESS):
            stress = [symbol]
        elif symbol in phones.vowels:
            moved += [*stress, symbol]
            stress = []
        elif symbol in phones.features or symbol == WORD_BREAK:
            moved.append(symbol)
    return moved

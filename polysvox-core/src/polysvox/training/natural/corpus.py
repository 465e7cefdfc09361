"""A speaker's folder: recordings in one language, or a subfolder for each language."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

from polysvox.errors import PolysvoxError
from polysvox.lingware.language import Language
from polysvox.synthesizer import Synthesizer
from polysvox.training.voice.corpus import TEXTS, read_listing, read_texts

PHONOLOGY = "phonology.csv"


class Take(NamedTuple):
    audio: Path
    phonology: str
    languages: Mapping[str, Language]  # with the variety that it is spoken in


def read_speaker(folder: Path, tag: str | None, load: Callable[[], Synthesizer]) -> list[Take]:
    """`tag` is the language of a folder that has no subfolders named by theirs."""
    if _has_listing(folder):
        if not tag:
            raise PolysvoxError(f"say with --language which language {folder} is spoken in")
        return _read_takes(folder, tag, load())
    parts = [part for part in sorted(folder.glob("*")) if _has_listing(part)]
    if not parts:
        raise PolysvoxError(f"neither {folder} nor a folder in it holds {TEXTS} or {PHONOLOGY}")
    return [take for part in parts for take in _read_takes(part, part.name, load())]


def languages_with(tts: Synthesizer, tag: str) -> dict[str, Language]:
    chosen = tts.language(tag)
    return {code: tts.language(code) for code in tts.languages} | {chosen.code: chosen}


def _has_listing(folder: Path) -> bool:
    return (folder / PHONOLOGY).is_file() or (folder / TEXTS).is_file()


def _read_takes(folder: Path, tag: str, tts: Synthesizer) -> list[Take]:
    def transcribe(text: str) -> str:
        paragraphs = tts.analyze(text, base=tag)
        return "\n".join(each.phonology for paragraph in paragraphs for each in paragraph.sentences)

    languages, listing = languages_with(tts, tag), folder / PHONOLOGY
    recordings = (
        read_listing(listing) if listing.is_file() else read_texts(folder / TEXTS, transcribe)
    )
    if not recordings:
        raise PolysvoxError(f"{folder} lists no recording")
    return [Take(*recording, languages) for recording in recordings]

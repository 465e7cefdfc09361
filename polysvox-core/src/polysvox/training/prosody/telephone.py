"""Makes a corpus of Asterisk's telephone prompts: G.722 files, listed as `name: text`."""

import gzip
import re
from pathlib import Path

import numpy as np
import soundfile
from G722 import G722

from polysvox.errors import PolysvoxError
from polysvox.training.lexicon.sources import write_atomically
from polysvox.training.voice.corpus import TEXTS

_SAMPLE_RATE, _BIT_RATE = 16_000, 64_000
_FEWEST_WORDS = 3  # shorter prompts are pieces to be joined, without a melody of their own
# Remarks in brackets are not spoken, and some lists have `?` in place of an accented letter.
_UNRELIABLE = re.compile(r"[][()<>*#]|\?(?!$| [A-Z])")


def usable_prompts(listing: str) -> dict[str, str]:
    """The text of each prompt by name. An ellipsis at the end leaves the sentence open."""
    prompts = {}
    for line in listing.splitlines():
        name, _, text = (part.strip() for part in line.replace('"', "").partition(":"))
        is_prose = len(text.split()) >= _FEWEST_WORDS and not _UNRELIABLE.search(text)
        if is_prose and not name.startswith(";"):
            prompts[name] = re.sub(r"\s*\.{2,}", ",", text.lstrip(". ")).replace(",,", ",")
    return prompts


def import_prompts(sounds: Path, listing: Path, corpus: Path) -> int:
    """Returns the number of recordings written."""
    content = listing.read_bytes()
    try:
        text = (gzip.decompress(content) if listing.suffix == ".gz" else content).decode(
            "utf-8-sig"
        )
    except (UnicodeDecodeError, OSError, EOFError) as error:
        raise PolysvoxError(f"{listing} is not a list of prompts in UTF-8") from error
    lines = []
    for name, prompt in usable_prompts(text).items():
        if (source := sounds / f"{name}.g722").is_file():
            samples = G722(_SAMPLE_RATE, _BIT_RATE).decode(source.read_bytes())
            stem = name.replace("/", "-")
            corpus.mkdir(parents=True, exist_ok=True)
            soundfile.write(corpus / f"{stem}.wav", np.asarray(samples, np.int16), _SAMPLE_RATE)
            lines.append(f"{stem}|{prompt}\n")
    if not lines:
        raise PolysvoxError(f"{sounds} holds no .g722 file of a sentence in {listing}")
    write_atomically(corpus / TEXTS, "".join(lines).encode())
    return len(lines)

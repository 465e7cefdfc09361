"""Mends the texts of imported Asterisk prompts. Run: python -m es_recipes.prompt_texts CORPUS

Without its accent a word is stressed on the wrong syllable, and words that a text lacks are taken
for one long sound. The prosody would learn both.
"""

import argparse
import re
from pathlib import Path

from es_recipes.sources import listed
from polysvox.training.lexicon.sources import write_atomically
from polysvox.training.voice.corpus import TEXTS

LEFT_OUT = "left out"


def mended(text: str) -> str:
    groups = (group for heading, group in listed("prompts").items() if heading != LEFT_OUT)
    meant = dict(item.split("=") for group in groups for item in group)

    def mend(found: re.Match[str]) -> str:
        words = meant[found[0].lower()]
        return words.capitalize() if found[0][0].isupper() else words

    text = re.sub(r"(?<=[Mm]arque )(?=[1-9]\b)", "el número ", text)  # as the speaker says it
    return re.sub(rf"\b(?:{'|'.join(meant)})\b", mend, text, flags=re.IGNORECASE)


def main() -> None:
    parser = argparse.ArgumentParser(description="Mend the texts of Asterisk's Spanish prompts.")
    parser.add_argument("corpus", type=Path, help="what `polysvox prosody import-asterisk` wrote")
    listing = parser.parse_args().corpus / TEXTS
    left_out = {name.replace(" ", "_") for name in listed("prompts")[LEFT_OUT]}
    rows = (line.split("|", 1) for line in listing.read_text(encoding="utf-8").splitlines())
    kept = (f"{name}|{mended(text)}\n" for name, text in rows if name not in left_out)
    write_atomically(listing, "".join(kept).encode())


if __name__ == "__main__":
    main()

"""Blends four of Kokoro's styles into the one speaker of all languages."""

import numpy as np

from polysvox.synthesis.kokoro.network import SPEAKER
from polysvox.training.lexicon.sources import Source

KOKORO_JS = Source(
    "npm", "kokoro-js", "1.2.1", "1f0d0383ef0349af0bd9440d81dc12abbea3a5392eb645283eda876f537f5860"
)
# Voices of four languages: their mean is understood better abroad than any one of them.
STYLES = ("ff_siwis", "ef_dora", "hf_alpha", "bf_emma")


def main() -> None:
    styles = [np.frombuffer(KOKORO_JS.read(f"voices/{name}.bin"), "<f4") for name in STYLES]
    np.save(SPEAKER, np.mean(styles, axis=0).reshape(-1, 1, 256))


if __name__ == "__main__":
    main()

"""The synthetic speakers, as blends of Kokoro's styles. Run, it writes the woman's for engines."""

import numpy as np

from polysvox.synthesis.kokoro.network import SPEAKER
from polysvox.training.lexicon.sources import Source

KOKORO_JS = Source(
    "npm", "kokoro-js", "1.2.1", "1f0d0383ef0349af0bd9440d81dc12abbea3a5392eb645283eda876f537f5860"
)
# Voices of several languages: their mean is understood better abroad than any one of them.
STYLES = {
    "woman": ("ff_siwis", "ef_dora", "hf_alpha", "bf_emma"),
    "man": ("em_alex", "im_nicola", "hm_omega", "bm_george", "ff_siwis"),
}


def blend(speaker: str) -> np.ndarray:
    files = (KOKORO_JS.read(f"voices/{name}.bin") for name in STYLES[speaker])
    return np.asarray(
        np.mean([np.frombuffer(each, "<f4") for each in files], 0).reshape(-1, 1, 256)
    )


if __name__ == "__main__":
    np.save(SPEAKER, blend("woman"))

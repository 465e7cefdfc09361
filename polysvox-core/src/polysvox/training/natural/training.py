"""From folders of recordings to a folder with a voice for each speaker."""

import functools
from collections.abc import Sequence
from pathlib import Path

import platformdirs

from polysvox.errors import PolysvoxError
from polysvox.plugins.discovery import Plugins
from polysvox.synthesis.engine import MANIFEST, NATURAL, engine_of
from polysvox.synthesis.natural.network import Weights, read_weights
from polysvox.synthesis.natural.voice import WEIGHTS_FILE, manifest_text, read_voice
from polysvox.synthesis.voices import FIRST_VOICE, choose_voice
from polysvox.synthesizer import Synthesizer
from polysvox.training.lexicon.sources import write_atomically
from polysvox.training.natural.corpus import read_speaker
from polysvox.training.natural.examples import prepare_speaker
from polysvox.training.natural.fitting import Trainer

_STEPS, _ADAPTING_STEPS = 5000, 600


def weights_to_adapt(voice: str | None) -> Weights:
    registered = Plugins().installed().voices
    engine, folder = choose_voice(NATURAL, voice or FIRST_VOICE, registered, {})
    if engine != NATURAL or not folder:
        raise PolysvoxError(f"'{voice}' is no natural voice, so it cannot be adapted")
    return read_weights(read_voice(Path(folder)).weights)


def train_voices(
    corpora: Sequence[Path], tag: str | None, output: Path, start: Weights | None, steps: int | None
) -> tuple[float, float]:
    """Gives the loss on training and on held-out recordings.

    The voices speak from the first checkpoint on, and the same call resumes at the last.
    """
    names = [corpus.resolve().name for corpus in corpora]
    if len(set(names)) < len(names):
        raise PolysvoxError("each corpus needs a name of its own, which becomes its voice's")
    folders = {name: output / name if len(names) > 1 else output for name in names}
    for name, folder in folders.items():
        if (folder / MANIFEST).exists() and not _is_voice_of(name, folder):
            raise PolysvoxError(f"{folder} holds another voice; name a new folder")
    load, cache = functools.cache(Synthesizer), platformdirs.user_cache_path("polysvox") / "natural"
    takes = [read_speaker(corpus, tag, load) for corpus in corpora]
    output.mkdir(parents=True, exist_ok=True)
    speakers = [prepare_speaker(*each, cache) for each in zip(names, takes, strict=True)]

    def keep(weights: Weights) -> None:
        write_atomically(output / WEIGHTS_FILE, weights.to_bytes())
        for name, folder in folders.items():
            if not (folder / MANIFEST).exists():  # else its settings are kept
                text = manifest_text(name, "../" * (folder != output) + WEIGHTS_FILE)
                write_atomically(folder / MANIFEST, text.encode())

    steps = steps or (_ADAPTING_STEPS if start else _STEPS)
    fitted = Trainer(speakers, start, cache).fit(steps, keep)
    keep(fitted.weights)
    return fitted.losses


def _is_voice_of(speaker: str, folder: Path) -> bool:
    return engine_of(folder) == NATURAL and read_voice(folder).speaker == speaker

"""A language's trained models, as its folder `prosody` stores them."""

import io
import zipfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from polysvox.errors import LingwareError
from polysvox.lingware.settings import read_numbers
from polysvox.prosody.inputs import duration_inputs, pause_inputs, pitch_inputs
from polysvox.prosody.layout import Layout
from polysvox.prosody.network import Network
from polysvox.prosody.rules import intrinsic_seconds

FORMAT = 1
WEIGHTS_FILE, SPEAKER_FILE = "weights.npz", "speaker.toml"
DURATION_UNIT = 0.35  # the network's 1, in the logarithm of a duration
PAUSE_UNIT = 0.2  # the network's 1, in seconds
_NETWORKS = ("duration", "pause", "pitch")
_SPEAKER_RANGES = {"tempo": (0.5, 2.0), "rhythm": (0.0, 1.5), "pitch_spread": (0.0, 8.0)}
# Times a sound's typical duration. Below, it is swallowed; above, its diphones buzz.
_SHORTEST, _LONGEST = 0.68, 2.0
_FEWEST_SECONDS, _MOST_SECONDS = 0.04, 0.26


@dataclass(frozen=True)
class TrainedModel:
    duration: Network  # how far a phone departs from its typical duration
    pause: Network
    pitch: Network  # in standard deviations from the speaker's median
    typical_seconds: dict[frozenset[str], float]  # of each sound, for our speaker
    tempo: float = 1.0
    rhythm: float = 1.0  # the share of the predicted departures that is spoken
    pitch_spread: float = 3.0  # the voice's standard deviation in semitones

    def durations(self, layout: Layout) -> np.ndarray:
        typical = [self.typical_seconds.get(s) or intrinsic_seconds(s) for s in layout.sounds]
        departures = self.rhythm * DURATION_UNIT * self.duration.apply(duration_inputs(layout))
        seconds = np.array(typical) * np.clip(np.exp(departures), _SHORTEST, _LONGEST)
        return np.asarray(np.clip(seconds / self.tempo, _FEWEST_SECONDS, _MOST_SECONDS))

    def pauses(self, layout: Layout) -> np.ndarray:
        return np.asarray(PAUSE_UNIT / self.tempo * self.pause.apply(pause_inputs(layout)))

    def melody(self, layout: Layout) -> np.ndarray:
        return np.asarray(self.pitch_spread * self.pitch.run(pitch_inputs(layout)))

    def to_bytes(self) -> bytes:
        arrays = {
            f"{name}.{layer}": array
            for name in _NETWORKS
            for layer, array in getattr(self, name)._asdict().items()
        }
        sounds = [" ".join(sorted(sound)) for sound in self.typical_seconds]
        seconds = list(self.typical_seconds.values())
        file = io.BytesIO()
        np.savez(file, format=FORMAT, sounds=sounds, seconds=seconds, **arrays)
        return file.getvalue()


def read_model(folder: Path) -> TrainedModel:
    path = folder / WEIGHTS_FILE
    try:
        with path.open("rb") as file, np.load(file) as stored:
            if stored["format"] != FORMAT:
                problem = f"has format {stored['format']}, not {FORMAT}; train the prosody again"
                raise LingwareError(path, problem)
            duration, pause, pitch = (
                Network(*(stored[f"{name}.{layer}"] for layer in Network._fields))
                for name in _NETWORKS
            )
            sounds = [frozenset(sound.split()) for sound in stored["sounds"]]
            typical = dict(zip(sounds, stored["seconds"].tolist(), strict=True))
    except (OSError, EOFError, KeyError, TypeError, ValueError, zipfile.BadZipFile) as error:
        raise LingwareError(path, "cannot be read as prosody weights") from error
    return TrainedModel(duration, pause, pitch, typical, **_read_speaker(folder))


def _read_speaker(folder: Path) -> dict[str, float]:
    """The settings that fit the models to the voice. The file is optional."""
    path = folder / SPEAKER_FILE
    return read_numbers(path, _SPEAKER_RANGES) if path.exists() else {}

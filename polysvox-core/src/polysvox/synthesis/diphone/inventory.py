"""A stored voice: a folder with its diphones, their samples and their pitch marks."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from polysvox.errors import LingwareError
from polysvox.lingware.phonetics import Sound
from polysvox.lingware.settings import FORMAT, read_settings, setting
from polysvox.synthesis.engine import MANIFEST

SAMPLE_RATE = 24000
MARGIN = SAMPLE_RATE // 40  # samples kept on either side of a diphone, for windows and fades
SPECTRUM_SIZE = 13

# A diphone runs from the middle of one phone to the middle of the next.
DIPHONE = np.dtype(
    [
        ("sounds", "u1", 4),  # the phone before, its own two and the one after
        ("cuts", "<i4", 3),  # positions of its start, the phone boundary and its end
        ("spectra", "<f2", (3, SPECTRUM_SIZE)),  # cepstra at the cuts; the first is the level in dB
        ("durations", "<f2", 2),  # of the two whole phones, in seconds
        ("pitches", "<f2", 2),  # at its start and end, in semitones from the voice's median
        ("stressed", "?", 2),
        ("spans_words", "?"),
        ("flaws", "<f2", 2),  # how untypical each phone is
    ]
)

# Samples are pre-emphasised and then µ-law coded. Undoing the emphasis hides the coding noise
# under the speech spectrum, so one byte a sample is enough.
_EMPHASIS, _MU = 0.9, 255
_CODES = (np.arange(256) - 128) / 127
DECODED = (np.sign(_CODES) * ((1 + _MU) ** np.abs(_CODES) - 1) / _MU).astype(np.float32)


def encode(samples: np.ndarray) -> np.ndarray:
    emphasised = np.clip(samples - _EMPHASIS * np.append(0, samples[:-1]), -1, 1)
    codes = np.sign(emphasised) * np.log1p(_MU * np.abs(emphasised)) / np.log1p(_MU)
    return np.asarray(np.round(codes * 127) + 128, np.uint8)


def undo_emphasis(samples: np.ndarray) -> np.ndarray:
    """The recursive filter as six doubling steps, which cover its response down to -58 dB."""
    samples = samples.astype(np.float32)
    for lag in (1, 2, 4, 8, 16, 32):
        samples[lag:] += np.float32(_EMPHASIS**lag) * samples[:-lag]
    return samples


@dataclass(frozen=True, eq=False)
class Inventory:
    pitch: float  # the speaker's median F0 in hertz
    sounds: tuple[Sound, ...]
    diphones: np.ndarray  # of DIPHONE
    samples: np.ndarray  # coded
    marks: np.ndarray  # a position in each voiced period, ascending

    def save(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        # Replaced whole, since a running program may have the old files mapped.
        for name in _ARRAYS:
            with (folder / "unfinished").open("wb") as file:
                np.save(file, getattr(self, name))
            Path(file.name).replace(folder / f"{name}.npy")
        sounds = "".join(f'    "{" ".join(sorted(sound))}",\n' for sound in self.sounds)
        (folder / MANIFEST).write_text(
            "# Written by `polysvox voice build`.\n"
            f"format = {FORMAT}\npitch = {self.pitch:.1f}\nsounds = [\n{sounds}]\n",
            encoding="utf-8",
        )


_ARRAYS = {"diphones": DIPHONE, "samples": np.dtype("u1"), "marks": np.dtype("<i4")}


def read_inventory(folder: Path) -> Inventory:
    path = folder / MANIFEST
    settings = read_settings(path)
    sounds = tuple(frozenset(str(s).split()) for s in setting(path, settings, "sounds", list))
    pitch = setting(path, settings, "pitch", float)
    inventory = Inventory(pitch, sounds, *(_map_array(folder, name) for name in _ARRAYS))
    diphones = inventory.diphones
    if not (
        pitch > 0
        and len(diphones)
        and diphones["sounds"].max() < len(sounds)
        and diphones["cuts"].max() + MARGIN <= len(inventory.samples)
    ):
        raise LingwareError(folder, "the files of this voice do not fit together; build it again")
    return inventory


def _map_array(folder: Path, name: str) -> np.ndarray:
    path = folder / f"{name}.npy"
    try:
        array = np.asarray(np.load(path, mmap_mode="r"))
    except (OSError, ValueError, EOFError) as error:
        raise LingwareError(path, "is missing or damaged; build the voice again") from error
    if array.dtype != _ARRAYS[name]:
        raise LingwareError(path, "has another format; build the voice again")
    return array

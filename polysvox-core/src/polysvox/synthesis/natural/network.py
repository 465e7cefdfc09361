"""The networks of a voice, in numpy. `training.natural.model` is the same in torch."""

import io
import zipfile
from collections.abc import Callable, Mapping, Sequence
from itertools import count, takewhile
from pathlib import Path
from typing import NamedTuple

import numpy as np

from polysvox.errors import LingwareError
from polysvox.lingware.phonetics import Sound
from polysvox.synthesis.natural.frames import COLUMNS, VOICING
from polysvox.synthesis.natural.inputs import SPEAKER, Tags, tag_matrix

FORMAT = 1
_PARTS = "taps", "up", "bias", "down"
_WINDOW = 512  # rows worked on at once, so that a sentence of any length takes little memory


class _Block(NamedTuple):
    """A depthwise convolution, a norm and a perceptron, added to its input."""

    stride: int  # rows between two taps
    taps: np.ndarray
    up: np.ndarray
    bias: np.ndarray
    down: np.ndarray

    @property
    def reach(self) -> int:
        return len(self.taps) // 2 * self.stride

    def apply(self, rows: np.ndarray) -> np.ndarray:
        padded = np.zeros((len(rows) + 2 * self.reach, rows.shape[1]), np.float32)
        padded[self.reach : -self.reach] = rows
        mixed = sum(tap * padded[n * self.stride :][: len(rows)] for n, tap in enumerate(self.taps))
        hidden = _norm(np.asarray(mixed)) @ self.up
        hidden += self.bias
        return np.asarray(rows + np.maximum(hidden, 0, out=hidden) @ self.down)


class _Stack:
    def __init__(self, arrays: Mapping[str, np.ndarray], name: str) -> None:
        self.entry, self._exit = arrays[f"{name}.entry"], arrays[f"{name}.exit"]
        self._bias = arrays[f"{name}.bias"]
        prefixes = (f"{name}.blocks.{number}." for number in count())
        self._blocks = [
            _Block(int(arrays[prefix + "stride"]), *(arrays[prefix + part] for part in _PARTS))
            for prefix in takewhile(lambda prefix: prefix + "taps" in arrays, prefixes)
        ]

    def run(self, entered: Callable[[slice], np.ndarray], length: int) -> np.ndarray:
        """Windows overlap by all that the blocks can see, so they leave no seam."""
        reach = sum(block.reach for block in self._blocks)
        result = np.empty((length, len(self._bias)), np.float32)
        for start in range(0, length, _WINDOW):
            first = max(start - reach, 0)
            rows = entered(slice(first, start + _WINDOW + reach))
            for block in self._blocks:
                rows = block.apply(rows)
            kept = rows[start - first :][:_WINDOW]
            result[start : start + _WINDOW] = _norm(kept) @ self._exit + self._bias
        return result


def _norm(rows: np.ndarray) -> np.ndarray:
    squares = np.einsum("ij,ij->i", rows, rows)[:, None] / np.float32(rows.shape[1])
    return np.asarray(rows / np.sqrt(squares + np.float32(1e-5)))


class Weights:
    """The networks of one or more speakers, with the tags and sounds that they have met."""

    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self.arrays = {
            name: array.astype(np.float32) if array.dtype.kind == "f" else array
            for name, array in arrays.items()
        }
        self.tags = {tag: column for column, tag in enumerate(arrays["tags"].tolist())}
        self.speakers: list[str] = arrays["speakers"].tolist()
        self.sounds: list[Sound] = [frozenset(each.split()) for each in arrays["sounds"].tolist()]
        self.pitches: list[float] = arrays["pitches"].tolist()  # each speaker's median, in hertz
        self._means, self._scales = self.arrays["means"], self.arrays["scales"]
        self._phones, self._steps, self._prosody = (
            _Stack(self.arrays, name) for name in ("phones", "steps", "prosody")
        )

    def frames(
        self,
        speaker: str,
        phones: tuple[Sequence[Tags], np.ndarray],
        steps: tuple[np.ndarray, np.ndarray],
    ) -> np.ndarray:
        encoded, (owners, numbers) = self._read(self._phones, speaker, *phones), steps
        rows = self._steps.run(
            lambda part: encoded[owners[part]] + numbers[part] @ self._steps.entry, len(owners)
        )
        frames = rows.reshape(-1, COLUMNS)
        frames *= self._scales
        frames += self._means[self.speakers.index(speaker)]
        frames[:, VOICING] = 0.5 + 0.5 * np.tanh(frames[:, VOICING] / 2)
        return frames

    def prosody(self, speaker: str, tags: Sequence[Tags], numbers: np.ndarray) -> np.ndarray:
        return self._read(self._prosody, speaker, tags, numbers)

    def _read(
        self, stack: _Stack, speaker: str, tags: Sequence[Tags], numbers: np.ndarray
    ) -> np.ndarray:
        def entered(part: slice) -> np.ndarray:
            matrix = tag_matrix(tags[part], self.tags)
            matrix[:, self.tags[SPEAKER + speaker]] = 1
            return np.asarray(np.hstack([numbers[part], matrix]) @ stack.entry)

        return stack.run(entered, len(tags))

    def to_bytes(self) -> bytes:
        arrays = {
            name: array.astype(np.float16) if array.dtype.kind == "f" else array
            for name, array in self.arrays.items()
        }
        file = io.BytesIO()
        np.savez(file, **{**arrays, "format": np.array(FORMAT)})  # type: ignore[arg-type]
        return file.getvalue()


def read_weights(path: Path) -> Weights:
    try:
        with path.open("rb") as file, np.load(file) as stored:
            if stored["format"] != FORMAT:
                problem = f"has format {stored['format']}, but this polysvox-core reads {FORMAT}"
                raise LingwareError(path, problem)
            return Weights(dict(stored))
    except (OSError, EOFError, KeyError, TypeError, ValueError, zipfile.BadZipFile) as error:
        raise LingwareError(path, "cannot be read as the weights of a voice") from error

"""Examples laid end to end in batches of one size, with empty rows between them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

from polysvox.synthesis.natural import inputs
from polysvox.synthesis.natural.frames import BAND_HERTZ, COLUMNS, ENVELOPE
from polysvox.synthesis.natural.inputs import FRAMES_IN_STEP, LANGUAGE, SPEAKER, Tags
from polysvox.training.natural.examples import Intoned, Sounded, Speaker
from polysvox.training.natural.model import PHONE_GAP, PROSODY_GAP, STEP_GAP

STEPS, PHONES = 3072, 576
_DRAWN = 24  # examples for a batch; those that no longer fit are passed over
_NO_LANGUAGE = 0.1  # the share of examples shown without theirs, as a new language's will be


class Batch(NamedTuple):
    phones: Tensor
    phone_mask: Tensor
    owners: Tensor
    steps: Tensor
    step_mask: Tensor
    frames: Tensor  # as the network should give them
    bands: Tensor  # 0 where a recording has no such frequency, and between recordings


class Batcher:
    def __init__(
        self, tags: Sequence[str], means: dict[str, np.ndarray], scales: np.ndarray
    ) -> None:
        self._columns = {tag: column for column, tag in enumerate(tags)}
        self._languages = [self._columns[tag] for tag in tags if tag.startswith(LANGUAGE)]
        self._means, self._scales = means, scales

    def frames(
        self, examples: Sequence[tuple[Speaker, Sounded]], random: np.random.Generator
    ) -> Batch:
        phones = np.zeros((PHONES, inputs.PHONE_NUMBERS + len(self._columns)), np.float32)
        owners, steps = np.zeros(STEPS, int), np.zeros((STEPS, inputs.STEP_NUMBERS), np.float32)
        frames = np.zeros((FRAMES_IN_STEP * STEPS, COLUMNS), np.float32)
        bands = np.zeros_like(frames[:, ENVELOPE])
        phone = step = 0
        for number in random.integers(len(examples), size=_DRAWN):
            speaker, example = examples[number]
            last_phone, last_step = phone + len(example.tags), step + len(example.owners)
            if last_phone <= PHONES and last_step <= STEPS:
                phones[phone:last_phone] = self._rows(
                    speaker, example.tags, example.numbers, random
                )
                owners[step:last_step], steps[step:last_step] = (
                    phone + example.owners,
                    example.steps,
                )
                rows = slice(FRAMES_IN_STEP * step, FRAMES_IN_STEP * last_step)
                frames[rows] = (example.frames - self._means[speaker.name]) / self._scales
                bands[rows] = speaker.bandwidth >= BAND_HERTZ.round()
                phone, step = last_phone + PHONE_GAP, last_step + STEP_GAP
        arrays = phones, _mask(phones), owners, steps, _mask(steps), frames, bands
        return Batch(*map(torch.from_numpy, arrays))

    def prosody(
        self, examples: Sequence[tuple[Speaker, Intoned]], random: np.random.Generator
    ) -> tuple[Tensor, Tensor, Tensor]:
        """Inputs, their mask, and targets."""
        rows, targets = [], []
        for number in random.integers(len(examples), size=_DRAWN):
            speaker, example = examples[number]
            own = self._rows(speaker, example.tags, example.numbers, random)
            rows.append(np.pad(own, ((0, PROSODY_GAP), (0, 0))))
            targets.append(
                np.pad(example.targets, ((0, PROSODY_GAP), (0, 0)), constant_values=np.nan)
            )
        joined = np.vstack(rows)
        return torch.tensor(joined), torch.tensor(_mask(joined)), torch.tensor(np.vstack(targets))

    def _rows(
        self, speaker: Speaker, tags: list[Tags], numbers: np.ndarray, random: np.random.Generator
    ) -> np.ndarray:
        matrix = inputs.tag_matrix(tags, self._columns)
        matrix[:, self._columns[SPEAKER + speaker.name]] = 1
        matrix[:, self._languages] *= random.random() >= _NO_LANGUAGE
        return np.hstack([numbers, matrix])


def _mask(rows: np.ndarray) -> np.ndarray:
    return np.asarray(rows.any(axis=1, keepdims=True), np.float32)

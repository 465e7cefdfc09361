"""How far the networks' outputs are from the recordings."""

import torch
from torch import Tensor
from torch.nn import functional

from polysvox.synthesis.natural.frames import APERIODICITY, COLUMNS, ENVELOPE, RIPPLE, VOICING
from polysvox.training.natural.batches import Batch
from polysvox.training.natural.model import Model

_SLOPE, _CHANGE, _SOURCE, _VOICING = 1.0, 0.5, 0.05, 0.15


def predict_frames(model: Model, batch: Batch) -> Tensor:
    encoded = model.phones(batch.phones, batch.phone_mask)
    rows: Tensor = model.steps(batch.steps, batch.step_mask, encoded[batch.owners])
    return rows.reshape(-1, COLUMNS)


def frame_loss(predicted: Tensor, batch: Batch) -> Tensor:
    """The envelope's slopes along frequency and time count too: they hold formants and bursts."""
    present, voiced = batch.bands[:, 0], batch.frames[:, VOICING]
    errors = (predicted - batch.frames)[:, ENVELOPE]
    slopes = errors.diff(dim=1).abs() * batch.bands[:, 1:]
    changes = errors.diff(dim=0).abs() * batch.bands[1:] * batch.bands[:-1]
    envelope = (errors.abs() * batch.bands).sum() + _SLOPE * slopes.sum() + _CHANGE * changes.sum()
    source = (predicted - batch.frames)[:, APERIODICITY.start : RIPPLE + 1].abs().sum(1) * voiced
    voicing = functional.binary_cross_entropy_with_logits(
        predicted[:, VOICING], voiced, present, reduction="sum"
    )
    return (
        envelope / batch.bands.sum() + (_SOURCE * source.sum() + _VOICING * voicing) / present.sum()
    )


def prosody_loss(predicted: Tensor, targets: Tensor) -> Tensor:
    """A large error pulls no harder: it is mostly the aligner's or the pitch tracker's."""
    known = torch.isfinite(targets)
    return functional.huber_loss(predicted[known], targets[known])

"""Fits the networks of a voice to its speakers, with checkpoints."""

import hashlib
import io
import shutil
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

import numpy as np
import torch
from torch import Tensor, nn
from tqdm import tqdm

from polysvox.synthesis.natural import frames
from polysvox.synthesis.natural.inputs import SPEAKER
from polysvox.synthesis.natural.network import Weights
from polysvox.training.lexicon.sources import write_atomically
from polysvox.training.natural.batches import Batcher
from polysvox.training.natural.examples import Sounded, Speaker
from polysvox.training.natural.losses import frame_loss, predict_frames, prosody_loss
from polysvox.training.natural.model import Model

Example = TypeVar("Example")
_RATE, _ADAPTING_RATE, _DECAY = 3e-3, 1.2e-3, 0.08
_WARMING, _COOLING = 40, 0.6  # steps, and the last share of all steps
_PROSODY_STEPS = 1500
MEASURED_BATCHES = 6
_HELD_OUT = 40  # every so many examples
_CHECKPOINT_SECONDS = 120
_WORTH_COMPILING = 1000  # steps
_SCALES = np.ones(frames.COLUMNS, np.float32)
_SCALES[frames.RIPPLE] = 0.4


class Fitted(NamedTuple):
    weights: Weights
    losses: tuple[float, float]  # of the frames: trained on, and held out


class Trainer:
    """`start` is a voice to adapt. Checkpoints are named by what they were trained on."""

    def __init__(self, speakers: Sequence[Speaker], start: Weights | None, folder: Path) -> None:
        self._speakers, self._start = speakers, start
        self._tags = list(start.tags) if start else []
        met = {
            tag
            for speaker in speakers
            for rows in [e.tags for e in speaker.recordings] + [e.tags for e in speaker.sentences]
            for tags in rows
            for tag in tags
        }
        self._tags += sorted(met.union(SPEAKER + each.name for each in speakers) - set(self._tags))
        self._means = {each.name: _mean_frame(each) for each in speakers}
        self._batcher = Batcher(self._tags, self._means, _SCALES)
        torch.manual_seed(0)
        self.model = Model(len(self._tags))
        key = hashlib.sha256(repr(self._tags).encode() + np.array(list(self._means.values())).data)
        if start:
            self._adopt(start)
            key.update(start.to_bytes())
        self._checkpoints = folder / key.hexdigest()[:16]

    def fit(self, steps: int, keep: Callable[[Weights], None]) -> Fitted:
        """`keep` is given the weights at each checkpoint."""
        model, batcher, halves = self.model, self._batcher, _has_quick_halves()
        sentences = [(each, example) for each in self._speakers for example in each.sentences]
        recordings, held_out = _split([(s, each) for s in self._speakers for each in s.recordings])

        def of_prosody(random: np.random.Generator) -> Tensor:
            rows, mask, targets = batcher.prosody(sentences, random)
            with torch.autocast("cpu", enabled=halves):
                return prosody_loss(model.prosody(rows, mask), targets)

        def of_frames(
            random: np.random.Generator, examples: Sequence[tuple[Speaker, Sounded]] = recordings
        ) -> Tensor:
            batch = batcher.frames(examples, random)
            with torch.autocast("cpu", enabled=halves):
                predicted = predict_frames(model, batch)
            return frame_loss(predicted, batch)

        # The prosody network learns a small corpus by heart long before the others are done.
        short = min(_PROSODY_STEPS, steps, len(sentences))
        self._descend("prosody", model.prosody, of_prosody, short, lambda: None)
        if steps >= _WORTH_COMPILING and shutil.which("c++"):
            model.accelerate()
        sounding = nn.ModuleList([model.phones, model.steps])
        self._descend("frames", sounding, of_frames, steps, lambda: keep(self.weights()))
        model.eval()
        trained, unseen = (
            float(
                np.mean(
                    [
                        of_frames(np.random.default_rng(n), each).item()
                        for n in range(MEASURED_BATCHES)
                    ]
                )
            )
            for each in (recordings, held_out)
        )
        return Fitted(self.weights(), (trained, unseen))

    def weights(self) -> Weights:
        sounds = set(self._start.sounds if self._start else ())
        sounds.update(*(each.sounds for each in self._speakers))
        return Weights(
            {
                **self.model.arrays(),
                "tags": np.array(self._tags),
                "sounds": np.array(sorted(" ".join(sorted(sound)) for sound in sounds)),
                "speakers": np.array([each.name for each in self._speakers]),
                "pitches": np.array([each.pitch for each in self._speakers]),
                "means": np.array(list(self._means.values())),
                "scales": _SCALES,
            }
        )

    def _adopt(self, start: Weights) -> None:
        """A new speaker starts as the one with the nearest pitch."""
        self.model.adopt(start.arrays)
        for speaker in self._speakers:
            if speaker.name not in start.speakers:
                nearest = start.speakers[
                    np.abs(np.log(start.pitches) - np.log(speaker.pitch)).argmin()
                ]
                new, old = (self._tags.index(SPEAKER + name) for name in (speaker.name, nearest))
                for stack in (self.model.phones, self.model.prosody):
                    rows = stack.entry.data[-len(self._tags) :]
                    rows[new] = rows[old]

    def _descend(
        self,
        name: str,
        part: nn.Module,
        loss_of: Callable[[np.random.Generator], Tensor],
        steps: int,
        on_checkpoint: Callable[[], None],
    ) -> None:
        optimisers, path, done = _optimisers(part), self._checkpoints / f"{name}.pt", 0
        holders = [part, *optimisers]
        if path.exists():
            done, states = torch.load(path, weights_only=True)
            for holder, state in zip(holders, states, strict=True):
                holder.load_state_dict(state)  # type: ignore[attr-defined]
        saved = time.monotonic()
        progress = tqdm(range(done, steps), f"Fitting {name}", steps, initial=done, disable=None)
        for step in progress:
            share = min((step + 1) / _WARMING, 1, (steps - step) / (_COOLING * steps))
            torch.manual_seed(step)
            loss = loss_of(np.random.default_rng(step))
            loss.backward()  # type: ignore[no-untyped-call]
            nn.utils.clip_grad_norm_(part.parameters(), 1.0)
            for optimiser in optimisers:
                optimiser.param_groups[0]["lr"] = share * (_ADAPTING_RATE if self._start else _RATE)
                optimiser.step()
                optimiser.zero_grad()
            progress.set_postfix_str(f"loss {loss.item():.3f}", refresh=False)
            if step + 1 == steps or time.monotonic() - saved > _CHECKPOINT_SECONDS:
                file = io.BytesIO()
                torch.save((step + 1, [holder.state_dict() for holder in holders]), file)  # type: ignore[attr-defined]
                write_atomically(path, file.getvalue())
                on_checkpoint()
                saved = time.monotonic()


def _optimisers(part: nn.Module) -> list[torch.optim.Optimizer]:
    """Muon for the blocks' matrices, which halves the steps needed."""
    named = dict(part.named_parameters())
    matrices = [named.pop(name) for name in list(named) if name.endswith((".up", ".down"))]
    return [
        torch.optim.Muon(matrices, weight_decay=_DECAY, adjust_lr_fn="match_rms_adamw"),
        torch.optim.AdamW(named.values(), betas=(0.9, 0.98), weight_decay=0.01, fused=True),
    ]


def _split(examples: list[Example]) -> tuple[list[Example], list[Example]]:
    """Those to train on, and those held out."""
    trained = [each for number, each in enumerate(examples) if number % _HELD_OUT]
    return trained or examples, examples[::_HELD_OUT]


def _mean_frame(speaker: Speaker) -> np.ndarray:
    mean = np.mean([each.frames.mean(axis=0, dtype=np.float32) for each in speaker.recordings], 0)
    mean[frames.RIPPLE] = mean[frames.VOICING] = 0
    return np.asarray(mean)


def _has_quick_halves() -> bool:
    """Whether this processor multiplies 16-bit numbers faster than 32-bit ones."""

    def seconds(kind: torch.dtype) -> float:
        matrix, times = torch.ones(384, 384, dtype=kind), []
        for _ in range(5):
            began = time.perf_counter()
            matrix @ matrix
            times.append(time.perf_counter() - began)
        return min(times)

    return seconds(torch.bfloat16) < 0.8 * seconds(torch.float32)

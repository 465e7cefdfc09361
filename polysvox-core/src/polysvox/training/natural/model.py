"""The networks of a voice, in torch. `synthesis.natural.network` is the same in numpy."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import cast

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from polysvox.synthesis.natural import inputs
from polysvox.synthesis.natural.frames import COLUMNS
from polysvox.synthesis.natural.prosody import MELODY

# Empty rows between two examples in a batch: as many as a block of each stack reaches.
PHONE_GAP, STEP_GAP, PROSODY_GAP = 2, 4, 8
_WIDTH, _PROSODY_WIDTH = 256, 128


def _weights(rows: int, columns: int, deviation: float) -> nn.Parameter:
    return nn.Parameter(deviation * torch.randn(rows, columns))


def _norm(rows: Tensor) -> Tensor:
    return rows * torch.rsqrt(rows.square().mean(-1, keepdim=True) + 1e-5)


def _block(
    rows: Tensor, mask: Tensor, taps: Tensor, up: Tensor, bias: Tensor, down: Tensor, stride: int
) -> Tensor:
    """Gives what the block adds. The convolution is spelt out, since that compiles to one loop."""
    reach = len(taps) // 2 * stride
    padded = functional.pad(rows * mask, (0, 0, reach, reach))
    mixed = sum(taps[n] * padded[n * stride : n * stride + len(rows)] for n in range(len(taps)))
    return torch.relu(functional.linear(_norm(mixed), up.T, bias)) @ down  # type: ignore[arg-type]


class _Block(nn.Module):
    stride: Tensor

    def __init__(self, width: int, hidden: int, taps: int, stride: int) -> None:
        super().__init__()
        self.taps = _weights(taps, width, 0.3)
        self.taps.data[taps // 2] += 0.7
        self.up, self.bias = _weights(width, hidden, width**-0.5), nn.Parameter(torch.zeros(hidden))
        self.down = _weights(hidden, width, 0.3 * hidden**-0.5)
        self.register_buffer("stride", torch.tensor(stride))


class Stack(nn.Module):
    def __init__(
        self, sizes: tuple[int, int, int, int], taps: int, strides: Sequence[int], dropout: float
    ) -> None:
        """`sizes` are those of the input, a row, a block's hidden layer and the output."""
        super().__init__()
        entering, width, hidden, leaving = sizes
        self.entry, self.exit = _weights(entering, width, 0.25), _weights(width, leaving, 0.02)
        self.bias = nn.Parameter(torch.zeros(leaving))
        self.blocks = nn.ModuleList(_Block(width, hidden, taps, stride) for stride in strides)
        self.block: Callable[..., Tensor] = _block
        self._dropout = dropout

    def forward(self, entering: Tensor, mask: Tensor, added: Tensor | float = 0.0) -> Tensor:
        rows = (entering @ self.entry).float() + added
        for each in cast(Iterable[_Block], self.blocks):
            change = self.block(
                rows, mask, each.taps, each.up, each.bias, each.down, int(each.stride)
            )
            rows = rows + functional.dropout(change, self._dropout, self.training)
        with torch.autocast("cpu", enabled=False):
            return _norm(rows) @ self.exit + self.bias


class Model(nn.Module):
    def __init__(self, tags: int) -> None:
        super().__init__()
        frames = inputs.FRAMES_IN_STEP * COLUMNS
        self.phones = Stack((inputs.PHONE_NUMBERS + tags, _WIDTH, 512, _WIDTH), 5, [1] * 4, 0.15)
        self.steps = Stack((inputs.STEP_NUMBERS, _WIDTH, 768, frames), 5, [1, 2, 1, 2, 1, 1], 0.0)
        sizes = inputs.PROSODY_NUMBERS + tags, _PROSODY_WIDTH, 256, MELODY.stop
        self.prosody = Stack(sizes, 5, [1, 2, 4, 1, 2, 4], 0.2)
        self.phones.exit.data *= 3

    def accelerate(self) -> None:
        """Needs a C++ compiler, and takes about a minute."""
        self.phones.block = self.steps.block = torch.compile(_block, dynamic=False)

    def arrays(self) -> dict[str, np.ndarray]:
        return {name: each.numpy().copy() for name, each in self.state_dict().items()}

    def adopt(self, arrays: Mapping[str, np.ndarray]) -> None:
        """Takes another voice's weights. Tags that it lacks come last, and start with no effect."""
        for name, own in self.state_dict().items():
            given = torch.from_numpy(np.array(arrays[name]))
            if name.endswith("entry"):
                own.zero_()[: len(given)] = given
            else:
                own.copy_(given)

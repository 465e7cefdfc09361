"""A picture of held-out speech beside what the models predict for it."""

import io
from collections.abc import Sequence

from matplotlib.figure import Figure

from polysvox.training.prosody.evaluation import (
    DECLINING_LINE,
    DURATIONS,
    NETWORK,
    PITCH,
    Comparison,
)
from polysvox.training.prosody.examples import Example

_SENTENCES = 3


def draw(comparisons: dict[str, Comparison], held_out: Sequence[Example]) -> bytes:
    """A PNG with the first few melodies, and with all values as scatter plots."""
    figure = Figure(figsize=(10, 9), layout="constrained")
    shown = held_out[:_SENTENCES]
    grid = figure.add_gridspec(len(shown) + 2, 2)
    for number, example in enumerate(shown):
        axes, times = figure.add_subplot(grid[number, :]), example.times.ravel()
        axes.plot(times, example.semitones.ravel(), ".-", color="grey", label="natural")
        for model, style in ((NETWORK, "-"), (DECLINING_LINE, ":")):
            axes.plot(
                times, comparisons[PITCH].predicted[model][number].ravel(), style, label=model
            )
        axes.set(title=example.recording, xlabel="seconds", ylabel=PITCH)
    figure.legend(handles=figure.axes[0].lines, loc="outside upper center", ncols=3)
    for column, name in enumerate((DURATIONS, PITCH)):
        axes = figure.add_subplot(grid[-2:, column])
        axes.scatter(*comparisons[name].pairs(NETWORK), s=4, alpha=0.3)
        axes.axline((0, 0), slope=1, color="grey")
        title = f"{name}: r = {comparisons[name].score(NETWORK)[0]:.2f}"
        axes.set(title=title, xlabel="natural", ylabel=NETWORK)
    picture = io.BytesIO()
    figure.savefig(picture, format="png", dpi=80)
    return picture.getvalue()

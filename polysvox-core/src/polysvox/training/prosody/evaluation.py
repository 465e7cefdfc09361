"""The models beside baselines and rivals, on speech that they were not trained on."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from polysvox.prosody.inputs import duration_inputs, paper_pitch_inputs, pitch_inputs
from polysvox.prosody.layout import POINTS, Layout
from polysvox.prosody.tones import add_tones, read_tones
from polysvox.prosody.weights import DURATION_UNIT
from polysvox.training.prosody import fitting
from polysvox.training.prosody.examples import Example
from polysvox.training.prosody.fitting import Fit
from polysvox.training.prosody.mars import fit_mars

DURATIONS, PAUSES, PITCH = "durations (ms)", "pauses (ms)", "F0 (semitones)"
NETWORK, AS_SPOKEN, DECLINING_LINE = "network", "as spoken", "declining line"
_PAPER_PLAN = fitting.PITCH_PLAN._replace(members=1, hidden=(20, 10))

Predictor = Callable[[Layout], np.ndarray]


class Comparison(NamedTuple):
    """Each list has an array for each held-out sentence."""

    natural: list[np.ndarray]
    predicted: dict[str, list[np.ndarray]]

    def pairs(self, model: str) -> tuple[np.ndarray, np.ndarray]:
        natural, predicted = (
            np.concatenate([array.ravel() for array in arrays])
            for arrays in (self.natural, self.predicted[model])
        )
        return natural[np.isfinite(natural)], predicted[np.isfinite(natural)]

    def score(self, model: str) -> tuple[float, float]:
        """Pearson's r and the RMSE; NaN where there is too little to tell."""
        natural, predicted = self.pairs(model)
        if not len(natural):
            return np.nan, np.nan
        varies = np.ptp(natural) > 0 and np.ptp(predicted) > 0
        correlation = np.corrcoef(natural, predicted)[0, 1] if varies else np.nan
        return float(correlation), float(np.sqrt(np.mean((natural - predicted) ** 2)))


def compare(
    fit: Fit, training: Sequence[Example], held_out: Sequence[Example], seed: int
) -> dict[str, Comparison]:
    def run(
        natural: list[np.ndarray], predictors: dict[str, Predictor], unit: float = 1.0
    ) -> Comparison:
        predicted = {
            name: [unit * predict(example.layout) for example in held_out]
            for name, predict in predictors.items()
        }
        return Comparison([unit * each for each in natural], predicted)

    return {
        DURATIONS: run([e.durations for e in held_out], _duration_models(fit, training), 1000),
        PAUSES: run([e.pauses for e in held_out], _pause_models(fit, training), 1000),
        PITCH: run([e.semitones for e in held_out], _pitch_models(fit, training, seed)),
    }


def format_scores(comparisons: dict[str, Comparison]) -> str:
    lines = [f"{'held out':16}{'model':18}{'r':>6}{'RMSE':>8}"]
    for name, comparison in comparisons.items():
        for model in comparison.predicted:
            correlation, error = comparison.score(model)
            lines.append(f"{name:16}{model:18}{correlation:6.3f}{error:8.2f}")
    return "\n".join(lines)


def _duration_models(fit: Fit, training: Sequence[Example]) -> dict[str, Predictor]:
    phones = fitting.spoken_phones(training)
    means = {
        sound: float(np.mean([seconds for other, seconds in phones if other == sound]))
        for sound in fit.corpus_seconds
    }
    mars = fit_mars(*fitting.duration_data(training, fit.corpus_seconds))
    pace = np.mean([seconds for _, seconds in phones]) / fitting.MEAN_PHONE

    def seconds_by(apply: Callable[[np.ndarray], np.ndarray]) -> Predictor:
        return lambda layout: (
            fitting.look_up(fit.corpus_seconds, layout)
            * np.exp(DURATION_UNIT * apply(duration_inputs(layout)))
        )

    return {
        "phone means": lambda layout: fitting.look_up(means, layout),
        "MARS": seconds_by(mars.apply),
        NETWORK: seconds_by(fit.model.duration.apply),
        AS_SPOKEN: lambda layout: pace * fit.model.durations(layout),
    }


def _pause_models(fit: Fit, training: Sequence[Example]) -> dict[str, Predictor]:
    pauses = np.concatenate([example.pauses for example in training])
    boundaries = np.concatenate([example.layout.boundaries[:-1] for example in training])
    means = {each: pauses[boundaries == each].mean() for each in set(boundaries)}
    return {
        "boundary means": lambda layout: np.array(
            [means.get(boundary, 0.0) for boundary in layout.boundaries[:-1]]
        ),
        NETWORK: lambda layout: np.maximum(fit.model.pauses(layout)[:-1], 0),
    }


def _pitch_models(fit: Fit, training: Sequence[Example], seed: int) -> dict[str, Predictor]:
    def places(layout: Layout) -> np.ndarray:
        return np.linspace(0, 1, POINTS * len(layout.accents))

    line = np.polyfit(
        np.concatenate([places(example.layout) for example in training]),
        np.concatenate([example.semitones.ravel() for example in training]),
        deg=1,
    )
    model, spread, random = fit.model, fit.corpus_spread, np.random.default_rng(seed)
    paper = fitting.fit_pitch(training, paper_pitch_inputs, spread, _PAPER_PLAN, random)
    tones = read_tones()
    return {
        DECLINING_LINE: lambda layout: np.polyval(line, places(layout)).reshape(-1, POINTS),
        "paper's network": lambda layout: spread * paper.run(paper_pitch_inputs(layout)),
        NETWORK: lambda layout: spread * model.pitch.run(pitch_inputs(layout)),
        AS_SPOKEN: lambda layout: (
            spread / model.pitch_spread * add_tones(layout, model.melody(layout), tones)
        ),
    }

"""Fits the weights as a conditional random field over the lattices.

Each weight is a part that all base languages share, and a smaller one of the language's own.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_array

from polysvox.training.mixing.paths import Graph

Floats = NDArray[np.float64]
# The spread of the weights around the default costs, as penalties.
_SHARED_SPREAD, _OWN_SPREAD = 6.0, 1.2
_WRONG_LABELS = 1e-3  # no line pulls harder than one of this probability
_ITERATIONS = 60


class Fit(NamedTuple):
    weights: Floats  # by base language and feature
    right_before: float  # the mean probability of a line's labels
    right_after: float


class _Field:
    def __init__(self, graph: Graph, languages: int) -> None:
        self.shape = languages, len(graph.names)
        self._line, base, vertex, self._cost, fits, last = np.array(graph.nodes).T
        self._fits, self._last = fits.astype(float), last.astype(float)
        node, feature, value = np.array(graph.features).T
        node, width = node.astype(int), self.shape[1]
        places = node, base[node] * width + feature.astype(int)
        self._features = csr_array((value, places), (len(base), languages * width))
        steps = np.array(graph.steps)
        steps = steps[np.argsort(vertex[steps[:, 1]], kind="stable")]
        self._from, self._to, self._step_cost, *kinds = np.ascontiguousarray(steps.T)
        self._step_features = [base[self._to] * width + kind for kind in kinds]
        cuts = np.flatnonzero(np.diff(vertex[self._to])) + 1
        self._levels = list(map(slice, [0, *cuts], [*cuts, len(steps)]))
        self.line_weights = np.array(graph.weights)

    def expectations(self, weights: Floats, labelled: bool) -> tuple[Floats, Floats, Floats]:
        """The summed probability of each line's paths, and each node's and step's part in it."""
        nodes = np.exp(-(self._cost + self._features @ weights) / 10)
        costs = self._step_cost + sum(weights[each] for each in self._step_features)
        steps = np.exp(-costs / 10) * (nodes * self._fits if labelled else nodes)[self._to]
        forward, backward = np.zeros(len(nodes) + 1), np.append(self._last, 0)
        forward[-1] = 1
        for at in self._levels:
            np.add.at(forward, self._to[at], forward[self._from[at]] * steps[at])
        for at in reversed(self._levels):
            np.add.at(backward, self._from[at], backward[self._to[at]] * steps[at])
        totals = np.zeros(len(self.line_weights))
        np.add.at(totals, self._line, forward[:-1] * self._last)
        return totals, (forward * backward)[:-1], forward[self._from] * steps * backward[self._to]

    def loss(self, weights: Floats) -> tuple[float, Floats, float]:
        """With its gradient, and the mean probability of the labels."""
        every, nodes, steps = self.expectations(weights, labelled=False)
        fitting, right_nodes, right_steps = self.expectations(weights, labelled=True)
        right = fitting / every
        pull = self.line_weights / (right + _WRONG_LABELS) / every / 10
        line = self._line
        gradient = self._features.T @ (pull[line] * (right_nodes - right[line] * nodes))
        line = line[self._to]
        by_step = pull[line] * (right_steps - right[line] * steps)
        for each in self._step_features:
            gradient += np.bincount(each, by_step, len(weights))
        return -self.line_weights @ np.log(right + _WRONG_LABELS), gradient, right.mean()


def fit(graph: Graph, languages: int) -> Fit:
    field = _Field(graph, languages)
    named = np.arange(field.shape[1]) > 0

    def weights(parameters: Floats) -> Floats:
        shared, *own = parameters.reshape(languages + 1, -1)
        combined: Floats = (_SHARED_SPREAD * shared + _OWN_SPREAD * np.array(own)) * named
        return combined

    def objective(parameters: Floats) -> tuple[float, Floats]:
        loss, flat, _ = field.loss(weights(parameters).ravel())
        gradient = flat.reshape(field.shape) * named
        parts = np.vstack([_SHARED_SPREAD * gradient.sum(0), _OWN_SPREAD * gradient])
        return loss + float(parameters @ parameters) / 2, parts.ravel() + parameters

    start = np.zeros((languages + 1) * field.shape[1])
    found = minimize(
        objective, start, jac=True, method="L-BFGS-B", options={"maxiter": _ITERATIONS}
    )
    before, after = (field.loss(weights(each).ravel())[2] for each in (start, found.x))
    return Fit(weights(found.x), before, after)

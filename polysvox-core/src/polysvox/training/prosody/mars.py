"""Multivariate adaptive regression splines (Friedman 1991), the duration network's rival."""

from typing import NamedTuple

import numpy as np

_MOST_TERMS, _DEGREE = 120, 3
_QUANTILES = (0.2, 0.4, 0.6, 0.8)
_TERM_COST = 3.0  # degrees of freedom, in generalised cross-validation
_LEAST_NOVELTY = 0.5  # the squared length that a new term must have beside the earlier ones


class Mars(NamedTuple):
    hinges: np.ndarray  # rows of input, knot and sign
    terms: list[tuple[int, ...]]  # each is a product of hinges
    coefficients: np.ndarray

    def apply(self, rows: np.ndarray) -> np.ndarray:
        values = _hinge_values(self.hinges, rows)
        basis = np.array([values[:, list(term)].prod(axis=1) for term in self.terms])
        return np.asarray(self.coefficients @ basis)


def fit_mars(rows: np.ndarray, targets: np.ndarray) -> Mars:
    hinges = _candidate_hinges(rows)
    terms, basis = _grow(_hinge_values(hinges, rows), targets.astype(np.float32))
    kept, coefficients = _prune(basis.astype(float), targets)
    return Mars(hinges, [terms[number] for number in kept], coefficients)


def _candidate_hinges(rows: np.ndarray) -> np.ndarray:
    hinges = []
    for number, column in enumerate(rows.T):
        lowest, highest = column.min(), column.max()
        for knot in sorted({lowest, highest, *np.quantile(column, _QUANTILES, method="lower")}):
            hinges += [(number, knot, 1)] * int(knot < highest)
            hinges += [(number, knot, -1)] * int(knot > lowest)
    return np.array(hinges, np.float32).reshape(-1, 3)


def _hinge_values(hinges: np.ndarray, rows: np.ndarray) -> np.ndarray:
    inputs, knots, signs = hinges.T
    return np.asarray(np.maximum(0, signs * (rows[:, inputs.astype(int)] - knots)))


def _grow(values: np.ndarray, targets: np.ndarray) -> tuple[list[tuple[int, ...]], np.ndarray]:
    """Keeps adding the product of a term and a hinge that lowers the squared error most."""
    basis = np.zeros((_MOST_TERMS, len(targets)), np.float32)
    units = np.zeros_like(basis)  # the basis, made orthonormal
    # For each candidate: its squared length beside the basis, and its product with the residual.
    novelty = np.zeros((_MOST_TERMS, values.shape[1]), np.float32)
    overlap = np.zeros_like(novelty)
    terms: list[tuple[int, ...]] = [()]
    basis[0], residual, squares = 1, targets.copy(), values**2
    for new in range(_MOST_TERMS):
        unit = basis[new] - units[:new] @ basis[new] @ units[:new]
        units[new] = unit = unit / np.linalg.norm(unit)
        gained = unit @ residual
        residual -= gained * unit
        along = basis[:new] * unit @ values
        novelty[:new] -= along**2
        overlap[:new] -= gained * along
        if len(terms[new]) < _DEGREE:
            spanned = ((units[: new + 1] * basis[new] @ values) ** 2).sum(axis=0)
            novelty[new] = basis[new] ** 2 @ squares - spanned
            overlap[new] = basis[new] * residual @ values
        gains = overlap**2 / np.where(novelty > _LEAST_NOVELTY, novelty, np.inf)
        if new + 1 == _MOST_TERMS or not gains.any():
            break
        parent, hinge = divmod(int(gains.argmax()), gains.shape[1])
        terms.append((*terms[parent], hinge))
        basis[new + 1] = basis[parent] * values[:, hinge]
    return terms, basis[: len(terms)]


def _prune(basis: np.ndarray, targets: np.ndarray) -> tuple[list[int], np.ndarray]:
    """Drops the least useful term in turn, and keeps the set that cross-validates best."""
    gram, moments = basis @ basis.T + 1e-6 * np.eye(len(basis)), basis @ targets
    kept, fits = list(range(len(basis))), []
    while kept:
        inverse = np.linalg.inv(gram[np.ix_(kept, kept)])
        coefficients = inverse @ moments[kept]
        error = max(targets @ targets - coefficients @ moments[kept], 1e-9)
        freedom = max(1 - _TERM_COST * len(kept) / len(targets), 1e-9)
        fits.append((error / freedom**2, kept.copy(), coefficients))
        del kept[int((coefficients**2 / inverse.diagonal()).argmin())]
    return min(fits, key=lambda fit: fit[0])[1:]

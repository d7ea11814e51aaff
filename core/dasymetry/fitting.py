"""The terms' coefficients, fitted by Gauss and Newton to log count = log Σ weight + error."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..support import Floats, Progress, divide, sparse
from . import priors
from .evidence import SMALL_COUNT, Evidence
from .term import Term

# The errors' standard deviation is sought among these.
_ERRORS = np.geomspace(0.02, 3, 100)
_MOST_STEPS = 30
# No coefficient's logarithm moves further in one step.
_LONGEST_STEP = 2.0
_HALVINGS = 6
# A fall in twice the negative log posterior that is not worth another step.
_SETTLED = 0.02
# A held-out zone's error is capped, or one wild guess would decide the whole score.
_WILDEST_GUESS = 3.0


Choice = tuple[int, ...]
"""For each term, 0 if it is left out, or else which of its priors it has, from 1."""


@dataclass(frozen=True)
class Fit:
    """The result for one choice of terms.

    coefficients: b, for every term.
    level: what its weights are multiplied by, so that all fits' have one mean.
    roots: for every term, the matrix that takes standard normal values to b's uncertainty.
    log_evidence: the log probability of the counts under this choice, up to a constant.
    misses: when each zone's count is predicted from the others. Their mean is the % misplaced.
    """

    choice: Choice
    coefficients: list[Floats]
    level: float
    roots: list[Floats]
    log_evidence: float
    misses: Floats


def factors(terms: Sequence[Term], columns: Sequence[Any], b: Sequence[Floats]) -> list[Floats]:
    """The factor that each term is part of. Those that add up share one and the same array."""
    own = [matrix @ np.exp(each).astype(np.float32) for matrix, each in zip(columns, b)]
    added = [factor for term, factor in zip(terms, own) if term.adds]
    total = np.sum(added, axis=0) if any(factor.any() for factor in added) else None
    shared = np.ones(columns[0].shape[0], dtype=np.float32) if total is None else total
    return [shared if term.adds else factor for term, factor in zip(terms, own)]


def product(terms: Sequence[Term], term_factors: Sequence[Floats]) -> Floats:
    """The weight, in which the shared factor counts once."""
    first_added = next((index for index, term in enumerate(terms) if term.adds), None)
    weights = np.ones(len(term_factors[0]))
    for index, (term, factor) in enumerate(zip(terms, term_factors)):
        if not term.adds or index == first_added:
            weights *= factor
    return weights


class Fitter:
    """Fits any choice of the terms, and remembers each fit."""

    def __init__(self, terms: Sequence[Term], evidence: Evidence, progress: Progress) -> None:
        self.terms = terms
        self.evidence = evidence
        self.columns = [evidence.columns(term) for term in terms]
        self._progress = progress
        self._fits: dict[Choice, Fit] = {}

    def fit(self, choice: Choice) -> Fit:
        """The most probable coefficients of the chosen terms, with the others neutral."""
        if choice not in self._fits:
            self._progress(1 - 0.85 ** len(self._fits))
            self._fits[choice] = _Problem(self, choice, self._progress).solve()
        return self._fits[choice]


class _Problem:
    """The unknowns are standard normal before any zone is seen. The first is the overall level."""

    def __init__(self, fitter: Fitter, choice: Choice, progress: Progress) -> None:
        self._terms, self._evidence = fitter.terms, fitter.evidence
        self._columns = fitter.columns
        self._choice = choice
        self._priors = {i: self._terms[i].priors[n - 1] for i, n in enumerate(choice) if n}
        self._progress = progress
        sizes = [prior.root.shape[1] for prior in self._priors.values()]
        ends = 1 + np.cumsum(sizes, dtype=np.int64)
        self._places = {i: slice(end - n, end) for i, n, end in zip(self._priors, sizes, ends)}
        self._size = 1 + sum(sizes)

    def solve(self) -> Fit:
        unknowns = np.zeros(self._size)
        for _ in range(3):
            unknowns[0] += self._residuals(unknowns).mean() / priors.LEVEL_SPREAD
        for _ in range(_MOST_STEPS):
            self._progress()
            linear = _Linearised(*self._linearised(unknowns), unknowns, self._evidence.whitener)
            unknowns, fall = self._stepped(unknowns, linear)
            if fall < _SETTLED:
                break
        root = linear.posterior_root()
        roots = [
            self._priors[index].root @ root[self._places[index]]
            if index in self._places
            else np.zeros((len(term.neutral), self._size))
            for index, term in enumerate(self._terms)
        ]
        counts = self._evidence.counts
        surprise = linear.held_out_errors().clip(min=-_WILDEST_GUESS)
        guesses = ((counts + SMALL_COUNT) * np.exp(-surprise) - SMALL_COUNT).clip(min=0)
        misses = 50 * np.abs(guesses / guesses.mean() - counts)
        level = float(
            1 / np.add.reduceat(self._unscaled(unknowns)[0], self._evidence.starts).mean()
        )
        coefficients = self._coefficients(unknowns)
        return Fit(self._choice, coefficients, level, roots, linear.log_evidence, misses)

    def _coefficients(self, unknowns: Floats) -> list[Floats]:
        return [
            self._priors[index].mean + self._priors[index].root @ unknowns[self._places[index]]
            if index in self._places
            else term.neutral
            for index, term in enumerate(self._terms)
        ]

    def _amounts(self, unknowns: Floats) -> tuple[Floats, list[Floats]]:
        """The count that is expected of each sampled cell, and each term's factor in it."""
        weights, parts = self._unscaled(unknowns)
        return np.exp(priors.LEVEL_SPREAD * unknowns[0]) * weights, parts

    def _unscaled(self, unknowns: Floats) -> tuple[Floats, list[Floats]]:
        parts = factors(self._terms, self._columns, self._coefficients(unknowns))
        return self._evidence.weights * product(self._terms, parts), parts

    def _residuals(self, unknowns: Floats) -> Floats:
        expected = np.add.reduceat(self._amounts(unknowns)[0], self._evidence.starts)
        return np.log((self._evidence.counts + SMALL_COUNT) / (expected + SMALL_COUNT))

    def _linearised(self, unknowns: Floats) -> tuple[Floats, Floats]:
        """The zones' residuals, and the (zones, unknowns) slopes of their log expected counts."""
        amounts, parts = self._amounts(unknowns)
        expected = np.add.reduceat(amounts, self._evidence.starts)
        slopes = [priors.LEVEL_SPREAD * expected[:, None]]
        coefficients = self._coefficients(unknowns)
        for index, prior in self._priors.items():
            others = divide(amounts, parts[index]).astype(np.float32)
            sums = self._evidence.zone_sums(others) @ self._columns[index]
            sums = sums.toarray() if sparse.issparse(sums) else sums
            slopes.append((sums * np.exp(coefficients[index])) @ prior.root)
        softened = expected + SMALL_COUNT
        residuals = np.log((self._evidence.counts + SMALL_COUNT) / softened)
        return residuals, np.hstack(slopes) / softened[:, None]

    def _stepped(self, unknowns: Floats, linear: _Linearised) -> tuple[Floats, float]:
        """The unknowns after a step that is short enough to help, and how much it helped."""

        def cost(trial: Floats) -> float:
            errors = self._evidence.whitener @ self._residuals(trial)
            return float(errors @ errors / linear.variance + trial @ trial)

        step = linear.optimum() - unknowns
        moves = [self._priors[index].root @ step[place] for index, place in self._places.items()]
        longest = np.abs(np.concatenate([priors.LEVEL_SPREAD * step[:1], *moves])).max()
        step *= _LONGEST_STEP / max(longest, _LONGEST_STEP)
        before = cost(unknowns)
        for _ in range(_HALVINGS):
            fall = before - cost(unknowns + step)
            if fall >= 0:
                return unknowns + step, fall
            step /= 2
        return unknowns, 0.0


class _Linearised:
    """The Gaussian model that touches the true one at these unknowns."""

    def __init__(
        self, residuals: Floats, slopes: Floats, unknowns: Floats, whitener: sparse.csr_matrix
    ) -> None:
        self._whitener = whitener
        self._data = whitener @ (residuals + slopes @ unknowns)
        self._left, sizes, self._right = np.linalg.svd(whitener @ slopes, full_matrices=False)
        self._sizes = sizes
        self._along = along = self._left.T @ self._data
        variances = _ERRORS**2
        totals = sizes**2 + variances[:, None]
        unexplained = self._data @ self._data - along @ along
        costs = (along**2 / totals + np.log(totals)).sum(axis=1)
        costs += unexplained / variances + (len(residuals) - len(sizes)) * np.log(variances)
        costs += (np.log(_ERRORS / priors.USUAL_ERROR) / priors.LOG_ERROR_SPREAD) ** 2
        self.variance = float(variances[costs.argmin()])
        self.log_evidence = float(-costs.min() / 2)
        self._explained = sizes**2 / (sizes**2 + self.variance)

    def optimum(self) -> Floats:
        return self._right.T @ (self._sizes * self._along / (self._sizes**2 + self.variance))

    def posterior_root(self) -> Floats:
        shrinkage = 1 - np.sqrt(1 - self._explained)
        return np.eye(self._right.shape[1]) - (self._right.T * shrinkage) @ self._right

    def held_out_errors(self) -> Floats:
        """Each zone's error when it is predicted from the others, without refitting for each."""
        whitener = self._whitener
        errors = whitener.T @ (self._data - self._left @ (self._explained * self._along))
        precisions = np.asarray(whitener.multiply(whitener).sum(axis=0)).ravel()
        precisions -= (whitener.T @ self._left) ** 2 @ self._explained
        return divide(errors, precisions)

"""The covariates' slopes in the log risk, fitted together with the spatial effect.

By penalised quasi-likelihood: about the risks as they stand, the logarithm of a rate is a linear
model with normal errors. Its solution gives new risks, and so on until they settle.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...geometry import compact_blocks
from ...support import Floats, Progress, special
from ..disc_covariances import DiscCovariances
from ..fitting import GivenParameters
from ..supports import Supports
from ..system import KrigingSystem
from .likelihood import Candidate, slope_prior
from .posterior import BLOCK_ZONES, Observations, Posterior
from .rate_errors import PoissonErrors, SurveyErrors

_MOST_ROUNDS = 12
# The variograms are weighed afresh in these rounds. They are slow to find, and matter little.
_WEIGHING_ROUNDS = 0, 3
# The slopes are averaged over this many variograms. More zones need fewer.
_MOST_DRAWS, _FEWEST_DRAWS = 24, 4
# In the log risk: a longer step could overshoot, and a shorter one is the last.
_LONGEST_STEP = 1.0
_SETTLED = 0.01
# Over the overall rate. An exact estimate near 0 would draw its logarithm down for ever.
_LEAST_RISK = 1e-3


class Coefficient(NamedTuple):
    """What one unit of a covariate adds to the log risk, with its 95% interval."""

    estimate: float
    lower: float
    upper: float

    @property
    def is_clear(self) -> bool:
        """Whether the interval leaves out 0."""
        return self.lower > 0 or self.upper < 0


@dataclass(frozen=True, eq=False)
class Trend:
    """The slopes of the covariates' scores, their covariance, and the zones' fitted risks."""

    slopes: Floats
    covariance: Floats
    risks: Floats

    def coefficients(self, scales: Floats) -> list[Coefficient]:
        """For covariates whose scores are in these units."""
        freedom = len(self.risks) - len(self.slopes) - 1
        reaches = special.stdtrit(freedom, 0.975) * np.sqrt(self.covariance.diagonal())
        ends = self.slopes, self.slopes - reaches, self.slopes + reaches
        return [Coefficient(*each) for each in (np.array(ends) / scales).T.tolist()]


def fit_trend(
    supports: Supports,
    rates: Floats,
    overall_rate: float,
    errors: PoissonErrors | SurveyErrors,
    scores: Floats,
    zone_width: float,
    given: GivenParameters,
    progress: Progress,
) -> Trend:
    """`scores` is (supports, covariates), and may have no columns."""
    logs = np.zeros(len(rates))
    for number, part in progress.part(0.0, 0.9).each(range(_MOST_ROUNDS)):
        # The logarithms are kept times the overall rate, so that a given sill applies to them.
        relative = np.exp(logs)
        data = overall_rate * (logs - 1) + rates / relative
        noise = errors.at(overall_rate * relative) / relative**2
        observed = Observations(supports, data, noise, overall_rate, scores, zone_width)
        if number in _WEIGHING_ROUNDS:
            posterior = Posterior(observed, given, part, is_broad=number > 0)
        (fit,) = _LinearModel(observed).fits([posterior.likeliest()], part)
        steps = np.maximum(fit.logs, np.log(_LEAST_RISK)) - logs
        logs = logs + steps.clip(-_LONGEST_STEP, _LONGEST_STEP)
        if number >= _WEIGHING_ROUNDS[-1] and np.abs(steps).max() < _SETTLED:
            break
    draws = int(np.clip(_MOST_DRAWS * BLOCK_ZONES // len(rates), _FEWEST_DRAWS, _MOST_DRAWS))
    model, candidates = _LinearModel(observed), posterior.draws(draws)
    fits = model.fits(candidates, progress.part(0.9, 0.97))
    if scores.size and len(rates) > BLOCK_ZONES:
        each = progress.part(0.97, 1.0).each(list(zip(fits, candidates)))
        fits = [model.across_blocks(fit, candidate, part) for (fit, candidate), part in each]
    slopes = np.array([fit.slopes for fit in fits])
    disagreements = slopes - slopes.mean(axis=0)
    covariance = np.mean([fit.covariance for fit in fits], axis=0)
    covariance += disagreements.T @ disagreements / len(fits)
    return Trend(slopes.mean(axis=0), covariance, overall_rate * np.exp(logs))


class _Fit(NamedTuple):
    slopes: Floats
    covariance: Floats
    logs: Floats
    # (supports, slopes): what each datum adds to each slope.
    weights: Floats


class _LinearModel:
    """Generalised least squares, in blocks that are taken as independent."""

    def __init__(self, observed: Observations) -> None:
        self._supports, self._noise, self._unit = observed.supports, observed.noise, observed.mean
        ones = np.ones(len(observed.rates))
        self._columns = np.column_stack([ones, observed.scores, observed.rates])

    def fits(self, candidates: list[Candidate], progress: Progress) -> list[_Fit]:
        """Under each of these."""
        weighted = np.empty((len(candidates), *self._columns.shape))
        for _, block in progress.through(compact_blocks(self._supports.centres, BLOCK_ZONES)):
            approximation = DiscCovariances(self._supports, block)
            for number, (variogram, own_variance) in enumerate(candidates):
                covariances = approximation.of_data(variogram, self._noise[block] + own_variance)
                weighted[number, block] = np.linalg.solve(covariances, self._columns[block])
        return list(map(self._fit, weighted))

    def across_blocks(self, fit: _Fit, candidate: Candidate, progress: Progress) -> _Fit:
        """With the slopes' true covariance: a smooth pattern runs on from one block to the next."""
        variogram, own_variance = candidate
        system = KrigingSystem(self._supports, variogram, self._noise + own_variance, progress)
        covariance = fit.weights.T @ np.column_stack(list(map(system.product, fit.weights.T)))
        prior = slope_prior(len(fit.slopes), 1.0)[1:, 1:]
        return fit._replace(covariance=covariance + fit.covariance @ prior @ fit.covariance)

    def _fit(self, weighted: Floats) -> _Fit:
        """From the columns, times the inverse of their covariances."""
        sums = self._columns.T @ weighted
        covariance = np.linalg.inv(sums[:-1, :-1] + slope_prior(len(sums) - 2, self._unit))
        effects = covariance @ sums[:-1, -1]
        errors: Floats = self._noise * (weighted[:, -1] - weighted[:, :-1] @ effects)
        logs: Floats = (self._columns[:, -1] - errors) / self._unit
        weights = weighted[:, :-1] @ covariance[:, 1:] / self._unit
        return _Fit(effects[1:] / self._unit, covariance[1:, 1:] / self._unit**2, logs, weights)

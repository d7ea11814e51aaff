"""Noisy rates kriged under each plausible variogram, and the results taken together."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...support import NORMAL_95, Floats, Integers, Progress
from ..analysis import Analysis
from ..preconditioner import NoisyInverses
from ..system import SLACK, KrigingSystem
from ..uncertainty import Uncertainty, can_be_exact, kriging_uncertainty
from ..variogram import Model, Variogram
from .likelihood import Candidate
from .noisy_uncertainty import noisy_uncertainty
from .posterior import typical_of
from .rates import FittedRates


@dataclass(frozen=True, eq=False)
class Estimates:
    """The risk that the covariates leave, in some places, and its variance.

    `scores` is (places, covariates): what the same kriging makes of the covariates.
    """

    values: Floats
    variances: Floats
    scores: Floats

    def scaled(self, fitted: FittedRates, scores: Floats) -> tuple[Floats, Floats]:
        """The risks where the covariates have these scores, and their standard deviations."""
        # A wrong slope matters only as far as the kriging does not make up for it.
        gaps = scores - self.scores
        in_logs = np.sqrt(((gaps @ fitted.trend.covariance) * gaps).sum(axis=1))
        # An uncertain logarithm reaches much farther up than down, and the interval must get there.
        of_slopes = (self.values * np.expm1(NORMAL_95 * in_logs) / NORMAL_95) ** 2
        factors = fitted.factors(scores)
        return factors * self.values, factors * np.sqrt(self.variances + of_slopes)


@dataclass(frozen=True, eq=False)
class KrigedRates:
    """In the cells that were asked for, and in the supports. The variogram is a typical one."""

    cells: Estimates
    zones: Estimates
    variogram: Variogram
    analysis: Analysis
    uncertainty: Uncertainty


def krige_rates(
    fitted: FittedRates, cells: Integers, owners: Integers, progress: Progress
) -> KrigedRates:
    """`owners` has the support of each flat cell, or NO_SUPPORT."""
    supports, data, noise = fitted.rates.supports, fitted.data, fitted.noise
    analysis = Analysis(supports, data, noise, progress)
    typical, inverses = typical_of(fitted.posterior.variograms), None
    if typical.model != Model.GAUSSIAN:
        inverses = NoisyInverses(supports, typical, SLACK, progress)

    def in_cells_and_zones(field: Floats) -> Floats:
        return np.append(field.ravel()[cells], supports.weights @ field.ravel())

    variograms, found = [], []
    for variogram, part in progress.part(0.0, 0.5).each(fitted.posterior.variograms):
        system, field = analysis.solve(variogram, part, inverses)
        variograms.append(system.variogram)
        found.append(in_cells_and_zones(field))
    values, disagreements = np.mean(found, axis=0), np.var(found, axis=0)
    typical = typical_of(variograms)

    scores = np.empty((len(values), fitted.scores.shape[1]))
    if scores.size:
        system = KrigingSystem(supports, typical, noise, progress, inverses)
    for number, part in progress.part(0.5, 0.55).each(range(scores.shape[1])):
        scores[:, number] = in_cells_and_zones(system.predict(fitted.scores[:, number], part)[0])

    of_cells, of_zones = slice(len(cells)), slice(len(cells), None)
    assessing, is_given = progress.part(0.55, 1.0), len(variograms) == 1
    if is_given and can_be_exact(len(supports), len(cells)):
        uncertainty = kriging_uncertainty(system, data, cells, owners, assessing)
    else:
        true_noise = noise if is_given else fitted.true_noise(values[of_zones])
        # A Gaussian model may have been roughened.
        candidates = [
            Candidate(replace(variogram, rough_share=typical.rough_share), own_variance)
            for variogram, own_variance in fitted.posterior.with_zone_effects
        ]
        uncertainty = noisy_uncertainty(
            supports, candidates, data, noise, true_noise, cells, assessing
        )
    variances = disagreements + np.append(uncertainty.cell_variances, uncertainty.zone_variances)
    in_cells, in_zones = (
        Estimates(values[each], variances[each], scores[each]) for each in (of_cells, of_zones)
    )
    return KrigedRates(in_cells, in_zones, typical, analysis, uncertainty)

"""The zones' rates made ready to krige: the covariates' part taken out, and their noise found."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...support import Floats, Progress
from ..fitting import GivenParameters
from ..supports import Supports
from .posterior import Observations, Posterior, PosteriorSummary
from .rate_errors import PoissonErrors, SurveyErrors
from .trend import Trend, fit_trend

# A zone whose estimate is near zero may well have more risk than that, and so more noise.
_LEAST_RELATIVE_RISK = 0.3


@dataclass(frozen=True, eq=False)
class Rates:
    """Each support's cases and people at risk. The median zone's width is in cells."""

    supports: Supports
    cases: Floats
    at_risk: Floats
    survey: SurveyErrors | None
    zone_width: float

    @property
    def overall(self) -> float:
        """All the cases over all the people."""
        return float(self.cases.sum() / self.at_risk.sum())


@dataclass(frozen=True, eq=False)
class FittedRates:
    """`data` are the rates over their `factors`, and `noise` is the variance of those.

    That is the variance at the overall rate. At the zones' own, the low would outweigh the high.
    `scores` are the supports' covariates. `offset` makes the factors average 1 over the people.
    """

    rates: Rates
    scores: Floats
    trend: Trend
    offset: float
    data: Floats
    noise: Floats
    posterior: PosteriorSummary

    def factors(self, scores: Floats) -> Floats:
        """What covariates with these rows of scores multiply the risk by."""
        return np.exp(scores @ self.trend.slopes - self.offset)

    def true_noise(self, estimates: Floats) -> Floats:
        """The data's variances at the zones' own risks: twice the risk is twice as noisy."""
        if self.rates.survey is not None:
            return self.rates.survey.at(self.trend.risks) / self.factors(self.scores) ** 2
        return self.noise * (estimates / self.rates.overall).clip(min=_LEAST_RELATIVE_RISK)


def fit_rates(
    rates: Rates, scores: Floats, given: GivenParameters, progress: Progress
) -> FittedRates:
    """A variogram that is given whole takes a survey's margins as they are."""
    supports, overall, raw = rates.supports, rates.overall, rates.cases / rates.at_risk
    survey, errors = rates.survey, rates.survey or PoissonErrors(rates.at_risk)
    mends_margins = survey is not None and not (given.sill and given.range)
    trend = Trend(np.zeros(0), np.zeros((0, 0)), np.full(len(raw), overall))
    fitting = 0.0
    if scores.size or mends_margins:
        fitting = 0.7
        part = progress.part(0.0, fitting)
        trend = fit_trend(supports, raw, overall, errors, scores, rates.zone_width, given, part)
    offset = float(np.log(np.average(np.exp(scores @ trend.slopes), weights=rates.at_risk)))
    factors = np.exp(scores @ trend.slopes - offset)
    if survey is None:
        variances = errors.at(overall * factors)
    else:
        variances = (
            survey.as_if(overall * factors, trend.risks) if mends_margins else survey.as_published()
        )
    data = raw / factors
    noise = variances / factors**2
    part = progress.part(fitting, 1.0)
    observed = Observations(supports, data, noise, overall, scores, rates.zone_width)
    posterior = Posterior(observed, given, part).summary()
    return FittedRates(rates, scores, trend, offset, data, noise, posterior)

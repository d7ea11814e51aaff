"""The point variogram from zone data, by deconvolution.

The parameters are those whose zone-averaged variogram best matches the empirical one.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..support import Floats, InputError, Integers, checked_option
from .empirical import Empirical
from .supports import Supports
from .variogram import Model, Variogram

# Fewer zones than this give hardly one pair for each class of distance.
_FEWEST_ZONES_TO_FIT = 8
# In equal ratios. On a map a hundred zones across they lie about 5% apart.
_RANGES_TRIED = 120
# The Gaussian model is fragile, so it must fit this much better to be picked.
_GAUSSIAN_HANDICAP = 2.0
# The least standard deviation, over the largest datum. None at all would make the system
# singular, though any gives the same flat surface.
_LEAST_DEVIATION = 1e-6
# Yoo, Kyriakidis and Tobler (2010) recommend a tenth of the smallest support's length for kappa.
_KAPPAS_IN_SMALLEST_SUPPORT = 10
# Their equation 9 divides by the log of the map's size over a zone's, which for one zone is 0.
# This is its value for two equal zones.
_LEAST_LOG_RATIO = math.log(2)
# The alpha of a population's logarithm, which a few zones cannot reveal, is seldom under this.
_USUAL_LEAST_ALPHA = 0.06
# An exponential distribution has a skewness of 2. A normal one with this deviation is negative a
# tenth of the time.
_MOST_SKEWNESS = 1.5
_WIDEST_OVER_MEAN = 0.8
_MODELS_WITH_A_SILL = Model.EXPONENTIAL, Model.SPHERICAL, Model.GAUSSIAN


@dataclass(frozen=True)
class GivenParameters:
    """The parts of the variogram that the user has fixed. None is left to the fit.

    kappa: de Wijs's, in cells, where point data fix it.
    are_levels: the data are no densities, so what is usual for a population does not apply.
    """

    model: Model = Model.AUTOMATIC
    range: float | None = None
    sill: float | None = None
    nugget: float = 0.0
    kappa: float | None = None
    are_levels: bool = False

    def checked(self) -> GivenParameters:
        """The same parameters, unless no variogram can have them."""
        for name, number in ("range", self.range), ("sill", self.sill):
            if number is not None and not 0 < number < math.inf:
                raise InputError(f"The {name} must be above zero, not {number}.")
        if not 0 <= self.nugget < math.inf:
            raise InputError(f"The nugget must not be negative, but is {self.nugget}.")
        return replace(self, model=checked_option(Model, self.model))

    def in_cells(self, cell_size: float, value_factor: float) -> GivenParameters:
        """The parameters for distances in cells, and values `value_factor` times the user's."""
        return replace(
            self,
            range=None if self.range is None else self.range / cell_size,
            sill=None if self.sill is None else self.sill * value_factor**2,
            nugget=self.nugget * value_factor**2,
        )


def fit(
    empirical: Callable[[], Empirical],
    supports: Supports,
    data: Floats,
    given: GivenParameters,
) -> Variogram:
    """The variogram with the given parameters, and the rest filled in from the data."""
    sizes = supports.sizes[: supports.zone_count]
    least_variance = (_LEAST_DEVIATION * (np.abs(data).max() or 1.0)) ** 2
    of_zones = data[: len(sizes)]
    variance = max(float(np.var(of_zones, ddof=1)) if len(sizes) > 1 else 0.0, least_variance)
    de_wijs = _de_wijs(sizes, variance, given)
    automatic = given.model == Model.AUTOMATIC
    can_fit = len(sizes) >= _FEWEST_ZONES_TO_FIT
    if given.model == Model.DE_WIJS or (automatic and not can_fit and given.range is None):
        return de_wijs

    is_free = automatic and given.range is None and given.sill is None
    unit_de_wijs = replace(de_wijs, sill=1.0, nugget=0.0)
    if is_free and is_skewed(of_zones):
        # A few cities would pass for a short range. Beyond that range a surface returns to the
        # mean, which would raise a rim along the outer edge of empty country.
        return _fit_sill(empirical(), unit_de_wijs, given, least_variance).variogram

    models = _MODELS_WITH_A_SILL if automatic else (given.model,)
    diagonal = math.hypot(*supports.shape)
    all_given = given.sill and given.range and not automatic
    if all_given or not can_fit:
        sill = given.sill or variance
        return Variogram(models[0], sill, given.range or diagonal / 2, given.nugget)

    # Zones cannot tell apart ranges below their own width, nor those far beyond the map.
    zone_width = math.sqrt(np.median(sizes))
    ranges = [given.range] if given.range else np.geomspace(zone_width, 2 * diagonal, _RANGES_TRIED)
    candidates = [Variogram(model, 1.0, float(each)) for model in models for each in ranges]
    if is_free:
        candidates.append(unit_de_wijs)
    fits = [_fit_sill(empirical(), candidate, given, least_variance) for candidate in candidates]
    return min(fits, key=lambda each: each.misfit).variogram


def fit_logarithms(
    empirical: Callable[[], Empirical], supports: Supports, data: Floats, given: GivenParameters
) -> Variogram:
    """As `fit`, but de Wijs's model unless another is asked for: it is the law of logarithms."""
    is_free = given.model == Model.AUTOMATIC and given.range is None
    if given.model != Model.DE_WIJS and not is_free:
        return fit(empirical, supports, data, given)
    papers = fit(empirical, supports, data, replace(given, model=Model.DE_WIJS))
    if given.sill:
        return papers
    if supports.zone_count < _FEWEST_ZONES_TO_FIT:
        # Equation 9 has a ratio of areas where the variogram has one of lengths.
        least = 0.0 if given.are_levels else _USUAL_LEAST_ALPHA
        return replace(papers, sill=max(2 * papers.sill, least))
    unit = replace(papers, sill=1.0, nugget=0.0)
    return _fit_sill(empirical(), unit, given, papers.sill).variogram


def is_skewed(densities: Floats) -> bool:
    """Whether these are too lopsided to be taken as normally distributed."""
    mean, deviation = densities.mean(), densities.std()
    if deviation <= _LEAST_DEVIATION * abs(mean):
        return False
    skewness = np.mean(((densities - mean) / deviation) ** 3)
    is_wide = densities.min() >= 0 and deviation > _WIDEST_OVER_MEAN * mean
    return bool(abs(skewness) > _MOST_SKEWNESS or is_wide)


def kappa_of(sizes: Integers) -> float:
    """De Wijs's kappa, in cells, for zones of these numbers of cells."""
    return math.sqrt(sizes.min()) / _KAPPAS_IN_SMALLEST_SUPPORT


def _de_wijs(sizes: Integers, variance: float, given: GivenParameters) -> Variogram:
    """Alpha from equation 9 of Yoo, Kyriakidis and Tobler (2010), with the mean log ratio."""
    log_ratio = float(np.log(sizes.sum() / sizes).mean())
    alpha = variance / 3 / max(log_ratio, _LEAST_LOG_RATIO)
    kappa = given.kappa or kappa_of(sizes)
    return Variogram(Model.DE_WIJS, given.sill or alpha, kappa, given.nugget)


@dataclass(frozen=True)
class _Fit:
    variogram: Variogram
    misfit: float


def _fit_sill(
    empirical: Empirical, candidate: Variogram, given: GivenParameters, least_sill: float
) -> _Fit:
    """A candidate of unit sill, scaled to the empirical variogram by weighted least squares."""
    # Short lags matter most to kriging.
    weights = empirical.pairs / empirical.lags**2
    per_sill = empirical.averaged(candidate)
    nugget_alone = replace(candidate, sill=0.0, nugget=given.nugget)
    above_nugget = empirical.semivariances - empirical.averaged(nugget_alone)
    best_sill = float(weights @ (per_sill * above_nugget) / (weights @ per_sill**2 or 1))
    sill = given.sill or max(best_sill, least_sill)
    misfit = float(weights @ (sill * per_sill - above_nugget) ** 2)
    if candidate.model == Model.GAUSSIAN:
        misfit *= _GAUSSIAN_HANDICAP
    return _Fit(replace(candidate, sill=sill, nugget=given.nugget), misfit)

"""What both kinds of kriging share: choose a variogram, solve, and say how sure the result is."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..gridding import Grid
from ..support import NORMAL_95, Floats, InputError, Integers, IsoplethError, Progress, Wording
from .empirical import Empirical, empirical_variogram
from .fitting import GivenParameters, fit, fit_logarithms
from .preconditioner import NoisyInverses
from .supports import Supports
from .system import SOLVED, KrigingSystem
from .uncertainty import Uncertainty
from .variogram import Model, Variogram

# Limits of time and memory, not of the method. The messages of `check_size` say why.
MAX_ZONES = 100_000
MAX_CELLS = 12_000_000
# A Gaussian model's system is nearly singular. These shares of its sill are made exponential in
# turn, until it can be solved.
_ROUGH_SHARES = (0.0, 1e-6, 1e-4, 1e-2, 0.1, 1.0)
# Without an exact inverse, less roughness than this is never enough.
_LEAST_ITERATIVE_ROUGH_SHARE = 1e-3
# A Gaussian surface that leaves the data's range by more than this many times its width is ringing.
_OVERSHOOT = 1.5
# Over the largest datum: equal data have a range of no width, and rounding is not ringing.
_ROUNDING = 1e-9


@dataclass(frozen=True)
class CrossValidation:
    """The zones' errors: the others' prediction less the datum, in the surface's values.

    mean_squared_standardised_error: each error is over its standard deviation. 1 for a true model.
    share_within_interval: of the zones, in their 95% intervals. 0.95 for a true model.
    share_of_highest_within_interval: of the tenth whose data are highest. Skewed data can pass the
        test above with intervals that are far too wide for most zones, and too narrow for these.
    """

    mean_error: float
    mean_absolute_error: float
    root_mean_square_error: float
    mean_squared_standardised_error: float
    share_within_interval: float
    share_of_highest_within_interval: float


@dataclass(frozen=True, eq=False)
class Diagnostics:
    """How well the variogram fits.

    Values are counts per squared coordinate unit, or rates for Poisson kriging. By class of
    distance, each of shape (classes,):

    lags: the mean distance between the zones' centres, in coordinate units.
    empirical: the zones' variogram, in squared values; for rates, less their Poisson noise.
    averaged: the model's prediction of that.
    pairs: the number of pairs of zones.

    For each zone in the kriging system, all of one length:

    zones: its index among the input's zones.
    observed: its value; if it holds points, that of its other cells.
    left_out: the other zones' prediction of that value, or NaN if there are no others.
    left_out_deviations: the standard deviation of that prediction's error.

    of_points: as `cross_validation`, for each cell with point data; or None if there are none.
    """

    lags: Floats
    empirical: Floats
    averaged: Floats
    pairs: Integers
    zones: Integers
    observed: Floats
    left_out: Floats
    left_out_deviations: Floats
    of_points: CrossValidation | None = None

    def cross_validation(self) -> CrossValidation | None:
        """The leave-one-out errors summed up, or None if others can predict no zone."""
        known = np.isfinite(self.left_out) & (self.left_out_deviations > 0)
        if not known.any():
            return None
        errors = self.left_out[known] - self.observed[known]
        standardised = errors / self.left_out_deviations[known]
        is_within = np.abs(standardised) <= NORMAL_95
        observed = self.observed[known]
        is_high = observed >= np.percentile(observed, 90)
        return CrossValidation(
            mean_error=float(errors.mean()),
            mean_absolute_error=float(np.abs(errors).mean()),
            root_mean_square_error=float(np.sqrt(np.mean(errors**2))),
            mean_squared_standardised_error=float(np.mean(standardised**2)),
            share_within_interval=float(is_within.mean()),
            share_of_highest_within_interval=float(is_within[is_high].mean()),
        )


def check_size(zone_count: int, grid: Grid) -> None:
    """Refuse at once what would take too long or too much memory."""
    if zone_count > MAX_ZONES:
        raise InputError(
            Wording(
                "Kriging can handle at most {limit} zones, and there are {count}. Use "
                "Pycnophylactic interpolation, or split the layer.",
                limit=MAX_ZONES,
                count=zone_count,
            )
        )
    if grid.size > MAX_CELLS:
        raise InputError(
            Wording(
                "Kriging can handle at most {limit} cells, and this grid has {count}. Use a larger "
                "cell size.",
                limit=MAX_CELLS,
                count=grid.size,
            )
        )


def check_point_count(zone_count: int, cell_count: int) -> None:
    """Each cell with point data costs as much as a zone."""
    if zone_count + cell_count > MAX_ZONES:
        raise InputError(
            Wording(
                "Kriging can handle at most {limit} zones and cells with known points in total, "
                "and there are {count}. Use fewer points, or a larger cell size.",
                limit=MAX_ZONES,
                count=zone_count + cell_count,
            )
        )


class Analysis:
    """Data on their supports. `noise` is each datum's own error variance, if it has any."""

    def __init__(
        self, supports: Supports, data: Floats, noise: Floats | None, progress: Progress
    ) -> None:
        self.data = data
        self._supports = supports
        self._noise = noise
        self._progress = progress
        self._empirical: Empirical | None = None

    def fitted(self, given: GivenParameters, as_logarithms: bool = False) -> Variogram:
        """The variogram with these parameters, and the rest by deconvolution."""
        if as_logarithms:
            return fit_logarithms(self.empirical, self._supports, self.data, given)
        return fit(self.empirical, self._supports, self.data, given)

    def empirical(self) -> Empirical:
        """The zones' variogram, which is worked out only if it is needed."""
        if self._empirical is None:
            self._empirical = empirical_variogram(
                self._supports, self.data, self._noise, self._progress
            )
        return self._empirical

    def diagnostics(
        self,
        variogram: Variogram,
        zones: Integers,
        uncertainty: Uncertainty,
        cell_size: float,
        value_factor: float,
    ) -> Diagnostics:
        """The fit and the leave-one-out errors, in map units and `value_factor` times the data."""
        empirical = self.empirical()
        return Diagnostics(
            lags=empirical.lags * cell_size,
            empirical=empirical.semivariances * value_factor**2,
            averaged=empirical.averaged(variogram) * value_factor**2,
            pairs=empirical.pairs,
            zones=zones,
            observed=self.data[: len(uncertainty.left_out)] * value_factor,
            left_out=uncertainty.left_out * value_factor,
            left_out_deviations=np.sqrt(np.abs(uncertainty.left_out_variances)) * value_factor,
        )

    def solve(
        self, variogram: Variogram, progress: Progress, inverses: NoisyInverses | None = None
    ) -> tuple[KrigingSystem, Floats]:
        """The system and its raster, with no more roughness than a stable solution needs."""
        rough_shares = _ROUGH_SHARES if variogram.model == Model.GAUSSIAN else (0.0,)
        noise = np.zeros(len(self.data)) if self._noise is None else self._noise
        for rough_share in rough_shares:
            roughened = replace(variogram, rough_share=rough_share)
            system = KrigingSystem(self._supports, roughened, noise, progress, inverses)
            if 0 < rough_share < _LEAST_ITERATIVE_ROUGH_SHARE and not system.is_small:
                continue
            field, residual = system.predict(self.data, progress)
            is_last = rough_share == rough_shares[-1]
            if residual <= SOLVED and (is_last or not self._is_ringing(field)):
                return system, field
        raise IsoplethError(
            Wording(
                "The kriging system could not be solved. Try a shorter range, a nugget, or the "
                "de Wijs model."
            )
        )

    def _is_ringing(self, field: Floats) -> bool:
        values = field.ravel()[self._supports.weights.indices]
        margin = _OVERSHOOT * np.ptp(self.data) + _ROUNDING * np.abs(self.data).max()
        too_low = values.min() < self.data.min() - margin
        too_high = values.max() > self.data.max() + margin
        return bool(too_low or too_high)

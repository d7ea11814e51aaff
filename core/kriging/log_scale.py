"""Kriging of the logarithm of density, since densities differ by ratios.

The density is exp(u), and u is the kriged field with given means over the zones.
"""

from __future__ import annotations

import math

import numpy as np

from ..pycnophylaxis import match_log_densities
from ..support import Floats, Progress, divide, spatial
from .analysis import Analysis
from .areal_data import ArealData
from .fitting import GivenParameters

# Priors, chosen by the `accuracy` and `inference` benchmarks.
# A zone under this share of the median density is a park, an airport or a desert. Taken at its
# word, it would push its neighbours' people into false peaks.
_NEARLY_EMPTY = 0.3
# The variogram sees densities down to this share of the median.
_LEAST_SEEN = 0.05
# A fitted sill is carried from between the zones to within them, which is as unsure as a variance
# from a sample with this many degrees of freedom. Each simulation draws its own.
_SILL_FREEDOM = 12
# Zero has no logarithm, so a zero edge is this share of the nearest zone's density.
_EDGE_SHARE = 0.05
# Likewise a point is kriged as if it had at least this share of its own zone's density.
_LEAST_POINT_SHARE = 0.05
# A zone that nearly fills its ceiling rises no further than this, or it would draw its neighbours'
# people to its border.
_HIGHEST_RISE = 1.0

# The solver. Far beyond any real variance, and short of overflow.
_LARGEST_VARIANCE = 100
# A kriged field overshoots less than a screened one, and each round costs more.
_DAMPING = 0.7
# Each round's solve need only shrink its residual by this much, since the next round corrects it.
_FIRST_ACCURACY, _ROUND_ACCURACY = 0.03, 0.4
# Of the logarithms. A simulation's own roughness hides a larger step at a border.
_TOLERANCE, _SIMULATED_TOLERANCE = 0.01, 0.05


class LogScale:
    """The zones' counts, kriged as logarithms. `analysis` holds those, and `system` solves them."""

    def __init__(self, areal: ArealData, given: GivenParameters, progress: Progress) -> None:
        self._areal = areal
        self._is_sill_fitted = given.sill is None
        # The floor that steadies the surface would hide how much densities vary.
        seen = _logarithms(areal, _LEAST_SEEN)
        self.analysis = Analysis(areal.supports_to_fit(), seen, None, progress)
        variogram = self.analysis.fitted(given, as_logarithms=True)
        self._levels = _logarithms(areal, _NEARLY_EMPTY)
        floored = Analysis(areal.supports, self._levels, None, progress)
        self.system, self._field = floored.solve(variogram, progress.part(0.2, 1.0))

    def predict(self, progress: Progress) -> Floats:
        """The field on the labelled cells."""
        return self._matched(self._field, self._levels, _TOLERANCE, progress)

    def simulate(self, generator: np.random.Generator, progress: Progress) -> Floats:
        """The field on the labelled cells in one simulation."""
        system = self.system
        field = system.unconditional(generator)
        if self._is_sill_fitted:
            field *= math.sqrt(_SILL_FREEDOM / generator.chisquare(_SILL_FREEDOM))
        means = self._levels - self._excesses(field)
        misfits = means - system.supports.weights @ field.ravel()
        field += system.approximate(misfits, _FIRST_ACCURACY, progress.part(0.0, 0.3))
        return self._matched(field, means, _SIMULATED_TOLERANCE, progress.part(0.3, 1.0))

    def _matched(
        self, field: Floats, first_means: Floats, tolerance: float, progress: Progress
    ) -> Floats:
        system = self.system

        def measure(field: Floats) -> tuple[Floats, Floats]:
            losses = self._areal.ceiling_losses(field).clip(max=_HIGHEST_RISE)
            return system.supports.weights @ field.ravel(), self._excesses(field) - losses

        def move(field: Floats, steps: Floats) -> Floats:
            return field + system.approximate(steps, _ROUND_ACCURACY, progress.part(0.0, 0.0))

        field = match_log_densities(
            field, measure, move, self._levels, first_means, progress, tolerance, _DAMPING
        )
        return self._areal.in_proportion(field)

    def _excesses(self, field: Floats) -> Floats:
        """By how much the logarithm of each support's mean density is above its mean of u."""
        weights = self._areal.supports.weights
        starts = weights.indptr[:-1]
        values = field.ravel()[weights.indices]
        peaks = np.maximum.reduceat(values, starts)
        below_peak = values - peaks.repeat(self._areal.supports.sizes)
        mean_densities = np.add.reduceat(weights.data * np.exp(below_peak), starts)
        return np.log(mean_densities) - np.add.reduceat(weights.data * below_peak, starts)


def lognormal_deviations(counts: Floats, log_variances: Floats, totals: Floats) -> Floats:
    """The standard deviations of counts with these means, which cannot exceed their totals."""
    lognormal = counts * np.expm1(log_variances.clip(max=_LARGEST_VARIANCE))
    # No quantity between 0 and a limit has a variance above its mean times the room over that.
    room = (totals - counts).clip(min=0)
    return np.sqrt(counts * np.minimum(lognormal, room))


def _logarithms(areal: ArealData, least_share: float) -> Floats:
    """Of each support's density, or of this share of the median density if that is more."""
    supports = areal.supports
    starts = [supports.zone_count, supports.observed_count]
    densities, of_points, _ = np.split(areal.data, starts)
    populated = areal.zone_means[areal.zone_means > 0]
    floor = least_share * np.median(populated) if len(populated) else 1.0
    levels = np.log(densities.clip(min=floor))
    # A point keeps its ratio to a zone that the floor has raised.
    around = areal.zone_means[areal.point_zones]
    ratios = divide(of_points, around, 1.0).clip(min=_LEAST_POINT_SHARE)
    levels = np.append(levels, np.log(ratios * around.clip(min=floor)))
    zone_centres, _, edge_cells = np.split(supports.centres, starts)
    if not len(edge_cells):
        return levels
    _, nearest = spatial.cKDTree(zone_centres).query(edge_cells)
    return np.append(levels, levels[nearest] + math.log(_EDGE_SHARE))

"""What both kinds of kriging share: choose a variogram, solve, and say how sure the result is."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..gridding import Grid
from ..support import Floats, InputError, Integers, IsoplethError, Progress, Wording, checked_option
from .fitting import Empirical, Wishes, empirical_variogram, fit
from .supports import Supports
from .system import SOLVED, KrigingSystem
from .uncertainty import Uncertainty
from .variogram import Model, Variogram

MAX_ZONES = 100_000
MAX_CELLS = 12_000_000
_ROUGH_SHARES = (0.0, 1e-6, 1e-4, 1e-2, 0.1, 1.0)
# A Gaussian surface that leaves the data's range by more than this many times its width is ringing.
_OVERSHOOT = 1.5


@dataclass(frozen=True, eq=False)
class Diagnostics:
    """How well the model fits, in the zones' coordinates and the surface's values.

    lags, empirical, averaged, pairs: by class of distance, the zones' variogram, the model's
        prediction of it, and the number of pairs of zones.
    zones, observed, left_out, left_out_deviations: for each zone in the system, its datum, the
        other zones' prediction of it, and that prediction's standard deviation.
    """

    lags: Floats
    empirical: Floats
    averaged: Floats
    pairs: Integers
    zones: Integers
    observed: Floats
    left_out: Floats
    left_out_deviations: Floats


def check_size(zone_count: int, grid: Grid) -> None:
    """Refuse at once what would take too long or too much memory."""
    if zone_count > MAX_ZONES:
        raise InputError(
            Wording(
                "Kriging puts every zone in one system, and takes at most {limit} zones, not "
                "{count}. Use the pycnophylactic surface, or split the layer.",
                limit=MAX_ZONES,
                count=zone_count,
            )
        )
    if grid.size > MAX_CELLS:
        raise InputError(
            Wording(
                "Kriging transforms four times the grid at each step, and takes at most {limit} "
                "cells, not {count}. Use a larger cell size.",
                limit=MAX_CELLS,
                count=grid.size,
            )
        )


def checked_wishes(
    model: Model,
    reach: float | None,
    sill: float | None,
    nugget: float,
    cell_size: float,
    value: float,
) -> Wishes:
    """The user's parameters in cells, and in values `value` times theirs."""
    for name, number in ("range", reach), ("sill", sill):
        if number is not None and not 0 < number < math.inf:
            raise InputError(f"The {name} must be above zero, not {number}.")
    if not 0 <= nugget < math.inf:
        raise InputError(f"The nugget must not be negative, but is {nugget}.")
    return Wishes(
        checked_option(Model, model),
        reach and reach / cell_size,
        sill and sill * value**2,
        nugget * value**2,
    )


class Analysis:
    """A fitted and solved system. `field` is the kriged raster."""

    def __init__(
        self,
        supports: Supports,
        data: Floats,
        noise: Floats | None,
        wishes: Wishes,
        progress: Progress,
    ) -> None:
        self.data, self._supports, self._noise, self._progress = data, supports, noise, progress
        self._empirical: Empirical | None = None
        variogram = fit(self.empirical, supports, data, noise, wishes)
        progress(0.2)
        shares = _ROUGH_SHARES if variogram.model == Model.GAUSSIAN else (0.0,)
        noise = np.zeros(len(data)) if noise is None else noise
        for share in shares:
            self.system = KrigingSystem(
                supports, replace(variogram, rough_share=share), noise, progress
            )
            # Without an exact inverse, so little roughness is never enough.
            if 0 < share < 1e-3 and not self.system.is_small:
                continue
            self.field, residual = self.system.predict(data, progress.part(0.3, 1.0))
            if residual <= SOLVED and (share == shares[-1] or not self._rings()):
                return
        raise IsoplethError(
            Wording(
                "The kriging system could not be solved. Try a shorter range, a nugget, or the "
                "de Wijs model."
            )
        )

    def empirical(self) -> Empirical:
        """The zones' variogram, which is worked out only if it is needed."""
        if self._empirical is None:
            self._empirical = empirical_variogram(
                self._supports, self.data, self._noise, self._progress
            )
        return self._empirical

    def diagnostics(
        self, zones: Integers, sureness: Uncertainty, length: float, value: float
    ) -> Diagnostics:
        """The fit and the leave-one-out errors, with distances and values times these factors."""
        empirical = self.empirical()
        return Diagnostics(
            empirical.lags * length,
            empirical.values * value**2,
            empirical.averaged(self.variogram) * value**2,
            empirical.pairs,
            zones,
            self.data[: len(zones)] * value,
            sureness.left_out * value,
            np.sqrt(np.abs(sureness.left_out_variances)) * value,
        )

    @property
    def variogram(self) -> Variogram:
        """The variogram that was used."""
        return self.system.variogram

    def _rings(self) -> bool:
        values, slack = (
            self.field.ravel()[self._supports.weights.indices],
            _OVERSHOOT * np.ptp(self.data),
        )
        slack += 1e-9 * np.abs(self.data).max()
        return bool(
            values.min() < self.data.min() - slack or values.max() > self.data.max() + slack
        )

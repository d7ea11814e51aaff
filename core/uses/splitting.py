"""The ways to split each source's count among its pieces."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..cartogram import cartogram_surface
from ..dasymetry import Covariate, Dasymetric, dasymetric
from ..geometry import Zones, select_or_none
from ..gridding import Grid, Surface, extend_outward
from ..kriging import area_to_point_kriging
from ..pycnophylaxis import pycnophylactic
from ..support import Floats, InputError, Progress, Wording
from .pieces import Overlay


class Method(IntEnum):
    """What a count is taken to follow within its zone.

    >>> from isopleth.core import Method
    >>> Method.AREA_WEIGHTING.value
    1
    """

    PYCNOPHYLACTIC = 0
    AREA_WEIGHTING = 1
    CARTOGRAM = 2
    KRIGING = 3
    BEST_ESTIMATE = 4

    @property
    def takes_negative_counts(self) -> bool:
        """No zone can have a negative area on a cartogram, and no negative count a logarithm."""
        return self not in (Method.CARTOGRAM, Method.BEST_ESTIMATE)


METHOD_TITLES = {
    Method.PYCNOPHYLACTIC: Wording("Pycnophylactic surface"),
    Method.AREA_WEIGHTING: Wording("Area weighting"),
    Method.CARTOGRAM: Wording("Cartogram density"),
    Method.KRIGING: Wording("Area-to-point kriging"),
    Method.BEST_ESTIMATE: Wording("Best estimate"),
}


@dataclass(frozen=True, eq=False)
class Split:
    """Each piece's amount, NaN if its source's count is missing; and the surface, if any.

    `shares` is each piece's share of its source, which a signed surface does not give.
    `weights` are those that were given, times any that were `learned`.
    """

    amounts: Floats
    shares: Floats | None
    surface: Surface | None
    weights: Floats | None
    learned: Dasymetric | None = None


def split_counts(
    overlay: Overlay,
    sources: Zones,
    counts: Floats,
    method: Method,
    weights: Floats | None,
    progress: Progress,
    covariates: Sequence[Covariate] = (),
) -> Split:
    """Split a count for each source, NaN if missing. `weights` has the overlay's grid's shape."""
    needs_unsigned = Method.BEST_ESTIMATE if covariates else method
    if (counts < 0).any() and not needs_unsigned.takes_negative_counts:
        message = Wording(
            "{method} cannot take negative counts. Choose another method.",
            method=METHOD_TITLES[needs_unsigned],
        )
        raise InputError(message)
    surface = learned = None
    if np.nan_to_num(counts).any() and (covariates or method != Method.AREA_WEIGHTING):
        known, grid = np.flatnonzero(~np.isnan(counts)), overlay.grid
        zones = sources.select(known).with_values(counts[known])
        no_data = select_or_none(sources, np.isnan(counts))
        if covariates:
            learned = dasymetric(
                zones, grid, covariates, weights=weights, no_data=no_data, progress=progress
            )
            weights = np.nan_to_num(learned.weights)
        if learned and method == Method.BEST_ESTIMATE:
            surface = learned.surface
        elif method != Method.AREA_WEIGHTING:
            surface = surface_by(method, zones, no_data, grid, weights, progress)
    extended = None if surface is None else extend_outward(surface.counts, weights)
    if extended is not None and extended.min() < 0 and (counts < 0).any():
        return Split(overlay.split_signed(counts, extended, weights), None, surface, weights)
    shares = overlay.shares(None if extended is None else extended.clip(min=0), otherwise=weights)
    return Split(counts[overlay.sources] * shares, shares, surface, weights, learned)


def surface_by(
    method: Method,
    zones: Zones,
    no_data: Zones | None,
    grid: Grid,
    weights: Floats | None,
    progress: Progress,
) -> Surface:
    """The zones' surface by any method but area weighting."""
    signed = bool(zones.values.min() < 0)
    if method == Method.PYCNOPHYLACTIC:
        return pycnophylactic(
            zones, grid, weights=weights, allow_negative=signed, progress=progress, no_data=no_data
        )
    if method == Method.BEST_ESTIMATE:
        return dasymetric(zones, grid, weights=weights, no_data=no_data, progress=progress).surface
    if method == Method.CARTOGRAM:
        surface = cartogram_surface(zones, grid, progress)
    else:
        kriged = area_to_point_kriging(
            zones, grid, allow_negative=signed, progress=progress, no_data=no_data
        )
        surface = kriged.surface
    if weights is None:
        return surface
    # These two know no weights, so their surfaces are multiplied by them.
    return replace(surface, counts=surface.counts * weights)

"""The ways to split each source's count among its pieces."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..cartogram import cartogram_surface
from ..dasymetry import dasymetric
from ..geometry import Zones, select_or_none
from ..gridding import Grid, Surface, extend_outward
from ..kriging import area_to_point_kriging
from ..pycnophylaxis import pycnophylactic
from ..support import Floats, Progress
from .reaggregation import Overlay


class Splitting(IntEnum):
    """What a count is taken to follow within its zone."""

    PYCNOPHYLACTIC = 0
    AREA_WEIGHTING = 1
    CARTOGRAM = 2
    KRIGING = 3
    BEST_ESTIMATE = 4

    @property
    def takes_negative_counts(self) -> bool:
        """No zone can have a negative area on a cartogram, and no negative count a logarithm."""
        return self not in (Splitting.CARTOGRAM, Splitting.BEST_ESTIMATE)


@dataclass(frozen=True, eq=False)
class Split:
    """Each piece's amount, NaN if its source's count is missing; and the surface, if any.

    `shares` is each piece's share of its source, which a signed surface does not give.
    """

    amounts: Floats
    shares: Floats | None
    surface: Surface | None


def split_counts(
    overlay: Overlay,
    sources: Zones,
    counts: Floats,
    method: Splitting,
    weights: Floats | None,
    progress: Progress,
) -> Split:
    """Split a count for each source, NaN if missing. `weights` has the overlay's grid's shape."""
    nothing_to_smooth = not np.nan_to_num(counts).any()
    if method == Splitting.AREA_WEIGHTING or nothing_to_smooth:
        shares = overlay.shares(weights)
        return Split(counts[overlay.sources] * shares, shares, None)
    known = np.flatnonzero(~np.isnan(counts))
    zones = sources.select(known).with_values(counts[known])
    no_data = select_or_none(sources, np.isnan(counts))
    surface = surface_by(method, zones, no_data, overlay.grid, weights, progress)
    return split_along(overlay, counts, surface, weights)


def split_along(
    overlay: Overlay, counts: Floats, surface: Surface, weights: Floats | None
) -> Split:
    """The sources' counts split by a surface that was made with these weights."""
    extended = extend_outward(surface.counts, weights)
    if extended.min() < 0 and np.nanmin(counts) < 0:
        return Split(overlay.split_signed(counts, extended, weights), None, surface)
    shares = overlay.shares(extended.clip(min=0), otherwise=weights)
    return Split(counts[overlay.sources] * shares, shares, surface)


def surface_by(
    method: Splitting,
    zones: Zones,
    no_data: Zones | None,
    grid: Grid,
    weights: Floats | None,
    progress: Progress,
) -> Surface:
    """The zones' surface by any method but area weighting."""
    signed = bool(zones.values.min() < 0)
    if method == Splitting.PYCNOPHYLACTIC:
        return pycnophylactic(
            zones, grid, weights=weights, allow_negative=signed, progress=progress, no_data=no_data
        )
    if method == Splitting.BEST_ESTIMATE:
        return dasymetric(zones, grid, weights=weights, no_data=no_data, progress=progress).surface
    if method == Splitting.CARTOGRAM:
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

"""The ways to split each source's count among its pieces."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..cartogram import cartogram_surface
from ..dasymetry import Covariate, Dasymetric, dasymetric, homes_of
from ..geometry import Zones, select_or_none
from ..gridding import Grid, Surface, cover, extend_outward
from ..kriging import Scale, area_to_point_kriging
from ..pycnophylaxis import pycnophylactic
from ..support import Floats, InputError, Progress, Wording
from .pieces import Overlay

# Learned weights have a mean of 1. A zone with next to none would raise a spike beside it.
_LEAST_MEAN_WEIGHT = 0.02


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
    `weights` are those that were given, times any that were `learned`, and `masses` are
    their sums over the sources.
    """

    amounts: Floats
    shares: Floats | None
    surface: Surface | None
    weights: Floats | None
    masses: Floats
    learned: Dasymetric | None = None


def split_counts(
    overlay: Overlay,
    sources: Zones,
    counts: Floats,
    method: Method,
    weights: Floats | None,
    progress: Progress,
    covariates: Sequence[Covariate] = (),
    scale: Scale = Scale.LINEAR,
) -> Split:
    """Split a count for each source, NaN if missing. `weights` has the overlay's grid's shape."""
    surface, weights, learned = guide_for(
        method, sources, counts, overlay.grid, weights, covariates, progress, scale
    )
    overlay = overlay.with_homes(homes_of(learned) if learned else ())
    masses = overlay.masses(weights)
    extended = None if surface is None else extend_outward(surface.counts, weights)
    if extended is not None and extended.min() < 0 and (counts < 0).any():
        return Split(
            overlay.split_signed(counts, extended, weights), None, surface, weights, masses
        )
    shares = overlay.shares(None if extended is None else extended.clip(min=0), otherwise=weights)
    return Split(counts[overlay.sources] * shares, shares, surface, weights, masses, learned)


class Guide(NamedTuple):
    """A surface, unless weights alone decide; those weights; and what was learned of them."""

    surface: Surface | None
    weights: Floats | None
    learned: Dasymetric | None


def guide_for(
    method: Method,
    sources: Zones,
    counts: Floats,
    grid: Grid,
    weights: Floats | None,
    covariates: Sequence[Covariate],
    progress: Progress,
    scale: Scale = Scale.LINEAR,
) -> Guide:
    """What a count follows within its zones. NaN is a missing count."""
    if (counts < 0).any() and covariates:
        message = Wording(
            "Nothing can be learned about {layer} from negative counts. Move them without it.",
            layer=f'"{covariates[0].name}"',
        )
        raise InputError(message)
    if (counts < 0).any() and not method.takes_negative_counts:
        message = Wording(
            "{method} cannot take negative counts. Choose another method.",
            method=METHOD_TITLES[method],
        )
        raise InputError(message)
    if not np.nan_to_num(counts).any() or (method == Method.AREA_WEIGHTING and not covariates):
        return Guide(None, weights, None)
    known, learned = np.flatnonzero(~np.isnan(counts)), None
    zones = sources.select(known).with_values(counts[known])
    no_data = select_or_none(sources, np.isnan(counts))
    if covariates:
        learned = dasymetric(
            zones, grid, covariates, weights=weights, no_data=no_data, progress=progress
        )
        weights = np.nan_to_num(learned.weights)
        if method in (Method.BEST_ESTIMATE, Method.AREA_WEIGHTING):
            return Guide(
                learned.surface if method == Method.BEST_ESTIMATE else None, weights, learned
            )
        if method != Method.PYCNOPHYLACTIC:
            zones = _per_weight(zones, grid, weights)
    return Guide(
        _surface_by(method, zones, no_data, grid, weights, progress, scale), weights, learned
    )


def _per_weight(zones: Zones, grid: Grid, weights: Floats) -> Zones:
    """What the weights leave unexplained, for a surface that is multiplied by them afterwards."""
    masses = cover(zones, grid).integrate(weights.ravel(), len(zones))
    means = masses * grid.cell_size**2 / zones.areas()
    return zones.with_values(zones.values / means.clip(min=_LEAST_MEAN_WEIGHT))


def _surface_by(
    method: Method,
    zones: Zones,
    no_data: Zones | None,
    grid: Grid,
    weights: Floats | None,
    progress: Progress,
    scale: Scale = Scale.LINEAR,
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
            zones, grid, allow_negative=signed, progress=progress, no_data=no_data, scale=scale
        )
        surface = kriged.surface
    if weights is None:
        return surface
    # These two know no weights, so their surfaces are multiplied by them.
    return replace(surface, counts=surface.counts * weights)

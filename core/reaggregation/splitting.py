"""The ways to split each source's count among its pieces."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..ancillary import GriddedLayers
from ..cartogram import cartogram_surface
from ..dasymetry import (
    MOST_TOWNS,
    Dasymetric,
    Estimate,
    GivenWeights,
    Stages,
    TiledDasymetric,
)
from ..geometry import Zones, select_or_none
from ..gridding import Grid, Surface, cover, extend_outward, filled_from_nearest, interpolated
from ..kriging import Scale, area_to_point_kriging
from ..pycnophylaxis import pycnophylactic
from ..support import Floats, InputError, Progress, Wording, divide
from .integration import integrate
from .pieces import Overlay

# Learned weights have a mean of 1. A zone with next to none would raise a spike beside it.
_LEAST_MEAN_WEIGHT = 0.02
# Towns get cells down to this share of the grid's. With no layer to place people by, they gain
# less by it, so only the largest do.
_FINEST_SHARE, _TOWNS_WITHOUT_LAYERS = 2**-12, 30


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
    def code(self) -> str:
        """Its name as tables store it."""
        return self.name.lower().replace("_", " ")

    @property
    def title(self) -> Wording:
        """Its name for readers."""
        return _TITLES[self]

    @property
    def takes_negative_counts(self) -> bool:
        """No zone can have a negative area on a cartogram, and no negative count a logarithm."""
        return self not in (Method.CARTOGRAM, Method.BEST_ESTIMATE)


_TITLES = {
    Method.PYCNOPHYLACTIC: Wording("Pycnophylactic surface"),
    Method.AREA_WEIGHTING: Wording("Area weighting"),
    Method.CARTOGRAM: Wording("Cartogram density"),
    Method.KRIGING: Wording("Area-to-point kriging"),
    Method.BEST_ESTIMATE: Wording("Dasymetric estimate"),
}


@dataclass(frozen=True, eq=False)
class Split:
    """Each piece's amount, NaN if its source's count is missing; and the surface, if any.

    `shares` is each piece's share of its source, which a signed surface does not give.
    `weights` are those that were given, times any that were `learned`, and `masses` are
    their sums over the sources. `finer_masses` are those of what still tells places apart inside
    a pixel of a population grid.
    """

    amounts: Floats
    shares: Floats | None
    surface: Surface | None
    weights: Floats | None
    masses: Floats
    learned: Dasymetric | None = None
    finer_masses: Floats | None = None


def split_counts(
    overlay: Overlay,
    sources: Zones,
    counts: Floats,
    method: Method,
    layers: GriddedLayers,
    progress: Progress,
    scale: Scale = Scale.LINEAR,
) -> Split:
    """Split a count for each source, NaN if missing. The layers lie on the overlay's grid."""
    is_estimated = bool(layers.covariates) or method == Method.BEST_ESTIMATE
    guiding = progress.part(0.0, 0.4 if is_estimated else 1.0)
    guide = guide_for(method, sources, counts, layers, layers.weights_on, guiding, scale, True)
    surface, weights, learned, estimate = guide
    if estimate is not None:
        owners = np.zeros(len(sources), dtype=np.int64)
        owners[~np.isnan(counts)] = estimate.owners
        fields = _fields(method, guide, estimate, progress.part(0.4, 0.45))
        sums = integrate(overlay, sources, owners, estimate, fields, progress.part(0.45, 1.0))
        shares = overlay.shares_by(sums.surface, sums.weights)
        masses, finer = map(overlay.source_sums, (sums.weights, sums.within_pixels))
        amounts = counts[overlay.sources] * shares
        return Split(amounts, shares, surface, weights, masses, learned, finer)
    masses = overlay.masses(weights)
    extended = None if surface is None else extend_outward(surface.counts, weights)
    if extended is not None and extended.min() < 0 and (counts < 0).any():
        return Split(
            overlay.split_signed(counts, extended, weights), None, surface, weights, masses
        )
    shares = overlay.shares(None if extended is None else extended.clip(min=0), otherwise=weights)
    return Split(counts[overlay.sources] * shares, shares, surface, weights, masses)


def _fields(method: Method, guide: Guide, estimate: Estimate, progress: Progress) -> list[Floats]:
    """The method's count per weight on each patch."""
    patches = estimate.patches
    if method == Method.BEST_ESTIMATE:
        return [patch.whole_field for patch in patches]
    if guide.surface is None:
        return [np.ones(patch.cell_data.grid.shape) for patch in patches]

    def per_weight(surface: Surface, weights: Floats) -> Floats:
        unknown = np.isnan(surface.counts) | (weights == 0)
        return filled_from_nearest(divide(surface.counts.clip(min=0), weights), unknown)

    fields = [per_weight(guide.surface, np.asarray(guide.weights))]
    for patch, part in progress.each(patches[1:]):
        grid, weights = patch.cell_data.grid, patch.cell_data.weights()
        if method == Method.PYCNOPHYLACTIC:
            surface = _surface_by(method, patch.zones, patch.no_data, grid, weights, part)
            fields.append(per_weight(surface, weights))
        else:
            # A cartogram or a kriging of each town would take minutes.
            fields.append(interpolated(fields[0], estimate.grid, grid))
    return fields


class Guide(NamedTuple):
    """A surface, unless weights alone decide; those weights; and what was learned of them."""

    surface: Surface | None
    weights: Floats | None
    learned: Dasymetric | None = None
    estimate: Estimate | None = None


def guide_for(
    method: Method,
    sources: Zones,
    counts: Floats,
    layers: GriddedLayers,
    given: GivenWeights,
    progress: Progress,
    scale: Scale = Scale.LINEAR,
    with_towns: bool = False,
) -> Guide:
    """What a count follows within its zones. NaN is a missing count."""
    grid, covariates = layers.ground.grid, layers.covariates
    weights = given(grid)
    if (counts < 0).any() and covariates:
        message = Wording(
            "Weights for {layer} cannot be learned from negative counts. Remove the ancillary "
            "layers, or interpolate those counts in a separate run.",
            layer=f'"{covariates[0].name}"',
        )
        raise InputError(message)
    if (counts < 0).any() and not method.takes_negative_counts:
        message = Wording(
            "{method} cannot take negative counts. Choose another method.",
            method=method.title,
        )
        raise InputError(message)
    if not np.nan_to_num(counts).any() or (method == Method.AREA_WEIGHTING and not covariates):
        return Guide(None, weights)
    known = np.flatnonzero(~np.isnan(counts))
    zones = sources.select(known).with_values(counts[known])
    no_data = select_or_none(sources, np.isnan(counts))
    if not covariates and method != Method.BEST_ESTIMATE:
        return Guide(_surface_by(method, zones, no_data, grid, weights, progress, scale), weights)
    finest_cell = grid.cell_size * (_FINEST_SHARE if with_towns else 1)
    most_towns = MOST_TOWNS if covariates else _TOWNS_WITHOUT_LAYERS
    stages = Stages(*[progress] * len(Stages._fields))
    tiled = TiledDasymetric(zones, no_data, layers, given, grid, finest_cell, stages, most_towns)
    result, estimate = tiled.whole(progress), tiled.estimate
    if not covariates:
        return Guide(result.surface, weights, None, estimate)
    weights = np.nan_to_num(result.weights)
    if method in (Method.BEST_ESTIMATE, Method.AREA_WEIGHTING):
        surface = result.surface if method == Method.BEST_ESTIMATE else None
        return Guide(surface, weights, result, estimate)
    if method != Method.PYCNOPHYLACTIC:
        zones = _per_weight(zones, grid, weights)
    surface = _surface_by(method, zones, no_data, grid, weights, progress, scale)
    return Guide(surface, weights, result, estimate)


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
    """The zones' surface by Tobler's method, a cartogram or kriging."""
    signed = bool(zones.values.min() < 0)
    if method == Method.PYCNOPHYLACTIC:
        return pycnophylactic(
            zones, grid, weights=weights, allow_negative=signed, progress=progress, no_data=no_data
        )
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

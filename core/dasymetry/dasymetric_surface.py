"""The best estimate of where a count lies: learned weights times a smooth field."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from numpy.typing import ArrayLike

from ..geometry import Zones, check_zones
from ..gridding import Grid, Surface
from ..pycnophylaxis import refuse_negative
from ..support import Floats, InputError, Progress, ProgressCallback
from .covariates import Covariate
from .effects import Effect
from .estimate import Estimate
from .scene import fixed_weights
from .tiling import TiledSurface


@dataclass(frozen=True, eq=False)
class Dasymetric:
    """The surface, and what it rests on.

    surface: the counts on the grid.
    weights: (rows, columns) the learned weights times the given ones, with a mean of 1 over the
        zones. They reach a cell beyond the zones, and are NaN further out.
    effects: what was learned of each covariate, in their order.
    has_enough_zones: whether there were enough zones to learn from.

    >>> from isopleth.core import Grid, Zones, dasymetric
    >>> zones = Zones.from_rings([[[(0, 0), (2, 0), (2, 1), (0, 1)]]], [100])
    >>> dasymetric(zones, Grid(0, 1, 1, 1, 2), weights=[[1, 3]]).weights.tolist()
    [[0.5, 1.5]]
    """

    surface: Surface
    weights: Floats
    effects: tuple[Effect, ...]
    has_enough_zones: bool


def dasymetric(
    zones: Zones,
    grid: Grid,
    covariates: Sequence[Covariate] = (),
    *,
    weights: ArrayLike | None = None,
    no_data: Zones | None = None,
    progress: ProgressCallback | None = None,
) -> Dasymetric:
    """The best estimate of each cell's count. Every zone keeps its own.

    zones: polygons with counts that are not negative.
    grid: cells that cover them.
    covariates: layers on the grid. How density depends on them is learned from the zones' counts,
        and each is trusted as far as they bear it out.
    weights: (rows, columns) further weights that are taken as given. 0 and NaN get nobody.
    no_data: further land, whose counts are not known. It stays NaN.
    progress: called with the fraction done; returning True raises Cancelled.

    >>> import numpy as np
    >>> from isopleth.core import Covariate, Grid, Zones, dasymetric
    >>> town, country = [(0, 0), (4, 0), (4, 2), (0, 2)], [(4, 0), (9, 0), (9, 2), (4, 2)]
    >>> zones, grid = Zones.from_rings([[town], [country]], [8000, 500]), Grid(0, 2, 1, 2, 9)
    >>> built = np.zeros(grid.shape)
    >>> built[:, [1, 2, 3, 7]] = 0.6, 0.6, 0.6, 0.1
    >>> counts = dasymetric(zones, grid, [Covariate.footprints(built)]).surface.counts
    >>> round(float(counts[:, 4:].sum())), bool(counts[0, 7] > 5 * counts[0, 8] > 0)
    (500, True)
    """
    check_zones(zones, no_data)
    refuse_negative(zones.values, "count")
    covariates = checked_covariates(covariates, grid)
    given = None if weights is None else grid.checked_raster(weights, "weights")
    report = Progress(progress)
    report()
    layers = covariates, fixed_weights(given, grid)
    estimate = Estimate(zones, no_data, grid, *layers, grid.cell_size, report.part(0.0, 0.95))
    result = on_own_grid(estimate, report.part(0.95, 1.0))
    report(1.0)
    return result


def on_own_grid(estimate: Estimate, progress: Progress) -> Dasymetric:
    """The estimate on the grid that its covariates lie on, which is one tile."""
    tiled = TiledSurface(estimate, estimate.grid, progress)
    ((_, counts),), ((_, weights),) = tiled.counts(progress), tiled.weights(progress)
    surface = Surface(
        grid=estimate.grid,
        counts=counts,
        zone_totals=tiled.zone_totals,
        max_zone_error=tiled.max_zone_error,
        distance=tiled.distance,
        converged=tiled.converged,
        small_zones=tiled.small_zones,
        overlapping_zones=tiled.overlapping_zones,
        unweighted_zones=tiled.unweighted_zones,
        land=estimate.zones,
    )
    return Dasymetric(surface, weights, estimate.effects, estimate.has_enough_zones)


def checked_covariates(given: object, grid: Grid) -> list[Covariate]:
    """One covariate or several as a list, in which each has the grid's shape."""
    covariates = list(given) if isinstance(given, Iterable) else [] if given is None else [given]
    if not all(isinstance(each, Covariate) for each in covariates):
        raise InputError("Give a list of Covariate, such as [Covariate.continuous(values)].")
    for each in covariates:
        if each.shape != grid.shape:
            raise InputError(f"{each.name} has shape {each.shape}, but the grid {grid.shape}.")
    return covariates

"""Every ancillary layer and given weight of a run, on its grid and ready for any other."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial

import numpy as np
from numpy.typing import ArrayLike

from ..gridding import Grid, GroundGrid, cells_under, same_cells
from ..support import Floats, InputError, Progress, sparse
from .covariates import Covariate, Kind, checked_covariates, laid_on, water_classes
from .layers import AncillaryLayers, OpenedLayers
from .raster import Raster
from .raster_cells import WeightRaster
from .raster_covariates import RasterCovariate, raster_covariate
from .vector_covariates import check_overlap, habitable_shares, vector_covariate

# In a larger cell, the land beside the water may hold many people.
_SMALL_CELL_METRES = 150
# Pixels whose sides differ by less than this factor are about alike.
_ALIKE = 1.2


@dataclass(eq=False)
class GriddedLayers:
    """The covariates to learn from, and the weights that are taken as given.

    weights: a raster at its own resolution, or an array on the grid.
    habitable: takes a grid to each cell's share that is not excluded.
    excluded_detail: the cell size that the excluded polygons need.
    finest, population: the raster that best tells where in a cell people are; the population grid.
    """

    ground: GroundGrid
    covariates: list[Covariate] = field(default_factory=list)
    weights: WeightRaster | Floats | None = None
    habitable: Callable[[Grid], Floats] | None = None
    excluded_detail: float = math.inf
    finest: RasterCovariate | None = None
    population: RasterCovariate | None = None

    @classmethod
    def of(
        cls,
        layers: OpenedLayers,
        ground: GroundGrid,
        progress: Progress,
        weights: Raster | ArrayLike | None = None,
        covariates: Sequence[Covariate] = (),
    ) -> GriddedLayers:
        """The `covariates`, and `weights` that are an array, lie on the grid already."""
        gridded = cls(ground, checked_covariates(covariates, ground.grid))
        sizes = layers.unread_features > 0, isinstance(weights, Raster), bool(layers.sources)
        reading, weighing, laying = (part for _, part in progress.by_size(sizes, sizes))
        layers.read_vectors(reading)
        if isinstance(weights, Raster):
            gridded.weights = WeightRaster(weights, layers.land, ground, layers.notices, weighing)
        elif weights is not None:
            gridded.weights = _checked_weights(weights, ground.grid)
        for source, part in laying.each(layers.sources):
            if isinstance(source, Raster):
                gridded._add_raster(raster_covariate(layers, source, ground, part))
            else:
                shapes = layers.shapes(source)
                gridded.covariates.append(vector_covariate(layers, shapes, ground, part))
            part(1.0)
        if layers.given.exclude is not None:
            excluded = layers.shapes(layers.given.exclude)
            check_overlap(excluded, ground.grid)
            gridded.habitable = lru_cache(maxsize=1)(partial(habitable_shares, excluded))
            gridded.excluded_detail = excluded.cell_size_needed / ground.metres_per_unit
        layers.warn_of_class_weights()
        return gridded

    def weights_on(self, grid: Grid) -> Floats | None:
        """Each cell's given weight, with none in the excluded polygons; None if all are alike."""
        given, own = self.weights, self.ground.grid
        if isinstance(given, WeightRaster):
            given = given.on(grid)
        elif given is None:
            given = self.ground.uneven_areas_on(grid)
        elif not same_cells(own, grid):
            given = given.ravel()[cells_under(own, grid)]
        if self.habitable is None:
            return given
        return self.habitable(grid) * (1.0 if given is None else given)

    def map_weights_on(self, grid: Grid) -> Floats | None:
        """As `weights_on`, for a map: a small cell that is mostly open water is uninhabited too."""
        weights = self.weights_on(grid)
        if grid.cell_size * self.ground.metres_per_unit > _SMALL_CELL_METRES:
            return weights
        for layer in self.covariates:
            is_water = water_classes(layer)
            if is_water.any():
                fractions: sparse.csr_matrix = laid_on(layer, self.ground.grid, grid).fractions
                water = fractions @ is_water.astype(np.float32)
                weights = (water < 0.5).reshape(grid.shape) * (1.0 if weights is None else weights)
        return weights

    def _add_raster(self, raster: RasterCovariate) -> None:
        """The finest is kept, and of two that are about alike the later."""
        self.covariates.append(raster.covariate)
        finest = math.inf if self.finest is None else self.finest.under.pixel_side
        if raster.pixel_weights is not None and raster.under.pixel_side < _ALIKE * finest:
            self.finest = raster
        if raster.covariate.kind == Kind.POPULATION:
            self.population = raster


def _checked_weights(weights: ArrayLike, grid: Grid) -> Floats:
    raster = grid.checked_raster(weights, "weights")
    if (raster < 0).any() or np.isinf(raster).any():
        raise InputError("The weights must be finite and not negative.")
    return np.nan_to_num(raster)


def check_grid_is_given(grid: Grid | None, weights: object, covariates: object) -> None:
    """Raise if arrays are given with no grid for them to lie on."""
    if isinstance(covariates, AncillaryLayers):
        raise InputError("Pass the layers by name, as `ancillary=AncillaryLayers(...)`.")
    has_arrays = covariates or not isinstance(weights, (Raster, type(None)))
    if has_arrays and grid is None:
        raise InputError("Give the `grid` that the weights or the covariates lie on.")

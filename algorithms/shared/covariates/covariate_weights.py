"""The layers to learn from, once they are read, and the given weights that go with them."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from ....core import Covariate, Grid
from ....core.dasymetry import laid_on, water_classes
from ....core.gridding import same_cells
from ....core.reaggregation import Overlay
from ....core.support import Floats, Progress, sparse
from ..rasters.raster_cells import RasterUnderZones, Read
from ..rasters.weights import Weights
from ..spatial.frame import Frame

# In a larger cell, the land beside the water may hold many people.
_SMALL_CELL_METRES = 150
_ALIKE = 1.2


@dataclass
class Covariates:
    """`habitable` gives each cell's share that is not excluded, to the size `excluded_detail`.

    `by_pixel` is a raster with a weight for each pixel, which tells where in a cell people are.
    """

    layers: list[Covariate] = field(default_factory=list)
    habitable: Callable[[Grid], Floats] | None = None
    excluded_detail: float = math.inf
    by_pixel: tuple[RasterUnderZones, Read] | None = None
    population: RasterUnderZones | None = None

    def offer_pixels(self, under: RasterUnderZones, read: Read) -> None:
        """Keep the finest raster, and of two that are about alike the later."""
        if self.by_pixel is None or under.pixel_side < _ALIKE * self.by_pixel[0].pixel_side:
            self.by_pixel = under, read


@dataclass(frozen=True)
class CovariateWeights:
    """What goes with covariates: given weights, and where counts are moved the pixels' detail."""

    covariates: Covariates
    raster: Weights | None
    frame: Frame

    @property
    def detail(self) -> float:
        """As for `PixelWeights`."""
        return self.covariates.excluded_detail

    def on(self, grid: Grid) -> Floats | None:
        """Each cell's given weight, with nothing left where nobody lives."""
        given = self.raster.on(grid) if self.raster else self.frame.uneven_areas_on(grid)
        if self.covariates.habitable is None:
            return given
        return self.covariates.habitable(grid) * (1.0 if given is None else given)

    def for_a_map(self, grid: Grid) -> Floats | None:
        """As `on`. A small cell that is mostly open water gets nobody either."""
        weights = self.on(grid)
        if grid.cell_size * self.frame.metres_per_unit > _SMALL_CELL_METRES:
            return weights
        for layer in self.covariates.layers:
            is_water = water_classes(layer)
            if is_water.any():
                fractions: sparse.csr_matrix = laid_on(layer, self.frame.grid, grid).fractions
                water = fractions @ is_water.astype(np.float32)
                weights = (water < 0.5).reshape(grid.shape) * (1.0 if weights is None else weights)
        return weights

    def within(self, overlay: Overlay, progress: Progress) -> Overlay:
        """The overlay with each piece weighed by the most telling raster's pixels."""
        if self.raster is not None:
            overlay = self.raster.within(overlay, progress)
        elif self.covariates.by_pixel is not None:
            under, read = self.covariates.by_pixel
            means = under.means(read, overlay.grid, progress.part(0.0, 0.3))
            overlay = under.within(overlay, read, means, progress.part(0.3, 1.0))
            # The learned weights alone say how many a cell has, even where the raster has nothing.
            overlay = replace(overlay, unshared=np.nan_to_num(means).ravel() == 0)
            people = self.covariates.population
            if people and same_cells(overlay.grid, self.frame.grid):
                overlay = replace(overlay, unresolved=people.unresolved(overlay, progress))
        return replace(overlay, pixels=self)

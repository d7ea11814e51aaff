"""The layers to learn from, once they are read, and the given weights that go with them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ....core import Covariate
from ....core.gridding import (
    Pixels,
    cell_means,
)
from ....core.support import Floats, Progress
from ....core.uses import Overlay
from ..spatial.frame import Frame
from .raster_cells import RasterUnderZones
from .weights import Weights

# In a larger cell, the land beside the water may hold many people.
_SMALL_CELL_METRES = 150
_ALIKE = 1.2


@dataclass
class Covariates:
    """`habitable` is each cell's share that is not excluded.

    `by_pixel` is a raster with a weight for each pixel, which tells where in a cell people are.
    """

    layers: list[Covariate] = field(default_factory=list)
    habitable: Floats | None = None
    by_pixel: tuple[RasterUnderZones, Pixels] | None = None
    population: RasterUnderZones | None = None

    def offer_pixels(self, under: RasterUnderZones, pixels: Pixels) -> None:
        """Keep the finest raster, and of two that are about alike the later."""
        if self.by_pixel is None or under.pixel_side < _ALIKE * self.by_pixel[0].pixel_side:
            self.by_pixel = under, pixels

    def with_exclusion(self, weights: Floats | None) -> Floats | None:
        """These weights, with nothing left where nobody lives."""
        if weights is None or self.habitable is None:
            return self.habitable if weights is None else weights
        return weights * self.habitable

    def for_a_map(self, weights: Floats | None, frame: Frame) -> Floats | None:
        """As `with_exclusion`. A small cell that is mostly open water gets nobody either."""
        weights = self.with_exclusion(weights)
        if frame.grid.cell_size * frame.metres_per_unit > _SMALL_CELL_METRES:
            return weights
        for layer in self.layers:
            is_water = [layer.usual.get(c) == 0 and c not in layer.given for c in layer.labels]
            if layer.fractions is not None and any(is_water):
                is_land = (layer.fractions @ np.array(is_water, np.float32) < 0.5).reshape(
                    layer.shape
                )
                weights = is_land * (1.0 if weights is None else weights)
        return weights


@dataclass(frozen=True)
class CovariateWeights:
    """What goes with covariates where counts are moved: given weights, and the pixels' detail."""

    covariates: Covariates
    raster: Weights | None
    frame: Frame

    @property
    def on_grid(self) -> Floats | None:
        """Each cell's given weight."""
        given = self.raster.on_grid if self.raster else self.frame.uneven_areas
        return self.covariates.with_exclusion(given)

    def within(self, overlay: Overlay, progress: Progress) -> Overlay:
        """The overlay with each piece weighed by the most telling raster's pixels."""
        if self.raster is not None:
            return self.raster.within(overlay, progress)
        if self.covariates.by_pixel is None:
            return overlay
        under, pixels = self.covariates.by_pixel
        means = cell_means(pixels, under.zones, overlay.grid, progress.part(0.0, 0.3))
        weighed = under.within(overlay, pixels, means, progress.part(0.3, 1.0))
        grid = self.covariates.population
        unresolved = grid.unresolved(overlay, progress.part(1.0, 1.0)) if grid else 0.0
        # The learned weights alone say how many a cell has, even where the raster has nothing.
        return replace(weighed, unshared=np.nan_to_num(means).ravel() == 0, unresolved=unresolved)

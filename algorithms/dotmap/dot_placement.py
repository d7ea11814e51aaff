"""Where the dots of a dot map fall: along each field's own surface, or on a raster's pixels."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingException

from ...core import Grid
from ...core.gridding import (
    default_cell_size,
    extend_outward,
    warn_if_unconverged,
    warn_of_even_weights,
)
from ...core.mapping import DotScatterer
from ...core.reaggregation import Method, guide_for
from ...core.support import Floats, Integers, Progress
from ..shared.covariates.covariate_choice import CovariateChoice
from ..shared.covariates.covariate_weights import Covariates, CovariateWeights
from ..shared.covariates.covariates import read_covariates
from ..shared.framework.arguments import Argument
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.methods.learned_weights import log_what_was_learned
from ..shared.rasters.grid_choice import GridChoice
from ..shared.rasters.weights import Weights
from ..shared.spatial.crs import cell_areas, is_true_to_area
from ..shared.spatial.frame import Frame
from ..shared.support.gdal_calls import gdal_failures, memory_raster, resample, wkt
from ..shared.support.text import quoted, tr

_DRAWING_CELLS = 2_000_000
# A zone's straight edge bends in another CRS, so a few dots land beside it and are drawn again.
_DRAWS = 4

Dots = tuple[Integers, Floats]
"""Each dot's zone, and its (n, 2) position."""


class Drawing:
    """A fine grid in the layer's own CRS, the only one in which "inside its zone" is exact."""

    def __init__(self, run: Run, layer: Layer, generator: np.random.Generator) -> None:
        self._run = run
        self._layer = layer
        self._generator = generator
        geometries = [layer.geometries[row] for row in layer.placed()]
        self.zones = zones = layer.pack(geometries)
        grid = Grid.covering(zones, default_cell_size(zones, 1.0, _DRAWING_CELLS, np.zeros(1)))
        true_to_area = is_true_to_area(layer.crs, zones.vertices)
        areas = cell_areas(grid.geotransform, grid.shape, layer.crs, true_to_area)
        self._frame = Frame(layer.crs, geometries, zones, layer.crs, grid, areas)
        self._scatterer = DotScatterer(zones, grid)

    def along_own_surfaces(
        self,
        method: Method,
        choice: CovariateChoice,
        values: dict[str, Floats],
        counts: list[Integers],
        progress: Progress,
    ) -> list[Dots]:
        """For each field, its count of dots in each zone, along its own surface."""
        run = self._run
        smoothing = GridChoice(run).frame_for_weights(
            self._layer, choice.rasters(), progress.part(0.0, 0.1), warns=False
        )
        covariates = read_covariates(
            run, choice, smoothing, smoothing.zones, progress.part(0.1, 0.2)
        )
        scatterer = self._scatterer
        # Resampling would carry dots over the edge of a lake.
        is_direct = choice.is_set and smoothing.crs == self._layer.crs
        if is_direct:
            scatterer = DotScatterer(self.zones, smoothing.grid)
        drawn = []
        for (name, dots), part in progress.part(0.2, 1.0).each(list(zip(values, counts))):
            if covariates.layers and len(values) > 1:
                run.inform(tr("Learning from {field}.").format(field=quoted(name)))
            field = values[name]
            surface = self._own_surface(method, field, smoothing, covariates, part.part(0.0, 0.7))
            if not is_direct:
                surface = self._resampled(surface, smoothing, part.part(0.7, 0.7))
            drawn.append(scatterer.scatter(dots, surface, self._generator, part.part(0.7, 1.0)))
        return drawn

    def on_raster(self, raster: Argument, counts: list[Integers], progress: Progress) -> list[Dots]:
        """For each field, its count of dots in each zone, in proportion to the raster's pixels."""
        zone, points = self._on_pixels(raster, np.sum(counts, axis=0), progress)
        # Within a zone the dots are alike, so they are dealt to the fields at random.
        order = np.argsort(zone + self._generator.random(len(zone)))
        fields = np.tile(np.arange(len(counts)), len(self.zones)).repeat(
            np.transpose(counts).ravel()
        )
        dealt = [order[fields == number] for number in range(len(counts))]
        return [(zone[chosen], points[chosen]) for chosen in dealt]

    def _on_pixels(self, raster: Argument, counts: Integers, progress: Progress) -> Dots:
        run, frame, generator = self._run, self._frame, self._generator
        weights = Weights(run, raster, frame, self.zones, progress.part(0.0, 0.3))
        owed, drawn = counts.copy(), []
        for attempt in range(_DRAWS):
            zone, points = weights.scatter(owed, generator, progress.part(0.3, 1.0))
            if attempt == 0:
                bare = (counts > 0) & (np.bincount(zone, minlength=len(counts)) == 0)
                warn_of_even_weights(run.notices, self._layer.placed()[bare], self._layer.describe)
            inside = self._scatterer.contains(zone, points, progress)
            drawn.append((zone[inside], points[inside]))
            owed -= np.bincount(zone[inside], minlength=len(owed))
            if inside.all():
                break
        evenly = np.broadcast_to(frame.cell_areas, frame.grid.shape)
        drawn.append(self._scatterer.scatter(owed, evenly, generator, progress.part(1.0, 1.0)))
        zone, points = map(np.concatenate, zip(*drawn))
        return zone, points

    def _own_surface(
        self,
        method: Method,
        values: Floats,
        frame: Frame,
        covariates: Covariates,
        progress: Progress,
    ) -> Floats:
        """The field's surface, carried on into the cells that the zones only graze."""
        weights = CovariateWeights(covariates, None, frame).for_a_map
        made = guide_for(
            method, frame.zones, values, frame.grid, weights, covariates.layers, progress
        )
        if made.learned is not None:
            log_what_was_learned(self._run, made.learned, covariates)
        if made.surface is None:
            return np.ones(frame.grid.shape)
        warn_if_unconverged(self._run.notices, made.surface)
        return extend_outward(made.surface.counts, made.weights)

    def _resampled(self, counts: Floats, smoothing: Frame, progress: Progress) -> Floats:
        """As amounts in the drawing grid's cells."""
        drawing = self._frame
        with gdal_failures(QgsProcessingException, progress):
            source = memory_raster(counts, smoothing.grid.geotransform)
            density = resample(source, wkt(smoothing.crs), drawing.grid, wkt(drawing.crs), progress)
        return np.nan_to_num(density) * drawing.cell_areas

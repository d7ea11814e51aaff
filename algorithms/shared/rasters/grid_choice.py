"""The choice of a grid and its CRS."""

from __future__ import annotations

import math
from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem

from ....core import Grid
from ....core.ancillary import grid_with_weights
from ....core.gridding import GridOptions
from ....core.support import Floats, Progress
from ..framework.arguments import ABSENT, Argument
from ..framework.features import Layer
from ..framework.run import InputGroup
from ..spatial.crs import cell_areas, crs_title, equal_area_crs, is_true_to_area, metres_per_unit
from ..spatial.frame import Frame, Projected
from ..support.text import amount, tr
from ..vectors.counts import Counts
from ..vectors.layers import warn_of_borrowed_crs
from .layer_raster import LayerRaster
from .raster_reader import RasterReader


@dataclass(frozen=True)
class GridChoice(InputGroup):
    """What the user asks of the grid. Whatever is unset is chosen to suit the layer."""

    cell_size: Argument = ABSENT
    crs: Argument = ABSENT
    align_to: Argument = ABSENT

    def options(self, projected: Projected) -> GridOptions:
        """For the core, which chooses the rest."""
        return self.options_in(projected.crs, projected.zones.vertices)

    def options_in(self, crs: QgsCoordinateReferenceSystem, places: Floats) -> GridOptions:
        """The same for a CRS from `crs_for`, which should be true to area at these places."""
        metres = metres_per_unit(crs)
        size, origin = None, (0.0, 0.0)
        if self.align_to.is_set:
            size, origin = self._alignment()
        elif self.cell_size.is_set:
            size = self.cell_size.positive_number() / metres
        true_to_area = is_true_to_area(crs, places)
        if not true_to_area:
            message = tr(
                "{crs} does not preserve areas here, so cells differ in size on the ground. "
                "Densities use each cell's true area."
            )
            self.run.notices.warn("not-equal-area", message.format(crs=crs_title(crs)))

        def areas(grid: Grid) -> Floats | float:
            return cell_areas(grid.geotransform, grid.shape, crs, true_to_area)

        return GridOptions(cell_size=size, origin=origin, metres_per_unit=metres, cell_areas=areas)

    def frame_over(self, layer: Layer, progress: Progress) -> Frame:
        """The grid over all the layer's polygons."""
        return self.frame_around(self.project(layer, progress), None)

    def frame_around(self, projected: Projected, default_size: float | None) -> Frame:
        """The grid over polygons that are already in the CRS from `crs_for`."""
        options = self.options(projected)
        grid = options.covering(projected.zones, self.run.notices, default_size)
        return Frame.on(projected, options.on_ground(grid))

    def frame_with_weights(
        self, counts: Counts, weights: Argument, budgets: tuple[int, int], progress: Progress
    ) -> tuple[Frame, Floats | None]:
        """As `frame_over`, with each cell's weight unless all are alike."""
        run, projected = self.run, self.project(counts.layer, progress.part(0.0, 0.4))
        ground, cells = grid_with_weights(
            land=projected.zones,
            zones=counts.zones(projected),
            raster=LayerRaster.if_set(run, weights, projected),
            options=self.options(projected),
            budgets=budgets,
            notices=run.notices,
            progress=progress.part(0.4, 1.0),
        )
        return Frame.on(projected, ground), cells

    def project(self, layer: Layer, progress: Progress) -> Projected:
        """The layer's polygons in the CRS to work in."""
        geometries = [layer.geometries[row] for row in layer.placed()]
        zones = layer.pack(geometries, progress.part(0.0, 0.3))
        progress(0.3)
        crs = self.crs_for(layer.crs, zones.vertices)
        if layer.crs.isValid() and crs != layer.crs:
            geometries = layer.in_crs(crs, self.run, progress.part(0.3, 0.8))
            zones = layer.pack(geometries, progress.part(0.8, 1.0))
        progress(1.0)
        return Projected(crs, geometries, zones, layer.crs if layer.crs.isValid() else crs)

    def crs_for(
        self, own: QgsCoordinateReferenceSystem, points: Floats
    ) -> QgsCoordinateReferenceSystem:
        """The CRS that is asked for, or else one that is true to area at these points."""
        if self.align_to.is_set:
            return self._aligned_crs(own)
        if self.crs.is_set:
            if self.crs.crs().isGeographic():
                message = tr(
                    "{parameter} is in degrees, but cells are measured in metres. Choose a "
                    "projected CRS, or leave it unset."
                )
                raise self.crs.failure(message)
            return self._asked_crs(own, self.crs.crs())
        if is_true_to_area(own, points):
            return own
        crs = equal_area_crs(own, points)
        message = tr(
            "{own} does not preserve areas, so the calculation uses an equal-area CRS: {crs}."
        )
        self.run.notices.inform(
            "equal-area-crs", message.format(own=crs_title(own), crs=crs_title(crs))
        )
        return crs

    def _aligned_crs(self, own: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        for overruled in self.cell_size, self.crs:
            if overruled.is_set:
                message = tr("{parameter} is ignored, because {other} is set.")
                self.run.notices.warn(
                    "parameter-ignored",
                    message.format(parameter=overruled.label, other=self.align_to.label),
                )
        crs = self.align_to.raster().crs
        if crs.isValid():
            return self._asked_crs(own, crs)
        warn_of_borrowed_crs(self.run, self.align_to.label)
        return own

    def _asked_crs(
        self, own: QgsCoordinateReferenceSystem, asked: QgsCoordinateReferenceSystem
    ) -> QgsCoordinateReferenceSystem:
        if not own.isValid():
            message = tr("The input has no CRS, so its coordinates are assumed to be in {crs}.")
            self.run.notices.warn("missing-crs", message.format(crs=crs_title(asked)))
        return asked

    def _alignment(self) -> tuple[float, tuple[float, float]]:
        """The template's cell size and a corner."""
        x, width, row_skew, y, column_skew, height = RasterReader(self.run, self.align_to).placement
        if row_skew or column_skew or not math.isclose(abs(width), abs(height), rel_tol=1e-6):
            message = tr(
                "{parameter} must have square cells and no rotation, but it is rotated or its "
                "cells are {width} by {height}."
            )
            raise self.align_to.failure(
                message,
                width=amount(math.hypot(width, column_skew)),
                height=amount(math.hypot(row_skew, height)),
            )
        return abs(width), (x, y)

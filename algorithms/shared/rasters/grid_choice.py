"""The choice of a grid and its CRS."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from ....core import Grid, Zones
from ....core.gridding import (
    USUAL_CELLS,
    GridTooLarge,
    WideGrid,
    cell_sizes_for_tiles,
    default_cell_size,
    round_up,
)
from ....core.support import Floats, Progress
from ..framework.arguments import ABSENT, Argument
from ..framework.features import Layer
from ..framework.run import InputGroup, Run
from ..spatial.crs import cell_areas, crs_title, equal_area_crs, is_true_to_area
from ..spatial.frame import Frame, Projected
from ..spatial.pixel_space import PixelSpace
from ..support.text import amount, rounded, tr
from ..vectors.layers import warn_of_borrowed_crs
from .raster_cells import pixel_space
from .raster_reader import RasterReader

# A cell follows the pixels if it is no larger than one of them rounded up to the next round size.
_FOLLOWS = 1.5

CELLS_FOR_WEIGHTS = 1_500_000
"""The most cells by default under a raster of weights, whose detail is worth a few seconds."""


class RasterPixels(NamedTuple):
    """A raster, and the side of its usual pixel in the run's units."""

    side: float
    reader: RasterReader
    space: PixelSpace


def pixels_of(run: Run, rasters: Sequence[Argument], projected: Projected) -> list[RasterPixels]:
    """Those that are set and have a place among the zones, the finest first."""
    found = []
    for reader in (RasterReader(run, each) for each in rasters if each.is_set):
        space = pixel_space(run, reader, projected)
        found.append(RasterPixels(space.pixel_side(), reader, space))
    return sorted((each for each in found if each.side), key=lambda each: each.side)


@dataclass(frozen=True)
class GridChoice(InputGroup):
    """What the user asks of the grid. Whatever is unset is chosen to suit the layer."""

    cell_size: Argument = ABSENT
    crs: Argument = ABSENT
    align_to: Argument = ABSENT

    def frame_over(self, layer: Layer, progress: Progress) -> Frame:
        """The grid over all the layer's polygons."""
        projected = self.project(layer, progress)
        size = default_cell_size(projected.zones, projected.metres_per_unit, USUAL_CELLS)
        return self.frame_around(projected, size)

    @property
    def is_free(self) -> bool:
        """Whether the cell size is ours to choose."""
        return not self.cell_size.is_set and not self.align_to.is_set

    def frame_for_weights(
        self,
        layer: Layer,
        rasters: Sequence[Argument],
        progress: Progress,
        most_cells: int = USUAL_CELLS,
        most_for_weights: int = CELLS_FOR_WEIGHTS,
        warns: bool = True,
    ) -> Frame:
        """As `frame_over`. A cell size that is free follows the finest pixels if it can."""
        projected = self.project(layer, progress)
        zones, metres = projected.zones, projected.metres_per_unit
        size, origin = default_cell_size(zones, metres, most_cells), (0.0, 0.0)
        pixels = pixels_of(self.run, rasters, projected) if self.is_free else []
        if pixels:
            finest = min(default_cell_size(zones, metres, most_for_weights, np.zeros(1)), size)
            size, origin = _following(pixels[0], metres, finest, size)
        if pixels and warns and size > _FOLLOWS * pixels[0].side:
            message = tr(
                "{layer} has pixels of {pixel} m, but a default grid that fine would be slow, so "
                "they are averaged into cells of {size} m. Set {parameter} to keep more detail."
            )
            lengths = {"pixel": rounded(pixels[0].side * metres), "size": rounded(size * metres)}
            names = {"layer": pixels[0].reader.label, "parameter": self.cell_size.label}
            self.run.warn(message.format(**names, **lengths))
        return self.frame_around(projected, size, origin=origin)

    def grid_for_tiles(
        self,
        projected: Projected,
        counted: Zones,
        pixels: Sequence[RasterPixels],
        vectors: Sequence[tuple[str, float]],
        most_cells: int,
    ) -> Grid:
        """A grid of any size. If that is free, it follows the layers and the small zones.

        `vectors` has each such layer's label, and in metres the cell size that it needs. A
        default grid has no more than the `most_cells` that the outputs can take.
        """
        zones, metres = projected.zones, projected.metres_per_unit
        size, origin = 0.0, (0.0, 0.0)
        if self.is_free:
            needed = min((detail for _, detail in vectors), default=math.inf)
            layer_count = len(pixels) + len(vectors)
            finest, size = cell_sizes_for_tiles(
                zones, counted, metres, needed, layer_count, most_cells
            )
            if pixels:
                size, origin = _following(pixels[0], metres, finest, size)
            rasters = [(each.reader.label, each.side * metres) for each in pixels]
            for label, detail in [*rasters, *vectors]:
                self._warn_of_lost_detail(projected, size * metres, label, detail)
        return self._grid(zones, metres, size, origin, WideGrid)

    def _warn_of_lost_detail(
        self, projected: Projected, size: float, label: str, detail: float
    ) -> None:
        """The sizes are in metres."""
        metres, needed = projected.metres_per_unit, round_up(detail)
        if size <= _FOLLOWS * needed:
            return
        message = tr(
            "A default grid that is fine enough for {layer} would be slow, so its detail is lost "
            "in cells of {size} m. Set {parameter} to {needed} m to use it all."
        )
        try:
            WideGrid.covering(projected.zones, needed / metres)
        except GridTooLarge as error:
            message = tr(
                "A default grid that is fine enough for {layer} would be slow, so its detail is "
                "lost in cells of {size} m. Set {parameter} to {needed} m, the least that fits, to "
                "use more of it."
            )
            needed = round_up(error.fitting_size * metres)
        lengths = {"size": rounded(size), "needed": rounded(needed)}
        self.run.warn(message.format(layer=label, parameter=self.cell_size.label, **lengths))

    def project(self, layer: Layer, progress: Progress) -> Projected:
        """The layer's polygons in the CRS to work in."""
        geometries = [layer.geometries[row] for row in layer.placed()]
        zones = layer.pack(geometries)
        crs = self.crs_for(layer.crs, zones.vertices)
        if layer.crs.isValid() and crs != layer.crs:
            geometries = layer.in_crs(crs, self.run, progress.part(0.3, 0.8))
            zones = layer.pack(geometries)
        progress(1.0)
        return Projected(crs, geometries, zones, layer.crs)

    def frame_around(
        self,
        projected: Projected,
        default_size: float,
        places: Floats | None = None,
        origin: tuple[float, float] = (0.0, 0.0),
    ) -> Frame:
        """The grid over polygons that are already in the CRS from `crs_for`.

        `places` are where that CRS must be true to area, if not at the polygons' vertices.
        """
        grid = self._grid(projected.zones, projected.metres_per_unit, default_size, origin, Grid)
        return self.frame_on(projected, grid, places)

    def frame_on(self, projected: Projected, grid: Grid, places: Floats | None = None) -> Frame:
        """As `frame_around`, on a grid that is chosen already."""
        crs, zones = projected.crs, projected.zones
        true_to_area = is_true_to_area(crs, zones.vertices if places is None else places)
        if not true_to_area:
            message = tr(
                "{crs} is not true to area here, so cells differ in size on the ground. Densities "
                "use each cell's true area."
            )
            self.run.warn(message.format(crs=crs_title(crs)))
        areas = cell_areas(grid.geotransform, grid.shape, crs, true_to_area)
        input_crs = projected.input_crs if projected.input_crs.isValid() else crs
        return Frame(crs, projected.geometries, zones, input_crs, grid, areas)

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
        message = tr("{own} is not true to area, so the work is done in an equal-area CRS: {crs}.")
        self.run.inform(message.format(own=crs_title(own), crs=crs_title(crs)))
        return crs

    def _aligned_crs(self, own: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        for overruled in self.cell_size, self.crs:
            if overruled.is_set:
                message = tr("{parameter} is ignored, because {other} is set.")
                self.run.warn(message.format(parameter=overruled.label, other=self.align_to.label))
        crs = self.align_to.raster().crs
        if crs.isValid():
            return self._asked_crs(own, crs)
        warn_of_borrowed_crs(self.run, self.align_to.label)
        return own

    def _asked_crs(
        self, own: QgsCoordinateReferenceSystem, asked: QgsCoordinateReferenceSystem
    ) -> QgsCoordinateReferenceSystem:
        if not own.isValid():
            message = tr("With no CRS to convert from, the input is taken to be in {crs}.")
            self.run.warn(message.format(crs=crs_title(asked)))
        return asked

    def _grid(
        self,
        zones: Zones,
        metres: float,
        size: float,
        origin: tuple[float, float],
        kind: type[Grid],
    ) -> Grid:
        if self.align_to.is_set:
            size, origin = self._alignment()
        elif self.cell_size.is_set:
            size = self.cell_size.positive_number() / metres
        try:
            grid = kind.covering(zones, size, origin)
        except GridTooLarge as error:
            raise _too_large(error, size, metres) from error
        message = tr("The grid has {columns} by {rows} cells of {size} m.")
        self.run.inform(
            message.format(columns=grid.columns, rows=grid.rows, size=rounded(size * metres))
        )
        return grid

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


def _following(
    pixels: RasterPixels, metres: float, finest: float, coarsest: float
) -> tuple[float, tuple[float, float]]:
    """A size between these two, and an origin, that suit the raster."""
    x, width, _, y, _, height = pixels.reader.placement
    if pixels.space.is_aligned and math.isclose(abs(width), abs(height), rel_tol=1e-6):
        return _nested_size(abs(width), finest, coarsest), (x, y)
    return min(max(round_up(pixels.side * metres) / metres, finest), coarsest), (0.0, 0.0)


def _nested_size(pixel: float, finest: float, usual: float) -> float:
    """A whole number of pixels, or a whole part of one, so that cells and pixels share edges."""
    if pixel < finest:
        # `finest` is itself rounded up, so a pixel that is nearly as large will do.
        return pixel * max(round(finest / pixel), 1)
    parts = math.ceil(pixel / usual - 1e-9)
    return pixel / (parts if pixel / parts >= finest else max(parts - 1, 1))


def _too_large(error: GridTooLarge, size: float, metres: float) -> QgsProcessingException:
    message = tr(
        "A cell size of {size} m would make {cells} million cells, and the limit is "
        "{limit} million. A cell size of {fitting} m would fit."
    )
    return QgsProcessingException(
        message.format(
            size=amount(size * metres),
            cells=amount(float(f"{error.cells / 1e6:.3g}")),
            limit=error.limit // 10**6,
            fitting=amount(round_up(error.fitting_size * metres)),
        )
    )

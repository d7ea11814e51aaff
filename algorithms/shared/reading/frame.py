"""The choice of a grid and its CRS."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingException,
)

from ....core import Grid, Zones
from ....core.gridding import (
    MAX_CELLS,
    USUAL_CELLS,
    GridTooLarge,
    cover,
    default_cell_size,
    round_up,
)
from ....core.support import Floats, Progress
from ..run import Run
from ..sources import RasterSource
from ..spatial.crs import cell_areas, crs_title, equal_area_crs, is_true_to_area, metres_per_unit
from ..text import amount, tr
from .layers import Layer, warn_of_borrowed_crs
from .raster_input import raster_placement


@dataclass(frozen=True)
class Frame:
    """A grid, its CRS, and every polygon of the input in that CRS.

    `cell_areas` is in square metres: one number where the CRS is true to area, else one a cell.
    `input_crs` stands in for a second layer that has none.
    """

    grid: Grid
    crs: QgsCoordinateReferenceSystem
    cell_areas: Floats | float
    geometries: list[QgsGeometry]
    zones: Zones
    input_crs: QgsCoordinateReferenceSystem

    @property
    def uneven_areas(self) -> Floats | None:
        """The cells' areas if they differ, as weights that keep an even density even."""
        return self.cell_areas if isinstance(self.cell_areas, np.ndarray) else None


def choose_frame(
    run: Run, layer: Layer, progress: Progress, most_cells: int = USUAL_CELLS
) -> Frame:
    """The grid that CELL_SIZE, CRS and ALIGN_TO ask for, over all the layer's polygons."""
    crs, geometries, zones = project_layer(run, layer, progress)
    size = default_cell_size(zones, metres_per_unit(crs), most_cells)
    return frame_around(run, geometries, zones, crs, layer.crs, size)


def project_layer(
    run: Run, layer: Layer, progress: Progress
) -> tuple[QgsCoordinateReferenceSystem, list[QgsGeometry], Zones]:
    """The CRS to work in, and the layer's polygons in it."""
    geometries = layer.in_crs(layer.crs, run, progress.part(0.0, 0.1))
    zones = layer.pack(geometries)
    crs = choose_crs(run, layer.crs, zones.vertices)
    if layer.crs.isValid() and crs != layer.crs:
        geometries = layer.in_crs(crs, run, progress.part(0.3, 0.8))
        zones = layer.pack(geometries)
    progress(1.0)
    return crs, geometries, zones


def frame_around(
    run: Run,
    geometries: list[QgsGeometry],
    zones: Zones,
    crs: QgsCoordinateReferenceSystem,
    input_crs: QgsCoordinateReferenceSystem,
    default_size: float,
    places: Floats | None = None,
) -> Frame:
    """The grid over polygons that are already in the CRS from `choose_crs`.

    `places` are where that CRS must be true to area, if not at the polygons' vertices.
    """
    grid = _choose_grid(run, zones, crs, default_size)
    areas = cell_areas(
        grid.geotransform,
        grid.shape,
        crs,
        is_true_to_area(crs, zones.vertices if places is None else places),
    )
    frame = Frame(grid, crs, areas, geometries, zones, input_crs if input_crs.isValid() else crs)
    if frame.uneven_areas is not None:
        message = tr(
            "{crs} is not true to area here, so cells differ in size on the ground. Densities "
            "use each cell's true area."
        )
        run.warn(message.format(crs=crs_title(crs)))
    return frame


def with_true_areas(zones: Zones, frame: Frame) -> Zones:
    """The zones with their square metres as values."""
    if frame.uneven_areas is None:
        return zones.with_values(zones.areas() * metres_per_unit(frame.crs) ** 2)
    return zones.with_values(cover(zones, frame.grid).integrate(frame.uneven_areas, len(zones)))


def choose_crs(
    run: Run, own: QgsCoordinateReferenceSystem, points: Floats
) -> QgsCoordinateReferenceSystem:
    """The CRS that the run asks for, or else one that is true to area at these points."""
    if run.is_set("ALIGN_TO"):
        for name in filter(run.is_set, ("CELL_SIZE", "CRS")):
            message = tr("{parameter} is ignored, because {other} is set.")
            run.warn(message.format(parameter=run.label(name), other=run.label("ALIGN_TO")))
        crs = run.raster("ALIGN_TO").crs
        if crs.isValid():
            return _asked_crs(run, own, crs)
        warn_of_borrowed_crs(run, run.label("ALIGN_TO"))
        return own
    if run.is_set("CRS"):
        crs = run.crs("CRS")
        if crs.isGeographic():
            message = tr(
                "{parameter} is in degrees, but cells are measured in metres. Choose a projected "
                "CRS, or leave it unset."
            )
            raise QgsProcessingException(message.format(parameter=run.label("CRS")))
        return _asked_crs(run, own, crs)
    if is_true_to_area(own, points):
        return own
    crs = equal_area_crs(own, points)
    message = tr("{own} is not true to area, so the work is done in an equal-area CRS: {crs}.")
    run.inform(message.format(own=crs_title(own), crs=crs_title(crs)))
    return crs


def _asked_crs(
    run: Run, own: QgsCoordinateReferenceSystem, asked: QgsCoordinateReferenceSystem
) -> QgsCoordinateReferenceSystem:
    if not own.isValid():
        message = tr("With no CRS to convert from, the input is taken to be in {crs}.")
        run.warn(message.format(crs=crs_title(asked)))
    return asked


def _choose_grid(
    run: Run,
    zones: Zones,
    crs: QgsCoordinateReferenceSystem,
    default_size: float,
) -> Grid:
    metres = metres_per_unit(crs)
    origin = 0.0, 0.0
    if run.is_set("ALIGN_TO"):
        size, origin = _alignment(run, run.raster("ALIGN_TO"))
    elif run.is_set("CELL_SIZE"):
        size = run.positive_number("CELL_SIZE") / metres
    else:
        size = default_size
    try:
        grid = Grid.covering(zones, size, origin)
    except GridTooLarge as error:
        message = tr(
            "A cell size of {size} m would make {cells:.3g} million cells, and the limit is "
            "{limit} million. A cell size of {fitting} m would fit."
        )
        raise QgsProcessingException(
            message.format(
                size=amount(size * metres),
                cells=error.cells / 1e6,
                limit=MAX_CELLS // 10**6,
                fitting=amount(round_up(error.fitting_size * metres)),
            )
        ) from error
    message = tr("The grid has {columns} by {rows} cells of {size} m.")
    run.inform(message.format(columns=grid.columns, rows=grid.rows, size=amount(size * metres)))
    return grid


def _alignment(run: Run, template: RasterSource) -> tuple[float, tuple[float, float]]:
    """The template's cell size and a corner."""
    x, width, row_skew, y, column_skew, height = raster_placement(template)
    if row_skew or column_skew or not math.isclose(abs(width), abs(height), rel_tol=1e-6):
        message = tr(
            "{parameter} must have square cells and no rotation, but its cells are {width} by "
            "{height}."
        )
        raise QgsProcessingException(
            message.format(
                parameter=run.label("ALIGN_TO"),
                width=amount(abs(width)),
                height=amount(abs(height)),
            )
        )
    return abs(width), (x, y)

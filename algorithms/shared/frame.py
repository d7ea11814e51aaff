"""The choice of a grid and its CRS."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingException,
    QgsRasterLayer,
)

from ...core import Grid, Zones
from ...core.arrays import Floats
from ...core.grid import MAX_CELLS, USUAL_CELLS, GridTooLarge, default_cell_size, round_up
from ...core.optional import ndimage
from ...core.progress import Progress
from .crs import (
    AREA_TOLERANCE,
    area_distortion,
    crs_title,
    equal_area_crs,
    ground_areas,
    metres_per_unit,
)
from .layers import Layer, warn_of_borrowed_crs
from .raster_input import raster_placement
from .run import Run
from .text import amount, tr

_SAMPLE_SIDE = 24
_AREA_MESH = 129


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


def choose_frame(
    run: Run, layer: Layer, progress: Progress, most_cells: int | None = None
) -> Frame:
    """The grid that CELL_SIZE, CRS and ALIGN_TO ask for, over all the layer's polygons."""
    geometries = layer.in_crs(layer.crs, run, progress.part(0.0, 0.1))
    zones = layer.pack(geometries)
    template = _template(run)
    crs = _choose_crs(run, layer.crs, _outline_sample(zones), template)
    if layer.crs.isValid() and crs != layer.crs:
        geometries = layer.in_crs(crs, run, progress.part(0.3, 0.8))
        zones = layer.pack(geometries)
    progress(0.9)
    grid = _choose_grid(run, zones, crs, template, most_cells or USUAL_CELLS)
    areas = cell_areas(grid, crs, _outline_sample(zones))
    if isinstance(areas, np.ndarray):
        message = tr(
            "{crs} is not true to area here, so cells differ in size on the ground. Densities "
            "use each cell's true area."
        )
        run.warn(message.format(crs=crs_title(crs)))
    return Frame(grid, crs, areas, geometries, zones, layer.crs if layer.crs.isValid() else crs)


def cell_areas(grid: Grid, crs: QgsCoordinateReferenceSystem, points: Floats) -> Floats | float:
    """Square metres: one number if the CRS is true to area at these points, else one a cell."""
    if area_distortion(crs, points) <= AREA_TOLERANCE:
        return (grid.cell_size * metres_per_unit(crs)) ** 2
    # Area varies slowly, so it is measured on a mesh of cell centres and interpolated.
    rows, columns = (np.linspace(0, n - 1, min(n, _AREA_MESH)) for n in grid.shape)
    x, y = np.meshgrid(
        grid.west + (columns + 0.5) * grid.cell_size, grid.north - (rows + 0.5) * grid.cell_size
    )
    side = min(grid.cell_size, 100 / metres_per_unit(crs))
    mesh = ground_areas(crs, np.column_stack([x.ravel(), y.ravel()]), side).reshape(x.shape)
    nearest = ndimage.distance_transform_edt(np.isnan(mesh), return_indices=True)[1]
    mesh = mesh[tuple(nearest)] * (grid.cell_size / side) ** 2
    factors = grid.rows / len(rows), grid.columns / len(columns)
    areas: Floats = ndimage.zoom(mesh, factors, order=1, mode="nearest")
    return areas


def _outline_sample(zones: Zones) -> Floats:
    """The mean vertex in each patch of the map, so that dense outlines count no more."""
    west, south, east, north = zones.bounds()
    position = (zones.vertices - [west, south]) * (
        _SAMPLE_SIDE / np.array([east - west, north - south])
    )
    column, row = position.astype(np.int64).T
    patch = row * (_SAMPLE_SIDE + 1) + column
    counts = np.bincount(patch)
    sums = [np.bincount(patch, axis)[counts > 0] for axis in zones.vertices.T]
    return np.column_stack(sums) / counts[counts > 0, None]


def _template(run: Run) -> QgsRasterLayer | None:
    if not run.is_set("ALIGN_TO"):
        return None
    for name in ("CELL_SIZE", "CRS"):
        if run.is_set(name):
            message = tr("{parameter} is ignored, because {other} is set.")
            run.warn(message.format(parameter=run.label(name), other=run.label("ALIGN_TO")))
    return run.raster("ALIGN_TO")


def _choose_crs(
    run: Run, own: QgsCoordinateReferenceSystem, points: Floats, template: QgsRasterLayer | None
) -> QgsCoordinateReferenceSystem:
    if template is not None:
        if template.crs().isValid():
            return _asked_crs(run, own, template.crs())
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
    if area_distortion(own, points) <= AREA_TOLERANCE:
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
    template: QgsRasterLayer | None,
    most_cells: int,
) -> Grid:
    metres = metres_per_unit(crs)
    origin = 0.0, 0.0
    if template is not None:
        size, origin = _alignment(run, template)
    elif run.is_set("CELL_SIZE"):
        size = run.positive_number("CELL_SIZE") / metres
    else:
        size = default_cell_size(zones, metres, most_cells)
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


def _alignment(run: Run, template: QgsRasterLayer) -> tuple[float, tuple[float, float]]:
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

"""A band of any raster as numbers, with what is known of its cells."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsRectangle,
)

from ....core.support import Floats, batches
from ..framework.arguments import ABSENT, Argument
from ..framework.run import Run
from ..framework.sources import RasterSource
from ..spatial.crs import cell_areas, is_true_to_area, metres_per_unit
from ..spatial.lasting_crs import lasting_crs
from ..spatial.reprojection import Reprojection
from ..support.gdal_calls import cell_centres, shifted
from ..support.text import figure, tr
from ..support.units import CELL_AREAS_KEY, CELL_SIZE_KEY, CRS_KEY
from ..vectors.layers import check_crs
from .raster_reader import RasterReader, Window

# The values, the counts and their sums are each held whole, at 800 MB.
MAX_CELLS = 100_000_000
_ROWS_AT_A_TIME = 100


def open_surface(run: Run, raster: Argument, band: Argument) -> RasterReader:
    """The reader of a raster that is an algorithm's main input."""
    reader = RasterReader(run, raster, band)
    centres = reader.source.extent.buffered(-reader.source.pixel_width / 2)
    check_crs(run, reader.label, reader.crs, centres, is_main=True)
    return reader


def refuse_over(reader: RasterReader, cells: int, limit: int, mask: Argument = ABSENT) -> None:
    """Stop at once if more cells than the limit would be read. A `mask` could make them fewer."""
    if cells <= limit:
        return
    message = tr(
        "{layer} has more than {limit} million cells. Clip it, or use a version whose cells are "
        "{factor} times as wide."
    )
    factor = math.ceil(math.sqrt(cells / limit))
    message = message.format(layer=reader.label, limit=limit // 10**6, factor=factor)
    raise too_large(reader, message, factor, mask)


def too_large(
    reader: RasterReader, message: str, factor: int, mask: Argument
) -> QgsProcessingException:
    """The error for a raster that would fit with cells `factor` times as wide, or with a mask."""
    message = with_cell_size(reader, message, factor)
    if mask is not ABSENT:
        advice = tr("Or choose a small part of it with {parameter}.")
        message += " " + advice.format(parameter=mask.label)
    return QgsProcessingException(message)


def with_cell_size(reader: RasterReader, advice: str, factor: int) -> str:
    """Advice to use cells that are `factor` times as wide, with their size if it is known."""
    if not reader.crs.isValid() or reader.crs.isGeographic():
        return advice
    metres = factor * reader.source.pixel_width * metres_per_unit(reader.crs)
    return advice + " " + tr("That is a cell size of {size} m.").format(size=figure(metres))


def only_nodata(reader: RasterReader) -> QgsProcessingException:
    """The error for a raster with nothing in it."""
    return QgsProcessingException(
        tr("Every pixel of {layer} is NoData.").format(layer=reader.label)
    )


@dataclass(frozen=True)
class RasterValues:
    """Values with NaN for no data. `placement` is a geotransform, and areas are square metres."""

    title: str
    values: Floats
    placement: tuple[float, ...]
    crs: QgsCoordinateReferenceSystem
    cell_areas: Floats | float
    counts: Floats | None
    """The count in each cell, if this is one of our density or count rasters."""


def read_raster_values(
    run: Run, reader: RasterReader, mask: Argument, needed: QgsRectangle | None
) -> RasterValues:
    """The whole band; or if that is too large, the window over the mask's `needed` part."""
    rows, columns = window = _window(reader, needed)
    shape = rows.stop - rows.start, columns.stop - columns.start
    refuse_over(reader, math.prod(shape), MAX_CELLS, mask)
    reader.survey(reader.blocks(run.progress(0, 2), window))
    values, filled = np.empty(shape), 0
    for down, across in reader.blocks(run.progress(2, 5), window):
        part = reader.read(down, across)
        top, left = down.start - rows.start, across.start - columns.start
        values[top : top + part.shape[0], left : left + part.shape[1]] = part
        filled += np.count_nonzero(~np.isnan(part))
    if not filled:
        raise only_nodata(reader)
    layer, title, metadata = reader.source, reader.label, reader.metadata
    placement = shifted(reader.placement, rows.start, columns.start)
    as_written = is_as_written(run, layer, placement, metadata)
    if as_written:
        true_to_area = metadata.get(CELL_AREAS_KEY) == "map"
    else:
        true_to_area = is_true_to_area(layer.crs, _sample_points(values, placement))
    areas = cell_areas(placement, values.shape, layer.crs, true_to_area)
    unit = reader.unit
    if unit is not None and unit.square_metres is None and not as_written:
        message = tr(
            "{layer} held counts per cell but has been resampled, so counts cannot be calculated "
            "from it."
        )
        run.notices.warn("resampled-counts", message.format(layer=title))
        unit = None
    counts = None
    if unit is not None:
        counts, each_area = np.empty(shape), np.broadcast_to(areas, shape)
        for _, batch in run.progress().through(batches(shape[0], _ROWS_AT_A_TIME)):
            counts[batch] = np.nan_to_num(unit.to_counts(values[batch], each_area[batch]))
    return RasterValues(reader.title, values, placement, layer.crs, areas, counts)


def _window(reader: RasterReader, needed: QgsRectangle | None) -> Window:
    """All of a raster that fits, so that its automatic breaks do not depend on a mask."""
    rows, columns = reader.shape
    if needed is None or rows * columns <= MAX_CELLS:
        return slice(0, rows), slice(0, columns)
    return cells_near(needed, reader.placement, reader.shape)


def cells_near(
    needed: QgsRectangle, placement: tuple[float, ...], shape: tuple[int, ...]
) -> Window:
    """The cells that contours within this rectangle depend on."""
    rows, columns = shape
    x = np.array([needed.xMinimum(), needed.xMaximum()] * 2)
    y = np.repeat([needed.yMinimum(), needed.yMaximum()], 2)
    west, width, row_skew, north, column_skew, height = placement
    column, row = np.linalg.solve([[width, row_skew], [column_skew, height]], [x - west, y - north])
    # A contour runs between centres, so it needs a cell to spare.
    down, across = (
        slice(int(np.clip(at.min() - 2, 0, size - 1)), int(np.clip(at.max() + 3, 1, size)))
        for at, size in ((row, rows), (column, columns))
    )
    return down, across


def is_as_written(
    run: Run, layer: RasterSource, placement: tuple[float, ...], metadata: dict[str, str]
) -> bool:
    """Whether this is our raster on its own cells. Metadata survives resampling and warping."""
    size = float(metadata.get(CELL_SIZE_KEY, "nan"))
    if not all(math.isclose(abs(side), size, rel_tol=1e-6) for side in placement[1::4]):
        return False
    # Formats spell one CRS in many ways, so the test is whether a corner stays where it is.
    written = lasting_crs(metadata.get(CRS_KEY, ""))
    corner = QgsGeometry(QgsPoint(placement[0], placement[3]))
    moved = Reprojection(written, layer.crs, run.context)(corner)
    return moved is not None and moved.distance(corner) < max(size, 300 / metres_per_unit(written))


def _sample_points(values: Floats, placement: tuple[float, ...]) -> Floats:
    """The centres of some cells that hold data."""
    cells = np.flatnonzero(~np.isnan(values))
    row, column = np.divmod(cells[:: max(len(cells) // 5000, 1)], values.shape[1])
    return cell_centres(placement, row, column)

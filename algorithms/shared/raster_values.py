"""A band of any raster as numbers, with what is known of its cells."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsRasterLayer,
)
from qgis.PyQt.QtGui import QTransform

from ...core.arrays import Floats
from ...core.grid import MAX_CELLS
from .crs import cell_areas, is_true_to_area, metres_per_unit
from .gdal_calls import gdal_failures, read_band
from .geometry import Reprojection
from .layers import check_crs
from .raster_input import cannot_read, open_raster, typed_in_nodata
from .raster_output import CELL_AREAS_KEY, CELL_SIZE_KEY, CRS_KEY, UNITS_KEY
from .run import Run
from .text import tr
from .units import UNITS

# Larger values are the extremes of a floating-point type.
_LARGEST_REAL_VALUE = 1e38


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

    def to_map(self) -> QTransform:
        """From the column and minus the row to map coordinates."""
        west, width, row_skew, north, column_skew, height = self.placement
        return QTransform(width, column_skew, -row_skew, -height, west, north)


def read_raster_values(run: Run) -> RasterValues:
    """BAND of INPUT, whole."""
    layer, title = run.raster("INPUT"), run.label("INPUT")
    dataset = open_raster(layer, title)
    number = int(run.number("BAND")) if run.is_set("BAND") else 1
    if not 1 <= number <= dataset.RasterCount:
        raise QgsProcessingException(
            tr("{layer} has no band {band}.").format(layer=title, band=number)
        )
    if dataset.RasterXSize * dataset.RasterYSize > MAX_CELLS:
        message = tr("{layer} has more than {limit} million cells. Clip or resample it first.")
        raise QgsProcessingException(message.format(layer=title, limit=MAX_CELLS // 10**6))
    check_crs(run, title, layer.crs(), layer.extent().buffered(-layer.rasterUnitsPerPixelX()), True)
    band = dataset.GetRasterBand(number)
    with gdal_failures(cannot_read(title), run.progress()):
        values = _read(layer, band, number)
    undeclared = np.abs(values) > _LARGEST_REAL_VALUE
    if undeclared.any():
        message = tr("{layer} holds {value:g}, which is taken as a code for no data.")
        run.warn(message.format(layer=title, value=values[undeclared][0]))
        values[undeclared] = np.nan
    if np.isnan(values).all():
        raise QgsProcessingException(tr("{layer} holds only no data.").format(layer=title))

    placement, metadata = tuple(dataset.GetGeoTransform()), dataset.GetMetadata()
    as_written = _is_as_written(run, layer, placement, metadata)
    if as_written:
        true_to_area = metadata.get(CELL_AREAS_KEY) == "map"
    else:
        true_to_area = is_true_to_area(layer.crs(), _sample_points(values, placement))
    areas = cell_areas(placement, values.shape, layer.crs(), true_to_area)
    unit = next((unit for unit in UNITS if unit.code == metadata.get(UNITS_KEY)), None)
    if unit is not None and unit.square_metres is None and not as_written:
        message = tr("{layer} held counts per cell but has been resampled, so it gives no counts.")
        run.warn(message.format(layer=title))
        unit = None
    counts = None if unit is None else np.nan_to_num(unit.to_counts(values, areas))
    return RasterValues(
        band.GetDescription() or layer.name(), values, placement, layer.crs(), areas, counts
    )


def _is_as_written(
    run: Run, layer: QgsRasterLayer, placement: tuple[float, ...], metadata: dict[str, str]
) -> bool:
    """Whether this is our raster on its own cells. Metadata survives resampling and reprojection."""
    size = float(metadata.get(CELL_SIZE_KEY, "nan"))
    if not all(math.isclose(abs(side), size, rel_tol=1e-6) for side in placement[1::4]):
        return False
    # Formats spell one CRS in many ways, so the test is whether a corner stays where it is.
    written = QgsCoordinateReferenceSystem.fromWkt(metadata.get(CRS_KEY, ""))
    corner = QgsGeometry(QgsPoint(placement[0], placement[3]))
    moved = Reprojection(written, layer.crs(), run.context)(corner)
    return moved is not None and moved.distance(corner) < max(size, 300 / metres_per_unit(written))


def _read(layer: QgsRasterLayer, band: gdal.Band, number: int) -> Floats:
    values = read_band(band)
    missing = ~np.isfinite(values)
    if band.GetMaskFlags() != gdal.GMF_ALL_VALID:
        missing |= read_band(band.GetMaskBand()) == 0
    values = values * (band.GetScale() or 1) + (band.GetOffset() or 0)
    for low, high in typed_in_nodata(layer, number):
        missing |= (values >= low) & (values <= high)
    values[missing] = np.nan
    return values


def _sample_points(values: Floats, placement: tuple[float, ...]) -> Floats:
    """The centres of some cells that hold data."""
    cells = np.flatnonzero(~np.isnan(values))
    row, column = np.divmod(cells[:: max(len(cells) // 5000, 1)], values.shape[1])
    matrix = np.reshape(placement, (2, 3))
    return np.column_stack([np.ones(len(row)), column + 0.5, row + 0.5]) @ matrix.T

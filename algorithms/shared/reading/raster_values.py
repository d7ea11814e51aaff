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
)
from qgis.PyQt.QtGui import QTransform

from ....core.gridding import MAX_CELLS
from ....core.support import Floats
from ..arguments import Argument
from ..gdal_calls import cell_centres, checked, gdal_failures, read_band
from ..raster_format import CELL_AREAS_KEY, CELL_SIZE_KEY, CRS_KEY, UNITS_KEY
from ..run import Run
from ..sources import RasterSource
from ..spatial.crs import cell_areas, is_true_to_area, metres_per_unit
from ..spatial.geometry import Reprojection
from ..spatial.lasting_crs import lasting_crs
from ..text import tr
from ..units import UNITS
from .layers import check_crs
from .raster_input import cannot_read, open_raster, typed_in_nodata

# Larger values are the extremes of a floating-point type.
_LARGEST_REAL_VALUE = 1e38


class RasterBand:
    """A band of a raster, to be read by rows. `placement` is its geotransform."""

    def __init__(self, run: Run, raster: Argument, band: Argument) -> None:
        self._run, self.layer, self.label = run, raster.raster(), raster.label
        self.dataset = open_raster(self.layer, self.label)
        number = int(band.number()) if band.is_set else 1
        if not 1 <= number <= self.dataset.RasterCount:
            message = tr("{layer} has no band {band}.")
            raise QgsProcessingException(message.format(layer=self.label, band=number))
        self._band, self._typed_in = (
            self.dataset.GetRasterBand(number),
            typed_in_nodata(self.layer, number),
        )
        self.title = self._band.GetDescription() or self.layer.name
        self.shape = self.dataset.RasterYSize, self.dataset.RasterXSize
        self.placement, self.crs = tuple(self.dataset.GetGeoTransform()), self.layer.crs
        self._has_warned = False
        centres = self.layer.extent.buffered(-self.layer.pixel_width / 2)
        check_crs(run, self.label, self.crs, centres, True)

    def refuse_over(self, cells: int) -> None:
        """Stop at once if the raster is larger than this."""
        if self.shape[0] * self.shape[1] > cells:
            message = tr("{layer} has more than {limit} million cells. Clip or resample it first.")
            raise QgsProcessingException(message.format(layer=self.label, limit=cells // 10**6))

    def read(self, start: int, stop: int) -> Floats:
        """These rows, with NaN for no data."""
        band = self._band
        with gdal_failures(cannot_read(self.label), self._run.progress()):
            values = read_band(band, start, stop)
            if band.GetMaskFlags() != gdal.GMF_ALL_VALID:
                mask = checked(band.GetMaskBand().ReadRaster(0, start, band.XSize, stop - start))
                values[np.frombuffer(mask, np.uint8).reshape(values.shape) == 0] = np.nan
        if (band.GetScale() or 1) != 1 or band.GetOffset():
            values = values * (band.GetScale() or 1) + (band.GetOffset() or 0)
        for low, high in self._typed_in:
            values[(values >= low) & (values <= high)] = np.nan
        undeclared = np.abs(values) > _LARGEST_REAL_VALUE
        if undeclared.any() and not self._has_warned:
            message = tr("{layer} holds {value:g}, which is taken as a code for no data.")
            self._run.warn(message.format(layer=self.label, value=values[undeclared][0]))
            self._has_warned = True
        values[undeclared] = np.nan
        return values

    def only_nodata(self) -> QgsProcessingException:
        """The error for a raster with nothing in it."""
        return QgsProcessingException(tr("{layer} holds only no data.").format(layer=self.label))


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


def read_raster_values(run: Run, raster: Argument, band_number: Argument) -> RasterValues:
    """A band of a raster, whole."""
    band = RasterBand(run, raster, band_number)
    band.refuse_over(MAX_CELLS)
    layer, title, values = band.layer, band.label, band.read(0, band.shape[0])
    if np.isnan(values).all():
        raise band.only_nodata()
    placement, metadata = band.placement, band.dataset.GetMetadata()
    as_written = _is_as_written(run, layer, placement, metadata)
    if as_written:
        true_to_area = metadata.get(CELL_AREAS_KEY) == "map"
    else:
        true_to_area = is_true_to_area(layer.crs, _sample_points(values, placement))
    areas = cell_areas(placement, values.shape, layer.crs, true_to_area)
    unit = next((unit for unit in UNITS if unit.code == metadata.get(UNITS_KEY)), None)
    if unit is not None and unit.square_metres is None and not as_written:
        message = tr("{layer} held counts per cell but has been resampled, so it gives no counts.")
        run.warn(message.format(layer=title))
        unit = None
    counts = None if unit is None else np.nan_to_num(unit.to_counts(values, areas))
    return RasterValues(band.title, values, placement, layer.crs, areas, counts)


def _is_as_written(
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

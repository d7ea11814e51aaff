"""Opening the rasters that users give."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingException

from ....core.support import Progress
from ..gdal_calls import checked, gdal_failures
from ..sources import RasterSource
from ..text import tr


def cannot_read(title: str) -> Callable[[str], Exception]:
    """The error for a raster that GDAL fails on, given the cause."""
    message = tr("Cannot read {layer}: {cause}")
    return lambda cause: QgsProcessingException(message.format(layer=title, cause=cause))


def open_raster(layer: RasterSource, title: str) -> gdal.Dataset:
    """The layer's file, opened for this thread alone."""
    if not layer.is_gdal:
        raise cannot_read(title)(tr("it is not a raster file. Export it to GeoTIFF first."))
    with gdal_failures(cannot_read(title), Progress()):
        return checked(gdal.Open(layer.uri))


def raster_placement(layer: RasterSource) -> tuple[float, ...]:
    """The layer's geotransform. QGIS's own extent would hide a rotation."""
    return tuple(open_raster(layer, layer.name).GetGeoTransform())


def typed_in_nodata(layer: RasterSource, band: int) -> list[tuple[float, float]]:
    """The ranges of no data that the user added in the layer's properties, in rising order."""
    return sorted(
        (float(np.fmax(low, -1e38)), float(np.fmin(high, 1e38)))
        for low, high in layer.typed_in_nodata[band]
    )

"""Opening the rasters that users give."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer

from ....core.progress import Progress
from ..gdal_calls import checked, gdal_failures
from ..text import tr


def cannot_read(title: str) -> Callable[[str], Exception]:
    """The error for a raster that GDAL fails on, given the cause."""
    message = tr("Cannot read {layer}: {cause}")
    return lambda cause: QgsProcessingException(message.format(layer=title, cause=cause))


def open_raster(layer: QgsRasterLayer, title: str) -> gdal.Dataset:
    """The layer's file, opened for this thread alone."""
    if layer.providerType() != "gdal":
        raise cannot_read(title)(tr("it is not a raster file. Export it to GeoTIFF first."))
    with gdal_failures(cannot_read(title), Progress()):
        return checked(gdal.Open(layer.source()))


def raster_placement(layer: QgsRasterLayer) -> tuple[float, ...]:
    """The layer's geotransform. QGIS's own extent would hide a rotation."""
    return tuple(open_raster(layer, layer.name()).GetGeoTransform())


def typed_in_nodata(layer: QgsRasterLayer, band: int) -> list[tuple[float, float]]:
    """The ranges of no data that the user added in the layer's properties, in rising order."""
    ranges = layer.dataProvider().userNoDataValues(band)
    # QGIS gives NaN for an open end.
    return sorted((float(np.fmax(r.min(), -1e38)), float(np.fmin(r.max(), 1e38))) for r in ranges)

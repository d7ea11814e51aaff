"""Filled contour bands, by GDAL."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry

from ...core.arrays import Floats
from ...core.progress import Progress
from .gdal_calls import gdal_callback, memory_raster
from .geometry import valid_polygon

# GDAL nudges values within 1e-6 of a level, so they are stretched until that is nothing.
_RANGE = 1e6
# A value equal to a break belongs above it.
_LEVEL_OFFSET = 1e-5
_SPECK_CELLS = 1e-9
_NODATA = -1e9


def contour_bands(
    values: Floats, breaks: list[float], progress: Progress
) -> dict[int, QgsGeometry]:
    """The area in each class, where class k lies from break k - 1 up to break k.

    Coordinates are the column and minus the row. NaN cells lie in no class.
    """
    lowest, highest = float(np.nanmin(values)), float(np.nanmax(values))
    scale = _RANGE / ((highest - lowest) or 1)
    # GDAL's versions disagree on levels outside the data, so only two harmless ones are passed.
    inner = [(b - lowest) * scale - _LEVEL_OFFSET for b in breaks if lowest < b <= highest]
    first_class = sum(level <= lowest for level in breaks)
    levels = [-1.0, *inner, _RANGE + 1]
    raster = memory_raster(
        np.nan_to_num((values - lowest) * scale, nan=_NODATA), (0.0, 1.0, 0.0, 0.0, 0.0, -1.0)
    )
    driver = ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")
    store = driver.CreateDataSource("")
    layer = store.CreateLayer("bands", geom_type=ogr.wkbMultiPolygon)
    layer.CreateField(ogr.FieldDefn("top", ogr.OFTReal))
    options = ["POLYGONIZE=YES", "ELEV_FIELD_MAX=0", f"NODATA={_NODATA}"]
    options.append("FIXED_LEVELS=" + ",".join(map(repr, levels)))
    callback = gdal_callback(progress.part(0.0, 0.7))
    if gdal.ContourGenerateEx(raster.GetRasterBand(1), layer, options, callback):
        raise RuntimeError(gdal.GetLastErrorMsg())

    found = defaultdict(list)
    for number, feature in enumerate(layer):
        progress(0.7 + 0.3 * number / len(levels))
        geometry = QgsGeometry()
        geometry.fromWkb(bytes(feature.GetGeometryRef().ExportToWkb()))
        polygon, _ = valid_polygon(geometry)
        if polygon is not None and polygon.area() > _SPECK_CELLS:
            top = np.abs(np.subtract([*inner, _RANGE], feature["top"])).argmin()
            found[first_class + int(top)].append(polygon)
    return {
        index: parts[0] if len(parts) == 1 else QgsGeometry.unaryUnion(parts)
        for index, parts in sorted(found.items())
    }

"""Filled contour bands, by GDAL."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry

from ....core.arrays import Floats
from ....core.progress import Progress
from ..gdal_calls import gdal_callback, memory_layer, memory_raster
from .geometry import from_wkb, valid_polygon

# GDAL nudges values within 1e-6 of a level, so the closest breaks are stretched this far apart.
_GAP = 1e5
# Clipped this far beyond the breaks, a value still puts its contour on the neighbouring centre.
_REACH = 1e12
# A value equal to a break belongs above it.
_LEVEL_OFFSET = 1e-5
_SPECK_CELLS = 1e-9
_NODATA = -1e30


def contour_bands(
    values: Floats, breaks: list[float], progress: Progress
) -> dict[int, QgsGeometry]:
    """The area in each class, where class k lies from break k - 1 up to break k.

    Coordinates are the column and minus the row. NaN cells lie in no class.
    """
    lowest, highest = float(np.nanmin(values)), float(np.nanmax(values))
    inner = np.array([level for level in breaks if lowest < level <= highest])
    first_class = sum(level <= lowest for level in breaks)
    origin = inner[0] if len(inner) else lowest
    offsets = np.abs(values[np.isfinite(values) & (values != origin)] - origin)
    scale = _GAP / np.diff(inner).min(initial=np.median(offsets) if len(offsets) else 1.0)
    inner = (inner - origin) * scale
    inner -= np.maximum(_LEVEL_OFFSET, 1e-14 * inner)
    scaled = ((values - origin) * scale).clip(-_REACH, inner.max(initial=0) + _REACH)
    # GDAL's versions disagree on levels outside the data, so only two harmless ones are passed.
    top = float(np.nanmax(scaled))
    levels = [float(np.nanmin(scaled)) - 1, *inner.tolist(), top + 1]
    raster = memory_raster(np.nan_to_num(scaled, nan=_NODATA), (0.0, 1.0, 0.0, 0.0, 0.0, -1.0))
    _store, layer = memory_layer("top", ogr.OFTReal)
    options = ["POLYGONIZE=YES", "ELEV_FIELD_MAX=0", f"NODATA={_NODATA}"]
    options.append("FIXED_LEVELS=" + ",".join(map(repr, levels)))
    callback = gdal_callback(progress.part(0.0, 0.7))
    if gdal.ContourGenerateEx(raster.GetRasterBand(1), layer, options, callback):
        raise RuntimeError(gdal.GetLastErrorMsg())

    found = defaultdict(list)
    for number, feature in enumerate(layer):
        progress(0.7 + 0.3 * number / len(levels))
        polygon, _ = valid_polygon(from_wkb(feature.GetGeometryRef().ExportToWkb()))
        if polygon is not None and polygon.area() > _SPECK_CELLS:
            nearest = np.abs(np.subtract([*inner, top], feature["top"])).argmin()
            found[first_class + int(nearest)].append(polygon)
    return {
        index: parts[0] if len(parts) == 1 else QgsGeometry.unaryUnion(parts)
        for index, parts in sorted(found.items())
    }

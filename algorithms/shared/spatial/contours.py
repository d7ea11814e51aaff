"""Filled contour bands, by GDAL."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsRectangle, QgsSpatialIndex

from ....core.support import Floats, Progress
from ..support.gdal_calls import gdal_callback, memory_layer, memory_raster
from .geometry import POLYGON, from_wkb, parts_of_type, polygons_in, prepared, valid_polygon

# GDAL nudges values within 1e-6 of a level, so the closest breaks are stretched this far apart.
_GAP = 1e5
# Clipped this far beyond the breaks, a value still puts its contour on the neighbouring centre.
_REACH = 1e12
# A value equal to a break belongs above it.
_LEVEL_OFFSET = 1e-5
_SPECK_CELLS = 1e-9
_NODATA = -1e30
# GDAL's time grows with the square of the number of rings, so it gets a strip at a time.
_STRIP_CELLS = 100_000
_ROWS_PER_SAMPLE = 7


def segment_count(values: Floats, breaks: list[float], progress: Progress) -> int:
    """About how many the bands would have, going by some of the rows."""
    count = 0.0
    for _, row in progress.through(range(0, len(values) - 1, _ROWS_PER_SAMPLE)):
        pair = values[row : row + 2]
        classes = np.where(np.isnan(pair), np.nan, np.digitize(pair, breaks))
        count += np.nansum(np.abs(np.diff(classes[0]))) + np.nansum(np.abs(classes[1] - classes[0]))
    return int(count * _ROWS_PER_SAMPLE)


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
    rows, columns = values.shape
    height, found = max(_STRIP_CELLS // columns, 16), defaultdict(list)
    for start in range(0, rows, height):
        stop = min(start + height, rows)
        part = progress.part(0.7 * start / rows, 0.7 * stop / rows)
        for index, polygon in _strip(scaled, start, stop, inner, part):
            found[first_class + index].append(polygon)
    bands: dict[int, QgsGeometry] = {}
    for index, parts in sorted(found.items()):
        progress(0.7 + 0.3 * len(bands) / len(found))
        bands[index] = parts[0] if len(parts) == 1 else _stitched(parts, height, progress)
    return bands


def _stitched(strips: list[QgsGeometry], height: int, progress: Progress) -> QgsGeometry:
    """One class's strips as a whole. Only the parts that reach a seam need merging."""
    apart: list[QgsGeometry] = []
    on_seams: list[QgsGeometry] = []
    for part in (part for strip in strips for part in parts_of_type(strip, POLYGON)):
        box = part.boundingBox()
        reaches = box.yMaximum() % height == 0 or box.yMinimum() % height == 0
        (on_seams if reaches else apart).append(part)
    return QgsGeometry.collectGeometry([*apart, *_merged(on_seams, progress)])


def _merged(parts: list[QgsGeometry], progress: Progress) -> list[QgsGeometry]:
    """Their union's polygons. No hole crosses a seam, so the holes are spared the union."""
    shells = QgsGeometry.unaryUnion([part.removeInteriorRings() for part in parts])
    merged = list(parts_of_type(shells, POLYGON))
    index = QgsSpatialIndex()
    for number, polygon in enumerate(merged):
        index.addFeature(number, polygon.boundingBox())
    owners, engine = [], cache(lambda number: prepared(merged[number]))
    for part in parts:
        progress()
        if part.constGet().numInteriorRings():
            box = part.boundingBox()
            around = [n for n in index.intersects(box) if merged[n].boundingBox().contains(box)]
            if len(around) > 1:
                inside = part.pointOnSurface()
                around = [n for n in around if engine(n).intersects(inside.constGet())]
            owners.append((around[0], part))
    engine.cache_clear()
    for number, part in owners:
        for hole in range(part.constGet().numInteriorRings()):
            merged[number].get().addInteriorRing(part.constGet().interiorRing(hole).clone())
    return merged


def _strip(
    scaled: Floats, start: int, stop: int, inner: Floats, progress: Progress
) -> Iterator[tuple[int, QgsGeometry]]:
    """The bands in these rows, each with the number of inner levels below it."""
    first = max(start - 1, 0)
    values = scaled[first : stop + 1]
    if np.isnan(values).all():
        return
    # GDAL's versions disagree on levels outside the data, so only two harmless ones are passed.
    bottom, top = float(np.nanmin(values)), float(np.nanmax(values))
    below, crossed = int((inner < bottom).sum()), inner[(inner >= bottom) & (inner < top)]
    levels = ",".join(map(repr, [bottom - 1, *crossed.tolist(), top + 1]))
    raster = memory_raster(np.nan_to_num(values, nan=_NODATA), (0.0, 1.0, 0.0, -first, 0.0, -1.0))
    _store, layer = memory_layer("top", ogr.OFTReal)
    options = ["POLYGONIZE=YES", "ELEV_FIELD_MAX=0", f"NODATA={_NODATA}", f"FIXED_LEVELS={levels}"]
    if gdal.ContourGenerateEx(raster.GetRasterBand(1), layer, options, gdal_callback(progress)):
        raise RuntimeError(gdal.GetLastErrorMsg())
    own_rows = QgsGeometry.fromRect(QgsRectangle(-1, -stop, values.shape[1] + 1, -start))
    for feature in layer:
        polygon, _ = valid_polygon(from_wkb(feature.GetGeometryRef().ExportToWkb()))
        if polygon is not None and len(values) > stop - start:
            polygon = polygons_in(polygon.intersection(own_rows))
        if polygon is not None and polygon.area() > _SPECK_CELLS:
            yield below + int(np.abs(np.append(crossed, top) - feature["top"]).argmin()), polygon

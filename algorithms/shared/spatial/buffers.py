"""Buffers whose distance is in metres on the ground, whatever the CRS."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from osgeo import ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ....core.support import Progress
from ..support.gdal_calls import quiet_gdal, spatial_reference
from .antimeridian import is_torn, mended
from .crs import georeference, is_on_globe, metres_per_unit
from .geometry import flattened, from_wkb, polygons_in, valid_polygon
from .locator import Locator

LONGEST_BUFFER_METRES = 5e6
"""A longer one could hold both poles, and have no outline on a map."""

# A circle of four times this many sides lacks 0.04% of its area. The core's buffers have as many.
_SEGMENTS_IN_QUADRANT = 32
_SCALE_TOLERANCE = 1e-3
# Parts of this size, in projections whose centres are this far apart, keep to that tolerance.
_LARGEST_PART_METRES, _CENTRE_DEGREES = 500_000, 2
# An edge of this length bends by about 10 cm between two projections.
_LONGEST_EDGE_METRES = 2000


def true_buffers(
    shapes: Sequence[QgsGeometry | None],
    crs: QgsCoordinateReferenceSystem,
    metres: float,
    progress: Progress,
) -> list[QgsGeometry | None]:
    """Valid polygons in the shapes' own CRS, with None for one that has no place in it.

    They are drawn on the map if that is true to scale, and otherwise in local projections.
    """
    distance = metres / metres_per_unit(crs)
    boxes = [shape.boundingBox().buffered(distance) for shape in shapes if shape is not None]
    local = None if _is_true_to_scale(crs, boxes) else _LocalBuffers(crs, metres)
    found: list[QgsGeometry | None] = []
    with quiet_gdal():
        for _, shape in progress.through(shapes):
            if shape is None:
                found.append(None)
            elif local is None:
                found.append(valid_polygon(_buffer(shape, distance))[0])
            else:
                found.append(local.around(shape, progress.part(0, 0)))
    return found


def _buffer(shape: QgsGeometry, distance: float) -> QgsGeometry:
    return flattened(shape).buffer(distance, _SEGMENTS_IN_QUADRANT)


def _is_true_to_scale(crs: QgsCoordinateReferenceSystem, boxes: list[QgsRectangle]) -> bool:
    if not is_on_globe(crs) or crs.isGeographic():
        return not crs.isGeographic()
    corners = np.array([box.toRectF().getCoords() for box in boxes]).reshape(-1, 2, 2)
    (west, south), (east, north) = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    mesh = np.stack(np.meshgrid(np.linspace(west, east, 5), np.linspace(south, north, 5)), axis=2)
    return georeference(crs).has_true_scale(mesh.reshape(-1, 2), _SCALE_TOLERANCE)


class _LocalBuffers:
    """Each shape is buffered in an azimuthal equidistant projection near it, on its own datum."""

    def __init__(self, crs: QgsCoordinateReferenceSystem, metres: float) -> None:
        self._metres, self._unit, self._locate = metres, metres_per_unit(crs), Locator(crs)
        self._own = spatial_reference(crs)
        self._degrees = self._own.CloneGeogCS()
        self._degrees.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        self._onto_map = osr.CoordinateTransformation(self._degrees, self._own)
        self._west = self._own.GetNormProjParm("central_meridian", 0.0) - 180
        self._in_degrees = crs.isGeographic()
        self._ways: dict[tuple[int, int], list[osr.CoordinateTransformation]] = {}

    def around(self, shape: QgsGeometry, progress: Progress) -> QgsGeometry | None:
        parts = []
        for part in self._small_parts(flattened(shape)):
            progress()
            parts.append(self._around_part(part))
            if parts[-1] is None:
                return None
        return parts[0] if len(parts) == 1 else valid_polygon(QgsGeometry.unaryUnion(parts))[0]

    def _small_parts(self, shape: QgsGeometry) -> Iterator[QgsGeometry]:
        """The buffer of a shape is the union of those of its parts."""
        box = shape.boundingBox()
        if math.hypot(box.width(), box.height()) * self._unit <= _LARGEST_PART_METRES:
            yield shape
            return
        first, second = (box.buffered(1 / self._unit) for _ in range(2))
        if box.width() > box.height():
            first.setXMaximum(box.center().x())
            second.setXMinimum(box.center().x())
        else:
            first.setYMaximum(box.center().y())
            second.setYMinimum(box.center().y())
        for half in first, second:
            cut = shape.intersection(QgsGeometry.fromRect(half))
            is_mixed = cut.type() != shape.type()
            for part in cut.asGeometryCollection() if is_mixed else [cut]:
                if not part.isEmpty():
                    yield from self._small_parts(part)

    def _around_part(self, shape: QgsGeometry) -> QgsGeometry | None:
        centre = shape.boundingBox().center()
        longitude, latitude = np.degrees(self._locate(np.array([[centre.x(), centre.y()]])))[:, 0]
        if math.isnan(longitude):
            return None
        there, back = self._ways_at(longitude, latitude)
        local = _moved(shape, there, _LONGEST_EDGE_METRES / self._unit)
        if local is None:
            return None
        found = _moved(_buffer(local, self._metres), back, _LONGEST_EDGE_METRES)
        if found is None:
            return None
        # Longitudes stay in the turn that the shape is in, or that the map is drawn for.
        west = self._west
        if self._in_degrees and abs(centre.x()) > 180:
            west = 0.0 if centre.x() > 0 else -360.0
        if is_torn(found, west):
            found = polygons_in(mended(found, west))
        if not self._in_degrees:
            # A vertex on the map's very edge could land on either side of it.
            inside = QgsRectangle(west + 1e-9, -90, west + 360 - 1e-9, 90)
            if not inside.contains(found.boundingBox()):
                found = polygons_in(found.intersection(QgsGeometry.fromRect(inside)))
            found = _moved(found, self._onto_map, math.inf)
        return None if found is None else valid_polygon(found)[0]

    def _ways_at(self, longitude: float, latitude: float) -> list[osr.CoordinateTransformation]:
        """From the map into the projection, and from that into degrees."""
        east, north = (_CENTRE_DEGREES * round(x / _CENTRE_DEGREES) for x in (longitude, latitude))
        if (east, north) not in self._ways:
            local = self._degrees.Clone()
            local.SetAE(north, east, 0, 0)
            local.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
            pairs = (self._own, local), (local, self._degrees)
            self._ways[east, north] = [osr.CoordinateTransformation(*pair) for pair in pairs]
        return self._ways[east, north]


def _moved(
    shape: QgsGeometry, way: osr.CoordinateTransformation, longest_edge: float
) -> QgsGeometry | None:
    moved = ogr.CreateGeometryFromWkb(bytes(shape.asWkb()))
    moved.Segmentize(longest_edge)
    try:
        has_failed = moved.Transform(way)
    except RuntimeError:
        return None
    result = from_wkb(moved.ExportToIsoWkb())
    return None if has_failed or not result.boundingBox().isFinite() else result

"""Shapes that arrive in degrees torn across the antimeridian, or around a pole."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsLineString,
    QgsPolygon,
    QgsRectangle,
    QgsWkbTypes,
)

from ....core.geometry import Zones, polygons_from_wkb
from ....core.support import Floats

# An edge that leaps further than this is surely meant to go the other way round. One of a whole
# turn is a parallel, as along the foot of Antarctica.
_LONGEST_EDGE_DEGREES = 270
_ROUNDING_DEGREES = 0.01
# A wide rectangle is the extent of a layer, unless the short way makes it a likely zone: no larger
# than this, and no more than this many times as tall as it is wide.
_LARGEST_ZONE_DEGREES = 45
_TALLEST_ZONE = 10
_HIGH_LATITUDE = 60


def western_limit(extent: QgsRectangle) -> float:
    """Where a turn of longitudes that holds this extent begins: at -180 or 0, if either will do."""
    west, east = extent.xMinimum(), extent.xMaximum()
    for usual in -180.0, 0.0:
        if usual - _ROUNDING_DEGREES < west and east < usual + 360 + _ROUNDING_DEGREES:
            return usual
    return float((west + east) / 2 - 180 if east - west < 360 else west)


def meets(window: QgsRectangle, box: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether two boxes overlap; in degrees, on any turn of the globe."""
    if not crs.isGeographic():
        return bool(window.intersects(box))
    apart = abs((box.center().x() - window.center().x() + 180) % 360 - 180)
    beside = box.yMinimum() <= window.yMaximum() and window.yMinimum() <= box.yMaximum()
    return beside and apart <= (box.width() + window.width()) / 2


def in_turn(geometry: QgsGeometry, west: float) -> QgsGeometry:
    """A shape in degrees within 360° from `west`: moved whole if it fits, and otherwise split."""
    box = geometry.boundingBox()
    turns = math.floor((box.xMinimum() - west + _ROUNDING_DEGREES) / 360)
    if box.xMaximum() - 360 * turns > west + 360 + _ROUNDING_DEGREES:
        return _wrapped(geometry, west)
    if not turns:
        return geometry
    moved = QgsGeometry(geometry)
    moved.translate(-360 * turns, 0)
    return moved


def the_short_way(geometry: QgsGeometry) -> QgsGeometry | None:
    """A shape in degrees that was drawn across the dateline, split there; None for any other."""
    box = geometry.boundingBox()
    is_line = geometry.type() == QgsWkbTypes.GeometryType.LineGeometry
    is_polygon = geometry.type() == QgsWkbTypes.GeometryType.PolygonGeometry
    if (
        not (is_line or is_polygon)
        or not _LONGEST_EDGE_DEGREES < box.width() <= 360 + _ROUNDING_DEGREES
    ):
        return None
    if is_polygon and _is_an_extent(geometry):
        return None
    flat = QgsGeometry(geometry.constGet().segmentize())
    if not any(
        ((leaps > _LONGEST_EDGE_DEGREES) & (leaps < 360 - _ROUNDING_DEGREES)).any()
        for leaps in _leaps(flat)
    ):
        return None
    mend = mended_lines if is_line else mended
    return mend(flat, western_limit(box))


def _is_an_extent(polygon: QgsGeometry) -> bool:
    box = polygon.boundingBox()
    width, height = 360 - box.width(), box.height()
    is_rectangle = math.isclose(polygon.area(), box.area(), rel_tol=1e-9)
    is_large = max(width, height) > _LARGEST_ZONE_DEGREES
    return is_rectangle and (is_large or height > _TALLEST_ZONE * width)


def _leaps(geometry: QgsGeometry) -> Iterator[Floats]:
    """For each line or ring, how far each of its edges goes in longitude."""
    outline = geometry.convertToType(QgsWkbTypes.GeometryType.LineGeometry, True)
    for line in outline.asMultiPolyline():
        yield np.abs(np.diff([point.x() for point in line]))


def is_torn(geometry: QgsGeometry, west: float) -> bool:
    """Whether a densified shape leaps round the globe, or strays out of 360° from `west`."""
    box = geometry.boundingBox()
    if box.xMinimum() < west - 1e-6 or box.xMaximum() > west + 360 + 1e-6:
        return True
    if box.width() <= 180:
        return False
    return any((leaps > 180).any() for leaps in _leaps(geometry))


def passes_a_pole(zones: Zones) -> bool:
    """Whether some edge in high latitudes leaps round the globe."""
    x, y = zones.vertices.T
    return bool(((np.abs(x[zones.next_vertices()] - x) > 180) & (np.abs(y) > _HIGH_LATITUDE)).any())


def mended_lines(geometry: QgsGeometry, west: float) -> QgsGeometry:
    """Lines within 360° from `west`, split where they cross that meridian."""
    parts = []
    for line in geometry.asGeometryCollection():
        x, y = np.array([(point.x(), point.y()) for point in line.asPolyline()]).T
        whole = QgsGeometry(QgsLineString(_unwrapped(x).tolist(), y.tolist()))
        parts += _wrapped(whole, west).asGeometryCollection()
    return QgsGeometry.collectGeometry([part for part in parts if part.length() > 1e-9])


def mended(geometry: QgsGeometry, west: float) -> QgsGeometry:
    """The polygon within 360° from `west`, split where it crosses that meridian."""
    parts = []
    for outline, *holes in polygons_from_wkb(bytes(geometry.asWkb())):
        part = _filled(outline, west)
        for hole in holes:
            part = part.difference(_filled(hole, west))
        parts.append(part)
    return QgsGeometry.unaryUnion(parts)


def _unwrapped(longitudes: Floats) -> Floats:
    """Longitudes that run on past the antimeridian, so that no step is over 180°."""
    turns = np.round(np.diff(longitudes, prepend=longitudes[0]) / 360)
    return longitudes - 360 * np.cumsum(turns)


def _filled(ring: Floats, west: float) -> QgsGeometry:
    x, y = _unwrapped(ring[:, 0]).tolist(), ring[:, 1].tolist()
    if abs(x[-1] - x[0]) > 180:
        pole = 90.0 if sum(y) > 0 else -90.0
        x, y = [*x, x[-1], x[0], x[0]], [*y, pole, pole, y[0]]
    polygon = QgsPolygon()
    polygon.setExteriorRing(QgsLineString(x, y))
    return _wrapped(QgsGeometry(polygon).makeValid(), west)


def _wrapped(whole: QgsGeometry, west: float) -> QgsGeometry:
    copies = []
    for turn in (-720, -360, 0, 360, 720):
        copies.append(QgsGeometry(whole))
        copies[-1].translate(turn, 0)
    globe = QgsGeometry.fromRect(QgsRectangle(west, -90, west + 360, 90))
    return QgsGeometry.unaryUnion(copies).intersection(globe)

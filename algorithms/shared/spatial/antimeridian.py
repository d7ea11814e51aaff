"""Shapes that arrive in degrees torn across the antimeridian, or around a pole."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPolygon, QgsRectangle, QgsWkbTypes

from ....core.geometry import polygons_from_wkb
from ....core.support import Floats


def western_limit(extent: QgsRectangle) -> float:
    """Where the longitudes of a layer with this extent begin: at -180, or at 0."""
    return -180.0 if extent.xMaximum() < 180.01 else 0.0


def is_torn(geometry: QgsGeometry, west: float) -> bool:
    """Whether a densified shape leaps round the globe, or strays out of 360° from `west`."""
    box = geometry.boundingBox()
    if box.xMinimum() < west - 1e-6 or box.xMaximum() > west + 360 + 1e-6:
        return True
    if box.width() <= 180:
        return False
    outline = geometry.convertToType(QgsWkbTypes.GeometryType.LineGeometry, True)
    longitudes = ([point.x() for point in line] for line in outline.asMultiPolyline())
    return any((np.abs(np.diff(x)) > 180).any() for x in longitudes)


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
    for turn in (-360, 0, 360):
        copies.append(QgsGeometry(whole))
        copies[-1].translate(turn, 0)
    globe = QgsGeometry.fromRect(QgsRectangle(west, -90, west + 360, 90))
    return QgsGeometry.unaryUnion(copies).intersection(globe)

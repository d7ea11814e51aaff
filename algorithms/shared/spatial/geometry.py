"""Geometries made valid, and moved between CRSs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsGeometryEngine,
    QgsProcessingContext,
    QgsRectangle,
    QgsWkbTypes,
)

from ....core import Zones
from ....core.geometry import segments_wkb
from ....core.support import Floats, Progress, batches
from .antimeridian import is_torn, mended, mended_lines
from .crs import metres_per_unit

POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry
POINT = QgsWkbTypes.GeometryType.PointGeometry
LINE = QgsWkbTypes.GeometryType.LineGeometry
_PLAIN_POLYGONS = QgsWkbTypes.Type.Polygon, QgsWkbTypes.Type.MultiPolygon
# Shorter edges stay straight, as they do in QGIS's own tools, so that both find the same cells.
_LONGEST_EDGE_METRES = 275_000
_ROUNDING_DEGREES = 0.01


def from_wkb(wkb: bytes) -> QgsGeometry:
    """A geometry from well-known binary."""
    geometry = QgsGeometry()
    geometry.fromWkb(bytes(wkb))
    return geometry


def parts_of_type(geometry: QgsGeometry, kind: Any) -> Iterator[QgsGeometry]:
    """The single, non-empty parts of this geometry type, however deeply they are nested."""
    if geometry.isMultipart():
        for part in geometry.asGeometryCollection():
            yield from parts_of_type(part, kind)
    elif geometry.type() == kind and not geometry.isEmpty():
        yield geometry


def flattened(geometry: QgsGeometry) -> QgsGeometry:
    """The geometry with straight segments, and no Z or M."""
    kind = geometry.wkbType()
    if geometry.isNull() or kind in _PLAIN_POLYGONS:
        return geometry
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    return QgsGeometry(flat)


def valid_polygon(geometry: QgsGeometry) -> tuple[QgsGeometry | None, bool]:
    """The geometry's area as a valid polygon, or None if it has none; and if it was repaired."""
    geometry = flattened(geometry)
    if geometry.isNull() or geometry.isEmpty():
        return None, False
    valid = geometry.isGeosValid()
    if valid and geometry.wkbType() in _PLAIN_POLYGONS:
        return geometry, False
    # Part by part, because repairing the whole would turn the parts' overlaps into holes.
    pieces = [
        piece
        for part in parts_of_type(geometry, POLYGON)
        for piece in parts_of_type(part.makeValid(), POLYGON)
    ]
    merged = QgsGeometry.unaryUnion(pieces) if pieces else QgsGeometry()
    return (merged, not valid) if merged.area() > 0 else (None, False)


def valid_points(geometry: QgsGeometry) -> tuple[QgsGeometry | None, bool]:
    """The geometry's points, or None if it has none; and False, as points need no repair."""
    if geometry.isMultipart():
        geometry = QgsGeometry.collectGeometry(list(parts_of_type(geometry, POINT)))
    usable = (
        geometry.type() == POINT and not geometry.isEmpty() and geometry.boundingBox().isFinite()
    )
    return geometry if usable else None, False


def polygons_in(geometry: QgsGeometry) -> QgsGeometry:
    """The result of an overlay without its stray lines and points."""
    if geometry.wkbType() in _PLAIN_POLYGONS:
        return geometry
    return QgsGeometry.collectGeometry(list(parts_of_type(geometry, POLYGON)))


def union_of(polygons: Sequence[QgsGeometry], progress: Progress) -> QgsGeometry:
    """The union of projected polygons, which projection may have left slightly invalid."""
    valid = []
    for polygon in polygons:
        progress()
        valid.append(valid_polygon(polygon)[0] or QgsGeometry())
    # In patches, so that Cancel is heard between them.
    valid.sort(key=lambda polygon: polygon.boundingBox().xMinimum())
    patches = []
    for batch in batches(len(valid), 1500):
        progress()
        patches.append(QgsGeometry.unaryUnion(valid[batch]))
    return patches[0] if len(patches) == 1 else QgsGeometry.unaryUnion(patches)


def joined_segments(segments: Floats) -> QgsGeometry:
    """(n, 2, 2) segments as a multiline, with those that meet joined up."""
    lines = from_wkb(segments_wkb(segments))
    lines = lines.mergeLines() if len(segments) > 1 else lines
    lines.convertToMultiType()
    return lines


def as_zones(polygons: Sequence[QgsGeometry]) -> Zones:
    """Polygons as the core takes them, with no values yet."""
    return Zones.from_wkb((bytes(polygon.asWkb()) for polygon in polygons), [0.0] * len(polygons))


def prepared(geometry: QgsGeometry) -> QgsGeometryEngine:
    """An engine for many tests against one geometry, which the caller must keep alive."""
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    return engine


class Reprojection:
    """Moves geometries into another CRS. Where either is unknown, they stay as they are."""

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsProcessingContext,
        west: float = -180.0,
    ) -> None:
        """If the target is in degrees, shapes come out within 360° from `west`."""
        self._west = west if target.isGeographic() else None
        self.moves = source.isValid() and target.isValid() and source != target
        self._transform = QgsCoordinateTransform(source, target, context.transformContext())
        self._in_degrees = source.isGeographic()
        self._longest_edge = _LONGEST_EDGE_METRES / metres_per_unit(source)

    def __call__(self, geometry: QgsGeometry) -> QgsGeometry | None:
        """The geometry in the target CRS, or None if it has no place there."""
        if not self.moves:
            return geometry
        box = geometry.boundingBox()
        moved = _within_globe(geometry, box) if self._in_degrees else geometry
        if moved.type() != POINT and math.hypot(box.width(), box.height()) > self._longest_edge:
            moved = moved.densifyByDistance(self._longest_edge)
        result = self._transformed(moved)
        if result is None or self._west is None or result.type() == POINT:
            return result
        if not is_torn(result, self._west):
            return result
        if result.type() == LINE:
            return mended_lines(result, self._west)
        # Near a pole, a straight edge is a tight curve in degrees.
        result = self._transformed(moved.densifyByCount(20))
        return None if result is None else polygons_in(mended(result, self._west))

    def _transformed(self, geometry: QgsGeometry) -> QgsGeometry | None:
        moved = QgsGeometry(geometry)
        try:
            moved.transform(self._transform)
        except QgsCsException:
            return None
        return moved if self._transform.isValid() and moved.boundingBox().isFinite() else None

    def box(self, box: QgsRectangle) -> QgsRectangle | None:
        """A box with room to spare around this one in the target CRS, or None if there is none."""
        try:
            moved = self._transform.transformBoundingBox(box) if self.moves else QgsRectangle(box)
        except QgsCsException:
            return None
        # Near the rim of a world map the corners fail, and the box comes out too small.
        wraps = moved.xMinimum() > moved.xMaximum()
        if (
            wraps
            or not moved.isFinite()
            or max(box.width(), box.height()) > 20 * self._longest_edge
        ):
            return None
        return moved.buffered(0.1 * max(moved.width(), moved.height()))


def _within_globe(geometry: QgsGeometry, box: QgsRectangle) -> QgsGeometry:
    """A copy without the rounding past a pole or the antimeridian, which would fail or wrap."""
    beyond = max(
        box.xMaximum() - 180, -180 - box.xMinimum(), box.yMaximum() - 90, -90 - box.yMinimum()
    )
    if 1e-11 < beyond < _ROUNDING_DEGREES:
        return geometry.intersection(QgsGeometry.fromRect(QgsRectangle(-180, -90, 180, 90)))
    return QgsGeometry(geometry)

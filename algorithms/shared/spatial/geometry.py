"""Geometries made valid, taken apart and joined."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsGeometryEngine,
    QgsWkbTypes,
)

from ....core import Zones
from ....core.geometry import segments_wkb
from ....core.support import Floats, Progress, batches

POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry
POINT = QgsWkbTypes.GeometryType.PointGeometry
LINE = QgsWkbTypes.GeometryType.LineGeometry
_PLAIN_POLYGONS = QgsWkbTypes.Type.Polygon, QgsWkbTypes.Type.MultiPolygon
_PLAIN_LINES = QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.MultiLineString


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
    if geometry.isNull() or kind in _PLAIN_POLYGONS + _PLAIN_LINES:
        return geometry
    flat = geometry.constGet().segmentize()
    flat.dropZValue()
    flat.dropMValue()
    return QgsGeometry(flat)


def valid_polygon(geometry: QgsGeometry) -> tuple[QgsGeometry | None, bool]:
    """The geometry's area as a valid polygon, or None if it has none; and if it was repaired."""
    is_plain = geometry.wkbType() in _PLAIN_POLYGONS
    geometry = geometry if is_plain else flattened(geometry)
    if geometry.isEmpty():
        return None, False
    valid = geometry.isGeosValid()
    if valid and (is_plain or geometry.wkbType() in _PLAIN_POLYGONS):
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


def valid_lines(geometry: QgsGeometry) -> tuple[QgsGeometry | None, bool]:
    """The geometry's lines, or None if it has none; and False, as lines need no repair."""
    lines = [line for line in parts_of_type(flattened(geometry), LINE) if line.length() > 0]
    return QgsGeometry.collectGeometry(lines) if lines else None, False


_CLEANERS = {POINT: [valid_points], LINE: [valid_lines], POLYGON: [valid_polygon]}
_ALL_CLEANERS = [valid_polygon, valid_lines, valid_points]


def valid_shape(geometry: QgsGeometry) -> tuple[QgsGeometry | None, bool]:
    """The geometry's polygons, or failing those its lines or its points; and if it was repaired."""
    for clean in _CLEANERS.get(geometry.type(), _ALL_CLEANERS):
        shape, was_invalid = clean(geometry)
        if shape is not None:
            return shape, was_invalid
    return None, False


def all_shapes_in(geometry: QgsGeometry, valid: QgsGeometry) -> QgsGeometry:
    """Its `valid_shape`, with the points and lines that this passes over in a collection."""
    if geometry.type() in _CLEANERS:
        return valid
    shapes = (clean(geometry)[0] for clean in _ALL_CLEANERS)
    return QgsGeometry.unaryUnion([shape for shape in shapes if shape is not None])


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


def as_zones(polygons: Sequence[QgsGeometry], progress: Progress | None = None) -> Zones:
    """Polygons as the core takes them, with no values yet."""
    binary = (each.asWkb().data() for _, each in (progress or Progress()).through(polygons))
    return Zones.from_wkb(binary, [0.0] * len(polygons))


def prepared(geometry: QgsGeometry) -> QgsGeometryEngine:
    """An engine for many tests against one geometry, which the caller must keep alive."""
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    return engine

"""The weight of points, lines or polygons in each piece of a source, cut exactly with GEOS.

What lies on a border is shared between its sides.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsSpatialIndex

from ....core.support import Floats, Progress
from ....core.uses import NO_TARGET
from .geometry import LINE, POINT, parts_of_type, prepared
from .overlay import NOISE, Cutting

# As a share of the coordinates' size: far above their rounding, and under a millimetre.
_RING_RADIUS = 1e-11
# In radians. None runs along a level, upright or diagonal border.
_RING = [(step + 0.3) * math.pi / 4 for step in range(8)]

Spot = tuple[QgsGeometry, float]
"""A point, and its share of its feature."""


def piece_weights(
    cutting: Cutting,
    sources: Sequence[QgsGeometry],
    shapes: Sequence[QgsGeometry | None],
    amounts: Floats,
    progress: Progress,
) -> Floats:
    """Each shape has its amount spread evenly over it. All are in the sources' CRS."""
    overlay = cutting.overlay
    # What is left of a source can have thousands of holes, so its weight is found by subtraction.
    is_rest = overlay.targets == NO_TARGET
    is_tiling = bool(overlay.tiles.all()) and not len(cutting.overlapping_sources)
    pieces = _Polygons(cutting.geometries, np.flatnonzero(~is_rest).tolist(), is_tiling)
    wholes = _Polygons(sources, range(len(sources)), not len(cutting.overlapping_sources))
    in_pieces, in_sources = np.zeros(len(overlay.sources)), np.zeros(len(sources))
    for row, shape in progress.through(shapes):
        if shape is None or not amounts[row]:
            continue
        if shape.type() == POINT:
            spots = _spots(shape, wholes, pieces)
            shares = [polygons.shares_of_spots(spots) for polygons in (wholes, pieces)]
        else:
            # A line that retraces itself comes out of any cut only once.
            once = QgsGeometry.unaryUnion([shape]) if shape.type() == LINE else shape
            shares = [polygons.shares_of(once) for polygons in (wholes, pieces)]
        for sums, found in zip((in_sources, in_pieces), shares):
            for number, share in found:
                sums[number] += share * amounts[row]
    left = in_sources - overlay.source_sums(in_pieces)
    left[left < NOISE * in_sources] = 0.0
    return np.where(is_rest, left[overlay.sources], in_pieces)


class _Polygons:
    """An index over the chosen polygons. If they are a tiling, none overlaps another."""

    def __init__(
        self, polygons: Sequence[QgsGeometry], chosen: Sequence[int], is_tiling: bool
    ) -> None:
        self._polygons = polygons
        self._is_tiling = is_tiling
        self._engines = {number: prepared(polygons[number]) for number in chosen}
        self._index = QgsSpatialIndex()
        for number in chosen:
            self._index.addFeature(number, polygons[number].boundingBox())

    def holding(self, point: QgsGeometry) -> list[int]:
        """The polygons that hold the point, within them or on their outline."""
        near = self._index.intersects(point.boundingBox())
        return [number for number in near if self._engines[number].intersects(point.constGet())]

    def is_on_border(self, point: QgsGeometry) -> bool:
        """Whether the point lies on an outline."""
        return not all(
            self._engines[each].contains(point.constGet()) for each in self.holding(point)
        )

    def shares_of_spots(self, spots: list[Spot]) -> Iterator[tuple[int, float]]:
        """The polygons that hold each spot, with its share."""
        return ((number, share) for point, share in spots for number in self.holding(point))

    def shares_of(self, shape: QgsGeometry) -> Iterator[tuple[int, float]]:
        """The polygons that hold some of a line or a polygon, and how much of it."""
        inner, is_line = shape.constGet(), shape.type() == LINE
        near = self._index.intersects(shape.boundingBox())
        if self._is_tiling and not is_line:
            for number in near:
                if self._engines[number].contains(inner):
                    yield number, 1.0
                    return
        for number in near:
            if not self._engines[number].intersects(inner):
                continue
            polygon = self._polygons[number]
            if is_line:
                along = QgsGeometry(polygon.constGet().boundary()).intersection(shape)
                inside = _length(polygon.intersection(shape)) - _length(along) / 2
                share = inside / shape.length()
            else:
                share = polygon.intersection(shape).area() / shape.area()
            if share > NOISE:
                yield number, share


def _spots(points: QgsGeometry, sources: _Polygons, pieces: _Polygons) -> list[Spot]:
    """A point on a border gives way to a tiny ring of them, of which those in a source count."""
    singles, spots = list(parts_of_type(points, POINT)), []
    for point in singles:
        ring = [point]
        if sources.is_on_border(point) or pieces.is_on_border(point):
            x, y = point.asPoint().x(), point.asPoint().y()
            radius = _RING_RADIUS * max(abs(x), abs(y), 1.0)
            around = (QgsPoint(x + radius * math.cos(a), y + radius * math.sin(a)) for a in _RING)
            ring = [each for each in map(QgsGeometry, around) if sources.holding(each)] or ring
        spots += [(each, 1 / len(ring) / len(singles)) for each in ring]
    return spots


def _length(geometry: QgsGeometry) -> float:
    """QGIS gives -1 for nothing."""
    return max(float(geometry.length()), 0.0)

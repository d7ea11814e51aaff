"""The weight of points, lines or polygons in each piece of a source, cut exactly with GEOS.

What lies on a border is shared between its sides.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ....core.support import Floats, Progress
from ....core.uses import NO_TARGET
from .geometry import LINE, POINT, parts_of_type, prepared
from .overlay import NOISE, Cutting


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
    owners, tiles = overlay.sources.tolist(), overlay.tiles.tolist()
    in_pieces, in_sources = np.zeros(len(owners)), np.zeros(len(sources))
    for row, (shape, amount) in enumerate(zip(shapes, amounts.tolist())):
        progress(row / len(shapes))
        if shape is None or not amount:
            continue
        if shape.type() != POINT:
            for polygons, sums in (wholes, in_sources), (pieces, in_pieces):
                for number, share in polygons.shares_of(shape):
                    sums[number] += share * amount
            continue
        points = list(parts_of_type(shape, POINT))
        for point in points:
            found = wholes.around(point)
            on_borders = sum(on_border for _, on_border in found)
            each = {source: 1 / on_borders if on_border else 1.0 for source, on_border in found}
            for source, share in each.items():
                in_sources[source] += share * amount / len(points)
            found = pieces.around(point)
            sides = Counter(
                (owners[piece], tiles[piece]) for piece, on_border in found if on_border
            )
            for piece, on_border in found:
                sharers = sides[owners[piece], tiles[piece]] if on_border else 1
                in_pieces[piece] += each.get(owners[piece], 0.0) / sharers * amount / len(points)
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

    def around(self, point: QgsGeometry) -> list[tuple[int, bool]]:
        """The polygons that hold the point, and whether it lies on their outline."""
        inner = point.constGet()
        return [
            (number, not self._engines[number].contains(inner))
            for number in self._index.intersects(point.boundingBox())
            if self._engines[number].intersects(inner)
        ]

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


def _length(geometry: QgsGeometry) -> float:
    """QGIS gives -1 for nothing."""
    return max(float(geometry.length()), 0.0)

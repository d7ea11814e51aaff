"""Geometries and points moved between CRSs, by the transformations that the project has chosen."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsProcessingContext,
    QgsRectangle,
)

from ....core.geometry import (
    Zones,
    densified,
    line_from_wkb,
    line_wkb,
    with_vertices,
    zones_in_turn,
)
from ....core.support import Floats, Progress, batches
from .antimeridian import in_turn, is_torn, mended, mended_lines, passes_a_pole
from .crs import metres_per_unit
from .geometry import LINE, POINT, POLYGON, from_wkb, polygons_in

# Shorter edges stay straight, as they do in QGIS's own tools, so that both find the same cells.
_LONGEST_EDGE_METRES = 275_000
_ROUNDING_DEGREES = 0.01
_PARTS_IF_TORN = 20
_POINTS_AT_A_TIME = 100_000


class Reprojection:
    """Moves geometries into another CRS. Where either is unknown, they stay as they are."""

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsProcessingContext,
        west: float | None = None,
        via: QgsCoordinateReferenceSystem | None = None,
    ) -> None:
        """If the target is in degrees, shapes come out within 360° from `west`; by default -180.

        `via` is the input's CRS. The project knows no CRS that we make, so where it has chosen a
        transformation to or from the input's, the way leads through that.
        """
        self.moves = source.isValid() and target.isValid() and source != target
        if west is None and self.moves:
            west = -180.0
        self._west = west if target.isGeographic() else None
        chosen, stops = context.transformContext(), [source, target]
        is_between = (
            via is not None and via not in stops and not chosen.hasTransform(source, target)
        )
        if is_between and (chosen.hasTransform(source, via) or chosen.hasTransform(via, target)):
            stops = [source, via, target]
        self._steps = [QgsCoordinateTransform(*pair, chosen) for pair in zip(stops, stops[1:])]
        self._in_degrees = source.isGeographic()
        self._longest_edge = _LONGEST_EDGE_METRES / metres_per_unit(source)

    def __call__(self, geometry: QgsGeometry) -> QgsGeometry | None:
        """The geometry in the target CRS, or None if it has no place there."""
        if not self.moves:
            return geometry if self._west is None else self._in_turn(geometry, self._west)
        box = geometry.boundingBox()
        moved = _within_globe(geometry, box) if self._in_degrees else geometry
        if moved.type() != POINT and math.hypot(box.width(), box.height()) > self._longest_edge:
            moved = moved.densifyByDistance(self._longest_edge)
        result = self._transformed(moved)
        if result is None or self._west is None:
            return result
        if result.type() == POINT:
            return self._in_turn(result, self._west)
        if not is_torn(result, self._west):
            return result
        if result.type() == LINE:
            return mended_lines(result, self._west)
        # Near a pole, a straight edge is a tight curve in degrees.
        result = self._transformed(moved.densifyByCount(_PARTS_IF_TORN))
        return None if result is None else polygons_in(mended(result, self._west))

    def zones(self, zones: Zones, progress: Progress) -> Zones:
        """All at once, as a piece's open paths are no geometry. NaN where there is no place."""
        moved = zones
        if self.moves:
            on_globe = _rounded_onto_globe(zones.vertices) if self._in_degrees else zones.vertices
            dense = densified(replace(zones, vertices=on_globe), self._longest_edge)
            moved = self._moved(dense, progress)
            if self._west is not None and passes_a_pole(moved):
                # Near a pole, a straight edge is a tight curve in degrees.
                moved = self._moved(densified(dense, self._longest_edge / _PARTS_IF_TORN), progress)
        if self._west is not None:
            moved = zones_in_turn(moved, self._west, may_be_torn=self.moves)
        is_mirrored = np.nansum(moved.areas()) * zones.areas().sum() < 0
        return with_vertices(moved, moved.vertices, is_mirrored)

    def _moved(self, zones: Zones, progress: Progress) -> Zones:
        vertices = np.empty_like(zones.vertices)
        for batch in batches(len(vertices), _POINTS_AT_A_TIME):
            progress()
            vertices[batch] = self.points(zones.vertices[batch])
        return replace(zones, vertices=vertices)

    def points(self, points: Floats) -> Floats:
        """(n, 2) points in the target CRS, with NaN for those that have no place there."""
        if not self.moves or not len(points):
            return points
        line = self._transformed(from_wkb(line_wkb(points)))
        if line is not None:
            moved = line_from_wkb(bytes(line.asWkb()))
            return np.where(np.isfinite(moved).all(axis=1, keepdims=True), moved, np.nan)
        # One point that fails takes the whole line with it.
        if len(points) == 1:
            return np.full((1, 2), np.nan)
        return np.concatenate([self.points(half) for half in np.array_split(points, 2)])

    @staticmethod
    def _in_turn(geometry: QgsGeometry, west: float) -> QgsGeometry:
        moved = in_turn(geometry, west)
        return polygons_in(moved) if geometry.type() == POLYGON else moved

    def _transformed(self, geometry: QgsGeometry) -> QgsGeometry | None:
        moved = QgsGeometry(geometry)
        try:
            for step in self._steps:
                moved.transform(step)
        except QgsCsException:
            return None
        is_valid = all(step.isValid() for step in self._steps)
        return moved if is_valid and moved.boundingBox().isFinite() else None

    def box(self, box: QgsRectangle) -> QgsRectangle | None:
        """A box with room to spare around this one in the target CRS, or None if there is none."""
        try:
            moved = QgsRectangle(box)
            for step in self._steps if self.moves else []:
                moved = step.transformBoundingBox(moved)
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


def _rounded_onto_globe(points: Floats) -> Floats:
    """As `_within_globe`, for (n, 2) points."""
    limits = np.array([180.0, 90.0])
    beyond = (np.abs(points) - limits).max(axis=0)
    return np.where(beyond < _ROUNDING_DEGREES, points.clip(-limits, limits), points)


def _within_globe(geometry: QgsGeometry, box: QgsRectangle) -> QgsGeometry:
    """A copy without the rounding past a pole or the antimeridian, which would fail or wrap."""
    beyond = max(
        box.xMaximum() - 180, -180 - box.xMinimum(), box.yMaximum() - 90, -90 - box.yMinimum()
    )
    if 1e-11 < beyond < _ROUNDING_DEGREES:
        return geometry.intersection(QgsGeometry.fromRect(QgsRectangle(-180, -90, 180, 90)))
    return QgsGeometry(geometry)

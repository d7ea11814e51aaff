"""Points with counts."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPoint

from ....core.support import Floats, Integers, Mask, Progress
from ..run import Run
from ..spatial.geometry import prepared, union_of
from ..text import amount, tr
from .counts import read_count_field, read_denominators, total_of, warn_of_missing
from .frame import project_layer
from .layers import Layer, no_overlap, read_points, read_polygons


@dataclass(frozen=True)
class CountedPoints:
    """Single points, each with its feature's row and its count. `total` is the whole layer's.

    `indices` numbers the points among all those of the layer.
    """

    layer: Layer
    subject: str
    indices: Integers
    rows: Integers
    coordinates: Floats
    counts: Floats
    total: float
    denominators: Floats | None = None

    def in_crs(
        self, crs: QgsCoordinateReferenceSystem, run: Run, progress: Progress
    ) -> CountedPoints:
        """The same points in another CRS."""
        if not self.layer.crs.isValid():
            return self
        geometries = self.layer.in_crs(crs, run, progress)
        return replace(self, coordinates=_vertices(self.layer, geometries)[1][self.indices])

    def within(self, mask: QgsGeometry, run: Run) -> CountedPoints:
        """The points in or on the mask, with a warning about the others."""
        engine, progress = prepared(mask), run.progress()
        inside = np.zeros(len(self.rows), dtype=bool)
        for index, (x, y) in enumerate(self.coordinates.tolist()):
            progress()
            inside[index] = engine.intersects(QgsPoint(x, y))
        if not inside.any():
            raise no_overlap(run.label("MASK"))
        if not inside.all():
            message = tr("A count of {count} is left out, as it lies outside the mask: {features}.")
            features = self.layer.describe(np.unique(self.rows[~inside]))
            run.warn(
                message.format(count=amount(total_of(self.counts[~inside])), features=features)
            )
        return self._only(inside)

    def _only(self, kept: Mask) -> CountedPoints:
        return replace(
            self,
            indices=self.indices[kept],
            rows=self.rows[kept],
            coordinates=self.coordinates[kept],
            counts=self.counts[kept],
            denominators=None if self.denominators is None else self.denominators[kept],
        )


def read_counted_points(run: Run, progress: Progress) -> CountedPoints:
    """INPUT with its optional FIELD, which a multipoint's parts share. With none, each counts 1."""
    fields = [run.text("FIELD")] if run.is_set("FIELD") else []
    bases = [run.text("DENOMINATOR")] if run.is_set("DENOMINATOR") else []
    layer = read_points(run, "INPUT", fields + bases, progress)
    rows, coordinates = _vertices(layer, [layer.geometries[row] for row in layer.placed()])
    parts = np.bincount(rows, minlength=len(layer.features)).clip(min=1)
    if fields:
        values = read_count_field(run, layer, fields[0], run.flag("ALLOW_NEGATIVE"))
        warn_of_missing(run, layer, fields[0], values)
    else:
        values = parts.astype(float)
        nowhere = np.setdiff1d(np.arange(len(parts)), rows)
        if len(nowhere):
            message = tr("A count of {count} is left out: there is no geometry for {features}.")
            run.warn(message.format(count=len(nowhere), features=layer.describe(nowhere)))
    subject, counts = " / ".join((fields or [tr("Points")]) + bases), (values / parts)[rows]
    points = CountedPoints(
        layer, subject, np.arange(len(rows)), rows, coordinates, counts, total_of(values)
    )
    if bases:
        denominators = (read_denominators(run, layer, bases[0], values, pooled=True) / parts)[rows]
        points, counts = replace(points, denominators=denominators), counts + denominators
    return points._only(~np.isnan(counts))


def points_in_mask(
    run: Run, points: CountedPoints, progress: Progress
) -> tuple[QgsCoordinateReferenceSystem, CountedPoints, QgsGeometry]:
    """The CRS to work in, with the points within MASK and that mask, both in that CRS."""
    own = points.layer.crs
    mask = read_polygons(run, "MASK", [], run.progress())
    if not mask.crs.isValid() or not own.isValid():
        mask = replace(mask, crs=own)
    # Who is inside is settled in the mask's own CRS, where its edges are straight.
    outline = QgsGeometry.unaryUnion([mask.geometries[row] for row in mask.placed()])
    points = points.in_crs(mask.crs, run, progress).within(outline, run)
    crs, shapes, _ = project_layer(run, mask, progress)
    return crs, points.in_crs(crs, run, progress), union_of(shapes, progress)


def _vertices(layer: Layer, geometries: list[QgsGeometry]) -> tuple[Integers, Floats]:
    """The row and the position of every point in the placed rows' geometries."""
    rows, positions = [], []
    for row, geometry in zip(layer.placed().tolist(), geometries):
        for point in geometry.asMultiPoint() if geometry.isMultipart() else [geometry.asPoint()]:
            rows.append(row)
            positions.append((point.x(), point.y()))
    return np.array(rows), np.array(positions)

"""Points with counts, and points at which a surface is known."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPoint, QgsRectangle

from ....core import InputError, Points, Zones
from ....core.geometry import no_overlap
from ....core.support import Floats, Integers, Mask, Progress, total_of
from ..framework.arguments import ABSENT, Argument
from ..framework.features import Layer
from ..framework.run import Run
from ..rasters.grid_choice import GridChoice
from ..spatial.frame import Frame
from ..spatial.geometry import as_zones, prepared, union_of
from ..support.text import counted, quoted, tr
from ..vectors.fields import FieldReader
from ..vectors.layers import read_points, read_polygons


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
        self,
        crs: QgsCoordinateReferenceSystem,
        run: Run,
        progress: Progress,
        via: QgsCoordinateReferenceSystem | None = None,
    ) -> CountedPoints:
        """The same points in another CRS."""
        if not self.layer.crs.isValid():
            return self
        geometries = self.layer.in_crs(crs, run, progress, via)
        return replace(self, coordinates=_vertices(self.layer, geometries)[1][self.indices])

    def within(self, mask: QgsGeometry, in_degrees: bool, title: str, run: Run) -> CountedPoints:
        """The points in or on the mask, with a warning about the others."""
        engine, progress = prepared(mask), run.progress()
        turns = (0, 360, -360) if in_degrees else (0,)
        inside = np.zeros(len(self.rows), dtype=bool)
        for index, (x, y) in enumerate(self.coordinates.tolist()):
            progress()
            inside[index] = any(engine.intersects(QgsPoint(x + turn, y)) for turn in turns)
        if not inside.any():
            raise no_overlap(title)
        if not inside.all():
            message = tr(
                "Points outside the study area were left out, with a total count of {count}: "
                "{features}."
            )
            rows, count = np.unique(self.rows[~inside]), counted(total_of(self.counts[~inside]))
            message = message.format(count=count, features=self.layer.describe(rows))
            run.notices.warn("points-outside-study-area", message, features=rows)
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


def read_counted_points(
    reader: FieldReader,
    source: Argument,
    field: Argument,
    progress: Progress,
    denominator: Argument = ABSENT,
) -> CountedPoints:
    """Points with a count, which a multipoint's parts share. With no field, each counts 1."""
    run = reader.run
    fields = [field.text()] if field.is_set else []
    bases = [denominator.text()] if denominator.is_set else []
    layer = read_points(run, source, fields + bases, progress)
    rows, coordinates = _vertices(layer, [layer.geometries[row] for row in layer.placed()])
    parts = np.bincount(rows, minlength=len(layer.features)).clip(min=1)
    if fields:
        values = reader.counts(layer, fields[0])
        reader.warn_of_missing(layer, fields[0], values)
    else:
        values = parts.astype(float)
        warn_of_missing_geometry(run, layer)
    subject = " / ".join((fields or [tr("Points")]) + bases)
    counts = (values / parts)[rows]
    known, denominators = ~np.isnan(counts), None
    if bases:
        denominators = (reader.denominators(layer, bases[0], values, pooled=True) / parts)[rows]
        known &= ~np.isnan(denominators)
    indices, total = np.arange(len(rows)), total_of(values)
    points = CountedPoints(layer, subject, indices, rows, coordinates, counts, total, denominators)
    return points._only(known)


def warn_of_missing_geometry(run: Run, layer: Layer) -> None:
    """Name the features that would each count 1, but have no geometry."""
    nowhere = np.setdiff1d(np.arange(len(layer.features)), layer.placed())
    if len(nowhere):
        message = tr(
            "Features with no geometry were left out, with a total count of {count}: {features}."
        )
        message = message.format(count=len(nowhere), features=layer.describe(nowhere))
        run.notices.warn("count-without-geometry", message, features=nowhere)


def in_study_area(
    grid: GridChoice, points: CountedPoints, study_area: Argument, progress: Progress
) -> tuple[QgsCoordinateReferenceSystem, CountedPoints, Zones | None]:
    """The CRS to work in, and in it the points that count and the study area, if that is set."""
    run, own = grid.run, points.layer.crs
    if not study_area.is_set:
        crs = grid.crs_for(own, points.coordinates)
        return crs, points.in_crs(crs, run, progress), None
    mask = read_polygons(run, study_area, [], run.progress(), is_main=False)
    if not mask.crs.isValid() or not own.isValid():
        mask = replace(mask, crs=own)
    # Who is inside is settled in the mask's own CRS, where its edges are straight.
    outline = QgsGeometry.unaryUnion([mask.geometries[row] for row in mask.placed()])
    points = points.in_crs(mask.crs, run, progress).within(
        outline, mask.crs.isGeographic(), mask.title, run
    )
    projected = grid.project(mask, progress)
    points = points.in_crs(projected.crs, run, progress, via=mask.crs)
    return projected.crs, points, as_zones([union_of(projected.geometries, progress)])


@dataclass(frozen=True)
class KnownPoints:
    """Single points in the grid's CRS, each with its feature's row and its value."""

    layer: Layer
    rows: Integers
    points: Points

    def describe(self, points: Integers) -> str:
        """A few of these points, as features."""
        return self.layer.describe(np.unique(self.rows[points]))

    @contextmanager
    def named_in_errors(self, run: Run) -> Iterator[None]:
        """Around a call to the core, whose errors know these points by position alone."""
        try:
            yield
        except InputError as error:
            if error.points:
                features = self.describe(np.array(error.points, dtype=np.int64))
                error.args = (run.notices.text_of(error.args[0], features),)
            raise


def read_known_points(
    reader: FieldReader, source: Argument, field: Argument, frame: Frame, progress: Progress
) -> KnownPoints | None:
    """Points with a density or a level, which each part of a multipoint has in full."""
    run = reader.run
    if not source.is_set:
        if field.is_set:
            message = tr("{parameter} is ignored, because {other} is not set.")
            message = message.format(parameter=field.label, other=source.label)
            run.notices.warn("parameter-ignored", message)
        return None
    if not field.is_set:
        raise field.failure(tr("{other} is set, so {parameter} is needed."), other=source.label)
    layer, name = read_points(run, source, [field.text()], progress, is_main=False), field.text()
    values = reader.as_they_are(layer, name, is_level=True)
    placed = layer.placed()
    is_known = ~np.isnan(values[placed])
    if not is_known.any():
        message = tr("No feature with a geometry in {layer} has a value in {field}.")
        raise source.failure(message, layer=layer.title, field=quoted(name))
    if len(unknown := np.setdiff1d(np.arange(len(values)), placed[is_known])):
        message = tr("Points with no geometry, or no value in {field}, are left out: {features}.")
        message = message.format(field=quoted(name), features=layer.describe(unknown))
        run.notices.warn("points-without-value", message, features=unknown)
    box = QgsRectangle(*frame.grid.bounds())
    shapes = layer.near(box, frame.crs, frame.input_crs, run)
    # Those too far away to project stand just off the grid, where the core will report them.
    far = QgsGeometry(QgsPoint(box.xMinimum() - frame.grid.cell_size, box.yMinimum()))
    rows, coordinates = _vertices(layer, [shapes[row] or far for row in placed])
    kept = ~np.isnan(values[rows])
    return KnownPoints(layer, rows[kept], Points(coordinates[kept], values[rows[kept]]))


def _vertices(layer: Layer, geometries: list[QgsGeometry]) -> tuple[Integers, Floats]:
    """The row and the position of every point in the placed rows' geometries."""
    rows, positions = [], []
    for row, geometry in zip(layer.placed().tolist(), geometries):
        for point in geometry.asMultiPoint() if geometry.isMultipart() else [geometry.asPoint()]:
            rows.append(row)
            positions.append((point.x(), point.y()))
    return np.array(rows), np.array(positions)

"""The input of a potential, whether points or polygons, as sources on a grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException, QgsRectangle, QgsWkbTypes

from ...core import Points, minimum_span
from ...core.geometry import no_overlap
from ...core.gridding import (
    OUTSIDE,
    allocate,
    default_cell_size,
    label_cells,
    round_up,
    warn_of_overlaps,
)
from ...core.potential import Source, detail_for, point_spacing
from ...core.support import Floats, Mask, Progress
from ..shared.framework.arguments import Argument
from ..shared.methods.neighbourhoods import SpanChoice
from ..shared.methods.points import CountedPoints, points_in_mask, read_counted_points
from ..shared.rasters.grid_choice import GridChoice
from ..shared.spatial.crs import metres_per_unit
from ..shared.spatial.frame import Frame, Projected
from ..shared.spatial.geometry import POINT, as_zones
from ..shared.support.text import tr
from ..shared.vectors.counts import Counts, read_counts
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_mask

_MOST_CELLS = 1_000_000
_MOST_VALUES = 200_000_000
_MARGIN_SPANS = 2


@dataclass(frozen=True)
class PotentialInput:
    """`base` is the denominator, or else the study area in square metres. Spans are in metres."""

    subject: str
    frame: Frame
    counts: Source
    base: Source
    is_ratio: bool
    inside: Mask
    spans: list[float]
    minimum_span: float
    base_total: float
    """What the whole map's density or ratio is over."""


@dataclass(frozen=True)
class PotentialReader:
    """Reads points or polygons, and lays a grid that suits the spans."""

    fields: FieldReader
    grid: GridChoice
    spans: SpanChoice
    mask: Argument

    def read(
        self, source: Argument, field: Argument, denominator: Argument, progress: Progress
    ) -> PotentialInput:
        """The layer's counts, and what they are to be divided by."""
        reading, placing = progress.part(0.0, 0.6), progress.part(0.6, 1.0)
        if QgsWkbTypes.geometryType(source.source().wkb_type) == POINT:
            points = read_counted_points(self.fields, source, field, reading, denominator)
            return self._from_points(points, placing)
        if not field.is_set:
            raise field.failure(tr("Polygons need {parameter}."))
        counts = read_counts(self.fields, source, field, reading, denominator, pooled=True)
        return self._from_zones(counts, placing)

    def _from_zones(self, counts: Counts, progress: Progress) -> PotentialInput:
        run, projected = self.grid.run, self.grid.project(counts.layer, progress)
        metres = projected.metres_per_unit
        minimum = minimum_span(projected.zones, metres) * metres
        spans = self.spans.in_metres(minimum)
        frame = self._frame(projected, spans)
        zones = counts.zones(frame)
        allocation = allocate(zones, frame.grid)
        warn_of_overlaps(
            run.notices, counts.rows[allocation.overlapping_zones], counts.layer.describe
        )
        inside = allocation.occupied()
        if self.mask.is_set:
            extent = QgsRectangle(*frame.grid.bounds())
            mask = read_mask(run, self.mask, frame.crs, frame.input_crs, extent)
            inside &= label_cells(as_zones([mask]), frame.grid).zones != OUTSIDE
            if not inside.any():
                raise no_overlap(self.mask.label)
        if counts.denominators is None:
            base = frame.with_true_areas(zones)
        else:
            base = zones.with_values(counts.denominators)
        is_ratio = counts.denominators is not None
        return PotentialInput(
            counts.subject, frame, zones, base, is_ratio, inside, spans, minimum, base.values.sum()
        )

    def _from_points(self, points: CountedPoints, progress: Progress) -> PotentialInput:
        run, mask = self.grid.run, None
        if self.mask.is_set:
            crs, points, mask = points_in_mask(self.grid, points, self.mask, progress)
        else:
            crs = self.grid.crs_for(points.layer.crs, points.coordinates)
            points = points.in_crs(crs, run, progress)
        metres = metres_per_unit(crs)
        sources = Points(points.coordinates, points.counts)
        minimum = self._smallest_span(points, mask, metres)
        spans = self.spans.in_metres(minimum)
        if mask is None:
            margin = _MARGIN_SPANS * spans[-1] / metres
            mask = QgsGeometry.fromRect(QgsRectangle(*sources.bounds()).buffered(margin))
            run.inform(
                tr("With no mask, the study area is the points' extent and two spans around it.")
            )
        land = as_zones([mask])
        frame = self._frame(
            Projected(crs, [mask], land, points.layer.crs), spans, points.coordinates
        )
        inside = allocate(land, frame.grid).occupied()
        base: Source = frame.with_true_areas(land)
        if points.denominators is not None:
            base = Points(points.coordinates, points.denominators)
        is_ratio = points.denominators is not None
        total = base.values.sum()
        if minimum and not is_ratio and not self.mask.is_set:
            # The points' own land, so that one span's index does not depend on the other spans.
            total = np.prod(np.ptp(points.coordinates, axis=0) * metres + minimum)
        return PotentialInput(
            points.subject, frame, sources, base, is_ratio, inside, spans, minimum, total
        )

    def _smallest_span(
        self, points: CountedPoints, mask: QgsGeometry | None, metres: float
    ) -> float:
        """In metres; 0 if the points all lie at one place."""
        spacing = point_spacing(points.coordinates, None if mask is None else mask.area()) * metres
        if not spacing and not self.spans.spans.distance_list():
            message = tr("All the points lie at one place, so {parameter} is needed.")
            raise self.spans.spans.failure(message)
        return round_up(spacing) if spacing else 0.0

    def _frame(
        self, projected: Projected, spans: list[float], places: Floats | None = None
    ) -> Frame:
        metres = projected.metres_per_unit
        details = detail_for([span / metres for span in spans])
        size = default_cell_size(projected.zones, metres, _MOST_CELLS, details)
        frame = self.grid.frame_around(projected, size, places)
        _check_size(spans, frame)
        return frame


def _check_size(spans: list[float], frame: Frame) -> None:
    if len(spans) * frame.grid.size > _MOST_VALUES:
        message = tr("This grid takes at most {most} spans. Give fewer, or a larger cell size.")
        raise QgsProcessingException(message.format(most=_MOST_VALUES // frame.grid.size))

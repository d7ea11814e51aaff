"""The input of a potential, whether points or polygons, as sources on a grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException, QgsRectangle, QgsWkbTypes

from ....core import Points, minimum_span
from ....core.gridding import OUTSIDE, allocate, default_cell_size, label_cells, round_up
from ....core.potential import Source, detail_for, point_spacing
from ....core.support import Mask, Progress
from ..reading.counts import read_counts
from ..reading.frame import Frame, choose_crs, frame_around, project_layer, with_true_areas
from ..reading.layers import no_overlap, read_mask
from ..reading.points import points_in_mask, read_counted_points
from ..run import Run
from ..spatial.crs import metres_per_unit
from ..spatial.geometry import POINT, as_zones
from ..text import tr
from ..writing.surfaces import warn_of_overlaps
from .neighbourhoods import read_spans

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


def read_potential_input(run: Run, progress: Progress) -> PotentialInput:
    """INPUT, FIELD, DENOMINATOR, MASK, SPANS and the grid."""
    if QgsWkbTypes.geometryType(run.source("INPUT").wkb_type) == POINT:
        return _from_points(run, progress)
    if not run.is_set("FIELD"):
        raise QgsProcessingException(
            tr("Polygons need {parameter}.").format(parameter=run.label("FIELD"))
        )
    counts = read_counts(run, progress.part(0.0, 0.6), pooled=True)
    crs, geometries, everywhere = project_layer(run, counts.layer, progress.part(0.6, 1.0))
    metres = metres_per_unit(crs)
    minimum = minimum_span(everywhere, metres) * metres
    spans = read_spans(run, minimum)
    size = default_cell_size(
        everywhere, metres, _MOST_CELLS, detail_for([span / metres for span in spans])
    )
    frame = frame_around(run, geometries, everywhere, crs, counts.layer.crs, size)
    _check_size(spans, frame)
    zones = counts.zones(frame)
    allocation = allocate(zones, frame.grid)
    warn_of_overlaps(run, counts.layer, counts.rows[allocation.overlapping_zones])
    inside = allocation.occupied()
    if run.is_set("MASK"):
        mask = read_mask(run, crs, frame.input_crs, QgsRectangle(*frame.grid.bounds()))
        inside &= label_cells(as_zones([mask]), frame.grid).zones != OUTSIDE
        if not inside.any():
            raise no_overlap(run.label("MASK"))
    is_ratio = counts.denominators is not None
    base = (
        with_true_areas(zones, frame)
        if counts.denominators is None
        else zones.with_values(counts.denominators)
    )
    return PotentialInput(
        counts.subject, frame, zones, base, is_ratio, inside, spans, minimum, base.values.sum()
    )


def _from_points(run: Run, progress: Progress) -> PotentialInput:
    points = read_counted_points(run, progress.part(0.0, 0.7))
    mask = None
    if run.is_set("MASK"):
        crs, points, mask = points_in_mask(run, points, progress.part(0.7, 1.0))
    else:
        crs = choose_crs(run, points.layer.crs, points.coordinates)
        points = points.in_crs(crs, run, progress.part(0.7, 1.0))
    metres, sources = metres_per_unit(crs), Points(points.coordinates, points.counts)
    minimum = point_spacing(points.coordinates, None if mask is None else mask.area()) * metres
    minimum = round_up(minimum) if minimum else 0.0
    if not minimum and not run.number_list("SPANS"):
        raise QgsProcessingException(
            tr("All the points lie at one place, so {parameter} is needed.").format(
                parameter=run.label("SPANS")
            )
        )
    spans = read_spans(run, minimum)
    if mask is None:
        mask = QgsGeometry.fromRect(
            QgsRectangle(*sources.bounds()).buffered(_MARGIN_SPANS * spans[-1] / metres)
        )
        run.inform(
            tr("With no mask, the study area is the points' extent and two spans around it.")
        )
    area = as_zones([mask])
    size = default_cell_size(
        area, metres, _MOST_CELLS, detail_for([span / metres for span in spans])
    )
    frame = frame_around(run, [mask], area, crs, points.layer.crs, size, points.coordinates)
    _check_size(spans, frame)
    inside = allocate(area, frame.grid).occupied()
    base: Source = with_true_areas(area, frame)
    total = base.values.sum()
    if points.denominators is not None:
        base, total = Points(points.coordinates, points.denominators), points.denominators.sum()
    elif minimum and not run.is_set("MASK"):
        # The points' own land, so that one span's index does not depend on the other spans.
        total = np.prod(np.ptp(points.coordinates, axis=0) * metres + minimum)
    is_ratio = isinstance(base, Points)
    return PotentialInput(
        points.subject, frame, sources, base, is_ratio, inside, spans, minimum, total
    )


def _check_size(spans: list[float], frame: Frame) -> None:
    if len(spans) * frame.grid.size > _MOST_VALUES:
        message = tr("This grid takes at most {most} spans. Give fewer, or a larger cell size.")
        raise QgsProcessingException(message.format(most=_MOST_VALUES // frame.grid.size))

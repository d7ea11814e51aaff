"""Massey's regularisation of a layer, for the two algorithms that start from polygons."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ....core import Grid, Outside, Zones, regularise
from ....core.geometry import joined
from ....core.gridding import USUAL_CELLS, allocate, default_cell_size, warn_of_overlaps
from ....core.shape import ACCURATE_CELLS, check_exact_size, default_smoothing, weights_outside
from ....core.support import Floats, Integers, Mask, Progress
from ..files.raster_output import Band, RasterOutput
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..framework.run import Run
from ..rasters.grid_choice import GridChoice
from ..spatial.frame import Frame, Projected
from ..spatial.geometry import as_zones, valid_polygon
from ..styles.canvas import Place
from ..styles.labels import PLAIN, Labels
from ..styles.raster_styles import surface_style
from ..support.text import length, tr
from ..vectors.counts import Counts

# The exact formula costs cells times edges, and a default run should take seconds.
_USUAL_EXACT_TERMS = 400_000_000
# The corner of any map has a little over half of its weight outside. Islands and capes have more.
_MUCH_OUTSIDE = 2 / 3


def regularisation_parameters(outside_in_dialog: Outside) -> list[Any]:
    """The input, POOLED, SMOOTHING, OUTSIDE, EXACT and the grid."""
    pooled_help = tr(
        "With a denominator, the count and the denominator are smoothed apart and then divided, so "
        "a zone with few people counts for little. If off, each zone's rate counts by its area."
    )
    smoothing_help = tr(
        "In metres. Half of a place's value comes from within this distance. If not set, one and "
        "a half times the width of the median zone."
    )
    outside_help = tr(
        "The level taken beyond the zones. The mean of the zones is Massey's choice, and recovers "
        "shapes best. Ignoring the outside keeps levels true at the edge. A pooled rate has no "
        "outside."
    )
    outsides = [tr("The mean"), tr("Zero"), tr("Ignored")]
    outside = declare.choice("OUTSIDE", tr("Outside the zones"), outside_help, outsides)
    if outside_in_dialog != Outside.MEAN:
        declare.starting_on(int(outside_in_dialog), outside)
    pooled = declare.flag("POOLED", tr("Pool small zones"), pooled_help)
    exact_help = tr("Sums Massey's formula over every edge. Slow, and rarely 0.1% different.")
    return [
        *declare.levelled_zones(),
        declare.advanced(declare.starting_on(True, pooled)),
        declare.distance("SMOOTHING", tr("Smoothing distance (h)"), smoothing_help),
        declare.cell_size(),
        declare.advanced(outside),
        declare.advanced(declare.flag("EXACT", tr("Use the exact formula"), exact_help)),
        declare.null_as_zero(),
        declare.missing_values(),
        *declare.grid_placement(),
    ]


@dataclass(frozen=True)
class Regularised:
    """`bordered` is the surface over the whole grid and one cell beyond it.

    `smoothing` is h in metres, and `h` the same on the map.
    """

    levels: Counts
    frame: Frame
    zones: Zones
    smoothing: float
    h: float
    bordered: Floats
    inside: Mask

    @cached_property
    def masked(self) -> Floats:
        """The surface on the grid, with NaN outside the zones."""
        return np.where(self.inside, self.bordered[1:-1, 1:-1], np.nan)

    def write(self, output: RasterOutput, progress: Progress, place: Place = Place.MAIN) -> str:
        """Write and present the surface."""
        subject = self.levels.subject
        title = tr("{field}, smoothed over {h}").format(field=subject, h=length(self.smoothing))
        output.write([Band(self.masked, title)], self.frame, "level", progress)
        labels = PLAIN if self.levels.denominators is None else Labels.of_rates(self.masked)
        return output.present(title, surface_style(self.masked, labels), place)


def regularise_layer(
    levels: Counts,
    choice: GridChoice,
    smoothing: Argument,
    outside: Argument,
    exact: Argument,
    pooled: bool,
    progress: Progress,
) -> Regularised:
    """The levels, smoothed as the arguments ask."""
    run, projected = choice.run, choice.project(levels.layer, progress.part(0.0, 0.1))
    metres = projected.metres_per_unit
    if smoothing.is_set:
        h = smoothing.positive_number() / metres
    else:
        h = default_smoothing(projected.zones, metres)
        run.inform(tr("The smoothing distance is {h}.").format(h=length(h * metres)))
    frame = choice.frame_around(projected, _usual_cell_size(projected, h, exact.flag()))
    zones, grid = levels.zones(frame), frame.grid
    if exact.flag():
        check_exact_size(zones, grid)
    elif h < ACCURATE_CELLS * grid.cell_size:
        message = tr(
            "The smoothing distance is under three cells, so the result is smoother and less exact "
            "than asked. Use a smaller cell size, or {parameter}."
        )
        run.warn(message.format(parameter=exact.label))
    allocation = allocate(zones, grid)
    # On a map that is not true to area, a metre on the ground is this much longer.
    stretch = math.sqrt(zones.areas().sum() * metres**2 / frame.with_true_areas(zones).values.sum())
    size = grid.cell_size
    smooth = partial(
        regularise,
        grid=Grid(grid.west - size, grid.north + size, size, grid.rows + 2, grid.columns + 2),
        smoothing=h * stretch,
        exact=exact.flag(),
        progress=progress.part(0.3, 1.0),
    )
    if pooled and levels.numerators is not None:
        warn_of_overlaps(
            run.notices, levels.rows[allocation.overlapping_zones], levels.layer.describe
        )
        if outside.choice() == Outside.ZERO:
            message = tr("{parameter} plays no part in a pooled rate, since nobody lives there.")
            run.warn(message.format(parameter=outside.label))
        surface = smooth(zones.with_values(levels.numerators), denominator=levels.denominators)
    else:
        tiles = _tiles(run, levels, frame, allocation.overlapping_zones, outside, progress)
        if outside.choice() != Outside.IGNORED:
            _warn_of_outside(run, levels, zones, h * stretch, outside, progress.part(0.2, 0.3))
        surface = smooth(tiles, outside=Outside(outside.choice()), mean=float(zones.values.mean()))
    return Regularised(
        levels, frame, zones, h * metres, h * stretch, surface, allocation.occupied()
    )


def _tiles(
    run: Run,
    levels: Counts,
    frame: Frame,
    overlapping: Integers,
    outside: Argument,
    progress: Progress,
) -> Zones:
    """Polygons with levels that do not overlap."""
    if len(overlapping):
        message = tr(
            "Some zones overlap or are duplicates, so their levels are averaged: {features}."
        )
        run.warn(message.format(features=levels.describe(overlapping)))
    tiles, no_data = _averaged(levels, frame, overlapping, progress), levels.no_data(frame)
    if no_data is None or outside.choice() != Outside.ZERO:
        return tiles
    # A zone with no value is not outside, and the mean is the least that can be said of it.
    return joined(tiles, no_data.with_values(np.full(len(no_data), levels.values.mean())))


def _warn_of_outside(
    run: Run, levels: Counts, zones: Zones, h: float, outside: Argument, progress: Progress
) -> None:
    shares = weights_outside(zones, h, progress)
    most_first = np.argsort(-shares, kind="stable")[: np.count_nonzero(shares > _MUCH_OUTSIDE)]
    if len(most_first):
        message = tr(
            "Some zones take up to {percent}% of their smoothed level from outside the zones, and "
            "not from the data: {features}. To keep their levels true, set {parameter} to ignored."
        )
        percent, features = round(100 * shares.max()), levels.describe(most_first)
        run.warn(message.format(percent=percent, features=features, parameter=outside.label))


def _usual_cell_size(projected: Projected, h: float, is_exact: bool) -> float:
    """An eighth of h, if the run can afford it."""
    most_cells = USUAL_CELLS
    if is_exact:
        affordable = _USUAL_EXACT_TERMS // len(projected.zones.vertices)
        most_cells = int(np.clip(affordable, 100, USUAL_CELLS))
    details = np.array([h**2 / 8])
    return default_cell_size(projected.zones, projected.metres_per_unit, most_cells, details)


def _averaged(levels: Counts, frame: Frame, overlapping: Integers, progress: Progress) -> Zones:
    """The zones, with the overlapping ones cut into tiles that each have their mean level."""
    if not len(overlapping):
        return levels.zones(frame)
    shapes = levels.shapes(frame)
    rivals = [valid_polygon(shapes[zone])[0] or QgsGeometry() for zone in overlapping]
    outlines = QgsGeometry.unaryUnion([QgsGeometry(r.constGet().boundary()) for r in rivals if r])
    index = QgsSpatialIndex()
    for number, rival in enumerate(rivals):
        index.addFeature(number, rival.boundingBox())
    others = np.setdiff1d(np.arange(len(shapes)), overlapping)
    tiles, values = [shapes[zone] for zone in others], levels.values[others].tolist()
    for face in QgsGeometry.polygonize([outlines]).asGeometryCollection():
        progress()
        point = face.pointOnSurface()
        holders = [n for n in index.intersects(point.boundingBox()) if rivals[n].contains(point)]
        if holders and face.area() > 1e-9 * frame.grid.cell_size**2:
            tiles.append(face)
            values.append(levels.values[overlapping[holders]].mean())
    return as_zones(tiles).with_values(values)

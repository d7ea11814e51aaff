"""A layer of buildings, with their floors and their uses."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsRectangle

from ....core import Covariate, Points, Zones
from ....core.dasymetry import Buildings, Kind, floors_of, of_buildings
from ....core.geometry import POINTS, POLYGONS, Paths, each_part, meeting, part_areas
from ....core.support import Floats, Integers, Progress, run_starts
from ..framework.run import Run
from ..spatial.frame import Frame
from ..support.missing import OwnCodes
from ..support.text import figure, quoted, tr
from .class_weights import class_label
from .covariate_choice import CovariateChoice
from .layers import Layer, no_overlap, read_shapes

# In square metres. Buildings have half their area in ones under the first size; or, beside a few
# large halls, nearly all of them are under the second.
_LARGE_BUILDING, _LARGE_HOUSE = 5_000, 1_000
_NEARLY_ALL, _FEWEST_HOUSES = 0.95, 100


def look_like_buildings(polygons: Zones, metres_per_unit: float) -> bool:
    """Going by their sizes."""
    areas = part_areas(polygons) * metres_per_unit**2
    are_houses = len(areas) >= _FEWEST_HOUSES and np.mean(areas < _LARGE_HOUSE) >= _NEARLY_ALL
    return bool(are_houses or areas[areas < _LARGE_BUILDING].sum() > areas.sum() / 2)


def read_buildings(
    run: Run, choice: CovariateChoice, frame: Frame, progress: Progress
) -> Covariate:
    """The layer's polygons, or if it has none its points."""
    buildings, floors, use = choice.buildings, choice.floors_field, choice.use_field
    fields = [each.text() for each in (floors, use) if each.is_set]
    layer = read_shapes(run, buildings, fields, progress.part(0.0, 0.7))
    near = layer.near(QgsRectangle(*frame.grid.bounds()), frame.crs, frame.input_crs, run)
    by_kind = layer.table(near, progress.part(0.7, 0.9)).by_kind
    if by_kind and not by_kind.keys() & {POLYGONS, POINTS}:
        raise buildings.failure(tr("{parameter} must have polygons or points."))
    kind = POLYGONS if POLYGONS in by_kind else POINTS
    if not by_kind or not meeting(by_kind[kind].shapes, frame.grid.bounds()).any():
        raise no_overlap(buildings.label)
    left_out = [row for other in by_kind if other != kind for row in by_kind[other].rows]
    if left_out:
        message = tr("{layer} mixes kinds of shape, and these are left out: {features}.")
        run.warn(message.format(layer=buildings.label, features=layer.describe(left_out)))
    shapes: Any
    shapes, rows = by_kind[kind]
    parts = each_part(shapes) if kind == POLYGONS else Paths.of_points(shapes.vertices)
    rows = rows[shapes.ring_zones[run_starts(parts.ring_zones)]]
    shapes = parts if kind == POLYGONS else Points(parts.vertices, np.zeros(len(rows)))
    levels = _floors(run, layer, choice, rows) if floors.is_set else None
    column = layer.column(use.text()) if use.is_set else []
    uses = [class_label(column[row]) for row in rows] if column else None
    homes = Buildings.of(shapes, frame.grid, levels, uses, frame.metres_per_unit)
    return of_buildings(layer.name, Kind.BUILDINGS, frame.grid, homes)


def _floors(run: Run, layer: Layer, choice: CovariateChoice, rows: Integers) -> Floats:
    field, codes = choice.floors_field, OwnCodes.listed_in(choice.missing_values.text())
    missing = {*codes.texts, *map(class_label, codes.numbers)}
    texts = [
        "" if text in missing else text for text in map(class_label, layer.column(field.text()))
    ]
    floors = floors_of(texts, field.text())[rows]
    known = floors[~np.isnan(floors)]
    if not len(known):
        message = tr("Field {field} holds no floors or heights, so it is not used.")
        run.warn(message.format(field=quoted(field.text())))
    else:
        message = tr(
            "Field {field} gives the floors of {share:.0%} of the buildings. The usual one has "
            "{floors}."
        )
        usual, share = figure(round(float(np.median(known)), 1)), len(known) / len(floors)
        run.inform(message.format(field=quoted(field.text()), share=share, floors=usual))
    return floors

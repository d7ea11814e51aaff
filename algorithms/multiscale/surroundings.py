"""What lies around each zone: by straight line, or by travel."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import minimum_span
from ...core.gridding import default_cell_size
from ...core.multiscale import Ingredients, ZonePotentials
from ...core.potential import detail_for
from ...core.support import Floats, Integers
from ..shared.framework.arguments import Argument
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.methods.neighbourhoods import SpanChoice, globe_for
from ..shared.methods.surfaces import check_overlaps
from ..shared.methods.timetable import Places
from ..shared.methods.travel import Spans, TravelChoice
from ..shared.rasters.grid_choice import GridChoice
from ..shared.spatial.geometry import middles
from ..shared.support.text import tr
from .chosen_fields import ChosenFields

_USUAL_MULTIPLES = 1, 2, 4, 8
_USUAL_MINUTES = [5.0, 10.0, 15.0]

Found = tuple[Spans, Ingredients, ZonePotentials]


@dataclass(frozen=True, eq=False)
class Surroundings:
    """Of these rows of the layer, which have these values of the fields."""

    run: Run
    choice: SpanChoice
    layer: Layer
    rows: Integers
    fields: ChosenFields
    columns: dict[str, Floats]
    id_field: Argument

    def by_line(self, grid: GridChoice) -> Found:
        """Each zone's counts lie evenly over it."""
        run, choice = self.run, self.choice
        projected = grid.project(self.layer, run.progress(5, 10))
        metres = projected.metres_per_unit
        spans = choice.in_metres(minimum_span(projected.zones, metres) * metres, _USUAL_MULTIPLES)
        details = detail_for([span / metres for span in spans])
        frame = grid.frame_around(
            projected, default_cell_size(projected.zones, metres, details=details)
        )
        land = frame.with_true_areas(frame.zones.select(self._chosen))
        check_overlaps(run, self.layer, self.rows, land)
        ingredients = self.fields.ingredients(self.columns, land.values)
        potentials = ZonePotentials.around(
            middles([frame.geometries[each] for each in self._chosen], run.progress()),
            ingredients.rows(),
            land,
            frame.grid,
            choice.neighbourhoods(frame, spans),
            globe_for(run, frame, land.bounds()),
            run.progress(10, 80),
        )
        return Spans(spans), ingredients, potentials

    def by_travel(self, choice: TravelChoice) -> Found:
        """Each zone's counts stand at its middle."""
        run, spans = self.run, choice.spans(_USUAL_MINUTES)
        neighbourhoods = self.choice.of_spans(spans.values)
        projected = GridChoice(run).project(self.layer, run.progress(5, 7))
        land = projected.zones.select(self._chosen)
        check_overlaps(run, self.layer, self.rows, land)
        areas = land.areas() * projected.metres_per_unit**2
        ingredients = self.fields.ingredients(self.columns, areas)
        shapes = [projected.geometries[each] for each in self._chosen]
        zones = Places(
            self.layer, self.rows, shapes, middles(shapes, run.progress(7, 8)), self.id_field
        )
        travel = choice.travel(
            projected, zones, zones, spans, neighbourhoods[-1], run.progress(8, 35)
        )
        with choice.refusing_hours(spans, neighbourhoods[-1]):
            potentials, alone = ZonePotentials.by_travel(
                travel, ingredients.rows(), areas, neighbourhoods, run.progress(35, 80)
            )
        if len(alone):
            message = tr("Some zones reach no other, even at the span of {span}: {features}.")
            span = spans.title(spans.values[-1])
            run.warn(message.format(span=span, features=zones.describe(alone)))
        return spans, ingredients, potentials

    @property
    def _chosen(self) -> Integers:
        return np.searchsorted(self.layer.placed(), self.rows)

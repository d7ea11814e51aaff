"""What the algorithms that go by road or by table share: parameters, spans and warnings."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core import Neighbourhood, Travel
from ....core.support import Floats, Progress
from ....core.travel import WALKING, TooFar, reach_of
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.frame import Projected
from ..spatial.ground import Ground
from ..support.numerals import has_unit_of_length, has_unit_of_time, read_time_list
from ..support.text import amount, length, rounded, tr
from ..travel.cost_table import CostChoice
from ..travel.roads import RoadChoice, read_roads
from .neighbourhoods import SpanChoice
from .timetable import Places, travel_by_table

ROAD_PARAMETERS = "NETWORK", "SPEED_FIELD", "SPEED", "DIRECTION_FIELD"
TABLE_PARAMETERS = "COSTS", "FROM_FIELD", "TO_FIELD", "COST_FIELD"
# A place is far from a road if its walk takes this share of the shortest span; or, at any span, if
# the walk is longer than these metres and than the usual zone is wide.
_MUCH_OF_SPAN, _LONG_WALK = 0.5, 1000
# A span by road of fewer metres was probably meant as minutes.
_FEWEST_METRES = 100


def travel_parameters() -> list[Any]:
    """The roads', the table's and ID_FIELD. Only NETWORK is not advanced."""
    roads_help = tr(
        "Lines that share a vertex wherever they join, such as OpenStreetMap's. Spans are then "
        "minutes or distances along them. For a car, set the speeds under Advanced."
    )
    speeds_help = tr("In km/h, or text such as 30 mph.")
    speed_help = tr("For every road that has no speed of its own. 5 is walking.")
    direction_help = tr("Such as oneway: yes along the line, -1 against it, and no for both ways.")
    table_help = tr(
        "In place of roads: a row for each journey, from your own router. A pair that is absent is "
        "out of reach."
    )
    column_help = tr("Of the table of times. It may be left unset if that has three columns.")
    columns = {"FROM_FIELD": tr("From"), "TO_FIELD": tr("To"), "COST_FIELD": tr("Minutes")}
    advanced = [
        declare.field("SPEED_FIELD", tr("Speed of each road"), speeds_help, True, of="NETWORK"),
        declare.optional(
            declare.number("SPEED", tr("Speed, km/h"), speed_help, default=WALKING, decimals=1)
        ),
        declare.field("DIRECTION_FIELD", tr("One-way field"), direction_help, True, of="NETWORK"),
        declare.layer("COSTS", tr("Table of times"), table_help, [declare.TABLE], optional=True),
        *(declare.field(*each, column_help, True, of="COSTS") for each in columns.items()),
        declare.field("ID_FIELD", tr("Id of the zones"), tr("As the table of times has it."), True),
    ]
    roads = declare.layer("NETWORK", tr("Roads"), roads_help, [declare.LINES], optional=True)
    return [roads, *map(declare.advanced, advanced)]


@dataclass(frozen=True)
class Spans:
    """Rising, and above zero: in minutes, or else in metres."""

    values: list[float]
    in_minutes: bool = False

    def title(self, span: float) -> str:
        """With its unit."""
        return f"{rounded(span)} min" if self.in_minutes else length(span)

    def field_name(self, span: float) -> str:
        """Span 0 has no unit."""
        unit = "min" if self.in_minutes and span else ""
        return f"span_{amount(span)}{unit}".replace(".", "_")


class TravelChoice:
    """By road, by table, or neither."""

    def __init__(
        self, choice: SpanChoice, roads: Sequence[Argument], table: Sequence[Argument]
    ) -> None:
        """The arguments are those of ROAD_PARAMETERS and of TABLE_PARAMETERS."""
        self._run: Run = choice.run
        self._choice = choice
        self._roads = RoadChoice(*roads)
        self._table = CostChoice(*table)
        network, costs, spans = self._roads.network, self._table.table, choice.spans
        self.is_set = network.is_set or costs.is_set
        names = {"roads": network.label, "table": costs.label}
        if network.is_set and costs.is_set:
            raise spans.failure(tr("Choose either {roads} or {table}, not both."), **names)
        if has_unit_of_time(spans.text()) and not self.is_set:
            raise spans.failure(
                tr("{parameter} is a time, which needs {roads} or {table}."), **names
            )
        if has_unit_of_length(spans.text()) and costs.is_set:
            message = tr(
                "{parameter} is a distance, but {table} has minutes. Write one such as 15 min."
            )
            raise spans.failure(message, **names)

    def spans(self, usual_minutes: list[float]) -> Spans:
        """A bare number is minutes in a table, and metres on a road."""
        run, spans = self._run, self._choice.spans
        if not spans.text().strip():
            listed = ", ".join(map(amount, usual_minutes))
            message = tr("{parameter} is not set, so it is taken as {minutes} min.")
            run.inform(message.format(parameter=spans.label, minutes=listed))
            return Spans(usual_minutes, in_minutes=True)
        if has_unit_of_time(spans.text()) or self._table.table.is_set:
            return Spans(self._choice.checked(read_time_list(spans.text(), spans.label)), True)
        metres = self._choice.checked(spans.distance_list())
        if min(metres) < _FEWEST_METRES and not re.search(r"(km|mi|ft)\b", spans.text().lower()):
            message = tr("{parameter} is taken as metres. For minutes, write one such as 15 min.")
            run.warn(message.format(parameter=spans.label))
        return Spans(metres)

    def travel(
        self,
        projected: Projected,
        origins: Places,
        destinations: Places,
        spans: Spans,
        widest: Neighbourhood,
        progress: Progress,
    ) -> Travel:
        """In the spans' unit."""
        run = self._run
        if self._table.table.is_set:
            return travel_by_table(run, self._table, origins, destinations, widest, progress)
        ground = Ground(projected.crs, origins.points)
        reading = progress.part(0.0, 0.6)
        roads = read_roads(run, self._roads, spans.in_minutes, projected, ground, reading)
        ends = [origins] if destinations is origins else [origins, destinations]
        starts, *others = (ground(each.points) for each in ends)
        travel = Travel.by_road(roads, starts, next(iter(others), None), progress.part(0.6, 1.0))
        run.inform(
            tr(
                "A zone's people start from its middle, and walk to the nearest road. What stands "
                "at that same point, such as its own people, counts in full."
            )
        )
        width = math.sqrt(np.median(projected.zones.areas())) * projected.metres_per_unit
        for places, gaps in zip(ends, travel.gaps):
            self._warn_of_walks(places, gaps, spans, width)
        return travel

    @contextmanager
    def refusing_hours(self, spans: Spans, widest: Neighbourhood) -> Iterator[None]:
        """Around work that the core may find too long."""
        try:
            yield
        except TooFar as error:
            message = tr(
                "{parameter} reaches so far that the run would take about {minutes} minutes. With "
                "this neighbourhood {fitting} would fit, and with a circular one {circular}."
            )
            fitting = error.fitting * widest.span / reach_of(widest)
            raise self._choice.spans.failure(
                message,
                minutes=rounded(round(error.seconds / 60)),
                fitting=spans.title(_rounded_down(fitting)),
                circular=spans.title(_rounded_down(error.fitting)),
            ) from None

    def _warn_of_walks(self, places: Places, gaps: Floats, spans: Spans, width: float) -> None:
        span = min(spans.values) * (WALKING * 1000 / 60 if spans.in_minutes else 1)
        far = np.flatnonzero(gaps > min(_MUCH_OF_SPAN * span, max(_LONG_WALK, width)))
        if len(far):
            message = tr(
                "In {layer}, some places lie far from any road, up to {distance}. The walk there "
                "is added, so they reach little: {features}."
            )
            features = places.describe(far[np.argsort(-gaps[far], kind="stable")])
            distance = length(round(gaps.max()))
            self._run.warn(
                message.format(layer=places.layer.title, distance=distance, features=features)
            )


def _rounded_down(value: float) -> float:
    """To two digits, with some room to spare."""
    step = 10.0 ** (math.floor(math.log10(value or 1)) - 1)
    return math.floor(0.95 * value / step) * step

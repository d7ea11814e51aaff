"""What the algorithms that go by road or by table share: their parameters and inputs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ....core import TravelMode
from ....core.geometry import Table
from ....core.support import Progress
from ....core.travel import RoadNetwork, TravelTimes
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..framework.features import Layer
from ..spatial.crs import georeference
from ..spatial.frame import Projected
from ..support.text import length, rounded, tr
from ..support.typed_lists import has_unit_of_length, has_unit_of_time, read_time_list
from ..tables.table_cells import as_text
from ..travel.cost_table import CostChoice, read_cost_rows
from ..travel.roads import RoadSource
from .joining import known_words
from .neighbourhoods import SpanChoice

TRAVEL_CORE_NAMES = {"roads": "NETWORK", "times": "COSTS", "span": "SPANS", "minutes": "SPANS"}


def travel_parameters() -> list[Any]:
    """The roads', the table's and ID_FIELD. Only NETWORK is not advanced."""
    roads_help = tr(
        "A road network, such as OpenStreetMap's, whose lines share a vertex at every junction. "
        "Spans are then minutes or distances along it. The mode of travel is an advanced "
        "parameter."
    )
    mode_help = tr(
        "Who travels the roads. Walking, cycling and driving follow OpenStreetMap's road classes, "
        "access tags, one-way streets and speed limits. In a layer without classes, every line is "
        "an ordinary street."
    )
    modes = [tr("Every line as given"), tr("Walking"), tr("Cycling"), tr("Driving")]
    mode = declare.choice("MODE", tr("Mode of travel"), mode_help, modes, optional=True)
    speeds_help = tr(
        "Each road's speed, in km/h or as text such as 30 mph. Default: the maxspeed tag, for "
        "cycling and driving."
    )
    speed_help = tr(
        "The walking or cycling speed. Otherwise it applies to roads with no speed of their own, "
        "unless driving uses their classes. If left at 5, cycling uses 15 and driving 30."
    )
    direction_help = tr(
        "Each road's direction: yes for one-way as drawn, -1 for the reverse, and no for two-way. "
        "Default: the oneway tag, for cycling and driving."
    )
    table_help = tr(
        "An origin-destination table from your own router, with a row for each journey, to use "
        "instead of roads. A pair that has no row is unreachable."
    )
    column_help = tr(
        "A column of the table of travel times. Default: it is recognised by its heading, or by "
        "its position in a table of three columns."
    )
    columns = {
        "FROM_FIELD": tr("Origin id"),
        "TO_FIELD": tr("Destination id"),
        "COST_FIELD": tr("Minutes"),
    }
    advanced = [
        declare.starting_on(int(TravelMode.WALKING), mode),
        declare.field("SPEED_FIELD", tr("Speed field"), speeds_help, True, of="NETWORK"),
        declare.optional(
            declare.number(
                "SPEED", tr("Speed, km/h"), speed_help, default=RoadNetwork.speed, decimals=1
            )
        ),
        declare.field("DIRECTION_FIELD", tr("One-way field"), direction_help, True, of="NETWORK"),
        declare.layer("COSTS", tr("Table"), table_help, [declare.TABLE], optional=True),
        *(declare.field(*each, column_help, True, of="COSTS") for each in columns.items()),
        declare.zone_id(
            tr("The field whose values identify the zones in the table of travel times."),
            optional=True,
        ),
    ]
    roads = declare.layer("NETWORK", tr("Roads"), roads_help, [declare.LINES], optional=True)
    return [roads, *map(declare.advanced, advanced)]


@dataclass(frozen=True)
class TravelChoice(SpanChoice):
    """The spans, and whether they are measured by road, by table, or in a straight line."""

    network: Argument
    mode: Argument
    speed_field: Argument
    speed: Argument
    direction_field: Argument
    costs: Argument
    from_field: Argument
    to_field: Argument
    cost_field: Argument
    id_field: Argument

    def __post_init__(self) -> None:
        spans, names = self.spans, {"roads": self.network.label, "table": self.costs.label}
        if self.network.is_set and self.costs.is_set:
            raise spans.failure(tr("Choose either {roads} or {table}, not both."), **names)
        if has_unit_of_time(spans.text()) and not self.is_set:
            raise spans.failure(
                tr("{parameter} is a time, which needs {roads} or {table}."), **names
            )
        if has_unit_of_length(spans.text()) and self.costs.is_set:
            message = tr(
                "{parameter} is a distance, but {table} has minutes. Give a time, such as 15 min."
            )
            raise spans.failure(message, **names)
        if self.costs.is_set and not self.id_field.is_set:
            message = tr("Choose {parameter}, so that the table of times can be matched.")
            raise self.id_field.failure(message)

    @property
    def is_set(self) -> bool:
        """Whether there are roads or a table."""
        return self.network.is_set or self.costs.is_set

    @property
    def in_minutes(self) -> bool:
        """Whether the spans are times. A bare number is minutes in a table, but metres by road."""
        return has_unit_of_time(self.spans.text()) or self.costs.is_set

    def given_spans(self, may_be_zero: bool = False) -> list[float] | None:
        """The spans above zero, or None if none is given. Only a straight one `may_be_zero`."""
        text = self.spans.text()
        if self.in_minutes:
            return self.checked(read_time_list(text, self.spans.label)) if text.strip() else None
        return self.in_metres(may_be_zero and not self.is_set)

    def in_spans_unit(self, limit: Argument) -> float | None:
        """One time or distance that is written like the span, if it is given."""
        text, names = limit.text(), {"span": self.spans.label}
        if not text.strip():
            return None
        # By road, a span that is not given is a time.
        spans_are_times = self.in_minutes or (self.is_set and not self.spans.text().strip())
        is_time = has_unit_of_time(text) or (self.costs.is_set and not has_unit_of_length(text))
        if spans_are_times and not is_time:
            message = tr("{parameter} must be a time, such as 30 min, because {span} is a time.")
            raise limit.failure(message, **names)
        if is_time and not spans_are_times:
            message = tr(
                "{parameter} must be a distance, such as 5 km, because {span} is a distance."
            )
            raise limit.failure(message, **names)
        values = read_time_list(text, limit.label) if is_time else limit.distance_list()
        if len(values) != 1 or not values[0] > 0:
            raise limit.failure(tr("{parameter} takes one value, above zero."))
        return values[0]

    def roads(self, projected: Projected) -> RoadNetwork | None:
        """The layer of roads, if there is one. The core reads it when it needs to."""
        if not self.network.is_set:
            return None
        source = RoadSource(self.run, self.network, projected)
        return RoadNetwork(
            fields=self.network.source().fields.names(),
            features=source.features,
            project=source.project,
            speed=self.speed.positive_number_if_set() or RoadNetwork.speed,
            speed_field=self.speed_field.text(),
            direction_field=self.direction_field.text(),
            mode=self.mode.choice(),
        )

    def times(self, zones: Layer, progress: Progress) -> TravelTimes | None:
        """The table of times, if there is one. The zones' ids show how it is laid out."""
        if not self.costs.is_set:
            return None
        choice = CostChoice(self.costs, self.from_field, self.to_field, self.cost_field)
        ids = list(dict.fromkeys(map(as_text, zones.column(self.id_field.text()))))
        rows = read_cost_rows(self.run, choice, ids, known_words(zones), progress)
        ends = rows.origins, rows.destinations
        columns = {end.name: np.array(end.ids, dtype=object)[end.codes] for end in ends}
        return TravelTimes({**columns, rows.cost_name: rows.minutes})

    def zone_table(
        self,
        layer: Layer,
        projected: Projected,
        columns: Mapping[str, object],
        progress: Progress,
    ) -> Table:
        """The zones as the core takes them, with these columns and their ids."""
        ids = id_column(layer, self.id_field) if self.costs.is_set else {}
        return table_for_travel(
            layer, projected.geometries, projected, {**ids, **columns}, progress
        )


def id_column(layer: Layer, field: Argument) -> dict[str, object]:
    """The field's ids under its name, if it is set."""
    return {field.text(): list(map(as_text, layer.column(field.text())))} if field.is_set else {}


def table_for_travel(
    layer: Layer,
    shapes: Sequence[QgsGeometry],
    projected: Projected,
    columns: Mapping[str, object],
    progress: Progress,
) -> Table:
    """A layer as the core takes it. `shapes` are those of its placed rows, in the projected CRS."""
    by_row = dict(zip(layer.placed().tolist(), shapes))
    table = layer.table([by_row.get(row) for row in range(len(layer.features))], progress)
    return replace(table, columns=columns, crs=georeference(projected.crs))


def span_title(span: float, in_minutes: bool) -> str:
    """A span with its unit."""
    return f"{rounded(span)} min" if in_minutes else length(span)

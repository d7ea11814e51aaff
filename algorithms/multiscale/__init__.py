"""isopleth:multiscale"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterExpression

from ...core.support import Floats, Integers, Progress
from ..shared.files.vector_output import VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.methods.bin_parameters import bin_parameters
from ..shared.methods.neighbourhoods import SpanChoice, neighbourhood_parameters
from ..shared.methods.travel import (
    ROAD_PARAMETERS,
    TABLE_PARAMETERS,
    Spans,
    TravelChoice,
    travel_parameters,
)
from ..shared.rasters.grid_choice import GridChoice
from ..shared.reports.report import Report
from ..shared.styles.vector_styles import graduated_style
from ..shared.support.text import tr
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_polygons
from .chosen_fields import ChosenFields
from .indices import Index
from .scale_summary import ScaleSummary
from .surroundings import Surroundings

# One zone in this many, at each end, has no say in the classes.
_OUTLIERS = 200


class Multiscale(Algorithm):
    """Grasland's answer to the modifiable areal unit problem."""

    toolbox_group = Group.REACH

    def name(self) -> str:
        return "multiscale"

    def displayName(self) -> str:
        return tr("Indices and correlations by scale")

    def tags(self) -> list[str]:
        return tr(
            "multiscalar,MAUP,correlation,scale,threshold,eligibility,Grasland,travel time,network,"
            "neighborhood,neighbourhood,service area,isochrone"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Shows how an index, a correlation or a threshold changes with scale.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Each field is summed around each zone, at every span; span 0 is the zone alone. "
                "Your expression turns those sums into an index, such as growth or a ratio."
            ),
            tr("A finding that holds at only one span says more about the zones than the people."),
            tr("With roads or a table of times, a neighbourhood is what people can reach."),
        ]

    def declare_parameters(self) -> list[Any]:
        expression = QgsProcessingParameterExpression(
            "EXPRESSION", tr("Index"), None, "INPUT", True
        )
        expression_help = tr(
            'Any expression of the chosen fields, such as "new" / "old" - 1. With bins, it may use '
            '"median". If not set, that; or the first level; or the first count\'s potential.'
        )
        denominator_help = tr(
            "The population. If set, the correlations are between shares of it. If not, they are "
            "between densities, which mostly measure population."
        )
        levels_help = tr(
            "Levels that must not be summed, such as altitude or income. They are averaged by the "
            "denominator, or else by area."
        )
        spans_help = tr(
            "With roads or a table, write minutes as 10 min. If not set, 1, 2, 4 and 8 times the "
            "minimum span; or by travel, 5, 10 and 15 min."
        )
        threshold_help = tr("Counts the zones, and their people, whose index is below this.")
        return [
            declare.zones(),
            declare.field(
                "FIELDS", tr("Counts"), tr("The first one stands for the people."), True, True
            ),
            declare.field("DENOMINATOR", tr("Denominator"), denominator_help, optional=True),
            declare.explained(expression, expression_help),
            *neighbourhood_parameters(spans_help),
            *travel_parameters(),
            declare.advanced(
                declare.number("THRESHOLD", tr("Threshold"), threshold_help, minimum=-1e300)
            ),
            declare.advanced(
                declare.field("LEVEL_FIELDS", tr("Fields to average"), levels_help, True, True)
            ),
            *bin_parameters(),
            declare.allow_negative(),
            declare.null_as_zero(),
            declare.missing_values(),
            declare.advanced(declare.cell_size()),
            *declare.grid_placement(),
            declare.sink(
                "OUTPUT", tr("Zones by scale"), tr("The index, a column a span."), declare.POLYGONS
            ),
            declare.sink(
                "TABLE",
                tr("Table by scale"),
                tr(
                    "For each span, the range of the index, the correlations, and what lies under "
                    "the threshold."
                ),
                declare.TABLE,
                optional=True,
                by_default=True,
            ),
            declare.report(tr("A page with that table as charts.")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, run["OUTPUT"])
        table = VectorOutput(run, run["TABLE"])
        report = Report(run, run["REPORT"])
        reader = run.inputs(FieldReader)
        grid = run.inputs(GridChoice)
        choice = SpanChoice(run, run["SPANS"], run["FUNCTION"], run["BETA"])
        roads, times = (
            [run[name] for name in each] for each in (ROAD_PARAMETERS, TABLE_PARAMETERS)
        )
        way = TravelChoice(choice, roads, times)
        fields = ChosenFields(run)
        expression = run["EXPRESSION"], run["FIELDS"], fields.names, fields.usual
        index = Index(run["INPUT"].source(), *expression)
        threshold = run["THRESHOLD"].number() if run["THRESHOLD"].is_set else None
        if fields.denominator and not run["EXPRESSION"].is_set and fields.usual in fields.counts:
            message = tr(
                "{denominator} serves the correlations alone, so the map shows a count. For a "
                "rate, choose both fields as counts, and divide them in {index}."
            )
            run.inform(
                message.format(denominator=run["DENOMINATOR"].label, index=run["EXPRESSION"].label)
            )

        layer = read_polygons(run, run["INPUT"], fields.needed, run.progress(0, 5))
        rows, columns = fields.read(reader, layer)
        around = Surroundings(run, choice, layer, rows, fields, columns, run["ID_FIELD"])
        spans, ingredients, potentials = (
            around.by_travel(way) if way.is_set else around.by_line(grid)
        )
        indices = potentials.indices(
            lambda sums: index(ingredients.values(sums), run.progress(80, 90))
        )
        if fields.bins is not None:
            are_open = [
                fields.bins.medians(ingredients.binned(each))[1] for each in potentials.counts
            ]
            fields.bins.warn_of_open_top(
                np.any(are_open, axis=0), lambda zones: layer.describe(rows[zones]), run.notices
            )

        title = tr("{index} by scale").format(index=index.title)
        results = {
            "OUTPUT": _write_zones(output, layer, rows, spans, indices, title, run.progress(90, 98))
        }
        summary = ScaleSummary.of(
            spans, potentials, indices, ingredients, threshold, fields.denominator
        )
        if table.wanted:
            table.write_table(summary.columns(), run.progress(98, 100))
            results["TABLE"] = table.present(
                tr("Summary of {index} by scale").format(index=index.title)
            )
        summary.describe(report)
        return {**results, **report.write(title)}


def _write_zones(
    output: VectorOutput,
    layer: Layer,
    rows: Integers,
    spans: Spans,
    indices: Floats,
    title: str,
    progress: Progress,
) -> str:
    """A column for each span. The map shows the first above 0, if there is one."""
    scales, shown = [0.0, *spans.values], min(len(spans.values), 1)
    by_row = [layer.per_row(rows, each) for each in indices]
    columns = [(spans.field_name(span), float, values) for span, values in zip(scales, by_row)]
    written = output.write_extended(layer, columns, progress)
    name = tr("{subject}, span {span}").format(subject=title, span=spans.title(scales[shown]))
    # A ratio in a nearly empty zone can be huge, and must not take all the classes.
    known = np.sort(indices[shown][np.isfinite(indices[shown])])
    usual = known[len(known) // _OUTLIERS : len(known) - len(known) // _OUTLIERS]
    return output.present(name, graduated_style(written[shown], by_row[shown], spanning=usual))

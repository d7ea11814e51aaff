"""isopleth:multiscale"""

from __future__ import annotations

from types import MappingProxyType
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterExpression

from ...core.multiscale import ScaleProfile, multiscale
from ...core.support import Progress
from ..shared.files.vector_output import VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.methods.bin_parameters import bin_parameters
from ..shared.methods.neighbourhoods import neighbourhood_parameters
from ..shared.methods.travel import TRAVEL_CORE_NAMES, TravelChoice, span_title, travel_parameters
from ..shared.rasters.grid_choice import GridChoice
from ..shared.reports.report import Report
from ..shared.styles.vector_styles import graduated_style
from ..shared.support.text import amount, tr
from ..shared.vectors.layers import read_polygons
from .chosen_fields import ChosenFields
from .scale_summary import ScaleSummary

# One zone in this many, at each end, has no say in the classes.
_OUTLIERS = 200


class Multiscale(Algorithm):
    """Grasland's answer to the modifiable areal unit problem."""

    toolbox_group = Group.REACH
    core_names = MappingProxyType(TRAVEL_CORE_NAMES)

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
                "Each count is summed around each zone with distance decay, at every span; span 0 "
                "is the zone alone. Your expression turns those sums into an index, such as growth "
                "or a ratio."
            ),
            tr(
                "This tests for the modifiable areal unit problem (MAUP): a finding that holds at "
                "only one span may be an effect of the zoning."
            ),
            tr(
                "With roads or a table of travel times, neighbourhoods are measured by travel "
                "instead of in a straight line."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        expression = QgsProcessingParameterExpression(
            "EXPRESSION", tr("Index"), None, "INPUT", True
        )
        expression_help = tr(
            'Any expression of the chosen fields, such as "new" / "old" - 1. With bins, it may use '
            '"median". Default: the median, otherwise the first averaged field, otherwise the '
            "distance-weighted sum of the first count."
        )
        denominator_help = tr(
            "The population, by which counts are divided before they are correlated. It does not "
            "divide the index. Default: densities are correlated, which mostly reflects "
            "population."
        )
        levels_help = tr(
            "Rates or averages (intensive variables), such as altitude or income, which must not "
            "be summed. They are weighted by the denominator, or else by area."
        )
        spans_help = tr(
            "Default: 1, 2, 4 and 8 minimum spans; with roads or a table, 5, 10, 15 min."
        )
        threshold_help = tr(
            "A value of the index. The table counts the zones below it, and their population, at "
            "each span."
        )
        return [
            declare.zones(),
            declare.field(
                "FIELDS",
                tr("Counts"),
                tr(
                    "The counts to sum around each zone. The first is reported as the population "
                    "below the threshold."
                ),
                True,
                True,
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
            *map(declare.for_scripts, declare.grid_placement()),
            declare.sink(
                "OUTPUT",
                tr("Zones by scale"),
                tr("The zones, with a field of the index for each span."),
                declare.POLYGONS,
            ),
            declare.sink(
                "TABLE",
                tr("Table by scale"),
                tr(
                    "A row for each span, with the range of the index, the correlations, and the "
                    "zones and population below the threshold."
                ),
                declare.TABLE,
                optional=True,
                by_default=True,
            ),
            declare.report(
                tr("A page with charts of the index and the correlations against the span.")
            ),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output, table = VectorOutput(run, run["OUTPUT"]), VectorOutput(run, run["TABLE"])
        report = Report(run, run["REPORT"])
        way, fields = run.inputs(TravelChoice), run.inputs(ChosenFields)
        spans, variables, index = (
            way.given_spans(may_be_zero=True),
            fields.variables,
            fields.index(),
        )
        threshold = run["THRESHOLD"].number() if run["THRESHOLD"].is_set else None
        layer = read_polygons(run, run["INPUT"], variables.fields, run.progress(0, 5))
        # Journeys need no grid, so its CRS is not theirs.
        grid = GridChoice(run) if way.is_set else run.inputs(GridChoice)
        columns, projected = fields.columns(layer), grid.project(layer, run.progress(5, 7))

        profile = multiscale(
            way.zone_table(layer, projected, columns, run.progress(7, 8)),
            variables,
            index,
            grid.options(projected),
            spans=spans,
            in_minutes=way.in_minutes,
            decay=way.decay,
            beta=way.exponent,
            router=way.roads(projected) or way.times(layer, run.progress(8, 35)),
            id_field=run["ID_FIELD"].text() or None,
            threshold=threshold,
            progress=run.progress(35 if way.costs.is_set else 8, 90),
        )
        run.notices.extend(profile.notices)

        subject = run["EXPRESSION"].text().strip() or variables.default_index
        title = tr("{index} by scale").format(index=subject)
        results = {"OUTPUT": _write_zones(output, layer, profile, title, run.progress(90, 98))}
        summary = ScaleSummary(profile, variables, threshold)
        if table.wanted:
            table.write_table(summary.columns(), run.progress(98, 100))
            results["TABLE"] = table.present(
                tr("Summary of {index} by scale").format(index=subject)
            )
        summary.describe(report)
        return {**results, **report.write(title)}


def _field_name(span: float, in_minutes: bool) -> str:
    """Span 0 has no unit."""
    return f"span_{amount(span)}{'min' if in_minutes and span else ''}".replace(".", "_")


def _write_zones(
    output: VectorOutput, layer: Layer, profile: ScaleProfile, title: str, progress: Progress
) -> str:
    """A column for each span. The map shows the first above 0, if there is one."""
    indices, shown = profile.indices, min(len(profile.spans) - 1, 1)
    names = [_field_name(span, profile.in_minutes) for span in profile.spans]
    columns = [(name, float, values) for name, values in zip(names, indices)]
    written = output.write_extended(layer, columns, progress)
    span = span_title(profile.spans[shown], profile.in_minutes)
    name = tr("{subject}, span {span}").format(subject=title, span=span)
    # A ratio in a nearly empty zone can be huge, and must not take all the classes.
    known = np.sort(indices[shown][np.isfinite(indices[shown])])
    usual = known[len(known) // _OUTLIERS : len(known) - len(known) // _OUTLIERS]
    return output.present(name, graduated_style(written[shown], indices[shown], spanning=usual))

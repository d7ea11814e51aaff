"""isopleth:multiscale"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsProcessingParameterExpression,
)

from ...core import minimum_span
from ...core.gridding import default_cell_size
from ...core.potential import ZonePotentials, detail_for
from ...core.support import Floats, Integers, Progress
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, scales_group
from ..shared.framework.run import Run
from ..shared.methods.bin_parameters import bin_parameters
from ..shared.methods.neighbourhoods import SpanChoice, globe_for, neighbourhood_parameters
from ..shared.reading.features import Layer
from ..shared.reading.fields import FieldReader
from ..shared.reading.grid_choice import GridChoice
from ..shared.reading.layers import read_polygons
from ..shared.spatial.frame import Frame
from ..shared.support.text import amount, length, tr
from ..shared.writing.qml import Style
from ..shared.writing.report import Report
from ..shared.writing.surfaces import check_overlaps
from ..shared.writing.vector_output import VectorOutput
from ..shared.writing.vector_styles import graduated_style
from .chosen_fields import ChosenFields
from .indices import Index
from .scale_summary import ScaleSummary

_USUAL_MULTIPLES = 1, 2, 4, 8


class Multiscale(Algorithm):
    """Grasland's answer to the modifiable areal unit problem."""

    def name(self) -> str:
        return "multiscale"

    def displayName(self) -> str:
        return tr("Indices and correlations by scale")

    def toolbox_group(self) -> tuple[str, str]:
        return scales_group()

    def tags(self) -> list[str]:
        return tr("multiscalar,MAUP,correlation,scale,threshold,eligibility,Grasland").split(",")

    def shortDescription(self) -> str:
        return tr("Shows how an index, a correlation or a threshold changes with scale.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Each field is summed around each zone, at every span; span 0 is the zone alone. "
                "Your expression turns those sums into an index, such as growth or a ratio."
            ),
            tr("A finding that holds at only one span says more about the zones than the people."),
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
        threshold_help = tr("Counts the zones, and their people, whose index is below this.")
        return [
            declare.zones(),
            declare.field(
                "FIELDS", tr("Counts"), tr("The first one stands for the people."), True, True
            ),
            declare.field("DENOMINATOR", tr("Denominator"), denominator_help, optional=True),
            declare.explained(expression, expression_help),
            declare.number("THRESHOLD", tr("Threshold"), threshold_help, minimum=-1e300),
            *neighbourhood_parameters(tr("If not set, 1, 2, 4 and 8 times the minimum span.")),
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
        reader = FieldReader(run, run["NULL_AS_ZERO"], run["MISSING_VALUES"], run["ALLOW_NEGATIVE"])
        grid = GridChoice(run, run["CELL_SIZE"], run["CRS"], run["ALIGN_TO"])
        choice = SpanChoice(run, run["SPANS"], run["FUNCTION"], run["BETA"])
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
        spans, frame = _spans_and_frame(grid, choice, layer)
        chosen = np.searchsorted(layer.placed(), rows)
        land = frame.with_true_areas(frame.zones.select(chosen))
        check_overlaps(run, layer, rows, land)
        ingredients = fields.ingredients(columns, land.values)
        potentials = ZonePotentials.around(
            np.array([_middle(frame.geometries[each]) for each in chosen]),
            ingredients.rows(),
            land,
            frame.grid,
            choice.neighbourhoods(frame, spans[1:].tolist()),
            globe_for(run, frame, land.bounds()),
            run.progress(10, 80),
        )
        indices = potentials.indices(
            lambda sums: index(ingredients.values(sums), run.progress(80, 90))
        )
        if fields.bins is not None:
            are_open = [
                fields.bins.medians(ingredients.binned(each))[1] for each in potentials.counts
            ]
            fields.bins.warn_of_open_top(
                np.any(are_open, axis=0), lambda zones: layer.describe(rows[zones]), run.warn
            )

        title = tr("{index} by scale").format(index=index.title)
        # The first span above 0, if there is one.
        shown = min(len(spans) - 1, 1)
        style = _write_zones(output, layer, rows, spans, indices, shown, run.progress(90, 98))
        name = tr("{subject}, span {span}").format(subject=title, span=length(spans[shown]))
        results = {"OUTPUT": output.present(name, style)}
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


def _spans_and_frame(grid: GridChoice, choice: SpanChoice, layer: Layer) -> tuple[Floats, Frame]:
    """The spans from 0, and a grid that suits them."""
    run = grid.run
    projected = grid.project(layer, run.progress(5, 10))
    metres = projected.metres_per_unit
    spans = choice.in_metres(minimum_span(projected.zones, metres) * metres, _USUAL_MULTIPLES)
    details = detail_for([span / metres for span in spans])
    frame = grid.frame_around(
        projected, default_cell_size(projected.zones, metres, details=details)
    )
    return np.array([0.0, *spans]), frame


def _write_zones(
    output: VectorOutput,
    layer: Layer,
    rows: Integers,
    spans: Floats,
    indices: Floats,
    shown: int,
    progress: Progress,
) -> Style:
    """Write a column for each span, and return a style for the one that is `shown`."""
    by_row = np.full((len(spans), len(layer.features)), np.nan)
    by_row[:, rows] = indices
    names = [f"span_{amount(span)}".replace(".", "_") for span in spans]
    columns = [(name, float, values) for name, values in zip(names, by_row)]
    written = output.write_extended(layer, columns, progress)
    return graduated_style(written[shown], by_row[shown])


def _middle(zone: QgsGeometry) -> tuple[float, float]:
    centre = zone.centroid()
    inner = centre if zone.contains(centre) else zone.pointOnSurface()
    point = (centre if inner.isNull() else inner).asPoint()
    return point.x(), point.y()

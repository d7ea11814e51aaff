"""isopleth:multiscale"""

from __future__ import annotations

from itertools import combinations
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingParameterExpression,
    QgsWkbTypes,
)

from ..core import minimum_span
from ..core.gridding import default_cell_size
from ..core.potential import ZonePotentials, detail_for
from ..core.support import Floats, Integers
from .shared import parameters as declare
from .shared.base import Algorithm, scales_group
from .shared.methods.indices import Index
from .shared.methods.neighbourhoods import (
    globe_for,
    neighbourhood_parameters,
    neighbourhoods_on,
    read_spans,
)
from .shared.reading.counts import read_count_field, total_of, warn_of_missing
from .shared.reading.frame import frame_around, project_layer, with_true_areas
from .shared.reading.layers import Layer, read_polygons
from .shared.run import Run
from .shared.spatial.crs import metres_per_unit
from .shared.text import amount, quoted, rounded, tr
from .shared.writing.charts import Series, line_chart
from .shared.writing.report import Report
from .shared.writing.surfaces import check_overlaps
from .shared.writing.vector_output import Column, VectorOutput, attribute_values, make_fields
from .shared.writing.vector_styles import graduated_style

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
            'Any expression of the chosen fields, such as "new" / "old" - 1. If not set, the '
            "first field's potential."
        )
        threshold_help = tr("Counts the zones, and their people, whose index is below this.")
        return [
            declare.zones(),
            declare.field(
                "FIELDS", tr("Counts"), tr("The first one stands for the people."), multiple=True
            ),
            declare.explained(expression, expression_help),
            declare.number("THRESHOLD", tr("Threshold"), threshold_help, minimum=-1e300),
            *neighbourhood_parameters(tr("If not set, 1, 2, 4 and 8 times the minimum span.")),
            declare.advanced(declare.allow_negative()),
            declare.advanced(declare.null_as_zero()),
            declare.advanced(declare.cell_size()),
            *declare.grid_placement(),
            declare.sink(
                "OUTPUT", tr("Zones by scale"), tr("The index, a column a span."), declare.POLYGONS
            ),
            declare.sink(
                "TABLE",
                tr("Table by scale"),
                tr("For each span, the correlations and what lies under the threshold."),
                declare.TABLE,
                optional=True,
                by_default=True,
            ),
            declare.report(tr("A page with that table as charts.")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output, table, report = VectorOutput(run, "OUTPUT"), VectorOutput(run, "TABLE"), Report(run)
        fields = run.fields("FIELDS")
        index = Index(run, fields)
        layer = read_polygons(run, "INPUT", fields, run.progress(0, 5))
        counts = np.array(
            [read_count_field(run, layer, field, run.flag("ALLOW_NEGATIVE")) for field in fields]
        )
        complete = _complete_rows(run, layer, fields, counts)
        spans, potentials = _potentials(run, layer, complete, counts[:, complete])
        indices = potentials.indices(lambda sums: index(sums, run.progress(80, 90)))

        by_row = np.full((len(indices), len(layer.features)), np.nan)
        by_row[:, complete] = indices
        columns = [
            (f"span_{amount(span)}".replace(".", "_"), float, row)
            for span, row in zip(spans, by_row)
        ]
        names, shown = (
            output.write_extended(layer, columns, run.progress(90, 98)),
            min(len(columns) - 1, 1),
        )
        title = tr("{index} by scale").format(index=index.title)
        results = {"OUTPUT": output.present(title, graduated_style(names[shown], by_row[shown]))}

        under = _under_threshold(run, potentials, indices)
        pairs = combinations(range(len(fields)), 2)
        correlations = [(fields[a], fields[b], potentials.correlations(a, b)) for a, b in pairs]
        summary = [
            ("span", float, spans),
            *under,
            *((f"r_{a}_{b}", float, r) for a, b, r in correlations),
        ]
        if table.wanted:
            rows = [
                (None, list(row))
                for row in zip(*(attribute_values(v, kind) for _, kind, v in summary))
            ]
            layout = make_fields([column[:2] for column in summary]), QgsWkbTypes.Type.NoGeometry
            table.write(
                *layout, QgsCoordinateReferenceSystem(), rows, len(rows), run.progress(98, 100)
            )
            results["TABLE"] = table.present(tr("Summary by scale"))
        _describe(report, run, spans, summary, under, correlations, fields[0])
        return {**results, **report.write(title)}


def _potentials(
    run: Run, layer: Layer, rows: Integers, counts: Floats
) -> tuple[Floats, ZonePotentials]:
    """The spans from 0, and what lies around the zones in these rows."""
    crs, geometries, everywhere = project_layer(run, layer, run.progress(5, 10))
    metres, chosen = metres_per_unit(crs), np.searchsorted(layer.placed(), rows)
    spans = read_spans(run, minimum_span(everywhere, metres) * metres, _USUAL_MULTIPLES)
    size = default_cell_size(
        everywhere, metres, details=detail_for([span / metres for span in spans])
    )
    frame = frame_around(run, geometries, everywhere, crs, layer.crs, size)
    zones = everywhere.select(chosen)
    check_overlaps(run, layer, rows, zones)
    potentials = ZonePotentials.around(
        np.array([_middle(geometries[index]) for index in chosen]),
        counts,
        with_true_areas(zones, frame),
        frame.grid,
        neighbourhoods_on(run, frame, spans),
        globe_for(run, frame, zones.bounds()),
        run.progress(10, 80),
    )
    return np.array([0.0, *spans]), potentials


def _complete_rows(run: Run, layer: Layer, fields: list[str], values: Floats) -> Integers:
    """A zone that lacks one field is left out of all, or the ratios around it would be biased."""
    placed = layer.placed()
    complete = ~np.isnan(values[:, placed]).any(axis=0)
    if not complete.any():
        raise QgsProcessingException(tr("No zone has a value in every field."))
    for field, column in zip(fields, values):
        warn_of_missing(run, layer, field, column)
        dropped = total_of(column[placed[~complete]])
        if dropped:
            message = tr(
                "A count of {count} in {field} is left out, as its zones lack another field."
            )
            run.warn(message.format(count=amount(dropped), field=quoted(field)))
    return placed[complete]


def _middle(zone: QgsGeometry) -> tuple[float, float]:
    centre = zone.centroid()
    inner = centre if zone.contains(centre) else zone.pointOnSurface()
    point = (centre if inner.isNull() else inner).asPoint()
    return point.x(), point.y()


def _under_threshold(run: Run, potentials: ZonePotentials, indices: Floats) -> list[Column]:
    if not run.is_set("THRESHOLD"):
        return []
    zones, count = potentials.under(indices, run.number("THRESHOLD"))
    return [("zones_under", int, zones.astype(float)), ("count_under", float, count)]


def _describe(
    report: Report,
    run: Run,
    spans: Floats,
    summary: list[Column],
    under: list[Column],
    correlations: list[tuple[str, str, Floats]],
    people: str,
) -> None:
    kilometres, axis = spans / 1000, tr("Span, km (0 is the zone alone)")
    if correlations:
        curves = [Series(f"{a}, {b}", kilometres, r) for a, b, r in correlations]
        report.chart(line_chart(tr("Correlation between densities"), axis, curves))
    if under:
        title = tr("Index under {threshold}").format(threshold=amount(run.number("THRESHOLD")))
        for label, (_, _, values) in zip((tr("Zones"), people), under):
            report.chart(line_chart(f"{title}: {label}", axis, [Series(label, kilometres, values)]))
    if not correlations and not under:
        report.paragraph(
            tr("Choose two fields for a correlation, or a threshold to count zones by.")
        )
    cells = [
        [
            "" if np.isnan(value) else rounded(value) if abs(value) < 1 else amount(round(value, 1))
            for value in values
        ]
        for _, _, values in summary
    ]
    report.table([name for name, _, _ in summary], list(zip(*cells)))

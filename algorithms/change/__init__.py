"""isopleth:change"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Change, change
from ..shared.covariates.ancillary_inputs import AncillaryInputs
from ..shared.files.raster_output import Band, RasterOutput
from ..shared.files.vector_output import Column, VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.rasters.grid_choice import GridChoice
from ..shared.reports.maps import Shapes
from ..shared.reports.report import Report
from ..shared.spatial.frame import GridInCrs
from ..shared.styles.canvas import Place
from ..shared.support.text import length, tr
from .dates import DateInputs
from .report import describe_change
from .styles import change_style, growth_style


class ChangeBetweenDates(Algorithm):
    """Two counts on different zones, compared."""

    toolbox_group = Group.CHANGE

    def name(self) -> str:
        return "change"

    def displayName(self) -> str:
        return tr("Change between two dates")

    def tags(self) -> list[str]:
        return tr("change,growth,decline,census,boundary change,harmonise,trend").split(",")

    def shortDescription(self) -> str:
        return tr(
            "Estimates the change in a count between two dates whose zones differ, and tests its "
            "significance."
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "Where the zones differ, both dates are fitted together, because each shows where "
                "people live within the other's zones. The 90% interval allows for that "
                "interpolation, and for any margins of error."
            ),
            tr(
                "The field 'clear' is 1 for a significant rise and -1 for a significant fall, at a "
                "false discovery rate of 10%. All other changes are shown faded on the map."
            ),
            tr(
                "The raster shows the growth of the distance-weighted count around each place, "
                "without zone borders."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        polygons, count_help = [declare.POLYGONS], tr("A total for each zone, such as people.")
        years_help = tr(
            "The number of years between the two dates, from which the annual growth rate is "
            "calculated. Default: no annual rate."
        )
        target_help = tr(
            "The polygons for which the change is estimated. Default: the later zones."
        )
        margin_help = tr(
            "The field that holds the 90% margin of error of that date's count, if it comes from a "
            "survey."
        )
        span_help = tr(
            "The smoothing distance of the growth raster, at which a place's weight halves. "
            "Default: the shortest that suits the sizes of the zones at both dates."
        )
        further = [
            declare.field("OLD_MARGIN", tr("Earlier margin"), margin_help, True, of="OLD"),
            declare.field("NEW_MARGIN", tr("Later margin"), margin_help, True, of="NEW"),
            declare.distance("SPAN", tr("Span"), span_help),
        ]
        return [
            declare.layer(
                "OLD",
                tr("Earlier zones"),
                tr("The polygons that the earlier counts are reported for, in any CRS."),
                polygons,
            ),
            declare.field("OLD_FIELD", tr("Earlier count"), count_help, of="OLD"),
            declare.layer(
                "NEW",
                tr("Later zones"),
                tr(
                    "The polygons that the later counts are reported for. They may be the same "
                    "layer as the earlier zones."
                ),
                polygons,
            ),
            declare.field("NEW_FIELD", tr("Later count"), count_help, of="NEW"),
            declare.number("YEARS", tr("Years between them"), years_help, maximum=1e4, decimals=2),
            declare.layer("TARGET", tr("Target zones"), target_help, polygons, optional=True),
            *AncillaryInputs.parameters(up_front=1),
            *map(declare.advanced, further),
            declare.null_as_zero(),
            declare.missing_values(),
            declare.advanced(declare.cell_size()),
            *declare.grid_placement(),
            declare.sink(
                "OUTPUT",
                tr("Change"),
                tr("Every target with both counts, the change, its interval and its rates."),
                declare.POLYGONS,
            ),
            declare.raster_output(
                "SURFACE",
                tr("Smoothed growth rate"),
                tr(
                    "A raster of the growth of the distance-weighted count (the potential), in per "
                    "cent a year. If the years are not given, it is in per cent over the whole "
                    "period."
                ),
                optional=True,
                by_default=True,
            ),
            declare.report(
                tr(
                    "An HTML page with the total change, a map, the largest changes and a "
                    "description of the method."
                )
            ),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output, surface = VectorOutput(run, run["OUTPUT"]), RasterOutput.if_set(run, run["SURFACE"])
        report = Report(run, run["REPORT"])
        years, span = (run[name].positive_number_if_set() for name in ("YEARS", "SPAN"))
        grid, ancillary = run.inputs(GridChoice), run.inputs(AncillaryInputs)
        inputs = run.inputs(DateInputs)
        dates = inputs.read(run.progress(0, 13))
        old_map, new_map = dates.projected
        result = change(
            dates.old,
            dates.new,
            inputs.old_field.text(),
            inputs.new_field.text(),
            dates.targets,
            old_margins=inputs.old_margin.text() or None,
            new_margins=inputs.new_margin.text() or None,
            years=years,
            grid=(grid.options(old_map), grid.options(new_map)),
            ancillary=(ancillary.layers(old_map), ancillary.layers(new_map)),
            surface=surface is not None,
            span=span,
            warn=run.notices,
            progress=run.progress(13, 88),
        )
        results = {"OUTPUT": _write_targets(run, output, report, dates.output, result)}
        if surface is not None:
            results |= _write_surface(run, surface, result, new_map.crs)
        return {**results, **report.write(_title(inputs))}


def _title(dates: DateInputs) -> str:
    """It names the two layers, unless they are one."""
    fields = {"old_field": dates.old_field.text(), "new_field": dates.new_field.text()}
    old, new = dates.old.source().name, dates.new.source().name
    title = tr("Change from {old_field} of {old} to {new_field} of {new}")
    if old == new:
        title = tr("Change from {old_field} to {new_field} of {new}")
    return title.format(old=old, new=new, **fields)


def _write_targets(
    run: Run, output: VectorOutput, report: Report, targets: Layer, result: Change
) -> str:
    found = result.columns
    columns: list[Column] = [
        (name, int if name == "clear" else float, values) for name, values in found.items()
    ]
    names = dict(zip(found, output.write_extended(targets, columns, run.progress(88, 96))))
    has_nulls = bool(np.isnan(found["change"]).any())
    is_exact = not (found["change_hi"] > found["change_lo"]).any()
    style = change_style(names, found["change_pct"], has_nulls, is_exact)
    title = _title(run.inputs(DateInputs))
    if report.wanted:
        report.map(Shapes(targets, style, dict(zip(names.values(), found.values())), title))
        describe_change(run, report, targets, found, is_exact)
    return output.present(title, style)


def _write_surface(
    run: Run, output: RasterOutput, result: Change, crs: QgsCoordinateReferenceSystem
) -> dict[str, str]:
    if result.surface is None:
        return {}
    growth, ground, span = result.surface
    title, unit = tr("{change}, %, span {span}"), "percent"
    if run["YEARS"].is_set:
        title, unit = tr("{change}, % a year, span {span}"), "percent_a_year"
    title = title.format(change=_title(run.inputs(DateInputs)), span=length(span))
    output.write([Band(growth, title)], GridInCrs(crs, ground), unit, run.progress(96, 100))
    return {"SURFACE": output.present(title, growth_style(growth), Place.ASIDE)}

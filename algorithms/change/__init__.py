"""isopleth:change"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core import Grid, Neighbourhood, Zones, minimum_span
from ...core.change import Change, Dated, annual_growth, potential_ratio, shared_error
from ...core.gridding import default_cell_size
from ...core.potential import detail_for
from ...core.support import Floats, Progress
from ..shared.covariates.covariate_choice import CovariateChoice
from ..shared.files.raster_output import Band, RasterOutput
from ..shared.files.vector_output import Column, VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.methods.covariate_parameters import COVARIATE_PARAMETERS, covariate_parameters
from ..shared.methods.neighbourhoods import globe_for, tell_of_minimum_span
from ..shared.rasters.grid_choice import GridChoice
from ..shared.spatial.frame import Projected
from ..shared.styles.canvas import Place
from ..shared.support.text import counted, figure, length, tr
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_polygons
from .dates import Census, polygons_beside
from .styles import change_style, growth_style

_MINIMUMS_IN_SPAN = 2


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
        return tr("Compares two counts on different zones, and shows where the change is clear.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "The earlier count is moved onto the later zones by the best estimate. The 90% "
                "interval allows for that move, and for any margins of error. The map fades a "
                "change whose interval holds 0."
            ),
            tr("The surface shows growth around each place, at a span that both zonings support."),
        ]

    def declare_parameters(self) -> list[Any]:
        polygons, count_help = [declare.POLYGONS], tr("A total for each zone, such as people.")
        years_help = tr("For the annual rate. If not set, there is none.")
        target_help = tr("The polygons to compare on. If not set, the later zones.")
        margin_help = tr("A survey's 90% margin of error for that count.")
        span_help = tr(
            "For the surface: the distance at which a place counts half. If not set, one that "
            "both sets of zones support."
        )
        further = [
            declare.field("OLD_MARGIN", tr("Earlier margin"), margin_help, True, of="OLD"),
            declare.field("NEW_MARGIN", tr("Later margin"), margin_help, True, of="NEW"),
            declare.distance("SPAN", tr("Span"), span_help),
        ]
        return [
            declare.layer("OLD", tr("Earlier zones"), tr("In any CRS."), polygons),
            declare.field("OLD_FIELD", tr("Earlier count"), count_help, of="OLD"),
            declare.layer("NEW", tr("Later zones"), tr("They may be the same layer."), polygons),
            declare.field("NEW_FIELD", tr("Later count"), count_help, of="NEW"),
            declare.number("YEARS", tr("Years between them"), years_help, maximum=1e4, decimals=2),
            declare.layer("TARGET", tr("Target zones"), target_help, polygons, optional=True),
            *covariate_parameters(up_front=1),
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
                tr("Growth of the potential"),
                tr("In percent a year; or in all, if the years are not set."),
                optional=True,
                by_default=True,
            ),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output, surface = VectorOutput(run, run["OUTPUT"]), RasterOutput.if_set(run, run["SURFACE"])
        years, span = (run[name].positive_number_if_set() for name in ("YEARS", "SPAN"))
        reader = run.inputs(FieldReader)
        choice = CovariateChoice(*(run[name] for name in COVARIATE_PARAMETERS))
        grid = run.inputs(GridChoice)
        later = run["NEW"], run["NEW_FIELD"], run["NEW_MARGIN"]
        earlier = run["OLD"], run["OLD_FIELD"], run["OLD_MARGIN"]
        new = Census.read(reader, *later, run.progress(0, 5), is_main=True)
        old = Census.read(reader, *earlier, run.progress(5, 10), is_main=False)
        targets, old = new.layer, old.with_crs_of(new)
        if run["TARGET"].is_set:
            targets = read_polygons(run, run["TARGET"], [], run.progress(10, 13), is_main=False)
        is_moved_twice = run["TARGET"].is_set
        before = old.on(targets, grid, choice, run.progress(13, 45 if is_moved_twice else 75))
        after = new.on(targets, grid, choice, run.progress(45, 75))
        shared: Floats | float = 0.0
        if surface or (before.moved and after.moved):
            main = grid.project(new.layer, run.progress(75, 76))
            zones = [each.zones_beside(main, run.progress(76, 78)) for each in (old, new)]
        if before.moved and after.moved:
            shared = _shared_error(reader, zones, targets, main, run.progress(78, 80))
        change = Change.between(before, after, years, shared)
        _tell(run, change, targets, before)

        results = {"OUTPUT": _write_targets(output, targets, change, run.progress(80, 88))}
        if surface:
            span = _span(run, span, zones, main.metres_per_unit, old.has_zones_of(new.layer))
            results["SURFACE"] = _write_surface(surface, grid, main, zones, years, span)
        return results


def _shared_error(
    reader: FieldReader, zones: list[Zones], targets: Layer, main: Projected, progress: Progress
) -> Floats:
    shapes, rows = polygons_beside(reader, targets, main, progress)
    shared = np.zeros(len(targets.features))
    shared[rows] = shared_error(zones[0], zones[1], shapes, Grid.covering(zones[1]))
    return shared


def _tell(run: Run, change: Change, targets: Layer, before: Dated) -> None:
    apart, changes = np.flatnonzero(change.on_other_land), change.columns["change"]
    if len(apart):
        message = tr(
            "The two dates do not cover the same land, or lack a count, in some targets. So that "
            "this does not pass for growth, their change is NULL: {features}."
        )
        run.warn(message.format(features=targets.describe(apart)))
    if not run["TARGET"].is_set and before.moved:
        message = tr(
            "The earlier zones cover land that the later ones do not. The {count} that are put "
            "there are not compared."
        )
        (outside,) = before.moved.unallocated.values()
        if outside >= 1:
            run.warn(message.format(count=counted(outside)))
    message = tr(
        "The {compared} targets that are compared go from {old} to {new}. {rises} clearly rise, "
        "and {falls} clearly fall."
    )
    rises, falls = ((change.is_clear & side).sum() for side in (changes > 0, changes < 0))
    sizes = {"compared": (~np.isnan(changes)).sum(), "rises": rises, "falls": falls}
    old, new = map(counted, change.totals())
    run.inform(message.format(old=old, new=new, **{k: figure(v) for k, v in sizes.items()}))


def _write_targets(output: VectorOutput, targets: Layer, change: Change, progress: Progress) -> str:
    columns: list[Column] = [(name, float, values) for name, values in change.columns.items()]
    names = dict(zip(change.columns, output.write_extended(targets, columns, progress)))
    has_nulls = bool(np.isnan(change.columns["change"]).any())
    is_exact = not (change.columns["change_hi"] > change.columns["change_lo"]).any()
    style = change_style(names, change.columns["change_pct"], has_nulls, is_exact)
    title = tr("Change") if is_exact else tr("Change, with unclear ones faded")
    return output.present(title, style)


def _span(
    run: Run, given: float | None, zones: list[Zones], metres: float, are_alike: bool
) -> float:
    """In metres. At the minimum span, two zonings of the same people still differ much."""
    minimum = max(minimum_span(each, metres) for each in zones) * metres
    span = given or (minimum if are_alike else _MINIMUMS_IN_SPAN * minimum)
    tell_of_minimum_span(run, minimum, [span])
    return span


def _write_surface(
    output: RasterOutput,
    grid: GridChoice,
    main: Projected,
    zones: list[Zones],
    years: float | None,
    span: float,
) -> str:
    run, metres = grid.run, main.metres_per_unit
    size = default_cell_size(main.zones, metres, details=detail_for([span / metres]))
    frame = grid.frame_around(main, size)
    around = Neighbourhood(span / metres), globe_for(run, frame, main.zones.bounds())
    ratios = potential_ratio(zones[0], zones[1], frame.grid, *around, run.progress(88, 96))
    if np.isnan(ratios).all():
        run.warn(
            tr("The earlier count is 0 on all the land that is compared, so it has no growth.")
        )
    growth = annual_growth(ratios, years or 1)
    subject = tr("Growth, % a year, span {span}") if years else tr("Growth, %, span {span}")
    title, unit = subject.format(span=length(span)), "percent_a_year" if years else "percent"
    output.write([Band(growth, title)], frame, unit, run.progress(96, 100))
    return output.present(title, growth_style(growth), Place.ASIDE)

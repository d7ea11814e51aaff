"""isopleth:access"""

from __future__ import annotations

from types import MappingProxyType
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core import Access, access
from ..shared.files.vector_output import Column, VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.framework.run_log import unheard
from ..shared.methods.neighbourhoods import function_parameters
from ..shared.methods.travel import TRAVEL_CORE_NAMES, TravelChoice, span_title, travel_parameters
from ..shared.rasters.grid_choice import GridChoice
from ..shared.spatial.geometry import POINT, POLYGON
from ..shared.styles.canvas import Place
from ..shared.styles.labels import Labels
from ..shared.styles.vector_styles import graduated_style, size_style, width_style
from ..shared.support.text import tr
from ..shared.vectors.counts import read_counts
from ..shared.vectors.fields import FieldReader
from .sites import SiteChoice
from .styles import shortage_style


class SupplyPerPerson(Algorithm):
    """The two-step floating catchment area."""

    toolbox_group = Group.REACH
    core_names = MappingProxyType(
        {
            **TRAVEL_CORE_NAMES,
            "demand": "FIELD",
            "supply": "SUPPLY_FIELD",
            "site_id_field": "SUPPLY_ID_FIELD",
        }
    )

    def name(self) -> str:
        return "access"

    def displayName(self) -> str:
        return tr("Supply per person")

    def tags(self) -> list[str]:
        return tr(
            "accessibility,2SFCA,E2SFCA,floating catchment,travel time,network,doctors,schools,jobs"
        ).split(",")

    def shortDescription(self) -> str:
        return tr("Shares doctors, school places or jobs among all who can reach them.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "A clinic is of less use if many others can reach it too. Each site's supply is "
                "shared among the people around it, and each zone adds up its shares. The map is "
                "red where people are short."
            ),
            tr("People go in a straight line, along your roads, or by a table of travel times."),
        ]

    def declare_parameters(self) -> list[Any]:
        span_help = tr(
            "How far a site counts half; for a disc, its radius. Write 2 km; or with roads or a "
            "table, 15 min. If not set, 15 min, or a distance within which most people have a site."
        )
        sites_help = tr("Points, or polygons such as the zones themselves.")
        amount_help = tr("Such as doctors, places or jobs. If not set, each site counts 1.")
        id_help = tr("As the table of times has it. If not set, the same field as for the zones.")
        return [
            declare.zones(),
            declare.field("FIELD", tr("Demand"), tr("The people who need the supply.")),
            declare.layer("SUPPLY", tr("Sites"), sites_help, [declare.ANY_GEOMETRY]),
            declare.field("SUPPLY_FIELD", tr("Supply"), amount_help, True, of="SUPPLY"),
            declare.text("SPANS", tr("Span"), span_help),
            *function_parameters(),
            *travel_parameters(),
            declare.advanced(
                declare.field("SUPPLY_ID_FIELD", tr("Id of the sites"), id_help, True, of="SUPPLY")
            ),
            declare.null_as_zero(),
            declare.missing_values(),
            declare.sink(
                "OUTPUT",
                tr("Supply per person"),
                tr("The zones, with the supply in reach and their share of it for each person."),
                declare.POLYGONS,
            ),
            declare.sink(
                "LOADS",
                tr("Demand on each site"),
                tr("The sites, with the people who reach each, and its supply for each of them."),
                declare.ANY_GEOMETRY,
                optional=True,
                by_default=True,
            ),
        ]

    def declare_outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("UNREACHED_SUPPLY", tr("Supply that nobody reaches")),
            QgsProcessingOutputNumber("UNSERVED_DEMAND", tr("People who reach nothing")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output, loads = VectorOutput(run, run["OUTPUT"]), VectorOutput(run, run["LOADS"])
        way = run.inputs(TravelChoice)
        span = _one_span(way)
        counts = read_counts(
            run.inputs(FieldReader), run["INPUT"], run["FIELD"], run.progress(0, 5)
        )
        projected = GridChoice(run).project(counts.layer, run.progress(5, 7))
        zones = way.zone_table(counts.layer, projected, {}, run.progress(7, 8))
        site_layer, sites, supply = run.inputs(SiteChoice).read(projected, run.progress(8, 12))

        found = access(
            zones,
            sites,
            demand=counts.per_row(counts.values),
            supply=supply,
            span=None if way.in_minutes else span,
            minutes=span if way.in_minutes else None,
            decay=way.decay,
            beta=way.exponent,
            roads=way.roads(projected),
            times=way.times(counts.layer, run.progress(12, 40)),
            id_field=run["ID_FIELD"].text() or None,
            site_id_field=run["SUPPLY_ID_FIELD"].text() or None,
            warn=unheard,
            progress=run.progress(40 if way.costs.is_set else 12, 90),
        )
        run.notices.extend(found.notices)
        _report_overall_ratio(run, found.overall)

        subject = run["SUPPLY_FIELD"].text() or site_layer.name
        results = {
            "OUTPUT": _write_zones(run, output, counts.layer, found, subject),
            "UNREACHED_SUPPLY": found.unreached_supply,
            "UNSERVED_DEMAND": found.unserved_demand,
        }
        if loads.wanted:
            results["LOADS"] = _write_sites(run, loads, site_layer, found, subject)
        return results


def _one_span(way: TravelChoice) -> float | None:
    spans = way.given_spans()
    if spans and len(spans) > 1:
        raise way.spans.failure(tr("{parameter} takes one span, above zero."))
    return spans[0] if spans else None


def _report_overall_ratio(run: Run, overall: float) -> None:
    labels = Labels.of_rates(np.array([overall]))
    labels = labels if labels.suffix else Labels.in_unit(tr("per person"))
    message = tr("Over the whole map, the supply is {ratio}.")
    run.notices.inform("overall-ratio", message.format(ratio=labels.at(float(f"{overall:.3g}"))))


def _write_zones(run: Run, output: VectorOutput, layer: Layer, found: Access, subject: str) -> str:
    columns: list[Column] = [
        ("supply", float, found.supply),
        ("per_person", float, found.per_person),
    ]
    _, field = output.write_extended(layer, columns, run.progress(90, 97))
    span = span_title(found.span, found.in_minutes)
    title = tr("{supply} per person, {span}").format(supply=subject, span=span)
    return output.present(title, shortage_style(field, found.per_person, found.overall))


def _write_sites(run: Run, output: VectorOutput, layer: Layer, found: Access, subject: str) -> str:
    columns: list[Column] = [
        ("demand", float, found.loads),
        ("per_person", float, found.site_ratios),
    ]
    field, _ = output.write_extended(layer, columns, run.progress(97, 100))
    title = tr("Demand on {supply}").format(supply=subject)
    kind = next(shape.type() for shape in layer.geometries if shape is not None)
    if kind == POINT:
        return output.present(title, size_style(field, found.loads), Place.OVER)
    style = graduated_style if kind == POLYGON else width_style
    return output.present(title, style(field, found.loads), Place.ASIDE)

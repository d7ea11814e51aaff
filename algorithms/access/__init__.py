"""isopleth:access"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsRectangle

from ...core import Zones
from ...core.geometry import no_overlap
from ...core.support import Floats
from ...core.travel import Spread
from ..shared.files.vector_output import Column, VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.arguments import Argument
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run
from ..shared.methods.neighbourhoods import SpanChoice, function_parameters
from ..shared.methods.surfaces import check_overlaps
from ..shared.methods.timetable import Places
from ..shared.methods.travel import (
    ROAD_PARAMETERS,
    TABLE_PARAMETERS,
    TravelChoice,
    travel_parameters,
)
from ..shared.rasters.grid_choice import GridChoice
from ..shared.spatial.geometry import POINT, POLYGON, middles
from ..shared.styles.canvas import Place
from ..shared.styles.vector_styles import graduated_style, size_style, width_style
from ..shared.support.text import tr
from ..shared.vectors.counts import read_counts
from ..shared.vectors.fields import FieldReader
from .account import Account
from .sites import read_sites
from .spans import by_line, only_one, straight_span
from .styles import shortage_style

_USUAL_MINUTES = [15.0]


class SupplyPerPerson(Algorithm):
    """The two-step floating catchment area."""

    toolbox_group = Group.REACH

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
        output = VectorOutput(run, run["OUTPUT"])
        loads = VectorOutput(run, run["LOADS"])
        choice = SpanChoice(run, run["SPANS"], run["FUNCTION"], run["BETA"])
        roads, table = (
            [run[name] for name in each] for each in (ROAD_PARAMETERS, TABLE_PARAMETERS)
        )
        way = TravelChoice(choice, roads, table)
        reader = run.inputs(FieldReader)
        counts = read_counts(reader, run["INPUT"], run["FIELD"], run.progress(0, 5))
        if not counts.values.any():
            raise run["FIELD"].failure(
                tr("{parameter} is 0 in every zone, so nobody needs a share.")
            )
        projected = GridChoice(run).project(counts.layer, run.progress(5, 7))
        land, metres = counts.zones(projected), projected.metres_per_unit
        check_overlaps(run, counts.layer, counts.rows, land)
        shapes = counts.shapes(projected)
        homes = middles(shapes, run.progress(7, 8))
        zones = Places(counts.layer, counts.rows, shapes, homes, run["ID_FIELD"])
        sites, amounts = read_sites(
            reader,
            run["SUPPLY"],
            run["SUPPLY_FIELD"],
            _site_ids(run),
            projected,
            run.progress(8, 12),
        )

        if way.is_set:
            spans = only_one(run, way.spans(_USUAL_MINUTES))
        else:
            spans = straight_span(choice, land, homes, sites.points[amounts > 0], metres)
        (neighbourhood,), spread = choice.of_spans(spans.values), Spread.at(homes)
        if way.is_set:
            travel = way.travel(projected, zones, sites, spans, neighbourhood, run.progress(12, 45))
        else:
            spread, travel = by_line(run, projected, land, homes, sites, neighbourhood.span)
        people = spread.split(counts.values)
        with way.refusing_hours(spans, neighbourhood):
            found = travel.access(people, amounts, neighbourhood, run.progress(45, 90))
        if not found.loads.any() and not run["COSTS"].is_set and _lie_apart(land, sites.points):
            raise no_overlap(run["SUPPLY"].label)

        account = Account(zones, spread, people, sites, amounts, found)
        span = spans.title(*spans.values)
        results: dict[str, Any] = account.tell(run, neighbourhood.span, span)
        subject = run["SUPPLY_FIELD"].text() or sites.layer.name
        columns = _columns(
            zones, supply=spread.mean(found.supply), per_person=spread.mean(found.per_person)
        )
        names = output.write_extended(counts.layer, columns, run.progress(90, 97))
        title = tr("{supply} per person, {span}").format(supply=subject, span=span)
        results["OUTPUT"] = output.present(
            title, shortage_style(names[1], columns[1][2], account.overall)
        )
        if loads.wanted:
            columns = _columns(sites, demand=found.loads, per_person=found.site_ratios)
            names = loads.write_extended(sites.layer, columns, run.progress(97, 100))
            results["LOADS"] = _present_sites(loads, sites, subject, names[0], columns[0][2])
        return results


def _site_ids(run: Run) -> Argument:
    """The zones' own field serves, if the sites have it."""
    own, shared = run["SUPPLY_ID_FIELD"], run["ID_FIELD"].text()
    is_shared = shared and run["SUPPLY"].source().fields.lookupField(shared) >= 0
    return own.set_to(shared) if is_shared and not own.is_set else own


def _lie_apart(land: Zones, points: Floats) -> bool:
    box = QgsRectangle(*points.min(axis=0), *points.max(axis=0))
    return not box.intersects(QgsRectangle(*land.bounds()))


def _columns(places: Places, **measures: Floats) -> list[Column]:
    """With NaN in the rows that were left out."""
    per_row = places.layer.per_row
    return [(name, float, per_row(places.rows, values)) for name, values in measures.items()]


def _present_sites(
    output: VectorOutput, sites: Places, subject: str, field: str, loads: Floats
) -> str:
    title = tr("Demand on {supply}").format(supply=subject)
    kind = sites.shapes[0].type()
    if kind == POINT:
        return output.present(title, size_style(field, loads), Place.OVER)
    style = graduated_style(field, loads) if kind == POLYGON else width_style(field, loads)
    return output.present(title, style, Place.ASIDE)

"""isopleth:access"""

from __future__ import annotations

import math
from types import MappingProxyType
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core import access
from ..shared.files.vector_output import VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run
from ..shared.framework.run_log import unheard
from ..shared.methods.neighbourhoods import function_parameters
from ..shared.methods.travel import TRAVEL_CORE_NAMES, TravelChoice, travel_parameters
from ..shared.reports.report import Report
from ..shared.support.text import tr
from .origins import OriginChoice
from .outputs import Outcome
from .report import write_report
from .sites import SiteChoice

_SINKS = "OUTPUT", "LOADS", "COVERAGE"


class SupplyPerPerson(Algorithm):
    """The nearest site, coverage, and the two-step floating catchment area."""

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
            "accessibility,2SFCA,E2SFCA,floating catchment,travel time,network,doctors,schools,"
            "jobs,nearest,closest facility,coverage,Gini,equity"
        ).split(",")

    def shortDescription(self) -> str:
        return tr(
            "Measures spatial accessibility: who is far from the nearest site, and how many "
            "doctors, school places or jobs there are per person."
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "The two-step floating catchment area method (2SFCA) shares each site's supply "
                "among the people who can reach it, and adds up each zone's shares. The map is red "
                "where supply is low, and hatched where there is no site within the span."
            ),
            tr(
                "Journeys are measured in a straight line or along your roads, or are read from a "
                "table of travel times."
            ),
        ]

    def declare_parameters(self) -> list[Any]:
        span_help = tr(
            "The coverage threshold, at which a site's weight also halves (or ends, if circular), "
            "such as 2 km. Default: 15 min with roads or a table, otherwise a distance that covers "
            "most people."
        )
        zones_help = tr("Where people live: polygons, or points such as addresses, in any CRS.")
        cutoff_help = tr(
            "The longest journey that counts towards the supply per person, such as 30 min or 5 "
            "km. It must be a time if the span is. It does not limit the search for the nearest "
            "site."
        )
        groups_help = tr("Further counts, such as children, for which the coverage is given too.")
        sites_help = tr(
            "The facilities, such as clinics or schools, as points or polygons. They may be the "
            "zones themselves."
        )
        amount_help = tr(
            "Each site's capacity, such as its doctors, places or jobs. Sites with 0 are ignored. "
            "Default: 1 for each site."
        )
        id_help = tr(
            "The field that identifies the sites in nearest_id and in a table of travel times. "
            "Default: with a table, the field named like the zones' id; otherwise a name, an id or "
            "the feature id."
        )
        return [
            declare.layer("INPUT", tr("Zones"), zones_help, [declare.POLYGONS, declare.POINTS]),
            declare.field("FIELD", tr("Demand"), tr("The people who need the supply.")),
            declare.layer("SUPPLY", tr("Sites"), sites_help, [declare.ANY_GEOMETRY]),
            declare.field("SUPPLY_FIELD", tr("Supply"), amount_help, True, of="SUPPLY"),
            declare.text("SPANS", tr("Span"), span_help),
            *function_parameters(),
            declare.advanced(declare.text("CUTOFF", tr("Cutoff"), cutoff_help)),
            *travel_parameters(),
            declare.advanced(
                declare.field("GROUP_FIELDS", tr("Population groups"), groups_help, True, True)
            ),
            declare.advanced(
                declare.field("SUPPLY_ID_FIELD", tr("Id of the sites"), id_help, True, of="SUPPLY")
            ),
            declare.null_as_zero(),
            declare.missing_values(),
            declare.sink(
                "OUTPUT",
                tr("Supply per person"),
                tr("The zones, with their nearest site and their supply per person."),
                declare.ANY_GEOMETRY,
            ),
            declare.sink(
                "LOADS",
                tr("Demand on each site"),
                tr(
                    "The sites, with the distance-weighted demand on each and its ratio of supply "
                    "to demand."
                ),
                declare.ANY_GEOMETRY,
                optional=True,
                by_default=True,
            ),
            declare.sink(
                "COVERAGE",
                tr("Coverage"),
                tr(
                    "A table of the number and share of people who have a site within the span, "
                    "and within six other thresholds."
                ),
                declare.TABLE,
                optional=True,
                by_default=True,
            ),
            declare.report(
                tr(
                    "A page that says how many people have no site within the span, with maps, "
                    "coverage tables and the method."
                )
            ),
        ]

    def declare_outputs(self) -> list[Any]:
        unserved = tr("People who get no supply, including those in partly served zones")
        return [
            QgsProcessingOutputNumber("UNREACHED_SUPPLY", tr("Supply that nobody reaches")),
            QgsProcessingOutputNumber("UNSERVED_DEMAND", unserved),
            QgsProcessingOutputNumber("GINI", tr("Gini index of supply per person")),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output, loads, coverage = (VectorOutput(run, run[name]) for name in _SINKS)
        report, way = Report(run, run["REPORT"]), run.inputs(TravelChoice)
        span, cutoff = _one_span(way), way.in_spans_unit(run["CUTOFF"])
        origins = run.inputs(OriginChoice).read(run.progress(0, 8))
        sites = run.inputs(SiteChoice).read(origins.projected, run.progress(8, 12))

        found = access(
            origins.table,
            sites.table,
            demand=origins.field,
            supply=sites.supply,
            span=None if way.in_minutes else span,
            minutes=span if way.in_minutes else None,
            decay=way.decay,
            beta=way.exponent,
            roads=way.roads(origins.projected),
            times=way.times(origins.layer, run.progress(12, 40)),
            id_field=run["ID_FIELD"].text() or None,
            site_id_field=run["SUPPLY_ID_FIELD"].text() or None,
            warn=unheard,
            progress=run.progress(40 if way.costs.is_set else 12, 88),
            cutoff=cutoff,
            groups=origins.groups,
        )
        outcome = Outcome(run, origins, sites, found)
        outcome.log()

        results = {
            "OUTPUT": outcome.write_zones(output),
            "UNREACHED_SUPPLY": found.unreached_supply,
            "UNSERVED_DEMAND": found.unserved_demand,
            "GINI": None if math.isnan(found.gini) else found.gini,
        }
        if loads.wanted:
            results["LOADS"] = outcome.write_sites(loads)
        if coverage.wanted:
            results["COVERAGE"] = outcome.write_coverage(coverage)
        return results | write_report(report, outcome, cutoff)


def _one_span(way: TravelChoice) -> float | None:
    spans = way.given_spans()
    if spans and len(spans) > 1:
        raise way.spans.failure(tr("{parameter} takes one span, above zero."))
    return spans[0] if spans else None

"""The report of who can reach what."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, cast

import numpy as np

from ...core import Decay, Neighbourhood, TravelMode
from ..shared.methods.travel import TravelChoice, span_title
from ..shared.reports.maps import Shapes
from ..shared.reports.report import Figures, Report
from ..shared.styles.labels import Labels
from ..shared.support.text import counted, fixed, quoted, rounded, tr
from .outputs import Outcome
from .styles import nearest_style, shortage_style, site_style

# More sites than these would hide the map.
_MOST_SITES_DRAWN = 300
_OF_SPEED = "top-speed", "uniform-speed"


def write_report(report: Report, outcome: Outcome, cutoff: float | None) -> dict[str, str]:
    """Fill and write the page, if it is wanted."""
    if not report.wanted:
        return {}
    coverage, *others = outcome.answers()
    for sentence in coverage, _sensitivity(outcome), *others:
        report.answer(sentence)
    _add_maps(report, outcome)
    _add_coverage(report, outcome)
    _add_zones(report, outcome)
    _add_journeys(report, outcome)
    _add_sharing(report, outcome, cutoff)
    way = outcome.run.inputs(TravelChoice)
    titles = {
        TravelMode.AS_GIVEN: tr("Access to {supply} within {span}"),
        TravelMode.WALKING: tr("Access to {supply} within {span} on foot"),
        TravelMode.CYCLING: tr("Access to {supply} within {span} by bicycle"),
        TravelMode.DRIVING: tr("Access to {supply} within {span} by car"),
    }
    title = titles[TravelMode(way.mode.choice()) if way.network.is_set else TravelMode.AS_GIVEN]
    return report.write(title.format(supply=outcome.sites.subject, span=outcome.span))


def _sensitivity(outcome: Outcome) -> str:
    """The effect of an error in the journeys. They are not a sample, so there is no interval."""
    fewer, more = map(counted, outcome.found.beyond_span_range)
    message = tr(
        "The population with no site within {span} would be {fewer} if all journeys were 10% "
        "shorter, and {more} if they were 10% longer."
    )
    return message.format(fewer=fewer, more=more, span=outcome.span)


def _add_maps(report: Report, outcome: Outcome) -> None:
    found, origins, sites = outcome.found, outcome.origins, outcome.sites
    over, is_open = [], (sites.supply > 0) & ~np.isnan(found.loads)
    if is_open.sum() <= _MOST_SITES_DRAWN:
        points = [
            shape.pointOnSurface() if shape is not None and is_drawn else None
            for shape, is_drawn in zip(sites.layer.geometries, is_open)
        ]
        crs = sites.layer.crs if sites.layer.crs.isValid() else origins.layer.crs
        layer = replace(sites.layer, geometries=points, crs=crs)
        over.append(Shapes(layer, site_style(sites.subject), {}, tr("Sites")))
    columns = {"nearest": outcome.nearest, "per_person": found.per_person}
    style = nearest_style("per_person", "nearest", found, origins.are_points)
    title = tr("Journey to the nearest site (nearest); population beyond {span}: {count}").format(
        count=counted(found.coverage_at_span[0].beyond), span=outcome.span
    )
    report.map(Shapes(origins.layer, style, columns, title), over=over)
    style = shortage_style("per_person", "nearest", found, origins.are_points)
    title = tr("{supply} per person (per_person)").format(supply=sites.subject)
    report.map(Shapes(origins.layer, style, columns, title))


def _add_coverage(report: Report, outcome: Outcome) -> None:
    found = outcome.found
    titles = [tr("People with a site"), tr("Share, %"), tr("People with none")]

    def cells(people: float, share: float, beyond: float) -> list[str]:
        # A share that is short of everyone must not round to 100.
        percent = np.minimum(100 * share, 99.9 if beyond else 100)
        return [counted(people), fixed(percent, 1), counted(beyond)]

    at_span = found.coverage_at_span
    rows = [
        [span_title(row.within, found.in_minutes), *cells(row.people, row.share, row.beyond)]
        for row in found.coverage[:: len(at_span)]
    ]
    report.summary_table(tr("Coverage by threshold"), [tr("Within"), *titles], rows)
    if len(at_span) > 1:
        rows = [[row.group, *cells(row.people, row.share, row.beyond)] for row in at_span]
        heading = tr("Coverage by group, within {span}").format(span=outcome.span)
        report.summary_table(heading, [tr("Group"), *titles], rows)


def _add_zones(report: Report, outcome: Outcome) -> None:
    found, origins, ids = outcome.found, outcome.origins, outcome.nearest_ids
    rates = Labels.of_rates(np.array([found.overall]))
    unit = tr("Nearest site, min") if found.in_minutes else tr("Nearest site, m")
    supply = tr("Supply") + (rates.suffix or " " + tr("per person"))

    def journey(cost: float) -> str:
        return tr("no route") if np.isinf(cost) else fixed(cost, int(found.in_minutes))

    decimals = int(np.clip(2 - np.floor(np.log10(found.overall * rates.factor)), 0, 9))
    columns = [
        Figures(origins.field, counted, origins.demand),
        Figures(unit, journey, found.nearest_cost),
        Figures(tr("Site"), lambda row: ids[row] or "", np.arange(len(ids))),
        Figures(supply, partial(fixed, decimals=decimals), found.per_person * rates.factor),
    ]
    # Zones within the span come last, and the furthest of them first.
    is_within = (found.nearest_cost <= found.span) | (origins.demand == 0)
    ranking = np.where(is_within, -1 / (1 + found.nearest_cost), origins.demand)
    heading = tr("Zones, with the most people beyond {span} first").format(span=outcome.span)
    report.zone_table(heading, origins.layer, ranking, columns)


def _add_journeys(report: Report, outcome: Outcome) -> None:
    origins, way = outcome.origins, outcome.run.inputs(TravelChoice)
    message = tr("The demand was the field {field} of {zones}, and the sites were {sites}.")
    layers = {"zones": quoted(origins.layer.name), "sites": quoted(outcome.sites.layer.name)}
    report.method(message.format(field=quoted(origins.field), **layers))
    if field := outcome.run["SUPPLY_FIELD"].text():
        message = tr(
            "The sites' supply was the field {field}, and sites with no supply were ignored."
        )
        report.method(message.format(field=quoted(field)))
    if way.costs.is_set:
        message = tr("Travel times were taken from the table {table}.")
        report.method(message.format(table=quoted(way.costs.source().name)))
    elif way.network.is_set:
        messages = {
            TravelMode.AS_GIVEN: tr("Journeys were shortest paths along the lines of {roads}."),
            TravelMode.WALKING: tr("Journeys were shortest paths on foot along {roads}."),
            TravelMode.CYCLING: tr("Journeys were shortest paths by bicycle along {roads}."),
            TravelMode.DRIVING: tr("Journeys were shortest paths by car along {roads}."),
        }
        message = messages[TravelMode(way.mode.choice())]
        report.method(message.format(roads=quoted(way.network.source().name)))
        _add_speed(report, outcome, TravelMode(way.mode.choice()))
        report.method(tr("The walk to the nearest road was added at both ends."))
    else:
        report.method(tr("Journeys were straight lines."))
    if not (origins.are_points or way.costs.is_set):
        report.method(tr("The nearest site was measured from each zone's centroid."))
    report.method(tr("Coverage is the share of people whose nearest site is within a threshold."))
    if facts := outcome.facts():
        report.heading(tr("Details of the journeys"))
        report.paragraph(" ".join(facts))


def _add_speed(report: Report, outcome: Outcome, mode: TravelMode) -> None:
    if not outcome.found.in_minutes:
        return
    if mode == TravelMode.DRIVING:
        report.method(
            tr(
                "Driving times assumed each road's speed limit, or the default speed of its class, "
                "with no traffic."
            )
        )
    for notice in outcome.found.notices:
        if notice.id in _OF_SPEED:
            # The core chooses the speed where the dialog's is left as it was.
            speed = cast(Any, notice.message).details["speed"]
            report.method(tr("The speed was up to {speed} km/h.").format(speed=rounded(speed)))


def _add_sharing(report: Report, outcome: Outcome, cutoff: float | None) -> None:
    way = outcome.run.inputs(TravelChoice)
    decays = {
        Decay.GAUSSIAN: tr("A Gaussian distance decay halved a site's weight at {span}."),
        Decay.EXPONENTIAL: tr(
            "An exponential distance decay, with the exponent {beta}, halved a site's weight at "
            "{span}."
        ),
        Decay.PARETO: tr(
            "A Pareto distance decay, with the exponent {beta}, halved a site's weight at {span}."
        ),
        Decay.CIRCULAR: tr("All journeys of up to {span} had equal weight, and longer ones none."),
    }
    report.method(
        tr("Supply per person was computed by the two-step floating catchment area method (2SFCA).")
    )
    if not (way.is_set or outcome.origins.are_points):
        report.method(
            tr("In that calculation, each zone's population was spread evenly over its area.")
        )
    beta = Neighbourhood(outcome.found.span, way.decay, way.exponent).exponent
    report.method(decays[way.decay].format(span=outcome.span, beta=rounded(beta)))
    if cutoff is not None:
        message = tr("Journeys beyond a cutoff of {cutoff} had no weight.")
        report.method(message.format(cutoff=span_title(cutoff, outcome.found.in_minutes)))
    report.method(tr("The Gini index is that of supply per person, weighted by the demand."))

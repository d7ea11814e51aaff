"""The two-step floating catchment area, from zones and sites to a value for each of their rows."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..geometry import meet, no_overlap
from ..gridding import check_overlaps
from ..potential import Decay, Georeference, Neighbourhood, Spans, length, minimum_span
from ..support import (
    MOST_NAMED,
    Count,
    Floats,
    InputError,
    Mask,
    Names,
    Notices,
    Parameter,
    Progress,
    Quantity,
    Wording,
    spatial,
    total_of,
)
from .coverage import Coverage, coverage_of, gini_index, thresholds_around, without_rounding
from .demand_points import DemandPoints, default_span
from .places import Places
from .routers import Router, advising_a_shorter_span, default_minutes
from .travel import Access, Travel, reach_of

_DEFAULT_MINUTES = [15.0]
# With fewer demand points to a span, a catchment is badly sampled.
_FEWEST_POINTS_IN_SPAN = 2
# A site with this many times the whole map's supply per person probably serves people beyond it.
_EDGE_EFFECT_RATIO = 50
# A site within these metres of a zone's centroid is that centroid, as other software rounded it.
_SAME_PLACE = 1e-4
# Sites that nobody reaches, and that lie these metres from all the zones, are in a wrong CRS.
_ELSEWHERE = 20_000
# The demand beyond the span is counted again with all journeys this much shorter, and longer.
_SENSITIVITY = 0.9, 1.1
# Zones are too large for the span if centroids change the coverage by this share of the demand.
_MUCH_OF_DEMAND = 0.05


@dataclass(frozen=True, eq=False)
class Catchments:
    """Zones with their demand, and sites with their supply.

    groups: the counts whose coverage is wanted, by name. The first is the demand.
    cutoff: in the span's unit.
    """

    zones: Places
    demand: Floats
    sites: Places
    supply: Floats
    georeference: Georeference
    notices: Notices
    groups: Mapping[str, Floats]
    cutoff: float = math.inf

    def access(
        self,
        spans: Spans | None,
        decay: Decay | int | str,
        beta: float | None,
        router: Router | None,
        progress: Progress,
    ) -> Access:
        """At the one span, or at a default one. With no router, by straight line."""
        zones, notices = self.zones, self.notices
        self._check_inputs()
        if spans is None:
            spans = (
                default_minutes(_DEFAULT_MINUTES, notices) if router else self._default_distance()
            )
        (neighbourhood,) = spans.neighbourhoods(decay, beta, notices)
        self._check_cutoff(spans, neighbourhood)
        is_known = np.ones(len(zones), dtype=bool)
        if router is None:
            points = self._demand_points(min(neighbourhood.span, self.cutoff))
            travel = self._by_line(points.points)
        else:
            points, routing = DemandPoints.at(zones.points), progress.part(0.0, 0.4)
            sites = self._sites_snapped_to_centroids()
            travel, is_known = router.travel(
                zones, sites, spans, neighbourhood, self.georeference, notices, routing, self.cutoff
            )
        people = points.split(self.demand * is_known)
        if omitted := total_of(self.demand[~is_known]):
            message = Wording(
                "A demand of {count} is left out because {table} omits its zones, so the other "
                "zones' supply per person may be too high. In the coverage, it counts as beyond "
                "every threshold.",
                count=Count(omitted),
                table=Parameter("times"),
            )
            notices.warn("omitted-demand", message)
        with advising_a_shorter_span(spans, neighbourhood):
            sharing = progress.part(0.4, 1.0)
            found = travel.access(people, self.supply, neighbourhood, sharing, self.cutoff)
        if not found.loads.any() and not (router and router.is_by_id) and self._lie_apart():
            raise no_overlap(self.sites.table.title)
        found = self._with_coverage(found, points)
        self._report_coverage(found, points, spans)
        self._warn_of_gaps(found, points, is_known)
        return self._by_row(found, points, is_known, spans.in_minutes)

    def _with_coverage(self, found: Access, points: DemandPoints) -> Access:
        """With each zone's nearest site, from its centroid, and the coverage that follows."""
        costs, sites = found.nearest_cost, found.nearest_site
        if points.spacing:
            costs, sites = self._by_line(self.zones.points).nearest(self.supply)
        thresholds = thresholds_around(found.span)
        costs = without_rounding(costs, thresholds)
        fewer, more = (total_of(self.demand[costs * scale > found.span]) for scale in _SENSITIVITY)
        return replace(
            found,
            nearest_cost=costs,
            nearest_site=sites,
            coverage=coverage_of(costs, self.groups, thresholds),
            beyond_span_range=(fewer, more),
        )

    def _by_row(
        self, found: Access, points: DemandPoints, is_known: Mask, in_minutes: bool
    ) -> Access:
        """With a value for every row of the two tables."""
        zones = self.zones

        def by_zone(values: Floats) -> Floats:
            return zones.per_row(np.where(is_known, points.mean(values), np.nan))

        nearest_site, is_routed = np.full(zones.table.length, -1), found.nearest_site >= 0
        nearest_site[zones.rows[is_routed]] = self.sites.rows[found.nearest_site[is_routed]]
        return replace(
            found,
            per_person=by_zone(found.per_person),
            supply=by_zone(found.supply),
            nearest=by_zone(found.nearest),
            loads=self.sites.per_row(found.loads),
            site_ratios=self.sites.per_row(found.site_ratios),
            in_minutes=in_minutes,
            notices=list(self.notices),
            nearest_cost=zones.per_row(np.where(is_known, found.nearest_cost, np.nan)),
            nearest_site=nearest_site,
            gini=gini_index(points.mean(found.per_person), self.demand * is_known),
        )

    def _check_inputs(self) -> None:
        if not self.demand.any():
            message = Wording(
                "{parameter} is 0 in every zone, so the supply per person cannot be computed.",
                parameter=Parameter("demand"),
            )
            raise InputError(message)
        if not self.supply.any():
            message = Wording(
                "{parameter} is 0 at every site, so there is nothing to share.",
                parameter=Parameter("supply"),
            )
            raise InputError(message)
        if (land := self.zones.polygons) is not None:
            check_overlaps(self.notices, land, self.zones.rows, self.zones.table.describe)
        if len(several := self.zones.multipoints()):
            message = Wording(
                "Some origins have several points, and all of their demand is put at one: "
                "{features}. To use every point, run Multipart to singleparts, and divide the "
                "demand among them.",
                features=self.zones.table.describe(several),
            )
            self.notices.warn("multipoint-origins", message, features=several)
        if len(several := self.sites.multipoints()):
            message = Wording(
                "Some sites have several points, and all of their supply is put at one: "
                "{features}. To use every point, run Multipart to singleparts, and divide the "
                "supply among them.",
                features=self.sites.table.describe(several),
            )
            self.notices.warn("multipoint-sites", message, features=several)

    def _check_cutoff(self, spans: Spans, neighbourhood: Neighbourhood) -> None:
        if self.cutoff < neighbourhood.span:
            message = Wording(
                "{parameter} is {cutoff}, which is shorter than the span of {span}. So some people "
                "may have a site within the span, and yet get no share of it.",
                parameter=Parameter("cutoff"),
                cutoff=spans.title(self.cutoff),
                span=spans.title(neighbourhood.span),
            )
            self.notices.warn("cutoff-within-span", message)
        elif reach_of(neighbourhood) < self.cutoff < math.inf:
            message = Wording(
                "{parameter} changes nothing, since no journey beyond {reach} has any weight.",
                parameter=Parameter("cutoff"),
                reach=spans.title(reach_of(neighbourhood)),
            )
            self.notices.warn("unused-cutoff", message)

    def _default_distance(self) -> Spans:
        """The distance within which most people have a site, and at least the minimum span."""
        metres, land = self.georeference.metres_per_unit, self.zones.polygons
        open_sites = self.sites.points[self.supply > 0]
        span = default_span(self.zones.points * metres, self.demand, open_sites * metres)
        if land is not None:
            span = max(span, minimum_span(land, metres) * metres)
        if not span:
            raise InputError("Most of the demand lies at the sites themselves, so give a `span`.")
        message = Wording(
            "The span is {span}, because most people have a site within that distance and it is "
            "not below the minimum span. Set {parameter} to choose another.",
            span=length(span),
            parameter=Parameter("span"),
        )
        self.notices.assume("default-span", message)
        return Spans([span])

    def _demand_points(self, span: float) -> DemandPoints:
        """Points all over the zones, for straight journeys."""
        metres, land = self.georeference.metres_per_unit, self.zones.polygons
        points = DemandPoints.at(self.zones.points)
        if land is not None:
            points = DemandPoints.over(land, self.zones.points, span / metres)
        if _FEWEST_POINTS_IN_SPAN * points.spacing * metres > span:
            message = Wording(
                "The span of {span} is short for this map. Each zone's population is spread over "
                "sample points {spacing} apart, so a site's demand is approximate, and can be 0. "
                "Check the span's unit, or select the zones of a smaller area.",
                span=length(span),
                spacing=length(points.spacing * metres),
            )
            self.notices.warn("sparse-demand-points", message)
        return points

    def _by_line(self, origins: Floats) -> Travel:
        in_metres, radius = self.georeference.true_metres(self.zones.points)
        return Travel.by_line(in_metres(origins), in_metres(self.sites.points), radius)

    def _sites_snapped_to_centroids(self) -> Places:
        """Nobody walks to the road to reach the point that they start from."""
        gaps, nearest = spatial.cKDTree(self.zones.points).query(self.sites.points)
        is_same = gaps[:, None] * self.georeference.metres_per_unit < _SAME_PLACE
        points = np.where(is_same, self.zones.points[nearest], self.sites.points)
        return replace(self.sites, points=points)

    def _lie_apart(self) -> bool:
        points, margin = self.sites.points, _ELSEWHERE / self.georeference.metres_per_unit
        box = np.append(points.min(axis=0) - margin, points.max(axis=0) + margin)
        return not meet(box[None], self.zones.bounds())[0]

    def _report_coverage(self, found: Access, points: DemandPoints, spans: Spans) -> None:
        """Say how many people are further than the span from a site."""
        (everyone, *groups), span = found.coverage_at_span, spans.title(found.span)
        message = Wording(
            "The population with no site within {span} is {beyond} of {people} ({percent}%).",
            people=Count(total_of(self.demand)),
            beyond=Count(everyone.beyond),
            percent=_percent_beyond(everyone),
            span=span,
        )
        if stranded := total_of(self.demand[found.nearest_site < 0]):
            message = Wording(
                "{message} That includes {count} with no known route to any site.",
                message=message,
                count=Count(stranded),
            )
        if points.spacing and self._warn_of_coarse_zones(found, span):
            message = Wording(
                "{message} That is measured from the zones' centroids. With people spread evenly "
                "over their zones, the number would be {count}.",
                message=message,
                count=Count(found.demand_beyond_span),
            )
        self.notices.inform("access-summary", message)
        if groups := [group for group in groups if not math.isnan(group.share)]:
            self.notices.inform("coverage-by-group", _by_group(groups, span))

    def _warn_of_coarse_zones(self, found: Access, span: Wording) -> bool:
        """Say what follows from measuring at centroids, and return whether it matters much."""
        difference = abs(found.demand_beyond_span - found.coverage_at_span[0].beyond)
        matters = difference > _MUCH_OF_DEMAND * total_of(self.demand)
        if difference >= 1 or matters:
            message = Wording(
                "The nearest site is measured from each zone's centroid. With the people spread "
                "evenly over their zones, {count} would have no site within {span}. Smaller zones, "
                "or points, narrow the difference.",
                count=Count(found.demand_beyond_span),
                span=span,
            )
            say = self.notices.warn if matters else self.notices.assume
            say("coverage-from-centroids", message)
        return matters

    def _warn_of_gaps(self, found: Access, points: DemandPoints, is_known: Mask) -> None:
        """Say who reaches nothing, and what nobody reaches."""
        zones, sites, notices = self.zones, self.sites, self.notices
        unserved = np.flatnonzero(is_known & (points.mean(np.isfinite(found.nearest)) == 0))
        if len(unserved):
            message = Wording(
                "Some zones, with a total population of {count}, reach no site, so their supply "
                "per person is 0: {features}. If that is unexpected, check the span and any "
                "cutoff, roads or travel times.",
                count=Count(total_of(self.demand[unserved])),
                features=zones.describe(unserved),
            )
            notices.warn("unserved-zones", message, features=zones.rows[unserved])
        unreached = np.flatnonzero((found.loads == 0) & (self.supply > 0))
        if len(unreached):
            message = Wording(
                "A supply of {count} is left out, because nobody reaches these sites: {features}. "
                "Check their positions, and that any roads near them join the rest.",
                count=Quantity(found.unreached_supply),
                features=sites.describe(unreached),
            )
            notices.warn("unreached-supply", message, features=sites.rows[unreached])
        remote = np.flatnonzero(
            np.nan_to_num(found.site_ratios) > _EDGE_EFFECT_RATIO * found.overall
        )
        if len(remote):
            message = Wording(
                "Some sites, with a total supply of {count}, have far more supply per person than "
                "the map as a whole: {features}. If they also serve people outside the zones, add "
                "zones for those people.",
                count=Quantity(total_of(self.supply[remote])),
                features=sites.describe(remote),
            )
            notices.warn("edge-effect", message, features=sites.rows[remote])


def _percent_beyond(row: Coverage) -> Quantity:
    """To one decimal, or more where that would read as nobody or as everybody."""
    percent = 100 * row.beyond / (row.people + row.beyond)
    rest = min(percent, 100 - percent)
    return Quantity(round(percent, max(1, -math.floor(math.log10(rest or 1)))))


def _by_group(groups: list[Coverage], span: Wording) -> Wording:
    """The least covered groups first, since only a few are named."""
    shares = None
    for group in sorted(groups, key=lambda group: group.share)[:MOST_NAMED]:
        share = Wording(
            "{percent}% of {group}", percent=_percent_beyond(group), group=Names([group.group])
        )
        shares = Wording("{first}; {second}", first=shares, second=share) if shares else share
    return Wording(
        "The share of each group with no site within {span}, highest first, is: {shares}.",
        span=span,
        shares=shares,
    )

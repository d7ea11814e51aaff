"""An origin-destination table of travel times, matched by id to the places at both of its ends."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from ...potential import Georeference, Neighbourhood, Spans
from ...support import (
    Count,
    Floats,
    InputError,
    Integers,
    Mask,
    Names,
    Notices,
    Parameter,
    Progress,
    Wording,
    as_floats,
    expand_runs,
    factorised,
    pair_keys,
)
from ...tables import UNMATCHED, as_label, labels_in, paired_ids, report_spellings
from ..places import Places, are_near
from ..routers import Routes
from ..travel import Travel
from .journeys import Journeys

# A site within this share of a zone's width belongs to it, as one across a border street does.
_NEAR = 0.25
# No journey of this many metres takes 0 minutes, even after rounding.
_TOO_FAR_FOR_ZERO = 2000
_MANY_ZEROS, _FEWEST_JOURNEYS = 0.05, 30
_TABLE = Parameter("times")


@dataclass(frozen=True, eq=False)
class TravelTimes:
    """A router's table, with a row for each journey. It is a `Router`.

    columns: a DataFrame or a dict that has the origins' ids, the destinations' ids and the
        minutes, in that order. A time that is not finite means that there is no route. Nothing
        is known of a zone that is the origin of no row.
    """

    columns: Any
    is_by_id: ClassVar[bool] = True

    def travel(
        self,
        origins: Places,
        destinations: Places,
        spans: Spans,
        widest: Neighbourhood,
        georeference: Georeference,
        notices: Notices,
        progress: Progress,
        cutoff: float = math.inf,
    ) -> Routes:
        """As in `Router`. A zone reaches its own id at once, unless the table has a time."""
        start_field, end_field, cost_field = self._fields()
        is_square = destinations is origins
        end_parameter = Parameter("id_field" if is_square else "site_id_field")
        start_ids = _ids(origins, Parameter("id_field"))
        end_ids = start_ids if is_square else _ids(destinations, end_parameter)
        minutes = self._minutes(cost_field)
        every_row, matching = np.arange(len(minutes)), progress.part(0.0, 0.4)
        row, starts = self._matched(
            start_field, every_row, start_ids, Parameter("id_field"), notices, matching
        )
        is_listed = np.bincount(starts, minlength=len(origins)) > 0
        position, ends = self._matched(
            end_field, row, end_ids, end_parameter, notices, progress.part(0.4, 0.8)
        )
        progress(0.8)
        starts, minutes = starts[position], minutes[row[position]]
        zone, site = _same_ids(start_ids, None if is_square else end_ids)
        if not is_square:
            # Sites may be numbered on their own, and match a distant zone's id by chance.
            is_near = are_near(origins, zone, destinations, site, _NEAR, progress.part(0.8, 1.0))
            is_own = np.isin(site, site[is_near])
            zone, site = zone[is_own], site[is_own]
        journeys = Journeys(starts, ends, minutes, (len(origins), len(destinations)))
        progress()
        is_coded = _zeros_for_no_route(
            journeys, (zone, site), origins, destinations, georeference.metres_per_unit, notices
        )
        progress()
        journeys = journeys.select(np.isfinite(minutes) & ~is_coded)
        if not len(journeys.minutes):
            raise InputError(
                Wording(
                    "No row of {parameter} has a time between two known places.", parameter=_TABLE
                )
            )
        judged, journeys = journeys.sample(), journeys.in_order(progress.part(1.0, 1.0))
        progress()
        journeys.check(str(cost_field), widest, cutoff, is_square, notices)
        progress()
        site_of_zone = np.full(len(origins), -1)
        site_of_zone[zone] = site
        journeys.check_returns(judged, site_of_zone, notices)
        unlisted = np.setdiff1d(site, np.flatnonzero(np.bincount(ends)))
        _warn_of_omitted(origins, is_listed, destinations, unlisted, notices)
        zone, site = zone[is_listed[zone]], site[is_listed[zone]]
        if len(zone):
            message = Wording(
                "Travel within a zone takes 0 minutes, unless the table has a row from that zone "
                "to itself."
            )
            notices.assume("intrazonal-time", message)
            journeys = journeys.with_instant(zone, site)
        travel = Travel.by_table(
            journeys.starts, journeys.ends, journeys.minutes, journeys.shape, progress
        )
        return Routes(travel, is_listed)

    def _fields(self) -> list[Any]:
        is_table = isinstance(self.columns, Mapping) or hasattr(self.columns, "iloc")
        fields = list(self.columns) if is_table else []
        if len(fields) != 3 or len({np.shape(self.columns[field]) for field in fields}) != 1:
            raise InputError(
                "`times` must be a DataFrame or a dict with three columns of one length: the "
                "origin's id, the destination's id and the minutes."
            )
        return fields

    def _minutes(self, field: Any) -> Any:
        column = self.columns[field]
        if hasattr(column, "isna"):
            column = column.to_numpy(na_value=np.nan)
        minutes = as_floats(column, "travel times")
        if (minutes < 0).any():
            raise InputError(
                f"`times` has the negative time {np.nanmin(minutes):g}. For no route, give NaN."
            )
        return minutes

    def _matched(
        self,
        field: Any,
        rows: Integers,
        place_ids: list[str],
        id_parameter: Parameter,
        notices: Notices,
        progress: Progress,
    ) -> tuple[Integers, Integers]:
        """Those of these rows whose id is a place's, once for each such place; and the places.

        The rows are given by their positions in `rows`.
        """
        ids, codes = _factorised(self.columns[field], progress)
        distinct, groups = np.unique(place_ids, return_inverse=True)
        group_of_id, steps, ambiguous = paired_ids(distinct.tolist(), ids)
        if (group_of_id == UNMATCHED).all():
            message = Wording(
                "No id in {field} matches {parameter}: the table has {theirs}, and the layer "
                "{ours}. Each row must be one journey, from a zone. Check which fields hold the "
                "origin and the destination.",
                field=Names([field]),
                parameter=id_parameter,
                theirs=Names(ids),
                ours=Names(distinct.tolist()),
            )
            raise InputError(message)
        report_spellings(steps, ambiguous, notices)
        found = group_of_id[codes[rows]]
        if len(lost := rows[found == UNMATCHED]):
            message = Wording(
                "Rows whose {field} matches no zone or site in use are left out, {count} in all: "
                "{ids}.",
                field=Names([field]),
                count=Count(len(lost)),
                ids=Names(ids[code] for code in np.unique(codes[lost])),
            )
            notices.warn("unmatched-journeys", message)
        progress(1.0)
        if len(distinct) < len(place_ids):
            return _members(groups, found)
        positions = np.flatnonzero(found != UNMATCHED)
        progress()
        return positions, np.argsort(groups)[found[positions]]


def _warn_of_omitted(
    origins: Places, is_listed: Mask, destinations: Places, unlisted: Integers, notices: Notices
) -> None:
    """`unlisted` are the destinations that no row leads to, and only their own zone reaches."""
    if len(omitted := np.flatnonzero(~is_listed)):
        message = Wording(
            "{table} has no journey from some zones, {count} in all, so they get NULL: {features}. "
            "If a zone truly reaches nothing, give it a row with a blank time.",
            table=_TABLE,
            count=Count(len(omitted)),
            features=origins.describe(omitted),
        )
        notices.warn("omitted-origins", message, features=origins.rows[omitted])
    if destinations is origins:
        unlisted = unlisted[is_listed[unlisted]]
    if len(unlisted):
        message = Wording(
            "{table} has no journey to some places, {count} in all, so no other zone reaches "
            "them: {features}.",
            table=_TABLE,
            count=Count(len(unlisted)),
            features=destinations.describe(unlisted),
        )
        notices.warn("omitted-destinations", message, features=destinations.rows[unlisted])


def _zeros_for_no_route(
    journeys: Journeys,
    own_pairs: tuple[Integers, Integers],
    origins: Places,
    destinations: Places,
    metres_per_unit: float,
    notices: Notices,
) -> Mask:
    """The journeys whose 0 minutes are a code for no route, as some routers write it.

    A zone has that code if one of its zeros is to a distant place. Lesser signs only warn.
    """
    rows, (zone_count, site_count) = np.flatnonzero(journeys.minutes == 0), journeys.shape
    pairs = pair_keys(journeys.starts[rows], journeys.ends[rows], site_count)
    is_own = np.isin(pairs, pair_keys(*own_pairs, site_count))
    other_journeys = np.bincount(journeys.starts[np.isfinite(journeys.minutes)], None, zone_count)
    other_journeys -= np.bincount(journeys.starts[rows[is_own]], None, zone_count)
    rows = rows[~is_own]
    starts, ends = journeys.starts[rows], journeys.ends[rows]
    apart = np.hypot(*(origins.points[starts] - destinations.points[ends]).T)
    zone_sizes = _diagonals(origins)[starts]
    gaps = (apart - zone_sizes - _diagonals(destinations)[ends]) * metres_per_unit
    coded = np.unique(starts[gaps > _TOO_FAR_FOR_ZERO])
    is_outside = apart > zone_sizes / 2
    # A site that no journey reaches in more than 0 minutes has that code from near zones too.
    is_timed = (journeys.minutes > 0) & np.isfinite(journeys.minutes)
    is_reached = np.bincount(journeys.ends[is_timed], None, site_count)[ends] > 0
    is_cut_off = np.isin(ends, ends[gaps > _TOO_FAR_FOR_ZERO]) & ~is_reached
    is_code = is_outside & (np.isin(starts, coded) | is_cut_off)
    if len(coded):
        message = Wording(
            "In {table}, some zones take 0 minutes to places that are kilometres away, so their "
            "zeros are taken to mean no route: {features}. If such a journey does exist, give it a "
            "time above 0.",
            table=_TABLE,
            features=origins.describe(coded),
        )
        notices.warn("zero-for-no-route", message, features=origins.rows[coded])
    zeros = np.bincount(
        starts[~is_code & (is_outside | (destinations is origins))], None, zone_count
    )
    is_many = zeros.sum() > _MANY_ZEROS * max(other_journeys.sum(), _FEWEST_JOURNEYS)
    suspects = np.flatnonzero(zeros if is_many else (zeros > 1) & (2 * zeros > other_journeys))
    if len(suspects):
        message = Wording(
            "In {table}, many journeys from some zones take 0 minutes, and count in full: "
            "{features}. If 0 means no route, leave those times blank.",
            table=_TABLE,
            features=origins.describe(suspects),
        )
        notices.warn("zero-travel-times", message, features=origins.rows[suspects])
    is_coded = np.zeros(len(journeys.minutes), dtype=bool)
    is_coded[rows[is_code]] = True
    return is_coded


def _diagonals(places: Places) -> Floats:
    """Of the places' boxes. A journey may start or end anywhere in a polygon."""
    if places.polygons is None:
        return np.zeros(len(places))
    boxes = places.polygons.boxes()
    return np.hypot(*(boxes[:, 2:] - boxes[:, :2]).T)


def _ids(places: Places, parameter: Parameter) -> list[str]:
    """Each place's id, which several may share."""
    if places.id_field is None:
        message = Wording(
            "Choose {parameter}, so that the table of times can be matched.", parameter=parameter
        )
        raise InputError(message)
    labels = labels_in(places.table, places.id_field)
    return [labels[row].strip() for row in places.rows]


def _factorised(column: Any, progress: Progress) -> tuple[list[str], Integers]:
    """The distinct ids of a column, and which of them each row has."""
    values = np.asarray(
        column.astype(object).where(column.notna(), "") if hasattr(column, "isna") else column,
        dtype=object,
    )
    known, codes = factorised(values, progress)
    return [as_label(value).strip() for value in known], codes


def _same_ids(zone_ids: list[str], site_ids: list[str] | None) -> tuple[Integers, Integers]:
    """The pairs of a zone and a site that share an id. With no sites, the pairs of zones."""
    # A zone with no id is still itself.
    names = [name or f"\0{number}" for number, name in enumerate(zone_ids)]
    codes = np.unique([*names, *(site_ids or names)], return_inverse=True)[1]
    return _members(codes[len(names) :], codes[: len(names)])


def _members(groups: Integers, wanted: Integers) -> tuple[Integers, Integers]:
    """Each member of each wanted group, by its position in `wanted` and `groups`. -1 has none."""
    sizes = np.bincount(groups, minlength=max(groups.max(), wanted.max(initial=0)) + 2)
    position, members = expand_runs((np.cumsum(sizes) - sizes)[wanted], sizes[wanted])
    return position, np.argsort(groups, kind="stable")[members]

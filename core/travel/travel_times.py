"""An origin-destination table of travel times, matched by id to the places at both of its ends."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from ..potential import Georeference, Neighbourhood, Spans
from ..support import (
    Count,
    InputError,
    Integers,
    Names,
    Notices,
    Parameter,
    Progress,
    Wording,
    as_floats,
    batches,
    expand_runs,
)
from ..tables import UNMATCHED, as_label, labels_in, paired_ids, report_spellings
from .journeys import Journeys
from .places import Places, are_near
from .travel import Travel

# A site within this share of a zone's width belongs to it, as one across a border street does.
_NEAR = 0.25
_ROWS_AT_A_TIME = 500_000
_TABLE = Parameter("times")


@dataclass(frozen=True, eq=False)
class TravelTimes:
    """A router's table, with a row for each journey. It is a `TravelMode`.

    columns: a DataFrame or a dict that has the origins' ids, the destinations' ids and the
        minutes, in that order. A time that is not finite means that there is no route.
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
    ) -> Travel:
        """As in `TravelMode`. A zone reaches its own id at once, unless the table has a time."""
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
        position, ends = self._matched(
            end_field, row, end_ids, end_parameter, notices, progress.part(0.4, 0.8)
        )
        starts, minutes = starts[position], minutes[row[position]]
        is_known = np.isfinite(minutes)
        if not is_known.any():
            raise InputError(
                Wording(
                    "No row of {parameter} has a time between two known places.", parameter=_TABLE
                )
            )
        shape = len(origins), len(destinations)
        journeys = Journeys(starts[is_known], ends[is_known], minutes[is_known], shape)
        journeys.check(str(cost_field), widest, is_square, notices)
        zone, site = _same_ids(start_ids, None if is_square else end_ids)
        if not is_square:
            # Sites may be numbered on their own, and match a distant zone's id by chance.
            is_near = are_near(origins, zone, destinations, site, _NEAR, progress.part(0.8, 1.0))
            is_own = np.isin(site, site[is_near])
            zone, site = zone[is_own], site[is_own]
        if len(zone):
            message = Wording(
                "A zone reaches itself at once, unless the table gives a time for that."
            )
            notices.assume("intrazonal-time", message)
            journeys = journeys.with_instant(zone, site)
        return Travel.by_table(journeys.starts, journeys.ends, journeys.minutes, shape)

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
                "{ours}. Each row must be one journey, from a zone. Check which fields are From "
                "and To.",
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
                "Rows whose {field} matches no place in use are left out, {count} in all: {ids}.",
                field=Names([field]),
                count=Count(len(lost)),
                ids=Names(ids[code] for code in np.unique(codes[lost])),
            )
            notices.warn("unmatched-journeys", message)
        return _members(groups, found)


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
    known: dict[object, int] = {}
    codes = np.empty(len(values), dtype=np.int32)
    for _, batch in progress.through(batches(len(values), _ROWS_AT_A_TIME)):
        codes[batch] = [known.setdefault(value, len(known)) for value in values[batch].tolist()]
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

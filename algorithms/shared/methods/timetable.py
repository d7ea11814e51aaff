"""A table of travel times, matched to the places at both of its ends."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry

from ....core import Neighbourhood, Travel, match_ids
from ....core.support import Floats, Integers, Progress, expand_runs
from ..framework.arguments import Argument
from ..framework.features import Layer
from ..framework.run import Run
from ..framework.run_log import unheard
from ..support.text import figure, quoted, some_of, tr
from ..tables.table_cells import as_text
from ..travel.cost_table import CostChoice, IdColumn, read_cost_rows
from ..travel.journeys import Journeys
from .joining import known_words, report_id_spellings

# Over a zone's width: a site so near to it is at it, as one across a border street is.
_NEAR = 0.25


@dataclass(frozen=True, eq=False)
class Places:
    """Some rows of a layer, with their shapes and middles in the CRS to work in."""

    layer: Layer
    rows: Integers
    shapes: list[QgsGeometry]
    points: Floats
    id_field: Argument

    @cached_property
    def ids(self) -> list[str]:
        """Several may have the same."""
        if not self.id_field.is_set:
            message = tr("Choose {parameter}, so that the table of times can be matched.")
            raise self.id_field.failure(message)
        cells = self.layer.column(self.id_field.text())
        return [as_text(cells[row]) for row in self.rows]

    def describe(self, chosen: Integers) -> str:
        """A few of these, as features."""
        return self.layer.describe(self.rows[chosen])


def travel_by_table(
    run: Run,
    choice: CostChoice,
    origins: Places,
    destinations: Places,
    widest: Neighbourhood,
    progress: Progress,
) -> Travel:
    """A zone takes no time to reach what has its own id, unless the table says so."""
    start_ids, end_ids = origins.ids, destinations.ids
    distinct, words = list(dict.fromkeys(start_ids)), known_words(origins.layer)
    rows = read_cost_rows(run, choice, distinct, words, progress.part(0.0, 0.9))
    row, starts = _matched(run, rows.origins, origins, np.arange(len(rows.minutes)))
    position, ends = _matched(run, rows.destinations, destinations, row)
    starts, minutes = starts[position], rows.minutes[row[position]]
    progress(0.95)
    is_known = np.isfinite(minutes)
    if not is_known.any():
        raise choice.table.failure(tr("No row of {parameter} has a time between two known places."))
    shape = len(start_ids), len(end_ids)
    journeys = Journeys(starts[is_known], ends[is_known], minutes[is_known], shape)
    for doubt in journeys.doubts(
        choice.table.label, rows.cost_name, widest, origins is destinations
    ):
        run.warn(doubt)
    own = _own_pairs(origins, destinations)
    if len(own[0]):
        run.inform(tr("A zone reaches itself at once, unless the table gives a time for that."))
        journeys = journeys.with_instant(*own)
    return Travel.by_table(journeys.starts, journeys.ends, journeys.minutes, shape)


def _own_pairs(zones: Places, sites: Places) -> tuple[Integers, Integers]:
    """Each zone, once for each site that has its id and lies at it; and those sites."""
    # A zone with no id is still itself.
    names = [name or f"\0{number}" for number, name in enumerate(zones.ids)]
    ids = np.unique([*names, *(names if sites is zones else sites.ids)], return_inverse=True)[1]
    zone_ids, site_ids = ids[: len(names)], ids[len(names) :]
    zone, site = _members(site_ids, zone_ids)
    if sites is zones:
        return zone, site
    # Sites may also be numbered on their own, and match a far zone's id by chance.
    shapes = (zones.shapes[each] for each in zone)
    is_near = [
        shape.distance(sites.shapes[each]) <= _NEAR * math.sqrt(shape.area())
        for shape, each in zip(shapes, site)
    ]
    is_own = np.isin(site, site[np.array(is_near, dtype=bool)])
    return zone[is_own], site[is_own]


def _matched(
    run: Run, column: IdColumn, places: Places, rows: Integers
) -> tuple[Integers, Integers]:
    """The positions among these rows of those that have a place, once for each; and the places."""
    distinct, groups = np.unique(places.ids, return_inverse=True)
    matches, field = match_ids(distinct.tolist(), column.ids, warn=unheard), quoted(column.name)
    if not matches.is_matched.any():
        message = tr(
            "No id in {field} matches {parameter}: the table has {theirs}, and the layer {ours}. "
            "Each row must be one journey, from a zone. Check which fields are From and To."
        )
        ids = {"theirs": some_of(column.ids), "ours": some_of(distinct.tolist())}
        raise places.id_field.failure(message, field=field, **ids)
    report_id_spellings(run, matches)
    found = matches.zones[column.codes[rows]]
    if (found < 0).any():
        message = tr("Rows whose {field} is no place in use are left out, {count} in all: {ids}.")
        lost = [column.ids[code] for code in np.unique(column.codes[rows[found < 0]])]
        count = figure(int((found < 0).sum()))
        run.warn(message.format(count=count, field=field, ids=some_of(lost)))
    return _members(groups, found)


def _members(groups: Integers, wanted: Integers) -> tuple[Integers, Integers]:
    """Each member of each wanted group, as (the position of that wish, the member). -1 has none."""
    sizes = np.bincount(groups, minlength=max(groups.max(), wanted.max(initial=0)) + 2)
    position, members = expand_runs((np.cumsum(sizes) - sizes)[wanted], sizes[wanted])
    return position, np.argsort(groups, kind="stable")[members]

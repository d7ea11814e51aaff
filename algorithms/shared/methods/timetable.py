"""A table of travel times, matched to the places at both of its ends."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core import Travel
from ....core.support import Floats, Integers, Progress, expand_runs, pair_keys
from ....core.uses import UNMATCHED
from ..framework.arguments import Argument
from ..framework.run import Run
from ..reading.cost_table import CostChoice, IdColumn, read_cost_rows
from ..reading.features import Layer
from ..reading.table_cells import as_text
from ..support.text import figure, quoted, rounded, some_of, tr
from .joining import checked_matches, known_words, tell_of_slack

# If the usual journey takes longer than these minutes, they may be something else.
_SUSPECT_MINUTES = 600
_FEWEST_FOR_TRIANGLE = 10


@dataclass(frozen=True, eq=False)
class Places:
    """Some rows of a layer, each at a point in the CRS to work in. A table has their ids."""

    layer: Layer
    rows: Integers
    points: Floats
    id_field: Argument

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
    run: Run, choice: CostChoice, origins: Places, destinations: Places, progress: Progress
) -> Travel:
    """A place that is at both ends takes no time to reach itself, unless the table says so."""
    start_ids, end_ids = origins.ids(), destinations.ids()
    distinct = list(dict.fromkeys(start_ids))
    rows = read_cost_rows(
        run, choice, distinct, known_words(origins.layer), progress.part(0.0, 0.9)
    )
    row, starts = _matched(run, rows.origins, start_ids, np.arange(len(rows.minutes)))
    position, ends = _matched(run, rows.destinations, end_ids, row)
    starts, minutes = starts[position], rows.minutes[row[position]]
    progress(0.95)
    is_known = np.isfinite(minutes)
    if not is_known.any():
        raise choice.table.failure(tr("No row of {parameter} has a time between two known places."))
    starts, ends, minutes = starts[is_known], ends[is_known], minutes[is_known]
    shape = len(start_ids), len(end_ids)
    keys = _checked_pairs(run, choice, starts, ends, minutes, shape[1], origins is destinations)

    selves = {
        (name, *point): n for n, (name, point) in enumerate(zip(end_ids, destinations.points))
    }
    own = np.array(
        [selves.get((name, *point), -1) for name, point in zip(start_ids, origins.points)]
    )
    own_keys = pair_keys(np.arange(len(own)), own, shape[1])
    is_given = keys[np.searchsorted(keys, own_keys).clip(max=len(keys) - 1)] == own_keys
    lacking = np.flatnonzero((own >= 0) & ~is_given)
    if (own >= 0).any():
        run.inform(tr("A zone reaches itself at once, unless the table gives a time for that."))
    starts, ends = np.append(starts, lacking), np.append(ends, own[lacking])
    return Travel.by_table(starts, ends, np.append(minutes, np.zeros(len(lacking))), shape)


def _matched(
    run: Run, column: IdColumn, ids: list[str], rows: Integers
) -> tuple[Integers, Integers]:
    """The positions among these rows of those that have a place, once for each; and the places."""
    distinct, groups = np.unique(ids, return_inverse=True)
    matches = checked_matches(distinct.tolist(), column.ids, column.name)
    tell_of_slack(run, matches)
    found = matches.zones[column.codes[rows]]
    if (found == UNMATCHED).any():
        message = tr("{count} rows are left out, as their id in {field} matches nothing: {ids}.")
        lost = [column.ids[code] for code in np.unique(column.codes[rows[found == UNMATCHED]])]
        count = figure(int((found == UNMATCHED).sum()))
        run.warn(message.format(count=count, field=quoted(column.name), ids=some_of(lost)))
    sizes = np.append(np.bincount(groups), 0)
    position, members = expand_runs((np.cumsum(sizes) - sizes)[found], sizes[found])
    return position, np.argsort(groups, kind="stable")[members]


def _checked_pairs(
    run: Run,
    choice: CostChoice,
    starts: Integers,
    ends: Integers,
    minutes: Floats,
    count: int,
    is_square: bool,
) -> Integers:
    """The distinct pairs' keys, in order. Warns of what may be a slip."""
    keys, label = np.unique(pair_keys(starts, ends, count)), choice.table.label
    if len(keys) < len(starts):
        message = tr("In {table}, {count} rows repeat a pair. The shortest time counts.")
        run.warn(message.format(table=label, count=figure(len(starts) - len(keys))))
    if (usual := float(np.median(minutes))) > _SUSPECT_MINUTES:
        message = tr(
            "The usual journey in {table} takes {minutes} minutes. If those are seconds or metres, "
            "convert them first."
        )
        run.warn(message.format(table=label, minutes=rounded(usual)))
    between = np.flatnonzero(starts != ends)[:100_000]
    returns = pair_keys(ends[between], starts[between], count)
    has_return = keys[np.searchsorted(keys, returns).clip(max=len(keys) - 1)] == returns
    if is_square and len(between) >= _FEWEST_FOR_TRIANGLE and not has_return.any():
        message = tr(
            "{table} gives no journey both ways, and each counts one way only. If it is half of a "
            "matrix, add the other half."
        )
        run.warn(message.format(table=label))
    return keys

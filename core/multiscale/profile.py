"""An index for each zone at several spans, and how its summary statistics change with the span."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from operator import itemgetter

import numpy as np

from ..geometry import Table
from ..gridding import USUAL_CELLS, GridOptions, check_overlaps
from ..potential import (
    Decay,
    Georeference,
    Spans,
    grid_for_spans,
    minimum_span,
    spans_or_default,
)
from ..support import (
    Count,
    Floats,
    InputError,
    Integers,
    Mask,
    Names,
    Notice,
    Notices,
    Progress,
    Wording,
    total_of,
)
from ..travel import Places, Router, advising_a_shorter_span, default_minutes
from .scales import Formula, ZonePotentials
from .variables import Variables

_DEFAULT_MULTIPLES = 1, 2, 4, 8
_DEFAULT_MINUTES = 5.0, 10.0, 15.0


@dataclass(frozen=True, eq=False)
class ScaleProfile:
    """What `multiscale` returns. Each array has an entry for each span.

    spans: in minutes or in metres. The first is 0, which stands for the zone alone.
    indices: (spans, rows), with NaN for a row that was left out or has no index.
    quantiles: (3, spans), the lowest, the median and the highest index.
    correlations: Pearson's r for each two counts or averages.
    zones_under, count_under: the zones whose index is under the threshold, and their own first
        count; None if there is no threshold, or no count.
    """

    spans: list[float]
    in_minutes: bool
    indices: Floats
    quantiles: Floats
    correlations: dict[tuple[str, str], Floats]
    zones_under: Integers | None
    count_under: Floats | None
    notices: list[Notice]


def multiscale(
    zones: Table,
    variables: Variables,
    formula: Formula | None,
    options: GridOptions,
    *,
    spans: Sequence[float] | None = None,
    in_minutes: bool = False,
    decay: Decay | int = Decay.GAUSSIAN,
    beta: float | None = None,
    router: Router | None = None,
    id_field: str | None = None,
    threshold: float | None = None,
    progress: Progress,
) -> ScaleProfile:
    """The index of the potentials around each zone, at each span.

    formula: takes the values of `variables.names` to the index. With None, it is the default one.
    spans: rising, in metres or in minutes. By default 1, 2, 4 and 8 times the minimum span; or with
        a router, 5, 10 and 15 minutes.
    router: with none, distances are straight, and each zone's counts lie evenly over it. With one,
        they stand at its centroid, and no grid is laid. A zone that a table of times omits as an
        origin has no index, but still counts for those that reach it.
    """
    notices, georeference = Notices(), Georeference.of_layer(zones)
    metres = georeference.metres_per_unit
    columns = {name: zones.numbers(name, name) for name in variables.fields}
    is_complete = _complete_rows(zones, columns, variables, notices)
    places = Places.of(zones, is_complete, id_field, progress.part(0.0, 0.03))
    columns = {name: column[places.rows] for name, column in columns.items()}
    land = zones.zones.select(is_complete[zones.placed])
    check_overlaps(notices, land, places.rows, zones.describe)
    summing = progress.part(0.03, 0.9)
    if router is None:
        minimum = minimum_span(zones.zones, metres) * metres
        chosen = spans_or_default(spans, minimum, _DEFAULT_MULTIPLES, notices)
        ground = grid_for_spans(zones.zones, chosen, options, notices, USUAL_CELLS)
        land = land.with_values(ground.areas_of(land))
        potentials = ZonePotentials.around(
            places.points,
            variables.extensive(columns, land.values),
            land,
            ground.grid,
            chosen.neighbourhoods(decay, beta, notices, metres),
            georeference.globe(land.bounds(), ground.uneven_areas is None, notices),
            summing,
        )
    else:
        chosen = Spans(spans, in_minutes) if spans else default_minutes(_DEFAULT_MINUTES, notices)
        neighbourhoods, areas = (
            chosen.neighbourhoods(decay, beta, notices),
            land.areas() * metres**2,
        )
        widest, routing = neighbourhoods[-1], summing.part(0.0, 0.4)
        travel, is_known = router.travel(
            places, places, chosen, widest, georeference, notices, routing
        )
        with advising_a_shorter_span(chosen, widest):
            potentials, isolated = ZonePotentials.by_travel(
                travel,
                variables.extensive(columns, areas),
                areas,
                neighbourhoods,
                summing.part(0.4, 1),
            )
        _warn_of_isolated(places, isolated[is_known[isolated]], chosen, notices)
        potentials = potentials.select(is_known)
        places = replace(places, rows=places.rows[is_known], points=places.points[is_known])

    indices = _indices(potentials, variables, formula, places, notices)
    under = None if threshold is None else potentials.under(indices, threshold)
    return ScaleProfile(
        spans=[0.0, *chosen.values],
        in_minutes=chosen.in_minutes,
        indices=np.array(list(map(places.per_row, indices))),
        quantiles=np.transpose(list(map(_quantiles, indices))),
        correlations=_correlations(potentials, variables),
        zones_under=under[0] if under else None,
        count_under=under[1] if under and variables.counts else None,
        notices=list(notices),
    )


def _complete_rows(
    zones: Table, columns: Mapping[str, Floats], variables: Variables, notices: Notices
) -> Mask:
    """The rows that have every field. The others would bias a ratio."""
    is_complete = ~np.isnan(list(columns.values())).any(axis=0)
    incomplete = zones.placed[~is_complete[zones.placed]]
    if len(incomplete) == len(zones.placed):
        raise InputError(Wording("No zone has a value in every field."))
    for name, column in columns.items():
        if name not in variables.averages and (dropped := total_of(column[incomplete])):
            message = Wording(
                "A count of {count} in {field} is left out, because its zones have no value in "
                "another chosen field.",
                count=Count(dropped),
                field=Names([name]),
            )
            notices.warn("incomplete-zones", message, fields=[name], features=incomplete)
    return is_complete


def _warn_of_isolated(places: Places, isolated: Integers, spans: Spans, notices: Notices) -> None:
    if len(isolated):
        message = Wording(
            "Some zones reach no other zone, even at the span of {span}, so their index uses only "
            "their own values: {features}.",
            span=spans.title(spans.values[-1]),
            features=places.describe(isolated),
        )
        notices.warn("isolated-zones", message, features=places.rows[isolated])


def _indices(
    potentials: ZonePotentials,
    variables: Variables,
    formula: Formula | None,
    places: Places,
    notices: Notices,
) -> Floats:
    if (bins := variables.bins) is not None:
        are_open = [bins.medians(variables.in_bins(sums))[1] for sums in potentials.counts]
        is_open = places.per_row(np.any(are_open, axis=0)) > 0
        bins.warn_of_open_top(is_open, places.table.describe, notices)
    index = formula or itemgetter(variables.names.index(variables.default_index))
    return potentials.indices(lambda sums: index(variables.values(sums)))


def _correlations(
    potentials: ZonePotentials, variables: Variables
) -> dict[tuple[str, str], Floats]:
    fields = [*variables.counts, *variables.averages]
    bases = list(map(variables.base_of, fields))
    return {
        (fields[a], fields[b]): potentials.correlations(a, b, (bases[a], bases[b]))
        for a, b in combinations(range(len(fields)), 2)
    }


def _quantiles(values: Floats) -> Floats:
    known = values[np.isfinite(values)]
    return np.percentile(known, [0, 50, 100]) if len(known) else np.full(3, np.nan)

"""Supply per person, from layers of zones and sites."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import (
    POINTS,
    Paths,
    Placed,
    Points,
    Table,
    check_same_crs,
    describe_rows,
    is_frame,
    is_name,
)
from ..potential import Decay, Georeference, Spans
from ..support import (
    Count,
    Floats,
    InputError,
    Names,
    Notices,
    Parameter,
    Progress,
    ProgressCallback,
    WarningCallback,
    Wording,
    as_floats,
    checked_option,
    collected_notices,
    total_of,
)
from .catchments import Catchments
from .matrix import TravelTimes
from .modes import TravelMode
from .network import RoadNetwork
from .places import Places
from .roads import WALKING
from .routers import Router
from .travel import Access, checked_cutoff


def access(
    zones: Any,
    sites: Any,
    demand: str | ArrayLike,
    supply: str | ArrayLike | None = None,
    span: float | None = None,
    *,
    minutes: float | None = None,
    decay: Decay | int | str = Decay.GAUSSIAN,
    beta: float | None = None,
    roads: Any = None,
    speed: float = WALKING,
    speed_field: str | None = None,
    direction_field: str | None = None,
    times: Any = None,
    id_field: str | None = None,
    site_id_field: str | None = None,
    warn: WarningCallback | None = None,
    progress: ProgressCallback | None = None,
    mode: TravelMode | int | str = TravelMode.AS_GIVEN,
    cutoff: float | None = None,
    groups: str | Sequence[str] | Mapping[str, ArrayLike] = (),
) -> Access:
    """The nearest site, coverage, and supply per person by the two-step floating catchment area.

    Each site's supply is shared among all who reach it, weighted by distance decay, and each zone
    adds up its shares. People go in a straight line, along `roads`, or by a table of `times`.

    zones, sites: GeoDataFrames in one projected CRS, or `Zones`, `Points` or (n, 2) arrays, which
        are in metres. A site stands at its centroid. So does a zone, except that in a straight
        line its people lie evenly over it.
    demand, supply: a column's name, or a value for each row. `Zones` and `Points` have the one
        column "values". A row with NaN is left out. With no supply, each site counts 1.
    span: the metres at which a site's weight halves, whatever the units of the CRS.
    minutes: the span as a travel time instead. With neither, it is 15 minutes by road or by table;
        and in a straight line, a round distance within which 80% of the demand has a site.
    decay, beta: the distance decay function and its exponent, as for a `Neighbourhood`.
    cutoff: a journey longer than this has no weight. It is in the span's unit, metres or minutes,
        and limits neither the search for the nearest site nor the coverage.
    groups: further counts for the coverage, such as children: columns of the zones, or a dict of
        values by name. The demand comes first, under its column's name or as "demand".
    roads: a GeoDataFrame of lines that share a vertex wherever they join.
    mode: "walking", "cycling" or "driving" reads the roads' classes, access tags, one-way streets
        and speed limits from OpenStreetMap's or Geofabrik's columns. By default every line is used.
    speed: in km/h, for every road that has none in the column `speed_field`. With a mode, it is the
        walker's or the cyclist's speed, or a car's in a layer without classes; and left at 5, it
        stands for 5, 15 and 30.
    direction_field: the roads' column for one-way streets. Both columns may hold OpenStreetMap's
        values, such as "30 mph" and "yes".
    times: a DataFrame or a dict of three columns: the origin's id, the destination's id and the
        minutes. A pair that is absent or NaN is out of reach. A zone that is the origin of no row
        is left out.
    id_field, site_id_field: the columns that have those ids. The second is by default the first.
    warn: takes each warning, in place of Python's `warnings.warn`.
    progress: called with the fraction done; returning True raises Cancelled.

    The numbers are the dialog's if the CRS is true to area. Otherwise the dialog first reprojects
    the layers, which shifts the demand points a little.

    Two villages share a clinic of 7 doctors, and a third lies too far away:

    >>> from isopleth.core import access
    >>> villages, clinic = [(0, 0), (3000, 0), (9000, 0)], [(1000, 0)]
    >>> found = access(
    ...     villages, clinic, [100, 40, 25], [7], 2500, decay="circular", warn=print
    ... )  # doctest: +ELLIPSIS
    Some zones, with a total population of 25, reach no site, so ... is 0: row 2. ...
    >>> found.per_person.tolist(), found.unserved_demand
    ([0.05, 0.05, 0.0], 25.0)
    >>> found.nearest_cost.tolist(), found.coverage_at_span[0].beyond
    ([1000.0, 2000.0, 8000.0], 25.0)
    """
    report, mode = Progress(progress), checked_option(TravelMode, mode)
    with collected_notices(warn) as notices:
        zone_table, site_table = (
            _table(zones, "`zones`", notices),
            _table(sites, "`sites`", notices),
        )
        check_same_crs(zone_table.crs, site_table.crs, "The zones and the sites")
        if is_frame(roads):
            check_same_crs(zone_table.crs, roads.crs, "The zones and the roads")
            roads = RoadNetwork.of_frame(roads, speed, speed_field, direction_field, mode)
        router = _router(roads, times)
        spans = _spans(span, minutes, router)
        people = _amounts(zone_table, demand, "demand")
        offered = _amounts(site_table, supply, "supply")
        if site_id_field is None and id_field is not None and id_field in site_table.columns:
            site_id_field = id_field
        origins = Places.of(zone_table, ~np.isnan(people), id_field, report.part(0.0, 0.03))
        targets = Places.of(site_table, ~np.isnan(offered), site_id_field, report.part(0.03, 0.05))
        for given, places in (zones, origins), (sites, targets):
            # Whoever makes a table has told of its gaps.
            if given is not places.table:
                _warn_of_unused_rows(places, notices)
        catchments = Catchments(
            zones=origins,
            demand=people[origins.rows],
            sites=targets,
            supply=offered[targets.rows],
            georeference=Georeference.of_layer(zones),
            notices=notices,
            groups=_groups(origins, demand, groups, notices),
            cutoff=checked_cutoff(cutoff),
        )
        return catchments.access(spans, decay, beta, router, report.part(0.05, 1.0))


def _table(layer: Any, title: str, notices: Notices) -> Table:
    """As `Table.of`, which this extends to `Points` and to (n, 2) coordinates."""
    if isinstance(layer, (list, tuple, np.ndarray)):
        layer = Points(as_floats(layer, "coordinates"), np.ones(len(layer)))
    if not isinstance(layer, Points):
        return Table.of(layer, title, notices)
    count = len(layer.values)
    placed = {POINTS: Placed(Paths.of_points(layer.coordinates), np.arange(count))}
    return Table(
        count, title, partial(describe_rows, range(count)), {"values": layer.values}, placed
    )


def _router(roads: Any, times: Any) -> Router | None:
    if roads is not None and times is not None:
        raise InputError("Give either `roads` or `times`, not both.")
    if roads is not None and not isinstance(roads, RoadNetwork):
        raise InputError(
            f"`roads` must be a GeoDataFrame of lines, not {type(roads).__name__}. For `Roads`, "
            "use `Travel.by_road` and its `access`."
        )
    if times is None:
        return roads
    return times if isinstance(times, TravelTimes) else TravelTimes(times)


def _spans(metres: float | None, minutes: float | None, router: Router | None) -> Spans | None:
    if metres is not None and minutes is not None:
        raise InputError("Give either `span` or `minutes`, not both.")
    if minutes is not None and router is None:
        raise InputError("`minutes` needs `roads` or `times`. In a straight line, give a `span`.")
    if metres is not None and isinstance(router, TravelTimes):
        raise InputError("`span` is a distance, but `times` has minutes. Give `minutes` instead.")
    span = metres if minutes is None else minutes
    if span is None:
        return None
    given = as_floats(span, "spans")
    if given.ndim:
        raise InputError(f"There must be one span, not {given.tolist()}.")
    return Spans([float(given)], in_minutes=minutes is not None)


def _amounts(table: Table, given: Any, name: str) -> Floats:
    amounts = np.ones(table.length) if given is None else table.numbers(given, name)
    if len(negative := np.flatnonzero(amounts < 0)):
        raise InputError(f"The {name} is negative in {table.describe(negative)}.", negative)
    return amounts


def _groups(zones: Places, demand: Any, given: Any, notices: Notices) -> dict[str, Floats]:
    """The demand and each further group, by name, in the zones that are in use."""
    table, first = zones.table, str(demand) if is_name(demand) else "demand"
    given = [given] if is_name(given) else given
    columns = given if isinstance(given, Mapping) else {name: name for name in given}
    groups = {first: _amounts(table, demand, "demand")[zones.rows]}
    for name, column in columns.items():
        counts = _amounts(table, column, f'group "{name}"')
        used = counts[zones.rows]
        if not np.array_equal(groups.setdefault(str(name), used), used, equal_nan=True):
            raise InputError(f'The name "{name}" is that of the demand. Rename the group.')
        if len(blank := np.flatnonzero(np.isnan(used))):
            message = Wording(
                "Zones with no value in {field} are left out of that group's coverage: {features}.",
                field=Names([str(name)]),
                features=zones.describe(blank),
            )
            notices.warn("group-without-value", message, [str(name)], zones.rows[blank])
        if len(lost := np.setdiff1d(np.flatnonzero(counts > 0), zones.rows)):
            message = Wording(
                "A count of {count} in {field} is left out of the coverage, because its zones have "
                "no geometry or no value for {parameter}: {features}.",
                count=Count(total_of(counts[lost])),
                field=Names([str(name)]),
                parameter=Parameter("demand"),
                features=table.describe(lost),
            )
            notices.warn("group-without-demand", message, [str(name)], lost)
    return {name: np.nan_to_num(counts) for name, counts in groups.items()}


def _warn_of_unused_rows(places: Places, notices: Notices) -> None:
    table = places.table
    if len(unused := np.setdiff1d(np.arange(table.length), places.rows)):
        message = (
            f"In {table.title}, rows with no value or no geometry are left out: "
            f"{table.describe(unused)}."
        )
        notices.warn("missing-values", message, features=unused)

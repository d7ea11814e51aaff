"""Two dates' counts, compared on the same targets and as a surface of growth."""

from __future__ import annotations

from dataclasses import dataclass, field
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..ancillary import AncillaryLayers
from ..geometry import Table
from ..gridding import Grid, GridOptions
from ..potential import Georeference
from ..support import (
    Count,
    Floats,
    InputError,
    Mask,
    Notice,
    Notices,
    Progress,
    ProgressCallback,
    WarningCallback,
    Wording,
    collected_notices,
    total_of,
)
from .dates import Census, CountsAtDate, projected_polygons
from .differences import change_columns, shared_error
from .growth import GrowthSurface, growth_surface


@dataclass(frozen=True, eq=False)
class Change:
    """What `change` returns.

    columns: a value for each target, by name: `old`, `new`, `change`, the bounds `change_lo` and
        `change_hi` of its 90% interval, `change_pct` and `annual_pct`.
    on_other_land: the targets that the two dates do not cover alike. Their change is NaN.
    surface: if it was asked for, the `percentages` of growth on a `grid`, at a `span` in metres.
    notices: the assumptions and warnings of the run.

    >>> from isopleth.core import Zones, change
    >>> zones = Zones.from_rings([[[(0, 0), (4, 0), (4, 1), (0, 1)]]], [0])
    >>> change(zones, zones, [800], [1000]).is_clear.tolist()
    [True]
    """

    columns: dict[str, Floats]
    on_other_land: Mask
    surface: GrowthSurface | None = None
    notices: list[Notice] = field(default_factory=list)

    @property
    def is_clear(self) -> Mask:
        """Whether the interval leaves out 0."""
        return _is_clear(self.columns)


def change(
    old: Any,
    new: Any,
    old_counts: str | ArrayLike,
    new_counts: str | ArrayLike,
    targets: Any = None,
    *,
    old_margins: str | ArrayLike | None = None,
    new_margins: str | ArrayLike | None = None,
    years: float | None = None,
    grid: Any = None,
    ancillary: AncillaryLayers | tuple[AncillaryLayers, AncillaryLayers] | None = None,
    surface: bool = False,
    span: float | None = None,
    warn: WarningCallback | None = None,
    progress: ProgressCallback | None = None,
) -> Change:
    """Two dates' counts on the same targets, and their difference with a 90% interval.

    old, new: GeoDataFrames or `Zones`, in one projected CRS that is true to area.
    old_counts, new_counts: each a column's name, or a value for each row. NaN is missing.
    targets: the polygons to compare in. By default, the new zones.
    old_margins, new_margins: a survey's margins of error, which widen the interval.
    years: the time between the dates, for `annual_pct` and for the surface.
    grid, ancillary: as for `dasymetric`, by which a date is brought onto other zones than its
        own. Either may be a pair, for the old date and the new.
    surface: also map growth without zones, as the ratio of the two dates' potentials.
    span: that surface's, in metres. By default it suits the zones.
    warn: takes each warning, in place of Python's `warnings.warn`.
    progress: called with the fraction done; returning True raises Cancelled.

    >>> from isopleth.core import Zones, change
    >>> west, east = [(0, 0), (2, 0), (2, 1), (0, 1)], [(2, 0), (4, 0), (4, 1), (2, 1)]
    >>> wards = Zones.from_rings([[west], [east]], [300, 500])
    >>> county = Zones.from_rings([[[(0, 0), (4, 0), (4, 1), (0, 1)]]], [1000])
    >>> change(wards, county, "values", "values").columns["change_pct"].tolist()
    [25.0]
    """
    report, are_new_zones = Progress(progress), targets is None
    given = [each for each in (years, span) if each is not None]
    if not all(isinstance(each, Real) and 0 < each < np.inf for each in given):
        raise InputError("`years` and `span` must be numbers above zero.")
    with collected_notices(warn) as notices:
        (old_grid, new_grid), (old_layers, new_layers) = _pair(grid), _pair(ancillary)
        old_table, new_table = Table.of(old, "`old`", notices), Table.of(new, "`new`", notices)
        earlier = Census.of(old_table, old_counts, old_margins, old_grid, old_layers, notices)
        later = Census.of(new_table, new_counts, new_margins, new_grid, new_layers, notices)
        targets = new_table if are_new_zones else Table.of(targets, "`targets`", notices)
        for table in old_table, targets:
            table.check_crs(new_table)

        middle = 0.85 if are_new_zones else 0.45
        before = earlier.on(targets, are_new_zones, notices, report.part(0.0, middle))
        after = later.on(targets, are_new_zones, notices, report.part(middle, 0.85))
        are_both_interpolated = before.is_interpolated and after.is_interpolated
        if surface or are_both_interpolated:
            zones = earlier.projected_zones_of(new_table), later.projected_zones_of(new_table)
        shared = np.zeros(targets.length)
        if are_both_interpolated:
            polygons, rows = projected_polygons(targets, new_table)
            shared[rows] = shared_error(*zones, polygons, Grid.covering(zones[1]))
        columns, on_other_land = change_columns(before, after, years, shared)
        _warn_of_other_land(notices, targets, on_other_land, before if are_new_zones else None)

        growth = None
        if surface:
            growth = growth_surface(
                *zones,
                land=new_table.projected_zones,
                are_zones_alike=old_table.has_zones_of(new_table),
                years=years,
                span=span,
                options=GridOptions.of(new_grid, new_table.crs),
                georeference=Georeference.of_layer(new),
                notices=notices,
                progress=report.part(0.88, 1.0),
            )
        notices.inform("change-in-total", _summary(columns))
        report(1.0)
    return Change(columns, on_other_land, growth, list(notices))


def _pair(given: Any) -> tuple[Any, Any]:
    return given if isinstance(given, tuple) else (given, given)


def _is_clear(columns: dict[str, Floats]) -> Mask:
    return (columns["change_lo"] > 0) | (columns["change_hi"] < 0)


def _warn_of_other_land(
    notices: Notices, targets: Table, on_other_land: Mask, before: CountsAtDate | None
) -> None:
    """`before` is given if the targets are the new zones, and so stand for all the land."""
    apart = np.flatnonzero(on_other_land)
    if len(apart):
        message = Wording(
            "The two dates do not cover the same land, or lack a count, in some targets. So that "
            "this does not pass for growth, their change is NULL: {features}.",
            features=targets.describe(apart),
        )
        notices.warn("dates-cover-other-land", message, features=apart)
    if before is not None and before.unallocated is not None and before.unallocated >= 1:
        message = Wording(
            "The earlier zones cover land that the later ones do not. The {count} that are put "
            "there are not compared.",
            count=Count(before.unallocated),
        )
        notices.warn("earlier-count-not-compared", message)


def _summary(columns: dict[str, Floats]) -> Wording:
    changes, is_clear = columns["change"], _is_clear(columns)
    is_compared = ~np.isnan(changes)
    return Wording(
        "The {compared} targets that are compared go from {old} to {new}. {rises} clearly rise, "
        "and {falls} clearly fall.",
        compared=Count(is_compared.sum()),
        old=Count(total_of(columns["old"][is_compared])),
        new=Count(total_of(columns["new"][is_compared])),
        rises=Count((is_clear & (changes > 0)).sum()),
        falls=Count((is_clear & (changes < 0)).sum()),
    )

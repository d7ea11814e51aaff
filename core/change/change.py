"""Two dates' counts, compared on the same targets and as a surface of growth."""

from __future__ import annotations

from dataclasses import dataclass, field
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..ancillary import AncillaryLayers
from ..geometry import Table
from ..gridding import GridOptions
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
from .comparison import Comparison, compared
from .dates import Census
from .growth import GrowthSurface, annual_growth, growth_surface


@dataclass(frozen=True, eq=False)
class Change:
    """What `change` returns.

    columns: a value for each target, by name: `old`, `new`, `change`, the bounds `change_lo` and
        `change_hi` of its 90% interval, `change_pct`, `annual_pct` and `clear`. That is 1 for a
        rise and -1 for a fall that are clear at a false discovery rate of 10%, and otherwise 0.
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
        """Whether the column `clear` shows a rise or a fall."""
        return np.abs(self.columns["clear"]) > 0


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

    Where the zones differ, both dates are fitted together, since each tells where people live
    within the other's zones. Strong local change is then drawn toward that of its surroundings.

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

        found = compared(earlier, later, targets, notices, report.part(0.0, 0.88))
        columns, on_other_land = _columns(found, years), found.on_other_land
        on_map = total_of(earlier.counts[old_table.placed])
        uncompared = on_map - total_of(found.old) if are_new_zones else 0.0
        _warn_of_other_land(notices, targets, on_other_land, uncompared)

        growth = None
        if surface:
            growth = growth_surface(
                earlier.projected_zones_of(new_table),
                later.projected_zones_of(new_table),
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


def _columns(found: Comparison, years: float | None) -> dict[str, Floats]:
    changes, lower, upper, clear = found.differences
    ratios = found.ratios
    return {
        "old": found.old,
        "new": found.new,
        "change": changes,
        "change_lo": lower,
        "change_hi": upper,
        "change_pct": 100 * (ratios - 1),
        "annual_pct": annual_growth(ratios, years) if years else np.full(len(ratios), np.nan),
        "clear": clear,
    }


def _warn_of_other_land(
    notices: Notices, targets: Table, on_other_land: Mask, uncompared: float
) -> None:
    """`uncompared` is the earlier count beyond the later zones, if those are the targets."""
    apart = np.flatnonzero(on_other_land)
    if len(apart):
        message = Wording(
            "In some targets, the two dates' zones cover different land, or a count is missing. A "
            "difference there would not be real change, so their change is NULL: {features}.",
            features=targets.describe(apart),
        )
        notices.warn("dates-cover-other-land", message, features=apart)
    if uncompared >= 1:
        message = Wording(
            "The earlier zones cover land that the later ones do not. The count estimated for that "
            "land, {count}, is left out of the comparison.",
            count=Count(uncompared),
        )
        notices.warn("earlier-count-not-compared", message)


def _summary(columns: dict[str, Floats]) -> Wording:
    is_compared = ~np.isnan(columns["change"])
    return Wording(
        "Summed over the targets compared ({compared}), the count goes from {old} to {new}. It "
        "clearly rises in {rises} of them, and clearly falls in {falls}.",
        compared=Count(is_compared.sum()),
        old=Count(total_of(columns["old"][is_compared])),
        new=Count(total_of(columns["new"][is_compared])),
        rises=Count((columns["clear"] > 0).sum()),
        falls=Count((columns["clear"] < 0).sum()),
    )

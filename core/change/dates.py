"""One date's counts, brought onto the targets."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..ancillary import AncillaryLayers
from ..geometry import POLYGONS, Table, Zones, is_name, no_overlap
from ..reaggregation import Fields, Method, gridded_layers, interpolate
from ..support import Count, Floats, Integers, Notices, Progress, Wording, divide, sum_by, total_of

ALIKE = 1e-3
"""Zones that match but for this share are the same, drawn with other rounding."""


@dataclass(frozen=True, eq=False)
class CountsAtDate:
    """One date's count in each target, which may be this much `below` or `above` the estimate.

    margins: the survey's own, which is 0 if there is none.
    covered: the share of the target that lies in zones; NaN if one of those has no count.
    spilled: if the targets are the new zones, the count that was allocated outside them all, by
        each target's share of its source. It may really lie in the target.
    unallocated: the count that lies in no target; None if the targets are the date's own zones.
    """

    counts: Floats
    below: Floats
    above: Floats
    margins: Floats
    covered: Floats
    spilled: Floats
    unallocated: float | None = None

    @property
    def is_interpolated(self) -> bool:
        """Whether the counts came from other zones than the targets."""
        return self.unallocated is not None

    def widened(self, factor: float) -> CountsAtDate:
        """Its interval, but not to below 0."""
        below = np.minimum(factor * self.below, self.counts)
        return replace(self, below=below, above=factor * self.above)


@dataclass(frozen=True, eq=False)
class Census:
    """One date's zones, with a count for each row, and its margin of error or 0."""

    table: Table
    field: str
    counts: Floats
    margins: Floats
    grid: Any
    ancillary: AncillaryLayers | None

    @classmethod
    def of(
        cls,
        table: Table,
        field: Any,
        margin: Any,
        grid: Any,
        ancillary: AncillaryLayers | None,
        notices: Notices,
    ) -> Census:
        """The field and the margin are columns of the table, by name or as values."""
        name, margin_name = (
            str(given) if is_name(given) else usual
            for given, usual in ((field, "count"), (margin, "margin"))
        )
        given = {} if margin is None else {margin_name: margin}
        fields = Fields.of(table, {name: field}, (), given, (), None, None)
        fields.check(table, allow_negative=False, may_be_none=False)
        counts = fields.counts[name]
        margins = fields.margins.get(margin_name, np.zeros(len(counts)))
        lacking = np.flatnonzero(np.isnan(margins) & ~np.isnan(counts))
        if len(lacking):
            message = Wording(
                "Counts with no margin in {field} are taken as exact: {features}.",
                field=f'"{margin_name}"',
                features=table.describe(lacking),
            )
            notices.warn("missing-margins", message, [margin_name], lacking)
        return cls(table, name, counts, margins, grid, ancillary)

    def on(
        self, targets: Table, are_new_zones: bool, notices: Notices, progress: Progress
    ) -> CountsAtDate:
        """As it is, if the targets are its own zones; or else by the dasymetric estimate."""
        table, counts = self.table, self.counts
        # Equal coordinates in two CRSs are not the same zones.
        if table is targets or (
            table.has_zones_of(targets) and table.has_zones_of(targets.in_crs_of(table))
        ):
            if len(missing := table.placed[np.isnan(counts[table.placed])]):
                message = Wording(
                    "There is no value in {field} for {features}, so their change is unknown.",
                    field=f'"{self.field}"',
                    features=table.describe(missing),
                )
                notices.warn("features-without-value", message, [self.field], missing)
            zeros, covered = np.zeros((2, len(counts)))
            covered[table.placed] = np.where(np.isnan(counts[table.placed]), np.nan, 1.0)
            return CountsAtDate(counts, zeros, zeros, self.margins, covered, zeros)
        layers = gridded_layers(
            table, self.grid, self.ancillary, None, (), notices, progress.part(0.0, 0.25)
        )
        fields = Fields.of(table, {self.field: counts}, (), (), (), None, None)
        moved = interpolate(
            sources=table,
            targets=targets.in_crs_of(table),
            fields=fields,
            method=Method.BEST_ESTIMATE,
            layers=layers,
            weight_layer=None,
            must_be_alike=True,
            notices=notices,
            progress=progress.part(0.25, 1.0),
        )
        count = moved.counts(are_whole=False, with_intervals=True, progress=progress)[self.field]
        message = Wording(
            "Of {total} in {layer}, {inside} are inside the targets.",
            total=Count(total_of(counts)),
            layer=table.title,
            inside=Count(count.inside[0]),
        )
        notices.inform("count-in-targets", message)
        crosswalk, (lower, upper) = moved.crosswalk(), count.bounds or (count.values, count.values)
        source, target, share = crosswalk["source"], crosswalk["target"], crosswalk["share"]
        inside = sum_by(source, share, len(counts))
        beyond = np.nan_to_num(counts[source]) * share * (divide(1.0, inside) - 1).clip(0)[source]
        lacks_count = moved.average(~np.isnan(counts) * 1.0) < 1 - ALIKE
        estimate = CountsAtDate(
            counts=count.values,
            below=count.values - lower,
            above=upper - count.values,
            margins=moved.margins(np.nan_to_num(self.margins), self.field),
            covered=np.where(lacks_count, np.nan, moved.covered),
            spilled=sum_by(target, beyond * are_new_zones, len(count.values)),
            unallocated=count.unallocated,
        )
        return _exact_sums_if_nested(estimate, counts, source, target, share)

    def projected_zones_of(self, main: Table) -> Zones:
        """Those that have a count, with it, in the CRS of the other table's grids."""
        zones, rows = projected_polygons(self.table, main)
        known = np.flatnonzero(~np.isnan(self.counts[rows]))
        if not len(known):
            raise no_overlap(self.table.title)
        return zones.select(known).with_values(self.counts[rows][known])


def projected_polygons(table: Table, main: Table) -> tuple[Zones, Integers]:
    """A table's polygons that lie near the other's, in the CRS of its grids; and their rows."""
    if table is main:
        return main.projected_zones, main.placed
    polygons = table.in_crs_of(main, projected=True).by_kind.get(POLYGONS)
    if polygons is None:
        raise no_overlap(table.title)
    return polygons


def _exact_sums_if_nested(
    date: CountsAtDate, counts: Floats, source: Integers, target: Integers, share: Floats
) -> CountsAtDate:
    """If every target is made of whole sources, they are just added up."""
    is_whole, count = share > 1 - ALIKE, len(date.counts)
    has_whole = np.bincount(target[is_whole], minlength=count) > 0
    if not (is_whole | (share < ALIKE)).all() or (date.covered[~has_whole] > ALIKE).any():
        return date
    sums = sum_by(target[is_whole], np.nan_to_num(counts[source[is_whole]]), count)
    # A sliver of a populous source can hold many people, so the estimate stays unless that source
    # is wholly in another target.
    is_lost = ~is_whole & ~np.isin(source, source[is_whole])
    if (counts[source] * share > np.maximum(ALIKE * sums[target], 0.5))[is_lost].any():
        return date
    zeros, sums = np.zeros(count), np.where(has_whole & ~np.isnan(date.counts), sums, np.nan)
    return replace(date, counts=sums, below=zeros, above=zeros, spilled=zeros)

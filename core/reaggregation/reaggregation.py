"""Areal interpolation of a table, from one set of zones to another."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..ancillary import (
    AncillaryLayers,
    Covariate,
    Raster,
)
from ..dasymetry import Dasymetric
from ..gridding import Grid, GridOptions
from ..support import (
    Floats,
    Notice,
    Progress,
    ProgressCallback,
    WarningCallback,
    checked_option,
    collected_notices,
)
from .interpolation import (
    Inside,
    InterpolatedCount,
    Interpolation,
    Percentage,
    gridded_layers,
    interpolate,
)
from .splitting import Method
from .table_arguments import (
    Columns,
    Fields,
    estimates_of_margins,
    tables_of,
    weight_layer_of,
)
from .target_columns import PERCENT, Column, Family, named_apart
from .target_weights import TargetWeights


@dataclass(frozen=True, eq=False)
class Reaggregated:
    """What `reaggregate` returns.

    columns: a value for each target, by name: the counts, each with its `_lo` and `_hi`; the
        averages; the margins; the categories, each with its `_share`; `median`; and `covered`, the
        share of the target that lies in a source. Last come each count's `_pct`, `_pct_moe`,
        `_pct_lo` and `_pct_hi`. A target that touches no source has NaN, or None.
    unallocated: how much of each count lies in no target.
    inside: how much of each lies in some target, counting overlaps once; and its 90% interval.
    learned: what was learned from the covariates, if there were any.
    guide: the count whose surface all others followed, if they did.
    crosswalk: `source`, `target` and `share` for each piece, if asked for. Rows count from 0.
    margins_of: the count or the average that each margin was combined with; empty for none.
    notices: the assumptions and warnings of the run.
    percent_of: the denominator of the percentages, if there are any.
    counts_inside: each count, and that denominator, in the union of the targets. Each has a
        `value`, the `lower` and `upper` bounds of its 90% interval, and a `margin` of error or NaN.
    percentages_inside: the same for each count's percentage, under the count's name.

    >>> from isopleth.core import Zones, reaggregate
    >>> county = Zones.from_rings([[[(0, 0), (4, 0), (4, 1), (0, 1)]]], [800])
    >>> ward = Zones.from_rings([[[(0, 0), (1, 0), (1, 1), (0, 1)]]], [0])
    >>> moved = reaggregate(county, ward, "values", "area weighting")
    >>> moved.inside["values"][0], moved.unallocated
    (200.0, {'values': 600.0})
    """

    columns: dict[str, Floats]
    unallocated: dict[str, float]
    inside: dict[str, tuple[float, float, float]]
    learned: Dasymetric | None
    guide: str | None
    crosswalk: dict[str, Floats] | None
    _families: list[Family] = field(repr=False)
    margins_of: dict[str, str] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
    percent_of: str | None = None
    counts_inside: dict[str, Inside] = field(default_factory=dict)
    percentages_inside: dict[str, Inside] = field(default_factory=dict)
    _denominator: list[Family] = field(default_factory=list, repr=False)

    def _typed_columns(self, taken: Iterable[str]) -> list[Column]:
        """The columns with their types, under names that are not among these."""
        return named_apart(self._families, taken)

    def _parts_of(self, name: str, is_last: bool = False) -> dict[str, Floats]:
        """A field's columns by suffix, with its margin as `_moe`, whatever names they were given.

        A field may be both a count and an average, and then the average `is_last`.
        """
        families = self._families[::-1] if is_last else self._families + self._denominator
        first, *others = next(each for each in families if each[0][0] == name)
        margins = [each[0] for each in families if self.margins_of.get(each[0][0]) == name]
        parts = {"": first[2], **{suffix: values for suffix, _, values in others}}
        return {**parts, "_moe": margins[0][2]} if margins else parts


def reaggregate(
    sources: Any,
    targets: Any,
    counts: Columns = (),
    method: Method | int | str = Method.BEST_ESTIMATE,
    *,
    averages: Columns = (),
    average_weight: str | None = None,
    margins: Columns = (),
    margins_of: Mapping[str, str] | None = None,
    categories: Columns = (),
    bins: Columns = (),
    bin_edges: ArrayLike | None = None,
    guide: str | None = None,
    grid: Grid | GridOptions | float | None = None,
    ancillary: AncillaryLayers | None = None,
    weights: Raster | ArrayLike | None = None,
    covariates: Sequence[Covariate] = (),
    weight_layer: Any = None,
    weight_field: str | ArrayLike | None = None,
    whole_numbers: bool = False,
    intervals: bool = False,
    crosswalk: bool = False,
    allow_negative: bool = False,
    warn: WarningCallback | None = None,
    progress: ProgressCallback | None = None,
    target_field: str | ArrayLike | None = None,
    similar_targets: bool = False,
    percent_of: str | None = None,
    buffer: float | None = None,
    keep_totals: bool = False,
) -> Reaggregated:
    """Each target's share of the sources' counts. `targets.assign(**result.columns)` adds them.

    sources, targets: GeoDataFrames or `Zones`, in one projected CRS that is true to area.
    counts: totals to share out, as names of columns or as a dict of values. NaN is missing.
        `Zones` have the one column "values". One that is named like a margin is taken as one.
    method: what a count follows within its source.
    averages: rates or averages, which are weighted by the count `average_weight`, or by area.
    margins: a survey's margins of error. Each moves as that of its own count or average, which
        `margins_of` names; or else its own name, as TOTAL_M names TOTAL_E; or else their order.
    categories: labels, of which the leading one is found.
    bins: counts by rising class, from which the column `median` is found. `bin_edges` has each
        one's lower edge, and the top one's upper edge if it has one.
    guide: the count whose surface all others follow, so that parts stay within their whole.
    grid, ancillary, weights, covariates: the cells for a surface, or their size, and the layers
        that shape it, as for `dasymetric`.
    weight_layer: points, lines or polygons for the counts to follow exactly, with no surface. Each
        counts for its `weight_field`; or with none, for its points, its length or its area.
    target_field: a related count that is known for the targets, such as dwellings or an earlier
        census. Each source is shared among its targets in proportion to it.
    similar_targets: the targets are census units that were drawn to hold similar numbers of people.
    percent_of: a count or a column, of which every other count is also given as a percentage.
    buffer: metres around each target, which may then be a frame's points or lines too.
    keep_totals: give the whole of each source to the targets that touch it.
    whole_numbers: round the counts, so that totals still add up.
    intervals: add a 90% interval to each count. It includes the error of its margin, if it has one.
    crosswalk: give all counts the same shares, and return those.
    allow_negative: take negative counts for real, and not for codes.
    warn: takes each warning, in place of Python's `warnings.warn`.
    progress: called with the fraction done; returning True raises Cancelled.

    >>> from isopleth.core import Zones, reaggregate
    >>> county = Zones.from_rings([[[(0, 0), (4, 0), (4, 1), (0, 1)]]], [800])
    >>> west, east = [(0, 0), (1, 0), (1, 1), (0, 1)], [(1, 0), (7, 0), (7, 1), (1, 1)]
    >>> wards = Zones.from_rings([[west], [east]], [0, 0])
    >>> moved = reaggregate(county, wards, {"people": [800]}, "area weighting")
    >>> moved.columns["people"].tolist(), moved.columns["covered"].tolist()
    ([200.0, 600.0], [1.0, 0.5])
    """
    method, report = checked_option(Method, method), Progress(progress)
    laying = 0.2 if weights is not None or getattr(ancillary, "_are_given", False) else 0.0
    with collected_notices(warn) as notices:
        sources, targets = tables_of(sources, targets, buffer, notices)
        layer = weight_layer_of(sources, weight_layer, weight_field, notices)
        fields = Fields.of(sources, counts, averages, margins, categories, average_weight, guide)
        fields = fields.with_margins_apart(sources, percent_of)
        fields = fields.with_whole(sources, percent_of, notices).with_bins(sources, bins, bin_edges)
        fields.check(sources, allow_negative, may_be_none=crosswalk)
        owners = estimates_of_margins(fields, margins_of, list(sources.columns), notices)
        known = TargetWeights.of(targets, target_field, similar_targets)
        layers = gridded_layers(
            sources, grid, ancillary, weights, covariates, notices, report.part(0.0, laying)
        )
        shared_by = 0.85 if intervals else 0.95
        counted_by = (1 + shared_by) / 2 if fields.whole else 1.0
        moved = interpolate(
            sources,
            targets,
            fields,
            method,
            layers,
            layer,
            crosswalk,
            notices,
            report.part(laying, shared_by),
            known,
            keeps_totals=keep_totals,
        )
        moved.table.warn_of_uncovered(moved.cut.covered)
        counted = moved.counts(whole_numbers, intervals, owners, report.part(shared_by, counted_by))
        percentages, of_union = moved.percentages(intervals, owners, report.part(counted_by, 1.0))
        families = list(_columns(moved, counted, percentages, owners, whole_numbers, intervals))
        moved.table.suggest_keeping_totals(moved.shared)
        report(1.0)
    chosen = {name: each for name, each in counted.items() if name in fields.as_counts}
    return Reaggregated(
        columns={name: values for name, _, values in named_apart(families, [])},
        unallocated={name: each.unallocated for name, each in chosen.items()},
        inside={name: each.inside[:3] for name, each in chosen.items()},
        learned=moved.shared.learned,
        guide=moved.shared.guide,
        crosswalk=moved.crosswalk() if crosswalk else None,
        _families=families,
        margins_of=owners,
        notices=list(notices),
        percent_of=fields.whole or None,
        counts_inside={name: each.inside for name, each in counted.items()},
        percentages_inside=of_union,
        _denominator=[
            [(name, float, each.values), *_bounds("", each.bounds)]
            for name, each in counted.items()
            if name not in chosen
        ],
    )


def _columns(
    moved: Interpolation,
    counted: dict[str, InterpolatedCount],
    percentages: dict[str, Percentage],
    owners: dict[str, str],
    are_whole: bool,
    with_intervals: bool,
) -> Iterator[Family]:
    """In the result's order. `owners` has each margin's estimate."""
    fields = moved.fields
    for name in fields.as_counts:
        if name not in counted:
            # A margin has no bounds, but scripts may expect their columns beside any count.
            values = moved.margins(fields.margins[name], owners[name])
            empty = np.full((2, len(values)), np.nan) if with_intervals else None
            yield [(name, float, values), *_bounds("", empty)]
            continue
        count = counted[name]
        family = [(name, int if are_whole else float, count.values), *_bounds("", count.bounds)]
        if name in percentages:
            values, margins, bounds = percentages[name]
            family += [(PERCENT, float, values)]
            family += [] if margins is None else [(f"{PERCENT}_moe", float, margins)]
            family += _bounds(PERCENT, bounds)
        yield family
    for name, rates in fields.averages.items():
        yield [(name, float, moved.average(rates))]
    for name, owner in owners.items():
        if name in fields.as_margins:
            yield [(name, float, moved.margins(fields.margins[name], owner))]
    yield from map(moved.leading, fields.categories)
    if fields.classes is not None:
        yield [("median", float, moved.medians(fields.classes))]
    yield [("covered", float, moved.cut.covered)]


def _bounds(stem: str, bounds: Floats | None) -> Family:
    pairs = zip(("_lo", "_hi"), () if bounds is None else bounds)
    return [(stem + suffix, float, values) for suffix, values in pairs]

"""A table moved from one set of zones to another."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..dasymetry import Covariate, Dasymetric, checked_covariates
from ..gridding import Grid, warn_of_even_weights, warn_of_overlaps
from ..support import (
    Floats,
    InputError,
    Integers,
    Notice,
    Notices,
    Progress,
    ProgressCallback,
    WarningCallback,
    Wording,
    checked_option,
    collected_notices,
    divide,
)
from .apportionment import Apportioned, Apportionment
from .bins import Bins
from .intersection import Intersection, WeightLayer, intersect
from .intervals import Rehearsal
from .margins import margins_of_means, margins_of_sums, paired_margins
from .pieces import PixelWeights
from .splitting import Method
from .table_arguments import (
    Columns,
    Fields,
    grid_for,
    raster_of,
    tables_of,
    weight_layer_of,
)
from .target_columns import Column, Family, TargetColumns, named_apart


@dataclass(frozen=True, eq=False)
class Reaggregated:
    """What `reaggregate` returns.

    columns: a value for each target, by name: the counts, each with its `_lo` and `_hi`; the
        averages; the margins; the categories, each with its `_share`; `median`; and `covered`, the
        share of the target that lies in a source. One that touches no source has NaN, or None.
    unallocated: how much of each count lies in no target.
    inside: how much of each lies in some target, counting overlaps once; and its 90% interval.
    learned: what was learned from the covariates, if there were any.
    guide: the count whose surface all others followed, if they did.
    crosswalk: `source`, `target` and `share` for each piece, if asked for. Rows count from 0.
    notices: the assumptions and warnings of the run.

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
    notices: list[Notice]
    _families: list[Family] = field(repr=False)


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
    grid: Grid | None = None,
    weights: ArrayLike | PixelWeights | None = None,
    covariates: Sequence[Covariate] = (),
    weight_layer: Any = None,
    weight_field: str | ArrayLike | None = None,
    whole_numbers: bool = False,
    intervals: bool = False,
    crosswalk: bool = False,
    allow_negative: bool = False,
    warn: WarningCallback | None = None,
    progress: ProgressCallback | None = None,
) -> Reaggregated:
    """Each target's share of the sources' counts. `targets.assign(**result.columns)` adds them.

    sources, targets: GeoDataFrames or `Zones`, in one projected CRS that is true to area.
    counts: totals to share out, as names of columns or as a dict of values. NaN is missing.
        `Zones` have the one column "values".
    method: what a count follows within its source.
    averages: levels, which are averaged by the count `average_weight`, or by area.
    margins: a survey's margins of error. Each moves as that of its own count or average, which
        `margins_of` names; or else its own name, as TOTAL_M names TOTAL_E; or else their order.
    categories: labels, of which the leading one is found.
    bins: counts by rising class, from which the column `median` is found. `bin_edges` has each
        one's lower edge, and the top one's upper edge if it has one.
    guide: the count whose surface all others follow, so that parts stay within their whole.
    grid: the cells for a surface. `weights` and `covariates` lie on it, as for `dasymetric`.
    weight_layer: points, lines or polygons for the counts to follow exactly, with no surface. Each
        counts for its `weight_field`; or with none, for its points, its length or its area.
    whole_numbers: round the counts, so that totals still add up.
    intervals: add a 90% interval to each count.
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
    report = Progress(progress)
    with collected_notices(warn) as notices:
        method = checked_option(Method, method)
        sources, targets = tables_of(sources, targets, notices)
        layer = weight_layer_of(sources, weight_layer, weight_field, notices)
        zones, placed = (sources.projection or sources).zones, sources.placed
        grid = grid_for(zones, grid, is_needed=weights is not None or bool(covariates))
        covariates, raster = checked_covariates(covariates, grid), raster_of(weights, grid)
        fields = Fields.of(sources, counts, averages, margins, categories, average_weight, guide)
        fields = fields.with_bins(sources, bins)
        classes = None
        if fields.bins or bin_edges is not None:
            classes = Bins.of([] if bin_edges is None else bin_edges, len(fields.bins))
        owners = _estimates_of_margins(fields, margins_of, notices)
        fields.check(sources, allow_negative, may_be_none=crosswalk)

        has_homes = any(each.homes for each in covariates)
        # Learning from other layers takes far longer than cutting.
        cutting, weighing = (0.1, 0.2) if covariates else (0.45, 0.55)
        cut = intersect(sources, targets, layer, grid, report.part(0.0, cutting), has_homes)
        overlay = cut.overlay
        if isinstance(weights, PixelWeights):
            overlay = weights.within(overlay, report.part(cutting, weighing))
        table = TargetColumns(sources, targets, overlay, notices)
        _warn_of_sources(table, cut, raster, layer)
        for name, values in (
            *fields.split.items(),
            *fields.averages.items(),
            *fields.margins.items(),
        ):
            table.warn_of_missing(name, values)

        def describe(chosen: Integers) -> str:
            return str(sources.describe(placed[chosen]))

        rule = Apportionment(
            zones, overlay, method, raster, cut.weights, covariates, describe, notices
        )
        in_zones = {name: values[placed] for name, values in fields.split.items()}
        shared = rule.of(in_zones, fields.guide, crosswalk, report.part(weighing, 0.95))

        _warn_of_no_room(table, shared, in_zones, raster)
        sums = table.sums(fields.counts, shared, whole_numbers)
        leading = in_zones.get(shared.leader, np.zeros(len(zones)))
        rehearsal = Rehearsal.of(zones, leading, shared.masses, shared.finer_masses)
        families, inside = [], {}
        for name, values in fields.counts.items():
            report()
            doubt = table.doubt(values, shared.amounts[name], rehearsal)
            inside[name] = table.inside(values, sums[name], doubt)
            bounds = table.bounds(name, sums[name].values, doubt) if intervals else []
            families.append([(name, int if whole_numbers else float, sums[name].values), *bounds])
        families += _other_columns(fields, owners, table, shared)
        if classes is not None:
            families.append([("median", float, _medians(fields, classes, table, shared))])
        families.append([("covered", float, cut.covered)])
        report(1.0)
        is_guided = shared.is_alike and rule.is_smooth and len(fields.split) > 1
        return Reaggregated(
            columns={name: values for name, _, values in named_apart(families, [])},
            unallocated={name: each.unallocated for name, each in sums.items()},
            inside=inside,
            learned=shared.learned,
            guide=shared.leader if is_guided and shared.leader else None,
            crosswalk=overlay.crosswalk(shared.shares, placed) if crosswalk else None,
            notices=list(notices),
            _families=families,
        )


def _estimates_of_margins(
    fields: Fields, given: Mapping[str, str] | None, notices: Notices
) -> dict[str, str]:
    """Empty for a margin that has none."""
    estimates = [*fields.counts, *fields.averages]
    if given is not None:
        if not set(given.values()) <= {"", *estimates} or set(given) != set(fields.margins):
            raise InputError("`margins_of` must give each margin one of the counts or averages.")
        return dict(given)
    pairs = paired_margins(list(fields.margins), estimates)
    for margin, pair in pairs.items():
        if pair.estimate and not pair.is_by_name and len(estimates) > 1:
            notices.warn(
                "margin-paired-by-order",
                f'By their order, "{margin}" is the margin of "{pair.estimate}". See `margins_of`.',
            )
    return {margin: pair.estimate for margin, pair in pairs.items()}


def _other_columns(
    fields: Fields, owners: dict[str, str], table: TargetColumns, shared: Apportioned
) -> Iterator[Family]:
    """The averages, the margins and the categories."""
    overlay, placed = table.overlay, table.sources.placed
    people = shared.amounts.get(fields.weight or shared.leader, overlay.areas)
    weights = people if fields.weight else overlay.areas
    for name, levels in fields.averages.items():
        yield [(name, float, overlay.average(levels[placed], weights))]
    for name, owner in owners.items():
        margins = fields.margins[name][placed]
        if owner in fields.counts:
            counts = fields.counts[owner][placed]
            moved = margins_of_sums(
                overlay, margins, _shares_of(owner, fields, table, shared), counts
            )
        elif owner:
            moved = margins_of_means(overlay, margins, fields.averages[owner][placed], weights)
        else:
            moved = margins_of_sums(overlay, margins, shared.shares, None)
        yield [(name, float, moved)]
    for name, labels in fields.categories.items():
        yield table.leading(name, labels, people)


def _shares_of(name: str, fields: Fields, table: TargetColumns, shared: Apportioned) -> Floats:
    """Each piece's share of this count. Where that is 0, or is signed, the leader's serves."""
    counts = fields.split[name][table.sources.placed]
    own = counts[table.overlay.sources]
    if (counts < 0).any():
        return np.where(np.isnan(own), np.nan, shared.shares)
    return np.where(own == 0, shared.shares, divide(shared.amounts[name], own, np.nan))


def _medians(fields: Fields, bins: Bins, table: TargetColumns, shared: Apportioned) -> Floats:
    overlay, shares = table.overlay, _shares_of(fields.binned, fields, table, shared)
    in_pieces = (each[table.sources.placed][overlay.sources] for each in fields.bins.values())
    medians, is_open = bins.medians(np.array([overlay.gather(each * shares) for each in in_pieces]))
    bins.warn_of_open_top(is_open, table.targets.describe, table.notices)
    return medians


def typed_columns(result: Reaggregated, taken: Iterable[str]) -> list[Column]:
    """The result's columns with their types, under names that are not among these."""
    return named_apart(result._families, taken)


def _warn_of_no_room(
    table: TargetColumns, shared: Apportioned, counts: dict[str, Floats], raster: Floats | None
) -> None:
    """Name the counted sources that the covariates rule out altogether."""
    if shared.learned is None:
        return
    overlay = table.overlay
    is_ruled_out = overlay.masses(np.nan_to_num(shared.learned.weights)) == 0
    is_ruled_out &= (np.nan_to_num(counts[shared.leader]) > 0) & (overlay.masses(raster) > 0)
    if is_ruled_out.any():
        message = Wording(
            "Some zones with a count hold only water, or classes of weight 0, and get even "
            "weights: {features}.",
            features=table.sources.describe(table.sources.placed[is_ruled_out]),
        )
        table.notices.warn("zones-without-habitable-land", message)


def _warn_of_sources(
    table: TargetColumns, cut: Intersection, raster: Floats | None, layer: WeightLayer | None
) -> None:
    """Name the sources that overlap, and those that have no weight."""
    describe, placed, overlay = table.sources.describe, table.sources.placed, table.overlay
    overlapping, in_pieces = cut.overlapping_sources, cut.weights
    warn_of_overlaps(table.notices, placed[overlapping], describe)
    if layer and in_pieces is not None and len(bare := placed[overlay.source_sums(in_pieces) == 0]):
        message = Wording(
            "{layer} has no weight in some sources, which are split by the chosen method "
            "instead: {features}.",
            layer=layer.table.title,
            features=describe(bare),
        )
        table.notices.warn("sources-without-weight", message, features=bare)
    if layer and len(cut.grazed_sources):
        message = Wording(
            "Most of the weight in some sources comes from slivers of {layer} along their "
            "borders. A sliver is no weight, so they go by the rest, or else by area: {features}.",
            layer=layer.table.title,
            features=describe(placed[cut.grazed_sources]),
        )
        table.notices.warn("sliver-weights", message, features=placed[cut.grazed_sources])
    warn_of_even_weights(table.notices, placed[overlay.masses(raster) == 0], describe)

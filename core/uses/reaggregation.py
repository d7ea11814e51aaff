"""A table moved from one set of zones to another."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol, Union, runtime_checkable

import numpy as np
from numpy.typing import ArrayLike

from ..dasymetry import Covariate, Dasymetric, checked_covariates
from ..geometry import Table, check_same_crs, is_name
from ..gridding import Grid, check_on_grid
from ..support import Floats, InputError, Progress, ProgressCallback, Wording, checked_option
from . import notices
from .apportionment import Apportionment
from .intersection import WeightLayer, intersect
from .intervals import Rehearsal
from .pieces import Overlay
from .splitting import Method
from .target_columns import Column, Family, TargetColumns, named_apart

Columns = Union[str, Iterable[str], Mapping[str, ArrayLike]]
_CORE = Path(__file__).parents[1]


@runtime_checkable
class PixelWeights(Protocol):
    """A raster with pixels of its own, which need not be the grid's cells."""

    @property
    def on_grid(self) -> Floats | None:
        """Each cell's weight, unless all are alike."""

    def within(self, overlay: Overlay, progress: Progress) -> Overlay:
        """The overlay with each piece weighed by the pixels."""


@dataclass(frozen=True, eq=False)
class Reaggregated:
    """What `reaggregate` returns.

    columns: a value for each target, by name: the counts, each with its `_lo` and `_hi`; the
        averages; the margins; the categories, each with its `_share`; and `covered`, the share of
        the target that lies in a source. A target that touches no source has NaN, or None.
    unallocated: how much of each count lies in no target.
    inside: how much of each lies in some target, counting overlaps once; and its 90% interval.
    learned: what was learned from the covariates, if there were any.
    guide: the count whose surface all others followed, if they did.
    crosswalk: `source`, `target` and `share` for each piece, if asked for. Rows count from 0.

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


def reaggregate(
    sources: Any,
    targets: Any,
    counts: Columns = (),
    method: Method | int | str = Method.BEST_ESTIMATE,
    *,
    averages: Columns = (),
    average_weight: str | None = None,
    margins: Columns = (),
    categories: Columns = (),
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
    warn: Callable[[str], None] | None = None,
    progress: ProgressCallback | None = None,
) -> Reaggregated:
    """Each target's share of the sources' counts. `targets.assign(**result.columns)` adds them.

    sources, targets: GeoDataFrames or `Zones`, in one projected CRS that is true to area.
    counts: totals to share out, as names of columns or as a dict of values. NaN is missing.
        `Zones` have the one column "values".
    method: what a count follows within its source.
    averages: levels, which are averaged by the count `average_weight`, or by area.
    margins: a survey's margins of error. categories: labels, of which the leading one is found.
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
    warn, report = warn or _warn_caller, Progress(progress)
    method = checked_option(Method, method)
    is_ours = isinstance(sources, Table)
    sources, targets = Table.of(sources, "`sources`", warn), Table.of(targets, "`targets`", warn)
    check_same_crs(sources.crs, targets.crs, "The sources and the targets")
    layer = _weight_layer(sources, weight_layer, weight_field, warn)
    zones, placed = (sources.projection or sources).zones, sources.placed
    if len(placed) < sources.length and not is_ours:
        rows = sources.describe(np.setdiff1d(np.arange(sources.length), placed))
        warn(f"Some sources have no polygon, so their counts lie in no target: {rows}.")
    if grid is not None and not isinstance(grid, Grid):
        raise InputError("`grid` must be a Grid, such as Grid.covering(zones, cell_size).")
    if grid is None and (weights is not None or covariates):
        raise InputError("Give the `grid` that the weights or the covariates lie on.")
    grid = grid or Grid.covering(zones)
    check_on_grid(zones, grid)
    covariates = checked_covariates(covariates, grid)
    raster = _raster(weights, grid)

    moved, levels, errors = (_numbers(sources, each) for each in (counts, averages, margins))
    labels = {name: sources.labels(given, name) for name, given in _by_name(categories).items()}
    if not (moved or levels or errors or labels or crosswalk):
        raise InputError("There is nothing to move. Name some columns in `counts`.")
    steering = _by_name([name for name in (average_weight, guide) if name])
    split = {**moved, **_numbers(sources, {k: v for k, v in steering.items() if k not in moved})}
    average_weight, guide = str(average_weight or ""), str(guide or "")
    unsigned = {name: split[name] for name in (steering if allow_negative else split)}
    for name, values in (*unsigned.items(), *errors.items()):
        _refuse_negative(sources, name, values)
    for name in (name for name, values in split.items() if np.isnan(values[placed]).all()):
        raise InputError(f'There is no value in "{name}" for any source that has a polygon.')

    cut = intersect(
        sources, targets, layer, grid, report.part(0.0, 0.45), any(c.homes for c in covariates)
    )
    overlay = cut.overlay
    if isinstance(weights, PixelWeights):
        overlay = weights.within(overlay, report.part(0.45, 0.55))
    table = TargetColumns(sources, targets, overlay, warn)
    _warn_of_sources(table, cut.overlapping_sources, raster, layer, cut.weights)
    for name, values in (*split.items(), *levels.items(), *errors.items()):
        table.warn_of_missing(name, values)

    apportionment = Apportionment(
        *(zones, overlay, method, raster, cut.weights, covariates),
        describe=lambda chosen: sources.describe(placed[chosen]),
        warn=warn,
    )
    in_zones = {name: values[placed] for name, values in split.items()}
    shared = apportionment.of(in_zones, guide, crosswalk, report.part(0.55, 0.95))
    sums = table.sums(moved, shared, whole_numbers)
    kind: type = int if whole_numbers else float
    families = [[(name, kind, sums[name].values)] for name in moved]
    rehearsal = Rehearsal.of(
        zones, in_zones.get(shared.leader, np.zeros(len(zones))), shared.masses
    )
    inside = {}
    for family, (name, values) in zip(families, moved.items()):
        report()
        doubt = table.doubt(values, shared.amounts[name], rehearsal)
        inside[name] = table.inside(values, sums[name], doubt)
        family += table.bounds(name, sums[name].values, doubt) if intervals else []
    people = shared.amounts.get(average_weight or shared.leader, overlay.areas)
    by = people if average_weight else overlay.areas
    families += [[(name, float, overlay.average(levels[name][placed], by))] for name in levels]
    families += [[(n, float, overlay.margins(errors[n][placed], shared.shares))] for n in errors]
    families += [table.leading(name, labels[name], people) for name in labels]
    families.append([("covered", float, cut.covered)])
    report(1.0)
    is_guided = shared.is_alike and apportionment.is_smooth and len(split) > 1
    return Reaggregated(
        columns={name: values for name, _, values in named_apart(families, [])},
        unallocated={name: each.unallocated for name, each in sums.items()},
        inside=inside,
        learned=shared.learned,
        guide=shared.leader if is_guided and shared.leader else None,
        crosswalk=overlay.crosswalk(shared.shares, placed) if crosswalk else None,
        _families=families,
    )


def typed_columns(result: Reaggregated, taken: Iterable[str]) -> list[Column]:
    """The result's columns with their types, under names that are not among these."""
    return named_apart(result._families, taken)


def _warn_caller(message: str) -> None:
    """The warning names the first line outside the core."""
    frame, level = sys._getframe(), 1
    while frame.f_back and Path(frame.f_code.co_filename).is_relative_to(_CORE):
        frame, level = frame.f_back, level + 1
    warnings.warn(str(message), stacklevel=level)


def _by_name(given: Any) -> dict[str, Any]:
    if isinstance(given, Mapping):
        return {str(name): values for name, values in given.items()}
    names = [given] if is_name(given) else [] if given is None else list(given)
    if not all(map(is_name, names)):
        raise InputError('Give names of columns, or values under a name, as in {"people": values}.')
    return {str(name): name for name in names}


def _numbers(table: Table, given: Columns) -> dict[str, Floats]:
    return {name: table.numbers(values, name) for name, values in _by_name(given).items()}


def _refuse_negative(table: Table, name: str, values: Floats) -> None:
    rows = np.flatnonzero(values < 0)
    if len(rows):
        raise InputError(
            f'"{name}" is negative, for example {values[rows[0]]:.12g}, in {table.describe(rows)}. '
            "Replace a code for no data by NaN. Counts that are truly signed need "
            "`allow_negative`, and cannot be a guide, a weight or a margin.",
            rows,
        )


def _raster(weights: ArrayLike | PixelWeights | None, grid: Grid) -> Floats | None:
    if isinstance(weights, PixelWeights):
        return weights.on_grid
    if weights is None:
        return None
    raster = grid.checked_raster(weights, "weights")
    if (raster < 0).any() or np.isinf(raster).any():
        raise InputError("The weights must be finite and not negative.")
    return np.nan_to_num(raster)


def _weight_layer(
    sources: Table, layer: Any, given: str | ArrayLike | None, warn: Callable[[str], None]
) -> WeightLayer | None:
    if layer is None:
        if given is not None:
            raise InputError("`weight_field` is a column of `weight_layer`, which is not set.")
        return None
    table = Table.of(layer, "`weight_layer`", warn)
    check_same_crs(sources.crs, table.crs, "The sources and the layer of weights")
    if given is None:
        if len(table.by_kind) > 1:
            message = Wording(
                "{layer} mixes points, lines or polygons, so numbers, lengths and areas are added "
                "up. Choose a field of weights.",
                layer=table.title,
            )
            warn(message)
        return WeightLayer(table, None)
    name = str(given) if is_name(given) else "weight_field"
    amounts = table.numbers(given, name)
    _refuse_negative(table, name, amounts)
    if np.isnan(amounts).any():
        rows = table.describe(np.flatnonzero(np.isnan(amounts)))
        warn(f'Rows with no value in "{name}" have no weight: {rows}.')
    return WeightLayer(table, amounts)


def _warn_of_sources(
    table: TargetColumns,
    overlapping: Floats,
    raster: Floats | None,
    layer: WeightLayer | None,
    in_pieces: Floats | None,
) -> None:
    """Name the sources that overlap, and those that have no weight."""
    describe, placed, overlay = table.sources.describe, table.sources.placed, table.overlay
    if len(overlapping):
        table.warn(notices.of_overlaps(describe(placed[overlapping])))
    if layer and in_pieces is not None and len(bare := placed[overlay.source_sums(in_pieces) == 0]):
        message = Wording(
            "{layer} has no weight in some sources, which are split by the chosen method "
            "instead: {features}.",
            layer=layer.table.title,
            features=describe(bare),
        )
        table.warn(message)
    if len(bare := placed[overlay.masses(raster) == 0]):
        table.warn(notices.of_even_weights("`weights`", describe(bare)))

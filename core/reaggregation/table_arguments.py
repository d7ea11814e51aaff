"""The arguments of `reaggregate`, as a notebook gives them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Table, Zones, check_same_crs, is_name
from ..gridding import Grid, check_on_grid
from ..support import Floats, InputError, Notices, Wording
from .intersection import WeightLayer
from .pieces import PixelWeights

Columns = Union[str, Iterable[str], Mapping[str, ArrayLike]]


@dataclass(frozen=True)
class Fields:
    """The columns that are moved. `split` has the counts, and the `weight` and `guide` too.

    If there are `bins`, it also has their total, as `binned`.
    """

    counts: dict[str, Floats]
    averages: dict[str, Floats]
    margins: dict[str, Floats]
    categories: dict[str, list[Any]]
    split: dict[str, Floats]
    weight: str
    guide: str
    bins: dict[str, Floats] = field(default_factory=dict)
    binned: str = ""

    @classmethod
    def of(
        cls,
        table: Table,
        counts: Columns,
        averages: Columns,
        margins: Columns,
        categories: Columns,
        weight: str | None,
        guide: str | None,
    ) -> Fields:
        """A weight or a guide is one of the counts, or else a column of the table."""
        moved, levels, errors = (_numbers(table, each) for each in (counts, averages, margins))
        labels = {name: table.labels(given, name) for name, given in _by_name(categories).items()}
        further = [name for name in (weight, guide) if name and str(name) not in moved]
        split = {**moved, **_numbers(table, further)}
        return cls(moved, levels, errors, labels, split, str(weight or ""), str(guide or ""))

    def with_bins(self, table: Table, given: Columns) -> Fields:
        """A source that lacks one bin lacks them all, or its median would be biased."""
        bins = _numbers(table, given)
        for name, values in bins.items():
            _refuse_negative(table, name, values)
        if not bins:
            return self
        first, *_, last = *bins, *bins
        name, total = f"{first} + … + {last}", np.sum(list(bins.values()), axis=0)
        return replace(self, bins=bins, binned=name, split={**self.split, name: total})

    def check(self, table: Table, allow_negative: bool, may_be_none: bool) -> None:
        """Raise if there is nothing to move, or a value that cannot be."""
        columns = self.counts, self.averages, self.margins, self.categories, self.bins
        if not (any(columns) or may_be_none):
            raise InputError("There is nothing to move. Name some columns in `counts`.")
        for name, values in self.margins.items():
            _refuse_negative(table, name, values)
        for name, values in self.split.items():
            if not allow_negative or name in (self.weight, self.guide):
                _refuse_negative(table, name, values)
            if np.isnan(values[table.placed]).all():
                raise InputError(f'There is no value in "{name}" for any source with a polygon.')


def tables_of(sources: Any, targets: Any, notices: Notices) -> tuple[Table, Table]:
    """The two layers, which must share their CRS."""
    first, second = Table.of(sources, "`sources`", notices), Table.of(targets, "`targets`", notices)
    check_same_crs(first.crs, second.crs, "The sources and the targets")
    # Whoever makes a table has told of its gaps.
    if len(first.zones) < first.length and first is not sources:
        rows = first.describe(np.setdiff1d(np.arange(first.length), first.placed))
        message = f"Some sources have no polygon, so their counts lie in no target: {rows}."
        notices.warn("count-without-geometry", message)
    return first, second


def grid_for(zones: Zones, grid: object, is_needed: bool) -> Grid:
    """The given grid, which must cover the zones; or one that suits them."""
    if grid is None:
        if is_needed:
            raise InputError("Give the `grid` that the weights or the covariates lie on.")
        return Grid.covering(zones)
    if not isinstance(grid, Grid):
        raise InputError("`grid` must be a Grid, such as Grid.covering(zones, cell_size).")
    check_on_grid(zones, grid)
    return grid


def _by_name(given: Any) -> dict[str, Any]:
    """Each column's name or values, under the name that the result is to have."""
    if isinstance(given, Mapping):
        return {str(name): values for name, values in given.items()}
    names = [given] if is_name(given) else [] if given is None else list(given)
    if not all(map(is_name, names)):
        raise InputError('Give names of columns, or values under a name, as in {"people": values}.')
    return {str(name): name for name in names}


def _numbers(table: Table, given: Columns) -> dict[str, Floats]:
    """These columns' values, by name."""
    return {name: table.numbers(values, name) for name, values in _by_name(given).items()}


def _refuse_negative(table: Table, name: str, values: Floats) -> None:
    """Raise if any is below zero."""
    rows = np.flatnonzero(values < 0)
    if len(rows):
        raise InputError(
            f'"{name}" is negative, for example {values[rows[0]]:.12g}, in {table.describe(rows)}. '
            "Replace a code for no data by NaN. Counts that are truly signed need "
            "`allow_negative`, and cannot be a guide, a weight or a margin.",
            rows,
        )


def raster_of(weights: ArrayLike | PixelWeights | None, grid: Grid) -> Floats | None:
    """The weights on the grid, with 0 for no data."""
    if isinstance(weights, PixelWeights):
        return weights.on(grid)
    if weights is None:
        return None
    raster = grid.checked_raster(weights, "weights")
    if (raster < 0).any() or np.isinf(raster).any():
        raise InputError("The weights must be finite and not negative.")
    return np.nan_to_num(raster)


def weight_layer_of(
    sources: Table, layer: Any, given: str | ArrayLike | None, notices: Notices
) -> WeightLayer | None:
    """The layer of weights with its amounts, if there is one."""
    if layer is None:
        if given is not None:
            raise InputError("`weight_field` is a column of `weight_layer`, which is not set.")
        return None
    table = Table.of(layer, "`weight_layer`", notices)
    check_same_crs(sources.crs, table.crs, "The sources and the layer of weights")
    if given is None:
        if len(table.by_kind) > 1:
            message = Wording(
                "{layer} mixes points, lines or polygons, so numbers, lengths and areas are added "
                "up. Choose a field of weights.",
                layer=table.title,
            )
            notices.warn("mixed-weight-geometries", message)
        return WeightLayer(table, None)
    name = str(given) if is_name(given) else "weight_field"
    amounts = table.numbers(given, name)
    _refuse_negative(table, name, amounts)
    if np.isnan(amounts).any():
        rows = table.describe(np.flatnonzero(np.isnan(amounts)))
        notices.warn(
            "missing-values", f'Rows with no value in "{name}" have no weight: {rows}.', [name]
        )
    return WeightLayer(table, amounts)

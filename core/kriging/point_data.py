"""Exact values at points, as the cells in which the kriged field is known."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry import Points
from ..gridding import Allocation, Grid
from ..pycnophylaxis import Shares
from ..support import (
    MOST_NAMED,
    Count,
    Floats,
    InputError,
    Integers,
    Mask,
    Notices,
    Parameter,
    Wording,
    listing,
    sum_by,
)

# A relative difference that a field of single precision can make.
ROUNDING = 1e-6
_NOWHERE = -1


@dataclass(frozen=True)
class KnownCells:
    """Positions among an allocation's labelled cells, in rising order, and the field there."""

    positions: Integers
    values: Floats

    @classmethod
    def none(cls) -> KnownCells:
        """For a run without points."""
        return cls(np.zeros(0, dtype=np.int64), np.zeros(0))

    def where(self, chosen: Mask) -> KnownCells:
        """Only these."""
        return KnownCells(self.positions[chosen], self.values[chosen])


def known_cells(
    points: Points,
    allocation: Allocation,
    areas: Floats | None,
    shares: Shares,
    limits: tuple[float, Floats | float],
    notices: Notices,
) -> KnownCells:
    """The field that gives each cell the mean of its points.

    areas: a raster that turns a point's density into its cell's count, or None for a level.
    shares: these hold the counts of the zones with no cell's centre, which are part of a density.
    limits: the least and the most that a cell of the result may hold.
    """
    positions = _positions(points, allocation)
    is_used = positions != _NOWHERE
    if not is_used.any():
        message = Wording(
            "{parameter} does not overlap any zone with a value. Check that both have the right "
            "CRS.",
            parameter=Parameter("points"),
        )
        raise InputError(message)
    _warn_of_outsiders(notices, np.flatnonzero(~is_used))
    labelled = allocation.labelled
    if areas is not None:
        is_weightless = is_used & (labelled.weights[positions] == 0)
        _warn_of_weightless(notices, np.flatnonzero(is_weightless & (points.values != 0)))
        is_used &= ~is_weightless

    used = np.flatnonzero(is_used)
    cells, (least, most) = labelled.indices[positions[used]], limits
    place = np.divmod(cells, allocation.grid.columns)
    amounts = points.values[used] * (1.0 if areas is None else areas[place])
    _check_limits(used, amounts, least, np.broadcast_to(most, allocation.grid.shape)[place])
    known, cell_of_point, counts = np.unique(
        positions[used], return_inverse=True, return_counts=True
    )
    means = sum_by(cell_of_point, amounts, len(known)) / counts
    differs = ~np.isclose(amounts, means[cell_of_point], rtol=ROUNDING, atol=0)
    _warn_of_averaged(notices, used[np.isin(cell_of_point, cell_of_point[differs])])
    if areas is None:
        return KnownCells(known, means)

    deposited = sum_by(allocation.deposits.indices, shares.deposited, allocation.grid.size)
    on_top = deposited[labelled.indices[known]]
    own = means - on_top
    if len(short := used[(own < least - ROUNDING * on_top)[cell_of_point]]):
        message = Wording(
            "Some points share their cell with a zone that is smaller than a cell, and whose count "
            "exceeds what the point's value allows: {features}. Use a smaller cell size, or remove "
            "those points.",
            features=_describe(short),
        )
        raise InputError(message, points=short)
    return KnownCells(known, own.clip(min=least) / labelled.weights[known])


def _check_limits(points: Integers, amounts: Floats, least: float, most: Floats) -> None:
    if len(low := points[amounts < least]):
        message = Wording(
            "Some points have negative values: {features}. To allow them, use the linear scale and "
            "turn on {parameter}.",
            features=_describe(low),
            parameter=Parameter("allow_negative"),
        )
        raise InputError(message, points=low)
    if len(high := points[amounts > most + ROUNDING * np.abs(most)]):
        message = Wording(
            "Some points are above {parameter}: {features}. Raise it, or remove those points.",
            features=_describe(high),
            parameter=Parameter("maximum"),
        )
        raise InputError(message, points=high)


def _positions(points: Points, allocation: Allocation) -> Integers:
    """Each point's position among the labelled cells, unless its cell is in no zone with data."""
    grid, indices = allocation.grid, allocation.labelled.indices
    # The last entry serves the points beyond the grid.
    of_cells = np.full(grid.size + 1, _NOWHERE)
    of_cells[indices] = np.arange(len(indices))
    of_cells[allocation.blank] = _NOWHERE
    return of_cells[_cells(points, grid)]


def _cells(points: Points, grid: Grid) -> Integers:
    column, row = grid.to_cells(points.coordinates)
    is_inside = (column >= 0) & (column <= grid.columns) & (row >= 0) & (row <= grid.rows)
    column, row = column.clip(0, grid.columns - 1), row.clip(0, grid.rows - 1)
    cells = row.astype(np.int64) * grid.columns + column.astype(np.int64)
    return np.where(is_inside, cells, grid.size)


def _describe(points: Integers) -> str:
    first = list(map(str, points[:MOST_NAMED].tolist()))
    return f"point{'s' * (len(points) > 1)} {listing(first, len(points))}"


def _warn_of_outsiders(notices: Notices, points: Integers) -> None:
    if len(points):
        message = Wording(
            "Some points are left out, because the centre of their cell lies in no zone with a "
            "value: {features}.",
            features=_describe(points),
        )
        notices.warn("points-outside-zones", message, features=points)


def _warn_of_weightless(notices: Notices, points: Integers) -> None:
    if len(points):
        message = Wording(
            "Some points are left out, because {parameter} is 0 in their cells, which therefore "
            "stay empty: {features}.",
            parameter=Parameter("weights"),
            features=_describe(points),
        )
        notices.warn("points-without-weight", message, features=points)


def _warn_of_averaged(notices: Notices, points: Integers) -> None:
    if len(points):
        message = Wording(
            "{count} points share a cell with a point of another value, and the cell takes their "
            "mean: {features}. A smaller cell size may separate them.",
            count=Count(len(points)),
            features=_describe(points),
        )
        notices.warn("points-in-one-cell", message, features=points)

"""Points, lines and polygons as what each cell holds of them."""

from __future__ import annotations

import numpy as np

from ..geometry import Zones
from ..support import Floats, Integers, Progress, batches, divide, expand_runs, sparse, sum_by
from .coverage import cover, rasterise_levels
from .grid import Grid

# A line is cut into steps of this many cells at most, and each goes to the cell of its middle.
_STEP = 0.1
_SEGMENTS_AT_A_TIME = 20_000
# Sums of edges leave about 1e-16 in cells that nothing covers.
_ROUNDING = 1e-9


def points_in_cells(points: Floats, grid: Grid) -> Floats:
    """How many of (n, 2) points each cell holds."""
    return _sums(*grid.to_cells(points), np.ones(len(points)), grid)


def length_in_cells(segments: Floats, grid: Grid, progress: Progress) -> Floats:
    """How much of (n, 2, 2) segments each cell holds, in cell sides."""
    tails, heads = (np.column_stack(grid.to_cells(segments[:, end])) for end in (0, 1))
    beside = (np.maximum(tails, heads) >= 0) & (np.minimum(tails, heads) <= grid.shape[::-1])
    tails, runs = tails[beside.all(axis=1)], (heads - tails)[beside.all(axis=1)]
    lengths = np.zeros(grid.shape)
    for batch in batches(len(tails), _SEGMENTS_AT_A_TIME):
        progress()
        tail, run = _clipped(tails[batch], runs[batch], grid)
        length = np.hypot(*run.T)
        steps = np.ceil(length / _STEP).astype(np.int64)
        segment, step = expand_runs(np.zeros_like(steps), steps)
        middles = tail[segment] + run[segment] * ((step + 0.5) / steps[segment])[:, None]
        lengths += _sums(middles[:, 0], middles[:, 1], length[segment] / steps[segment], grid)
    return lengths


def covered_fractions(polygons: Zones, grid: Grid) -> Floats:
    """How much of each cell the polygons cover. Overlaps add up, to at most the whole cell."""
    covered = rasterise_levels(polygons, np.ones(len(polygons)), grid)
    return np.where(covered > 1 - _ROUNDING, 1.0, np.where(covered < _ROUNDING, 0.0, covered))


def class_fractions_of_polygons(
    polygons: Zones, classes: Integers, class_count: int, grid: Grid
) -> sparse.csr_matrix:
    """(flat cells, classes). Where polygons overlap to more than the cell, they share it."""
    polygon, cell, fraction = cover(polygons, grid).cells()
    fraction = divide(fraction, sum_by(cell, fraction, grid.size).clip(min=1)[cell])
    entries = fraction.astype(np.float32), (cell, classes[polygon])
    return sparse.csr_matrix(entries, shape=(grid.size, class_count))


def _clipped(tails: Floats, runs: Floats, grid: Grid) -> tuple[Floats, Floats]:
    """The parts of segments that lie on the grid, by Liang and Barsky's method."""
    safe = np.where(runs == 0, _ROUNDING, runs)
    crossings = np.stack([-tails / safe, (np.array(grid.shape[::-1]) - tails) / safe])
    enters = crossings.min(axis=0).max(axis=1).clip(0, 1)[:, None]
    leaves = crossings.max(axis=0).min(axis=1).clip(0, 1)[:, None]
    return tails + enters * runs, (leaves - enters).clip(min=0) * runs


def _sums(column: Floats, row: Floats, amounts: Floats, grid: Grid) -> Floats:
    inside = (column >= 0) & (column < grid.columns) & (row >= 0) & (row < grid.rows)
    cells = row[inside].astype(np.int64) * grid.columns + column[inside].astype(np.int64)
    return sum_by(cells, amounts[inside], grid.size).reshape(grid.shape)

"""Points, lines and polygons as what each cell holds of them."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..geometry import Zones
from ..support import Floats, Integers, Progress, batches, expand_runs, sparse, sum_by
from .coverage import cover, rasterise_levels
from .grid import Grid
from .tiles import Window, whole_of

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
    whole = whole_of(grid)
    tails, heads = (np.column_stack(whole.to_cells(segments[:, end])) for end in (0, 1))
    enters, leaves = (each[:, None] for each in _on_grid(tails, heads - tails, whole))
    tails, runs = tails + enters * (heads - tails), (leaves - enters).clip(min=0) * (heads - tails)
    if isinstance(grid, Window):
        tails -= grid.left, grid.top
    lengths = np.zeros(grid.shape)
    for batch in batches(len(tails), _SEGMENTS_AT_A_TIME):
        progress()
        tail, run = tails[batch], runs[batch]
        length = np.hypot(*run.T)
        # The steps divide its whole part on the grid, so that they are the same in every window.
        steps = np.ceil(length / _STEP).astype(np.int64)
        enters, leaves = _on_grid(tail, run, grid)
        first, stop = np.floor(enters * steps), np.ceil(leaves * steps)
        segment, step = expand_runs(*(n.astype(np.int64) for n in (first, (stop - first).clip(0))))
        middles = tail[segment] + run[segment] * ((step + 0.5) / steps[segment])[:, None]
        lengths += _sums(middles[:, 0], middles[:, 1], length[segment] / steps[segment], grid)
    return lengths


def covered_fractions(several: Iterable[Zones], grid: Grid) -> Floats:
    """How much of each cell the polygons cover. Overlaps add up, to at most the whole cell."""
    covered = np.zeros(grid.shape)
    for polygons in several:
        covered += rasterise_levels(polygons, np.ones(len(polygons)), grid)
    return np.where(covered > 1 - _ROUNDING, 1.0, np.where(covered < _ROUNDING, 0.0, covered))


def class_fractions_of_polygons(
    several: Iterable[tuple[Zones, Integers]], class_count: int, grid: Grid
) -> sparse.csr_matrix:
    """(flat cells, classes), from polygons with their classes. Those that overlap share a cell."""
    fractions = sparse.csr_matrix((grid.size, class_count))
    for polygons, classes in several:
        polygon, cell, fraction = cover(polygons, grid).cells()
        fractions += sparse.csr_matrix((fraction, (cell, classes[polygon])), fractions.shape)
    sums = fractions @ np.ones(class_count)
    fractions.data /= sums.clip(min=1).repeat(np.diff(fractions.indptr))
    return fractions.astype(np.float32)


def _on_grid(tails: Floats, runs: Floats, grid: Grid) -> tuple[Floats, Floats]:
    """How far along each segment it enters the grid and leaves, by Liang and Barsky's method."""
    safe = np.where(runs == 0, _ROUNDING, runs)
    crossings = np.stack([-tails / safe, (np.array(grid.shape[::-1]) - tails) / safe])
    enters = crossings.min(axis=0).max(axis=1).clip(0, 1)
    return enters, crossings.max(axis=0).min(axis=1).clip(0, 1)


def _sums(column: Floats, row: Floats, amounts: Floats, grid: Grid) -> Floats:
    inside = (column >= 0) & (column < grid.columns) & (row >= 0) & (row < grid.rows)
    cells = row[inside].astype(np.int64) * grid.columns + column[inside].astype(np.int64)
    return sum_by(cells, amounts[inside], grid.size).reshape(grid.shape)

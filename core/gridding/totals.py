"""A raster of counts added up over any zones.

A cell's count belongs to one polygon of the land, so it lies in that polygon's part of the cell.
"""

from __future__ import annotations

import numpy as np

from ..geometry import Zones
from ..support import Floats, Integers, Progress, batches, divide, run_starts, sum_by
from .coverage import WHOLE_CELL, cover
from .grid import Grid
from .labels import OUTSIDE, label_cells
from .row_scan import RowScan

# Fibonacci's lattice of 55 points, which covers a square evenly. The first is the cell's centre.
_POINTS = 55
_OFFSETS = (0.5 + np.outer(np.arange(_POINTS), [1, 34]) / _POINTS) % 1
_CELLS_AT_A_TIME = 20_000


def totals_over(zones: Zones, counts: Floats, grid: Grid, land: Zones | None) -> Floats:
    """Each zone's part of the finite counts. With no `land`, a count fills its whole cell."""
    coverage = cover(zones, grid)
    is_whole = coverage.fractions > WHOLE_CELL
    totals = coverage.select(is_whole).integrate(counts, len(zones))
    zone, cell, share = coverage.select(~is_whole).cells()
    if land is not None:
        owners = _owners_of_cut_cells(land, grid)
        scans = RowScan(zones, grid), RowScan(land, grid)
        cut_twice = np.flatnonzero((owners[cell] != OUTSIDE) & (counts.ravel()[cell] != 0))
        for batch in batches(len(cut_twice), _CELLS_AT_A_TIME):
            chosen = cut_twice[batch]
            here = cell[chosen]
            share[chosen] = _shares(zone[chosen], here, owners[here], grid, *scans)
    return totals + sum_by(zone, counts.ravel()[cell] * share, len(zones))


def _owners_of_cut_cells(land: Zones, grid: Grid) -> Integers:
    """For each flat cell that an outline cuts, the polygon whose count it holds; else OUTSIDE.

    That is the one with the cell's centre, or failing that the one that covers the most.
    """
    coverage = cover(land, grid)
    polygon, cell, fraction = coverage.select(coverage.fractions <= WHOLE_CELL).cells()
    order = np.lexsort((-fraction, cell))
    largest = order[run_starts(cell[order])]
    labels = label_cells(land, grid).zones.ravel()
    owners = np.full(grid.size, OUTSIDE, dtype=np.int32)
    cut = cell[largest]
    owners[cut] = np.where(labels[cut] == OUTSIDE, polygon[largest], labels[cut])
    return owners


def _shares(
    zone: Integers,
    cell: Integers,
    owner: Integers,
    grid: Grid,
    of_zones: RowScan,
    of_land: RowScan,
) -> Floats:
    """How much of its owner's part of each cell lies in the zone, as a share of sample points."""
    row, column = np.divmod(cell, grid.columns)
    corners = np.column_stack([column, row]).astype(float).repeat(_POINTS, axis=0)
    points = corners + np.tile(_OFFSETS, (len(cell), 1))
    owners, progress = owner.repeat(_POINTS), Progress()
    on_land = of_land.contains(owners, points, progress).reshape(-1, _POINTS)
    # An islet can lie between all the points. It then stands at one point of its own.
    for missed in np.flatnonzero(~on_land.any(axis=1)):
        first = slice(missed * _POINTS, missed * _POINTS + 1)
        points[first] = of_land.aim(
            owners[first], corners[first], np.random.default_rng(0), progress
        )
        on_land[missed, 0] = True
    in_zone = of_zones.contains(zone.repeat(_POINTS), points, progress).reshape(-1, _POINTS)
    return divide((on_land & in_zone).sum(axis=1) * 1.0, on_land.sum(axis=1) * 1.0)

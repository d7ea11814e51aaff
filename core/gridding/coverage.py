"""The exact fraction of each cell that each polygon covers.

Edges are split at the grid lines, each fragment adds its signed area to its cell, and a running
sum along the row fills the interior. The cost follows the perimeter.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry import Zones
from ..support import Floats, Integers, expand_runs, pair_keys, run_starts, sum_by
from .grid import Grid

# A fraction this far below the edge heights that were summed for it is rounding error.
_NOISE = 1e-11


@dataclass(frozen=True)
class Coverage:
    """Runs of flat cells along rows, each covered by one zone to the same fraction."""

    zones: Integers
    starts: Integers
    lengths: Integers
    fractions: Floats

    def cells(self) -> tuple[Integers, Integers, Floats]:
        """One (zone, flat cell, fraction) for every cell that a zone overlaps."""
        run, cell = expand_runs(self.starts, self.lengths)
        return self.zones[run], cell, self.fractions[run]

    def integrate(self, raster: Floats, zone_count: int) -> Floats:
        """Each zone's part of a finite raster of amounts per cell."""
        # In order of position, so that the gaps which reduceat also sums add up to one pass.
        order = np.argsort(self.starts, kind="stable")
        starts = self.starts[order]
        limits = np.column_stack([starts, starts + self.lengths[order]]).ravel()
        sums = np.add.reduceat(np.append(raster, 0.0), limits)[0::2]
        return sum_by(self.zones[order], sums * self.fractions[order], zone_count)


def cover(zones: Zones, grid: Grid) -> Coverage:
    """The coverage of the grid by each zone. Parts beyond the grid are ignored."""
    zone, row, x, height = _fragments(zones, grid)
    column = np.minimum(x.astype(np.int64), grid.columns - 1)
    keys = pair_keys(zone, row * grid.columns + column, grid.size)
    order = np.argsort(keys, kind="stable")
    first = run_starts(keys[order])
    keys = keys[order][first]
    own_area = np.add.reduceat((height * (column + 1 - x))[order], first)
    cell_height = np.add.reduceat(height[order], first)

    # Each row of each zone sums to zero; restarting there keeps rounding from carrying over.
    rows = run_starts(keys // grid.columns)
    row_lengths = np.diff(rows, append=len(keys))
    before = np.cumsum(cell_height) - cell_height
    before -= np.repeat(before[rows], row_lengths)
    noise = _NOISE * np.repeat(np.add.reduceat(np.abs(height[order]), first[rows]), row_lengths)
    gaps = np.diff(keys, append=0) - 1
    gaps[rows + row_lengths - 1] = 0

    starts = np.column_stack([keys, keys + 1]).ravel()
    lengths = np.column_stack([np.ones_like(gaps), gaps]).ravel()
    fractions = np.column_stack([before + own_area, before + cell_height]).ravel()
    covered = (lengths > 0) & (fractions > np.repeat(noise, 2))
    zone, cell = np.divmod(starts[covered], grid.size)
    return Coverage(zone, cell, lengths[covered], fractions[covered])


def rasterise_levels(zones: Zones, levels: Floats, grid: Grid) -> Floats:
    """The sum of each zone's level times its coverage, to rounding error, on the whole grid."""
    zone, row, x, height = _fragments(zones, grid)
    column = np.minimum(x.astype(np.int64), grid.columns - 1)
    width, amount = grid.columns + 1, height * levels[zone]
    cell, passed_on = row * width + column, amount * (x - column)
    steps = sum_by(cell, amount - passed_on, grid.rows * width)
    steps += sum_by(cell + 1, passed_on, grid.rows * width)
    return np.cumsum(steps.reshape(grid.rows, width), axis=1)[:, :-1]


def _fragments(zones: Zones, grid: Grid) -> tuple[Integers, Integers, Floats, Floats]:
    """Each fragment's zone, row, middle column and signed height."""
    zone, row, x0, x1, y0, y1 = fragments(zones, grid)
    return zone, row, ((x0 + x1) / 2).clip(0, grid.columns), y1 - y0


def fragments(
    zones: Zones, grid: Grid, shift: float = 0.0
) -> tuple[Integers, Integers, Floats, Floats, Floats, Floats]:
    """Edges cut to lie in one cell each: zone, row, and the ends' columns and rows less `shift`."""
    x, y = (axis - shift for axis in grid.to_cells(zones.vertices))
    following = zones.next_vertices()
    edge, y0, y1, x0, x1 = _cut(y, y[following], x, x[following], grid.rows)
    row = np.floor(np.minimum(y0, y1))
    kept = (y0 != y1) & (row >= 0) & (row < grid.rows)
    edge, row = edge[kept], row[kept].astype(np.int64)
    part, x0, x1, y0, y1 = _cut(x0[kept], x1[kept], y0[kept], y1[kept], grid.columns)
    return zones.vertex_zones()[edge[part]], row[part], x0, x1, y0, y1


def _cut(
    a0: Floats, a1: Floats, b0: Floats, b1: Floats, last_line: int
) -> tuple[Integers, Floats, Floats, Floats, Floats]:
    """Cut segments where coordinate a crosses a whole number from 0 to `last_line`."""
    low = (np.floor(np.minimum(a0, a1)) + 1).clip(0, last_line + 1).astype(np.int64)
    high = (np.ceil(np.maximum(a0, a1)) - 1).clip(-1, last_line).astype(np.int64)
    cuts = np.maximum(high - low + 1, 0)
    segment, step = expand_runs(np.zeros_like(cuts), cuts + 1)
    is_cut = step < cuts[segment]
    cut, nth = segment[is_cut], step[is_cut]
    line = np.where(a1[cut] > a0[cut], low[cut] + nth, high[cut] - nth)
    end_a, end_b = a1[segment], b1[segment]
    end_a[is_cut] = line
    end_b[is_cut] = b0[cut] + (line - a0[cut]) / (a1[cut] - a0[cut]) * (b1[cut] - b0[cut])
    start_a, start_b = np.roll(end_a, 1), np.roll(end_b, 1)
    start_a[step == 0], start_b[step == 0] = a0, b0
    return segment, start_a, end_a, start_b, end_b

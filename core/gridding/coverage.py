"""The exact fraction of each cell that each polygon covers.

Edges are split at the grid lines, each fragment adds its signed area to its cell, and a running
sum along the row fills the interior. The cost follows the perimeter.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..geometry import Paths, Zones, in_batches
from ..support import Floats, Integers, Mask, expand_runs, pair_keys, run_starts, sum_by
from .grid import Grid

# A fraction this far below the edge heights that were summed for it is rounding error.
_NOISE = 1e-11
# Open paths meet only to within the rounding of their coordinates.
_NOISE_OF_PATHS = 1e-8
# A cell that is covered to this fraction is whole, but for rounding error.
WHOLE_CELL = 1 - 1e-12
# Small enough for the processor's cache.
_VERTICES_AT_A_TIME = 50_000


@dataclass(frozen=True)
class Coverage:
    """Runs of flat cells along rows, each covered by one zone to the same fraction."""

    zones: Integers
    starts: Integers
    lengths: Integers
    fractions: Floats

    def select(self, runs: Mask) -> Coverage:
        """Only these runs."""
        return Coverage(
            self.zones[runs], self.starts[runs], self.lengths[runs], self.fractions[runs]
        )

    def cells(self) -> tuple[Integers, Integers, Floats]:
        """One (zone, flat cell, fraction) for every cell that a zone overlaps."""
        run, cell = expand_runs(self.starts, self.lengths)
        return self.zones[run], cell, self.fractions[run]

    def integrate(self, raster: Floats, zone_count: int) -> Floats:
        """Each zone's part of a finite raster of amounts per cell."""
        # In order of position, so that the gaps which reduceat also sums add up to one pass.
        order = np.argsort(self.starts, kind="stable")
        starts = self.starts[order]
        limits = _interleaved(starts, starts + self.lengths[order])
        sums = np.add.reduceat(np.append(raster, 0.0), limits)[0::2]
        return sum_by(self.zones[order], sums * self.fractions[order], zone_count)


class Fragments(NamedTuple):
    """Edges cut to lie in one cell each. x counts columns and y counts rows, southwards."""

    zones: Integers
    rows: Integers
    tail_x: Floats
    head_x: Floats
    tail_y: Floats
    head_y: Floats


def cover(zones: Zones, grid: Grid) -> Coverage:
    """The coverage of the grid by each zone. Parts beyond the grid are ignored."""
    runs = []
    for first, batch in in_batches(zones, _VERTICES_AT_A_TIME):
        zone, *others = _covering_runs(batch, grid)
        runs.append((first + zone, *others))
    return Coverage(*map(np.concatenate, zip(*runs)))


def _covering_runs(zones: Zones, grid: Grid) -> tuple[Integers, Integers, Integers, Floats]:
    zone, row, middle, height = _middles_and_heights(zones, grid)
    column = np.minimum(middle.astype(np.int64), grid.columns - 1)

    # Sum the fragments of each zone in each cell that its outline crosses. A fragment covers the
    # part of its own cell that lies to its east, and its whole height in the cells after that.
    keys = pair_keys(zone, row * grid.columns + column, grid.size)
    order = np.argsort(keys, kind="stable")
    first_fragments = run_starts(keys[order])
    keys = keys[order[first_fragments]]
    own_area = np.add.reduceat((height * (column + 1 - middle))[order], first_fragments)
    cell_height = np.add.reduceat(height[order], first_fragments)

    # Each row of each zone sums to zero; restarting there keeps rounding from carrying over.
    row_starts = run_starts(keys // grid.columns)
    row_lengths = np.diff(row_starts, append=len(keys))
    from_west = np.cumsum(cell_height) - cell_height
    from_west -= np.repeat(from_west[row_starts], row_lengths)
    summed_heights = np.add.reduceat(np.abs(height[order]), first_fragments[row_starts])
    noise = (_NOISE_OF_PATHS if isinstance(zones, Paths) else _NOISE) * np.repeat(
        summed_heights, row_lengths
    )
    cells_to_next = np.diff(keys, append=0) - 1
    cells_to_next[row_starts + row_lengths - 1] = 0

    # Each crossed cell gives two runs: itself, and the cells up to the next crossed one.
    starts = _interleaved(keys, keys + 1)
    lengths = _interleaved(np.ones_like(cells_to_next), cells_to_next)
    fractions = _interleaved(from_west + own_area, from_west + cell_height)
    covered = (lengths > 0) & (fractions > np.repeat(noise, 2))
    run_zones, first_cells = np.divmod(starts[covered], grid.size)
    return run_zones, first_cells, lengths[covered], fractions[covered]


def rasterise_levels(zones: Zones, levels: Floats, grid: Grid) -> Floats:
    """The sum of each zone's level times its coverage, to rounding error, on the whole grid."""
    zone, row, middle, height = _middles_and_heights(zones, grid)
    column = np.minimum(middle.astype(np.int64), grid.columns - 1)
    # A spare column takes what the last one passes on.
    width = grid.columns + 1
    cell = row * width + column
    amount = height * levels[zone]
    passed_on = amount * (middle - column)
    steps = sum_by(cell, amount - passed_on, grid.rows * width)
    steps += sum_by(cell + 1, passed_on, grid.rows * width)
    return np.cumsum(steps.reshape(grid.rows, width), axis=1)[:, :-1]


def fragments(zones: Zones, grid: Grid, shift: float = 0.0) -> Fragments:
    """The edges cut at the grid lines, once `shift` is taken from their columns and rows."""
    x, y = (axis - shift for axis in grid.to_cells(zones.vertices))
    following = zones.next_vertices()
    edge, tail_y, head_y, tail_x, head_x = _cut(y, y[following], x, x[following], grid.rows)
    row = np.floor(np.minimum(tail_y, head_y))
    # A level fragment has no height, and so adds no area.
    kept = (tail_y != head_y) & (row >= 0) & (row < grid.rows)
    edge = edge[kept]
    row = row[kept].astype(np.int64)
    part, tail_x, head_x, tail_y, head_y = _cut(
        tail_x[kept], head_x[kept], tail_y[kept], head_y[kept], grid.columns
    )
    return Fragments(zones.vertex_zones()[edge[part]], row[part], tail_x, head_x, tail_y, head_y)


def _middles_and_heights(zones: Zones, grid: Grid) -> tuple[Integers, Integers, Floats, Floats]:
    """Each fragment's zone, row, middle column and signed height."""
    cut = fragments(zones, grid)
    middles = ((cut.tail_x + cut.head_x) / 2).clip(0, grid.columns)
    return cut.zones, cut.rows, middles, cut.head_y - cut.tail_y


def _cut(
    tail_u: Floats, head_u: Floats, tail_v: Floats, head_v: Floats, last_line: int
) -> tuple[Integers, Floats, Floats, Floats, Floats]:
    """Cut segments where u crosses a whole number from 0 to `last_line`; v is the other axis.

    Returns each part's segment, and then its ends in the order of the arguments.
    """
    low = (np.floor(np.minimum(tail_u, head_u)) + 1).clip(0, last_line + 1)
    high = (np.ceil(np.maximum(tail_u, head_u)) - 1).clip(-1, last_line)
    cut_counts = np.maximum(high - low + 1, 0).astype(np.int64)
    segment = np.arange(len(low), dtype=np.int64).repeat(cut_counts + 1)
    ends = [each.take(segment) for each in (tail_u, head_u, tail_v, head_v)]

    # Each cut ends one part, and starts the next.
    crossing = np.flatnonzero(cut_counts)
    which, lines_passed = expand_runs(np.zeros_like(crossing), cut_counts[crossing])
    cut = crossing[which]
    part = cut + np.arange(len(cut))
    line = np.where(head_u[cut] > tail_u[cut], low[cut] + lines_passed, high[cut] - lines_passed)
    share = (line - tail_u[cut]) / (head_u[cut] - tail_u[cut])
    start_u, end_u, start_v, end_v = ends
    end_u[part] = start_u[part + 1] = line
    end_v[part] = start_v[part + 1] = tail_v[cut] + share * (head_v[cut] - tail_v[cut])
    return segment, start_u, end_u, start_v, end_v


def _interleaved(first: Floats, second: Floats) -> Floats:
    return np.column_stack([first, second]).ravel()

"""Points tested against their zones, or placed in them, by the edges in their row of the grid."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..geometry import Zones, in_batches
from ..support import Floats, Integers, Mask, Progress, expand_runs, pair_keys, run_starts
from .grid import Grid

# Pairs of a line and an edge. Each array of a batch then takes about 16 MB.
_PAIRS_AT_A_TIME = 2_000_000
_VERTICES_AT_A_TIME = 100_000
# An aimed point keeps this share of the zone's width from the outline, to stay in when rounded.
_INSET = 0.05


class RowScan:
    """Edges filed by zone and grid row, to find where a level line crosses a zone's outline.

    x counts columns and y counts rows, southwards.
    """

    def __init__(self, zones: Zones, grid: Grid, progress: Progress | None = None) -> None:
        self._keys_per_zone = grid.rows + 3
        parts = (progress or Progress()).through(list(in_batches(zones, _VERTICES_AT_A_TIME)))
        filed = [self._filed(first, batch, grid) for _, (first, batch) in parts]
        self._keys, self._top, self._bottom, self._slope, self._top_x = map(
            np.concatenate, zip(*filed)
        )

    def _filed(self, first_zone: int, zones: Zones, grid: Grid) -> tuple[Floats, ...]:
        """For each edge in each of its rows: the key, top, bottom, slope, and x at the top."""
        x, y = grid.to_cells(zones.vertices)
        following = zones.next_vertices()
        tail = np.flatnonzero(y != y[following])
        head = following[tail]
        top, bottom = np.minimum(y[tail], y[head]), np.maximum(y[tail], y[head])
        slope = (x[head] - x[tail]) / (y[head] - y[tail])
        # Rounding can put a point just off the grid, so rows from -1 to `rows + 1` have keys.
        first_row = np.floor(top).clip(-1, grid.rows + 2).astype(np.int64)
        stop_row = np.ceil(bottom).clip(-1, grid.rows + 2).astype(np.int64)
        edge, row = expand_runs(first_row, stop_row - first_row)
        keys = self._key(first_zone + zones.vertex_zones()[tail[edge]], row)
        order = np.argsort(keys, kind="stable")
        edge, row = edge[order], row[order]
        top, bottom = np.maximum(top[edge], row), np.minimum(bottom[edge], row + 1)
        top_x = x[tail[edge]] + (top - y[tail[edge]]) * slope[edge]
        return keys[order], top, bottom, slope[edge], top_x

    def contains(self, zone: Integers, points: Floats, progress: Progress) -> Mask:
        """Whether each point is inside its zone: an odd number of edges lie to its west."""
        inside = np.zeros(len(zone), dtype=bool)
        for point, x in self._crossings(zone, points[:, 1], progress):
            to_the_west = np.bincount(point[x < points[point, 0]], minlength=len(zone))
            inside ^= to_the_west % 2 == 1
        return inside

    def aim(
        self, zone: Integers, corner: Floats, generator: np.random.Generator, progress: Progress
    ) -> Floats:
        """A point inside each zone, in the cell at `corner`, or failing that in its row."""
        y = self._draw_lines(zone, corner, generator, progress)
        x = corner[:, 0] + 0.5
        for line, crossing in self._crossings(zone, y, progress):
            point, left, right = _nearest_chords(line, crossing, corner[:, 0])
            share = generator.uniform(_INSET, 1 - _INSET, len(point))
            x[point] = left + (right - left) * share
        return np.column_stack([x, y])

    def _draw_lines(
        self, zone: Integers, corner: Floats, generator: np.random.Generator, progress: Progress
    ) -> Floats:
        """The y of a line that meets each zone's outline within its cell, if any can."""
        column, row = corner.T
        y = self._draw_lines_in_rows(zone, row, generator)
        for line, edge in self._pairs(zone, row, progress):
            top, bottom = self._within_column(edge, column[line])
            in_cell = np.flatnonzero(top < bottom)
            shuffled = in_cell[np.lexsort((generator.random(len(in_cell)), line[in_cell]))]
            drawn = shuffled[run_starts(line[shuffled])]
            y[line[drawn]] = generator.uniform(top[drawn], bottom[drawn])
        return y

    def _within_column(self, edge: Integers, column: Floats) -> tuple[Floats, Floats]:
        """The top and bottom of each edge's part in a column. With none, the top is not less."""
        top, top_x, slope = self._top[edge], self._top_x[edge], self._slope[edge]
        # An upright edge meets the column's sides at infinity, which serves as well.
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            at_west = top + (column - top_x) / slope
            at_east = top + (column + 1 - top_x) / slope
        enters, leaves = np.fmin(at_west, at_east), np.fmax(at_west, at_east)
        return np.maximum(top, enters), np.minimum(self._bottom[edge], leaves)

    def _draw_lines_in_rows(
        self, zone: Integers, row: Floats, generator: np.random.Generator
    ) -> Floats:
        """In each row, the y of a line that meets the zone; the row's middle if none does."""
        first, count = self._edges(zone, row)
        drawn = first + (generator.random(len(zone)) * count).astype(np.int64)
        edge = drawn.clip(max=len(self._keys) - 1)
        height = self._bottom[edge] - self._top[edge]
        y = self._top[edge] + generator.random(len(zone)) * height
        return np.where(count > 0, y, row + 0.5)

    def _key(self, zone: Integers, row: Integers) -> Integers:
        return pair_keys(zone, row + 1, self._keys_per_zone)

    def _edges(self, zone: Integers, y: Floats) -> tuple[Integers, Integers]:
        """The first of each zone's edges in the row of each y, and their number."""
        keys = self._key(zone, np.floor(y).astype(np.int64))
        first = np.searchsorted(self._keys, keys)
        return first, np.searchsorted(self._keys, keys, side="right") - first

    def _pairs(
        self, zone: Integers, y: Floats, progress: Progress
    ) -> Iterator[tuple[Integers, Integers]]:
        """In batches of whole lines: the line, and each of its zone's edges in its row."""
        first, count = self._edges(zone, y)
        starts = run_starts(np.cumsum(count) // _PAIRS_AT_A_TIME)
        for start, stop in zip(starts, [*starts[1:], len(zone)]):
            progress()
            line, edge = expand_runs(first[start:stop], count[start:stop])
            line += start
            yield line, edge

    def _crossings(
        self, zone: Integers, y: Floats, progress: Progress
    ) -> Iterator[tuple[Integers, Floats]]:
        """In batches of whole lines: the line, and the x at which it crosses an edge."""
        for line, edge in self._pairs(zone, y, progress):
            crosses = (self._top[edge] <= y[line]) & (y[line] < self._bottom[edge])
            crossing_line, crossed = line[crosses], edge[crosses]
            below_top = y[crossing_line] - self._top[crossed]
            yield crossing_line, self._top_x[crossed] + below_top * self._slope[crossed]


def _nearest_chords(
    line: Integers, crossing: Floats, columns: Floats
) -> tuple[Integers, Floats, Floats]:
    """Each line, and the ends of its chord through the zone that lies most in its column.

    The chord is cut to that column if it reaches into it.
    """
    # From the west, a line's crossings enter the zone and leave it by turns.
    order = np.lexsort((crossing, line))
    entries, exits = order[0::2], order[1::2]
    chord_line = line[entries]
    left, right = crossing[entries], crossing[exits]
    cut_left = np.maximum(left, columns[chord_line])
    cut_right = np.minimum(right, columns[chord_line] + 1)
    overlap = cut_right - cut_left
    best = np.lexsort((-overlap, chord_line))[run_starts(chord_line)]
    reaches = overlap > 0
    best_left = np.where(reaches, cut_left, left)[best]
    best_right = np.where(reaches, cut_right, right)[best]
    return chord_line[best], best_left, best_right

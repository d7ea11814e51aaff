"""Tobler's Monte Carlo dots (1979, appendix 2): drawn in proportion to a surface, zone by zone."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..geometry import Zones
from ..gridding import Grid, cover
from ..support import (
    Floats,
    Integers,
    Mask,
    Progress,
    divide,
    expand_runs,
    pair_keys,
    run_starts,
    sum_by,
)
from .rounding import round_to_total

_TRIES = 40
_PAIRS_AT_A_TIME = 2_000_000
_TOTAL_SLACK = 0.01


def dot_counts(values: Floats, dot_value: float) -> Integers:
    """Each zone's number of dots: the nearest, unless that visibly changes the total.

    It does when many zones are worth about a dot or less. Largest remainders then keep the total.
    """
    exact = values / dot_value
    nearest = np.floor(exact + 0.5)
    drifts = abs(nearest.sum() - exact.sum()) > max(_TOTAL_SLACK * exact.sum(), 2)
    return (round_to_total(exact) if drifts else nearest).astype(np.int64)


class DotScatterer:
    """Draws points inside these zones. The geometry is prepared once, for any number of fields."""

    def __init__(self, zones: Zones, grid: Grid) -> None:
        self._grid = grid
        self._zone_count = len(zones)
        self._zones, self._cells, self._fractions = cover(zones, grid).cells()
        self._scan = _RowScan(zones, grid)
        x, y = grid.to_cells(zones.vertices)
        starts = run_starts(zones.vertex_zones())
        points = np.column_stack([x, y])
        self._lows = np.minimum.reduceat(points, starts)
        self._highs = np.maximum.reduceat(points, starts)

    def bare_zones(self, surface: Floats) -> Mask:
        """The zones where the surface is all zero, whose dots are spread evenly."""
        return sum_by(self._zones, surface.ravel()[self._cells], self._zone_count) == 0

    def scatter(
        self, counts: Integers, surface: Floats, generator: np.random.Generator, progress: Progress
    ) -> tuple[Integers, Floats]:
        """Each dot's zone and its (n, 2) position. `surface` is finite and not negative."""
        zone = np.repeat(np.arange(self._zone_count), counts)
        corner, whole = self._draw_cells(zone, surface, generator)
        low = np.maximum(corner, self._lows[zone])
        span = np.minimum(corner + 1, self._highs[zone]) - low
        points = low + span * generator.random(low.shape)
        astray = np.flatnonzero(~whole)
        for attempt in range(_TRIES):
            progress(1 - 0.7**attempt)
            points[astray] = low[astray] + span[astray] * generator.random((len(astray), 2))
            astray = astray[~self._scan.contains(zone[astray], points[astray], progress)]
        # Only slivers are left, which a blind throw would hardly ever hit.
        points[astray] = self._scan.aim(zone[astray], corner[astray], generator, progress)
        return zone, self._grid.to_map(*points.T)

    def _draw_cells(
        self, zone: Integers, surface: Floats, generator: np.random.Generator
    ) -> tuple[Floats, Mask]:
        """Each dot's cell as (column, row), and whether the zone fills that cell."""
        mass = np.where(self.bare_zones(surface)[self._zones], 1.0, surface.ravel()[self._cells])
        mass *= self._fractions
        mass = divide(mass, sum_by(self._zones, mass, self._zone_count)[self._zones])
        # A zone thinner than rounding covers no cell, and uses the corner of its box.
        corner, whole = np.floor(self._lows[zone]), np.zeros(len(zone), dtype=bool)
        candidates = np.flatnonzero(mass > 0)
        owners = self._zones[candidates]
        first, stop = np.searchsorted(owners, zone), np.searchsorted(owners, zone, side="right")
        seen = first < stop
        first, stop = first[seen], stop[seen]
        cumulative = np.concatenate([[0], np.cumsum(mass[candidates])])
        drawn = np.searchsorted(cumulative, cumulative[first] + generator.random(len(first))) - 1
        chosen = candidates[drawn.clip(first, stop - 1)]
        corner[seen] = np.column_stack(np.divmod(self._cells[chosen], self._grid.columns)[::-1])
        whole[seen] = self._fractions[chosen] > 1 - 1e-12
        return corner, whole


class _RowScan:
    """Edges filed by zone and grid row, to find where a level line crosses a zone's outline."""

    def __init__(self, zones: Zones, grid: Grid) -> None:
        x, y = grid.to_cells(zones.vertices)
        following = zones.next_vertices()
        tail = np.flatnonzero(y != y[following])
        head = following[tail]
        top, bottom = np.minimum(y[tail], y[head]), np.maximum(y[tail], y[head])
        first_row = np.floor(top).astype(np.int64)
        edge, row = expand_runs(first_row, np.ceil(bottom).astype(np.int64) - first_row)
        self._stride = grid.rows + 3
        keys = pair_keys(zones.vertex_zones()[tail[edge]], row + 1, self._stride)
        order = np.argsort(keys, kind="stable")
        edge, row, self._keys = edge[order], row[order], keys[order]
        self._top, self._bottom = np.maximum(top[edge], row), np.minimum(bottom[edge], row + 1)
        self._slope = ((x[head] - x[tail]) / (y[head] - y[tail]))[edge]
        self._x = x[tail[edge]] + (self._top - y[tail[edge]]) * self._slope

    def contains(self, zone: Integers, points: Floats, progress: Progress) -> Mask:
        """Whether each point is inside its zone."""
        inside = np.zeros(len(zone), dtype=bool)
        for point, x in self._crossings(zone, points[:, 1], progress):
            inside ^= np.bincount(point[x < points[point, 0]], minlength=len(zone)) % 2 == 1
        return inside

    def aim(
        self, zone: Integers, corner: Floats, generator: np.random.Generator, progress: Progress
    ) -> Floats:
        """A point inside each zone, in the row of the cell at `corner` and as near it as can be."""
        first, count = self._edges(zone, corner[:, 1])
        edge = (first + (generator.random(len(zone)) * count).astype(np.int64)).clip(
            max=len(self._keys) - 1
        )
        y = self._top[edge] + generator.random(len(zone)) * (self._bottom - self._top)[edge]
        points = np.column_stack([corner[:, 0] + 0.5, np.where(count > 0, y, corner[:, 1] + 0.5)])
        for point, x in self._crossings(zone, points[:, 1], progress):
            order = np.lexsort((x, point))
            point, left, right = point[order][0::2], x[order][0::2], x[order][1::2]
            west = corner[point, 0]
            overlap = np.minimum(right, west + 1) - np.maximum(left, west)
            best = np.lexsort((-overlap, point))[run_starts(point)]
            meets = overlap[best] > 0
            left = np.where(meets, np.maximum(left, west)[best], left[best])
            right = np.where(meets, np.minimum(right, west + 1)[best], right[best])
            points[point[best], 0] = left + (right - left) * generator.uniform(
                0.05, 0.95, len(best)
            )
        return points

    def _edges(self, zone: Integers, y: Floats) -> tuple[Integers, Integers]:
        keys = pair_keys(zone, np.floor(y).astype(np.int64) + 1, self._stride)
        first = np.searchsorted(self._keys, keys)
        return first, np.searchsorted(self._keys, keys, side="right") - first

    def _crossings(
        self, zone: Integers, y: Floats, progress: Progress
    ) -> Iterator[tuple[Integers, Floats]]:
        """In batches of whole lines: the line, and the x at which it crosses an edge."""
        first, count = self._edges(zone, y)
        starts = run_starts(np.cumsum(count) // _PAIRS_AT_A_TIME)
        for start, stop in zip(starts, [*starts[1:], len(zone)]):
            progress()
            line, edge = expand_runs(first[start:stop], count[start:stop])
            line += start
            crosses = (self._top[edge] <= y[line]) & (y[line] < self._bottom[edge])
            line, edge = line[crosses], edge[crosses]
            yield line, self._x[edge] + (y[line] - self._top[edge]) * self._slope[edge]

"""Which zone holds each cell's centre, by scanning every edge once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry import Zones
from ..support import Integers, expand_runs, pair_keys, run_starts, sum_by
from .grid import Grid

OUTSIDE = -1


@dataclass(frozen=True)
class Labels:
    """Each cell's zone, and the (zone, flat cell) claims that lost where zones overlap."""

    zones: Integers
    lost_zones: Integers
    lost_cells: Integers

    @property
    def overlapping_zones(self) -> Integers:
        """The zones that claim a cell along with another."""
        return np.union1d(self.lost_zones, self.zones.ravel()[self.lost_cells])


def label_cells(zones: Zones, grid: Grid) -> Labels:
    """Label each cell with the zone that holds its centre, or OUTSIDE.

    A centre exactly on a shared border goes to one side. Of overlapping zones the smallest wins.
    """
    zone, start, stop = _spans(zones, grid)
    labels = _paint(start, stop, zone + 1, grid.size)
    labels -= 1
    lost_zones = lost_cells = np.zeros(0, dtype=np.int64)
    if (np.sort(start)[1:] < np.sort(stop)[:-1]).any():
        contested = np.flatnonzero(_paint(start, stop, np.ones_like(zone), grid.size) > 1)
        first = np.searchsorted(contested, start)
        span, position = expand_runs(first, np.searchsorted(contested, stop) - first)
        order = np.lexsort((_precedence(zones)[zone[span]], position))
        claimant, cell = zone[span[order]], contested[position[order]]
        winners = run_starts(cell)
        labels[cell[winners]] = claimant[winners]
        lost_zones, lost_cells = np.delete(claimant, winners), np.delete(cell, winners)
    return Labels(labels.reshape(grid.shape), lost_zones, lost_cells)


def _spans(zones: Zones, grid: Grid) -> tuple[Integers, Integers, Integers]:
    """Runs of cells along rows, as (zone, first flat cell, one past the last)."""
    x, y = grid.to_cells(zones.vertices)
    next_row = np.ceil(y - 0.5).clip(0, grid.rows).astype(np.int64)
    following = zones.next_vertices()
    tail = np.flatnonzero(next_row != next_row[following])
    head = following[tail]
    # Both zones along a border must compute the same crossing, so edges always run downwards.
    downwards = y[tail] < y[head]
    top, bottom = np.where(downwards, tail, head), np.where(downwards, head, tail)
    edge, row = expand_runs(next_row[top], next_row[bottom] - next_row[top])
    top, bottom = top[edge], bottom[edge]
    crossing = x[top] + (row + 0.5 - y[top]) / (y[bottom] - y[top]) * (x[bottom] - x[top])
    cell = row * grid.columns + np.ceil(crossing - 0.5).clip(0, grid.columns).astype(np.int64)
    keys = np.sort(pair_keys(zones.vertex_zones()[top], cell, grid.size + 1))
    zone, cell = np.divmod(keys, grid.size + 1)
    filled = cell[0::2] < cell[1::2]
    return zone[0::2][filled], cell[0::2][filled], cell[1::2][filled]


def _paint(start: Integers, stop: Integers, values: Integers, size: int) -> Integers:
    """The sum of the values of the spans over each cell."""
    steps = np.zeros(size + 1, dtype=np.int32)
    np.add.at(steps, start, values.astype(np.int32))
    np.subtract.at(steps, stop, values.astype(np.int32))
    return np.cumsum(steps, out=steps)[:-1]


def _precedence(zones: Zones) -> Integers:
    """Each zone's rank in a contest for a cell. Feature order plays no part."""
    owner = zones.vertex_zones()
    x, y = (sum_by(owner, axis, len(zones)) for axis in zones.vertices.T)
    # Single precision makes equal areas tie whatever vertex their rings start from.
    order = np.lexsort((-zones.values, y, x, zones.areas().astype(np.float32)))
    return np.argsort(order)

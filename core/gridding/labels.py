"""Which zone holds each cell's centre, by scanning every edge once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry import Zones
from ..support import Floats, Integers, expand_runs, pair_keys, run_starts, sum_by
from .grid import Grid

OUTSIDE = -1
"""The label of a cell whose centre is in no zone."""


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
    # Painted one higher, so that a cell in no span comes out as OUTSIDE.
    labels = _paint(start, stop, zone + 1, grid.size)
    labels -= 1
    lost_zones = lost_cells = np.zeros(0, dtype=np.int64)
    spans_overlap = (np.sort(start)[1:] < np.sort(stop)[:-1]).any()
    if spans_overlap:
        claimant, cell = _contested_claims(zone, start, stop, grid.size)
        order = np.lexsort((_precedence(zones)[claimant], cell))
        claimant, cell = claimant[order], cell[order]
        winners = run_starts(cell)
        labels[cell[winners]] = claimant[winners]
        lost_zones, lost_cells = np.delete(claimant, winners), np.delete(cell, winners)
    return Labels(labels.reshape(grid.shape), lost_zones, lost_cells)


def _contested_claims(
    zone: Integers, start: Integers, stop: Integers, size: int
) -> tuple[Integers, Integers]:
    """A (zone, flat cell) for each span over each cell that lies in more than one."""
    contested = np.flatnonzero(_paint(start, stop, np.ones_like(zone), size) > 1)
    first = np.searchsorted(contested, start)
    span, position = expand_runs(first, np.searchsorted(contested, stop) - first)
    return zone[span], contested[position]


def row_crossings(zones: Zones, grid: Grid) -> tuple[Integers, Integers, Floats]:
    """Where outlines cross the rows' middles, as (zone, row, fractional column)."""
    x, y = grid.to_cells(zones.vertices)
    next_row = next_centre(y, grid.rows)
    following = zones.next_vertices()
    tail = np.flatnonzero(next_row != next_row[following])
    head = following[tail]
    # Both zones along a border must compute the same crossing, so edges always run downwards.
    downwards = y[tail] < y[head]
    top = np.where(downwards, tail, head)
    bottom = np.where(downwards, head, tail)
    edge, row = expand_runs(next_row[top], next_row[bottom] - next_row[top])
    top, bottom = top[edge], bottom[edge]
    crossing = x[top] + (row + 0.5 - y[top]) / (y[bottom] - y[top]) * (x[bottom] - x[top])
    return zones.vertex_zones()[top], row, crossing


def _spans(zones: Zones, grid: Grid) -> tuple[Integers, Integers, Integers]:
    """Runs of cells along rows, as (zone, first flat cell, one past the last)."""
    zone, row, crossing = row_crossings(zones, grid)
    cell = row * grid.columns + next_centre(crossing, grid.columns)

    # In order along the rows, a zone's crossings enter it and leave it by turns.
    keys = np.sort(pair_keys(zone, cell, grid.size + 1))
    zone, cell = np.divmod(keys, grid.size + 1)
    start, stop = cell[0::2], cell[1::2]
    has_cells = start < stop
    return zone[0::2][has_cells], start[has_cells], stop[has_cells]


def next_centre(position: Floats, count: int) -> Integers:
    """The first of `count` rows or columns whose centre is at or past each position."""
    return np.ceil(position - 0.5).clip(0, count).astype(np.int64)


def _paint(start: Integers, stop: Integers, values: Integers, size: int) -> Integers:
    """The sum of the values of the spans over each cell."""
    steps = np.zeros(size + 1, dtype=np.int32)
    np.add.at(steps, start, values.astype(np.int32))
    np.subtract.at(steps, stop, values.astype(np.int32))
    return np.cumsum(steps, out=steps)[:-1]


def _precedence(zones: Zones) -> Integers:
    """Each zone's rank in a contest for a cell. Feature order plays no part."""
    owner = zones.vertex_zones()
    x_sums, y_sums = (sum_by(owner, axis, len(zones)) for axis in zones.vertices.T)
    # Single precision makes equal areas tie whatever vertex their rings start from.
    areas = zones.areas().astype(np.float32)
    # The smaller area comes first. Position breaks a tie, and then the larger value.
    order = np.lexsort((-zones.values, y_sums, x_sums, areas))
    return np.argsort(order)

"""Masses put on a grid by cubic B-splines, which keeps their place within a cell.

Convolving such masses with a kernel, and undoing the spline's blur, is the same as summing the
kernel's cubic interpolant over the true points or polygons.
"""

from __future__ import annotations

import numpy as np

from ..geometry import Zones
from ..support import Floats, Integers, Progress, batches, sum_by
from .coverage import fragments
from .grid import Grid

MARGIN = 3
"""The cells that a grid needs around its points or polygons: a quartic spline reaches 2.5."""

_CUBIC = 3
_QUARTIC = 4
# Two-point Gauss-Legendre quadrature from 0 to 1. Each point weighs a half.
_GAUSS_POINTS = 0.5 - 3**0.5 / 6, 0.5 + 3**0.5 / 6
# Each mass touches up to 20 cells, so a batch's arrays take up to 32 MB each.
_MASSES_AT_A_TIME = 200_000


def spline_points(
    column: Floats, row: Floats, masses: Floats, shape: tuple[int, int], progress: Progress
) -> Floats:
    """The raster of masses at these fractional columns and rows. Columns wrap round."""
    raster = np.zeros(shape[0] * shape[1])
    for batch in batches(len(masses), _MASSES_AT_A_TIME):
        progress()
        raster += _scatter(column[batch] - 0.5, row[batch] - 0.5, masses[batch], shape, _CUBIC)
    return raster.reshape(shape)


def spline_polygons(zones: Zones, levels: Floats, grid: Grid) -> Floats:
    """The raster of masses, in level times cells, of polygons that each have an even level."""
    # Cut at the cells' centres, where the spline changes from one polynomial to the next.
    cut = fragments(zones, grid, shift=0.5)
    steps = np.zeros(grid.size)
    # Green's theorem: the running sum of a quartic spline along a row is the cubic's integral.
    for batch in batches(len(cut.zones), _MASSES_AT_A_TIME):
        width = cut.head_x[batch] - cut.tail_x[batch]
        height = cut.head_y[batch] - cut.tail_y[batch]
        masses = height * levels[cut.zones[batch]] / len(_GAUSS_POINTS)
        for along in _GAUSS_POINTS:
            x = cut.tail_x[batch] + along * width
            y = cut.tail_y[batch] + along * height
            steps += _scatter(x + 0.5, y, masses, grid.shape, _QUARTIC)
    return np.cumsum(steps.reshape(grid.shape), axis=1)


def spline_response(length: int) -> Floats:
    """The factor by which the spline damps each frequency of an FFT of this length."""
    # The transform of the cubic's values at its nodes, which are 1/6, 2/3 and 1/6.
    return (2 + np.cos(2 * np.pi * np.arange(length) / length)) / 3


def _scatter(x: Floats, y: Floats, masses: Floats, shape: tuple[int, int], x_degree: int) -> Floats:
    """Masses by a spline of `x_degree` in x and a cubic in y. Cells' centres are whole numbers."""
    rows, columns = shape
    column, column_weights = _weights(x, x_degree)
    row, row_weights = _weights(y, _CUBIC)
    cells = row.clip(0, rows - 1)[:, None] * columns + (column % columns)[None]
    amounts = (row_weights * masses)[:, None] * column_weights[None]
    return sum_by(cells.ravel(), amounts.ravel(), rows * columns)


def _weights(position: Floats, degree: int) -> tuple[Integers, Floats]:
    """The nodes under a centred B-spline at each position, and their weights, by de Boor.

    Both have shape (degree + 1, positions).
    """
    start = position - (degree - 1) / 2
    first_node = np.floor(start)
    fraction = start - first_node
    weights = [np.ones(len(position))]
    for order in range(1, degree + 1):
        below, above = [0.0, *weights], [*weights, 0.0]
        weights = [
            ((fraction + order - node) * below[node] + (node + 1 - fraction) * above[node]) / order
            for node in range(order + 1)
        ]
    nodes = first_node.astype(np.int64) + np.arange(degree + 1)[:, None]
    return nodes, np.array(weights)

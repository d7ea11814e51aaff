"""Masses put on a grid by cubic B-splines, which keeps their place within a cell.

Convolving such masses with a kernel, and undoing the spline's blur, is the same as summing the
kernel's cubic interpolant over the true points or polygons.
"""

from __future__ import annotations

import numpy as np

from ..geometry import Zones
from ..support import Floats, batches, sum_by
from .coverage import fragments
from .grid import Grid

MARGIN = 3
"""The cells that a grid needs around its points or polygons."""

_GAUSS_POINTS = 0.5 - 3**0.5 / 6, 0.5 + 3**0.5 / 6
_BATCH = 200_000


def spline_points(column: Floats, row: Floats, masses: Floats, shape: tuple[int, int]) -> Floats:
    """The raster of masses at these fractional columns and rows. Columns wrap round."""
    raster = np.zeros(shape[0] * shape[1])
    for batch in batches(len(masses), _BATCH):
        raster += _scatter(column[batch] - 0.5, 3, row[batch] - 0.5, masses[batch], shape)
    return raster.reshape(shape)


def spline_polygons(zones: Zones, levels: Floats, grid: Grid) -> Floats:
    """The raster of masses, in level times cells, of polygons that each have an even level."""
    zone, _, x0, x1, y0, y1 = fragments(zones, grid, shift=0.5)
    steps = np.zeros(grid.size)
    # Green's theorem: the running sum of a quartic spline along a row is the cubic's integral.
    for batch in batches(len(zone), _BATCH):
        width, height = x1[batch] - x0[batch], y1[batch] - y0[batch]
        for along in _GAUSS_POINTS:
            x, y = x0[batch] + along * width, y0[batch] + along * height
            steps += _scatter(x + 0.5, 4, y, height * levels[zone[batch]] / 2, grid.shape)
    return np.cumsum(steps.reshape(grid.shape), axis=1)


def spline_response(length: int) -> Floats:
    """The factor by which the spline damps each frequency of an FFT of this length."""
    return (2 + np.cos(2 * np.pi * np.arange(length) / length)) / 3


def _scatter(x: Floats, degree: int, y: Floats, masses: Floats, shape: tuple[int, int]) -> Floats:
    """Masses by a spline of this degree along rows and a cubic across. Centres are whole."""
    (column, across), (row, down) = _weights(x, degree), _weights(y, 3)
    cells = row.clip(0, shape[0] - 1)[:, None] * shape[1] + (column % shape[1])[None]
    return sum_by(
        cells.ravel(), ((down * masses)[:, None] * across[None]).ravel(), shape[0] * shape[1]
    )


def _weights(position: Floats, degree: int) -> tuple[Floats, Floats]:
    """The nodes under a centred B-spline at each position, and their weights, by de Boor."""
    start = position - (degree - 1) / 2
    first = np.floor(start)
    part, weights = start - first, [np.ones(len(position))]
    for order in range(1, degree + 1):
        below, above = [0.0, *weights], [*weights, 0.0]
        weights = [
            ((part + order - n) * below[n] + (n + 1 - part) * above[n]) / order
            for n in range(order + 1)
        ]
    return first.astype(np.int64) + np.arange(degree + 1)[:, None], np.array(weights)

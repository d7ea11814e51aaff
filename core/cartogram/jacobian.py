"""The grid's cells, carried through the passes by their corners."""

from __future__ import annotations

import numpy as np

from ..gridding import Grid
from ..support import Integers, Progress, divide
from .flow import Displacement

# How far a squeezed cell's corners may disagree with the flow's own Jacobian.
_AGREEMENT = 1.5


class CarriedCells:
    """Some cells of a grid. `growth` is the factor by which each one's area has grown."""

    def __init__(self, grid: Grid, cells: Integers) -> None:
        width = grid.columns + 1
        north_west = cells + cells // grid.columns
        corners = [north_west + offset for offset in (0, 1, width + 1, width)]
        used = np.zeros((grid.rows + 1) * width, dtype=bool)
        for corner in corners:
            used[corner] = True
        numbers = np.cumsum(used, dtype=np.int32) - 1
        self._corners = [numbers[corner] for corner in corners]
        row, column = np.divmod(np.flatnonzero(used), width)
        self._points = grid.to_map(column, row)
        self._areas = np.full(len(cells), grid.cell_size**2)
        self.growth = np.ones(len(cells))

    def follow(self, flow: Displacement, progress: Progress) -> None:
        """Move with one pass."""
        before, self._points = self._points, flow.move(self._points, progress)
        nw, ne, se, sw = self._corners
        x, y = np.ascontiguousarray(self._points.T)
        areas = ((x[se] - x[nw]) * (y[ne] - y[sw]) - (y[se] - y[nw]) * (x[ne] - x[sw])) / 2
        change, self._areas = divide(areas, self._areas), areas
        # A squeezed cell is a bent thread, and straight lines between its corners can even cross.
        # The flow's Jacobian, which is always positive, then gives its true growth.
        doubtful = np.flatnonzero((self.growth < 1) | (change < 0.1))
        local = flow.growth_at((before[nw[doubtful]] + before[se[doubtful]]) / 2)
        agrees = (change[doubtful] * _AGREEMENT > local) & (change[doubtful] < _AGREEMENT * local)
        change[doubtful[~agrees]] = local[~agrees]
        self.growth *= change

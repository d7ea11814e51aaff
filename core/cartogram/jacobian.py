"""The grid's cells, carried through the passes by their corners."""

from __future__ import annotations

import numpy as np

from ..gridding import Grid
from ..support import Floats, Integers, Progress, divide
from .flow import Displacement

# The factor by which a squeezed cell's corners may disagree with the flow's own Jacobian.
# Tuned: a smaller one trusts the Jacobian more, though it is taken at one point of the cell.
_AGREEMENT = 1.5
# A pass aims to shrink no zone below this share, so corners that show less are unreliable.
_SUDDEN_SHRINKING = 0.1


class CarriedCells:
    """Some cells of a grid. `growth` is the factor by which each one's area has grown."""

    def __init__(self, grid: Grid, cells: Integers) -> None:
        width = grid.columns + 1
        north_west = cells + cells // grid.columns
        corners = [north_west + offset for offset in (0, 1, width + 1, width)]
        used = np.zeros((grid.rows + 1) * width, dtype=bool)
        for corner in corners:
            used[corner] = True
        # Neighbours share corners, and each is moved once.
        numbers = np.cumsum(used, dtype=np.int32) - 1
        self._corners = [numbers[corner] for corner in corners]
        row, column = np.divmod(np.flatnonzero(used), width)
        self._points = grid.to_map(column, row)
        self._areas = np.full(len(cells), grid.cell_size**2)
        self.growth = np.ones(len(cells))

    def follow(self, displacement: Displacement, progress: Progress) -> None:
        """Move with one pass."""
        before = self._points
        self._points = displacement.move(before, progress)
        areas = self._corner_areas()
        change = divide(areas, self._areas)
        self._areas = areas
        # A squeezed cell is a bent thread, and straight lines between its corners can even cross.
        # The flow's Jacobian, which is always positive, then gives its true growth.
        suspects = np.flatnonzero((self.growth < 1) | (change < _SUDDEN_SHRINKING))
        north_west, _, south_east, _ = self._corners
        centres = (before[north_west[suspects]] + before[south_east[suspects]]) / 2
        by_flow = displacement.growth_at(centres)
        by_corners = change[suspects]
        agrees = (by_corners * _AGREEMENT > by_flow) & (by_corners < _AGREEMENT * by_flow)
        change[suspects] = np.where(agrees, by_corners, by_flow)
        self.growth *= change

    def _corner_areas(self) -> Floats:
        """The signed area between each cell's corners: half the cross product of its diagonals."""
        north_west, north_east, south_east, south_west = self._corners
        x, y = np.ascontiguousarray(self._points.T)
        cross = (x[south_east] - x[north_west]) * (y[north_east] - y[south_west])
        cross -= (y[south_east] - y[north_west]) * (x[north_east] - x[south_west])
        return cross / 2

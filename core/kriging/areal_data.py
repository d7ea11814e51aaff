"""From zones' counts to the data of a kriging system, and from a kriged raster back to counts."""

from __future__ import annotations

import numpy as np

from ..gridding import Allocation
from ..pycnophylaxis import Boundary, Smoothness, smoothest_field
from ..support import Floats, Integers, Progress, divide, ndimage, run_starts, sum_by
from .supports import NO_SUPPORT, Supports

# The solver overstates its distance many times over, and any feasible lift keeps the totals.
_LIFT_TOLERANCE = 0.1
# A cell's density stays within exp of this of its zone's peak, so that it cannot round to 0.
_WIDEST_LOG_RATIO = 40


class ArealData:
    """The zones as supports and data, on the grid with a border of one cell for the boundary.

    zones: those that hold a cell's centre, which are the first supports.
    data: each support's mean count per cell.
    deposited: the counts that stay out of the system, as in `Allocation.share`.
    """

    def __init__(
        self, allocation: Allocation, values: Floats, boundary: Boundary, allow_negative: bool
    ) -> None:
        self._allocation = allocation
        self._zero_edge = boundary == Boundary.ZERO_DENSITY
        self._allow_negative = allow_negative
        labelled = allocation.labelled
        self._cells = self._bordered(labelled.indices)
        self.zones, self._owners = np.unique(labelled.zones, return_inverse=True)
        self._piece_owners = self._owners[allocation.piece_starts]
        zone_count = len(self.zones)
        piece_totals, self.deposited = allocation.share(values)
        self._totals = sum_by(self._piece_owners, piece_totals, zone_count)
        self._zone_weights = sum_by(self._owners, labelled.weights, zone_count)

        shape = allocation.grid.rows + 2, allocation.grid.columns + 2
        zeros = self._boundary_cells(shape)
        self.supports = Supports.of(
            owners=np.append(self._owners, zone_count + np.arange(len(zeros))),
            cells=np.append(self._cells, zeros),
            weights=np.append(labelled.weights, np.ones(len(zeros))),
            shape=shape,
            zone_count=zone_count,
        )
        self.data = np.append(self._totals / self._zone_weights, np.zeros(len(zeros)))

    def targets(self, cells: Integers) -> tuple[Integers, Integers]:
        """These flat cells on the bordered grid, and the support of each, or NO_SUPPORT."""
        owners = np.full(self._allocation.grid.size, NO_SUPPORT)
        owners[self._allocation.labelled.indices] = self._owners
        return self._bordered(cells), owners[cells]

    def totals_of(self, owners: Integers) -> Floats:
        """The count of each of these zones' supports, and 0 for NO_SUPPORT."""
        return np.where(owners == NO_SUPPORT, 0.0, self._totals[owners])

    def counts(self, field: Floats, progress: Progress) -> Floats:
        """A kriged raster as the labelled cells' counts: exact, and negative only if allowed."""
        weights = self._allocation.labelled.weights
        density = field.ravel()[self._cells]
        # The solve leaves each total very slightly out.
        shortfalls = self._totals - sum_by(self._owners, weights * density, len(self.zones))
        density += (shortfalls / self._zone_weights)[self._owners]
        if self._allow_negative or density.min() >= 0:
            return weights * density
        return weights * self._lifted(density, progress)

    def in_proportion(self, logarithms: Floats) -> Floats:
        """The labelled cells' counts: each zone's total, shared as the exponential of a raster."""
        values = logarithms.ravel()[self._cells]
        peaks = np.maximum.reduceat(values, run_starts(self._owners))
        below_peak = (values - peaks[self._owners]).clip(min=-_WIDEST_LOG_RATIO)
        shares = self._allocation.labelled.weights * np.exp(below_peak)
        zone_shares = sum_by(self._owners, shares, len(self.zones))
        return shares * divide(self._totals, zone_shares)[self._owners]

    def _lifted(self, density: Floats, progress: Progress) -> Floats:
        """The density after the smoothest change that keeps the totals and leaves none negative."""
        allocation = self._allocation
        clipped = density.clip(min=0)
        # A zone on several land masses shares its total among them as the clipped density does.
        weights = allocation.labelled.weights
        piece_totals = np.add.reduceat(weights * clipped, allocation.piece_starts)
        clipped_totals = sum_by(self._piece_owners, piece_totals, len(self.zones))
        piece_totals *= divide(self._totals, clipped_totals)[self._piece_owners]
        shore = np.full(len(density), self._zero_edge)
        signed = False
        solution = smoothest_field(
            allocation,
            piece_totals,
            shore,
            Smoothness.LAPLACIAN,
            signed,
            _LIFT_TOLERANCE,
            progress,
            start=clipped,
            reference=density,
        )
        return solution.values

    def _boundary_cells(self, shape: tuple[int, int]) -> Integers:
        """The flat cells that have a datum of 0: those beside the zones, if the edge is zero."""
        if not self._zero_edge:
            return np.zeros(0, dtype=np.intp)
        inside = np.zeros(shape, dtype=bool)
        inside.ravel()[self._cells] = True
        return np.flatnonzero(ndimage.binary_dilation(inside) & ~inside)

    def _bordered(self, cells: Integers) -> Integers:
        """Flat cells of the grid, as flat cells of the bordered grid."""
        columns = self._allocation.grid.columns
        row, column = np.divmod(cells, columns)
        return (row + 1) * (columns + 2) + column + 1

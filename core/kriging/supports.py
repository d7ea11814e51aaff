"""The cells that each datum is a weighted mean of."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..support import Floats, Integers, divide, sparse, sum_by

_SPLITS = 3
# Two blobs at one place act as if this share of their summed squared radii apart.
_SOFTENING = 0.7
# Distances between two points of a disc, in diameters, and how often each occurs.
_DISC_DISTANCES = np.geomspace(0.002, 0.85, 20)
_DISC_SHARES = _DISC_DISTANCES**2 * (
    np.arccos(_DISC_DISTANCES) - _DISC_DISTANCES * np.sqrt(1 - _DISC_DISTANCES**2)
)
_DISC_SHARES /= _DISC_SHARES.sum()


@dataclass(frozen=True, eq=False)
class Supports:
    """Rows of weights that sum to 1, over the flat cells of a lattice of this shape.

    The first `zone_count` rows are zones; any others are single cells on the boundary.
    """

    weights: sparse.csr_matrix
    shape: tuple[int, int]
    zone_count: int

    @classmethod
    def of(
        cls,
        owners: Integers,
        cells: Integers,
        weights: Floats,
        shape: tuple[int, int],
        zone_count: int,
    ) -> Supports:
        """Supports from (owner, cell, weight) triples. Every owner has some weight."""
        kept, count = weights > 0, owners.max() + 1
        shares = weights / sum_by(owners, weights, count)[owners]
        entries = shares[kept], (owners[kept], cells[kept])
        return cls(
            sparse.csr_matrix(entries, shape=(count, shape[0] * shape[1])), shape, zone_count
        )

    def __len__(self) -> int:
        return int(self.weights.shape[0])

    @cached_property
    def sizes(self) -> Integers:
        """The number of cells in each support."""
        return np.diff(self.weights.indptr)

    @cached_property
    def positions(self) -> tuple[Integers, Integers]:
        """The row and the column of each stored weight."""
        return np.divmod(self.weights.indices, self.shape[1])

    @cached_property
    def concentrations(self) -> Floats:
        """The share of a nugget that survives each support's averaging."""
        return np.add.reduceat(self.weights.data**2, self.weights.indptr[:-1])

    @cached_property
    def centres(self) -> Floats:
        """Each support's weighted mean (row, column)."""
        mass, row, column, _ = self._blobs
        return np.column_stack([(mass * row).sum(axis=1), (mass * column).sum(axis=1)])

    def blob_distances(self, first: Integers, second: Integers) -> tuple[Floats, Floats]:
        """For pairs of supports, a few distances and their weights that stand for all the cells'.

        Each support is drawn as a few round blobs. That is close enough to fit or to precondition.
        """
        mass, row, column, spread = self._blobs
        squares = (row[first, :, None] - row[second, None]) ** 2
        squares += (column[first, :, None] - column[second, None]) ** 2
        soft = _SOFTENING * (spread[first, :, None] + spread[second, None])
        distances = np.sqrt(np.sqrt(squares**2 + soft**2))
        weights = mass[first, :, None] * mass[second, None]
        return distances.reshape(len(first), -1), weights.reshape(len(first), -1)

    def own_distances(self, chosen: Integers) -> tuple[Floats, Floats]:
        """As `blob_distances` of supports with themselves, but right for short ranges too."""
        distances, weights = self.blob_distances(chosen, chosen)
        mass, _, _, spread = self._blobs[:, chosen]
        weights[:, :: mass.shape[1] + 1] = 0
        within = (2 * np.sqrt(2 * spread)[:, :, None] * _DISC_DISTANCES).reshape(len(chosen), -1)
        # So close is the same cell.
        within[within < 0.56] = 0
        shares = (mass[:, :, None] ** 2 * _DISC_SHARES).reshape(len(chosen), -1)
        return np.hstack([distances, within]), np.hstack([weights, shares])

    @cached_property
    def _blobs(self) -> Floats:
        """Weight, row, column and squared radius, each (supports, blobs), by repeated halving."""
        blob, weight = np.repeat(np.arange(len(self)), self.sizes), self.weights.data
        row, column = self.positions
        for split in range(_SPLITS + 1):
            count = len(self) << split
            mass = sum_by(blob, weight, count)
            means = [divide(sum_by(blob, weight * axis, count), mass) for axis in (row, column)]
            down, across = row - means[0][blob], column - means[1][blob]
            tall, wide = (sum_by(blob, weight * offset**2, count) for offset in (down, across))
            if split < _SPLITS:
                blob = 2 * blob + (np.where((tall > wide)[blob], down, across) > 1e-9)
        return np.reshape([mass, *means, divide(tall + wide, mass)], (4, len(self), -1))

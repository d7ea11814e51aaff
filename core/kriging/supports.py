"""The cells that each datum is a weighted mean of."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..support import Floats, Integers, divide, sparse, sum_by

# Stands where the index of a support would, if there is none.
NO_SUPPORT = -1

# Halvings of a support into discs. One more draws it better, but a pair costs four times as much.
_SPLITS = 3
_DISCS = 2**_SPLITS
# In cells. A cell on the cut stays on one side of it, whichever way the mean was rounded.
_CUT_MARGIN = 1e-9
# Two discs at one place act as if the squared distance were this share of their summed inertias.
# 1 would give the mean squared distance; a concave variogram's mean is reached nearer than that.
_SOFTENING = 0.7
# In cells: the radius of a disc as large as one cell, 1 / sqrt(pi). Any closer is the same cell.
_CELL_RADIUS = round(1 / math.sqrt(math.pi), 2)
# Distances between two points of a disc, in diameters. About 97% of pairs lie in this span.
_DISC_DISTANCES = np.geomspace(0.002, 0.85, 20)
# A distance d is as frequent as d times the overlap of two discs that lie d apart. The steps
# between the distances above grow with d too, hence the square.
_DISC_OVERLAPS = np.arccos(_DISC_DISTANCES) - _DISC_DISTANCES * np.sqrt(1 - _DISC_DISTANCES**2)
_DISC_SHARES = _DISC_DISTANCES**2 * _DISC_OVERLAPS
_DISC_SHARES /= _DISC_SHARES.sum()


@dataclass(frozen=True, eq=False)
class Discs:
    """Each support approximated by a few discs. Every array is (supports, discs).

    masses: each disc's share of its support's weight.
    rows, columns: its centre.
    inertias: the mean squared distance of its cells from that centre.
    """

    masses: Floats
    rows: Floats
    columns: Floats
    inertias: Floats

    @classmethod
    def of_points(cls, places: Floats) -> Discs:
        """One disc of no size at each (row, column)."""
        ones = np.ones((len(places), 1))
        return cls(ones, places[:, :1], places[:, 1:], 0 * ones)

    def select(self, chosen: Integers) -> Discs:
        """The discs of these supports."""
        fields = self.masses, self.rows, self.columns, self.inertias
        return Discs(*(field[chosen] for field in fields))

    @cached_property
    def centres(self) -> Floats:
        """Each support's weighted mean (row, column)."""
        rows = (self.masses * self.rows).sum(axis=1)
        columns = (self.masses * self.columns).sum(axis=1)
        return np.column_stack([rows, columns])

    @cached_property
    def inertia_between(self) -> Floats:
        """The mean squared distance of each support's discs from its centre."""
        squares = (self.rows - self.centres[:, :1]) ** 2 + (self.columns - self.centres[:, 1:]) ** 2
        return (self.masses * squares).sum(axis=1)

    @cached_property
    def inertia_within(self) -> Floats:
        """The mean inertia of each support's discs."""
        return (self.masses * self.inertias).sum(axis=1)

    def inner_distances(self) -> tuple[Floats, Floats]:
        """Distances within each disc, along a last axis, and the share of pairs at each."""
        # A disc's inertia is half its squared radius.
        radii = np.sqrt(2 * self.inertias)
        distances = 2 * radii[:, :, None] * _DISC_DISTANCES
        distances[distances < _CELL_RADIUS] = 0
        return distances, _DISC_SHARES


@dataclass(frozen=True, eq=False)
class Supports:
    """Rows of weights that sum to 1, over the flat cells of a lattice of this shape.

    A row is the sampling function g of Yoo, Kyriakidis and Tobler (2010). The first `zone_count`
    rows are zones. Any others are single cells: `point_count` with point data, then the boundary's.
    """

    weights: sparse.csr_matrix
    shape: tuple[int, int]
    zone_count: int
    point_count: int = 0

    @classmethod
    def of(
        cls,
        owners: Integers,
        cells: Integers,
        weights: Floats,
        shape: tuple[int, int],
        zone_count: int,
        point_count: int = 0,
    ) -> Supports:
        """Supports from (owner, cell, weight) triples. Every owner has some weight."""
        count = owners.max() + 1
        shares = weights / sum_by(owners, weights, count)[owners]
        kept = weights > 0
        entries = shares[kept], (owners[kept], cells[kept])
        matrix = sparse.csr_matrix(entries, shape=(count, math.prod(shape)))
        return cls(matrix, shape, zone_count, point_count)

    def __len__(self) -> int:
        return int(self.weights.shape[0])

    @property
    def observed_count(self) -> int:
        """The number of zones and points, whose data were observed, unlike the boundary's."""
        return self.zone_count + self.point_count

    @cached_property
    def sizes(self) -> Integers:
        """The number of cells in each support."""
        return np.diff(self.weights.indptr)

    @cached_property
    def positions(self) -> tuple[Integers, Integers]:
        """The row and the column of each stored weight."""
        return np.divmod(self.weights.indices, self.shape[1])

    @cached_property
    def nugget_shares(self) -> Floats:
        """The share of a nugget that survives each support's averaging."""
        return np.add.reduceat(self.weights.data**2, self.weights.indptr[:-1])

    @property
    def centres(self) -> Floats:
        """Each support's weighted mean (row, column)."""
        return self.discs.centres

    def disc_distances(self, first: Integers, second: Integers) -> tuple[Floats, Floats]:
        """For pairs of supports, a few distances and their shares that stand for all the cells'.

        Each support is drawn as a few discs. That is close enough to fit or to precondition.
        """
        discs = self.discs
        squares = (discs.rows[first, :, None] - discs.rows[second, None]) ** 2
        squares += (discs.columns[first, :, None] - discs.columns[second, None]) ** 2
        softening = _SOFTENING * (discs.inertias[first, :, None] + discs.inertias[second, None])
        distances = np.sqrt(np.sqrt(squares**2 + softening**2))
        shares = discs.masses[first, :, None] * discs.masses[second, None]
        return distances.reshape(len(first), -1), shares.reshape(len(first), -1)

    def own_distances(self, chosen: Integers) -> tuple[Floats, Floats]:
        """As `disc_distances` of supports with themselves, but right for short ranges too."""
        between, between_shares = self.disc_distances(chosen, chosen)
        # A disc paired with itself gives way to the distances within a disc.
        between_shares[:, :: _DISCS + 1] = 0
        discs = self.discs.select(chosen)
        within, disc_shares = discs.inner_distances()
        within_shares = (discs.masses[:, :, None] ** 2 * disc_shares).reshape(len(chosen), -1)
        within = within.reshape(len(chosen), -1)
        return np.hstack([between, within]), np.hstack([between_shares, within_shares])

    @cached_property
    def discs(self) -> Discs:
        """Each support, cut again and again through its centre and across its longer side."""
        weights = self.weights.data
        rows, columns = self.positions
        disc = np.repeat(np.arange(len(self)), self.sizes)
        for split in range(_SPLITS + 1):
            count = len(self) * 2**split
            masses = sum_by(disc, weights, count)
            centre_rows = divide(sum_by(disc, weights * rows, count), masses)
            centre_columns = divide(sum_by(disc, weights * columns, count), masses)
            down = rows - centre_rows[disc]
            across = columns - centre_columns[disc]
            moments_down = sum_by(disc, weights * down**2, count)
            moments_across = sum_by(disc, weights * across**2, count)
            if split < _SPLITS:
                is_tall = moments_down > moments_across
                beyond_cut = np.where(is_tall[disc], down, across) > _CUT_MARGIN
                disc = 2 * disc + beyond_cut
        inertias = divide(moments_down + moments_across, masses)
        fields = masses, centre_rows, centre_columns, inertias
        return Discs(*(field.reshape(len(self), _DISCS) for field in fields))

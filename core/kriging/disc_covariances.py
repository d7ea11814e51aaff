"""Approximate covariances, quick enough to work out for many variograms.

Each support is a few discs. Two discs act as points whose squared distance is increased by
their inertias, which keeps the covariances of the smooth models positive definite.
"""

from __future__ import annotations

import math

import numpy as np

from ..support import Floats, Integers, spatial
from .supports import Discs, Supports
from .variogram import Variogram

# The share of two discs' inertias that adds to their squared distance. The mean distance needs 0.5
# when they are far apart, and 0.82 when they coincide.
_SOFTENING = 0.7
_FAR_SOFTENING = 0.5
# Beyond this many times their joint radius of gyration, two supports act as one disc each.
_NEAR_RADII = 6
# The ceiling is the variogram at this many diagonals: beyond any distance on the padded grid.
_CEILING_DIAGONALS = 3
# The matrix may be slightly indefinite. This share of each zone's own variogram makes up for that.
_SLACK = 0.02
# Over the ceiling: a little above rounding, for zones that share their only cell.
_JITTER = 1e-10


def ceiling_of(variogram: Variogram, supports: Supports) -> float:
    """The constant from which a variogram is taken to give a positive definite covariance."""
    return float(variogram.structure(np.array(_CEILING_DIAGONALS * math.hypot(*supports.shape))))


class Separations:
    """The distances that stand for those between the cells of two sets of supports."""

    def __init__(self, first: Discs, second: Discs) -> None:
        squares = spatial.distance.cdist(first.centres, second.centres, "sqeuclidean")
        reaches = (_NEAR_RADII**2 * _whole_inertias(each) for each in (first, second))
        is_near = squares <= np.add.outer(*reaches)
        self._is_symmetric = first is second
        self._near = one, other = np.nonzero(np.triu(is_near) if self._is_symmetric else is_near)
        squares += _far_softening(first)[:, None]
        squares += _far_softening(second)
        self._far_distances = np.sqrt(squares, out=squares)

        squares = (first.rows[one, :, None] - second.rows[other, None]) ** 2
        squares += (first.columns[one, :, None] - second.columns[other, None]) ** 2
        squares += _SOFTENING * first.inertias[one, :, None]
        squares += _SOFTENING * second.inertias[other, None]
        self._near_distances = np.sqrt(squares, out=squares)
        self._near_shares = first.masses[one, :, None] * second.masses[other, None]

    def mean(self, variogram: Variogram) -> Floats:
        """The mean variogram between each of the first and each of the second, with no nugget."""
        means = variogram.structure(self._far_distances)
        near = variogram.structure(self._near_distances)
        means[self._near] = np.einsum("pij,pij->p", near, self._near_shares)
        if self._is_symmetric:
            means.T[self._near] = means[self._near]
        return means


class DiscCovariances:
    """Some of the supports, and their covariances with each other."""

    def __init__(self, supports: Supports, members: Integers) -> None:
        self._supports = supports
        self._members = members
        self.discs = supports.discs.select(members)
        self._separations = Separations(self.discs, self.discs)

    def covariances(self, variogram: Variogram) -> Floats:
        """Among the members, with no nugget."""
        covariances = ceiling_of(variogram, self._supports) - self._separations.mean(variogram)
        # One distance cannot stand for those within a disc that is wider than the range.
        discs = self.discs
        softened = variogram.structure(np.sqrt(2 * _SOFTENING * discs.inertias))
        distances, shares = discs.inner_distances()
        missed = np.maximum(softened - variogram.structure(distances) @ shares, 0)
        covariances[np.diag_indices(len(missed))] += (discs.masses**2 * missed).sum(axis=1)
        return covariances

    def of_data(self, variogram: Variogram, noise: Floats) -> Floats:
        """Among the members' data, with the nugget and this noise. They can be inverted."""
        ceiling = ceiling_of(variogram, self._supports)
        covariances = self.covariances(variogram)
        own = covariances.diagonal()
        unshared = _SLACK * np.minimum(own, ceiling - own) + _JITTER * ceiling
        unshared += variogram.nugget * self._supports.nugget_shares[self._members]
        covariances[np.diag_indices(len(noise))] += unshared + noise
        return covariances


def _whole_inertias(discs: Discs) -> Floats:
    return discs.inertia_between + discs.inertia_within


def _far_softening(discs: Discs) -> Floats:
    return _FAR_SOFTENING * discs.inertia_between + _SOFTENING * discs.inertia_within

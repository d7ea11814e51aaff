"""Vecchia's approximate inverse of a covariance matrix, for systems too large to invert.

Each support is regressed on a few near ones that come earlier in some order. Nothing here changes
the solution, only the number of steps that reach it.
"""

from __future__ import annotations

import numpy as np

from ..support import (
    Floats,
    Integers,
    Operator,
    Progress,
    batches,
    factorise,
    in_parallel,
    pair_keys,
    sparse,
    spatial,
)
from .disc_covariances import ceiling_of
from .supports import NO_SUPPORT, Supports
from .variogram import Variogram

# More neighbours save steps of the solve, but each regression costs their cube.
_EARLIER_NEIGHBOURS = 16
# With noise, their regressions are also factorised, which fills in fast.
_EARLIER_NEIGHBOURS_IF_NOISY = 8
# At least half of the supports searched come earlier, so this many times nearly always hold enough.
_SEARCHED_FOR_EACH = 3
# Regressions go along this many bands of the map, so that a batch shares most of its pairs.
_BANDS = 8
# Pairs of supports, and regressions, at a time. Small batches keep the temporaries small.
_PAIR_BATCH = 2000
_REGRESSION_BATCH = 400
# Over the ceiling: a little above rounding, so that no regression is exactly singular.
_JITTER = 1e-12


def approximate_inverse(
    supports: Supports, variogram: Variogram, noise: Floats, slack: float, progress: Progress
) -> Operator:
    """A function that multiplies a vector by roughly the inverse of the supports' covariances.

    slack: how much to raise the variances. The discs are approximate, and without some slack
        their matrix may not be definite.
    """
    groups = _earlier_neighbours(supports, _EARLIER_NEIGHBOURS)
    factor, variances = _regressions(supports, variogram, noise, slack, groups, progress)
    return lambda vector: factor.T @ (factor @ vector / variances)


class NoisyInverses:
    """Rough inverses for noisy data, under any variogram that is much like this one.

    Near supports screen a true value from the far ones, but not a noisy datum. So the true values
    are regressed on each other, once, and the noise is added afterwards.
    """

    def __init__(
        self, supports: Supports, variogram: Variogram, slack: float, progress: Progress
    ) -> None:
        groups = _earlier_neighbours(supports, _EARLIER_NEIGHBOURS_IF_NOISY)
        no_noise = np.zeros(len(supports))
        factor, variances = _regressions(supports, variogram, no_noise, slack, groups, progress)
        self._lag = np.sqrt(np.median(supports.sizes))
        self._unit_precision = factor.T @ sparse.diags(variogram(self._lag) / variances) @ factor

    def under(self, variogram: Variogram, noise: Floats) -> Operator:
        """As `approximate_inverse`. Every datum has some noise."""
        precision = self._unit_precision / float(variogram(self._lag))
        solve = factorise(precision + sparse.diags(1 / noise))
        return lambda vector: solve(precision @ vector) / noise


def _regressions(
    supports: Supports,
    variogram: Variogram,
    noise: Floats,
    slack: float,
    groups: Integers,
    progress: Progress,
) -> tuple[sparse.csr_matrix, Floats]:
    """A row for each group that gives its first support's residual; and those rows' variances."""
    ceiling = ceiling_of(variogram, supports)
    variances = _variances(supports, variogram, noise, ceiling, slack)

    def regress(batch: slice) -> tuple[Floats, Floats]:
        progress()
        return _regress(supports, variogram, ceiling, variances, groups[batch])

    regressions = in_parallel(regress, batches(len(groups), _REGRESSION_BATCH))
    coefficients, residual_variances = map(np.concatenate, zip(*regressions))
    row, slot = np.nonzero(groups != NO_SUPPORT)
    factor = sparse.csr_matrix((coefficients[row, slot], (row, groups[row, slot])))
    return factor, residual_variances


def _variances(
    supports: Supports, variogram: Variogram, noise: Floats, ceiling: float, slack: float
) -> Floats:
    """The diagonal of the covariance matrix, with the slack."""
    indices = np.arange(len(supports))
    within = np.empty(len(supports))
    for batch in batches(len(supports), _PAIR_BATCH):
        distances, shares = supports.own_distances(indices[batch])
        within[batch] = np.einsum("ij,ij->i", shares, variogram.structure(distances))
    variances = noise + variogram.nugget * supports.nugget_shares
    variances += ceiling - within + slack * np.minimum(within, ceiling - within)
    return variances + _JITTER * ceiling


def _regress(
    supports: Supports, variogram: Variogram, ceiling: float, variances: Floats, groups: Integers
) -> tuple[Floats, Floats]:
    """Each group's first support on the others: the weights of its residual, and its variance."""
    count, size = groups.shape
    absent = groups == NO_SUPPORT
    # An empty slot takes any valid index, and is then cut off from the others.
    members = np.where(absent, groups[:, :1], groups)
    between = _mean_variogram(supports, variogram, members[:, :, None], members[:, None, :])
    matrices = ceiling - between
    matrices[absent[:, :, None] | absent[:, None, :]] = 0.0
    matrices[:, range(size), range(size)] = variances[members]
    # The first column of an inverse holds the regression of the first variable on the others.
    unit = np.broadcast_to(np.eye(size)[:, :1], (count, size, 1))
    column = np.linalg.solve(matrices, unit)[:, :, 0]
    return column / column[:, :1], np.abs(1 / column[:, 0])


def _mean_variogram(
    supports: Supports, variogram: Variogram, first: Integers, second: Integers
) -> Floats:
    """The mean variogram between the discs of these supports. No pair is worked out twice."""
    keys = pair_keys(np.minimum(first, second), np.maximum(first, second), len(supports))
    distinct, positions = np.unique(keys, return_inverse=True)
    means = np.empty(len(distinct))
    for batch in batches(len(distinct), _PAIR_BATCH):
        lower, higher = np.divmod(distinct[batch], len(supports))
        distances, shares = supports.disc_distances(lower, higher)
        means[batch] = np.einsum("ij,ij->i", shares, variogram.structure(distances))
    return means[positions].reshape(keys.shape)


def _earlier_neighbours(supports: Supports, wanted: int) -> Integers:
    """A row for each support: itself, then near ones that come earlier, padded with NO_SUPPORT.

    The order is random, large supports first, so early rows link far places and late ones near.
    """
    count = len(supports)
    order = np.argsort(np.random.default_rng(0).exponential(size=count) / supports.sizes)
    centres = supports.centres[order]
    groups = np.full((count, wanted + 1), NO_SUPPORT)
    groups[:, 0] = order
    start = 1
    while start < count:
        stop = min(2 * start, count)
        ranks = list(range(1, min(_SEARCHED_FOR_EACH * wanted, stop) + 1))
        _, near = spatial.cKDTree(centres[:stop]).query(centres[start:stop], k=ranks)
        earlier = near < np.arange(start, stop)[:, None]
        slots = np.cumsum(earlier, axis=1)
        row, rank = np.nonzero(earlier & (slots <= wanted))
        groups[start + row, slots[row, rank]] = order[near[row, rank]]
        start = stop
    bands = centres[:, 0] // (supports.shape[0] / _BANDS)
    return groups[np.lexsort((centres[:, 1], bands))]

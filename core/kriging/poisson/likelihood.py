"""The restricted likelihood of noisy rates, under many variograms at once."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

import numpy as np

from ...support import Floats, Integers, Progress
from ..disc_covariances import DiscCovariances
from ..supports import Supports
from ..variogram import Variogram

# In the log risk, over a covariate's whole range. This prior is too wide to move a slope, unless
# the data set it no bound.
_WIDEST_SLOPE = 4.0


class Candidate(NamedTuple):
    """A variogram, and the variance of an effect that each zone has on its own."""

    variogram: Variogram
    own_variance: float


def slope_prior(count: int, mean: float) -> Floats:
    """The precisions of a mean and of this many slopes, for data that are rates."""
    return np.diag(np.append(0.0, np.full(count, (_WIDEST_SLOPE * mean) ** -2)))


class Likelihoods:
    """For each shape and sill, summed block by block. `columns` has ones, covariates and data."""

    def __init__(
        self,
        supports: Supports,
        columns: Floats,
        noise: Floats,
        shapes: list[Candidate],
        sills: Floats,
    ) -> None:
        self._supports, self._shapes, self._sills = supports, shapes, sills
        self._columns, self._noise = columns, noise
        self._log_determinants = np.zeros(sills.shape)
        self._products = np.zeros((*sills.shape, columns.shape[1], columns.shape[1]))

    def add(self, block: Integers, progress: Progress) -> None:
        """Take in these supports."""
        approximation = DiscCovariances(self._supports, block)
        scales = self._noise[block] ** -0.5
        # Several candidates differ only in the zones' own variance.
        covariances_of = cache(approximation.covariances)
        for step, (shape, own) in progress.through(self._shapes):
            covariances = covariances_of(shape) + own * np.eye(len(block))
            # In units of the noise, one set of eigenvectors serves every sill.
            signals, vectors = np.linalg.eigh(covariances * np.outer(scales, scales))
            variances = 1 + np.outer(self._sills[step], np.abs(signals))
            turned = vectors.T @ (scales[:, None] * self._columns[block])
            products = turned[:, :, None] * turned[:, None, :]
            self._log_determinants[step] += np.log(variances).sum(axis=1)
            self._products[step] += np.tensordot(1 / variances, products, axes=1)

    def log_likelihoods(self, prior: Floats) -> Floats:
        """Restricted to contrasts, so that the mean and slopes drop out; in the sills' shape."""
        of_terms, mixed = self._products[..., :-1, :-1] + prior, self._products[..., :-1, -1:]
        explained = (mixed * np.linalg.solve(of_terms, mixed)).sum(axis=(-2, -1))
        misfits = self._products[..., -1, -1] - explained
        return -(self._log_determinants + np.linalg.slogdet(of_terms)[1] + misfits) / 2

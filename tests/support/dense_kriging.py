"""Kriging from its textbook definition, with every covariance between cells written out."""

import numpy as np
from scipy import ndimage
from scipy.spatial.distance import cdist

SHAPES = {
    1: lambda h, kappa: 3 * np.log(np.sqrt(h**2 + kappa**2) / kappa),
    2: lambda h, reach: 1 - np.exp(-3 * h / reach),
    3: lambda h, reach: np.where(h < reach, 1.5 * h / reach - 0.5 * (h / reach) ** 3, 1),
    4: lambda h, reach: 1 - np.exp(-3 * (h / reach) ** 2),
}


def gamma(points, others, model, sill, reach, nugget=0):
    apart = cdist(points, others)
    return sill * SHAPES[model](apart, reach) + nugget * (apart > 0)


def krige(labels, data, variogram, zero_edge=False, weights=None, noise=0, known=None):
    """Rasters of predictions and variances, and the zones' variances. `variogram` is in cells.

    `zero_edge` may be a mask of the cells on the shore. `known` is a raster of exact values, with
    NaN elsewhere. Those are further data, and the zones stay whole.
    """
    inside = np.pad(labels >= 0, 1)
    cells = np.argwhere(inside)
    rim = np.argwhere(ndimage.binary_dilation(np.pad((labels >= 0) & zero_edge, 1)) & ~inside)
    points = np.vstack([cells, rim])
    owner = np.append(labels[labels >= 0], len(data) + np.arange(len(rim)))
    means = (owner == np.arange(owner.max() + 1)[:, None]).astype(float)
    if weights is not None:
        means[:, : len(cells)] *= weights[labels >= 0]
    if known is not None:
        exact = np.flatnonzero(~np.isnan(known[labels >= 0]))
        means = np.vstack([means[: len(data)], np.eye(len(points))[exact], means[len(data) :]])
        data = np.append(data, known[labels >= 0][exact])
    means /= means.sum(axis=1, keepdims=True)
    to_points = means @ gamma(points, points, *variogram)
    among = to_points @ means.T
    ones = np.ones((len(means), 1))
    system = np.block([[among - np.diag(noise * ones[:, 0]), ones], [ones.T, 0]])
    right = np.vstack(
        [np.hstack([to_points[:, : len(cells)], among]), np.ones(len(cells) + len(among))]
    )
    solved = np.linalg.solve(system, right)
    variances = (solved * right).sum(axis=0)
    rasters = np.full((2, *labels.shape), np.nan)
    rasters[0][labels >= 0] = data @ solved[: len(data), : len(cells)]
    rasters[1][labels >= 0] = variances[: len(cells)]
    return *rasters, variances[len(cells) :] - among.diagonal()


def gaussian_fields(side, reach, count, seed):
    """Unit-variance fields with an exponential variogram, by Cholesky."""
    cells = np.argwhere(np.ones((side, side)))
    factor = np.linalg.cholesky(1 - gamma(cells, cells, 2, 1, reach))
    return (factor @ np.random.default_rng(seed).normal(size=(side**2, count))).T.reshape(
        -1, side, side
    )

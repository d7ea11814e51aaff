"""Dual ordinary kriging, with all the supports in one system.

E.-H. Yoo, P. C. Kyriakidis and W. Tobler (2010), Reconstructing population density surfaces from
areal data, Geographical Analysis 42, 78-98: equations 3 to 5. One convolution applies the whole
matrix, so no covariance between two cells is ever stored.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from ..gridding import Convolution, even_spectrum, padded_length
from ..support import (
    WORKERS,
    Floats,
    Integers,
    Progress,
    batches,
    fft,
    in_parallel,
    pair_keys,
    sparse,
    spatial,
)
from .supports import Supports
from .variogram import Model, Variogram

ACCURACY = 1e-10
_MOST_PRODUCTS = 150
_EARLIER_NEIGHBOURS = 16
_SLACK, _SAFE_SLACK = 0.03, 0.5
SOLVED = 1e-8
# Up to this many cells in all, convolving once for each support is quick, and the solve is exact.
_EXACT_CELLS = 4_000_000
_EXACT_SUPPORTS = 1500
_MOST_EMBEDDING_CELLS = 4_000_000


class KrigingSystem:
    """A variogram on these supports. `noise` is each datum's own error variance."""

    def __init__(
        self, supports: Supports, variogram: Variogram, noise: Floats, progress: Progress
    ) -> None:
        self.supports, self.variogram, self.noise = supports, variogram, noise
        self._progress, self._slack = progress, _SLACK
        # Ordinary kriging ignores this constant, which makes the covariance positive definite.
        far = np.array(3 * math.hypot(*supports.shape))
        self._ceiling = float(variogram.structure(far))
        self._convolution = Convolution(supports.shape)
        self._spectrum = even_spectrum(self.covariance, self._convolution.padded)
        cells = len(supports) * math.prod(supports.shape)
        self.is_small = len(supports) <= _EXACT_SUPPORTS and cells <= _EXACT_CELLS

    def covariance(self, rows: Floats, columns: Floats) -> Floats:
        """Between cells this far apart."""
        return self._ceiling + self.variogram.nugget - self.variogram(np.hypot(rows, columns))

    def predict(self, data: Floats, progress: Progress) -> tuple[Floats, float]:
        """The kriged raster, and the relative residual of the solve."""
        spread = np.linalg.norm(data - data.mean())
        if spread <= 1e-14 * np.linalg.norm(data):
            return np.full(self.supports.shape, data.mean()), 0.0
        loads = self._solve(data - data.mean(), progress)
        field = self._field(loads)
        left = data - self.supports.weights @ field.ravel() - self.noise * loads
        residual = float(np.linalg.norm(left - left.mean()) / spread)
        can_retry = self._slack == _SLACK and self.variogram.model != Model.GAUSSIAN
        if residual > SOLVED and can_retry and not self.is_small:
            self._slack = _SAFE_SLACK
            del self._inverse
            return self.predict(data, progress)
        return field + left.mean(), residual

    def simulate(self, data: Floats, generator: np.random.Generator, progress: Progress) -> Floats:
        """A raster with this variogram that reproduces the data."""
        amplitudes, padded = self._embedding
        noise = fft.rfft2(generator.standard_normal(padded), workers=WORKERS)
        rows, columns = self.supports.shape
        free = fft.irfft2(noise * amplitudes, padded, workers=WORKERS)[:rows, :columns]
        return free + self.predict(data - self.supports.weights @ free.ravel(), progress)[0]

    @cached_property
    def _embedding(self) -> tuple[Floats, tuple[int, int]]:
        """The root of the spectrum on a torus where it is as good as positive, and that torus."""
        side = max(self.supports.shape)
        reach = side if self.variogram.model == Model.DE_WIJS else 2 * self.variogram.range
        reach = min(reach, math.sqrt(_MOST_EMBEDDING_CELLS) / 2)
        rows, columns = (padded_length(max(n, math.ceil(reach))) for n in self.supports.shape)
        spectrum = even_spectrum(self.covariance, (rows, columns)).clip(min=0)
        spectrum[0, 0] = 0.0
        return np.sqrt(spectrum), (rows, columns)

    def _field(self, loads: Floats) -> Floats:
        self._progress()
        raster = (self.supports.weights.T @ loads).reshape(self.supports.shape)
        return self._convolution.apply(raster, self._spectrum)

    def _product(self, loads: Floats) -> Floats:
        return self.supports.weights @ self._field(loads).ravel() + self.noise * loads

    def _solve(self, centred: Floats, progress: Progress) -> Floats:
        """Loads that sum to zero and give the data, up to a constant."""
        invert = self._inverse
        of_ones = invert(np.ones(len(centred)))

        def precondition(residual: Floats) -> Floats:
            loads = invert(residual)
            return loads - of_ones * (loads.sum() / of_ones.sum())

        def apply(residual: Floats) -> Floats:
            product = self._product(precondition(residual))
            return product - product.mean()

        return precondition(_gmres(apply, centred, progress))

    @cached_property
    def _inverse(self) -> Callable[[Floats], Floats]:
        if self.is_small:
            matrix = np.array([self._product(unit) for unit in np.eye(len(self.supports))])
            return np.linalg.pinv(matrix, rcond=1e-15, hermitian=True).dot
        factor, variances = self._sparse_factor()
        return lambda residual: factor.T @ (factor @ residual / variances)

    def _sparse_factor(self) -> tuple[sparse.csr_matrix, Floats]:
        """Vecchia's approximate inverse: each support regressed on a few near, earlier ones."""
        members = _earlier_neighbours(self.supports)
        within = np.empty(len(members))
        for batch in batches(len(members), 2000):
            distances, weights = self.supports.own_distances(np.arange(len(members))[batch])
            within[batch] = np.einsum("ij,ij->i", weights, self.variogram.structure(distances))
        diagonal = self.noise + self.variogram.nugget * self.supports.concentrations
        # The blobs are only a sketch, and without some slack their matrix may not be definite.
        diagonal += (
            self._ceiling - within + self._slack * np.minimum(within, self._ceiling - within)
        )

        def regress(batch: slice) -> tuple[Floats, Floats]:
            self._progress()
            group = members[batch]
            absent, size = group < 0, group.shape[1]
            group = np.where(absent, group[:, :1], group)
            matrices = self._ceiling - self._blob_variogram(group[:, :, None], group[:, None, :])
            matrices[absent[:, :, None] | absent[:, None, :]] = 0.0
            matrices[:, range(size), range(size)] = diagonal[group] + 1e-12 * self._ceiling
            first = np.broadcast_to(np.eye(size)[:, :1], (len(group), size, 1))
            solved = np.linalg.solve(matrices, first)[:, :, 0]
            return solved / solved[:, :1], np.abs(1 / solved[:, 0])

        coefficients, variances = map(
            np.concatenate, zip(*in_parallel(regress, batches(len(members), 400)))
        )
        row, slot = np.nonzero(members >= 0)
        return sparse.csr_matrix((coefficients[row, slot], (row, members[row, slot]))), variances

    def _blob_variogram(self, first: Integers, second: Integers) -> Floats:
        keys = pair_keys(np.minimum(first, second), np.maximum(first, second), len(self.supports))
        pairs, where = np.unique(keys, return_inverse=True)
        means = np.empty(len(pairs))
        for batch in batches(len(pairs), 2000):
            distances, weights = self.supports.blob_distances(
                *np.divmod(pairs[batch], len(self.supports))
            )
            means[batch] = np.einsum("ij,ij->i", weights, self.variogram.structure(distances))
        return means[where].reshape(keys.shape)


def _earlier_neighbours(supports: Supports) -> Integers:
    """A row for each support: itself, then near ones that come earlier, padded with -1.

    The order is random, large supports first, so early rows link far places and late ones near.
    """
    count = len(supports)
    order = np.argsort(np.random.default_rng(0).exponential(size=count) / supports.sizes)
    centres = supports.centres[order]
    members = np.full((count, _EARLIER_NEIGHBOURS + 1), -1)
    members[:, 0] = order
    start = 1
    while start < count:
        stop = min(2 * start, count)
        ranks = list(range(1, min(3 * _EARLIER_NEIGHBOURS, stop) + 1))
        near = spatial.cKDTree(centres[:stop]).query(centres[start:stop], k=ranks)[1]
        earlier = near < np.arange(start, stop)[:, None]
        slots = np.cumsum(earlier, axis=1)
        row, rank = np.nonzero(earlier & (slots <= _EARLIER_NEIGHBOURS))
        members[start + row, slots[row, rank]] = order[near[row, rank]]
        start = stop
    # Spatial order, so that a batch of rows shares most of its pairs.
    return members[np.lexsort((centres[:, 1], centres[:, 0] // (supports.shape[0] / 8)))]


def _gmres(apply: Callable[[Floats], Floats], right: Floats, progress: Progress) -> Floats:
    """The least-residual solution. Unlike scipy's GMRES, it gives up once it stalls."""
    size, limit = np.linalg.norm(right), min(_MOST_PRODUCTS, len(right) + 5)
    basis, hessenberg = np.zeros((limit + 1, len(right))), np.zeros((limit + 1, limit))
    basis[0], residuals = right / size, [1.0]
    for step in range(1, limit + 1):
        vector = apply(basis[step - 1])
        for _ in range(2):
            overlap = np.einsum("ij,j->i", basis[:step], vector)
            hessenberg[:step, step - 1] += overlap
            vector = vector - np.einsum("ij,i->j", basis[:step], overlap)
        hessenberg[step, step - 1] = length = math.sqrt(np.einsum("i,i", vector, vector))
        reduced, target = hessenberg[: step + 1, :step], np.eye(step + 1)[0]
        mix = np.linalg.lstsq(reduced, target, rcond=None)[0]
        residuals.append(max(float(np.linalg.norm(reduced @ mix - target)), 1e-300))
        progress(math.log(residuals[-1]) / math.log(ACCURACY))
        stalled = step >= 20 and residuals[-1] > residuals[-16] / 5
        if residuals[-1] <= ACCURACY or stalled or length == 0:
            break
        basis[step] = vector / length
    return size * (mix @ basis[:step])

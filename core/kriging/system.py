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
from ..support import WORKERS, Floats, Progress, fft, gmres
from .disc_covariances import ceiling_of
from .preconditioner import NoisyInverses, approximate_inverse
from .supports import Supports
from .variogram import Model, Variogram

# The relative residual that counts as solved: below what a 32-bit raster can show.
SOLVED = 1e-8
_ACCURACY = SOLVED / 100
# Data that vary by less than this share of their size differ only by rounding.
_CONSTANT_DATA = 1e-14
# The preconditioner's slack. Tuned: a little converges sooner, and much is the safe second try.
SLACK = 0.03
_SAFE_SLACK = 0.5
# Up to this many cells in all, convolving once for each support is quick, and the solve is exact.
_EXACT_CELLS = 4_000_000
# The exact inverse also costs the cube of the number of supports.
_EXACT_SUPPORTS = 1500
# With noise the iterative solve is sure, and takes about this many convolutions.
_EXACT_NOISY_SUPPORTS = 25
# Eigenvalues below this share of the largest are rounding, a few times the machine's epsilon.
_SINGULAR = 1e-15
# A simulation's torus grows to hold this many ranges each way, where the covariance has died out,
# but not beyond this many cells for that purpose: every realisation transforms all of them.
_EMBEDDED_RANGES = 2
_MOST_EMBEDDING_CELLS = 4_000_000


class KrigingSystem:
    """A variogram on these supports. `noise` is each datum's own error variance.

    The unknowns are the dual weights, one for each support: f in the paper. Several systems
    with the same noise may share `inverses`.
    """

    def __init__(
        self,
        supports: Supports,
        variogram: Variogram,
        noise: Floats,
        progress: Progress,
        inverses: NoisyInverses | None = None,
    ) -> None:
        self.supports = supports
        self.variogram = variogram
        self.noise = noise
        self._progress = progress
        self._slack = SLACK
        self._inverses = inverses
        # Ordinary kriging ignores this constant, which makes the covariance positive definite.
        self._ceiling = ceiling_of(variogram, supports)
        self._convolution = Convolution(supports.shape)
        self._spectrum = even_spectrum(self.covariance, self._convolution.padded)
        cells = len(supports) * math.prod(supports.shape)
        is_well_conditioned = noise.any() and variogram.model != Model.GAUSSIAN
        most_supports = _EXACT_NOISY_SUPPORTS if is_well_conditioned else _EXACT_SUPPORTS
        self.is_small = len(supports) <= most_supports and cells <= _EXACT_CELLS

    def covariance(self, rows: Floats, columns: Floats) -> Floats:
        """Between cells this far apart."""
        return self._ceiling + self.variogram.nugget - self.variogram(np.hypot(rows, columns))

    def predict(self, data: Floats, progress: Progress) -> tuple[Floats, float]:
        """The kriged raster (equation 5), and the relative residual of the solve."""
        centred = data - data.mean()
        variation = np.linalg.norm(centred)
        if variation <= _CONSTANT_DATA * np.linalg.norm(data):
            return np.full(self.supports.shape, data.mean()), 0.0
        dual_weights = self._solve(centred, _ACCURACY, progress)
        field = self._field(dual_weights)
        unexplained = data - self.supports.weights @ field.ravel() - self.noise * dual_weights
        # The paper's xi.
        constant = unexplained.mean()
        residual = float(np.linalg.norm(unexplained - constant) / variation)
        # A Gaussian model that fails is roughened instead.
        can_retry = self._slack == SLACK and self.variogram.model != Model.GAUSSIAN
        if residual > SOLVED and can_retry and not self.is_small:
            self._slack = _SAFE_SLACK
            del self._inverse
            return self.predict(data, progress)
        return field + constant, residual

    def approximate(self, data: Floats, accuracy: float, progress: Progress) -> Floats:
        """The kriged raster of data with no noise, to within a relative residual."""
        centred = data - data.mean()
        if not centred.any():
            return np.full(self.supports.shape, data.mean())
        field = self._field(self._solve(centred, accuracy, progress))
        return field + (data - self.supports.weights @ field.ravel()).mean()

    def unconditional(self, generator: np.random.Generator) -> Floats:
        """A random raster with this variogram."""
        amplitudes, torus = self._embedding
        spectrum = fft.rfft2(generator.standard_normal(torus), workers=WORKERS)
        spectrum *= amplitudes
        rows, columns = self.supports.shape
        return fft.irfft2(spectrum, torus, workers=WORKERS)[:rows, :columns].copy()

    def simulate(self, data: Floats, generator: np.random.Generator, progress: Progress) -> Floats:
        """A raster with this variogram that reproduces the data."""
        unconditional = self.unconditional(generator)
        misfits = data - self.supports.weights @ unconditional.ravel()
        correction, _ = self.predict(misfits, progress)
        return unconditional + correction

    @cached_property
    def _embedding(self) -> tuple[Floats, tuple[int, int]]:
        """The root of the spectrum on a torus where it is as good as positive, and that torus."""
        if self.variogram.model == Model.DE_WIJS:
            reach: float = max(self.supports.shape)
        else:
            reach = _EMBEDDED_RANGES * self.variogram.range
        least_side = math.ceil(min(reach, math.sqrt(_MOST_EMBEDDING_CELLS) / 2))
        rows, columns = (padded_length(max(side, least_side)) for side in self.supports.shape)
        spectrum = even_spectrum(self.covariance, (rows, columns)).clip(min=0)
        # The mean is the data's to set.
        spectrum[0, 0] = 0.0
        return np.sqrt(spectrum), (rows, columns)

    def _field(self, dual_weights: Floats) -> Floats:
        """The sum in equation 5, in every cell."""
        self._progress()
        raster = (self.supports.weights.T @ dual_weights).reshape(self.supports.shape)
        return self._convolution.apply(raster, self._spectrum)

    def product(self, dual_weights: Floats) -> Floats:
        """The sum in equation 3, for every support, with its noise."""
        return self.supports.weights @ self._field(dual_weights).ravel() + self.noise * dual_weights

    def _solve(self, centred: Floats, accuracy: float, progress: Progress) -> Floats:
        """Dual weights that sum to zero (equation 4) and give the data, up to a constant."""
        invert = self._inverse
        of_ones = invert(np.ones(len(centred)))

        def precondition(residual: Floats) -> Floats:
            dual_weights = invert(residual)
            return dual_weights - of_ones * (dual_weights.sum() / of_ones.sum())

        def apply(residual: Floats) -> Floats:
            product = self.product(precondition(residual))
            return product - product.mean()

        return precondition(gmres(apply, centred, accuracy, progress))

    @cached_property
    def _inverse(self) -> Callable[[Floats], Floats]:
        """Multiplies by the inverse of the supports' covariances, exactly if they are few."""
        if self.is_small:
            matrix = np.array([self.product(unit) for unit in np.eye(len(self.supports))])
            return np.linalg.pinv(matrix, rcond=_SINGULAR, hermitian=True).dot
        if self._inverses is not None and self._slack == SLACK:
            return self._inverses.under(self.variogram, self.noise)
        return approximate_inverse(
            self.supports, self.variogram, self.noise, self._slack, self._progress
        )

"""Convolution with an untruncated radial kernel, by a padded FFT."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..support import WORKERS, Floats, batches, fft, in_parallel
from .splines import spline_response

Kernel = Callable[[Floats, Floats], Floats]
"""A weight for offsets of (rows, columns), even in both, given as arrays that broadcast."""

# Tuned: a strip of columns that stays in the cache through both of its transforms.
_STRIP_ENTRIES = 32_000
# These are done sooner than threads are started.
_FEW_STRIPS = 4


def padded_length(length: int) -> int:
    """An even length that transforms quickly, and in which no offset wraps round."""
    return 2 * int(fft.next_fast_len(length, real=True))


def even_spectrum(kernel: Kernel, padded: tuple[int, int]) -> Floats:
    """The kernel's real spectrum on a torus of this even shape, in rfft2's layout."""
    rows, columns = (np.arange(length // 2 + 1, dtype=float) for length in padded)
    # An even function's Fourier transform is the cosine transform of one quadrant.
    quadrant = fft.dctn(kernel(rows[:, None], columns), type=1, workers=WORKERS)
    negative_frequencies = quadrant[-2:0:-1]
    return np.concatenate([quadrant, negative_frequencies])


class Convolution:
    """Transforms for rasters of one shape. Rows that are only padding are never transformed."""

    def __init__(self, shape: tuple[int, ...]) -> None:
        self._rows, self._columns = shape
        self.padded = padded_length(self._rows), padded_length(self._columns)

    def forward(self, raster: Floats) -> Floats:
        """The raster's spectrum."""
        row_spectra = fft.rfft(raster, self.padded[1], axis=1, workers=WORKERS)
        return fft.fft(row_spectra, self.padded[0], axis=0, overwrite_x=True, workers=WORKERS)

    def backward(self, spectrum: Floats) -> Floats:
        """The raster of a spectrum, which is overwritten."""
        row_spectra = fft.ifft(spectrum, axis=0, overwrite_x=True, workers=WORKERS)[: self._rows]
        padded_rows = fft.irfft(row_spectra, self.padded[1], axis=1, workers=WORKERS)
        return padded_rows[:, : self._columns]

    def without_spline_blur(self, kernel_spectrum: Floats) -> Floats:
        """The kernel's spectrum, for masses that were put on the grid by B-splines."""
        down, across = map(spline_response, self.padded)
        return kernel_spectrum / down[:, None] / across[: kernel_spectrum.shape[1]]

    def apply(self, raster: Floats, kernel_spectrum: Floats) -> Floats:
        """The raster convolved with the kernel of this spectrum."""
        row_spectra = fft.rfft(raster, self.padded[1], axis=1, workers=WORKERS)

        def convolve_down(columns: slice) -> None:
            spectrum = fft.fft(row_spectra[:, columns], self.padded[0], axis=0)
            spectrum *= kernel_spectrum[:, columns]
            row_spectra[:, columns] = fft.ifft(spectrum, axis=0, overwrite_x=True)[: self._rows]

        strips = batches(row_spectra.shape[1], max(_STRIP_ENTRIES // self.padded[0], 8))
        if len(strips) > _FEW_STRIPS:
            in_parallel(convolve_down, strips)
        else:
            convolve_down(slice(None))
        padded_rows = fft.irfft(row_spectra, self.padded[1], axis=1, workers=WORKERS)
        return padded_rows[:, : self._columns]

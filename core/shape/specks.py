"""A raster too rough for its curvature to mean anything: telling it, and smoothing it."""

from __future__ import annotations

import numpy as np

from ..gridding import Convolution, even_spectrum
from ..support import Floats, Integers, Progress, divide
from .curvature import NO_CLASS
from .regions import Regions
from .regularisation import kernel

# A smooth surface leaves a few specks where classes meet. This many are the surface's own noise.
_MANY_SPECKS = 100
# No larger than the window that classes a cell.
_SPECK_CELLS = 9
# A large raster is judged by about this many cells, in the rows that have most classes.
_CELLS_JUDGED = 2_000_000


def is_specks(classes: Integers) -> bool:
    """Whether most of the regions are a few cells each."""
    height = min(max(_CELLS_JUDGED // classes.shape[1], 3), len(classes))
    strips = (classes[start : start + height] for start in range(0, len(classes), height))
    fullest = max(strips, key=lambda strip: np.count_nonzero(strip != NO_CLASS))
    sizes = np.bincount(Regions(fullest).labels.ravel())[1:]
    specks = np.count_nonzero(sizes <= _SPECK_CELLS)
    return bool(specks >= max(_MANY_SPECKS, len(sizes) / 2))


def smooth_raster(
    values: Floats, h: float, cell_width: float, cell_height: float, progress: Progress
) -> Floats:
    """Each known cell as the mean of the known cells, weighted by Massey's kernel. NaN stays."""
    is_known = ~np.isnan(values)
    convolution = Convolution(values.shape)
    spectrum = even_spectrum(
        lambda rows, columns: kernel(h, rows * cell_height, columns * cell_width),
        convolution.padded,
    )
    progress(0.2)
    # About the median, so that a level raster stays level to the last digit.
    usual = np.median(values[is_known])
    sums = convolution.apply(np.where(is_known, values - usual, 0.0), spectrum).copy()
    progress(0.6)
    weights = convolution.apply(is_known.astype(float), spectrum)
    return np.where(is_known, usual + divide(sums, weights), np.nan)

"""From the growth of each cell to counts that add up to every zone's total."""

from __future__ import annotations

import numpy as np

from ..geometry import Zones
from ..gridding import Allocation
from ..support import Floats, Progress, divide, ndimage, sum_by

# A deposit can exceed the smooth count of its cell, which still keeps one part in this many.
_MOST_REDUCTION = 10
# In cells, for each round of the correction. Wide blurs go first, and leave less for narrow ones.
_CORRECTION_BLURS = (2.0, 2.0, 1.4, 1.4, 1.0, 1.0, 0.7, 0.7)
# One round scales a zone by no more than this either way, or an empty one would drag its
# neighbours down with it.
_MOST_CORRECTION = 5
# In standard deviations. A Gaussian has fallen to 1% of its peak there.
_BLUR_REACH = 3


def exact_counts(
    allocation: Allocation, zones: Zones, growth: Floats, progress: Progress
) -> tuple[Floats, Floats]:
    """The counts in the labelled cells and in the deposits, with every zone's total exact.

    growth: the Jacobian of the projection in each labelled cell.
    """
    grid = allocation.grid
    labelled = allocation.labelled
    piece_totals, deposited = allocation.share(zones.values)
    totals = sum_by(labelled.zones[allocation.piece_starts], piece_totals, len(zones))
    # Equations 3 and 7 of Gastner, Miaji and Singhania (2022).
    mean_density = zones.values.sum() / zones.areas().sum()
    counts = growth * (mean_density * grid.cell_size**2)
    # The Jacobian already holds the small zones, which would otherwise be there twice.
    on_top = sum_by(allocation.deposits.indices, deposited, grid.size)[labelled.indices]
    counts = np.maximum(counts - on_top, counts / _MOST_REDUCTION)

    def corrections() -> Floats:
        """For each cell, the factor that would make its zone's total exact."""
        return divide(totals, sum_by(labelled.zones, counts, len(zones)))[labelled.zones]

    # Most of the correction is applied blurred, so that the exact remainder leaves no seam.
    for blur in _CORRECTION_BLURS:
        progress()
        log_factors = np.log(corrections().clip(1 / _MOST_CORRECTION, _MOST_CORRECTION))
        land_shares = _blurred(allocation, np.ones(len(counts)), blur)
        counts *= np.exp(_blurred(allocation, log_factors, blur) / land_shares)
    return counts * corrections(), deposited


def _blurred(allocation: Allocation, values: Floats, blur: float) -> Floats:
    """Values on the labelled cells after a Gaussian blur, with zero in all other cells."""
    cells = allocation.labelled.indices
    raster = np.zeros(allocation.grid.shape, dtype=np.float32)
    raster.ravel()[cells] = values
    return ndimage.gaussian_filter(raster, blur, truncate=_BLUR_REACH).ravel()[cells]

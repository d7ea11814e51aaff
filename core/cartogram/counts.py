"""From the growth of each cell to counts that add up to every zone's total.

Each pass works on cells that earlier ones have drawn out into threads, so the growth is streaked
around every city. It is blurred over part of a zone's width, and the totals are then restored.
"""

from __future__ import annotations

import math

import numpy as np

from ..geometry import Zones
from ..gridding import Allocation
from ..support import Floats, Progress, divide, ndimage, sum_by

# A deposit can exceed the smooth count of its cell, which still keeps one part in this many.
_MOST_REDUCTION = 10
# The first blur's standard deviation, over the median zone's width. More places people better
# around a city, and worse beside empty land.
_WIDEST_BLUR = 0.17
# In cells. The blurs that restore the totals narrow to this, by this factor, with rounds at each.
_NARROWEST_BLUR = 0.7
_NARROWING = 1.7
_ROUNDS = 3
# One round scales a zone by no more than this either way, or an empty one would drag its
# neighbours down with it.
_MOST_CORRECTION = 5
# For the same reason a zone under the median density weighs less in a blur, down to this.
_LEAST_WEIGHT = 1e-3
# In standard deviations. A Gaussian has fallen to 1% of its peak there.
_BLUR_REACH = 3
# In cells. A wider blur is made of two boxes, whose cost does not grow with their width.
_WIDEST_GAUSSIAN = 3


def exact_counts(
    allocation: Allocation, zones: Zones, growth: Floats, progress: Progress
) -> tuple[Floats, Floats]:
    """The counts in the labelled cells and in the deposits, with every zone's total exact.

    growth: the Jacobian of the projection in each labelled cell.
    """
    grid = allocation.grid
    labelled = allocation.labelled
    piece_totals, deposited = allocation.share(zones.values)
    if not len(growth):
        return growth, deposited
    totals = sum_by(labelled.zones[allocation.piece_starts], piece_totals, len(zones))
    # Equations 3 and 7 of Gastner, Miaji and Singhania (2022).
    areas = zones.areas()
    counts = growth * (zones.values.sum() / areas.sum() * grid.cell_size**2)
    # The Jacobian already holds the small zones, which would otherwise be there twice.
    on_top = sum_by(allocation.deposits.indices, deposited, grid.size)[labelled.indices]
    counts = np.maximum(counts - on_top, counts / _MOST_REDUCTION)
    # The blur is of the density in the rest of each cell, or it would fill their hole again.
    covered = sum_by(allocation.deposits.indices, allocation.deposits.weights, grid.size)
    room = (1 - covered[labelled.indices] / labelled.weights).clip(min=1 / _MOST_REDUCTION)

    def corrections() -> Floats:
        """For each zone, the factor that would make its total exact."""
        return divide(totals, sum_by(labelled.zones, counts, len(zones)))

    densities = zones.values / areas
    weights = (densities / np.median(densities[densities > 0])).clip(_LEAST_WEIGHT, 1)
    widest = max(_WIDEST_BLUR * math.sqrt(np.median(areas)) / grid.cell_size, _NARROWEST_BLUR)
    steps = math.ceil(math.log(widest / _NARROWEST_BLUR, _NARROWING))
    for step, deviation in enumerate(np.geomspace(widest, _NARROWEST_BLUR, steps + 1)):
        blur = _Blur(allocation, weights[labelled.zones], deviation)
        if step == 0:
            counts = room * np.exp(blur(np.log(counts / room)))
        # Most of the correction is applied blurred, so that the exact remainder leaves no seam.
        for _ in range(_ROUNDS):
            progress(step / (steps + 1))
            log_factors = np.log(corrections().clip(1 / _MOST_CORRECTION, _MOST_CORRECTION))
            counts *= np.exp(blur(log_factors[labelled.zones]))
    return counts * corrections()[labelled.zones], deposited


class _Blur:
    """Takes values on the labelled cells to their weighted means nearby."""

    def __init__(self, allocation: Allocation, weights: Floats, deviation: float) -> None:
        self._allocation = allocation
        self._weights = weights
        self._deviation = deviation
        self._weight_nearby = self._sums(weights)

    def __call__(self, values: Floats) -> Floats:
        return self._sums(self._weights * values) / self._weight_nearby

    def _sums(self, values: Floats) -> Floats:
        cells = self._allocation.labelled.indices
        raster = np.zeros(self._allocation.grid.shape)
        raster.ravel()[cells] = values
        if self._deviation <= _WIDEST_GAUSSIAN:
            raster = ndimage.gaussian_filter(raster, self._deviation, truncate=_BLUR_REACH)
        else:
            # A box has a twelfth of its squared width as its variance. An odd one has a middle.
            width = 2 * round(self._deviation * math.sqrt(6) / 2) + 1
            raster = ndimage.uniform_filter(ndimage.uniform_filter(raster, width), width)
        return raster.ravel()[cells]

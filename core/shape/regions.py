"""Regions of contiguous cells in one shape class, and what the surface does in each."""

from __future__ import annotations

import numpy as np

from ..support import Floats, Integers, Mask, divide, ndimage, sum_by

CLASSES = range(5)
_CONCAVE = 1, 2


class Regions:
    """Cells joined by their sides. `labels` numbers the regions from 1, with 0 for no class."""

    def __init__(self, classes: Integers) -> None:
        self.labels, kinds = np.zeros(classes.shape, dtype=np.int32), [0]
        for kind in CLASSES:
            members = classes == kind
            numbered, count = ndimage.label(members)
            np.add(numbered, len(kinds) - 1, out=self.labels, where=members)
            kinds += [kind] * count
        self.classes = np.array(kinds)
        self._signs = np.where(np.isin(self.classes, _CONCAVE), -1.0, 1.0)
        self.areas, self._sums = np.zeros((2, len(kinds)))
        self._peaks = np.full(len(kinds), -np.inf)
        self.extreme_cells = np.zeros(len(kinds), dtype=np.int64)

    def measure(
        self, first_row: int, values: Floats, areas: Floats | float, inside: Mask | None = None
    ) -> None:
        """Take in some whole rows of the surface. Extremes are sought `inside`, where possible."""
        labels = self.labels[first_row : first_row + len(values)].ravel()
        cells = np.flatnonzero((labels > 0) & ~np.isnan(values.ravel()))
        region, value = labels[cells], values.ravel()[cells]
        area = np.broadcast_to(areas, values.shape).ravel()[cells]
        self.areas += sum_by(region, area, len(self.classes))
        self._sums += sum_by(region, area * value, len(self.classes))
        height = value * self._signs[region]
        if inside is not None:
            within = inside.ravel()[cells]
            kept = within | (sum_by(region, within, len(self.classes)) == 0)[region]
            cells, region, height = cells[kept], region[kept], height[kept]
        np.maximum.at(self._peaks, region, height)
        at_peak = height == self._peaks[region]
        self.extreme_cells[region[at_peak]] = cells[at_peak] + first_row * values.shape[1]

    @property
    def means(self) -> Floats:
        """Each region's mean, by area."""
        return divide(self._sums, self.areas, np.nan)

    @property
    def extremes(self) -> Floats:
        """The lowest value of each concave region, and the highest of any other."""
        return np.where(self.areas > 0, self._peaks * self._signs, np.nan)

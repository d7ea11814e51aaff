"""Regions of contiguous cells in one shape class, and what the surface does in each."""

from __future__ import annotations

import numpy as np

from ..support import Floats, Integers, Mask, divide, ndimage, sum_by

NO_CLASS = 255
"""The largest byte, which marks a cell with no whole window."""

# As `Shapes` numbers them.
_CLASSES = range(5)
_CONCAVE = 1, 2
# A smooth surface leaves a few specks where classes meet. This many are the surface's own noise.
_MANY_SPECKS = 100
# No larger than the window that classes a cell.
_SPECK_CELLS = 9
# A large raster is judged by about this many cells, in the rows that have most classes.
_CELLS_JUDGED = 2_000_000


class Regions:
    """Cells joined by their sides. `labels` numbers the regions from 1, with 0 for no class.

    `classes`, `signs`, `areas`, `means`, `extremes` and `extreme_cells` (flat indices) are looked
    up by label, so their first item stands for no region.
    """

    def __init__(self, classes: Integers) -> None:
        self.labels = np.zeros(classes.shape, dtype=np.int32)
        region_classes = [0]
        for shape_class in _CLASSES:
            members = classes == shape_class
            numbered, count = ndimage.label(members)
            last_label = len(region_classes) - 1
            np.add(numbered, last_label, out=self.labels, where=members)
            region_classes += [shape_class] * count
        self.classes = np.array(region_classes)
        self.areas = np.zeros(len(self.classes))
        self.extreme_cells = np.zeros(len(self.classes), dtype=np.int64)
        self._volumes = np.zeros(len(self.classes))
        # Concave regions are turned over, so that every extreme is a peak.
        self.signs = np.where(np.isin(self.classes, _CONCAVE), -1.0, 1.0)
        self._peaks = np.full(len(self.classes), -np.inf)

    def measure(
        self, first_row: int, values: Floats, areas: Floats | float, inside: Mask | None = None
    ) -> None:
        """Take in some whole rows of the surface, and their cells' areas.

        A region's extreme is sought `inside`, unless none of its cells in these rows is.
        """
        count = len(self.classes)
        labels = self.labels[first_row : first_row + len(values)].ravel()
        cells = np.flatnonzero((labels > 0) & ~np.isnan(values.ravel()))
        region = labels[cells]
        value = values.ravel()[cells]
        area = np.broadcast_to(areas, values.shape).ravel()[cells]
        self.areas += sum_by(region, area, count)
        self._volumes += sum_by(region, area * value, count)
        if inside is not None:
            is_inside = inside.ravel()[cells]
            wholly_outside = sum_by(region, is_inside, count) == 0
            eligible = is_inside | wholly_outside[region]
            cells = cells[eligible]
            region = region[eligible]
            value = value[eligible]
        height = value * self.signs[region]
        np.maximum.at(self._peaks, region, height)
        at_peak = height == self._peaks[region]
        self.extreme_cells[region[at_peak]] = cells[at_peak] + first_row * values.shape[1]

    @property
    def means(self) -> Floats:
        """Each region's mean, by area."""
        return divide(self._volumes, self.areas, np.nan)

    @property
    def extremes(self) -> Floats:
        """The lowest value of each concave region, and the highest of any other."""
        return np.where(self.areas > 0, self._peaks * self.signs, np.nan)


def is_speckled(classes: Integers) -> bool:
    """Whether most of the regions are a few cells each."""
    if not classes.size:
        return False
    height = min(max(_CELLS_JUDGED // classes.shape[1], 3), len(classes))
    strips = (classes[start : start + height] for start in range(0, len(classes), height))
    fullest = max(strips, key=lambda strip: np.count_nonzero(strip != NO_CLASS))
    sizes = np.bincount(Regions(fullest).labels.ravel())[1:]
    specks = np.count_nonzero(sizes <= _SPECK_CELLS)
    return bool(specks >= max(_MANY_SPECKS, len(sizes) / 2))

"""A GeoTIFF's reduced copies, by which QGIS draws it at once.

They are made from each tile as it is written. GDAL's own would read the whole file again.
"""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ....core.gridding import Window
from ....core.support import Floats, divide
from ..support.gdal_calls import write_window

# The first levels fill whole blocks of the file from one tile. The next is gathered in memory.
_LEVELS_BY_TILE = 2
_SMALLEST_SIDE = 256


class Overviews:
    """Of a single band. Each cell is the mean of those with data under it."""

    def __init__(self, dataset: gdal.Dataset, nodata: float) -> None:
        shape = dataset.RasterYSize, dataset.RasterXSize
        levels = max((max(shape) // _SMALLEST_SIDE).bit_length(), _LEVELS_BY_TILE + 1)
        if dataset.BuildOverviews("NONE", [2 << level for level in range(levels)]):
            raise RuntimeError(gdal.GetLastErrorMsg())
        self._nodata = nodata
        # The sums of values, and their numbers.
        self._gathered = np.zeros((2, *(-(-side >> _LEVELS_BY_TILE + 1) for side in shape)), "f4")

    def add(self, band: gdal.Band, window: Window, values: Floats) -> None:
        """A tile, with NaN for no data."""
        is_known = ~np.isnan(values)
        # Seven digits are plenty for drawing, and take half the room.
        sums = np.array([np.where(is_known, values, 0), is_known], dtype=np.float32)
        for level in range(_LEVELS_BY_TILE):
            sums = _halved(sums)
            self._write(band, level, window.top >> level + 1, window.left >> level + 1, sums)
        sums = _halved(sums)
        top, left = window.top >> _LEVELS_BY_TILE + 1, window.left >> _LEVELS_BY_TILE + 1
        self._gathered[:, top : top + sums.shape[1], left : left + sums.shape[2]] = sums

    def finish(self, band: gdal.Band) -> None:
        """Write the coarser levels."""
        sums = self._gathered
        for level in range(_LEVELS_BY_TILE, band.GetOverviewCount()):
            self._write(band, level, 0, 0, sums)
            sums = _halved(sums)

    def _write(self, band: gdal.Band, level: int, top: int, left: int, sums: Floats) -> None:
        write_window(band.GetOverview(level), left, top, divide(sums[0], sums[1], self._nodata))


def _halved(sums: Floats) -> Floats:
    """The sum of each two by two cells, of (layers, rows, columns)."""
    if sums.shape[1] % 2 or sums.shape[2] % 2:
        sums = np.pad(sums, [(0, 0), (0, sums.shape[1] % 2), (0, sums.shape[2] % 2)])
    rows = sums[:, 0::2] + sums[:, 1::2]
    return rows[:, :, 0::2] + rows[:, :, 1::2]

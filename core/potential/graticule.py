"""Convolution on a sphere: one FFT along each pair of parallels. Angles are in radians."""

from __future__ import annotations

import math

import numpy as np

from ..gridding import padded_length, spline_points, spline_response
from ..support import Floats, Progress, fft, in_parallel, ndimage
from .neighbourhood import Neighbourhood

# In cells. Undoing a cubic spline's blur dies away by 2 - √3 a cell, which is under 1e-5 by here.
_MARGIN = 9
# Tuned: more is more accurate, but the time grows as its cube.
_STEPS_IN_SPAN = 12
# These bound the memory and the time. Past either, the cells are coarser than the span asks.
_MOST_ROWS = 2500
_MOST_TERMS = 400_000_000
# The central meridian need only be rough, so about this many places are enough to find it.
_MERIDIAN_SAMPLE = 5000
# Columns widen as the parallels shorten, but no more than tenfold around a pole.
_SHORTEST_PARALLEL = 0.1


class Graticule:
    """Parallels and meridians around these places, as fine as the span needs and time allows."""

    def __init__(
        self,
        longitude: Floats,
        latitude: Floats,
        neighbourhood: Neighbourhood,
        radius: float,
        finest_step: float,
    ) -> None:
        self._neighbourhood = neighbourhood
        self._radius = radius
        self._meridian = _central_meridian(longitude)
        width = 2 * float(np.abs(self._east_of_meridian(longitude)).max())
        height = float(np.ptp(latitude))

        self._row_step = max(self._affordable_step(width, height), finest_step)
        self.cell_size = self._row_step * radius
        self._north = float(latitude.max()) + _MARGIN * self._row_step
        rows = math.ceil(height / self._row_step) + 2 * _MARGIN

        longest_parallel = max(float(np.cos(latitude).max()), _SHORTEST_PARALLEL)
        self._column_step = self._row_step / longest_parallel
        columns = math.ceil(width / self._column_step) + 2 * _MARGIN
        self._fft_length = padded_length(columns)
        if self._fft_length * self._column_step > 2 * math.pi:
            # All the way round, where the FFT's wrap is the globe's own.
            columns = self._fft_length = padded_length(math.ceil(math.pi / self._column_step))
            self._column_step = 2 * math.pi / columns
        self.shape = rows, columns

    def to_cells(self, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
        """Fractional columns and rows."""
        column = self._east_of_meridian(longitude) / self._column_step + self.shape[1] / 2
        row = (self._north - latitude) / self._row_step
        return column, row

    def cell_counts(
        self, longitude: Floats, latitude: Floats, values: Floats, progress: Progress
    ) -> Floats:
        """A raster of these values, each shared among the cells around it."""
        return spline_points(*self.to_cells(longitude, latitude), values, self.shape, progress)

    def convolve(self, counts: Floats, of_points: bool, progress: Progress) -> Floats:
        """The potentials of a stack of rasters of counts."""
        rows, columns = self.shape
        spectra = fft.rfft(counts, self._fft_length)
        if of_points or self._neighbourhood.sharpens(self.cell_size):
            # The spline's blur is undone along the rows, and then across them.
            spectra /= spline_response(self._fft_length)[: spectra.shape[2]]
            parts = ndimage.spline_filter1d(spectra.view(float), axis=1, mode="mirror")
            spectra = parts.view(complex)
        latitudes = self._north - (np.arange(rows) + 0.5) * self._row_step
        east_haversines = _haversine(np.arange(self._fft_length // 2 + 1) * self._column_step)
        rows_in_reach = int(min(self._neighbourhood.reach / self.cell_size + 2 * _MARGIN, rows))

        def row_spectrum(row: int) -> Floats:
            progress(row / rows)
            near = slice(max(row - rows_in_reach, 0), row + rows_in_reach + 1)
            north_haversines = _haversine(latitudes[near, None] - latitudes[row])
            cosines = np.cos(latitudes[near, None]) * np.cos(latitudes[row])
            haversines = north_haversines + cosines * east_haversines
            distance = 2 * self._radius * np.arcsin(np.sqrt(haversines.clip(0, 1)))
            # The kernel is even, so its spectrum is real, and scales real and imaginary alike.
            kernel = np.repeat(fft.dct(self._weights(distance, of_points), type=1), 2, axis=1)
            return np.einsum("rk,srk->sk", kernel, spectra[:, near].view(float)).view(complex)

        summed = np.stack(in_parallel(row_spectrum, range(rows)), axis=1)
        return fft.irfft(summed, self._fft_length)[:, :, :columns]

    @staticmethod
    def interpolate(raster: Floats, column: Floats, row: Floats) -> Floats:
        """The raster between its cells' centres, with the last column next to the first."""
        # scipy's own "grid-wrap" mode is newer than the scipy that QGIS ships on macOS.
        wrapped = np.pad(raster, ((0, 0), (1, 1)), mode="wrap")
        return ndimage.map_coordinates(wrapped, [row - 0.5, column + 0.5], order=1, mode="nearest")

    def _affordable_step(self, width: float, height: float) -> float:
        """The step between parallels that the span needs, or the finest that the limits allow."""
        span_angle = min(self._neighbourhood.span / self._radius, 1)
        height_in_reach = min(2 * self._neighbourhood.reach / self._radius, height)
        # There is a term for each row, each row in its reach and each column, so three steps.
        volume = height * height_in_reach * min(width, math.pi)
        within_time = (volume / _MOST_TERMS) ** (1 / 3)
        return max(span_angle / _STEPS_IN_SPAN, height / _MOST_ROWS, within_time)

    def _weights(self, distance: Floats, of_points: bool) -> Floats:
        neighbourhood = self._neighbourhood
        if of_points:
            return neighbourhood.blunted(distance, neighbourhood.near_radius(self.cell_size))
        return neighbourhood.over_cells(distance, self.cell_size)

    def _east_of_meridian(self, longitude: Floats) -> Floats:
        return (longitude - self._meridian + np.pi) % (2 * np.pi) - np.pi


def _central_meridian(longitude: Floats) -> float:
    """The circular mean, which holds across the antimeridian."""
    sample = longitude[:: max(len(longitude) // _MERIDIAN_SAMPLE, 1)]
    return math.atan2(np.sin(sample).sum(), np.cos(sample).sum())


def _haversine(angle: Floats) -> Floats:
    return np.sin(angle / 2) ** 2

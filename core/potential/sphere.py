"""Potentials by great-circle distance: one FFT along each pair of parallels."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry import Points
from ..gridding import Grid, padded_length, spline_points, spline_response
from ..support import Floats, Progress, batches, fft, in_parallel, ndimage, spatial, sum_by
from .neighbourhood import Neighbourhood
from .sources import Source, as_points

# Undoing the spline's blur across rows reaches this far before it is negligible.
_MARGIN = 9
_STEPS_IN_SPAN = 12
_MOST_ROWS = 2500
_MOST_TERMS = 400_000_000
_PAIRS_AT_A_TIME = 2_000_000


@dataclass(frozen=True)
class Globe:
    """The sphere under a map: its radius in the units of the spans, and where points lie on it.

    locate: takes (n, 2) map coordinates to longitudes and latitudes in radians; NaN if off it.
    """

    radius: float
    locate: Callable[[Floats], tuple[Floats, Floats]]


def unit_vectors(longitude: Floats, latitude: Floats) -> Floats:
    """(n, 3) directions from the centre of a sphere."""
    ring = np.cos(latitude)
    return np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)])


class Sphere:
    """Sources and the grid's cells placed on the globe once, for any number of neighbourhoods."""

    def __init__(
        self, sources: Sequence[Source], grid: Grid, globe: Globe, progress: Progress
    ) -> None:
        self._sources, self._grid, self._globe = sources, grid, globe
        row, column = np.divmod(np.arange(grid.size), grid.columns)
        longitude, latitude = globe.locate(grid.to_map(column + 0.5, row + 0.5))
        self._cells = np.flatnonzero(np.isfinite(longitude))
        self._targets = longitude[self._cells], latitude[self._cells]
        self._masses = []
        for source in sources:
            progress()
            coordinates, values = as_points(source, grid)
            longitude, latitude = globe.locate(coordinates)
            known = np.isfinite(longitude)
            self._masses.append((longitude[known], latitude[known], values[known]))
        middle = grid.to_map(
            np.array([0.5, 1.5, 0.5]) + grid.columns // 2 - 1,
            np.array([0.5, 0.5, 1.5]) + grid.rows // 2 - 1,
        )
        corner, east, south = unit_vectors(*globe.locate(middle))
        self._cell_angle = float(
            np.nan_to_num(math.sqrt(np.linalg.norm(np.cross(east - corner, south - corner))))
        )

    def potentials(self, neighbourhood: Neighbourhood, progress: Progress) -> list[Floats]:
        """A raster for each source."""
        longitude, latitude = map(
            np.concatenate, zip(self._targets, *(m[:2] for m in self._masses))
        )
        net = _Net(longitude, latitude, neighbourhood, self._globe.radius, self._cell_angle)
        at = net.locate(*self._targets)[::-1]
        rasters = [np.full(self._grid.size, np.nan) for _ in self._sources]
        kinds = sorted({isinstance(source, Points) for source in self._sources})
        for number, of_points in enumerate(kinds):
            chosen = [
                n
                for n, source in enumerate(self._sources)
                if isinstance(source, Points) == of_points
            ]
            masses = [
                spline_points(*net.locate(*self._masses[n][:2]), self._masses[n][2], net.shape)
                for n in chosen
            ]
            part = progress.part(number / len(kinds), (number + 1) / len(kinds))
            for n, smooth in zip(chosen, net.convolve(np.array(masses), of_points, part)):
                rasters[n][self._cells] = _bilinear(smooth, *at)
                if of_points and neighbourhood.near_radius(net.cell_size):
                    rasters[n][self._cells] += self._tips(
                        self._masses[n], neighbourhood, net.cell_size, progress
                    )
        return [raster.reshape(self._grid.shape) for raster in rasters]

    def positions(self, points: Floats) -> Floats:
        """Coordinates in which straight distances order places as true distances do."""
        return self._globe.radius * unit_vectors(*self._globe.locate(points))

    def distances(self, straight: Floats) -> Floats:
        """The true distances of these chords."""
        diameter = 2 * self._globe.radius
        return diameter * np.arcsin(np.minimum(straight / diameter, 1))

    def _tips(
        self,
        points: tuple[Floats, Floats, Floats],
        neighbourhood: Neighbourhood,
        cell_size: float,
        progress: Progress,
    ) -> Floats:
        """What the blunted kernel leaves out around each point."""
        size, radius = self._globe.radius, neighbourhood.near_radius(cell_size)
        chord = 2 * math.sin(min(radius / size, math.pi) / 2)
        targets = spatial.cKDTree(unit_vectors(*self._targets), balanced_tree=False)
        each = min(4 * (chord / max(self._cell_angle, 1e-9)) ** 2 + 1, len(self._cells))
        directions, sums = unit_vectors(*points[:2]), np.zeros(len(self._cells))
        for batch in batches(len(directions), int(_PAIRS_AT_A_TIME / each) + 1):
            progress()
            pairs = spatial.cKDTree(directions[batch]).sparse_distance_matrix(
                targets, chord, output_type="ndarray"
            )
            distance = self.distances(size * pairs["v"])
            rest = neighbourhood(distance) - neighbourhood.blunted(distance, radius)
            sums += sum_by(pairs["j"], rest * points[2][batch][pairs["i"]], len(sums))
        return sums


def _bilinear(raster: Floats, row: Floats, column: Floats) -> Floats:
    """The raster between its cells' centres, with the last column next to the first."""
    # scipy's own "grid-wrap" mode is newer than the scipy that QGIS ships on macOS.
    wrapped = np.pad(raster, ((0, 0), (1, 1)), mode="wrap")
    return ndimage.map_coordinates(wrapped, [row - 0.5, column + 0.5], order=1, mode="nearest")


class _Net:
    """Parallels and meridians around these places, as fine as the span needs and time allows."""

    def __init__(
        self,
        longitude: Floats,
        latitude: Floats,
        neighbourhood: Neighbourhood,
        radius: float,
        finest: float,
    ) -> None:
        self._neighbourhood, self._radius = neighbourhood, radius
        sample = longitude[:: max(len(longitude) // 5000, 1)]
        self._meridian = math.atan2(np.sin(sample).sum(), np.cos(sample).sum())
        width, height = 2 * float(np.abs(self._east(longitude)).max()), float(np.ptp(latitude))
        step = max(
            min(neighbourhood.span / radius, 1) / _STEPS_IN_SPAN, finest, height / _MOST_ROWS
        )
        pairs = height * min(2 * neighbourhood.reach / radius, height)
        self._step = step = max(step, (pairs * min(width, math.pi) / _MOST_TERMS) ** (1 / 3))
        self.cell_size, self._north = step * radius, float(latitude.max()) + _MARGIN * step
        self._across = step / max(float(np.cos(latitude).max()), 0.1)
        columns = math.ceil(width / self._across) + 2 * _MARGIN
        self._length = padded_length(columns)
        if self._length * self._across > 2 * math.pi:
            # All the way round, where the FFT's wrap is the globe's own.
            columns = self._length = padded_length(math.ceil(math.pi / self._across))
            self._across = 2 * math.pi / columns
        self.shape = math.ceil(height / step) + 2 * _MARGIN, columns

    def locate(self, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
        """Fractional columns and rows."""
        return self._east(longitude) / self._across + self.shape[1] / 2, (
            self._north - latitude
        ) / self._step

    def convolve(self, masses: Floats, of_points: bool, progress: Progress) -> Floats:
        """The potentials of a stack of rasters of masses."""
        neighbourhood, size, rows = self._neighbourhood, self.cell_size, self.shape[0]
        spectra = fft.rfft(masses, self._length)
        if of_points or neighbourhood.sharpens(size):
            spectra /= spline_response(self._length)[: spectra.shape[2]]
            parts = ndimage.spline_filter1d(spectra.view(float), axis=1, mode="mirror")
            spectra = parts.view(complex)
        latitudes = self._north - (np.arange(rows) + 0.5) * self._step
        apart = np.sin(np.arange(self._length // 2 + 1) * self._across / 2) ** 2
        reach = int(min(neighbourhood.reach / size + 2 * _MARGIN, rows))

        def along(row: int) -> Floats:
            progress(row / rows)
            near = slice(max(row - reach, 0), row + reach + 1)
            rise = np.sin((latitudes[near, None] - latitudes[row]) / 2) ** 2
            haversine = rise + np.cos(latitudes[near, None]) * np.cos(latitudes[row]) * apart
            distance = 2 * self._radius * np.arcsin(np.sqrt(haversine.clip(0, 1)))
            if of_points:
                weights = neighbourhood.blunted(distance, neighbourhood.near_radius(size))
            else:
                weights = neighbourhood.over_cells(distance, size)
            kernel = np.repeat(fft.dct(weights, type=1), 2, axis=1)
            return np.einsum("rk,srk->sk", kernel, spectra[:, near].view(float)).view(complex)

        summed = np.stack(in_parallel(along, range(rows)), axis=1)
        return fft.irfft(summed, self._length)[:, :, : self.shape[1]]

    def _east(self, longitude: Floats) -> Floats:
        return (longitude - self._meridian + np.pi) % (2 * np.pi) - np.pi

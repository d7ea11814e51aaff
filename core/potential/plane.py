"""Potentials where the map's own distances hold."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..geometry import Points, Zones
from ..gridding import MARGIN, Convolution, Grid, even_spectrum, spline_points, spline_polygons
from ..support import Floats, Integers, Progress, batches, expand_runs, pair_keys, sum_by
from .neighbourhood import Decay, Neighbourhood
from .sources import Source, counts_per_cell

# Bounds the memory of a direct sum, and the wait for a cancel.
_TERMS_AT_A_TIME = 1_000_000


class Plane:
    """Sources put on a grid once, for any number of neighbourhoods."""

    def __init__(self, sources: Sequence[Source], grid: Grid, progress: Progress) -> None:
        boxes = np.array([source.bounds() for source in sources])
        west, south = boxes[:, :2].min(axis=0)
        east, north = boxes[:, 2:].max(axis=0)
        self._sources = sources
        self._grid, self._window = grid.grown_over((west, south, east, north), MARGIN)
        self._convolution = Convolution(self._grid.shape)
        self._spectra = []
        for source in sources:
            progress()
            self._spectra.append(self._convolution.forward(self._cell_counts(source, progress)))

    def potentials(self, neighbourhood: Neighbourhood, progress: Progress) -> list[Floats]:
        """A raster for each source."""
        kernels: dict[bool, Floats] = {}
        rasters = []
        for number, (source, spectrum) in enumerate(zip(self._sources, self._spectra)):
            progress(number / len(self._sources))
            of_points = isinstance(source, Points)
            if isinstance(source, Points) and neighbourhood.decay == Decay.CIRCULAR:
                rasters.append(self._discs(source, neighbourhood.span, progress)[self._window])
                continue
            if of_points not in kernels:
                kernels[of_points] = self._kernel(neighbourhood, of_points)
            raster = self._convolution.backward(spectrum * kernels[of_points])
            if isinstance(source, Points) and neighbourhood.near_radius(self._grid.cell_size):
                raster = raster + self._tips(source, neighbourhood, progress)
            rasters.append(raster[self._window].copy())
        return rasters

    def positions(self, points: Floats) -> Floats:
        """Coordinates in which straight distances order places as true distances do."""
        return points

    def distances(self, straight: Floats) -> Floats:
        """The true distances of these straight ones."""
        return straight

    def horizontal(self, straight: Floats) -> Floats:
        """The part of each straight line that lies along the ground where it starts."""
        return straight

    def _cell_counts(self, source: Source, progress: Progress) -> Floats:
        grid = self._grid
        if isinstance(source, Zones):
            return spline_polygons(source, counts_per_cell(source, grid), grid)
        column, row = grid.to_cells(source.coordinates)
        return spline_points(column, row, source.values, grid.shape, progress)

    def _kernel(self, neighbourhood: Neighbourhood, of_points: bool) -> Floats:
        size = self._grid.cell_size

        def weights(rows: Floats, columns: Floats) -> Floats:
            distance = size * np.sqrt(rows**2 + columns**2)
            if of_points:
                return neighbourhood.blunted(distance, neighbourhood.near_radius(size))
            return neighbourhood.over_cells(distance, size)

        spectrum = even_spectrum(weights, self._convolution.padded)
        if of_points or neighbourhood.sharpens(size):
            return self._convolution.without_spline_blur(spectrum)
        return spectrum

    def _tips(self, points: Points, neighbourhood: Neighbourhood, progress: Progress) -> Floats:
        """What the blunted kernel leaves out around each point."""
        grid = self._grid
        radius = neighbourhood.near_radius(grid.cell_size)
        reach = math.ceil(radius / grid.cell_size)
        down, across = np.mgrid[-reach : reach + 1, -reach : reach + 1].reshape(2, -1)
        point_columns, point_rows = grid.to_cells(points.coordinates)
        raster = np.zeros(grid.size)
        for batch in batches(len(points.values), _TERMS_AT_A_TIME // len(down)):
            progress()
            x = point_columns[batch, None]
            y = point_rows[batch, None]
            column = x.astype(np.int64) + across
            row = y.astype(np.int64) + down
            distance = grid.cell_size * np.sqrt((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2)
            near = distance < radius
            near &= (row >= 0) & (row < grid.rows)
            near &= (column >= 0) & (column < grid.columns)
            tip = neighbourhood(distance[near]) - neighbourhood.blunted(distance[near], radius)
            values = np.broadcast_to(points.values[batch, None], near.shape)[near]
            cells = pair_keys(row[near], column[near], grid.columns)
            raster += sum_by(cells, tip * values, grid.size)
        return raster.reshape(grid.shape)

    def _discs(self, points: Points, span: float, progress: Progress) -> Floats:
        """The exact sum within the span, as steps up and down along each row."""
        grid = self._grid
        radius = span / grid.cell_size
        # Whole numbers now fall on the cells' centres.
        x, y = (axis - 0.5 for axis in grid.to_cells(points.coordinates))
        first_rows = np.ceil(y - radius).clip(0, grid.rows).astype(np.int64)
        end_rows = np.floor(y + radius + 1).clip(0, grid.rows).astype(np.int64)
        heights = end_rows - first_rows
        tallest = max(int(heights.max()), 1)
        # A spare column takes the steps down that fall beyond the east edge.
        width = grid.columns + 1
        steps = np.zeros(grid.rows * width)

        def steps_at(row: Integers, column: Floats, values: Floats) -> Floats:
            cells = pair_keys(row, column.clip(0, grid.columns).astype(np.int64), width)
            return sum_by(cells, values, grid.rows * width)

        for batch in batches(len(x), max(_TERMS_AT_A_TIME // tallest, 1)):
            progress()
            point, row = expand_runs(first_rows[batch], heights[batch])
            half_chord = np.sqrt((radius**2 - (row - y[batch][point]) ** 2).clip(min=0))
            middle = x[batch][point]
            values = points.values[batch][point]
            steps += steps_at(row, np.ceil(middle - half_chord), values)
            steps -= steps_at(row, np.floor(middle + half_chord) + 1, values)
        return np.cumsum(steps.reshape(grid.rows, width), axis=1)[:, :-1]

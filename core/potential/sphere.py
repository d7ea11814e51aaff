"""Potentials by great-circle distance."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry import Points
from ..gridding import Grid
from ..support import Floats, Progress, batches, spatial, sum_by
from .graticule import Graticule
from .neighbourhood import Neighbourhood
from .sources import Source, as_points

# Bounds the memory of a direct sum, and the wait for a cancel.
_PAIRS_AT_A_TIME = 2_000_000
_POINTS_AT_A_TIME = 100_000
# In radians. Stands in for the size of a cell that is off the globe, so that nothing divides by 0.
_SMALLEST_CELL_ANGLE = 1e-9


@dataclass(frozen=True)
class Globe:
    """The sphere under a map: its radius in the units of the spans, and where points lie on it.

    locate: takes (n, 2) map coordinates to longitudes and latitudes in radians; NaN if off it.
        Each of the two has the shape (n,).

    On a map in degrees, with spans in kilometres, two places across the antimeridian are close:

    >>> import numpy as np
    >>> from isopleth.core import Decay, Globe, Grid, Neighbourhood, Points, Potentials
    >>> earth = Globe(6371.0, lambda places: tuple(np.radians(places).T))
    >>> grid = Grid(west=178, north=1, cell_size=1, rows=2, columns=2)
    >>> potentials = Potentials([Points([(-179.5, 0.5)], [100])], grid, earth)
    >>> potentials.rasters(Neighbourhood(120, Decay.CIRCULAR))[0].round().tolist()
    [[0.0, 100.0], [0.0, 0.0]]
    """

    radius: float
    locate: Callable[[Floats], tuple[Floats, Floats]]


def unit_vectors(longitude: Floats, latitude: Floats) -> Floats:
    """(n, 3) directions from the centre of a sphere."""
    ring = np.cos(latitude)
    return np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)])


def locate_in_batches(globe: Globe, points: Floats, progress: Progress) -> Floats:
    """The (2, n) longitudes and latitudes of so many points that the user may cancel meanwhile."""
    angles = np.empty((2, len(points)))
    for batch in batches(len(points), _POINTS_AT_A_TIME):
        progress()
        angles[:, batch] = globe.locate(points[batch])
    return angles


@dataclass(frozen=True, eq=False)
class _Located:
    """A source as points on the globe, in radians."""

    longitude: Floats
    latitude: Floats
    values: Floats


class Sphere:
    """Sources and the grid's cells placed on the globe once, for any number of neighbourhoods."""

    def __init__(
        self, sources: Sequence[Source], grid: Grid, globe: Globe, progress: Progress
    ) -> None:
        self._grid = grid
        self._globe = globe
        self._cell_angle = _cell_angle(grid, globe)
        row, column = np.divmod(np.arange(grid.size), grid.columns)
        longitude, latitude = locate_in_batches(
            globe, grid.to_map(column + 0.5, row + 0.5), progress
        )
        self._cells = np.flatnonzero(np.isfinite(longitude))
        self._cell_longitude = longitude[self._cells]
        self._cell_latitude = latitude[self._cells]
        self._is_points = [isinstance(source, Points) for source in sources]
        self._sources = []
        for source in sources:
            progress()
            self._sources.append(_locate(source, grid, globe, progress))

    def potentials(self, neighbourhood: Neighbourhood, progress: Progress) -> list[Floats]:
        """A raster for each source."""
        graticule = self._graticule(neighbourhood)
        column, row = graticule.to_cells(self._cell_longitude, self._cell_latitude)
        rasters = [np.full(self._grid.size, np.nan) for _ in self._sources]
        # Points and zones have different kernels, so each kind is convolved as one stack.
        for of_points, part in progress.each(sorted(set(self._is_points))):
            numbers = np.flatnonzero(np.equal(self._is_points, of_points))
            sources = [self._sources[number] for number in numbers]
            counts = np.array(
                [
                    graticule.cell_counts(one.longitude, one.latitude, one.values, part)
                    for one in sources
                ]
            )
            convolved = graticule.convolve(counts, of_points, part)
            tip_radius = neighbourhood.near_radius(graticule.cell_size) if of_points else 0.0
            for number, source, potential in zip(numbers, sources, convolved):
                at_cells = graticule.interpolate(potential, column, row)
                if tip_radius:
                    at_cells += self._tips(source, neighbourhood, tip_radius, progress)
                rasters[number][self._cells] = at_cells
        return [raster.reshape(self._grid.shape) for raster in rasters]

    def positions(self, points: Floats) -> Floats:
        """Coordinates in which straight distances order places as true distances do."""
        return self._globe.radius * unit_vectors(*self._globe.locate(points))

    def distances(self, straight: Floats) -> Floats:
        """The true distances of these chords."""
        diameter = 2 * self._globe.radius
        return diameter * np.arcsin(np.minimum(straight / diameter, 1))

    def horizontal(self, straight: Floats) -> Floats:
        """The part of each chord that lies along the ground where it starts."""
        diameter = 2 * self._globe.radius
        return straight * np.sqrt((1 - (straight / diameter) ** 2).clip(min=0))

    def _graticule(self, neighbourhood: Neighbourhood) -> Graticule:
        """One that takes in every cell and every source."""
        longitudes = [self._cell_longitude, *(source.longitude for source in self._sources)]
        latitudes = [self._cell_latitude, *(source.latitude for source in self._sources)]
        return Graticule(
            np.concatenate(longitudes),
            np.concatenate(latitudes),
            neighbourhood,
            self._globe.radius,
            self._cell_angle,
        )

    def _tips(
        self, points: _Located, neighbourhood: Neighbourhood, tip_radius: float, progress: Progress
    ) -> Floats:
        """What the blunted kernel leaves out around each point."""
        tip_angle = min(tip_radius / self._globe.radius, math.pi)
        tip_chord = 2 * math.sin(tip_angle / 2)
        cells_across_tip = 2 * tip_chord / max(self._cell_angle, _SMALLEST_CELL_ANGLE)
        cells_in_tip = min(cells_across_tip**2 + 1, len(self._cells))
        cell_tree = spatial.cKDTree(
            unit_vectors(self._cell_longitude, self._cell_latitude), balanced_tree=False
        )
        directions = unit_vectors(points.longitude, points.latitude)
        sums = np.zeros(len(self._cells))
        for batch in batches(len(directions), int(_PAIRS_AT_A_TIME / cells_in_tip) + 1):
            progress()
            point_tree = spatial.cKDTree(directions[batch])
            pairs = point_tree.sparse_distance_matrix(cell_tree, tip_chord, output_type="ndarray")
            distance = self.distances(self._globe.radius * pairs["v"])
            tip = neighbourhood(distance) - neighbourhood.blunted(distance, tip_radius)
            sums += sum_by(pairs["j"], tip * points.values[batch][pairs["i"]], len(sums))
        return sums


def _locate(source: Source, grid: Grid, globe: Globe, progress: Progress) -> _Located:
    coordinates, values = as_points(source, grid)
    longitude, latitude = locate_in_batches(globe, coordinates, progress)
    known = np.isfinite(longitude)
    return _Located(longitude[known], latitude[known], values[known])


def _cell_angle(grid: Grid, globe: Globe) -> float:
    """The width in radians of a cell in the middle of the grid, or 0 if that is off the globe."""
    column = grid.columns // 2 - 0.5
    row = grid.rows // 2 - 0.5
    centres = grid.to_map(np.array([column, column + 1, column]), np.array([row, row, row + 1]))
    middle, east, south = unit_vectors(*globe.locate(centres))
    area = np.linalg.norm(np.cross(east - middle, south - middle))
    return float(np.nan_to_num(math.sqrt(area)))

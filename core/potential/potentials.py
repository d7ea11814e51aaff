"""Potentials and their vectors.

C. Grasland and others, Hypercarte Working Paper 1. A potential is Σ f(d)·X (its equation 2), and
a density or a ratio is one potential over another (equations 8 and 12).
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..gridding import Grid
from ..support import (
    Floats,
    Progress,
    ProgressCallback,
    as_floats,
    batches,
    divide,
    in_parallel,
    spatial,
    sum_by,
)
from .neighbourhood import Neighbourhood
from .plane import Plane
from .sources import Source, as_points
from .sphere import Globe, Sphere

# The FFT's rounding, as a share of the largest value that a potential can have.
_NOISE = 1e-13
_MOST_VECTOR_SOURCES = 40_000


class Potentials:
    """The potentials of several sources on one grid. Zones spread their values over their area.

    With a `globe`, distances follow great circles; otherwise they are the map's.
    A `progress` callback is called with the fraction done; returning True raises Cancelled.
    """

    def __init__(
        self,
        sources: Sequence[Source],
        grid: Grid,
        globe: Globe | None = None,
        progress: ProgressCallback | None = None,
    ) -> None:
        self._sources, self._grid, report = sources, grid, Progress(progress)
        self._space = (
            Plane(sources, grid, report) if globe is None else Sphere(sources, grid, globe, report)
        )

    def rasters(
        self, neighbourhood: Neighbourhood, progress: ProgressCallback | None = None
    ) -> list[Floats]:
        """Each source's potential at the centre of every cell."""
        rasters = self._space.potentials(neighbourhood, Progress(progress))
        for source, raster in zip(self._sources, rasters):
            sizes = np.abs(raster) if source.values.min() < 0 else raster
            raster[sizes < noise_floor(source.values)] = 0.0
        return rasters

    def vectors(
        self, neighbourhood: Neighbourhood, places: Floats, progress: ProgressCallback | None = None
    ) -> list[Floats]:
        """For each source, the weighted mean of the unit vectors from these places toward it.

        They are (n, 2) in the map's directions, at most 1 long, and NaN where nothing is in reach.
        A negative value pushes away.
        """
        report, space, step = Progress(progress), self._space, self._grid.cell_size / 10
        places = as_floats(places, "places").reshape(-1, 2)
        here = space.positions(places)
        # The map's two axes at each place, as true directions.
        axes = np.stack(
            [space.positions(places + d) - space.positions(places - d) for d in np.eye(2) * step], 2
        )
        return [
            _in_map_directions(self._mean_directions(source, neighbourhood, here, report), axes)
            for source in self._sources
        ]

    def _mean_directions(
        self, source: Source, neighbourhood: Neighbourhood, here: Floats, progress: Progress
    ) -> Floats:
        coordinates, values = as_points(source, self._grid)
        gains, losses = (
            _gathered(coordinates, sign * values, self._grid.cell_size) for sign in (1, -1)
        )
        coordinates, values = np.concatenate([gains[0], losses[0]]), np.append(gains[1], -losses[1])
        there = self._space.positions(coordinates)
        known = np.isfinite(there).all(axis=1)
        there, values = there[known], values[known]

        def toward(batch: slice) -> Floats:
            progress(batch.start / len(here))
            start = here[batch]
            straight = spatial.distance.cdist(start, there)
            weights = neighbourhood(self._space.distances(straight)) * values
            # On a sphere, only the part of a chord that lies along the ground points anywhere.
            level = straight * (
                np.sqrt((1 - straight**2 / 4 / (start**2).sum(1)[:, None]).clip(0))
                if start.shape[1] == 3
                else 1
            )
            pulls = np.where(level > 1e-9 * neighbourhood.span, divide(weights, level), 0.0)
            total = np.abs(weights).sum(axis=1)
            total[total < noise_floor(values)] = 0.0
            sums = np.einsum("pt,tk->pk", pulls, there - here[0]) - pulls.sum(axis=1)[:, None] * (
                start - here[0]
            )
            return sums * divide(1.0, total, np.nan)[:, None]

        return np.concatenate(
            in_parallel(toward, batches(len(here), max(200_000 // max(len(there), 1), 1)))
        )


def noise_floor(values: Floats) -> float:
    """The size under which a potential of these values is rounding, and is given as 0."""
    return _NOISE * float(np.abs(values).sum())


def _gathered(coordinates: Floats, values: Floats, size: float) -> tuple[Floats, Floats]:
    """The masses, merged into their centres in ever larger squares until they are few enough."""
    coordinates, values = coordinates[values > 0], values[values > 0]
    while len(values) > _MOST_VECTOR_SOURCES:
        size *= 2
        column, row = (coordinates // size).T
        square = np.unique(column + 1j * row, return_inverse=True)[1]
        moments = [sum_by(square, values * axis, 0) for axis in coordinates.T]
        values = sum_by(square, values, 0)
        coordinates = np.column_stack(moments) / values[:, None]
    return coordinates, values


def _in_map_directions(vectors: Floats, axes: Floats) -> Floats:
    """True vectors as the map draws them, with their true lengths along the ground."""
    axes = np.nan_to_num(axes)
    on_map = np.einsum("pij,pj->pi", np.linalg.pinv(axes), vectors)
    lengths = np.linalg.norm(np.einsum("pji,pi->pj", axes, on_map), axis=1)
    return on_map * divide(np.minimum(lengths, 1), np.linalg.norm(on_map, axis=1))[:, None]

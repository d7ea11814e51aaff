"""The polarisation of a potential: the direction in which its sources lie, and how wholly.

C. Grasland and others, Hypercarte Working Paper 1, section II.3.1.
"""

from __future__ import annotations

import numpy as np

from ..gridding import Grid
from ..support import Floats, Progress, batches, divide, in_parallel, spatial, sum_by
from .neighbourhood import Neighbourhood
from .plane import Plane
from .sources import Source, as_points, noise_floor
from .sphere import Sphere

# Every place is paired with every point, so more are merged. Larger is more exact, and slower.
_MOST_POINTS = 40_000
# Bounds each thread's memory, and the wait for a cancel.
_PAIRS_AT_A_TIME = 200_000
# A point within this share of the span is at the place itself, and lies in no direction.
_SAME_PLACE = 1e-9
# The map's axes are probed over this share of a cell: too short to bend, too long for rounding.
_PROBE_CELLS = 0.1


def polarisation(
    source: Source,
    neighbourhood: Neighbourhood,
    places: Floats,
    grid: Grid,
    space: Plane | Sphere,
    progress: Progress,
) -> Floats:
    """The (n, 2) weighted mean of the unit vectors from these places toward the source."""
    here = space.positions(places)
    there, values = _positions_and_values(source, grid, space, progress)

    def mean_direction(batch: slice) -> Floats:
        progress(batch.start / len(here))
        straight = spatial.distance.cdist(here[batch], there)
        contributions = neighbourhood(space.distances(straight)) * values
        horizontal = space.horizontal(straight)
        is_apart = horizontal > _SAME_PLACE * neighbourhood.span
        pulls = np.where(is_apart, divide(contributions, horizontal), 0.0)
        # Σ pull·(there - here), about an origin close by so that large coordinates cost no digits.
        origin = here[0]
        resultant = np.einsum("pt,tk->pk", pulls, there - origin)
        resultant -= pulls.sum(axis=1)[:, None] * (here[batch] - origin)
        total = np.abs(contributions).sum(axis=1)
        total[total < noise_floor(values)] = 0.0
        return resultant * divide(1.0, total, np.nan)[:, None]

    places_at_a_time = max(_PAIRS_AT_A_TIME // max(len(there), 1), 1)
    directions = np.concatenate(in_parallel(mean_direction, batches(len(here), places_at_a_time)))
    return _as_drawn(directions, _map_axes(places, grid, space))


def _positions_and_values(
    source: Source, grid: Grid, space: Plane | Sphere, progress: Progress
) -> tuple[Floats, Floats]:
    """The source as a bounded number of points in this space."""
    coordinates, values = as_points(source, grid)
    # Values of both signs have no centre of gravity, so each sign is merged alone.
    positive_places, positive = _merged(coordinates, values, grid.cell_size, progress)
    negative_places, negative = _merged(coordinates, -values, grid.cell_size, progress)
    positions = space.positions(np.concatenate([positive_places, negative_places]))
    known = np.isfinite(positions).all(axis=1)
    return positions[known], np.append(positive, -negative)[known]


def _merged(
    coordinates: Floats, values: Floats, cell_size: float, progress: Progress
) -> tuple[Floats, Floats]:
    """The positive values, merged into their centres in ever larger squares until they are few."""
    positive = values > 0
    coordinates = coordinates[positive]
    values = values[positive]
    side = cell_size
    while len(values) > _MOST_POINTS:
        progress()
        side *= 2
        column, row = (coordinates // side).T
        _, square = np.unique(column + 1j * row, return_inverse=True)
        moments = [sum_by(square, values * axis, 0) for axis in coordinates.T]
        values = sum_by(square, values, 0)
        coordinates = np.column_stack(moments) / values[:, None]
    return coordinates, values


def _map_axes(places: Floats, grid: Grid, space: Plane | Sphere) -> Floats:
    """The map's x and y at each place as true directions: (places, the space's axes, 2)."""
    probes = np.eye(2) * (_PROBE_CELLS * grid.cell_size)
    axes = [space.positions(places + probe) - space.positions(places - probe) for probe in probes]
    return np.nan_to_num(np.stack(axes, axis=2))


def _as_drawn(vectors: Floats, axes: Floats) -> Floats:
    """True vectors in the directions that the map draws, with their lengths along the ground."""
    on_map = np.einsum("pij,pj->pi", np.linalg.pinv(axes), vectors)
    on_ground = np.einsum("pji,pi->pj", axes, on_map)
    lengths = np.minimum(np.linalg.norm(on_ground, axis=1), 1)
    return on_map * divide(lengths, np.linalg.norm(on_map, axis=1))[:, None]

"""Density from a cartogram.

M. T. Gastner, N. Z. Miaji and A. Singhania (2022), Smooth pycnophylactic interpolation produced by
density-equalising map projections. Its equation 7 gives density as the mean times the Jacobian.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Zones, check_zones
from ..gridding import Grid, Surface, allocate, assemble_surface
from ..pycnophylaxis import Smoother, refuse_negative
from ..support import (
    Floats,
    InputError,
    Notice,
    Notices,
    Progress,
    ProgressCallback,
    Wording,
    as_floats,
    divide,
    in_parallel,
)
from .correction import Correction
from .counts import exact_counts
from .flow import Displacement
from .jacobian import CarriedCells
from .projection import Projection
from .targets import DEFAULT_AREA_ERROR, Targets, area_errors
from .triangulation import MeshDisplacement

# Squares along the map's longer side: enough to show the distortion, and few enough to tell apart.
_GRATICULE_SQUARES = 60
# Points on a graticule line for each cell of the lattice, so that it stays smooth when stretched.
_POINTS_PER_CELL = 4


@dataclass(frozen=True, eq=False)
class Transformation:
    """The passes in their order, and then the scaling about a centre that restores the area."""

    passes: Sequence[Displacement | MeshDisplacement]
    centre: Floats
    scale: float

    def carry(self, points: Floats, progress: Progress) -> Floats:
        """(n, 2) points after all of it."""
        for displacement, part in progress.each(self.passes):
            points = displacement.move(points, part)
        return self.scaled(points)

    def scaled(self, points: Floats) -> Floats:
        """(n, 2) points that have made the passes, after the scaling."""
        return self.centre + self.scale * (points - self.centre)


@dataclass(frozen=True, eq=False)
class Cartogram:
    """What `cartogram_density` returns: a cartogram, and the density that it implies.

    surface: the count in each cell of the original map.
    zones: the reshaped zones, in the input's order and coordinates and with its total area.
        Where one is squeezed very thin, its outline may cross itself.
    area_errors: each zone's share of the area over its share of the count, less 1, of shape
        (zones,). NaN for a count of zero.
    graticule: the lines of a square grid after the projection, each as (n, 2) points, if they were
        asked for.
    notices: the warnings of the run, with those of its surface.
    """

    surface: Surface
    zones: Zones
    area_errors: Floats
    graticule: list[Floats]
    _journey: Transformation = field(default=Transformation((), np.zeros(2), 1.0), repr=False)
    notices: list[Notice] = field(default_factory=list)
    _targets: Targets | None = field(default=None, repr=False)

    def with_areas(self, areas: Floats) -> Cartogram:
        """This cartogram with the errors and notices of other areas, such as repaired polygons'."""
        if self._targets is None:
            raise InputError("Only a result of `cartogram_density` knows its target areas.")
        notices = Notices()
        notices.extend(self.surface.notices)
        self._targets.warn_of_missed(notices, areas)
        errors = area_errors(areas, self._targets.due)
        return replace(self, area_errors=errors, notices=list(notices))

    def carry(self, points: ArrayLike, progress: ProgressCallback | None = None) -> Floats:
        """Where (n, 2) points of the original map lie on the cartogram.

        A straight line bends, so give it many points. Far from the zones, a point moves with the
        nearest sea.

        >>> from isopleth.core import Grid, Zones, cartogram_density
        >>> west = [(0, 0), (10, 0), (10, 10), (0, 10)]
        >>> east = [(10, 0), (20, 0), (20, 10), (10, 10)]
        >>> zones = Zones.from_rings([[west], [east]], [300, 100])
        >>> cartogram_density(zones, Grid.covering(zones, 1)).carry([(10, 5)]).round().tolist()
        [[13.0, 5.0]]
        """
        places = as_floats(points, "points")
        if places.ndim != 2 or places.shape[1] != 2 or not np.isfinite(places).all():
            raise InputError(f"The points must be finite, of shape (n, 2), not {places.shape}.")
        return self._journey.carry(places, Progress(progress))


def cartogram_density(
    zones: Zones,
    grid: Grid,
    *,
    max_area_error: float = DEFAULT_AREA_ERROR,
    refine: bool = False,
    cell_areas: Floats | None = None,
    progress: ProgressCallback | None = None,
    with_graticule: bool = True,
) -> Cartogram:
    """A `Cartogram` of the zones' values, with its Jacobian as a surface that keeps every total.

    M. T. Gastner, N. Z. Miaji and A. Singhania (2022), Smooth pycnophylactic interpolation
    produced by density-equalising map projections: equation 7.

    zones: polygons whose values are counts, none negative and not all zero.
    grid: cells that cover the zones, in the same coordinates.
    max_area_error: the relative error at which to stop. Overlapping zones may stop short of it.
    refine: go on from that surface to Tobler's optimum.
    cell_areas: each cell's area on the ground, as (rows, columns), if the map is not true to area.
    progress: called with the fraction done; returning True raises Cancelled.
    with_graticule: whether to carry the `graticule`.

    Two squares of 100, of which one has three quarters of the people:

    >>> from isopleth.core import Grid, Zones, cartogram_density
    >>> west = [(0, 0), (10, 0), (10, 10), (0, 10)]
    >>> east = [(10, 0), (20, 0), (20, 10), (10, 10)]
    >>> zones = Zones.from_rings([[west], [east]], [300, 100])
    >>> cartogram = cartogram_density(zones, Grid.covering(zones, 1))
    >>> cartogram.zones.areas().round(-1).tolist()
    [150.0, 50.0]
    >>> round(float(cartogram.surface.counts[:, :10].sum()))
    300
    """
    check_zones(zones)
    if not 0 < max_area_error < math.inf:
        raise InputError(f"The area error must be above zero, not {max_area_error}.")
    report = Progress(progress)
    targets = _checked_targets(zones, max_area_error)
    projection = Projection(zones, targets)
    on_lattice = list(projection.passes(report.part(0.02, 0.25)))
    correction = Correction(projection.zones, targets, projection.spacing)

    # Neither needs the other, and the mesh leaves a core idle. Its progress stands for both.
    jobs: list[Callable[[], Any]] = [
        lambda: list(correction.passes(report.part(0.25, 0.95))),
        lambda: _surface(zones, grid, on_lattice, cell_areas, refine, report.part(0.0, 0.0)),
    ]
    on_mesh, surface = in_parallel(lambda job: job(), jobs)

    areas = correction.zones.areas()
    centre = np.reshape(zones.bounds(), (2, 2)).mean(axis=0)
    transformation = Transformation(
        on_lattice + on_mesh, centre, math.sqrt(zones.areas().sum() / areas.sum())
    )
    reshaped = replace(correction.zones, vertices=transformation.scaled(correction.zones.vertices))
    graticule = []
    if with_graticule:
        lines = _graticule(zones, projection.spacing)
        points = transformation.carry(np.concatenate(lines), report.part(0.95, 1.0))
        graticule = np.split(points, np.cumsum([len(line) for line in lines])[:-1])
    report(1.0)
    errors = area_errors(areas, zones.values)
    cartogram = Cartogram(surface, reshaped, errors, graticule, transformation, _targets=targets)
    return cartogram.with_areas(areas)


def cartogram_surface(zones: Zones, grid: Grid, progress: Progress) -> Surface:
    """The surface of `cartogram_density`, without the work that only the reshaped zones need."""
    projection = Projection(zones, _checked_targets(zones, DEFAULT_AREA_ERROR))
    passes = list(projection.passes(progress.part(0.0, 0.5)))
    return _surface(zones, grid, passes, None, False, progress.part(0.5, 1.0))


def _checked_targets(zones: Zones, tolerance: float) -> Targets:
    refuse_negative(zones.values, "value")
    if not zones.values.any():
        raise InputError(Wording("Every count is 0, so there is no cartogram."))
    return Targets(zones.values, tolerance)


def _surface(
    zones: Zones,
    grid: Grid,
    passes: Sequence[Displacement],
    cell_areas: Floats | None,
    refine: bool,
    progress: Progress,
) -> Surface:
    allocation = allocate(zones, grid, cell_areas)
    cells = CarriedCells(grid, allocation.labelled.indices)
    for displacement, part in progress.part(0.0, 0.6).each(passes):
        cells.follow(displacement, part)
    counts, deposited = exact_counts(allocation, zones, cells.growth, progress.part(0.6, 0.8))
    if not refine:
        return assemble_surface(allocation, zones.values, counts, deposited)
    start = divide(counts, allocation.labelled.weights)
    return Smoother.plain(allocation).surface(
        allocation, zones.values, progress.part(0.8, 1), start
    )


def _graticule(zones: Zones, spacing: float) -> list[Floats]:
    """Square grid lines over the zones, with points close enough to bend."""
    west, south, east, north = zones.bounds()
    longer_side = max(east - west, north - south)
    squares = Grid.covering(zones, longer_side / _GRATICULE_SQUARES, (west, south))
    steps = math.ceil(_POINTS_PER_CELL * squares.cell_size / spacing)
    across = np.arange(squares.columns * steps + 1) / steps
    down = np.arange(squares.rows * steps + 1) / steps
    lines = []
    for row in range(squares.rows + 1):
        lines.append(squares.to_map(across, np.full(len(across), row)))
    for column in range(squares.columns + 1):
        lines.append(squares.to_map(np.full(len(down), column), down))
    return lines

"""Density from a cartogram.

M. T. Gastner, N. Z. Miaji and A. Singhania (2022), Smooth pycnophylactic interpolation produced by
density-equalising map projections. Its equation 7 gives density as the mean times the Jacobian.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..geometry import Zones
from ..gridding import Grid, Surface, allocate, assemble_surface
from ..pycnophylaxis import Smoother, refuse_negative
from ..support import Floats, InputError, Progress, ProgressCallback, Wording, divide
from .counts import exact_counts
from .jacobian import CarriedCells
from .projection import Projection, area_errors

# The accuracy that the paper reports after 5 to 20 passes.
DEFAULT_AREA_ERROR = 0.01
# Squares along the map's longer side: enough to show the distortion, and few enough to tell apart.
_GRATICULE_SQUARES = 60
# Points on a graticule line for each cell of the lattice, so that it stays smooth when stretched.
_POINTS_PER_CELL = 4


@dataclass(frozen=True, eq=False)
class Cartogram:
    """What `cartogram_density` returns: a cartogram, and the density that it implies.

    surface: the count in each cell of the original map.
    zones: the reshaped zones, in the input's order and coordinates and with its total area.
        Where one is squeezed very thin, its outline may cross itself.
    area_errors: each zone's share of the area over its share of the count, less 1, of shape
        (zones,). NaN for a count of zero.
    graticule: the lines of a square grid after the projection, each as (n, 2) points.
    """

    surface: Surface
    zones: Zones
    area_errors: Floats
    graticule: list[Floats]


def cartogram_density(
    zones: Zones,
    grid: Grid,
    *,
    max_area_error: float = DEFAULT_AREA_ERROR,
    refine: bool = False,
    cell_areas: Floats | None = None,
    progress: ProgressCallback | None = None,
) -> Cartogram:
    """A `Cartogram` of the zones' values, with its Jacobian as a surface that keeps every total.

    M. T. Gastner, N. Z. Miaji and A. Singhania (2022), Smooth pycnophylactic interpolation
    produced by density-equalising map projections: equation 7.

    zones: polygons whose values are counts, none negative and not all zero.
    grid: cells that cover the zones, in the same coordinates.
    max_area_error: the relative error at which to stop. Hard maps stop short; see `area_errors`.
    refine: go on from that surface to Tobler's optimum.
    cell_areas: each cell's area on the ground, as (rows, columns), if the map is not true to area.
    progress: called with the fraction done; returning True raises Cancelled.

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
    if not 0 < max_area_error < math.inf:
        raise InputError(f"The area error must be above zero, not {max_area_error}.")
    refuse_negative(zones.values, "value")
    if not zones.values.any():
        raise InputError(Wording("Every count is 0, so there is no cartogram."))
    report = Progress(progress)
    allocation = allocate(zones, grid, cell_areas)
    projection = Projection(zones, grid.cell_size)
    cells = CarriedCells(grid, allocation.labelled.indices)
    lines = _graticule(zones, projection.spacing)
    line_points = np.concatenate(lines)
    moving = report.part(0.03, 0.8 if refine else 0.95)
    for displacement in projection.passes(max_area_error, moving):
        cells.follow(displacement, moving)
        line_points = displacement.move(line_points, moving)
    moving(1.0)

    counts, deposited = exact_counts(allocation, zones, cells.growth, report)
    if refine:
        smoother = Smoother.plain(allocation)
        start = divide(counts, allocation.labelled.weights)
        surface = smoother.surface(allocation, zones.values, report.part(0.8, 1.0), start)
    else:
        surface = assemble_surface(allocation, zones.values, counts, deposited)

    areas = projection.zones.areas()
    scale = math.sqrt(zones.areas().sum() / areas.sum())
    vertices = _scaled_about_centre(projection.zones.vertices, scale, zones)
    reshaped = replace(projection.zones, vertices=vertices)
    line_ends = np.cumsum([len(line) for line in lines])
    graticule = np.split(_scaled_about_centre(line_points, scale, zones), line_ends[:-1])
    report(1.0)
    return Cartogram(surface, reshaped, area_errors(areas, zones.values), graticule)


def _scaled_about_centre(points: Floats, scale: float, zones: Zones) -> Floats:
    west, south, east, north = zones.bounds()
    centre = np.array([west + east, south + north]) / 2
    return centre + scale * (points - centre)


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

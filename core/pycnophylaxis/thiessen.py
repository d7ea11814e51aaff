"""Density from points, as in Tobler's rejoinder (1979): Thiessen cells, then smoothing."""

from __future__ import annotations

import math

import numpy as np

from ..geometry import Points, Zones, check_zones, point_spacing
from ..gridding import (
    OUTSIDE,
    WHOLE_CELL,
    Allocation,
    Grid,
    GridOptions,
    GroundGrid,
    Surface,
    allocate,
    allocate_labels,
    close_hairlines,
    default_cell_size,
    label_cells,
    rasterise_levels,
    warn_if_unconverged,
)
from ..support import (
    Floats,
    InputError,
    Integers,
    Mask,
    Notice,
    Notices,
    Parameter,
    Progress,
    ProgressCallback,
    Wording,
    batches,
    in_parallel,
    ndimage,
    spatial,
    sum_by,
)
from .tobler import Smoother

_MOST_CELLS = 1_500_000
_STEPS_IN_RIGHT_ANGLE = 8
# Bounds the wait for a cancel.
_QUERIES_AT_A_TIME = 50_000
# Stands for the infinite way from a lone point to its neighbour, and can still be squared.
_HUGE_DISTANCE = 1e100
# Where the progress bar stands once the cells have their sites, and once every site has a zone.
_CELLS_DONE = 0.2
_SITES_DONE = 0.25


def thiessen_density(
    points: Points,
    study_area: Zones,
    grid: Grid,
    *,
    cell_areas: Floats | None = None,
    progress: ProgressCallback | None = None,
) -> Surface:
    """The smoothest surface that keeps each point's count within its Thiessen cell.

    Tobler (1979), in the rejoinder. No kernel or bandwidth has to be chosen.

    points: counts of zero or more, within the study area, in the grid's coordinates.
    study_area: the land, whose values play no part.
    cell_areas: the true area of each cell, in the grid's shape and any unit, if they differ.
    progress: called with the fraction done; returning True raises Cancelled.

    Returns a `Surface` of counts per cell. Its zones are the distinct points, sorted by x and then
    by y. One whose Thiessen cell holds no cell centre gives its count to the zone that it lies in.

    >>> from isopleth.core import Grid, Points, Zones, thiessen_density
    >>> land = Zones.from_rings([[[(0, 0), (4, 0), (4, 1), (0, 1)]]], [0])
    >>> points = Points([(1, 0.5), (3, 0.5)], [10, 22])
    >>> thiessen_density(points, land, Grid.covering(land, 1)).counts.round(2).tolist()
    [[4.0, 6.0, 10.0, 12.0]]
    """
    check_zones(points, study_area)
    if points.values.min() < 0:
        point = points.values.argmin()
        raise InputError(f"Point {point} has the negative value {points.values[point]:g}.")
    if cell_areas is not None:
        cell_areas = grid.checked_raster(cell_areas, "cell areas")
    _check_on_land(points, allocate(study_area, grid))
    return _surface(points, study_area, grid, cell_areas, Progress(progress))


def thiessen_surface(
    points: Points,
    study_area: Zones | None,
    options: GridOptions,
    progress: Progress,
) -> tuple[Surface, GroundGrid, list[Notice]]:
    """As `thiessen_density`, with a default grid and a default study area: the points' hull.

    It accepts points that projection has moved a little off the land.
    """
    notices = Notices()
    land = study_area or _buffered_hull(points.coordinates, notices)
    details = thiessen_areas(points.coordinates)
    size = default_cell_size(land, options.metres_per_unit, _MOST_CELLS, details)
    ground = options.on_ground(options.covering(land, notices, size))
    surface = _surface(points, land, ground.grid, ground.uneven_areas, progress)
    warn_if_unconverged(notices, surface)
    return surface, ground, list(notices)


def _buffered_hull(coordinates: Floats, notices: Notices) -> Zones:
    """The convex hull, widened by half the usual distance between points."""
    sites, parameter = np.unique(coordinates, axis=0), Parameter("study_area")
    if len(sites) < 2:
        raise InputError(
            Wording(
                "All the points lie at one place, so {parameter} is needed.", parameter=parameter
            )
        )
    try:
        hull = spatial.ConvexHull(sites - sites[0])
        corners, area = sites[hull.vertices], hull.volume
    except RuntimeError:
        # Qhull refuses points that lie in a row.
        corners, area = sites[[0, -1]], 0.0
    radius, sides = point_spacing(sites, area) / 2, np.roll(corners, -1, axis=0) - corners
    outward = np.arctan2(-sides[:, 0], sides[:, 1])
    arcs = []
    for corner, start, end in zip(corners, np.roll(outward, 1), outward):
        turn = abs(math.remainder(end - start, math.tau))
        steps = max(round(turn / (math.pi / 2) * _STEPS_IN_RIGHT_ANGLE), 1)
        angles = np.linspace(start, start + turn, steps + 1)
        arcs.append(corner + radius * np.column_stack([np.cos(angles), np.sin(angles)]))
    message = Wording(
        "{parameter} is not set, so the points' convex hull was used, widened by half the typical "
        "distance between points.",
        parameter=parameter,
    )
    notices.assume("default-study-area", message)
    return Zones.from_rings([[np.concatenate(arcs)]], [0])


def _surface(
    points: Points, study_area: Zones, grid: Grid, cell_areas: Floats | None, report: Progress
) -> Surface:
    distinct, site_of_point = np.unique(points.coordinates, axis=0, return_inverse=True)
    site_counts = sum_by(site_of_point.ravel(), points.values, len(distinct))
    # From here on, places are fractional columns and rows.
    sites = np.column_stack(grid.to_cells(distinct))
    cells = np.flatnonzero(_land_cells(study_area, grid, sites))
    centres = _centres(cells, grid)
    site_of_cell = _nearest(sites, centres, report.part(0.0, _CELLS_DONE))
    hosts = _hosts(sites, centres, site_of_cell, report.part(_CELLS_DONE, _SITES_DONE))
    zone_counts = sum_by(hosts, site_counts, len(sites))

    labels = np.full(grid.size, OUTSIDE, dtype=np.int32)
    labels[cells] = site_of_cell
    allocation = allocate_labels(labels.reshape(grid.shape), study_area, grid, cell_areas)
    smoother = Smoother.plain(allocation)
    return smoother.surface(allocation, zone_counts, report.part(_SITES_DONE, 1.0))


def thiessen_areas(points: Floats) -> Floats:
    """A rough area for each distinct point's cell: the square of the way to its neighbour."""
    sites = np.unique(points, axis=0)
    distances, _ = spatial.cKDTree(sites).query(sites, k=2)
    to_neighbour = distances[:, 1]  # The nearest of all is the site itself.
    return to_neighbour.clip(max=_HUGE_DISTANCE) ** 2


def _check_on_land(points: Points, land: Allocation) -> None:
    """Raise for a point that is more than about a cell from the study area."""
    grid = land.grid
    touched = land.occupied() | (
        rasterise_levels(land.land, np.ones(len(land.land)), grid) > 1 - WHOLE_CELL
    )
    # With a border of two cells, whose outer ring takes every point that is further off.
    near_land = ndimage.binary_dilation(np.pad(touched, 2), np.ones((3, 3)))
    column, row = np.floor(grid.to_cells(points.coordinates))
    row = (row + 2).clip(0, grid.rows + 3).astype(np.int64)
    column = (column + 2).clip(0, grid.columns + 3).astype(np.int64)
    astray = np.flatnonzero(~near_land[row, column])
    if len(astray):
        x, y = points.coordinates[astray[0]]
        raise InputError(f"Point {astray[0]}, at ({x:g}, {y:g}), lies outside the study area.")


def _land_cells(study_area: Zones, grid: Grid, sites: Floats) -> Mask:
    """The study area's cells, plus one for each point on an islet that holds no cell centre."""
    labels = label_cells(study_area, grid).zones
    close_hairlines(labels, study_area, grid)
    inside = labels != OUTSIDE
    column, row = sites.astype(np.int64).clip(0, [grid.columns - 1, grid.rows - 1]).T
    on_or_beside_land = ndimage.binary_dilation(inside, np.ones((3, 3)))
    stranded = ~on_or_beside_land[row, column]
    inside[row[stranded], column[stranded]] = True
    return inside


def _centres(cells: Integers, grid: Grid) -> Floats:
    row, column = np.divmod(cells, grid.columns)
    return np.column_stack([column, row]) + 0.5


def _hosts(sites: Floats, centres: Floats, site_of_cell: Integers, progress: Progress) -> Integers:
    """Whose zone takes each site's count: its own, or with no cell, that of the nearest cell."""
    hosts = np.arange(len(sites))
    crowded_out = np.flatnonzero(np.bincount(site_of_cell, minlength=len(sites)) == 0)
    if len(crowded_out):
        hosts[crowded_out] = site_of_cell[_nearest(centres, sites[crowded_out], progress)]
    return hosts


def _nearest(candidates: Floats, queries: Floats, progress: Progress) -> Integers:
    tree = spatial.cKDTree(candidates, balanced_tree=False)

    def query(batch: slice) -> Integers:
        progress(batch.start / len(queries))
        return tree.query(queries[batch])[1]

    return np.concatenate(in_parallel(query, batches(len(queries), _QUERIES_AT_A_TIME)))

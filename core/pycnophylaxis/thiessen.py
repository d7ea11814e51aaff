"""Density from points, as in Tobler's rejoinder (1979): Thiessen cells, then smoothing."""

from __future__ import annotations

import numpy as np

from ..geometry import Points, Zones
from ..gridding import OUTSIDE, Grid, Surface, allocate_labels, label_cells
from ..support import (
    Floats,
    InputError,
    Integers,
    Mask,
    Progress,
    ProgressCallback,
    batches,
    in_parallel,
    ndimage,
    spatial,
    sum_by,
)
from .tobler import Smoother, refuse_negative

_QUERIES_AT_A_TIME = 50_000


def thiessen_density(
    points: Points,
    study_area: Zones,
    grid: Grid,
    *,
    cell_areas: Floats | None = None,
    progress: ProgressCallback | None = None,
) -> Surface:
    """The smoothest surface that keeps each point's count within its Thiessen cell.

    The points lie in the study area, whose values play no part. The result's zones are the distinct
    points, sorted; one whose Thiessen cell holds no cell centre joins the zone that it lies in.
    """
    refuse_negative(points.values, "value")
    if cell_areas is not None:
        cell_areas = grid.checked_raster(cell_areas, "cell areas")
    report = Progress(progress)
    sites, site_of_point = np.unique(points.coordinates, axis=0, return_inverse=True)
    counts = sum_by(site_of_point.ravel(), points.values, len(sites))
    sites = np.column_stack(grid.to_cells(sites))
    _check_on_grid(sites, grid)
    cells = np.flatnonzero(_study_area(study_area, grid, sites))
    centres = np.column_stack(np.divmod(cells, grid.columns)[::-1]) + 0.5
    owners = _nearest(sites, centres, report.part(0.0, 0.2))

    crowded_out = np.flatnonzero(np.bincount(owners, minlength=len(sites)) == 0)
    hosts = np.arange(len(sites))
    if len(crowded_out):
        hosts[crowded_out] = owners[_nearest(centres, sites[crowded_out], report.part(0.2, 0.25))]
    labels = np.full(grid.size, OUTSIDE, dtype=np.int32)
    labels[cells] = owners
    allocation = allocate_labels(labels.reshape(grid.shape), study_area, grid, cell_areas)
    smoother = Smoother.plain(allocation)
    return smoother.surface(allocation, sum_by(hosts, counts, len(sites)), report.part(0.25, 1.0))


def thiessen_areas(points: Floats) -> Floats:
    """A rough area for each distinct point's cell: the square of the way to its neighbour."""
    sites = np.unique(points, axis=0)
    return spatial.cKDTree(sites).query(sites, k=2)[0][:, 1].clip(max=1e100) ** 2


def _check_on_grid(sites: Floats, grid: Grid) -> None:
    # A cell's slack, for a point on the outline that projection has moved a hair outside.
    astray = ((sites < -1) | (sites > [grid.columns + 1, grid.rows + 1])).any(axis=1)
    if astray.any():
        x, y = grid.to_map(*sites[astray].T)[0]
        raise InputError(f"The grid does not cover the point at ({x:g}, {y:g}).")


def _study_area(mask: Zones, grid: Grid, sites: Floats) -> Mask:
    """The mask's cells, plus one for each point on an islet that holds no cell centre."""
    inside = label_cells(mask, grid).zones != OUTSIDE
    column, row = sites.astype(np.int64).clip(0, [grid.columns - 1, grid.rows - 1]).T
    stranded = ~ndimage.binary_dilation(inside, np.ones((3, 3)))[row, column]
    inside[row[stranded], column[stranded]] = True
    return inside


def _nearest(candidates: Floats, queries: Floats, progress: Progress) -> Integers:
    tree = spatial.cKDTree(candidates, balanced_tree=False)

    def query(batch: slice) -> Integers:
        progress(batch.start / len(queries))
        return tree.query(queries[batch])[1]

    return np.concatenate(in_parallel(query, batches(len(queries), _QUERIES_AT_A_TIME)))

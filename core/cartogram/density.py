"""Density from a cartogram.

M. T. Gastner, N. Z. Miaji and A. Singhania (2022), Smooth pycnophylactic interpolation produced by
density-equalising map projections. Its equation 7 gives density as the mean times the Jacobian.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..geometry import Zones
from ..gridding import Allocation, Grid, Surface, allocate, assemble_surface
from ..pycnophylaxis import Smoother, refuse_negative
from ..support import (
    Floats,
    InputError,
    Progress,
    ProgressCallback,
    Wording,
    divide,
    ndimage,
    sum_by,
)
from .jacobian import CarriedCells
from .projection import Projection, area_errors

DEFAULT_AREA_ERROR = 0.01
_GRATICULE_LINES = 60
_CORRECTION_BLURS = (2.0, 2.0, 1.4, 1.4, 1.0, 1.0, 0.7, 0.7)


@dataclass(frozen=True, eq=False)
class Cartogram:
    """A cartogram with the map's total area, and the density that it implies.

    zones: the reshaped zones. Where one is squeezed very thin, its outline may cross itself.
    area_errors: each zone's share of the area over its share of the count, less 1. NaN for zero.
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
    """The flow-based cartogram of the zones' values, and its Jacobian as an exact surface.

    max_area_error: the relative error at which to stop. Hard maps stop short; see `area_errors`.
    refine: go on from that surface to Tobler's optimum.
    cell_areas: each cell's area on the ground, if the coordinates are not true to area.
    progress: called with the fraction done; returning True raises Cancelled.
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
    points = np.concatenate(lines)
    moving = report.part(0.03, 0.8 if refine else 0.95)
    for flow in projection.passes(max_area_error, moving):
        cells.follow(flow, moving)
        points = flow.move(points, moving)
    moving(1.0)

    counts, deposited = _exact_counts(allocation, zones, cells.growth, report)
    surface = assemble_surface(allocation, zones.values, counts, deposited)
    if refine:
        smoother = Smoother.plain(allocation)
        start = counts / allocation.labelled.weights
        surface = smoother.surface(allocation, zones.values, report.part(0.8, 1.0), start)

    areas = projection.zones.areas()
    scale, centre = (
        math.sqrt(zones.areas().sum() / areas.sum()),
        np.reshape(zones.bounds(), (2, 2)).mean(0),
    )
    reshaped = replace(
        projection.zones, vertices=centre + scale * (projection.zones.vertices - centre)
    )
    lines = np.split(
        centre + scale * (points - centre), np.cumsum([len(line) for line in lines[:-1]])
    )
    report(1.0)
    return Cartogram(surface, reshaped, area_errors(areas, zones.values), lines)


def _exact_counts(
    allocation: Allocation, zones: Zones, growth: Floats, progress: Progress
) -> tuple[Floats, Floats]:
    """The counts in the labelled cells and in the deposits, with every zone's total exact."""
    grid, labelled = allocation.grid, allocation.labelled
    totals, deposited = allocation.share(zones.values)
    totals = sum_by(labelled.zones[allocation.piece_starts], totals, len(zones))
    counts = growth * (zones.values.sum() / zones.areas().sum() * grid.cell_size**2)
    # The Jacobian already holds the small zones, which would otherwise be there twice.
    on_top = sum_by(allocation.deposits.indices, deposited, grid.size)[labelled.indices]
    counts = np.maximum(counts - on_top, counts / 10)

    def corrections() -> Floats:
        return divide(totals, sum_by(labelled.zones, counts, len(zones)))[labelled.zones]

    def blurred(values: Floats, sigma: float) -> Floats:
        raster = np.zeros(grid.shape, dtype=np.float32)
        raster.ravel()[labelled.indices] = values
        return ndimage.gaussian_filter(raster, sigma, truncate=3).ravel()[labelled.indices]

    # Most of the correction is applied blurred, so that the exact remainder leaves no seam.
    for sigma in _CORRECTION_BLURS:
        progress()
        factors = np.log(corrections().clip(0.2, 5))
        counts = counts * np.exp(blurred(factors, sigma) / blurred(np.ones(len(counts)), sigma))
    return counts * corrections(), deposited


def _graticule(zones: Zones, spacing: float) -> list[Floats]:
    """Square grid lines over the zones, with points close enough to bend."""
    west, south, east, north = zones.bounds()
    mesh = Grid.covering(zones, max(east - west, north - south) / _GRATICULE_LINES, (west, south))
    steps = math.ceil(4 * mesh.cell_size / spacing)
    across, down = (np.arange(n * steps + 1) / steps for n in (mesh.columns, mesh.rows))
    lines = [mesh.to_map(across, np.full(len(across), row)) for row in range(mesh.rows + 1)]
    return lines + [
        mesh.to_map(np.full(len(down), column), down) for column in range(mesh.columns + 1)
    ]

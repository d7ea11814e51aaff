"""Dots that follow a raster's own pixels, however fine those are."""

from __future__ import annotations

import numpy as np

from ..geometry import Zones
from ..gridding import CoveredTile, Grid, Pixels, covered_tiles
from ..support import Floats, Integers, Progress, divide
from .dots import DotScatterer


def scatter_on_pixels(
    pixels: Pixels,
    zones: Zones,
    counts: Integers,
    grid: Grid,
    cell_areas: Floats | None,
    generator: np.random.Generator,
    progress: Progress,
) -> tuple[Integers, Floats]:
    """Each dot's zone, and its (n, 2) position in the grid's coordinates.

    The zones are in pixel coordinates. One that has no weight gets no dots. `cell_areas` is for a
    grid that is not true to area.
    """

    def amounts(covered: CoveredTile) -> Floats:
        if cell_areas is None:
            return covered.amounts
        return covered.amounts * cell_areas.ravel()[covered.cells]

    def weigh(covered: CoveredTile) -> Floats:
        return covered.coverage.integrate(amounts(covered), len(covered.zones))

    weight_left = np.zeros(len(zones))
    tiles_left = np.zeros(len(zones), dtype=np.int64)
    for covered in covered_tiles(pixels, zones, grid, 1, progress.part(0.0, 0.4)):
        weights = weigh(covered)
        weight_left[covered.zones] += weights
        tiles_left[covered.zones] += weights > 0

    # Each tile draws its share of the dots that are left, and a zone's last tile takes them all.
    dots_left = counts.astype(np.int64)
    owners, points = [np.zeros(0, dtype=np.int64)], [np.zeros((0, 2))]
    for covered in covered_tiles(pixels, zones, grid, 1, progress.part(0.4, 1.0)):
        here, weights = covered.zones, weigh(covered)
        tiles_left[here] -= weights > 0
        is_last = (tiles_left[here] == 0) & (weights > 0)
        chances = np.where(is_last, 1.0, divide(weights, weight_left[here]).clip(max=1))
        drawn = generator.binomial(dots_left[here], chances)
        dots_left[here] -= drawn
        weight_left[here] -= weights
        if drawn.any():
            scatterer = DotScatterer(zones.select(here), covered.tile.lattice)
            zone, found = scatterer.scatter(drawn, amounts(covered), generator, progress.part(0, 0))
            owners.append(here[zone])
            points.append(found)
    return np.concatenate(owners), pixels.locate(np.concatenate(points))

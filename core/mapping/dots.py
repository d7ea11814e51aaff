"""Tobler's Monte Carlo dots (1979, appendix 2): drawn in proportion to a surface, zone by zone."""

from __future__ import annotations

import numpy as np

from ..geometry import Zones, box_centres, in_batches
from ..gridding import WHOLE_CELL, CoveredTile, Grid, Pixels, RowScan, cover, covered_tiles
from ..reaggregation import round_to_total
from ..support import Floats, Integers, Mask, Progress, divide, run_starts, sum_by

# A dot whose zone fills a tenth of its box misses this many throws once in 70 times: 0.9 ** 40.
_THROWS = 40
# For the progress bar alone: a guess at the share of the dots that each throw leaves astray.
_ASTRAY_PER_THROW = 0.7
_VERTICES_AT_A_TIME = 200_000


def dot_counts(zones: Zones, dot_value: float, phase: float = 0.5) -> Integers:
    """Each zone's value in dots, rounded up or down so that every part of the map gets its due."""
    return round_to_total(zones.values / dot_value, box_centres(zones), phase).astype(np.int64)


class DotScatterer:
    """Draws points inside these zones. The geometry is prepared once, for any number of fields.

    A dot first draws one of its zone's cells. It is then thrown at that cell until it lands in the
    zone. Positions are (column, row) until they are returned.
    """

    def __init__(self, zones: Zones, grid: Grid, progress: Progress | None = None) -> None:
        progress = progress or Progress()
        self._grid = grid
        self._zone_count = len(zones)
        covered = []
        for _, (first, batch) in progress.through(list(in_batches(zones, _VERTICES_AT_A_TIME))):
            zone, *others = cover(batch, grid).cells()
            covered.append((first + zone, *others))
        self._zones, self._cells, self._fractions = map(np.concatenate, zip(*covered))
        self._scan = RowScan(zones, grid, progress)
        progress()
        vertices = np.column_stack(grid.to_cells(zones.vertices))
        first_vertices = run_starts(zones.vertex_zones())
        self._box_lows = np.minimum.reduceat(vertices, first_vertices)
        self._box_highs = np.maximum.reduceat(vertices, first_vertices)

    def bare_zones(self, surface: Floats) -> Mask:
        """The zones where the surface is all zero, whose dots are placed evenly."""
        return sum_by(self._zones, surface.ravel()[self._cells], self._zone_count) == 0

    def contains(self, zone: Integers, points: Floats, progress: Progress) -> Mask:
        """Whether each of (n, 2) positions lies in its zone."""
        cells = np.column_stack(self._grid.to_cells(points))
        inside = ((cells >= 0) & (cells <= self._grid.shape[::-1])).all(axis=1)
        inside[inside] = self._scan.contains(zone[inside], cells[inside], progress)
        return inside

    def scatter(
        self, counts: Integers, surface: Floats, generator: np.random.Generator, progress: Progress
    ) -> tuple[Integers, Floats]:
        """Each dot's zone and its (n, 2) position. `surface` is finite and not negative."""
        zone = np.repeat(np.arange(self._zone_count), counts)
        corner, fills_cell = self._draw_cells(zone, surface, generator)
        # Throws are at the part of the cell that lies in the zone's box.
        low = np.maximum(corner, self._box_lows[zone])
        extent = np.minimum(corner + 1, self._box_highs[zone]) - low
        points = low + extent * generator.random(low.shape)
        astray = np.flatnonzero(~fills_cell)
        for throw in range(_THROWS):
            progress(1 - _ASTRAY_PER_THROW**throw)
            points[astray] = low[astray] + extent[astray] * generator.random((len(astray), 2))
            landed = self._scan.contains(zone[astray], points[astray], progress)
            astray = astray[~landed]
        # Only slivers are left, which a blind throw would hardly ever hit.
        points[astray] = self._scan.aim(zone[astray], corner[astray], generator, progress)
        return zone, self._grid.to_map(*points.T)

    def _probabilities(self, surface: Floats) -> Floats:
        """For each cell of each zone, the chance that a dot of that zone falls there."""
        in_bare_zone = self.bare_zones(surface)[self._zones]
        amounts = np.where(in_bare_zone, 1.0, surface.ravel()[self._cells])
        amounts *= self._fractions
        zone_amounts = sum_by(self._zones, amounts, self._zone_count)
        return divide(amounts, zone_amounts[self._zones])

    def _draw_cells(
        self, zone: Integers, surface: Floats, generator: np.random.Generator
    ) -> tuple[Floats, Mask]:
        """Each dot's cell as (column, row), and whether the zone fills that cell."""
        probabilities = self._probabilities(surface)
        candidates = np.flatnonzero(probabilities > 0)
        owners = self._zones[candidates]
        first = np.searchsorted(owners, zone)
        stop = np.searchsorted(owners, zone, side="right")
        has_cells = first < stop
        first, stop = first[has_cells], stop[has_cells]

        # Each zone's probabilities add up to 1, so one running sum serves every zone.
        cumulative = np.concatenate([[0], np.cumsum(probabilities[candidates])])
        drawn = np.searchsorted(cumulative, cumulative[first] + generator.random(len(first))) - 1
        chosen = candidates[drawn.clip(first, stop - 1)]

        # A zone thinner than rounding covers no cell, and uses the corner of its box.
        corner = np.floor(self._box_lows[zone])
        row, column = np.divmod(self._cells[chosen], self._grid.columns)
        corner[has_cells] = np.column_stack([column, row])
        fills_cell = np.zeros(len(zone), dtype=bool)
        fills_cell[has_cells] = self._fractions[chosen] > WHOLE_CELL
        return corner, fills_cell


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
            scatterer = DotScatterer(zones.select(here), covered.tile.lattice, progress.part(0, 0))
            zone, found = scatterer.scatter(drawn, amounts(covered), generator, progress.part(0, 0))
            owners.append(here[zone])
            points.append(found)
    return np.concatenate(owners), pixels.locate(np.concatenate(points))

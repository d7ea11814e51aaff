"""A raster of counts as a source: read by window, and gathered in a grid's cells.

A pixel is a small zone, whose count lies evenly over it. What falls in one cell is kept at its
centre of gravity, so that no total changes and no count moves when pixels and cells do not match.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..ancillary import PixelSpace, Raster
from ..geometry import Bounds, Paths
from ..gridding import Grid, Pixels, Placement, Resolution, Tile, span_of, tiles_under
from ..support import Floats, InputError, Mask, Progress, Wording, in_turn, sum_by
from .sources import CellCounts
from .sphere import Globe, locate_in_batches

# Along a cell's side, at least. Every cell under a pixel then gets a sample, however it is turned.
_SAMPLES_IN_CELL = 2
# A small grid gets more, up to this many in all, since its cells are coarse and samples are cheap.
_CHEAP_SAMPLES = 1_000_000
# Toward a pole a few pixels are wildly stretched. One is sampled as at most this many usual ones.
_MOST_STRETCH = 4
# A block this many times wider on the map than the usual one lies across a projection's seam.
_SEAM_WIDTHS = 8
_STEPS_TO_A_SEAM = 64
_PIXELS_MEASURED = 50
# In pixels. Keeps the rounding of an edge from adding a row of cells, or a sample to each cell.
_ROUNDING = 1e-6
_POSITIVE, _NEGATIVE, _AREA = range(3)

_ReadTile = tuple[Tile, Floats, Floats, Placement]
"""With the counts and the areas of its pixels."""


@dataclass(frozen=True, eq=False)
class GatheredPixels:
    """A raster on a grid.

    counts, areas: those of the pixels that have data.
    has_data: in the grid's shape, the cells that those pixels reach.
    left_out: the count that has no place on the map.
    """

    counts: CellCounts
    areas: CellCounts
    has_data: Mask
    left_out: float


class PixelCounts:
    """Counts per pixel, placed on the map. Areas are squared map units times `metres_per_unit`²."""

    def __init__(self, raster: Raster, progress: Progress, metres_per_unit: float = 1.0) -> None:
        self._raster, self._metres = raster, metres_per_unit
        self._extent = raster._data_extent(progress)
        self._space = PixelSpace(raster, self._extent.blocks)
        self._outline = self._located_outline()
        centres = self._space.locate(self._extent.centres())
        self.places = centres[np.isfinite(centres).all(axis=1)]
        """(n, 2) points of the map that are spread over the data."""
        if not len(self.places):
            raise self._no_place()
        self._space = PixelSpace(raster, Paths.of_points(self.places))
        sides = self._space.pixel_sides()
        if not len(sides):
            raise self._no_place()
        longer = sides.max(axis=1)
        self._sizes = min(longer.max(), _MOST_STRETCH * np.median(longer)), 1 / sides.min()

    def bounds(self) -> Bounds:
        """West, south, east and north of the pixels that have data."""
        inset = _ROUNDING / self._sizes[1]
        west, south = self._outline.min(axis=0) + inset
        east, north = self._outline.max(axis=0) - inset
        return float(west), float(south), float(east), float(north)

    def resolution(self) -> Resolution:
        """The pixels' size and alignment on the map."""
        return self._space.resolution()

    def some_areas(self) -> Floats:
        """The areas of a few pixels that are spread over the data."""
        centres = self._extent.centres()
        chosen = np.linspace(0, len(centres) - 1, _PIXELS_MEASURED).astype(np.int64)
        windows = (
            (slice(row, row + 1), slice(column, column + 1))
            for column, row in np.abs(centres[chosen]).astype(np.int64).tolist()
        )
        areas = np.array([np.mean(self._raster._areas(*each, self._metres)) for each in windows])
        return areas[areas > 0]

    def gathered(self, grid: Grid, globe: Globe | None, progress: Progress) -> GatheredPixels:
        """Every pixel, even beyond the grid. With a globe, only those that lie on it."""
        grown, window = grid.grown_over(self.bounds(), 0)
        # For positive counts, negative counts and areas: each cell's sum, and its two moments.
        sums, left_out = np.zeros((3, 3, grown.size)), 0.0
        tiles = self._tiles(grown, progress.part(0.0, 0.9))
        for cells, found, lost in in_turn(_summed_by_cell, tiles):
            left_out += lost
            for kind, moments in found.items():
                sums[kind, :, cells] += moments
        positive, negative, areas = (_at_centres(each, grown, progress) for each in sums)
        if not len(areas.values):
            raise self._no_place()
        counts = CellCounts(
            np.concatenate([positive.coordinates, negative.coordinates, areas.coordinates[:1]]),
            # With one count of 0, so that a raster of zeros has a place too.
            np.concatenate([positive.values, negative.values, [0.0]]),
        )
        if globe is not None and np.isnan(globe.locate(self._outline)[0]).any():
            total = counts.values.sum()
            counts, areas = (self._on_globe(each, globe, progress) for each in (counts, areas))
            left_out += total - counts.values.sum()
        has_data = sums[_AREA, 0].reshape(grown.shape)[window] > 0
        return GatheredPixels(counts, areas, has_data, left_out)

    def _tiles(self, grid: Grid, progress: Progress) -> Iterator[_ReadTile]:
        raster, space = self._raster, self._space
        whole = slice(0, raster.shape[0]), slice(0, raster.shape[1])
        pixels = Pixels(whole, raster._read, space.locate, space.is_aligned, *self._sizes)
        in_cell = max(_SAMPLES_IN_CELL, math.isqrt(_CHEAP_SAMPLES // grid.size))
        parts = max(math.ceil(in_cell * pixels.size / grid.cell_size - _ROUNDING), 1)
        blocks, shape = self._extent.blocks, raster._window_shape
        for tile in tiles_under(blocks, whole, progress, parts, shape=shape):
            counts = raster._read(*tile.window)
            if np.isinf(counts).any():
                message = Wording("{layer} holds an infinite value.", layer=raster.label)
                raise InputError(message)
            areas = np.broadcast_to(raster._areas(*tile.window, self._metres), counts.shape)
            yield tile, counts, areas, tile.on_grid(pixels, grid, np.nan_to_num(counts))

    def _located_outline(self) -> Floats:
        """Points of the map that reach as far as the data: the blocks' corners, mostly."""
        corners = self._extent.blocks.vertices
        distinct, which = np.unique(corners[:, 0] + 1j * corners[:, 1], return_inverse=True)
        located = self._space.locate(np.column_stack([distinct.real, distinct.imag]))
        by_block = located[which].reshape(-1, 4, 2)
        widths = np.ptp(by_block, axis=1).max(axis=1)
        usual = np.median(widths[widths > 0]) if (widths > 0).any() else 0.0
        # A block on a seam or on the rim of the map reaches beyond its corners.
        is_cut = np.isfinite(by_block).any(axis=(1, 2)) & ~(widths <= _SEAM_WIDTHS * usual)
        first, _, opposite, _ = corners.reshape(-1, 4, 2)[is_cut].transpose(1, 0, 2)
        diagonals = np.linspace(first, opposite, _STEPS_TO_A_SEAM).reshape(-1, 2)
        points = np.concatenate([located, self._space.locate(diagonals)])
        return points[np.isfinite(points).all(axis=1)]

    def _on_globe(self, source: CellCounts, globe: Globe, progress: Progress) -> CellCounts:
        known = np.isfinite(locate_in_batches(globe, source.coordinates, progress)[0])
        if not known.any():
            raise self._no_place()
        return CellCounts(source.coordinates[known], source.values[known])

    def _no_place(self) -> InputError:
        message = Wording(
            "{layer} cannot be transformed to the grid's CRS. Check both CRSs.",
            layer=self._raster.label,
        )
        return InputError(message)


def _summed_by_cell(read: _ReadTile) -> tuple[slice, dict[int, Floats], float]:
    """A tile's run of flat cells, by kind the three sums in them, and the count with no place."""
    tile, counts, areas, placement = read
    counts, areas = tile.per_sample(counts), tile.per_sample(areas)
    column, row = placement.positions()
    is_placed = np.isfinite(column + row)
    lost = 0.0 if is_placed.all() else float(np.nansum(counts[~is_placed])) / tile.parts**2
    kept = is_placed & ~np.isnan(counts)
    counts, areas, column, row = (each[kept] for each in (counts, areas, column, row))
    grid = placement.grid
    # A sample just beyond the grid joins the nearest cell, and its moments keep its true place.
    cells = row.clip(0, grid.rows - 1).astype(np.int64) * grid.columns
    cells += column.clip(0, grid.columns - 1).astype(np.int64)
    span, found = span_of(cells), {}
    cells -= span.start
    kinds = {_POSITIVE: counts, _AREA: areas}
    if counts.min(initial=0) < 0:
        # Values of both signs have no centre of gravity, so each sign is gathered alone.
        kinds.update({_POSITIVE: counts.clip(min=0), _NEGATIVE: counts.clip(max=0)})
    for kind, amounts in kinds.items():
        terms = amounts, amounts * column, amounts * row
        found[kind] = np.array([sum_by(cells, each, 0) for each in terms]) / tile.parts**2
    return span, found, lost


def _at_centres(sums: Floats, grid: Grid, progress: Progress) -> CellCounts:
    progress()
    amounts, column, row = sums[:, np.flatnonzero(np.abs(sums[0]) > 0)]
    return CellCounts(grid.to_map(column / amounts, row / amounts), amounts)

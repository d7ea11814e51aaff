"""A raster of weights on the grid: each cell's mean, and each polygon's exact part of the cell."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ..geometry import Zones, joined
from ..support import (
    Floats,
    Integers,
    Progress,
    divide,
    expand_runs,
    in_turn,
    pair_keys,
    run_starts,
    sparse,
    sum_by,
)
from .coverage import Coverage, cover
from .grid import Grid
from .pixels import OFF_GRID, Pixels, Placement, Tile, tiles_under
from .tiles import whole_of

Outcome = TypeVar("Outcome")

# Samples along a cell's side, at least. Four put a coarse pixel's edge within an eighth of a cell.
_SAMPLES_FOR_MEANS = 4
# A polygon's weight is exact with any number. The samples only look up the smooth field.
_SAMPLES_FOR_SHARES = 2
# A small grid gets more, up to this many in all, since its cells are coarse and samples are cheap.
_CHEAP_SAMPLES = 1_000_000
# Past this many cells, two samples a side must do for the means as well, to keep the run short.
_MANY_CELLS = 2_000_000
# A cell that a zone only grazes reaches this many cells beyond it: the diagonal, and some room.
_MARGIN_CELLS = 1.5
# A pixel and a cell that share less of the smaller one's side than this only meet by rounding.
_ROUNDING, _NESTED = 1e-7, 1e-5


def margin_in_pixels(pixels: Pixels, grid: Grid) -> float:
    """How far beyond the zones `cell_means` reads."""
    return _MARGIN_CELLS * grid.cell_size * pixels.density


def _parts_for_means(pixels: Pixels, grid: Grid) -> int:
    """How many parts a pixel's side is cut into, where a sample goes whole to one cell."""
    if pixels.is_aligned and (parts := _nested_parts(pixels, grid)):
        return parts
    samples = _SAMPLES_FOR_MEANS if whole_of(grid).size <= _MANY_CELLS else _SAMPLES_FOR_SHARES
    return _parts(pixels, grid, samples)


def _nested_parts(pixels: Pixels, grid: Grid) -> int:
    """The fewest with which every sample lies in one cell; 0 if cells and pixels do not nest."""
    corners = pixels.locate(np.array([(0.0, 0.0), (1.0, -1.0)]))
    start, end = np.transpose(whole_of(grid).to_cells(corners))
    parts = max(round(abs(end[0] - start[0])), 1)
    in_samples = np.array([start, (1, 1)]) * parts / (end - start)
    return parts if np.abs(in_samples - in_samples.round()).max() < _NESTED else 0


def cell_means(pixels: Pixels, zones: Zones, grid: Grid, progress: Progress) -> Floats:
    """The mean weight in each cell that the zones overlap, and NaN where there is no pixel.

    The zones are in pixel coordinates. Cells that are far from them are NaN too.
    """
    sums, areas = np.zeros((2, *grid.shape))
    if pixels.is_aligned:
        for tile in tiles_under(zones, pixels.limits, progress, 1, margin_in_pixels(pixels, grid)):
            _add_overlaps(tile, pixels, grid, sums, areas)
        return divide(sums, areas, np.nan)
    for cells, sum_in, count in sampled(_summed_by_cell, pixels, zones, grid, progress):
        sums.ravel()[cells] += sum_in
        areas.ravel()[cells] += count
    return divide(sums, areas, np.nan)


def sampled(
    work: Callable[[Integers, Floats], Outcome],
    pixels: Pixels,
    zones: Zones,
    grid: Grid,
    progress: Progress,
) -> Iterator[Outcome]:
    """Work on the cells and the values of each tile's samples, shared among the cores."""

    def read(tile: Tile) -> tuple[Tile, Floats, Placement]:
        block = pixels.read(*tile.window)
        return tile, block, tile.on_grid(pixels, grid, np.nan_to_num(block))

    def placed(given: tuple[Tile, Floats, Placement]) -> Outcome:
        tile, block, placement = given
        cells, values = placement.cells().ravel(), tile.per_sample(block).ravel()
        inside = cells != OFF_GRID
        return work(cells, values) if inside.all() else work(cells[inside], values[inside])

    sampling = _parts_for_means(pixels, grid), margin_in_pixels(pixels, grid)
    return in_turn(placed, map(read, tiles_under(zones, pixels.limits, progress, *sampling)))


def span_of(cells: Integers) -> slice:
    """The run of flat cells that holds all of these."""
    return slice(cells.min(), cells.max() + 1) if len(cells) else slice(0, 0)


def weight_shares(
    pixels: Pixels, polygons: Zones, land: Zones, grid: Grid, means: Floats, progress: Progress
) -> sparse.csr_matrix:
    """(polygons, flat cells): how much of each cell's weight lies in each polygon.

    It takes the place of the fraction of the cell that the polygon covers. The polygons, and the
    land that they are pieces of, are in pixel coordinates. `means` is from `cell_means`.
    """
    entries = []
    parts = _parts(pixels, grid, _SAMPLES_FOR_SHARES)
    for covered in covered_tiles(pixels, polygons, grid, parts, progress, land):
        polygon, sample, fraction = covered.coverage.cells()
        cell = covered.cells.ravel()[sample]
        amount = fraction * covered.amounts.ravel()[sample]
        # Along a row, many samples in turn lie in the same polygon and cell.
        runs = run_starts(pair_keys(polygon, cell + 1, grid.size + 1))
        if len(runs):
            amount = np.add.reduceat(amount, runs)
            kept = runs[amount > 0]
            entries.append(
                _summed(covered.zones[polygon[kept]], cell[kept], amount[amount > 0], grid)
            )
    none = np.zeros(0, dtype=np.int64)
    polygon, cell, amount = map(np.concatenate, zip((none, none, np.zeros(0)), *entries))
    shares = divide(amount, np.nan_to_num(means.ravel()[cell]))
    return sparse.csr_matrix((shares, (polygon, cell)), shape=(len(polygons), grid.size))


@dataclass(frozen=True)
class CoveredTile:
    """A tile, the zones on it, and their coverage. An amount is a weight times an area in cells."""

    tile: Tile
    zones: Integers
    coverage: Coverage
    cells: Integers
    amounts: Floats


def covered_tiles(
    pixels: Pixels,
    zones: Zones,
    grid: Grid,
    parts: int,
    progress: Progress,
    land: Zones | None = None,
) -> Iterator[CoveredTile]:
    """Each tile that has some weight, under zones in pixel coordinates."""
    boxes = zones.boxes()
    # The boxes of open paths need not cover what they outline.
    under = zones if land is None else joined(land, zones)
    for tile in tiles_under(under, pixels.limits, progress, parts):
        block = pixels.read(*tile.window)
        if block.any():
            chosen, placement = tile.touches(boxes), tile.on_grid(pixels, grid, block)
            # A zone at the grid's edge covers part of a sample whose centre lies beyond it.
            cells = placement.cells(reach=1.0)
            amounts = np.where(cells == OFF_GRID, 0.0, tile.per_sample(block) * placement.areas())
            yield CoveredTile(
                tile, chosen, cover(zones.select(chosen), tile.lattice), cells, amounts
            )


def _parts(pixels: Pixels, grid: Grid, samples_in_cell: int) -> int:
    """How many parts a pixel's side is cut into, to have this many samples along a cell's."""
    samples_in_cell = max(samples_in_cell, math.isqrt(_CHEAP_SAMPLES // whole_of(grid).size))
    return max(math.ceil(samples_in_cell * pixels.size / grid.cell_size - _ROUNDING), 1)


def _summed(
    polygon: Integers, cell: Integers, amount: Floats, grid: Grid
) -> tuple[Integers, Integers, Floats]:
    keys, entry = np.unique(pair_keys(polygon, cell, grid.size), return_inverse=True)
    polygon, cell = np.divmod(keys, grid.size)
    return polygon, cell, sum_by(entry, amount, len(keys))


def _summed_by_cell(cells: Integers, weights: Floats) -> tuple[slice, Floats, Integers]:
    span = span_of(cells)
    cells = cells - span.start
    return span, sum_by(cells, weights, 0), np.bincount(cells)


def _add_overlaps(tile: Tile, pixels: Pixels, grid: Grid, sums: Floats, areas: Floats) -> None:
    """Add each pixel to the cells that it overlaps. Rows and columns are shared out apart."""
    corners = np.array(
        [[tile.columns.start, -tile.rows.start], [tile.columns.stop, -tile.rows.stop]]
    )
    column, row = grid.to_cells(pixels.locate(corners.astype(float)))
    rows, down = _overlaps(np.linspace(row[0], row[1], len(tile.rows) + 1), grid.rows)
    columns, across = _overlaps(
        np.linspace(column[0], column[1], len(tile.columns) + 1), grid.columns
    )
    sums[rows, columns] += (across @ (down @ tile.weights(pixels)).T).T
    areas[rows, columns] += np.outer(down.sum(axis=1), across.sum(axis=1))


def _overlaps(edges: Floats, cell_count: int) -> tuple[slice, sparse.csr_matrix]:
    """Along one axis, the cells that pixels with these edges reach, and (cells, pixels) lengths."""
    lows, highs = np.minimum(edges[:-1], edges[1:]), np.maximum(edges[:-1], edges[1:])
    first = np.floor(lows).clip(0, cell_count).astype(np.int64)
    stop = np.ceil(highs).clip(0, cell_count).astype(np.int64)
    pixel, cell = expand_runs(first, stop - first)
    lengths = np.minimum(highs[pixel], cell + 1) - np.maximum(lows[pixel], cell)
    lengths[lengths < _ROUNDING * min(highs[0] - lows[0], 1)] = 0.0
    reach = slice(first.min(), max(stop.max(), first.min() + 1))
    shape = reach.stop - reach.start, len(lows)
    return reach, sparse.csr_matrix((lengths, (cell - reach.start, pixel)), shape=shape)

"""Grids that are too large to hold, their tiles, and the way from one grid's cells to another's."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Bounds, Zones, meet
from ..support import Floats, Integers, pair_keys
from .grid import Grid, default_cell_size, round_up

# A country of 1,000 by 600 km then fits at 20 m, and takes some 11 GB of disk.
MAX_TILED_CELLS = 2_000_000_000
# A tile's arrays then take 8 MB each, and it is a whole number of a GeoTIFF's blocks.
TILE_SIDE = 1024
# A default grid has at most this many cells on land, and fewer under more layers than two. One in
# the sea costs a tenth of the time.
_CELLS_IN_A_MINUTE, _LAYERS_IN_A_MINUTE, _EMPTY_CELLS_PER_FILLED = 64_000_000, 2, 10
_ROOM_TO_NEST = 2.3
# It is finer than usual only if more than a few zones with a count would get fewer cells.
_SMALL_PERCENTILE, _CELLS_IN_SMALL = 1, 2

Place = tuple[slice, slice]
"""Some rows of a grid, and some columns."""


@dataclass(frozen=True)
class WideGrid(Grid):
    """A grid of which only windows are ever held."""

    most_cells: ClassVar[int] = MAX_TILED_CELLS


@dataclass(frozen=True)
class Window(Grid):
    """Some of the cells of a `whole` grid, from its row `top` and its column `left`."""

    whole: Grid
    top: int
    left: int

    @classmethod
    def of(cls, whole: Grid, top: int, left: int, bottom: int, right: int) -> Window:
        """The part of these rows and columns that lies on the grid."""
        top, left, size = max(top, 0), max(left, 0), whole.cell_size
        rows, columns = min(bottom, whole.rows) - top, min(right, whole.columns) - left
        corner = whole.west + left * size, whole.north - top * size
        return cls(*corner, size, rows, columns, whole, top, left)

    @classmethod
    def of_rows(cls, top: int, bottom: int, shape: tuple[int, int]) -> Window:
        """Whole rows of a raster of this shape, wherever it lies."""
        return cls.of(WideGrid(0, 0, 1, *shape), top, 0, bottom, shape[1])

    def to_cells(self, points: ArrayLike) -> tuple[Floats, Floats]:
        """By way of the whole grid, so that rounding is the same in every window."""
        column, row = self.whole.to_cells(points)
        return column - self.left, row - self.top

    def grown(self, margin: int) -> Window:
        """With this many more cells on each side, where the grid has them."""
        bottom, right = self.top + self.rows + margin, self.left + self.columns + margin
        return Window.of(self.whole, self.top - margin, self.left - margin, bottom, right)

    def part_over(self, bounds: Bounds) -> Window:
        """Its cells under these bounds, which must meet it."""
        column, row = self.whole.to_cells(np.reshape(bounds, (2, 2)))
        top = min(max(math.floor(row.min()), self.top), self.top + self.rows - 1)
        left = min(max(math.floor(column.min()), self.left), self.left + self.columns - 1)
        bottom = max(min(math.ceil(row.max()), self.top + self.rows), top + 1)
        right = max(min(math.ceil(column.max()), self.left + self.columns), left + 1)
        return Window.of(self.whole, top, left, bottom, right)

    def place_in(self, larger: Grid) -> Place:
        """Its rows and its columns in the whole grid, or in another window that holds it."""
        top, left = self.top, self.left
        if isinstance(larger, Window):
            top, left = top - larger.top, left - larger.left
        return slice(top, top + self.rows), slice(left, left + self.columns)


def cell_sizes_for_tiles(
    land: Zones,
    counted: Zones,
    metres_per_unit: float,
    needed: float,
    layer_count: int,
    most_cells: int,
) -> tuple[float, float]:
    """The finest default size, and the one for these zones and a layer that needs so many metres.

    Both are in the zones' units, and round in metres.
    """
    usual = default_cell_size(land, metres_per_unit)
    west, south, east, north = land.bounds()
    box = (east - west) * (north - south)
    area = max(min(land.areas().sum(), box), box / _EMPTY_CELLS_PER_FILLED) * metres_per_unit**2
    cells = _CELLS_IN_A_MINUTE / max(layer_count / _LAYERS_IN_A_MINUTE, 1)
    # A cell that nests in a raster's pixels may be up to a third narrower.
    least_area = max(area / cells, _ROOM_TO_NEST * box * metres_per_unit**2 / most_cells)
    finest = min(round_up(math.sqrt(least_area)) / metres_per_unit, usual)
    areas = counted.areas()[counted.values > 0] * metres_per_unit**2
    if len(areas):
        needed = min(needed, math.sqrt(np.percentile(areas, _SMALL_PERCENTILE) / _CELLS_IN_SMALL))
    wanted = usual if math.isinf(needed) else round_up(needed) / metres_per_unit
    return finest, min(max(wanted, finest), usual)


def whole_of(grid: Grid) -> Grid:
    """The grid that this is a window of, or else itself."""
    return grid.whole if isinstance(grid, Window) else grid


def same_cells(first: Grid, second: Grid) -> bool:
    """Whether two grids or windows are one and the same lattice."""
    return first.geotransform == second.geotransform and first.shape == second.shape


def tiles_of(grid: Grid, boxes: Floats, side: int) -> list[Window]:
    """The square tiles that meet some of (n, 4) boxes, row by row."""
    corners = (
        (top, left) for top in range(0, grid.rows, side) for left in range(0, grid.columns, side)
    )
    tiles = (Window.of(grid, top, left, top + side, left + side) for top, left in corners)
    return [tile for tile in tiles if meet(boxes, tile.bounds()).any()]


def coarsened(grid: Grid, factor: int) -> Grid:
    """The grid over this one whose cells are each so many of its own wide."""
    rows, columns = (-(-count // factor) for count in grid.shape)
    return Grid(grid.west, grid.north, grid.cell_size * factor, rows, columns)


def divided(grid: Grid, parts: int) -> WideGrid:
    """The grid with each cell cut into `parts` by `parts`."""
    size = grid.cell_size / parts
    return WideGrid(grid.west, grid.north, size, grid.rows * parts, grid.columns * parts)


def cells_under(grid: Grid, other: Grid) -> Integers:
    """For each of the other grid's cells, the flat cell of this one that holds its centre."""
    rows, columns = (np.rint(each).astype(np.int64) for each in _positions(grid, other))
    return pair_keys(rows[:, None], columns, grid.columns)


def interpolated(raster: Floats, grid: Grid, other: Grid) -> Floats:
    """A finite raster on the other grid: bilinear between centres, and level beyond the last."""
    if same_cells(grid, other):
        return raster
    rows, columns = _positions(grid, other)
    top, left = int(rows[0]), int(columns[0])
    block = raster[top : int(rows[-1]) + 2, left : int(columns[-1]) + 2]
    return _between_rows(_between_rows(block.T, columns - left).T, rows - top)


def _positions(grid: Grid, other: Grid) -> tuple[Floats, Floats]:
    """The other's rows and columns among this grid's, whose centres are whole numbers."""
    whole = whole_of(other)
    top, left = (other.top, other.left) if isinstance(other, Window) else (0, 0)
    (column,), (row,) = grid.to_cells([(whole.west, whole.north)])
    ratio = other.cell_size / grid.cell_size
    rows = row + (top + 0.5 + np.arange(other.rows)) * ratio - 0.5
    columns = column + (left + 0.5 + np.arange(other.columns)) * ratio - 0.5
    return rows.clip(0, grid.rows - 1), columns.clip(0, grid.columns - 1)


def _between_rows(raster: Floats, positions: Floats) -> Floats:
    before = positions.astype(np.int64)
    steps = np.diff(raster, axis=0, append=raster[-1:]).take(before, axis=0)
    steps *= (positions - before).astype(raster.dtype)[:, None]
    steps += raster.take(before, axis=0)
    return steps

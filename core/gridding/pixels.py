"""Another raster's own pixels, walked in tiles, however large it is and whatever its projection.

Polygons come here in pixel coordinates: x counts the raster's columns, and y is minus its rows.
Only the tiles that they touch are read.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..geometry import Zones, meet
from ..support import Floats, Integers, Mask, Progress, expand_runs, pair_keys, run_starts
from .grid import Grid
from .tiles import Place

# A tile's arrays then take 8 MB each.
_TILE_ROWS = 512
_TILE_COLUMNS = 2048
# Samples are placed exactly at this interval, and by straight lines between. With two or more
# samples to a cell that is eight cells, over which no projection bends by a visible part of one.
_MESH_STEP = 16
# A mesh square this many times wider than the usual one lies across a projection's seam.
_SEAM_WIDTHS = 8

OFF_GRID = -1
"""The cell of a sample that lies beyond the grid, or off the globe."""


@dataclass(frozen=True)
class Pixels:
    """A raster of weights.

    limits: the rows and the columns that may be read.
    read: takes slices of rows and of columns to finite weights.
    locate: takes (n, 2) pixel coordinates to the grid's coordinates, with NaN where it cannot.
    is_aligned: whether its rows and columns run along the grid's, each at an even spacing.
    size: a pixel's longer side, in the grid's coordinates.
    density: how many pixels at most lie along one unit of the grid's coordinates.
    """

    limits: Place
    read: Callable[[slice, slice], Floats]
    locate: Callable[[Floats], Floats]
    is_aligned: bool
    size: float
    density: float


@dataclass(frozen=True)
class Tile:
    """A block of samples. Each pixel is cut into `parts` by `parts` of them."""

    rows: range
    columns: range
    parts: int

    @property
    def lattice(self) -> Grid:
        """The samples, in pixel coordinates."""
        west, north = self.columns.start / self.parts, -self.rows.start / self.parts
        return Grid(west, north, 1 / self.parts, len(self.rows), len(self.columns))

    @property
    def window(self) -> tuple[slice, slice]:
        """The rows and the columns of the pixels that it lies on."""
        rows, columns = (
            slice(samples[0] // self.parts, samples[-1] // self.parts + 1)
            for samples in (self.rows, self.columns)
        )
        return rows, columns

    def weights(self, pixels: Pixels) -> Floats:
        """Each sample's weight, which is its pixel's."""
        return self.per_sample(pixels.read(*self.window))

    def per_sample(self, block: Floats) -> Floats:
        """From a value for each pixel of its window."""
        if self.parts == 1:
            return block
        rows, columns = (
            np.arange(samples.start, samples.stop, dtype=np.int64) // self.parts - window.start
            for samples, window in zip((self.rows, self.columns), self.window)
        )
        return block.take(columns, axis=1).take(rows, axis=0)

    def touches(self, boxes: Floats) -> Integers:
        """Which of (n, 4) boxes in pixel coordinates reach into it."""
        return np.flatnonzero(meet(boxes, self.lattice.bounds()))

    def on_grid(self, pixels: Pixels, grid: Grid, block: Floats) -> Placement:
        """Where its samples lie. Only the pixels that are not 0 in the block need a place."""

        def exactly(row: Floats, column: Floats) -> Floats:
            centres = self.lattice.to_map(column.ravel() + 0.5, row.ravel() + 0.5)
            return np.reshape(grid.to_cells(pixels.locate(centres)), (2, *row.shape))

        shape = self.lattice.shape
        mesh = exactly(*np.indices([-(-side // _MESH_STEP) + 1 for side in shape]) * _MESH_STEP)
        areas, is_smooth = _mesh_squares(mesh)
        doubtful = np.zeros((2, 0), dtype=np.int64)
        if not is_smooth.all():
            # Off the globe every point fails, and slowly; but there no sample has a weight.
            matters = (self.per_sample(block) != 0) | ~np.isnan(_between_nodes(mesh[0], shape))
            doubtful = np.array(np.nonzero(matters & ~_per_sample(is_smooth, shape)))
        places = exactly(*doubtful) if doubtful.size else np.zeros((2, 0))
        return Placement(grid, shape, mesh, areas, doubtful, places)


@dataclass(frozen=True)
class Placement:
    """A tile's samples on a grid: by a mesh, and exactly where that is doubtful.

    It calls no projection, so any thread may work it out.
    """

    grid: Grid
    shape: tuple[int, int]
    mesh: Floats
    square_areas: Floats
    doubtful: Integers
    exact: Floats

    def positions(self) -> Iterator[Floats]:
        """The fractional column of each sample's centre, and then its row. NaN if it has none."""
        for nodes, exact in zip(self.mesh, self.exact):
            along = _between_nodes(nodes, self.shape)
            along[tuple(self.doubtful)] = exact
            yield along

    def cells(self, reach: float = 0.0) -> Integers:
        """The flat cell that holds each sample's centre, or OFF_GRID.

        A centre within `reach` cells of the grid takes the nearest cell.
        """
        inside, indices = np.ones(self.shape, dtype=bool), []
        for nodes, along, count in zip(self.mesh, self.positions(), self.grid.shape[::-1]):
            if self.exact.size or not 0 <= nodes.min() <= nodes.max() < count - 1:
                inside &= (along >= -reach) & (along < count + reach)
                np.fmin(np.fmax(along, 0, out=along), count - 1, out=along)
            indices.append(along.astype(np.int64))
        cells = indices[1]
        cells *= self.grid.columns
        cells += indices[0]
        cells[~inside] = OFF_GRID
        return cells

    def areas(self) -> Floats:
        """Each sample's, in cells."""
        return _per_sample(self.square_areas, self.shape)


def tiles_under(
    zones: Zones,
    limits: Place,
    progress: Progress,
    parts: int = 1,
    margin: float = 0.0,
    shape: tuple[int, int] | None = None,
) -> Iterator[Tile]:
    """The tiles within these limits that lie under the zones, or within `margin` pixels.

    `shape` is the most rows and columns of samples in a tile, if not the usual ones.
    """
    starts = np.cumsum(zones.ring_lengths) - zones.ring_lengths
    row_and_column = zones.vertices[:, ::-1] * [-1, 1]
    ends = np.array([(each.start, each.stop) for each in limits], dtype=np.int64).T * parts
    # Ring by ring, so that the sea between a country and its islands is not read.
    lows = np.floor((np.minimum.reduceat(row_and_column, starts) - margin) * parts).clip(*ends)
    highs = np.ceil((np.maximum.reduceat(row_and_column, starts) + margin) * parts).clip(*ends)
    on_raster = (highs > lows).all(axis=1)
    lows, highs = lows[on_raster].astype(np.int64), highs[on_raster].astype(np.int64)
    if not len(lows):
        return
    # So that a sample is placed alike, whichever window it is read for.
    lows -= lows % _MESH_STEP
    size = np.array(shape or (_TILE_ROWS, _TILE_COLUMNS))
    first, counts = lows // size, (highs - 1) // size - lows // size + 1
    ring, number = expand_runs(np.zeros(len(lows), dtype=np.int64), counts.prod(axis=1))
    places = first[ring] + np.column_stack(np.divmod(number, counts[ring, 1]))
    keys = pair_keys(places[:, 0], places[:, 1], places[:, 1].max() + 1)
    order = np.argsort(keys, kind="stable")
    tile_starts = run_starts(keys[order])
    corners = places[order[tile_starts]] * size
    tile_lows = np.maximum(np.minimum.reduceat(lows[ring[order]], tile_starts), corners)
    tile_highs = np.minimum(np.maximum.reduceat(highs[ring[order]], tile_starts), corners + size)
    for done, (low, high) in enumerate(zip(tile_lows.tolist(), tile_highs.tolist())):
        progress(done / len(corners))
        yield Tile(range(low[0], high[0]), range(low[1], high[1]), parts)


def _mesh_squares(mesh: Floats) -> tuple[Floats, Mask]:
    """For each square of a (2, rows, columns) mesh: a sample's area, and if it can be trusted."""
    falling = mesh[:, 1:, 1:] - mesh[:, :-1, :-1]
    rising = mesh[:, :-1, 1:] - mesh[:, 1:, :-1]
    areas = np.abs(falling[0] * rising[1] - falling[1] * rising[0]) / (2 * _MESH_STEP**2)
    widths = np.maximum(np.hypot(*falling), np.hypot(*rising))
    is_known = np.isfinite(widths)
    if not is_known.any():
        return np.zeros(areas.shape), is_known
    is_smooth = is_known & (np.nan_to_num(widths) <= _SEAM_WIDTHS * np.median(widths[is_known]))
    return np.where(is_smooth, areas, np.median(areas[is_smooth])), is_smooth


def _between_nodes(nodes: Floats, shape: tuple[int, int]) -> Floats:
    """A mesh's values at every sample, bilinear within each square."""
    along = np.arange(_MESH_STEP) / _MESH_STEP
    wide = nodes[:, :-1, None] + np.diff(nodes, axis=1)[:, :, None] * along
    wide = wide.reshape(len(nodes), -1)[:, : shape[1]]
    full = np.diff(wide, axis=0)[:, None] * along[:, None]
    full += wide[:-1, None]
    return full.reshape(-1, shape[1])[: shape[0]]


def _per_sample(squares: Floats, shape: tuple[int, int]) -> Floats:
    """Each mesh square's value on all its samples."""
    return squares.repeat(_MESH_STEP, axis=0).repeat(_MESH_STEP, axis=1)[: shape[0], : shape[1]]

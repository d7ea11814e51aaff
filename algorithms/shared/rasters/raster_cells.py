"""A raster under the zones, and the way from its pixels onto the grid."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ....core import Grid, Legend, Zones
from ....core.dasymetry import known_classes
from ....core.geometry import meet, no_overlap
from ....core.gridding import (
    Pixels,
    cell_means,
    cover,
    margin_in_pixels,
    same_cells,
    tiles_under,
    weight_shares,
)
from ....core.reaggregation import Overlay
from ....core.support import Floats, Mask, Progress, divide, run_starts, sparse, sum_by
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.frame import Frame, Projected
from ..spatial.pixel_space import PixelSpace
from ..vectors.layers import warn_of_borrowed_crs
from .raster_reader import RasterReader

# Toward a pole or the rim of a world map a few pixels are wildly stretched, and are passed over.
_USUAL_PERCENTILES = 2, 98
_TILES_SAMPLED, _PIECES_SAMPLED = 4, 1000
# A pixel with this many cells along its side has room for detail.
_COARSE = 1.5
# The edge of a piece with more pixels than this hardly matters.
_MANY_PIXELS = 400

Read = Callable[[slice, slice], Floats]
"""Takes rows and columns of a raster to values."""


def pixel_space(run: Run, reader: RasterReader, projected: Projected) -> PixelSpace:
    """The way to the raster's pixels. One with no CRS is taken to be in the input's."""
    crs = reader.crs if reader.crs.isValid() else projected.input_crs
    return PixelSpace(reader.placement, reader.shape, crs, projected, run.context)


class RasterUnderZones:
    """`zones` are in pixel coordinates, and `placed` tells which of the run's zones they are."""

    def __init__(
        self, run: Run, raster: Argument, frame: Frame, zones: Zones, progress: Progress
    ) -> None:
        self.reader = reader = RasterReader(run, raster)
        if not reader.crs.isValid():
            warn_of_borrowed_crs(run, reader.label)
        self.space = pixel_space(run, reader, frame)
        in_pixels, self.placed = self.space.zones(zones, progress)
        sides = self.space.pixel_sides()
        if in_pixels is None or not len(sides):
            raise no_overlap(reader.label)
        self.zones = in_pixels
        self._grid = frame.grid
        self._whole = slice(0, reader.shape[0]), slice(0, reader.shape[1])
        self._map_zones = zones
        self._shortest, self._longest = np.percentile(sides, _USUAL_PERCENTILES)
        self.pixel_side = self.space.pixel_side()

    def on(self, read: Read, grid: Grid) -> tuple[Pixels, Zones]:
        """The raster with its values as `read` gives them, and the zones; both near this grid."""
        space, zones, limits = self.space, self.zones, self._whole
        if not same_cells(grid, self._grid):
            zones = zones.select(np.flatnonzero(meet(self._boxes, grid.bounds())))
            limits = space.under(grid.bounds())
        sizes = self._longest, 1 / self._shortest
        return Pixels(limits, read, space.locate, space.is_aligned, *sizes), zones

    def means(self, read: Read, grid: Grid, progress: Progress) -> Floats:
        """The `cell_means` of those values."""
        return cell_means(*self.on(read, grid), grid, progress)

    @cached_property
    def _boxes(self) -> Floats:
        return self._map_zones.boxes()[self.placed]

    def survey(self, progress: Progress) -> float:
        """Find the undeclared codes for no data. Returns the highest value."""
        margin = margin_in_pixels(self.on(self.reader.read, self._grid)[0], self._grid)
        tiles = tiles_under(self.zones, self._whole, progress, margin=margin)
        return self.reader.survey(tile.window for tile in tiles)

    def legend(self, progress: Progress) -> Legend:
        """The land cover whose codes it holds, going by a few of its tiles."""
        tiles, codes = list(tiles_under(self.zones, self._whole, progress)), np.zeros(0)
        for tile in tiles[:: len(tiles) // _TILES_SAMPLED + 1]:
            values = self.reader.read(*tile.window).ravel()
            values = values[~np.isnan(values)]
            if (values % 1).any():
                return Legend.NONE
            codes = np.union1d(codes, values[run_starts(values)])
        return known_classes(codes.tolist(), Legend.RECOGNISE, self.reader.clues())[0]

    def within(self, overlay: Overlay, read: Read, means: Floats, progress: Progress) -> Overlay:
        """The overlay with each piece weighed by these values, whose `means` are given."""
        pieces, placed = self.space.zones(overlay.pieces, progress)
        if pieces is None and same_cells(overlay.grid, self._grid):
            raise no_overlap(self.reader.label)
        if pieces is None:
            return overlay
        pixels, zones = self.on(read, overlay.grid)
        shares = weight_shares(pixels, pieces, zones, overlay.grid, means, progress)
        entries = np.ones(len(placed)), (placed, np.arange(len(placed)))
        to_all_pieces = sparse.csr_matrix(entries, shape=(len(overlay.pieces), len(placed)))
        return replace(overlay, cell_shares=to_all_pieces @ shares)

    def pixel_numbers(self, grid: Grid, progress: Progress) -> Floats | None:
        """A number for the pixel that each cell is mostly in, if pixels are larger than cells."""
        if self.pixel_side < _COARSE * grid.cell_size:
            return None

        def along(axis: int, rows: slice, columns: slice) -> Floats:
            return np.mgrid[rows, columns][axis].astype(float)

        row, column = (
            self.means(partial(along, axis), grid, part).round()
            for axis, part in progress.each([0, 1])
        )
        return row * self.reader.shape[1] + column

    def unresolved(self, overlay: Overlay, progress: Progress) -> float:
        """The mean part of a piece's pixels that is not its own, for the median piece."""
        sample = np.flatnonzero(overlay.targets >= 0)
        sample = sample[:: len(sample) // _PIECES_SAMPLED + 1]
        small = sample[overlay.areas[sample] < _MANY_PIXELS * self.pixel_side**2]
        if 2 * len(small) <= len(sample):
            return 0.0
        pieces, _ = self.space.zones(overlay.pieces.select(small), progress)
        if pieces is None:
            return 0.0
        # A world's raster has more pixels than a grid may, so the pieces are laid on one corner.
        corners = np.floor(pieces.boxes()[:, :2])[pieces.vertex_zones()]
        stacked = replace(pieces, vertices=pieces.vertices - corners)
        lattice = Grid(0, _MANY_PIXELS, 1, _MANY_PIXELS, _MANY_PIXELS)
        piece, _, fraction = cover(stacked, lattice).cells()
        foreign, own = (
            sum_by(piece, each, len(sample)) for each in (fraction * (1 - fraction), fraction)
        )
        return float(np.median(divide(foreign, own)))

    def share_in(self, is_blank: Mask) -> float:
        """The share of the zones' area that lies in these cells, which must not be all of it."""
        _, cells, fractions = cover(self._map_zones, self._grid).cells()
        blank = is_blank.ravel()[cells]
        if blank.all():
            raise no_overlap(self.reader.label)
        # Or a warning would round it to all.
        return min(float(fractions[blank].sum() / fractions.sum()), 0.99)

"""A raster under the zones, and the way from its pixels onto any grid."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ..geometry import Zones, meet, no_overlap
from ..gridding import (
    Grid,
    GridOptions,
    GroundGrid,
    Pixels,
    cell_means,
    cover,
    margin_in_pixels,
    same_cells,
    tiles_under,
    weight_shares,
)
from ..support import (
    Floats,
    InputError,
    Integers,
    Mask,
    Notices,
    Progress,
    Wording,
    divide,
    sparse,
    sum_by,
)
from .raster import PixelSpace, Raster, resolutions

# Toward a pole or the rim of a world map a few pixels are wildly stretched, and are passed over.
_USUAL_PERCENTILES = 2, 98
_PIECES_SAMPLED = 1000
# A pixel with this many cells along its side has room for detail.
_COARSE = 1.5
# The edge of a piece with more pixels than this hardly matters.
_MANY_PIXELS = 400
_BEYOND_SHARE_WORTH_A_WARNING = 0.001

Read = Callable[[slice, slice], Floats]
"""Takes rows and columns of a raster to values."""


class RasterUnderZones:
    """`zones` are in pixel coordinates, and `placed` tells which of the map's zones they are."""

    def __init__(self, raster: Raster, zones: Zones, grid: Grid, progress: Progress) -> None:
        self.raster, self.space = raster, PixelSpace(raster, zones)
        in_pixels, self.placed = self.space.zones(zones, progress)
        sides = self.space.pixel_sides()
        if in_pixels is None or not len(sides):
            raise no_overlap(raster.label)
        self.zones, self._map_zones, self._grid = in_pixels, zones, grid
        self._whole = slice(0, raster.shape[0]), slice(0, raster.shape[1])
        self._shortest, self._longest = np.percentile(sides, _USUAL_PERCENTILES)
        self.pixel_side = self.space.pixel_side()
        self.holds_classes = bool(raster.has_palette or raster.class_names)
        self.clues = raster._clues()

    def read_unsigned(self, rows: slice, columns: slice) -> Floats:
        """A window with 0 for NoData. A negative value under the zones is refused."""
        values = np.nan_to_num(self.raster._read(rows, columns), copy=False)
        if values.min() >= 0:
            return values
        lattice = Grid(columns.start, -rows.start, 1, *values.shape)
        lowest = values.ravel()[cover(self.zones, lattice).cells()[1]].min(initial=0)
        if lowest < 0:
            message = Wording(
                "{layer} holds {value}, but its values must be finite and not negative. If that is "
                "a code for missing data, set it as the raster's NoData value.",
                layer=self.raster.label,
                value=f"{lowest:.12g}",
            )
            raise InputError(message)
        return values.clip(min=0)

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
        margin = margin_in_pixels(self.on(self.raster._read, self._grid)[0], self._grid)
        tiles = tiles_under(self.zones, self._whole, progress, margin=margin)
        return self.raster._survey(tile.window for tile in tiles)

    def has_known_codes(self, progress: Progress) -> bool:
        """Whether it holds the codes of a known land cover, going by a few of its tiles."""
        tiles = tiles_under(self.zones, self._whole, progress)
        return self.raster._has_known_codes([tile.window for tile in tiles])

    def piece_shares(
        self, pieces: Zones, read: Read, means: Floats, grid: Grid, progress: Progress
    ) -> sparse.csr_matrix | None:
        """As (pieces, flat cells), each piece's share of these values, whose `means` are given."""
        in_pixels, placed = self.space.zones(pieces, progress)
        if in_pixels is None and same_cells(grid, self._grid):
            raise no_overlap(self.raster.label)
        if in_pixels is None:
            return None
        pixels, zones = self.on(read, grid)
        shares = weight_shares(pixels, in_pixels, zones, grid, means, progress)
        entries = np.ones(len(placed)), (placed, np.arange(len(placed)))
        return sparse.csr_matrix(entries, shape=(len(pieces), len(placed))) @ shares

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
        return row * self.raster.shape[1] + column

    def unresolved(
        self, all_pieces: Zones, areas: Floats, sample: Integers, progress: Progress
    ) -> float:
        """The mean part of a piece's pixels that is not its own, for the median one of a sample."""
        sample = sample[:: len(sample) // _PIECES_SAMPLED + 1]
        small = sample[areas[sample] < _MANY_PIXELS * self.pixel_side**2]
        if 2 * len(small) <= len(sample):
            return 0.0
        pieces, _ = self.space.zones(all_pieces.select(small), progress)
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
            raise no_overlap(self.raster.label)
        # Or a warning would round it to all.
        return min(float(fractions[blank].sum() / fractions.sum()), 0.99)


class WeightRaster:
    """Given weights, read and checked under the zones alone. NoData is a weight of 0."""

    def __init__(
        self, raster: Raster, zones: Zones, ground: GroundGrid, notices: Notices, progress: Progress
    ) -> None:
        self.under = under = RasterUnderZones(raster, zones, ground.grid, progress)
        self._ground, self._check_for_cancel = ground, progress.part(0, 0)
        highest = under.survey(progress.part(0.0, 0.4))
        self._means = under.means(under.read_unsigned, ground.grid, progress.part(0.4, 1.0))
        beyond = under.share_in(np.isnan(self._means))
        if beyond > _BEYOND_SHARE_WORTH_A_WARNING:
            message = Wording(
                "{share:.1%} of the zones' area lies beyond the edge of {layer}, and has weight 0.",
                share=beyond,
                layer=raster.label,
            )
            notices.warn("zones-beyond-raster", message)
        # A mask of 0 and 1 is often drawn with a palette too.
        if highest > 1 and (under.holds_classes or under.has_known_codes(progress)):
            message = Wording(
                "{layer} looks like a map of classes, but its codes are used as weights, so a "
                "higher code gets more of the count. Give it as the land cover where an algorithm "
                "takes one, or reclassify the codes into weights.",
                layer=raster.label,
            )
            notices.warn("classes-used-as-amounts", message)

    def on(self, grid: Grid) -> Floats:
        """Each cell's weight, times its area where cells differ."""
        means, areas = np.nan_to_num(self.means_on(grid)), self._ground.uneven_areas_on(grid)
        return means if areas is None else means * areas

    def means_on(self, grid: Grid) -> Floats:
        """Each cell's mean, or NaN if it lies beyond the raster."""
        if same_cells(grid, self._ground.grid):
            return self._means
        return self.under.means(self.under.read_unsigned, grid, self._check_for_cancel)


def grid_with_weights(
    land: Zones,
    zones: Zones,
    raster: Raster | None,
    options: GridOptions,
    budgets: tuple[int, int],
    notices: Notices,
    progress: Progress,
) -> tuple[GroundGrid, Floats | None]:
    """A grid over the land that follows the raster, and each cell's weight unless all are alike.

    The `budgets` are about the most cells of land in a default grid, without weights and with them.
    """
    pixels = resolutions([raster], land)
    ground = options.on_ground(options.following(land, pixels, notices, *budgets))
    options.warn_of_lost_detail(land, ground.grid.cell_size, pixels, notices)
    if raster is None:
        return ground, ground.uneven_areas
    return ground, WeightRaster(raster, zones, ground, notices, progress).on(ground.grid)

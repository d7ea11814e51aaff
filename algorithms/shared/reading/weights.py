"""A raster of weights: on the grid, in each piece of a zone, and under each dot."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingException

from ....core import Grid, Zones
from ....core.gridding import (
    Pixels,
    cell_means,
    cover,
    margin_in_pixels,
    tiles_under,
    weight_shares,
)
from ....core.support import Floats, Integers, Progress, sparse
from ....core.uses import Overlay, scatter_on_pixels
from ..arguments import Argument
from ..run import Run
from ..spatial.frame import Frame, Projected
from ..spatial.pixel_space import PixelSpace
from ..text import amount, tr
from .layers import no_overlap, warn_of_borrowed_crs
from .raster_reader import RasterReader

_BEYOND_SHARE_WORTH_A_WARNING = 0.001
# Toward a pole or the rim of a world map a few pixels are wildly stretched, and are passed over.
_USUAL_PERCENTILES = 2, 98


def read_weights(
    run: Run, raster: Argument, frame: Frame, zones: Zones, progress: Progress
) -> Floats | None:
    """Each cell's weight, times its area where cells differ; None if all cells are alike."""
    if not raster.is_set:
        return frame.uneven_areas
    return Weights(run, raster, frame, zones, progress).on_grid


def pixel_space(run: Run, reader: RasterReader, projected: Projected) -> PixelSpace:
    """The way to the raster's pixels. One with no CRS is taken to be in the input's."""
    crs = reader.crs if reader.crs.isValid() else projected.input_crs
    return PixelSpace(reader.placement, reader.shape, crs, projected, run.context)


class Weights:
    """Read and checked under the zones alone. No data is a weight of 0."""

    def __init__(
        self, run: Run, raster: Argument, frame: Frame, zones: Zones, progress: Progress
    ) -> None:
        self._run = run
        self._frame = frame
        self._reader = reader = RasterReader(run, raster)
        if not reader.crs.isValid():
            warn_of_borrowed_crs(run, reader.label)
        self._space = pixel_space(run, reader, frame)
        in_pixels, self._placed = self._space.zones(zones, progress)
        sides = self._space.pixel_sides()
        if in_pixels is None or not len(sides):
            raise no_overlap(reader.label)
        self._zones = in_pixels
        shortest, longest = np.percentile(sides, _USUAL_PERCENTILES)
        self._pixels = Pixels(
            reader.shape,
            self._read,
            self._space.locate,
            self._space.is_aligned,
            longest,
            1 / shortest,
        )
        margin = margin_in_pixels(self._pixels, frame.grid)
        tiles = tiles_under(in_pixels, reader.shape, progress.part(0.0, 0.4), margin=margin)
        highest = reader.survey(tile.window for tile in tiles)
        self._means = cell_means(self._pixels, in_pixels, frame.grid, progress.part(0.4, 1.0))
        self._check_reach(zones)
        # A mask of 0 and 1 is often drawn with a palette too.
        if reader.holds_classes and highest > 1:
            message = tr(
                "{layer} looks like a map of classes, but its codes are used as weights, so a "
                "higher code draws more people. Give land cover as LAND_COVER where an algorithm "
                "has that, or reclassify the codes into weights."
            )
            run.warn(message.format(layer=reader.label))

    @property
    def on_grid(self) -> Floats:
        """Each cell's weight, times its area where cells differ."""
        means, areas = np.nan_to_num(self._means), self._frame.uneven_areas
        return means if areas is None else means * areas

    def within(self, overlay: Overlay, progress: Progress) -> Overlay:
        """The overlay with each piece weighed by the raster's own pixels."""
        pieces, placed = self._space.zones(overlay.pieces, progress)
        if pieces is None:
            raise no_overlap(self._reader.label)
        shares = weight_shares(self._pixels, pieces, overlay.grid, self._means, progress)
        entries = np.ones(len(placed)), (placed, np.arange(len(placed)))
        to_all_pieces = sparse.csr_matrix(entries, shape=(len(overlay.pieces), len(placed)))
        return replace(overlay, cell_shares=to_all_pieces @ shares)

    def scatter(
        self, counts: Integers, generator: np.random.Generator, progress: Progress
    ) -> tuple[Integers, Floats]:
        """This many dots for each zone, as (zone, position). A zone with no weight gets none."""
        grid, areas = self._frame.grid, self._frame.uneven_areas
        zone, points = scatter_on_pixels(
            self._pixels, self._zones, counts[self._placed], grid, areas, generator, progress
        )
        return self._placed[zone], points

    def _read(self, rows: slice, columns: slice) -> Floats:
        values = np.nan_to_num(self._reader.read(rows, columns), copy=False)
        if values.min() >= 0:
            return values
        lattice = Grid(columns.start, -rows.start, 1, *values.shape)
        under_zones = values.ravel()[cover(self._zones, lattice).cells()[1]]
        if under_zones.min(initial=0) < 0:
            message = tr(
                "{layer} holds {value}, but its values must be finite and not negative. If that is "
                "a code for no data, set it as the raster's no-data value."
            )
            raise QgsProcessingException(
                message.format(layer=self._reader.label, value=amount(under_zones.min()))
            )
        return values.clip(min=0)

    def _check_reach(self, zones: Zones) -> None:
        _, cells, fractions = cover(zones, self._frame.grid).cells()
        beyond = np.isnan(self._means.ravel()[cells])
        if beyond.all():
            raise no_overlap(self._reader.label)
        share = fractions[beyond].sum() / fractions.sum()
        if share > _BEYOND_SHARE_WORTH_A_WARNING:
            message = tr(
                "{share:.1%} of the zones' area lies beyond the edge of {layer}, and has weight 0."
            )
            self._run.warn(message.format(share=share, layer=self._reader.label))

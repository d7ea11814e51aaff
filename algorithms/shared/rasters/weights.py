"""A raster of weights: on the grid, in each piece of a zone, and under each dot."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np
from qgis.core import QgsProcessingException

from ....core import Grid, Legend, Zones
from ....core.gridding import cover, same_cells
from ....core.mapping import scatter_on_pixels
from ....core.reaggregation import Overlay
from ....core.support import Floats, Integers, Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.frame import Frame
from ..support.text import amount, tr
from ..support.units import UNITS, UNITS_KEY
from .raster_cells import RasterUnderZones
from .raster_reader import RasterReader

_BEYOND_SHARE_WORTH_A_WARNING = 0.001


def read_weights(
    run: Run, raster: Argument, frame: Frame, zones: Zones, progress: Progress
) -> Floats | None:
    """Each cell's weight, times its area where cells differ; None if all cells are alike."""
    if not raster.is_set:
        return frame.uneven_areas
    return Weights(run, raster, frame, zones, progress).on(frame.grid)


class Weights:
    """Read and checked under the zones alone. No data is a weight of 0."""

    detail = math.inf
    """`within` leaves nothing to the cells."""

    def __init__(
        self, run: Run, raster: Argument, frame: Frame, zones: Zones, progress: Progress
    ) -> None:
        self._run = run
        self._frame = frame
        under = RasterUnderZones(run, raster, frame, zones, progress)
        self._reader = reader = under.reader
        self.is_our_surface = reader.metadata.get(UNITS_KEY) in [unit.code for unit in UNITS]
        self._under, self._placed = under, under.placed
        self._read = partial(read_unsigned, reader, under.zones)
        highest = under.survey(progress.part(0.0, 0.4))
        self._means = under.means(self._read, frame.grid, progress.part(0.4, 1.0))
        self._warn_of_reach(under.share_in(np.isnan(self._means)))
        # A mask of 0 and 1 is often drawn with a palette too.
        if highest > 1 and (reader.holds_classes or under.legend(progress) != Legend.NONE):
            message = tr(
                "{layer} looks like a map of classes, but its codes are used as weights, so a "
                "higher code draws more people. Give it as Land cover (LAND_COVER) where an "
                "algorithm has that, or reclassify the codes into weights."
            )
            run.warn(message.format(layer=reader.label))

    def on(self, grid: Grid) -> Floats:
        """Each cell's weight, times its area where cells differ."""
        means, areas = np.nan_to_num(self._means_on(grid)), self._frame.uneven_areas_on(grid)
        return means if areas is None else means * areas

    def within(self, overlay: Overlay, progress: Progress) -> Overlay:
        """The overlay with each piece weighed by the raster's own pixels."""
        weighed = self._under.within(overlay, self._read, self._means_on(overlay.grid), progress)
        if same_cells(overlay.grid, self._frame.grid):
            weighed = replace(weighed, unresolved=self._under.unresolved(overlay, progress))
        return replace(weighed, pixels=self)

    def _means_on(self, grid: Grid) -> Floats:
        if same_cells(grid, self._frame.grid):
            return self._means
        return self._under.means(self._read, grid, self._run.progress())

    def scatter(
        self, counts: Integers, generator: np.random.Generator, progress: Progress
    ) -> tuple[Integers, Floats]:
        """This many dots for each zone, as (zone, position). A zone with no weight gets none."""
        grid, areas = self._frame.grid, self._frame.uneven_areas
        zone, points = scatter_on_pixels(
            *self._under.on(self._read, grid),
            counts[self._placed],
            grid,
            areas,
            generator,
            progress,
        )
        return self._placed[zone], points

    def _warn_of_reach(self, share: float) -> None:
        if share > _BEYOND_SHARE_WORTH_A_WARNING:
            message = tr(
                "{share:.1%} of the zones' area lies beyond the edge of {layer}, and has weight 0."
            )
            self._run.warn(message.format(share=share, layer=self._reader.label))


def read_unsigned(reader: RasterReader, zones: Zones, rows: slice, columns: slice) -> Floats:
    """A window with 0 for no data. A negative value under the zones is refused."""
    values = np.nan_to_num(reader.read(rows, columns), copy=False)
    if values.min() >= 0:
        return values
    lattice = Grid(columns.start, -rows.start, 1, *values.shape)
    under_zones = values.ravel()[cover(zones, lattice).cells()[1]]
    if under_zones.min(initial=0) < 0:
        message = tr(
            "{layer} holds {value}, but its values must be finite and not negative. If that is "
            "a code for no data, set it as the raster's no-data value."
        )
        raise QgsProcessingException(
            message.format(layer=reader.label, value=amount(under_zones.min()))
        )
    return values.clip(min=0)

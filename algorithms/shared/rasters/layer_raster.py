"""A raster layer as the core takes it: its windows of values, and the link to its CRS."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsRectangle

from ....core import Raster, Zones
from ....core.support import Floats, Integers, Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.antimeridian import western_limit
from ..spatial.frame import Projected
from ..spatial.reprojection import Reprojection
from ..support.text import tr
from ..support.units import LEVEL, RATE, UNITS_KEY
from ..vectors.layers import warn_of_borrowed_crs
from .raster_reader import RasterReader, Window
from .raster_values import with_cell_size


class LayerRaster(Raster):
    """Its first band. One with no CRS is taken to be in the input's."""

    def __init__(self, run: Run, argument: Argument, projected: Projected) -> None:
        self._reader = reader = RasterReader(run, argument)
        super().__init__(reader, reader.placement, reader.source.name, reader.class_names())
        self.label, self.description = reader.label, reader.description()
        self.class_colours, self.has_palette = reader.class_colours(), reader.holds_classes
        self.is_picture = reader.is_picture
        self.is_our_surface = reader.unit is not None
        self.is_intensive = reader.metadata.get(UNITS_KEY) in (LEVEL, RATE)
        if not reader.crs.isValid():
            warn_of_borrowed_crs(run, reader.label)
        crs = reader.crs if reader.crs.isValid() else projected.input_crs
        self.link = CrsLink(self, crs, projected.crs, run.context, projected)

    @classmethod
    def if_set(cls, run: Run, argument: Argument, projected: Projected) -> LayerRaster | None:
        """An optional raster, or None."""
        return cls(run, argument, projected) if argument.is_set else None

    def warn_if_slow(self, run: Run, zones: Zones, limit: int) -> None:
        """Say at once if more pixels than the limit lie under these zones."""
        if math.prod(self.shape) > limit and (pixels := self._pixels_under(zones)) > limit:
            message = tr(
                "{layer} has so many cells under the zones that the run will be slow. To finish in "
                "a few minutes, cancel, and resample it to cells that are {factor} times as wide."
            )
            factor = math.ceil(math.sqrt(pixels / limit))
            message = message.format(layer=self._reader.label, factor=factor)
            run.notices.warn("slow-surface", with_cell_size(self._reader, message, factor))

    def _read(self, rows: slice, columns: slice) -> Floats:
        return self._reader.read(rows, columns)

    def _survey(self, windows: Iterable[Window]) -> float:
        return self._reader.survey(windows)


class CrsLink:
    """By the same transformation as any vector, and onto the same turn of the globe."""

    def __init__(
        self,
        raster: Raster,
        crs: QgsCoordinateReferenceSystem,
        map_crs: QgsCoordinateReferenceSystem,
        context: QgsProcessingContext,
        projected: Projected | None = None,
    ) -> None:
        """With no `projected` zones, the raster is itself the input."""
        (rows, columns), (west, width, row_skew, north, column_skew, height) = (
            raster.shape,
            raster.geotransform,
        )
        east = west + columns * width + rows * row_skew
        south = north + columns * column_skew + rows * height
        self._raster_west = western_limit(QgsRectangle(west, north, east, south))
        self._map_west, via = self._raster_west if crs.isGeographic() else -180.0, None
        if projected is not None:
            self._map_west = western_limit(QgsRectangle(*projected.zones.bounds()))
            via = projected.input_crs
        self._in_degrees, self._map_in_degrees = crs.isGeographic(), map_crs.isGeographic()
        self._there = Reprojection(map_crs, crs, context, self._raster_west, via)
        self._back = Reprojection(crs, map_crs, context, via=via)
        is_same_turn = not self._in_degrees or self._raster_west == self._map_west
        self.is_identity = is_same_turn and not self._there.moves

    def zones(self, zones: Zones, progress: Progress) -> tuple[Zones | None, Integers]:
        if not (self._there.moves or self._in_degrees):
            return zones, np.arange(len(zones))
        moved = self._there.zones(zones, progress)
        kept = np.flatnonzero(np.nan_to_num(moved.areas()) > 0)
        return moved.select(kept) if len(kept) else None, kept

    def to_raster(self, points: Floats) -> Floats:
        moved = self._there.points(points)
        return _east_of(self._raster_west, moved) if self._in_degrees else moved

    def to_map(self, points: Floats) -> Floats:
        moved = self._back.points(points)
        wraps = self._map_in_degrees and not self.is_identity
        return _east_of(self._map_west, moved) if wraps else moved


def _east_of(west: float, points: Floats) -> Floats:
    """With each longitude within one turn of this one."""
    return np.column_stack([west + (points[:, 0] - west) % 360, points[:, 1]])

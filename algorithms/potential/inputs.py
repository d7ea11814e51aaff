"""The input of a potential, whether points or polygons, in the CRS to work in."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsWkbTypes

from ...core import Points, Zones
from ...core.support import Floats, Integers, Progress
from ..shared.framework.arguments import Argument
from ..shared.framework.run import InputGroup
from ..shared.methods.points import in_study_area, read_counted_points
from ..shared.rasters.grid_choice import GridChoice
from ..shared.spatial.geometry import POINT, as_zones
from ..shared.support.text import tr
from ..shared.vectors.counts import read_counts
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_mask


@dataclass(frozen=True)
class PotentialInput:
    """The counts and what goes with them. Only zones have an `extent`, and a way to name them."""

    subject: str
    counts: Points | Zones
    denominators: Floats | None
    study_area: Zones | None
    crs: QgsCoordinateReferenceSystem
    places: Floats
    extent: Zones | None = None
    describe: Callable[[Integers], str] | None = None


@dataclass(frozen=True)
class PotentialReader(InputGroup):
    """Reads points or polygons, with their study area."""

    input: Argument
    field: Argument
    denominator: Argument
    mask: Argument

    def read(self, progress: Progress) -> PotentialInput:
        """The layer's counts, and what they are to be divided by."""
        is_points = QgsWkbTypes.geometryType(self.input.source().wkb_type) == POINT
        read = self._points if is_points else self._zones
        return read(self.run.inputs(FieldReader), self.run.inputs(GridChoice), progress)

    def _zones(self, reader: FieldReader, grid: GridChoice, progress: Progress) -> PotentialInput:
        if not self.field.is_set:
            raise self.field.failure(tr("Polygons need {parameter}."))
        reading = progress.part(0.0, 0.6)
        counts = read_counts(reader, self.input, self.field, reading, self.denominator, pooled=True)
        projected, study_area = grid.project(counts.layer, progress.part(0.6, 1.0)), None
        crs, input_crs = projected.crs, projected.input_crs
        if self.mask.is_set:
            around = QgsRectangle(*projected.zones.bounds())
            study_area = as_zones([read_mask(self.run, self.mask, crs, input_crs, around)])
        return PotentialInput(
            subject=counts.subject,
            counts=counts.zones(projected),
            denominators=counts.denominators,
            study_area=study_area,
            crs=crs,
            places=projected.zones.vertices,
            extent=projected.zones,
            describe=counts.describe,
        )

    def _points(self, reader: FieldReader, grid: GridChoice, progress: Progress) -> PotentialInput:
        reading = progress.part(0.0, 0.6)
        points = read_counted_points(reader, self.input, self.field, reading, self.denominator)
        crs, points, study_area = in_study_area(grid, points, self.mask, progress.part(0.6, 1.0))
        return PotentialInput(
            subject=points.subject,
            counts=Points(points.coordinates, points.counts),
            denominators=points.denominators,
            study_area=study_area,
            crs=crs,
            places=points.coordinates,
        )

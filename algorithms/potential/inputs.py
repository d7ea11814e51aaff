"""The input of a potential, whether points, polygons or a raster, in the CRS to work in."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsRectangle,
    QgsWkbTypes,
)

from ...core import Points, Raster, Zones
from ...core.support import Floats, Integers, Progress
from ..shared.framework.arguments import Argument
from ..shared.framework.run import InputGroup
from ..shared.methods.points import in_study_area, read_counted_points
from ..shared.rasters.count_raster import CountRaster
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
    counts: Points | Zones | Raster
    denominators: Floats | None
    study_area: Zones | None
    crs: QgsCoordinateReferenceSystem
    places: Floats
    extent: Zones | None = None
    describe: Callable[[Integers], str] | None = None


def conflict_among(layer: Argument, raster: Argument, denominator: Argument) -> str:
    """Why these do not name one source, or else nothing. Their values are not needed."""
    labels = {"layer": layer.label, "raster": raster.label, "denominator": denominator.label}
    if layer.is_set and raster.is_set:
        return tr("Set either {layer} or {raster}, but not both.").format(**labels)
    if not layer.is_set and not raster.is_set:
        return tr("There are no counts to map. Set either {layer} or {raster}.").format(**labels)
    if raster.is_set and denominator.is_set:
        message = tr(
            "{denominator} is a field of {layer}, so it cannot be used with {raster}. For a ratio "
            "of two rasters, map the potential of each on one grid, and divide one by the other."
        )
        return message.format(**labels)
    return ""


@dataclass(frozen=True)
class PotentialReader(InputGroup):
    """Reads points, polygons or a raster, with their study area."""

    input: Argument
    raster: Argument
    field: Argument
    denominator: Argument
    mask: Argument

    def read(self, progress: Progress) -> PotentialInput:
        """The layer's counts, and what they are to be divided by."""
        if conflict := conflict_among(self.input, self.raster, self.denominator):
            raise QgsProcessingException(conflict)
        read = self._pixels
        if self.input.is_set:
            is_points = QgsWkbTypes.geometryType(self.input.source().wkb_type) == POINT
            read = self._points if is_points else self._zones
        return read(self.run.inputs(FieldReader), self.run.inputs(GridChoice), progress)

    def _pixels(self, reader: FieldReader, grid: GridChoice, progress: Progress) -> PotentialInput:
        if self.field.is_set:
            message = tr("{parameter} is ignored, because {other} is set.")
            message = message.format(parameter=self.field.label, other=self.raster.label)
            self.run.notices.warn("parameter-ignored", message)
        raster = CountRaster(reader, self.raster, progress)
        crs = grid.crs_for(raster.crs, raster.places)
        places, study_area = raster.link_to(crs), None
        if self.mask.is_set:
            around = QgsRectangle(*places.min(axis=0), *places.max(axis=0))
            # The places lie a little within the data's edge.
            around.grow(0.1 * max(around.width(), around.height()))
            own = raster.crs if raster.crs.isValid() else crs
            study_area = as_zones([read_mask(self.run, self.mask, crs, own, around)])
        return PotentialInput(raster.name, raster, None, study_area, crs, places)

    def _zones(self, reader: FieldReader, grid: GridChoice, progress: Progress) -> PotentialInput:
        if not self.field.is_set:
            raise self.field.failure(
                tr("Choose a field in {parameter}, which is required for polygons.")
            )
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

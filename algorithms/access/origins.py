"""Where people start from: zones or points, with their demand and its groups."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsGeometry, QgsWkbTypes

from ...core import Zones
from ...core.geometry import Table
from ...core.support import Floats, Progress
from ..shared.framework.arguments import Argument
from ..shared.framework.features import Layer
from ..shared.framework.run import InputGroup
from ..shared.methods.travel import TravelChoice
from ..shared.rasters.grid_choice import GridChoice
from ..shared.spatial.frame import Projected
from ..shared.spatial.geometry import LINE, POINT
from ..shared.support.text import tr
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_points, read_polygons


@dataclass(frozen=True)
class Origins:
    """The layer, its rows as the core takes them, and their counts with NaN for the missing."""

    layer: Layer
    projected: Projected
    table: Table
    field: str
    demand: Floats
    groups: dict[str, Floats]
    are_points: bool


@dataclass(frozen=True)
class OriginChoice(InputGroup):
    """The layer of zones or points, and its fields."""

    input: Argument
    field: Argument
    group_fields: Argument

    def read(self, progress: Progress) -> Origins:
        """The origins, in a CRS that is true to area."""
        run, field, reader = self.run, self.field.text(), self.run.inputs(FieldReader)
        kind = QgsWkbTypes.geometryType(self.input.source().wkb_type)
        if kind == LINE:
            raise self.input.failure(tr("{parameter} must be polygons or points, not lines."))
        groups = [name for name in dict.fromkeys(self.group_fields.fields()) if name != field]
        read = read_points if kind == POINT else read_polygons
        layer = read(run, self.input, [field, *groups], progress.part(0.0, 0.6))
        demand = reader.counts(layer, field)
        reader.warn_of_missing(layer, field, demand)
        counts = {name: reader.unsigned_counts(layer, name) for name in groups}
        project = self._projected_points if kind == POINT else GridChoice(run).project
        projected = project(layer, progress.part(0.6, 0.9))
        way = run.inputs(TravelChoice)
        table = way.zone_table(layer, projected, {field: demand}, progress.part(0.9, 1.0))
        return Origins(layer, projected, table, field, demand, counts, are_points=kind == POINT)

    def _projected_points(self, layer: Layer, progress: Progress) -> Projected:
        geometries = [layer.geometries[row] for row in layer.placed()]
        points = _packed(layer, geometries, progress.part(0.0, 0.3))
        crs = GridChoice(self.run).crs_for(layer.crs, points.vertices)
        if layer.crs.isValid() and crs != layer.crs:
            geometries = layer.in_crs(crs, self.run, progress.part(0.3, 0.7))
            points = _packed(layer, geometries, progress.part(0.7, 1.0))
        return Projected(crs, geometries, points, layer.crs if layer.crs.isValid() else crs)


def _packed(layer: Layer, points: list[QgsGeometry], progress: Progress) -> Zones:
    (placed,) = layer.table(points, progress).by_kind.values()
    return placed.shapes

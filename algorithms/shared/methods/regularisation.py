"""Massey's regularisation of a layer, for the two algorithms that start from polygons."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from qgis.core import QgsGeometry, QgsSpatialIndex

from ....core import Outside
from ....core.shape import Regularisation
from ....core.support import Floats, Integers, Progress
from ..files.raster_output import Band, RasterOutput
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..framework.run import InputGroup
from ..rasters.grid_choice import GridChoice
from ..spatial.frame import Frame
from ..spatial.geometry import valid_polygon
from ..styles.canvas import Place
from ..styles.labels import PLAIN, Labels
from ..styles.raster_styles import surface_style
from ..support.text import length, tr
from ..vectors.counts import Counts, read_levels
from ..vectors.fields import FieldReader


def regularisation_parameters(outside_in_dialog: Outside) -> list[Any]:
    """The input, POOLED, SMOOTHING, OUTSIDE, EXACT and the grid."""
    pooled_help = tr(
        "Smooths the count and the denominator separately and then divides them, so that zones "
        "with small populations have little weight. If off, each zone's rate is weighted by its "
        "area."
    )
    smoothing_help = tr(
        "The kernel's bandwidth, in metres. Half of the weight lies within this distance. Default: "
        "1.5 times the width of the median zone."
    )
    outside_help = tr(
        "The value assumed beyond the zones. The mean recovers shapes best, while ignoring the "
        "outside keeps values unbiased at the edge. Pooled rates do not use this setting."
    )
    outsides = [tr("The mean"), tr("Zero"), tr("Ignored")]
    outside = declare.choice("OUTSIDE", tr("Value outside the zones"), outside_help, outsides)
    if outside_in_dialog != Outside.MEAN:
        declare.starting_on(int(outside_in_dialog), outside)
    pooled = declare.flag("POOLED", tr("Pool counts and denominators"), pooled_help)
    exact_help = tr(
        "Evaluates Massey's formula over every polygon edge, instead of approximating it on the "
        "grid. This is slow, and rarely changes the result by 0.1%."
    )
    return [
        *declare.levelled_zones(),
        declare.advanced(declare.starting_on(True, pooled)),
        declare.distance("SMOOTHING", tr("Smoothing distance (h)"), smoothing_help),
        declare.cell_size(),
        declare.advanced(outside),
        declare.advanced(declare.flag("EXACT", tr("Use the exact formula"), exact_help)),
        declare.null_as_zero(),
        declare.missing_values(),
        *declare.grid_placement(),
    ]


@dataclass(frozen=True)
class Choropleth:
    """The layer's levels, the same as the core takes them, and the grid over them."""

    levels: Counts
    regularisation: Regularisation
    frame: Frame

    def write_surface(
        self,
        output: RasterOutput,
        values: Floats,
        smoothing: float,
        progress: Progress,
        place: Place,
    ) -> str:
        """Write and present the levels that were smoothed over this many metres."""
        title = tr("{field}, smoothed over {h}")
        title = title.format(field=self.levels.subject, h=length(smoothing))
        output.write([Band(values, title)], self.frame, "level", progress)
        labels = PLAIN if self.levels.denominators is None else Labels.of_rates(values)
        return output.present(title, surface_style(values, labels), place)


@dataclass(frozen=True)
class ChoroplethInputs(InputGroup):
    """The arguments of `regularisation_parameters`."""

    input: Argument
    field: Argument
    denominator: Argument
    pooled: Argument
    smoothing: Argument
    outside: Argument
    exact: Argument

    def read(self, progress: Progress) -> Choropleth:
        """Read the layer, and place the grid."""
        reader, grid = self.run.inputs(FieldReader), self.run.inputs(GridChoice)
        pooled = self.pooled.flag()
        levels = read_levels(
            reader, self.input, self.field, self.denominator, progress.part(0.0, 0.7), pooled
        )
        projected = grid.project(levels.layer, progress.part(0.7, 1.0))
        values = levels.values if levels.numerators is None else levels.numerators
        regularisation = Regularisation(
            zones=levels.zones(projected).with_values(values),
            faces=partial(_faces, levels.shapes(projected)),
            denominators=levels.denominators,
            no_data=levels.no_data(projected),
            metres_per_unit=projected.metres_per_unit,
            smoothing=self.smoothing.positive_number_if_set(),
            outside=Outside(self.outside.choice()),
            exact=self.exact.flag(),
            pooled=pooled,
        )
        frame = grid.frame_around(projected, regularisation.default_cell_size())
        return Choropleth(levels, regularisation, frame)


def _faces(
    shapes: list[QgsGeometry], zones: Integers, progress: Progress
) -> Iterator[tuple[bytes, float, list[int]]]:
    """Each face between these zones' outlines, with its area and the zones that cover it."""
    valid = {zone: valid_polygon(shapes[zone])[0] for zone in zones.tolist()}
    polygons = {zone: polygon for zone, polygon in valid.items() if polygon is not None}
    outlines = [QgsGeometry(polygon.constGet().boundary()) for polygon in polygons.values()]
    index = QgsSpatialIndex()
    for zone, polygon in polygons.items():
        index.addFeature(zone, polygon.boundingBox())
    for face in QgsGeometry.polygonize([QgsGeometry.unaryUnion(outlines)]).asGeometryCollection():
        progress()
        point = face.pointOnSurface()
        near = index.intersects(point.boundingBox())
        yield bytes(face.asWkb()), face.area(), [n for n in near if polygons[n].contains(point)]

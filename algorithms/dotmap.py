"""isopleth:dotmap"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from types import MappingProxyType
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsWkbTypes,
)

from ..core import Grid, Method, Raster
from ..core.geometry import Table
from ..core.mapping import DotSurfaces, dot_density
from ..core.support import Floats, Progress
from .shared.covariates.ancillary_inputs import AncillaryInputs
from .shared.files.field_names import make_fields
from .shared.files.vector_output import Row, VectorOutput
from .shared.framework import parameters as declare
from .shared.framework.base import Algorithm, Group
from .shared.framework.features import Layer
from .shared.framework.run import Run
from .shared.methods.moving import source_table
from .shared.rasters.grid_choice import GridChoice
from .shared.rasters.layer_raster import LayerRaster
from .shared.spatial.crs import cell_areas, is_true_to_area
from .shared.spatial.frame import Projected
from .shared.styles.canvas import Place
from .shared.styles.vector_styles import distinct_colour, dot_style
from .shared.support.gdal_calls import gdal_failures, memory_raster, resample, wkt
from .shared.support.text import figure, tr, worded
from .shared.vectors.fields import FieldReader
from .shared.vectors.layers import read_polygons

# Before version 3.8, GDAL indexes a GeoPackage row by row, and cannot be cancelled meanwhile.
_QUICK_INDEX_GDAL = 3_08_00_00
_MOST_SLOWLY_INDEXED = 100_000
# Under the zones. Memory is no limit, but each is read several times.
_PIXELS_IN_A_FEW_MINUTES = 400_000_000
_METHODS = Method.PYCNOPHYLACTIC, Method.BEST_ESTIMATE
_FIELDS = [("category", str), ("zone", int), ("value", float)]


class DotMap(Algorithm):
    """Tobler's Monte Carlo dots."""

    toolbox_group = Group.PEOPLE

    core_names = MappingProxyType({"weights": "SURFACE"})

    def name(self) -> str:
        return "dotmap"

    def displayName(self) -> str:
        return tr("Dot map")

    def tags(self) -> list[str]:
        return tr("dot density,random points,Monte Carlo,population,dasymetric").split(",")

    def shortDescription(self) -> str:
        return tr("Draws a dot density map, whose dots follow the estimated density in each zone.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "A zone's number of dots is its count divided by the count per dot, rounded up or "
                "down. With several fields, each is a category with its own colour and its own "
                "density surface."
            ),
            tr("The dots are random. They show density, never where anyone lives."),
        ]

    def declare_parameters(self) -> list[Any]:
        method_help = tr(
            "The method that estimates the density within each zone, which the dots follow. It is "
            "ignored if you give your own surface."
        )
        titles = [worded(method.title) for method in _METHODS]
        method = declare.choice("METHOD", tr("Method"), method_help, titles)
        return [
            declare.zones(),
            declare.field(
                "FIELDS",
                tr("Counts"),
                tr("The fields to map. Each becomes a category of dots with its own colour."),
                multiple=True,
            ),
            declare.number(
                "DOT_VALUE",
                tr("Count per dot"),
                tr(
                    "The dot value: the count that one dot stands for. Default: a round value "
                    "that gives at most 40,000 dots."
                ),
            ),
            *AncillaryInputs.parameters(up_front=3),
            declare.advanced(
                declare.raster(
                    "SURFACE",
                    tr("Surface"),
                    tr(
                        "Your own density raster, which the dots follow within each zone. It "
                        "replaces the method and any ancillary layers. Default: a surface is "
                        "estimated for each field."
                    ),
                )
            ),
            declare.starting_on(_METHODS.index(Method.BEST_ESTIMATE), method),
            declare.advanced(declare.seed()),
            declare.null_as_zero(),
            declare.missing_values(),
            declare.sink(
                "OUTPUT",
                tr("Dots"),
                tr("A point for each dot, with its category, its zone's feature id and its value."),
                declare.POINTS,
            ),
        ]

    def declare_outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber("DOTS", tr("Number of dots"))]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, run["OUTPUT"])
        fields = run["FIELDS"].fields()
        layer = read_polygons(run, run["INPUT"], fields, run.progress(0, 4)).in_map_order()
        reader = run.inputs(FieldReader)
        counts = {field: reader.counts(layer, field) for field in fields}
        for field, values in counts.items():
            run.progress()()
            reader.warn_of_missing(layer, field, values)
        table, guide, own = _zones_and_guide(run, layer)
        dots = dot_density(
            table=table,
            counts=counts,
            dot_value=run["DOT_VALUE"].positive_number_if_set(),
            guide=guide,
            cell_areas=partial(_cell_areas, own),
            seed=int(run["SEED"].number()),
            notices=run.notices,
            progress=run.progress(6, 50),
        )
        count = len(dots.zones)

        def rows() -> Iterator[Row]:
            ids = [layer.features[row].id() for row in layer.placed()]
            attributes = [[[field, each, dots.value] for each in ids] for field in fields]
            for field, zone, x, y in zip(
                dots.fields.tolist(), dots.zones.tolist(), *dots.positions.T.tolist()
            ):
                yield QgsGeometry(QgsPoint(x, y)), attributes[field][zone]

        point, writing = QgsWkbTypes.Type.Point, run.progress(50, 100)
        indexed = count <= _MOST_SLOWLY_INDEXED or int(gdal.VersionInfo()) >= _QUICK_INDEX_GDAL
        output.write(make_fields(_FIELDS), point, layer.crs, rows(), count, writing, indexed)
        categories = [(field, field, distinct_colour(n)) for n, field in enumerate(fields)]
        millimetres = float(np.clip(80 / np.sqrt(count), 0.25, 1.5))
        title = tr("1 dot = {value}").format(value=figure(dots.value))
        style = dot_style("category", categories, round(millimetres, 2))
        return {
            "OUTPUT": output.present(f"{', '.join(fields)} ({title})", style, Place.OVER),
            "DOTS": count,
        }


def _zones_and_guide(run: Run, layer: Layer) -> tuple[Table, Raster | DotSurfaces, Projected]:
    """The zones as a table, what the dots are to follow, and the zones in their own CRS."""
    geometries, ancillary = (
        [layer.geometries[row] for row in layer.placed()],
        run.inputs(AncillaryInputs),
    )
    table = layer.table(layer.geometries, run.progress(4, 5))
    own = Projected(layer.crs, geometries, table.zones, layer.crs)
    if run["SURFACE"].is_set:
        if ancillary.is_set:
            message = tr(
                "The dots follow {parameter}, so the ancillary layers are not used. Clear it to "
                "use them."
            )
            run.notices.warn(
                "ancillary-layers-overridden", message.format(parameter=run["SURFACE"].label)
            )
        surface = LayerRaster(run, run["SURFACE"], own)
        surface.warn_if_slow(run, own.zones, _PIXELS_IN_A_FEW_MINUTES)
        return table, surface, own
    grid = GridChoice(run)
    projected = grid.project(layer, run.progress(4, 5))

    def resampled(values: Floats, source: Grid, target: Grid, progress: Progress) -> Floats:
        with gdal_failures(QgsProcessingException, progress):
            raster = memory_raster(values, source.geotransform)
            return resample(raster, wkt(projected.crs), target, wkt(layer.crs), progress)

    method = _METHODS[run["METHOD"].choice()]
    surfaces = DotSurfaces(method, grid.options(projected), ancillary.layers(projected), resampled)
    return source_table(run, layer, projected, run.progress(5, 6)), surfaces, own


def _cell_areas(own: Projected, grid: Grid) -> Floats | float:
    true_to_area = is_true_to_area(own.crs, own.zones.vertices)
    return cell_areas(grid.geotransform, grid.shape, own.crs, true_to_area)

"""Shape classes as parameters, a raster and regions, for the two algorithms that make them."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsGeometry,
    QgsProcessingException,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ....core import Configuration, Polynomial
from ....core.shape import NO_CLASS, Regions, stencils
from ....core.support import Floats, Integers, Progress
from ..files.field_names import make_fields
from ..files.raster_output import Band, Layout, RasterOutput
from ..files.vector_output import Column, VectorOutput, attribute_values
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..spatial.frame import Frame
from ..spatial.geometry import from_wkb, valid_polygon
from ..styles.canvas import Place
from ..styles.raster_styles import classes_style
from ..styles.vector_styles import fill_style
from ..support.gdal_calls import (
    cell_centres,
    checked,
    gdal_callback,
    gdal_failures,
    memory_layer,
    memory_raster,
)
from ..support.text import tr

MAX_REGIONS = 500_000
# The share of its colour that a region keeps under the evidence. The rest is white.
_FADED = 0.22
# Written to the layer, so never translated.
_LABELS = "flat", "very low", "low", "high", "very high"
# The thesis's blue, green, yellow and red, in shades that also differ in lightness.
_COLOURS = "#e6e6e6", "#1f4e9e", "#5cb8a5", "#fae37a", "#c9351f"

Clip = Callable[[QgsGeometry], tuple[QgsGeometry, float]]
"""Gives a region's part in the study area, and the share of it that is."""


@dataclass(frozen=True, eq=False)
class Polygons:
    """Multipolygons with their fields. `polygons["mean"]` is a field's values."""

    shapes: list[QgsGeometry]
    columns: list[Column]

    def __getitem__(self, field: str) -> Floats:
        return next(values for name, _, values in self.columns if name == field)

    def __contains__(self, field: str) -> bool:
        return any(name == field for name, _, _ in self.columns)

    def select(self, rows: Integers) -> Polygons:
        """These, in this order."""
        columns = [(name, kind, values[rows]) for name, kind, values in self.columns]
        return Polygons([self.shapes[row] for row in rows], columns)

    def write(self, output: VectorOutput, layout: Layout, progress: Progress) -> None:
        """In the layout's CRS."""
        fields = make_fields([(name, kind) for name, kind, _ in self.columns])
        values = zip(*(attribute_values(values, kind) for _, kind, values in self.columns))
        rows, count = zip(self.shapes, map(list, values)), max(len(self.shapes), 1)
        output.write(fields, QgsWkbTypes.Type.MultiPolygon, layout.crs, rows, count, progress)


def shape_parameters() -> list[Any]:
    """POLYNOMIAL, CONFIGURATION, Z_FACTOR and MIN_AREA."""
    area_help = tr("In square metres. Smaller regions join their largest neighbour.")
    polynomial_help = tr("What is fitted to each 3 by 3 window. On a smooth surface they agree.")
    polynomials = [tr("Lagrange"), tr("Best fit"), tr("Hybrid pentagon"), tr("Exact fit")]
    compass = tr("North,North-east,East,South-east,South,South-west,West,North-west").split(",")
    cells_help = tr("Which six of the nine cells the exact fit passes through.")
    z_help = tr(
        "Multiplies the values, against map units (metres, for a raster in degrees). If not set, "
        "values are scaled to unit variance and the longer side to 100, so units do not matter."
    )
    return [
        declare.number("MIN_AREA", tr("Smallest region, m²"), area_help, default=0, decimals=2),
        declare.advanced(
            declare.choice("POLYNOMIAL", tr("Polynomial"), polynomial_help, polynomials)
        ),
        declare.advanced(
            declare.choice("CONFIGURATION", tr("Exact-fit configuration"), cells_help, compass)
        ),
        declare.advanced(declare.number("Z_FACTOR", tr("Z factor"), z_help, decimals=9)),
    ]


def classes_output(optional: bool = False) -> Any:
    """OUTPUT."""
    help_text = tr("1 very low (a bowl), 2 low, 3 high, 4 very high (a dome), and 0 flat.")
    return declare.raster_output("OUTPUT", tr("Classes"), help_text, optional)


def regions_output(optional: bool) -> Any:
    """REGIONS."""
    help_text = tr("Contiguous cells of one class, with their area, mean, extreme and its place.")
    return declare.sink("REGIONS", tr("Regions"), help_text, declare.POLYGONS, optional, True)


def chosen_stencils(polynomial: Argument, configuration: Argument) -> Floats:
    """The stencils of the chosen polynomial."""
    return stencils(Polynomial(polynomial.choice()), Configuration(configuration.choice()))


def sieved(classes: Integers, min_area: Argument, cell_area: float, progress: Progress) -> Integers:
    """The classes with each region under the smallest area merged into its largest neighbour."""
    cells = min(math.ceil(min_area.number() / cell_area - 1e-9), classes.size)
    if cells <= 1:
        return classes
    with gdal_failures(QgsProcessingException, progress):
        raster = memory_raster(classes, (0, 1, 0, 0, 0, -1))
        band = raster.GetRasterBand(1)
        band.SetNoDataValue(NO_CLASS)
        gdal.SieveFilter(band, band.GetMaskBand(), band, cells, 4, callback=gdal_callback(progress))
        return np.frombuffer(checked(band.ReadRaster()), np.uint8).reshape(classes.shape)


def write_classes(
    output: RasterOutput,
    classes: Integers,
    where: Frame | Layout,
    subject: str,
    progress: Progress,
    place: Place,
) -> str:
    """Write and present the class raster."""
    title, legend = tr("Shape classes of {subject}").format(subject=subject), _legend()
    palette = [(label, colour) for _, label, colour in sorted(legend)]
    output.write([Band(classes, title, palette)], where, "shape_class", progress)
    return output.present(title, classes_style(legend), place)


def find_regions(classes: Integers, min_area: Argument) -> Regions:
    """The regions, unless they are too many to be of use."""
    regions = Regions(classes)
    if len(regions.classes) > MAX_REGIONS:
        message = tr(
            "There would be {count} regions, and the limit is {limit}. Set {parameter}, or a "
            "longer smoothing distance."
        )
        raise min_area.failure(message, count=len(regions.classes) - 1, limit=MAX_REGIONS)
    return regions


def trace_regions(
    regions: Regions,
    layout: Layout,
    progress: Progress,
    clip: Clip | None = None,
    p_values: Floats | None = None,
) -> Polygons:
    """The measured regions, with their p-values if there are any."""
    with gdal_failures(QgsProcessingException, progress):
        raster = memory_raster(regions.labels, layout.placement)
        _store, traced = memory_layer("id", ogr.OFTInteger)
        band, tracing = raster.GetRasterBand(1), gdal_callback(progress.part(0.0, 0.5))
        band.SetNoDataValue(0)
        gdal.Polygonize(band, band.GetMaskBand(), traced, 0, callback=tracing)
    shapes, labels, shares = [], [], []
    for number, feature in enumerate(traced):
        progress(0.5 + 0.5 * number / len(regions.classes))
        shape, _ = valid_polygon(from_wkb(feature.GetGeometryRef().ExportToWkb()))
        shape, share = clip(shape or QgsGeometry()) if clip else (shape or QgsGeometry(), 1.0)
        if share > 0:
            shape.convertToMultiType()
            shapes.append(shape)
            labels.append(feature["id"])
            shares.append(share)
    places = cell_centres(layout.placement, *np.divmod(regions.extreme_cells, layout.shape[1]))
    measures = {"mean": regions.means, "extreme": regions.extremes}
    measures |= {"extreme_x": places[:, 0], "extreme_y": places[:, 1]}
    if p_values is not None:
        measures["p_value"] = p_values
    classes = regions.classes[labels]
    columns: list[Column] = [("class", int, classes), ("label", str, np.array(_LABELS)[classes])]
    columns.append(("area_km2", float, regions.areas[labels] * shares / 1e6))
    columns += [(name, float, values[labels]) for name, values in measures.items()]
    return Polygons(shapes, columns)


def present_regions(
    output: VectorOutput, subject: str, place: Place, is_faint: bool = False
) -> str:
    """Title and style them."""
    legend = _legend()
    if is_faint:
        legend = [(kind, label, _faded(colour)) for kind, label, colour in legend]
    title = tr("Regions of {subject}").format(subject=subject)
    return output.present(title, fill_style("class", legend), place, is_finely_cut=True)


def class_titles() -> list[str]:
    """By class."""
    titles = [tr("flat"), tr("very low (bowl)"), tr("low (concave saddle)")]
    return [*titles, tr("high (convex saddle)"), tr("very high (dome)")]


def _faded(colour: QColor) -> QColor:
    return QColor.fromRgbF(*(1 - _FADED * (1 - each) for each in colour.getRgbF()[:3]))


def _legend() -> list[tuple[int, str, QColor]]:
    return list(zip(range(len(_COLOURS)), class_titles(), map(QColor, _COLOURS)))[::-1]

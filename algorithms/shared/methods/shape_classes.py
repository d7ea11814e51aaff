"""Shape classes as parameters, a raster and regions, for the two algorithms that make them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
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
from ..framework import parameters as declare
from ..framework.arguments import Argument
from ..spatial.frame import Frame
from ..spatial.geometry import from_wkb, valid_polygon
from ..support.gdal_calls import (
    cell_centres,
    checked,
    gdal_callback,
    gdal_failures,
    memory_layer,
    memory_raster,
)
from ..support.text import tr
from ..writing.canvas import Place
from ..writing.qml import Style
from ..writing.raster_output import Band, Layout, RasterOutput
from ..writing.styles import classes_style
from ..writing.vector_output import Row, VectorOutput, attribute_values, make_fields
from ..writing.vector_styles import fill_style

MAX_REGIONS = 500_000
SIGNIFICANT = 0.05
# The share of its colour that a region keeps if it could be chance. The rest is white.
_FADED = 0.22
# Written to the layer, so never translated.
_LABELS = "flat", "very low", "low", "high", "very high"
# The thesis's blue, green, yellow and red, in shades that also differ in lightness.
_COLOURS = "#e6e6e6", "#1f4e9e", "#5cb8a5", "#fae37a", "#c9351f"
_FIELDS = [("class", int), ("label", str)]
_FIELDS += [(name, float) for name in ("area_km2", "mean", "extreme", "extreme_x", "extreme_y")]

Clip = Callable[[QgsGeometry], tuple[QgsGeometry, float]]
"""Gives a region's part in the study area, and the share of it that is."""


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
    return output.present(title, classes_style(legend), place, subject)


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


def write_regions(
    output: VectorOutput,
    regions: Regions,
    layout: Layout,
    subject: str,
    progress: Progress,
    place: Place,
    clip: Clip | None = None,
    p_values: Floats | None = None,
) -> str:
    """Write and present the measured regions, with their p-values if there are any."""
    places = cell_centres(layout.placement, *np.divmod(regions.extreme_cells, layout.shape[1]))
    columns, fields = [regions.means, regions.extremes, *places.T], list(_FIELDS)
    style = fill_style("class", _legend())
    if p_values is not None:
        columns.append(p_values)
        fields.append(("p_value", float))
        style = _fading_style()
    measures = list(zip(*map(attribute_values, columns)))
    tracing = progress.part(0.0, 0.4)
    with gdal_failures(QgsProcessingException, progress):
        raster, (_store, traced) = (
            memory_raster(regions.labels, layout.placement),
            memory_layer("id", ogr.OFTInteger),
        )
        band = raster.GetRasterBand(1)
        band.SetNoDataValue(0)
        gdal.Polygonize(band, band.GetMaskBand(), traced, 0, callback=gdal_callback(tracing))

    def rows() -> Iterator[Row]:
        for feature in traced:
            number, share = feature["id"], 1.0
            shape = (
                valid_polygon(from_wkb(feature.GetGeometryRef().ExportToWkb()))[0] or QgsGeometry()
            )
            if clip is not None:
                shape, share = clip(shape)
            if share > 0:
                shape.convertToMultiType()
                kind, area = (
                    int(regions.classes[number]),
                    float(regions.areas[number]) * share / 1e6,
                )
                yield shape, [kind, _LABELS[kind], area, *measures[number]]

    kind = QgsWkbTypes.Type.MultiPolygon
    output.write(
        make_fields(fields),
        kind,
        layout.crs,
        rows(),
        len(regions.classes),
        progress.part(0.4, 1.0),
    )
    return output.present(tr("Regions of {subject}").format(subject=subject), style, place)


def _fading_style() -> Style:
    """Regions that could be chance are pale. They are told apart by ten more than their class."""
    faded = []
    for kind, label, colour in _legend():
        channels = (1 - _FADED * (1 - each) for each in colour.getRgbF()[:3])
        doubted = tr("{shape}, could be chance").format(shape=label) if kind else label
        faded.append((kind + 10, doubted, QColor.fromRgbF(*channels)))
    significant = [
        (kind, tr("{shape}, p under 0.05").format(shape=label), colour)
        for kind, label, colour in _legend()
        if kind
    ]
    classed_by = f'if("p_value" < {SIGNIFICANT}, "class", "class" + 10)'
    return fill_style(classed_by, significant + faded)


def _legend() -> list[tuple[int, str, QColor]]:
    labels = [tr("flat"), tr("very low (bowl)"), tr("low (concave saddle)")]
    labels += [tr("high (convex saddle)"), tr("very high (dome)")]
    return [(kind, labels[kind], QColor(_COLOURS[kind])) for kind in reversed(range(len(labels)))]

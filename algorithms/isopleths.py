"""isopleth:isopleths"""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from ..core.geometry import no_overlap
from ..core.mapping import isopleth_bands
from ..core.support import Floats
from .shared.files.field_names import make_fields
from .shared.files.vector_output import VectorOutput
from .shared.framework import parameters as declare
from .shared.framework.arguments import Argument
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run
from .shared.rasters.raster_values import (
    RasterValues,
    open_surface,
    pixels_to_map,
    read_raster_values,
)
from .shared.spatial.contours import contour_bands, segment_count
from .shared.spatial.geometry import from_wkb, polygons_in, valid_polygon
from .shared.styles.labels import PLAIN, Labels
from .shared.styles.raster_styles import classes_between
from .shared.styles.vector_styles import fill_style
from .shared.support.gdal_calls import gdal_failures
from .shared.support.text import amount, tr
from .shared.support.units import RATE, UNITS, UNITS_KEY
from .shared.vectors.layers import read_mask

MAX_CLASSES = 100
_SEGMENTS_IN_A_MINUTE = 1_500_000
_FIELDS = [
    ("class", int),
    ("label", str),
    ("lower", float),
    ("upper", float),
    ("area_km2", float),
    ("count", float),
]


class Isopleths(Algorithm):
    """Filled contour bands."""

    toolbox_group = Group.PEOPLE

    def name(self) -> str:
        return "isopleths"

    def displayName(self) -> str:
        return tr("Isopleth bands")

    def tags(self) -> list[str]:
        return tr("filled contours,isobands,isolines,classes,raster to polygon").split(",")

    def shortDescription(self) -> str:
        return tr("Draws filled contour bands from any raster, with each band's area and count.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "The bands cover every cell that has data, with no gaps. For a density or count "
                "raster from Isopleth, each band also gets the count that lies within it."
            ),
            tr("Give the same breaks to several maps, and their classes get the same colours."),
        ]

    def declare_parameters(self) -> list[Any]:
        breaks = QgsProcessingParameterString("BREAKS", tr("Breaks"), optional=True)
        return [
            declare.raster("INPUT", tr("Surface"), tr("Any raster of numbers."), optional=False),
            declare.band(),
            declare.number(
                "CLASSES",
                tr("Number of classes"),
                tr("For automatic breaks, which are round and follow the skew of the values."),
                default=8,
                minimum=1,
                maximum=MAX_CLASSES,
                decimals=0,
            ),
            declare.explained(
                breaks,
                tr(
                    "Your own breaks, such as 1, 10, 100. They may lie outside the data's range. "
                    "Values below the first or above the last get a class of their own."
                ),
            ),
            declare.layer(
                "MASK",
                tr("Clip to"),
                tr("Polygons to clip the bands to. Areas and counts are of what is left."),
                [declare.POLYGONS],
                optional=True,
            ),
            declare.sink(
                "OUTPUT", tr("Bands"), tr("A polygon for each class that occurs."), declare.POLYGONS
            ),
        ]

    def compute(self, run: Run) -> dict[str, Any]:
        output = VectorOutput(run, run["OUTPUT"])
        reader = open_surface(run, run["INPUT"], run["BAND"])
        mask = None
        if run["MASK"].is_set:
            mask = read_mask(run, run["MASK"], reader.crs, reader.crs, reader.source.extent)
        needed = None if mask is None else mask.boundingBox()
        raster = read_raster_values(run, reader, run["MASK"], needed)
        breaks, bands = isopleth_bands(
            raster.values,
            partial(_contoured, run, raster, mask),
            _given_breaks(run["BREAKS"]),
            int(run["CLASSES"].number()),
            raster.cell_areas,
            raster.counts,
        )
        # Scripts read these, so they have no separators and no unit.
        labels, rows = Labels(write=amount).of_classes(breaks), []
        for _, band in run.progress(80, 90).through(bands):
            values = [band.index, labels[band.index], band.lower, band.upper, band.area / 1e6]
            rows.append((_on_map(band.polygon, raster), [*values, band.count]))
        kind = QgsWkbTypes.Type.MultiPolygon
        output.write(make_fields(_FIELDS), kind, raster.crs, rows, len(rows), run.progress(90, 100))
        classes = classes_between(
            breaks, _labels(raster, reader.metadata.get(UNITS_KEY)), raster.values
        )
        # The two open-ended classes join the legend only if they occur.
        shown = {*range(1, len(breaks)), *(band.index for band in bands)}
        legend = [classes[index] for index in sorted(shown)]
        title = tr("Bands of {subject}").format(subject=raster.title)
        return {"OUTPUT": output.present(title, fill_style("class", legend))}


def _given_breaks(breaks: Argument) -> list[float]:
    given = breaks.number_list()
    if len(given) > MAX_CLASSES:
        message = tr("{parameter} has {count} breaks, and the limit is {limit}.")
        raise breaks.failure(message, count=len(given), limit=MAX_CLASSES)
    return given


def _contoured(
    run: Run, raster: RasterValues, mask: QgsGeometry | None, breaks: list[float]
) -> dict[int, bytes]:
    """GDAL's band for each class that occurs within the mask, in the coordinates of cells."""
    values, progress = raster.values, run.progress(5, 80)
    if mask is not None:
        mask = _in_cells(mask, raster)
        values = _under(mask, values)
        if np.isnan(values).all():
            raise no_overlap(run["MASK"].label)
    _warn_if_slow(run, segment_count(values, breaks, progress.part(0, 0)))
    with gdal_failures(QgsProcessingException, progress):
        bands = contour_bands(values, breaks, progress)
    if mask is not None:
        clipped = {index: polygons_in(band.intersection(mask)) for index, band in bands.items()}
        bands = {index: band for index, band in clipped.items() if band.area() > 0}
        if not bands:
            raise no_overlap(run["MASK"].label)
    progress(1.0)
    return {index: bytes(band.asWkb()) for index, band in bands.items()}


def _labels(raster: RasterValues, unit_code: str | None) -> Labels:
    if unit_code == RATE:
        return Labels.of_rates(raster.values)
    titles = [unit.title() for unit in UNITS if unit.code == unit_code and unit.square_metres]
    return Labels.in_unit(titles[0]) if titles else PLAIN


def _in_cells(mask: QgsGeometry, raster: RasterValues) -> QgsGeometry:
    moved = QgsGeometry(mask)
    moved.transform(pixels_to_map(raster.placement).inverted()[0])
    return valid_polygon(moved)[0] or QgsGeometry()


def _under(mask: QgsGeometry, values: Floats) -> Floats:
    """NaN beyond the mask's box. A contour runs between centres, so it needs a cell to spare."""
    box, near = mask.boundingBox().buffered(2), np.full(values.shape, np.nan)
    ends = (-box.yMaximum(), 1 - box.yMinimum()), (box.xMinimum(), box.xMaximum() + 1)
    window = tuple(slice(*np.clip(each, 0, max(values.shape)).astype(int)) for each in ends)
    near[window] = values[window]
    return near


def _warn_if_slow(run: Run, segments: int) -> None:
    if segments > _SEGMENTS_IN_A_MINUTE:
        message = tr(
            "{layer} is so detailed that its bands have about {millions} million segments, and "
            "will take minutes or hours. To be quicker, cancel, and choose a part with {mask}, or "
            "make the surface with larger cells."
        )
        names = {"layer": run["INPUT"].label, "mask": run["MASK"].label}
        run.notices.warn("slow-contouring", message.format(millions=round(segments / 1e6), **names))


def _on_map(in_cells: bytes, raster: RasterValues) -> QgsGeometry:
    band = from_wkb(in_cells)
    band.transform(pixels_to_map(raster.placement))
    # Rounding in the move to map coordinates can close a hairline gap.
    polygon = valid_polygon(band)[0] or band
    polygon.convertToMultiType()
    return polygon

"""isopleth:isopleths"""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from ..core.geometry import no_overlap
from ..core.mapping import IsoplethBands
from ..core.support import Floats, Progress
from .shared.files.field_names import make_fields
from .shared.files.vector_output import VectorOutput
from .shared.framework import parameters as declare
from .shared.framework.arguments import Argument
from .shared.framework.base import Algorithm, Group
from .shared.framework.run import Run
from .shared.rasters.raster_reader import RasterReader
from .shared.rasters.raster_values import (
    RasterValues,
    cells_near,
    open_surface,
    read_raster_values,
    too_large,
)
from .shared.spatial.geometry import POLYGON, from_wkb, parts_of_type, prepared, valid_polygon
from .shared.styles.labels import PLAIN, Labels
from .shared.styles.raster_styles import Category, classes_between
from .shared.styles.vector_styles import fill_style
from .shared.support.text import amount, tr
from .shared.support.units import RATE, UNITS, UNITS_KEY
from .shared.vectors.layers import read_mask

MAX_CLASSES = 100
_SEGMENTS_IN_A_MINUTE = 30_000_000
# At 16 bytes each, a band with half of these stays under the 1 GB that a GeoPackage row can hold.
MAX_SEGMENTS = 100_000_000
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
            declare.raster(
                "INPUT",
                tr("Surface"),
                tr(
                    "The raster to contour, such as a density surface. Any raster of "
                    "numbers will do."
                ),
                optional=False,
            ),
            declare.band(),
            declare.number(
                "CLASSES",
                tr("Number of classes"),
                tr(
                    "The number of classes, used if no breaks are given. Automatic breaks are "
                    "round numbers that follow the skew of the values."
                ),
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
                tr(
                    "Polygons to clip the bands to. Areas and counts are those of the clipped "
                    "bands."
                ),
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
        contours = IsoplethBands(
            raster.values,
            raster.placement,
            _given_breaks(run["BREAKS"]),
            int(run["CLASSES"].number()),
            None if needed is None else cells_near(needed, raster.placement, raster.values.shape),
            run.progress(5, 8),
        )
        _check_detail(run, reader, contours.segments)
        clip = None if mask is None else _Clipper(mask)
        bands = list(contours.traced(raster.cell_areas, raster.counts, clip, run.progress(8, 85)))
        if not bands:
            raise no_overlap(run["MASK"].label)
        # Scripts read these, so they have no separators and no unit.
        names = Labels(write=amount).of_classes(contours.breaks)
        rows = (
            (
                _geometry(band.polygon, raster, part),
                [
                    band.index,
                    names[band.index],
                    band.lower,
                    band.upper,
                    band.area / 1e6,
                    band.count,
                ],
            )
            for band, part in run.progress(85, 100).each(bands)
        )
        kind = QgsWkbTypes.Type.MultiPolygon
        output.write(make_fields(_FIELDS), kind, raster.crs, rows, len(bands), run.progress())
        legend = _legend(contours, reader, [band.index for band in bands])
        title = tr("Bands of {subject}").format(subject=raster.title)
        return {"OUTPUT": output.present(title, fill_style("class", legend))}


def _given_breaks(breaks: Argument) -> list[float]:
    given = breaks.number_list()
    if len(given) > MAX_CLASSES:
        message = tr("{parameter} has {count} breaks, and the limit is {limit}.")
        raise breaks.failure(message, count=len(given), limit=MAX_CLASSES)
    return given


class _Clipper:
    """Clips polygon by polygon, since most lie wholly inside the mask or wholly outside it."""

    def __init__(self, mask: QgsGeometry) -> None:
        self._mask, self._engine = mask, prepared(mask)

    def __call__(self, wkb: bytes) -> list[bytes]:
        polygon = from_wkb(wkb)
        if not self._engine.intersects(polygon.constGet()):
            return []
        if self._engine.contains(polygon.constGet()):
            return [wkb]
        inside = polygon.intersection(self._mask)
        if inside.isNull():
            # Rounding can close a hairline gap in a rotated raster.
            inside = (valid_polygon(polygon)[0] or polygon).intersection(self._mask)
        return [bytes(part.asWkb()) for part in parts_of_type(inside, POLYGON)]


def _legend(contours: IsoplethBands, reader: RasterReader, occurring: list[int]) -> list[Category]:
    """The two open-ended classes join it only if they occur."""
    labels = _labels(contours.sample, reader.metadata.get(UNITS_KEY))
    classes = classes_between(contours.breaks, labels, contours.extremes)
    return [classes[index] for index in sorted({*range(1, len(contours.breaks)), *occurring})]


def _labels(sample: Floats, unit_code: str | None) -> Labels:
    if unit_code == RATE:
        return Labels.of_rates(sample)
    titles = [unit.title() for unit in UNITS if unit.code == unit_code and unit.square_metres]
    return Labels.in_unit(titles[0]) if titles else PLAIN


def _check_detail(run: Run, reader: RasterReader, segments: int) -> None:
    if segments > MAX_SEGMENTS:
        message = tr(
            "{layer} is so detailed that its bands would have about {millions} million segments, "
            "and the limit is {limit} million. Use fewer classes, or make or resample it with "
            "cells that are {factor} times as wide."
        )
        # Smooth contours lose segments in step with the cell's width, and rough ones faster.
        factor = math.ceil(segments / MAX_SEGMENTS)
        sizes = {"millions": round(segments / 1e6), "limit": MAX_SEGMENTS // 10**6}
        message = message.format(layer=reader.label, factor=factor, **sizes)
        raise too_large(reader, message, factor, run["MASK"])
    if segments > _SEGMENTS_IN_A_MINUTE:
        message = tr(
            "{layer} is so detailed that its bands have about {millions} million segments, and "
            "will take minutes. To be quicker, cancel, and choose a part with {mask}, or "
            "make the surface with larger cells."
        )
        names = {"layer": run["INPUT"].label, "mask": run["MASK"].label}
        run.notices.warn("slow-contouring", message.format(millions=round(segments / 1e6), **names))


def _geometry(wkb: bytes, raster: RasterValues, progress: Progress) -> QgsGeometry:
    progress()
    polygon = from_wkb(wkb)
    if raster.placement[2] or raster.placement[4]:
        # Rotation rounds the coordinates in a way that can close a hairline gap.
        polygon = valid_polygon(polygon)[0] or polygon
        polygon.convertToMultiType()
    progress(0.3)
    return polygon

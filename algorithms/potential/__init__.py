"""isopleth:potential"""

from __future__ import annotations

from collections.abc import Sequence
from types import MappingProxyType
from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsPoint,
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsWkbTypes,
)

from ...core.potential import potential_maps
from ...core.support import Floats
from ..shared.files.field_names import make_fields
from ..shared.files.raster_output import Band, RasterOutput
from ..shared.files.vector_output import VectorOutput, attribute_values
from ..shared.framework import parameters as declare
from ..shared.framework.argument_reader import bare_arguments
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run
from ..shared.methods.neighbourhoods import SpanChoice, neighbourhood_parameters
from ..shared.rasters.grid_choice import GridChoice
from ..shared.spatial.crs import georeference
from ..shared.spatial.frame import GridInCrs
from ..shared.styles.canvas import Place
from ..shared.styles.labels import PLAIN, Labels
from ..shared.styles.raster_styles import surface_style
from ..shared.styles.vector_styles import arrow_style
from ..shared.support.text import amount, length, tr
from .inputs import PotentialInput, PotentialReader, conflict_among


class Potential(Algorithm):
    """Grasland's potentials."""

    toolbox_group = Group.REACH
    core_names = MappingProxyType({"study_area": "MASK"})

    def name(self) -> str:
        return "potential"

    def displayName(self) -> str:
        return tr("Multiscalar potential")

    def tags(self) -> list[str]:
        return tr(
            "Grasland,Mathian,Vincent,Hypercarte,Stewart,population potential,multiscalar,"
            "multiscale,several scales,Gaussian neighbourhood,Gaussian neighborhood,"
            "distance decay,kernel density,smoothing,heatmap,population grid,accessibility"
        ).split(",")

    def shortDescription(self) -> str:
        return tr(
            "Maps the distance-weighted sum or kernel density of a count, with a raster band for "
            "each span."
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "A density depends on the size of the neighbourhood in which it is measured, so "
                "give several spans (bandwidths) and compare the bands. The weighted count is "
                "divided by the weighted land area, so the density does not fade at the edge of "
                "the map."
            ),
            tr("To compare two dates on different zones, align the second run to the first."),
        ]

    def declare_parameters(self) -> list[Any]:
        measures = [tr("Density per km², or ratio"), tr("Potential"), tr("Share of the total")]
        measures.append(tr("Concentration index"))
        measure_help = tr(
            "What the raster holds. The potential is the distance-weighted count around each cell. "
            "The concentration index is the density or ratio divided by that of the whole map, so "
            "1 is average."
        )
        mask_help = tr(
            "Polygons that clip the output. For points, they are also the land area from which "
            "densities are computed, and points outside them are left out."
        )
        raster_help = tr(
            "A raster of counts per pixel, such as a population grid, to use instead of points or "
            "zones. Isopleth's own surfaces of a count may be in any units."
        )
        spans, function, beta = neighbourhood_parameters(
            tr("Default: the minimum span, or a fiftieth of a raster's width if that is longer.")
        )
        vectors_help = tr(
            "Points with two vectors for each span: the mean direction to the counts, and the "
            "gradient of the density or ratio."
        )
        kinds = [declare.POINTS, declare.POLYGONS]
        return [
            declare.layer(
                "INPUT",
                tr("Points or zones"),
                tr(
                    "The points or polygons that hold the counts. A polygon's count is spread "
                    "evenly over its area."
                ),
                kinds,
                optional=True,
            ),
            declare.field(
                "FIELD",
                tr("Count"),
                tr("The field to sum, which polygons must have. Default: 1 for each point."),
                optional=True,
            ),
            declare.field(
                "DENOMINATOR", tr("Denominator"), tr("A second count, for a ratio."), optional=True
            ),
            declare.raster("RASTER", tr("Raster of counts"), raster_help),
            spans,
            declare.advanced(function),
            beta,
            declare.choice("MEASURE", tr("Measure"), measure_help, [*measures]),
            declare.layer("MASK", tr("Study area"), mask_help, [declare.POLYGONS], optional=True),
            declare.advanced(declare.cell_size()),
            declare.allow_negative(),
            declare.null_as_zero(),
            declare.missing_values(),
            *declare.grid_placement(),
            declare.raster_output(
                "OUTPUT",
                tr("Potential"),
                tr("A raster with a band for each span, from the shortest to the longest."),
            ),
            declare.sink("VECTORS", tr("Vectors"), vectors_help, declare.POINTS, optional=True),
        ]

    def declare_outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber("MINIMUM_SPAN", tr("Minimum span, in metres"))]

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        given = bare_arguments(self, parameters, context)
        conflict = conflict_among(given["INPUT"], given["RASTER"], given["DENOMINATOR"])
        return (False, conflict) if conflict else super().checkParameterValues(parameters, context)

    def compute(self, run: Run) -> dict[str, Any]:
        output, vectors = RasterOutput(run, run["OUTPUT"]), VectorOutput(run, run["VECTORS"])
        choice = run.inputs(SpanChoice)
        data = run.inputs(PotentialReader).read(run.progress(0, 20))

        maps = potential_maps(
            data.counts,
            run.inputs(GridChoice).options_in(data.crs, data.places),
            georeference(data.crs),
            denominators=data.denominators,
            extent=data.extent,
            study_area=data.study_area,
            spans=choice.in_metres(),
            decay=choice.decay,
            beta=choice.exponent,
            measure=run["MEASURE"].choice(),
            with_vectors=vectors.wanted,
            progress=run.progress(20, 88),
        )
        run.notices.extend(maps.notices, data.describe)

        frame = GridInCrs(data.crs, maps.ground)
        results = {
            "OUTPUT": _write_bands(run, output, data, maps.spans, maps.bands, frame),
            "MINIMUM_SPAN": maps.minimum_span,
        }
        if vectors.wanted:
            arrows = maps.arrow_places, maps.arrows
            results["VECTORS"] = _write_vectors(run, vectors, data, maps.spans, *arrows)
        return results


def _write_bands(
    run: Run,
    output: RasterOutput,
    data: PotentialInput,
    spans: Sequence[float],
    bands: list[Floats],
    frame: GridInCrs,
) -> str:
    names = [tr("span {span} m").format(span=amount(span)) for span in spans]
    code, words = _units(run["MEASURE"].choice(), is_ratio=data.denominators is not None)
    output.write(list(map(Band, bands, names)), frame, code, run.progress(88, 98))
    subject, listed = f"{data.subject} ({words})", ", ".join(map(length, spans))
    title = tr("Potential of {subject} at {spans}").format(subject=subject, spans=listed)
    heading = tr("Span {span}").format(span=length(spans[0])) if len(bands) > 1 else ""
    labels = Labels.of_rates(bands[0]) if code in ("rate", "share") else PLAIN
    return output.present(title, surface_style(bands[0], labels), heading=heading)


def _units(measure: int, is_ratio: bool) -> tuple[str, str]:
    """The stored code and the words. A neighbourhood density keeps no counts, so it has its own."""
    density = ("rate", tr("ratio")) if is_ratio else ("neighbourhood_per_km2", tr("per km²"))
    others = ("potential", tr("potential")), ("share", tr("share")), ("index", tr("concentration"))
    return (density, *others)[measure]


def _write_vectors(
    run: Run,
    output: VectorOutput,
    data: PotentialInput,
    spans: Sequence[float],
    places: Floats,
    columns: dict[str, Floats],
) -> str:
    points = (QgsGeometry(QgsPoint(x, y)) for x, y in places.tolist())
    rows = zip(points, map(attribute_values, np.column_stack(list(columns.values()))))
    fields, kind = make_fields([(name, float) for name in columns]), QgsWkbTypes.Type.Point
    output.write(fields, kind, data.crs, rows, len(places), run.progress(98, 100))
    names = {span: tr("span {span}").format(span=length(span)) for span in spans}
    longest = float(np.nan_to_num(columns["grad_norm"]).max(initial=0.0))
    title = tr("Gradient of {subject}").format(subject=data.subject)
    return output.present(title, arrow_style("span", names, "grad", longest), Place.OVER)

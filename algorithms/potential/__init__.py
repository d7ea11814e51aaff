"""isopleth:potential"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsWkbTypes,
)

from ...core import Neighbourhood, Potentials
from ...core.potential import Measure, gradient_vectors, spaced_places
from ..shared.files.field_names import make_fields
from ..shared.files.raster_output import Band, RasterOutput
from ..shared.files.vector_output import VectorOutput, attribute_values
from ..shared.framework import parameters as declare
from ..shared.framework.arguments import Argument
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.run import Run
from ..shared.methods.neighbourhoods import SpanChoice, globe_for, neighbourhood_parameters
from ..shared.rasters.grid_choice import GridChoice
from ..shared.styles.canvas import Place
from ..shared.styles.labels import PLAIN, Labels
from ..shared.styles.raster_styles import surface_style
from ..shared.styles.vector_styles import arrow_style
from ..shared.support.text import amount, length, tr
from ..shared.support.units import SQUARE_METRES_IN_KM2
from ..shared.vectors.fields import FieldReader
from .inputs import PotentialInput, PotentialReader

_ARROWS_ACROSS = 36
_VECTOR_FIELDS = ["span", "polar_x", "polar_y", "polar_norm", "grad_x", "grad_y", "grad_norm"]


class Potential(Algorithm):
    """Grasland's potentials."""

    toolbox_group = Group.REACH

    def name(self) -> str:
        return "potential"

    def displayName(self) -> str:
        return tr("Potential at several scales")

    def tags(self) -> list[str]:
        return tr(
            "Stewart,potential,kernel density,accessibility,Grasland,Hypercarte,smoothing,heatmap"
        ).split(",")

    def shortDescription(self) -> str:
        return tr(
            "Maps what lies around each place, weighted by distance, with a band for each span."
        )

    def explanation(self) -> list[str]:
        return [
            tr(
                "A density always depends on the size of the neighbourhood that it is measured "
                "in, so give several spans and step through the bands. Density is the potential "
                "of the count over that of the area, so it does not fade at the edge."
            ),
            tr("To compare two dates on different zones, align the second run to the first."),
        ]

    def declare_parameters(self) -> list[Any]:
        measures = [tr("Density per km², or ratio"), tr("Potential"), tr("Share of the total")]
        measures.append(tr("Concentration index"))
        measure_help = tr(
            "The potential is the weighted count around each place. The concentration index is "
            "the density or ratio over that of the whole map, so 1 is average."
        )
        mask_help = tr("For points, the land that densities are over. For polygons, it only clips.")
        vectors_help = tr("Arrows toward where the count lies, and up the density or ratio.")
        kinds = [declare.POINTS, declare.POLYGONS]
        return [
            declare.layer(
                "INPUT", tr("Points or zones"), tr("A zone's count is spread over it."), kinds
            ),
            declare.field(
                "FIELD", tr("Count"), tr("If not set, each point counts as 1."), optional=True
            ),
            declare.field(
                "DENOMINATOR", tr("Denominator"), tr("A second count, for a ratio."), optional=True
            ),
            *neighbourhood_parameters(
                tr("List several, as 5 km, 20 km. If not set, the minimum span.")
            ),
            declare.choice("MEASURE", tr("Measure"), measure_help, [*measures]),
            declare.layer("MASK", tr("Study area"), mask_help, [declare.POLYGONS], optional=True),
            declare.advanced(declare.cell_size()),
            declare.allow_negative(),
            declare.null_as_zero(),
            declare.missing_values(),
            *declare.grid_placement(),
            declare.raster_output("OUTPUT", tr("Potential"), tr("A band for each span, rising.")),
            declare.sink("VECTORS", tr("Vectors"), vectors_help, declare.POINTS, optional=True),
        ]

    def declare_outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber("MINIMUM_SPAN", tr("Smallest supported span, in metres"))]

    def compute(self, run: Run) -> dict[str, Any]:
        output = RasterOutput(run, run["OUTPUT"])
        vectors = VectorOutput(run, run["VECTORS"])
        reader = run.inputs(FieldReader)
        grid = run.inputs(GridChoice)
        spans = SpanChoice(run, run["SPANS"], run["FUNCTION"], run["BETA"])
        data = PotentialReader(reader, grid, spans, run["MASK"]).read(
            run["INPUT"], run["FIELD"], run["DENOMINATOR"], run.progress(0, 20)
        )
        measure = Measure(run["MEASURE"].choice())
        _check(run, data, measure, run["DENOMINATOR"])
        neighbourhoods = spans.neighbourhoods(data.frame, data.spans)
        needs_base = vectors.wanted or measure.needs_base
        sources = [data.counts, data.base] if needs_base else [data.counts]
        globe = globe_for(run, data.frame, data.counts.bounds())
        potentials = Potentials(sources, data.frame.grid, globe, run.progress(20, 30))
        bands = []
        for neighbourhood, progress in run.progress(30, 75).each(neighbourhoods):
            rasters = potentials.rasters(neighbourhood, progress)
            values = measure.of(rasters, data.counts.values.sum(), data.base_total)
            if measure == Measure.DENSITY and not data.is_ratio:
                values = values * SQUARE_METRES_IN_KM2
            bands.append(np.where(data.inside, values, np.nan))
        names = [tr("span {span} m").format(span=amount(span)) for span in data.spans]
        code, words = _units(data, measure)
        output.write(list(map(Band, bands, names)), data.frame, code, run.progress(75, 85))
        subject = f"{data.subject} ({words})"
        listed = ", ".join(map(length, data.spans))
        title = tr("Potential of {subject} at {spans}").format(subject=subject, spans=listed)
        heading = tr("Span {span}").format(span=length(data.spans[0])) if len(bands) > 1 else ""
        labels = Labels.of_rates(bands[0]) if code in ("rate", "share") else PLAIN
        results = {
            "OUTPUT": output.present(title, surface_style(bands[0], labels), heading=heading),
            "MINIMUM_SPAN": data.minimum_span,
        }
        if vectors.wanted:
            results["VECTORS"] = _write_vectors(run, vectors, data, potentials, neighbourhoods)
        return results


def _check(run: Run, data: PotentialInput, measure: Measure, denominator: Argument) -> None:
    measure.check(data.counts.values)
    if not data.base.values.any():
        raise QgsProcessingException(tr("Every denominator is 0, so there is no rate."))
    if data.is_ratio and not measure.needs_base:
        message = tr("{parameter} plays no part in this measure.")
        run.warn(message.format(parameter=denominator.label))


def _units(data: PotentialInput, measure: Measure) -> tuple[str, str]:
    """The stored code and the words. A neighbourhood density keeps no counts, so it has its own."""
    density = ("rate", tr("ratio")) if data.is_ratio else ("neighbourhood_per_km2", tr("per km²"))
    others = ("potential", tr("potential")), ("share", tr("share")), ("index", tr("concentration"))
    return (density, *others)[measure]


def _write_vectors(
    run: Run,
    output: VectorOutput,
    data: PotentialInput,
    potentials: Potentials,
    neighbourhoods: list[Neighbourhood],
) -> str:
    places = spaced_places(data.frame.grid, data.inside, _ARROWS_ACROSS)
    scales = list(zip(data.spans, neighbourhoods)) if len(places) else []
    rows = []
    for (span, neighbourhood), progress in run.progress(85, 98).each(scales):
        polarisation, of_base = potentials.vectors(neighbourhood, places, progress)
        gradient = gradient_vectors(polarisation, of_base)
        table = np.column_stack(
            [polarisation, np.hypot(*polarisation.T), gradient, np.hypot(*gradient.T)]
        )
        in_reach = np.isfinite(polarisation[:, 0])
        for (x, y), measures in zip(places[in_reach].tolist(), table[in_reach]):
            rows.append((QgsGeometry(QgsPoint(x, y)), [span, *attribute_values(measures)]))
    fields = make_fields([(name, float) for name in _VECTOR_FIELDS])
    output.write(
        fields, QgsWkbTypes.Type.Point, data.frame.crs, rows, len(rows), run.progress(98, 100)
    )
    spans = {span: tr("span {span}").format(span=length(span)) for span in data.spans}
    longest = max((attributes[-1] or 0.0 for _, attributes in rows), default=0.0)
    title = tr("Gradient of {subject}").format(subject=data.subject)
    return output.present(title, arrow_style("span", spans, "grad", longest), Place.OVER)

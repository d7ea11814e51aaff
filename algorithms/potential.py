"""isopleth:potential"""

from __future__ import annotations

from enum import IntEnum
from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsPoint,
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsWkbTypes,
)

from ..core import Neighbourhood, Potentials
from ..core.potential import ratio
from ..core.support import Floats
from .shared import parameters as declare
from .shared.base import Algorithm, scales_group
from .shared.methods.neighbourhoods import (
    globe_for,
    neighbourhood_parameters,
    neighbourhoods_on,
)
from .shared.methods.potential_input import PotentialInput, read_potential_input
from .shared.run import Run
from .shared.text import amount, tr
from .shared.writing.raster_output import Band, RasterOutput
from .shared.writing.styles import surface_style
from .shared.writing.vector_output import VectorOutput, attribute_values, make_fields
from .shared.writing.vector_styles import arrow_style

_ARROWS_ACROSS = 36
_VECTOR_FIELDS = ["span", "polar_x", "polar_y", "polar_norm", "grad_x", "grad_y", "grad_norm"]


class Measure(IntEnum):
    """The MEASURE parameter."""

    DENSITY = 0
    POTENTIAL = 1
    SHARE = 2
    CONCENTRATION = 3


class Potential(Algorithm):
    """Grasland's potentials."""

    def name(self) -> str:
        return "potential"

    def displayName(self) -> str:
        return tr("Potential at several scales")

    def toolbox_group(self) -> tuple[str, str]:
        return scales_group()

    def tags(self) -> list[str]:
        return tr(
            "Stewart,potential,kernel density,accessibility,Grasland,Hypercarte,smooth"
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
                tr("List several, as 5000, 20000. If not set, the minimum span.")
            ),
            declare.choice("MEASURE", tr("Measure"), measure_help, [*measures]),
            declare.layer("MASK", tr("Study area"), mask_help, [declare.POLYGONS], optional=True),
            declare.cell_size(),
            declare.advanced(declare.allow_negative()),
            declare.advanced(declare.null_as_zero()),
            *declare.grid_placement(),
            declare.raster_output("OUTPUT", tr("Potential"), tr("A band for each span, rising.")),
            declare.sink("VECTORS", tr("Vectors"), vectors_help, declare.POINTS, optional=True),
        ]

    def declare_outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber("MINIMUM_SPAN", tr("Smallest supported span, in metres"))]

    def compute(self, run: Run) -> dict[str, Any]:
        output, vectors = RasterOutput(run, "OUTPUT"), VectorOutput(run, "VECTORS")
        data, measure = (
            read_potential_input(run, run.progress(0, 20)),
            Measure(run.choice("MEASURE")),
        )
        _check(run, data, measure)
        neighbourhoods = neighbourhoods_on(run, data.frame, data.spans)
        needs_base = vectors.wanted or measure in (Measure.DENSITY, Measure.CONCENTRATION)
        sources = [data.counts, data.base] if needs_base else [data.counts]
        globe = globe_for(run, data.frame, data.counts.bounds())
        potentials = Potentials(sources, data.frame.grid, globe, run.progress(20, 30))
        bands = []
        for number, neighbourhood in enumerate(neighbourhoods):
            progress = run.progress(30, 75).part(
                number / len(data.spans), (number + 1) / len(data.spans)
            )
            values = _measured(data, measure, *potentials.rasters(neighbourhood, progress))
            bands.append(np.where(data.inside, values, np.nan))
        names = [tr("span {span} m").format(span=amount(span)) for span in data.spans]
        code, words = _units(data, measure)
        output.write(list(map(Band, bands, names)), data.frame, code, run.progress(75, 85))
        title = f"{data.subject} ({words}, {names[0]})"
        results = {
            "OUTPUT": output.present(title, surface_style(bands[0])),
            "MINIMUM_SPAN": data.minimum_span,
        }
        if vectors.wanted:
            results["VECTORS"] = _write_vectors(run, vectors, data, potentials, neighbourhoods)
        return results


def _check(run: Run, data: PotentialInput, measure: Measure) -> None:
    cancels = abs(data.counts.values.sum()) <= 1e-12 * np.abs(data.counts.values).sum()
    if cancels and measure in (Measure.SHARE, Measure.CONCENTRATION):
        raise QgsProcessingException(tr("The total is 0, so nothing can be a share of it."))
    if not data.base.values.any():
        raise QgsProcessingException(tr("Every denominator is 0, so there is no rate."))
    if data.is_ratio and measure in (Measure.POTENTIAL, Measure.SHARE):
        message = tr("{parameter} plays no part in this measure.")
        run.warn(message.format(parameter=run.label("DENOMINATOR")))


def _measured(data: PotentialInput, measure: Measure, counts: Floats, *base: Floats) -> Floats:
    total = data.counts.values.sum()
    if measure in (Measure.POTENTIAL, Measure.SHARE):
        return counts / total if measure == Measure.SHARE else counts
    if measure == Measure.CONCENTRATION:
        return ratio(counts, *base) * (data.base_total / total)
    return ratio(counts, *base) * (1 if data.is_ratio else 1e6)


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
    grid = data.frame.grid
    step = max(max(grid.shape) // _ARROWS_ACROSS, 1)
    row, column = (
        index * step + step // 2
        for index in np.nonzero(data.inside[step // 2 :: step, step // 2 :: step])
    )
    places = grid.to_map(column + 0.5, row + 0.5)
    tables = []
    for number, (span, neighbourhood) in enumerate(
        zip(data.spans, neighbourhoods if len(places) else [])
    ):
        progress = run.progress(85, 98).part(
            number / len(data.spans), (number + 1) / len(data.spans)
        )
        polar, base = potentials.vectors(neighbourhood, places, progress)
        # The paper's equations 10 and 13.
        gradient = (polar - base) / 2
        columns = [
            np.full(len(places), span),
            *polar.T,
            np.hypot(*polar.T),
            *gradient.T,
            np.hypot(*gradient.T),
        ]
        tables.append(np.column_stack([places, *columns])[np.isfinite(polar[:, 0])])
    table = np.concatenate([np.zeros((0, 2 + len(_VECTOR_FIELDS))), *tables])
    rows = [(QgsGeometry(QgsPoint(*line[:2])), attribute_values(line[2:])) for line in table]
    fields = make_fields([(name, float) for name in _VECTOR_FIELDS])
    output.write(
        fields, QgsWkbTypes.Type.Point, data.frame.crs, rows, len(rows), run.progress(98, 100)
    )
    spans = {span: tr("span {span} m").format(span=amount(span)) for span in data.spans}
    return output.present(
        tr("Gradient of {subject}").format(subject=data.subject), arrow_style("span", spans, "grad")
    )

"""isopleth:dotmap"""

from __future__ import annotations

from collections.abc import Iterator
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

from ...core.gridding import round_up
from ...core.mapping import dot_counts
from ...core.reaggregation import METHOD_TITLES, Method
from ...core.support import Floats, Integers, total_of
from ..shared.covariates.covariate_choice import CovariateChoice
from ..shared.files.field_names import make_fields
from ..shared.files.vector_output import Row, VectorOutput
from ..shared.framework import parameters as declare
from ..shared.framework.arguments import Argument
from ..shared.framework.base import Algorithm, Group
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.methods.covariate_parameters import COVARIATE_PARAMETERS, covariate_parameters
from ..shared.methods.surfaces import check_overlaps
from ..shared.styles.canvas import Place
from ..shared.styles.vector_styles import distinct_colour, dot_style
from ..shared.support.text import amount, counted, figure, quoted, tr, worded
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_polygons
from .dot_placement import Drawing

MAX_DOTS = 5_000_000
_USUAL_DOTS = 40_000
# Before version 3.8, GDAL indexes a GeoPackage row by row, and cannot be cancelled meanwhile.
_QUICK_INDEX_GDAL = 3_08_00_00
_MOST_SLOWLY_INDEXED = 100_000
_METHODS = Method.PYCNOPHYLACTIC, Method.BEST_ESTIMATE
_FIELDS = [("category", str), ("zone", int), ("value", float)]


class DotMap(Algorithm):
    """Tobler's Monte Carlo dots."""

    toolbox_group = Group.PEOPLE

    def name(self) -> str:
        return "dotmap"

    def displayName(self) -> str:
        return tr("Dot map")

    def tags(self) -> list[str]:
        return tr("dot density,random points,Monte Carlo,population,dasymetric").split(",")

    def shortDescription(self) -> str:
        return tr("Scatters dots inside each zone, thicker where a smooth surface is higher.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Each zone gets its count divided by the dot value, rounded. With several fields, "
                "each is a category with its own colour and its own surface."
            ),
            tr("The dots are random. They show density, never where anyone lives."),
        ]

    def declare_parameters(self) -> list[Any]:
        method_help = tr("The surface that the dots follow, unless a raster is given.")
        titles = [worded(METHOD_TITLES[method]) for method in _METHODS]
        method = declare.choice("METHOD", tr("Method"), method_help, titles)
        return [
            declare.zones(),
            declare.field(
                "FIELDS", tr("Counts"), tr("A field for each category of dots."), multiple=True
            ),
            declare.number(
                "DOT_VALUE",
                tr("Count per dot"),
                tr("If not set, a round value that gives at most 40,000 dots."),
            ),
            *covariate_parameters(up_front=3),
            declare.advanced(
                declare.raster(
                    "SURFACE",
                    tr("Surface"),
                    tr(
                        "A raster that the dots follow within each zone. If not set, each field's "
                        "own surface, by the chosen method."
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
        values = {}
        for field in fields:
            column = reader.counts(layer, field)
            reader.warn_of_missing(layer, field, column)
            values[field] = column[layer.placed()]
        dot_value = _dot_value(run["DOT_VALUE"], values)
        generator = np.random.default_rng(int(run["SEED"].number()))
        category, zone, points = _scatter(run, layer, values, dot_value, run["SURFACE"], generator)

        def rows() -> Iterator[Row]:
            ids = [layer.features[row].id() for row in layer.placed()]
            attributes = [[[field, each, dot_value] for each in ids] for field in fields]
            for kind, owner, x, y in zip(category.tolist(), zone.tolist(), *points.T.tolist()):
                yield QgsGeometry(QgsPoint(x, y)), attributes[kind][owner]

        point, writing = QgsWkbTypes.Type.Point, run.progress(50, 100)
        indexed = len(zone) <= _MOST_SLOWLY_INDEXED or int(gdal.VersionInfo()) >= _QUICK_INDEX_GDAL
        output.write(make_fields(_FIELDS), point, layer.crs, rows(), len(zone), writing, indexed)
        categories = [(field, field, distinct_colour(n)) for n, field in enumerate(fields)]
        millimetres = float(np.clip(80 / np.sqrt(len(zone)), 0.25, 1.5))
        title = tr("1 dot = {value}").format(value=figure(dot_value))
        style = dot_style("category", categories, round(millimetres, 2))
        return {
            "OUTPUT": output.present(f"{', '.join(fields)} ({title})", style, Place.OVER),
            "DOTS": len(zone),
        }


def _dot_value(asked: Argument, values: dict[str, Floats]) -> float:
    counts = np.concatenate(list(values.values()))
    total = total_of(counts)
    if total == 0:
        raise QgsProcessingException(tr("Every count is 0, so there are no dots to draw."))
    if not asked.is_set:
        whole = not (np.nan_to_num(counts) % 1).any()
        value = round_up(total / _USUAL_DOTS)
        return float(np.ceil(value)) if whole else value
    value = asked.positive_number()
    if total / value > MAX_DOTS:
        message = tr(
            "A dot value of {value} would make {dots:.3g} million dots, and the limit is {limit} "
            "million. A dot value of {fitting} would fit."
        )
        raise QgsProcessingException(
            message.format(
                value=amount(value),
                dots=total / value / 1e6,
                limit=MAX_DOTS // 10**6,
                fitting=amount(round_up(total / MAX_DOTS)),
            )
        )
    return value


def _scatter(
    run: Run,
    layer: Layer,
    values: dict[str, Floats],
    dot_value: float,
    guide: Argument,
    generator: np.random.Generator,
) -> tuple[Integers, Integers, Floats]:
    """Every dot's category, zone and position, shuffled so that no category paints over another."""
    choice = CovariateChoice(*(run[name] for name in COVARIATE_PARAMETERS))
    if guide.is_set and choice.is_set:
        message = tr("The dots follow {parameter}, so land cover and the like are not used.")
        run.warn(message.format(parameter=guide.label))
    drawing = Drawing(run, layer, generator)
    fields = list(values.values())
    # Out of step, or categories with like counts would get their dots in the same few zones.
    phases = (np.arange(len(fields)) + 0.5) / len(fields)
    counts = [
        dot_counts(drawing.zones.with_values(np.nan_to_num(field)), dot_value, phase)
        for field, phase in zip(fields, phases)
    ]
    if not np.any(counts):
        message = tr("A dot value of {value} gives no dots. Choose a smaller one.")
        raise QgsProcessingException(message.format(value=amount(dot_value)))
    check_overlaps(run, layer, layer.placed(), drawing.zones)
    if guide.is_set:
        drawn = drawing.on_raster(guide, counts, run.progress(6, 50))
    else:
        drawn = drawing.along_own_surfaces(
            _METHODS[run["METHOD"].choice()], choice, values, counts, run.progress(6, 50)
        )
    message = tr("{field}: {dots} dots of {value} stand for a count of {total}.")
    for (field, column), dots in zip(values.items(), counts):
        total = counted(total_of(column))
        run.inform(
            message.format(
                field=quoted(field), dots=counted(dots.sum()), value=figure(dot_value), total=total
            )
        )
    category = np.repeat(np.arange(len(counts)), np.sum(counts, axis=1))
    zone, points = map(np.concatenate, zip(*drawn))
    # Zone by zone all the same, because a spatial index fills far faster that way.
    order = np.argsort(zone + generator.random(len(zone)))
    return category[order], zone[order], points[order]

"""The layers and fields of a run, as the core's `reaggregate` takes them."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingException

from ...core.geometry import Table
from ...core.reaggregation import paired_margins
from ...core.support import Progress, is_named
from ..shared.covariates.covariate_choice import CovariateChoice
from ..shared.covariates.covariate_weights import CovariateWeights
from ..shared.covariates.covariates import read_covariates
from ..shared.framework.features import Layer
from ..shared.framework.run import Run
from ..shared.methods.bin_parameters import chosen_bins
from ..shared.methods.covariate_parameters import COVARIATE_PARAMETERS
from ..shared.methods.moving import source_table, table_beside
from ..shared.rasters.grid_choice import GridChoice
from ..shared.rasters.weights import Weights
from ..shared.spatial.frame import Frame
from ..shared.spatial.geometry import POLYGON
from ..shared.support.numerals import class_label
from ..shared.support.text import quoted, tr
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_polygons, read_shapes
from .crosswalk import Crosswalk

_FLOOR_WORDS = (
    r"\w*(floor(?! ?(area|space))|level|store?y|storie|height|[eé]tage|geschoss|planta|piso)\w*"
)


def read_inputs(
    run: Run, crosswalk: Crosswalk, progress: Progress
) -> tuple[Layer, Layer, dict[str, Any]]:
    """The sources, the targets, and the core's arguments."""
    reader = run.inputs(FieldReader)
    if run["WEIGHT_FIELD"].is_set and not run["WEIGHT_LAYER"].is_set:
        message = tr("{parameter} is a field of {layer}, which is not set.")
        raise run["WEIGHT_FIELD"].failure(message, layer=run["WEIGHT_LAYER"].label)
    choice = CovariateChoice(*(run[name] for name in COVARIATE_PARAMETERS))
    if run["WEIGHT_LAYER"].is_set and choice.is_set:
        message = tr("Counts follow {layer}. Land cover and the like serve only where it has none.")
        run.warn(message.format(layer=run["WEIGHT_LAYER"].label))
    sources, inputs = _read_sources(reader, crosswalk, progress.part(0.0, 0.3))
    targets = read_polygons(
        run, run["TARGET"], crosswalk.target_fields, progress.part(0.3, 0.5), is_main=False
    )
    grid = run.inputs(GridChoice)
    rasters = [] if run["WEIGHTS"].is_set else choice.rasters()
    frame = grid.frame_for_weights(sources, rasters, progress.part(0.5, 0.6), warns=False)
    table = source_table(run, sources, frame, progress.part(0.6, 0.6))
    inputs["sources"] = replace(table, columns=inputs.pop("columns"))
    inputs["targets"] = table_beside(run, targets, table, frame, progress.part(0.6, 0.65))
    raster = _read_raster(run, frame, progress.part(0.65, 0.75)) if run["WEIGHTS"].is_set else None
    covariates = read_covariates(run, choice, frame, frame.zones, progress.part(0.75, 0.9))
    inputs["grid"], inputs["covariates"] = frame.grid, covariates.layers
    inputs["weights"] = CovariateWeights(covariates, raster, frame)
    if run["WEIGHT_LAYER"].is_set:
        inputs |= _read_weight_layer(reader, table, frame, progress.part(0.9, 1.0))
    return sources, targets, inputs


def _read_sources(
    reader: FieldReader, crosswalk: Crosswalk, progress: Progress
) -> tuple[Layer, dict[str, Any]]:
    run = reader.run
    counts, averages = run["FIELDS"].fields(), run["AVERAGE_FIELDS"].fields()
    margins, categories = run["MARGIN_FIELDS"].fields(), run["CATEGORY_FIELDS"].fields()
    bins, classes = run["BIN_FIELDS"].fields(), chosen_bins(run["BIN_FIELDS"], run["BIN_EDGES"])
    if not (counts or averages or margins or categories or bins or crosswalk.wanted):
        message = tr("Choose at least one field in {counts} or {averages}.")
        labels = {"counts": run["FIELDS"].label, "averages": run["AVERAGE_FIELDS"].label}
        raise QgsProcessingException(message.format(**labels))
    weight, guide = run["AVERAGE_WEIGHT"].text(), run["GUIDE_FIELD"].text()
    weight = weight if averages or categories else ""
    unsigned = [name for name in dict.fromkeys([weight, guide]) if name]
    names = [*counts, *unsigned, *averages, *margins, *categories, *bins, *crosswalk.source_fields]
    layer = read_polygons(run, run["INPUT"], names, progress)
    columns = {name: reader.counts(layer, name) for name in counts if name not in unsigned}
    columns |= {name: reader.unsigned_counts(layer, name) for name in unsigned}
    return layer, {
        "columns": columns,
        "counts": {name: columns[name] for name in counts},
        "averages": {name: reader.to_average(layer, name) for name in averages},
        "margins": {name: reader.margins(layer, name) for name in margins},
        "margins_of": _estimates_of(run, margins, counts, averages, layer),
        "bins": {
            name: columns[name] if name in columns else reader.unsigned_counts(layer, name)
            for name in bins
        },
        "bin_edges": None if classes is None else classes.edges,
        "categories": {
            name: [class_label(value) or None for value in layer.column(name)]
            for name in categories
        },
        "average_weight": weight,
        "guide": guide,
    }


def _estimates_of(
    run: Run, margins: list[str], counts: list[str], averages: list[str], layer: Layer
) -> dict[str, str]:
    """Each margin's own among the chosen fields, or none. The log says how it was found."""
    chosen, owners = [*counts, *averages], {}
    pairs = paired_margins(margins, chosen, layer.fields.names())
    is_sure = len(margins) == len(chosen)
    for margin, (estimate, is_by_name) in pairs.items():
        owners[margin] = estimate if estimate in chosen else ""
        how = tr("by their names") if is_by_name else tr("by their order")
        if estimate in counts:
            message = tr("{margin} is the margin of {estimate}, {how}. It moves as a sum's.")
        elif estimate in averages:
            message = tr("{margin} is the margin of {estimate}, {how}. It moves as a mean's.")
        else:
            message = tr(
                "The estimate of the margin {margin} is not chosen, so it moves as a sum's, and "
                "is too large for a mean or where estimates are 0. Choose its estimate too."
            )
        say = run.inform if owners[margin] and (is_by_name or is_sure) else run.warn
        say(message.format(margin=quoted(margin), estimate=quoted(estimate), how=how))
    return owners


def _read_raster(run: Run, frame: Frame, progress: Progress) -> Weights:
    weights = Weights(run, run["WEIGHTS"], frame, frame.zones, progress)
    if weights.is_our_surface and run["INTERVALS"].flag():
        message = tr(
            "{layer} is a surface of counts. If it was made from these same zones, the "
            "intervals are far too narrow. Give the dasymetric surface's learned weights "
            "instead."
        )
        run.warn(message.format(layer=run["WEIGHTS"].label))
    return weights


def _read_weight_layer(
    reader: FieldReader, sources: Table, frame: Frame, progress: Progress
) -> dict[str, Any]:
    run, amounts = reader.run, None
    field = run["WEIGHT_FIELD"].text()
    layer = read_shapes(run, run["WEIGHT_LAYER"], [field] if field else [], progress.part(0.0, 0.8))
    if field:
        amounts = reader.unsigned_counts(layer, field)
        reader.warn_of_missing(layer, field, amounts)
        amounts = np.nan_to_num(amounts)
        _hint_at_floors(run, field, layer)
    table = table_beside(run, layer, sources, frame, progress.part(0.8, 1.0))
    return {"weight_layer": table, "weight_field": amounts}


def _hint_at_floors(run: Run, field: str, layer: Layer) -> None:
    if is_named(field, _FLOOR_WORDS) and layer.geometries[layer.placed()[0]].type() == POLYGON:
        message = tr(
            "{field} looks like floors, but it is taken as each feature's whole weight, so a large "
            "building gets no more than a small one. Give the layer as {buildings}, with {floors}."
        )
        labels = {"buildings": run["BUILDINGS"].label, "floors": run["FLOORS_FIELD"].label}
        run.warn(message.format(field=quoted(field), **labels))

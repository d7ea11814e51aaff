"""The places that have the supply."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress

import numpy as np

from ...core.support import Floats, Progress
from ..shared.framework.arguments import Argument
from ..shared.framework.run import Run
from ..shared.methods.timetable import Places
from ..shared.spatial.frame import Projected
from ..shared.spatial.geometry import POINT, middles
from ..shared.support.text import tr
from ..shared.vectors.fields import FieldReader
from ..shared.vectors.layers import read_shapes


def read_sites(
    reader: FieldReader,
    source: Argument,
    field: Argument,
    id_field: Argument,
    projected: Projected,
    progress: Progress,
) -> tuple[Places, Floats]:
    """Each at its middle, with its amount. With no field, each counts 1."""
    run, names = reader.run, [field.text()] if field.is_set else []
    layer = read_shapes(run, source, names, progress.part(0.0, 0.6))
    if field.is_set:
        amounts = reader.unsigned_counts(layer, field.text())
        reader.warn_of_missing(layer, field.text(), amounts)
    else:
        amounts = np.ones(len(layer.features))
        nowhere = np.setdiff1d(np.arange(len(amounts)), layer.placed())
        if len(nowhere):
            message = tr("A count of {count} is left out: there is no geometry for {features}.")
            run.warn(message.format(count=len(nowhere), features=layer.describe(nowhere)))
    placed = layer if layer.crs.isValid() else replace(layer, crs=projected.input_crs)
    shapes = placed.in_crs(projected.crs, run, progress.part(0.6, 0.8), via=projected.input_crs)
    is_known = ~np.isnan(amounts[layer.placed()])
    rows = layer.placed()[is_known]
    points = middles(shapes, progress.part(0.8, 1.0))[is_known]
    if not amounts[rows].any():
        raise field.failure(tr("{parameter} is 0 at every site, so there is nothing to share."))
    sites = Places(layer, rows, list(compress(shapes, is_known)), points, id_field)
    _warn_of_multi_points(run, sites)
    return sites, amounts[rows]


def _warn_of_multi_points(run: Run, sites: Places) -> None:
    are_several = [
        shape.type() == POINT and shape.constGet().partCount() > 1 for shape in sites.shapes
    ]
    if any(are_several):
        message = tr(
            "Some sites have several points, and all of their supply is put at one: {features}. "
            "To use every point, run Multipart to singleparts, and divide the supply among them."
        )
        run.warn(message.format(features=sites.describe(np.flatnonzero(are_several))))

"""A vector layer as weights: its shapes in the input's CRS, and what each one counts for."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ....core.support import Floats, Progress
from ..arguments import Argument
from ..spatial.frame import Frame
from ..spatial.geometry import POINT, POLYGON
from ..spatial.reprojection import Reprojection
from .fields import FieldReader
from .layers import read_shapes


def read_weight_layer(
    reader: FieldReader,
    weights: Argument,
    field: Argument,
    frame: Frame,
    around: QgsRectangle,
    progress: Progress,
) -> tuple[list[QgsGeometry | None], Floats]:
    """A shape counts for its field; or with none, for its points, its length or its area."""
    run = reader.run
    layer = read_shapes(run, weights, [field.text()] if field.is_set else [], progress)
    shapes = layer.near(around, frame.input_crs, frame.input_crs, run)
    if field.is_set:
        amounts = reader.unsigned_counts(layer, field.text())
        reader.warn_of_missing(layer, field.text(), amounts)
        return shapes, np.nan_to_num(amounts)
    onto_grid = Reprojection(frame.input_crs, frame.crs, run.context)

    def size(shape: QgsGeometry | None) -> float:
        progress()
        if shape is None or shape.type() == POINT:
            return 0.0 if shape is None else float(shape.constGet().nCoordinates())
        # The grid's CRS is the one that is true to area.
        moved = onto_grid(shape) or QgsGeometry()
        return max(float(moved.area() if shape.type() == POLYGON else moved.length()), 0.0)

    return shapes, np.array([size(shape) for shape in shapes])

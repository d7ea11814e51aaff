"""The places that pass the test against chance, as polygons."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException
from qgis.PyQt.QtGui import QColor

from ...core.shape import SIGNIFICANT, ChanceMaps
from ...core.support import Floats, Progress
from ..shared.files.vector_output import Column
from ..shared.methods.shape_classes import Clip, Polygons
from ..shared.rasters.raster_values import pixels_to_map
from ..shared.spatial.contours import contour_bands
from ..shared.spatial.frame import Frame
from ..shared.spatial.geometry import POLYGON, as_zones, parts_of_type, valid_polygon
from ..shared.styles.qml import Style
from ..shared.styles.vector_styles import hatched_style
from ..shared.support.gdal_calls import gdal_failures
from ..shared.support.text import tr
from .contents import Contents

HIGH, LOW = 1, -1


def find_evidence(
    chance: ChanceMaps, frame: Frame, clip: Clip, contents: Contents, progress: Progress
) -> Polygons:
    """The high places and then the low, each from the surest down."""
    shapes, sides, p_values = [], [], []
    for side, part in progress.part(0.0, 0.6).each((HIGH, LOW)):
        patches = list(_patches(chance.evidence(side), frame, clip, part))
        if patches:
            shapes += patches
            sides += [side] * len(patches)
            p_values += chance.evidence_p_values(as_zones(patches), side).tolist()
    columns: list[Column] = [("side", int, np.array(sides, float))]
    columns.append(("p_value", float, np.array(p_values)))
    columns += contents.of(shapes, progress.part(0.6, 1.0), by_excess=True)
    found = Polygons(shapes, columns)

    passes, excess = found["p_value"] < SIGNIFICANT, np.zeros(len(shapes))
    if chance.draws_cases:
        excess = found["side"] * (found["observed"] - found["expected"])
        # A sliver can pass on its neighbours' cases, while its own say otherwise.
        passes &= excess > 0
    order = np.lexsort((-excess, found["p_value"], -found["side"]))
    return found.select(order[passes[order]])


def evidence_style() -> Style:
    """Strong colours, for over the faint classes or a map of the risk."""
    high = HIGH, tr("above the overall level, p under 0.05"), QColor("#b2182b")
    low = LOW, tr("below the overall level, p under 0.05"), QColor("#2166ac")
    return hatched_style("side", [high, low])


def _patches(
    margins: Floats, frame: Frame, clip: Clip, progress: Progress
) -> Iterator[QgsGeometry]:
    """Where the margins are above 0. A patch's islands stay with it."""
    if margins.max() <= 0:
        return
    with gdal_failures(QgsProcessingException, progress):
        passing = contour_bands(margins, [0.0], progress).get(1, QgsGeometry())
    passing.transform(pixels_to_map(frame.grid.geotransform))
    for part in parts_of_type(passing, POLYGON):
        polygon, _ = valid_polygon(part)
        shape, share = clip(polygon) if polygon is not None else (part, 0.0)
        if share > 0:
            shape.convertToMultiType()
            yield shape

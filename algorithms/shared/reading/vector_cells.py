"""A second vector layer, in any CRS, as what each cell of the grid holds of it."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException, QgsRectangle

from ....core import Zones
from ....core.geometry import line_from_wkb
from ....core.gridding import length_in_cells, points_in_cells
from ....core.support import Floats, Integers, Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.frame import Frame
from ..spatial.geometry import LINE, POINT, as_zones, flattened, parts_of_type
from ..spatial.reprojection import Reprojection
from ..support.text import tr
from .layers import Layer, check_crs, each_feature, no_overlap

# A segment that projection has stretched over this share of the globe's girth crosses a seam.
_LONGEST_SEGMENT_METRES = 10_000_000
# A vertex this far from the grid is on no segment that reaches it.
_FAR_DEGREES = 10


def polygons_near(run: Run, layer: Layer, frame: Frame) -> tuple[Zones, Integers]:
    """The layer's polygons that come near the grid, in its CRS; and their rows."""
    shapes = layer.near(QgsRectangle(*frame.grid.bounds()), frame.crs, frame.input_crs, run)
    rows = np.flatnonzero([shape is not None for shape in shapes])
    if not len(rows):
        raise no_overlap(layer.title)
    return as_zones([shapes[row] for row in rows]), rows


def read_amounts(run: Run, argument: Argument, frame: Frame, progress: Progress) -> Floats:
    """The number of points in each cell; or failing those, the length of lines."""
    points: list[tuple[float, float]] = []
    lines: list[Floats] = []
    for feature in each_feature(run, argument, progress):
        shape = flattened(feature.geometry())
        points += [(at.x(), at.y()) for at in map(QgsGeometry.asPoint, parts_of_type(shape, POINT))]
        lines += [line_from_wkb(bytes(line.asWkb())) for line in parts_of_type(shape, LINE)]
    if points:
        return points_in_cells(_on_grid(run, argument, np.array(points), frame), frame.grid)
    if not lines:
        message = tr("{layer} has no points, lines or polygons.")
        raise QgsProcessingException(message.format(layer=argument.label))
    vertices = _on_grid(run, argument, np.concatenate(lines), frame)
    goes_on = np.ones(len(vertices), dtype=bool)
    goes_on[np.cumsum([len(line) for line in lines]) - 1] = False
    tails = np.flatnonzero(goes_on)
    segments = np.stack([vertices[tails], vertices[tails + 1]], axis=1)
    metres = np.hypot(*(segments[:, 1] - segments[:, 0]).T) * frame.metres_per_unit
    return length_in_cells(segments[metres < _LONGEST_SEGMENT_METRES], frame.grid, progress)


def _on_grid(run: Run, argument: Argument, points: Floats, frame: Frame) -> Floats:
    """(n, 2) points in the grid's CRS, with NaN for those that have no place there."""
    own = argument.source().crs
    finite = points[np.isfinite(points).all(axis=1)]
    if not len(finite):
        raise no_overlap(argument.label)
    box = QgsRectangle(*finite.min(axis=0), *finite.max(axis=0))
    check_crs(run, argument.label, own, box, is_main=False)
    crs = own if own.isValid() else frame.input_crs
    # A local CRS has no place for far points, and is slow to say so.
    window = Reprojection(frame.crs, crs, run.context).box(QgsRectangle(*frame.grid.bounds()))
    is_near = np.isfinite(points).all(axis=1)
    if window is not None and crs.isGeographic():
        east_of_centre = (points[:, 0] - window.center().x() + 180) % 360 - 180
        is_near &= np.abs(east_of_centre) < window.width() + _FAR_DEGREES
        is_near &= np.abs(points[:, 1] - window.center().y()) < window.height() + _FAR_DEGREES
    moved = np.full(points.shape, np.nan)
    reproject = Reprojection(crs, frame.crs, run.context, via=frame.input_crs)
    moved[is_near] = reproject.points(points[is_near])
    if frame.crs.isGeographic():
        moved[:, 0] = frame.grid.west + (moved[:, 0] - frame.grid.west) % 360
    return moved

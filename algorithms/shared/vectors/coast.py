"""A layer of coasts, as the cells beside which density falls to zero."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException, QgsRectangle

from ....core import Grid, Zones
from ....core.gridding import OUTSIDE, label_cells
from ....core.support import Mask, Progress, ndimage
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.antimeridian import in_turn, meets, the_short_way
from ..spatial.frame import Frame
from ..spatial.geometry import LINE, POLYGON, as_zones, flattened, parts_of_type, valid_polygon
from ..spatial.reprojection import Reprojection
from ..support.text import tr
from .layers import check_crs, each_feature, extent_of

# An edge cell's centre lies within one cell of the true edge; the rest allows for another source.
_REACH_IN_CELLS = 1.4
_VERTICES_AT_A_TIME = 200


def read_coast(run: Run, coast: Argument, frame: Frame, zones: Zones) -> Mask | None:
    """The cells near the coast, or None if it is not set."""
    if not coast.is_set:
        return None
    title, grid, progress = coast.label, frame.grid, run.progress()
    lines, polygons = _read_shapes(run, coast, frame, progress)
    inside = label_cells(zones, grid).zones != OUTSIDE
    covered = _cells_in(polygons, grid)
    if covered[inside].sum() > inside.sum() / 2:
        message = tr("{layer} covers the zones, so it is taken as land, with its outline as coast.")
        run.notices.assume("coast-layer-is-land", message.format(layer=title))
        covered[:] = False
        # Borders between land polygons are no coast.
        polygons = [QgsGeometry.unaryUnion(polygons)]
    lines += [QgsGeometry(polygon.constGet().boundary()) for polygon in polygons]
    coastal = covered | _cells_near(lines, grid, progress)

    edge = inside & ~ndimage.binary_erosion(inside)
    if edge.any() and not coastal[edge].any():
        message = tr(
            "{layer} does not overlap or touch the outer edge of the zones. Check that both have "
            "the right CRS."
        )
        raise QgsProcessingException(message.format(layer=title))
    share = coastal[edge].sum() / max(edge.sum(), 1)
    message = tr("Density falls to zero along {share:.0%} of the edge.")
    run.notices.inform("coast-share", message.format(share=share))
    return coastal


def _read_shapes(
    run: Run, coast: Argument, frame: Frame, progress: Progress
) -> tuple[list[QgsGeometry], list[QgsGeometry]]:
    """The lines and the polygons that come near the grid, in its CRS."""
    source, title = coast.source(), coast.label
    shapes = [flattened(feature.geometry()) for feature in each_feature(run, coast, progress)]
    shapes = [shape for shape in shapes if not (shape.isNull() or shape.isEmpty())]
    if shapes:
        check_crs(run, title, source.crs, extent_of(shapes), is_main=False)
    crs = source.crs if source.crs.isValid() else frame.input_crs
    window = QgsRectangle(*frame.grid.bounds()).buffered(5 * frame.grid.cell_size)
    # A world's coastline cannot be projected whole into a local CRS, so it is cut first.
    own_window = Reprojection(frame.crs, crs, run.context).box(window)
    reproject = Reprojection(crs, frame.crs, run.context, via=frame.input_crs)
    lines: list[QgsGeometry] = []
    polygons: list[QgsGeometry] = []
    for shape in shapes:
        progress()
        if crs.isGeographic():
            shape = the_short_way(shape) or shape
        if own_window is not None and not meets(own_window, shape.boundingBox(), crs):
            continue
        for whole in [*parts_of_type(shape, LINE), valid_polygon(shape)[0] or QgsGeometry()]:
            if own_window and crs.isGeographic() and not whole.isEmpty():
                whole = in_turn(whole, own_window.center().x() - 180)
            part = whole.intersection(QgsGeometry.fromRect(own_window)) if own_window else whole
            moved = None if part.isEmpty() else reproject(part)
            if moved is not None:
                lines += parts_of_type(moved, LINE)
                polygons += parts_of_type(moved.makeValid(), POLYGON)
    return lines, polygons


def _cells_near(lines: list[QgsGeometry], grid: Grid, progress: Progress) -> Mask:
    buffers = []
    for line in lines:
        for part in parts_of_type(line.simplify(grid.cell_size / 20), LINE):
            # Buffering a long, winding line in one go is slow and cannot be cancelled.
            points = part.asPolyline()
            for start in range(0, len(points) - 1, _VERTICES_AT_A_TIME):
                progress()
                stretch = QgsGeometry.fromPolylineXY(
                    points[start : start + _VERTICES_AT_A_TIME + 1]
                )
                buffers.append(stretch.buffer(_REACH_IN_CELLS * grid.cell_size, 4))
    return _cells_in(buffers, grid)


def _cells_in(polygons: list[QgsGeometry], grid: Grid) -> Mask:
    polygons = [polygon for polygon in polygons if polygon.area() > 0]
    if not polygons:
        return np.zeros(grid.shape, dtype=bool)
    return label_cells(as_zones(polygons), grid).zones != OUTSIDE

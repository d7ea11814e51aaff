"""The lines and polygons at which smoothing ends: coasts and barriers."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsRectangle

from ....core import Zones
from ....core.geometry import no_overlap
from ....core.pycnophylaxis import coastal_cells
from ....core.support import Mask, Progress
from ..framework.arguments import Argument
from ..framework.run import Run
from ..spatial.antimeridian import in_turn, meets, the_short_way
from ..spatial.frame import Frame
from ..spatial.geometry import LINE, POLYGON, as_zones, flattened, parts_of_type, valid_polygon
from ..spatial.reprojection import Reprojection
from .layers import check_crs, each_feature, extent_of

_VERTICES_AT_A_TIME = 200


def read_coast(run: Run, coast: Argument, frame: Frame, zones: Zones) -> Mask | None:
    """The cells near the coast, or None if it is not set."""
    if not coast.is_set:
        return None
    grid, progress = frame.grid, run.progress()
    lines, polygons = _read_shapes(run, coast, frame, progress)

    def shores(distance: float, dissolved: bool) -> Zones | None:
        areas = [QgsGeometry.unaryUnion(polygons)] if dissolved else polygons
        outlines = [QgsGeometry(area.constGet().boundary()) for area in areas]
        return _packed(_buffers(lines + outlines, distance, grid.cell_size / 20, progress))

    return coastal_cells(zones, grid, _packed(polygons), shores, coast.label, run.notices)


def read_barriers(run: Run, barriers: Argument, frame: Frame) -> list[bytes] | None:
    """The well-known binary of those near the grid, in its CRS; or None if they are not set."""
    if not barriers.is_set:
        return None
    lines, polygons = _read_shapes(run, barriers, frame, run.progress())
    if not lines and not polygons:
        raise no_overlap(barriers.label)
    return [bytes(shape.asWkb()) for shape in lines + polygons]


def _read_shapes(
    run: Run, layer: Argument, frame: Frame, progress: Progress
) -> tuple[list[QgsGeometry], list[QgsGeometry]]:
    """The lines and the polygons that come near the grid, in its CRS."""
    source, title = layer.source(), layer.label
    shapes = [flattened(feature.geometry()) for feature in each_feature(run, layer, progress)]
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


def _buffers(
    lines: list[QgsGeometry], distance: float, tolerance: float, progress: Progress
) -> list[QgsGeometry]:
    buffers = []
    for line in lines:
        for part in parts_of_type(line.simplify(tolerance), LINE):
            # Buffering a long, winding line in one go is slow and cannot be cancelled.
            points = part.asPolyline()
            for start in range(0, len(points) - 1, _VERTICES_AT_A_TIME):
                progress()
                stretch = QgsGeometry.fromPolylineXY(
                    points[start : start + _VERTICES_AT_A_TIME + 1]
                )
                buffers.append(stretch.buffer(distance, 4))
    return buffers


def _packed(polygons: list[QgsGeometry]) -> Zones | None:
    polygons = [polygon for polygon in polygons if polygon.area() > 0]
    return as_zones(polygons) if polygons else None

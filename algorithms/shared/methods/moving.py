"""Sources and targets as the core moves counts between them."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import QgsRectangle

from ....core.geometry import POLYGONS, Placed, Projection, Table, no_overlap
from ....core.support import Progress
from ..framework.features import Layer
from ..framework.run import Run
from ..spatial.antimeridian import western_limit
from ..spatial.frame import Frame
from ..spatial.reprojection import Reprojection


def source_table(run: Run, layer: Layer, frame: Frame, progress: Progress) -> Table:
    """In their own CRS. A layer that mixes two ranges of longitude is brought into one."""
    onto_grid = Reprojection(layer.crs, frame.crs, run.context)
    if not onto_grid.moves and not frame.crs.isGeographic():
        placed = {POLYGONS: Placed(frame.zones, layer.placed())}
        return Table(len(layer.features), layer.title, layer.describe, {}, placed)
    table = layer.table(layer.geometries, progress)
    extent = QgsRectangle(*table.zones.bounds())
    if frame.input_crs.isGeographic() and extent.width() > 360:
        table = layer.table(layer.near(extent, frame.input_crs, frame.input_crs, run), progress)
    move = partial(onto_grid.zones, progress=progress)
    back = Reprojection(frame.crs, layer.crs, run.context, western_limit(extent))
    move_back = partial(back.zones, progress=progress)
    return replace(table, projection=Projection(frame.zones, move, move_back))


def table_beside(run: Run, layer: Layer, sources: Table, frame: Frame, progress: Progress) -> Table:
    """A second layer in the sources' CRS."""
    around, crs = QgsRectangle(*sources.zones.bounds()), frame.input_crs
    table = layer.table(layer.near(around, crs, crs, run), progress)
    if not table.by_kind:
        raise no_overlap(layer.title)
    return table

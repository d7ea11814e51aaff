"""Sources and targets as the core takes them for areal interpolation."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsRectangle

from ....core.geometry import Table, no_overlap
from ....core.support import Progress
from ..framework.features import Layer
from ..framework.run import Run
from ..spatial.antimeridian import western_limit
from ..spatial.frame import Projected
from ..spatial.reprojection import Reprojection


def source_table(run: Run, layer: Layer, projected: Projected, progress: Progress) -> Table:
    """In their own CRS. A layer that mixes two ranges of longitude is brought into one."""
    onto_grid = Reprojection(layer.crs, projected.crs, run.context)
    if not onto_grid.moves and not projected.crs.isGeographic():
        rows, length = layer.placed(), len(layer.features)
        return Table.of_polygons(projected.zones, rows, length, layer.title, layer.describe)
    table = layer.table(layer.geometries, progress)
    extent = QgsRectangle(*table.zones.bounds())
    if projected.input_crs.isGeographic() and extent.width() > 360:
        table = layer.table(
            layer.near(extent, projected.input_crs, projected.input_crs, run), progress
        )
    move = partial(onto_grid.zones, progress=progress)
    back = Reprojection(projected.crs, layer.crs, run.context, western_limit(extent))
    move_back = partial(back.zones, progress=progress)
    return table.projected(projected.zones, move, move_back)


def table_beside(
    run: Run,
    layer: Layer,
    sources: Table,
    projected: Projected,
    progress: Progress,
    on_map: bool = False,
) -> Table:
    """A second layer in the sources' own CRS; or `on_map`, in the one to work in."""
    zones, crs = (
        (projected.zones, projected.crs) if on_map else (sources.zones, projected.input_crs)
    )
    around = QgsRectangle(*zones.bounds())
    table = layer.table(layer.near(around, crs, projected.input_crs, run), progress)
    if not table.by_kind:
        raise no_overlap(layer.title)
    return table

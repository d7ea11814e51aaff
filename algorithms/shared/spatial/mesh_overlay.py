"""Cutting sources by a grid of many small cells, which the core does several times faster."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry

from ....core import Grid, Zones
from ....core.geometry import cut_by_mesh, is_mesh, joined
from ....core.support import Progress, divide, sum_by
from ....core.uses import Overlay
from .geometry import as_zones
from .overlay import NOISE, Cutting, cut, overlapping_shapes
from .reprojection import Reprojection

# Fewer take GEOS no time.
_FEWEST_CELLS = 1000
# If the first of them are no mesh, the rest need not be unpacked.
_PROBED_CELLS = 50


def cut_by_cells(
    sources: Sequence[QgsGeometry],
    zones: Zones,
    targets: Sequence[QgsGeometry | None],
    onto_grid: Reprojection,
    grid: Grid,
    progress: Progress,
) -> Cutting | None:
    """As `cut`, but with no geometries; or None if this way does not apply.

    `zones` are the sources on the grid.
    """
    rows = np.flatnonzero([shape is not None for shape in targets])
    if onto_grid.moves or len(rows) < _FEWEST_CELLS:
        return None
    if not is_mesh(as_zones([targets[row] for row in rows[:_PROBED_CELLS]])):
        return None
    cells = as_zones([shape for shape in targets if shape is not None])
    if not is_mesh(cells) or overlapping_shapes(sources, progress.part(0.1, 0.3)):
        return None
    pieces, source, cell = cut_by_mesh(zones, cells, NOISE, progress.part(0.3, 0.7))
    if pieces is None:
        return None
    target, sizes = rows[cell], (len(sources), len(targets))
    overlay = Overlay(pieces, source, target, target >= 0, *sizes, grid)
    covered = np.zeros(len(targets))
    covered[rows] = divide(sum_by(cell, overlay.areas, len(cells)), cells.areas())
    covered[covered > 1 - NOISE] = 1.0

    # A source that the cells do not cover exactly once needs true polygons.
    is_untiled = np.abs(overlay.source_sums(overlay.areas) / zones.areas() - 1) > NOISE
    is_untiled[overlay.doubly_tiled_sources()] = True
    if is_untiled.any():
        untiled, kept = np.flatnonzero(is_untiled), np.flatnonzero(~is_untiled[source])
        touched = set(target[is_untiled[source]].tolist())
        their_targets = [shape if row in touched else None for row, shape in enumerate(targets)]
        theirs = [sources[number] for number in untiled]
        rest = cut(theirs, their_targets, onto_grid, grid, progress.part(0.7, 1.0)).overlay
        overlay = Overlay(
            joined(pieces.select(kept), rest.pieces) if len(kept) else rest.pieces,
            np.append(source[kept], untiled[rest.sources]),
            np.append(target[kept], rest.targets),
            np.append(np.ones(len(kept), dtype=bool), rest.tiles),
            *sizes,
            grid,
        )
    return Cutting(overlay, [], covered, np.zeros(0, dtype=np.int64))

"""The cells along a coast, beside which density falls to zero."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..geometry import Zones
from ..gridding import OUTSIDE, Grid, label_cells
from ..support import InputError, Mask, Notices, Wording, ndimage

# An edge cell's centre lies within one cell of the true edge; the rest allows for another source.
_REACH_IN_CELLS = 1.4


def coastal_cells(
    zones: Zones,
    grid: Grid,
    polygons: Zones | None,
    shores: Callable[[float, bool], Zones | None],
    title: str,
    notices: Notices,
) -> Mask:
    """The cells in the sea or near its shore, from a layer of coastlines, seas or land.

    polygons: those of the layer. They are taken as land if they cover most of the zones.
    shores: gives the ground within a distance of the layer's lines and outlines. Its second
        argument says whether to dissolve the polygons first.
    """
    inside, covered = _cells_in(zones, grid), _cells_in(polygons, grid)
    is_land = bool(covered[inside].sum() > inside.sum() / 2)
    if is_land:
        message = Wording(
            "{layer} covers most of the zones, so its polygons were read as land, and their "
            "outline as the coast.",
            layer=title,
        )
        notices.assume("coast-layer-is-land", message)
    # The borders between land polygons are not coast, so those polygons are dissolved.
    near_shore = _cells_in(shores(_REACH_IN_CELLS * grid.cell_size, is_land), grid)
    coastal = near_shore if is_land else near_shore | covered

    edge = inside & ~ndimage.binary_erosion(inside)
    if edge.any() and not coastal[edge].any():
        raise InputError(
            Wording(
                "{layer} does not overlap or touch the outer edge of the zones. Check that both "
                "have the right CRS.",
                layer=title,
            )
        )
    share = coastal[edge].sum() / max(edge.sum(), 1)
    message = Wording("Density falls to zero along {share:.0%} of the edge.", share=share)
    notices.inform("coast-share", message)
    return coastal


def _cells_in(polygons: Zones | None, grid: Grid) -> Mask:
    if polygons is None:
        return np.zeros(grid.shape, dtype=bool)
    return label_cells(polygons, grid).zones != OUTSIDE

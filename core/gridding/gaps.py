"""Hairline gaps and slivers between zones, which are faults of drawing and no coast.

One that catches a line of cell centres would wall its sides off. Its cells go to the nearer side.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..geometry import Zones, shared_borders
from ..support import Floats, Integers, Mask, ndimage, pair_keys
from .grid import Grid
from .labels import OUTSIDE, row_crossings

# A gap is a hairline if it is thin against both a cell and the zones on its two sides. The second
# keeps the real channels that a coarse grid is too blunt for.
_CELL_SHARE = 0.25
_ZONE_SHARE = 0.01
# It is more likely an inlet within one zone, or if it opens onto water between two zones whose
# border is drawn true elsewhere.
_INLET_ZONE_SHARE = 0.001
# In cells: how near that water must be, and the rounding of a position.
_INLET_CELLS = 8
_ROUNDING = 1e-9
HAIRLINE_REACH = _INLET_CELLS + 2
"""A cell's label depends on the map within this many cells."""


def close_hairlines(
    labels: Integers, zones: Zones, grid: Grid, usual_width: float | None = None
) -> None:
    """Relabel, in place, the cells whose centres lie in a hairline with land on both sides.

    For some of a map's zones, give the `usual_width` of them all.
    """
    areas = zones.areas()
    usual_width = usual_width or math.sqrt(np.median(areas))
    widest = _CELL_SHARE * grid.cell_size
    width = min(widest, _ZONE_SHARE * usual_width)
    # A long, thin polygon is twice as wide as its area over its perimeter.
    is_sliver = 2 * areas < width * zones.perimeters()
    solid = np.flatnonzero(~is_sliver)
    if not len(solid) or not (is_sliver.any() or (labels == OUTSIDE).any()):
        return
    land = zones.select(solid) if is_sliver.any() else zones
    # OUTSIDE is -1, and so picks the last of these.
    is_open = np.append(is_sliver, True)
    on_slivers = np.flatnonzero(np.isin(labels, np.flatnonzero(is_sliver)))
    sliver_labels = labels.ravel()[on_slivers]
    in_gap = np.zeros(grid.shape, dtype=bool)
    found = [_Gaps.along_lines(land, grid, widest, turned) for turned in (False, True)]
    water = is_open[labels]
    for gaps in found:
        water[gaps.rows, gaps.columns] = False
    for gaps in found:
        gaps = gaps.where(is_open[labels[gaps.rows, gaps.columns]])
        gaps = gaps.where(_are_hairlines(gaps, land, water, usual_width))
        labels[gaps.rows, gaps.columns] = solid[gaps.nearer]
        in_gap[gaps.rows, gaps.columns] = True
    if in_gap.any():
        _close_crossroads(labels, is_open[labels], in_gap)
    # A sliver that has lost some cells gives up the rest, or its whole count would crowd into them.
    kept = labels.ravel()[on_slivers] == sliver_labels
    labels.ravel()[on_slivers[kept & np.isin(sliver_labels, sliver_labels[~kept])]] = OUTSIDE


@dataclass(frozen=True)
class _Gaps:
    """Cells whose centre lies between two outlines: their zones, and how far apart they are."""

    rows: Integers
    columns: Integers
    nearer: Integers
    farther: Integers
    widths: Floats

    @classmethod
    def along_lines(cls, zones: Zones, grid: Grid, widest: float, turned: bool) -> _Gaps:
        """Measured along the rows; or if `turned`, along the columns."""
        if turned:
            # Mirrored in the diagonal from the north-west corner, so that columns become rows.
            zones = replace(zones, vertices=-zones.vertices[:, ::-1])
            grid = Grid(-grid.north, -grid.west, grid.cell_size, grid.columns, grid.rows)
        zone, row, x = row_crossings(zones, grid)
        column = np.floor(x).astype(np.int64)
        offset = (x - column - 0.5) * grid.cell_size
        near = np.flatnonzero((np.abs(offset) <= widest) & (column >= 0) & (column < grid.columns))
        cell = row * grid.columns + column
        order = near[np.lexsort((offset[near], cell[near]))]
        west, east = order[:-1], order[1:]
        widths = offset[east] - offset[west]
        around_centre = (cell[west] == cell[east]) & (offset[west] <= 0) & (offset[east] > 0)
        # A centre in the very middle, but for rounding, goes east, as it does on a shared border.
        goes_east = offset[east] + offset[west] <= _ROUNDING * grid.cell_size
        nearer = zone[np.where(goes_east, east, west)]
        farther = zone[np.where(goes_east, west, east)]
        rows, columns = (column[west], row[west]) if turned else (row[west], column[west])
        return cls(rows, columns, nearer, farther, widths).where(around_centre & (widths <= widest))

    def where(self, chosen: Mask) -> _Gaps:
        return _Gaps(*(values[chosen] for values in vars(self).values()))


def _are_hairlines(gaps: _Gaps, land: Zones, water: Mask, usual_width: float) -> Mask:
    """`water` marks the cells that lie in no zone and in no thin gap."""
    sizes = np.sqrt(land.areas())
    # A small zone's own width would be too strict a measure for the gap beside it.
    beside = np.maximum(np.minimum(sizes[gaps.nearer], sizes[gaps.farther]), usual_width)
    is_thin = gaps.widths <= _ZONE_SHARE * beside
    is_wide = is_thin & (gaps.widths > _INLET_ZONE_SHARE * beside)
    if not is_wide.any():
        return is_thin
    by_water = ndimage.maximum_filter(water, size=2 * _INLET_CELLS + 1)[gaps.rows, gaps.columns]
    opens = by_water & _are_joined(land, gaps.nearer, gaps.farther)
    return is_thin & ~(is_wide & (opens | (gaps.nearer == gaps.farther)))


def _are_joined(zones: Zones, first: Integers, second: Integers) -> Mask:
    """Whether each pair is one zone, or two that share some of their outline exactly."""
    involved, numbers = np.unique(np.append(first, second), return_inverse=True)
    pairs = np.sort(numbers.reshape(2, -1), axis=0)
    neighbours = np.sort(shared_borders(zones.select(involved), tolerance=0)[0], axis=1)
    keys = pair_keys(pairs[0], pairs[1], len(involved))
    return (first == second) | np.isin(
        keys, pair_keys(neighbours[:, 0], neighbours[:, 1], len(involved))
    )


def _close_crossroads(labels: Integers, is_open: Mask, in_gap: Mask) -> None:
    """Where two gaps meet on a centre, a row or a column finds land on one side at most."""
    sides = np.array([[0, 1, 0], [1, 0, 1], [0, 1, 0]], dtype=np.uint8)
    open_sides = ndimage.convolve(is_open.view(np.uint8), sides, mode="constant", cval=1)
    around = np.ones((3, 3), dtype=np.uint8)
    gap_sides = ndimage.convolve(in_gap.view(np.uint8), around, mode="constant")
    row, column = np.nonzero(is_open & (open_sides == 0) & (gap_sides >= 3))
    labels[row, column] = labels[row, column + 1]

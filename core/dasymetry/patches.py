"""The grids that weights are learned on and the smooth field is solved on.

The first covers the map. A town whose zones are too small for it gets a finer one of its own, so
that it fares as it would alone. Their cells follow the number of zones, and not the map's extent.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..geometry import Zones, meet
from ..gridding import USUAL_CELLS, Allocation, Grid, coarsened, cover, filled_from_nearest
from ..support import Floats, Integers, Mask, ndimage, run_starts
from .cell_data import CellData

# The first grid has about this many cells on land at most, and this many in all.
_CELLS_ON_LAND, _CELLS_IN_ALL = 1_600_000, 16_000_000
# Towns share this many cells by their numbers of zones, but a zone gets from 32 to 20,000.
_CELLS_IN_TOWNS, _FEWEST_IN_ZONE, _MOST_IN_ZONE = 2_000_000, 32, 20_000
# A zone is small if its box has under a quarter of that share, and under this many cells.
_SMALL_BOX = 256
# A town is this many small zones together, half of them with fewer cells than can show a slope.
_FEWEST_ZONES, _TOO_FEW_CELLS = 6, 32
# Or it is any small zones with this share of a usual zone's box, if there are few such towns.
_ENCLAVE, _MOST_ENCLAVES = 0.1, 30
# A neighbour that reaches further than this many of the first grid's cells is left out.
_MARGIN_CELLS = 10


@dataclass(eq=False)
class Patch:
    """Cells on whose grid the `zones` lie wholly. It speaks for those that are its `own`.

    Of those, the ones that are `studied` are learned from.
    """

    cell_data: CellData
    zones: Zones
    no_data: Zones | None
    is_own: Mask
    is_studied: Mask
    field: Floats | None = None
    """Once it is solved, the smooth factor on the labelled cells, and NaN elsewhere."""

    @property
    def own(self) -> Integers:
        """The zones that it speaks for, among those of the map."""
        return self.cell_data.members[self.is_own]

    def studied_land(self) -> Mask:
        """The land, without the cells of zones that are not studied here."""
        is_left_out = np.append(~self.is_studied, False)
        return (
            self.cell_data.land
            & ~is_left_out[self.cell_data.claims.labels.clip(max=len(self.zones))]
        )

    def allocation(self) -> Allocation:
        """Under the weights as they now stand."""
        is_even = self.cell_data.inputs.given is None and not self.cell_data.inputs.layers
        even = self.cell_data.claims.allocation(self.zones, self.cell_data.grid)
        return even.weighted(None if is_even else self.cell_data.weights())

    @cached_property
    def whole_field(self) -> Floats:
        """The field carried on into every cell."""
        field = np.asarray(self.field)
        return filled_from_nearest(field, np.isnan(field))


class Town(NamedTuple):
    """Its `own` zones; those with their neighbours, so that no step shows; and a grid for all."""

    own: Integers
    members: Integers
    grid: Grid


def first_grid(zones: Zones, fine: Grid, enough: float) -> Grid:
    """Whole blocks of this grid's cells: as large as is `enough` for the zones, or to solve on."""
    on_land = min(zones.areas().sum() / fine.cell_size**2, fine.size)
    excess = max(on_land / _CELLS_ON_LAND, fine.size / _CELLS_IN_ALL)
    return coarsened(fine, max(math.ceil(math.sqrt(excess)), int(enough / fine.cell_size)))


def towns_on(grid: Grid, zones: Zones, boxes: Floats, unit: float) -> Iterator[Town]:
    """The largest first. Their cells are whole numbers of `unit`, from the grid's corner."""
    in_zone = np.clip(_CELLS_IN_TOWNS / len(zones), _FEWEST_IN_ZONE, _MOST_IN_ZONE)
    cells = (boxes[:, 2:] - boxes[:, :2]).prod(axis=1) / grid.cell_size**2
    small = np.flatnonzero(cells < min(in_zone / 4, _SMALL_BOX))
    if not len(small) or 2 * unit > grid.cell_size:
        return
    usual = np.median(cells)
    for number, cluster in enumerate(_clusters(zones, small, grid)):
        typical = np.median(cells[cluster])
        is_town = len(cluster) >= _FEWEST_ZONES and typical < _TOO_FEW_CELLS
        if not (is_town or (number < _MOST_ENCLAVES and typical < _ENCLAVE * usual)):
            continue
        low, high = boxes[cluster, :2].min(axis=0), boxes[cluster, 2:].max(axis=0)
        own = np.flatnonzero(_within(boxes, low, high))
        wanted = math.sqrt((high - low).prod() / min(in_zone * len(own), USUAL_CELLS))
        size = unit * max(math.ceil(wanted / unit), 1)
        if 2 * size <= grid.cell_size:
            margin = min(_MARGIN_CELLS * grid.cell_size, (high - low).max() / 2)
            is_near = meet(boxes, (*low, *high)) & _within(boxes, low - margin, high + margin)
            members, origin = np.flatnonzero(is_near), (grid.west, grid.north)
            yield Town(own, members, Grid.covering(zones.select(members), size, origin))


def _within(boxes: Floats, low: Floats, high: Floats) -> Mask:
    return ((boxes[:, :2] >= low) & (boxes[:, 2:] <= high)).all(axis=1)


def _clusters(zones: Zones, chosen: Integers, grid: Grid) -> list[Integers]:
    """The chosen zones in groups whose cells touch, the largest first."""
    coverage = cover(zones.select(chosen), grid)
    is_covered = np.zeros(grid.size, dtype=bool)
    is_covered[coverage.cells()[1]] = True
    numbers = ndimage.label(is_covered.reshape(grid.shape), np.ones((3, 3)))[0].ravel()
    firsts = run_starts(coverage.zones)
    cluster = numbers[coverage.starts[firsts]]
    order = np.argsort(cluster, kind="stable")
    groups = np.split(chosen[coverage.zones[firsts]][order], run_starts(cluster[order])[1:])
    return sorted(groups, key=len, reverse=True)

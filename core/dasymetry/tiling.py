"""An estimate on the cells of a grid of any size, a tile at a time.

One pass sums weights times field over each zone. The next scales each zone to its count.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

import numpy as np

from ..geometry import Describe, describe_zones
from ..gridding import (
    OUTSIDE,
    TILE_SIDE,
    Cells,
    Grid,
    Window,
    are_hidden,
    largest_error,
    same_cells,
    tiles_of,
    warn_of_overlaps,
    warn_of_small_zones,
)
from ..support import (
    Floats,
    Integers,
    Mask,
    Notice,
    Notices,
    Progress,
    Wording,
    divide,
    in_turn,
    run_starts,
    sum_by,
)
from .cell_data import CellData, LayersOnGrid
from .estimate import Estimate

Outcome = TypeVar("Outcome")

# The tiles of a grid with no more cells are kept for the second pass, at 18 bytes a cell.
_CELLS_KEPT = 16_000_000


class _Sums(NamedTuple):
    """By zone: over the cells that it wins, those that it loses, and those that it overlaps."""

    won: Floats
    weight: Floats
    field: Floats
    weighted_field: Floats
    lost: Floats
    lost_weight: Floats
    overlap: Floats
    overlap_weight: Floats


@dataclass(frozen=True, eq=False)
class _Tile:
    """Flat cells in runs from `starts`. Zones count among `members`, and one past them is none."""

    window: Window
    members: Integers
    starts: Integers
    zones: Integers
    weights: Floats
    field: Floats
    held: Mask
    in_reach: Mask
    lost: Cells
    overlapped: Cells
    overlapping_zones: Integers

    @classmethod
    def of(cls, window: Window, cell_data: CellData, field: Floats) -> _Tile:
        place, claims, count = (
            window.place_in(cell_data.grid),
            cell_data.claims,
            len(cell_data.members),
        )
        labels = claims.labels[place].ravel()
        starts = run_starts(labels)
        zones = np.where(labels[starts] == OUTSIDE, count, labels[starts].clip(max=count))
        rasters = cell_data.weights(), field, cell_data.held, cell_data.in_reach
        weights, field, held, in_reach = (each[place].ravel() for each in rasters)
        deposits = (each.inside(cell_data.grid, place) for each in (claims.lost, claims.overlapped))
        lost, overlapped = deposits
        cells = weights, field, held, in_reach, lost, overlapped
        return cls(window, cell_data.members, starts, zones, *cells, claims.overlapping_zones)

    def by_zone(self, per_cell: Floats) -> Floats:
        sums = sum_by(self.zones, np.add.reduceat(per_cell, self.starts), len(self.members) + 1)
        return sums[:-1]

    def spread(self, per_zone: Floats, otherwise: float) -> Floats:
        """From a value for every zone of the map."""
        return np.append(per_zone[self.members], otherwise)[self.zones].repeat(self._lengths)

    def sums(self) -> _Sums:
        count, weights = len(self.members), self.weights
        won = sum_by(self.zones, self._lengths, count + 1)[:-1]
        of_deposits = [
            sum_by(cells.zones, cells.weights * factor, count)
            for cells in (self.lost, self.overlapped)
            for factor in (1.0, weights[cells.indices])
        ]
        in_won = map(self.by_zone, (weights, self.field, weights * self.field))
        return _Sums(won, *in_won, *of_deposits)

    @property
    def _lengths(self) -> Integers:
        return np.diff(self.starts, append=len(self.weights))


class TiledSurface:
    """The zones' counts on a grid whose cells are the estimate's own, or whole parts of them.

    Its public attributes are as a `Surface`'s. The totals are known once `counts` has run.
    """

    converged = True
    distance = 0.0

    def __init__(self, estimate: Estimate, grid: Grid, progress: Progress) -> None:
        """This is the first pass."""
        self.grid, self._estimate = grid, estimate
        # The estimate's own grid is at hand whole, so it is one tile.
        side = max(grid.shape) if same_cells(grid, estimate.grid) else TILE_SIDE
        self._windows = tiles_of(grid, estimate.boxes, side)
        self._kept: list[_Tile] = []
        values, kept = estimate.zones.values, []
        found, is_overlapping = np.zeros((len(_Sums._fields), len(values))), values < 0
        self.land_cells, land_weight = 0, 0.0
        for tile, in_tile in self._each(lambda tile: (tile, tile.sums()), progress):
            found[:, tile.members] += in_tile
            is_overlapping[tile.members[tile.overlapping_zones]] = True
            self.land_cells += int(np.count_nonzero(tile.held))
            land_weight += float(np.sum(tile.weights, where=tile.held))
            if grid.size <= _CELLS_KEPT or len(self._windows) == 1:
                kept.append(tile)
        self._kept, self._mean_weight = kept, land_weight / max(self.land_cells, 1) or 1.0

        sums = _Sums(*found)
        self._is_small = sums.won + sums.lost == 0
        self._is_hidden = are_hidden(sums.won, sums.lost)
        deposited = sums.lost_weight * self._is_hidden + sums.overlap_weight * self._is_small
        self._is_even = is_even = sums.weight + deposited == 0
        evenly = sums.lost * self._is_hidden + sums.overlap * self._is_small
        won = np.where(is_even, sums.won, sums.weight)
        self._per_weight = divide(values, won + np.where(is_even, evenly, deposited))
        in_field = np.where(is_even, sums.field, sums.weighted_field)
        self._per_field = divide(self._per_weight * won, in_field)
        self.small_zones, self.unweighted_zones = map(np.flatnonzero, (self._is_small, is_even))
        self.overlapping_zones = np.flatnonzero(is_overlapping)
        self.zone_totals, self.total = np.full(len(values), np.nan), np.nan

    @property
    def max_zone_error(self) -> float:
        """The largest relative difference between `zone_totals` and the input."""
        return largest_error(self.zone_totals, self._estimate.zones.values)

    def zone_notices(self) -> list[Notice]:
        """Which zones needed special care."""
        notices, values = Notices(), self._estimate.zones.values
        warn_of_small_zones(notices, self.small_zones, values)
        warn_of_overlaps(notices, self.overlapping_zones)
        warn_of_uninhabitable_zones(
            notices, self.unweighted_zones[values[self.unweighted_zones] != 0]
        )
        return list(notices)

    def counts(self, progress: Progress) -> Iterator[tuple[Window, Floats]]:
        """Each tile that zones come near, with its cells' counts; NaN outside the zones."""
        self.zone_totals, self.total = np.zeros(len(self.zone_totals)), 0.0
        for tile, counts, by_zone, total in self._each(self._filled, progress):
            self.zone_totals[tile.members] += by_zone
            self.total += total
            yield tile.window, counts.reshape(tile.window.shape)

    def weights(self, progress: Progress) -> Iterator[tuple[Window, Floats]]:
        """As `counts`, with weights that have a mean of 1 and reach a cell beyond the zones."""

        def scaled(tile: _Tile) -> tuple[Window, Floats]:
            weights = np.where(tile.in_reach, tile.weights / self._mean_weight, np.nan)
            return tile.window, weights.reshape(tile.window.shape)

        return self._each(scaled, progress)

    def _filled(self, tile: _Tile) -> tuple[_Tile, Floats, Floats, float]:
        is_even, weights = self._is_even[tile.members], tile.weights
        if is_even.any():
            weights = np.where(tile.spread(self._is_even, False), 1.0, weights)
        counts = weights * tile.field * tile.spread(self._per_field, np.nan)
        by_zone = tile.by_zone(counts)
        for cells, takes in (tile.lost, self._is_hidden), (tile.overlapped, self._is_small):
            cells = cells.where(takes[tile.members[cells.zones]])
            amounts = cells.weights * self._per_weight[tile.members[cells.zones]]
            amounts *= np.where(is_even[cells.zones], 1.0, tile.weights[cells.indices])
            counts[cells.indices] = np.nan_to_num(counts[cells.indices])
            np.add.at(counts, cells.indices, amounts)
            by_zone += sum_by(cells.zones, amounts, len(by_zone))
        return tile, counts, by_zone, float(np.nansum(counts))

    def _each(self, work: Callable[[_Tile], Outcome], progress: Progress) -> Iterator[Outcome]:
        """Layers are read on this thread, and the rest is shared among the cores."""
        estimate, first = self._estimate, self._estimate.patches[0]
        if not self._kept and same_cells(self.grid, estimate.grid):
            field = np.nan_to_num(np.asarray(first.field))
            self._kept = [_Tile.of(self._windows[0], first.cell_data, field)]
        if self._kept:
            return in_turn(work, (tile for _, tile in progress.through(self._kept)))
        fields = [patch.whole_field for patch in estimate.patches]

        def made(read: tuple[Window, LayersOnGrid]) -> Outcome:
            cell_data = estimate.cell_data(*read)
            return work(_Tile.of(read[0], cell_data, estimate.blended(cell_data, fields)))

        windows = (window for _, window in progress.through(self._windows))
        return in_turn(
            made, ((each, estimate.read_inputs(estimate.with_margin(each))) for each in windows)
        )


def warn_of_uninhabitable_zones(
    notices: Notices, zones: Integers, describe: Describe = describe_zones
) -> None:
    """Name the zones whose count has nowhere to go, if there are any."""
    if len(zones):
        message = Wording(
            "Some zones have a count, but contain only water, uninhabited areas or weights of 0. "
            "To preserve their totals, they are given uniform weights: {features}.",
            features=describe(zones),
        )
        notices.warn("zones-without-habitable-land", message, features=zones)

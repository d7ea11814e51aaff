"""How each zone's count is tied to the cells of a grid, so that none is lost."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geometry import Zones, joined
from ..support import (
    Floats,
    InputError,
    Integers,
    Mask,
    divide,
    ndimage,
    pair_keys,
    run_starts,
    sum_by,
)
from .coverage import cover
from .gaps import close_hairlines
from .grid import Grid
from .labels import OUTSIDE, label_cells
from .tiles import Place

# In cells. A vertex on the grid's edge can be this far beyond it through rounding alone.
_EDGE_SLACK = 1e-6


@dataclass(frozen=True)
class Cells:
    """Flat grid cells, each with the zone that puts people there and the cell's weight for it."""

    indices: Integers
    zones: Integers
    weights: Floats

    def where(self, chosen: Mask | Integers) -> Cells:
        """Only these."""
        return Cells(self.indices[chosen], self.zones[chosen], self.weights[chosen])

    def inside(self, grid: Grid, place: Place) -> Cells:
        """Those in these rows and columns of their grid, numbered as the cells of that block."""
        (rows, columns), (row, column) = place, np.divmod(self.indices, grid.columns)
        is_inside = (row >= rows.start) & (row < rows.stop)
        is_inside &= (column >= columns.start) & (column < columns.stop)
        indices = pair_keys(row - rows.start, column - columns.start, columns.stop - columns.start)
        return replace(self, indices=indices).where(is_inside)

    def followed_by(self, others: Cells) -> Cells:
        """These, and then the others."""
        return Cells(*map(np.append, vars(self).values(), vars(others).values()))


@dataclass(frozen=True)
class Allocation:
    """The cells of every zone. Only the geometry matters, so it serves any values.

    `labelled` holds each labelled cell once, sorted into pieces: a piece is the part of a zone in
    one connected land mass. `deposits` holds the cells where a zone that is too small or mostly
    hidden leaves its count unsmoothed, on top of whatever is there. `blank` is the flat cells of
    land with no data. They are labelled cells too, in pieces of their own with no weight, so that
    they join the land masses around them and get nothing. `cuts` is (2, rows, columns): whether a
    barrier separates each cell from its western neighbour, and from its northern one.
    """

    grid: Grid
    land: Zones
    labelled: Cells
    piece_starts: Integers
    piece_masses: Integers
    deposits: Cells
    small_zones: Integers
    overlapping_zones: Integers
    unweighted_zones: Integers
    blank: Integers
    cuts: Mask | None = None

    def weighted(self, weights: Floats | None) -> Allocation:
        """An even allocation under a raster of weights. A zone that has none stays even."""
        if weights is None:
            return self
        given = self.labelled, self.deposits, weights, self.grid, len(self.land)
        labelled, deposits, unweighted = _weigh(*given)
        return replace(
            self, labelled=labelled, deposits=deposits, unweighted_zones=np.flatnonzero(unweighted)
        )

    def divided(self, cuts: Mask, land_masses: Integers) -> Allocation:
        """The same under barriers, which leave this raster of land masses, numbered from 0."""
        cells = self.labelled
        masses = land_masses.ravel()[cells.indices]
        old_pieces = self._per_cell(np.arange(len(self.piece_starts)))
        keys = pair_keys(old_pieces, masses, int(masses.max()) + 1)
        order = np.argsort(keys, kind="stable")
        starts = run_starts(keys[order])
        return replace(
            self,
            labelled=cells.where(order),
            piece_starts=starts,
            piece_masses=masses[order[starts]],
            cuts=cuts,
        )

    def share(self, values: Floats) -> tuple[Floats, Floats]:
        """Split each zone's value by weight, into (each piece's total, each deposit's amount)."""
        labelled, deposited = self.even_amounts(values)
        return np.add.reduceat(labelled, self.piece_starts), deposited

    def even_amounts(self, values: Floats) -> tuple[Floats, Floats]:
        """Each zone's value by weight alone, as (labelled cells' amounts, deposits' amounts)."""
        labelled, deposits = self.labelled, self.deposits
        zone_weights = sum_by(labelled.zones, labelled.weights, len(values))
        zone_weights += sum_by(deposits.zones, deposits.weights, len(values))
        per_weight = divide(values, zone_weights)
        labelled_amounts = per_weight[labelled.zones] * labelled.weights
        deposited_amounts = per_weight[deposits.zones] * deposits.weights
        return labelled_amounts, deposited_amounts

    def totals_of_means(self, means: Floats) -> Floats:
        """The value to share out for each zone, if its cells are to have this weighted mean."""
        cells = self.labelled, self.deposits
        return means * sum(sum_by(each.zones, each.weights, len(means)) for each in cells)

    def occupied(self) -> Mask:
        """The cells that some zone has."""
        occupied = np.zeros(self.grid.size, dtype=bool)
        occupied[self.labelled.indices] = True
        occupied[self.blank] = False
        occupied[self.deposits.indices] = True
        return occupied.reshape(self.grid.shape)

    def cell_masses(self) -> Integers:
        """The land mass of each labelled cell."""
        return self._per_cell(self.piece_masses)

    def _per_cell(self, per_piece: Integers) -> Integers:
        return np.repeat(per_piece, np.diff(self.piece_starts, append=len(self.labelled.indices)))

    def raster(self, labelled: Floats, deposited: Floats) -> Floats:
        """Amounts on the labelled cells plus the deposits, with NaN everywhere else."""
        raster = np.full(self.grid.size, np.nan)
        raster[self.labelled.indices] = labelled
        raster[self.blank] = np.nan
        raster[self.deposits.indices] = np.nan_to_num(raster[self.deposits.indices])
        np.add.at(raster, self.deposits.indices, deposited)
        return raster.reshape(self.grid.shape)


@dataclass(frozen=True)
class Claims:
    """What zones hold of a grid or a window.

    labels: each cell's zone; OUTSIDE; or for land with no data, a number past the zones'.
    lost: the cells that zones hold, but lose to others that overlap them.
    overlapped: the cells of the `small_zones`, which hold no centre, weighted by the overlap.
    """

    labels: Integers
    lost: Cells
    overlapped: Cells
    small_zones: Integers
    overlapping_zones: Integers

    @classmethod
    def of(
        cls,
        zones: Zones,
        grid: Grid,
        no_data: Zones | None,
        usual_width: float | None = None,
        place: Place | None = None,
    ) -> Claims:
        """`usual_width` is as for `close_hairlines`. A small zone holds none in `place`."""
        found = label_cells(zones, grid)
        labels, overlapping_zones = found.zones, found.overlapping_zones
        land = zones
        if no_data is not None and (labels != OUTSIDE).any():
            others = label_cells(no_data, grid).zones
            only_theirs = (labels == OUTSIDE) & (others != OUTSIDE)
            labels[only_theirs] = len(zones) + others[only_theirs]
            land = joined(zones, no_data)
        close_hairlines(labels, land, grid, usual_width)
        lost = Cells(found.lost_cells, found.lost_zones, np.ones(len(found.lost_cells)))
        place = place or (slice(0, grid.rows), slice(0, grid.columns))
        won = labels[place].ravel()
        held = np.append(won[run_starts(won)], lost.inside(grid, place).zones)
        small = np.setdiff1d(np.arange(len(zones)), held)
        return cls(labels, lost, _overlapped_cells(zones, small, grid), small, overlapping_zones)

    def allocation(self, zones: Zones, grid: Grid) -> Allocation:
        """With even weights. The grid must cover the zones."""
        indices, owners, piece_starts, piece_masses = _sort_into_pieces(self.labels)
        has_data = owners < len(zones)
        # With no weight, these may count as any zone's that has cells.
        owners[~has_data] = owners[has_data].max(initial=0)
        won = np.bincount(owners[has_data], minlength=len(zones))
        is_hidden = are_hidden(won, np.bincount(self.lost.zones, minlength=len(zones)))
        return Allocation(
            grid=grid,
            land=zones,
            labelled=Cells(indices, owners, has_data.astype(float)),
            piece_starts=piece_starts,
            piece_masses=piece_masses,
            deposits=self.lost.where(is_hidden[self.lost.zones]).followed_by(self.overlapped),
            small_zones=self.small_zones,
            overlapping_zones=self.overlapping_zones,
            unweighted_zones=np.zeros(0, dtype=np.int64),
            blank=indices[~has_data],
        )


def are_hidden(won: Integers, lost: Integers) -> Mask:
    """Which zones put people in the cells that they lose, too.

    Squeezing a mostly hidden zone into the few cells that it won would raise a false peak.
    """
    return lost > won


def allocate(
    zones: Zones, grid: Grid, weights: Floats | None = None, no_data: Zones | None = None
) -> Allocation:
    """Tie zones to cells. `weights` has the grid's shape; a zone with none is weighted evenly.

    `no_data` is further land, whose values are not known.
    """
    check_on_grid(zones, grid)
    return Claims.of(zones, grid, no_data).allocation(zones, grid).weighted(weights)


def allocate_labels(
    labels: Integers, land: Zones, grid: Grid, weights: Floats | None
) -> Allocation:
    """The allocation of zones that are given as a label for each cell. A NaN weight is 0."""
    indices, owners, piece_starts, piece_masses = _sort_into_pieces(labels)
    none = np.zeros(0, dtype=np.int64)
    labelled = Cells(indices, owners, np.ones(len(indices)))
    deposits = Cells(none, none, np.zeros(0))
    if weights is not None:
        labelled, deposits, _ = _weigh(labelled, deposits, weights, grid, owners.max(initial=0) + 1)
    return Allocation(
        grid=grid,
        land=land,
        labelled=labelled,
        piece_starts=piece_starts,
        piece_masses=piece_masses,
        deposits=deposits,
        small_zones=none,
        overlapping_zones=none,
        unweighted_zones=none,
        blank=none,
    )


def check_on_grid(zones: Zones, grid: Grid) -> None:
    column, row = grid.to_cells(zones.vertices)
    beyond = (column < -_EDGE_SLACK) | (column > grid.columns + _EDGE_SLACK)
    beyond |= (row < -_EDGE_SLACK) | (row > grid.rows + _EDGE_SLACK)
    if beyond.any():
        outside = np.unique(zones.vertex_zones()[beyond])
        raise InputError(f"The grid does not cover zone {outside[0]}.", outside)


def _sort_into_pieces(labels: Integers) -> tuple[Integers, Integers, Integers, Integers]:
    """Labelled flat cells and their zones, where each piece starts, and its land mass."""
    # scipy numbers the land masses from 1, and gives the sea 0.
    land_masses, mass_count = ndimage.label(labels != OUTSIDE)
    indices = np.flatnonzero(land_masses).astype(np.int32)
    owners = labels.ravel()[indices]
    keys = pair_keys(owners, land_masses.ravel()[indices], mass_count + 1)
    order = np.argsort(keys, kind="stable")
    piece_starts = run_starts(keys[order])
    indices = indices[order]
    piece_masses = land_masses.ravel()[indices[piece_starts]] - 1
    return indices, owners[order], piece_starts, piece_masses


def _overlapped_cells(zones: Zones, small: Integers, grid: Grid) -> Cells:
    """The cells that the small zones overlap, weighted by the overlap."""
    small_zones = zones.select(small)
    zone, cell, fraction = cover(small_zones, grid).cells()
    overlapped = Cells(cell, small[zone], fraction)

    # A zone thinner than the coordinates' rounding covers nothing, but it does lie somewhere.
    slivers = np.setdiff1d(np.arange(len(small)), zone)
    first_vertices = run_starts(small_zones.vertex_zones())[slivers]
    column, row = grid.to_cells(small_zones.vertices[first_vertices])
    position = row.astype(np.int64), column.astype(np.int64)
    nearest = np.asarray(np.ravel_multi_index(position, grid.shape, mode="clip"))
    return overlapped.followed_by(Cells(nearest, small[slivers], np.ones(len(slivers))))


def _weigh(
    labelled: Cells, deposits: Cells, weights: Floats, grid: Grid, zone_count: int
) -> tuple[Cells, Cells, Mask]:
    """Both sets of cells with the weights applied, and which zones have no weight at all."""
    raster = grid.checked_raster(weights, "weights")
    labelled_weights = _weights_at(labelled, raster)
    deposit_weights = _weights_at(deposits, raster)
    unweighted = np.ones(zone_count, dtype=bool)
    unweighted[labelled.zones[labelled_weights > 0]] = False
    unweighted[deposits.zones[deposit_weights > 0]] = False

    # On the scale of the real weights, so that the zone makes no pit or peak in the smooth field.
    positive = labelled_weights[labelled_weights > 0]
    even_weight = positive.mean() if len(positive) else 1.0

    def weighted(cells: Cells, cell_weights: Floats) -> Cells:
        cell_weights[unweighted[cells.zones]] = even_weight
        return Cells(cells.indices, cells.zones, cells.weights * cell_weights)

    return weighted(labelled, labelled_weights), weighted(deposits, deposit_weights), unweighted


def _weights_at(cells: Cells, raster: Floats) -> Floats:
    """The raster's weight at each of these cells, with 0 for NaN."""
    weights = raster.ravel()[cells.indices]
    weights[np.isnan(weights) | (cells.weights == 0)] = 0.0
    bad = (weights < 0) | np.isinf(weights)
    if bad.any():
        message = f"Weights must be finite and not negative, but one is {weights[bad][0]:g}."
        raise InputError(message, np.unique(cells.zones[bad]))
    return weights

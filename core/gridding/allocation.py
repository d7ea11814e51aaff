"""How each zone's count is tied to the cells of a grid, so that none is lost."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry import Zones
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
from .grid import Grid
from .labels import OUTSIDE, label_cells


@dataclass(frozen=True)
class Cells:
    """Flat grid cells, each with the zone that puts people there and the cell's weight for it."""

    indices: Integers
    zones: Integers
    weights: Floats


@dataclass(frozen=True)
class Allocation:
    """The cells of every zone. Only the geometry matters, so it serves any values.

    `labelled` holds each labelled cell once, sorted into pieces: a piece is the part of a zone in
    one connected land mass. `deposits` holds the cells where a zone that is too small or mostly
    hidden leaves its count unsmoothed, on top of whatever is there.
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

    def share(self, values: Floats) -> tuple[Floats, Floats]:
        """Split each zone's value by weight, into (each piece's total, each deposit's amount)."""
        labelled, deposited = self.even_amounts(values)
        return np.add.reduceat(labelled, self.piece_starts), deposited

    def even_amounts(self, values: Floats) -> tuple[Floats, Floats]:
        """Each zone's value by weight alone, as (labelled cells' amounts, deposits' amounts)."""
        per_weight = self._per_weight(values)
        labelled, deposits = self.labelled, self.deposits
        return per_weight[labelled.zones] * labelled.weights, per_weight[
            deposits.zones
        ] * deposits.weights

    def _per_weight(self, values: Floats) -> Floats:
        both = self.labelled, self.deposits
        return divide(values, np.add(*(sum_by(c.zones, c.weights, len(values)) for c in both)))

    def occupied(self) -> Mask:
        """The cells that some zone has."""
        occupied = np.zeros(self.grid.size, dtype=bool)
        occupied[self.labelled.indices] = occupied[self.deposits.indices] = True
        return occupied.reshape(self.grid.shape)

    def cell_masses(self) -> Integers:
        """The land mass of each labelled cell."""
        sizes = np.diff(self.piece_starts, append=len(self.labelled.indices))
        return np.repeat(self.piece_masses, sizes)

    def raster(self, labelled: Floats, deposited: Floats) -> Floats:
        """Amounts on the labelled cells plus the deposits, with NaN everywhere else."""
        raster = np.full(self.grid.size, np.nan)
        raster[self.deposits.indices] = 0.0
        raster[self.labelled.indices] = labelled
        np.add.at(raster, self.deposits.indices, deposited)
        return raster.reshape(self.grid.shape)


def allocate(zones: Zones, grid: Grid, weights: Floats | None = None) -> Allocation:
    """Tie zones to cells. `weights` has the grid's shape; a zone with none is weighted evenly."""
    _check_inside(zones, grid)
    labels = label_cells(zones, grid)
    indices, owners, piece_starts, piece_masses = _sort_into_pieces(labels.zones)
    won = np.bincount(owners, minlength=len(zones))
    lost = np.bincount(labels.lost_zones, minlength=len(zones))
    small = np.flatnonzero(won + lost == 0)

    # Squeezing a mostly hidden zone into the few cells that it won would raise a false peak.
    hidden = (lost > won)[labels.lost_zones]
    beneath = Cells(labels.lost_cells[hidden], labels.lost_zones[hidden], np.ones(hidden.sum()))
    deposits = _join(beneath, _overlapped_cells(zones, small, grid))
    labelled = Cells(indices, owners, np.ones(len(indices)))

    unweighted = np.zeros(len(zones), dtype=bool)
    if weights is not None:
        labelled, deposits, unweighted = _weigh(labelled, deposits, weights, grid, len(zones))
    return Allocation(
        grid,
        zones,
        labelled,
        piece_starts,
        piece_masses,
        deposits,
        small,
        labels.overlapping_zones,
        np.flatnonzero(unweighted),
    )


def allocate_labels(
    labels: Integers, land: Zones, grid: Grid, weights: Floats | None
) -> Allocation:
    """The allocation of zones that are given as a label for each cell, with positive weights."""
    indices, owners, piece_starts, piece_masses = _sort_into_pieces(labels)
    sampled = np.ones(len(indices)) if weights is None else weights.ravel()[indices]
    none = np.zeros(0, dtype=np.int64)
    labelled, deposits = Cells(indices, owners, sampled), Cells(none, none, np.zeros(0))
    return Allocation(grid, land, labelled, piece_starts, piece_masses, deposits, none, none, none)


def _check_inside(zones: Zones, grid: Grid) -> None:
    column, row = grid.to_cells(zones.vertices)
    slack = 1e-6
    beyond = (np.minimum(column, row) < -slack) | (column > grid.columns + slack)
    beyond |= row > grid.rows + slack
    if beyond.any():
        outside = np.unique(zones.vertex_zones()[beyond])
        raise InputError(f"The grid does not cover zone {outside[0]}.", outside)


def _sort_into_pieces(labels: Integers) -> tuple[Integers, Integers, Integers, Integers]:
    """Labelled flat cells and their zones, where each piece starts, and its land mass."""
    masses, mass_count = ndimage.label(labels != OUTSIDE)
    indices = np.flatnonzero(masses).astype(np.int32)
    owners = labels.ravel()[indices]
    keys = pair_keys(owners, masses.ravel()[indices], mass_count + 1)
    order = np.argsort(keys, kind="stable")
    starts = run_starts(keys[order])
    indices = indices[order]
    return indices, owners[order], starts, masses.ravel()[indices[starts]] - 1


def _overlapped_cells(zones: Zones, small: Integers, grid: Grid) -> Cells:
    """The cells that the small zones overlap, weighted by the overlap."""
    chosen = zones.select(small)
    zone, cell, fraction = cover(chosen, grid).cells()
    # A zone thinner than the coordinates' rounding covers nothing, but it does lie somewhere.
    unseen = np.setdiff1d(np.arange(len(small)), zone)
    column, row = grid.to_cells(chosen.vertices[run_starts(chosen.vertex_zones())[unseen]])
    position = row.astype(np.int64), column.astype(np.int64)
    nearest = np.asarray(np.ravel_multi_index(position, grid.shape, mode="clip"))
    return _join(
        Cells(cell, small[zone], fraction), Cells(nearest, small[unseen], np.ones(len(unseen)))
    )


def _join(first: Cells, second: Cells) -> Cells:
    return Cells(
        np.concatenate([first.indices, second.indices]),
        np.concatenate([first.zones, second.zones]),
        np.concatenate([first.weights, second.weights]),
    )


def _weigh(
    labelled: Cells, deposits: Cells, weights: Floats, grid: Grid, zone_count: int
) -> tuple[Cells, Cells, Mask]:
    """Both sets of cells with the weights applied, and which zones have no weight at all."""
    weights = grid.checked_raster(weights, "weights")
    both = labelled, deposits
    sampled = [weights.ravel()[cells.indices] for cells in both]
    unweighted = np.ones(zone_count, dtype=bool)
    for cells, values in zip(both, sampled):
        values[np.isnan(values)] = 0.0
        bad = (values < 0) | np.isinf(values)
        if bad.any():
            message = f"Weights must be finite and not negative, but one is {values[bad][0]:g}."
            raise InputError(message, np.unique(cells.zones[bad]))
        unweighted[cells.zones[values > 0]] = False
    # On the scale of the real weights, so that the zone makes no pit or peak in the smooth field.
    positive = sampled[0][sampled[0] > 0]
    even = positive.mean() if len(positive) else 1.0
    labelled, deposits = (
        Cells(
            cells.indices, cells.zones, cells.weights * np.where(unweighted[cells.zones], even, w)
        )
        for cells, w in zip(both, sampled)
    )
    return labelled, deposits, unweighted

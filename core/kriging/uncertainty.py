"""Kriging variances and leave-one-out errors, from exact covariances among near supports.

Where there are few supports, all are near and the result is exact. Otherwise a variance can only
be too large, since more data never add to it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import (
    Floats,
    Integers,
    Progress,
    batches,
    expand_runs,
    fft,
    in_parallel,
    pair_keys,
    run_starts,
    sparse,
    spatial,
    sum_by,
)
from .system import KrigingSystem

_NEAR_ZONES = 16
_NEAR_BOUNDARY = 8
_TILE = 32
_EXACT_ENTRIES = 20_000_000
_EXACT_SUPPORTS = 600
_DIRECT_PRODUCTS = 60_000


@dataclass(frozen=True)
class Uncertainty:
    """Variances of the asked cells and of the zones; and each zone as the others predict it."""

    cell_variances: Floats
    zone_variances: Floats
    left_out: Floats
    left_out_variances: Floats


def uncertainty(
    system: KrigingSystem, data: Floats, cells: Integers, owners: Integers, progress: Progress
) -> Uncertainty:
    """`owners` gives the zone that each flat cell lies in, or -1."""
    supports, count = system.supports, len(system.supports)
    exact = count <= _EXACT_SUPPORTS and count * len(cells) <= _EXACT_ENTRIES
    places = np.column_stack(np.divmod(cells, supports.shape[1]))
    patches = np.zeros(len(cells), np.int64) if exact else _patches(system, places, owners)
    order = np.argsort(patches, kind="stable")
    starts = run_starts(patches[order])
    sizes = np.diff(starts, append=len(cells))
    if exact:
        near_patches = near_zones = np.arange(count)[None]
    else:
        centres = np.add.reduceat(places[order], starts) / sizes[:, None]
        near_patches, near_zones = _neighbourhoods(system, centres, owners[order[starts]])
    groups = np.concatenate([near_patches, near_zones])
    among, to_cells = _covariances(
        system, groups, places[order], starts, sizes, progress.part(0.0, 0.8)
    )

    prior, variances = float(system.covariance(np.zeros(1), np.zeros(1))[0]), np.empty(len(cells))
    for patch, (start, size) in enumerate(zip(starts, sizes)):
        progress(0.8 + 0.15 * patch / len(starts))
        members, block = near_patches[patch], to_cells[start : start + size]
        solve = _Ordinary(among(members), system.noise[members])
        variances[order[start : start + size]] = prior - solve.explained(block)

    zones = np.empty((3, supports.zone_count))
    for number, members in enumerate(near_zones):
        progress(0.95 + 0.05 * number / len(near_zones))
        matrix, own = among(members), slice(supports.zone_count if exact else 1)
        solve = _Ordinary(matrix, system.noise[members])
        variance = matrix.diagonal()[own] - solve.explained(matrix[own])
        zones[:, members[own]] = variance, *solve.left_out(data[members], own)
    return Uncertainty(variances.clip(min=0), zones[0].clip(min=0), zones[1], zones[2])


class _Ordinary:
    """A small ordinary kriging system."""

    def __init__(self, covariances: Floats, noise: Floats) -> None:
        self._scale = np.abs(covariances).max()
        bordered = np.ones((len(noise) + 1, len(noise) + 1))
        bordered[:-1, :-1], bordered[-1, -1] = (covariances + np.diag(noise)) / self._scale, 0.0
        try:
            self._inverse = np.linalg.inv(bordered)
        except np.linalg.LinAlgError:
            self._inverse = np.linalg.pinv(bordered, hermitian=True)

    def explained(self, to_targets: Floats) -> Floats:
        """What the data take off each target's variance."""
        right = np.column_stack([to_targets / self._scale, np.ones(len(to_targets))])
        return self._scale * np.einsum("ij,ij->i", right @ self._inverse, right)

    def left_out(self, data: Floats, chosen: slice) -> tuple[Floats, Floats]:
        """The chosen data as the others predict them, and the errors' variances."""
        pivots = self._inverse.diagonal()[:-1][chosen] if len(data) > 1 else np.full(1, np.nan)
        return data[chosen] - (self._inverse[:-1, :-1] @ data)[
            chosen
        ] / pivots, self._scale / pivots


def _patches(system: KrigingSystem, places: Integers, owners: Integers) -> Integers:
    """Cells that share a neighbourhood: a small zone, or the part of a large one in a tile."""
    tiles = places[:, 0] // _TILE * system.supports.shape[1] + places[:, 1] // _TILE
    whole = (np.bincount(owners + 1)[owners + 1] <= _TILE**2 / 2) & (owners >= 0)
    return pair_keys(owners + 1, np.where(whole, 0, tiles + 1), tiles.max() + 2)


def _neighbourhoods(
    system: KrigingSystem, centres: Floats, owners: Integers
) -> tuple[Integers, Integers]:
    """The supports that each patch and each zone uses, its own zone first."""
    supports, zones = system.supports, system.supports.zone_count
    points = np.concatenate([centres, supports.centres[:zones]])
    own = np.concatenate([owners, np.arange(zones)])

    def nearest(candidates: Floats, count: int) -> Integers:
        ranks = list(range(1, min(count, len(candidates)) + 1))
        return spatial.cKDTree(candidates).query(points, k=ranks)[1]

    # Patches find a large zone that is close by, though its centre is far away.
    wanted = min(_NEAR_ZONES, zones)
    ranked = np.column_stack([own, own[nearest(points, wanted)], nearest(points[-zones:], wanted)])
    order = np.argsort(ranked, axis=1, kind="stable")
    repeats = np.diff(np.take_along_axis(ranked, order, 1), axis=1, prepend=-1) == 0
    unwanted = np.empty_like(repeats)
    np.put_along_axis(unwanted, order, repeats, 1)
    members = np.take_along_axis(ranked, np.argsort(unwanted, axis=1, kind="stable")[:, :wanted], 1)
    if len(supports) > zones:
        shore = nearest(supports.centres[zones:], 3 * _NEAR_BOUNDARY)[:, ::3]
        members = np.column_stack([members, zones + shore])
    return members[: len(centres)], members[len(centres) :]


class _PairTable:
    """Covariances of the supports that share a group. The larger one's field gives each."""

    def __init__(self, system: KrigingSystem, groups: Integers) -> None:
        count = len(system.supports)
        self._rank = np.argsort(np.argsort(system.supports.sizes, kind="stable"))
        self._by_rank = np.argsort(self._rank)
        pointers = np.arange(len(groups) + 1) * groups.shape[1]
        arrays = np.ones(groups.size, np.float32), self._rank[groups].ravel(), pointers
        incidence = sparse.csr_matrix(arrays, shape=(len(groups), count))
        self._table = sparse.tril(incidence.T @ incidence, format="csr").astype(float)
        self._table.sort_indices()
        rows = np.repeat(np.arange(count), np.diff(self._table.indptr))
        self._keys = pair_keys(rows, self._table.indices, count)

    def partners(self, support: int) -> tuple[Integers, Floats]:
        """The supports to measure against this one, and the slots for their covariances."""
        row = slice(*self._table.indptr[self._rank[support] : self._rank[support] + 2])
        return self._by_rank[self._table.indices[row]], self._table.data[row]

    def __call__(self, members: Integers) -> Floats:
        ranks = self._rank[members]
        keys = pair_keys(
            np.maximum.outer(ranks, ranks), np.minimum.outer(ranks, ranks), len(self._rank)
        )
        return self._table.data[np.searchsorted(self._keys, keys)]


def _covariances(
    system: KrigingSystem,
    groups: Integers,
    places: Integers,
    starts: Integers,
    sizes: Integers,
    progress: Progress,
) -> tuple[_PairTable, Floats]:
    """Among each group's supports, and from each place to those of its patch, the first groups."""
    supports, among = system.supports, _PairTable(system, groups)
    to_cells = np.empty((len(places), groups.shape[1]))
    users = np.argsort(groups[: len(starts)].ravel(), kind="stable")
    limits = np.searchsorted(groups[: len(starts)].ravel()[users], np.arange(len(supports) + 1))
    table = system.covariance(np.arange(supports.shape[0])[:, None], np.arange(supports.shape[1]))
    pointers, weights, (rows, columns) = (
        supports.weights.indptr,
        supports.weights.data,
        supports.positions,
    )

    def measure(batch: slice) -> None:
        for support in range(len(supports))[batch]:
            progress(support / len(supports))
            patches, slots = np.divmod(
                users[limits[support] : limits[support + 1]], groups.shape[1]
            )
            patch, targets = expand_runs(starts[patches], sizes[patches])
            partners, covariances = among.partners(support)
            partner, entries = expand_runs(pointers[partners], supports.sizes[partners])
            own = slice(pointers[support], pointers[support + 1])
            at = (
                np.append(places[targets, 0], rows[entries]),
                np.append(places[targets, 1], columns[entries]),
            )
            field = (
                _field_at(table, (rows[own], columns[own]), weights[own], at)
                if len(at[0])
                else np.zeros(0)
            )
            to_cells[targets, slots[patch]] = field[: len(targets)]
            covariances[:] = sum_by(
                partner, field[len(targets) :] * weights[entries], len(partners)
            )

    in_parallel(measure, batches(len(supports), max(len(supports) // 50, 1)))
    return among, to_cells


def _field_at(
    table: Floats, source: tuple[Integers, Integers], weights: Floats, at: tuple[Integers, Integers]
) -> Floats:
    """The covariance of a support with some cells, from a table of it by offset."""
    if len(weights) == 1 or len(weights) * len(at[0]) <= _DIRECT_PRODUCTS:
        down, across = (np.abs(there[:, None] - here) for there, here in zip(at, source))
        return np.einsum("ij,j->i", table[down, across], weights)
    lowest = [there.min() - here.max() for there, here in zip(at, source)]
    offsets = [
        np.arange(low, there.max() - here.min() + 1) for low, there, here in zip(lowest, at, source)
    ]
    shape = [fft.next_fast_len(len(axis), real=True) for axis in offsets]
    stamp = np.zeros([np.ptp(here) + 1 for here in source])
    stamp[tuple(here - here.min() for here in source)] = weights
    kernel = table[np.abs(offsets[0])[:, None], np.abs(offsets[1])]
    field = fft.irfft2(fft.rfft2(kernel, shape) * fft.rfft2(stamp, shape), shape)
    return field[tuple(there - here.min() - low for there, here, low in zip(at, source, lowest))]

"""Which supports each cell's and each zone's variance is worked out from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import Floats, Integers, pair_keys, run_starts, spatial
from .supports import NO_SUPPORT, Supports

# Zones, points and boundary cells in a neighbourhood. More bring a variance down to the exact one,
# but each cell costs their square.
_NEAR_ZONES = 16
_NEAR_POINTS = 24
_NEAR_BOUNDARY_CELLS = 8
# Boundary cells side by side say much the same, so one is taken in this many.
_BOUNDARY_STRIDE = 3
# In cells. Smaller tiles have nearer neighbours, and more systems to solve.
_TILE_SIDE = 32
# A zone of up to half a tile is not worth cutting.
_MOST_UNCUT_CELLS = _TILE_SIDE**2 / 2
# A tile with more points is quartered, so that those around it are in its neighbourhood too.
_MOST_POINTS_IN_TILE = 4


@dataclass(frozen=True, eq=False)
class Neighbourhoods:
    """Target cells sorted into patches, whose cells share a neighbourhood of supports.

    order: where each sorted cell stood among the targets.
    places: the (row, column) of each sorted cell.
    starts, sizes: each patch's run of sorted cells.
    of_patches: a row of supports for each patch.
    of_zones: a row for each zone and point, itself first; or one row of all supports for them all.
    """

    order: Integers
    places: Integers
    starts: Integers
    sizes: Integers
    of_patches: Integers
    of_zones: Integers


def global_neighbourhood(supports: Supports, cells: Integers) -> Neighbourhoods:
    """These flat cells as one patch, which uses every support."""
    every_support = np.arange(len(supports))[None]
    return Neighbourhoods(
        order=np.arange(len(cells)),
        places=_places(supports, cells),
        starts=np.array([0]),
        sizes=np.array([len(cells)]),
        of_patches=every_support,
        of_zones=every_support,
    )


def local_neighbourhoods(supports: Supports, cells: Integers, owners: Integers) -> Neighbourhoods:
    """These flat cells in patches, which use their own zone and the supports nearby."""
    places = _places(supports, cells)
    patches = _patch_keys(places, owners, supports)
    order = np.argsort(patches, kind="stable")
    starts = run_starts(patches[order])
    sizes = np.diff(starts, append=len(cells))
    sorted_places = places[order]
    centres = np.add.reduceat(sorted_places, starts) / sizes[:, None]
    of_patches, of_zones = _near_supports(supports, centres, owners[order[starts]])
    return Neighbourhoods(order, sorted_places, starts, sizes, of_patches, of_zones)


def _places(supports: Supports, cells: Integers) -> Integers:
    return np.column_stack(np.divmod(cells, supports.shape[1]))


def _patch_keys(places: Integers, owners: Integers, supports: Supports) -> Integers:
    """Equal for the cells of a patch: a small zone, or the part of a large one in a tile."""
    # Both count from 1, to keep 0 for no zone and for no tile.
    zones = owners - NO_SUPPORT
    sides = _tile_sides(places, supports)
    tiles = 1 + _corners(places, sides, supports)
    uncut = (np.bincount(zones)[zones] <= _MOST_UNCUT_CELLS) & (owners != NO_SUPPORT)
    uncut &= ~np.isin(zones, zones[sides < _TILE_SIDE])
    return pair_keys(zones, np.where(uncut, 0, tiles), tiles.max() + 1)


def _tile_sides(places: Integers, supports: Supports) -> Integers:
    """The side of each place's tile, which is smaller where points are dense."""
    points = supports.centres[supports.zone_count : supports.observed_count].astype(np.int64)
    sides = np.full(len(places), _TILE_SIDE)
    side = _TILE_SIDE
    while True:
        tiles, counts = np.unique(_corners(points, side, supports), return_counts=True)
        crowded = tiles[counts > _MOST_POINTS_IN_TILE]
        if not len(crowded):
            return sides
        sides[np.isin(_corners(places, side, supports), crowded)] = side // 2
        side //= 2


def _corners(places: Integers, sides: Integers | int, supports: Supports) -> Integers:
    """The first flat cell of each place's tile."""
    rows, columns = places.T // sides * sides
    return pair_keys(rows, columns, supports.shape[1])


def _near_supports(
    supports: Supports, patch_centres: Floats, patch_owners: Integers
) -> tuple[Integers, Integers]:
    """The supports that each patch, each zone and each point uses, its own first."""
    zone_count, observed_count = supports.zone_count, supports.observed_count
    zone_centres, point_centres, edge_cells = np.split(
        supports.centres, [zone_count, observed_count]
    )
    places = np.concatenate([patch_centres, zone_centres, point_centres])
    no_owners = np.full(len(point_centres), NO_SUPPORT)
    owners = np.concatenate([patch_owners, np.arange(zone_count), no_owners])

    def nearest(candidates: Floats, count: int) -> Integers:
        ranks = list(range(1, min(count, len(candidates)) + 1))
        return spatial.cKDTree(candidates).query(places, k=ranks)[1]

    wanted = min(_NEAR_ZONES, zone_count)
    # Patches find a large zone that is close by, though its centre is far away.
    by_patch = owners[nearest(places[: len(places) - len(point_centres)], wanted)]
    by_centre = nearest(zone_centres, wanted)
    members = _first_distinct(np.column_stack([owners, by_patch, by_centre]), wanted)
    if len(point_centres):
        members = np.column_stack([members, zone_count + nearest(point_centres, _NEAR_POINTS)])
        # A point is its own nearest.
        members[-len(point_centres) :] = np.roll(members[-len(point_centres) :], -wanted, axis=1)
    if len(edge_cells):
        boundary = nearest(edge_cells, _BOUNDARY_STRIDE * _NEAR_BOUNDARY_CELLS)
        members = np.column_stack([members, observed_count + boundary[:, ::_BOUNDARY_STRIDE]])
    return members[: len(patch_centres)], members[len(patch_centres) :]


def _first_distinct(candidates: Integers, count: int) -> Integers:
    """The first `count` different supports in each row, passing over NO_SUPPORT."""
    order = np.argsort(candidates, axis=1, kind="stable")
    ascending = np.take_along_axis(candidates, order, axis=1)
    repeats = np.diff(ascending, axis=1, prepend=NO_SUPPORT) == 0
    unwanted = np.empty_like(repeats)
    np.put_along_axis(unwanted, order, repeats, axis=1)
    wanted_first = np.argsort(unwanted, axis=1, kind="stable")
    return np.take_along_axis(candidates, wanted_first[:, :count], axis=1)

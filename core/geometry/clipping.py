"""Polygons cut by a mesh of small convex cells, such as squares or hexagons, all at once.

It is Sutherland and Hodgman's method. A piece in several parts stays one ring, joined by edges that
cancel: right for areas and for coverage, but no valid polygon.
"""

from __future__ import annotations

import numpy as np

from ..support import Floats, Integers, Progress, expand_runs, pair_keys, run_starts
from .zones import Zones

# With the repeated first vertex, which well-known binary has, an octagon's.
_MOST_VERTICES = 9
# The search for neighbours is by the largest cell, so it must not be far above the usual one.
_LARGEST_OVER_USUAL = 4
# Small enough for the processor's cache.
_VERTICES_AT_A_TIME = 100_000


def is_mesh(cells: Zones) -> bool:
    """Whether each is one convex ring of few vertices, and none is far larger than the rest."""
    if len(cells.ring_lengths) > len(cells) or cells.ring_lengths.max() > _MOST_VERTICES:
        return False
    boxes = cells.boxes()
    sides = (boxes[:, 2:] - boxes[:, :2]).max(axis=1)
    if sides.max() > _LARGEST_OVER_USUAL * np.median(sides):
        return False
    # In a convex ring that runs anticlockwise, no vertex lies to the right of any edge.
    following = cells.next_vertices()
    edges, other = cells.vertices[following] - cells.vertices, following
    for _ in range(cells.ring_lengths.max() - 2):
        other = following[other]
        if (_cross(edges, cells.vertices[other] - cells.vertices) < 0).any():
            return False
    return True


def cut_by_mesh(
    zones: Zones, cells: Zones, noise: float, progress: Progress
) -> tuple[Zones | None, Integers, Integers]:
    """The pieces, with each one's zone and cell. `noise` times either's area is no piece."""
    zone, cell = _pairs_of_boxes(zones.boxes(), cells.boxes())
    least_areas = noise * np.minimum(zones.areas()[zone], cells.areas()[cell])
    ring_counts = np.bincount(zones.ring_zones, minlength=len(zones))
    pair, ring = expand_runs((np.cumsum(ring_counts) - ring_counts)[zone], ring_counts[zone])
    ring_starts = np.cumsum(zones.ring_lengths) - zones.ring_lengths
    cell_starts = np.cumsum(cells.ring_lengths) - cells.ring_lengths
    batch_starts = run_starts(np.cumsum(zones.ring_lengths[ring]) // _VERTICES_AT_A_TIME)
    vertices, owners = [np.zeros((0, 2))], [np.zeros(0, dtype=np.int64)]
    for start, stop in zip(batch_starts, [*batch_starts[1:], len(ring)]):
        progress(start / len(ring))
        rings, own_cells = ring[start:stop], cell[pair[start:stop]]
        owner, vertex = expand_runs(ring_starts[rings], zones.ring_lengths[rings])
        x, y = zones.vertices[vertex, 0], zones.vertices[vertex, 1]
        first, count = cell_starts[own_cells], cells.ring_lengths[own_cells]
        for side in range(count.max()):
            tails, heads = (cells.vertices[first + (side + end) % count] for end in (0, 1))
            x, y, owner = _left_of(x, y, owner, tails, heads - tails)
        vertices.append(np.column_stack([x, y]))
        owners.append(start + owner)
    return _packed(np.concatenate(vertices), np.concatenate(owners), pair, least_areas, zone, cell)


def _packed(
    vertices: Floats,
    owners: Integers,
    pair: Integers,
    least_areas: Floats,
    zone: Integers,
    cell: Integers,
) -> tuple[Zones | None, Integers, Integers]:
    """The rings that are left, as a zone for each pair with enough area. `pair` is by owner."""
    if not len(owners):
        return None, zone[:0], cell[:0]
    starts = run_starts(owners)
    lengths, own_pairs = np.diff(starts, append=len(owners)), pair[owners[starts]]
    rings = Zones(vertices, lengths, np.arange(len(starts)), np.zeros(len(starts)))
    # A ring that only runs along the cell's sides and back is neither an outline nor a hole.
    solid = np.flatnonzero(np.abs(rings.areas()) > least_areas[own_pairs])
    if not len(solid):
        return None, zone[:0], cell[:0]
    rings = rings.select(solid)
    pairs, ring_zones = np.unique(own_pairs[solid], return_inverse=True)
    pieces = Zones(rings.vertices, rings.ring_lengths, ring_zones, np.zeros(len(pairs)))
    kept = np.flatnonzero(pieces.areas() > least_areas[pairs])
    return pieces.select(kept) if len(kept) else None, zone[pairs[kept]], cell[pairs[kept]]


def _left_of(
    x: Floats, y: Floats, owner: Integers, tails: Floats, directions: Floats
) -> tuple[Floats, Floats, Integers]:
    """Each owner's ring, less what lies to the right of that owner's line."""
    if not len(owner) or not directions.any():
        return x, y, owner
    depth = directions[:, 0][owner] * (y - tails[:, 1][owner])
    depth -= directions[:, 1][owner] * (x - tails[:, 0][owner])
    starts = run_starts(owner)
    following = np.arange(1, len(owner) + 1)
    following[np.append(starts[1:], len(owner)) - 1] = starts
    is_inside = depth >= 0
    crosses = is_inside != is_inside[following]
    # Each vertex gives itself if it is inside, and then the place where its edge crosses.
    source, is_crossing = np.divmod(np.flatnonzero(np.column_stack([is_inside, crosses])), 2)
    crossings = np.flatnonzero(is_crossing)
    tail = source[crossings]
    head = following[tail]
    share = depth[tail] / (depth[tail] - depth[head])
    new_x, new_y = x[source], y[source]
    new_x[crossings] += share * (x[head] - x[tail])
    new_y[crossings] += share * (y[head] - y[tail])
    return new_x, new_y, owner[source]


def _pairs_of_boxes(large: Floats, small: Floats) -> tuple[Integers, Integers]:
    """Every large box with each small one that it overlaps, by buckets of their corners."""
    side = (small[:, 2:] - small[:, :2]).max()
    origin = small[:, :2].min(axis=0)
    column, row = ((small[:, :2] - origin) // side).astype(np.int64).T
    limits = np.array([column.max(), row.max()])
    keys = pair_keys(row, column, limits[0] + 1)
    order = np.argsort(keys, kind="stable")
    lows = ((large[:, :2] - origin) // side - 1).clip(0, limits).astype(np.int64)
    highs = ((large[:, 2:] - origin) // side).clip(0, limits).astype(np.int64)
    box, row = expand_runs(lows[:, 1], highs[:, 1] - lows[:, 1] + 1)
    first = np.searchsorted(keys[order], pair_keys(row, lows[box, 0], limits[0] + 1))
    stop = np.searchsorted(keys[order], pair_keys(row, highs[box, 0], limits[0] + 1), "right")
    run, place = expand_runs(first, stop - first)
    one, other = box[run], order[place]
    overlap = (large[one, :2] < small[other, 2:]) & (small[other, :2] < large[one, 2:])
    return one[overlap.all(axis=1)], other[overlap.all(axis=1)]


def _cross(first: Floats, second: Floats) -> Floats:
    return first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]

"""Outlines thinned, noded and densified. Every rule treats a border alike from both sides."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..support import Floats, Integers, Mask, expand_runs, pair_keys, spatial
from .zones import Zones

# A ring that thinning would leave with fewer vertices than an octagon loses its shape.
_FEWEST_THINNED_VERTICES = 8
# A triangle is the least ring that has an area.
_FEWEST_VERTICES = 3
# A point is close beside an edge if both ends are this many times as far along as it is aside.
_FLATNESS = 2.0
# No foot is nearer to an end than this share of its edge.
_LEAST_PART = 1e-3
# Of the points nearest to an edge's middle. Its own ends are two of them.
_POINTS_SEARCHED = 4


def densified(zones: Zones, longest: float) -> Zones:
    """The zones with longer edges split evenly."""
    tails = zones.vertices
    heads = zones.vertices[zones.next_vertices()]
    lengths = np.hypot(*(heads - tails).T)
    parts = np.ceil(lengths / longest).astype(np.int64).clip(min=1)
    if parts.max(initial=1) == 1:
        return zones
    edge, step = expand_runs(np.zeros_like(parts), parts)
    # Written so that the neighbour, running the other way, gets the same bits.
    tail_share = (parts[edge] - step) / parts[edge]
    head_share = step / parts[edge]
    vertices = tails[edge] * tail_share[:, None] + heads[edge] * head_share[:, None]
    return _rebuilt(zones, vertices, edge)


def noded(zones: Zones, tolerance: float) -> Zones:
    """The zones with a vertex added wherever a neighbour's vertex lies on their edge."""
    keys, _ = edge_keys(zones)
    _, edge_ids, copies = np.unique(keys, return_inverse=True, return_counts=True)
    unshared = np.flatnonzero(copies[edge_ids] == 1)
    if not len(unshared):
        return zones
    edge, vertex, along = _vertices_on_edges(zones, unshared, tolerance)
    return _without_repeats(_with_vertices_on_edges(zones, edge, along, zones.vertices[vertex]))


def _vertices_on_edges(
    zones: Zones, edges: Integers, tolerance: float
) -> tuple[Integers, Integers, Floats]:
    """Where one of these edges ends on another zone's: that edge, the vertex, and how far along."""
    following = zones.next_vertices()
    tails = zones.vertices[edges]
    directions = zones.vertices[following[edges]] - tails
    lengths = np.hypot(*directions.T)
    ends = np.union1d(edges, following[edges])
    tree = spatial.cKDTree(zones.vertices[ends])
    nearby = tree.query_ball_point(tails + directions / 2, lengths / 2)
    edge = np.repeat(np.arange(len(edges)), [len(found) for found in nearby])
    vertex = ends[np.concatenate(nearby).astype(np.int64)]

    offset = zones.vertices[vertex] - tails[edge]
    direction = directions[edge]
    # Both are distances times the edge's length.
    along = (offset * direction).sum(axis=1)
    aside = np.abs(offset[:, 0] * direction[:, 1] - offset[:, 1] * direction[:, 0])
    on_edge = aside < tolerance * lengths[edge]
    on_edge &= (along > 0) & (along < (direction * direction).sum(axis=1))
    owners = zones.vertex_zones()
    on_edge &= owners[vertex] != owners[edges[edge]]
    return edges[edge[on_edge]], vertex[on_edge], along[on_edge]


def paired(zones: Zones, is_watched: Mask) -> Zones:
    """The zones with a new vertex on each watched edge, opposite any that lies close beside it.

    The two sides of a thin strip then bend at the same places, and do not cross when they move.
    An edge is watched if the mask marks either of its ends.
    """
    if not is_watched.any():
        return zones
    keys, vertex_ids = edge_keys(zones)
    points = np.empty((vertex_ids.max() + 1, 2))
    points[vertex_ids] = zones.vertices
    # The neighbour's copy of an edge must take the same vertices, though it is not marked.
    is_marked = np.zeros(len(points), dtype=bool)
    is_marked[vertex_ids[is_watched]] = True
    is_marked = is_marked[vertex_ids]
    watched = np.flatnonzero(is_marked | is_marked[zones.next_vertices()])
    distinct, edge_of = np.unique(keys[watched], return_inverse=True)
    tails, heads = np.divmod(distinct, len(points))
    edge, along = _close_beside(points[np.union1d(tails, heads)], points[tails], points[heads])
    if not len(edge):
        return zones
    feet = points[tails[edge]] + along[:, None] * (points[heads[edge]] - points[tails[edge]])

    # Each copy of an edge takes the same feet, in its own direction.
    feet_counts = np.bincount(edge, minlength=len(distinct))
    first_feet = np.cumsum(feet_counts) - feet_counts
    copy, foot = expand_runs(first_feet[edge_of], feet_counts[edge_of])
    is_reversed = vertex_ids[watched[copy]] != tails[edge[foot]]
    places = np.where(is_reversed, 1 - along[foot], along[foot])
    return _with_vertices_on_edges(zones, watched[copy], places, feet[foot])


def _close_beside(points: Floats, tails: Floats, heads: Floats) -> tuple[Integers, Floats]:
    """Edges that have a point close beside them, in order, and the share of the way to its foot."""
    directions = heads - tails
    lengths = np.hypot(*directions.T)
    tree = spatial.cKDTree(points, balanced_tree=False, compact_nodes=False)
    distances, nearest = tree.query(tails + directions / 2, k=_POINTS_SEARCHED)
    edge, rank = np.nonzero(distances < lengths[:, None] / 2)
    offsets = points[nearest[edge, rank]] - tails[edge]
    east, north = (directions[edge] / lengths[edge, None]).T
    along = offsets[:, 0] * east + offsets[:, 1] * north
    aside = np.abs(offsets[:, 0] * north - offsets[:, 1] * east)
    room = np.minimum(along, lengths[edge] - along)
    is_close = room > np.maximum(_FLATNESS * aside, _LEAST_PART * lengths[edge])
    edge, along, aside = edge[is_close], along[is_close], aside[is_close]
    order = np.lexsort((along, edge))
    edge, along, aside = edge[order], along[order], aside[order]
    # One foot serves points that lie behind one another.
    is_new = np.ones(len(edge), dtype=bool)
    is_new[1:] = (np.diff(edge) > 0) | (
        np.diff(along) > np.maximum(_FLATNESS * aside, _LEAST_PART * lengths[edge])[1:]
    )
    return edge[is_new], (along / lengths[edge])[is_new]


def _with_vertices_on_edges(zones: Zones, edges: Integers, along: Floats, points: Floats) -> Zones:
    """The zones with these points added. An edge has its tail's index; `along` sorts its points."""
    old_count = len(zones.vertices)
    origins = np.concatenate([np.arange(old_count), edges])
    order = np.lexsort((np.concatenate([np.zeros(old_count), along]), origins))
    vertices = np.concatenate([zones.vertices, points])
    return _rebuilt(zones, vertices[order], origins[order])


def thinned(zones: Zones, detail: Floats) -> Zones:
    """The zones with about one vertex to each zone's length of `detail`, and every junction."""
    zones = _without_repeats(zones)
    keys, vertex_ids = edge_keys(zones)
    id_count = vertex_ids.max() + 1
    following = zones.next_vertices()
    next_ids = vertex_ids[following]

    # A junction is a vertex where other than two distinct edges meet.
    edge_ends = np.concatenate(np.divmod(np.unique(keys), id_count))
    kept = np.bincount(edge_ends) != 2

    # An edge keeps one end if it crosses a mesh as fine as any of the zones at its ends needs.
    finest = np.full(id_count, np.inf)
    np.minimum.at(finest, vertex_ids, detail[zones.vertex_zones()])
    mesh = np.minimum(finest[vertex_ids], finest[next_ids])[:, None]
    crosses = (zones.vertices // mesh != zones.vertices[following] // mesh).any(axis=1)
    kept[np.minimum(vertex_ids, next_ids)[crosses]] = True

    stays_whole = _in_ring_with_fewer(zones, kept[vertex_ids], _FEWEST_THINNED_VERTICES)
    kept[vertex_ids[stays_whole]] = True
    return _only(zones, kept[vertex_ids])


def edge_keys(zones: Zones) -> tuple[Integers, Integers]:
    """A key for each edge that is the same from both sides, and an id for each distinct vertex."""
    # As complex numbers, points sort far faster than as rows.
    points = np.ascontiguousarray(zones.vertices).view(complex).ravel()
    vertex_ids = np.unique(points, return_inverse=True)[1]
    next_ids = vertex_ids[zones.next_vertices()]
    lower, higher = np.minimum(vertex_ids, next_ids), np.maximum(vertex_ids, next_ids)
    return pair_keys(lower, higher, vertex_ids.max() + 1), vertex_ids


def _without_repeats(zones: Zones) -> Zones:
    differs = (zones.vertices != zones.vertices[zones.next_vertices()]).any(axis=1)
    return _only(zones, differs)


def _only(zones: Zones, wanted: Mask) -> Zones:
    """The zones with only these vertices. A ring that would collapse stays whole."""
    kept = wanted | _in_ring_with_fewer(zones, wanted, _FEWEST_VERTICES)
    return _rebuilt(zones, zones.vertices[kept], np.flatnonzero(kept))


def _in_ring_with_fewer(zones: Zones, marked: Mask, count: int) -> Mask:
    """The vertices of the rings that have fewer than `count` marked ones."""
    rings = np.repeat(np.arange(len(zones.ring_lengths)), zones.ring_lengths)
    return (np.bincount(rings, marked) < count)[rings]


def _rebuilt(zones: Zones, vertices: Floats, origins: Integers) -> Zones:
    """The zones with new vertices, each in the ring of the old vertex that it came from."""
    ring_stops = np.searchsorted(origins, np.cumsum(zones.ring_lengths))
    return replace(zones, vertices=vertices, ring_lengths=np.diff(ring_stops, prepend=0))

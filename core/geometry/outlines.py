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


def densified(zones: Zones, longest: float) -> Zones:
    """The zones with longer edges split evenly."""
    tails = zones.vertices
    heads = zones.vertices[zones.next_vertices()]
    lengths = np.hypot(*(heads - tails).T)
    parts = np.ceil(lengths / longest).astype(np.int64).clip(min=1)
    if parts.max() == 1:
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
    # An edge has the index of its tail, so each new vertex is sorted in after that one.
    old_count = len(zones.vertices)
    origins = np.concatenate([np.arange(old_count), edge])
    order = np.lexsort((np.concatenate([np.zeros(old_count), along]), origins))
    vertices = np.concatenate([zones.vertices, zones.vertices[vertex]])
    return _without_repeats(_rebuilt(zones, vertices[order], origins[order]))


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

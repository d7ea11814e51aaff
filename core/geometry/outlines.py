"""Outlines thinned, noded and densified. Every rule treats a border alike from both sides."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..support import Floats, Integers, Mask, expand_runs, pair_keys, spatial
from .zones import Zones


def densified(zones: Zones, longest: float) -> Zones:
    """The zones with longer edges split evenly."""
    tails, heads = zones.vertices, zones.vertices[zones.next_vertices()]
    parts = np.ceil(np.hypot(*(heads - tails).T) / longest).astype(np.int64).clip(min=1)
    if parts.max() == 1:
        return zones
    edge, step = expand_runs(np.zeros_like(parts), parts)
    # Written so that the neighbour, running the other way, gets the same bits.
    tail_share, head_share = (parts[edge] - step) / parts[edge], step / parts[edge]
    vertices = tails[edge] * tail_share[:, None] + heads[edge] * head_share[:, None]
    return _rebuilt(zones, vertices, edge)


def noded(zones: Zones, tolerance: float) -> Zones:
    """The zones with a vertex added wherever a neighbour's vertex lies on their edge."""
    following, owners = zones.next_vertices(), zones.vertex_zones()
    _, edge_ids, uses = np.unique(edge_keys(zones)[0], return_inverse=True, return_counts=True)
    lone = np.flatnonzero(uses[edge_ids] == 1)
    if not len(lone):
        return zones
    tails, spans = zones.vertices[lone], zones.vertices[following[lone]] - zones.vertices[lone]
    lengths = np.hypot(*spans.T)
    ends = np.union1d(lone, following[lone])
    found = spatial.cKDTree(zones.vertices[ends]).query_ball_point(tails + spans / 2, lengths / 2)
    edge = np.repeat(np.arange(len(lone)), [len(near) for near in found])
    vertex = ends[np.concatenate(found).astype(np.int64)]
    offset, span, length = zones.vertices[vertex] - tails[edge], spans[edge], lengths[edge]
    along = (offset * span).sum(axis=1)
    aside = np.abs(offset[:, 0] * span[:, 1] - offset[:, 1] * span[:, 0])
    on_edge = (aside < tolerance * length) & (along > 0) & (along < (span * span).sum(axis=1))
    on_edge &= owners[vertex] != owners[lone[edge]]
    after = np.concatenate([np.arange(len(owners)), lone[edge[on_edge]]])
    order = np.lexsort((np.concatenate([np.zeros(len(owners)), along[on_edge]]), after))
    vertices = np.concatenate([zones.vertices, zones.vertices[vertex[on_edge]]])
    return _without_repeats(_rebuilt(zones, vertices[order], after[order]))


def thinned(zones: Zones, detail: Floats) -> Zones:
    """The zones with about one vertex to each zone's length of `detail`, and every junction."""
    zones = _without_repeats(zones)
    keys, ids = edge_keys(zones)
    count, following = ids.max() + 1, zones.next_vertices()
    is_junction = np.bincount(np.concatenate(np.divmod(np.unique(keys), count))) != 2
    finest = np.full(count, np.inf)
    np.minimum.at(finest, ids, detail[zones.vertex_zones()])
    size = np.minimum(finest[ids], finest[ids[following]])[:, None]
    crosses = (zones.vertices // size != zones.vertices[following] // size).any(axis=1)
    kept = is_junction.copy()
    kept[np.minimum(ids, ids[following])[crosses]] = True
    # A ring too small to keep its shape stays whole.
    rings = np.repeat(np.arange(len(zones.ring_lengths)), zones.ring_lengths)
    kept[ids[(np.bincount(rings, kept[ids]) < 8)[rings]]] = True
    return _only(zones, kept[ids])


def edge_keys(zones: Zones) -> tuple[Integers, Integers]:
    """A key for each edge that is the same from both sides, and an id for each distinct vertex."""
    points = np.ascontiguousarray(zones.vertices).view(complex).ravel()
    ids = np.unique(points, return_inverse=True)[1]
    others = ids[zones.next_vertices()]
    return pair_keys(np.minimum(ids, others), np.maximum(ids, others), ids.max() + 1), ids


def _without_repeats(zones: Zones) -> Zones:
    differs = (zones.vertices != zones.vertices[zones.next_vertices()]).any(axis=1)
    return _only(zones, differs)


def _only(zones: Zones, kept: Mask) -> Zones:
    rings = np.repeat(np.arange(len(zones.ring_lengths)), zones.ring_lengths)
    kept = kept | (np.bincount(rings, kept) < 3)[rings]
    return _rebuilt(zones, zones.vertices[kept], np.flatnonzero(kept))


def _rebuilt(zones: Zones, vertices: Floats, origins: Integers) -> Zones:
    """The zones with new vertices, each in the ring of the old vertex that it came from."""
    lengths = np.diff(np.searchsorted(origins, np.cumsum(zones.ring_lengths)), prepend=0)
    return replace(zones, vertices=vertices, ring_lengths=lengths)

"""Polygons of one layer that lie on top of each other, and what is left to see of each."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..support import Floats, Integers, Mask, Progress, expand_runs, pair_keys, run_starts, sum_by
from .boxes import BoxTree, touching
from .edges import Edges, common_scale
from .grouping import curve_batches
from .overlay import Layer
from .stretches import Stretches, chained, in_each_other, whole, without
from .tracing import Arcs, traced
from .zones import Zones, in_batches

# Neighbours that are drawn by hand overlap by up to this share, which is left as it is.
_SLIVER = 0.01
# A polygon with this share of its area in another is a part of it.
_PART = 0.9
_BOX_STEPS = 2**29
# It bounds the memory, and the wait for Cancel.
_VERTICES_AT_A_TIME = 250_000


class Stack(NamedTuple):
    """By polygon: its share that none above it covers, and its host.

    The host is the largest polygon beneath it of which it is a part, or else itself.
    """

    shares: Floats
    hosts: Integers

    @classmethod
    def apart(cls, count: int) -> Stack:
        """Of polygons that do not overlap."""
        return cls(np.ones(count), np.arange(count))


def stacked(polygons: Zones, ranks: Floats | None, progress: Progress) -> Stack:
    """The higher rank lies on top, and within a rank the larger polygon.

    Each step passes on only the polygons that the next, slower one must look at.
    """
    stack = Stack.apart(len(polygons))
    for own, around, part in _crowded(polygons, progress):
        levels = np.zeros(len(around)) if ranks is None else ranks[around]
        shares, hosts = _among(polygons.select(around), levels, part)
        places = np.searchsorted(around, own)
        stack.shares[own], stack.hosts[own] = shares[places], around[hosts[places]]
    return stack


def _among(polygons: Zones, ranks: Floats, progress: Progress) -> Stack:
    stack = Stack.apart(len(polygons))
    # Equals go by where they lie, so that the order of the rows changes nothing.
    rows = np.lexsort((*polygons.boxes().T, -polygons.areas().astype(np.float32), -ranks))
    crowded = polygons.select(rows)
    is_copy = _are_copies(crowded)
    tops = np.flatnonzero(~is_copy)
    stack.shares[rows[is_copy]] = 0
    stack.hosts[rows[tops]] = rows[np.append(tops[1:], len(rows)) - 1]
    crowded, rows = crowded.select(tops), rows[tops]
    scale = common_scale(crowded)
    kept = np.flatnonzero(Layer(crowded, scale, progress.part(0.1, 0.6)).overlaps)
    if len(kept):
        shares, hosts = _from_top(crowded.select(kept), scale, progress.part(0.6, 1.0))
        rows, is_part = rows[kept], hosts != np.arange(len(kept))
        stack.shares[rows], stack.hosts[rows[is_part]] = shares, rows[hosts[is_part]]
    return stack


def _crowded(polygons: Zones, progress: Progress) -> Iterator[tuple[Integers, Integers, Progress]]:
    """Batches of the polygons whose boxes overlap another, rather than touch it.

    Each comes again in order, together with all that it overlaps.
    """
    boxes = np.vstack([each.boxes() for _, each in in_batches(polygons, _VERTICES_AT_A_TIME)])
    progress()
    sizes = sum_by(polygons.ring_zones, polygons.ring_lengths, len(polygons)).astype(np.int64)
    batches = curve_batches(boxes[:, :2], sizes, _VERTICES_AT_A_TIME)
    progress()
    boxes -= np.tile(boxes[:, :2].min(axis=0), 2)
    steps = np.rint(boxes * (_BOX_STEPS / boxes.max())).astype(np.int32)
    steps += np.array([1, 1, -1, -1], np.int32)
    order = np.concatenate(batches)
    tree = BoxTree(steps.take(order, axis=0), order)
    for batch, part in progress.each(batches):
        is_own, is_met = np.zeros((2, len(boxes)), dtype=bool)
        for one, other in touching(BoxTree(steps[batch], batch), tree, part):
            is_own[one[one != other]] = is_met[other[one != other]] = True
        if is_own.any():
            yield np.flatnonzero(is_own), np.flatnonzero(is_own | is_met), part


def _are_copies(polygons: Zones) -> Mask:
    """Which have the very vertices of the one before."""
    counts = np.bincount(polygons.vertex_zones())
    starts = np.cumsum(counts) - counts
    is_copy = np.append(False, counts[1:] == counts[:-1])
    is_copy[1:] &= (polygons.vertices[starts[1:]] == polygons.vertices[starts[:-1]]).all(axis=1)
    alike = np.flatnonzero(is_copy)
    which, vertex = expand_runs(starts[alike], counts[alike])
    differs = polygons.vertices[vertex] != polygons.vertices[vertex - counts[alike][which]]
    is_copy[alike[which[differs.any(axis=1)]]] = False
    return is_copy


def _from_top(polygons: Zones, scale: float, progress: Progress) -> Stack:
    """For polygons in order from the top. Each is shifted against those before it.

    What is seen of one is outlined by its own edges where they are seen, and by those edges of the
    polygons above that are seen against it.
    """
    edges, areas, count = Edges.of(polygons, scale), polygons.areas(), len(polygons)
    early, late = in_each_other(edges, edges, progress.part(0.0, 0.7))
    over, under = (
        early.select(early.owners < early.holders),
        late.select(late.owners > late.holders),
    )
    own = without(whole(edges), under)
    rims = _in_uppermost(without(over, under), progress.part(0.7, 0.7))
    stack, tracing = Stack(np.zeros(count), np.arange(count)), progress.part(0.7, 1.0)
    arcs = [Arcs(edges, own, own.owners), Arcs(edges, rims, rims.holders).backwards()]
    for keys, seen in traced(arcs, tracing.part(0.0, 0.5)):
        stack.shares[keys] = seen.areas() / areas[keys]
    stack.shares[stack.shares < _SLIVER] = 0
    stack.shares[stack.shares > 1 - _SLIVER] = 1

    arcs = [
        Arcs(edges, over, pair_keys(over.owners, over.holders, count)),
        Arcs(edges, under, pair_keys(under.holders, under.owners, count)),
    ]
    pairs = [np.zeros(0, dtype=np.int64)]
    for keys, common in traced(arcs, tracing.part(0.5, 1.0)):
        pairs.append(keys[common.areas() > _PART * areas[keys // count]])
    parts, hosts = np.divmod(np.concatenate(pairs), count)
    order = np.lexsort((-areas[hosts], parts))
    largest = order[run_starts(parts[order])]
    stack.hosts[parts[largest]] = hosts[largest]
    return stack


def _in_uppermost(held: Stretches, progress: Progress) -> Stretches:
    """Each place on these stretches once, in the first of the polygons that hold it.

    The holders' numbers are compared bit by bit, so that a deep pile takes no more rounds.
    """
    for bit in reversed(range(int(held.holders.max(initial=0)).bit_length())):
        progress()
        is_later = (held.holders >> bit) % 2 == 1
        earlier = held.select(~is_later)
        held = chained(earlier, without(held.select(is_later), earlier))
    return held

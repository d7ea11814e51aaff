"""Directed segments joined into the rings of valid polygons, in time linear in their number."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..geometry import POLYGONS
from ..support import Floats, Integers, Progress, batches, csgraph, expand_runs, run_starts, sparse
from .marching_squares import Segments

_MULTIPOLYGON = 6
_ARCS_AT_A_TIME = 20_000


@dataclass(frozen=True, eq=False)
class Rings:
    """Closed rings end to end, with the interior on their left. Holes follow their outline."""

    vertices: Floats
    lengths: Integers
    outlines: Integers
    """The index of each polygon's first ring."""

    def polygons_wkb(self, placed: Floats, progress: Progress) -> list[bytes]:
        """Each polygon as well-known binary, with its vertices at these (n, 2) positions."""
        data = np.ascontiguousarray(placed, "<f8").reshape(-1).view(np.uint8).data
        ends = (16 * np.cumsum(self.lengths, dtype=np.int64)).tolist()
        counts = np.diff(self.outlines, append=len(ends))
        ring_counts = np.zeros(len(ends), dtype=np.int64)
        ring_counts[self.outlines] = counts
        polygons: list[bytearray] = []
        start = 0
        for ring, count in progress.through(ring_counts.tolist()):
            if count:
                polygons.append(bytearray(struct.pack("<BII", 1, POLYGONS, count)))
            polygons[-1] += struct.pack("<I", (ends[ring] - start) // 16)
            polygons[-1] += data[start : ends[ring]]
            start = ends[ring]
        return [bytes(polygon) for _, polygon in progress.through(polygons)]


def collected_wkb(polygons: list[bytes]) -> bytes:
    """Polygons in well-known binary as one multipolygon."""
    return b"".join([struct.pack("<BII", 1, _MULTIPOLYGON, len(polygons)), *polygons])


class Arcs(NamedTuple):
    """One band's chains of segments. Each is a ring, or ends at a strip's edge or at a pinch.

    `vertices` holds the tails alone, end to end. `anchors` is the offset from each arc to one that
    is known to bound the same polygon, and `wests` is its least x.
    """

    vertices: Floats
    lengths: Integers
    tail_keys: Integers
    head_keys: Integers
    pinches: Integers
    anchors: Integers
    wests: Floats


def arcs_by_band(segments: Segments) -> Iterator[tuple[int, Arcs]]:
    """The arcs of each band in one strip."""
    following = _following(segments.tail_keys, segments.head_keys)
    following[segments.pinches[following] >= 0] = -1
    order, starts = _chains(following, segments.bands)
    first, last = order[starts], order[np.append(starts[1:], len(order)) - 1]
    arc = np.empty(len(order), dtype=np.int64)
    arc[order] = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(order)))
    groups = _components(len(starts), *arc[_facing(segments)])
    anchors = np.unique(groups, return_index=True)[1][groups] - np.arange(len(starts))
    is_corner, tails = segments.is_corner[order], segments.tails.take(order, axis=0)
    lengths = np.add.reduceat(is_corner.astype(np.int64), starts)
    columns = (
        lengths,
        segments.tail_keys[first],
        segments.head_keys[last],
        segments.pinches[first],
        anchors,
        np.minimum.reduceat(tails[:, 0], starts),
    )
    vertices, offsets = tails[is_corner], np.append(0, np.cumsum(lengths))
    bands = segments.bands[first]
    limits = [*run_starts(bands), len(bands)]
    for start, stop in zip(limits, limits[1:]):
        # Copies, so that each band's memory is freed when it is done.
        own = vertices[offsets[start] : offsets[stop]], *(each[start:stop] for each in columns)
        yield int(bands[start]), Arcs(*(each.copy() for each in own))


def joined_rings(strips: list[Arcs], progress: Progress) -> Rings:
    """One band's arcs from every strip, as polygons."""
    columns = progress.part(0.0, 0.1).through(list(zip(*strips)))
    arcs = Arcs(*(np.concatenate(column) for _, column in columns))
    progress(0.1)
    following, each = _following(arcs.tail_keys, arcs.head_keys), np.arange(len(arcs.lengths))
    progress(0.2)
    polygons = _components(len(each), np.tile(each, 2), np.append(following, each + arcs.anchors))
    progress(0.3)
    following = _parted_at_pinches(following, arcs.pinches)
    progress(0.4)
    order, starts = _chains(following, polygons)
    progress(0.5)
    # A polygon's outline reaches further west than any of its holes.
    owners = polygons[order[starts]]
    ranked = np.lexsort((np.minimum.reduceat(arcs.wests[order], starts), owners))
    progress(0.6)
    counts = np.diff(starts, append=len(order))[ranked]
    order = order[expand_runs(starts[ranked], counts)[1]]
    offsets, lengths = (np.cumsum(arcs.lengths) - arcs.lengths)[order], arcs.lengths[order]
    ring_lengths = np.add.reduceat(lengths, np.cumsum(counts) - counts) + 1
    # Each ring leaves a place for its closing vertex.
    targets = np.cumsum(lengths) - lengths + np.repeat(np.arange(len(counts)), counts)
    vertices = np.empty((ring_lengths.sum(), 2))
    for _, batch in progress.part(0.6, 1.0).through(batches(len(order), _ARCS_AT_A_TIME)):
        arc, sources = expand_runs(offsets[batch], lengths[batch])
        vertices[sources + (targets[batch] - offsets[batch])[arc]] = arcs.vertices[sources]
    ends = np.cumsum(ring_lengths)
    vertices[ends - 1] = vertices[ends - ring_lengths]
    return Rings(vertices, ring_lengths, run_starts(owners[ranked]))


def _following(tail_keys: Integers, head_keys: Integers) -> Integers:
    """The index of the tail that meets each head, or -1."""
    order = np.argsort(tail_keys)
    found = order[np.searchsorted(tail_keys[order], head_keys).clip(max=len(order) - 1)]
    return np.where(tail_keys[found] == head_keys, found, -1)


def _facing(segments: Segments) -> Integers:
    """(2, n) segments that face each other across their band, along a row of cell centres.

    Every hole crosses such a row, so these tie it to its outline with no test of containment.
    """
    rises = segments.heads[:, 1] > segments.tails[:, 1]
    x, y = np.where(rises[:, None], segments.heads, segments.tails).T
    on_row = np.flatnonzero(y % 1 == 0.5)
    return on_row[np.lexsort((x[on_row], y[on_row], segments.bands[on_row]))].reshape(-1, 2).T


def _parted_at_pinches(following: Integers, pinches: Integers) -> Integers:
    """A valid ring may not touch itself, so one that passes a pinch twice is parted there."""
    leaving = np.flatnonzero(pinches >= 0)
    one, other = leaving[np.argsort(pinches[leaving])].reshape(-1, 2).T
    swapped = np.arange(len(following))
    rings = _components(len(following), swapped, following)
    twice = rings[one] == rings[other]
    swapped[one[twice]], swapped[other[twice]] = other[twice], one[twice]
    return swapped[following]


def _chains(following: Integers, groups: Integers) -> tuple[Integers, Integers]:
    """The items in the order of their chains and cycles, by group; and where each one starts."""
    count, linked = len(following), np.flatnonzero(following >= 0)
    chain = _components(count, linked, following[linked])
    is_first = np.ones(count, dtype=bool)
    is_first[following[linked]] = False
    # A cycle may start anywhere.
    firsts = np.empty(chain.max() + 1, dtype=np.int64)
    firsts[chain] = np.arange(count)
    firsts[chain[is_first]] = np.flatnonzero(is_first)
    ranked = np.argsort(groups[firsts], kind="stable")
    # Each chain's end leads on to the next chain, so that one search walks them all.
    next_first = np.empty_like(firsts)
    next_first[ranked] = np.roll(firsts[ranked], -1)
    is_last = (following < 0) | (following == firsts[chain])
    onward = np.where(is_last, next_first[chain], following)
    path = sparse.csr_matrix((np.ones(count), onward, np.arange(count + 1)), (count, count))
    order = csgraph.breadth_first_order(path, firsts[ranked[0]], return_predecessors=False)
    return order, run_starts(chain[order])


def _components(count: int, one: Integers, other: Integers) -> Integers:
    """The connected component of each of so many items, given the links between them."""
    links = sparse.csr_matrix((np.ones(len(one)), (one, other)), (count, count))
    labels: Integers = csgraph.connected_components(links, directed=False)[1]
    return labels

"""A layer's edges, and exactly where another layer's cross them.

Census layers share borders, so every test of side must be exact. Coordinates are taken as integers
of 52 bits, which is all that they have. A tie is broken as if the second layer lay a vanishing
(e, e * e) to the east and north of the first: Edelsbrunner and Muecke's simulation of simplicity.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..support import Floats, Integers, Mask, Progress, batches, expand_runs
from .boxes import BoxTree, touching
from .grouping import curve_positions
from .zones import Zones

# The difference of two such integers is still exact as a float.
_COORDINATE_BITS = 51
# Boxes keep the top 31 bits.
_BITS_DROPPED_FROM_BOXES = 22
_WRAP = 2.0**64
_POSITIONS = 2.0**61
_EDGES_AT_A_TIME = 200_000
# Only the speed depends on this.
_CURVE_LEVELS = 15
# Odd and without pattern, to scatter coordinates over all 64 bits.
_SCATTER = np.array([0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F], dtype=np.uint64)


def common_scale(*layers: Zones) -> float:
    """The power of two that makes integers of these layers' coordinates."""
    reach = max(max(-layer.vertices.min(), layer.vertices.max()) for layer in layers)
    # With room for a building that stands out beyond them.
    return math.ldexp(1.0, _COORDINATE_BITS - 1 - math.frexp(reach)[1])


@dataclass(frozen=True, eq=False)
class Edges:
    """Runs of a layer's edges. An edge has the number of the vertex at its tail.

    A place on them is one integer, its position. Edge i runs from `offsets[i]` to one short of
    `offsets[i + 1]`, which is about in proportion to its length.
    """

    vertices: Floats
    following: Integers
    owners: Integers
    firsts: Integers
    lengths: Integers
    scale: float

    @classmethod
    def of(cls, layer: Zones, scale: float) -> Edges:
        """All of them, with a run for each ring or path."""
        lengths = layer.ring_lengths.astype(np.int64)
        firsts = np.cumsum(lengths) - lengths
        owners = layer.ring_zones.astype(np.int32).repeat(lengths)
        return cls(
            layer.vertices, layer.next_vertices().astype(np.int32), owners, firsts, lengths, scale
        )

    def only(self, chosen: Mask) -> Edges:
        """These edges of a whole layer, at the same positions."""
        continues = np.append(False, chosen[1:] & chosen[:-1])
        continues[self.firsts] = False
        firsts = np.flatnonzero(chosen & ~continues)
        lasts = np.flatnonzero(chosen & ~np.append(continues[1:], False))
        part = replace(self, firsts=firsts, lengths=lasts - firsts + 1)
        vars(part)["offsets"] = self.offsets
        return part

    @cached_property
    def offsets(self) -> Integers:
        """The position of each edge's tail, and one beyond the last edge."""
        spans = np.empty(len(self.vertices))
        for batch in batches(len(spans), _EDGES_AT_A_TIME):
            steps = np.abs(self.vertices.take(self.following[batch], axis=0) - self.vertices[batch])
            spans[batch] = steps[:, 0] + steps[:, 1]
        spans *= _POSITIONS / (spans.sum() or _POSITIONS)
        return np.append(0, np.cumsum(spans.astype(np.int64) + 2))

    def positions(self, edges: Integers, along: Floats) -> Integers:
        """The positions at these fractions of these edges."""
        spans = self.offsets[edges + 1] - self.offsets[edges] - 1
        steps = np.minimum((along * spans).astype(np.int64), spans)
        return self.offsets[edges] + np.where(along == 1, spans, steps)

    def edges_at(self, positions: Integers) -> Integers:
        """The edge that each position lies on."""
        # In order, the search stays in the processor's cache.
        order, edges = np.argsort(positions), np.empty(len(positions), dtype=np.int64)
        edges[order] = np.searchsorted(self.offsets, positions[order], "right") - 1
        return edges

    def places(self, positions: Integers, edges: Integers) -> Floats:
        """The (n, 2) coordinates of positions on these edges."""
        tails = self.offsets[edges]
        along = ((positions - tails) / (self.offsets[edges + 1] - tails - 1))[:, None]
        tail, head = self.vertices[edges], self.vertices[self.following[edges]]
        return np.where(along == 1, head, tail + along * (head - tail))

    def integer_ends(self, edges: Integers) -> tuple[Integers, Integers]:
        """These edges' tails and heads, each (n, 2)."""
        tails = self.vertices.take(edges, axis=0)
        heads = self.vertices.take(self.following.take(edges), axis=0)
        return self._integers(tails), self._integers(heads)

    @cached_property
    def run_order(self) -> Integers:
        """The runs, with those that lie together on the map together."""
        places = self.vertices[self.firsts]
        return np.argsort(curve_positions(places, _CURVE_LEVELS), kind="stable")

    @cached_property
    def tree(self) -> BoxTree:
        """The edges' boxes, for finding those that may cross."""
        _, edges = expand_runs(self.firsts[self.run_order], self.lengths[self.run_order])
        boxes = np.empty((len(edges), 4), dtype=np.int32)
        for batch in batches(len(edges), _EDGES_AT_A_TIME):
            ends = [end >> _BITS_DROPPED_FROM_BOXES for end in self.integer_ends(edges[batch])]
            boxes[batch, :2], boxes[batch, 2:] = np.minimum(*ends), np.maximum(*ends)
        return BoxTree(boxes, edges.astype(np.int32))

    def may_meet(self, boxes: Floats, progress: Progress) -> Mask:
        """Which of (n, 4) boxes touch an edge's box. It is fastest if neighbours come together."""
        coarse = (self._integers(boxes) >> _BITS_DROPPED_FROM_BOXES).astype(np.int32)
        is_met = np.zeros(len(boxes), dtype=bool)
        for box, _ in touching(BoxTree(coarse, np.arange(len(boxes))), self.tree, progress):
            is_met[box] = True
        return is_met

    def may_enclose(self, points: Floats) -> Mask:
        """Which of (n, 2) points lie in the box around all the edges."""
        x, y = (self._integers(points) >> _BITS_DROPPED_FROM_BOXES).T
        west, south, minus_east, minus_north = self.tree.levels[-1][0].tolist()
        return (x >= west) & (x <= -minus_east) & (y >= south) & (y <= -minus_north)

    def tour(self, points: Floats) -> Edges:
        """A ring from beyond all layers, whose vertex 2 * i + 2 is point i.

        It moves along one axis at a time, so that its edges' boxes are thin.
        """
        beyond = -math.ldexp(1.0, _COORDINATE_BITS + 1) / self.scale
        stops = np.concatenate([[[beyond, points[0, 1]]], points])
        vertices = stops.repeat(2, axis=0)
        vertices[1::2, 0] = np.roll(stops[:, 0], -1)
        ring = Zones(vertices, np.array([len(vertices)]), np.array([0]), np.zeros(1))
        return Edges.of(ring, self.scale)

    def unshared(self, progress: Progress) -> Mask:
        """Which edges have a length, and no twin that runs the other way."""
        bits = (self.vertices + 0.0).view(np.uint64)
        bits ^= bits >> np.uint64(29)
        bits *= _SCATTER
        marks = bits[:, 0] + (bits[:, 1] >> np.uint64(7))
        keys = marks + marks[self.following]
        is_left = marks != marks[self.following]
        # Ends with one mark are as good as never two places, but that must not be left to luck.
        alike = np.flatnonzero(~is_left)
        is_left[alike] = (self.vertices[alike] != self.vertices[self.following[alike]]).any(axis=1)
        progress()
        order = np.argsort(keys)
        progress()
        keys = keys[order]
        repeats = keys[1:] == keys[:-1]
        seconds = np.flatnonzero(repeats & ~np.append(False, repeats[:-1])) + 1
        places = np.ascontiguousarray(self.vertices).view(complex).ravel()
        for batch in batches(len(seconds), _EDGES_AT_A_TIME):
            progress()
            one, other = order[seconds[batch] - 1], order[seconds[batch]]
            are_twins = places[one] == places[self.following[other]]
            are_twins &= places[other] == places[self.following[one]]
            is_left[one[are_twins]] = is_left[other[are_twins]] = False
        return is_left

    def _integers(self, points: Floats) -> Integers:
        return np.rint(points * self.scale).astype(np.int64)


class Crossings(NamedTuple):
    """An edge of each layer, the fraction along each, and if the first passes to the other's left.

    A polygon lies on the left of its edges. So where one edge goes in, the other goes out.
    """

    first_edges: Integers
    second_edges: Integers
    along_first: Floats
    along_second: Floats
    first_enters: Mask

    def swapped(self) -> Crossings:
        """As the second layer sees them."""
        first, second, along_first, along_second, first_enters = self
        return Crossings(second, first, along_second, along_first, ~first_enters)


def crossings(first: Edges, second: Edges, progress: Progress) -> Crossings:
    """Every crossing of two layers that have one scale."""
    none = np.zeros(0, dtype=np.int64)
    found = [Crossings(none, none, np.zeros(0), np.zeros(0), none > 0)]
    for one, other, (tail, head), (its_tail, its_head) in _nearby(first, second, progress):
        way, its_way, apart = head - tail, its_head - its_tail, its_tail - tail
        along_second, does_cross, _ = _passing(way, apart, its_head - tail, 1)
        kept = np.flatnonzero(does_cross)
        from_its_tail = -apart[kept], head[kept] - its_tail[kept]
        along_first, does_cross, enters = _passing(its_way[kept], *from_its_tail, -1)
        kept = kept[does_cross]
        alongs = along_first[does_cross], along_second[kept]
        found.append(Crossings(one[kept], other[kept], *alongs, enters[does_cross]))
    return Crossings(*map(np.concatenate, zip(*found)))


def lie_on(points: Edges, outlines: Edges, progress: Progress) -> Mask:
    """Which points, each a path of one vertex, lie on an edge, to the coordinates' last bit."""
    is_on = np.zeros(len(points.vertices), dtype=bool)
    for point, _, (place, _), (tail, head) in _nearby(points, outlines, progress):
        way = head - tail
        is_on[point[np.abs(_cross(way, place - tail)) <= np.abs(way).sum(axis=1)]] = True
    return is_on


Ends = tuple[Integers, Integers]


def _nearby(
    first: Edges, second: Edges, progress: Progress
) -> Iterator[tuple[Integers, Integers, Ends, Ends]]:
    trees = [edges.tree for _, edges in progress.part(0, 0).through([first, second])]
    for one, other in touching(trees[0], trees[1], progress):
        yield one, other, first.integer_ends(one), second.integer_ends(other)


def _passing(
    way: Integers, tail: Integers, head: Integers, shift: int
) -> tuple[Floats, Mask, Mask]:
    """How edges pass lines from the origin, if `shift` times the vanishing step is added to them.

    Returns the fraction along each edge, whether it does change sides, and if it ends on the left.
    """
    before, after = _cross(way, tail), _cross(way, head)
    tie_is_left = shift * np.where(way[:, 1] == 0, way[:, 0], -way[:, 1]) > 0
    starts_left = (before > 0) | ((before == 0) & tie_is_left)
    ends_left = (after > 0) | ((after == 0) & tie_is_left)
    changes = starts_left != ends_left
    return before / np.where(changes, before - after, 1.0), changes, ends_left


def _cross(first: Integers, second: Integers) -> Floats:
    """Exact but for its last rounding: integers give the low 64 bits, and floats the rest."""
    (x, y), (other_x, other_y) = first.T, second.T
    rough = x.astype(float) * other_y - y.astype(float) * other_x
    low = (x * other_y - y * other_x).astype(float)
    return low + _WRAP * np.rint((rough - low) / _WRAP)

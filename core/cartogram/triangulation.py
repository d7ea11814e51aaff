"""Triangles that have the zones' edges among their sides, and the map that moving them makes.

So long as no triangle turns over, no two edges can come to cross.
"""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..support import Floats, Integers, Progress, batches, pair_keys, spatial

# Limits that only end a search which rounding has led astray.
_MOST_STEPS = 500
_MOST_TRIES_PER_SIDE = 30
# Points at a time, which bounds the wait for a cancel.
_BATCH = 100_000
# A point's weight on a corner is negative by this much through rounding alone.
_ROUNDING = 1e-9


def double_areas(triangles: Floats) -> Floats:
    """Twice the signed area of (n, 3, 2) triangles: positive if they run anticlockwise."""
    first, second = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
    return first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]


def triangulate(points: Floats, edges: Integers, progress: Progress) -> tuple[Integers, Integers]:
    """Anticlockwise triangles with these (n, 2) edges as sides, and each point's stand-in.

    Of points that coincide but for rounding, one stands in for all. No edge may touch the points'
    hull. One that crosses another, as where zones overlap, is left out.
    """
    progress()
    # Q5 skips a check of the result that takes a fifth of the time.
    delaunay = spatial.Delaunay(points, qhull_options="Qbb Qc Qz Q12 Q5")
    progress()
    stand_ins = np.arange(len(points))
    stand_ins[delaunay.coplanar[:, 0]] = delaunay.coplanar[:, 2]
    tails, heads = stand_ins[edges].T
    wanted = np.unique(pair_keys(np.minimum(tails, heads), np.maximum(tails, heads), len(points)))
    missing = np.setdiff1d(wanted, _side_keys(delaunay.simplices, len(points)))
    flipper = _Flipper(points, delaunay.simplices, wanted)
    for _, key in progress.through(missing.tolist()):
        flipper.make_side(*divmod(key, len(points)))
    return flipper.corners(), stand_ins


def _side_keys(corners: Integers, point_count: int) -> Integers:
    """A key for the directed side opposite each corner, in the flat order of the corners."""
    tails, heads = np.roll(corners, -1, axis=1), np.roll(corners, -2, axis=1)
    return pair_keys(tails.ravel(), heads.ravel(), point_count)


class _Flipper:
    """Sloan's way to force an edge in: swap the diagonal of each quadrilateral that it crosses."""

    def __init__(self, points: Floats, corners: Integers, fixed: Integers) -> None:
        self._count = len(points)
        self._x, self._y = points.T.tolist()
        # The third corner of the triangle on the left of each directed side.
        self._apexes = dict(
            zip(_side_keys(corners, self._count).tolist(), corners.ravel().tolist())
        )
        self._fixed = set(fixed.tolist())
        neighbours = np.zeros(self._count, dtype=np.int64)
        neighbours[corners] = np.roll(corners, -1, axis=1)
        self._a_neighbour = neighbours.tolist()

    def corners(self) -> Integers:
        """Each triangle once."""
        keys = np.fromiter(self._apexes, np.int64, len(self._apexes))
        apexes = np.fromiter(self._apexes.values(), np.int64, len(keys))
        corners = np.column_stack([*np.divmod(keys, self._count), apexes])
        return corners[corners.argmin(axis=1) == 0]

    def make_side(self, tail: int, head: int) -> None:
        """Join these points, if nothing fixed is in the way."""
        waiting = deque(self._sides_crossed(tail, head))
        for _ in range(_MOST_TRIES_PER_SIDE * len(waiting)):
            one, other = waiting.popleft()
            left, right = self._apex(one, other), self._apex(other, one)
            if self._turn(one, right, left) > 0 and self._turn(other, left, right) > 0:
                self._flip(one, other, left, right)
                if self._turn(tail, head, left) * self._turn(tail, head, right) < 0:
                    waiting.append((left, right))
            else:
                waiting.append((one, other))
            if not waiting:
                return

    def _sides_crossed(self, tail: int, head: int) -> list[tuple[int, int]]:
        right = self._a_neighbour[tail]
        for _ in range(_MOST_STEPS):
            left = self._apex(tail, right)
            if left < 0 or head in (tail, left):
                return []
            if self._turn(tail, head, right) < 0 < self._turn(tail, head, left):
                break
            right = left
        crossed = []
        for _ in range(_MOST_STEPS):
            apex = self._apex(left, right)
            if apex < 0 or min(left, right) * self._count + max(left, right) in self._fixed:
                return []
            crossed.append((right, left))
            if apex == head:
                return crossed
            right, left = (right, apex) if self._turn(tail, head, apex) > 0 else (apex, left)
        return []

    def _flip(self, one: int, other: int, left: int, right: int) -> None:
        count, apexes = self._count, self._apexes
        del apexes[one * count + other], apexes[other * count + one]
        for a, b, c in (one, right, left), (other, left, right):
            apexes[a * count + b], apexes[b * count + c], apexes[c * count + a] = c, a, b
        self._a_neighbour[one], self._a_neighbour[other] = right, left

    def _apex(self, tail: int, head: int) -> int:
        return int(self._apexes.get(tail * self._count + head, -1))

    def _turn(self, a: int, b: int, c: int) -> float:
        x, y = self._x, self._y
        return float((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]))


@dataclass(frozen=True, eq=False)
class MeshDisplacement:
    """Triangles whose corners go from `starts` to `ends`. Those on the hull stay where they are."""

    corners: Integers
    starts: Floats
    ends: Floats

    def move(self, points: Floats, progress: Progress) -> Floats:
        """(n, 2) points, each moved with its triangle. One beyond them all does not move."""
        moved = points.copy()
        for batch in batches(len(points), _BATCH):
            progress()
            triangles, weights = self._locate(points[batch])
            shifts = (self.ends - self.starts)[self.corners[triangles]]
            moved[batch] += np.einsum("pc,pcd->pd", weights, shifts)
        return moved

    def _locate(self, points: Floats) -> tuple[Integers, Floats]:
        """Each point's triangle and its corners' weights, by a walk from the nearest corner."""
        triangles = self._tree.query(points)[1] // 3
        weights = np.zeros((len(points), 3))
        walking = np.arange(len(points))
        for step in range(_MOST_STEPS):
            if not len(walking):
                break
            offsets = self.starts[self.corners[triangles[walking]]] - points[walking, None]
            one, other = np.roll(offsets, -1, axis=1), np.roll(offsets, -2, axis=1)
            areas = one[..., 0] * other[..., 1] - one[..., 1] * other[..., 0]
            shares = areas / np.abs(areas).sum(axis=1, keepdims=True).clip(min=np.finfo(float).tiny)
            weights[walking] = shares.clip(min=0)
            is_beyond = shares < -_ROUNDING
            # Of two ways on, each is taken in turn, or a walk could go round for ever.
            order = np.roll(np.arange(3), step + step // 7)
            exits = order[is_beyond[:, order].argmax(axis=1)]
            goes_on = is_beyond.any(axis=1)
            walking = walking[goes_on]
            beyond = self._neighbours[triangles[walking], exits[goes_on]]
            weights[walking[beyond < 0]] = 0.0
            walking = walking[beyond >= 0]
            triangles[walking] = beyond[beyond >= 0]
        return triangles, weights

    @cached_property
    def _tree(self) -> spatial.cKDTree:
        """Of every corner of every triangle, drawn a little toward that triangle's middle."""
        places = self.starts[self.corners]
        drawn_in = (3 * places + places.mean(axis=1, keepdims=True)) / 4
        return spatial.cKDTree(drawn_in.reshape(-1, 2), balanced_tree=False)

    @cached_property
    def _neighbours(self) -> Integers:
        """The triangle beyond the side opposite each corner, or -1."""
        keys = _side_keys(self.corners, len(self.starts))
        tails, heads = np.divmod(keys, len(self.starts))
        twins = pair_keys(heads, tails, len(self.starts))
        order = np.argsort(keys)
        found = order[np.searchsorted(keys[order], twins).clip(max=len(keys) - 1)]
        return np.where(keys[found] == twins, found // 3, -1).reshape(-1, 3)

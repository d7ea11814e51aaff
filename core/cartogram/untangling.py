"""Shifts of a mesh's nodes, evened out wherever they would turn a triangle over."""

from __future__ import annotations

import numpy as np

from ..support import Floats, Integers, Mask, csgraph, sparse, sum_by
from .triangulation import double_areas

# A triangle that would keep less than this share of its area is about to turn over.
_LEAST_KEPT = 0.04
# Its corners' shifts go this share of the way to their mean, for up to this many rounds.
_EASING = 0.5
_EASING_ROUNDS = 20
# The corners of any that are left move as one. That spreads, but soon ends.
_MOST_JOINING_ROUNDS = 200
# Over the area of the land: a loss of area that may be mere rounding.
_NEGLIGIBLE = 1e-14


def untangle(nodes: Floats, corners: Integers, shifts: Floats, is_free: Mask, land: float) -> None:
    """Change the free nodes' shifts in place. `land` is the area of the zones."""
    before = double_areas(nodes[corners])
    least = np.minimum(_LEAST_KEPT * before, before - _NEGLIGIBLE * land)
    entries = np.ones(corners.size, bool), (corners.ravel(), np.arange(len(corners)).repeat(3))
    around = sparse.csr_matrix(entries, (len(nodes), len(corners)))
    suspects, joined = np.arange(len(corners)), corners[:0]
    for number in range(_EASING_ROUNDS + _MOST_JOINING_ROUNDS):
        after = double_areas(nodes[corners[suspects]] + shifts[corners[suspects]])
        turning = corners[suspects[after < least[suspects]]]
        if not len(turning):
            return
        if number < _EASING_ROUNDS:
            touched = _ease(turning, shifts, is_free)
        else:
            joined = np.concatenate([joined, turning])
            touched = _join(joined, shifts, is_free)
        suspects = np.unique(around[touched].indices)


def _ease(triangles: Integers, shifts: Floats, is_free: Mask) -> Integers:
    """Draw each corner's shift toward its triangles' means. Returns the nodes."""
    touched, slots, uses = np.unique(triangles.ravel(), return_inverse=True, return_counts=True)
    means = np.repeat(shifts[triangles].mean(axis=1), 3, axis=0)
    pulls = np.column_stack([sum_by(slots, each, len(uses)) / uses for each in means.T])
    shifts[touched] += _EASING * is_free[touched, None] * (pulls - shifts[touched])
    return touched


def _join(triangles: Integers, shifts: Floats, is_free: Mask) -> Integers:
    """Give triangles that touch one shift, which is 0 if any node is pinned. Returns the nodes."""
    touched, slots = np.unique(triangles.ravel(), return_inverse=True)
    links = np.ones(len(slots), bool), (slots, slots[::3].repeat(3))
    count, groups = csgraph.connected_components(sparse.csr_matrix(links, (len(touched),) * 2))
    may_move = sum_by(groups, ~is_free[touched], count) == 0
    for axis in range(2):
        means = sum_by(groups, shifts[touched, axis], count) / np.bincount(groups)
        shifts[touched, axis] = (means * may_move)[groups]
    return touched

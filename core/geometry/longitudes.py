"""Zones in degrees, brought within one turn of the globe."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..support import Mask, divide, sum_by
from .zones import Zones, joined

_ROUNDING_DEGREES = 0.01
# A zone with a vertex this near the middle of the turn is no narrow one across its edge.
_MIDDLE_DEGREES = 45


def zones_in_turn(zones: Zones, west: float, may_be_torn: bool) -> Zones:
    """Zones within 360° from `west`. They keep their areas, but need not stay valid polygons.

    An edge across that meridian goes up to it, and then along it, a parallel and its other side.
    """
    (x, y), following = zones.vertices.T, zones.next_vertices()
    if x.min() > west - _ROUNDING_DEGREES and x.max() < west + 360 + _ROUNDING_DEGREES:
        turns = np.zeros(len(x))
    else:
        turns = np.nan_to_num(np.floor((x - west) / 360))
    leaps = np.nan_to_num(np.round((x[following] - x) / 360)) if may_be_torn else 0
    # 1 for an edge that leaves by the east, and -1 by the west.
    ways = turns[following] - turns - leaps
    x, edge = x - 360 * turns, np.flatnonzero(ways)
    way, head, owner = ways[edge], following[edge], zones.vertex_zones()[edge]
    near, far = west + 360 * (way > 0), west + 360 * (way < 0)
    run = x[head] + 360 * way - x[edge]
    at = y[edge] + (y[head] - y[edge]) * divide(np.abs(near - x[edge]), np.abs(run))
    # A zone that goes round a pole is closed over it. For any other, the parallels cancel.
    _, first, zone = np.unique(owner, return_index=True, return_inverse=True)
    parallel = np.where(sum_by(zone, way, 0) != 0, np.copysign(90.0, at[first]), at[first])[zone]
    detours = np.column_stack([near, at, near, parallel, far, parallel, far, at]).reshape(-1, 2)
    vertices = np.insert(np.column_stack([x, y]), edge.repeat(4) + 1, detours, axis=0)
    ring = np.searchsorted(np.cumsum(zones.ring_lengths), edge, "right")
    lengths = zones.ring_lengths + 4 * np.bincount(ring, minlength=len(zones.ring_lengths))
    detoured = replace(zones, vertices=vertices, ring_lengths=lengths)
    is_narrow = np.bincount(owner, minlength=len(zones)) > 0
    is_narrow[zones.vertex_zones()[np.abs(x - west - 180) < _MIDDLE_DEGREES]] = False
    is_narrow[owner[np.abs(parallel) == 90]] = False
    return _in_halves(detoured, is_narrow, west) if is_narrow.any() else detoured


def _in_halves(zones: Zones, is_split: Mask, west: float) -> Zones:
    """Those zones' rings once for each side of the map, or their boxes would span all of it."""
    kept, split = np.flatnonzero(~is_split), np.flatnonzero(is_split)
    halves = [zones.select(split), zones.select(split)]
    for half, side in zip(halves, (west, west + 360)):
        x = half.vertices[:, 0]
        x[np.abs(x - side) > 180] = side
    owners = np.concatenate([kept, split, split])
    order = np.argsort(owners, kind="stable")
    rings = joined(zones.select(kept), *halves).select(order)
    return replace(rings, ring_zones=owners[order][rings.ring_zones], values=zones.values)

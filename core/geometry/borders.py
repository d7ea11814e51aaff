"""The borders that zones share, even where their outlines do not quite meet."""

from __future__ import annotations

import math

import numpy as np

from ..support import Floats, Integers, divide, expand_runs, pair_keys, spatial
from .outlines import edge_keys
from .zones import Zones

_WIDTH_SHARE = 0.005
# Two edges are one border only if they run within about 45° of opposite ways.
_OPPOSED = -0.7
_MOST_PIECES = 400_000


def default_tolerance(zones: Zones) -> float:
    """The widest gap to bridge: half a percent of the median zone's width."""
    return _WIDTH_SHARE * math.sqrt(np.median(zones.areas()))


def shared_borders(zones: Zones, tolerance: float) -> tuple[Integers, Floats]:
    """(n, 2) pairs of zones, the lower index first, and an (n, 2, 2) segment of border for each."""
    keys, ids = edge_keys(zones)
    owners, following = zones.vertex_zones(), zones.next_vertices()
    order = np.flatnonzero(ids != ids[following])
    order = order[np.argsort(keys[order], kind="stable")]
    pairs, segments, matched = [], [], np.zeros(len(keys), dtype=bool)
    # Duplicate zones put more than two on one edge.
    for gap in range(1, int(np.unique(keys[order], return_counts=True)[1].max())):
        one, other = order[:-gap], order[gap:]
        facing = (
            (keys[one] == keys[other]) & (ids[one] != ids[other]) & (owners[one] != owners[other])
        )
        one, other = one[facing], other[facing]
        matched[one] = matched[other] = True
        pairs.append(np.column_stack([owners[one], owners[other]]))
        segments.append(zones.vertices[np.column_stack([one, following[one]])])
    near_pairs, near_segments = _near_borders(
        zones, np.flatnonzero(~matched & (ids != ids[following])), tolerance
    )
    return np.concatenate([*pairs, near_pairs]), np.concatenate([*segments, near_segments])


def _near_borders(zones: Zones, edges: Integers, tolerance: float) -> tuple[Integers, Floats]:
    """Where one of these edges runs beside another zone's, as the part of the first that does."""
    tails, heads = zones.vertices[edges], zones.vertices[zones.next_vertices()[edges]]
    if not len(edges):
        return np.zeros((0, 2), dtype=np.int64), np.zeros((0, 2, 2))
    lengths = np.hypot(*(heads - tails).T)
    longest = max(float(np.median(lengths)), 2 * tolerance, lengths.sum() / _MOST_PIECES)
    parts = np.ceil(lengths / longest).astype(np.int64)
    edge, step = expand_runs(np.zeros_like(parts), parts)
    ends = [_between(tails[edge], heads[edge], (step + end) / parts[edge]) for end in (0, 1)]
    owners = zones.vertex_zones()[edges][edge]
    tolerance = max(tolerance, 1e-9 * longest)
    found = spatial.cKDTree((ends[0] + ends[1]) / 2).query_pairs(
        longest + tolerance, output_type="ndarray"
    )
    # Edges are in order of zone, and so is each pair.
    one, other = found[owners[found[:, 0]] != owners[found[:, 1]]].T
    start, span = ends[0][one], ends[1][one] - ends[0][one]
    length = np.hypot(*span.T)
    offsets = [end[other] - start for end in (ends[1], ends[0])]
    first, last = ((offset * span).sum(axis=1) / length**2 for offset in offsets)
    aside = [(offset[:, 0] * span[:, 1] - offset[:, 1] * span[:, 0]) / length for offset in offsets]
    low, high = first.clip(0, 1), last.clip(0, 1)
    gap = aside[0] + (aside[1] - aside[0]) * divide((low + high) / 2 - first, last - first)
    opposed = (first - last) * length < _OPPOSED * np.hypot(*(offsets[1] - offsets[0]).T)
    kept = opposed & (high > low) & (np.abs(gap) <= tolerance)
    one, other, low, high, length = (each[kept] for each in (one, other, low, high, length))

    # Zones that only meet at a corner can still run side by side for a hair's breadth.
    pair = np.unique(pair_keys(owners[one], owners[other], len(zones)), return_inverse=True)[1]
    real = np.bincount(pair, (high - low) * length)[pair] > np.minimum(
        2 * tolerance, 50 * np.abs(gap[kept]) + 1e-9 * longest
    )
    segments = np.stack(
        [_between(ends[0][one], ends[1][one], share) for share in (low, high)], axis=1
    )
    return np.column_stack([owners[one], owners[other]])[real], segments[real]


def _between(start: Floats, end: Floats, share: Floats) -> Floats:
    """Exactly the start at 0, and exactly the end at 1."""
    return start * (1 - share[:, None]) + end * share[:, None]

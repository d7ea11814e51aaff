"""The borders that zones share, even where their outlines do not quite meet."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..support import Floats, Integers, Mask, divide, expand_runs, pair_keys, spatial
from .outlines import edge_keys
from .zones import Zones

# A larger share bridges wider gaps, but joins zones that a river or a narrow zone keeps apart.
_TOLERANCE_PER_WIDTH = 0.005
# Two edges are one border only if they run within about 45° of opposite ways: cos 135° is -0.707.
_OPPOSED_COSINE = -0.7
# Bounds the memory of the search: edges are cut into about this many more stretches at most.
_MOST_STRETCHES = 400_000
# A distance under this share of a stretch's length is rounding error.
_ROUNDING = 1e-9
# A contact no longer than the tolerance to either side of a point may be just a corner.
_CORNER_TOLERANCES = 2
# Such a short contact is still a border if it is this many times as long as its gap is wide.
# Edges that part from a corner at an angle a have a length of 2 / tan(a) times their mean gap, so
# this takes them for a border only within 2.3°. A larger value would lose more short borders.
_LEAST_LENGTH_PER_GAP = 50


@dataclass(frozen=True, eq=False)
class _Stretches:
    """Parts of edges: the (n, 2) tails and heads, and the zone of each."""

    tails: Floats
    heads: Floats
    zones: Integers


@dataclass(frozen=True, eq=False)
class _Contacts:
    """Where one stretch runs beside another.

    start, stop: the part of `one` that does, as shares of the way from its tail to its head.
    length, gap: that part's length, and the distance to `other` at its middle.
    """

    one: Integers
    other: Integers
    start: Floats
    stop: Floats
    length: Floats
    gap: Floats


def default_tolerance(zones: Zones) -> float:
    """The widest gap to bridge: half a percent of the median zone's width."""
    return _TOLERANCE_PER_WIDTH * math.sqrt(np.median(zones.areas()))


def shared_borders(zones: Zones, tolerance: float) -> tuple[Integers, Floats]:
    """(n, 2) pairs of zones, the lower index first, and an (n, 2, 2) segment of border for each.

    Outlines that lie within `tolerance` of each other, in coordinate units, are one border.
    """
    keys, vertex_ids = edge_keys(zones)
    owners = zones.vertex_zones()
    following = zones.next_vertices()
    has_length = vertex_ids != vertex_ids[following]
    edges = np.flatnonzero(has_length)
    edges = edges[np.argsort(keys[edges], kind="stable")]

    pairs = []
    segments = []
    is_matched = np.zeros(len(keys), dtype=bool)
    # Copies of an edge are now side by side. Duplicate zones make more than two of them.
    most_copies = int(np.unique(keys[edges], return_counts=True)[1].max())
    for apart in range(1, most_copies):
        one, other = edges[:-apart], edges[apart:]
        is_border = keys[one] == keys[other]
        # Neighbours run along their border in opposite directions.
        is_border &= vertex_ids[one] != vertex_ids[other]
        is_border &= owners[one] != owners[other]
        one, other = one[is_border], other[is_border]
        is_matched[one] = is_matched[other] = True
        pairs.append(np.column_stack([owners[one], owners[other]]))
        segments.append(zones.vertices[np.column_stack([one, following[one]])])

    unmatched = np.flatnonzero(has_length & ~is_matched)
    near_pairs, near_segments = _near_borders(zones, unmatched, tolerance)
    return np.concatenate([*pairs, near_pairs]), np.concatenate([*segments, near_segments])


def _near_borders(zones: Zones, edges: Integers, tolerance: float) -> tuple[Integers, Floats]:
    """Where one of these edges runs beside another zone's, as the part of the first that does."""
    if not len(edges):
        return np.zeros((0, 2), dtype=np.int64), np.zeros((0, 2, 2))
    stretches, longest = _cut_into_stretches(zones, edges, tolerance)
    rounding = _ROUNDING * longest
    widest_gap = max(tolerance, rounding)
    one, other = _nearby_pairs(stretches, longest + widest_gap)
    contacts = _contacts(stretches, one, other, widest_gap)
    pairs = np.column_stack([stretches.zones[contacts.one], stretches.zones[contacts.other]])

    tails, heads = stretches.tails[contacts.one], stretches.heads[contacts.one]
    starts = _between(tails, heads, contacts.start)
    stops = _between(tails, heads, contacts.stop)
    segments = np.stack([starts, stops], axis=1)

    keys = pair_keys(pairs[:, 0], pairs[:, 1], len(zones))
    is_border = _is_more_than_a_corner(contacts, keys, widest_gap, rounding)
    return pairs[is_border], segments[is_border]


def _cut_into_stretches(
    zones: Zones, edges: Integers, tolerance: float
) -> tuple[_Stretches, float]:
    """The edges cut short enough to be found by their middles, and the bound on their length."""
    tails = zones.vertices[edges]
    heads = zones.vertices[zones.next_vertices()[edges]]
    lengths = np.hypot(*(heads - tails).T)
    longest = max(float(np.median(lengths)), 2 * tolerance, lengths.sum() / _MOST_STRETCHES)
    parts = np.ceil(lengths / longest).astype(np.int64)
    edge, step = expand_runs(np.zeros_like(parts), parts)
    stretches = _Stretches(
        tails=_between(tails[edge], heads[edge], step / parts[edge]),
        heads=_between(tails[edge], heads[edge], (step + 1) / parts[edge]),
        zones=zones.vertex_zones()[edges][edge],
    )
    return stretches, longest


def _nearby_pairs(stretches: _Stretches, reach: float) -> tuple[Integers, Integers]:
    """Stretches of different zones whose middles are within reach, the lower zone's first."""
    middles = (stretches.tails + stretches.heads) / 2
    # Stretches are in order of zone, and the tree gives each pair in order.
    one, other = spatial.cKDTree(middles).query_pairs(reach, output_type="ndarray").T
    zones_differ = stretches.zones[one] != stretches.zones[other]
    return one[zones_differ], other[zones_differ]


def _contacts(
    stretches: _Stretches, one: Integers, other: Integers, widest_gap: float
) -> _Contacts:
    """Those of the pairs that run in opposite directions, side by side and near enough."""
    origin = stretches.tails[one]
    direction = stretches.heads[one] - origin
    length = np.hypot(*direction.T)
    # A neighbour runs the other way, so its head comes first along this stretch.
    to_head = stretches.heads[other] - origin
    to_tail = stretches.tails[other] - origin
    head_along, head_aside = _along_and_aside(to_head, direction, length)
    tail_along, tail_aside = _along_and_aside(to_tail, direction, length)

    start, stop = head_along.clip(0, 1), tail_along.clip(0, 1)
    middle_on_other = divide((start + stop) / 2 - head_along, tail_along - head_along)
    gap = np.abs(head_aside + (tail_aside - head_aside) * middle_on_other)
    other_length = np.hypot(*(to_tail - to_head).T)
    is_opposed = (head_along - tail_along) * length < _OPPOSED_COSINE * other_length
    kept = is_opposed & (stop > start) & (gap <= widest_gap)
    shared_length = (stop - start) * length
    return _Contacts(
        one[kept], other[kept], start[kept], stop[kept], shared_length[kept], gap[kept]
    )


def _along_and_aside(offset: Floats, direction: Floats, length: Floats) -> tuple[Floats, Floats]:
    """Each offset as a share of the way along a stretch, and as a signed distance beside it."""
    along = (offset * direction).sum(axis=1) / length**2
    aside = (offset[:, 0] * direction[:, 1] - offset[:, 1] * direction[:, 0]) / length
    return along, aside


def _is_more_than_a_corner(
    contacts: _Contacts, zone_pair_keys: Integers, widest_gap: float, rounding: float
) -> Mask:
    """Zones that only meet at a corner can still run side by side for a hair's breadth."""
    zone_pair = np.unique(zone_pair_keys, return_inverse=True)[1]
    border_length = np.bincount(zone_pair, contacts.length)[zone_pair]
    is_long = border_length > _CORNER_TOLERANCES * widest_gap
    is_tight = border_length > _LEAST_LENGTH_PER_GAP * contacts.gap + rounding
    return is_long | is_tight


def _between(start: Floats, end: Floats, share: Floats) -> Floats:
    """Exactly the start at 0, and exactly the end at 1."""
    return start * (1 - share[:, None]) + end * share[:, None]

"""Orders and groups that keep neighbouring places together."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..support import Floats, Integers, pair_keys, run_starts

# Regular zones would lie exactly on the curve's dividing lines, where rounding would decide.
_NUDGE = 1e-6 / np.pi
# Only the speed depends on this.
_BATCH_LEVELS = 12


def curve_positions(places: Floats, levels: int) -> Integers:
    """How far along Hilbert's curve each of (n, 2) places lies.

    The curve fills their square, in 2 ** `levels` steps a side.
    """
    offsets = places - places.min(axis=0)
    side = offsets.max() or 1.0
    steps = 1 << levels
    x, y = ((offsets / side + _NUDGE) / (1 + 3 * _NUDGE) * steps).T.astype(np.int32, order="C")
    positions = np.zeros(len(places), dtype=np.int64)
    for level in reversed(range(levels)):
        is_east = (x >> level) & 1
        is_north = (y >> level) & 1
        # The quadrants come in the order south-west, north-west, north-east, south-east.
        positions <<= 2
        positions += (3 * is_east) ^ is_north
        # In the south the smaller curve is mirrored in a diagonal, so that its ends join up.
        # These bits exchange x and y there, and in the south-east also complement both.
        flipped = (x ^ y ^ -is_east) & (is_north - 1)
        x ^= flipped
        y ^= flipped
    return positions


def curve_batches(places: Floats, sizes: Integers, most: int) -> list[Integers]:
    """The indices of (n, 2) places along the curve, in batches whose sizes sum to about `most`."""
    order = np.argsort(curve_positions(places, _BATCH_LEVELS), kind="stable")
    ordered = sizes[order].astype(np.int64)
    return np.split(order, run_starts((np.cumsum(ordered) - ordered) // most)[1:])


def halved(places: Floats, first_parts: Callable[[Integers], Integers]) -> list[Integers]:
    """The indices of (n, 2) places, cut again and again across the longer side of their box.

    `first_parts` says how many each block of these sizes gives to its first part; 0 leaves it
    whole. The blocks, and the indices in each, come in an order that is the map's own.
    """
    order, sizes = np.arange(len(places)), np.array([len(places)])
    # Each place's rank along either axis, with ties settled by the other, is found only once.
    by_x, by_y = (np.argsort(np.lexsort(axes)) for axes in (places.T[::-1], places.T))
    while True:
        ordered, starts = places[order], np.cumsum(sizes) - sizes
        sides = np.maximum.reduceat(ordered, starts) - np.minimum.reduceat(ordered, starts)
        is_tall = (sides[:, 1] > sides[:, 0]).repeat(sizes)
        ranks = np.where(is_tall, by_y[order], by_x[order])
        order = order[np.argsort(pair_keys(starts.repeat(sizes), ranks, len(places)))]
        firsts = first_parts(sizes)
        if not firsts.any():
            return np.split(order, starts[1:])
        sizes = np.column_stack([firsts, sizes - firsts]).ravel()
        sizes = sizes[sizes > 0]


def compact_blocks(places: Floats, most: int) -> list[Integers]:
    """The places' indices, halved until no block has too many. Of three axes, two count."""
    if places.shape[1] > 2:
        places = places[:, np.argsort(np.ptp(places, axis=0))[-2:]]
    return halved(places, lambda sizes: np.where(sizes > most, (sizes + 1) // 2, 0))

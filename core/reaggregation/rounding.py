"""Rounding to whole numbers that keeps the total, and favours no part of the map.

Rounding to the nearest, or by largest remainders, empties a region whose remainders are all small.
Here each remainder is carried on to the next place along Hilbert's space-filling curve, so any
stretch of the curve, which is a compact patch of the map, is out by less than one.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry import curve_positions
from ..support import Floats, Integers, Mask, divide, run_starts, sum_by

# The curve runs through a square of 2 ** this many steps a side: 2 cm across a continent.
_CURVE_LEVELS = 28
# A value this close to a whole number is that number, but for floating-point error.
_WHOLE = 1e-9
# Even counts and regular zones would land exactly on thresholds, where that error would decide.
_NUDGE = 1e-6 / np.pi


@dataclass(frozen=True)
class Bounds:
    """Whole numbers to stay between. To keep a total, a value may go from `least` to `most`."""

    low: Floats
    high: Floats
    least: Floats
    most: Floats

    @staticmethod
    def around(values: Floats) -> tuple[Floats, Floats]:
        """The whole numbers on either side."""
        return np.floor(values + _WHOLE), np.ceil(values - _WHOLE)

    def select(self, chosen: Mask) -> Bounds:
        """Only these values' bounds."""
        return Bounds(self.low[chosen], self.high[chosen], self.least[chosen], self.most[chosen])

    def fitted(self, values: Floats, groups: Integers, totals: Floats) -> Floats:
        """The values within bounds, each moved by the same part of its room to reach the totals."""
        values = values.clip(self.low, self.high)
        for low, high in (self.low, self.high), (self.least, self.most):
            gaps = totals - sum_by(groups, values, len(totals))
            gaps[np.abs(gaps) < _WHOLE * np.abs(totals).clip(min=1)] = 0.0
            moves = np.where(gaps[groups] > 0, high, low) - values
            room = np.abs(sum_by(groups, moves, len(totals)))
            values = values + moves * divide(np.abs(gaps), room).clip(max=1)[groups]
        return values


def round_to_total(values: Floats, places: Floats, phase: float = 0.5) -> Floats:
    """Each value rounded up or down, so that the sum is the rounded sum. `places` is (n, 2).

    Like values are rounded up in different places if they differ in `phase`, between 0 and 1.
    """
    one_group = np.zeros(len(values), dtype=np.int64)
    return _carried(values, places, one_group, np.round([values.sum()]), phase)


def round_within_groups(
    values: Floats, places: Floats, groups: Integers, bounds: Bounds | None = None
) -> Floats:
    """As `round_to_total`, and each group's sum is also only rounded."""
    _, groups = np.unique(groups, return_inverse=True)
    sizes = np.bincount(groups).astype(float)
    centres = np.column_stack([divide(sum_by(groups, axis, 0), sizes) for axis in places.T])
    sums = sum_by(groups, values, 0)
    if bounds is None:
        return _carried(values, places, groups, round_to_total(sums, centres))
    low, high, least, most = (sum_by(groups, each, 0) for each in vars(bounds).values())
    # A group's own sum comes before a single value's bounds, so only the outer ones can move it.
    floors, ceilings = (each.clip(least, most) for each in Bounds.around(sums))
    of_groups = Bounds(low.clip(floors, ceilings), high.clip(floors, ceilings), least, most)
    sums = of_groups.fitted(sums, np.zeros(len(sums), dtype=np.int64), np.round([values.sum()]))
    totals = round_to_total(sums, centres)
    return _carried(bounds.fitted(values, groups, totals), places, groups, totals)


def _carried(
    values: Floats, places: Floats, groups: Integers, totals: Floats, phase: float = 0.5
) -> Floats:
    """The values rounded along the curve within each group, to reach that group's whole total."""
    if not len(values):
        return values.copy()
    floors = np.floor(values + _WHOLE)
    remainders = np.where(values - floors < _WHOLE, 0.0, values - floors)
    raises = totals - sum_by(groups, floors, len(totals))
    # A group starts with a part of a unit in hand, from the range that ends on its total.
    added = raises - sum_by(groups, remainders, len(totals))
    in_hand = added.clip(min=0) + phase * (1 - np.abs(added))
    in_hand += _NUDGE * in_hand * (1 - in_hand)

    order = np.lexsort((values, curve_positions(places, _CURVE_LEVELS), groups))
    group = groups[order]
    running = np.cumsum(remainders[order])
    starts = run_starts(group)
    before_group = (running - remainders[order])[starts]
    raised_so_far = np.floor(running - before_group[group] + in_hand[group])
    is_raised = np.diff(raised_so_far, prepend=0)
    is_raised[starts] = raised_so_far[starts]
    floors[order] += is_raised
    return floors

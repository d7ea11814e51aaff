"""Rounding to whole numbers without losing the total."""

from __future__ import annotations

import numpy as np

from ..support import Floats, Integers, sum_by


def round_to_total(values: Floats) -> Floats:
    """Each value rounded up or down, largest remainders up, so that the sum is the rounded sum."""
    return _round_to(values, np.zeros(len(values), dtype=int), np.round([values.sum()]))


def round_within_groups(values: Floats, groups: Integers) -> Floats:
    """As `round_to_total`, and each group's sum is also only rounded."""
    return _round_to(values, groups, round_to_total(sum_by(groups, values, 0)))


def _round_to(values: Floats, groups: Integers, totals: Floats) -> Floats:
    floors = np.floor(values)
    raises = totals - sum_by(groups, floors, len(totals))
    order = np.lexsort((floors - values, groups))
    rank = np.arange(len(values)) - np.searchsorted(groups[order], groups[order])
    floors[order] += rank < raises[groups[order]]
    return floors

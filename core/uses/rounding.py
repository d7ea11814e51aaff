"""Rounding to whole numbers without losing the total."""

from __future__ import annotations

import numpy as np

from ..support import Floats, Integers, sum_by


def round_to_total(values: Floats) -> Floats:
    """Each value rounded up or down, largest remainders up, so that the sum is the rounded sum."""
    one_group = np.zeros(len(values), dtype=int)
    return _round_to(values, one_group, np.round([values.sum()]))


def round_within_groups(values: Floats, groups: Integers) -> Floats:
    """As `round_to_total`, and each group's sum is also only rounded."""
    group_totals = round_to_total(sum_by(groups, values, 0))
    return _round_to(values, groups, group_totals)


def _round_to(values: Floats, groups: Integers, totals: Floats) -> Floats:
    """The method of largest remainders, within each group, to reach that group's whole total."""
    rounded = np.floor(values)
    remainders = values - rounded
    shortfalls = totals - sum_by(groups, rounded, len(totals))
    order = np.lexsort((-remainders, groups))
    sorted_groups = groups[order]
    rank_in_group = np.arange(len(values)) - np.searchsorted(sorted_groups, sorted_groups)
    rounded[order] += rank_in_group < shortfalls[sorted_groups]
    return rounded

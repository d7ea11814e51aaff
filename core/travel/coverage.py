"""Who has a site within each threshold, and how evenly the supply is shared."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..support import Floats, total_of

ROUNDING = 1e-10
"""A route's cost is a sum, whose rounding must not put it beyond a limit that it just reaches."""

# Thresholds over the span. They are round numbers for a span such as 15 min, or such as 1 km.
_THIRDS, _QUARTERS = (1, 2, 3, 4, 6, 9, 12), (1, 2, 4, 6, 8, 12, 16)


class Coverage(NamedTuple):
    """The `people` of a group who have a site `within` a cost, and those who are `beyond` it."""

    within: float
    group: str
    people: float
    beyond: float

    @property
    def share(self) -> float:
        """The people over the whole group, from 0 to 1; NaN if the group is empty."""
        return self.people / (self.people + self.beyond or math.nan)


def thresholds_around(span: float) -> list[float]:
    """Seven rising costs, up to four spans. The third is the span.

    They begin in thirds if the span is a multiple of 3, so that 15 min gives 5, 10, 15 and 20.
    """
    steps = _QUARTERS if span % 3 else _THIRDS
    return [span * (step / steps[2]) if span % 3 else span // 3 * step for step in steps]


def without_rounding(costs: Floats, thresholds: list[float]) -> Floats:
    """The costs, with those that pass a threshold by rounding alone put on it."""
    for threshold in thresholds:
        is_on = (costs > threshold) & (costs <= threshold * (1 + ROUNDING))
        costs = np.where(is_on, threshold, costs)
    return costs


def coverage_of(
    nearest: Floats, groups: Mapping[str, Floats], thresholds: list[float]
) -> list[Coverage]:
    """For each threshold in turn, each group. A cost that is not finite is beyond them all."""
    rows = []
    for threshold in thresholds:
        is_within = nearest <= threshold
        for name, counts in groups.items():
            people, beyond = total_of(counts[is_within]), total_of(counts[~is_within])
            rows.append(Coverage(threshold, name, people, beyond))
    return rows


def gini_index(values: Floats, weights: Floats) -> float:
    """Twice the area between the Lorenz curve and the diagonal; NaN if there is nothing at all."""
    order = np.argsort(values, kind="stable")
    people, amounts = weights[order], (values * weights)[order]
    if not amounts.any():
        return math.nan
    lorenz = (np.cumsum(amounts) - amounts / 2) / amounts.sum()
    return max(float(1 - 2 * people @ lorenz / people.sum()), 0.0)

"""Indirect standardisation: the cases that a zone would have at the whole map's rates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import Floats, Integers, divide, special, sum_by

_TAIL = 0.025


@dataclass(frozen=True, eq=False)
class Standardised:
    """For each zone. One with no known row has NaN, as has a ratio where no case is expected."""

    observed: Floats
    expected: Floats
    ratios: Floats
    lower: Floats
    upper: Floats


def standardised(
    zones: Integers, strata: Integers, cases: Floats, people: Floats, zone_count: int
) -> Standardised:
    """From rows. One that lacks its cases or its people adds to neither observed nor expected."""
    is_known = ~np.isnan(cases + people)
    zones, strata, cases, people = (each[is_known] for each in (zones, strata, cases, people))
    rates = divide(sum_by(strata, cases, 0), sum_by(strata, people, 0))
    has_rows = np.bincount(zones, minlength=zone_count) > 0
    observed = np.where(has_rows, sum_by(zones, cases, zone_count), np.nan)
    expected = np.where(has_rows, sum_by(zones, people * rates[strata], zone_count), np.nan)
    # Garwood's limits: the means at which so many cases, or so few, have the tail's probability.
    lower = np.where(observed > 0, special.gammaincinv(observed, _TAIL), 0.0)
    upper = special.gammaincinv(observed + 1, 1 - _TAIL)
    ratios = (divide(each, expected, np.nan) for each in (observed, lower, upper))
    return Standardised(observed, expected, *ratios)

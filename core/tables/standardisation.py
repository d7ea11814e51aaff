"""Indirect standardisation: the cases that a zone would have at the whole map's rates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support import Floats, Integers, Mask, divide, special, sum_by

_TAIL = 0.025
# With more of its expected cases in unknown rows, a zone's other rows no longer speak for it.
_MOST_UNKNOWN = 0.5


@dataclass(frozen=True, eq=False)
class Standardised:
    """For each zone. NaN if it has no row or `is_hidden`, and for a ratio with none expected."""

    observed: Floats
    expected: Floats
    ratios: Floats
    lower: Floats
    upper: Floats
    is_hidden: Mask


def standardised(
    zones: Integers, strata: Integers, cases: Floats, people: Floats, zone_count: int
) -> Standardised:
    """From rows. One that lacks its cases or its people adds to neither observed nor expected."""
    is_known = ~np.isnan(cases + people)
    known_cases, known_people = np.where(is_known, [cases, people], 0.0)
    rates = divide(sum_by(strata, known_cases, 0), sum_by(strata, known_people, 0))
    observed = sum_by(zones, known_cases, zone_count)
    expected = sum_by(zones, known_people * rates[strata], zone_count)
    in_all = sum_by(zones, np.nan_to_num(people) * rates[strata], zone_count)
    # Where zeros are published and small counts are not, the zeros alone would pass for no cases.
    is_hidden = (sum_by(zones, ~is_known & (people != 0), zone_count) > 0) & (observed == 0)
    is_hidden |= expected < (1 - _MOST_UNKNOWN) * in_all
    is_null = is_hidden | (sum_by(zones, is_known, zone_count) == 0)
    observed[is_null] = expected[is_null] = np.nan
    # Garwood's limits: the means at which so many cases, or so few, have the tail's probability.
    lower = np.where(observed > 0, special.gammaincinv(observed, _TAIL), 0.0)
    upper = special.gammaincinv(observed + 1, 1 - _TAIL)
    smr, lower, upper = (divide(each, expected, np.nan) for each in (observed, lower, upper))
    return Standardised(observed, expected, smr, lower, upper, is_hidden)

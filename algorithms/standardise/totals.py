"""Which of a field's values only sum up the others."""

from __future__ import annotations

import numpy as np

from ...core.support import Floats, Mask
from .labels import Naming, naming_of

# An office's total may be rounded apart from its parts, by this share.
_ROUNDING = 0.002
# One that is called a total may be farther off, as some of its parts may be missing.
_NEARLY = 0.05
# With fewer cases, one level may have just half of them by chance.
_FEWEST_CASES = 200


def find_totals(
    titles: list[str], people: Floats, cases: Floats, all_people: Floats
) -> tuple[Mask, Mask]:
    """The levels that are totals, and those that only seem to be.

    people, cases: (zones, levels), with NaN where any row is unknown.
    all_people: each level's known people.
    """
    namings = np.array([naming_of(title) for title in titles])
    is_unsure = namings == Naming.IF_SUM
    all_cases = np.nansum(cases, axis=0)
    has_half = _is_half(all_cases, _NEARLY)
    has_the_people, has_the_cases = _sums_of_others(people, cases)

    # Rows by cause all repeat one population.
    are_causes = np.ptp(all_people) <= _NEARLY * all_people.max()
    adds_up = has_half if are_causes else _is_half(all_people, _NEARLY)
    is_total = (namings == Naming.TOTAL) | (is_unsure & adds_up)
    if is_total.all() or not is_total.any():
        is_total = has_the_cases

    is_largest = (all_people >= (1 - _NEARLY) * all_people.max()) & (all_cases >= all_cases.max())
    is_doubtful = (namings == Naming.PERHAPS) | (is_unsure & is_largest)
    is_doubtful |= has_the_people & has_half
    if len(titles) > 2 and all_cases.sum() >= _FEWEST_CASES:
        is_doubtful |= 2 * all_cases == all_cases.sum()
    return is_total, is_doubtful & ~is_total


def _is_half(sizes: Floats, tolerance: float) -> Mask:
    """Of the sum along the last axis."""
    return np.abs(2 * sizes - sizes.sum(axis=-1, keepdims=True)) < 2 * tolerance * sizes


def _sums_of_others(people: Floats, cases: Floats) -> tuple[Mask, Mask]:
    """The levels with the people of two or more others, in zone after zone; and cases too."""
    is_known = people.sum(axis=1) > 0
    people, cases = people[is_known], cases[is_known]
    has_people = _is_half(people, _ROUNDING) & (people.shape[1] > 2)
    # A zone with a suppressed count cannot tell.
    has_cases = has_people & ~(np.abs(2 * cases - cases.sum(axis=1, keepdims=True)) > 0.5)
    return 2 * has_people.sum(axis=0) > len(people), 2 * has_cases.sum(axis=0) > len(people)

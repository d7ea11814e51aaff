"""Rows that only sum up others, and would count everyone twice.

A total is recognised by its label, in `_total_label`, and by its size, in `_equals_the_rest`. The
total over the zones and the total over a field's classes are both judged by these two rules.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from enum import IntEnum
from functools import cache

import numpy as np

from ..support import Floats, Integers, Mask, Progress
from .class_labels import normalised

_TOTAL = re.compile(
    r"(grand |sub)?(tot(al|ale|ales|alt|aal)|sum(me|ma)?|(ins)?gesamt|zusammen|ensemble"
    r"|yhteensä|i alt|razem|ogółem|celkem)\b"
)
_EVERYONE = re.compile(
    r"both sexes|all (areas|zones|ages|races|sexes|genders|persons|groups|years)"
)
_ABBREVIATED = re.compile(r"_?t|both|all")
_UMBRELLA = re.compile(
    r"(all|alle|tous|toutes|todos|todas) (?!other|rem|ander|autre|otr).*|persons"
)
# A total is the sum of its parts to within these shares: exactly; when the office has rounded it
# separately; and when its label suggests a total, and some of the parts may be missing.
_EXACT, _ROUNDING, _NEARLY = 1e-9, 0.002, 0.05
# A row can be the sum of fewer rows than this by chance.
_FEWEST_SUMMED = 3
# With fewer cases, one class may have exactly half of them by chance.
_FEWEST_CASES = 200


class _Label(IntEnum):
    """How strongly a label suggests a total."""

    ORDINARY = 0
    TOTAL = 1
    """Such as Total or All ages."""
    QUALIFIED = 2
    """Such as Total non-white, which may be a class of its own, but is never a zone."""
    ABBREVIATED = 3
    """Such as T, Both or ALL, which may be the code of a class or a zone."""
    UMBRELLA = 4
    """Such as All cancers, beside which a table may give only some of the parts."""


def _total_label(label: str) -> _Label:
    text = normalised(label)
    if _TOTAL.fullmatch(text) or _EVERYONE.fullmatch(text):
        return _Label.TOTAL
    if _TOTAL.match(text):
        return _Label.QUALIFIED
    if _ABBREVIATED.fullmatch(text):
        return _Label.ABBREVIATED
    return _Label.UMBRELLA if _UMBRELLA.fullmatch(text) else _Label.ORDINARY


def _equals_the_rest(sizes: Floats, tolerance: float, sums: Floats | None = None) -> Mask:
    """Whether each size is half of a sum that includes it, by default that of the last axis."""
    sums = sizes.sum(axis=-1, keepdims=True) if sums is None else sums
    return np.abs(2 * sizes - sums) < 2 * tolerance * np.abs(sizes)


def total_rows(
    unmatched: Mapping[int, Iterable[str]],
    counts: Floats | None,
    groups: Integers,
    progress: Progress,
) -> Mask:
    """The rows that are totals over the zones. A row that matches a zone never is one.

    unmatched: the labels of each row that matches no zone, by its position.
    counts, groups: each row's count, if the table has one, and its year or stratum from 0.
    """
    is_unmatched, is_total, is_abbreviated = np.zeros((3, len(groups)), dtype=bool)
    kind_of = cache(_total_label)
    for _, row in progress.through(list(unmatched)):
        kinds = {kind_of(label) for label in unmatched[row] if not label.isdecimal()}
        is_unmatched[row] = True
        is_total[row] = not kinds.isdisjoint([_Label.TOTAL, _Label.QUALIFIED])
        is_abbreviated[row] = _Label.ABBREVIATED in kinds
    if counts is None:
        return is_total
    sizes = np.nan_to_num(counts) * ~is_total
    sums, summed = (np.bincount(groups, each)[groups] for each in (sizes, sizes > 0))
    is_sum = _equals_the_rest(sizes, _EXACT, sums) & (summed > _FEWEST_SUMMED)
    is_sum |= _equals_the_rest(sizes, _NEARLY, sums) & is_abbreviated
    return is_total | (is_unmatched & is_sum)


def total_classes(
    labels: list[str], people: Floats, cases: Floats, all_people: Floats
) -> tuple[Mask, Mask]:
    """The classes of a field that are totals of its others, and those that only seem to be.

    people, cases: (zones, classes), with NaN where any row is unknown.
    all_people: each class's known population.
    """
    kinds = np.array([_total_label(label) for label in labels])
    is_unsure = np.isin(kinds, [_Label.QUALIFIED, _Label.ABBREVIATED])
    all_cases = np.nansum(cases, axis=0)
    has_half = _equals_the_rest(all_cases, _NEARLY)
    has_the_people, has_the_cases = _sums_of_others(people, cases)

    # Rows by cause all repeat one population.
    are_causes = np.ptp(all_people) <= _NEARLY * all_people.max()
    adds_up = has_half if are_causes else _equals_the_rest(all_people, _NEARLY)
    is_total = (kinds == _Label.TOTAL) | (is_unsure & adds_up)
    if is_total.all() or not is_total.any():
        is_total = has_the_cases

    is_largest = (all_people >= (1 - _NEARLY) * all_people.max()) & (all_cases >= all_cases.max())
    is_suspect = (kinds == _Label.UMBRELLA) | (is_unsure & is_largest)
    is_suspect |= has_the_people & has_half
    if len(labels) > 2 and all_cases.sum() >= _FEWEST_CASES:
        is_suspect |= _equals_the_rest(all_cases, _EXACT)
    return is_total, is_suspect & ~is_total


def _sums_of_others(people: Floats, cases: Floats) -> tuple[Mask, Mask]:
    """The classes whose population is the sum of the others in most zones; and their cases too."""
    is_known = people.sum(axis=1) > 0
    people, cases = people[is_known], cases[is_known]
    has_people = _equals_the_rest(people, _ROUNDING) & (people.shape[1] > 2)
    # A zone with a suppressed count cannot tell.
    has_cases = has_people & ~(np.abs(2 * cases - cases.sum(axis=1, keepdims=True)) > 0.5)
    return 2 * has_people.sum(axis=0) > len(people), 2 * has_cases.sum(axis=0) > len(people)
